"""The shaft, with the coupling, the disc on its hub, the support's bearings and the encoder.

Every ring on the shaft is held in one stack between the two bearing plates, by a wave washer behind the front bearing.
So the shaft has no groove, thread or cross hole, and it can grow as it warms.
"""

import math
from dataclasses import replace

from ...checks.constants import GRAVITY
from ...checks.dynamics import whirl
from ...checks.strength.sections import RoundSection
from ...checks.structures import beams
from ...components.bearing_mount import LEAST_BEARING_LOAD, BallBearingMount, inner_ring
from ...components.shaft.on_bearings import ShaftOnBearings
from ...components.shaft.shaft import ShaftCase
from ...components.shaft.steps import longest_keyseat
from ...parts.families.inertia import ring_inertia, turned_inertia
from ...parts.families.plate import plate_for
from ...parts.families.turned import Step, Turned, bar_for, stations
from ...parts.geometry.features import Keyway
from ...parts.joints.bolting import Bolting
from ...parts.loading import Load, Seat
from ...parts.strength.shafting import SEAT_ROUGHNESS
from ...sizing.bridge import from_trial, wired_later
from ...sizing.trial import Trial, stage
from . import cradle
from .brake import disc
from .duty import EASE_TORQUE
from .sizes import BEARING, COUPLING, DISC_BOLT, DISC_THICKNESS, ENCODER, LINK, MOTOR_COUPLING, PEDESTAL
from .stations import SPACER, along, arm, coupling_seat, hub, pad_radius

DISC_BOLTS = 6
PRELOAD = LEAST_BEARING_LOAD  # of the bearings' dynamic rating, from the wave washer
_COUPLING_GAP = 3.0  # from the front plate
_UNDERHANG = 1.0  # of the hub beyond its seat, so that the spacer presses on it


def rear_face(trial: Trial) -> float:
    """The inner face of the rear bearing plate."""
    return cradle.bearing_stations(trial)[1] + BEARING(trial).width / 2 + SPACER


def cover_thickness(trial: Trial) -> float:
    """Of the plate that carries the encoder."""
    return plate_for(trial.spec.catalog, 5)


def shaft_start(trial: Trial) -> float:
    return -(PEDESTAL(trial) + _COUPLING_GAP + COUPLING(trial).hub_length)


def supports(trial: Trial) -> tuple[float, float]:
    return -BEARING(trial).width / 2, rear_face(trial) + BEARING(trial).width / 2


def _seat(name: str, diameter: float, fillet: float, datum: str = "", runout: float | None = None) -> Step:
    return Step(
        name, 0, diameter, fit="k6", fillet=fillet, chamfer=0.3, roughness=SEAT_ROUGHNESS, datum=datum, runout=runout
    )


@stage
def shaft(trial: Trial) -> Turned:
    """Its own X is 0 at the coupling's end."""
    bearing, seat, start = BEARING(trial), hub(trial).bore, shaft_start(trial)
    grip, encoder, behind = COUPLING(trial).hub_length, ENCODER(trial), rear_face(trial) + bearing.width
    stub = rear_face(trial) + PEDESTAL(trial) + cover_thickness(trial) + encoder.length - 2
    collar = max(inner_ring(bearing), seat + 5)
    ends = (
        (start + grip, _seat("coupling seat", coupling_seat(trial), 0.6, runout=0.02)),
        (SPACER + _UNDERHANG, _seat("front journal", bearing.bore, 0.6, "A")),
        (along(trial).disc + DISC_THICKNESS(trial) / 2, _seat("hub seat", seat, 0.8, runout=0.01)),
        (cradle.bearing_stations(trial)[0] - bearing.width / 2, Step("collar", 0, collar)),
        (behind, _seat("rear journal", bearing.bore, min(bearing.corner_radius, 1.0), "B")),
        (stub, replace(_seat("encoder seat", encoder.bore, 1.0, runout=0.02), fit="h6")),
    )
    begins = (start, *(end for end, _ in ends))
    steps = tuple(replace(step, length=round(end - begin, 6)) for begin, (end, step) in zip(begins, ends, strict=False))
    keyseats = (
        longest_keyseat(trial.spec.catalog.standards, "coupling keyseat", 0.0, grip, coupling_seat(trial)),
        longest_keyseat(trial.spec.catalog.standards, "hub keyseat", stations(steps)[2], steps[2].length, seat),
    )
    stock = bar_for(trial.spec.catalog, steps[3].diameter)
    return Turned(material=trial.spec.materials["shaft"], steps=steps, stock_diameter=stock, keyseats=keyseats)


@stage
def hub_shape(trial: Trial) -> Turned:
    sizes, thickness = hub(trial), DISC_THICKNESS(trial)
    length = along(trial).disc + thickness / 2 - SPACER
    return Turned(
        material=trial.spec.materials["support"],
        steps=(
            Step("boss", length - thickness - sizes.flange_thickness, sizes.body),
            Step("flange", sizes.flange_thickness, sizes.flange),
            Step("spigot", thickness, sizes.body, fit="k6", roughness=SEAT_ROUGHNESS, runout=0.01),
        ),
        bores=(Step("bore", length, sizes.bore, fit="H7", chamfer=1.0, roughness=SEAT_ROUGHNESS, datum="A"),),
        stock_diameter=bar_for(trial.spec.catalog, sizes.flange),
        keyway=Keyway("keyway", trial.spec.catalog.standards.key(sizes.bore)),
    )


