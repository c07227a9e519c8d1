"""Named features that several part families share. Positions are in the part's own coordinates."""

import math
from dataclasses import KW_ONLY, dataclass
from typing import NamedTuple, Self

from ...catalog import KeySize, Thread
from ...checks.constants import STEEL_DENSITY
from ..space import Vec3
from .outline import Outline, slot

# Shop times in minutes.
_HOLE_SETTING = 1.0
_TAPPING = 2.0
_BORING = 10.0
_WELD_SETTING = 2.0  # to prepare and clean one weld

_DRILLING_RATE = 8000  # mm³ a minute
_DEPOSITION_RATE = 1.5  # kg of weld metal an hour
_LEAST_BEAD = 3  # a smaller leg takes as long to lay


class Recess(NamedTuple):
    diameter: float
    depth: float


@dataclass(frozen=True)
class Hole:
    """A flat-bottomed round hole. Holes of one name are alike and form one pattern."""

    name: str
    at: Vec3  # centre, on the face where the drill enters
    axis: Vec3  # into the material
    diameter: float  # the tap drill, if it is tapped
    depth: float  # length in the material; for a hollow section, one wall
    through: bool = True
    thread: Thread | None = None
    thread_depth: float = 0.0  # of a blind tapped hole
    fit: str = ""  # ISO 286, such as "H7"
    counterbore: tuple[float, float] | None = None  # diameter and depth; it takes the fit

    @property
    def recess(self) -> Recess:
        """Its counterbore, which has no depth if there is none."""
        return Recess(*self.counterbore or (self.diameter, 0.0))

    @property
    def volume(self) -> float:
        wide, deep = self.recess
        return math.pi / 4 * (self.diameter**2 * (self.depth - deep) + wide**2 * deep)

    @property
    def is_machined(self) -> bool:
        """Whether it needs more than the profile cutter."""
        return bool(self.thread or self.fit or self.counterbore) or not self.through

    @property
    def hours(self) -> float:
        """Time to drill it, and to tap or bore it."""
        drilling = _HOLE_SETTING + self.volume / _DRILLING_RATE
        return (drilling + (_TAPPING if self.thread else 0) + (_BORING if self.fit else 0)) / 60


@dataclass(frozen=True)
class Cutout:
    """An opening right through a plate or flange. Cutouts of one name are alike and form one pattern."""

    name: str
    outline: Outline
    flange: int = 0  # which flange of a bent plate


@dataclass(frozen=True)
class Keyseat:
    """An end-milled seat, round at both ends, on the +Z side of a turned part. Its width is N9."""

    name: str
    start: float
    length: float
    key: KeySize

    @property
    def middle(self) -> float:
        return self.start + self.length / 2

    @property
    def end(self) -> float:
        return self.start + self.length

    @property
    def plan(self) -> Outline:
        half = self.key.width / 2
        return slot((self.start + half, 0), (self.end - half, 0), self.key.width)


@dataclass(frozen=True)
class Keyway:
    """A slot right through the bore of a hub, on its +Z side. Its width is JS9."""

    name: str
    key: KeySize


@dataclass(frozen=True)
class Groove:
    """A square groove round a turned part, as for a retaining ring."""

    name: str
    start: float
    width: float
    diameter: float

    @property
    def end(self) -> float:
        return self.start + self.width

    @property
    def fits(self) -> tuple[str, str]:
        """Of its width and its diameter. The general tolerance could leave a small groove no depth at all."""
        return "H13", "h10" if self.diameter <= 10 else "h11"


@dataclass(frozen=True)
class Weld:
    """`count` like fillet welds, of which the one at `at` stands for all on the drawing."""

    name: str
    joins: tuple[str, str]  # member names
    at: Vec3
    _: KW_ONLY
    leg: float
    length: float  # of the run, or of both runs where it is on both sides
    count: int = 1
    all_round: bool = False
    both_sides: bool = False
    stitch: tuple[float, float] | None = None  # length of each run and their pitch, if intermittent

    @classmethod
    def ring(
        cls,
        name: str,
        joins: tuple[str, str],
        at: Vec3,
        *,
        leg: float,
        diameter: float,
        count: int = 1,
        both_sides: bool = False,
    ) -> Self:
        """All round a bar, as where it passes through a plate."""
        length = (math.tau if both_sides else math.pi) * diameter
        return cls(name, joins, at, leg=leg, length=length, count=count, all_round=True, both_sides=both_sides)

    @property
    def hours(self) -> float:
        run, pitch = self.stitch or (1, 1)
        metal = run / pitch * self.length * max(self.leg, _LEAST_BEAD) ** 2 / 2 * STEEL_DENSITY
        return self.count * (metal / _DEPOSITION_RATE + _WELD_SETTING / 60)
