"""Flat plates: the face with every hole and cutout, and an edge view or a section."""

import math
from collections.abc import Iterable, Sequence
from itertools import compress

from ...catalog import mm
from ...parts import ORIGIN, Vec3, Z, at_z
from ...parts.families import Plate
from ...parts.families.plate import Teeth, edge_allowance
from ...parts.geometry import Cutout, Hole, Outline, Vec2
from ..annotation import Distance, FaceAnnotations, Side, Target, cutting_plane, dimension, saying, stating_diameter
from ..annotation.naming import OUTLINE, PART, Holes, corners, is_square_to, keyed_holes
from ..pages.layout import Drawing, projected, scale_for
from ..paper import PLAN, Between, Box, Layer, Round, View, Words, crossings_at, mouth, polar

_THINNEST = 1.0  # on paper; a thinner edge view would be a blot

_PLAIN_CORNERS = 8  # of a rounded rectangle
_EDGES: dict[Vec2, str] = {(-1, 0): "left", (1, 0): "right", (0, -1): "bottom", (0, 1): "top"}


def wanted_scale(plate: Plate) -> float:
    # On a disc, a ring of holes counts as one.
    holes = len({hole.name for hole in plate.holes}) if plate.outline.is_circle else len(plate.holes)
    extra_corners = 0 if plate.teeth else max(len(plate.outline.vertices) - _PLAIN_CORNERS, 0)
    return scale_for(max(plate.bounds.size), min(38 + 12 * (holes + len(plate.cutouts) + extra_corners), 130))


def face_of(
    view: View,
    outline: Outline,
    height: float,
    cutouts: Sequence[Cutout],
    holes: Holes,
    teeth: Teeth | None = None,
    *,
    on_solid: bool = True,
    table_letter: int = 0,
) -> FaceAnnotations:
    """Draws a profile that lies at Z = `height`, and collects its dimensions."""
    plane = at_z(height)
    box = Box.around(outline.bounds)
    for contour in (outline, *(cutout.outline for cutout in cutouts)):
        view.outline(contour, plane)
    for hole in holes:
        view.hole(hole)
    view.finish_body()
    facing = [hole for hole in holes if view.facing(hole.axis)]
    if teeth or outline.is_circle:
        centre = (0.0, 0.0) if teeth else box.centre
        face = FaceAnnotations(view, (*centre, height), on_solid=on_solid)
        face.datum_name = "THE CENTRE"
        face.round_outline(OUTLINE, face.datum, teeth.tip_diameter if teeth else box.width)
        if teeth:
            _teeth(face, teeth)
    else:
        face = FaceAnnotations(view, _datum(outline, facing, height), on_solid=on_solid)
        if math.dist(face.datum[:2], outline.bounds[0]) < 1e-6:
            face.datum_name = "LEFT AND BOTTOM"
        face.contour(OUTLINE, outline, plane)
        for axis, side in enumerate(face.stations):
            low, high = (
                (*pick(outline.extremes, key=lambda point: round(point[axis], 6)), height) for pick in (min, max)
            )
            tells = ((OUTLINE, f"{face.aspect(side)} overall"),)
            if abs(face.datum[axis] - low[axis]) < 1e-6:
                face.station(side, high, tells)
            else:
                face.size(side, low, high, tells, "(<>)")
    face.cutouts(cutouts, plane)
    is_centred = any(math.dist(hole.at[:2], face.datum[:2]) < 1e-6 for hole in facing)
    face.holes(facing, is_round=bool(teeth) or outline.is_circle or is_centred, table_letter=table_letter)
    face.edge_holes([hole for hole in holes if not view.facing(hole.axis)], face.datum)
    return face


def _sharp_corners(outline: Outline) -> list[Vec2]:
    return [edge.start for edge in compress(outline.edges(), corners(outline))]


def _datum(outline: Outline, holes: Sequence[Hole], height: float) -> Vec3:
    """The left and bottom edges. Where a round end lies there, the largest hole or the centre of an arc serves."""
    edges = list(outline.edges())
    low, _ = outline.bounds
    centres = [hole.at[:2] for hole in sorted(holes, key=lambda hole: (-mouth(hole), hole.at))]
    centres += sorted(edge.centre for edge in edges if edge.bulge)
    datum = []
    for axis in (0, 1):
        sides = [edge.start for edge in edges if is_square_to(edge, axis)]
        is_flat = any(abs(point[axis] - low[axis]) < 1e-6 for point in _sharp_corners(outline) + sides)
        datum.append(low[axis] if is_flat else centres[0][axis])
    return (datum[0], datum[1], height)


