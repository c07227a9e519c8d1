"""Bent plates: the formed views, and the flat pattern with its bends."""

import math
from dataclasses import replace

from ...catalog.quantities import number
from ...parts import IN_PLACE, PARALLEL, Vec3, along
from ...parts.families import BentPlate
from ..annotation import PART, FaceAnnotations, Target, keyed_holes, radius_words, saying, table
from ..annotation.dimensions import Distance, Side, dimension
from ..pages.layout import Drawing, alone, projected, scale_for
from ..paper import PLAN, Box, Layer, Round, View, Words, shifted
from ..projection.bodies import Sights
from . import plate

_AFTER_B = 2  # holes are lettered from C, since B1 is a bend
_DRILL_LAST = "Drill after bending. Beyond B1, go by the formed view, not the flat pattern."


def wanted_scale(bent: BentPlate) -> float:
    """Large enough, too, for the two sides of a slot to be told apart."""
    boxes = (Box.around(cutout.outline.bounds) for cutout in bent.cutouts)
    slots = (scale_for(min(box.width, box.height), 1.5) for box in boxes)
    return max([scale_for(max(bent.flat.outline.bounds[1]), 110), *slots])


def draw(bent: BentPlate, sights: Sights, scale: float, angle: str) -> Drawing:
    formed = _formed(bent, scale)
    beside = sights.view(PLAN.from_left(), scale)
    (x, y, _), _ = bent.bounds
    dimension(beside, Side.BELOW, Distance((x, y, 0), (x, y, bent.width), ((PART, "width"),)))
    flat = _flat(bent, scale)
    rows = []
    for index, bend in enumerate(bent.flat.bends, 1):
        key = f"bend {index}"
        degrees = abs(math.degrees(bend.angle))
        rows.append(
            [
                f"B{index}",
                saying("DOWN" if bend.angle > 0 else "UP", key, "direction"),
                saying(f"{number(degrees, 1)}°", key, "angle", degrees),
                radius_words(key, "radius", bent.inner_radius),
                f"{bent.k_factor:g}",
            ]
        )
    bends = table("BENDS", ["Bend", "Direction", "Angle", "Inside radius", "K-factor"], rows)
    notes = [
        plate.thickness_note(bent.thickness, Round(bent.inner_radius + bent.thickness)),
        "Bend lines mark the middle of each bend. UP is towards you on the flat pattern. The formed sizes govern.",
        *([_DRILL_LAST] if bent.drilled_after_bending else []),
        *plate.uncut_notes(hole for hole in bent.holes if not bent.is_cut(hole)),
    ]
    return Drawing([projected(angle, formed, left=beside), *alone(flat.view)], [*bends, *flat.tables], notes)


def _formed(bent: BentPlate, scale: float) -> View:
    """The section, with the outer face or the tip of each flange located from the lower left."""
    view = View(PLAN, scale)
    section = bent.section
    view.outline(section, IN_PLACE)
    # Once it is bent, the flat pattern's sizes hold only on the first flange.
    drilled = [hole for hole in bent.holes if bent.drilled_after_bending and bent.flange_of(hole)]
    for hole in {hole.at[:2]: hole for hole in drilled}.values():
        view.hole_side(hole)
    view.finish_body()
    face = FaceAnnotations(view, bent.bounds.low)
    for hole in drilled:
        for axis, side in enumerate(face.stations):
            if abs(hole.axis[axis]) < PARALLEL:
                face.station(side, hole.at, is_centre=True, in_air=True)
    for axis, side in enumerate(face.stations):
        high = max(section.extremes, key=lambda point: round(point[axis], 6))
        face.station(side, (*high, 0), ((PART, f"{face.aspect(side)} overall"),))
    for flange, turn in enumerate([*bent.turns, bent.turns[-1]] if bent.turns else [1.0]):
        plane = bent.flange_plane(flange)
        length = math.dist(*bent.path[flange : flange + 2])
        outer = math.copysign(bent.thickness / 2, turn)
        for axis, side in enumerate(face.stations):
            if abs(plane.x[axis]) < 1e-6:
                faces: list[Vec3] = [plane.point((length / 2, 0, each)) for each in (outer, -outer)]
                extremes = (bent.bounds.low[axis], bent.bounds.high[axis])
                outermost = (at for at in faces if min(abs(at[axis] - end) for end in extremes) < 1e-6)
                face.station(side, next(outermost, faces[0]))
            elif abs(plane.x[1 - axis]) > 1e-6:
                # A sloping flange is given by the corners that its outer faces would make.
                for index in (flange, flange + 1):
                    face.station(side, _outer_corner(bent, index), in_air=True)
            else:
                for end_flange, run in ((0, 0.0), (len(bent.turns), length)):
                    if flange == end_flange:
                        face.station(side, plane.point((run, 0, outer)))
    for index, corner in enumerate(bent.path[1:-1], 1):
        arcs = [edge.middle for edge in section.edges() if edge.bulge]
        nearest = min(arcs, key=lambda point: math.dist(point, corner))
        face.notes.append(([Target(shifted((0, 0), nearest, scale))], [Words(f"B{index}")]))
    face.place()
    return view


def _outer_corner(bent: BentPlate, index: int) -> Vec3:
    """Where the outer faces meet beside a point of the path; at a free end, the end itself."""
    if index in (0, len(bent.path) - 1):
        plane = bent.flange_plane(max(index - 1, 0))
        return along((*bent.path[index], 0.0), plane.z, bent.thickness / 2)
    turn = bent.turns[index - 1]
    out = math.copysign(bent.thickness / 2, turn)
    return bent.flange_plane(index).point((-out * math.tan(turn / 2), 0, out))


def _flat(bent: BentPlate, scale: float) -> FaceAnnotations:
    pattern = bent.flat
    holes = []
    for hole, (_, (x, y)) in zip(keyed_holes(bent.holes), pattern.holes, strict=True):
        axis = bent.flange_plane(bent.flange_of(hole)).local_direction(hole.axis)
        holes.append(replace(hole, at=(x, y, 0.0), axis=axis))
    view = View(PLAN, scale, decimals=1)
    for bend in pattern.bends:
        view.draw([(bend.at, 0, 0), (bend.at, bent.width, 0)], Layer.BEND)
    face = plate.face_of(view, pattern.outline, 0.0, pattern.cutouts, holes, on_solid=False, table_letter=_AFTER_B)
    for index, bend in enumerate(pattern.bends, 1):
        face.station(Side.BELOW, (bend.at, 0, 0), ((f"bend {index}", "x"),))
        words = f"B{index} {'DOWN' if bend.angle > 0 else 'UP'} {number(abs(math.degrees(bend.angle)), 1)}°"
        ends = [Target(view.at((bend.at, y, 0))) for y in (bent.width, 0)]
        face.notes.insert(index - 1, (ends, [Words(words)]))
    face.place()
    view.caption("FLAT PATTERN")
    return face
