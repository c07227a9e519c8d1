"""The loads on the pedestals, the base and the stand, and their strength."""

from itertools import pairwise

from ...checks.constants import GRAVITY
from ...checks.elements import bolts, welds
from ...checks.record import Check, Method
from ...checks.sources import ROARK
from ...checks.structures import plates
from ...components.frame.sizing import FrameDuty, FrameSizing
from ...components.pedestal import FOOT_HALF
from ...parts.families.plate import plate_for
from ...parts.joints import welding
from ...sizing.trial import Trial, stage
from . import brake, clutch, fork, fork_checks, rotors, shafts
from .duty import EASE, subject
from .guards import BELT_GUARD, CLUTCH_GUARD
from .sizes import BASE, BRAKE_HANGER, CLUTCH_HANGER, FOOT, FOOT_SCREW, GEAR, MOTOR
from .stations import along
from .supports import (
    JACK_RISE,
    LUG,
    LUG_WIDTH,
    axis_height,
    base,
    drive_pedestal,
    driven_pedestal,
    jack_plan,
    jack_screws,
    pedestals,
    plan,
    screws,
)

LEANING = 300.0  # N, of someone against the bench
_DRAG = 0.5  # the friction of a painted foot on the base (assumed)
_MOST_SAG = 0.2
_FRAME_MARGIN = 1.6  # with a rotor's own margin of 2, the two together stay 1.25 times above the running speed

_STRIP = Method("σ = 1.5·W·l/(b·t²); δ = W·l³/(4E·b·t³), for the heaviest pedestal between two bearers", ROARK)


@stage
def masses(trial: Trial) -> tuple[float, float, float]:
    """Of each pedestal with all that it carries."""
    carried = [
        sum(mass for _, mass in rotor.carried.masses) + rotor.shape.mass + 2 * rotor.block.mass
        for rotor in (shafts.DRIVE_SHAFT, shafts.DRIVEN_SHAFT)
    ]
    shoes = 2 * GEAR.linkage.weight / GRAVITY
    return (
        MOTOR.model.mass + rotors.lined_disc(trial).mass + pedestals(trial)[0].weldment().mass,
        carried[0] + shoes + drive_pedestal(trial).mass,
        carried[1] + driven_pedestal(trial).mass,
    )


@stage
def stand_duty(trial: Trial) -> FrameDuty:
    """One bearer lies under the discs' bearing, and the other as far from the middle."""
    duty, (x0, x1), (y0, y1) = trial.spec.duty, plan(trial).x, plan(trial).y
    linkage = 2 * fork.lever_arm(trial).mass + 3 * fork.cross_shaft(trial).mass
    mass = sum(masses(trial)) + base(trial).mass + (CLUTCH_GUARD.shape.mass + BELT_GUARD.shape.mass) + linkage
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


STAND = FrameSizing("stand", stand_duty, f"lower duty.bench_height or duty.drive_speed, or {EASE}")


def pedestal_forces(trial: Trial) -> list[tuple[float, float, float]]:
    """On the worse post of each, at the shaft's height."""
    side, motor = shafts.side_load(brake.dropped(trial)), MOTOR.model
    # The motor's torque, as the force at its axis that has that moment about its feet.
    twist = clutch.dropped_torque(trial) / motor.frame.axis_height / 2
    forces = [(fork.loads(trial).thrust / 2, twist, GRAVITY * motor.mass)]
    for rotor, added in ((shafts.DRIVE_SHAFT, side), (shafts.DRIVEN_SHAFT, 0.0)):
        across, upright = (max(abs(each[axis]) for each in rotor.beam.weighed.reactions) + added for axis in (1, 0))
        forces.append((0.0, across, upright))
    return forces


def _holds_down(check: Check) -> bool:
    return check.id.split(".")[1] in ("pedestal-screws", "block-screws") and check.method is not bolts.STRIPPING


@stage
def grip_checks(trial: Trial) -> list[Check]:
    """Those that the screws in the pedestals' feet and the tensioning blocks answer for."""
    return [check for check in _pedestal_checks(trial) if _holds_down(check)]


@stage
def pedestal_checks(trial: Trial) -> list[Check]:
    return [check for check in _pedestal_checks(trial) if not _holds_down(check)]


