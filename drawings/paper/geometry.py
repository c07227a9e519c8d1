"""Plane geometry for laying out a sheet."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...parts.geometry import Vec2

Array = NDArray[np.floating]
LineSegment = tuple[float, float, float, float]


def shifted(point: Vec2, by: Vec2, times: float = 1.0) -> Vec2:
    return (point[0] + by[0] * times, point[1] + by[1] * times)


def polar(angle: float) -> Vec2:
    return (math.cos(angle), math.sin(angle))


def heading(start: Vec2, end: Vec2) -> float:
    return math.atan2(end[1] - start[1], end[0] - start[0])


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[Vec2]) -> "Box":
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @classmethod
    def joining(cls, boxes: Iterable["Box"]) -> "Box":
        lefts, bottoms, rights, tops = zip(*boxes, strict=True)
        return cls(min(lefts), min(bottoms), max(rights), max(tops))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> Vec2:
        return ((self.left + self.right) / 2, (self.bottom + self.top) / 2)

    @property
    def corners(self) -> tuple[Vec2, ...]:
        return ((self.left, self.bottom), (self.right, self.bottom), (self.right, self.top), (self.left, self.top))

    def grown(self, by: float) -> "Box":
        return Box(self.left - by, self.bottom - by, self.right + by, self.top + by)

    def moved(self, by: Vec2) -> "Box":
        return Box(self.left + by[0], self.bottom + by[1], self.right + by[0], self.top + by[1])

    def meets(self, other: "Box") -> bool:
        return (
            self.left < other.right and other.left < self.right and self.bottom < other.top and other.bottom < self.top
        )

    def holds(self, other: "Box") -> bool:
        return Box.joining((self, other)) == self


def segments_meet_boxes(segments: Array, boxes: Array) -> NDArray[np.bool_]:
    """Whether segments (x0, y0, x1, y1) touch boxes. Either may be a single row."""
    x0, y0, x1, y1 = segments.T
    left, bottom, right, top = boxes.T
    near = (np.minimum(x0, x1) < right) & (np.maximum(x0, x1) > left)
    near &= (np.minimum(y0, y1) < top) & (np.maximum(y0, y1) > bottom)
    if not near.any():
        return near
    dx = x1 - x0
    dy = y1 - y0
    offset = dx * (bottom + top - 2 * y0) - dy * (left + right - 2 * x0)
    return near & (abs(offset) <= abs(dx) * (top - bottom) + abs(dy) * (right - left))


def _straddles(line: Array, segment: Array) -> NDArray[np.bool_]:
    """Whether the ends of a segment lie on both sides of a line. Either may be many rows."""
    ax, ay, bx, by = line.T
    first, second = ((bx - ax) * (y - ay) - (by - ay) * (x - ax) for x, y in (segment.T[:2], segment.T[2:]))
    return first * second < 0


def crossings(segment: Array, others: Array) -> int:
    """How many of `others` a segment crosses."""
    return int((_straddles(segment, others) & _straddles(others, segment)).sum())


def spread(centres: Sequence[float], widths: Sequence[float]) -> list[float]:
    """The nearest centres, in the same rising order, at which things of these widths do not overlap."""
    offsets = np.cumsum(widths) - np.array(widths) / 2
    pools: list[tuple[float, int]] = []
    for wanted in np.array(centres) - offsets:
        mean = float(wanted)
        size = 1
        while pools and pools[-1][0] > mean:
            before, count = pools.pop()
            mean = (mean * size + before * count) / (size + count)
            size += count
        pools.append((mean, size))
    return (np.array([mean for mean, size in pools for _ in range(size)]) + offsets).tolist()


def crossings_at(loop: Sequence[Vec2], y: float) -> list[float]:
    """Where a closed polygon crosses a level line, from left to right."""
    edges = zip(loop, [*loop[1:], loop[0]], strict=True)
    return sorted(x0 + (y - y0) / (y1 - y0) * (x1 - x0) for (x0, y0), (x1, y1) in edges if (y0 > y) != (y1 > y))
