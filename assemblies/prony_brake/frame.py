"""The two bearing plates, and the base that they stand on."""

from typing import NamedTuple

from ...checks import fitted
from ...checks.record import Check
from ...checks.structures import plates
from ...checks.subject import Subject
from ...components.caliper_support.geometry import wrapped
from ...components.guard.hood import FLANGE
from ...parts.families.plate import Plate, plate_for
from ...parts.geometry.features import Hole
from ...parts.geometry.outline import Outline, rectangle
from ...parts.joints.bolting import Bolting
from ...parts.space import Z, reverse
from ...parts.strength import plate_checks
from ...sizing.bridge import from_trial
from ...sizing.trial import Trial, stage
from . import cradle, rotor
from .actuator import actuator, effort
from .actuator_checks import tail_reach
from .duty import EASE_TORQUE, OVERLOAD, TOP_SPEED
from .post import height, post, sunk_screws
from .sizes import BASE, BEARING, COUPLING, DISC_DIAMETER, ENCODER, MOTOR_COUPLING, PEDESTAL, PEDESTAL_SCREW, POST_SCREW
from .stations import along, arm, tail_radius, up

WAVE_WASHER = 2.0  # its working height
BENCH_HOLE, BENCH_INSET = 11.0, 14.0
GUARD_SHEET = 2.0
_SHOULDER = 3.0  # behind an outer ring: its thickness, and its depth on the radius
_RING = 12.0  # of plate round a bearing
GUARD_GAP = 15.0
_LEAST_FLOOR = 5.0  # over a counterbore
_JOINT = 0.5  # of a plate's own stiffness, left after its screws and the base (assumed)


def ring_radius(trial: Trial) -> float:
    encoder = ENCODER(trial)
    return up(max(BEARING(trial).outer_diameter / 2 + _RING, encoder.hole_pitch / 2 + 2 * encoder.bolt))


def foot(trial: Trial) -> float:
    """Half the width of a bearing plate at the base. It stops short of the cell's post."""
    return max(up(min(0.45 * height(trial), arm(trial) - 35), 5), ring_radius(trial) + 5)


def foot_screws(trial: Trial) -> tuple[float, float]:
    offset = foot(trial) - 2 * PEDESTAL_SCREW(trial).diameter - 4
    return -offset, offset


def bearing_plate(trial: Trial, seat_depth: float) -> Plate:
    """Its origin is on the axis, and its seat opens towards +Z."""
    t, outer, half, down = PEDESTAL(trial), BEARING(trial).outer_diameter, foot(trial), -height(trial)
    band = wrapped((0.0, 0.0, ring_radius(trial)), (-half, down, 0.0), (half, down, 0.0))
    outline = Outline(tuple(dict.fromkeys((x, y, bulge if y > down else 0.0) for x, y, bulge in band.vertices)))
    seat = Hole(
        "bearing seat", (0, 0, t), reverse(Z), outer - 2 * _SHOULDER, t, fit="H7", counterbore=(outer, seat_depth)
    )
    return Plate(
        material=trial.spec.materials["frame"], outline=outline, thickness=t, holes=(seat,), milled_edges=((0, -1),)
    )


def plate_screws(trial: Trial) -> Bolting:
    return sunk_screws(trial, "bearing plate screws", PEDESTAL_SCREW(trial), trial.spec.materials["frame"])


def _subject(trial: Trial, id: str) -> Subject:
    return Subject(id, trial.spec.safety, OVERLOAD, EASE_TORQUE)


def plate_load(trial: Trial) -> float:
    return rotor.bearing_load(trial, effort(trial).torque)


@stage
def bearing_plate_checks(trial: Trial) -> list[Check]:
    """The greater of the two bearings' loads, taken both upwards and sideways."""
    part, t, load, bearing = _subject(trial, "front-plate"), PEDESTAL(trial), plate_load(trial), BEARING(trial)
    strength, ring = trial.spec.materials["frame"].yield_at(t), ring_radius(trial)
    eye = plates.lug(load, 2 * ring, bearing.width, bearing.outer_diameter, ring).worst
    root = plates.bar_stress(2 * ring, t, edgewise=load * height(trial), axial=load, shear=load).von_mises
    given = (("F", load, "N"), ("t", t, "mm"))
    return [
        part.static(
            "eye",
            "the ring round the bearing",
            fitted.CROWDING.at(width_over_thickness=2 * ring / bearing.width) * eye,
            strength,
            fitted.CROWDING.after(plates.LUG),
            *given,
        ),
        part.static(
            "yield",
            "bending, on the narrowest width",
            fitted.CROWDING.at(width_over_thickness=2 * ring / t) * root,
            strength,
            fitted.CROWDING.after(plates.BAR),
            *given,
        ),
        part.fit("seat", "holds the bearing and the wave washer", bearing.width + WAVE_WASHER + _SHOULDER, t),
        part.fit("thickness", "takes the screws in its edge", 1.6 * PEDESTAL_SCREW(trial).diameter, t),
    ]


