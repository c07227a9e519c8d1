"""What holds a part against thrust along a shaft. Forces are in N, lengths in mm and stresses in MPa."""

import math

from ..constants import NEWTON, STEEL_DENSITY
from ..ranges import not_negative, positive
from ..result import formula
from ..sources import TIMOSHENKO

_SPRING_STEEL_MODULUS = 210e3
_MODULUS = ("E", _SPRING_STEEL_MODULUS, "MPa")
_RING_GRIP = 0.019  # the share of its groove's diameter by which a free ring is smaller (assumed)


@formula("p = 4F/π(D² − d²)", "Mean pressure on a ring-shaped face", force="F N", outer="D mm", inner="d mm")
def face_pressure(force: float, outer: float, inner: float) -> float:
    """On the wall of a groove or the flat of a shoulder.

    >>> round(face_pressure(10000, 30, 28.6))
    155
    """
    positive(face_height=outer - inner)
    return 4 * force / (math.pi * (outer**2 - inner**2))


@formula(
    "F = ψ·(π·E·s³/6)·ln(1 + 2b/d2)/h; h = max(0.3 + 0.002d, 0.05 + g); ψ = 0.0035d, at most 0.12 rad",
    "A flat ring twisted by a couple, as ring makers rate it; the lever h and the angle ψ are assumed",
    _MODULUS,
    shaft="d mm",
    groove="d2 mm",
    thickness="s mm",
    radial_width="b mm",
    corner="g mm",
)
def dishing_load(shaft: float, groove: float, thickness: float, radial_width: float, corner: float) -> float:
    """The thrust that turns a retaining ring into too steep a cone.

    `corner` is the chamfer or radius of the part that presses on it, which lengthens the lever.
    """
    positive(shaft_diameter=shaft, groove_diameter=groove, ring_thickness=thickness, ring_width=radial_width)
    not_negative(corner=corner)
    stiffness = math.pi * _SPRING_STEEL_MODULUS * thickness**3 / 6 * math.log(1 + 2 * radial_width / groove)
    return min(0.0035 * shaft, 0.12) * stiffness / max(0.3 + 0.002 * shaft, 0.05 + corner)


@formula(
    "ω = b·√(E·u/(24·ρ·R⁵)); R = (d2 + b)/2; u = 0.019·d2/2",
    "A tapered ring opened by its own inertia; its grip u is assumed",
    _MODULUS,
    ("ρ", STEEL_DENSITY, "kg/mm³"),
    groove="d2 mm",
    radial_width="b mm",
)
def lifting_speed(groove: float, radial_width: float) -> float:
    """The speed, rad/s, at which a retaining ring's own inertia opens it enough to let go of its groove.

    A tapered ring stays round under a uniform pressure q, and opens by ΔR/R² = 2qR²/EI, with I at its widest.
    Here q = ρ·s·b·ω²·R, as if it were that wide all round, which allows for its lugs.
    """
    positive(groove_diameter=groove, ring_width=radial_width)
    radius = (groove + radial_width) / 2
    opening = _RING_GRIP * groove / 2
    return radial_width * math.sqrt(_SPRING_STEEL_MODULUS * opening / (24 * STEEL_DENSITY / NEWTON * radius**5))


@formula(
    "σ = 3·F·D/(π·(D − h)·t²), across a diameter",
    "Statics of half the plate",
    force="F N",
    diameter="D mm",
    hole="h mm",
    thickness="t mm",
)
def end_plate_stress(force: float, diameter: float, hole: float, thickness: float) -> float:
    """A round plate held at its centre, with the force spread round its rim."""
    positive(plate_width=diameter - hole, plate_thickness=thickness)
    return 6 * force * diameter / 2 / (math.pi * (diameter - hole) * thickness**2)


@formula(
    "σ = 6·F·c/(π·t²·h·ln(D/h)), at the hole of a flat ring that is twisted inside out",
    TIMOSHENKO,
    force="F N",
    lever="c mm",
    diameter="D mm",
    hole="h mm",
    thickness="t mm",
)
def ring_twist_stress(force: float, lever: float, diameter: float, hole: float, thickness: float) -> float:
    """A washer that is pressed round one circle and held round another, `lever` from it.

    >>> round(ring_twist_stress(1000, 5, 30, 10, 4), 1)
    54.3
    """
    positive(hole=hole, plate_width=diameter - hole, plate_thickness=thickness)
    return 6 * force * lever / (math.pi * thickness**2 * hole * math.log(diameter / hole))
