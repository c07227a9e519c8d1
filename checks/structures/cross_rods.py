"""Two cheeks that ride on two cross rods, and carry a load that stands above the rods. Forces in N, lengths in mm."""

import math
from typing import NamedTuple

from ..ranges import positive
from ..result import formula
from ..sources import ROARK
from ..strength.sections import RoundSection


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


@formula(
    "σ = 32·P·a/(π·d³), with P from the thrust and its pitching couple at one cheek",
    ROARK,
    force="P N",
    lever="a mm",
    diameter="d mm",
)
def rod_stress(force: float, lever: float, diameter: float) -> float:
    """MPa, in a simply supported rod with a force at `lever` from each support."""
    return abs(force) * lever / RoundSection(diameter).section_modulus
