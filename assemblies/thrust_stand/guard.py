"""A square sheet ring round the propeller, on two arms from the bed, and the propeller's clearances.

It rides on the table, so it stays centred even if a ballasted table creeps, and none of its drag reaches the cells.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from ...catalog import Section, bolt_grade
from ...checks.constants import GRAVITY
from ...checks.elements import welds
from ...checks.record import Check
from ...checks.structures import plates, spans
from ...parts.families.bar import Bar
from ...parts.families.plate import Plate, plate_for
from ...parts.families.weldment import Member, Weldment
from ...parts.geometry.features import Weld
from ...parts.geometry.outline import centred, rectangle
from ...parts.joints import welding
from ...parts.joints.bolting import Bolting, Tapped
from ...parts.space import Placement, Vec3, X, Y, Z
from ...parts.strength import members
from ...parts.strength.plate_checks import PRYING
from ...sizing.trial import Trial, stage
from .head import fork, head
from .loads import subject
from .sizes import (
    BACK_PLATE,
    BED,
    BED_SCREW,
    GUARD_FOOT,
    GUARD_OPENING,
    GUARD_SECTION,
    GUARD_WELD,
    TORQUE_LINK,
)
from .stations import TABLE_FRONT, carriage, origin, pad_track

LEAN = 300.0  # N, down on one side of the ring
SPREAD = math.radians(10)  # of a thrown blade, each way from the propeller's plane (assumed)
FLOOR_CLEARANCE = 180.0  # from a blade's tip, as for an aircraft on its wheels
HEAD_CLEARANCE = 15.0
FOOT_LENGTH = 130.0
_SHEET = 2.0
_SCREWS = "guard screws"


@dataclass(frozen=True)
class Ring:
    """In the head's axes."""

    plane: float  # of the propeller
    rear: float
    front: float
    half: float  # of the opening
    arm: float  # Y of each arm
    screws: float  # from an arm's centre line to its screws
    foot: float  # half the width of a foot plate


def _rim(trial: Trial) -> Section:
    """The front hoop, which only keeps the sheet square and holds the mesh."""
    boxes = (each for each in trial.spec.catalog.sections if each.shape == "box" and each.depth == each.width)
    return min(boxes, key=lambda box: box.area, default=GUARD_SECTION(trial))


@stage
def ring(trial: Trial) -> Ring:
    duty, at, side, size = trial.spec.duty, head(trial), GUARD_SECTION(trial).width, BED_SCREW(trial)
    half, plane = GUARD_OPENING(trial) / 2, at.face + duty.reach
    margin = max(half * math.tan(SPREAD), duty.sweep / 2 + duty.propeller_clearance + side)
    screws = float(math.ceil(side / 2 + 6 + size.washer_outer / 2))
    foot = screws + math.ceil(1.5 * size.diameter)
    beside = max(at.calibration_arm + 15, at.arm + at.offset + BACK_PLATE(trial) + 2.5 * TORQUE_LINK.pin.diameter + 5)
    arm = 5.0 * math.ceil(max(beside + side / 2, pad_track(trial) + size.washer_outer / 2 + 3 + foot) / 5)
    return Ring(
        plane, max(math.floor(plane - margin), TABLE_FRONT + 15), math.ceil(plane + margin), half, arm, screws, foot
    )


def screw_points(trial: Trial) -> list[Vec3]:
    at, top, edge = ring(trial), carriage(trial).bed + GUARD_FOOT(trial), ring(trial).foot - ring(trial).screws
    stations = (TABLE_FRONT - edge, TABLE_FRONT - FOOT_LENGTH + edge)
    return [(x, side * at.arm + each * at.screws, top) for side in (-1, 1) for each in (-1, 1) for x in stations]


def guard_screws(trial: Trial) -> Bolting:
    size = BED_SCREW(trial)
    bed = max(BED(trial), size.diameter)  # a thinner bed fails its own check
    tapped = Tapped(trial.spec.materials["table"], bed, bed + 5)
    return Bolting(_SCREWS, size, bolt_grade("8.8"), (GUARD_FOOT(trial),), tapped)


