"""Poses the moving parts of a design, and looks for clashes."""

import math

import cadquery as cq

from rigforge.components.shoe_gear.linkage import FAR, NEAR
from rigforge.parts.geometry.kernel import location


def solids(design, *ids):
    return [
        item.part.shape.solid().moved(location(placement))
        for item in design.items
        if item.part.id in ids
        for placement in item.placements
    ]


def turned(solid, point, axis, angle):
    return solid.rotate(cq.Vector(point), cq.Vector(point) + cq.Vector(axis), math.degrees(angle))


def assert_apart(moving, fixed):
    assert moving and fixed
    for i, one in enumerate(moving):
        for j, other in enumerate(fixed):
            assert one.intersect(other).Volume() < 0.05, (i, j)


def assert_shoe_gear_moves(design, gear, at, gap, lift, fixed):
    """With each lining `gap` from the drum, or worn by as much if that is negative, and the lever raised by `lift`."""

    def swung(solid, side):
        return turned(solid, at.point((side * gear.offset, -gear.drop, 0)), at.z, -side * gap / gear.drop)

    def side_of(solid):
        return NEAR if at.local_point(solid.Center().toTuple())[0] > 0 else FAR

    shoes = [swung(each, side_of(each)) for each in solids(design, "shoe")]
    pin = at.point((gear.offset, gear.fulcrum, 0))
    parts = solids(design, "brake-lever", "lever-spacer", "barrel")
    lever = [swung(turned(each, pin, at.z, lift + gap / gear.drop), NEAR) for each in parts]
    # The rod rests in the far shoe's hole, and dips with the barrel.
    dip = gear.short_leg * (1 - math.cos(lift)) / (gear.offset + gear.head)
    rod = [turned(each, at.point((-gear.head, gear.rod_height, 0)), at.z, -dip) for each in solids(design, "tie-rod")]
    assert_apart([*shoes, *lever], solids(design, *fixed))
    assert_apart(shoes, [*lever, *rod])
    if gap > 0:
        drums = solids(design, "drum") or solids(design, "motor")
        linings = [swung(each, side_of(each)) for each in solids(design, "shoe-lining")]
        assert min(each.distance(drums[0]) for each in linings) > 0.1 * gap
