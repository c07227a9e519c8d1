"""The three pedestals and the base. Z is 0 on the base's top, and Y is 0 on the drive shaft."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ...checks import Check
from ...checks.elements import welds
from ...components.belt_drive import FITTING, NAMEPLATE
from ...components.pedestal.pedestal import Pads, Pedestal, Pedestals
from ...components.pedestal.sliding import SlidingPedestal
from ...parts import Placement, X, Y
from ...parts.families import Member, Plate, Weldment
from ...parts.geometry import Weld, polygon, rectangle
from ...parts.joints import Tapped, welding
from ...sizing import Input, derived
from ...sizing.bridge import from_trial, wired_later
from ...sizing.trial import stage
from ..thrust_stand import Trial
from . import fork, rotors
from .duty import DROPPED, EASE
from .sizes import BASE, BELTS, CLUTCH, GEAR, GUARD_GAP, MARGIN, MOTOR, blocks, near_side
from .stations import along

_UNDER_ROTORS = 30.0
_SHIM = 0.5  # under the motor, which could not otherwise be set lower
_ROUND_SHAFT = 8.0  # of the back plate's notch
_ABOVE_AXIS = 12.0  # of its top


@stage
def axis_height(trial: Trial) -> float:
    gear = GEAR.linkage
    largest = max(trial.spec.duty.disc_diameter, CLUTCH(trial), BELTS.large.outer) / 2
    heights = [pedestal.least_axis_height for pedestal in PEDESTALS.members]
    spring = fork.across(trial).arm + fork.across(trial).boss + fork.SPRING_ROOM + 25
    shoes = gear.drop + gear.eye + PEDESTALS.foot + 10
    return 5.0 * math.ceil(max(largest + _UNDER_ROTORS, shoes, spring, *heights) / 5)


def in_base(trial: Trial) -> Tapped:
    """No tip passes through, since a bearer may lie under it."""
    return Tapped(trial.spec.materials["frame"], BASE(trial), BASE(trial))


class BrakePedestal(Pedestal):
    """It carries the brake's back plate, which is notched so that the shaft is lowered into place."""

    back_plate_face: Input[float]
    shaft: Input[float]  # its greatest diameter

    @property
    def _leg(self) -> float:
        return welds.minimum_leg(GEAR.back_plate, self.group.foot)

    @derived
    def shape(self) -> Weldment:
        axis = self.group.axis_height
        foot = self.group.foot
        half = GEAR.linkage.plate_half_width
        notch = math.ceil(self.shaft / 2) + _ROUND_SHAFT
        top = axis + _ABOVE_AXIS
        face = self.back_plate_face
        corners = [(-half, foot), (half, foot), (half, top), (notch, top)]
        corners += [(notch, axis - notch), (-notch, axis - notch), (-notch, top), (-half, top)]
        outline = polygon(corners, [0, 0, 0, 0, notch, notch, 0, 0])
        plate = Plate(material=self.group.material, outline=outline, thickness=GEAR.back_plate)
        weld = Weld(
            "back plate weld", ("back-plate", "foot"), (face, 0, foot), leg=self._leg, length=4 * half, both_sides=True
        )
        whole = self.weldment((Member("back-plate", plate, Placement((face, 0, 0), Y, X)),), (weld,))
        note = (
            "The posts bar a drill from the back plate, so tap it first. Locate the pads from its pivots, within 0.2."
        )
        return replace(whole, drilled_first=("pivot", "stop screws"), after_welding=(*whole.after_welding, note))

    def strength(self) -> Iterator[Check]:
        yield from super().strength()
        gear = GEAR.linkage
        force = GEAR.loads.pivot
        plate = GEAR.back_plate
        at = (
            gear.offset,
            plate / 2 + GEAR.standoff + gear.width / 2,
            self.group.axis_height - gear.drop - self.group.foot,
        )
        seams = welds.group([((0, side), (gear.plate_half_width, side)) for side in (-plate / 2, plate / 2)])
        line = welds.peak_line_force(seams, (force, 0, force), at=at)
        weld = self.subject(GEAR.case).feature("back plate weld")
        yield welding.static_check(weld, line, self._leg, self.group.material, plate)


PEDESTALS = Pedestals(
    "pedestal",
    case=DROPPED,
    material=from_trial(lambda trial: trial.spec.materials["frame"]),
    base=from_trial(in_base),
    axis_height=from_trial(axis_height),
    members=lambda: (MOTOR_PEDESTAL, DRIVE_PEDESTAL, DRIVEN_PEDESTAL),
)
MOTOR_PEDESTAL = Pedestal(
    "motor-pedestal",
    advice=EASE,
    name="Motor pedestal",
    group=PEDESTALS,
    pads=from_trial(stage(lambda _: Pads.under_motor(MOTOR))),
    pad_joint="motor screws",
    posts=from_trial(stage(lambda trial: (along(trial).motor + min(MOTOR.rows), along(trial).motor + max(MOTOR.rows)))),
    force=wired_later,
    carried_mass=from_trial(lambda trial: MOTOR.model.mass + rotors.lined_disc(trial).mass),
    notes=(f"Then take {_SHIM:g} more off the pads, for the motor's shims.",),
)
DRIVE_PEDESTAL = BrakePedestal(
    "drive-pedestal",
    advice=EASE,
    name="Drive pedestal",
    group=PEDESTALS,
    pads=from_trial(stage(lambda trial: Pads.under_blocks(blocks(trial)[0]))),
    pad_joint="drive bearing screws",
    posts=from_trial(lambda trial: (along(trial).drive_bearing, 0.0)),
    force=wired_later,
    carried_mass=wired_later,
    least_foot_half=GEAR.linkage.plate_half_width,
    back_plate_face=from_trial(lambda trial: along(trial).back_plate),
    shaft=from_trial(lambda trial: rotors.drive_shaft(trial).diameter),
)
DRIVEN_PEDESTAL = SlidingPedestal(
    "driven-pedestal",
    advice=EASE,
    name="Driven pedestal",
    group=PEDESTALS,
    pads=from_trial(stage(lambda trial: Pads.under_blocks(blocks(trial)[1]))),
    pad_joint="driven bearing screws",
    posts=from_trial(lambda trial: (along(trial).driven_bearing, 0.0)),
    force=wired_later,
    carried_mass=wired_later,
    inward=FITTING,
    outward=lambda: BELTS.take_up,
    tension_case=NAMEPLATE,
)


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
        trial.spec.duty.disc_diameter / 2, large.outer / 2, DRIVEN_PEDESTAL.foot_half + DRIVEN_PEDESTAL.block_width + 15
    )
    near, far = -near_side(trial), float(math.ceil(centres + BELTS.take_up + widest + GUARD_GAP))
    start = min(MOTOR_PEDESTAL.posts) - 90
    length, width = (10.0 * math.ceil(each / 10) for each in (end + 12 - start, far - near + 2 * MARGIN))
    return Plan((x.motor + 5, end), (near, far), (start, start + length), (near - MARGIN, near - MARGIN + width))


def base(trial: Trial) -> Plate:
    (x0, x1), (y0, y1) = plan(trial).x, plan(trial).y
    return Plate(material=trial.spec.materials["frame"], outline=rectangle(x0, y0, x1, y1), thickness=BASE(trial))
