"""The actuator's parts, at the spring's greatest force and with the stepper stalled against the stop."""

import math

from ...checks import fitted
from ...checks.constants import GRAVITY, SHEAR_YIELD_RATIO
from ...checks.elements import pins, power_screws
from ...checks.record import Check, Method
from ...checks.sources import SHIGLEY, STATICS
from ...checks.strength.sections import RoundSection
from ...checks.structures import columns, plates
from ...checks.subject import Subject
from ...parts.families.plate import Plate
from ...parts.joints.bolting import SCATTER
from ...parts.strength.plate_checks import HOLE_NOTCH, bolt_checks
from ...parts.strength.shafting import RATING
from ...sizing.trial import Trial, stage
from .actuator import COLLAR, DRIVE_END, FRICTION_HIGH, FRICTION_LOW, POCKET, actuator, effort, power_screw, stall_force
from .duty import EASE_TORQUE, OVERLOAD, RATED, STALL
from .sizes import CALIPER, SCREW, STEPPER, THRUST_BEARING

RUNNING_SHARE = 0.5  # of a stepper's holding torque that it gives while it turns slowly (assumed)
_NUT_PRESSURE = 17.0  # steel on bronze at low speed
_PIVOT_FRICTION = 0.2
_FREE_END = 2.1
_LEAST_FLOOR = 4.0  # under a counterbore

_BINDING = Method("T = μ·M·d/L, for a pivot as thick as the arm and as long as the arm is wide", STATICS)
_DIRECT = Method("σ = F/A", SHIGLEY)
_PILLAR = Method(
    "σ = F/A + M/Z; M from the nut's side force T/(2s) over its whole distance from the thrust plate, and from the "
    "weight as in a Vierendeel frame",
    STATICS,
)
_TWISTED = Method("τ = 16T/(π·d³)", SHIGLEY)
_HEAD = Method(
    "σ = 3F·ln(D/d)·(1 + ν)/(2π·t²), an estimate for a round plate on a central stem",
    "Timoshenko and Woinowsky-Krieger, Theory of Plates and Shells",
)


def _subject(trial: Trial, id: str, case: str) -> Subject:
    return Subject(id, trial.spec.safety, case, EASE_TORQUE)


def tail_reach(trial: Trial) -> float:
    """How far the caliper's tails run on beyond the actuator's axis."""
    return CALIPER(trial).tail_arm / 2.5


def bearing_check(part: Subject, force: float, static_rating: float) -> Check:
    return part.check("static", "static thrust", force, static_rating, "N", RATING, required=part.safety.static)


@stage
def caliper_force_checks(trial: Trial) -> list[Check]:
    part = _subject(trial, "caliper", OVERLOAD)
    return [part.check("force", "force on each pad", effort(trial).pad, CALIPER(trial).pad_rating, "N", RATING)]


@stage
def stepper_checks(trial: Trial) -> list[Check]:
    force, running = effort(trial).spring, RUNNING_SHARE * STEPPER(trial).holding_torque
    torque = power_screw(trial).raising_torque(force, FRICTION_HIGH)
    given = (("F", force, "N"), ("f", FRICTION_HIGH, ""), ("share of the holding torque", RUNNING_SHARE, "%"))
    part = _subject(trial, "stepper", OVERLOAD)
    return [part.check("torque", "torque to reach the stop", torque, running, "N·m", power_screws.SCREW_TORQUE, *given)]


