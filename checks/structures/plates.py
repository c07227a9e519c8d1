"""Flat bars, lugs and bosses. Forces are in N, moments in N·mm, lengths in mm and stresses in MPa."""

import math
from typing import NamedTuple

from ..constants import SHEAR_YIELD_RATIO
from ..elements.bolts import plate_bearing, tear_out
from ..ranges import positive, within
from ..record import Method
from ..result import Result, formula
from ..sources import ROARK, SHIGLEY

BAR = Method(
    "σ′ = √(σ² + 3τ²); σ = P/(b·t) + 6M1/(t·b²) + 6M2/(b·t²); τ = T·(3/min(b, t) + 1.8/max(b, t))/(b·t) + 1.5V/(b·t)",
    SHIGLEY,
)
_NORMAL = Method("σ = P/(b·t) + 6M1/(t·b²) + 6M2/(b·t²)", SHIGLEY)
LUG = Method(
    "the greatest of: net section σ = F/((w − dh)·t); tear-out τ = F/(2t·(e − dh/2)), divided by 0.577; "
    "bearing σ = F/(d·t)",
    SHIGLEY,
)


class BarStress(NamedTuple):
    """The greatest normal and shear stresses, and von Mises as if they met at one point, which overstates it."""

    normal: Result
    shear: float
    von_mises: Result


class LugStress(NamedTuple):
    """Mean stresses in a lug, for static checks. Tear-out is a shear stress."""

    net_section: Result
    tear_out: Result
    bearing: Result

    @property
    def worst(self) -> Result:
        """The one to set against the yield strength."""
        worst = max(self.net_section, self.bearing, self.tear_out / SHEAR_YIELD_RATIO)
        return Result.of(worst, LUG).based_on(self.net_section).based_on(self.tear_out).based_on(self.bearing)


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
    axial, edgewise, flatwise, torque, shear = map(abs, (axial, edgewise, flatwise, torque, shear))
    normal = (axial + 6 * edgewise / width + 6 * flatwise / thickness) / area
    tangential = (torque * (3 + 1.8 * short / long) / short + 1.5 * shear) / area
    sizes = ("b", width, "mm"), ("t", thickness, "mm")
    given = *sizes, ("P", axial, "N"), ("M1", edgewise, "N·m"), ("M2", flatwise, "N·m")
    von_mises = Result.of(math.hypot(normal, 3**0.5 * tangential), BAR, *given, ("T", torque, "N·m"), ("V", shear, "N"))
    return BarStress(Result.of(normal, _NORMAL, *given), tangential, von_mises)


@formula(
    "J = b·t³·(1/3 − 0.21·(t/b)·(1 − t⁴/12b⁴)), with b and t swapped if t is the greater",
    ROARK,
    width="b mm",
    thickness="t mm",
)
def torsion_constant(width: float, thickness: float) -> float:
    """J of a solid rectangle, mm⁴."""
    positive(width=width, thickness=thickness)
    short, long = sorted((width, thickness))
    return long * short**3 * (1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12))


@formula(
    "Pcr = 4.013·√(E·I·G·J)/L²; I = b·t³/12; J = b·t³·(1/3 − 0.21·(t/b)·(1 − t⁴/12b⁴)), "
    "with b and t swapped if t is the greater",
    "Timoshenko and Gere, Theory of Elastic Stability",
    depth="b mm",
    thickness="t mm",
    length="L mm",
    modulus="E MPa",
    shear_modulus="G MPa",
)
def sideways_buckling(depth: float, thickness: float, length: float, modulus: float, shear_modulus: float) -> float:
    """The load at the tip that twists over a flat cantilever which stands on edge.

    >>> round(sideways_buckling(20, 3, 300, 205000, 79000))
    486
    """
    positive(length=length, modulus=modulus, shear_modulus=shear_modulus)
    twisting = shear_modulus * torsion_constant(depth, thickness)
    return 4.013 * math.sqrt(modulus * depth * thickness**3 / 12 * twisting) / length**2


@formula(
    "Ki = (rn − ri)·h/(6·e·ri); rn = h/ln(1 + h/ri); e = ri + h/2 − rn", SHIGLEY, inner_radius="ri mm", depth="h mm"
)
def curved_factor(inner_radius: float, depth: float) -> float:
    """The bending stress inside a curved rectangular bar, over that in a straight one.

    >>> round(curved_factor(10, 20), 2)
    1.52
    """
    positive(inner_radius=inner_radius, depth=depth)
    neutral = depth / math.log(1 + depth / inner_radius)
    return (neutral - inner_radius) * depth / (6 * (inner_radius + depth / 2 - neutral) * inner_radius)


@formula("σ = F/((w − dh)·t)", SHIGLEY, force="F N", width="w mm", hole="dh mm", thickness="t mm")
def net_section(force: float, width: float, hole: float, thickness: float) -> float:
    """The mean tension beside a hole."""
    positive(metal_beside_the_hole=width - hole, thickness=thickness)
    return abs(force) / ((width - hole) * thickness)


def lug(
    force: float, width: float, thickness: float, hole: float, edge_distance: float, pin: float | None = None
) -> LugStress:
    """A lug pulled in its plane by a pin, which by default fills the hole. See `LUG`.

    `edge_distance` runs from the hole's centre to the edge, along the pull.
    """
    pin = hole if pin is None else pin
    net = net_section(force, width, hole, thickness)
    within("pin diameter", pin, 0, hole)
    return LugStress(net, tear_out(force, hole, edge_distance, thickness), plate_bearing(force, pin, thickness))


def boss_moment(boss_radius: float, radius: float, poisson: float) -> float:
    """On each millimetre of a rigid boss's edge, for each newton that pulls it out of a simply supported disc.

    >>> round(boss_moment(10, 100, 0.3), 3)
    0.407
    """
    within("boss's radius", boss_radius, 0, radius)
    share = (boss_radius / radius) ** 2
    spread = 2 * (1 + poisson) * math.log(radius / boss_radius) + (1 - poisson) * (1 - share)
    return spread / (4 * math.pi * (1 + poisson + (1 - poisson) * share))
