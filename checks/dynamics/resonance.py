"""A mass on a spring, shaken at a steady frequency. Frequencies are in rad/s."""

import math

from ..constants import NEWTON
from ..ranges import positive
from ..record import Method
from ..result import Result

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