def _hoop(trial: Trial, name: str, section: Section, x: float, outside: float) -> list[Member]:
    steel, middle = trial.spec.materials["table"], outside - section.width / 2
    post = Bar(material=steel, section=section, length=2 * outside)
    rail = replace(post, length=2 * (outside - section.width))
    return [
        *(Member(f"{name}-post", post, Placement((x, side * middle, -outside), Z, Y)) for side in (-1, 1)),
        *(Member(f"{name}-rail", rail, Placement((x, -rail.length / 2, side * middle), Y)) for side in (-1, 1)),
    ]


@stage
def guard(trial: Trial) -> Weldment:
    at, section, steel, rim = ring(trial), GUARD_SECTION(trial), trial.spec.materials["table"], _rim(trial)
    side, bed, sheet = section.width, carriage(trial).bed, plate_for(trial.spec.catalog, _SHEET)
    outside, level, start = at.half + side, bed + GUARD_FOOT(trial) + side / 2, TABLE_FRONT - FOOT_LENGTH + 10
    hoop, inner, depth = at.rear + side / 2, at.arm - side / 2, at.front - at.rear
    arm = Bar(material=steel, section=section, length=at.rear - start)
    outrigger = replace(arm, length=max(at.half - inner, side))  # too small an opening fails its own check
    foot = Plate(material=steel, outline=centred(FOOT_LENGTH, 2 * at.foot), thickness=GUARD_FOOT(trial))
    panel = Plate(material=steel, outline=rectangle(0, -outside, depth, outside + sheet), thickness=sheet)
    outwards: tuple[Vec3, ...] = (Z, Y, (0, 0, -1), (0, -1, 0))
    pieces = (
        *_hoop(trial, "rear", section, hoop, outside),
        *_hoop(trial, "front", rim, at.front - rim.width / 2, outside),
        *(Member("outrigger", outrigger, Placement((hoop, j * inner, level), (0, j, 0))) for j in (-1, 1)),
        *(Member("arm", arm, Placement((start, j * at.arm, level))) for j in (-1, 1)),
        *(Member("foot", foot, Placement((TABLE_FRONT - FOOT_LENGTH / 2, j * at.arm, bed))) for j in (-1, 1)),
        *(Member("panel", panel, Placement((at.rear, y * outside, z * outside), X, (0, y, z))) for _, y, z in outwards),
    )
    leg, seam = GUARD_WELD(trial), 8 * outside + depth
    joints = (
        Weld(
            "arm weld",
            ("arm", "outrigger"),
            (at.rear, -at.arm, level + side / 2),
            leg=leg,
            length=4 * side,
            count=2,
            all_round=True,
        ),
        Weld(
            "outrigger weld",
            ("outrigger", "rear-post"),
            (hoop, -at.half, level + side / 2),
            leg=leg,
            length=4 * side,
            count=2,
            all_round=True,
        ),
        Weld(
            "foot weld",
            ("arm", "foot"),
            (start + 60, -at.arm - side / 2, level - side / 2),
            leg=leg,
            length=240,
            count=2,
            both_sides=True,
        ),
        Weld(
            "rear hoop weld",
            ("rear-rail", "rear-post"),
            (hoop, -at.half, at.half),
            leg=leg,
            length=4 * side,
            count=4,
            all_round=True,
        ),
        Weld(
            "front hoop weld",
            ("front-rail", "front-post"),
            (at.front, rim.width - outside, outside - rim.width),
            leg=rim.wall,
            length=4 * rim.width,
            count=4,
            all_round=True,
        ),
        Weld(
            "panel weld",
            ("panel", "rear-rail"),
            (at.rear + side, 0, outside),
            leg=sheet,
            length=seam / 2,
            count=4,
            stitch=(20, 100),
        ),
    )
    after = ("Stitch each panel to both hoops and to its neighbours.", "Weld the feet last, clamped to a flat plate.")
    # Welding moves the feet by more than their screws' clearance.
    return Weldment(material=steel, members=pieces, welds=joints, after_welding=after, drilled_last=(_SCREWS,))


def arm_loads(trial: Trial) -> tuple[float, float, float]:
    """On one arm at the front of the bed, with no help from the hoop: the force, its moment and its torque."""
    at, force = ring(trial), GRAVITY * guard(trial).mass / 2 + LEAN
    return force, force * ((at.rear + at.front) / 2 - TABLE_FRONT), force * (at.half - at.arm)


