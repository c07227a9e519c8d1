"""The drum brake: its weights, its linings and its drum. The shoes and their lever are sized as any shoe gear is."""

import math

from ...checks import Result
from ...checks.dynamics import inertia
from ...checks.record import Check, Method
from ...checks.sources import ROARK, STATICS
from ...checks.strength import fatigue
from ...checks.structures import shells
from ...components import hanger, linings
from ...components.shoe_gear.lever import EFFICIENCY
from ...components.shoe_gear.linkage import Action
from ...parts.strength.shafting import RELIABILITY
from ...sizing.bridge import from_trial
from ...sizing.trial import Trial, stage
from ..core.lining_input import lining_of
from . import rotors
from .clutch import Rubbed
from .duty import AT_DUTY, EASE_LINING, HEAVIEST, subject
from .sizes import BRAKE_HANGER, GEAR, RIM, WIDTH

_RIM = Method("σ = 6M/(b·t²); M = 0.2·N·r, for a ring between two shoes with no credit for its web", ROARK)
_WEIGHT = Method("W = (F/η − F0)/i, with F0 the lever's own pull and i its ratio", STATICS)


def _lever_pull(trial: Trial) -> float:
    """Of the lever alone: the gear allows for the heaviest hanger there can be."""
    return GEAR.lever.dead_pull - hanger.HEAVIEST_EMPTY * GEAR.lever.ratio


def pull(trial: Trial, weight: float, *, least: bool) -> float:
    """In the rod, with that much hung on the lever, hanger included; with friction in the pins or without."""
    return (_lever_pull(trial) + weight * GEAR.lever.ratio) * (EFFICIENCY if least else 1.0)


@stage
def needed_weight(trial: Trial) -> Result:
    """With its hanger, at the lowest friction and with worn linings."""
    worn, low = GEAR.worn_spring_force, lining_of(trial.spec).friction_low
    needed = GEAR.linkage.pull_for_torque(rotors.stop_torque(trial), worn, low)
    weight = (needed / EFFICIENCY - _lever_pull(trial)) / GEAR.lever.ratio
    given = ("F", needed, "N"), ("η", EFFICIENCY, ""), ("F0", _lever_pull(trial), "N"), ("i", GEAR.lever.ratio, "")
    return Result.of(weight, _WEIGHT, *given)


BRAKE_HANGER.needed = from_trial(needed_weight)


@stage
def heaviest(trial: Trial) -> list[Action]:
    return GEAR.applied(pull(trial, BRAKE_HANGER.full, least=False))


def dropped(trial: Trial) -> list[Action]:
    return GEAR.loads.actions


def peak_torque(trial: Trial) -> float:
    return _torque(heaviest(trial))


def dropped_torque(trial: Trial) -> float:
    return _torque(dropped(trial))


@stage
def rubbed(trial: Trial) -> Rubbed:
    duty, gear = trial.spec.duty, GEAR.linkage
    energy = inertia.energy(rotors.felt(trial, duty.disc_count, starting=False), duty.drive_speed)
    return Rubbed(rotors.drum(trial), math.tau * gear.radius * gear.width, RIM(trial), 2 * gear.long_shoe.area, energy)


def _torque(actions: list[Action]) -> float:
    return max(action.torque for action in actions)


def _pressure(actions: list[Action]) -> Result:
    return max(each for action in actions for each in action.pressures)


@stage
def capacity_checks(trial: Trial) -> list[Check]:
    """These size the drum before its weights are known, so they allow for the step to the next set."""
    duty, lining, gear = trial.spec.duty, lining_of(trial.spec), GEAR.linkage
    part, weight = subject(trial, "shoe-lining", AT_DUTY, EASE_LINING), needed_weight(trial)
    force = pull(trial, hanger.STEP * weight, least=False)
    actions = GEAR.applied(force)
    pressure, title = _pressure(actions), "peak pressure, with a step to spare in the weights"
    return [
        part.check("area", title, pressure, lining.max_pressure, "MPa"),
        *rubbed(trial).heat_checks(trial, part, _torque(actions)),
        linings.speed_check(part, lining, duty.drive_speed * gear.radius),
    ]


@stage
def torque_checks(trial: Trial) -> list[Check]:
    force = pull(trial, BRAKE_HANGER.full, least=True)
    return list(GEAR.torque_checks(subject(trial, "shoe", AT_DUTY, EASE_LINING), rotors.stop_torque(trial), force))


@stage
def weighted_checks(trial: Trial) -> list[Check]:
    part, pressure = subject(trial, "shoe-lining", HEAVIEST, EASE_LINING), _pressure(heaviest(trial))
    lining = lining_of(trial.spec)
    return [
        linings.pressure_check(part, lining, pressure),
        linings.bond_check(part.under(GEAR.case), lining, _pressure(dropped(trial))),
        *rubbed(trial).heat_checks(trial, part.feature("heaviest"), peak_torque(trial)),
    ]


def shoe_force(actions: list[Action]) -> float:
    return max(abs(each) for action in actions for each in action.on_shoes)


@stage
def drum_checks(trial: Trial) -> list[Check]:
    part, shape, force = subject(trial, "drum"), rotors.drum(trial), shoe_force(heaviest(trial))
    steel, stock, rim = shape.material, shape.stock_diameter, RIM(trial)
    jolt = shoe_force(dropped(trial))
    stress, peak = (6 * 0.2 * each * shape.diameter / 2 / (WIDTH(trial) * rim**2) for each in (force, jolt))
    limit = fatigue.endurance_limit(steel.ultimate_at(stock), 2 * rim, "machined", RELIABILITY).limit
    hoop = 2 * shells.ring_hoop_stress(shape.diameter, trial.spec.duty.drive_speed, steel.density)
    given = (("N", force, "N"), ("t", rim, "mm"))
    return [
        part.under(GEAR.case).static(
            "rim", "rim in bending", peak, steel.yield_at(stock), _RIM, ("N", jolt, "N"), given[1]
        ),
        part.fatigue("fatigue", "rim, reversed twice a turn", stress, limit, _RIM, *given),
        part.static("burst", "hoop stress, doubled at the keyway", hoop, steel.yield_at(stock), shells.SPINNING_RING),
    ]
