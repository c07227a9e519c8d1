"""What the belts must carry, and how far apart they must hold the two shafts."""

from ...components.belt_drive import FITTING
from ...components.pedestal import FOOT_HALF, POST_HALF
from ...sizing.bridge import from_trial
from ...sizing.trial import Trial
from . import brake, clutch, fork, rotors
from .sizes import BELTS, CLUTCH, DRIVE, DRIVEN, GEAR, GUARD_GAP, MOTOR, blocks, motor_pad_half
from .stations import end_seat

_PAST_BRACKET = 35.0
_SLOT_EDGE = 16.0  # for the largest washer
_LUG = 12.0


def slot_line(trial: Trial) -> float:
    """Y of the middle of each slot in the driven pedestal's foot."""
    return POST_HALF[1] + _SLOT_EDGE + (FITTING + BELTS.take_up) / 2


def carriage_half(trial: Trial) -> float:
    """Of that foot, which also carries the lugs of the two tensioning screws."""
    return 2 * slot_line(trial) - POST_HALF[1] + _LUG + 6


def peak_torque(trial: Trial) -> float:
    return max(clutch.peak_torque(trial), brake.peak_torque(trial), rotors.run_up_torque(trial))


def dropped_torque(trial: Trial) -> float:
    """For a moment, and with no credit for the belts slipping."""
    return max(clutch.dropped_torque(trial), brake.dropped_torque(trial), peak_torque(trial))


def least_centres(trial: Trial) -> float:
    """With the driven pedestal slid right in, the discs can still be drawn off past the clutch and the motor."""
    drive_block, driven_block = blocks(trial)
    motor = max(MOTOR.frame.body_diameter / 2, motor_pad_half(trial))
    beside_discs = max(CLUTCH(trial) / 2, motor, fork.across(trial).far_bracket + _PAST_BRACKET)
    beside_pedestal = max(GEAR.linkage.plate_half_width, FOOT_HALF, drive_block.length / 2)
    discs = trial.spec.duty.disc_diameter / 2 + max(beside_discs, beside_pedestal)
    return max(discs, beside_pedestal + max(carriage_half(trial), driven_block.length / 2)) + GUARD_GAP


BELTS.peak_torque = from_trial(peak_torque)
BELTS.least_centres = from_trial(least_centres)
BELTS.drive_bore = from_trial(lambda trial: end_seat(DRIVE(trial)))
BELTS.driven_bore = from_trial(lambda trial: end_seat(DRIVEN(trial)))
