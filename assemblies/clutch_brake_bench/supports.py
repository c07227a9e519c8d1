"""The three pedestals and the base. Z is 0 on the base's top, and Y is 0 on the drive shaft."""

import math
from dataclasses import replace
from typing import NamedTuple

from ...catalog import PillowBlock, bolt_grade, thread
from ...checks.elements import welds
from ...components.belt_drive import FITTING
from ...components.pedestal import FOOT_HALF, POST_HALF, SCREW_LINE, SHORTEST_POST, Pedestal
from ...parts.families.plate import Plate, plate_for
from ...parts.families.weldment import Member, Weldment
from ...parts.geometry.features import Cutout, Weld
from ...parts.geometry.outline import polygon, rectangle, slot
from ...parts.joints.bolting import SNUG, Bolting, Tapped
from ...parts.space import Placement, X, Y, reverse
from ...sizing.trial import Trial, stage
from . import drive, fork, rotors
from .sizes import (
    BASE,
    BELTS,
    CLUTCH,
    FOOT,
    FOOT_SCREW,
    GEAR,
    GUARD_GAP,
    MARGIN,
    MOTOR,
    POST,
    blocks,
    motor_pad_half,
    near_side,
)
from .stations import along, pad_half

JACK_SCREWS = 18.0  # from a tensioning screw to the two that hold down the block that it pulls against
JACK_RISE = 18.0  # of the screw above the foot
_UNDER_ROTORS = 30.0
LUG, LUG_WIDTH = 12.0, 36.0


def _pad(trial: Trial, bolt: float) -> float:
    return plate_for(trial.spec.catalog, max(1.6 * bolt, 12.0))


@stage
def axis_height(trial: Trial) -> float:
    gear, frame, foot = GEAR.linkage, MOTOR.frame, FOOT(trial)
    largest = max(trial.spec.duty.disc_diameter, CLUTCH(trial), BELTS.large.outer) / 2
    held = [(block.centre_height, block.bolt) for block in blocks(trial)] + [(frame.axis_height, frame.foot_bolt)]
    heights = [rise + _pad(trial, bolt) + SHORTEST_POST + foot for rise, bolt in held]
    spring = fork.across(trial).arm + fork.across(trial).boss + fork.SPRING_ROOM + 25
    return 5.0 * math.ceil(max(largest + _UNDER_ROTORS, gear.drop + gear.eye + foot + 10, spring, *heights) / 5)


def _under_blocks(trial: Trial, block: PillowBlock, first: float, half: float, line: float = SCREW_LINE) -> Pedestal:
    return Pedestal(
        material=trial.spec.materials["frame"],
        section=POST(trial),
        posts=(first, 0.0),
        top=axis_height(trial) - block.centre_height,
        pad=(2 * pad_half(block), max(block.length, 2 * POST_HALF[1] + 4), _pad(trial, block.bolt)),
        bolt=block.bolt,
        bolt_spacing=block.bolt_spacing,
        foot=FOOT(trial),
        foot_half=half,
        screw_line=line,
    )


@stage
def pedestals(trial: Trial) -> tuple[Pedestal, Pedestal, Pedestal]:
    """Under the motor, the drive shaft and the driven shaft. Each has its own Y = 0."""
    x, frame, (near, far) = along(trial), MOTOR.frame, blocks(trial)
    front = x.motor - frame.foot_setback
    motor = Pedestal(
        material=trial.spec.materials["frame"],
        section=POST(trial),
        posts=(front - frame.foot_length, front),
        top=axis_height(trial) - frame.axis_height,
        pad=(2 * POST_HALF[0], 2 * motor_pad_half(trial), _pad(trial, frame.foot_bolt)),
        bolt=frame.foot_bolt,
        bolt_spacing=frame.foot_width,
        foot=FOOT(trial),
    )
    return (
        motor,
        _under_blocks(trial, near, x.drive_bearing, max(GEAR.linkage.plate_half_width, FOOT_HALF)),
        _under_blocks(trial, far, x.driven_bearing, drive.carriage_half(trial), drive.slot_line(trial)),
    )


def drive_pedestal(trial: Trial) -> Weldment:
    """It carries the brake's back plate, which is notched so that the shaft is lowered into place."""
    pedestal, axis, half = pedestals(trial)[1], axis_height(trial), GEAR.linkage.plate_half_width
    notch, top, face = math.ceil(rotors.drive_shaft(trial).diameter / 2) + 8, axis + 12, along(trial).back_plate
    corners = [(-half, pedestal.foot), (half, pedestal.foot), (half, top), (notch, top)]
    corners += [(notch, axis - notch), (-notch, axis - notch), (-notch, top), (-half, top)]
    outline = polygon(corners, [0, 0, 0, 0, notch, notch, 0, 0])
    plate = Plate(material=pedestal.material, outline=outline, thickness=GEAR.back_plate)
    leg = welds.minimum_leg(plate.thickness, pedestal.foot)
    weld = Weld(
        "back plate weld", ("back-plate", "foot"), (face, 0, pedestal.foot), leg=leg, length=4 * half, both_sides=True
    )
    whole = pedestal.weldment((Member("back-plate", plate, Placement((face, 0, 0), Y, X)),), (weld,))
    note = "The posts bar a drill from the back plate, so tap it first. Locate the pads from its pivots, within 0.2."
    return replace(whole, drilled_first=("pivot", "stop screws"), after_welding=(*whole.after_welding, note))


