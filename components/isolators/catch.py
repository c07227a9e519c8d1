"""What stops a plate whose mounts have torn: it gathers energy over its play, and a soft buffer takes that up.

Steel on steel would multiply the load some fifty times, so a tube covers each catch sleeve, and a ring lies under each
catch washer.
"""

import math
from typing import NamedTuple

from ...checks import Result, formula

MOST_SQUASH = 0.35  # of a buffer's thickness (assumed)
_MODULUS = 10.0  # of polyurethane of 80 Shore A (assumed)
_CONFINED = 2.0  # times as stiff, at most, since friction on its faces keeps it from spreading (assumed)
_ENERGY = "Work of a steady force, stored in a linear spring"


@formula("Fs = F·(1 + √(1 + 2·k·s/F))", _ENERGY, force="F N", play="s mm", stiffness="k N/mm")
def snatch(force: float, play: float, stiffness: float) -> float:
    """The peak in a spring that stops what a steady force has driven, from rest, across the play.

    >>> snatch(100, 0, 50), snatch(100, 8, 50)
    (200.0, 400.0)
    """
    return force + math.sqrt(force**2 + 2 * stiffness * play * force)


@formula("δ = F/k·(1 + √(1 + 2·k·s/F))", _ENERGY, force="F N", play="s mm", stiffness="k N/mm")
def _squash(force: float, play: float, stiffness: float) -> float:
    return snatch(force, play, stiffness) / stiffness


class Catches(NamedTuple):
    """Both sleeves with their washers and screws, as a load on the base plate."""

    mass: float = 0.0
    x: float = 0.0
    radius: float = 0.0


class Buffer(NamedTuple):
    force: float  # that drives the plate at it
    play: float
    area: float  # that is struck
    thickness: float

    @property
    def _stiffness(self) -> float:
        return _MODULUS * self.area / self.thickness

    @property
    def squash(self) -> Result:
        """At its softest."""
        return _squash(self.force, self.play, self._stiffness)

    @property
    def peak(self) -> Result:
        """At its stiffest. The steel behind it is taken as rigid."""
        return snatch(self.force, self.play, _CONFINED * self._stiffness)
