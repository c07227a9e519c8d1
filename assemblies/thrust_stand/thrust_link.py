"""The thrust's path from the yoke to the bed: two clevises, the cell, the anchor, and the stop rods beside them.

All of it lies on the propeller's axis, so the slides carry no part of the thrust.
"""

import math
from dataclasses import dataclass, replace

from ...catalog import bolt_grade
from ...checks.record import Check
from ...checks.strength.sections import RoundSection
from ...checks.structures import columns, plates, spans
from ...components.l_plate.geometry import LEGS, Leg
from ...components.l_plate.l_plate import LPlate
from ...components.l_plate.model import LPlateDuty
from ...parts.families.plate import Plate, plate_for
from ...parts.geometry.features import Hole
from ...parts.geometry.outline import polygon
from ...parts.joints.bolting import Bolting, Tapped
from ...parts.joints.pinning import HOLE_FIT, lug_checks
from ...parts.space import Y, reverse
from ...parts.strength.plate_checks import HOLE_NOTCH, PRYING, bolt_checks
from ...parts.strength.pulsing import Pulsing, screw_checks, stress_checks
from ...sizing.bridge import from_trial
from ...sizing.trial import Trial, stage
from .carriage import yoke, yoke_half_height
from .duty import EASE
from .loads import axial, subject
from .sizes import BED, CARRIAGE_PLATE, THRUST_LINK, THRUST_STOP, YOKE
from .stations import carriage

STOP_GRADE = "8.8"
STOP_PLAY = 3.0  # on the diameter of a stop rod's hole in the anchor, so that it never rubs
_ROW_PITCH = 60.0  # of the anchor's bolts


@dataclass(frozen=True)
class Clevis:
    """Along X from its back, with its pin along Y."""

    screw: float
    pitch: float  # of its two screws
    base: float
    reach: float  # to the pin
    ear: float
    stops: float  # Y of the stop rods, which clear the pin's nut


@stage
def clevis_plan(trial: Trial) -> Clevis:
    stop = THRUST_STOP(trial)
    ear, screw = (
        THRUST_LINK.cheek,
        6.0 if THRUST_LINK.pin.diameter <= 8 else 8.0 if THRUST_LINK.pin.diameter <= 12 else 12.0,
    )
    outside = THRUST_LINK.rod_end.ball_width / 2 + ear
    half, base = math.ceil(outside + screw), 2 * screw + 4
    beside = max(half + 1.5 * screw + stop.washer_outer / 2, outside + THRUST_LINK.pin_screws.reach + stop.diameter / 2)
    reach = base + math.ceil(THRUST_LINK.rod_end.head_diameter / 2 + 3)
    return Clevis(screw, 2 * half, base, reach, ear, math.ceil(beside + 3))


@stage
def clevis(trial: Trial) -> Plate:
    plan = clevis_plan(trial)
    inner, wide, tip = (
        THRUST_LINK.rod_end.ball_width / 2,
        plan.pitch / 2 + 1.5 * plan.screw,
        plan.reach + THRUST_LINK.eye,
    )
    outer, thickness = inner + plan.ear, plate_for(trial.spec.catalog, 2 * THRUST_LINK.eye)
    half = [(0, wide), (plan.base, wide), (plan.base, outer), (tip, outer), (tip, inner), (plan.base, inner)]
    holes = tuple(
        Hole("link pin", (plan.reach, y, thickness / 2), Y, THRUST_LINK.pin.diameter, plan.ear, fit=HOLE_FIT)
        for y in (-outer, inner)
    )
    outline = polygon([(x, -y) for x, y in half] + half[::-1], [0, 0, 2, 0, 0, 2, 2, 0, 0, 2, 0, 0])
    return Plate(material=trial.spec.materials["carriage"], outline=outline, thickness=thickness, holes=holes)


def _into_clevis(trial: Trial) -> Tapped:
    base = clevis_plan(trial).base
    return Tapped(trial.spec.materials["carriage"], base, base)


def anchor_face(trial: Trial) -> float:
    """X of the face that its clevis is screwed to."""
    return carriage(trial).rear - YOKE(trial) - 2 * clevis_plan(trial).reach - THRUST_LINK.length


def _first_row(trial: Trial) -> float:
    """Of the anchor's bolts. It leaves room for the bend of the plate that such a thrust is likely to need."""
    moment = axial(trial.spec.duty).peak * -carriage(trial).bed
    return next(row for most, row in ((40e3, 50.0), (300e3, 75.0), (math.inf, 105.0)) if moment < most)


def anchor_end(trial: Trial) -> float:
    """X of its last row of bolts."""
    return anchor_face(trial) - _first_row(trial) - _ROW_PITCH


def anchor_width(trial: Trial) -> float:
    return 2.0 * math.ceil(clevis_plan(trial).stops + THRUST_STOP(trial).washer_outer / 2 + 5)


@stage
def _anchor_duty(trial: Trial) -> LPlateDuty:
    """Under a tractor, which pulls it forward. A pusher bends it as much, and `pusher_checks` has its bolts."""
    plan, height, width = clevis_plan(trial), -carriage(trial).bed, anchor_width(trial)
    fixed = Leg(
        length=_first_row(trial) + _ROW_PITCH + 25,
        centre=_first_row(trial) + _ROW_PITCH / 2,
        rows=2,
        row_pitch=_ROW_PITCH,
        column_pitch=width - 44,
        onto=BED(trial),
    )
    return LPlateDuty(
        material=trial.spec.materials["head"],
        width=width,
        fixed=fixed,
        load=Leg(length=height + 25, centre=height, column_pitch=plan.pitch, onto=_into_clevis(trial), bolt=plan.screw),
        force=(-axial(trial.spec.duty).peak, 0.0, 0.0),
        deflection_limit=1.0,
        gusset_above=0.0,  # a gusset would not stiffen it under the stop rods
    )


