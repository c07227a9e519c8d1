"""Flat bars and lugs. Forces are in N, moments in N·mm, lengths in mm and stresses in MPa."""

import math
from typing import NamedTuple

from ..constants import SHEAR_YIELD_RATIO
from ..elements.bolts import plate_bearing, tear_out
from ..ranges import positive, within
from ..record import Method
from ..sources import ROARK, SHIGLEY

BAR = Method("σ′ = √(σ² + 3τ²); σ = P/bt + 6M1/tb² + 6M2/bt²; τ = T·(3 + 1.8t/b)/bt² + 1.5V/bt", SHIGLEY)
TORSION_CONSTANT = Method("J = b·t³·(1/3 − 0.21·(t/b)·(1 − t⁴/12b⁴))", ROARK)
CURVED = Method("Ki = (rn − ri)·h/(6·e·ri); rn = h/ln(ro/ri); e = rc − rn", SHIGLEY)
LUG = Method("net section σ = F/((w − dh)·t); tear-out τ = F/(2t·(e − dh/2)); bearing σ = F/(d·t)", SHIGLEY)
SIDEWAYS = Method("Pcr = 4.013·√(EI·GJ)/L²", "Timoshenko and Gere, Theory of Elastic Stability")


class BarStress(NamedTuple):
    """The greatest normal and shear stresses, and von Mises as if they met at one point, which overstates it."""

    normal: float
    shear: float
    von_mises: float


class LugStress(NamedTuple):
    """Mean stresses in a lug, for static checks. Tear-out is a shear stress."""

    net_section: float
    tear_out: float
    bearing: float

    @property
    def worst(self) -> float:
        """The one to set against the yield strength."""
        return max(self.net_section, self.bearing, self.tear_out / SHEAR_YIELD_RATIO)


def bar_stress(
    width: float,
    thickness: float,
    *,
    edgewise: float = 0.0,
    flatwise: float = 0.0,
    torque: float = 0.0,
    axial: float = 0.0,
    shear: float = 0.0,
) -> BarStress:
    """A solid rectangular bar, free to warp. See `BAR`.

    The `edgewise` moment bends it with `width` as its depth, and the `flatwise` one with `thickness` as its depth.

    >>> bar_stress(60, 10, flatwise=100e3).von_mises
    100.0
    """
    positive(width=width, thickness=thickness)
    area = width * thickness
    short, long = sorted((width, thickness))
    normal = (abs(axial) + 6 * abs(edgewise) / width + 6 * abs(flatwise) / thickness) / area
    tangential = (abs(torque) * (3 + 1.8 * short / long) / short + 1.5 * abs(shear)) / area
    return BarStress(normal, tangential, math.hypot(normal, 3**0.5 * tangential))


def torsion_constant(width: float, thickness: float) -> float:
    """J of a solid rectangle, mm⁴. See `TORSION_CONSTANT`."""
    positive(width=width, thickness=thickness)
    short, long = sorted((width, thickness))
    return long * short**3 * (1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12))


def sideways_buckling(depth: float, thickness: float, length: float, modulus: float, shear_modulus: float) -> float:
    """The load at the tip that twists over a flat cantilever which stands on edge. See `SIDEWAYS`.

    >>> round(sideways_buckling(20, 3, 300, 205000, 79000))
    486
    """
    positive(length=length, modulus=modulus, shear_modulus=shear_modulus)
    twisting = shear_modulus * torsion_constant(depth, thickness)
    return 4.013 * math.sqrt(modulus * depth * thickness**3 / 12 * twisting) / length**2


def curved_factor(inner_radius: float, depth: float) -> float:
    """The bending stress inside a curved rectangular bar, over that in a straight one. See `CURVED`.

    >>> round(curved_factor(10, 20), 2)
    1.52
    """
    positive(inner_radius=inner_radius, depth=depth)
    neutral = depth / math.log(1 + depth / inner_radius)
    return (neutral - inner_radius) * depth / (6 * (inner_radius + depth / 2 - neutral) * inner_radius)


def lug(
    force: float, width: float, thickness: float, hole: float, edge_distance: float, pin: float | None = None
) -> LugStress:
    """A lug pulled in its plane by a pin, which by default fills the hole. See `LUG`.

    `edge_distance` runs from the hole's centre to the edge, along the pull.
    """
    pin = hole if pin is None else pin
    positive(metal_beside_the_hole=width - hole, thickness=thickness)
    within("pin diameter", pin, 0, hole)
    return LugStress(
        abs(force) / ((width - hole) * thickness),
        tear_out(force, hole, edge_distance, thickness),
        plate_bearing(force, pin, thickness),
    )
