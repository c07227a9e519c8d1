"""The toothed wheel on the roller's idle stub, and the sensor that counts its teeth."""

import math

from ...catalog import bolt_grade, thread
from ...components.roller.geometry import SPIGOT
from ...parts.bought import instruments
from ...parts.families.bent import BentPlate
from ...parts.families.plate import Plate, Teeth, plate_for
from ...parts.geometry.features import Hole
from ...parts.geometry.outline import bolt_circle
from ...parts.joints.bolting import Bolting, Tapped
from ...parts.layout import Layout, Placed
from ...parts.part import made
from ...parts.space import Placement, X, Y, Z, reverse
from ...sizing.trial import Trial
from .frame import pad
from .rotor import ROLLER, pad_half_width
from .stations import across, wheel_diameter

TEETH = 30
AIR_GAP = 1.0
_REACH = 14.0  # from the sensor's tip to its bracket


def place_pickup(trial: Trial, layout: Layout, roller_piece: Placed, frame: Placed) -> None:
    catalog, steel, roller, y = trial.spec.catalog, trial.spec.materials["frame"], ROLLER.roller(trial), across(trial)
    thickness, sheet, diameter = plate_for(catalog, 5), plate_for(catalog, 3), wheel_diameter(trial)
    outer_face = -roller.bearing_x - roller.tail - thickness

    def screws(name: str, clamped: float) -> Bolting:
        return Bolting(name, thread(5), bolt_grade("8.8"), (clamped,), Tapped(steel), socket=True, preload_share=0.6)

    teeth = Teeth(TEETH, diameter, diameter - 8)
    bore = Hole("spigot bore", (0, 0, thickness), reverse(Z), SPIGOT.diameter, thickness, fit="H8")
    shape = Plate(
        material=catalog.material("S235"), outline=teeth.outline(), thickness=thickness, teeth=teeth, holes=(bore,)
    )
    part = made(
        "toothed-wheel",
        "Toothed wheel",
        "rotating",
        shape,
        "Zinc plate",
        "Magnetic steel only. Fit its screws with thread locker.",
    )
    wheel = layout.place(part, Placement((outer_face, 0, y.axis), Y, X))
    circle = bolt_circle(round((roller.block.bore + SPIGOT.diameter) / 2), 3, math.pi / 2)
    layout.bolt(
        screws("wheel screws", thickness), [(outer_face, a, y.axis + b) for a, b in circle], X, [wheel], roller_piece
    )

    # An angle that stands against the outer face of the idle bearing's pad.
    tip, sensor_x = diameter / 2 + AIR_GAP, outer_face + thickness / 2
    pad_face, wall = -roller.bearing_x - pad_half_width(trial, roller.block), tip + _REACH
    leg, foot, bottom = math.ceil(pad_face - sensor_x + 14), 2 * sheet + 28, y.frame_top + 2
    path = ((-sheet / 2, foot), (-sheet / 2, sheet / 2), (-leg, sheet / 2))
    shape = BentPlate(material=steel, path=path, width=y.axis + 14 - bottom, thickness=sheet, inner_radius=sheet)
    bracket = layout.place(
        made("pickup-bracket", "Pickup bracket", "structure", shape, "Zinc plate"), Placement((pad_face, wall, bottom))
    )
    level = y.frame_top + math.ceil(min(pad(trial, 0).thickness / 2, 15))
    points = [(pad_face - sheet, wall + 2 * sheet + offset, level) for offset in (6, 18)]
    layout.bolt(screws("bracket screws", sheet), points, X, [bracket], frame)
    layout.drill(bracket, Hole("sensor", (sensor_x, wall, y.axis), Y, instruments.PICKUP_THREAD + 0.5, sheet))
    sensor = instruments.speed_pickup("speed-pickup", catalog.accessory("speed pickup"), _REACH, sheet)
    layout.place(sensor, Placement.facing((sensor_x, tip, y.axis), Y))
