"""A mesh of ten-node tetrahedra, with its nodes in the order of Abaqus's C3D10 and VTK's quadratic tetrahedron."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..loaded import Array, Indices

EDGES = np.array([(0, 1), (1, 2), (2, 0), (0, 3), (1, 3), (2, 3)])
# Three corners, anticlockwise from outside, then the middle of the edge that leaves each.
_SIDES = np.array([(0, 2, 1, 6, 5, 4), (0, 1, 3, 4, 8, 7), (1, 2, 3, 5, 9, 8), (2, 0, 3, 6, 7, 9)])
_GAUSS = np.full((4, 4), (5 - 5**0.5) / 20) + np.eye(4) * 5**0.5 / 5
_NODES = np.vstack([np.eye(4), np.eye(4)[EDGES].mean(axis=1)])
_TRIANGLE_NODES = _NODES[[0, 1, 2, 4, 5, 6], :3]
# Dunavant's six-point rule on each quarter of a triangle, so that the edge of a patch is found within an element.
_RULE = ((0.445948490915965, 0.223381589678011), (0.091576213509771, 0.109951743655322))
FACETS = np.array([(0, 3, 5), (3, 1, 4), (5, 4, 2), (3, 4, 5)])  # the quarters of a six-node triangle
_SAMPLES = (np.vstack([a + (1 - 3 * a) * np.eye(3) for a, _ in _RULE]) @ _TRIANGLE_NODES[FACETS]).reshape(-1, 3)
_WEIGHTS = np.tile(np.repeat([weight for _, weight in _RULE], 3), 4) / 4


def _shapes(shares: Array, edges: Indices) -> tuple[Array, Array]:
    """Quadratic shape functions [point, node] and their slopes [point, node, axis], at barycentric points."""
    corners = shares.shape[1]
    first, second = edges.T
    values = np.hstack([shares * (2 * shares - 1), 4 * shares[:, first] * shares[:, second]])
    unit = np.eye(corners)
    middles = 4 * (shares[:, second, None] * unit[first] + shares[:, first, None] * unit[second])
    slopes = np.concatenate([(4 * shares - 1)[:, :, None] * unit, middles], axis=1)
    return values, slopes[..., 1:] - slopes[..., :1]


_GAUSS_SHAPES, _GAUSS_SLOPES = _shapes(_GAUSS, EDGES)


def _determinants(matrices: Array) -> Array:
    return (matrices[..., 0, :] * np.cross(matrices[..., 1, :], matrices[..., 2, :])).sum(axis=-1)


class SurfacePoints(NamedTuple):
    """Integration points on every outside triangle: [side, sample, ...]."""

    points: Array
    normals: Array
    areas: Array
    shapes: Array  # [sample, 6]: how a force at each is shared among its triangle's nodes


class Quality(NamedTuple):
    jacobian: float  # the least ratio of an element's smallest Jacobian to its largest; 1 if no edge is curved
    poor: float  # the share of the volume in elements whose shape measure is under 0.1; it is 1 for a regular one


@dataclass(frozen=True, eq=False)
class TetMesh:
    nodes: Array  # the corners come first
    tets: Indices

    @property
    def unknowns(self) -> int:
        return self.nodes.size

    @property
    def corners(self) -> int:
        return int(self.tets[:, :4].max()) + 1

    @cached_property
    def outside(self) -> Indices:
        """The outside triangles, each as four times its element, plus which side of it."""
        sides = self.tets[:, _SIDES].reshape(-1, 6)
        # Two mid-side nodes name a triangle.
        middles = np.sort(sides[:, 3:], axis=1)
        _, first, count = np.unique(
            middles[:, 0] * len(self.nodes) + middles[:, 1], return_index=True, return_counts=True
        )
        return first[count == 1]

    @cached_property
    def sides(self) -> Indices:
        return self.tets[:, _SIDES].reshape(-1, 6)[self.outside]

    @cached_property
    def skin(self) -> SurfacePoints:
        values, slopes = _shapes(_SAMPLES, EDGES[:3])
        corners = self.nodes[self.sides]
        across = np.cross(slopes[..., 0] @ corners, slopes[..., 1] @ corners)
        twice = np.linalg.norm(across, axis=2)
        return SurfacePoints(values @ corners, across / twice[..., None], twice / 2 * _WEIGHTS, values)

    def _jacobians(self, shares: Array) -> Array:
        """[tet, point, along the element, along the part]."""
        return np.tensordot(self.nodes[self.tets], _shapes(shares, EDGES)[1], (1, 1)).transpose(0, 2, 3, 1)

    @cached_property
    def volumes(self) -> Array:
        """[tet, Gauss point]."""
        return _determinants(self._jacobians(_GAUSS)) / 24

    @property
    def centres(self) -> Array:
        return self.gauss_points.mean(axis=1)

    @property
    def gauss_points(self) -> Array:
        return self.at_gauss_points(self.nodes)

    def at_gauss_points(self, values: Array) -> Array:
        """[tet, Gauss point, component], from [node, component]."""
        return _GAUSS_SHAPES @ values[self.tets]

    def nodal_forces(self, per_volume: Array) -> Array:
        """From a body force at each Gauss point."""
        forces = np.zeros_like(self.nodes)
        np.add.at(forces, self.tets, _GAUSS_SHAPES.T @ (per_volume * self.volumes[..., None]))
        return forces

    def strains(self, moves: Array) -> Array:
        """[tet, Gauss point, 3, 3]."""
        slopes = _GAUSS_SLOPES.transpose(0, 2, 1) @ moves[self.tets][:, None]
        gradient = np.linalg.solve(self._jacobians(_GAUSS), slopes)
        return (gradient + gradient.swapaxes(2, 3)) / 2

    def surface_strains(self, moves: Array) -> tuple[Array, Array]:
        """At each node of each outside triangle: the strain in its plane, and the projection onto that plane."""
        slopes = _shapes(_TRIANGLE_NODES, EDGES[:3])[1].transpose(0, 2, 1)
        tangents, stretches = (slopes @ each[self.sides][:, None] for each in (self.nodes, moves))
        duals = np.linalg.solve(tangents @ tangents.swapaxes(2, 3), tangents).swapaxes(2, 3)
        planes = duals @ tangents
        gradient = duals @ stretches @ planes
        return (gradient + gradient.swapaxes(2, 3)) / 2, planes

    def at_nodes(self, values: Array) -> Array:
        """Values at the Gauss points, carried out to each element's nodes and averaged by the elements' volumes."""
        weights = self.volumes.sum(axis=1)
        total = np.zeros((len(self.nodes), values.shape[2]))
        np.add.at(total, self.tets, _NODES @ np.linalg.inv(_GAUSS) @ values * weights[:, None, None])
        return total / np.bincount(self.tets.ravel(), weights.repeat(10))[:, None]

    def _jacobian_ratios(self) -> Array:
        determinants = _determinants(self._jacobians(np.vstack([_NODES, _GAUSS])))
        return determinants.min(axis=1) / np.abs(determinants).max(axis=1)

    def untangled(self, least_ratio: float) -> "TetMesh":
        """Where curving has all but folded an element, its mid-side nodes go back towards straight edges."""
        mesh = self
        for _ in range(12):
            folded = mesh.tets[mesh._jacobian_ratios() < least_ratio]
            if not len(folded):
                break
            nodes = mesh.nodes.copy()
            nodes[folded[:, 4:]] = (nodes[folded[:, 4:]] + nodes[folded[:, EDGES]].mean(axis=2)) / 2
            mesh = replace(mesh, nodes=nodes)
        return mesh

    def _edge_lengths(self) -> Array:
        ends = self.nodes[self.tets[:, EDGES]]
        return np.linalg.norm(ends[:, :, 0] - ends[:, :, 1], axis=2)

    def sizes(self) -> Array:
        """The mean length of the edges of the elements round each node."""
        lengths = self._edge_lengths().mean(axis=1).repeat(10)
        return np.bincount(self.tets.ravel(), lengths) / np.bincount(self.tets.ravel())

    def quality(self) -> Quality:
        volumes = self.volumes.sum(axis=1)
        shape = 72**0.5 * volumes / (self._edge_lengths() ** 2).mean(axis=1) ** 1.5
        return Quality(float(self._jacobian_ratios().min()), float(volumes[shape < 0.1].sum() / volumes.sum()))