def driven_pedestal(trial: Trial) -> Weldment:
    """It slides on slots, and two screws pull it by its lugs."""
    pedestal, travel = pedestals(trial)[2], (FITTING + BELTS.take_up) / 2
    width, foot = FOOT_SCREW(trial).clearance_hole, pedestal.foot
    slots = tuple(Cutout("slot", slot((x, y - travel), (x, y + travel), width)) for x, y in pedestal.screw_points)
    outline = rectangle(-LUG_WIDTH / 2, 0, LUG_WIDTH / 2, JACK_RISE + 14)
    lug = Plate(material=pedestal.material, outline=outline, thickness=plate_for(trial.spec.catalog, LUG))
    lugs = tuple(Member("lug", lug, Placement((x, lug_face(trial), foot), X, reverse(Y))) for x in pedestal.posts)
    leg = welds.minimum_leg(lug.thickness, foot)
    weld = Weld(
        "lug weld",
        ("lug", "foot"),
        (0, lug_face(trial), foot),
        leg=leg,
        length=2 * (LUG_WIDTH + lug.thickness),
        count=2,
        all_round=True,
    )
    return pedestal.weldment(lugs, (weld,), slots)


def lug_face(trial: Trial) -> float:
    return drive.carriage_half(trial) - 6


def in_base(trial: Trial) -> Tapped:
    """No tip passes through, since a bearer may lie under it."""
    return Tapped(trial.spec.materials["frame"], BASE(trial), BASE(trial))


def jack_plan(trial: Trial) -> tuple[float, float]:
    size = FOOT_SCREW(trial).diameter
    return 2 * (JACK_SCREWS + size), 2 * size


def jack_block(trial: Trial) -> Plate:
    height = plate_for(trial.spec.catalog, FOOT(trial) + JACK_RISE + 10)
    length, width = jack_plan(trial)
    return Plate(
        material=trial.spec.materials["frame"],
        outline=rectangle(-length / 2, 0, length / 2, width),
        thickness=height,
    )


def jack_screws(trial: Trial) -> tuple[Bolting, Bolting]:
    """The screw that pulls, and those that hold its block down."""
    steel, grade = trial.spec.materials["frame"], bolt_grade("8.8")
    layers, lug = (jack_plan(trial)[1], BELTS.take_up + 6), Tapped(steel, plate_for(trial.spec.catalog, LUG))
    pulling = Bolting("tensioning screws", thread(10), grade, layers, lug, preload_share=SNUG / 3)
    holding = Bolting(
        "block screws",
        FOOT_SCREW(trial),
        grade,
        (jack_block(trial).thickness,),
        in_base(trial),
        preload_share=0.7,
    )
    return pulling, holding


def screws(trial: Trial) -> list[tuple[Bolting, Bolting]]:
    """For each pedestal: those in its pads, and those in its foot."""
    flanges = (MOTOR.frame.foot_thickness, *(block.base_height for block in blocks(trial)))
    names = ("motor", "drive bearing", "driven bearing")
    return [
        (
            each.pad_screws(f"{name} screws", flange),
            each.foot_screws("pedestal screws", FOOT_SCREW(trial), in_base(trial)),
        )
        for each, name, flange in zip(pedestals(trial), names, flanges, strict=True)
    ]


class Plan(NamedTuple):
    """The insides of the guards, and the edges of the base."""

    guard_x: tuple[float, float]
    guard_y: tuple[float, float]
    x: tuple[float, float]
    y: tuple[float, float]


@stage
def plan(trial: Trial) -> Plan:
    x, large, centres = along(trial), BELTS.large, BELTS.centres
    end = x.pulleys + max(each.length for each in (BELTS.small, BELTS.large)) + GUARD_GAP
    widest = max(
        trial.spec.duty.disc_diameter / 2, large.outer / 2, drive.carriage_half(trial) + jack_plan(trial)[1] + 15
    )
    near, far = -near_side(trial), float(math.ceil(centres + BELTS.take_up + widest + GUARD_GAP))
    start = pedestals(trial)[0].posts[0] - 90
    length, width = (10.0 * math.ceil(each / 10) for each in (end + 12 - start, far - near + 2 * MARGIN))
    return Plan((x.motor + 5, end), (near, far), (start, start + length), (near - MARGIN, near - MARGIN + width))


def base(trial: Trial) -> Plate:
    (x0, x1), (y0, y1) = plan(trial).x, plan(trial).y
    return Plate(material=trial.spec.materials["frame"], outline=rectangle(x0, y0, x1, y1), thickness=BASE(trial))
