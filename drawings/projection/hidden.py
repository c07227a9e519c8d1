"""Hidden-line removal on meshes, which also tells which body is in sight at a point.

A triangle hides the stretch of an edge that lies inside its three sides and behind its plane. Each of those four
conditions is linear along the edge, so the stretch is found exactly, for many pairs at once. Arrays keep their
long dimension last, which numpy works through several times faster.
"""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..paper import Array, Box, Camera
from .mesh import DEFLECTION, Indices, ViewMesh

_BEHIND = 2.5 * DEFLECTION  # an edge that stays so near a facet may well lie on the true surface
_ON_SIDE = 1e-4
_ROUNDING = 2e-3  # of bounds kept in single precision
_LEAF = 40_000  # pairs of boxes that are compared outright
_BATCH = 30_000  # pairs that are worked out together
_LARGE = 400  # so many of the largest facets are tried first, since they hide most


class Stretches(NamedTuple):
    lines: Array  # (count, 2 ends, 2)
    arcs: Array  # (count, 5): the centre's x and y, the radius, the first angle and the sweep


class Scene:
    """A mesh as a camera sees it, in the part's millimetres: X to the right, Y up and Z towards the viewer."""

    def __init__(self, mesh: ViewMesh, camera: Camera, window: Box | None = None) -> None:
        self.mesh = mesh
        self.window = window
        self._turn = np.array([camera.right, camera.up, camera.toward])
        # Most long edges run along the part's axes, so bounds taken across those are tight.
        across = [(-y, x, 0.0) for x, y in self._turn[:2].T.tolist() if min(abs(x), abs(y)) > 1e-6]
        self._axes = np.array([(1.0, 0, 0), (0, 1.0, 0), *across, (0, 0, 1.0)])
        facing = np.flatnonzero(mesh.facings @ self._turn[2] > 1e-6)
        corners = self._turned(mesh.triangles[facing])
        within = self._in_window(corners)
        self.corners = corners[..., within]
        facing = facing[within]
        self.owners = mesh.owners[facing]
        x, y, _ = self.corners
        dx = x[[1, 2, 0]] - x
        dy = y[[1, 2, 0]] - y
        self.areas = (dx[0] * dy[1] - dy[0] * dx[1]) / 2
        lengths = np.maximum(np.hypot(dx, dy), 1e-12)
        # What a triangle hides is on the positive side of its three sides and of its plane.
        self._sides = np.stack((-dy / lengths, dx / lengths, (dy * x - dx * y) / lengths + _ON_SIDE), axis=1)
        normals = self._turn @ mesh.facings[facing].T
        self._plane = np.vstack((-normals, (normals * self.corners[:, 0]).sum(axis=0)))
        self._low, self._high = self._bounds(self.corners)

    def in_sight(self, points: Array) -> tuple[Indices, Array]:
        """The owner of what is in sight at each point (x, y), or -1, and the Z of its surface there."""
        found = np.full(len(points), -1)
        nearest = np.full(len(points), -np.inf)
        xs, ys = points.T
        far = np.stack((xs, ys, np.full(len(points), -1e9)))[:, None]
        for point, facet in self._pairs(*self._bounds(far), np.arange(len(points)), np.arange(len(self.areas))):
            for a, b, c in self._sides:
                inside = a[facet] * xs[point] + b[facet] * ys[point] + c[facet] > 0
                point = point[inside]
                facet = facet[inside]
            a, b, c, d = self._plane[:, facet]
            depth = -(a * xs[point] + b * ys[point] + d) / c
            np.maximum.at(nearest, point, depth)
            front = depth >= nearest[point]
            found[point[front]] = self.owners[facet[front]]
        return found, nearest

    @cached_property
    def stretches(self) -> tuple[Stretches, Stretches]:
        """The edges that are in sight, and those that are hidden."""
        mesh = self.mesh
        left, right = (mesh.normals.reshape(-1, 3) @ self._turn[2]).reshape(-1, 2).T
        drawn = np.flatnonzero(mesh.sharp | ((left > 1e-6) != (right > 1e-6)))
        ends = self._turned(mesh.edges[drawn])
        keep = (np.hypot(*(ends[:2, 1] - ends[:2, 0])) > 1e-3) & self._in_window(ends)
        ends = ends[..., keep]
        drawn = drawn[keep]
        # Edge n runs from 2n to 2n + 1 on one number line, so that one sort merges the stretches of all.
        firsts = 2.0 * np.arange(len(drawn) + 1)
        between = np.column_stack((firsts - 1, firsts))
        on_far_side = firsts[:-1][np.maximum(left, right)[drawn] < -1e-6]
        seen = gaps(np.concatenate((between, np.column_stack((on_far_side, on_far_side + 1)))))
        bounds = self._bounds(ends)
        for facets in np.split(np.argsort(-self.areas, kind="stable"), [_LARGE]):
            pairs = self._pairs(*bounds, np.unique(seen.mean(axis=1) // 2).astype(int), facets)
            so_far = np.r_[-1.0, seen.ravel(), firsts[-1]].reshape(-1, 2)
            seen = gaps(np.concatenate([so_far, *(self._hidden(ends, *pair) for pair in pairs)]))
        flat = ends[:2].T
        circles = mesh.circles[drawn] @ self._turn.T
        return self._pieces(flat, circles, seen), self._pieces(flat, circles, gaps(np.concatenate((seen, between))))

    def _hidden(self, ends: Array, edge: Indices, facet: Indices) -> Array:
        """The stretches of the number line that facets hide of edges."""
        xs, ys, zs = ends.take(edge, axis=2)
        a, b, c, d = self._plane.take(facet, axis=1)
        depths = a * xs + b * ys + c * zs + d
        deepest = np.maximum(*depths)
        heights = [depths - np.where(deepest > 4 * _BEHIND, _ON_SIDE, _BEHIND)]
        heights += [a * xs + b * ys + c for a, b, c in self._sides.take(facet, axis=2)]
        possible = np.flatnonzero(np.logical_and.reduce([np.maximum(*each) > 0 for each in heights]))
        start, end = _positive_stretch([each.take(possible, axis=1) for each in heights])
        return (np.stack((start, end)) + 2 * edge[possible]).T[end > start]

    def _pieces(self, edges: Array, circles: Array, spans: Array) -> Stretches:
        index = (spans[:, 0] + 0.5).astype(int) // 2
        shares = spans - 2 * index[:, None]
        ends = edges[index]
        circles = circles[index]
        if self.window:
            xs, ys = ends.T
            left, bottom, right, top = self.window
            start, end = _positive_stretch([xs - left, right - xs, ys - bottom, top - ys])
            shares = np.column_stack((np.maximum(shares[:, 0], start), np.minimum(shares[:, 1], end)))
        lines = ends[:, :1] + shares[..., None] * (ends[:, 1:] - ends[:, :1])
        real = (shares[:, 1] - shares[:, 0]) * np.hypot(*(ends[:, 1] - ends[:, 0]).T) > 0.01
        is_arc = real & (abs(np.nan_to_num(circles[:, 1, 2])) > 1 - 1e-6)
        centres = circles[is_arc, 0, :2]
        spokes = lines[is_arc] - centres[:, None]
        first, last = np.arctan2(spokes[..., 1], spokes[..., 0]).T
        sweep = (last - first + np.pi) % (2 * np.pi) - np.pi
        radii = np.hypot(*(ends[is_arc, 0] - centres).T)
        arcs = np.column_stack((centres, radii, np.where(sweep > 0, first, last), abs(sweep)))
        return Stretches(lines[real & ~is_arc], arcs)

    def _turned(self, shapes: Array) -> Array:
        """From (count, corners, 3) in the part to (3, corners, count) in the view."""
        return (self._turn @ shapes.T.reshape(3, -1)).reshape(shapes.shape[::-1])

    def _bounds(self, shapes: Array) -> tuple[Array, Array]:
        along = (self._axes @ shapes.reshape(3, -1)).astype(np.float32).reshape(len(self._axes), *shapes.shape[1:])
        return along.min(axis=1) - np.float32(_ROUNDING), along.max(axis=1) + np.float32(_ROUNDING)

    def _in_window(self, shapes: Array) -> np.ndarray:
        if self.window is None:
            return np.ones(shapes.shape[2], bool)
        left, bottom = shapes[:2].min(axis=1)
        right, top = shapes[:2].max(axis=1)
        window = self.window
        return (right >= window.left) & (left <= window.right) & (top >= window.bottom) & (bottom <= window.top)

    def _pairs(self, low: Array, high: Array, boxes: Indices, facets: Indices) -> Iterator[tuple[Indices, Indices]]:
        """Batches of boxes and the facets that could hide them, found by halving the boxes again and again."""
        waiting = [(boxes, facets)] if len(boxes) else []
        found: list[tuple[Indices, Indices]] = []
        while waiting:
            boxes, facets = waiting.pop()
            own_low = low.take(boxes, axis=1)
            own_high = high.take(boxes, axis=1)
            own_low[-1] += _BEHIND
            own_high[-1] = np.inf
            their_low = self._low.take(facets, axis=1)
            their_high = self._high.take(facets, axis=1)
            near = (their_high >= own_low.min(axis=1)[:, None]) & (their_low <= own_high.max(axis=1)[:, None])
            near = np.flatnonzero(near.all(axis=0))
            if len(boxes) * len(near) > _LEAF and len(boxes) > 16:
                middles = own_low[:-1] + own_high[:-1]
                order = np.argsort(middles[np.ptp(middles, axis=1).argmax()], kind="stable")
                waiting += [(half, facets[near]) for half in np.array_split(boxes[order], 2)]
                continue
            meet = their_high.take(near, axis=1)[:, None] >= own_low[..., None]
            meet &= their_low.take(near, axis=1)[:, None] <= own_high[..., None]
            rows, columns = np.divmod(np.flatnonzero(meet.all(axis=0)), max(len(near), 1))
            found.append((boxes[rows], facets[near[columns]]))
            if not waiting or sum(len(rows) for rows, _ in found) > _BATCH:
                yield np.concatenate([rows for rows, _ in found]), np.concatenate([columns for _, columns in found])
                found = []


def _positive_stretch(functions: list[Array]) -> tuple[Array, Array]:
    """The part of 0..1 where linear functions, given at both ends, are all positive; it may end before it starts."""
    start = np.zeros(functions[0].shape[1])
    end = np.ones(functions[0].shape[1])
    for at_start, at_end in functions:
        zero = at_start / np.where(at_start == at_end, 1.0, at_start - at_end)
        start = np.where(at_start < 0, np.maximum(start, np.where(at_end < 0, 1.0, zero)), start)
        end = np.where(at_end < 0, np.minimum(end, zero), end)
    return start, end


def merged(spans: Array, gap: float) -> Array:
    """The union of spans of the number line, in order, with gaps up to `gap` closed."""
    if not len(spans):
        return spans
    starts = np.sort(spans[:, 0])
    ends = np.sort(spans[:, 1])
    breaks = np.flatnonzero(starts[1:] > ends[:-1] + gap)
    return np.column_stack((starts[np.append(0, breaks + 1)], ends[np.append(breaks, -1)]))


def gaps(spans: Array, least: float = 1e-7) -> Array:
    return merged(spans, least).ravel()[1:-1].reshape(-1, 2)
