"""Places linear dimensions round a view, clear of all that is already there."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from itertools import chain
from typing import NamedTuple

from ...catalog.quantities import number
from ...parts import Vec3, dot, minus
from ...parts.geometry import Vec2
from ...parts.grouping import group_by
from ..paper import CLEARANCE, LINE_PITCH, SMALL, Box, View, heading, polar, shifted, spread, width_of
from ..paper.marks import ARROW, Arc, Between, DimensionMark, Path, Statement, TextMark, arrowhead, line
from .naming import axis_name

FIRST_TIER = 8.0
_TIER = 7.0
EXTENSION_GAP = 1.0  # between the part and an extension line
EXTENSION_OVERRUN = 1.5  # past the dimension line
_RUNNING_OVERRUN = 2.0
TEXT_RISE = 1.4  # of the baseline above the dimension line
_MOST_STACKED = 4  # more positions than this are given as running dimensions
_MOST_TIERS = 40

Tells = tuple[tuple[str, str], ...]  # what a dimension gives: each a feature's key and one of its aspects


class Side(Enum):
    BELOW = (0, -1)
    ABOVE = (0, 1)
    LEFT = (-1, 0)
    RIGHT = (1, 0)

    @property
    def is_level(self) -> bool:
        return self.value[0] == 0

    @property
    def sign(self) -> int:
        return sum(self.value)

    def split(self, point: Vec2) -> Vec2:
        """A point as its distance along this side, and outwards from it."""
        return (point[0], point[1] * self.sign) if self.is_level else (point[1], point[0] * self.sign)

    def join(self, run: float, out: float) -> Vec2:
        return (run, out * self.sign) if self.is_level else (out * self.sign, run)

    def edge(self, box: Box) -> float:
        return max(self.split(corner)[1] for corner in box.corners)

    def direction(self, view: View) -> Vec3:
        return view.camera.right if self.is_level else view.camera.up

    def axis(self, view: View) -> str:
        return axis_name(self.direction(view))

    def run(self, view: View, point: Vec3) -> float:
        """How far along this side of a view a point lies."""
        return self.split(view.at(point))[0]

    def outermost(self, view: View, points: Iterable[Vec3]) -> Vec3:
        return max(points, key=lambda point: self.split(view.at(point))[1])


@dataclass(frozen=True)
class Distance:
    start: Vec3
    end: Vec3
    tells: Tells = ()
    template: str = "<>"
    on_solid: bool = True  # false for a flat pattern, or for a point in the air


class Ordinate(NamedTuple):
    """A point whose distance from a datum is wanted."""

    point: Vec3
    tells: Tells = ()
    tag: str = ""  # printed in brackets after the number
    is_centre: bool = False  # so its extension line should run through all the centres in its row
    on_solid: bool = True


def measured(view: View, distance: Distance, direction: Vec3) -> tuple[float, str, tuple[Statement, ...]]:
    """The value of a distance, its text and its statements."""
    value = abs(dot(minus(distance.end, distance.start), direction))
    probe = Between(distance.start, distance.end, direction) if distance.on_solid else None
    says = tuple(Statement(feature, aspect, value, probe) for feature, aspect in distance.tells or (("", ""),))
    return value, distance.template.replace("<>", number(value, view.decimals)), says


def arrows(start: Vec2, end: Vec2) -> list[Path]:
    """A dimension line, with its arrows outside if they do not fit inside."""
    if math.dist(start, end) >= 2.4 * ARROW:
        return [line(start, end), arrowhead(start, end), arrowhead(end, start)]
    forward = polar(heading(start, end))
    before = shifted(start, forward, -1.5 * ARROW)
    after = shifted(end, forward, 1.5 * ARROW)
    return [line(before, after), arrowhead(start, before), arrowhead(end, after)]


def distinct(distances: Iterable[Distance], direction: Vec3) -> list[Distance]:
    """Distances that would read the same between the same two places share one dimension."""
    found: dict[tuple[object, ...], Distance] = {}
    for distance in distances:
        key = (distance.template, *(round(dot(end, direction), 3) for end in (distance.start, distance.end)))
        found[key] = replace(distance, tells=found[key].tells + distance.tells) if key in found else distance
    return list(found.values())


def dimension(view: View, side: Side, *distances: Distance, later: Sequence[Vec3] = ()) -> None:
    """Stacks dimensions on one side of a view, the shortest nearest. Extension lines will come from `later` too."""

    def runs(distance: Distance) -> list[float]:
        return sorted(side.run(view, point) for point in (distance.start, distance.end))

    waiting = sorted(
        distinct(distances, side.direction(view)), key=lambda distance: runs(distance)[1] - runs(distance)[0]
    )
    while waiting:
        distance = waiting.pop(0)
        to_come = [run for other in waiting for run in runs(other)] + [side.run(view, point) for point in later]
        options = _options(view, side, distance, to_come)
        first = next(options)
        # With no clear place it is drawn all the same, and the lint reports the clash.
        view.add(next((option for option in chain([first], options) if _is_clear(view, option)), first))


def _is_clear(view: View, mark: DimensionMark) -> bool:
    return view.has_room(mark.text.box) and all(view.can_pass(*stroke.points) for stroke in mark.strokes)


def _options(view: View, side: Side, distance: Distance, to_come: Sequence[float]) -> Iterator[DimensionMark]:
    value, shown, says = measured(view, distance, side.direction(view))
    ends = (view.at(distance.start), view.at(distance.end))
    feet = [side.split(end) for end in ends]
    low, high = sorted(run for run, _ in feet)
    half = width_of(shown) / 2
    reach = half + 2 * CLEARANCE
    stops = sorted({low, high, *to_come})
    spots = [(low + high) / 2, *(stop + sign * (reach + gap) for stop in stops for sign in (1, -1) for gap in (0.5, 4))]
    spots = [spot for spot in spots if all(abs(spot - stop) > reach for stop in stops)]
    spots.sort(key=lambda spot: abs(spot - (low + high) / 2))
    angle = 0.0 if side.is_level else math.pi / 2
    for tier in range(_MOST_TIERS):
        out = side.edge(view.body) + FIRST_TIER + tier * _TIER
        start = side.join(low, out)
        end = side.join(high, out)
        if not view.has_room(Box.around((start, end))) and _shares_line(view, side, low, high, out):
            continue
        extensions = [
            line(side.join(run, foot + EXTENSION_GAP), side.join(run, out + EXTENSION_OVERRUN)) for run, foot in feet
        ]
        for spot in spots[:6]:
            strokes = [*extensions, *arrows(start, end)]
            if not low < spot < high:
                strokes.append(line(side.join(min(spot - half, high), out), side.join(max(spot + half, low), out)))
            at = shifted(side.join(spot, out), polar(angle + math.pi / 2), TEXT_RISE)
            text = TextMark(shown, at, anchor=0.5, angle=angle, says=says)
            line_at = side.join(feet[1][0], out)
            yield DimensionMark(
                "linear", ends, line_at, angle, value, view.decimals, distance.template, text, tuple(strokes)
            )


def _shares_line(view: View, side: Side, low: float, high: float, out: float) -> bool:
    """Whether another dimension line already runs along this stretch."""
    x0, y0, x1, y1 = view.annotation_lines.array.T
    (a0, b0), (a1, b1) = ((x0, y0), (x1, y1)) if side.is_level else ((y0, x0), (y1, x1))
    level = (abs(b0 * side.sign - out) < 1) & (abs(b1 * side.sign - out) < 1)
    return bool((level & ((a0 > low + 0.1) | (a1 > low + 0.1)) & ((a0 < high - 0.1) | (a1 < high - 0.1))).any())


def locate(
    view: View,
    side: Side,
    datum: Vec3,
    stations: Sequence[Ordinate],
    sizes: Sequence[Distance] = (),
    *,
    most: int = _MOST_STACKED,
    axis: str = "",
) -> None:
    """Gives every station from one datum: stacked if they are few, or else running along one line (ISO 129-1).

    `sizes` are other dimensions for the same side. Where an `axis` is named they always run, and its zero is labelled.
    """
    direction = side.direction(view)
    rows = group_by(stations, lambda each: round(dot(minus(each.point, datum), direction) + 1e-7, view.decimals))
    distances = {offset: _from_datum(view, side, datum, row) for offset, row in sorted(rows.items())}
    on_datum = distances.pop(0, Distance(datum, datum))
    if len(distances) > most or axis:
        zero = replace(on_datum, template=f"{axis} = {on_datum.template}") if axis else on_datum
        dimension(view, side, *sizes, later=[each.end for each in (zero, *distances.values())])
        _running(view, side, zero, list(distances.values()))
        return
    dimension(view, side, *distances.values(), *sizes)
    view.on_datum += measured(view, on_datum, direction)[2] if on_datum.tells else ()


def _from_datum(view: View, side: Side, datum: Vec3, row: Sequence[Ordinate]) -> Distance:
    centres = [station for station in row if station.is_centre]
    pick = min if centres else max
    chosen = pick(centres or row, key=lambda station: side.split(view.at(station.point))[1])
    tags = ", ".join(dict.fromkeys(station.tag for station in row if station.tag))
    tells = tuple(told for station in row for told in station.tells)
    return Distance(datum, chosen.point, tells, f"<> [{tags}]" if tags else "<>", chosen.on_solid)


def _running(view: View, side: Side, zero: Distance, distances: list[Distance]) -> None:
    out = max(side.edge(view.body) + FIRST_TIER, side.edge(view.box) + 4)
    origin = view.at(zero.end)
    start = side.join(side.run(view, zero.end), out)
    ordered = sorted([zero, *distances], key=lambda distance: side.run(view, distance.end))
    feet = [side.split(view.at(distance.end)) for distance in ordered]
    places = spread([run for run, _ in feet], [LINE_PITCH * SMALL] * len(feet))
    jog = max(abs(place - run) for place, (run, _) in zip(places, feet, strict=True))
    knee = out + _RUNNING_OVERRUN + (2 + jog / 3 if jog > 0.01 else 0)
    angle = 0.0 if side.is_level else math.pi / 2
    row_ends: list[float] = []
    for distance, (run, foot), place in zip(ordered, feet, places, strict=True):
        value, shown, says = measured(view, distance, side.direction(view))
        extension = line(side.join(run, foot + EXTENSION_GAP), side.join(run, out + _RUNNING_OVERRUN))
        view.add(Path((extension.points[1], side.join(place, knee), side.join(place, knee + 1))))
        at = shifted(side.join(place, knee + 2), polar(-angle), SMALL / 2)
        text = TextMark(shown, at, anchor=1 if side.sign < 0 else 0, angle=math.pi / 2 - angle, says=says)
        if distance is zero:
            view.add(extension, Arc(start, 1.0), text)
            continue
        stagger = (0.0, 0.0)
        if side.is_level:
            half = 0.6 * text.width + 1
            row = next((row for row, end in enumerate(row_ends) if end < place - half), len(row_ends))
            row_ends[row : row + 1] = [place + half]
            stagger = side.join(0, (row + 0.5) * LINE_PITCH * SMALL - text.width / 2)
        tip = side.join(run, out)
        strokes = (extension, line(start, tip), arrowhead(tip, start))
        ends = (origin, view.at(distance.end))
        view.add(
            DimensionMark("running", ends, tip, angle, value, view.decimals, distance.template, text, strokes, stagger)
        )


def aligned(view: View, distance: Distance, direction: Vec3) -> None:
    """A dimension along a slanting direction, above the view."""
    value, shown, says = measured(view, distance, direction)
    angle = math.remainder(heading((0, 0), view.camera.flat(direction)), math.pi)
    forward = polar(angle)
    normal = polar(angle + math.pi / 2)
    ends = (view.at(distance.start), view.at(distance.end))
    heights = [end[0] * normal[0] + end[1] * normal[1] for end in ends]
    option = None
    for tier in range(_MOST_TIERS):
        level = max(heights) + FIRST_TIER + tier * _TIER
        a, b = (shifted(end, normal, level - height) for end, height in zip(ends, heights, strict=True))
        strokes = [
            line(shifted(end, normal, EXTENSION_GAP), shifted(top, normal, EXTENSION_OVERRUN))
            for end, top in zip(ends, (a, b), strict=True)
        ]
        strokes += arrows(a, b)
        middle = Box.around((a, b)).centre
        if math.dist(a, b) < width_of(shown) + 3:
            middle = shifted(middle, forward, (math.dist(a, b) + width_of(shown)) / 2 + 2)
        text = TextMark(shown, shifted(middle, normal, TEXT_RISE), anchor=0.5, angle=angle, says=says)
        option = DimensionMark("linear", ends, b, angle, value, view.decimals, distance.template, text, tuple(strokes))
        if _is_clear(view, option):
            break
    assert option is not None
    view.add(option)
