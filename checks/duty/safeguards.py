"""What a guard must bear, and how far a hazard must lie behind an opening in it."""

import math
from typing import Literal, NamedTuple

from ..ranges import not_negative, positive, within
from ..record import Method
from ..result import Result, formula

OpeningShape = Literal["slot", "square", "round"]

PUSH = 250.0  # N: the steady force on an enclosure in IEC 60950-1, from a secondary copy
PUSH_RADIUS = 15.0  # of the pad that it acts through
WIDEST_OPENING = 120

_ISO_13857 = "ISO 13857, reach through regular openings by persons of 14 years and over, from a secondary copy"
_WIDTHS = (4, 6, 8, 10, 12, 20, 30, 40, WIDEST_OPENING)
_DISTANCES: dict[OpeningShape, tuple[float, ...]] = {
    "slot": (2, 10, 20, 80, 100, 120, 850, 850, 850),
    "square": (2, 5, 15, 25, 80, 120, 120, 200, 850),
    "round": (2, 5, 5, 20, 80, 120, 120, 120, 850),
}


def safety_distance(width: float, shape: OpeningShape) -> Result:
    """From an opening to the nearest moving part. The width is a slot's narrow way, a square's side or a diameter.

    A wider opening than 120 mm lets a body in, and is refused.

    >>> safety_distance(11, "square"), safety_distance(49, "slot")
    (80.0, 850.0)
    """
    within("width of the opening", width, 0, WIDEST_OPENING)
    distance = next(each for widest, each in zip(_WIDTHS, _DISTANCES[shape], strict=True) if width <= widest)
    return Result.of(distance, Method(f"safety distance behind a {shape} opening e", _ISO_13857), ("e", width, "mm"))


_WORST_SECTOR = math.radians(133.6)  # of all sectors, this carries the most energy in flight
_PERFORATION = 1.44e3  # N/mm²: the formula's 17,400 ft·lbf/in³
_STOPPING = 1.25  # times the thickness that is just perforated


class Fragment(NamedTuple):
    mass: float
    speed: float  # of its centre

    @property
    def energy(self) -> float:
        """Of its flight, in N·mm. Its spin is left out."""
        return self.mass * self.speed**2 / 2e3


def worst_fragment(diameter: float, bore: float, mass: float, speed: float) -> Fragment:
    """Of a flat disc that bursts at `speed`, in rad/s."""
    positive(width_of_the_disc=diameter - bore, mass=mass)
    half = _WORST_SECTOR / 2
    centre = (diameter**3 - bore**3) / (3 * (diameter**2 - bore**2)) * math.sin(half) / half
    return Fragment(mass * _WORST_SECTOR / math.tau, speed * centre)


@formula(
    "U = C·(d·t/1.25)^1.5, the energy that steel sheet stops",
    "Ballistic Research Laboratory's formula for perforation, from memory",
    ("C", _PERFORATION, "MPa"),
    sheet="t mm",
    nose="d mm",
)
def stopped_energy(sheet: float, nose: float) -> float:
    """`nose` is the diameter of a circle with the area that strikes."""
    not_negative(sheet=sheet, nose=nose)
    return _PERFORATION * (nose * sheet / _STOPPING) ** 1.5
