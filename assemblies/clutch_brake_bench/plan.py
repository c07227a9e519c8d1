"""The order in which the bench is sized, from the discs to the floor."""

from dataclasses import replace

from ...parts.cost import rough_cost
from ...sizing.component import walk
from ...sizing.search import Plan, Walk
from ...sizing.trial import Trial, stage
from . import brake, clutch, fork, fork_checks, rotors, shafts, sizes, support_checks, supports
from .sizes import BELTS, BRAKE_HANGER, CLUTCH_HANGER, GEAR, MOTOR
from .support_checks import STAND


@stage
def price(trial: Trial) -> float:
    """The parts whose cost changes most with the sizes."""
    turned = (rotors.lined_disc(trial), rotors.pressure_plate(trial), rotors.drum(trial), rotors.drive_shaft(trial))
    shapes = (*turned, fork.lever_arm(trial), supports.base(trial), STAND.shape.weldment)
    bought = (MOTOR.model, BELTS.pulley, BELTS.driven_pulley)
    return rough_cost(shapes, bought, trial.spec.catalog)


_section, _pulley, *_belts = BELTS.walks()
_clutch_weighted = (clutch.weighted_checks, CLUTCH_HANGER.strength_checks)
_brake_capacity = (brake.capacity_checks, BRAKE_HANGER.stock_checks)
_brake_weighted = (brake.weighted_checks, BRAKE_HANGER.strength_checks)
_foot_screw, *_pedestals = supports.PEDESTALS.walks()
_fixings = (supports.PEDESTALS.strength_checks, support_checks.bracket_checks)

PLAN = Plan(
    walks=(
        _section,
        _pulley,
        Walk(replace(sizes.RELEASE, options=clutch.bearing_options), (clutch.bearing_checks,)),
        *fork.SPRING.walks(),
        Walk(
            sizes.CLUTCH,
            (clutch.capacity_checks,),
            (*_clutch_weighted, MOTOR.thrust_checks, CLUTCH_HANGER.stock_checks, fork_checks.plate_checks),
        ),
        Walk(sizes.CLUTCH_LEVER, (CLUTCH_HANGER.stock_checks,)),
        walk(CLUTCH_HANGER.weights, clutch.torque_checks),
        Walk(sizes.WIDTH, (GEAR.shoes.width_checks,), (*_brake_capacity, *_brake_weighted)),
        Walk(sizes.DRUM, _brake_capacity, _brake_weighted),
        walk(BRAKE_HANGER.weights, brake.torque_checks),
        Walk(sizes.RIM, (brake.drum_checks,), _brake_capacity),
        *GEAR.walks(),
        Walk(sizes.CLUTCH_PLATE, (clutch.plate_checks,), (clutch.capacity_checks,)),
        Walk(sizes.COLLAR_PIN, (fork_checks.pin_checks,)),
        Walk(sizes.FORK_SHAFT, (fork_checks.shaft_checks,), (fork_checks.plate_checks, support_checks.bracket_checks)),
        Walk(sizes.FORK_PLATE, (fork_checks.plate_checks,), (support_checks.bracket_checks,)),
        *MOTOR.walks(),
        *_belts,
        Walk(sizes.DRIVE, (shafts.DRIVE_SHAFT.strength_checks, shafts.DRIVE_SHAFT.whirl_checks)),
        Walk(
            sizes.DRIVEN, (shafts.DRIVEN_SHAFT.strength_checks, shafts.DRIVEN_SHAFT.whirl_checks), (shafts.disc_checks,)
        ),
        Walk(sizes.DRIVE_PIN, (shafts.disc_checks,)),
        _foot_screw,
        Walk(sizes.BASE, (support_checks.base_checks,), _fixings),
        *_pedestals,
        *STAND.walks(),
    ),
    price=price,
)
