"""Where things lie along the shafts. X runs from the motor to the belts, and is 0 at the two bearings beside them.

The belts are overhung at one end, so that they come off with nothing else disturbed. The discs are overhung at the
other, beside the clutch. The drum lies between the drive shaft's bearings.
"""

import math
from typing import NamedTuple

from ...catalog import PillowBlock, Thread, key_for, thread
from ...catalog.pins import SHOULDER_SCREWS
from ...components.pedestal.pedestal import block_pad_half
from ...parts.families.plate import plate_for
from ...sizing.trial import Trial, stage
from .sizes import CLUTCH_PLATE, COLLAR_PIN, DRIVE, DRIVE_PIN, DRIVEN, GEAR, GUARD_GAP, MOTOR, RELEASE, WIDTH, blocks

SHOULDER = 5.0  # on diameter, either side of a journal
DRUM_SEAT = 8.0  # over the journal
CLUTCH_LINING = 4.0
CLUTCH_GAP = 1.0
CLUTCH_WEAR = 1.5
FORK_BACK = 36.0  # from the back of the pressure plate to the middle of the collar
CLAMP = 6.0  # the washer under their nut
RECESS = 2.0  # of the seat's end in the last disc, so that the nut clamps the stack
NUT_PLAY = 2.0  # from the nut to its clip
_CLIPS = {12: 3.2, 16: 4.0, 20: 5.0, 24: 6.0, 30: 7.0}  # by the thread of the nut


def end_seat(journal: float) -> float:
    return journal - SHOULDER


def journal_end(block: PillowBlock) -> float:
    """From a bearing's centre to the shoulder outside it, which is clear of its set screws."""
    return float(math.ceil(block.ring_width - block.ring_offset + 3))


class Stack(NamedTuple):
    """The discs, and what carries them."""

    seat: float
    pin_radius: float
    thickness: float  # of one disc
    length: float
    hub: float  # its length
    flange: float  # the hub's, which holds the pins
    nut: Thread
    clip: float
    screwed: float  # the length of the thread


@stage
def stack(trial: Trial) -> Stack:
    duty, seat, pin = trial.spec.duty, end_seat(DRIVEN(trial)), DRIVE_PIN(trial)
    area = math.pi / 4 * (duty.disc_diameter**2 - seat**2 - 2 * (pin + 0.5) ** 2)
    thickness = round(duty.disc_mass / trial.spec.materials["disc"].density / area, 1)
    nut = thread(max(each for each in _CLIPS if each <= max(seat - 3, min(_CLIPS))))
    clip = _CLIPS[int(nut.diameter)]
    screwed = math.ceil(RECESS + CLAMP + nut.nut_height + NUT_PLAY + clip + 5)
    # The pins are long cantilevers, so stouter ones also stand farther out, where the force is less.
    radius = math.ceil(max(seat / 2 + 14 + pin / 2, min(4 * pin, duty.disc_diameter / 3)))
    flange = max(15, math.ceil(1.4 * pin))
    hub, length = max(flange + 15, math.ceil(1.3 * seat)), round(duty.disc_count * thickness, 1)
    return Stack(seat, radius, thickness, length, hub, flange, nut, clip, screwed)


@stage
def collar_size(trial: Trial) -> tuple[float, float, float]:
    """Its thickness, and half of its width and height. Its sides are deep enough for the threads of its two screws."""
    bearing = RELEASE(trial)
    screw = next((each for each in SHOULDER_SCREWS if each.diameter >= COLLAR_PIN(trial)), SHOULDER_SCREWS[-1])
    radius, depth = bearing.outer_diameter / 2, screw.thread_length + 4 * thread(screw.thread).pitch + 4
    thickness = plate_for(trial.spec.catalog, max(bearing.width + 4, screw.diameter + 6))
    return thickness, float(math.ceil(radius + depth)), float(math.ceil(radius + 7))


def drum_hub(trial: Trial) -> tuple[float, float]:
    """Its diameter, and how far it stands from the web."""
    seat = DRIVE(trial) + DRUM_SEAT
    return float(math.ceil(seat + 2 * key_for(seat).hub_depth + 14)), float(math.ceil(0.9 * seat))


class Along(NamedTuple):
    motor: float  # its shaft's shoulder
    clutch: float  # the pressure plate's face, open
    fork: float
    drive_bearing: float
    driven_bearing: float
    discs: float  # the face of their hub
    drum: float  # the outside of its web
    back_plate: float  # its face
    pulleys: float


@stage
def along(trial: Trial) -> Along:
    (drive, driven), discs, width = blocks(trial), stack(trial), WIDTH(trial)
    back_plate = -block_pad_half(drive) - 20 - GEAR.back_plate  # clear of the pivots' threads
    shoes = back_plate - GEAR.standoff - width
    # A pivot can be drawn out of its shoe, and the drum's hub has a shoulder of shaft beyond it.
    least = max(width + 30, drum_hub(trial)[1] + 12) + block_pad_half(drive) - shoes
    outside = journal_end(driven) + discs.hub
    span = 10.0 * math.ceil(max(least, 1.3 * (outside + discs.length / 2)) / 10)
    tip = -span - outside - discs.length + RECESS - discs.screwed
    to_fork = max(block_pad_half(drive) + 42, journal_end(drive) + math.ceil(collar_size(trial)[0] / 2) + 8)
    to_clutch = to_fork + FORK_BACK + CLUTCH_PLATE(trial)
    to_motor = to_clutch + CLUTCH_GAP + CLUTCH_LINING + MOTOR.frame.shaft_length + 2
    # The motor stays outside the guard, so the drive shaft is lengthened where the discs reach past it.
    bearing = min(-span, 10.0 * math.floor((tip - GUARD_GAP - 5 + to_motor) / 10))
    pulleys = max(max(journal_end(each), block_pad_half(each) + 8) for each in (drive, driven))
    return Along(
        bearing - to_motor,
        bearing - to_clutch,
        bearing - to_fork,
        bearing,
        -span,
        -span - outside,
        shoes - 0.5,
        back_plate,
        pulleys,
    )
