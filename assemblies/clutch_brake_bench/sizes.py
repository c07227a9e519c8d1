"""What sizing chooses for the bench, and the brake's shoe gear."""

import math
from collections.abc import Callable

from ...catalog import PillowBlock
from ...components import hanger
from ...components.bearing_mount import block_for
from ...components.belt_drive import BeltDrive
from ...components.motor import BoughtMotor
from ...components.pedestal.pedestal import FOOT_HALF, motor_pad_half
from ...components.shoe_gear.gear import ShoeGear
from ...parts.families.turned import TURNING_ALLOWANCE
from ...parts.joints.pinning import pin_size
from ...sizing.bridge import from_trial, wired_later
from ...sizing.stock_sizes import SEATS, between, item_size, plate_size
from ...sizing.trial import CURRENT_TRIAL, Size, Trial, stage
from ..core.lining_input import lining_of
from .duty import AT_DUTY, DROPPED, EASE, EASE_LINING, ENGAGED, HEAVIEST

GUARD_GAP = 15.0  # from anything that moves
MARGIN = 35.0  # of the base, beyond the inside of the guards
HANGER_REACH = 80.0  # beyond the base, to clear the stand
HANGER_PIN = 8.0
SPACER = 16.0  # that the brake's hanger hangs on
_SHORT_LEG = 50.0  # of the brake's lever, which is long, so that even a light pull takes several weights

_INSIDE = 35.0  # half of the gap between the shoes: the spring that holds up the hanger must be long to be soft


def _in_proportion(trial: Trial, diameter: float) -> float:
    """A diameter that suits 5 N·m, scaled to the duty. A smaller one might pass, but at the price of large forces."""
    return diameter * max(trial.spec.duty.rough_torque / 5e3, 1.0) ** (1 / 3)


def _turned(key: str, title: str) -> Size[float]:
    def options(trial: Trial) -> tuple[float, ...]:
        fastest = 2 * lining_of(trial.spec).max_speed / trial.spec.duty.drive_speed
        least = min(_in_proportion(trial, 135.0), 0.8 * fastest)
        return between([bar - TURNING_ALLOWANCE for bar in trial.spec.catalog.round_bars], least, math.inf)

    return Size(key, title, options, (80, 500))


def _journals(key: str) -> Size[float]:
    def options(trial: Trial) -> tuple[float, ...]:
        return between([block.bore for block in trial.spec.catalog.pillow_blocks], 20, 80)

    return Size(key, "journals and bearing bore", options, (20, 100))


def _widths(trial: Trial) -> tuple[float, ...]:
    """In proportion to the drum that the lining will need."""
    lining = lining_of(trial.spec)
    swept = trial.spec.duty.rough_torque / (lining.friction_low * lining.max_pressure)
    return between(trial.spec.catalog.plates, min(max(20.0, 0.55 * swept ** (1 / 3)), 60.0), 60)


def _hanger(id: str, name: str, pin: float, others: Callable[[], hanger.WeightSet]) -> hanger.WeightHanger:
    return hanger.WeightHanger(
        id,
        advice=EASE,
        name=name,
        case=DROPPED,
        duty_case=AT_DUTY,
        material=from_trial(lambda trial: trial.spec.materials["frame"]),
        pin=pin,
        needed=wired_later,
        others=others,
    )


def _series(key: str, title: str, *options: float) -> Size[float]:
    return Size(key, title, lambda _: tuple(map(float, options)), (options[0] / 2, 2 * options[-1]))


