"""The checks of the shaft and of all that it carries."""

import math

from ...checks.constants import GRAVITY
from ...checks.record import Check, Method
from ...checks.structures import beams
from ...checks.subject import Subject
from ...components.bearing_mount import BearingLoad
from ...components.caliper_support.support import RUNNING_GAP
from ...components.motor import MotorStub
from ...components.shaft.shaft import KeyedHub
from ...parts.strength import plate_checks
from ...parts.strength.shafting import RATING
from ...sizing.bridge import from_trial
from ...sizing.trial import Trial, stage
from . import cradle
from .actuator import effort
from .duty import EASE_TORQUE, FULL_POWER, OVERLOAD, RATED, TOP_SPEED, Duty
from .rotor import (
    CRADLE_BEARING,
    DISC_BOLTS,
    PRELOAD,
    SHAFT,
    SHAFT_BEARING,
    bearing_load,
    braking,
    cradle_forces,
    disc_bolts,
    hub_shape,
    on_cradle_bearings,
    shaft,
    swinging_mass,
)
from .sizes import BEARING, DISC_THICKNESS, ENCODER, MOTOR_COUPLING
from .stations import along, arm, hub, pad_radius

GATE = 0.1  # s, over which the encoder's edges are counted
_SLOPE_LIMIT = 2e-3
_SAG_LIMIT = 0.1
_SPEED_STEP = 5e-4  # of the top speed, and at most 1 rpm

_COUNTED = Method("Δn = 1 turn/(4·N·t), counting every edge of both channels", "Quadrature counting")


def _subject(trial: Trial, id: str, case: str = RATED, relax: str = f"{EASE_TORQUE} or duty.max_speed") -> Subject:
    return Subject(id, trial.spec.safety, case, relax)


@stage
def shaft_checks(trial: Trial) -> list[Check]:
    sag = SHAFT.deflection(along(trial).disc)
    return [
        *SHAFT.section_checks(braking(trial, RATED, trial.spec.duty.torque)._replace(only="fatigue")),
        *SHAFT.section_checks(braking(trial, OVERLOAD, effort(trial).torque)._replace(only="yield")),
        SHAFT.slope_check(RATED, _SLOPE_LIMIT),
        SHAFT.subject(RATED).check("deflection", "deflection at the disc", sag, _SAG_LIMIT, "mm", beams.STEPPED_BEAM),
    ]


@stage
def key_checks(trial: Trial) -> list[Check]:
    in_coupling, in_hub = shaft(trial).keyseats
    case = braking(trial, OVERLOAD, effort(trial).torque)
    boss = hub_shape(trial)
    return [
        *SHAFT.key_checks(case, MOTOR_COUPLING.hub, [in_coupling]),
        *SHAFT.key_checks(case, KeyedHub(boss.length, boss.material.yield_at(boss.stock_diameter)), [in_hub]),
    ]


def _cradle_bearing_load(trial: Trial, torque: float) -> float:
    x, mass = swinging_mass(trial)
    pairs = zip(cradle_forces(trial, torque), on_cradle_bearings(trial, mass * GRAVITY, x), strict=True)
    return max(abs(one.vertical) + abs(other.vertical) for one, other in pairs) + cradle.tare(trial) / arm(trial)


@stage
def bearing_checks(trial: Trial) -> list[Check]:
    duty: Duty = trial.spec.duty
    preload = PRELOAD * BEARING(trial).dynamic_rating
    speeds = (duty.base_speed, duty.max_speed)
    checks: list[Check] = []
    for mount, radial, axial in ((SHAFT_BEARING, bearing_load, preload), (CRADLE_BEARING, _cradle_bearing_load, 0.0)):
        running = [BearingLoad(radial(trial, duty.torque_at(speed)), axial, speed) for speed in speeds]
        checks.append(mount.static_check(OVERLOAD, BearingLoad(radial(trial, effort(trial).torque), axial)))
        checks += mount.running_checks(FULL_POWER, running)
    return checks


@stage
def coupling_checks(trial: Trial) -> list[Check]:
    duty: Duty = trial.spec.duty
    return [
        *MOTOR_COUPLING.rating_checks(RATED, duty.torque, duty.max_speed, duty.motor_shaft),
        *MOTOR_COUPLING.overload_checks(OVERLOAD, effort(trial).torque),
        MOTOR_COUPLING.least_bore_check(duty.motor_shaft, "raise duty.motor_shaft, or lower duty.torque"),
    ]


# The rotor's inertia can drive the brake's whole torque through the motor's shaft, whatever the motor's rating.
MOTOR = MotorStub(
    "motor",
    advice="lower duty.torque to suit the motor, or correct duty.motor_shaft",
    case=OVERLOAD,
    diameter=from_trial(lambda trial: trial.spec.duty.motor_shaft),
    torque=from_trial(lambda trial: effort(trial).torque),
)


@stage
def disc_bolt_checks(trial: Trial) -> list[Check]:
    joint, sizes, torque = disc_bolts(trial), hub(trial), effort(trial).torque
    part, boss = _subject(trial, "disc", OVERLOAD), hub_shape(trial)
    shear = (2 * torque / sizes.circle + torque / pad_radius(trial)) / DISC_BOLTS
    edge, flange = (sizes.flange - sizes.circle) / 2, _subject(trial, "hub", OVERLOAD).feature("bolt holes")
    room = along(trial).offset - DISC_THICKNESS(trial) / 2 - cradle.swing(trial).nose
    return [
        *joint.checks(part, 0.0, shear),
        *plate_checks.hole_checks(flange, shear, joint.thread, edge, sizes.flange_thickness, boss.material),
        part.fit("bolt-tips", "the bolts clear the support's hub", joint.reach + RUNNING_GAP, room),
        part.fit("bolt-heads", "the bolts clear the front plate", joint.head_height, boss.step("boss").length),
    ]


def counted_step(counts: float, gate: float) -> float:
    """The change of speed that adds one count, from the counts in a turn and the time for which they are gathered."""
    return math.tau / (counts * gate)


def speed_step(trial: Trial) -> float:
    return counted_step(4 * ENCODER(trial).pulse_count, GATE)


@stage
def encoder_checks(trial: Trial) -> list[Check]:
    encoder, speed = ENCODER(trial), trial.spec.duty.max_speed
    part, wanted = _subject(trial, "encoder", TOP_SPEED, "change duty.max_speed"), _SPEED_STEP * speed
    given = (("N", encoder.pulse_count, ""), ("t", GATE, "s"))
    step = min(max(wanted, math.tau / 600), math.tau / 60)
    return [
        part.check("speed", "speed limit", speed, encoder.max_speed, "rpm", RATING),
        part.check("resolution", "step in the speed reading", speed_step(trial), step, "rpm", _COUNTED, *given),
    ]
