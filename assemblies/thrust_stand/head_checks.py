"""The torque head, from the engine's screws to the back plate."""

import math

from ...checks import fitted
from ...checks.elements import bolts, pins, retention
from ...checks.formula import Given
from ...checks.record import Check
from ...checks.structures import plates
from ...checks.subject import Subject
from ...components.bearing_mount import BallBearingMount, BearingLoad, inner_ring
from ...components.shaft.axle import Axle
from ...components.shaft.shaft import ShaftCase
from ...parts.joints.bolting import SCATTER
from ...parts.joints.pinning import lug_checks
from ...parts.space import ORIGIN, X
from ...parts.strength.plate_checks import HOLE_NOTCH, PRYING, spacing_check
from ...parts.strength.pulsing import Pulsing, screw_checks, stress_checks
from ...sizing.bridge import from_trial
from ...sizing.trial import Trial, stage
from . import head
from .duty import EASE
from .loads import JOLT, amplification, carried, loads, subject
from .sizes import (
    BACK_PLATE,
    BEARING,
    CARRIAGE_SCREW,
    ENGINE_PLATE,
    ENGINE_SCREW,
    FORK_SCREW,
    PIVOT_SCREW,
    TORQUE_LINK,
)
from .stations import back_plate, carriage

CALIBRATION = 1.25  # times the mean torque

_DISHED = retention.END_PLATE._replace(formula=f"{retention.END_PLATE.formula}; r from the head to the inner ring")


def _screw_pull(thrust: Pulsing, moment: Pulsing, radius: float) -> Pulsing:
    """On the worst of four screws round a flange, which tips about their own circle's centre line."""
    return thrust / 4 + moment / (2 * radius)


@stage
def engine_screw_checks(trial: Trial) -> list[Check]:
    on, (width, height) = loads(trial), trial.spec.duty.pattern
    radius, part = math.hypot(width, height) / 2, subject(trial, "engine-plate")
    pull = on.thrust / 4 + on.moment * (math.hypot(1 / width, 1 / height) / 2)
    return screw_checks(part, head.engine_screws(trial), pull, on.across / 4 + on.torque / (4 * radius))


@stage
def pattern_checks(trial: Trial) -> list[Check]:
    """The flange's screws lie on the axes and the engine's on the diagonals, in the one plate."""
    y, z = (side / 2 for side in trial.spec.duty.pattern)
    size, radius = ENGINE_SCREW(trial), head.radii(trial).flange_screws
    part = Subject("engine-plate", trial.spec.safety, "fit", "use a wider pattern, on an adapter plate if need be")
    between = min(math.hypot(y - radius, z), math.hypot(y, z - radius))
    return [
        spacing_check(part, "pattern", "room for the engine's washers", size.washer_outer + 1, 2 * min(y, z)),
        part.fit(
            "flange-holes",
            "the engine's holes clear the flange's",
            (size.diameter + PIVOT_SCREW(trial).diameter) / 2 + 2,
            between,
        ),
        part.fit(
            "spigot",
            "the engine's holes clear the spigot",
            (size.diameter + head.spigot(trial)) / 2 + 2,
            math.hypot(y, z),
        ),
    ]


def _arm_checks(trial: Trial, part: Subject, thickness: float, width: float, reach: float, run: float) -> list[Check]:
    """An L-plate whose tab reaches so far from its arm's mid-plane, and whose arm runs so far to its support."""
    force, steel, pin = loads(trial).link, trial.spec.materials["head"], TORQUE_LINK.pin
    offset = head.head(trial).offset + thickness / 2
    clamped = min(width, fitted.clamped_width(pin.washer_outer, thickness))
    given, edge = ("F", force.peak, "N"), head.tab_edge(trial)
    arm = plates.bar_stress(width, thickness, edgewise=run, torque=reach, shear=1).von_mises
    tab = plates.bar_stress(clamped, thickness, edgewise=reach, flatwise=offset, shear=1).von_mises
    levers = (("lever in bending", run, "mm"), ("lever in torsion", reach, "mm"))
    return [
        *stress_checks(
            part.feature("arm"), force * arm, plates.BAR, given, *levers, material=steel, section=(width, thickness)
        ),
        *stress_checks(
            part.feature("tab"),
            force * tab,
            plates.BAR,
            given,
            ("offset", offset, "mm"),
            material=steel,
            section=(clamped, thickness),
            notch=HOLE_NOTCH,
        ),
        *lug_checks(part.feature("tab hole"), force.peak, pin.clearance_hole, thickness, edge, steel),
    ]