@stage
def plate_screw_checks(trial: Trial) -> list[Check]:
    """Braking and weight act upright; only the coupling pushes sideways."""
    side = MOTOR_COUPLING.side_load(effort(trial).torque)
    front, rear = rotor.supports(trial)
    side *= (rear - rotor.shaft_start(trial) - COUPLING(trial).hub_length / 2) / (rear - front)
    pull = plate_load(trial) / 2 + side * height(trial) / (2 * foot_screws(trial)[1])
    return plate_checks.bolt_checks(_subject(trial, "front-plate"), plate_screws(trial), pull, side / 2, "repeated")


def housing_stiffness(trial: Trial) -> float:
    """Sideways, which is a plate's softer way: a cantilever of the width that it has a third of the way up."""
    steel, t, length = trial.spec.materials["frame"], PEDESTAL(trial), height(trial)
    width = (4 * foot(trial) + 2 * ring_radius(trial)) / 3
    return _JOINT / (
        4 * length**3 / (steel.elastic_modulus * t * width**3) + 1.2 * length / (steel.shear_modulus * t * width)
    )


@stage
def _support_stiffness(trial: Trial) -> list[float]:
    return [rotor.SHAFT_BEARING.stiffness(rotor.bearing_load(trial, 0.0), housing_stiffness(trial))] * 2


rotor.SHAFT.support_stiffness = from_trial(_support_stiffness)


@stage
def whirl_checks(trial: Trial) -> list[Check]:
    title = "first critical speed, with the coupling and all that swings"
    advice = "lower duty.max_speed; or duty.run_time, duty.power or duty.torque, for a lighter disc and caliper"
    return [rotor.SHAFT.whirl_check(TOP_SPEED, trial.spec.duty.max_speed, trial.spec.safety.whirl, title, advice)]


class Floor(NamedTuple):
    """The inside of the guard."""

    front: float
    rear: float
    middle: float  # in Y
    half_width: float


@stage
def floor(trial: Trial) -> Floor:
    x, it, coupling = along(trial), actuator(trial), COUPLING(trial)
    front = rotor.shaft_start(trial) + coupling.hub_length - coupling.length - 3
    last = max(x.disc + x.half_width + it.length, rotor.shaft_start(trial) + rotor.shaft(trial).length)
    right = up(tail_radius(trial) + max(it.half_width, tail_reach(trial)) + GUARD_GAP, 10)
    left = up(max(arm(trial) + post(trial).window + post(trial).leg, DISC_DIAMETER(trial) / 2) + GUARD_GAP, 10)
    return Floor(front, front + up(last + GUARD_GAP - front, 10), (right - left) / 2, (right + left) / 2)


def bench_points(trial: Trial) -> list[tuple[float, float]]:
    """In the corners, inside the guard."""
    inside = floor(trial)
    xs = (inside.front + 2 * BENCH_INSET, inside.rear - 2 * BENCH_INSET)
    return [(x, inside.middle + side * bench_offset(trial)) for x in xs for side in (-1, 1)]


def bench_offset(trial: Trial) -> float:
    return floor(trial).half_width - BENCH_INSET


def base_plate(trial: Trial) -> Plate:
    inside, t, sheet = floor(trial), BASE(trial), plate_for(trial.spec.catalog, GUARD_SHEET)
    half = inside.half_width + FLANGE
    holes = tuple(Hole("bench bolt", (x, y, t), reverse(Z), BENCH_HOLE, t) for x, y in bench_points(trial))
    outline = rectangle(inside.front - sheet, inside.middle - half, inside.rear + sheet, inside.middle + half)
    return Plate(material=trial.spec.materials["frame"], outline=outline, thickness=t, holes=holes)


@stage
def base_checks(trial: Trial) -> list[Check]:
    """The bench is given no credit between the bolts: a strip as wide as the bearing plates' span takes the torque."""
    part, t, steel = _subject(trial, "base"), BASE(trial), trial.spec.materials["frame"]
    moment, width = cradle.cell_force(trial, effort(trial).torque) * arm(trial), rotor.rear_face(trial)
    stress = plates.bar_stress(width, t, flatwise=moment).von_mises
    head = max(size(trial).socket_head_height for size in (PEDESTAL_SCREW, POST_SCREW))
    return [
        part.static(
            "yield", "bending", stress, steel.yield_at(t), plates.BAR, ("M2", moment, "N·m"), ("b", width, "mm")
        ),
        part.fit("floor", "metal over the sunk screws", head + 1 + _LEAST_FLOOR, t),
    ]