@stage
def screw_checks(trial: Trial) -> list[Check]:
    part, screw, it = _subject(trial, "lead-screw", STALL), power_screw(trial), actuator(trial)
    force, torque = stall_force(trial), STEPPER(trial).holding_torque
    strength, root = it.steel.yield_at(it.screw.stock_diameter), RoundSection(SCREW(trial).minor_diameter)
    length = _FREE_END * (it.collar_start - it.stop)
    critical = columns.critical_load(root.area, root.second_moment, length, it.steel.elastic_modulus, strength)
    given = (("F", force, "N"), ("T", torque, "N·m"), ("dr", root.outer, "mm"), ("f", FRICTION_LOW, ""))
    stress, twisted = screw.stresses(force, torque).von_mises, torque / RoundSection(DRIVE_END).polar_modulus
    return [
        part.static("yield", "root of the first thread", stress, strength, power_screws.SCREW_STRESS, *given),
        part.static("drive-end", "twist of the drive end", twisted, SHEAR_YIELD_RATIO * strength, _TWISTED, given[1]),
        part.check(
            "buckling",
            "buckling",
            force,
            critical,
            "N",
            columns.COLUMN,
            ("L", length, "mm"),
            required=part.safety.static,
        ),
        part.under(OVERLOAD).check(
            "locking",
            "holds its load with the power off",
            screw.locking_friction,
            FRICTION_LOW,
            "",
            power_screws.SCREW_LOCKING,
            ("l", screw.lead, "mm"),
            ("dm", screw.mean_diameter, "mm"),
        ),
    ]


@stage
def thrust_bearing_checks(trial: Trial) -> list[Check]:
    return [
        bearing_check(_subject(trial, "thrust-bearing", STALL), stall_force(trial), THRUST_BEARING(trial).static_rating)
    ]


def _bridge(part: Subject, plate: Plate, force: float, half_span: float, width: float, thickness: float) -> Check:
    """A plate between the pillars, pushed in the middle, where `width` and `thickness` are left beside its hole."""
    moment = force * half_span / 2
    stress = plates.bar_stress(width, thickness, flatwise=moment, shear=force / 2).von_mises
    given = (("F", force, "N"), ("M2", moment, "N·m"), ("b", width, "mm"), ("t", thickness, "mm"))
    return part.static("yield", "bending", stress, plate.material.yield_at(plate.thickness), plates.BAR, *given)


@stage
def nut_checks(trial: Trial) -> list[Check]:
    part, screw, it = _subject(trial, "lead-nut", STALL), power_screw(trial), actuator(trial)
    force, spring, length = stall_force(trial), effort(trial).spring, it.nut_length - POCKET
    strength, engaged = SHEAR_YIELD_RATIO * it.bronze.yield_at(it.nut_length), ("L", length, "mm")
    pressure, shear = screw.pressure(spring, length), screw.nut_shear(force, length)
    return [
        _bridge(part, it.nut, force, it.pillar_offset, it.nut.bounds.size[0] - it.thread.diameter, length),
        part.static(
            "thread", "shear of the thread", shear, strength, power_screws.THREAD_SHEAR, ("F", force, "N"), engaged
        ),
        part.under(OVERLOAD).check(
            "pressure", "pressure on the thread", pressure, _NUT_PRESSURE, "MPa", power_screws.THREAD_PRESSURE, engaged
        ),
    ]


@stage
def actuator_plate_checks(trial: Trial) -> list[Check]:
    it, thrust, tail = actuator(trial), _subject(trial, "thrust-plate", STALL), _subject(trial, "tail-plate", OVERLOAD)
    width = it.thrust_plate.bounds.size[0]
    bore = it.bearing.outer_diameter
    beside = (width - bore) / fitted.BRIDGE_HOLES.at(bore_over_width=bore / width)
    head = RoundSection(it.screws.socket_head_diameter, it.screws.clearance_hole)
    crushed = (1 + SCATTER) * it.rear_screws.preload / head.area
    # The tail's screws lie across the line of the pillars, so this plate bends both ways.
    narrowest = (it.tail_plate.bounds.size[0] - it.stem - 2 * it.screws.clearance_hole) / HOLE_NOTCH
    return [
        _bridge(thrust, it.thrust_plate, stall_force(trial), it.pillar_offset, beside, it.plate),
        _bridge(tail, it.tail_plate, effort(trial).spring, it.pillar_offset, narrowest, it.plate),
        tail.check("heads", "pressure under the screws' heads", crushed, it.light.yield_at(it.plate), "MPa", _DIRECT),
        tail.fit("floor", "metal under the sunk screws", it.sunk + _LEAST_FLOOR, it.plate),
    ]


