"""The hood over it all, and the cover that keeps a finger from the coupling."""

from ...components.guard.baffles import SlotCover
from ...components.guard.guard import HEAT_RESISTING, Guard
from ...components.guard.hood import Hood, ShaftSlot
from ...parts import Layout, Placed, Placement, X, Y, reverse
from ...parts.joints import Tapped
from ...sizing.bridge import from_trial
from ..thrust_stand import Trial
from . import cradle
from .frame import GUARD_GAP, GUARD_SHEET, floor
from .post import axis_height, height, post
from .sizes import BASE, DISC_DIAMETER
from .stations import up

_ROUND_SHAFT = 4.0
_SCREW_INSET = 40.0


def _slot_radius(trial: Trial) -> float:
    """Of the guard's slots, which let it down over the motor's shaft."""
    return trial.spec.duty.motor_shaft / 2 + _ROUND_SHAFT


def _hood(trial: Trial) -> Hood:
    inside = floor(trial)
    stops = post(trial)
    above = max(DISC_DIAMETER(trial) / 2, cradle.SUPPORT.plate.outline.bounds[1][0])
    top = max(height(trial) + above + GUARD_GAP, stops.upper_stop + stops.upper_length + stops.screw.head_height)
    length = inside.rear - inside.front
    return Hood(
        length=length,
        half_width=inside.half_width,
        height=up(top + GUARD_GAP, 5),
        screws=(_SCREW_INSET, length - _SCREW_INSET),
        closed="both ends",
        shaft=ShaftSlot(_slot_radius(trial), height(trial), -inside.middle),
        end_vents=True,
    )


def _slot_cover(trial: Trial) -> SlotCover:
    return SlotCover(radius=_slot_radius(trial), height=axis_height(trial), screw_height=BASE(trial) / 2)


_STEEL = from_trial(lambda trial: trial.spec.materials["frame"])
GUARD = Guard(
    "guard",
    name="Guard",
    form=from_trial(_hood),
    material=_STEEL,
    into=from_trial(lambda trial: Tapped(_STEEL(), BASE(trial), BASE(trial))),
    least_sheet=GUARD_SHEET,
    finish=HEAT_RESISTING,
    notes=(
        "Mark it: hot surface; stop the motor before removing.",
        "The rear slot is for the cables. Edge it with trim.",
    ),
)
SLOT_COVER = Guard(
    "slot-cover",
    name="Slot cover",
    form=from_trial(_slot_cover),
    material=_STEEL,
    into=lambda: Tapped(_STEEL()),
    least_sheet=GUARD_SHEET,
    screw=5,
    joint="slot cover screws",
    finish=HEAT_RESISTING,
)


def place_guards(trial: Trial, layout: Layout, base: Placed) -> None:
    inside = floor(trial)
    GUARD.place(layout, Placement((inside.front, inside.middle, BASE(trial))), base)
    SLOT_COVER.place(layout, Placement((inside.front - GUARD.sheet, 0, 0), reverse(Y), reverse(X)), base)
