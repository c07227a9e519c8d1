"""The carriage: two cheeks on threaded cross rods, between side plates that stand on a sole.

Nuts clamp every plate to both rods, so the cheeks can be moved across and yet have no backlash. Plates that stand
along the machine are drawn in the head's X and Z.
"""

import math

from ...catalog import bolt_grade, thread
from ...checks.record import OutOfRange
from ...parts.families.plate import Plate
from ...parts.geometry.outline import Outline, Vec2, polygon, rectangle
from ...parts.joints.bolting import Bolting, Tapped
from ...sizing.trial import Trial, stage
from .head import SHORT
from .sizes import BACK_PLATE, BED, CARRIAGE_PLATE, CARRIAGE_SCREW, ROD, SLIDE, YOKE
from .stations import SOLE_FRONT, UNDER_CHEEKS, block_pitch, carriage

_SOFT_PRELOAD = 0.5  # of the proof load, where a head or a thread bears on aluminium


def _edge_screws(trial: Trial, name: str, through: float) -> Bolting:
    tapped = Tapped(trial.spec.materials["carriage"])
    return Bolting(name, CARRIAGE_SCREW(trial), bolt_grade("8.8"), (through,), tapped, preload_share=0.65)


def cheek_screws(trial: Trial) -> Bolting:
    return _edge_screws(trial, "cheek screws", BACK_PLATE(trial))


def sole_screws(trial: Trial) -> Bolting:
    return _edge_screws(trial, "sole screws", CARRIAGE_PLATE(trial))


def yoke_screws(trial: Trial) -> Bolting:
    return _edge_screws(trial, "yoke screws", YOKE(trial))


def sole_screw_stations(trial: Trial) -> tuple[float, ...]:
    """X of those in each side plate. They miss the rods."""
    at, screw = carriage(trial), CARRIAGE_SCREW(trial).diameter
    beside = math.ceil(ROD(trial).diameter / 2 + screw + 3)
    return at.rods[0] - beside, at.rods[1] + beside, at.rear + 1.5 * screw


def yoke_pitch(trial: Trial) -> float:
    """Between the two screws in each side plate."""
    return 2.0 * math.ceil(1.5 * CARRIAGE_SCREW(trial).diameter + 3)


def yoke_half_height(trial: Trial) -> float:
    return math.ceil(yoke_pitch(trial) / 2 + 1.5 * CARRIAGE_SCREW(trial).diameter + 1)


@stage
def block_screws(trial: Trial) -> Bolting:
    """A block's threads are shallow, so the sole is counterbored to suit a stock screw."""
    item, plate = SLIDE(trial), CARRIAGE_PLATE(trial)
    size, reach = thread(item.bolt), item.thread_depth - SHORT
    grips = [length - reach for length in size.lengths if 3 <= length - reach < plate]
    if not grips:
        raise OutOfRange(f"no stock {size.name} screw suits the sole and the {item.name}")
    tapped = Tapped(trial.spec.catalog.material("S355"), room=reach)  # a block is harder than this
    return Bolting("block screws", size, bolt_grade("12.9"), (grips[-1],), tapped, True, False, _SOFT_PRELOAD)


@stage
def rail_screws(trial: Trial) -> Bolting:
    item, bed = SLIDE(trial), BED(trial)
    size, tapped = thread(item.rail_bolt), Tapped(trial.spec.materials["table"], bed, bed)
    grip = item.rail_height - size.socket_head_height - SHORT
    return Bolting("rail screws", size, bolt_grade("12.9"), (grip,), tapped, True, False, _SOFT_PRELOAD)


def rail_length(trial: Trial) -> float:
    return block_pitch(trial) + SLIDE(trial).block_length + 10


def rod_length(trial: Trial) -> float:
    rod = ROD(trial)
    half = carriage(trial).side + CARRIAGE_PLATE(trial) / 2 + rod.washer_thickness + rod.thin_nut_height + rod.pitch
    return 2.0 * math.ceil(half)


def _plate(trial: Trial, outline: Outline, *milled: Vec2) -> Plate:
    return Plate(
        material=trial.spec.materials["carriage"], outline=outline, thickness=CARRIAGE_PLATE(trial), milled_edges=milled
    )


@stage
def cheek(trial: Trial) -> Plate:
    at, screw = carriage(trial), CARRIAGE_SCREW(trial).diameter
    low, top, rear = at.sole + UNDER_CHEEKS, at.top_screws + 1.5 * screw, at.rods[1] - at.rod_edge
    corners = [(0, low), (0, top), (at.rods[0], top), (rear, at.rod_edge - at.drop), (rear, low)]
    return _plate(trial, polygon(corners), (1, 0))


@stage
def side_plate(trial: Trial) -> Plate:
    at, top = carriage(trial), yoke_half_height(trial)
    front, shoulder = at.rods[0] + at.rod_edge, at.rod_edge - at.drop
    corners = [(front, at.sole), (front, shoulder), (at.rods[1], top), (at.rear, top), (at.rear, at.sole)]
    return _plate(trial, polygon(corners), (0, -1), (-1, 0))


def half_width(trial: Trial) -> float:
    """Of the sole and of the yoke."""
    edge = max(CARRIAGE_PLATE(trial) / 2, 1.4 * CARRIAGE_SCREW(trial).diameter)
    return float(math.ceil(carriage(trial).side + edge))


@stage
def sole(trial: Trial) -> Plate:
    return _plate(trial, rectangle(carriage(trial).rear, -half_width(trial), SOLE_FRONT, half_width(trial)))


@stage
def yoke(trial: Trial) -> Plate:
    """Drawn in Y and Z."""
    y, z = half_width(trial), yoke_half_height(trial)
    return Plate(material=trial.spec.materials["carriage"], outline=rectangle(-y, -z, y, z), thickness=YOKE(trial))


@stage
def carriage_mass(trial: Trial) -> float:
    """With a tenth more for nuts and screws."""
    plates = 2 * (cheek(trial).mass + side_plate(trial).mass) + sole(trial).mass + yoke(trial).mass
    rods = 2 * rod_length(trial) * ROD(trial).stress_area * trial.spec.materials["head"].density
    return 1.1 * (plates + rods) + 4 * SLIDE(trial).mass
