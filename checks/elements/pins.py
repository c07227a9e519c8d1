"""Pins in single and double shear. Forces are in N, lengths in mm and stresses in MPa. Lugs are in `plates`."""

import math
from typing import NamedTuple

from ..ranges import not_negative, positive
from ..record import Method
from ..result import Given, Result, formula
from ..sources import SHIGLEY
from ..strength.sections import RoundSection
from .bolts import shank_shear

DOUBLE_SHEAR = Method("σ′ = √(σ² + 3τ²); σ = 32M/πd³; M = F/2·(t/2 + g + w/4); τ = 2F/πd²", SHIGLEY)
SINGLE_SHEAR = Method("σ′ = √(σ² + 3τ²); σ = 32M/πd³; M = F·(g + w/2); τ = 4F/πd²", SHIGLEY)


class PinStress(NamedTuple):
    """The mean shear and the greatest bending, and von Mises as if they met at one point, which overstates it."""

    moment: float
    shear: float
    bending: float
    von_mises: Result


def _stress(moment: float, shear_force: float, diameter: float, method: Method, *given: Given) -> PinStress:
    shear = float(shank_shear(shear_force, diameter))
    bending = moment / RoundSection(diameter).section_modulus
    given = (*given, ("d", diameter, "mm"), ("M", moment, "N·m"))
    return PinStress(moment, shear, bending, Result.of(math.hypot(bending, 3**0.5 * shear), method, *given))


def double_shear(force: float, diameter: float, eye: float, cheek: float, gap: float = 0.0) -> PinStress:
    """A pin through an eye of width `eye`, between two cheeks that each stand `gap` from it. See `DOUBLE_SHEAR`.

    >>> double_shear(1000, 10, eye=12, cheek=6, gap=1).moment
    3500.0
    """
    positive(eye_width=eye, cheek_thickness=cheek)
    not_negative(gap=gap)
    moment = abs(force) / 2 * (cheek / 2 + gap + eye / 4)
    given = ("F", force, "N"), ("w", eye, "mm"), ("t", cheek, "mm"), ("g", gap, "mm")
    return _stress(moment, force / 2, diameter, DOUBLE_SHEAR, *given)


def single_shear(force: float, diameter: float, eye: float, gap: float = 0.0) -> PinStress:
    """A pin that is fixed at one end, with its eye `gap` from there. See `SINGLE_SHEAR`.

    >>> single_shear(1000, 10, eye=12, gap=1).moment
    7000.0
    """
    positive(eye_width=eye)
    not_negative(gap=gap)
    moment = abs(force) * (gap + eye / 2)
    return _stress(moment, force, diameter, SINGLE_SHEAR, ("F", force, "N"), ("w", eye, "mm"), ("g", gap, "mm"))


@formula("Ft = M/(0.4·d)", "The seat tips about a line near its edge", moment="M N·m", seat="d mm")
def seat_tension(moment: float, seat: float) -> float:
    """The pull in a screw whose round seat, of diameter `seat`, tips about a line 0.4 diameters from its centre."""
    positive(seat_diameter=seat)
    return abs(moment) / (0.4 * seat)
