"""The geometry of a weldment's members, in the weldment's coordinates."""

import math
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from ...parts import Bounds, Placement, Vec3, X, Y, Z, along, minus, scaled
from ...parts.families import Bar, BentPlate, Member, Plate, Shape, Turned, Weldment
from ..annotation import FlaggedCylinder, datums_of, member_key
from ..paper import Box
from .turned import surfaces_of

_ROOT_GAP = 2.0


class CentreLine(NamedTuple):
    start: Vec3
    end: Vec3
    diameter: float

    @property
    def direction(self) -> Vec3:
        return scaled(minus(self.end, self.start), 1 / math.dist(self.start, self.end))


def axis_of(shape: Shape, placement: Placement) -> CentreLine | None:
    """The centre line of a turned member or a disc."""
    if isinstance(shape, Turned):
        return CentreLine(placement.origin, placement.point((shape.length, 0, 0)), shape.diameter)
    if isinstance(shape, Plate) and (shape.outline.is_circle or shape.teeth):
        box = Box.around(shape.outline.bounds)
        centre = (0.0, 0.0) if shape.teeth else box.centre
        return CentreLine(placement.point((*centre, 0)), placement.point((*centre, shape.thickness)), box.width)
    return None


@lru_cache(maxsize=256)
def outer_points(shape: Shape, placement: Placement) -> tuple[Vec3, ...]:
    """Points of a member, among which are its extremes in any direction that matters."""
    low, high = shape.bounds
    if isinstance(shape, Bar):
        points = [(x, y, z) for x, z in shape.side for y in (low[1], high[1])]
    elif isinstance(shape, Plate | BentPlate):
        outline = shape.outline if isinstance(shape, Plate) else shape.section
        points = [(x, y, z) for x, y in outline.points for z in (low[2], high[2])]
    elif isinstance(shape, Turned):
        askew = (along(each, X, -each[0]) for each in map(placement.local_direction, (X, Y, Z)))
        spokes = [
            scaled(each, sign / length) for each in askew if (length := math.hypot(*each)) > 1e-6 for sign in (1, -1)
        ]
        points = [along((x, 0, 0), spoke, radius) for x, radius, _ in shape.profile.vertices for spoke in spokes]
    else:
        points = shape.bounds.corners()
    return tuple(map(placement.point, points))


def bounds_of(shape: Shape) -> Bounds:
    """The tight box round a part. A weldment's own `bounds` is loose where a round or shaped member is tilted."""
    if not isinstance(shape, Weldment):
        return shape.bounds
    return Bounds.around(point for member in shape.members for point in outer_points(member.shape, member.placement))


def bounds_within(member: Member, other: Member) -> Bounds:
    """The box round a member, in the coordinates of another."""
    return Bounds.around(map(other.placement.local_point, outer_points(member.shape, member.placement)))


def touches(member: Member, other: Member) -> bool:
    """Whether their boxes meet, or are no further apart than a weld bridges."""
    pairs = ((bounds_within(a, b), b.shape.bounds) for a, b in ((member, other), (other, member)))
    return all(
        own.low[axis] < its.high[axis] + _ROOT_GAP and its.low[axis] < own.high[axis] + _ROOT_GAP
        for own, its in pairs
        for axis in range(3)
    )


def round_surfaces(weldment: Weldment) -> list[FlaggedCylinder]:
    """The cylinders of its members that are datums or have a runout."""
    turned = [(item, item.shape) for item in weldment.cut_list if isinstance(item.shape, Turned)]
    datums = datums_of([step for _, shape in turned for step in shape.steps + shape.bores])
    return [
        replace(
            surface,
            key=f"{surface.key} of {member_key(item, index)}",
            start=placement.point(surface.start),
            end=placement.point(surface.end),
        )
        for item, shape in turned
        for index, placement in enumerate(item.placements)
        for surface in surfaces_of(shape, datums)
        if surface.step.datum or surface.step.runout is not None
    ]