@stage
def pillar_checks(trial: Trial) -> list[Check]:
    it, part, caliper = actuator(trial), _subject(trial, "pillar", STALL), CALIPER(trial)
    (mass, centre), stall, spring = it.weight, stall_force(trial), effort(trial).spring
    weight, strength = mass * GRAVITY, it.steel.yield_at(it.pillar.stock_diameter)
    sagging = weight * centre / (2 * it.pillar_offset)
    tipping = weight * centre / caliper.pad_diameter  # about the lower edge of the tail, shared by two screws
    tail, tapped = it.tail_screws(caliper.arm_thickness, trial.spec.materials["frame"]), it.screws.diameter
    # The pillars alone stop the nut from turning, and no diagonal takes the weight's shear from them.
    turning = STEPPER(trial).holding_torque / (2 * it.pillar_offset) * (it.thrust_start - it.stop - it.nut_length / 2)
    racking = weight / 2 * (it.thrust_start - it.plate) / 2
    pull, moment, end = max(stall, spring) / 2 + sagging, math.hypot(turning, racking), RoundSection(it.guide, tapped)
    stress = pull / end.area + moment / end.section_modulus
    rear, front = pins.seat_tension(moment, it.guide), pins.seat_tension(racking, it.shoulder)
    across = math.hypot(weight / 2, STEPPER(trial).holding_torque / (2 * it.pillar_offset))
    pressed = stall / 2 / RoundSection(it.shoulder, it.guide).area
    return [
        part.static("yield", "the tapped end", stress, strength, _PILLAR, ("F", pull, "N"), ("M", moment, "N·m")),
        part.static(
            "stop", "the nut on its stop", pressed, it.bronze.yield_at(it.nut_length), _DIRECT, ("F", stall / 2, "N")
        ),
        *bolt_checks(part, it.rear_screws, pull + rear, across, "steady"),
        *bolt_checks(part.under(OVERLOAD), it.front_screws, spring / 2 + sagging + front, weight / 2, "repeated"),
        *bolt_checks(_subject(trial, "tail-plate", OVERLOAD), tail, spring / 2 + tipping, weight / 2, "repeated"),
    ]


@stage
def plunger_checks(trial: Trial) -> list[Check]:
    it, part, force = actuator(trial), _subject(trial, "plunger", OVERLOAD), effort(trial).spring
    stem, strength = RoundSection(it.stem), it.steel.yield_at(it.plunger.stock_diameter)
    length = _FREE_END * it.tail_span
    critical = columns.critical_load(stem.area, stem.second_moment, length, it.steel.elastic_modulus, strength)
    bent = 3 * force * math.log(it.seat / it.stem) * (1 + it.steel.poisson) / (math.tau * COLLAR**2)
    return [
        part.check(
            "buckling",
            "buckling",
            force,
            critical,
            "N",
            columns.COLUMN,
            ("L", length, "mm"),
            required=part.safety.static,
        ),
        part.static(
            "yield",
            "the fillet under the head, with the stem's thrust F/A added",
            fitted.BOSS_CROWDING.at(boss_over_thickness=it.stem / COLLAR) * (bent + force / stem.area),
            strength,
            fitted.BOSS_CROWDING.after(_HEAD),
            ("F", force, "N"),
            ("t", COLLAR, "mm"),
        ),
    ]


@stage
def tail_checks(trial: Trial) -> list[Check]:
    """Weight has no moment about an upright pivot, but it loads the pivot's ends, and their friction holds a pad on."""
    it, caliper, part = actuator(trial), CALIPER(trial), _subject(trial, "caliper", RATED)
    mass, centre = it.weight
    tipping = mass * GRAVITY * math.hypot(centre, caliper.tail_arm)
    binding = _PIVOT_FRICTION * tipping * caliper.arm_thickness / caliper.pad_diameter
    return [
        part.fit("tail", "the tail holds its screws", it.tail_screw_offset + it.screws.diameter, tail_reach(trial)),
        part.check(
            "release",
            "return spring frees the pads under the actuator's weight",
            binding,
            caliper.return_force * caliper.tail_arm,
            "N·m",
            _BINDING,
            ("M", tipping, "N·m"),
            ("μ", _PIVOT_FRICTION, ""),
            required=part.safety.static,
        ),
    ]
