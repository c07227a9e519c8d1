"""What the brake must do, and what follows from that alone."""

import math
from functools import cached_property

from ...catalog import find, shown
from ...catalog.motors import MotorFrame, frame_for_shaft, motor_frames
from ...checks import Case
from ..core import Choice, MaterialRole, Safety, SpecError, declare, quantity, spec_table
from ..core.lining_input import declare_lining, refuse_unknown_lining

_BY_SHAFT = "by shaft"


@spec_table
class Duty:
    power: float = quantity("power", "0.03 kW", "15 kW", "on the motor's nameplate", "0.3 kW")
    speed: float = quantity("speed", "500 rpm", "4000 rpm", "on the motor's nameplate", "1450 rpm")
    shaft_diameter: float = quantity("length", "8 mm", "48 mm", "of the motor", "14 mm")
    axial_space: float = quantity("length", "5 mm", "150 mm", "from the motor's flange to the coupling", "20 mm")
    hand_force: float = quantity(
        "force", "30 N", "400 N", "the most that is put on the lever", default="100 N", guess=True
    )
    lining: str = declare_lining("moulded")
    drag_time: float = quantity(
        "time", "1 s", "600 s", "of braking against the motor at rated power, from cold", default="10 s", guess=True
    )
    load_inertia: float = quantity(
        "number", "0", "10", "in kg·m², of all that the motor drives, as seen from its shaft", default="0"
    )
    coupling_diameter: float | None = quantity(
        "length", "15 mm", "200 mm", "outside, which the guard must clear", derived="2.8 times shaft_diameter"
    )
    motor_frame: str = declare(
        Choice((_BY_SHAFT, *(each.name for each in motor_frames())), "it sets the B5 flange's sizes", _BY_SHAFT)
    )
    shaft_surface: str = declare(
        Choice(("keyseat", "plain"), "within axial_space; linings may rub on a plain shaft, with no drum", "keyseat")
    )

    def __post_init__(self) -> None:
        refuse_unknown_lining(self.lining)
        if self.coupling <= self.shaft_diameter + 6:
            raise SpecError(
                f"duty.coupling_diameter: {shown(self.coupling, 'mm')} leaves no hub round a shaft of "
                f"{shown(self.shaft_diameter, 'mm')}; give the coupling's outside diameter, or leave it out"
            )
        if self.shaft_diameter > self.frame.spigot_diameter / 3:
            raise SpecError(
                f"duty.motor_frame: {self.frame.name} has a {shown(self.frame.shaft_diameter, 'mm')} shaft, far from "
                f"duty.shaft_diameter, {shown(self.shaft_diameter, 'mm')}; correct one, or leave the frame out"
            )

    @cached_property
    def frame(self) -> MotorFrame:
        if self.motor_frame == _BY_SHAFT:
            return frame_for_shaft(self.shaft_diameter)
        return find(motor_frames(), self.motor_frame)

    @property
    def torque(self) -> float:
        """The motor's rated torque."""
        return self.power / self.speed

    @property
    def coupling(self) -> float:
        return self.coupling_diameter or float(math.ceil(2.8 * self.shaft_diameter))

    @property
    def driven_inertia(self) -> float:
        """Of all that turns but the drum."""
        return self.frame.rotor_inertia + 1e6 * self.load_inertia


@spec_table
class BrakeSafety(Safety):
    torque: float = quantity("number", "1", "5", "least braking torque over the motor's rated torque", default="1.5")


MATERIALS = (
    MaterialRole("brake", "S275", "plate, shoes, lever and small parts", steel=True),
    MaterialRole("drum", "AISI 1045", "the drum", steel=True),
    MaterialRole("pins", "AISI 4140", "the barrel that the tie rod is screwed into", steel=True),
)

EASE_LINING = "give more duty.axial_space, choose a stronger duty.lining, or lower duty.drag_time or safety.torque"
EASE_HAND = "lower duty.hand_force, or give more duty.axial_space"
MORE_SPACE = "give more duty.axial_space"

ON_THE_STOP = Case("on the stop")
FULL_HAND_FORCE = Case("full hand force")
DRAGGING = Case("dragging")
