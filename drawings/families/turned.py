"""Turned parts: the view along the length, end views, a section through each keyseat and details of grooves."""

import math
from collections.abc import Iterator, Sequence
from itertools import count

from ...catalog import mm
from ...catalog.quantities import number
from ...parts import IN_PLACE, PARALLEL, Vec3
from ...parts.families import Step, Turned
from ...parts.families.turned import stations
from ..annotation import FlaggedCylinder, Target, call_out, cutting_plane, datums_of, detail_rings, flag_diameters, note
from ..annotation.dimensions import Distance, Ordinate, Side, locate
from ..annotation.naming import across, keyed, keyed_holes, keys_of
from ..annotation.wording import hole_callout, letter, like_holes, radius_words, saying, stating
from ..pages.layout import Drawing, alone, projected, scale_for
from ..paper import FRONT, PLAN, Break, Figure, View, Words, breaks_between, mouth, shortened
from ..projection.revolved import crest, draw_revolved, is_hollow, stations_of
from .turned_views import end_view, groove_detail, is_central, keyseat_section, off_axis

_MOST_STACKED = 8


def _breaks(shape: Turned) -> tuple[Break, ...]:
    return breaks_between(stations_of(shape), shape.diameter)


def wanted_scale(shape: Turned) -> float:
    length = shortened(shape.length, _breaks(shape))
    features = len(shape.steps) + len(shape.keyseats) + len(shape.grooves)
    return scale_for(max(length, 1.6 * shape.diameter), 70 + 12 * min(features, 6) + (100 if features > 10 else 0))


def draw(shape: Turned, scale: float, angle: str, *, is_member: bool = False) -> Drawing:
    """The datums and runout of a member are given on its weldment's sheet."""
    view = View(FRONT if is_hollow(shape) else PLAN, scale, _breaks(shape))
    draw_revolved(view, shape, IN_PLACE)
    view.finish_body()
    view.centre_line((0, 0, 0), (shape.length, 0, 0))
    cylinders = shape.steps + shape.bores
    datums = None if is_member else datums_of(cylinders)
    crowded = [(seat.start, seat.end) for seat in shape.keyseats]
    crowded += [(groove.start, groove.end) for groove in shape.grooves]
    crowded += [
        (hole.at[0] - mouth(hole) / 2, hole.at[0] + mouth(hole) / 2)
        for hole in shape.holes
        if abs(hole.axis[0]) < PARALLEL
    ]
    flag_diameters(
        view, surfaces_of(shape, datums), [(view.at((a, 0, 0))[0], view.at((b, 0, 0))[0]) for a, b in crowded]
    )
    _lengths(view, shape)
    taken = {step.datum for step in cylinders}
    names = (name for name in map(letter, count()) if name not in taken)
    extras = _sections_and_details(view, shape, names)
    _corners(view, "step", shape.steps, outward=1)
    _corners(view, "bore", shape.bores, outward=-1)
    _cross_holes(view, shape)
    _centre_holes(view, shape)
    left, right = (end_view(shape, view, end) for end in (-1, 1))
    tables = [table for face in (left, right) if face for table in face.tables]
    notes: list[str | Words] = []
    if is_member and any(step.fit or step.datum or step.runout is not None for step in cylinders):
        notes.append(
            "These are finished sizes. The weldment's first sheet has any datums and runout, "
            "and says what to leave until it is welded."
        )
    radii = {seat.key.width: seat.key.seat_radius for seat in shape.keyseats}
    for radius in sorted(set(radii.values())):
        widths = " or ".join(mm(width) for width in sorted(radii) if radii[width] == radius)
        where = f" where it is {widths} wide" if len(set(radii.values())) > 1 else ""
        notes.append(f"Keyseat corners R{mm(radius)} or more{where}: do not leave them sharp.")
    return Drawing(
        [projected(angle, view, left=left and left.view, right=right and right.view), *alone(*extras)], tables, notes
    )


def surfaces_of(shape: Turned, datums: str | None) -> list[FlaggedCylinder]:
    return [
        FlaggedCylinder(key, step, (start, 0, 0), (start + step.length, 0, 0), datums, is_bore=kind == "bore")
        for kind, steps in (("step", shape.steps), ("bore", shape.bores))
        for (key, step), start in zip(keyed(kind, steps), stations(steps), strict=False)
        if step.diameter
    ]