def inertia(trial: Trial) -> float:
    """Of all that turns. The coupling is taken as an even cylinder, and the bolts and bearings are left out."""
    it, coupling = disc(trial), COUPLING(trial)
    turned = turned_inertia(shaft(trial)) + turned_inertia(hub_shape(trial))
    plate = ring_inertia(it.material.density, it.diameter, it.bore, it.thickness)
    return turned + plate + coupling.mass * coupling.outer_diameter**2 / 8


def disc_bolts(trial: Trial) -> Bolting:
    layers = (hub(trial).flange_thickness, DISC_THICKNESS(trial))
    return Bolting("disc bolts", DISC_BOLT(trial), trial.spec.catalog.standards.grade("10.9"), layers)


def on_cradle_bearings(trial: Trial, force: float, x: float) -> list[beams.Force]:
    near, far = cradle.bearing_stations(trial)
    share = (x - near) / (far - near)
    return [beams.Force(near, force * (1 - share)), beams.Force(far, force * share)]


def pin_station(trial: Trial) -> float:
    return cradle.back_face(trial) + cradle.swing(trial).pin_lever


@stage
def swinging_mass(trial: Trial) -> whirl.PointMass:
    """The support, with all that it carries and half of the link."""
    support, hung, swing = cradle.SUPPORT.plate, cradle.hung(trial), cradle.swing(trial)
    barrel = RoundSection(swing.hub_diameter, swing.bearing.bore).area * (swing.span + swing.bearing.width) / 2
    (half, row), reach = support.caliper_points[1], support.root + support.margin
    plate = (reach + support.eye(swing)) * swing.arm + (reach + half + support.margin) * row
    own = (plate * support.thickness + barrel) * support.material.density + LINK.mass / 2
    mass = own + hung.mass
    return whirl.PointMass((own * cradle.back_face(trial) + hung.mass * hung.x) / mass, mass)


def _turning(trial: Trial) -> list[whirl.PointMass]:
    sizes, shape = hub(trial), hub_shape(trial)
    carried = disc(trial).mass + RoundSection(sizes.flange, sizes.bore).area * shape.length * shape.material.density / 2
    return [
        whirl.PointMass(shaft_start(trial), COUPLING(trial).mass / 2),
        whirl.PointMass(along(trial).disc, carried),
    ]


def cradle_forces(trial: Trial, torque: float) -> list[beams.Force]:
    """Positive down, as when the disc drags the caliper down: the cell then pulls the far side down too."""
    pairs = zip(
        on_cradle_bearings(trial, torque / pad_radius(trial), along(trial).disc),
        on_cradle_bearings(trial, torque / arm(trial), pin_station(trial)),
        strict=True,
    )
    return [beams.Force(first.x, first.vertical + second.vertical) for first, second in pairs]


COUPLING_SEAT = Seat("coupling seat")


def _braking_loads(trial: Trial) -> list[Load]:
    """At the rated torque."""
    torque = trial.spec.duty.torque
    width = BEARING(trial).width
    return [
        Load(COUPLING_SEAT, (0, MOTOR_COUPLING.side_load(torque), 0)),
        Load(Seat("hub seat"), (0, 0, torque / pad_radius(trial)), (torque, 0, 0), (along(trial).disc, 0, 0)),
        *(
            Load(Seat("rear journal", (each.x, 0, 0), width), (0, 0, -each.vertical))
            for each in cradle_forces(trial, torque)
        ),
    ]


def _weights(trial: Trial) -> list[beams.Force]:
    swinging = swinging_mass(trial)
    return [
        *(beams.Force(x, mass * GRAVITY) for x, mass in _turning(trial)),
        *on_cradle_bearings(trial, swinging.mass * GRAVITY, swinging.x),
        *on_cradle_bearings(trial, cradle.tare(trial) / arm(trial), pin_station(trial)),
    ]


@stage
def _shaking(trial: Trial) -> list[whirl.PointMass]:
    """The swinging parts do not turn, but they shake with the shaft."""
    near, far = cradle.bearing_stations(trial)
    x, mass = swinging_mass(trial)
    return [*_turning(trial), whirl.PointMass(min(max(x, near), far), mass)]


@stage
def _twisted(trial: Trial) -> tuple[float, float]:
    _, hub_end = shaft(trial).span("hub seat")
    return -math.inf, shaft_start(trial) + hub_end + beams.SAME_STATION


def _mount(id: str) -> BallBearingMount:
    return BallBearingMount(
        id,
        advice=_ADVICE,
        life_advice="lower duty.bearing_life, duty.torque or duty.max_speed",
        bearing=from_trial(BEARING),
        life=from_trial(lambda trial: trial.spec.duty.bearing_life / 3600),
    )


_ADVICE = f"{EASE_TORQUE} or duty.max_speed"
SHAFT_BEARING = _mount("shaft-bearing")
CRADLE_BEARING = _mount("caliper-support-bearing")
SHAFT = ShaftOnBearings(
    "shaft",
    advice=_ADVICE,
    shape=from_trial(shaft),
    start=from_trial(shaft_start),
    twisted=from_trial(_twisted),
    unloaded="encoder seat",
    supports=from_trial(supports),
    bearing_widths=lambda: (SHAFT_BEARING.bearing.width, SHAFT_BEARING.bearing.width),
    loads=from_trial(_braking_loads),
    steady=from_trial(_weights),
    masses=from_trial(_shaking),
    support_stiffness=wired_later,  # by the frame
)


def braking(trial: Trial, name: str, torque: float) -> ShaftCase:
    return ShaftCase(name, torque, torque, share=torque / trial.spec.duty.torque)


def bearing_load(trial: Trial, torque: float) -> float:
    """On the worse of the shaft's own two."""
    return max(SHAFT.reactions(share=torque / trial.spec.duty.torque))
