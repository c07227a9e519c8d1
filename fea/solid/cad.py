"""What the mesher needs from a part's solid: its faces with an element size for each, and its sharp inside corners."""

# pyright: reportAttributeAccessIssue=false
# OCP ships no type stubs.

import io
import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import cadquery as cq
import numpy as np
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepClass3d import BRepClass3d_SolidClassifier
from OCP.TopAbs import TopAbs_IN

from ...parts.families import Shape, Turned, Weldment
from ..errors import ModelError
from ..loaded import Array, Body
from .mesher import SHARP_MARGIN, Geometry

_FACETS = 700  # squares of the largest element size would cover the part,
_BLOCKS = 350  # or so many cubes would fill it, whichever gives the larger size
_FLATTEST = 12.0  # an element is at most so many times as wide as the metal is thick
_SHARP = math.cos(math.radians(20))


def geometry_of(shape: Shape, bodies: tuple[Body, ...]) -> Geometry:
    solid = _without_chamfers(shape).solid()
    if len(solid.Solids()) != 1:
        raise ModelError(f"its model is {len(solid.Solids())} separate solids")
    file = io.BytesIO()
    faces = solid.Faces()
    solid.exportBrep(file)
    largest = max(math.sqrt(solid.Area() / _FACETS), (shape.volume / _BLOCKS) ** (1 / 3))
    largest = min(largest, _FLATTEST * min(body.gauge for body in bodies))
    curved = [(*face.Center().toTuple(), *radii) for face in faces if (radii := _radii(face))]
    corners = np.vstack([np.empty((0, 4)), *_sharp_corners(solid, faces, bodies)])
    return Geometry(
        file.getvalue(),
        largest,
        np.array(curved).reshape(-1, 5),
        corners,
        tuple(body for body in bodies if body.is_tube),
    )


def _without_chamfers(shape: Shape) -> Shape:
    """They carry nothing, and would need slivers of elements."""
    if isinstance(shape, Weldment):
        return replace(
            shape, members=tuple(replace(each, shape=_without_chamfers(each.shape)) for each in shape.members)
        )
    if isinstance(shape, Turned):
        steps, bores = (tuple(replace(step, chamfer=0.0) for step in each) for each in (shape.steps, shape.bores))
        return replace(shape, steps=steps, bores=bores)
    return shape


def _radii(face: cq.Face) -> tuple[float, float] | None:
    """A curved face's least radius, and its length the other way."""
    surface = BRepAdaptor_Surface(face.wrapped)
    kind = face.geomType()
    if kind == "TORUS":
        return surface.Torus().MinorRadius(), math.tau * surface.Torus().MajorRadius()
    if kind == "CYLINDER":
        return surface.Cylinder().Radius(), surface.LastVParameter() - surface.FirstVParameter()
    if kind == "REVOLUTION":
        arcs = sorted(edge.radius() for edge in face.Edges() if edge.geomType() == "CIRCLE")
        return (arcs[0], math.tau * arcs[-1]) if arcs else None
    return None


def _sharp_corners(solid: cq.Shape, faces: list[cq.Face], bodies: tuple[Body, ...]) -> Iterator[Array]:
    """Points along each, with the distance within which its stress is singular."""
    beside: dict[cq.Edge, list[cq.Face]] = defaultdict(list)
    for face in faces:
        for edge in face.Edges():
            beside[edge].append(face)
    classifier = BRepClass3d_SolidClassifier(solid.wrapped)
    for edge, pair in beside.items():
        if len(pair) < 2 or edge.Length() < 1e-6:
            continue
        middle = edge.positionAt(0.37)
        first, second = (face.normalAt(middle) for face in pair[:2])
        if first.dot(second) > _SHARP:
            continue
        # From an inside corner this leads under the second face; from an outside one, into the air.
        classifier.Perform((middle + (first - second).normalized() * 0.02).toPnt(), 1e-6)
        if len(pair) > 2 or classifier.State() == TopAbs_IN:
            near = [body.gauge for body in bodies if body.holds(np.array([middle.toTuple()]), 0.05)[0]]
            margin = SHARP_MARGIN * min(near or [body.gauge for body in bodies])
            shares = np.linspace(0, 1, math.ceil(2 * edge.Length() / margin) + 1).tolist()
            yield np.array([(*point.toTuple(), margin) for point in edge.positions(shares)])
