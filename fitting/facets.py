"""Questions about closed triangle meshes: whether two cross, and where a line runs inside one."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..parts.geometry.triangles import Mesh

Array = NDArray[Any]

_SAG_MARGIN = 1.3  # on the estimate of how far a facet lies from its surface
_STIFFNESS = 0.02  # keeps a corner between nearly parallel faces from sliding far along them
_MOST_PAIRS = 30_000  # of segments and triangles that are compared at once
_SKEW = np.array([0.0213, 0.0137, 0.9997])  # a direction that no edge follows


def _cross(a: Array, b: Array) -> Array:
    """Of vectors in columns. Numpy's own spends longer on its axes than on such small arrays."""
    return np.array([a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]])


class _Boxes(NamedTuple):
    """Numbered boxes, in columns."""

    numbers: NDArray[np.intp]
    low: Array
    high: Array

    def only(self, kept: NDArray[np.intp]) -> "_Boxes":
        return _Boxes(self.numbers[kept], self.low.take(kept, axis=1), self.high.take(kept, axis=1))

    def meeting(self, low: Array, high: Array) -> "_Boxes":
        meets = (self.low <= high[:, None]) & (self.high >= low[:, None])
        return self.only(np.flatnonzero(meets[0] & meets[1] & meets[2]))

    def near(self, others: "_Boxes") -> "_Boxes":
        return self.meeting(others.low.min(axis=1), others.high.max(axis=1)) if len(others.numbers) else others


