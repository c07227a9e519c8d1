"""Load and life of rolling bearings. Loads are in N and speeds in rad/s; lives are in hours, as makers quote them."""

import math
from typing import NamedTuple

import numpy as np

from ..ranges import not_negative, positive, within
from ..record import Method
from ..sources import SHIGLEY

EQUIVALENT_LOAD = Method("P = max(Fr, 0.56·Fr + Y·Fa), with Y from Fa/C0", f"ISO 281, as given in {SHIGLEY}")
STATIC_LOAD = Method("P0 = max(Fr, 0.6·Fr + 0.5·Fa)", "ISO 76")
RATING_LIFE = Method("L10 = (C/P)^p·10⁶ revolutions; p = 3 for balls, 10/3 for rollers", "ISO 281")
RELIABLE_LIFE = Method("L = (C/P)^p·10⁶·(x0 + (θ − x0)·ln(1/R)^(1/b)) revolutions", SHIGLEY)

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


def equivalent_load(radial: float, axial: float, static_rating: float) -> float:
    """The dynamic load on a deep-groove ball bearing whose inner ring turns; Fa/C0 up to 0.5. See `EQUIVALENT_LOAD`.

    Below the table's first row, Fa/C0 = 0.014, that row is used, as the source directs.

    >>> round(equivalent_load(500, 400, 4450))
    891
    """
    not_negative(radial_load=radial)
    positive(static_rating=static_rating)
    within("thrust over static rating", axial / static_rating, 0, 0.5)
    return max(radial, 0.56 * radial + float(np.interp(axial / static_rating, _THRUST_SHARES, _THRUST_FACTORS)) * axial)


def static_load(radial: float, axial: float) -> float:
    """The load on a deep-groove ball bearing to set against C0. See `STATIC_LOAD`."""
    not_negative(radial_load=radial, axial_load=axial)
    return max(radial, 0.6 * radial + 0.5 * axial)


def life_multiple(reliability: float, scatter: Weibull = SCATTER) -> float:
    """The life that a share of 0.9 to 0.9995 of bearings reach, over L10. At 0.9 it is 1 by definition."""
    within("bearing reliability", reliability, 0.9, 0.9995)
    if reliability == 0.9:
        return 1.0
    spread = scatter.characteristic - scatter.guaranteed
    return scatter.guaranteed + spread * math.log(1 / reliability) ** (1 / scatter.shape)


def life_hours(rating: float, load: float, speed: float, reliability: float = 0.9, exponent: float = BALL) -> float:
    """Life under a steady load no greater than the rating C; L10 by default. See `RATING_LIFE`, `RELIABLE_LIFE`.

    >>> round(life_hours(43592, 3530, 366.5), -2)
    9000.0
    """
    positive(rating=rating, bearing_load=load, speed=speed)
    within("bearing load over its dynamic rating", load / rating, 0, 1)
    return (rating / load) ** exponent * life_multiple(reliability) / _million_turns(1.0, speed)


def required_rating(load: float, hours: float, speed: float, reliability: float = 0.9, exponent: float = BALL) -> float:
    """The rating C that gives a life: `life_hours` turned round, and never less than the load."""
    positive(bearing_load=load, hours=hours, speed=speed)
    return load * max(_million_turns(hours, speed) / life_multiple(reliability), 1.0) ** (1 / exponent)


def _million_turns(hours: float, speed: float) -> float:
    return hours * 3600 * speed / math.tau / 1e6
