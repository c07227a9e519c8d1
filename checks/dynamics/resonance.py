"""A mass on a spring, shaken at a steady frequency. Frequencies are in rad/s."""

import math

from ..constants import NEWTON
from ..ranges import positive, within
from ..record import Method
from ..result import Result, formula

_SOURCE = "Den Hartog, Mechanical Vibrations"
_SEPARATION = Method("max(ωn/ω, ω/ωn) ≥ n", _SOURCE)


def natural_frequency(stiffness: float, mass: float) -> float:
    """From N/mm and kg, or from N·mm/rad and kg·mm².

    >>> natural_frequency(10, 1)
    100.0
    """
    positive(stiffness=stiffness, mass=mass)
    return math.sqrt(NEWTON * stiffness / mass)


def separation(natural: float, forcing: float) -> tuple[Result, float]:
    """The lower and the higher of the two, as the demand and the capacity of a check.

    >>> separation(120, 100)
    (100.0, 120)
    """
    lower, higher = sorted((natural, forcing))
    return Result.of(lower, _SEPARATION, ("ωn", natural, "Hz"), ("ω", forcing, "Hz")).based_on(natural), higher


@formula(
    "TR = √(1 + (2ζ·r)²)/√((1 − r²)² + (2ζ·r)²); r = ω/ωn", _SOURCE, forcing="ω Hz", natural="ωn Hz", damping="ζ %"
)
def transmissibility(forcing: float, natural: float, damping: float) -> float:
    """The force in the spring and damper, over the force that shakes the mass. `damping` is a share of critical.

    >>> round(transmissibility(2**0.5, 1, 0.05), 6)
    1.0
    """
    positive(forcing_frequency=forcing, natural_frequency=natural)
    within("damping ratio", damping, 0.001, 1)
    ratio = forcing / natural
    return math.hypot(1, 2 * damping * ratio) / math.hypot(1 - ratio**2, 2 * damping * ratio)
