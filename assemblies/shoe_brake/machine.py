"""The shoe brake's calculation book.

The motor turns a drum. Two lined shoes hold it, and pass its torque through their pivots to a plate on the motor's own
flange. A hand presses the lever, which draws the shoes together through a spring, the limiter, until it meets a stop.

The shaft runs along X from the flange's face, and the bench top is Z = 0.
"""

import math
from collections.abc import Sequence
from typing import Any

from ...catalog import shown
from ...catalog.motors import BREAKDOWN
from ...checks import FIT
from ...components.cases import WORN
from ...components.shoe_gear.gear import ShoeGear
from ...components.shoe_gear.shoes import HIGHEST_FRICTION
from ...components.spring import SHUT_SOLID
from ...parts import IN_PLACE, Layout, Placement, rough_cost
from ...sizing import also, derived
from ..core import Machine
from ..core.lining_input import lining_of
from .cover import ShoeCover
from .drum import Drum
from .duty import DRAGGING, EASE_HAND, EASE_LINING, FULL_HAND_FORCE, ON_THE_STOP, OVERWOUND, Duty
from .flange_plate import FlangePlate
from .handle import GRIP, Handle
from .limiter import STRONG, WEAK, Limiter
from .linings import Linings
from .motor import MotorLoads

_SOFT_LINING = 0.2  # MPa: such a lining needs a large drum and very little pull,
_SOFT_LEG = 50.0  # so the lever is given less advantage
_COUPLING_ROOM = 12.0  # from the coupling to the shoes' backs and the cover's pillars
_BENCH_GAP = 10.0  # under the plate, and under the motor's feet


class ShoeBrake(Machine[Duty]):
    def load_cases(self) -> dict[str, str]:
        lining = self.gear.lining
        return {
            ON_THE_STOP: f"The limiter pulls with {shown(self.limiter.setting, 'N')}, in either direction of rotation. "
            f"Torque is taken at {WEAK:.0%} of that with μ = {lining.friction_low:g} and worn linings; pressure and "
            f"side load at {STRONG:.0%} with μ = {lining.friction_high:g} and new ones.",
            OVERWOUND: "The nuts are as tight as still lets the brake release, so the limiter pulls with "
            f"{shown(self.limiter.overwound, 'N')}. The motor drives with up to {BREAKDOWN:g} times its rated torque.",
            FULL_HAND_FORCE: f"{shown(self.duty.hand_force, 'N')} on the grip, with no credit for the limiter or the "
            f"stop: {shown(self.gear.loads.pull, 'N')} in the rod, at the highest friction. The stop takes it too.",
            DRAGGING: f"Rated power for {shown(self.duty.drag_time, 's')} from cold, then a stop from full speed.",
            HIGHEST_FRICTION: f"μ = {lining.friction_high:g}, on the shoe that the drum drags on.",
            WORN: "The brake applied with its linings due for renewal.",
            SHUT_SOLID: "A spring pressed until its coils touch.",
            FIT: "Room for the parts, and rules of good practice.",
        }

    def wire(self) -> None:
        # The shoes, lever and tie rod, built round the drum, the linings and the handle below.
        self.gear = ShoeGear(
            "flange-plate",
            case=FULL_HAND_FORCE,
            force=self.duty.hand_force,
            radius=lambda: self.drum.radius,
            width=lambda: self.linings.width,
            length=lambda: self.handle.length,
            steel=self.materials["brake"],
            barrel_steel=self.materials["pins"],
            lining=lambda: lining_of(self),
            keep_clear=lambda: self.duty.frame.flange_diameter / 2,
            bore=lambda: max(self.duty.frame.spigot_diameter / 2, math.ceil(self.duty.coupling / 2) + _COUPLING_ROOM),
            least_short_leg=lambda: _SOFT_LEG if self.gear.lining.max_pressure < _SOFT_LINING else 0.0,
            covered=True,
            give=0.25,
            spacer=GRIP,
            advice=EASE_HAND,
        )
        self.limiter = Limiter("limiter", gear=self.gear, advice=EASE_LINING)

        # The torque's way in: motor, drum, linings.
        self.drum = Drum("drum", gear=self.gear)
        self.motor_loads = MotorLoads("motor", drum=self.drum, limiter=self.limiter, gear=self.gear)
        self.motor = self.motor_loads.motor
        self.linings = Linings("shoe", drum=self.drum, limiter=self.limiter, gear=self.gear, advice=EASE_LINING)

        # And its way back to the motor's flange, with the hand's force.
        self.cover = ShoeCover("guard", gear=self.gear)
        self.handle = Handle("brake-lever", gear=self.gear, limiter=self.limiter, cover=self.cover, advice=EASE_HAND)
        self.plate = FlangePlate("flange-plate", gear=self.gear, handle=self.handle, motor=self.motor, advice=EASE_HAND)

    def order(self) -> Sequence[Any]:
        return (
            self.linings,
            self.drum,
            self.motor_loads,
            also(self.drum.diameter, helps=[self.handle.hand_checks]),
            self.handle.length,
            self.gear,
            self.plate,
            self.handle,
            self.limiter,
        )

    @derived
    def price(self) -> float:
        shoe = self.gear.shoes.shape
        drums = [self.drum.shape] if self.drum.diameter else []
        return rough_cost([shoe, shoe, self.plate.shape, *drums], (), self.catalog)

    @property
    def axis_height(self) -> float:
        _, plate_bottom, _ = self.plate.shape.bounds.low
        return float(math.ceil(max(-plate_bottom, self.duty.frame.axis_height) + _BENCH_GAP))

    def place(self, layout: Layout) -> None:
        motor = self.motor_loads.place(layout, self.axis_height)
        plate = self.plate.place(layout, motor)
        self.drum.place(layout.within(Placement((0, 0, self.axis_height))))
        on_plate = layout.on(plate.port(self.plate.front))
        self.limiter.place(on_plate)
        self.gear.place(on_plate, plate, packing=self.limiter.packing)
        self.handle.place_stop(on_plate, plate)
        self.cover.guard.place(on_plate, IN_PLACE, plate)