MOTOR = BoughtMotor(
    "motor",
    advice=EASE,
    speed=from_trial(lambda trial: trial.spec.duty.drive_speed),
    duty_case=AT_DUTY,
    torque=wired_later,
    case=HEAVIEST,
    slipping_torque=wired_later,
    thrust=wired_later,
    thrust_hours=from_trial(lambda trial: ENGAGED * trial.spec.duty.bearing_life / 3600),
    thrust_advice=f"shorten duty.bearing_life, or {EASE_LINING}",
    peak_case=DROPPED,
    peak_torque=wired_later,
    hub_strength=wired_later,
)
BELTS = BeltDrive(
    "belt",
    advice=EASE,
    ratio_advice="change duty.driven_speed a little",
    length_advice="use smaller discs",
    case=HEAVIEST,
    speed=from_trial(lambda trial: trial.spec.duty.drive_speed),
    driven_speed=from_trial(lambda trial: trial.spec.duty.driven_speed),
    rough_torque=from_trial(lambda trial: trial.spec.duty.rough_torque),
    least_pulley=from_trial(lambda trial: _in_proportion(trial, 100.0)),
    power=MOTOR.model.power,
    service_factor=from_trial(lambda trial: trial.spec.safety.belt),
    peak_torque=wired_later,
    drive_bore=wired_later,
    driven_bore=wired_later,
    least_centres=wired_later,
    pulley_gap=GUARD_GAP,
)
DRIVE = _journals("drive-shaft.journal")
DRIVEN = _journals("driven-shaft.journal")
DRIVE_PIN = _series("drive-pin.diameter", "pins that turn the discs", 8, 10, 12, 16, 20, 25, 30)

CLUTCH = _turned("clutch.diameter", "both plates and the lining")
CLUTCH_PLATE = _series("clutch.plate", "both plates", 5, 6, 8, 10, 12, 15, 20, 25)
RELEASE = item_size("release-bearing.model", "thrust bearing", "ball_bearings")
COLLAR_PIN = pin_size("collar.pin", "screws that the fork pushes", 8, shoulder=True)
FORK_SHAFT = _series("fork.journal", "cross shaft", *(each for each in SEATS if 16 <= each <= 50))
FORK_PLATE = plate_size("fork.plate", "legs, lever and brackets", 8, 20)
CLUTCH_LEVER = _series("clutch-lever.length", "to the hanger", *range(400, 901, 100))
CLUTCH_HANGER = _hanger("clutch-hanger", "Clutch hanger", HANGER_PIN, lambda: BRAKE_HANGER.weights)

DRUM = _turned("drum.diameter", "brake drum")
RIM = _series("drum.rim", "rim and web", 5, 6, 8, 10, 12, 15)
WIDTH = Size("shoe.width", "shoes and linings", _widths, (12, 100))
BRAKE_HANGER = _hanger("brake-hanger", "Brake hanger", SPACER, lambda: CLUTCH_HANGER.weights)

BASE = plate_size("base.plate", "base", 10, 30)


@stage
def blocks(trial: Trial) -> tuple[PillowBlock, PillowBlock]:
    """Of the drive shaft and the driven one."""
    return block_for(trial.spec.catalog, DRIVE(trial)), block_for(trial.spec.catalog, DRIVEN(trial))


@stage
def near_side(trial: Trial) -> float:
    """From the drive shaft to the guard on the levers' side. The fork's spring and bracket stand beside the clutch."""
    widest = max(GEAR.linkage.plate_half_width, blocks(trial)[0].length / 2, motor_pad_half(MOTOR), FOOT_HALF)
    return float(math.ceil(max(widest + GUARD_GAP, CLUTCH(trial) / 2 + 100)))


def brake_lever(trial: Trial) -> float:
    return 10.0 * math.ceil((near_side(trial) + MARGIN + HANGER_REACH - GEAR.linkage.offset) / 10)


def _trial() -> Trial:
    trial = CURRENT_TRIAL.get()
    assert trial
    return trial


GEAR = ShoeGear(
    "drive-pedestal",
    case=DROPPED,
    force=lambda: BRAKE_HANGER.dropped,
    steel=lambda: _trial().spec.materials["frame"],
    barrel_steel=lambda: _trial().spec.materials["shaft"],
    lining=lambda: lining_of(_trial().spec),
    radius=lambda: DRUM(_trial()) / 2,
    width=lambda: WIDTH(_trial()),
    length=lambda: brake_lever(_trial()),
    least_short_leg=_SHORT_LEG,
    least_inside=_INSIDE,
    spacer=SPACER,
    hanging=hanger.HEAVIEST_EMPTY,
    advice=EASE,
)
