"""The shoe brake's calculation book.

The motor turns a drum. Two lined shoes hold it, and pass its torque through their pivots to a plate on the motor's own
flange. A hand presses the lever, which draws the shoes together through a spring, the limiter, until it meets a stop.

The shaft runs along X from the flange's face, and the bench top is Z = 0.
"""

import math

from ...catalog import shown
from ...catalog.motors import BREAKDOWN
from ...components.cases import WORN
from ...components.guard.checked import PUSHED, PUSHED_MEANS
from ...components.motor import FlangedMotor
from ...components.shoe_gear.fitting import declare_travels
from ...components.shoe_gear.gear import ShoeGear
from ...components.shoe_gear.limiter import OVERWOUND, STRONG, WEAK, Limiter
from ...components.shoe_gear.shoes import HIGHEST_FRICTION
from ...components.spring import SHUT_SOLID
from ...parts import IN_PLACE, Layout, at_z, rough_cost
from ...sizing import also, derived
from ..core import Assumption, Machine, Order, lining_of
from .drum import Drum
from .duty import DRAGGING, EASE_HAND, EASE_LINING, FULL_HAND_FORCE, MORE_SPACE, ON_THE_STOP, Duty
from .fitting import declare_gaps, declare_steps, declare_turning
from .flange_plate import FlangePlate
from .guards import BrakeGuard
from .handle import GRIP, Handle
from .linings import Linings

_SOFT_LINING = 0.2  # MPa: such a lining needs a large drum and very little pull,
_SOFT_LEG = 50.0  # so the lever is given less advantage
_COUPLING_ROOM = 12.0  # from the coupling to the shoes' backs and the guard's pillars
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
            PUSHED: PUSHED_MEANS,
        }

    def wire(self) -> None:
        duty = self.duty

        # The shoes, lever and tie rod, built round the drum, the linings and the handle below.
        self.gear = gear = ShoeGear(
            "flange-plate",
            case=FULL_HAND_FORCE,
            force=duty.hand_force,
            radius=lambda: self.drum.radius,
            width=lambda: self.linings.width,
            length=lambda: self.handle.length,
            steel=self.materials["brake"],
            barrel_steel=self.materials["pins"],
            lining=lambda: lining_of(self),
            keep_clear=lambda: self.duty.frame.flange_diameter / 2,
            bore=lambda: max(self.duty.frame.spigot_diameter / 2, math.ceil(self.duty.coupling / 2) + _COUPLING_ROOM),
            least_short_leg=lambda: _SOFT_LEG if gear.lining.max_pressure < _SOFT_LINING else 0.0,
            covered=True,
            give=0.25,
            spacer=GRIP,
            advice=EASE_HAND,
        )
        self.limiter = limiter = Limiter(
            "limiter", gear=gear, torque=lambda: self.safety.torque * self.duty.torque, advice=EASE_LINING
        )

        # The torque's way in: the user's motor, the drum and the linings.
        self.drum = drum = Drum("drum", gear=gear)
        self.motor = FlangedMotor(
            "motor",
            given_frame=duty.frame,
            given_shaft=duty.shaft_diameter,
            speed=duty.speed,
            coupling_start=duty.axial_space,
            overhang=lambda: drum.linings_start + gear.width / 2,
            case=ON_THE_STOP,
            side_load=lambda: drum.side_load(limiter.strongest),
            advice=EASE_LINING,
            peak_case=OVERWOUND,
            peak_side_load=lambda: drum.side_load(limiter.overwound),
            peak_torque=lambda: drum.shaft_torque(limiter.overwound),
            peak_advice="lower safety.torque or duty.load_inertia",
            hub=drum.id,
            has_hub=lambda: bool(drum.diameter),
            hub_strength=lambda: drum.hot_strength,
            hub_advice=MORE_SPACE,
        )
        self.linings = Linings("shoe", drum=drum, limiter=limiter, gear=gear, advice=EASE_LINING)

        # The sheet over the shoes: guards.py.
        self.guard = BrakeGuard("guard", gear=gear)

        # The torque's way back to the motor's flange, with the hand's force.
        self.handle = Handle(
            "brake-lever",
            gear=gear,
            limiter=limiter,
            guard_half_width=lambda: self.guard.form.half_width,
            advice=EASE_HAND,
        )
        self.plate = FlangePlate("flange-plate", gear=gear, handle=self.handle, motor=self.motor, advice=EASE_HAND)

    def assumptions(self) -> list[Assumption]:
        return [
            Assumption("hand_force", self.duty.hand_force, "N", "Give the most that a user may press with."),
            Assumption("drag_time", self.duty.drag_time, "s", "Give the longest that it may brake against the motor."),
        ]

    def order(self) -> Order:
        motor = self.motor
        return (
            self.linings,
            self.drum,
            also(self.drum.diameter, motor.side_load_checks, helps=[motor.key_checks, motor.shaft_checks]),
            also(self.drum.diameter, helps=[self.handle.hand_checks]),
            self.handle.length,
            self.gear,
            self.plate,
            self.handle,
            self.limiter,
            self.guard,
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
        height = self.axis_height
        on_axis = layout.within(at_z(height))
        self.motor.place_block(layout, height)
        self.drum.place_coupling(on_axis, self.motor.shaft_length)
        plate = self.plate.place(layout, self.motor.place(layout, height))
        self.drum.place(on_axis)
        on_plate = layout.on(plate.port(self.plate.front))
        with layout.gathering() as limiter:
            self.limiter.place(on_plate)
        gear = self.gear.place(on_plate, plate, packing=self.limiter.packing)
        with layout.gathering() as stop:
            self.handle.place_stop(on_plate, plate)
        with layout.gathering() as guard:
            self.guard.sheet.place(on_plate, IN_PLACE, plate)

        declare_steps(layout, gear, limiter, stop, guard)
        declare_turning(on_axis)
        declare_travels(on_plate, self.gear.linkage, gear, self.limiter.rod_travel, yielding=limiter)
        declare_gaps(layout, self.gear, self.drum, self.guard.sheet)
