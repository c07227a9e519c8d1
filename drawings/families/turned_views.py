"""The lesser views of a turned part: its ends, the sections through its keyseats and the details of its grooves."""

import math
from functools import partial

from ...catalog import KeySize, mm
from ...parts import ORIGIN, PARALLEL, Placement, Vec3, X, Y, along
from ...parts.families import Turned
from ...parts.families.turned import with_starts
from ...parts.geometry import Groove, Hole, Keyseat, Outline, circle
from ..annotation import Distance, FaceAnnotations, Side, Target, call_out, dimension, keyed_holes, note
from ..annotation.wording import fit, ratio, stating_diameter
from ..pages.layout import scale_for
from ..paper import Layer, View, Words
from ..projection.revolved import crest

_ACROSS = Placement(x=Y, z=X)  # its X and Y are the part's Y and Z


def off_axis(view: View, x: float, height: float) -> Vec3:
    return along((x, 0, 0), view.camera.up, height)


def _notched(diameter: float, width: float, floor: float) -> Outline:
    """A circle with a slot on +Z whose floor lies at a height: inside it for a keyseat, outside for a keyway."""
    half = width / 2
    radius = diameter / 2
    lip = math.sqrt(radius**2 - half**2)
    bulge = math.tan((math.tau - 2 * math.asin(half / radius)) / 4)
    return Outline(((-half, lip, bulge), (half, lip, 0.0), (half, floor, 0.0), (-half, floor, 0.0)))


def _key_sizes(
    view: View, feature: str, key: KeySize, diameter: float, floor: float, width_fit: str
) -> dict[Side, Distance]:
    """The slot's width, and its depth as it is measured: from the far side of the shaft or the bore."""
    sideways, upward = view.camera.flat((0, 0, 1))
    mouth = (
        (Side.ABOVE if upward > 0 else Side.BELOW) if abs(upward) > 0.5 else (Side.RIGHT if sideways > 0 else Side.LEFT)
    )
    tolerance = f"0/-{key.depth_tolerance:g}" if floor < diameter / 2 else f"+{key.depth_tolerance:g}/0"
    half = key.width / 2
    width = Distance((0, -half, floor), (0, half, floor), ((feature, "width"),), "<>" + fit(key.width, width_fit))
    depth = Distance((0, 0, -diameter / 2), (0, -half, floor), ((feature, "depth"),), f"<> ({tolerance})")
    return {mouth: width, Side.RIGHT if mouth.is_level else Side.BELOW: depth}


def keyseat_section(shape: Turned, key: str, seat: Keyseat, main: View, name: str) -> View:
    x = seat.middle
    diameter = shape.diameter_at(x)
    view = View(main.camera.from_left(), max(main.scale, scale_for(diameter, 22)))
    floor = diameter / 2 - seat.key.shaft_depth
    contours = [_notched(diameter, seat.key.width, floor)]
    bores = with_starts(shape.bores)
    contours += [circle(bore.diameter) for bore, start in bores if bore.diameter and start <= x < start + bore.length]
    for hole in shape.holes:
        reach = sorted((hole.at[0], hole.at[0] + hole.axis[0] * hole.depth))
        if view.facing(hole.axis) and reach[0] < x < reach[1] and math.hypot(*hole.at[1:]) < diameter / 2:
            contours.append(circle(hole.diameter, hole.at[1:]))
    for contour in contours:
        view.outline(contour, _ACROSS)
    view.hatch([(0, y, z) for y, z in contour.points] for contour in contours)
    view.centre_mark(ORIGIN, diameter)
    view.finish_body()
    for side, size in _key_sizes(view, key, seat.key, diameter, floor, "N9").items():
        dimension(view, side, size)
    view.caption(f"{name}-{name}" + ("" if view.scale == main.scale else f" ({ratio(view.scale)})"))
    return view


def groove_detail(shape: Turned, key: str, groove: Groove, main: View, name: str) -> View:
    top = shape.diameter_at(groove.start) / 2
    root = groove.diameter / 2
    size = max(groove.width, top - root)
    view = View(main.camera, max(main.scale, scale_for(size, 6)))
    start = groove.start
    end = groove.end
    point = partial(off_axis, view)
    profile = ((start - size, top), (start, top), (start, root), (end, root), (end, top), (end + size, top))
    outline = [point(x, radius) for x, radius in profile]
    cut_off = [outline[-1], point(end + size, root - size), point(start - size, root - size), outline[0]]
    view.draw(outline)
    view.draw(cut_off, Layer.THIN)
    view.hatch([outline + cut_off[1:-1]])
    view.finish_body()
    width_fit, root_fit = groove.fits
    width = Distance(point(start, top), point(end, top), ((key, "width"),), "<>" + fit(groove.width, width_fit))
    dimension(view, Side.ABOVE, width)
    words = Words(f"Ø{mm(groove.diameter)}{fit(groove.diameter, root_fit)}", stating_diameter([key], groove.diameter))
    call_out(view, [Target(view.at(point((start + end) / 2, root)))], note(words))
    view.caption(f"DETAIL {name} ({ratio(view.scale)})")
    return view


def is_central(hole: Hole) -> bool:
    return abs(hole.axis[0]) > PARALLEL and math.hypot(*hole.at[1:]) < 1e-6


def end_view(shape: Turned, main: View, end: int) -> FaceAnnotations | None:
    """The left (-1) or the right (1) end, if it has holes or a keyway to show."""
    eccentric = [hole for hole in keyed_holes(shape.holes) if not is_central(hole)]
    holes = [hole for hole in eccentric if hole.axis[0] * end < -PARALLEL]
    keyway_end = 1 if any(hole.axis[0] < -PARALLEL for hole in eccentric) else -1
    keyway = shape.keyway if end == keyway_end else None
    if not holes and not keyway:
        return None
    view = View(main.camera.from_right() if end > 0 else main.camera.from_left(), main.scale)
    widest = 0.0
    for step in shape.steps[::-end]:
        if crest(step) > widest:
            widest = crest(step)
            view.circle(ORIGIN, widest)
    narrowest = math.inf
    floor = shape.keyway_floor
    for bore in shape.bores[::-end]:
        if 0 < bore.diameter < narrowest:
            view.outline(
                _notched(bore.diameter, shape.keyway.key.width, floor)
                if shape.keyway and bore.diameter == shape.keyed_bore
                else circle(bore.diameter),
                _ACROSS,
            )
        narrowest = min(narrowest, bore.diameter)
    for hole in shape.holes:
        if hole.axis[0] * end < PARALLEL or hole.through:
            view.hole(hole)
    view.centre_mark(ORIGIN, widest)
    view.finish_body()
    face = FaceAnnotations(view, ORIGIN)
    if keyway:
        for side, size in _key_sizes(
            view, f"keyway '{keyway.name}'", keyway.key, shape.keyed_bore, floor, "JS9"
        ).items():
            face.sizes[side].append(size)
    face.holes(holes, is_round=True)
    face.place()
    return face
