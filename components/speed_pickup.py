"""A toothed wheel on the -X end of a shaft, and the sensor that counts its teeth. Z = 0 is on the axis."""

import math
from functools import partial

from ..catalog import Material
from ..parts import Layout, Placed, Placement, X, Y, made
from ..parts.bought.instruments import PICKUP_LENGTH, PICKUP_THREAD, speed_pickup
from ..parts.families import BentPlate, Plate, across_x, plate_for
from ..parts.families.plate import Teeth
from ..parts.geometry import Hole, bolt_circle
from ..parts.joints import Bolting, Tapped
from ..sizing import Component, Input

TEETH = 30
AIR_GAP = 1.0
_REACH = 14.0  # from the sensor's tip to its bracket
_EDGE = 14.0  # of the bracket, round the sensor
_CABLE_ROOM = 15.0


class SpeedPickup(Component):
    """Its bracket is screwed to the side of a bearing's pad."""

    material: Input[Material]
    journal: Input[float]  # the diameter of the shaft's end
    spigot: float  # and of what centres the wheel on it
    shaft_end: Input[float]  # X
    pad_face: Input[float]  # X
    pad_bottom: Input[float]  # Z
    pad_thickness: Input[float]

    @property
    def diameter(self) -> float:
        return float(round(self.journal + 40))

    @property
    def room(self) -> float:
        """That it needs along +Y, from the axis."""
        return self.diameter / 2 + PICKUP_LENGTH + _CABLE_ROOM

    def place(self, layout: Layout, shaft: Placed, frame: Placed) -> None:
        screws = partial(
            Bolting,
            thread=self.standards.thread(5),
            grade=self.standards.usual_grade,
            tapped=Tapped(self.material),
            socket=True,
            preload_share=0.6,
        )
        thickness = plate_for(self.catalog, 5)
        face = self.shaft_end - thickness
        teeth = Teeth(TEETH, self.diameter, self.diameter - 8)
        steel = self.catalog.material("S235")
        disc = Plate(steel, teeth.outline(), thickness, teeth=teeth).bored("spigot bore", self.spigot, fit="H8")
        note = "Magnetic steel only. Fit its screws with thread locker."
        part = made("toothed-wheel", "Toothed wheel", "rotating", disc, "Zinc plate, but not the fitted bore", note)
        wheel = layout.place(part, across_x(face))
        heads = [(face, y, z) for y, z in bolt_circle(round((self.journal + self.spigot) / 2), 3, math.pi / 2)]
        layout.bolt(screws("wheel screws", layers=(thickness,)), heads, X, [wheel], shaft)

        sheet = plate_for(self.catalog, 3)
        x = face + thickness / 2
        tip = self.diameter / 2 + AIR_GAP
        wall = tip + _REACH
        bottom = self.pad_bottom + 2
        leg = math.ceil(self.pad_face - x + _EDGE)
        path = ((-sheet / 2, 2 * sheet + 28), (-sheet / 2, sheet / 2), (-leg, sheet / 2))
        angle = BentPlate(self.material, path=path, width=_EDGE - bottom, thickness=sheet, inner_radius=sheet)
        part = made("pickup-bracket", "Pickup bracket", "structure", angle, "Zinc plate")
        bracket = layout.place(part, Placement((self.pad_face, wall, bottom)))
        level = self.pad_bottom + math.ceil(min(self.pad_thickness / 2, 15))
        heads = [(self.pad_face - sheet, wall + 2 * sheet + offset, level) for offset in (6, 18)]
        layout.bolt(screws("bracket screws", layers=(sheet,)), heads, X, [bracket], frame)
        layout.drill(bracket, Hole("sensor", (x, wall, 0), Y, PICKUP_THREAD + 0.5, sheet))
        sensor = speed_pickup(self.id, self.catalog.accessory("speed pickup"), _REACH, sheet)
        layout.place(sensor, Placement.facing((x, tip, 0), Y))
