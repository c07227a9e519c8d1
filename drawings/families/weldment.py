"""A weldment's first sheet: views, the position of every member, the cut list, balloons and weld symbols."""

import math
from collections.abc import Sequence

import numpy as np

from ...catalog import mm
from ...catalog.quantities import number
from ...parts import PARALLEL, Bounds, Vec3, Y, Z, along, dot, minus, scaled
from ...parts.families import Bar, BentPlate, CutItem, Member, Plate, Shape, Turned, Weldment
from ...parts.geometry import Weld
from ...parts.space import rounded
from ..annotation import Label, Target, balloon, call_out, fillet_weld, outermost, pitch_template, rows_of, table
from ..annotation.dimensions import Distance, Ordinate, Side, aligned, dimension, distinct, locate
from ..annotation.naming import PART, axis_name, is_plain, item_key, keyed, member_key
from ..annotation.wording import plain, ratio, saying, side_name, times
from ..pages.layout import Drawing, alone, projected, scale_for, smaller
from ..paper import FRONT, Box, Camera, Figure, Layer, View, Words, isometric, shifted
from ..projection.bodies import Sights
from .members import axis_of, outer_points, round_surfaces, touches
from .slopes import seat_of, slope_notes

WIDEST_PICTURE = 330.0  # on paper; an isometric view that is wider takes the next scale down
POSITIONS_NOTE = (
    "A number in brackets after a dimension is the item that it locates: by its side or corner nearest the zero, "
    "or by its centre line where it says CL."
)


def main_camera(bounds: Bounds) -> Camera:
    """Upright, with the longer level side across the sheet."""
    return FRONT if bounds.size[0] >= bounds.size[1] else Camera(Y, Z)


def edge_layer(scale: float) -> Layer:
    """At 1:10 and smaller, thick lines would run together."""
    return Layer.VISIBLE if scale > 0.15 else Layer.FINE


def wanted_scale(weldment: Weldment) -> float:
    size = sum(sorted(weldment.bounds.size)[1:])
    is_framework = any(isinstance(member.shape, Bar) for member in weldment.members)  # which reads at a smaller scale
    return scale_for(size, min(100 + size / 14, 200 if is_framework else 270))


def draw(weldment: Weldment, sights: Sights, bounds: Bounds, scale: float, angle: str) -> Drawing:
    camera = main_camera(bounds)
    slopes = slope_notes(weldment)
    is_simple = scale >= 0.2 and len(weldment.members) <= 14
    front, above, left = views = [
        sights.view(each, scale, hidden=is_simple or (bool(slopes) and each is camera), decimals=1)
        for each in (camera, camera.from_above(), camera.from_left())
    ]
    for view in views:
        centre_lines(view, weldment)
    length_on = above if above.body.height > front.body.height and not slopes else front
    seats = _positions(
        weldment,
        bounds,
        [(length_on, Side.BELOW), (above, Side.LEFT), (front, Side.LEFT)],
        front if length_on is above else above,
    )
    for view, side in ((length_on, Side.ABOVE), (left, Side.BELOW), (left, Side.RIGHT)):
        dimension(view, side, overall(view, side, bounds, sights))
    for surface in round_surfaces(weldment):
        view = next(
            (each for each in views if abs(dot(minus(surface.end, surface.start), each.camera.toward)) < 1e-3), front
        )
        a = view.at(surface.start)
        b = view.at(surface.end)
        reach = surface.step.diameter / 2 * scale / max(math.dist(a, b), 1e-9)
        middle = Box.around((a, b)).centre
        out = ((a[1] - b[1]) * reach, (b[0] - a[0]) * reach)
        targets = [
            Target(shifted(middle, out, sign), outward=math.atan2(sign * out[1], sign * out[0])) for sign in (1, -1)
        ]
        call_out(view, targets, surface.label(view))
    _weld_symbols(weldment, views, sights)
    pictures = _pictures(weldment, sights, scale)
    notes = [POSITIONS_NOTE, *slopes, *seats, *_key_notes(weldment)]
    return Drawing([projected(angle, front, above=above, left=left), *alone(*pictures)], [], notes)


def overall(view: View, side: Side, bounds: Bounds, sights: Sights) -> Distance:
    return Distance(*extreme_points(view, side, bounds, sights), ((PART, f"{side.axis(view)} overall"),))


