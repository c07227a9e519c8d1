"""The checks of the shaft and of all that it carries."""

import math
from dataclasses import replace

from ...checks.constants import GRAVITY
from ...checks.elements import keys
from ...checks.record import Check, Method
from ...checks.structures import beams
from ...checks.subject import Subject
from ...components.caliper_support.sizing import RUNNING_GAP
from ...components.motor import MotorStub
from ...parts.strength import plate_checks, shafting
from ...parts.strength.shafting import RATING, Loading
from ...sizing.bridge import from_trial
from ...sizing.stock_sizes import SEATS, between
from ...sizing.trial import Trial, stage
from . import cradle
from .actuator import effort
from .duty import EASE_SPEED, EASE_TORQUE, FULL_POWER, OVERLOAD, RATED, TOP_SPEED, Duty
from .rotor import (
    DISC_BOLTS,
    PRELOAD,
    bending,
    braking_forces,
    disc_bolts,
    hub_shape,
    on_cradle_bearings,
    shaft,
    shaft_start,
    supports,
    swinging_mass,
)
from .sizes import BEARING, COUPLING, DISC_THICKNESS, ENCODER
from .stations import along, arm, hub, pad_radius

GATE = 0.1  # s, over which the encoder's edges are counted
COUPLING_YIELD = 300.0  # of its hubs (typical)
_SLOPE_LIMIT = 2e-3
_SAG_LIMIT = 0.1
_SPEED_STEP = 5e-4  # of the top speed, and at most 1 rpm

_COUNTED = Method("Δn = 1 turn/(4·N·t), counting every edge of both channels", "Quadrature counting")


def _subject(trial: Trial, id: str, case: str = RATED, relax: str = f"{EASE_TORQUE} or duty.max_speed") -> Subject:
    return Subject(id, trial.spec.safety, case, relax)


@stage
def shaft_checks(trial: Trial) -> list[Check]:
    it, bent, start, part = shaft(trial), bending(trial), shaft_start(trial), _subject(trial, "shaft")
    driven = it.span("hub seat")[1]

    def loading(x: float, torque: float) -> Loading:
        carried = torque if x <= driven + 1e-6 else 0.0
        return Loading(bent.moment(start + x, torque), carried, carried)

    checks: list[Check] = []
    for raiser in shafting.raisers(it, unloaded="encoder seat"):
        checks += shafting.section_checks(part, it, raiser, lambda x: loading(x, bent.torque))[:1]
        checks += shafting.section_checks(part.under(OVERLOAD), it, raiser, lambda x: loading(x, effort(trial).torque))[
            1:
        ]
    slope = max(bent.rated.slope(x).resultant + bent.weighed.slope(x).resultant for x in supports(trial))
    sag = sum(beam.deflection(along(trial).disc).resultant for beam in (bent.rated, bent.weighed))
    return [
        *checks,
        part.check("slope", "slope at the bearings", slope, _SLOPE_LIMIT, "mrad", beams.STEPPED_BEAM),
        part.check("deflection", "deflection at the disc", sag, _SAG_LIMIT, "mm", beams.STEPPED_BEAM),
    ]


@stage
def key_checks(trial: Trial) -> list[Check]:
    it, part, torque = shaft(trial), _subject(trial, "shaft", OVERLOAD), effort(trial).torque
    boss = hub_shape(trial)
    hubs = (
        (COUPLING(trial).hub_length, COUPLING_YIELD),
        (boss.length, boss.material.yield_at(boss.stock_diameter)),
    )
    return [
        check
        for seat, (length, strength) in zip(it.keyseats, hubs, strict=True)
        for check in shafting.key_checks(part, trial.spec.catalog, it, seat, torque, length, strength)
    ]


@stage
def bearing_checks(trial: Trial) -> list[Check]:
    duty: Duty = trial.spec.duty
    bearing, weights = (
        BEARING(trial),
        on_cradle_bearings(trial, swinging_mass(trial).mass * GRAVITY, swinging_mass(trial).x),
    )
    preload = PRELOAD * bearing.dynamic_rating

    def on_cradle(torque: float) -> float:
        pairs = zip(braking_forces(trial, torque)[2:], weights, strict=True)
        return max(abs(one.vertical) + abs(other.vertical) for one, other in pairs) + cradle.tare(trial) / arm(trial)

    checks: list[Check] = []
    for id, load, axial in (
        ("shaft-bearing", bending(trial).reaction, preload),
        ("caliper-support-bearing", on_cradle, 0.0),
    ):
        duties = [(load(duty.torque_at(speed)), axial, speed) for speed in (duty.base_speed, duty.max_speed)]
        running = _subject(trial, id, FULL_POWER, "lower duty.bearing_life, duty.torque or duty.max_speed")
        checks += [
            shafting.bearing_static_check(_subject(trial, id, OVERLOAD), bearing, load(effort(trial).torque), axial),
            *shafting.bearing_running_checks(running, bearing, duties, duty.bearing_life / 3600),
        ]
    return checks


@stage
def coupling_checks(trial: Trial) -> list[Check]:
    duty: Duty = trial.spec.duty
    coupling, part = COUPLING(trial), _subject(trial, "coupling", RATED, EASE_SPEED)
    service, bore = trial.spec.safety.coupling, duty.motor_shaft
    largest = between(SEATS, 0, coupling.max_bore)[-1]
    seat = shafting.longest_keyseat("", 0.0, coupling.hub_length, largest)
    crushing = keys.crushing_stress(effort(trial).torque, largest, seat.key.height, seat.length - seat.key.width)
    return [
        *shafting.coupling_checks(part, coupling, duty.torque, service, duty.max_speed, bore),
        part.under(OVERLOAD).check("peak", "peak torque", effort(trial).torque, coupling.peak_torque, "N·m", RATING),
        part.under(OVERLOAD).static("key", "a key in its largest bore", crushing, COUPLING_YIELD, keys.KEY_CRUSHING),
        replace(part, relax="raise duty.motor_shaft, or lower duty.torque").fit(
            "least-bore", "smallest bore", coupling.min_bore, bore
        ),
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
