"""Closed plane contours made of lines and arcs."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import product
from typing import NamedTuple

Vec2 = tuple[float, float]

_ARC_STEP = math.radians(3)


class Edge(NamedTuple):
    """A line, or an arc with a DXF bulge: the tangent of a quarter of its sweep, positive anticlockwise."""

    start: Vec2
    end: Vec2
    bulge: float = 0.0

    @property
    def sweep(self) -> float:
        return 4 * math.atan(self.bulge)

    @property
    def radius(self) -> float:
        return math.dist(self.start, self.end) / (2 * abs(math.sin(self.sweep / 2)))

    @property
    def centre(self) -> Vec2:
        return self._beside_chord((self.bulge**2 - 1) / (2 * self.bulge))

    @property
    def middle(self) -> Vec2:
        return self._beside_chord(self.bulge)

    @property
    def length(self) -> float:
        return self.radius * abs(self.sweep) if self.bulge else math.dist(self.start, self.end)

    def _beside_chord(self, half_chords: float) -> Vec2:
        x0, y0 = self.start
        x1, y1 = self.end
        return ((x0 + x1 + half_chords * (y1 - y0)) / 2, (y0 + y1 - half_chords * (x1 - x0)) / 2)

    def extremes(self) -> list[Vec2]:
        """Its start, and wherever an arc runs square to an axis."""
        if not self.bulge:
            return [self.start]
        x, y = self.centre
        radius = self.radius
        turn = math.copysign(1, self.sweep)
        first = math.atan2(self.start[1] - y, self.start[0] - x)
        quarters = ((1, 0), (0, 1), (-1, 0), (0, -1))
        passed = ((i, j) for i, j in quarters if turn * (math.atan2(j, i) - first) % math.tau < abs(self.sweep))
        return [self.start, *((x + radius * i, y + radius * j) for i, j in passed)]

    def points(self) -> list[Vec2]:
        """Points along the edge, from its start and without its end."""
        if not self.bulge:
            return [self.start]
        x, y = self.centre
        radius = self.radius
        first = math.atan2(self.start[1] - y, self.start[0] - x)
        count = math.ceil(abs(self.sweep) / _ARC_STEP - 1e-9)
        angles = (first + self.sweep * step / count for step in range(count))
        return [(x + radius * math.cos(angle), y + radius * math.sin(angle)) for angle in angles]


@dataclass(frozen=True)
class Outline:
    """Vertices as (x, y, bulge of the edge that leaves it)."""

    vertices: tuple[tuple[float, float, float], ...]

    def edges(self) -> Iterator[Edge]:
        for (x0, y0, bulge), (x1, y1, _) in zip(self.vertices, self.vertices[1:] + self.vertices[:1], strict=True):
            yield Edge((x0, y0), (x1, y1), bulge)

    @cached_property
    def points(self) -> tuple[Vec2, ...]:
        """The contour as a fine polygon."""
        return tuple(point for edge in self.edges() for point in edge.points())

    @cached_property
    def area(self) -> float:
        twice = 0.0
        for edge in self.edges():
            twice += edge.start[0] * edge.end[1] - edge.end[0] * edge.start[1]
            if edge.bulge:
                twice += edge.radius**2 * (edge.sweep - math.sin(edge.sweep))
        return abs(twice) / 2

    @property
    def perimeter(self) -> float:
        return sum(edge.length for edge in self.edges())

    @cached_property
    def extremes(self) -> tuple[Vec2, ...]:
        """The points that reach farthest along either axis are among these."""
        return tuple(point for edge in self.edges() for point in edge.extremes())

    @cached_property
    def bounds(self) -> tuple[Vec2, Vec2]:
        xs, ys = zip(*self.extremes, strict=True)
        return (round(min(xs), 9), round(min(ys), 9)), (round(max(xs), 9), round(max(ys), 9))

    @property
    def is_circle(self) -> bool:
        return len(self.vertices) == 2 and all(bulge == 1 for _, _, bulge in self.vertices)

    @cached_property
    def first_moment(self) -> float:
        """The first moment of the area about the X axis, for volumes of revolution."""
        pairs = zip(self.points, self.points[1:] + self.points[:1], strict=True)
        return abs(sum((y0 + y1) * (x0 * y1 - x1 * y0) for (x0, y0), (x1, y1) in pairs)) / 6

    def mapped(self, origin: Vec2, x_sign: int = 1) -> "Outline":
        """The contour shifted to `origin`, and mirrored in X first where `x_sign` is -1."""
        return Outline(tuple((origin[0] + x_sign * x, origin[1] + y, x_sign * bulge) for x, y, bulge in self.vertices))


def polygon(corners: Sequence[Vec2], radii: Sequence[float] | float = 0.0) -> Outline:
    """A polygon whose corners are rounded, all alike or each by its own radius."""
    each = [radii] * len(corners) if isinstance(radii, int | float) else radii
    vertices: list[tuple[float, float, float]] = []
    for index, ((x, y), radius) in enumerate(zip(corners, each, strict=True)):
        if not radius:
            vertices.append((x, y, 0.0))
            continue
        x0, y0 = corners[index - 1]
        x1, y1 = corners[(index + 1) % len(corners)]
        arriving = math.atan2(y - y0, x - x0)
        leaving = math.atan2(y1 - y, x1 - x)
        turn = math.remainder(leaving - arriving, math.tau)
        setback = radius * abs(math.tan(turn / 2))
        vertices.append((x - setback * math.cos(arriving), y - setback * math.sin(arriving), math.tan(turn / 4)))
        vertices.append((x + setback * math.cos(leaving), y + setback * math.sin(leaving), 0.0))
    following = vertices[1:] + vertices[:1]
    return Outline(tuple(a for a, b in zip(vertices, following, strict=True) if math.dist(a[:2], b[:2]) > 1e-7))


def symmetric(half: Sequence[Vec2], radii: Sequence[float] = ()) -> Outline:
    """A polygon from the corners of its half above the X axis, and their radii if any is rounded."""
    return polygon([*((x, -y) for x, y in half), *reversed(half)], [*radii, *reversed(radii)] or 0.0)


@lru_cache(maxsize=1024)  # sizing asks for the same few again and again, and an outline remembers its area
def rectangle(x0: float, y0: float, x1: float, y1: float, radius: float = 0.0) -> Outline:
    return polygon([(x0, y0), (x1, y0), (x1, y1), (x0, y1)], radius)


def centred(length: float, width: float, radius: float = 0.0) -> Outline:
    return rectangle(-length / 2, -width / 2, length / 2, width / 2, radius)


def circle(diameter: float, centre: Vec2 = (0.0, 0.0)) -> Outline:
    x, y = centre
    return Outline(((x + diameter / 2, y, 1.0), (x - diameter / 2, y, 1.0)))


def slot(start: Vec2, end: Vec2, width: float) -> Outline:
    """A round-ended slot between the centres of its ends."""
    scale = width / 2 / math.dist(start, end)
    dx = (end[1] - start[1]) * scale
    dy = (start[0] - end[0]) * scale
    x0, y0 = start
    x1, y1 = end
    return Outline(((x0 + dx, y0 + dy, 0.0), (x1 + dx, y1 + dy, 1.0), (x1 - dx, y1 - dy, 0.0), (x0 - dx, y0 - dy, 1.0)))


def bolt_circle(diameter: float, count: int, first: float = 0.0) -> list[Vec2]:
    """Evenly spaced points, starting `first` radians from the X axis."""
    angles = (first + math.tau * index / count for index in range(count))
    return [(diameter / 2 * math.cos(angle), diameter / 2 * math.sin(angle)) for angle in angles]


def four_corners(length: float, width: float) -> tuple[Vec2, ...]:
    """Of a rectangle that is centred on the origin, as for a pattern of holes."""
    return tuple(product((-length / 2, length / 2), (-width / 2, width / 2)))


def hexagon(across_flats: float) -> Outline:
    return polygon(bolt_circle(across_flats / math.cos(math.pi / 6), 6))
