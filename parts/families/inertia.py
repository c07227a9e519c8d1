"""Moments of inertia about the axis, in kg·mm², from the parts' own dimensions."""

import math

from .plate import Plate
from .turned import Turned


def ring_inertia(density: float, outer: float, inner: float, length: float) -> float:
    """`outer` and `inner` are diameters."""
    return math.pi * density * length * (outer**4 - inner**4) / 32


def turned_inertia(shape: Turned) -> float:
    """2πρ∬r³ dA over its half section. Keyways and cross holes lie too near the axis to count."""
    points = shape.profile.points
    edges = zip(points, points[1:] + points[:1], strict=True)
    moment = sum((x1 - x0) * (a**4 + a**3 * b + (a * b) ** 2 + a * b**3 + b**4) for (x0, a), (x1, b) in edges) / 20
    return math.tau * shape.material.density * abs(moment)


def disc_inertia(disc: Plate) -> float:
    """Of a round plate that is centred on its origin, less its holes."""
    density = disc.material.density
    holes = sum(hole.volume * (hole.diameter**2 / 8 + hole.at[0] ** 2 + hole.at[1] ** 2) for hole in disc.holes)
    return ring_inertia(density, disc.bounds.size[0], 0.0, disc.thickness) - density * holes