ANCHOR = LPlate("thrust-anchor", service=from_trial(_anchor_duty), advice=EASE)


@stage
def pusher_checks(trial: Trial) -> list[Check]:
    model, part = ANCHOR.as_bent, subject(trial, ANCHOR.id, "loaded").feature("pusher")
    model = replace(model, duty=replace(model.duty, force=reverse(model.duty.force)))
    return [
        check
        for leg in LEGS
        for check in bolt_checks(part, ANCHOR.bolting(leg), model.tension(leg), model.shear(leg), "repeated")
    ]


def clevis_screws(trial: Trial) -> Bolting:
    """Through the yoke. They match the anchor's, since both clevises are alike."""
    joint = ANCHOR.bolting("load")
    return Bolting(joint.name, joint.thread, joint.grade, (YOKE(trial),), joint.tapped)


THRUST_LINK.force = from_trial(lambda trial: axial(trial.spec.duty).peak)


@stage
def clevis_checks(trial: Trial) -> list[Check]:
    link = THRUST_LINK
    ear = subject(trial, "clevis").feature("ear")
    return lug_checks(ear, link.force / 2, link.pin.diameter, link.cheek, link.eye, trial.spec.materials["carriage"])


@stage
def yoke_checks(trial: Trial) -> list[Check]:
    thrust, at, plate, part = axial(trial.spec.duty), carriage(trial), yoke(trial), subject(trial, "yoke")
    joint, width = clevis_screws(trial), 2 * yoke_half_height(trial) - clevis_plan(trial).screw - 1
    moment = thrust * (at.side / 2)
    return [
        *stress_checks(
            part,
            moment * plates.bar_stress(width, plate.thickness, flatwise=1).normal,
            plates.BAR,
            ("M2", moment.peak, "N·m"),
            material=plate.material,
            section=(width, plate.thickness),
            notch=HOLE_NOTCH,
        ),
        *screw_checks(part, joint, thrust * (PRYING / 2), Pulsing(0)),
    ]


def stop_rod_ends(trial: Trial) -> tuple[float, float]:
    """X of its front end and of its rear end."""
    size = THRUST_STOP(trial)
    front = carriage(trial).rear + size.washer_thickness + size.thin_nut_height + 2 * size.pitch
    rear = anchor_face(trial) - ANCHOR.thickness - 2 * size.thin_nut_height - 4 * size.pitch
    return front, front - 5 * math.ceil((front - rear) / 5)


@stage
def stop_checks(trial: Trial) -> list[Check]:
    """One rod may close first, and may be left alone by a link that has failed."""
    size, grade, force = THRUST_STOP(trial), bolt_grade(STOP_GRADE), axial(trial.spec.duty).peak
    part, root = subject(trial, "thrust-stop", "on the stops"), RoundSection(size.minor_diameter)
    length = 1.2 * (carriage(trial).rear - YOKE(trial) - anchor_face(trial))  # built in at the yoke, loose in its hole
    modulus = trial.spec.materials["head"].elastic_modulus
    critical = columns.critical_load(root.area, root.second_moment, length, modulus, grade.yield_strength)
    given = (("d", root.outer, "mm"), ("L", length, "mm"))
    return [
        part.check("buckling", "as a strut", force, critical, "N", columns.COLUMN, *given, required=part.safety.static)
    ]


@stage
def anchor_stop_checks(trial: Trial) -> list[Check]:
    at, lever = carriage(trial), clevis_plan(trial).stops
    part, thickness = subject(trial, "thrust-anchor", "on the stops"), ANCHOR.thickness
    force, steel = axial(trial.spec.duty).peak, trial.spec.materials["head"]
    stress = plates.bar_stress(anchor_width(trial), thickness, flatwise=force * at.bed, torque=force * lever).von_mises
    return [
        part.static(
            "stop.yield", "bending with torsion, under one stop rod", stress, steel.yield_at(thickness), plates.BAR
        ),
    ]


@stage
def stop_room_checks(trial: Trial) -> list[Check]:
    needed = clevis_plan(trial).stops + THRUST_STOP(trial).washer_outer / 2 + 1
    room = carriage(trial).side - CARRIAGE_PLATE(trial) / 2
    return [subject(trial, "thrust-stop").fit("room", "its nuts clear the side plates", needed, room)]


@stage
def end_compliance(trial: Trial) -> float:
    """Of the yoke, mm/N, and of the anchor."""
    plate, force = yoke(trial), axial(trial.spec.duty).peak
    stiffness = plate.material.elastic_modulus * 2 * yoke_half_height(trial) * plate.thickness**3 / 12
    return spans.simple_span(1, 2 * carriage(trial).side, stiffness).sag + ANCHOR.model.deflection() / force


def stop_gap(trial: Trial) -> float:
    """The rods lie close beside the link, so they see little travel but its own."""
    return round(THRUST_LINK.stop_gap(), 2)
