"""Flexural buckling of straight columns. Local buckling of thin walls is not covered.

`length` is the effective length, mm: the true one times 1 for pinned ends, or 2.1 for a post free at its top.
"""

import math

from ..ranges import not_negative, positive
from ..record import Method, OutOfRange
from ..sources import SHIGLEY

COLUMN = Method("Pcr = π²EI/L² if L/k ≥ √(2π²E/Sy) (Euler), else A·(Sy − (Sy·L/(2πk))²/E) (Johnson)", SHIGLEY)
BEAM_COLUMN = Method("σ = P/A + M/(Z·(1 − P/Pe))", "Timoshenko and Gere, Theory of Elastic Stability")


def transition_slenderness(modulus: float, yield_strength: float) -> float:
    """The L/k at which Johnson's parabola meets Euler's curve."""
    positive(modulus=modulus, yield_strength=yield_strength)
    return math.pi * math.sqrt(2 * modulus / yield_strength)


def euler_load(second_moment: float, length: float, modulus: float) -> float:
    """Pe = π²EI/L², N. It overstates what a short column holds: check against `critical_load`."""
    positive(second_moment=second_moment, length=length, modulus=modulus)
    return math.pi**2 * modulus * second_moment / length**2


def critical_load(area: float, second_moment: float, length: float, modulus: float, yield_strength: float) -> float:
    """The buckling load, N, at any slenderness; give the lesser second moment. See `COLUMN`.

    >>> round(critical_load(1103.3, 96865, 1500, 207000, 500), -3)
    88000.0
    """
    positive(area=area, yield_strength=yield_strength)
    elastic, squash = euler_load(second_moment, length, modulus), area * yield_strength
    return elastic if elastic <= squash / 2 else squash * (1 - squash / (4 * elastic))


def amplification(load: float, euler: float) -> float:
    """1/(1 − P/Pe): how much a thrust below the Euler load enlarges a moment or a sag."""
    not_negative(thrust=load)
    if not load < euler:
        raise OutOfRange(f"a thrust of {load:g} N buckles a column whose Euler load is {euler:g} N")
    return 1 / (1 - load / euler)


def beam_column_stress(load: float, moment: float, area: float, section_modulus: float, euler: float) -> float:
    """Peak stress, MPa, under thrust and a side load's moment. See `BEAM_COLUMN`.

    It grows faster than the loads, so put the factor of safety on them, not on the result.
    """
    positive(area=area, section_modulus=section_modulus)
    return load / area + abs(moment) / section_modulus * amplification(load, euler)
