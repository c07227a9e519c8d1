"""The limiter, the linings, the drum, and what they do to the motor's shaft.

A hand can press many times harder than the linings allow. So the rod pulls through a spring, the limiter, and the lever
comes down on a stop: the spring's force there is all that the shoes ever get.
"""

import math
from dataclasses import replace

from ...catalog import find, key_for
from ...catalog.motors import BREAKDOWN
from ...checks.constants import GRAVITY, NEWTON
from ...checks.duty import friction, heat
from ...checks.elements import retention
from ...checks.record import Check, Method
from ...checks.sources import SHIGLEY, STATICS
from ...checks.strength import notches
from ...checks.strength.sections import RoundSection
from ...checks.structures import shells
from ...checks.subject import Subject
from ...components import linings
from ...components.motor import SHAFT_STEEL, key_checks, key_start
from ...components.shoe_gear.geometry import CLEARANCE
from ...components.shoe_gear.sizing import EFFICIENCY
from ...components.spring import SpringDuty, SpringSizing
from ...parts.families.inertia import turned_inertia
from ...parts.families.turned import Step, Turned, bar_for, sleeve
from ...parts.geometry.features import Keyway
from ...parts.strength import shafting
from ...sizing.trial import Trial, stage
from ..core.lining_input import lining_of
from .duty import EASE_LINING, Duty
from .sizes import DRUM, END_GAP, GEAR, OVERHANG, SEAT, WIDTH, beside_shoes, hub_diameter, radius

STRONG = 1.1  # the limiter's force may be this much of its setting, for the tolerance on its rate
WEAK = 0.8  # or this much, with the linings a little worn since it was set
_RESERVE = 1.1  # it is set this far above the least that will do, if the linings allow
_SPARE_TRAVEL = 0.6

_HAND = Method("H = F·k/(L·η)", STATICS)
_SHAFT = Method("σ′ = √(σ² + 3τ²), with the keyseat's Kt and Kts; the shaft is taken as normalised 1045", SHIGLEY)


def _subject(trial: Trial, id: str, case: str = "on the stop", relax: str = EASE_LINING) -> Subject:
    return Subject(id, trial.spec.safety, case, relax)


@stage
def setting(trial: Trial) -> float:
    """The limiter's force with the lever on its stop: between what the torque needs and what the linings allow."""
    gear, lining, (new, worn) = GEAR.gear(trial), lining_of(trial), GEAR.spring_forces(trial)
    least = gear.pull_for_torque(trial.spec.safety.torque * trial.spec.duty.torque, worn, lining.friction_low) / WEAK
    most = gear.pull_for_pressure(lining.max_pressure, new, lining.friction_high) / STRONG
    return min(_RESERVE * least, math.sqrt(least * most))


@stage
def _limiter_duty(trial: Trial) -> SpringDuty:
    """It takes the lever's whole travel without shutting, so no setting of the nuts lets the hand's force through."""
    gear = GEAR.gear(trial)
    working = gear.free_travel - gear.travel(CLEARANCE) - _SPARE_TRAVEL
    force = setting(trial) * gear.free_travel / working
    return SpringDuty(gear.free_travel, force=force, around=gear.rod.diameter, within=gear.spring_room - 1, guided=True)


LIMITER = SpringSizing(
    "limiter", "Limiter spring", _limiter_duty, EASE_LINING, "overwound", "chrome-vanadium", peened=True, index=5
)


def squeeze(trial: Trial) -> float:
    """Of the limiter, with the lever on its stop."""
    return setting(trial) / LIMITER.shape(trial).rate


def overwound(trial: Trial) -> float:
    """The most in the rod of a brake that still lets go."""
    return STRONG * LIMITER.greatest_force(trial)


def hand_needed(trial: Trial, pull: float) -> float:
    return pull / GEAR.ratio(trial) / EFFICIENCY