def extreme_points(view: View, side: Side, bounds: Bounds, sights: Sights) -> tuple[Vec3, Vec3]:
    """The lowest and highest points along one side of a view, each as near that side as may be."""
    axis = "xyz".index(side.axis(view))
    points = sights.mesh.edges.reshape(-1, 3)
    outward = points @ np.array(view.camera.up if side.is_level else view.camera.right) * side.sign
    ends = []
    for extreme in (bounds.low[axis], bounds.high[axis]):
        gaps = abs(points[:, axis] - extreme)
        point = points[np.where(gaps < gaps.min() + 0.1, outward, -np.inf).argmax()].tolist()
        point[axis] = extreme
        ends.append(tuple(point))
    return ends[0], ends[1]


def centre_lines(view: View, weldment: Weldment) -> None:
    for member in weldment.members:
        if axis := axis_of(member.shape, member.placement):
            if view.facing(axis.direction):
                view.centre_mark(axis.start, axis.diameter)
            else:
                view.centre_line(axis.start, axis.end)


def _positions(weldment: Weldment, bounds: Bounds, places: Sequence[tuple[View, Side]], spare: View) -> list[Words]:
    """Returns the notes that locate members on a slope."""
    stations: dict[str, list[Ordinate]] = {"x": [], "y": [], "z": []}
    pitches: dict[Vec3, list[Distance]] = {}
    notes: list[Words] = []
    for item in weldment.cut_list:
        order = sorted(
            range(len(item.placements)),
            key=lambda index: (item.placements[index].x, item.placements[index].z, *_row_order(item, index)),
        )
        for row in rows_of([item.placements[index].origin for index in order]):
            first, *others = (order[index] for index in row)
            seat = seat_of(weldment, item, first)
            notes += [seat.words] if seat else []
            for view, side in places:
                name = side.axis(view)
                if not seat or name not in seat.axes:
                    stations[name].append(position(item, first, view, side))
            if others:
                start = max(
                    outer_points(item.shape, item.placements[first]),
                    key=lambda point: (round(point[2], 3), -point[0], -point[1]),
                )
                run = minus(item.placements[others[-1]].origin, item.placements[first].origin)
                tells = tuple((member_key(item, index), name) for index in others for name in "xyz")
                template = f"{pitch_template(len(row), math.hypot(*run))} [{item.number}]"
                direction = rounded(scaled(run, 1 / math.hypot(*run)))
                pitches.setdefault(direction, []).append(Distance(start, along(start, run, 1), tells, template))
    for direction, distances in pitches.items():
        views = (spare, *(view for view, _ in places))
        view = min(views, key=lambda view: round(abs(dot(direction, view.camera.toward)), 4))
        sideways, upward = view.camera.flat(direction)
        if min(abs(sideways), abs(upward)) < 1e-6:
            dimension(view, Side.ABOVE if abs(sideways) > 0.5 else Side.RIGHT, *distances)
            continue
        for distance in distinct(distances, direction):
            aligned(view, distance, direction)
    for view, side in places:
        name = side.axis(view)
        locate(view, side, bounds.low, stations[name], axis=name.upper())
    return notes


def _row_order(item: CutItem, index: int) -> list[float]:
    """Sorts like members so that those of one row follow each other: last by the axis that they vary most along."""
    origins = [rounded(placement.origin) for placement in item.placements]
    axes = sorted(range(3), key=lambda axis: len({origin[axis] for origin in origins}))
    return [origins[index][axis] for axis in axes]


def position(item: CutItem, index: int, view: View, side: Side) -> Ordinate:
    """Where one member lies along a side of a view: by its centre line if it is round, or else by its lowest point."""
    direction = side.direction(view)
    placement = item.placements[index]
    name = axis_name(direction)
    tells = ((member_key(item, index), name),)
    axis = axis_of(item.shape, placement)
    if axis and abs(dot(axis.direction, direction)) < PARALLEL:
        return Ordinate(axis.start, tells, f"{item.number} CL")
    points = outer_points(item.shape, placement)
    coordinate = "xyz".index(name)
    least = min(point[coordinate] for point in points)
    lowest = side.outermost(view, (point for point in points if point[coordinate] < least + 1e-4))
    return Ordinate(lowest, tells, str(item.number))


def _key_notes(weldment: Weldment) -> list[str]:
    """Which way each keyseat and keyway faces, since at a small scale the views may not show it."""
    notes = []
    for item in weldment.cut_list:
        if isinstance(item.shape, Turned) and (item.shape.keyseats or item.shape.keyway):
            sides = " and ".join(dict.fromkeys(side_name(placement.z) for placement in item.placements))
            notes.append(f"The key of item {item.number} lies on its {sides} side.")
    return notes


def _weld_symbols(weldment: Weldment, views: Sequence[View], sights: Sights) -> None:
    """Each symbol goes on the view that shows its joint and has the fewest so far."""
    uses = [0.0] * len(views)
    for key, weld in keyed("weld", weldment.welds):
        costs = [use + sights.cover(view.camera, weld.at) for view, use in zip(views, uses, strict=True)]
        index = costs.index(min(costs))
        view = views[index]
        uses[index] += 100 / (view.body.width + view.body.height + 20)
        call_out(view, [Target(view.at(weld.at))], weld_symbol(weldment, key, weld))


