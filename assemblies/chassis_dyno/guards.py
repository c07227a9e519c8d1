"""The hoods over the bearings, the coupling and the retarder."""

import math
from dataclasses import replace

from ...components.bearing_mount import shoulder_for
from ...components.guard.guard import HEAT_RESISTING, Guard
from ...components.guard.hood import Hood, ShaftSlot
from ...parts import Layout, Placed, Placement, X, reverse
from ...parts.joints import Tapped
from ...sizing.bridge import from_trial
from ..thrust_stand import Trial
from .deck import END_GAP
from .frame import blocks
from .rotor import ROLLER, pad_half_width
from .sizes import COUPLING, RETARDER, SECTION
from .stations import CLEARANCE, across, along, cradle_heights, trunnion_block

_HOT_CLEARANCE = 30.0  # over the retarder, and from a vent to its rotors
_SET_BACK = 2.0  # from the rails' insides, and from the decks
_GAP = 1.0  # between a guard and the next thing
_PAST_SHAFT = 30.0
_PAST_PAD = 5.0
_ROUND_TRUNNION = 6.0
_END_SCREWS = 15.0  # each side of the first cross beam's middle
_SCREW_INSET = 30.0


def _start(trial: Trial) -> float:
    """From the roller's middle to the guard at each end of it."""
    return trial.spec.duty.face / 2 + END_GAP + _SET_BACK


def _retarder_ends(trial: Trial) -> tuple[float, float]:
    *_, front, rear = along(trial).beams
    clear = math.ceil(pad_half_width(trial, trunnion_block(trial))) + _PAST_PAD
    return front + clear, rear - clear


def _hood(trial: Trial, length: float, screws: list[float]) -> Hood:
    y = across(trial)
    tallest = max(COUPLING(trial).outer_diameter / 2, *(block.height - block.centre_height for block in blocks(trial)))
    height = math.ceil(max(y.deck - y.frame_top - END_GUARD.sheet, y.axis - y.frame_top + tallest + CLEARANCE))
    return Hood(length=length, half_width=y.rail_inside + _SET_BACK, height=float(height), screws=tuple(screws))


def _end_hood(trial: Trial) -> Hood:
    """It runs towards -X."""
    roller = ROLLER.roller(trial)
    beam, *_ = along(trial).beams
    overhang = roller.tail + _PAST_SHAFT
    screws = [-round(x) - _start(trial) for x in (beam - _END_SCREWS, beam + _END_SCREWS)]
    hood = _hood(trial, roller.bearing_x + overhang - _start(trial), screws)
    return replace(hood, first_side=1, closed="far end", tray=overhang - _GAP - SECTION(trial).width / 2)


def _coupling_hood(trial: Trial) -> Hood:
    front, _ = _retarder_ends(trial)
    _, *beams, _ = along(trial).beams
    length = front - RETARDER_GUARD.sheet - _GAP - _start(trial)
    return _hood(trial, length, [round(x) - _start(trial) for x in beams])


def _retarder_hood(trial: Trial) -> Hood:
    front, rear = _retarder_ends(trial)
    hood = _hood(trial, rear - front, [round(x) - front for x in (front + _SCREW_INSET, rear - _SCREW_INSET)])
    axis = across(trial).axis - across(trial).frame_top
    swinging = max(RETARDER(trial).height, cradle_heights(trial)[1])
    height = float(math.ceil(max(axis + swinging / 2 + _HOT_CLEARANCE, hood.height)))
    shaft = ShaftSlot(shoulder_for(trunnion_block(trial)) / 2 + _ROUND_TRUNNION, axis)
    return replace(hood, height=height, closed="both ends", shaft=shaft, vented=True)


_STEEL = from_trial(lambda trial: trial.spec.materials["frame"])
_RAIL = from_trial(lambda trial: Tapped(_STEEL(), SECTION(trial).wall))
END_GUARD = Guard("end-guard", name="End guard", form=from_trial(_end_hood), material=_STEEL, into=_RAIL)
COUPLING_GUARD = Guard(
    "coupling-guard", name="Coupling guard", form=from_trial(_coupling_hood), material=_STEEL, into=_RAIL
)
RETARDER_GUARD = Guard(
    "retarder-guard",
    name="Retarder guard",
    form=from_trial(_retarder_hood),
    material=_STEEL,
    into=_RAIL,
    finish=HEAT_RESISTING,
    notes=("Mark it: hot surface. Keep the vents clear.",),
)


def place_guards(trial: Trial, layout: Layout, frame: Placed) -> None:
    top = across(trial).frame_top
    front, _ = _retarder_ends(trial)
    END_GUARD.place(layout, Placement((-_start(trial), 0, top), reverse(X)), frame)
    COUPLING_GUARD.place(layout, Placement((_start(trial), 0, top)), frame)
    RETARDER_GUARD.place(layout, Placement((front, 0, top)), frame)
