"""The ramps that the car climbs, and the straps that hold it on the roller."""

import math
from collections.abc import Callable
from operator import attrgetter

from ...checks.record import Check, Method
from ...checks.sources import STATICS
from ...checks.structures import stability
from ...checks.subject import Subject
from ...components.ramp.geometry import EAR
from ...components.ramp.ramp import Ramp
from ...components.tie_down import TieDown
from ...parts.space import Placement
from ...sizing.bridge import from_trial
from ...sizing.trial import Trial, stage
from .deck import deck_plan, deck_screws
from .duty import EASE_LOAD, Duty
from .rotor import ROLLER
from .sizes import DECK_BASE
from .stations import across

STRAP_PRETENSION = 0.1  # of the axle load, in each strap
STRAP_SPLAY = math.radians(15)
_TYRE_MARGIN = 20.0  # of ramp beside a tyre

_AXLE = Method("N = W + pull of the straps + F·tyre radius/wheelbase", STATICS)


def ramp_edges(duty: Duty) -> tuple[float, float]:
    """The inner and outer edge of a ramp that takes every track without being moved."""
    return float(math.floor(duty.track_min / 2 - duty.tyre_width - _TYRE_MARGIN)), float(
        math.ceil(duty.track_max / 2 + _TYRE_MARGIN)
    )


def ramp_head(trial: Trial) -> float:
    return across(trial).rail_outside + 5


def _of_duty(name: str) -> Callable[[], float]:
    return from_trial(attrgetter(f"spec.duty.{name}"))


def _ramp_width(trial: Trial) -> float:
    inner, outer = ramp_edges(trial.spec.duty)
    return outer - inner


RAMP = Ramp(
    "ramp",
    material=from_trial(lambda trial: trial.spec.materials["ramp"]),
    wheel_load=_of_duty("rolling_wheel"),
    rise=from_trial(lambda trial: across(trial).deck),
    width=from_trial(_ramp_width),
    tyre_width=_of_duty("tyre_width"),
    tyre_diameter=_of_duty("tyre_diameter"),
    wheelbase=_of_duty("wheelbase"),
    ground_clearance=_of_duty("ground_clearance"),
    overhang=from_trial(lambda trial: trial.spec.duty.nose[0]),
    overhang_clearance=from_trial(lambda trial: trial.spec.duty.nose[1]),
    landing=from_trial(ramp_head),
    crown_rise=from_trial(lambda trial: across(trial).axis + ROLLER.diameter(trial) / 2 - across(trial).deck),
    crown_diameter=from_trial(lambda trial: ROLLER.diameter(trial)),
    anchor_factor=from_trial(lambda trial: trial.spec.safety.stability),
    advice=f"{EASE_LOAD}, or narrow the range of track",
)


@stage
def ramp_fit_checks(trial: Trial) -> list[Check]:
    duty: Duty = trial.spec.duty
    part = Subject("ramp", trial.spec.safety, "fit", "lower duty.axle_load or duty.tyre_width, or raise duty.track_min")
    screws = across(trial).frame_top + DECK_BASE(trial) + deck_screws(trial).head_height
    return [
        part.fit(
            "head-room",
            "head passes over the deck's screws",
            screws + 3,
            RAMP.shape.underside(deck_plan(trial).lug_width),
        ),
        part.fit("spacing", "the two toe bars clear each other", 2 * EAR + 2, 2 * ramp_edges(duty)[0]),
    ]


def straps(trial: Trial, effort: float) -> stability.Straps:
    """The two rear straps hold the tyres' push, and the other axle as it tries to roll down the ramps."""
    duty: Duty = trial.spec.duty
    force = effort + duty.other_axle * math.tan(RAMP.shape.slope)
    return stability.strap_tension(force, 2, duty.strap_angle, STRAP_SPLAY, STRAP_PRETENSION * duty.axle_load)


def added_load(trial: Trial, effort: float) -> float:
    """What running adds to the driven axle: the pull of the rear straps, and the weight that the torque moves back."""
    duty: Duty = trial.spec.duty
    return straps(trial, effort).down + effort * duty.tyre_diameter / 2 / duty.wheelbase


@stage
def axle_checks(trial: Trial) -> list[Check]:
    duty: Duty = trial.spec.duty
    if not duty.axle_weight:
        return []
    part, effort = (
        Subject("roller", trial.spec.safety, "full power", "raise duty.axle_load, or lower duty.strap_angle"),
        duty.effort(duty.rated_speed),
    )
    given = (("W", duty.axle_weight, "kgf"), ("F", effort, "N"), ("straps", straps(trial, effort).down, "kgf"))
    return [
        part.check(
            "axle-load",
            "the car's real load is within axle_load",
            duty.axle_weight + added_load(trial, effort),
            duty.axle_load,
            "kgf",
            _AXLE,
            *given,
        )
    ]


TIE_DOWN = TieDown(
    "tie-down",
    material=from_trial(lambda trial: trial.spec.materials["frame"]),
    tension=from_trial(lambda trial: straps(trial, trial.spec.duty.grip).tension),
    slope=_of_duty("strap_angle"),
    anchor_factor=from_trial(lambda trial: trial.spec.safety.stability),
    case="running",
    advice=f"{EASE_LOAD}, or duty.strap_angle",
)


def tie_down_placements(trial: Trial) -> list[Placement]:
    """Two plates behind the car and two beside the ramps, each facing a strap that starts at hub height."""
    duty: Duty = trial.spec.duty
    hub = across(trial).axis + (ROLLER.diameter(trial) + duty.tyre_diameter) / 2
    run, pitch = hub / math.tan(duty.strap_angle), TIE_DOWN.pitch
    behind = max(duty.tyre_diameter / 2 + run * math.cos(STRAP_SPLAY), across(trial).foot + 3 * pitch)
    apart = max(duty.track_min / 4 + run * math.sin(STRAP_SPLAY), 1.5 * pitch)
    beside = ramp_edges(duty)[1] + EAR + 2 * pitch
    ahead = duty.wheelbase + beside - duty.track_min / 4
    placements = []
    for x, y, (across_floor, forward) in (
        (apart, -behind, (math.sin(STRAP_SPLAY), math.cos(STRAP_SPLAY))),
        (beside, ahead, (0.5**0.5, -(0.5**0.5))),
    ):
        placements += [
            Placement((side * 10.0 * round(x / 10), 10.0 * round(y / 10), 0), (-side * across_floor, forward, 0))
            for side in (-1, 1)
        ]
    return placements
