"""All that swings on the shaft: the support, with the caliper on one side and the load cell's pin opposite."""

from typing import NamedTuple

from ...checks.constants import GRAVITY
from ...checks.record import Check
from ...checks.subject import Subject
from ...components.caliper_support.geometry import Swing
from ...components.caliper_support.model import Braking
from ...components.caliper_support.support import RUNNING_GAP, CaliperSupport
from ...parts.space import Placement, X, Z, reverse
from ...sizing.bridge import from_trial
from ...sizing.stock_sizes import weld_size
from ...sizing.trial import Trial, stage
from ...sizing.wiring import size_of
from .actuator import actuator, effort
from .duty import EASE_TORQUE, OVERLOAD, RATED
from .sizes import BEARING, CALIPER, DISC_DIAMETER, DISC_THICKNESS, LINK, POST_SCREW
from .stations import along, arm, hub, pad_radius, pivot_radius, tail_radius

BLOCK_WALL = 5.0  # of the caliper's frame, above and below its arms
_CALIPER_CENTRE = 0.2  # of the tail's length beyond the pivots (assumed)


class Hung(NamedTuple):
    """The caliper with its actuator."""

    mass: float
    x: float
    radius: float


@stage
def hung(trial: Trial) -> Hung:
    caliper, x, (mass, centre) = CALIPER(trial), along(trial), actuator(trial).weight
    total, own = caliper.mass + mass, pivot_radius(trial) + _CALIPER_CENTRE * caliper.tail_arm
    return Hung(
        total, x.disc + mass * (x.half_width + centre) / total, (caliper.mass * own + mass * tail_radius(trial)) / total
    )


def tare(trial: Trial) -> float:
    """The torque that their weight puts on the cell. The support's own arm takes a little off it."""
    return hung(trial).mass * GRAVITY * hung(trial).radius


def _with_weight(trial: Trial, torque: float) -> float:
    """The weight acts along the drag, and counts as so much more of it as bends and twists the plate no less."""
    x = along(trial)
    twisting = hung(trial).mass * GRAVITY * abs(hung(trial).x - x.support)
    return torque + max(tare(trial), twisting * pad_radius(trial) / x.offset)


@stage
def _rated(trial: Trial) -> Braking:
    return Braking(RATED, _with_weight(trial, trial.spec.duty.torque))


@stage
def overload(trial: Trial) -> Braking:
    return Braking(OVERLOAD, _with_weight(trial, effort(trial).torque), "steady")


@stage
def swing(trial: Trial) -> Swing:
    """Its bearings are those of the shaft, and its pin is that of the cell's rod end."""
    steel = trial.spec.materials["shaft"]
    return Swing(bearing=BEARING(trial), arm=arm(trial), pin=LINK.rod_end.bore, pin_material=steel, weld=WELD(trial))


SUPPORT = CaliperSupport(
    "caliper-support",
    material=from_trial(lambda trial: trial.spec.materials["support"]),
    mount=from_trial(swing),
    rated=from_trial(_rated),
    overload=from_trial(overload),
    disc_radius=from_trial(lambda trial: DISC_DIAMETER(trial) / 2),
    disc_thickness=from_trial(DISC_THICKNESS),
    pad_radius=from_trial(pad_radius),
    bolt_radius=from_trial(pivot_radius),
    bolt_spacing=from_trial(lambda trial: CALIPER(trial).bolt_spacing),
    lug_thickness=from_trial(lambda trial: CALIPER(trial).lug_thickness),
    offset=from_trial(lambda trial: along(trial).offset),
    plate_title="caliper support and cell post",
    thinnest=10,
    advice=EASE_TORQUE,
)
THICKNESS = size_of(SUPPORT.thickness)
WELD = weld_size("caliper-support.weld", "caliper support's weld", THICKNESS)


def back_face(trial: Trial) -> float:
    return along(trial).support + THICKNESS(trial)


def placement(trial: Trial, axis: float) -> Placement:
    return Placement((back_face(trial), 0.0, axis), Z, reverse(X))


def bearing_stations(trial: Trial) -> tuple[float, float]:
    near, far = SUPPORT.plate.bearing_stations(swing(trial))
    return back_face(trial) - near, back_face(trial) - far


def cell_force(trial: Trial, torque: float) -> float:
    return (torque + tare(trial)) / arm(trial)


@stage
def caliper_bolt_checks(trial: Trial) -> list[Check]:
    caliper, washer = CALIPER(trial), SUPPORT.caliper_bolt.washer_outer
    needed_spacing = caliper.pad_diameter + 2 * BLOCK_WALL + washer + 2
    part = Subject("caliper", trial.spec.safety, "fit", EASE_TORQUE)
    return [
        *SUPPORT.caliper_bolt_checks(trial),
        part.fit("nuts", "the nuts clear its frame", needed_spacing, caliper.bolt_spacing),
    ]


@stage
def support_checks(trial: Trial) -> list[Check]:
    post = Subject("cell-post", trial.spec.safety, "fit", EASE_TORQUE)
    return [
        *SUPPORT.plate_checks(trial),
        post.fit("thickness", "takes the screws in its edge", 1.6 * POST_SCREW(trial).diameter, THICKNESS(trial)),
    ]


LINK.force = from_trial(lambda trial: cell_force(trial, trial.spec.duty.torque))
LINK.overload = from_trial(lambda trial: cell_force(trial, effort(trial).torque))
LINK.terms = from_trial(lambda trial: (("arm", arm(trial), "mm"), ("tare", tare(trial), "N·m")))


@stage
def pad_room_checks(trial: Trial) -> list[Check]:
    part = Subject("disc", trial.spec.safety, "fit", "lower duty.max_speed or duty.torque")
    inside = max(hub(trial).flange / 2, swing(trial).hub_diameter / 2 + WELD(trial)) + RUNNING_GAP
    return [part.fit("hub", "the pads clear both hubs", inside, pad_radius(trial) - CALIPER(trial).pad_diameter / 2)]


@stage
def actuator_room_checks(trial: Trial) -> list[Check]:
    part, it = Subject("tail-plate", trial.spec.safety, "fit", EASE_TORQUE), actuator(trial)
    reach = SUPPORT.margin + it.half_width + 3 * RUNNING_GAP
    return [part.fit("room", "the actuator clears the support", reach, CALIPER(trial).tail_arm)]