@stage
def engine_plate_checks(trial: Trial) -> list[Check]:
    on, at, part, thickness = loads(trial), head.head(trial), subject(trial, "engine-plate"), ENGINE_PLATE(trial)
    (width, height), steel, radius = (
        trial.spec.duty.pattern,
        trial.spec.materials["head"],
        head.radii(trial).flange_screws,
    )
    # Two of the engine's screws pull on a strip that is held at the flange's screws.
    lever, net = max(max(width, height) / 2 - radius / 2, radius / 2), 2 * at.half_height - head.spigot(trial)
    moment = (on.thrust / 2 + on.moment / min(width, height)) * lever
    dishing = moment * plates.bar_stress(net, thickness, flatwise=1).normal
    turning = on.torque * plates.bar_stress(net, thickness, edgewise=1).normal
    largest = max(ENGINE_SCREW(trial).diameter, PIVOT_SCREW(trial).diameter)
    return [
        part.fit("threads", "a diameter thick for its screws", largest, thickness),
        *stress_checks(
            part.feature("centre"),
            dishing + turning,
            plates.BAR,
            ("M1", on.torque.peak, "N·m"),
            ("M2", moment.peak, "N·m"),
            material=steel,
            section=(net, thickness),
            notch=HOLE_NOTCH,
        ),
        *_arm_checks(trial, part, thickness, 2 * at.half_height, at.face - thickness / 2 - at.link, at.arm),
    ]


@stage
def calibration_pin_checks(trial: Trial) -> list[Check]:
    weight = CALIBRATION * trial.spec.duty.torque / head.head(trial).calibration_arm
    return head.calibration_pin(trial).checks(subject(trial, "engine-plate", "calibrating"), weight)


def _link_terms(trial: Trial) -> tuple[Given, ...]:
    duty = trial.spec.duty
    pulse = (("T", duty.torque, "N·m"), ("k", duty.pulse_factor, ""), ("amplification", amplification(trial), ""))
    return (*pulse, ("arm", head.head(trial).arm, "mm"))


TORQUE_LINK.force = from_trial(lambda trial: loads(trial).link.peak)
TORQUE_LINK.reading = from_trial(lambda trial: loads(trial).link.mean)
TORQUE_LINK.terms = from_trial(_link_terms)


@stage
def link_screw_checks(trial: Trial) -> list[Check]:
    force, link, at = loads(trial).link, TORQUE_LINK, head.head(trial)
    cell, screw = subject(trial, "torque-cell"), head.link_screws(trial, max(ENGINE_PLATE(trial), BACK_PLATE(trial)))
    # The spacer tips on the tab, and the ball on the spacer. The screw holds both shut, and is a pin if they slip.
    ball = link.rod_end.ball_width / 2
    tipping = max(
        pins.seat_tension(at.offset, 2 * link.pin.diameter), pins.seat_tension(ball, 1.28 * link.rod_end.bore)
    )
    slipped = pins.single_shear(force.peak, link.pin.minor_diameter, 2 * ball, at.offset - ball).von_mises
    return [
        *screw_checks(cell, screw, force * tipping, force),
        cell.feature("pin").static(
            "yield",
            "bending and shear, should it work loose",
            slipped,
            screw.grade.yield_strength,
        ),
    ]


