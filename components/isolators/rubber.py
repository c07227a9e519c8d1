"""How the rubber of a mount behaves, and the loads that pass through it."""

import math
from typing import NamedTuple

from ...checks import STATICS, formula
from ...parts.loading import Bolts, Load
from ...parts.strength.pulsing import Pulsing

RUBBER_DAMPING = 0.1  # of critical: half of the loss factor that is ordered
_CONDUCTIVITY = 0.25  # of rubber, N·mm/s through a millimetre for each kelvin (assumed)


class Rubber(NamedTuple):
    """One batch of it."""

    hardness: float  # its static stiffness, over the nominal
    stiffening: float  # its stiffness under vibration, over the static


# The order allows ±20 %, which is about ±5 Shore A, and this range of stiffening.
SOFTEST = Rubber(0.8, 1.2)
NOMINAL = Rubber(1.0, 1.4)
HARDEST = Rubber(1.2, 1.6)
BATCHES = (SOFTEST, NOMINAL, HARDEST)


@formula(
    "δ = (F0 + Fa/s)/(h·k), for the worst rubber that is ordered",
    STATICS,
    mean="F0 N",
    swing="Fa N",
    stiffness="k N/mm",
    rubber={"hardness": "h", "stiffening": "s"},
)
def travel(mean: float, swing: float, stiffness: float, rubber: Rubber) -> float:
    return (mean + swing / rubber.stiffening) / (rubber.hardness * stiffness)


@formula(
    "ΔT = P/(λ·(2π·D²/h + 2π·h))",
    "Conduction to both steel ends, and half of that to the side of a long cylinder",
    ("λ", _CONDUCTIVITY, "W/(m·K)"),
    power="P W",
    diameter="D mm",
    height="h mm",
)
def warming(power: float, diameter: float, height: float) -> float:
    return power / (2 * math.pi * _CONDUCTIVITY * (diameter**2 / height + height))


class MountLoads(NamedTuple):
    """Through a joint, at their worst over the range of speeds."""

    thrust: Pulsing
    torque: Pulsing
    across: Pulsing
    moment: Pulsing

    def on(self, screws: str) -> Load:
        """At their peaks: a pull, with the rest downwards."""
        return Load(Bolts(screws), (self.thrust.peak, 0, -self.across.peak), (self.torque.peak, self.moment.peak, 0))


class RubberRates(NamedTuple):
    """Of the four mounts together, under vibration."""

    axial: float
    shear: float
    roll: float
    tilt: float


class Wander(NamedTuple):
    radial: float = 0.0
    axial: float = 0.0