@stage
def _pedestal_checks(trial: Trial) -> list[Check]:
    ids, axis = ("motor-pedestal", "drive-pedestal", "driven-pedestal"), axis_height(trial)
    each = zip(ids, pedestals(trial), pedestal_forces(trial), screws(trial), strict=True)
    checks = [
        check
        for id, one, force, pair in each
        for check in one.checks(subject(trial, id, fork.DROPPED), force, axis, *pair)
    ]
    gear, force, plate = GEAR.linkage, GEAR.loads.pivot, GEAR.back_plate
    at = (gear.offset, plate / 2 + GEAR.standoff + gear.width / 2, axis - gear.drop - FOOT(trial))
    group = welds.group([((0, side), (gear.plate_half_width, side)) for side in (-plate / 2, plate / 2)])
    line, weld = welds.peak_line_force(group, (force, 0, force), at=at), subject(trial, ids[1], GEAR.case)
    leg, steel = welds.minimum_leg(plate, FOOT(trial)), trial.spec.materials["frame"]
    return [
        *checks,
        welding.static_check(weld.feature("back plate weld"), line, leg, steel, plate),
        *_jack_checks(trial),
    ]


@stage
def bracket_checks(trial: Trial) -> list[Check]:
    return fork_checks.bracket_checks(trial, axis_height(trial) - fork.across(trial).arm)


def jack_pull(trial: Trial) -> float:
    """The belts are overhung, so the nearer screw takes more than their whole pull. It also drags the pedestal."""
    return pedestal_forces(trial)[2][1] + _DRAG * GRAVITY * masses(trial)[2]


def _jack_checks(trial: Trial) -> list[Check]:
    (pulling, holding), steel = jack_screws(trial), trial.spec.materials["frame"]
    block, lug = (
        subject(trial, "jack-block", "nameplate"),
        subject(trial, "driven-pedestal", "nameplate").feature("lug"),
    )
    pull, size = jack_pull(trial), pulling.thread
    thickness, given = plate_for(trial.spec.catalog, LUG), ("P", pull, "N")
    stress = plates.bar_stress(LUG_WIDTH, thickness, flatwise=pull * JACK_RISE).normal
    foot = FOOT(trial)
    under = plates.bar_stress(LUG_WIDTH, foot, flatwise=pull * (JACK_RISE + foot / 2), axial=pull).normal
    group = welds.rectangle(LUG_WIDTH, thickness)
    line = welds.peak_line_force(group, (0, pull, 0), at=(*group.centroid, JACK_RISE))
    proof = size.stress_area * pulling.grade.proof_strength
    return [
        *holding.checks(block, pull * (foot + JACK_RISE) / jack_plan(trial)[1], pull / 2),
        block.check("screw", "tensioning screw", pull, proof, "N", bolts.PROOF, given, required=block.safety.static),
        lug.static("yield", "bending", stress, steel.yield_at(thickness), plates.BAR, given),
        lug.static("root", "foot under it", under, steel.yield_at(foot), plates.BAR, given),
        welding.static_check(lug.feature("weld"), line, welds.minimum_leg(thickness, foot), steel, thickness),
    ]


def bearer_offset(trial: Trial) -> float:
    """From the middle of the base to each of the stand's two bearers."""
    footprint = stand_duty(trial).footprint
    return footprint[0] / 2 if footprint else 0.0


@stage
def base_checks(trial: Trial) -> list[Check]:
    part, duty, thickness = subject(trial, "base", "running"), stand_duty(trial), BASE(trial)
    half = bearer_offset(trial)
    span = max(b - a for a, b in pairwise((-duty.length / 2, -half, half, duty.length / 2)))
    weight, width, steel = GRAVITY * max(masses(trial)), 2 * FOOT_HALF + span / 2, duty.material
    stress = plates.bar_stress(width, thickness, flatwise=weight * span / 4).normal
    sag = weight * span**3 / (4 * steel.elastic_modulus * width * thickness**3)
    given = (("W", weight, "N"), ("l", span, "mm"), ("b", width, "mm"))
    return [
        part.static("bending", "bending", stress, steel.yield_at(thickness), _STRIP, *given),
        part.check("sag", "sag", sag, _MOST_SAG, "mm", _STRIP, *given),
        part.fit("thread", "thick enough for the pedestals' screws", FOOT_SCREW(trial).diameter, thickness),
    ]
