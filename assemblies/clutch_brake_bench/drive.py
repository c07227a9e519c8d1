"""The motor and the belts, and what the clutch and the brake ask of them."""

from ...components.belt_drive import BeltDrive
from ...components.motor import BoughtMotor
from ...sizing import Component, Input, derived, wiring
from .bearings import BearingPair
from .brake import WeightedBrake
from .clutch import WeightedClutch
from .duty import AT_DUTY, DROPPED, EASE, EASE_LINING, HEAVIEST, Duty

GUARD_GAP = 15.0  # from anything that moves


class BenchDrive(Component[Duty]):
    clutch: WeightedClutch
    brake: WeightedBrake
    driven: BearingPair
    least_centres: Input[float]

    @wiring
    def motor(self) -> BoughtMotor:
        clutch = self.clutch
        return BoughtMotor(
            "motor",
            advice=EASE,
            speed=self.duty.drive_speed,
            duty_case=AT_DUTY,
            torque=clutch.needed_torque,
            case=HEAVIEST,
            slipping_torque=clutch.hardest_torque,
            thrust=clutch.thrust,
            thrust_hours=self.duty.engaged_hours,
            thrust_advice=f"shorten duty.bearing_life, or {EASE_LINING}",
            peak_case=DROPPED,
            peak_torque=lambda: max(clutch.dropped().torque, clutch.needed_torque),
            hub_strength=clutch.plates.lined_disc.yield_strength,
        )

    @wiring
    def belts(self) -> BeltDrive:
        return BeltDrive(
            "belt",
            advice=EASE,
            ratio_advice="change duty.driven_speed a little",
            length_advice="use smaller discs",
            case=HEAVIEST,
            speed=self.duty.drive_speed,
            driven_speed=self.duty.driven_speed,
            rough_torque=self.duty.rough_torque,
            least_pulley=lambda: self.duty.in_proportion(100.0),
            power=self.motor.model.power,
            service_factor=self.safety.belt,
            peak_torque=lambda: max(self.clutch.hardest_torque, self.brake.heaviest.torque),
            drive_bore=self.clutch.bearings.seat,
            driven_bore=self.driven.seat,
            least_centres=self.least_centres,
            pulley_gap=GUARD_GAP,
        )

    @derived
    def dropped_torque(self) -> float:
        """In the drive shaft, for a moment, and with no credit for the belts slipping."""
        return max(self.clutch.dropped().torque, self.brake.dropped().torque, self.belts.peak_torque)
