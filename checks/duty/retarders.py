"""Air-cooled eddy-current retarders: the torque that they give, and how long they can give it.

Speeds are in rad/s, torque in N·mm, power in N·mm/s, times in s and temperatures in kelvin above the room.
These are models for choosing a size. The maker's curves govern.
"""

import math
from dataclasses import dataclass

from ..constants import RPM
from ..ranges import not_negative, positive, within
from ..record import Method
from ..result import Result, formula
from .heat import LUMPED, Lump

_COOLING = Method("H = Pc/ΔTlimit·min(1, ω/1500 rpm)", LUMPED)

DROOP = 0.10
FULL_COOLING_SPEED = 1500 * RPM


@dataclass(frozen=True, slots=True)
class Rotors:
    """A retarder's rotors as one lump of heat capacity C, N·mm/K (about 460 000 for each kg of steel).

    At `limit_rise` and 1500 rpm or more, they shed `continuous_power`.
    """

    heat_capacity: float
    continuous_power: float
    limit_rise: float

    def __post_init__(self) -> None:
        positive(heat_capacity=self.heat_capacity, continuous_power=self.continuous_power, limit_rise=self.limit_rise)


@formula(
    "T = 2·Tp/(ω/ωk + ωk/ω) up to the knee ωk; above it, T = Tp·(1 − droop)^(ln(ω/ωk)/ln 2), with an assumed droop",
    "Wouterse, Critical torque and speed of eddy current brake with widely separated soft iron poles, 1991",
    speed="ω rpm",
    peak_torque="Tp N·m",
    knee_speed="ωk rpm",
    droop="droop %",
)
def torque(speed: float, peak_torque: float, knee_speed: float, droop: float = DROOP) -> float:
    """Cold torque at full current.

    Wouterse's curve falls as 1/ω past the knee, where real retarders stay nearly flat. So there the torque loses
    the share `droop` (0 to 0.5; assumed 0.10) for each doubling of speed.

    >>> torque(40, 560e3, 80), torque(160, 560e3, 80)
    (448000.0, 504000.0)
    """
    not_negative(speed=speed)
    positive(peak_torque=peak_torque, knee_speed=knee_speed)
    within("droop", droop, 0, 0.5)
    ratio = speed / knee_speed
    return peak_torque * (2 * ratio / (1 + ratio**2) if ratio <= 1 else (1 - droop) ** math.log2(ratio))


@formula(
    "kT = 1 − (1 − s)·ΔT/ΔTlimit, the share of the cold torque that is left",
    "Linear between the cold and hot ratings (assumed)",
    rise="ΔT K",
    limit_rise="ΔTlimit K",
    hot_share="s %",
)
def fade(rise: float, limit_rise: float, hot_share: float) -> float:
    """The share of the cold torque that is left, for a rise from 0 to the limit."""
    positive(limit_rise=limit_rise)
    within("rotor temperature rise", rise, 0, limit_rise)
    within("hot share of the torque", hot_share, 0, 1)
    return 1 - (1 - hot_share) * rise / limit_rise


def continuous_power(rotors: Rotors, speed: float) -> float:
    """The power that can be held for ever. The rotors are their own fan, so below 1500 rpm it falls with speed."""
    positive(rotor_speed=speed)
    return rotors.continuous_power * min(speed / FULL_COOLING_SPEED, 1.0)


def _lump(rotors: Rotors, speed: float) -> Lump:
    return Lump(rotors.heat_capacity, continuous_power(rotors, speed) / rotors.limit_rise)


def temperature_rise(rotors: Rotors, power: float, speed: float, duration: float, start_rise: float = 0.0) -> Result:
    """The rise after absorbing a steady power for a time. It may exceed the limit."""
    lump = _lump(rotors, speed)
    given = ("Pc", rotors.continuous_power, "kW"), ("ΔTlimit", rotors.limit_rise, "K"), ("ω", speed, "rpm")
    return lump.rise(power, duration, start_rise).based_on(Result.of(lump.conductance, _COOLING, *given))


def cooling_time(rotors: Rotors, speed: float, start_rise: float, end_rise: float) -> float:
    """The time to cool while turning with no current; 0 if already cool enough."""
    return _lump(rotors, speed).cooling_time(start_rise, end_rise)
