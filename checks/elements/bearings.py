"""Load and life of rolling bearings. Loads are in N and speeds in rad/s; lives are in hours, as makers quote them."""

import math
from typing import NamedTuple

import numpy as np

from ..ranges import not_negative, positive, within
from ..record import Method
from ..result import Result, formula
from ..sources import SHIGLEY

_SOURCE = f"ISO 281, with its factors as given in {SHIGLEY}"
_EQUIVALENT_LOAD = Method("P = max(Fr, 0.56·Fr + Y·Fa), with Y from Fa/C0", _SOURCE)
_RATING = Method("C = P·max(60·N·Lh/(a1·10⁶), 1)^(1/p); a1 is 1 for the rating life", _SOURCE)

BALL = 3.0
ROLLER = 10 / 3

_THRUST_SHARES = (0.014, 0.021, 0.028, 0.042, 0.056, 0.070, 0.084, 0.110, 0.17, 0.28, 0.42, 0.56)
_THRUST_FACTORS = (2.30, 2.15, 1.99, 1.85, 1.71, 1.63, 1.55, 1.45, 1.31, 1.15, 1.04, 1.00)


class Weibull(NamedTuple):
    """The scatter of bearing life, in multiples of the rating life."""

    guaranteed: float
    characteristic: float
    shape: float


SCATTER = Weibull(0.02, 4.459, 1.483)


def equivalent_load(radial: float, axial: float, static_rating: float) -> Result:
    """The dynamic load on a deep-groove ball bearing whose inner ring turns; Fa/C0 up to 0.5.

    Below the table's first row, Fa/C0 = 0.014, that row is used, as the source directs.

    >>> round(equivalent_load(500, 400, 4450))
    891
    """
    not_negative(radial_load=radial)
    positive(static_rating=static_rating)
    within("thrust over static rating", axial / static_rating, 0, 0.5)
    factor = float(np.interp(axial / static_rating, _THRUST_SHARES, _THRUST_FACTORS))
    given = ("Fr", radial, "N"), ("Fa", axial, "N"), ("C0", static_rating, "N"), ("Y", factor, "")
    return Result.of(max(radial, 0.56 * radial + factor * axial), _EQUIVALENT_LOAD, *given)


@formula("P0 = max(Fr, 0.6·Fr + 0.5·Fa)", "ISO 76", radial="Fr N", axial="Fa N")
def static_load(radial: float, axial: float) -> float:
    """The load on a deep-groove ball bearing to set against C0."""
    not_negative(radial_load=radial, axial_load=axial)
    return max(radial, 0.6 * radial + 0.5 * axial)


def life_multiple(reliability: float, scatter: Weibull = SCATTER) -> float:
    """The life that a share of 0.9 to 0.9995 of bearings reach, over L10. At 0.9 it is 1 by definition."""
    within("bearing reliability", reliability, 0.9, 0.9995)
    if reliability == 0.9:
        return 1.0
    spread = scatter.characteristic - scatter.guaranteed
    return scatter.guaranteed + spread * math.log(1 / reliability) ** (1 / scatter.shape)


def required_rating(
    load: float, hours: float, speed: float, reliability: float = 0.9, exponent: float = BALL
) -> Result:
    """The rating C that gives a life in hours, L10 by default. It is never less than the load."""
    positive(bearing_load=load, hours=hours, speed=speed)
    million_turns = hours * 3600 * speed / math.tau / 1e6
    multiple = life_multiple(reliability)
    given = ("P", load, "N"), ("N", speed, "rpm"), ("Lh", hours, "h"), ("a1", multiple, ""), ("p", exponent, "")
    return Result.of(load * max(million_turns / multiple, 1.0) ** (1 / exponent), _RATING, *given)