@stage
def travel_checks(trial: Trial) -> list[Check]:
    gear, title = GEAR.gear(trial), "the lever can rise far enough to release the shoes"
    needed = squeeze(trial) + gear.travel(CLEARANCE)
    return [_subject(trial, "limiter").fit("release", title, needed, gear.free_travel)]


@stage
def hand_checks(trial: Trial) -> list[Check]:
    part, pull = _subject(trial, "brake-lever", relax="raise duty.hand_force"), STRONG * setting(trial)
    arms = (("k", GEAR.gear(trial).short_leg, "mm"), ("L", GEAR.length(trial), "mm"))
    given, title = (("F", pull, "N"), *arms, ("η", EFFICIENCY, "")), "a hand can bring it down to its stop"
    return [part.check("hand", title, hand_needed(trial, pull), trial.spec.duty.hand_force, "N", _HAND, *given)]


@stage
def spring_seat(trial: Trial) -> Turned:
    """A spigot centres the spring, unless that is so slim that the rod does."""
    gear, spring = GEAR.gear(trial), LIMITER.shape(trial)
    outer, bore = max(math.ceil(spring.outer_diameter), gear.rod.washer_outer), gear.rod.clearance_hole
    seat = sleeve(trial.spec.catalog, gear.material, outer, bore, SEAT(trial))
    spigot, length = math.floor(2 * spring.inner_diameter - 1) / 2, math.ceil(spring.wire)
    if spigot < bore + 2:
        return seat
    steps = (*seat.steps, Step("spigot", length, spigot, chamfer=0.3))
    return replace(seat, steps=steps, bores=(Step("bore", seat.length + length, bore),))


@stage
def seat_checks(trial: Trial) -> list[Check]:
    seat, force, ring = spring_seat(trial), overwound(trial), LIMITER.shape(trial).outer_diameter
    outer, bore, t = max(ring, seat.diameter), seat.keyed_bore, SEAT(trial)
    # The washer's face holds it, and the spring may bear on its very rim.
    lever = outer / 2 - (GEAR.gear(trial).rod.washer_outer + bore) / 4
    stress, method = max(
        (retention.end_plate_stress(force, outer, bore, t), retention.END_PLATE),
        (retention.ring_twist_stress(force, lever, outer, bore, t), retention.RING_TWIST),
    )
    part, strength = _subject(trial, "spring-seat", "overwound"), seat.material.yield_at(seat.stock_diameter)
    return [part.static("yield", "bending", stress, strength, method, ("F", force, "N"), ("t", t, "mm"))]


@stage
def space_checks(trial: Trial) -> list[Check]:
    part, needed = _subject(trial, "shoe", relax="give more duty.axial_space"), beside_shoes(trial) + WIDTH(trial)
    return [part.fit("space", "plate and shoes fit the axial space", needed, trial.spec.duty.axial_space)]


def face_start(trial: Trial) -> float:
    """From the motor's flange to the drum's face."""
    return GEAR.plate(trial) + GEAR.standoff(trial) - OVERHANG


@stage
def drum(trial: Trial) -> Turned:
    """Its hubs fill the axial space, so that the coupling holds it against the shaft's shoulder."""
    duty, diameter, face = trial.spec.duty, DRUM(trial), WIDTH(trial) + 2 * OVERHANG
    hub = min(hub_diameter(duty), diameter - 1)
    steps = (
        Step("inner hub", face_start(trial), hub),
        Step("face", face, diameter, fit="h9", roughness=1.6, runout=0.05),
        Step("outer hub", max(round(duty.axial_space - face_start(trial) - face, 6), END_GAP), hub),
    )
    length = sum(step.length for step in steps)
    return Turned(
        material=trial.spec.materials["drum"],
        steps=steps,
        bores=(Step("bore", length, duty.shaft_diameter, fit="H7", chamfer=0.5, datum="A"),),
        stock_diameter=bar_for(trial.spec.catalog, diameter),
        keyway=Keyway("keyway", key_for(duty.shaft_diameter)),
    )