def _box_pairs(some: _Boxes, others: _Boxes) -> Iterator[NDArray[np.intp]]:
    """The numbers of those that meet, in two rows. A crowd is halved until all of its pairs can be tried."""
    others = others.near(some)
    some = some.near(others)
    count = len(some.numbers)
    if count > 1 and count * len(others.numbers) > _MOST_PAIRS:
        middles = some.low + some.high
        order = np.argsort(middles[np.ptp(middles, axis=1).argmax()])
        yield from _box_pairs(some.only(order[: count // 2]), others)
        yield from _box_pairs(some.only(order[count // 2 :]), others)
    elif count:
        meets = (some.low[:, :, None] <= others.high[:, None]) & (some.high[:, :, None] >= others.low[:, None])
        rows, columns = np.nonzero(meets[0] & meets[1] & meets[2])
        if len(rows):
            yield np.array([some.numbers[rows], others.numbers[columns]])


class Surface:
    """A closed mesh in a part's own axes. Its points are in columns."""

    def __init__(self, points: Array, triangles: NDArray[np.intp], edges: NDArray[np.intp]) -> None:
        self.points = points
        self.triangles = triangles
        self.edges = edges
        self.low: Array = points.min(axis=1)
        self.high: Array = points.max(axis=1)

    @cached_property
    def corners(self) -> Array:
        """By corner, coordinate and triangle."""
        return np.ascontiguousarray(self.points[:, self.triangles.T].transpose(1, 0, 2))

    @cached_property
    def _boxes(self) -> _Boxes:
        return _Boxes(np.arange(len(self.triangles)), self.corners.min(axis=0), self.corners.max(axis=0))

    def near(self, low: Array, high: Array) -> NDArray[np.intp]:
        """The triangles whose boxes meet that box."""
        return self._boxes.meeting(low, high).numbers

    def reached_by(self, low: Array, high: Array) -> NDArray[np.bool_]:
        """For each of those boxes, in columns, whether it meets that of a triangle."""
        reached = np.zeros(low.shape[1], bool)
        boxes = _Boxes(np.arange(len(reached)), low, high).meeting(self.low, self.high)
        for numbers, _ in _box_pairs(boxes, self._boxes):
            reached[numbers] = True
        return reached

    def crossings(self, starts: Array, ends: Array) -> tuple[NDArray[np.intp], Array, NDArray[np.bool_]]:
        """For each time that a segment passes through: its number, the share of its length, and whether it enters."""
        low = np.minimum(starts, ends)
        high = np.maximum(starts, ends)
        pairs = list(_box_pairs(_Boxes(np.arange(low.shape[1]), low, high).meeting(self.low, self.high), self._boxes))
        if not pairs:
            return np.zeros(0, np.intp), np.zeros(0), np.zeros(0, bool)
        return self._pierced(starts, ends, *np.concatenate(pairs, axis=1))

    def _pierced(
        self, starts: Array, ends: Array, segments: NDArray[np.intp], triangles: NDArray[np.intp]
    ) -> tuple[NDArray[np.intp], Array, NDArray[np.bool_]]:
        """Möller and Trumbore's test, on pairs of a segment and a triangle."""
        a, b, c = self.corners.take(triangles, axis=2)
        start = starts.take(segments, axis=1)
        way = ends.take(segments, axis=1) - start
        normal = _cross(b - a, c - a)
        facing = -(way * normal).sum(axis=0)
        scale = 1 / np.where(abs(facing) > 1e-9, facing, np.nan)
        swept = _cross(start - a, way)
        u = ((c - a) * swept).sum(axis=0) * scale
        v = ((a - b) * swept).sum(axis=0) * scale
        share = ((start - a) * normal).sum(axis=0) * scale
        hit = (u >= -1e-9) & (v >= -1e-9) & (u + v <= 1 + 1e-9) & (share >= 0) & (share <= 1)
        return segments[hit], share[hit], facing[hit] > 0

    def holds(self, point: Array) -> bool:
        if (point < self.low).any() or (point > self.high).any():
            return False
        beyond = point + _SKEW * (self.high[2] - point[2] + 1) * 1.01
        _, shares, entering = self.crossings(point[:, None], beyond[:, None])
        return bool(len(shares)) and not entering[shares.argmin()]

    def spans(self, starts: Array, way: Array) -> list[list[tuple[float, float]]]:
        """For each whole line through a start, the distances along `way` between which it is inside."""
        reach = float(np.linalg.norm(self.high - self.low) + np.linalg.norm(starts[:, 0] - self.low)) + 1
        numbers, shares, entering = self.crossings(starts - reach * way[:, None], starts + reach * way[:, None])
        spans: list[list[tuple[float, float]]] = [[] for _ in range(starts.shape[1])]
        entered: dict[int, float] = {}
        for index in np.argsort(shares):
            line = int(numbers[index])
            distance = float(2 * shares[index] - 1) * reach
            if entering[index]:
                entered.setdefault(line, distance)
            elif line in entered:
                spans[line].append((entered.pop(line), distance))
        return spans

    def is_entered_by(self, other: "Surface", pose: Array) -> bool:
        """Whether an edge of the other, moved by the matrix `pose`, passes into this or lies in it."""
        points = pose[:3, :3] @ other.points + pose[:3, 3:]
        low = points.min(axis=1)
        high = points.max(axis=1)
        if (low > self.high).any() or (high < self.low).any():
            return False
        if len(self.crossings(*(points.take(ends, axis=1) for ends in other.edges))[0]):
            return True
        return bool((low >= self.low).all() and (high <= self.high).all()) and self.holds(points[:, 0])


class Facets:
    """A part's mesh, and copies of it that lie just within its true surface or just outside it.

    A facet cuts the corner of a round face, so a shaft and its bore cross as meshes though they only touch. Each copy
    is moved by the sag of its own facets as well, which is found from how the normals turn along them.
    """

    def __init__(self, mesh: Mesh) -> None:
        self._mesh = mesh
        _, first, welded = np.unique(mesh.points.round(5) + 0.0, axis=0, return_index=True, return_inverse=True)
        self._welded = welded.reshape(-1)
        triangles = self._welded[mesh.triangles]
        ends = np.sort(triangles[:, [[0, 1], [1, 2], [2, 0]]].reshape(-1, 2), axis=1)
        edges = np.array(np.divmod(np.unique(ends[:, 0] * len(first) + ends[:, 1]), len(first)))
        self.drawn = Surface(np.ascontiguousarray(mesh.points[first].T), triangles, edges)
        self._offsets: dict[float, Surface] = {}

    def _sag(self, sign: float) -> Array:
        """At each point: of bulging facets if `sign` is positive, else of hollow ones."""
        mesh = self._mesh
        points = mesh.points[mesh.triangles]
        normals = mesh.normals[mesh.triangles]
        turning = ((np.roll(points, 1, axis=1) - points) * (np.roll(normals, 1, axis=1) - normals)).sum(axis=2)
        sag = np.zeros(len(mesh.points))
        np.maximum.at(sag, mesh.triangles, (sign * turning / 8).max(axis=1, keepdims=True))
        # The normal at a face's edge is that of one facet, so its neighbours know better.
        np.maximum.at(sag, mesh.triangles, sag[mesh.triangles].max(axis=1, keepdims=True))
        return _SAG_MARGIN * sag

    @cached_property
    def _yielding(self) -> Array:
        """For each corner, from the push of the faces that meet there to the move that suits them all."""
        normals = self._mesh.normals
        matrices = np.tile(_STIFFNESS * np.eye(3), (self.drawn.points.shape[1], 1, 1))
        np.add.at(matrices, self._welded, normals[:, :, None] * normals[:, None])
        return np.linalg.inv(matrices)

    def offset(self, distance: float) -> Surface:
        """At least that far outside the true surface, or inside it if the distance is negative."""
        if distance not in self._offsets:
            sign = float(np.sign(distance))
            pushes = np.zeros((self.drawn.points.shape[1], 3))
            np.add.at(pushes, self._welded, self._mesh.normals * (distance + sign * self._sag(sign))[:, None])
            moves = np.einsum("nij,nj->in", self._yielding, pushes)
            self._offsets[distance] = Surface(self.drawn.points + moves, self.drawn.triangles, self.drawn.edges)
        return self._offsets[distance]

    @cached_property
    def thickness(self) -> float:
        """That of a sheet with its volume and area."""
        a, b, c = self.drawn.corners
        normals = _cross(b - a, c - a)
        return float(2 / 3 * (a * normals).sum() / np.linalg.norm(normals, axis=0).sum())
