"""A flat bar along the outside of a ramp, that turns a wheel back before it runs off the edge.

It is welded on once it is known which side is the outside, so that a pair of ramps stay alike.
"""

import math
from dataclasses import dataclass

from ...parts import Placement
from ...parts.families import Plate
from ...parts.geometry import polygon
from .geometry import RampShape

KERB_LOAD = 0.5  # of the wheel load, sideways at its top (assumed)
STITCH = (40.0, 100.0)  # of its two welds: the length of a run, and their pitch
_TALLEST = 50.0
_LEAD_IN = 4.0  # the least run of its tapered end, over its height
_TIP = 3.0  # above the rail, at that end
SET_BACK = 15.0  # from the head, along the slope
_LAP = 0.6  # of the rail's depth
_FLOOR_GAP = 5.0
_SHORTEST = 200.0


def kerb_height(clearance: float, tyre_diameter: float) -> float:
    """As tall as the lowest part of the car can pass over, in steps of 5 mm."""
    return max(5.0, 5.0 * math.floor(min(clearance, tyre_diameter / 4, _TALLEST) / 5))


@dataclass(frozen=True)
class KerbShape:
    """Its X runs down the slope from the head, and its Y up from the top of the rail."""

    ramp: RampShape
    thickness: float
    height: float
    wheelbase: float
    overhang: float
    overhang_clearance: float

    @property
    def lap(self) -> float:
        return float(round(_LAP * self.ramp.rail.depth))

    @property
    def _nose_room(self) -> float:
        """Over the ramp, when the nose is nearest: with the leading wheel at the toe."""
        return self.overhang_clearance - self.ramp.toe - self.overhang * math.tan(self.ramp.slope)

    @property
    def _end(self) -> float:
        """Short of the floor, and of where the nose comes nearest unless there is room under it."""
        ramp = self.ramp
        lowest = (ramp.rise - self.lap - _FLOOR_GAP) / math.sin(ramp.slope)
        nose = math.inf if self._nose_room >= self.height else ramp.length - self.overhang
        return float(math.floor(min(lowest, nose, ramp.length)))

    @property
    def _taper(self) -> float:
        """The nose lifts steadily until the other axle is on the ramp too."""
        if self._nose_room >= self.height:
            return _LEAD_IN * self.height
        return float(math.ceil(max(_LEAD_IN * self.height, self.wheelbase * self.height / self.overhang_clearance)))

    @property
    def plate(self) -> Plate | None:
        """None on a ramp that lies wholly under the nose."""
        length = self._end - SET_BACK
        if length < _SHORTEST:
            return None
        corners = [(0.0, -self.lap), (length, -self.lap), (length, _TIP)]
        if length > self._taper:
            corners += [(length - self._taper, self.height), (0.0, self.height)]
        else:
            corners.append((0.0, _TIP + round((self.height - _TIP) * length / self._taper)))
        return Plate(self.ramp.material, polygon(corners), self.thickness)

    def placement(self, side: int) -> Placement:
        """In the ramp's axes, against the rail towards -X or +X."""
        ramp = self.ramp
        cos = math.cos(ramp.slope)
        sin = math.sin(ramp.slope)
        x = ramp.width / 2 if side > 0 else -ramp.width / 2 - self.thickness
        return Placement((x, SET_BACK * cos, ramp.rise - SET_BACK * sin), (0, cos, -sin), (1, 0, 0))
