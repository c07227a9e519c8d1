"""Measures a solid for the lint, from the kernel's own vertices and curves."""

# pyright: reportAttributeAccessIssue=false
# OCP ships no type stubs.

import cadquery as cq
import numpy as np
from OCP.BRepAdaptor import BRepAdaptor_Curve, BRepAdaptor_Surface
from OCP.GeomAbs import GeomAbs_CurveType, GeomAbs_SurfaceType

from ...parts import Placement, Vec3
from ...parts.geometry.triangles import axes_of
from ..paper import Array

_TOLERANCE = 0.03  # a hole's cutter overruns its face by a hundredth
_FACETED = 4e-4  # of a radius: outlines find their extremes at steps of 3°
# The columns of a landmark.
_POINT = slice(0, 3)
_AXIS = slice(3, 6)
_RADIUS = 6
_IS_FIXED = 7  # whether the point is fixed along the axis


class Gauge:
    """Where a solid has a corner, the centre of a circle or the crown of one, and which radii it has."""

    def __init__(self, solid: cq.Shape) -> None:
        rows: list[tuple[float, ...]] = [(*vertex.toTuple(), 0.0, 0.0, 0.0, 0.0, 1.0) for vertex in solid.Vertices()]
        for edge in solid.Edges():
            curve = BRepAdaptor_Curve(edge.wrapped)
            if curve.GetType() == GeomAbs_CurveType.GeomAbs_Circle:
                circle = curve.Circle()
                rows.append((*circle.Location().Coord(), *circle.Axis().Direction().Coord(), circle.Radius(), 1.0))
        fillets = []
        for face in solid.Faces():
            surface = BRepAdaptor_Surface(face.wrapped)
            if surface.GetType() == GeomAbs_SurfaceType.GeomAbs_Torus:
                fillets.append(surface.Torus().MinorRadius())
            elif surface.GetType() == GeomAbs_SurfaceType.GeomAbs_Cylinder:  # a cross hole has no circular edge
                bore = surface.Cylinder()
                rows.append((*bore.Location().Coord(), *bore.Axis().Direction().Coord(), bore.Radius(), 0.0))
        self._rows: Array = np.array(rows)
        self._radii = {*fillets, *(row[_RADIUS] for row in rows)}

    def include(self, other: "Gauge", placement: Placement) -> None:
        """Adds a member, whose corners may be lost where a weldment is fused flush."""
        turn = axes_of(placement)
        rows = other._rows
        placed = np.column_stack((rows[:, _POINT] @ turn + placement.origin, rows[:, _AXIS] @ turn, rows[:, _RADIUS:]))
        self._rows = np.vstack((self._rows, placed))
        self._radii |= other._radii

    def has_radius(self, radius: float) -> bool:
        return any(abs(each - radius) < _TOLERANCE / 2 for each in self._radii)

    def has_landmark(self, point: Vec3, direction: Vec3) -> bool:
        """Whether something measurable lies as far along a direction as the point does."""
        offsets = abs((self._rows[:, _POINT] - point) @ direction)
        slants = self._rows[:, _AXIS] @ direction
        reach = self._rows[:, _RADIUS] * np.sqrt(np.maximum(1 - slants**2, 0))
        is_there = np.minimum(offsets, abs(offsets - reach)) < _TOLERANCE + _FACETED * reach
        return bool((is_there & ((self._rows[:, _IS_FIXED] > 0) | (abs(slants) < 1e-6))).any())