def pivot_moment(trial: Trial, x: float) -> Pulsing:
    """The link pulls on the engine plate, so its force goes through the pivot too."""
    on = loads(trial)
    return on.bending(x) + on.link * (head.head(trial).link - x)


def front_bearing_load(trial: Trial) -> float:
    at = head.head(trial)
    return pivot_moment(trial, at.nose - BEARING(trial).width / 2 - at.span).peak / at.span


def _pivot_stretches(trial: Trial) -> dict[str, tuple[float, float]]:
    at = head.head(trial)
    flange = at.gap_end - head.flange_screws(trial).grip
    return {"journal": (at.nose - BEARING(trial).width / 2, at.nose), "neck": (at.nose, flange)}


PIVOT = Axle(
    "pivot",
    advice=EASE,
    shape=from_trial(stage(head.pivot)),
    unloaded="spigot",
    moment_at=from_trial(pivot_moment),
    thrust=from_trial(lambda trial: loads(trial).thrust),
    stretches=from_trial(_pivot_stretches),
)
PIVOT_BEARING = BallBearingMount("pivot-bearing", advice=EASE, bearing=from_trial(BEARING))


@stage
def pivot_checks(trial: Trial) -> list[Check]:
    return [
        *PIVOT.section_checks(ShaftCase("running")),
        PIVOT_BEARING.static_check("running", BearingLoad(front_bearing_load(trial), PIVOT.thrust.peak)),
        *screw_checks(PIVOT.subject("running"), head.end_screw(trial), PIVOT.thrust, Pulsing(0)),
        *_end_washer_checks(trial),
    ]


def _end_washer_checks(trial: Trial) -> list[Check]:
    """It alone keeps a tractor on the stand. It bridges the journal's end, so its screw's preload bends it too."""
    washer, screw, part = head.end_washer(trial), head.end_screw(trial), subject(trial, "end-washer")
    outer, hole, thickness = inner_ring(BEARING(trial)), screw.thread.clearance_hole, washer.thickness
    lever = (outer + BEARING(trial).bore - screw.thread.socket_head_diameter - hole) / 4
    thrust, preload = loads(trial).thrust.peak, (1 + SCATTER) * screw.preload
    twisted = retention.ring_twist_stress(thrust, (outer - hole) / 2, outer, hole, thickness)
    dished = retention.end_plate_stress(preload, outer, hole, thickness) * lever / (outer / 2)
    strength, sizes = (
        washer.material.yield_at(thickness),
        (("t", thickness, "mm"), ("D", outer, "mm"), ("h", hole, "mm")),
    )
    return [
        part.static("yield", "under the thrust", twisted, strength, retention.RING_TWIST, ("F", thrust, "N"), *sizes),
        part.check(
            "preload",
            "stays flat when tightened",
            dished,
            strength,
            "MPa",
            _DISHED,
            ("r", lever, "mm"),
            ("F", preload, "N"),
            *sizes,
        ),
    ]


@stage
def flange_checks(trial: Trial) -> list[Check]:
    """Spigot and register take the shear, so these screws are only pulled."""
    on, at, round_parts = loads(trial), head.head(trial), head.radii(trial)
    checks = []
    for id, joint, x, radius, root, shape in (
        (
            "pivot",
            head.flange_screws,
            at.gap_end,
            round_parts.flange_screws,
            inner_ring(BEARING(trial)) / 2,
            head.pivot,
        ),
        (
            "housing",
            head.housing_screws,
            BACK_PLATE(trial),
            round_parts.housing_screws,
            round_parts.barrel,
            head.housing,
        ),
    ):
        part, screws, pull = subject(trial, id), joint(trial), _screw_pull(on.thrust, pivot_moment(trial, x), radius)
        section = (
            min(math.pi * root / 2, fitted.clamped_width(screws.thread.socket_head_diameter, screws.grip)),
            screws.grip,
        )
        stress = pull * plates.bar_stress(*section, flatwise=radius - root).normal
        given = (("P", pull.peak, "N"), ("lever", radius - root, "mm"))
        checks += screw_checks(part, screws, pull * PRYING, Pulsing(0))
        steel = shape(trial).material
        checks += stress_checks(
            part.feature("flange"),
            stress * fitted.CROWDING.at(width_over_thickness=section[0] / screws.grip),
            fitted.CROWDING.after(plates.BAR),
            *given,
            material=steel,
            section=section,
            notch=HOLE_NOTCH / fitted.CROWDING.value,
        )
    return checks