def _teeth(face: FaceAnnotations, teeth: Teeth) -> None:
    gap = math.tau * (teeth.count // 8 + 0.5) / teeth.count
    x, y = (share * teeth.root_diameter / 2 for share in polar(gap))
    lines = [
        saying(f"{teeth.count} TEETH, EQUALLY SPACED, FLANKS RADIAL", OUTLINE, "teeth", teeth.count),
        Words("TOOTH AND GAP OF EQUAL ANGLE"),
        Words(f"ROOT Ø{mm(teeth.root_diameter)}", stating_diameter([OUTLINE], teeth.root_diameter, "root")),
    ]
    face.notes.append(([Target(face.view.at((x, y, face.datum[2])))], lines))


def draw(plate: Plate, scale: float, angle: str, *, edge_view: bool = True) -> Drawing:
    holes = keyed_holes(plate.holes)
    face = face_of(View(PLAN, scale), plate.outline, plate.thickness, plate.cutouts, holes, plate.teeth)
    face.place()
    notes: list[str | Words] = []
    edge = None
    if edge_view and plate.thickness * scale >= _THINNEST:
        inner = [hole for hole in plate.holes if face.view.facing(hole.axis) and (hole.counterbore or not hole.through)]
        cut_at = max(inner, key=mouth).at if inner else None
        edge = _edge_view(plate, scale, cut_at)
        if cut_at:
            cutting_plane(face.view, cut_at, "A")
            edge.caption("A-A")
    else:
        notes.append(thickness_note(plate.thickness, Between(ORIGIN, (0, 0, plate.thickness), Z)))
    if plate.blank_thickness > plate.thickness:
        notes.append(f"Face to thickness from {mm(plate.blank_thickness)} plate.")
    return Drawing([projected(angle, face.view, left=edge)], face.tables, [*notes, *_blank_notes(plate)])


def thickness_note(thickness: float, probe: Between | Round) -> Words:
    return saying(f"Thickness {mm(thickness)}.", PART, "thickness", thickness, probe)


def _blank_notes(plate: Plate) -> list[str | Words]:
    """Where the cut file differs from the finished plate."""
    notes: list[str | Words] = []
    if plate.rim_allowance:
        size = plate.bounds.size[0] + 2 * plate.rim_allowance
        notes.append(saying(f"The blank is cut at Ø{mm(size)}: turn the rim.", OUTLINE, "diameter as cut", size))
    if sides := [_EDGES[outward] for outward in plate.milled_edges]:
        spare = mm(edge_allowance(plate.blank_thickness))
        edges = " and ".join(sides) + (" edges" if len(sides) > 1 else " edge")
        notes.append(f"The blank has {spare} to spare on its {edges}: mill to size, flat and square to the faces.")
    bores = {hole.diameter: rough for hole in plate.holes if (rough := plate.rough_bore(hole))}
    notes += [f"The Ø{mm(size)} hole is cut at Ø{mm(rough)}: bore it to size." for size, rough in bores.items()]
    return notes + uncut_notes(hole for hole in plate.holes if not plate.is_cut(hole) and not plate.rough_bore(hole))


def uncut_notes(holes: Iterable[Hole]) -> list[str | Words]:
    sizes = dict.fromkeys(hole.thread.name if hole.thread else f"Ø{mm(hole.diameter)}" for hole in holes)
    return [f"Holes to machine, which the cut file leaves out: {', '.join(sizes)}."] if sizes else []


def _edge_view(plate: Plate, scale: float, cut_at: Vec3 | None) -> View:
    """The plate from its left, or its section through a point."""
    view = View(PLAN.from_left(), scale)
    (x, low), (_, high) = plate.outline.bounds
    thickness = plate.thickness

    def band(start: float, end: float) -> list[Vec3]:
        return [(x, start, 0), (x, start, thickness), (x, end, thickness), (x, end, 0)]

    view.draw(band(low, high), closed=True)
    if cut_at:
        contours = (plate.outline, *(cutout.outline for cutout in plate.cutouts))
        ys = sorted(y for each in contours for y in crossings_at([(b, a) for a, b in each.points], cut_at[0]))
        loops = [band(start, end) for start, end in zip(ys[::2], ys[1::2], strict=True)]
        for loop in loops:
            view.draw(loop, closed=True)
        for hole in plate.holes:
            offset = abs(hole.at[0] - cut_at[0])
            if offset < 1e-3 and abs(hole.axis[0]) < 1e-3:
                loops.append(view.hole_side(hole, Layer.VISIBLE))
        view.hatch(loops)
    else:
        in_sight = {
            y
            for at, y in _sharp_corners(plate.outline)
            if low < y < high and at < min(crossings_at(plate.outline.points, y), default=at) + 1e-3
        }
        for y in sorted(in_sight) if not plate.teeth else ():
            view.draw(band(y, y)[:2])
        for hole in plate.holes:
            if view.facing(hole.axis) < 0:
                view.hole_end(hole)
    view.finish_body()
    dimension(view, Side.BELOW, Distance((x, low, 0), (x, low, thickness), ((PART, "thickness"),)))
    return view
