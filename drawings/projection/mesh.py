"""A solid as triangles and edges in arrays, for hidden-line views."""

from collections.abc import Iterable
from typing import NamedTuple

import cadquery as cq
import numpy as np
from numpy.typing import NDArray

from ...parts import Placement
from ...parts.geometry.triangles import area_normals, axes_of, triangulated, unit
from ..paper import Array

Indices = NDArray[np.intp]

DEFLECTION = 0.1  # of a facet from its surface, at most
_TURN = 0.9  # radians; the mesher turns about half of this from one facet to the next
_SMOOTH = np.cos(np.radians(28))  # faces that meet more flatly than this may be tangent


class ViewMesh(NamedTuple):
    triangles: Array  # (count, 3 corners, 3), anticlockwise from outside
    facings: Array  # (count, 3): their normals
    owners: Indices  # a number for each triangle, such as that of its item
    edges: Array  # (count, 2 ends, 3)
    normals: Array  # (count, 2, 3): of the facets on each side of an edge
    sharp: NDArray[np.bool_]  # the others show only where they are the silhouette
    circles: Array  # (count, 2, 3): the centre and axis of the circle that an edge is a chord of, or NaN

    def placed(self, placement: Placement, owner: int) -> "ViewMesh":
        turn = axes_of(placement)
        origin = np.array(placement.origin)

        def turned(vectors: Array) -> Array:
            return (vectors.reshape(-1, 3) @ turn).reshape(vectors.shape)

        return ViewMesh(
            turned(self.triangles) + origin,
            turned(self.facings),
            np.full(len(self.triangles), owner),
            turned(self.edges) + origin,
            turned(self.normals),
            self.sharp,
            turned(self.circles) + np.array([origin, (0, 0, 0)]),
        )


def joined(meshes: Iterable[ViewMesh]) -> ViewMesh:
    return ViewMesh._make(np.concatenate(arrays) for arrays in zip(*meshes, strict=True))


def mesh_of(solid: cq.Shape) -> ViewMesh:
    points, corners, faces = triangulated(solid, DEFLECTION, _TURN, skip_failed=True)
    _, first, welded = np.unique(points.round(4) + 0.0, axis=0, return_index=True, return_inverse=True)
    points = points[first]
    corners = welded.reshape(-1)[corners]
    triangles = points[corners]
    normals = unit(area_normals(triangles))
    sides = np.sort(corners[:, [[0, 1], [1, 2], [2, 0]]].reshape(-1, 2), axis=1)
    keys = sides[:, 0] * len(points) + sides[:, 1]
    order = np.argsort(keys, kind="stable")
    _, first, uses = np.unique(keys[order], return_index=True, return_counts=True)
    ends = sides[order[first]]
    left = order[first] // 3
    right = order[first + uses - 1] // 3
    flatness = (normals[left] * normals[right]).sum(axis=1)
    sharp = (uses != 2) | ((faces[left] != faces[right]) & (flatness < _SMOOTH))
    planar = np.ones(faces.max() + 1, bool)
    planar[faces[left][(faces[left] == faces[right]) & (flatness < 1 - 1e-9)]] = False
    sharp |= planar[faces[left]] & planar[faces[right]] & (flatness < 1 - 1e-6)
    keep = sharp | (flatness < 1 - 1e-9)
    edges = points[ends[keep]]
    left = left[keep]
    right = right[keep]
    sharp = sharp[keep]
    curves = np.minimum(faces[left], faces[right]) * len(planar) + np.maximum(faces[left], faces[right])
    circles = _circles(edges, np.where(sharp, curves, -1))
    beside = np.stack((normals[left], normals[right]), axis=1)
    return ViewMesh(triangles, normals, np.zeros(len(triangles), int), edges, beside, sharp, circles)


def _circles(edges: Array, curves: Indices) -> Array:
    """Finds the chains of edges between two faces that lie on a circle, by trying that through three of their ends."""
    circles = np.full_like(edges, np.nan)
    order = np.argsort(curves, kind="stable")
    names, first, chain, counts = np.unique(curves[order], return_index=True, return_inverse=True, return_counts=True)
    ends = edges[order]
    a = ends[first, 0]
    b = ends[first, 1]
    farthest = np.linalg.norm(np.cross(ends - a[chain, None], (b - a)[chain, None]), axis=2)
    third = np.lexsort((-farthest.ravel(), np.repeat(chain, 2)))[2 * first]
    u = b - a
    v = ends.reshape(-1, 3)[third] - a
    axes = np.cross(u, v)
    squares = np.maximum((axes**2).sum(axis=1, keepdims=True), 1e-30)
    spokes = np.cross((u**2).sum(axis=1, keepdims=True) * v - (v**2).sum(axis=1, keepdims=True) * u, axes) / (
        2 * squares
    )
    centres = (a + spokes)[chain]
    axes = (axes / np.sqrt(squares))[chain]
    radii = np.linalg.norm(spokes, axis=1)[chain]
    offsets = ends - centres[:, None]
    errors = abs(np.linalg.norm(offsets, axis=2) - radii[:, None]) + abs((offsets * axes[:, None]).sum(axis=2))
    fits = (errors.max(axis=1) < 1e-4) & (np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1) < 0.6 * radii)
    is_circle = (np.logical_and.reduceat(fits, first) & (counts >= 3) & (names >= 0))[chain]
    circles[order[is_circle]] = np.stack((centres, axes), axis=1)[is_circle]
    return circles
