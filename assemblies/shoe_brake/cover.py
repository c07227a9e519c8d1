"""The guard. The shoes close in the drum's rim and two pillars fill the gaps between them, so a flat sheet will do."""

import math

from ...components.guard.flat import FlatSheet, PillaredGuard
from ...components.shoe_gear.gear import ShoeGear
from ...parts.joints import Tapped
from ...sizing import Component, derived, wiring
from .duty import Duty

_COUPLING_GAP = 4.0  # all round
_SHOE_GAP = 2.0  # at the least
_OVERLAP = 8.0  # beyond the linings, and round the opening


class ShoeCover(Component[Duty]):
    gear: ShoeGear

    @property
    def opening(self) -> float:
        return self.duty.coupling + 2 * _COUPLING_GAP

    @property
    def half_width(self) -> float:
        return float(math.ceil(max(self.gear.linkage.seat, self.opening / 2) + _OVERLAP))

    @derived
    def form(self) -> FlatSheet:
        height, radius = self.gear.linkage.pillar
        flat = math.ceil(max(0.42 * self.half_width, self.gear.linkage.inside))  # half a side of a regular octagon
        return FlatSheet(
            half_width=self.half_width,
            half_height=height + radius,
            flat=float(flat),
            opening=self.opening,
            screws=((0, height), (0, -height)),
        )

    @property
    def pillar_radius(self) -> float:
        _, radius = self.gear.linkage.pillar
        return radius

    @wiring
    def guard(self) -> PillaredGuard:
        gear = self.gear
        return PillaredGuard(
            self.id,
            name="Guard",
            form=self.form,
            material=gear.steel,
            into=lambda: Tapped(gear.steel, thickness=gear.back_plate, room=gear.back_plate),
            shortest_pillar=lambda: gear.standoff + gear.width + _SHOE_GAP,
            pillar_radius=lambda: self.pillar_radius,
            notes=("Mark it: hot surface.",),
        )
