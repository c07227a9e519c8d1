"""The drive train: the motor, the belts and the discs, and what the clutch and the brake ask of them."""

from ...components.belt_drive import BeltDrive
from ...components.hanger import AT_DUTY, DROPPED
from ...components.inertia_discs import DiscStack
from ...components.linings import hot_yield
from ...components.motor import BoughtMotor
from ...sizing import Component, Input, derived, wiring
from .bearings import BearingPair
from .brake import WeightedBrake
from .clutch import WeightedClutch
from .duty import EASE, EASE_LINING, HEAVIEST, Duty

GUARD_GAP = 15.0  # between things that move, or that pass each other


class DriveTrain(Component[Duty]):
    clutch: WeightedClutch
    brake: WeightedBrake
    drive: BearingPair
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
            hub_strength=lambda: hot_yield(clutch.plates.lined_disc, clutch.lining),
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
            drive_bore=self.drive.seat,
            driven_bore=self.driven.seat,
            least_centres=self.least_centres,
            pulley_gap=GUARD_GAP,
        )

    @wiring
    def discs(self) -> DiscStack:
        return DiscStack(
            "inertia-disc",
            advice=EASE,
            case=DROPPED,
            torque=lambda: self.dropped_torque / self.belts.ratio,
            speed=lambda: self.duty.drive_speed * self.belts.ratio,
            seat=self.driven.seat,
            count=self.duty.disc_count,
            mass=self.duty.disc_mass,
            diameter=self.duty.disc_diameter,
            material=self.materials["disc"],
            hub_steel=self.materials["shaft"],
            spacer_steel=self.materials["frame"],
        )

    @derived
    def dropped_torque(self) -> float:
        """In the drive shaft, for a moment, and with no credit for the belts slipping."""
        return max(self.clutch.dropped().torque, self.brake.dropped().torque, self.belts.peak_torque)
