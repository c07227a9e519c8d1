"""The order in which the bench is sized, from the discs to the floor."""

from dataclasses import replace

from ...parts.cost import rough_cost
from ...sizing.search import Plan, Walk
from ...sizing.trial import Trial, stage
from . import brake, clutch, drive, fork, fork_checks, rotors, shafts, sizes, support_checks, supports
from .sizes import GEAR
from .support_checks import STAND


@stage
def price(trial: Trial) -> float:
    """The parts whose cost changes most with the sizes."""
    turned = (rotors.lined_disc(trial), rotors.pressure_plate(trial), rotors.drum(trial), rotors.drive_shaft(trial))
    shapes = (*turned, fork.lever_arm(trial), supports.base(trial), STAND.frame(trial).weldment)
    bought = (sizes.MOTOR(trial), sizes.PULLEY(trial), rotors.large_pulley(trial))
    return rough_cost(shapes, bought, trial.spec.catalog)


_clutch = (clutch.capacity_checks, clutch.weighted_checks)
_brake = (brake.capacity_checks, brake.weighted_checks)
_fixings = (support_checks.pedestal_checks, support_checks.bracket_checks)

PLAN = Plan(
    walks=(
        Walk(sizes.SECTION, (drive.section_checks,)),
        Walk(sizes.PULLEY, (drive.ratio_checks,), (drive.rating_checks,)),
        Walk(replace(sizes.RELEASE, options=clutch.bearing_options), (clutch.bearing_checks,)),
        *fork.SPRING.walks(),
        Walk(
            sizes.CLUTCH, _clutch[:1], (_clutch[1], clutch.thrust_checks, clutch.lever_checks, fork_checks.plate_checks)
        ),
        Walk(sizes.CLUTCH_LEVER, (clutch.lever_checks,)),
        Walk(replace(sizes.CLUTCH_WEIGHTS, options=clutch.weight_options), (clutch.torque_checks,)),
        Walk(sizes.WIDTH, (GEAR.shoes.width_checks,), _brake),
        Walk(sizes.DRUM, _brake[:1], _brake[1:]),
        Walk(replace(sizes.BRAKE_WEIGHTS, options=brake.weight_options), (brake.torque_checks,)),
        Walk(sizes.RIM, (brake.drum_checks,), _brake[:1]),
        *GEAR.walks(),
        Walk(sizes.CLUTCH_PLATE, (clutch.plate_checks,), _clutch[:1]),
        Walk(sizes.COLLAR_PIN, (fork_checks.pin_checks,)),
        Walk(sizes.FORK_SHAFT, (fork_checks.shaft_checks,), (fork_checks.plate_checks, support_checks.bracket_checks)),
        Walk(sizes.FORK_PLATE, (fork_checks.plate_checks,), (support_checks.bracket_checks,)),
        Walk(sizes.MOTOR, (clutch.motor_checks,), (clutch.thrust_checks,)),
        Walk(sizes.BELT, (drive.length_checks,)),
        Walk(sizes.BELTS, (drive.rating_checks,)),
        Walk(sizes.DRIVE, (shafts.drive_shaft_checks, shafts.drive_whirl_checks)),
        Walk(sizes.DRIVEN, (shafts.driven_shaft_checks, shafts.driven_whirl_checks), (shafts.disc_checks,)),
        Walk(sizes.DRIVE_PIN, (shafts.disc_checks,)),
        Walk(sizes.FOOT_SCREW, (support_checks.grip_checks,)),
        Walk(sizes.BASE, (support_checks.base_checks,), _fixings),
        Walk(sizes.FOOT, _fixings[:1]),
        Walk(sizes.POST, _fixings[:1]),
        *STAND.walks(),
    ),
    price=price,
)