def inertia(trial: Trial) -> float:
    return trial.spec.duty.driven_inertia + (turned_inertia(drum(trial)) if DRUM(trial) else 0.0)


def stored_energy(trial: Trial) -> float:
    return inertia(trial) * trial.spec.duty.speed**2 / 2 / NEWTON


def lump(trial: Trial, speed: float, duration: float) -> heat.Lump:
    """The drum, cooled on its two sides, or the bare shaft within the axial space.

    Of the hubs or the shaft beyond the rubbed face, only what the heat reaches in `duration` counts.
    """
    duty, size, reached = trial.spec.duty, radius(trial), heat.heated_depth(duration)
    if DRUM(trial):
        shape = drum(trial)
        hubs = (shape.step("inner hub"), shape.step("outer hub"))
        cold = sum(RoundSection(hub.diameter, duty.shaft_diameter).area * max(hub.length - reached, 0) for hub in hubs)
        return heat.Lump.of_steel(shape.mass - cold * shape.material.density, math.tau * size**2, speed)
    before, width = face_start(trial) + OVERHANG, WIDTH(trial)
    length = width + min(before, reached) + min(max(duty.axial_space - before - width, 0.0), reached)
    mass = math.pi * size**2 * length * trial.spec.catalog.material(SHAFT_STEEL).density
    return heat.Lump.of_steel(mass, math.tau * size * (length - width / 2), speed)


@stage
def torque_range(trial: Trial) -> tuple[float, float]:
    """On the stop: with a weak limiter, worn linings and the lowest friction; and with all at the other extreme."""
    full, worn, low = setting(trial), GEAR.spring_forces(trial)[1], lining_of(trial).friction_low
    least = min(action.torque for action in GEAR.gear(trial).both_ways(WEAK * full, worn, low))
    return least, max(action.torque for action in GEAR.applied(trial, STRONG * full))


def stopping_time(trial: Trial, torque: float) -> float:
    return inertia(trial) * trial.spec.duty.speed / NEWTON / torque


def _hardest(trial: Trial) -> float:
    """A brake that gives less than the motor fails its own check."""
    return max(torque_range(trial)[1], trial.spec.duty.torque)


def face_rise(trial: Trial, power: float, duration: float) -> float:
    """Of the rubbed face, after dragging from cold and then a stop from full speed."""
    size, energy, stop = radius(trial), stored_energy(trial), stopping_time(trial, _hardest(trial))
    body, swept = lump(trial, trial.spec.duty.speed, duration + stop), math.tau * size * WIDTH(trial)
    # The stop's power falls steadily, and heats the face no more than its mean would.
    excess = heat.surface_excess(power, swept, size, duration) + heat.surface_excess(energy / stop, swept, size, stop)
    return body.rise(power, duration) + energy / body.capacity + excess


@stage
def lining_checks(trial: Trial) -> list[Check]:
    duty, lining, gear, pull = trial.spec.duty, lining_of(trial), GEAR.gear(trial), setting(trial)
    shoe, part = _subject(trial, "shoe"), _subject(trial, "shoe-lining")
    pressure = max(each for action in GEAR.applied(trial, STRONG * pull) for each in action.pressures)
    drag = (("P", duty.power, "kW"), ("t", duty.drag_time, "s"), ("then a stop of", stored_energy(trial), "kJ"))
    rise, area = face_rise(trial, duty.power, duty.drag_time), 2 * gear.long_shoe.area
    return [
        *GEAR.torque_checks(shoe, trial, duty.torque, WEAK * pull, trial.spec.safety.torque),
        *linings.pressure_checks(part, lining, pressure, friction.SHOE_PRESSURE, ("F", STRONG * pull, "N")),
        *linings.heat_checks(part.under("dragging"), lining, duty.power, area, rise, *drag),
        linings.speed_check(part.under("dragging"), lining, duty.speed * gear.radius),
    ]


