"""Points, directions and placements in three dimensions."""

import itertools
import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

Vec3 = tuple[float, float, float]

ORIGIN: Vec3 = (0.0, 0.0, 0.0)
X: Vec3 = (1.0, 0.0, 0.0)
Y: Vec3 = (0.0, 1.0, 0.0)
Z: Vec3 = (0.0, 0.0, 1.0)
DOWN: Vec3 = (0.0, 0.0, -1.0)
PARALLEL = 0.9999  # the least cosine between two directions that count as one


def along(start: Vec3, direction: Vec3, distance: float) -> Vec3:
    return (start[0] + direction[0] * distance, start[1] + direction[1] * distance, start[2] + direction[2] * distance)


def minus(a: Vec3, b: Vec3) -> Vec3:
    return along(a, b, -1)


def scaled(vector: Vec3, factor: float) -> Vec3:
    return along(ORIGIN, vector, factor)


def reverse(direction: Vec3) -> Vec3:
    return scaled(direction, -1)


def dot(a: Vec3, b: Vec3) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Vec3, b: Vec3) -> Vec3:
    return (a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0])


def rounded(vector: Vec3) -> Vec3:
    """Drops arithmetic noise, so that the same feature reached by two routes compares equal."""
    return (round(vector[0], 6) + 0.0, round(vector[1], 6) + 0.0, round(vector[2], 6) + 0.0)


def square_to(direction: Vec3) -> Vec3:
    """Some unit vector at right angles to a direction."""
    normal = cross(Y if abs(direction[1]) < 0.9 else Z, direction)
    return scaled(normal, 1 / math.hypot(*normal))


@dataclass(frozen=True, slots=True)
class Placement:
    """Where a part's own origin, X axis and Z axis lie in its parent. Both axes are unit vectors."""

    origin: Vec3 = ORIGIN
    x: Vec3 = X
    z: Vec3 = Z

    @classmethod
    def facing(cls, origin: Vec3, z: Vec3) -> "Placement":
        """For round things, whose turn about their own Z does not matter."""
        return cls(origin, square_to(z), z)

    @property
    def y(self) -> Vec3:
        return cross(self.z, self.x)

    def direction(self, local: Vec3) -> Vec3:
        """Written out, since all placing passes through it. Starting from 0.0 keeps a zero from being negative."""
        u, v, w = local
        x = self.x
        y = self.y
        z = self.z
        return (
            0.0 + x[0] * u + y[0] * v + z[0] * w,
            0.0 + x[1] * u + y[1] * v + z[1] * w,
            0.0 + x[2] * u + y[2] * v + z[2] * w,
        )

    def point(self, local: Vec3) -> Vec3:
        return along(self.origin, self.direction(local), 1)

    def local_direction(self, outer: Vec3) -> Vec3:
        return (dot(outer, self.x), dot(outer, self.y), dot(outer, self.z))

    def local_point(self, outer: Vec3) -> Vec3:
        return self.local_direction(along(outer, self.origin, -1))

    def carrying(self, inner: "Placement") -> "Placement":
        """The placement of something that is placed by `inner` within this one."""
        if inner is IN_PLACE:
            return self
        if self is IN_PLACE:
            return inner
        return Placement(self.point(inner.origin), self.direction(inner.x), self.direction(inner.z))

    def inverse(self) -> "Placement":
        """Where the parent's origin and axes lie, as seen from this placement."""
        return Placement(self.local_point(ORIGIN), self.local_direction(X), self.local_direction(Z))


IN_PLACE = Placement()


def at_x(x: float) -> Placement:
    """At a station along X, without turning."""
    return Placement((x, 0, 0))


def at_z(z: float) -> Placement:
    """At a height, without turning."""
    return Placement((0, 0, z))


def on_end(foot: Vec3) -> Placement:
    """For a turned part, whose own X then runs up Z."""
    return Placement(foot, Z, reverse(X))


def on_edge(origin: Vec3) -> Placement:
    """For a plate that is drawn in X and Z. Its thickness runs towards -Y."""
    return Placement(origin, X, reverse(Y))


class Bounds(NamedTuple):
    """A box square to the axes."""

    low: Vec3
    high: Vec3

    @classmethod
    def around(cls, points: Iterable[Vec3]) -> "Bounds":
        xs, ys, zs = zip(*points, strict=True)
        return cls((min(xs), min(ys), min(zs)), (max(xs), max(ys), max(zs)))

    @property
    def size(self) -> Vec3:
        return along(self.high, self.low, -1)

    def corners(self) -> list[Vec3]:
        return [(x, y, z) for x, y, z in itertools.product(*zip(self.low, self.high, strict=True))]

    def holds(self, point: Vec3) -> bool:
        return all(low <= value <= high for low, value, high in zip(self.low, point, self.high, strict=True))
