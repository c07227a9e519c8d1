"""Solids as triangles, for STL, GLB and pictures."""

# The kernel is compiled and has no type stubs.
# pyright: reportAttributeAccessIssue=false

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ...parts.space import Placement

if TYPE_CHECKING:
    from cadquery import Shape as Solid

_GREATEST_SAG = 0.2  # mm between a chord and its arc
_SAG_PER_WALL = 1 / 75  # keeps the volume of even the thinnest tube within 2 %
_ANGLE = 0.6  # the mesher halves it, which gives a small hole 21 sides
_STL_RECORD = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])


@dataclass(frozen=True, eq=False)
class Mesh:
    """Each face of the solid has its own points, so normals are smooth within a face and break at its edges."""

    points: np.ndarray
    normals: np.ndarray  # at the points
    triangles: np.ndarray  # indices of points, anticlockwise from outside


def axes_of(placement: Placement) -> np.ndarray:
    """Rows of local vectors, multiplied by this, are in the parent's axes."""
    return np.array([placement.x, placement.y, placement.z], float)


def unit(vectors: np.ndarray) -> np.ndarray:
    return vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-30)


def area_normals(corners: np.ndarray) -> np.ndarray:
    return np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])


def mesh_of(solid: "Solid") -> Mesh:
    from OCP.BRep import BRep_Tool
    from OCP.BRepMesh import BRepMesh_IncrementalMesh
    from OCP.TopAbs import TopAbs_REVERSED
    from OCP.TopLoc import TopLoc_Location

    # The kernel keeps triangles inside a solid and then measures those, so the caller's solid is left without any.
    solid = solid.copy()
    wall = 2 * sum(body.Volume() for body in solid.Solids()) / solid.Area()
    BRepMesh_IncrementalMesh(solid.wrapped, min(_GREATEST_SAG, wall * _SAG_PER_WALL), False, _ANGLE, False)
    points = []
    triangles = []
    count = 0
    for face in solid.Faces():
        location = TopLoc_Location()
        patch = BRep_Tool.Triangulation_s(face.wrapped, location)
        if patch is None:
            raise ValueError(f"a {face.geomType().lower()} face at {face.Center().toTuple()} cannot be meshed")
        nodes = [patch.Node(index + 1) for index in range(patch.NbNodes())]
        if not location.IsIdentity():
            move = location.Transformation()
            nodes = [node.Transformed(move) for node in nodes]
        points += [node.Coord() for node in nodes]
        corners = np.array([patch.Triangle(index + 1).Get() for index in range(patch.NbTriangles())]) + count - 1
        triangles.append(corners[:, ::-1] if face.wrapped.Orientation() == TopAbs_REVERSED else corners)
        count += len(nodes)
    return _with_normals(np.array(points), np.concatenate(triangles))


def _with_normals(points: np.ndarray, triangles: np.ndarray) -> Mesh:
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


def stl_bytes(name: str, mesh: Mesh) -> bytes:
    """Binary STL in mm."""
    # Faces must agree on a shared point to the last bit, and near zero single precision keeps arithmetic noise.
    corners = (mesh.points.round(7) + 0.0)[mesh.triangles]
    records = np.zeros(len(corners), _STL_RECORD)
    records["corners"] = corners
    records["normal"] = unit(area_normals(corners))
    header = f"rigforge {name}, mm".encode()[:80].ljust(80)
    return header + len(records).to_bytes(4, "little") + records.tobytes()
