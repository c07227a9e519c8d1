"""Solids as triangles, for STL, GLB and pictures."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ...parts.geometry.triangles import area_normals, triangulated, unit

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


def mesh_of(solid: "Solid") -> Mesh:
    wall = 2 * sum(body.Volume() for body in solid.Solids()) / solid.Area()
    points, triangles, _ = triangulated(solid, min(_GREATEST_SAG, wall * _SAG_PER_WALL), _ANGLE)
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
