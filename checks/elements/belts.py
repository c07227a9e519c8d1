"""Open V-belt drives. Diameters are pitch diameters in mm, speeds are in mm/s, and power is in N·mm/s."""

import math
from typing import NamedTuple

import numpy as np

from ..constants import INCH, NEWTON
from ..ranges import not_negative, positive, within
from ..record import Method
from ..result import Result, formula
from ..sources import SHIGLEY

BELT_TENSION = Method("F1 = Fc + ΔF·exp(μ·φ)/(exp(μ·φ) − 1); Fc = m·v²; μ = 0.5123 in the groove", SHIGLEY)

GROOVE_FRICTION = 0.5123
HORSEPOWER = 745.7e3
FOOT_A_MINUTE = 12 * INCH / 60

_SLOPES = tuple(step / 10 for step in range(11))
_WRAP_FACTORS = (1.0, 0.99, 0.97, 0.96, 0.94, 0.93, 0.91, 0.89, 0.87, 0.85, 0.82)
_SPEEDS = (0, 1000, 2000, 3000, 4000)  # ft/min; below the table's first speed, the belt keeps that pull
_RATINGS = {  # hp, by the section and then the small pulley in inches, from the least that is recommended
    "A": {
        3.0: (0, 0.66, 1.01, 1.12, 0.93),
        3.4: (0, 0.81, 1.31, 1.57, 1.53),
        3.8: (0, 0.93, 1.55, 1.92, 2.00),
        4.2: (0, 1.03, 1.74, 2.20, 2.38),
        4.6: (0, 1.11, 1.89, 2.44, 2.69),
        5.0: (0, 1.17, 2.03, 2.64, 2.96),
    },
    "B": {
        5.4: (0, 1.59, 2.62, 3.24, 3.34),
        5.8: (0, 1.72, 2.87, 3.61, 3.85),
        6.2: (0, 1.82, 3.09, 3.94, 4.28),
        6.6: (0, 1.92, 3.29, 4.23, 4.67),
        7.0: (0, 2.01, 3.46, 4.49, 5.01),
    },
}


class Tensions(NamedTuple):
    """In one belt."""

    centrifugal: float
    tight: Result
    slack: float

    @property
    def initial(self) -> float:
        return (self.tight + self.slack) / 2 - self.centrifugal


@formula("L = 2C + π(D + d)/2 + (D − d)²/4C", SHIGLEY, centres="C mm", large="D mm", small="d mm")
def pitch_length(centres: float, large: float, small: float) -> float:
    """Of the belt.

    >>> round(pitch_length(375.71, 150, 100))
    1146
    """
    positive(centre_distance=centres, small_pulley=small)
    return 2 * centres + math.pi * (large + small) / 2 + (large - small) ** 2 / (4 * centres)


def centre_distance(length: float, large: float, small: float) -> float:
    """`pitch_length` turned round. A belt so short that the pulleys would touch is refused."""
    within("belt length", length, pitch_length((large + small) / 2, large, small))
    straight = length - math.pi * (large + small) / 2
    return (straight + math.sqrt(straight**2 - 2 * (large - small) ** 2)) / 4


@formula("φ = π − 2·asin((D − d)/2C)", SHIGLEY, centres="C mm", large="D mm", small="d mm")
def wrap(centres: float, large: float, small: float) -> float:
    """Round the small pulley."""
    within("difference of the pulleys over their centre distance", (large - small) / centres, 0, 2)
    return math.pi - 2 * math.asin((large - small) / (2 * centres))


@formula("K1 = the table's factor for the wrap, by (D − d)/C", SHIGLEY, centres="C mm", large="D mm", small="d mm")
def wrap_factor(centres: float, large: float, small: float) -> float:
    """K1, for a wrap of 120° or more."""
    within("difference of the pulleys over their centre distance", (large - small) / centres, 0, _SLOPES[-1])
    return float(np.interp((large - small) / centres, _SLOPES, _WRAP_FACTORS))


@formula("Pb = the table's rating of one belt of its section, by d and v", SHIGLEY, small="d mm", speed="v mm/s")
def basic_rating(small: float, speed: float, section: str = "A") -> float:
    """Pb of one belt. A pulley beyond the table takes its last row, as the source directs."""
    table = _RATINGS[section]
    within(f"small pulley in inches, for section {section}", small / INCH, min(table))
    within("belt speed in ft/min", speed / FOOT_A_MINUTE, 0, _SPEEDS[-1])
    rows = [np.interp(speed / FOOT_A_MINUTE, _SPEEDS, row) for row in table.values()]
    return HORSEPOWER * float(np.interp(small / INCH, list(table), rows))


def tensions(pull: float, wrap: float, speed: float, mass_per_length: float) -> Tensions:
    """Of a belt that is just about to slip under the effective `pull`. See `BELT_TENSION`."""
    not_negative(effective_pull=pull, belt_speed=speed, belt_mass=mass_per_length)
    positive(wrap=wrap)
    centrifugal = mass_per_length * speed**2 / NEWTON
    grip = math.exp(GROOVE_FRICTION * wrap)
    tight = centrifugal + pull * grip / (grip - 1)
    given = ("ΔF", pull, "N"), ("φ", wrap, "°"), ("v", speed, "mm/s"), ("m", mass_per_length, "kg/mm")
    return Tensions(centrifugal, Result.of(tight, BELT_TENSION, *given), tight - pull)
