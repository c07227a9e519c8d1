"""The disc clutch: its lining, its plates and its release bearing, and what it asks of the motor."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...catalog import BallBearing, key_for
from ...checks.constants import STEEL_HEAT
from ...checks.duty import friction, heat
from ...checks.dynamics import inertia
from ...checks.record import Check, Method
from ...checks.sources import TIMOSHENKO
from ...checks.structures import shells
from ...checks.subject import Subject
from ...components import hanger, linings
from ...components.bearing_mount import BallBearingMount, BearingLoad
from ...parts.families.turned import Turned
from ...sizing.bridge import from_trial
from ...sizing.trial import Trial, stage
from ..core.lining_input import lining_of
from . import fork, rotors
from .duty import AT_DUTY, EASE, EASE_LINING, ENGAGED, HEAVIEST, RUNS, subject
from .sizes import BELTS, CLUTCH, CLUTCH_HANGER, CLUTCH_PLATE, DRIVE, MOTOR, RELEASE
from .stations import end_seat

REPEATED = "repeated runs"
_MOST_DISHING = 0.1

_DISHING = Method("σ = 6F·l/(2π·rh·t²); δ = 4F·l³/(2π·rh·E·t³), as radial strips from the hub", TIMOSHENKO)


def radii(trial: Trial) -> tuple[float, float]:
    """Of the lining: outer and inner."""
    return CLUTCH(trial) / 2, float(round(rotors.INNER_SHARE * CLUTCH(trial))) / 2


def needed_weight(trial: Trial) -> float:
    """With its hanger, at the lowest friction."""
    per_newton = friction.clutch_torque(1.0, lining_of(trial.spec).friction_low, *radii(trial))
    return fork.weight_for(trial, rotors.run_up_torque(trial) / per_newton)


CLUTCH_HANGER.needed = from_trial(needed_weight)


def greatest_thrust(trial: Trial) -> float:
    return fork.thrust(trial, CLUTCH_HANGER.full, least=False)


@stage
def peak_torque(trial: Trial) -> float:
    return friction.new_clutch_torque(greatest_thrust(trial), lining_of(trial.spec).friction_high, *radii(trial))


def dropped_torque(trial: Trial) -> float:
    return friction.new_clutch_torque(fork.loads(trial).thrust, lining_of(trial.spec).friction_high, *radii(trial))


class Rubbed(NamedTuple):
    """The steel that a lining rubs on."""

    shape: Turned
    swept: float  # the area of its track
    depth: float  # of the metal behind that
    lining: float  # the lining's own area
    energy: float  # of one run

    def session_rise(self, period: float) -> float:
        """After a session's last run, whose heat is still in the track. It cools in still air, on one side."""
        body = heat.Lump.of_steel(self.shape.mass, math.pi * self.shape.diameter**2 / 4, 0.0)
        mean = body.repeated_rise(self.energy, period) * -math.expm1(-RUNS * period / body.time_constant)
        return mean + max(self.energy / self.track_capacity - self.energy / body.capacity, 0.0)

    @property
    def track_capacity(self) -> float:
        return STEEL_HEAT * self.shape.material.density * self.swept * self.depth

    def heat_checks(self, trial: Trial, part: Subject, torque: float) -> list[Check]:
        """`torque` is at the highest friction. Rubbing is fastest as it begins, at twice its mean."""
        duty, lining = trial.spec.duty, lining_of(trial.spec)
        power = max(torque, 1.0) * duty.drive_speed
        excess = heat.surface_excess(power, self.swept, self.depth, 2 * self.energy / power)
        rise, slipping = self.session_rise(duty.cycle_time) + excess, power * lining.friction_low / lining.friction_high
        return linings.heat_checks(part.under(REPEATED), lining, slipping, self.lining, rise, ("E", self.energy, "kJ"))


@stage
def rubbed(trial: Trial) -> Rubbed:
    duty, (outer, inner) = trial.spec.duty, radii(trial)
    area, felt = math.pi * (outer**2 - inner**2), rotors.felt(trial, duty.disc_count, starting=True)
    return Rubbed(rotors.pressure_plate(trial), area, CLUTCH_PLATE(trial), area, inertia.energy(felt, duty.drive_speed))


@stage
def capacity_checks(trial: Trial) -> list[Check]:
    """These size the clutch before its weights are known, so they allow for the step to the next set."""
    duty, lining, (outer, inner) = trial.spec.duty, lining_of(trial.spec), radii(trial)
    part, weight = subject(trial, "clutch-lining", AT_DUTY, EASE_LINING), hanger.STEP * needed_weight(trial)
    force = fork.thrust(trial, weight, least=False)
    torque = friction.new_clutch_torque(force, lining.friction_high, outer, inner)
    pressure, title = (
        friction.clutch_pressure(force, outer, inner),
        "peak pressure, with a step to spare in the weights",
    )
    return [
        part.check("area", title, pressure, lining.max_pressure, "MPa", friction.CLUTCH_PRESSURE, ("F", force, "N")),
        *rubbed(trial).heat_checks(trial, part, torque),
        linings.speed_check(part, lining, duty.drive_speed * outer),
    ]