def stop_force(trial: Trial) -> float:
    return JOLT * loads(trial).link.peak


@stage
def fork_checks(trial: Trial) -> list[Check]:
    at, part, force, size = (
        head.head(trial),
        subject(trial, "stop-fork", "on the stops"),
        stop_force(trial),
        FORK_SCREW(trial),
    )
    steel, lever = head.fork(trial).material, at.face - ENGINE_PLATE(trial) / 2 - BACK_PLATE(trial)
    # The fixing screw's hole runs along the root of the prong.
    stress = plates.bar_stress(at.prong, at.fork - size.diameter / 2, edgewise=force * lever, shear=force).von_mises
    holds, given = bolts.stripping_load(size.diameter, at.prong, steel.ultimate_at(at.fork)), ("F", force, "N")
    drilled = head.fork_screws(trial).tapped_hole(ORIGIN, X).depth
    fixing = head.fork_screws(trial).checks(part, force * lever / at.fork_screws, force / 2)
    return [
        part.static(
            "prong.yield", "prong in bending", stress, steel.yield_at(at.fork), plates.BAR, given, ("L", lever, "mm")
        ),
        part.check(
            "stop", "stop screw's thread holds", force, holds, "N", bolts.STRIPPING, required=part.safety.static
        ),
        part.fit("holes", "its fixing holes stop short of the stop screws", drilled + size.diameter / 2 + 1, lever),
        *(check for check in fixing if check.method is not bolts.BOLT_FATIGUE),
    ]


@stage
def back_plate_checks(trial: Trial) -> list[Check]:
    on, at, under, thickness = carried(trial), head.head(trial), carriage(trial), BACK_PLATE(trial)
    part, plate, round_parts = subject(trial, "back-plate"), back_plate(trial), head.radii(trial)
    # The link and the fork load it near an edge, so only part of its height works.
    width, run = min(plate.width, at.arm - under.cheek + 2 * head.tab_edge(trial)), at.arm + at.offset - under.cheek
    pull = _screw_pull(on.thrust, pivot_moment(trial, thickness), round_parts.housing_screws)
    lever = max(under.cheek - round_parts.housing_screws / 2**0.5, thickness)
    strip = fitted.clamped_width(CARRIAGE_SCREW(trial).washer_outer, thickness)
    force, reach = stop_force(trial), at.face - ENGINE_PLATE(trial) / 2 - thickness / 2
    tail = plates.bar_stress(plate.width, thickness, edgewise=force * run, torque=force * reach, shear=force).von_mises
    return [
        part.fit("threads", "a diameter thick for its screws", PIVOT_SCREW(trial).diameter, thickness),
        *stress_checks(
            part.feature("centre"),
            pull * plates.bar_stress(strip, thickness, flatwise=lever).normal,
            plates.BAR,
            ("P", pull.peak, "N"),
            ("lever", lever, "mm"),
            material=plate.material,
            section=(strip, thickness),
            notch=HOLE_NOTCH,
        ),
        *_arm_checks(trial, part, thickness, width, at.link - thickness / 2, run),
        part.under("on the stops")
        .feature("tail")
        .static(
            "yield",
            "bending with torsion",
            fitted.CROWDING.at(width_over_thickness=plate.width / thickness) * tail,
            plate.material.yield_at(thickness),
            fitted.CROWDING.after(plates.BAR),
            ("F", force, "N"),
        ),
    ]
