"""What is chosen from stock, and may be pinned."""

from dataclasses import replace

from ...catalog import BallBearing, find
from ...catalog.actuation import LEAD_THREADS, Caliper, Encoder, Stepper, ThrustBearing
from ...components.cell_link import LoadCellLink
from ...components.coupling import FastCoupling
from ...sizing.bridge import wired_later
from ...sizing.stock_sizes import between, item_size, plate_size, thread_size
from ...sizing.trial import Size, Trial
from ...sizing.wiring import size_of
from .duty import EASE_SPEED, EASE_TORQUE, OVERLOAD, RATED

DISC_GRINDING = 2.0  # off the plate, both faces together
_DISCS = tuple(map(float, (*range(140, 240, 5), *range(240, 400, 10), *range(400, 601, 20))))
_SLIMMEST_DISC = 40  # diameter over thickness; a slimmer one warps (assumed)
_SHAFTS = (17, 70)


def _disc_thicknesses(trial: Trial) -> tuple[float, ...]:
    ground = [plate - DISC_GRINDING for plate in trial.spec.catalog.plates]
    return between(ground, max(6, DISC_DIAMETER(trial) / _SLIMMEST_DISC), CALIPER(trial).thickest_disc)


def _bearings(trial: Trial) -> list[BallBearing]:
    stock = [each for each in trial.spec.catalog.ball_bearings if _SHAFTS[0] <= each.bore <= _SHAFTS[1]]
    fast = [each for each in stock if each.max_speed >= trial.spec.duty.max_speed * (1 - 1e-9)]
    return fast or stock or list(trial.spec.catalog.ball_bearings)


CALIPER: Size[Caliper] = item_size("caliper.model", "caliper", "calipers")
DISC_DIAMETER = Size("disc.diameter", "disc's diameter", lambda _: _DISCS, (100, 800))
DISC_THICKNESS = Size("disc.thickness", "disc's thickness", _disc_thicknesses, (4, 60))
DISC_BOLT = thread_size("disc.bolt", "disc's bolts", 5, 12)

SCREW = Size("lead-screw.thread", "lead screw", lambda _: LEAD_THREADS, lookup=lambda _, text: find(LEAD_THREADS, text))
STEPPER: Size[Stepper] = item_size("stepper.model", "stepper motor", "steppers")
THRUST_BEARING: Size[ThrustBearing] = item_size("thrust-bearing.model", "lead screw's bearing", "thrust_bearings")
NUT = plate_size("lead-nut.thickness", "lead screw's nut", 10, 50)
PILLAR_SCREW = thread_size("pillar.screw", "screws in the actuator's pillars", 5, 12)
ACTUATOR_PLATE = plate_size("thrust-plate.thickness", "actuator's plates", 10, 40)

MOTOR_COUPLING = FastCoupling("coupling", advice=EASE_SPEED)
COUPLING = size_of(MOTOR_COUPLING.model)
BEARING: Size[BallBearing] = replace(
    item_size("shaft.bearing", "all four bearings", "ball_bearings"), options=_bearings
)
ENCODER: Size[Encoder] = item_size("encoder.model", "encoder", "encoders")

POST_SCREW = thread_size("cell-post.screw", "cell post's screws and stops", 6, 16)
PEDESTAL = plate_size("front-plate.thickness", "both bearing plates", 15, 50)
PEDESTAL_SCREW = thread_size("front-plate.screw", "bearing plates' screws", 8, 16)
BASE = plate_size("base.thickness", "base", 12, 50)
LINK = LoadCellLink("load-cell", advice=EASE_TORQUE, case=RATED, force=wired_later, overload_case=OVERLOAD)