def side_load(trial: Trial, pull: float) -> float:
    """On the shaft, in the worse direction, with the drum's weight."""
    weight = GRAVITY * drum(trial).mass if DRUM(trial) else 0.0
    return max(abs(sum(action.on_shoes) + 1j * weight) for action in GEAR.applied(trial, pull))


def _overhang(trial: Trial) -> float:
    return face_start(trial) + OVERHANG + WIDTH(trial) / 2


@stage
def side_load_checks(trial: Trial) -> list[Check]:
    """The rating is for the shaft end's middle, with the bearing taken as half its length behind the shoulder."""
    duty: Duty = trial.spec.duty
    load, length = side_load(trial, STRONG * setting(trial)), duty.frame.shaft_length
    allowed = duty.frame.permitted_loads(duty.speed)[0] * min(1.0, length / (_overhang(trial) + length / 2))
    part, given = _subject(trial, "motor"), ("from the shoulder", _overhang(trial), "mm")
    return [part.check("side-load", "side load on the shaft", load, allowed, "N", shafting.RATING, given)]


def shaft_torque(trial: Trial) -> float:
    """The motor's breakdown torque, and what it takes to slow all but the drum. It is never more than the brake's."""
    duty: Duty = trial.spec.duty
    brake = max(action.torque for action in GEAR.applied(trial, overwound(trial)))
    driving = min(BREAKDOWN * duty.torque, brake)
    return driving + (brake - driving) * duty.driven_inertia / inertia(trial)


@stage
def shaft_checks(trial: Trial) -> list[Check]:
    duty, part = trial.spec.duty, _subject(trial, "motor", "overwound", "lower safety.torque or duty.load_inertia")
    steel, section = trial.spec.catalog.material(SHAFT_STEEL), RoundSection(duty.shaft_diameter)
    load, torque, notch = side_load(trial, overwound(trial)), shaft_torque(trial), notches.keyseat(section.outer)
    moment = load * _overhang(trial)
    kf, kfs = notches.fatigue_factors(notch, steel.ultimate_at(section.outer))
    stress = math.hypot(kf * moment / section.section_modulus, 3**0.5 * kfs * torque / section.polar_modulus)
    given = (("M", moment, "N·m"), ("T", torque, "N·m"), ("Kf", kf, ""), ("Kfs", kfs, ""))
    bearing = find(trial.spec.catalog.ball_bearings, duty.frame.bearing)
    reaction = load * (1 + (_overhang(trial) + duty.frame.shaft_length / 2) / (0.6 * duty.frame.body_length))
    return [
        part.static("shaft", "shaft at its keyseat", stress, steel.yield_at(section.outer), _SHAFT, *given),
        shafting.bearing_static_check(part.feature("bearing"), bearing, reaction, 0.0),
    ]


@stage
def drum_checks(trial: Trial) -> list[Check]:
    duty, part = trial.spec.duty, _subject(trial, "drum", "overwound", "give more duty.axial_space")
    if not DRUM(trial):
        shoe = _subject(trial, "shoe", relax='fit a drum, or set duty.shaft_surface = "plain" if it is so')
        cut = [shoe.fit("keyseat", "no keyseat runs under the linings", key_for(duty.shaft_diameter).width, 0.0)]
        return cut * (duty.shaft_surface != "plain")
    shape, shaft = drum(trial), duty.shaft_diameter
    length = duty.axial_space - key_start(duty.frame) - key_for(shaft).width / 2
    strength = shape.material.yield_at(shape.stock_diameter)
    hoop = 2 * shells.rotating_disc(shape.diameter, shaft, duty.speed, shape.material.density).hoop
    return [
        *key_checks(part, trial.spec.catalog, shaft, length, shaft_torque(trial), strength),
        part.under("dragging").static(
            "burst", "hoop stress, doubled at the keyway", hoop, strength, shells.ROTATING_DISC
        ),
        part.fit("wall", "enough metal over the keyway", hub_diameter(duty), shape.diameter),
    ]