def screw_pull(trial: Trial) -> float:
    (_, moment, torque), at = arm_loads(trial), ring(trial)
    return moment / (2 * (FOOT_LENGTH - 2 * (at.foot - at.screws))) + torque / (4 * at.screws)


@stage
def opening_checks(trial: Trial) -> list[Check]:
    duty, at, part = trial.spec.duty, ring(trial), subject(trial, "guard")
    side = GUARD_SECTION(trial).width
    return [
        part.fit(
            "tip", "propeller tips clear the guard", duty.propeller_clearance, at.half - duty.propeller_diameter / 2
        ),
        part.fit(
            "arms", "the opening is wider than its arms", max(at.arm, -carriage(trial).bed) + side / 2 + 20, at.half
        ),
    ]


@stage
def clearance_checks(trial: Trial) -> list[Check]:
    duty, at, axis, side = trial.spec.duty, ring(trial), origin(trial).origin[2], GUARD_SECTION(trial).width
    behind, diameter = at.plane - duty.sweep / 2, duty.propeller_diameter
    low = replace(subject(trial, "engine"), relax="raise duty.table_height")
    short = replace(low, relax="raise duty.engine_length, with spacers under the engine")
    return [
        low.fit("floor", "propeller tips clear the floor", FLOOR_CLEARANCE, axis - diameter / 2),
        replace(low, id="guard").fit("floor", "it clears the table's feet", at.half + side + _SHEET + 60, axis),
        short.fit(
            "table", "propeller clears the table", max(duty.propeller_clearance, 0.1 * diameter), behind - TABLE_FRONT
        ),
        short.fit("guard", "propeller clears the guard's arms", duty.propeller_clearance, behind - at.rear - side),
        short.fit("head", "propeller clears the torque head", HEAD_CLEARANCE, behind - fork(trial).bounds.high[0]),
    ]


def arm_sag(trial: Trial) -> float:
    """Of the ring's side, under `arm_loads`."""
    section, steel, (force, moment, torque) = GUARD_SECTION(trial), trial.spec.materials["table"], arm_loads(trial)
    stiffness, length = steel.elastic_modulus * section.inertia_strong, ring(trial).rear - TABLE_FRONT
    bending = sum(spans.cantilever(force, max(each / force, 1), stiffness).sag for each in (moment, torque))
    return bending + torque**2 / force * length / (steel.shear_modulus * section.torsion_constant)


@stage
def arm_checks(trial: Trial) -> list[Check]:
    section, steel, sag = GUARD_SECTION(trial), trial.spec.materials["table"], arm_sag(trial)
    (force, moment, torque), part = arm_loads(trial), subject(trial, "guard", "leant on")
    return [
        members.stress_check(part, "arms", section, steel, np.array([0, 0, force, torque, moment, 0])),
        part.check(
            "sag",
            "sag, at most 1/20 of the clearance",
            sag,
            trial.spec.duty.propeller_clearance / 20,
            "mm",
            spans.CANTILEVER,
        ),
    ]


@stage
def guard_weld_checks(trial: Trial) -> list[Check]:
    section, (force, moment, torque) = GUARD_SECTION(trial), arm_loads(trial)
    line = welds.peak_line_force(welds.rectangle(section.width, section.depth), (0, force, 0), (moment, 0, torque))
    weld, steel = subject(trial, "guard", "leant on").feature("weld"), trial.spec.materials["table"]
    return welding.fillet_checks(
        weld, line, GUARD_WELD(trial), steel, (section.wall, GUARD_FOOT(trial)), repeated=False
    )


@stage
def guard_foot_checks(trial: Trial) -> list[Check]:
    part, pull, thickness = subject(trial, "guard", "leant on"), screw_pull(trial), GUARD_FOOT(trial)
    lever, strength = (
        ring(trial).screws - GUARD_SECTION(trial).width / 2,
        trial.spec.materials["table"].yield_at(thickness),
    )
    stress = plates.bar_stress(2 * lever, thickness, flatwise=pull * lever).normal
    return [part.feature("foot").static("yield", "bending", stress, strength, plates.BAR, ("P", pull, "N"))]


@stage
def guard_screw_checks(trial: Trial) -> list[Check]:
    return guard_screws(trial).checks(subject(trial, "guard", "leant on"), PRYING * screw_pull(trial), LEAN)