@stage
def torque_checks(trial: Trial) -> list[Check]:
    duty, low, part = (
        trial.spec.duty,
        lining_of(trial.spec).friction_low,
        subject(trial, "pressure-plate", AT_DUTY, EASE_LINING),
    )
    force = fork.thrust(trial, CLUTCH_HANGER.full, least=True)
    given = (
        ("I1", rotors.drive_inertia(trial), "kg·m²"),
        ("I2", rotors.driven_inertia(trial, duty.disc_count), "kg·m²"),
        ("i", BELTS.ratio, ""),
        ("F", force, "N"),
        ("μ", low, ""),
    )
    method = Method(f"{inertia.RUN_UP.formula}; {friction.CLUTCH_TORQUE.formula}", friction.CLUTCH_TORQUE.source)
    held = friction.clutch_torque(force, low, *radii(trial))
    return [
        part.check("torque", "torque for the run-up time", rotors.run_up_torque(trial), held, "N·m", method, *given)
    ]


@stage
def weighted_checks(trial: Trial) -> list[Check]:
    part, force = subject(trial, "clutch-lining", HEAVIEST, EASE_LINING), greatest_thrust(trial)
    pressure, dropped = (friction.clutch_pressure(each, *radii(trial)) for each in (force, fork.loads(trial).thrust))
    lining = lining_of(trial.spec)
    return [
        linings.pressure_check(part, lining, pressure),
        linings.bond_check(part.under(fork.DROPPED), lining, dropped),
        *rubbed(trial).heat_checks(trial, part.feature("heaviest"), peak_torque(trial)),
    ]


@stage
def plate_checks(trial: Trial) -> list[Check]:
    checks, thickness, (outer, inner) = [], CLUTCH_PLATE(trial), radii(trial)
    for id, shape, hub in (
        ("lined-disc", rotors.lined_disc(trial), "hub"),
        ("pressure-plate", rotors.pressure_plate(trial), "shoulder"),
    ):
        part, root, steel = subject(trial, id), shape.step(hub).diameter / 2, shape.material
        reach, strength = max((outer + inner) / 2 - root, thickness), steel.yield_at(shape.stock_diameter)
        dropped, steady = (force / (math.tau * root) for force in (fork.loads(trial).thrust, greatest_thrust(trial)))
        stress, dishing = (
            6 * dropped * reach / thickness**2,
            4 * steady * reach**3 / (steel.elastic_modulus * thickness**3),
        )
        hoop = 2 * shells.rotating_disc(2 * outer, shape.keyed_bore, trial.spec.duty.drive_speed, steel.density).hoop
        given = (("l", reach, "mm"), ("rh", root, "mm"), ("t", thickness, "mm"))
        checks += [
            part.under(fork.DROPPED).static("bending", "bending at the hub", stress, strength, _DISHING, *given),
            part.check("dishing", "stays flat", dishing, _MOST_DISHING, "mm", _DISHING, *given),
            part.static("burst", "hoop stress, doubled at the keyway", hoop, strength, shells.ROTATING_DISC),
        ]
    return checks


def _least_bore(trial: Trial) -> float:
    seat = end_seat(DRIVE(trial))
    return seat + 2 * key_for(seat).hub_depth + 8


def bearing_options(trial: Trial) -> Sequence[BallBearing]:
    """The slimmest of each bore, from the first that leaves the hub a wall over its keyway."""
    slimmest = {each.bore: each for each in reversed(trial.spec.catalog.ball_bearings)}
    ordered = [slimmest[bore] for bore in sorted(slimmest)]
    return [each for each in ordered if each.bore >= _least_bore(trial)] or ordered[-1:]


RELEASE_BEARING = BallBearingMount(
    "release-bearing",
    advice=EASE,
    bearing=from_trial(RELEASE),
    life=from_trial(lambda trial: ENGAGED * trial.spec.duty.bearing_life / 3600),
)


@stage
def bearing_checks(trial: Trial) -> list[Check]:
    """A shielded deep-groove bearing takes the thrust, since it also centres the collar and pulls the plate back."""
    duty, part, bearing = trial.spec.duty, subject(trial, "release-bearing"), RELEASE(trial)
    running = [BearingLoad(0.0, greatest_thrust(trial), duty.drive_speed)]
    return [
        part.fit("hub", "leaves the hub a wall over its keyway", _least_bore(trial), bearing.bore),
        RELEASE_BEARING.static_check(fork.DROPPED, BearingLoad(0.0, fork.loads(trial).thrust)),
        *RELEASE_BEARING.running_checks(HEAVIEST, running),
    ]


def _hub_strength(trial: Trial) -> float:
    disc = rotors.lined_disc(trial)
    return disc.material.yield_at(disc.stock_diameter)


MOTOR.torque = from_trial(rotors.run_up_torque)
MOTOR.slipping_torque = from_trial(lambda trial: max(peak_torque(trial), MOTOR.torque))
MOTOR.peak_torque = from_trial(lambda trial: max(dropped_torque(trial), MOTOR.torque))
MOTOR.thrust = from_trial(greatest_thrust)
MOTOR.hub_strength = from_trial(_hub_strength)
