"""All that swings on the shaft: the support, with the caliper on one side and the load cell's pin opposite."""

from dataclasses import replace
from typing import NamedTuple, cast

from ...checks.constants import GRAVITY
from ...checks.record import Check
from ...checks.subject import Subject
from ...components.caliper_support.geometry import CaliperSupport, Swing
from ...components.caliper_support.sizing import RUNNING_GAP, BearingMount, CaliperSupportDuty, CaliperSupportSizing
from ...parts.space import Placement, X, Z, reverse
from ...sizing.bridge import from_trial
from ...sizing.omitted import needed
from ...sizing.stock_sizes import plate_size, weld_size
from ...sizing.trial import Trial, stage
from .actuator import actuator, effort
from .duty import EASE_TORQUE, OVERLOAD, RATED
from .sizes import BEARING, CALIPER, DISC_DIAMETER, DISC_THICKNESS, LINK, POST_SCREW
from .stations import along, arm, hub, pad_radius, pivot_radius, tail_radius

BLOCK_WALL = 5.0  # of the caliper's frame, above and below its arms
_RUNNING_CHECKS = ("fatigue", "deflection", "twist")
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


def _duty(trial: Trial, torque: float) -> CaliperSupportDuty:
    """The weight acts along the drag, and counts as so much more of it as bends and twists the plate no less."""
    caliper, spec, x = CALIPER(trial), trial.spec, along(trial)
    twisting = hung(trial).mass * GRAVITY * abs(hung(trial).x - x.support)
    return CaliperSupportDuty(
        material=spec.materials["support"],
        torque=torque + max(tare(trial), twisting * pad_radius(trial) / x.offset),
        disc_radius=DISC_DIAMETER(trial) / 2,
        pad_radius=pad_radius(trial),
        bolt_radius=pivot_radius(trial),
        bolt_spacing=caliper.bolt_spacing,
        offset=along(trial).offset,
        mount=BearingMount(
            shaft=BEARING(trial).bore, arm=arm(trial), speed=spec.duty.max_speed, pin_material=spec.materials["shaft"]
        ),
        lug_thickness=caliper.lug_thickness,
        disc_thickness=DISC_THICKNESS(trial),
    )


@stage
def _rated(trial: Trial) -> CaliperSupportDuty:
    return _duty(trial, trial.spec.duty.torque)


@stage
def _overloaded(trial: Trial) -> CaliperSupportDuty:
    return replace(_duty(trial, effort(trial).torque), cycle="steady")


THICKNESS = plate_size("caliper-support.thickness", "caliper support and cell post", 10, 60)
WELD = weld_size("caliper-support.weld", "caliper support's weld", THICKNESS)


class _CradleSizing(CaliperSupportSizing):
    """Its bearings are those of the shaft, and its pin is that of the cell's rod end."""

    @stage
    def support(self, trial: Trial) -> CaliperSupport:
        half, row = CALIPER(trial).bolt_spacing / 2, pivot_radius(trial)
        return CaliperSupport(
            catalog=trial.spec.catalog,
            material=trial.spec.materials["support"],
            thickness=THICKNESS(trial),
            margin=self.margin(trial),
            caliper_points=((-half, row), (half, row)),
            swing=Swing(bearing=BEARING(trial), arm=arm(trial), pin=LINK.rod_end.bore, weld=needed(WELD, trial)),
        )


# One part under two loads: they read the same sizes.
SUPPORT = _CradleSizing("caliper-support", _rated, EASE_TORQUE)
OVERLOADED = _CradleSizing("caliper-support", _overloaded, EASE_TORQUE)


def swing(trial: Trial) -> Swing:
    return cast("Swing", SUPPORT.support(trial).swing)


def back_face(trial: Trial) -> float:
    return along(trial).support + THICKNESS(trial)


def placement(trial: Trial, axis: float) -> Placement:
    return Placement((back_face(trial), 0.0, axis), Z, reverse(X))


def bearing_stations(trial: Trial) -> tuple[float, float]:
    near, far = SUPPORT.support(trial).bearing_stations(swing(trial))
    return back_face(trial) - near, back_face(trial) - far


def cell_force(trial: Trial, torque: float) -> float:
    return (torque + tare(trial)) / arm(trial)


def _both(rated: list[Check], overloaded: list[Check]) -> list[Check]:
    """Fatigue and stiffness at the rated torque; all else at the most that the actuator can apply."""

    def named(checks: list[Check], case: str, running: bool) -> list[Check]:
        kept = (check for check in checks if check.id.endswith(_RUNNING_CHECKS) == running)
        return [check if check.case == "fit" else replace(check, case=case) for check in kept]

    return named(overloaded, OVERLOAD, False) + named(rated, RATED, True)


@stage
def caliper_bolt_checks(trial: Trial) -> list[Check]:
    caliper, washer = CALIPER(trial), SUPPORT.caliper_bolt(trial).washer_outer
    needed_spacing = caliper.pad_diameter + 2 * BLOCK_WALL + washer + 2
    part = Subject("caliper", trial.spec.safety, "fit", EASE_TORQUE)
    return [
        *_both(SUPPORT.caliper_bolt_checks(trial), OVERLOADED.caliper_bolt_checks(trial)),
        part.fit("nuts", "the nuts clear its frame", needed_spacing, caliper.bolt_spacing),
    ]


@stage
def support_checks(trial: Trial) -> list[Check]:
    post = Subject("cell-post", trial.spec.safety, "fit", EASE_TORQUE)
    return [
        *_both(SUPPORT.plate_checks(trial), OVERLOADED.plate_checks(trial)),
        post.fit("thickness", "takes the screws in its edge", 1.6 * POST_SCREW(trial).diameter, THICKNESS(trial)),
    ]


@stage
def weld_checks(trial: Trial) -> list[Check]:
    return _both(SUPPORT.weld_checks(trial), OVERLOADED.weld_checks(trial))


LINK.force = from_trial(lambda trial: cell_force(trial, trial.spec.duty.torque))
LINK.overload = from_trial(lambda trial: cell_force(trial, effort(trial).torque))
LINK.terms = from_trial(lambda trial: (("arm", arm(trial), "mm"), ("tare", tare(trial), "N·m")))


@stage
def pin_checks(trial: Trial) -> list[Check]:
    return _both(SUPPORT.pin_checks(trial), OVERLOADED.pin_checks(trial))


@stage
def pad_room_checks(trial: Trial) -> list[Check]:
    part = Subject("disc", trial.spec.safety, "fit", "lower duty.max_speed or duty.torque")
    inside = max(hub(trial).flange / 2, swing(trial).hub_diameter / 2 + WELD(trial)) + RUNNING_GAP
    return [part.fit("hub", "the pads clear both hubs", inside, pad_radius(trial) - CALIPER(trial).pad_diameter / 2)]


@stage
def actuator_room_checks(trial: Trial) -> list[Check]:
    part, it = Subject("tail-plate", trial.spec.safety, "fit", EASE_TORQUE), actuator(trial)
    reach = SUPPORT.margin(trial) + it.half_width + 3 * RUNNING_GAP
    return [part.fit("room", "the actuator clears the support", reach, CALIPER(trial).tail_arm)]
