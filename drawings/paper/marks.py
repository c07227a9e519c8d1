"""What is drawn on a sheet, in millimetres of paper. The DXF writer, the PDF writer and the lint all read these."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property
from itertools import pairwise
from typing import Literal, NamedTuple

from ...parts import Vec3
from ...parts.geometry import Vec2
from .geometry import Box, LineSegment, heading, polar, shifted
from .lettering import DESCENT, SMALL, width_of, wrap

ARROW = 2.5
_ARROW_HALF_ANGLE = math.radians(9.5)
HATCH_PITCH = 2.0


class Layer(Enum):
    """ISO 128 line groups: the weight, then the lengths of dashes and gaps."""

    VISIBLE = ("visible", 0.5, ())
    HIDDEN = ("hidden", 0.25, (3.0, 0.75))
    CENTRE = ("centre", 0.25, (6.0, 0.75, 0.25, 0.75))
    BEND = ("bend", 0.25, (6.0, 0.75, 0.25, 0.75, 0.25, 0.75))
    THIN = ("thin", 0.25, ())
    FINE = ("outline", 0.25, ())  # visible edges of crowded views, where thick lines would run together
    DIMENSION = ("dimension", 0.18, ())
    HATCH = ("hatch", 0.18, ())
    TEXT = ("text", 0.25, ())
    FRAME = ("frame", 0.7, ())

    def __init__(self, label: str, weight: float, dashes: tuple[float, ...]) -> None:
        self.label = label
        self.weight = weight
        self.dashes = dashes


class Between(NamedTuple):
    """A distance on the solid: between two points, measured along a direction."""

    start: Vec3
    end: Vec3
    direction: Vec3


class Round(NamedTuple):
    """A radius that the solid has."""

    radius: float


class Statement(NamedTuple):
    """What a text tells about a named feature, and where the lint can measure it."""

    feature: str
    aspect: str
    value: float | None = None
    probe: Between | Round | None = None


class Words(NamedTuple):
    text: str
    says: tuple[Statement, ...] = ()


def wrapped(words: str | Words, width: float) -> list[Words]:
    """In lines, of which the first makes the statements."""
    text, says = words if isinstance(words, Words) else Words(words)
    first, *rest = wrap(text, width)
    return [Words(first, says), *map(Words, rest)]


@dataclass(frozen=True)
class Path:
    points: tuple[Vec2, ...]
    layer: Layer = Layer.DIMENSION
    closed: bool = False
    filled: bool = False  # only triangles and quadrilaterals

    def moved(self, by: Vec2) -> "Path":
        return Path(tuple((x + by[0], y + by[1]) for x, y in self.points), self.layer, self.closed, self.filled)


@dataclass(frozen=True)
class Arc:
    centre: Vec2
    radius: float
    layer: Layer = Layer.DIMENSION
    start: float = 0.0
    sweep: float = math.tau  # anticlockwise

    @property
    def is_circle(self) -> bool:
        return self.sweep > math.tau - 1e-6

    @property
    def points(self) -> tuple[Vec2, ...]:
        count = max(2, math.ceil(self.sweep * math.sqrt(self.radius + 2)))
        angles = (self.start + self.sweep * step / count for step in range(count + 1))
        return tuple(shifted(self.centre, polar(angle), self.radius) for angle in angles)

    def moved(self, by: Vec2) -> "Arc":
        return Arc(shifted(self.centre, by), self.radius, self.layer, self.start, self.sweep)


@dataclass(frozen=True)
class TextMark:
    text: str
    at: Vec2  # on the baseline
    height: float = SMALL
    anchor: float = 0.0  # where `at` is along the text: 0 at its start, 0.5 in its middle, 1 at its end
    angle: float = 0.0
    says: tuple[Statement, ...] = ()

    @property
    def width(self) -> float:
        return width_of(self.text, self.height)

    @property
    def start(self) -> Vec2:
        return shifted(self.at, polar(self.angle), -self.anchor * self.width)

    @property
    def corners(self) -> tuple[Vec2, ...]:
        x, y = self.start
        cos, sin = polar(self.angle)
        level = Box(0, -DESCENT * self.height, self.width, self.height)
        return tuple((x + a * cos - b * sin, y + a * sin + b * cos) for a, b in level.corners)

    @cached_property
    def box(self) -> Box:
        return Box.around(self.corners)

    def moved(self, by: Vec2) -> "TextMark":
        return TextMark(self.text, shifted(self.at, by), self.height, self.anchor, self.angle, self.says)


@dataclass(frozen=True)
class Hatch:
    loops: tuple[tuple[Vec2, ...], ...]  # a loop inside another is left clear
    rising: bool = True  # at 45° or at 135°

    def moved(self, by: Vec2) -> "Hatch":
        return Hatch(tuple(tuple(shifted(point, by) for point in loop) for loop in self.loops), self.rising)


@dataclass(frozen=True)
class Leader:
    points: tuple[Vec2, ...]  # from the tip
    arrow: bool = True

    @property
    def strokes(self) -> tuple[Path, ...]:
        line = Path(self.points)
        return (line, arrowhead(self.points[0], self.points[1])) if self.arrow else (line,)

    def moved(self, by: Vec2) -> "Leader":
        return Leader(tuple(shifted(point, by) for point in self.points), self.arrow)


@dataclass(frozen=True)
class DimensionMark:
    """A linear dimension. `template` is its text with "<>" for the number."""

    style: Literal["linear", "running"]
    ends: tuple[Vec2, Vec2]  # where the extension lines start
    line_at: Vec2  # a point of the dimension line
    angle: float
    value: float
    decimals: int
    template: str
    text: TextMark
    strokes: tuple[Path | Arc, ...]
    stagger: Vec2 = (0.0, 0.0)  # keeps its text clear of its neighbours in a program that letters them all level

    @property
    def drawn_length(self) -> float:
        (x0, y0), (x1, y1) = self.ends
        return abs((x1 - x0) * math.cos(self.angle) + (y1 - y0) * math.sin(self.angle))

    def moved(self, by: Vec2) -> "DimensionMark":
        return replace(
            self,
            ends=(shifted(self.ends[0], by), shifted(self.ends[1], by)),
            line_at=shifted(self.line_at, by),
            text=self.text.moved(by),
            strokes=tuple(stroke.moved(by) for stroke in self.strokes),
        )


Mark = Path | Arc | TextMark | Hatch | Leader | DimensionMark


def line(start: Vec2, end: Vec2, layer: Layer = Layer.DIMENSION) -> Path:
    return Path((start, end), layer)


def arrowhead(tip: Vec2, towards_tail: Vec2) -> Path:
    back = heading(tip, towards_tail)
    barbs = (shifted(tip, polar(back + side * _ARROW_HALF_ANGLE), ARROW) for side in (-1, 1))
    return Path((tip, *barbs), closed=True, filled=True)


def moved(marks: Iterable[Mark], by: Vec2) -> list[Mark]:
    return [mark.moved(by) for mark in marks]


def simple(marks: Iterable[Mark]) -> Iterator[Path | Arc | TextMark | Hatch]:
    """The marks with dimensions and leaders taken apart."""
    for mark in marks:
        if isinstance(mark, DimensionMark | Leader):
            yield from mark.strokes
            if isinstance(mark, DimensionMark):
                yield mark.text
        else:
            yield mark


def segments_of(mark: Path | Arc) -> list[LineSegment]:
    points = (*mark.points, mark.points[0]) if isinstance(mark, Path) and mark.closed else mark.points
    return [(*start, *end) for start, end in pairwise(points)]


def extent(marks: Iterable[Mark]) -> Box:
    outlines = (
        mark.box.corners if isinstance(mark, TextMark) else mark.points
        for mark in simple(marks)
        if not isinstance(mark, Hatch)
    )
    return Box.around(point for points in outlines for point in points)
