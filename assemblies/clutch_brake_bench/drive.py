"""The belt drive, and how far apart it holds the two shafts."""

import math

from ...catalog import find
from ...catalog.drives import BELT_SECTIONS
from ...checks.elements import belts
from ...checks.record import Check, Method
from ...components.belt_drive import BeltDrive
from ...components.pedestal import FOOT_HALF, POST_HALF
from ...sizing.trial import Trial, stage
from . import brake, clutch, fork, rotors
from .duty import subject
from .sizes import BELT, CLUTCH, GEAR, GUARD_GAP, MOTOR, SECTION, blocks, motor_pad_half

FITTING = 20.0  # the driven pedestal slides in by this much, to let a belt over its pulleys
NEW_BELT = 1.3  # a new belt is set this much tighter, since it soon stretches
_SLOT_EDGE = 16.0  # for the largest washer
_LUG = 12.0
_LEAST_WRAP = math.radians(120)
_SPEED_ERROR = 0.035
_OVERLOAD = 2.0  # on its rated pull, for the seconds of a start or a stop (assumed)

_RATIO = Method("n2 = n1·d/D, within 3.5 % of what is asked", "Stock pulleys")


@stage
def drive(trial: Trial) -> BeltDrive:
    return BeltDrive(BELT(trial), *rotors.pulleys(trial), trial.spec.duty.drive_speed)


def take_up(trial: Trial) -> float:
    """How far the driven pedestal slides out, for the belts' tolerance and stretch."""
    return 5.0 * math.ceil(0.018 * BELT(trial).pitch_length / 5)


def slot_line(trial: Trial) -> float:
    """Y of the middle of each slot in the driven pedestal's foot."""
    return POST_HALF[1] + _SLOT_EDGE + (FITTING + take_up(trial)) / 2


def carriage_half(trial: Trial) -> float:
    """Of that foot, which also carries the lugs of the two tensioning screws."""
    return 2 * slot_line(trial) - POST_HALF[1] + _LUG + 6


def peak_torque(trial: Trial) -> float:
    return max(clutch.peak_torque(trial), brake.peak_torque(trial), rotors.run_up_torque(trial))


def dropped_torque(trial: Trial) -> float:
    """For a moment, and with no credit for the belts slipping."""
    return max(clutch.dropped_torque(trial), brake.dropped_torque(trial), peak_torque(trial))


@stage
def tensions(trial: Trial) -> belts.Tensions:
    """Set so that neither the motor's nameplate power nor the heaviest weights make the belts slip."""
    nameplate = trial.spec.safety.belt * MOTOR(trial).power / trial.spec.duty.drive_speed
    return drive(trial).tensions(max(nameplate, peak_torque(trial)))


def shaft_pull(trial: Trial) -> float:
    """Of new belts at rest, which is the most."""
    each = tensions(trial)
    return NEW_BELT * 2 * drive(trial).count * (each.initial + each.centrifugal)


def least_centres(trial: Trial) -> float:
    """With the driven pedestal slid right in, the discs can still be drawn off past the clutch and the motor."""
    frame, y = MOTOR(trial).frame, fork.across(trial)
    beside_discs = max(CLUTCH(trial) / 2, frame.body_diameter / 2, motor_pad_half(trial), y.far_bracket + 35)
    beside_pedestal = max(GEAR.linkage.plate_half_width, FOOT_HALF, blocks(trial)[0].length / 2)
    discs = trial.spec.duty.disc_diameter / 2 + max(beside_discs, beside_pedestal)
    pulleys = sum(each.outer for each in rotors.pulleys(trial)) / 2
    return (
        max(discs, pulleys, beside_pedestal + max(carriage_half(trial), blocks(trial)[1].length / 2))
        + GUARD_GAP
        + FITTING
    )


@stage
def ratio_checks(trial: Trial) -> list[Check]:
    duty, part = trial.spec.duty, subject(trial, "drive-pulley", "fit", "change duty.driven_speed a little")
    speed, (small, large) = duty.drive_speed * rotors.ratio(trial), rotors.pulleys(trial)
    off = max(speed / duty.driven_speed, duty.driven_speed / speed)
    return [
        part.check("ratio", "driven speed", off, 1 + _SPEED_ERROR, "", _RATIO, ("n2", speed, "rpm")),
        part.fit("hub", "room for its hub under the grooves", small.hub, small.root),
        subject(trial, "driven-pulley").fit("hub", "room for its hub under the grooves", large.hub, large.root),
    ]


@stage
def section_checks(trial: Trial) -> list[Check]:
    belt, grooves = find(BELT_SECTIONS, BELT(trial).section), SECTION(trial)
    part = subject(trial, "belt", "fit", "pin belt.section to the letter of belt.model")
    return [
        part.fit("groove", "fits the pulleys' grooves", max(belt.width, grooves.width), min(belt.width, grooves.width))
    ]


@stage
def length_checks(trial: Trial) -> list[Check]:
    part, belt = subject(trial, "belt", "fit", "use smaller discs"), drive(trial)
    given = (("L", belt.belt.pitch_length, "mm"), ("C", belt.centres, "mm"))
    return [
        part.fit("length", "holds the shafts far enough apart", least_centres(trial), belt.centres),
        part.check("wrap", "wrap on the small pulley", _LEAST_WRAP, belt.wrap, "°", belts.BELT_LENGTH, *given),
    ]


@stage
def rating_checks(trial: Trial) -> list[Check]:
    part, belt, speed = subject(trial, "belt"), drive(trial), trial.spec.duty.drive_speed
    given = (("N", belt.count, ""), ("K1·K2·Pb", belt.rating, "kW"), ("v", belt.belt_speed / 1e3, "m/s"))
    rated, tight = belt.tensions(belt.count * belt.rating / speed).tight, tensions(trial).tight
    title = f"tight side, at most {_OVERLOAD:g} times that at its rating"
    return [
        part.under("nameplate").check(
            "rating",
            "rating for the motor's nameplate power",
            MOTOR(trial).power,
            belt.count * belt.rating,
            "kW",
            belts.BELT_RATING,
            *given,
            required=trial.spec.safety.belt,
        ),
        part.check("tension", title, tight, _OVERLOAD * rated, "N", belts.BELT_TENSION, ("φ", belt.wrap, "°")),
    ]
