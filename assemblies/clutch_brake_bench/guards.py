"""The two covers, which meet at the discs' bearing, and the baffles that close their notches."""

import math
from collections.abc import Callable

from ...components.guard.baffles import Baffle
from ...components.guard.cover import Cover, Notch
from ...components.guard.guard import Form, Guard
from ...components.shoe_gear.linkage import WEAR
from ...parts import IN_PLACE, Layout, Placed, Placement, Y, reverse
from ...sizing.bridge import from_trial
from ..thrust_stand import Trial
from . import fork, rotors
from .sizes import BELTS, CLUTCH, FORK_SHAFT, GEAR, GUARD_GAP, WIDTH, near_side
from .stations import along
from .supports import axis_height, in_base, plan

_ROUND_HUB = 6.0  # from the lined disc's hub to the guard
_ROUND_SHAFT = 5.0
_BESIDE_LEVER = 6.0
_OVER_LEVER = 16.0
_UNDER_LEVER = 5.0
_BAFFLE_GAP = 1.0  # from its cover
_COVER_SHEET = 1.5
_BAFFLE_SHEET = 3.0
_MARK = "Mark it: isolate the motor, and wait for the discs to stop, before lifting."
_WINDOW = "Make the top of perforated sheet, so that the discs can be watched and timed."


def lever_notch(trial: Trial) -> Notch:
    gear = GEAR.linkage
    middle = round(along(trial).back_plate - GEAR.standoff - WIDTH(trial) / 2)
    width = gear.width + 2 * (GEAR.lever.plate + _BESIDE_LEVER)
    return Notch(middle, width, axis_height(trial) + gear.fulcrum + gear.eye + _OVER_LEVER)


def hub_notch(trial: Trial) -> Notch:
    width = rotors.lined_disc(trial).step("hub").diameter + 2 * _ROUND_HUB
    return Notch(0.0, width, axis_height(trial) + width / 2)


def _cover(trial: Trial, closed: float, side: Notch, end: Notch | None = None) -> Cover:
    largest = max(trial.spec.duty.disc_diameter, CLUTCH(trial), BELTS.large.outer) / 2
    return Cover(
        closed=closed,
        open=along(trial).driven_bearing,
        sides=plan(trial).guard_y,
        height=float(math.ceil(axis_height(trial) + max(largest, GEAR.linkage.top) + GUARD_GAP)),
        side_notch=side,
        end_notch=end,
    )


def _clutch_cover(trial: Trial) -> Cover:
    """Over the clutch and the discs."""
    width = FORK_SHAFT(trial) + 2 * _ROUND_SHAFT
    cross_shaft = Notch(along(trial).fork, width, axis_height(trial) - fork.across(trial).arm + width / 2)
    return _cover(trial, min(plan(trial).guard_x), cross_shaft, hub_notch(trial))


def _belt_cover(trial: Trial) -> Cover:
    """Over the brake and the belts."""
    return _cover(trial, max(plan(trial).guard_x), lever_notch(trial))


def _lever_baffle(trial: Trial) -> Baffle:
    """It closes the notch under the brake's lever, but for the lever's fall as the linings wear."""
    gear = GEAR.linkage
    fall = (near_side(trial) + LEVER_BAFFLE.sheet - gear.offset) * gear.travel(WEAR) / gear.short_leg
    height = axis_height(trial) + gear.fulcrum - gear.eye - fall - _UNDER_LEVER
    return Baffle(opening=lever_notch(trial).width, height=height)


def _hub_baffle(trial: Trial) -> Baffle:
    """It closes the notch under the motor's shaft, through which a hand would reach the lined disc."""
    notch = hub_notch(trial)
    return Baffle(opening=notch.width, height=notch.top - notch.width)


def _guard(id: str, name: str, form: Callable[[Trial], Form], sheet: float, *notes: str) -> Guard:
    steel = from_trial(lambda trial: trial.spec.materials["frame"])
    into = from_trial(in_base)
    return Guard(id, name=name, form=from_trial(form), material=steel, into=into, least_sheet=sheet, notes=notes)


CLUTCH_GUARD = _guard("clutch-guard", "Clutch guard", _clutch_cover, _COVER_SHEET, _MARK, _WINDOW)
BELT_GUARD = _guard("belt-guard", "Belt guard", _belt_cover, _COVER_SHEET, _MARK)
LEVER_BAFFLE = _guard("lever-baffle", "Lever baffle", _lever_baffle, _BAFFLE_SHEET)
HUB_BAFFLE = _guard("hub-baffle", "Hub baffle", _hub_baffle, _BAFFLE_SHEET)


def place_guards(trial: Trial, layout: Layout, base: Placed) -> None:
    """In the bench's axes."""
    inside = plan(trial)
    CLUTCH_GUARD.place(layout, IN_PLACE, base)
    BELT_GUARD.place(layout, IN_PLACE, base)
    outside = min(inside.guard_y) - BELT_GUARD.sheet - _BAFFLE_GAP
    LEVER_BAFFLE.place(layout, Placement((lever_notch(trial).centre, outside, 0), reverse(Y)), base)
    HUB_BAFFLE.place(layout, Placement((min(inside.guard_x) + _BAFFLE_GAP, 0, 0)), base)
