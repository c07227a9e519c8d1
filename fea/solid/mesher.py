"""Meshes a solid with netgen, finer at fillets, holes and the ends of keyseats, and checks the elements."""

# pyright: reportAttributeAccessIssue=false
# netgen's stubs leave out much of what it has.

import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...parts.geometry.triangles import axes_of
from ..errors import ModelError
from ..loaded import Array, Body, within
from .tets import EDGES, TetMesh

SHARP_MARGIN = 0.5  # of the thinner metal at a sharp inside corner
LEAST_JACOBIAN = 0.05
MOST_POOR = 0.1
_ROUND = 0.6  # the element size on a curved face, over its radius: about ten elements to a circle
_SMALL = 0.15  # of the largest element: a radius under this gets up to half as many, until it proves to matter
_MOST_ALONG = 48  # elements along a fillet, which would otherwise use up the whole mesh
_TRIES = (1.0, 0.85, 1.12, 0.7, 0.55)  # netgen can fail at one size and not at the next
_FROM_NETGEN = [0, 2, 1, 3, 5, 7, 4, 6, 9, 8]  # its elements are inside out, with their edges in another order


@dataclass(frozen=True, eq=False)
class Geometry:
    brep: bytes
    largest: float  # element size
    curved: Array  # for each curved face: its centre, its least radius, and its length the other way
    corners: Array  # points along the sharp inside corners, each with its margin
    tubes: tuple[Body, ...]


def mesh_of(geometry: Geometry, spots: Array, scale: float = 1.0) -> TetMesh:
    """`spots` are rows of a point and the element size there. `scale` multiplies the largest size."""
    from netgen.meshing import NgException

    fault = ""
    for factor in _TRIES:
        try:
            mesh = _rounded(_attempt(geometry, spots, scale * factor, factor), geometry.tubes).untangled(LEAST_JACOBIAN)
        except NgException as error:
            fault = f"netgen says: {error}"
            continue
        quality = mesh.quality()
        if quality.jacobian >= LEAST_JACOBIAN and quality.poor <= MOST_POOR:
            return mesh
        fault = f"its least Jacobian ratio is {quality.jacobian:.2f}, and {quality.poor:.0%} of it is slivers"
    raise ModelError(f"no sound mesh was found at any of {len(_TRIES)} sizes; {fault}")


def _attempt(geometry: Geometry, spots: Array, scale: float, curved_scale: float) -> TetMesh:
    from netgen.meshing import MeshingParameters
    from netgen.occ import OCCGeometry

    solid = _read(geometry.brep)
    for face in solid.faces:
        centre = face.center
        same = np.linalg.norm(geometry.curved[:, :3] - (centre.x, centre.y, centre.z), axis=1) < 1e-3
        if same.any():
            radius, length = geometry.curved[same, 3:].T
            rounding = np.clip(_SMALL * geometry.largest / radius, 1, 2) * _ROUND
            face.maxh = curved_scale * float(np.maximum(rounding * radius, length / _MOST_ALONG).min())
    settings = MeshingParameters(
        maxh=scale * geometry.largest,
        grading=0.7,
        curvaturesafety=0.01,
        segmentsperedge=0.2,
        optsteps2d=2,
        optsteps3d=2,
    )
    for x, y, z, size in spots.tolist():
        settings.RestrictH(x, y, z, curved_scale * size)
    mesh = OCCGeometry(solid).GenerateMesh(settings, closeedgefac=None)
    if not mesh.ne:
        raise ModelError("netgen made no elements")
    mesh.SecondOrder()
    tets = mesh.Elements3D().NumPy()["nodes"][:, _FROM_NETGEN].astype(np.intp)
    used, tets = np.unique(tets, return_inverse=True)
    return TetMesh(np.array(mesh.Coordinates())[used - 1], tets.reshape(-1, 10))


def _rounded(mesh: TetMesh, tubes: tuple[Body, ...]) -> TetMesh:
    """netgen curves only the edges on a face. In a thin tube, those through the wall must curve with them."""
    nodes = mesh.nodes.copy()
    middles, first = np.unique(mesh.tets[:, 4:], return_index=True)
    ends = mesh.tets[:, EDGES].reshape(-1, 2)[first]
    buried = ~np.isin(middles, mesh.sides)
    for tube in tubes:
        inside = buried & tube.holds(nodes, 1e-3)[ends].all(axis=1)
        local = within(tube.placement, nodes)
        points = local[middles[inside]]
        radii = np.hypot(local[:, 1], local[:, 2])
        points[:, 1:] *= (radii[ends[inside]].mean(axis=1) / radii[middles[inside]])[:, None]
        nodes[middles[inside]] = points @ axes_of(tube.placement) + tube.placement.origin
    return TetMesh(nodes, mesh.tets)


def _read(brep: bytes) -> Any:
    from netgen.occ import OCCGeometry

    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "part.brep")
        path.write_bytes(brep)
        return OCCGeometry(str(path)).shape