def _lengths(view: View, shape: Turned) -> None:
    """Everything from the left face, but for bores that are made from the right."""

    def shoulder(steps: Sequence[Step], index: int) -> Vec3:
        widest = max(crest(step) / 2 - step.chamfer for step in steps[max(index - 1, 0) : index + 1])
        return off_axis(view, stations(tuple(steps))[index], -widest)

    right = shoulder(shape.steps, len(shape.steps))
    marks = [
        Ordinate(shoulder(shape.steps, index), ((key, "end"),))
        for index, (key, _) in enumerate(keyed("step", shape.steps), 1)
    ]
    sizes = []
    for index, (key, bore) in enumerate(keyed("bore", shape.bores)[:-1], 1):
        if shape.bores[index].diameter > bore.diameter:
            sizes.append(Distance(shoulder(shape.bores, index), right, ((key, "end"),)))
        else:
            marks.append(Ordinate(shoulder(shape.bores, index), ((key, "end"),)))
    for key, seat in keyed("keyseat", shape.keyseats):
        start = (seat.start, 0.0, 0.0)
        marks.append(Ordinate(start, ((key, "start"),)))
        sizes.append(Distance(start, (seat.end, 0.0, 0.0), ((key, "length"),)))
    for key, groove in keyed("groove", shape.grooves):
        marks.append(Ordinate(off_axis(view, groove.start, -shape.diameter_at(groove.start) / 2), ((key, "start"),)))
    marks += [
        Ordinate(hole.at, ((hole.key, "x"),), is_centre=True)
        for hole in keyed_holes(shape.holes)
        if "x" in across(hole.axis)
    ]
    locate(view, Side.BELOW, shoulder(shape.steps, 0), marks, sizes, most=_MOST_STACKED)


def _sections_and_details(view: View, shape: Turned, names: Iterator[str]) -> list[Figure]:
    figures: list[Figure] = []
    for (key, seat), name in zip(keyed("keyseat", shape.keyseats), names, strict=False):
        cutting_plane(view, (seat.middle, 0, 0), name)
        figures.append(keyseat_section(shape, key, seat, view, name))
    for (key, groove), name in zip(keyed("groove", shape.grooves), names, strict=False):
        mouth_at = off_axis(view, groove.start + groove.width / 2, shape.diameter_at(groove.start) / 2)
        detail_rings(view, [(mouth_at, max(2.5, groove.width * view.scale), name)])
        figures.append(groove_detail(shape, key, groove, view, name))
    return figures


def _corners(view: View, kind: str, steps: tuple[Step, ...], outward: int) -> None:
    """A leader to each fillet and chamfer."""
    ends = stations(steps)
    for index, (key, step) in enumerate(keyed(kind, steps)):
        radius = (crest(step) if outward > 0 else step.diameter) / 2
        for x, inward, other in ((ends[index], 1, index - 1), (ends[index + 1], -1, index + 1)):
            rise = outward * (steps[other].diameter - step.diameter) if 0 <= other < len(steps) else -1
            if rise > 0 and step.fillet:
                words = radius_words(key, "fillet", step.fillet)
                inset = step.fillet * (1 - math.sqrt(0.5))
                lean = inward
                at = (x + inward * inset, radius + outward * inset)
            elif rise < 0 and step.chamfer:
                words = saying(f"{mm(step.chamfer)} × 45°", key, "chamfer", step.chamfer)
                at = (x + inward * step.chamfer / 2, radius - outward * step.chamfer / 2)
                lean = -inward
            else:
                continue
            targets = [
                Target(view.at(off_axis(view, at[0], up * at[1])), outward=math.atan2(up * outward, lean), slack=0.7)
                for up in (1, -1)
            ]
            call_out(view, targets, note(words), inside=True)


def _centre_holes(view: View, shape: Turned) -> None:
    """A hole on the axis needs no end view."""
    for hole in filter(is_central, keyed_holes(shape.holes)):
        says = stating([hole.key], "y") + stating([hole.key], "z")
        target = Target(view.at(hole.at), outward=math.pi if hole.axis[0] > 0 else 0.0, slack=1.1)
        call_out(view, [target], note(*hole_callout([hole]), Words("ON THE AXIS", says)), inside=True)


def _cross_holes(view: View, shape: Turned) -> None:
    """Holes that are not along the axis. Their direction is given as an angle on the view from the right."""
    groups = like_holes(keyed_holes(shape.holes))
    is_keyed = shape.keyseats or shape.keyway
    for group in groups:
        hole = group[0]
        if "x" not in across(hole.axis):
            continue
        _, y, z = hole.axis
        turn = math.degrees(math.atan2(-y, -z)) % 360
        offset = abs(hole.at[1] * z - hole.at[2] * y) / math.hypot(y, z)
        place = "RADIAL" if offset < 1e-3 else f"{mm(offset)} OFF THE AXIS"
        direction = []
        if is_keyed or len(groups) > 1:
            zero = "THE KEY" if is_keyed else "THE TOP" if is_hollow(shape) else "THE NEAR SIDE"
            direction += (
                [f"{number(turn, 1)}° CLOCKWISE FROM {zero}", "SEEN FROM THE RIGHT"]
                if turn > 0.05
                else [f"IN LINE WITH {zero}"]
            )
        if abs(hole.axis[0]) > 1e-3:
            direction.append(f"{number(math.degrees(math.acos(abs(hole.axis[0]))), 1)}° TO THE AXIS")
        says = tuple(each for aspect in across(hole.axis)[1:] for each in stating(keys_of(group), aspect))
        radius = mouth(hole) / 2 * view.scale * abs(view.facing(hole.axis))
        one_wall = hole.depth < math.hypot(*hole.at[1:]) * 1.01
        lines = [*hole_callout(group, one_wall=one_wall), Words(place, says), *map(Words, direction)]
        call_out(view, [Target(view.at(each.at), radius) for each in group], note(*lines), inside=True)