def weld_symbol(weldment: Weldment, key: str, weld: Weld) -> Label:
    """Its tail has the number of like welds and the items that they join."""
    named = [[item for item in weldment.cut_list if item.members[0].name == name] for name in weld.joins]
    joined = []
    for own, others in (named, named[::-1]):
        partners = [member for item in others for member in item.members]
        meeting = [item for item in own if len(own) == 1 or _meets(item, partners)]
        joined.append([str(item.number) for item in meeting or own])
    return fillet_weld(key, weld, times(weld.count) + " to ".join(f"[{', '.join(each)}]" for each in joined if each))


def _meets(item: CutItem, partners: Sequence[Member]) -> bool:
    return any(touches(member, other) for member in item.members for other in partners if other is not member)


def _pictures(weldment: Weldment, sights: Sights, scale: float) -> list[View]:
    """Isometric views with a balloon for each item: one, or more where that one hides some."""
    if max(weldment.bounds.size) * scale > WIDEST_PICTURE:
        scale = smaller(scale)
    waiting = [item.number for item in weldment.cut_list]
    views = []
    corners = {
        "": (1, -1, 1),
        "FROM BELOW": (1, -1, -1),
        "FROM BEHIND": (-1, 1, 1),
        "FROM BEHIND AND BELOW": (-1, 1, -1),
    }
    while waiting and corners:
        seen = {}
        for name, corner in corners.items():
            seen[name] = sights.spots(isometric(*corner), scale, waiting)
            if len(seen[name]) == len(waiting):
                break
        name = max(seen, key=lambda name: len(seen[name]))
        if views and not seen[name]:
            break
        view = sights.view(isometric(*corners.pop(name)), scale, layer=edge_layer(scale))
        for item, spots in seen[name].items():
            add_balloon(view, item, [Target(spot.at) for spot in spots])
            waiting.remove(item)
        views.append((view, name))
    for item in waiting:  # it is shut in, so the balloon can only show where
        middle = sights.mesh.triangles[sights.mesh.owners == item][0].mean(axis=0).tolist()
        first, _ = views[0]
        add_balloon(first, item, [Target(first.at(middle))])
    for view, name in views:
        view.caption(f"ISOMETRIC {name}".strip() + f" ({ratio(scale)})")
    return [view for view, _ in views]


def add_balloon(view: View, item: int, targets: Sequence[Target], *, inside: bool = False) -> None:
    label = balloon(saying(str(item), item_key(item), "balloon", item))
    call_out(view, outermost(targets), label, dot=True, inside=inside)


def quantity_cell(item: int, quantity: int) -> Words:
    return saying(str(quantity), item_key(item), "quantity", quantity)


def cut_list(weldment: Weldment, sheets: dict[str, int]) -> list[Figure]:
    """`sheets` has the number of the sheet that details each item, by its name."""
    rows = []
    for item in weldment.cut_list:
        stock = item.shape.stock()[0]
        size, ends = _cut_size(item.shape)
        rows.append(
            [
                str(item.number),
                quantity_cell(item.number, len(item.placements)),
                plain(item.name),
                stock.size + _facing(item.shape),
                stock.material.name,
                saying(size or stock.cut, item_key(item.number), "size"),
                ends,
                str(sheets.get(item.name, "")),
            ]
        )
    return table("CUT LIST", ["Item", "Qty", "Name", "Stock", "Material", "Cut size", "Ends", "Sheet"], rows, widest=45)


def _facing(shape: Shape) -> str:
    is_faced = isinstance(shape, Plate) and shape.blank_thickness > shape.thickness
    return f", faced to {mm(shape.bounds.size[2])}" if is_faced else ""


def _cut_size(shape: Shape) -> tuple[str, str]:
    """The exact size where no other sheet gives it, and how the ends or edges are cut."""
    if isinstance(shape, Bar):
        return number(shape.bounds.size[0], 1), " / ".join(shape.end_cuts)
    if isinstance(shape, Plate) and is_plain(shape):
        return " × ".join(number(side, 1) for side in sorted(shape.bounds.size[:2], reverse=True)), "square"
    if isinstance(shape, Plate) and shape.outline.is_circle:
        return f"Ø{mm(shape.bounds.size[0] + 2 * shape.rim_allowance)}", "turned" if shape.rim_allowance else "profile"
    return "", "turned" if isinstance(shape, Turned) else "cut and bent" if isinstance(shape, BentPlate) else "profile"
