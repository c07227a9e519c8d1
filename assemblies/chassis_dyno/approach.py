"""The ramps that the car climbs, and the straps that hold it on the roller."""

import math

from ...checks.record import Check, Method
from ...checks.sources import STATICS
from ...checks.structures import stability
from ...checks.subject import Subject
from ...components.ramp.geometry import EAR
from ...components.ramp.sizing import RampDuty, RampSizing
from ...components.tie_down import TieDownDuty, TieDownSizing
from ...parts.space import Placement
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


@stage
def ramp_duty(trial: Trial) -> RampDuty:
    duty: Duty = trial.spec.duty
    y, diameter, (inner, outer) = across(trial), ROLLER.diameter(trial), ramp_edges(duty)
    return RampDuty(
        trial.spec.materials["ramp"],
        duty.rolling_wheel,
        y.deck,
        outer - inner,
        duty.tyre_width,
        duty.tyre_diameter,
        duty.wheelbase,
        duty.ground_clearance,
        *duty.nose,
        landing=ramp_head(trial),
        crown_rise=y.axis + diameter / 2 - y.deck,
        crown_diameter=diameter,
        anchor_factor=trial.spec.safety.stability,
    )


RAMP = RampSizing("ramp", ramp_duty, f"{EASE_LOAD}, or narrow the range of track")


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
            RAMP.ramp(trial).underside(deck_plan(trial).lug_width),
        ),
        part.fit("spacing", "the two toe bars clear each other", 2 * EAR + 2, 2 * ramp_edges(duty)[0]),
    ]


def straps(trial: Trial, effort: float) -> stability.Straps:
    """The two rear straps hold the tyres' push, and the other axle as it tries to roll down the ramps."""
    duty: Duty = trial.spec.duty
    force = effort + duty.other_axle * math.tan(RAMP.ramp(trial).slope)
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


@stage
def tie_down_duty(trial: Trial) -> TieDownDuty:
    duty: Duty = trial.spec.duty
    return TieDownDuty(
        trial.spec.materials["frame"], straps(trial, duty.grip).tension, duty.strap_angle, trial.spec.safety.stability
    )


TIE_DOWN = TieDownSizing("tie-down", tie_down_duty, f"{EASE_LOAD}, or duty.strap_angle")


def tie_down_placements(trial: Trial) -> list[Placement]:
    """Two plates behind the car and two beside the ramps, each facing a strap that starts at hub height."""
    duty: Duty = trial.spec.duty
    hub = across(trial).axis + (ROLLER.diameter(trial) + duty.tyre_diameter) / 2
    run, pitch = hub / math.tan(duty.strap_angle), TIE_DOWN.pitch(trial)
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
