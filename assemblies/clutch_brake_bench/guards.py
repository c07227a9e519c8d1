"""The two covers, and the baffles that close their notches."""

import math

from ...components.cover import Cover, Notch
from ...components.shoe_gear.geometry import WEAR
from ...parts.families.bent import BentPlate
from ...parts.families.plate import plate_for
from ...sizing.trial import Trial
from . import fork, rotors
from .sizes import CLUTCH, FORK_SHAFT, GEAR, GUARD_GAP, WIDTH, near_side
from .stations import along
from .supports import axis_height, plan

_ROUND_HUB = 6.0  # from the lined disc's hub to the guard
_BAFFLE = 3.0


def lever_notch(trial: Trial) -> Notch:
    gear, middle = GEAR.gear(trial), round(along(trial).back_plate - GEAR.standoff(trial) - WIDTH(trial) / 2)
    return Notch(middle, gear.width + 2 * GEAR.cheek(trial) + 12, axis_height(trial) + gear.fulcrum + gear.eye + 16)


def hub_notch(trial: Trial) -> Notch:
    width = rotors.lined_disc(trial).steps[0].diameter + 2 * _ROUND_HUB
    return Notch(0.0, width, axis_height(trial) + width / 2)


def covers(trial: Trial) -> tuple[Cover, Cover]:
    """Over the clutch and the discs, and over the brake and the belts. They meet at the discs' bearing."""
    x, inside, axis, gear = along(trial), plan(trial), axis_height(trial), GEAR.gear(trial)
    largest = max(trial.spec.duty.disc_diameter, CLUTCH(trial), rotors.pulleys(trial)[1].outer) / 2
    shaft = FORK_SHAFT(trial) + 10

    def cover(closed: float, side: Notch, end: Notch | None) -> Cover:
        return Cover(
            material=trial.spec.materials["frame"],
            thickness=plate_for(trial.spec.catalog, 1.5),
            closed=closed,
            open=x.driven_bearing,
            sides=inside.guard_y,
            height=float(math.ceil(axis + max(largest, gear.top) + GUARD_GAP)),
            side_notch=side,
            end_notch=end,
        )

    cross = Notch(x.fork, shaft, axis - fork.across(trial).arm + shaft / 2)
    return cover(inside.guard_x[0], cross, hub_notch(trial)), cover(inside.guard_x[1], lever_notch(trial), None)


def _baffle(trial: Trial, notch: Notch, top: float) -> BentPlate:
    sheet, steel = plate_for(trial.spec.catalog, _BAFFLE), trial.spec.materials["frame"]
    path = ((sheet / 2, math.floor(top)), (sheet / 2, sheet / 2), (32, sheet / 2))
    return BentPlate(material=steel, path=path, width=notch.width + 8, thickness=sheet, inner_radius=sheet)


def lever_baffle(trial: Trial) -> BentPlate:
    """It closes the notch under the brake's lever, but for the lever's fall as the linings wear."""
    gear, sheet = GEAR.gear(trial), plate_for(trial.spec.catalog, _BAFFLE)
    fall = (near_side(trial) + sheet - gear.offset) * gear.travel(WEAR) / gear.short_leg
    return _baffle(trial, lever_notch(trial), axis_height(trial) + gear.fulcrum - gear.eye - fall - 5)


def hub_baffle(trial: Trial) -> BentPlate:
    """It closes the notch under the motor's shaft, through which a hand would reach the lined disc."""
    notch = hub_notch(trial)
    return _baffle(trial, notch, notch.top - notch.width)
