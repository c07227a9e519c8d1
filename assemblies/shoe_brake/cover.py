"""The guard. The shoes close in the drum's rim and two pillars fill the gaps between them, so a flat sheet will do."""

import math

from ...checks.record import OutOfRange
from ...components.shoe_gear.gear import ShoeGear
from ...components.shoe_gear.member import INWARDS, stand
from ...parts.families.plate import Plate, plate_for
from ...parts.families.turned import sleeve
from ...parts.geometry.features import Hole
from ...parts.geometry.outline import polygon
from ...parts.joints.bolting import SNUG, Bolting, Tapped
from ...parts.layout import Layout, Placed
from ...parts.part import PAINTED, made
from ...parts.space import Placement
from ...sizing.component import Component
from .duty import Duty

_SHEET = 2.0
_COUPLING_GAP = 4.0  # all round
_SHOE_GAP = 2.0  # at the least
_OVERLAP = 8.0  # beyond the linings, and round the opening


class Cover(Component[Duty]):
    gear: ShoeGear

    @property
    def opening(self) -> float:
        return self.duty.coupling + 2 * _COUPLING_GAP

    @property
    def half_width(self) -> float:
        return float(math.ceil(max(self.gear.linkage.seat, self.opening / 2) + _OVERLAP))

    def _sheet(self) -> Plate:
        half = self.half_width
        top = sum(self.gear.linkage.pillar)
        flat = float(math.ceil(max(0.42 * half, self.gear.linkage.inside)))  # half a side of a regular octagon
        right = [(flat, -top), (half, -flat), (half, flat), (flat, top)] if half > flat else [(half, -top), (half, top)]
        outline = polygon(right + [(-x, -y) for x, y in right])
        thickness = plate_for(self.catalog, _SHEET)
        opening = Hole("opening", (0, 0, thickness), INWARDS, self.opening, thickness)
        return Plate(material=self.gear.steel, outline=outline, thickness=thickness, holes=(opening,))

    def _screws(self, sheet: float) -> Bolting:
        """The pillar is made as much longer than it need be as a stock screw asks for."""
        plate = self.gear.back_plate
        tapped = Tapped(self.gear.steel, thickness=plate, room=plate)
        shortest = self.gear.standoff + self.gear.width + _SHOE_GAP
        for size in map(self.standards.thread, (6, 8, 10)):
            for spare in (length - size.washer_thickness - sheet for length in size.lengths):
                pillar = float(math.ceil(max(shortest, spare - plate)))
                if spare >= shortest + 3.2 * size.pitch and spare - pillar >= 3 * size.pitch:
                    grade = self.standards.usual_grade
                    return Bolting("guard screws", size, grade, (sheet, pillar), tapped, preload_share=2 * SNUG)
        raise OutOfRange("no stock screw suits the guard's pillars")

    def place(self, layout: Layout, plate: Placed) -> None:
        """`layout` is in the gear's axes."""
        sheet = self._sheet()
        screws = self._screws(sheet.thickness)
        _, length = screws.layers
        height, radius = self.gear.linkage.pillar
        part = made(self.id, "Guard", "guard", sheet, PAINTED.also(", safety yellow"), "Mark it: hot surface.")
        guard = layout.place(part, Placement((0, 0, length)))
        pillar = sleeve(self.catalog, self.gear.steel, 2 * radius, screws.thread.clearance_hole, length)
        for y in (height, -height):
            stand(layout, "guard-pillar", "Guard pillar", pillar, (0, y, 0))
            layout.bolt(screws, [(0, y, length + sheet.thickness)], INWARDS, [guard, None], into=plate)
