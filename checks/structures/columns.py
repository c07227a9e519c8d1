"""Flexural buckling of straight columns. Local buckling of thin walls is not covered.

`length` is the effective length, mm: the true one times 1 for pinned ends, or 2.1 for a post free at its top.
"""

import math

from ..ranges import not_negative, positive
from ..record import OutOfRange
from ..result import formula
from ..sources import SHIGLEY


@formula("Pe = π²·E·I/L²", SHIGLEY, second_moment="I mm⁴", length="L mm", modulus="E MPa")
def euler_load(second_moment: float, length: float, modulus: float) -> float:
    """It overstates what a short column holds: check against `critical_load`."""
    positive(second_moment=second_moment, length=length, modulus=modulus)
    return math.pi**2 * modulus * second_moment / length**2


@formula(
    "Pcr = Pe up to A·Sy/2 (Euler), else A·Sy·(1 − A·Sy/4Pe) (Johnson); Pe = π²·E·I/L²",
    SHIGLEY,
    area="A mm²",
    second_moment="I mm⁴",
    length="L mm",
    modulus="E MPa",
    yield_strength="Sy MPa",
)
def critical_load(area: float, second_moment: float, length: float, modulus: float, yield_strength: float) -> float:
    """The buckling load, N, at any slenderness; give the lesser second moment.

    >>> round(critical_load(1103.3, 96865, 1500, 207000, 500), -3)
    88000.0
    """
    positive(area=area, yield_strength=yield_strength)
    elastic = euler_load(second_moment, length, modulus)
    squash = area * yield_strength
    return elastic if elastic <= squash / 2 else squash * (1 - squash / (4 * elastic))


def amplification(load: float, euler: float) -> float:
    """1/(1 − P/Pe): how much a thrust below the Euler load enlarges a moment or a sag."""
    not_negative(thrust=load)
    if not load < euler:
        raise OutOfRange(f"a thrust of {load:g} N buckles a column whose Euler load is {euler:g} N")
    return 1 / (1 - load / euler)


@formula(
    "σ = P/A + M/(Z·(1 − P/Pe))",
    "Timoshenko and Gere, Theory of Elastic Stability",
    load="P N",
    moment="M N·m",
    area="A mm²",
    section_modulus="Z mm³",
    euler="Pe N",
)
def beam_column_stress(load: float, moment: float, area: float, section_modulus: float, euler: float) -> float:
    """Peak stress, MPa, under thrust and a side load's moment.

    It grows faster than the loads, so put the factor of safety on them, not on the result.
    """
    positive(area=area, section_modulus=section_modulus)
    return load / area + abs(moment) / section_modulus * amplification(load, euler)
