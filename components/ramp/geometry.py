"""A welded ramp: two sloping rails, rungs between them, and legs on sole plates.

The origin is on the floor under the middle of the head. The ramp falls towards +Y.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from ...catalog import Catalog, Material, Section
from ...checks import OutOfRange
from ...parts import Placement, Vec3, X, Y, Z
from ...parts.families import Bar, Member, Plate, Weldment, plate_for
from ...parts.geometry import Vec2, Weld, centred

HEAD_OVERHANG = 100.0  # from the head to the middle of the first legs, to reach over what the ramp serves
EAR = 45.0  # of the toe bar beyond each rail, for a floor anchor
_TOE_WIDTH = 50.0
_LONGEST_SPAN = 1000.0
_SHORTEST_LEG = 25.0
_ANCHOR_INSET = 20.0  # from a leg to the head anchor beside it
_SOLE_LIP = 8.0  # before and behind a leg
_HEAD_LAND = 2.0  # of rail beyond the first rung
_TOE_LAND = 10.0  # and beyond the last
_FLOOR_GAP = 1.0  # under a box rung


@dataclass(frozen=True)
class RampShape:
    catalog: Catalog
    material: Material
    rise: float
    length: float  # on plan, from the head to the toe bar
    width: float  # over the rails
    rail: Section
    rung: Section
    leg: Section
    weld: float
    widest_gap: float  # between rungs

    @cached_property
    def toe(self) -> float:
        """The thickness of the toe bar and of the sole plates."""
        return plate_for(self.catalog, 6)

    @cached_property
    def slope(self) -> float:
        return math.atan2(self.rise - self.toe, self.length)

    @property
    def rung_length(self) -> float:
        return self.width - 2 * self.rail.width

    @property
    def rail_lines(self) -> Vec2:
        """The X of the middle of each rail."""
        x = (self.width - self.rail.width) / 2
        return -x, x

    def _top(self, y: float) -> float:
        return self.rise - y * math.tan(self.slope)

    def underside(self, y: float) -> float:
        return self._top(y) - self.rail.depth / math.cos(self.slope)

    @property
    def heel(self) -> float:
        """Where the rails come down to the floor."""
        return self.underside(0) / math.tan(self.slope)

    @cached_property
    def leg_stations(self) -> list[float]:
        spans = max(math.ceil((self.heel - HEAD_OVERHANG) / _LONGEST_SPAN), 1)
        evenly = (float(round(HEAD_OVERHANG + (self.heel - HEAD_OVERHANG) * index / spans)) for index in range(spans))
        stations = [y for y in evenly if self.underside(y + self.leg.width / 2) - self.toe >= _SHORTEST_LEG]
        if not stations:
            raise OutOfRange(f"a rise of {self.rise:.0f} mm leaves no room for legs under {self.rail.name} rails")
        return stations

    @property
    def span(self) -> float:
        """The longest length of rail between supports."""
        ends = [*self.leg_stations, self.heel]
        return max(end - start for start, end in pairwise(ends)) / math.cos(self.slope)

    @property
    def anchor_points(self) -> list[Vec2]:
        """Through the ears of the toe bar, and just inside the two tallest legs."""
        toe = ((self.width + EAR) / 2, self.length + _TOE_WIDTH / 2)
        head = (self.head_anchor, self.leg_stations[0])
        return [(side * x, y) for x, y in (toe, head) for side in (-1, 1)]

    @property
    def head_anchor(self) -> float:
        return self.rung_length / 2 - _ANCHOR_INSET

    @property
    def first_rung(self) -> int:
        """Along the slope from the head to its middle."""
        return math.ceil(self.rung.width / 2 + self.rung.depth * math.tan(self.slope) + _HEAD_LAND)

    def _rails(self) -> list[Member]:
        cos = math.cos(self.slope)
        sin = math.sin(self.slope)
        half = self.rail.depth / 2
        # The bar starts at the top corner of its head, and its own X runs down the slope.
        top_length = self.length / cos
        cuts = (((0.0, half), (-cos, -sin)), ((top_length, half), (cos, sin)), ((self.rise / sin, half), (sin, -cos)))
        bar = Bar(self.material, self.rail, top_length + self.toe * sin, cuts=cuts)
        origins = ((x, -half * sin, self.rise - half * cos) for x in self.rail_lines)
        return [Member("rail", bar, Placement(origin, (0, cos, -sin), (0, sin, cos))) for origin in origins]

    def _rungs(self) -> list[Member]:
        """Box rungs flush with the rails; near the toe, where these would not fit, flats that lie on the floor."""
        cos = math.cos(self.slope)
        sin = math.sin(self.slope)
        size = self.rung.width
        bar = Bar(self.material, self.rung, self.rung_length)
        pitch = 5 * math.floor((size + self.widest_gap) / 5)
        members = []
        for distance in range(self.first_rung, math.floor(self.length / cos - size / 2 - _TOE_LAND), pitch):
            y = distance * cos
            z = self.rise - distance * sin
            half = self.rung.depth / 2
            if z - size / 2 * sin - 2 * half * cos >= _FLOOR_GAP:
                centre = (-self.rung_length / 2, y - half * sin, z - half * cos)
                members.append(Member("rung", bar, Placement(centre, X, (0, sin, cos))))
            elif thick := [each for each in self.catalog.plates if self.toe <= each <= self._top(y + size / 2)]:
                flat = Plate(self.material, centred(self.rung_length, size), thick[-1])
                members.append(Member("step", flat, Placement((0, round(y), 0))))
        return members

    def _legs(self) -> list[Member]:
        cos = math.cos(self.slope)
        sin = math.sin(self.slope)
        half = self.leg.depth / 2
        sole = Plate(self.material, centred(self.width, 2 * (half + _SOLE_LIP)), self.toe)
        members = []
        for y in self.leg_stations:
            height = self.underside(y) - self.toe
            bar = Bar(self.material, self.leg, height + half * sin / cos, cuts=(((height, 0.0), (cos, sin)),))
            members.append(Member("sole", sole, Placement((0, y, 0))))
            members += [Member("leg", bar, Placement((x, y, self.toe), Z, Y)) for x in self.rail_lines]
        return members

    @cached_property
    def weldment(self) -> Weldment:
        toe = Plate(self.material, centred(self.width + 2 * EAR, _TOE_WIDTH, 8), self.toe)
        toe_bar = Member("toe-bar", toe, Placement((0, self.length + _TOE_WIDTH / 2, 0)))
        rungs = self._rungs()
        members = (*self._rails(), *rungs, *self._legs(), toe_bar)
        boxes = [member.placement.origin for member in rungs if member.name == "rung"]
        steps = [member.placement.origin for member in rungs if member.name == "step"]

        def round_box(name: str, joins: tuple[str, str], point: Vec3, box: Section, pairs: int) -> Weld:
            run = 2 * (box.depth + box.width)
            return Weld(name, joins, point, leg=self.weld, length=run, count=2 * pairs, all_round=True)

        def over_flat(name: str, joins: tuple[str, str], point: Vec3, width: float, pairs: int) -> Weld:
            return Weld(name, joins, point, leg=self.weld, length=width + 2 * self.toe, count=2 * pairs)

        x = max(self.rail_lines)
        y = min(self.leg_stations)
        welds = [
            round_box("rung weld", ("rung", "rail"), boxes[len(boxes) // 2], self.rung, len(boxes)),
            round_box("leg weld", ("leg", "rail"), (x, y, self.underside(y)), self.leg, len(self.leg_stations)),
            round_box("sole weld", ("leg", "sole"), (x, y, self.toe), self.leg, len(self.leg_stations)),
            over_flat("toe weld", ("rail", "toe-bar"), (x, self.length, self.toe), self.rail.width, pairs=1),
        ]
        if steps:
            point = (self.rung_length / 2, min(y for _, y, _ in steps), self.toe)
            welds.append(over_flat("step weld", ("step", "rail"), point, self.rung.width, len(steps)))
        after = ("Where a face lies flush with a rail, fill the groove at the rail's corner and grind it level.",)
        return Weldment(self.material, members, tuple(welds), after_welding=after)
