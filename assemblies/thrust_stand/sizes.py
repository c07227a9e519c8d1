"""What sizing chooses for the stand, beyond the sizes of its thrust anchor and its table."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import TypeVar

from ...catalog import BallBearing, Thread, thread
from ...checks.strength.sections import RoundSection
from ...components.cell_link import LoadCellLink
from ...parts.joints.pinning import pin_size
from ...sizing.bridge import from_trial, wired_later
from ...sizing.stock_sizes import box_size, item_size, plate_size, thread_size, weld_size
from ...sizing.trial import Size, Trial
from .duty import EASE

T = TypeVar("T")

_HOPELESS_SWING = 120.0  # MPa in the pivot, before its shoulder raises it
_ANY_ENGINE_SCREW = thread_size("engine-plate.screw", "the engine's screws", 3, 16)


def _engine_screws(trial: Trial) -> tuple[Thread, ...]:
    given = trial.spec.duty.mount_bolt
    return (thread(given),) if given else tuple(_ANY_ENGINE_SCREW.options(trial))


def _from(options: Sequence[T], suits: Callable[[T], bool]) -> Sequence[T]:
    """Without those that are hopelessly small, whose proportions would mislead the sizes that are walked first."""
    return [each for each in options if suits(each)] or options[-1:]


def _bearings(trial: Trial) -> Sequence[BallBearing]:
    """The slimmest of each bore, since the shaft gives out before the balls do."""
    duty = trial.spec.duty
    slimmest = list({each.bore: each for each in reversed(trial.spec.catalog.ball_bearings)}.values())[::-1]
    moment = duty.shaking * (duty.engine_overhang + 40)
    return _from(slimmest, lambda each: moment / RoundSection(each.bore).section_modulus <= _HOPELESS_SWING)


def _openings(trial: Trial) -> list[float]:
    least = 20 * int(trial.spec.duty.propeller_diameter // 20)
    return [float(each) for each in range(least, least + 1000, 20)]


ENGINE_SCREW = replace(_ANY_ENGINE_SCREW, options=_engine_screws)
ENGINE_PLATE = plate_size("engine-plate.thickness", "plate", 5, 30)
CALIBRATION_PIN = pin_size("engine-plate.calibration_pin", "calibration pin", shoulder=True)
BEARING = replace(item_size("pivot-bearing.model", "pivot bearings", "ball_bearings"), options=_bearings)
PIVOT_SCREW = thread_size("pivot.screw", "screws of the pivot's and the housing's flanges", 4, 16)
BACK_PLATE = plate_size("back-plate.thickness", "plate", 5, 30)
FORK_SCREW = thread_size("stop-fork.screw", "its screws, and the torque stops", 5, 24)

CARRIAGE_SCREW = thread_size("carriage.screw", "screws into the cheeks and side plates", 5, 16)
CARRIAGE_PLATE = plate_size("carriage.plate", "cheeks, side plates and sole", 8, 40)
ROD = thread_size("carriage.rod", "cross rods", 8, 42)
SLIDE = item_size("slide.model", "slides", "slides")

YOKE = plate_size("yoke.thickness", "plate", 6, 40)
THRUST_STOP = thread_size("thrust-stop.thread", "stop rods", 6, 16)

GUARD_OPENING = Size("guard.opening", "inside width and height", _openings, (150, 3000))
GUARD_SECTION = box_size("guard.section", "arms and rear hoop", lambda box: 25 <= box.depth == box.width <= 80)
GUARD_FOOT = plate_size("guard.foot", "foot plates", 5, 20)
GUARD_WELD = weld_size("guard.weld", "welds", lambda trial: 1.5 * GUARD_SECTION(trial).wall)

BED = plate_size("bed.thickness", "plate", 8, 50)
BED_SCREW = thread_size("bed.screw", "screws of the bed and the guard", 8, 16)

_COARSE_CELL = "a resonance may have called for so large a cell: pin thicker plates, or change duty.speed"
TORQUE_LINK = LoadCellLink(
    "torque-cell",
    advice=EASE,
    error_advice=_COARSE_CELL,
    reads="torque",
    case="running",
    force=wired_later,
    least_capacity=from_trial(lambda trial: 0.6 * trial.spec.duty.peak_torque / trial.spec.duty.least_arm),
)
THRUST_LINK = LoadCellLink(
    "thrust-cell",
    advice=EASE,
    error_advice=_COARSE_CELL,
    reads="thrust",
    case="running",
    force=wired_later,
    reading=from_trial(lambda trial: trial.spec.duty.rated_thrust),
    terms=lambda: (("thrust", THRUST_LINK.reading, "N"),),
    clevis="clevis",
    cheek=lambda: THRUST_LINK.pin.diameter,
)
