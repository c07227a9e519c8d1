"""What the belts must carry, and how far apart they must hold the two shafts."""

from ...components.pedestal.pedestal import FOOT_HALF, motor_pad_half
from ...sizing.bridge import from_trial
from ..thrust_stand import Trial
from . import brake, clutch, fork, rotors
from .sizes import BELTS, CLUTCH, DRIVE, DRIVEN, GEAR, GUARD_GAP, MOTOR, blocks
from .stations import end_seat
from .supports import DRIVEN_PEDESTAL

_PAST_BRACKET = 35.0


def peak_torque(trial: Trial) -> float:
    return max(clutch.peak_torque(trial), brake.peak_torque(trial), rotors.run_up_torque(trial))


def dropped_torque(trial: Trial) -> float:
    """For a moment, and with no credit for the belts slipping."""
    return max(clutch.dropped_torque(trial), brake.dropped_torque(trial), peak_torque(trial))


def least_centres(trial: Trial) -> float:
    """With the driven pedestal slid right in, the discs can still be drawn off past the clutch and the motor."""
    drive_block, driven_block = blocks(trial)
    motor = max(MOTOR.frame.body_diameter / 2, motor_pad_half(MOTOR))
    beside_discs = max(CLUTCH(trial) / 2, motor, fork.across(trial).far_bracket + _PAST_BRACKET)
    beside_pedestal = max(GEAR.linkage.plate_half_width, FOOT_HALF, drive_block.length / 2)
    discs = trial.spec.duty.disc_diameter / 2 + max(beside_discs, beside_pedestal)
    return max(discs, beside_pedestal + max(DRIVEN_PEDESTAL.foot_half, driven_block.length / 2)) + GUARD_GAP


BELTS.peak_torque = from_trial(peak_torque)
BELTS.least_centres = from_trial(least_centres)
BELTS.drive_bore = from_trial(lambda trial: end_seat(DRIVE(trial)))
BELTS.driven_bore = from_trial(lambda trial: end_seat(DRIVEN(trial)))
