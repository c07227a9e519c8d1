"""A solid's surface as triangles in arrays. Only `triangulated` and `mesh_of` load the CAD kernel."""

# pyright: reportAttributeAccessIssue=false
# OCP ships no type stubs.

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ..space import Placement

if TYPE_CHECKING:
    from cadquery import Shape as Solid

_GREATEST_SAG = 0.2  # mm between a chord and its arc
_SAG_PER_WALL = 1 / 75  # keeps the volume of even the thinnest tube within 2 %
_THIN_WALL = 2.5  # below which that sag gives a spring tens of thousands of triangles,
_FINE_SAG = 0.1  # so this one is tried first
_VOLUME_ERROR = 0.01  # that it may leave
_ANGLE = 0.6  # the mesher halves it, which gives a small hole 21 sides


def axes_of(placement: Placement) -> np.ndarray:
    """Rows of local vectors, multiplied by this, are in the parent's axes."""
    return np.array([placement.x, placement.y, placement.z], float)


def unit(vectors: np.ndarray) -> np.ndarray:
    return vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-30)


def area_normals(corners: np.ndarray) -> np.ndarray:
    return np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])


def triangulated(solid: "Solid", sag: float, angle: float, *, skip_failed: bool = False) -> tuple[np.ndarray, ...]:
    """The points, the triangles between them (anticlockwise from outside), and the number of each one's face."""
    from OCP.BRep import BRep_Tool
    from OCP.BRepMesh import BRepMesh_IncrementalMesh
    from OCP.TopAbs import TopAbs_REVERSED
    from OCP.TopLoc import TopLoc_Location

    # The kernel keeps triangles inside a solid and then measures those, so the caller's solid is left without any.
    solid = solid.copy()
    BRepMesh_IncrementalMesh(solid.wrapped, sag, isRelative=False, theAngDeflection=angle, isInParallel=False)
    points = []
    triangles = []
    faces = []
    for number, face in enumerate(solid.Faces()):
        location = TopLoc_Location()
        patch = BRep_Tool.Triangulation_s(face.wrapped, location)
        if patch is None:
            if skip_failed:
                continue
            raise ValueError(f"a {face.geomType().lower()} face at {face.Center().toTuple()} cannot be meshed")
        nodes = map(patch.Node, range(1, patch.NbNodes() + 1))
        if not location.IsIdentity():
            move = location.Transformation()
            nodes = (node.Transformed(move) for node in nodes)
        corners = np.array([patch.Triangle(index + 1).Get() for index in range(patch.NbTriangles())]) + len(points) - 1
        triangles.append(corners[:, ::-1] if face.wrapped.Orientation() == TopAbs_REVERSED else corners)
        points += [node.Coord() for node in nodes]
        faces += [number] * len(corners)
    return np.array(points), np.concatenate(triangles), np.array(faces)


@dataclass(frozen=True, eq=False)
class Mesh:
    """Each face of the solid has its own points, so normals are smooth within a face and break at its edges."""

    points: np.ndarray
    normals: np.ndarray  # at the points
    triangles: np.ndarray  # indices of points, anticlockwise from outside


def _true_to_volume(solid: "Solid") -> tuple[np.ndarray, ...]:
    """Its points and triangles."""
    volume = sum(body.Volume() for body in solid.Solids())
    wall = 2 * volume / solid.Area()
    sag = min(_GREATEST_SAG, wall * _SAG_PER_WALL)
    if wall < _THIN_WALL:
        points, triangles, _ = triangulated(solid, _FINE_SAG, _ANGLE)
        if abs(np.linalg.det(points[triangles]).sum() / 6 / volume - 1) < _VOLUME_ERROR:
            return points, triangles
    return triangulated(solid, sag, _ANGLE)[:2]


def mesh_of(solid: "Solid") -> Mesh:
    points, triangles = _true_to_volume(solid)
    corners = points[triangles]
    sides = np.roll(corners, -1, axis=1) - corners
    proper = np.linalg.norm(sides, axis=2).min(axis=1) > 1e-7  # the tip of a cone gives triangles with two corners
    triangles = triangles[proper]
    corners = corners[proper]
    sides = unit(sides[proper])
    # Weighted by angle, a normal does not depend on how the mesher happened to split a strip.
    angles = np.arccos(np.clip(-(sides * np.roll(sides, 1, axis=1)).sum(axis=2), -1, 1))
    normals = np.zeros_like(points)
    np.add.at(normals, triangles, unit(area_normals(corners))[:, None] * angles[..., None])
    normals[~normals.any(axis=1)] = (0, 0, 1)
    return Mesh(points, unit(normals), triangles)
