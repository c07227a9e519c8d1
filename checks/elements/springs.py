"""Helical compression springs of round wire. Lengths are in mm, forces in N and stresses in MPa."""

import math

from ..ranges import not_negative, positive, within
from ..record import Method
from ..result import Result, formula
from ..sources import SHIGLEY

_SHEAR = Method("τ = K·8F·D/(π·d³), with K for direct shear and the wire's curvature", SHIGLEY)

SOLID_FACTOR = 1.2  # on yield, for a spring that is shut solid
CLASH_ALLOWANCE = 0.15  # of the working deflection, left before the coils touch
_ULTIMATE_SHEAR = 0.67
_ZIMMERLI = {False: (241.0, 379.0), True: (398.0, 534.0)}  # amplitude and mean, by whether the wire is shot peened
_THICKEST_TESTED = 10.0


def index(wire: float, mean_diameter: float) -> float:
    """C = D/d. Outside 4 to 16 a spring cracks in coiling or tangles, and the formulas here are not used."""
    positive(wire_diameter=wire, mean_diameter=mean_diameter)
    within("spring index D/d", round(mean_diameter / wire, 9), 4, 16)
    return mean_diameter / wire


def bergstrasser(spring_index: float) -> float:
    """The factor for direct shear and the wire's curvature together.

    >>> round(bergstrasser(10), 3)
    1.135
    """
    within("spring index D/d", round(spring_index, 9), 4, 16)
    return (4 * spring_index + 2) / (4 * spring_index - 3)


@formula("k = d⁴·G/(8·D³·Na)", SHIGLEY, wire="d mm", mean_diameter="D mm", active_coils="Na", shear_modulus="G MPa")
def rate(wire: float, mean_diameter: float, active_coils: float, shear_modulus: float) -> float:
    """In N/mm.

    >>> round(rate(2, 20, 10, 80000), 2)
    2.0
    """
    positive(active_coils=active_coils, shear_modulus=shear_modulus)
    return wire * shear_modulus / (8 * index(wire, mean_diameter) ** 3 * active_coils)


def shear_stress(force: float, wire: float, mean_diameter: float, *, curvature: bool = True) -> Result:
    """On the inside of the coil. Without `curvature` the factor is 1 + 0.5/C, which suits only a preset spring."""
    not_negative(force=force)
    ratio = index(wire, mean_diameter)
    factor = bergstrasser(ratio) if curvature else 1 + 0.5 / ratio
    given = ("F", force, "N"), ("d", wire, "mm"), ("D", mean_diameter, "mm"), ("K", factor, "")
    return Result.of(factor * 8 * force * mean_diameter / (math.pi * wire**3), _SHEAR, *given)


def solid_length(wire: float, total_coils: float, *, ground: bool = True) -> float:
    """With squared ends."""
    positive(wire_diameter=wire, total_coils=total_coils)
    return wire * (total_coils if ground else total_coils + 1)


@formula(
    "Lmax = (π·D/α)·√[2(E − G)/(2G + E)]",
    SHIGLEY,
    mean_diameter="D mm",
    elastic_modulus="E MPa",
    shear_modulus="G MPa",
    ends="α",
)
def stable_length(mean_diameter: float, elastic_modulus: float, shear_modulus: float, ends: float = 0.5) -> float:
    """The longest free length that cannot buckle at any deflection.

    `ends` is α: 0.5 between flat parallel seats, 0.707 with one end pivoted, 1 with both, 2 with one end free.

    >>> round(stable_length(10, 207000, 79300), 1)
    52.5
    """
    positive(mean_diameter=mean_diameter, shear_modulus=shear_modulus, difference=elastic_modulus - shear_modulus)
    within("end constant", ends, 0.5, 2)
    share = 2 * (elastic_modulus - shear_modulus) / (2 * shear_modulus + elastic_modulus)
    return math.pi * mean_diameter / ends * math.sqrt(share)


def endurance(ultimate: float, *, peened: bool) -> float:
    """The fully reversed shear endurance limit, from a Gerber parabola through Zimmerli's point."""
    amplitude, mean = _ZIMMERLI[peened]
    within("tensile strength of spring wire", ultimate, 1000, 3500)
    return amplitude / (1 - (mean / (_ULTIMATE_SHEAR * ultimate)) ** 2)


@formula(
    "Gerber in shear from τmin to τmax, through Zimmerli's endurance point; Ssu = 0.67·Sut",
    SHIGLEY,
    least="τmin MPa",
    greatest="τmax MPa",
    ultimate="Sut MPa",
)
def fatigue_factor(least: float, greatest: float, wire: float, ultimate: float, *, peened: bool) -> float:
    """For unlimited cycles between two shear stresses, both growing in proportion."""
    within("wire diameter for Zimmerli's data", wire, 0, _THICKEST_TESTED)
    not_negative(least_stress=least)
    positive(stress_range=greatest - least)
    swing = (greatest - least) / 2 / endurance(ultimate, peened=peened)
    steady = (greatest + least) / 2 / (_ULTIMATE_SHEAR * ultimate)
    return 2 / (swing + math.hypot(swing, 2 * steady))
