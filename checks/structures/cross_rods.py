"""Two cheeks that ride on two cross rods, and carry a load that stands above the rods. Forces in N, lengths in mm."""

import math
from typing import NamedTuple

from ..ranges import positive
from ..record import Method
from ..sources import ROARK
from ..strength.sections import RoundSection

ROD_BENDING = Method("σ = 32·P·a/(π·d³); P = √(H² + V²) at one cheek, with V from the pitching couple", ROARK)


class RodLoad(NamedTuple):
    """What one cheek puts on the worse rod."""

    level: float
    upright: float

    @property
    def resultant(self) -> float:
        return math.hypot(self.level, self.upright)


def rod_load(thrust: float, height: float, pitch: float, moment: float = 0.0, down: float = 0.0) -> RodLoad:
    """From a thrust `height` above rods that are `pitch` apart, a further pitching moment, and a force on one rod.

    >>> rod_load(900, 58, 50)
    RodLoad(level=225.0, upright=522.0)
    """
    positive(rod_pitch=pitch)
    return RodLoad(abs(thrust) / 4, ((abs(thrust * height) + abs(moment)) / pitch + abs(down)) / 2)


def rod_stress(force: float, lever: float, diameter: float) -> float:
    """MPa, in a simply supported rod with a force at `lever` from each support. See `ROD_BENDING`."""
    return abs(force) * lever / RoundSection(diameter).section_modulus
