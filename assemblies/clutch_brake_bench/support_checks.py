"""The loads on the pedestals, the base and the stand, and their strength."""

from itertools import pairwise

from ...checks.constants import GRAVITY
from ...checks.record import Check, Method
from ...checks.sources import ROARK
from ...checks.structures import plates
from ...components.frame.frame import Frame
from ...components.frame.model import FrameDuty
from ...components.pedestal.pedestal import FOOT_HALF
from ...parts.space import Vec3
from ...sizing.bridge import from_trial
from ...sizing.trial import Trial, stage
from . import brake, clutch, fork, fork_checks, shafts
from .duty import EASE, subject
from .guards import BELT_GUARD, CLUTCH_GUARD
from .sizes import BASE, BRAKE_HANGER, CLUTCH_HANGER, GEAR, MOTOR
from .stations import along
from .supports import DRIVE_PEDESTAL, DRIVEN_PEDESTAL, MOTOR_PEDESTAL, PEDESTALS, axis_height, base, plan

LEANING = 300.0  # N, of someone against the bench
_MOST_SAG = 0.2
_FRAME_MARGIN = 1.6  # with a rotor's own margin of 2, the two together stay 1.25 times above the running speed

_STRIP = Method("σ = 1.5·W·l/(b·t²); δ = W·l³/(4E·b·t³), for the heaviest pedestal between two bearers", ROARK)


@stage
def stand_duty(trial: Trial) -> FrameDuty:
    """One bearer lies under the discs' bearing, and the other as far from the middle."""
    duty, (x0, x1), (y0, y1) = trial.spec.duty, plan(trial).x, plan(trial).y
    linkage = 2 * fork.lever_arm(trial).mass + 3 * fork.cross_shaft(trial).mass
    mass = (
        sum(each.mass for each in PEDESTALS.members)
        + base(trial).mass
        + (CLUTCH_GUARD.shape.mass + BELT_GUARD.shape.mass)
        + linkage
    )
    hung = CLUTCH_HANGER.weights.weight + BRAKE_HANGER.weights.weight
    spread = max(2 * abs(along(trial).driven_bearing - (x0 + x1) / 2), (x1 - x0) / 4)
    return FrameDuty(
        material=trial.spec.materials["frame"],
        length=x1 - x0,
        width=y1 - y0,
        height=duty.bench_height,
        load=GRAVITY * mass + hung,
        footprint=(round(spread), (y1 - y0) / 2),
        horizontal_force=LEANING,
        couple=hung * (y1 - y0) / 2,
        load_height=0.7 * axis_height(trial),
        running_speed=duty.drive_speed,
        frequency_margin=_FRAME_MARGIN,
    )


STAND = Frame("stand", service=from_trial(stand_duty), advice=f"lower duty.bench_height or duty.drive_speed, or {EASE}")


def _carried_mass(rotor: shafts.BenchShaft) -> float:
    return sum(mass for _, mass in rotor.carried.masses) + rotor.shape.mass + 2 * rotor.block.mass


def _bearing_force(rotor: shafts.BenchShaft, side_load: float = 0.0) -> Vec3:
    across = max(abs(each.horizontal) for each in rotor.beam.weighed.reactions)
    upright = max(abs(each.vertical) for each in rotor.beam.weighed.reactions)
    return 0.0, across + side_load, upright + side_load


@stage
def _motor_force(trial: Trial) -> Vec3:
    """Its torque counts as the force at its axis that has that moment about its feet."""
    twist = clutch.dropped_torque(trial) / MOTOR.frame.axis_height / 2
    return fork.loads(trial).thrust / 2, twist, GRAVITY * MOTOR.model.mass


@stage
def _drive_force(trial: Trial) -> Vec3:
    return _bearing_force(shafts.DRIVE_SHAFT, shafts.side_load(brake.dropped(trial)))


MOTOR_PEDESTAL.force = from_trial(_motor_force)
DRIVE_PEDESTAL.force = from_trial(_drive_force)
DRIVEN_PEDESTAL.force = lambda: _bearing_force(shafts.DRIVEN_SHAFT)
DRIVE_PEDESTAL.carried_mass = lambda: _carried_mass(shafts.DRIVE_SHAFT) + 2 * GEAR.linkage.weight / GRAVITY
DRIVEN_PEDESTAL.carried_mass = lambda: _carried_mass(shafts.DRIVEN_SHAFT)


@stage
def bracket_checks(trial: Trial) -> list[Check]:
    return fork_checks.bracket_checks(trial, axis_height(trial) - fork.across(trial).arm)


def bearer_offset(trial: Trial) -> float:
    """From the middle of the base to each of the stand's two bearers."""
    footprint = stand_duty(trial).footprint
    return footprint[0] / 2 if footprint else 0.0


@stage
def base_checks(trial: Trial) -> list[Check]:
    part, duty, thickness = subject(trial, "base", "running"), stand_duty(trial), BASE(trial)
    half = bearer_offset(trial)
    span = max(b - a for a, b in pairwise((-duty.length / 2, -half, half, duty.length / 2)))
    weight, width, steel = (
        GRAVITY * max(each.mass for each in PEDESTALS.members),
        2 * FOOT_HALF + span / 2,
        duty.material,
    )
    stress = plates.bar_stress(width, thickness, flatwise=weight * span / 4).normal
    sag = weight * span**3 / (4 * steel.elastic_modulus * width * thickness**3)
    given = (("W", weight, "N"), ("l", span, "mm"), ("b", width, "mm"))
    return [
        part.static("bending", "bending", stress, steel.yield_at(thickness), _STRIP, *given),
        part.check("sag", "sag", sag, _MOST_SAG, "mm", _STRIP, *given),
        part.fit("thread", "thick enough for the pedestals' screws", PEDESTALS.screw.diameter, thickness),
    ]
