"""The order in which the brake is sized, from the pads to the bench."""

from ...sizing.component import walk
from ...sizing.search import Plan, Walk
from ...sizing.trial import Trial, stage
from . import actuator_checks as actuator
from . import brake, calibration, cradle, frame, post, sizes
from . import rotor_checks as rotor
from .actuator import SPRING
from .cradle import SUPPORT

_PER_KG = 12.0  # of a machined part, with the time to make it


@stage
def price(trial: Trial) -> float:
    """What changes most with the sizes. A larger disc or caliper widens the base and the guard too."""
    bought = (sizes.CALIPER(trial), sizes.COUPLING(trial), sizes.STEPPER(trial), *[sizes.BEARING(trial)] * 4)
    girth = sizes.DISC_DIAMETER(trial) + 4 * sizes.PEDESTAL(trial) + 4 * sizes.BEARING(trial).bore
    return _PER_KG * brake.disc(trial).mass + girth + sum(item.price or 0 for item in bought)


_FORCE = (brake.pad_pressure_checks, SPRING.strength_checks, actuator.caliper_force_checks, actuator.tail_checks)

PLAN = Plan(
    walks=(
        Walk(
            sizes.CALIPER,
            (brake.pad_power_checks,),
            (
                *_FORCE,
                brake.heat_checks,
                cradle.caliper_bolt_checks,
                cradle.actuator_room_checks,
                rotor.disc_bolt_checks,
            ),
        ),
        Walk(
            sizes.DISC_DIAMETER,
            (cradle.pad_room_checks, brake.speed_checks),
            (*_FORCE, brake.heat_checks, cradle.caliper_bolt_checks),
        ),
        Walk(sizes.DISC_THICKNESS, (brake.heat_checks,)),
        *SPRING.walks(),
        Walk(sizes.STEPPER, (actuator.stepper_checks,)),
        Walk(sizes.SCREW, (actuator.screw_checks,)),
        Walk(sizes.THRUST_BEARING, (actuator.thrust_bearing_checks,)),
        Walk(sizes.NUT, (actuator.nut_checks,)),
        Walk(sizes.ACTUATOR_PLATE, (actuator.actuator_plate_checks,), (actuator.pillar_checks,)),
        Walk(sizes.PILLAR_SCREW, (actuator.pillar_checks,)),
        Walk(sizes.COUPLING, (rotor.coupling_checks,), (rotor.key_checks,)),
        Walk(sizes.ENCODER, (rotor.encoder_checks,)),
        walk(sizes.LINK.cell, sizes.LINK.rating_checks, SUPPORT.pin_checks, helps=(post.link_room_checks,)),
        walk(SUPPORT.caliper_bolt, cradle.caliper_bolt_checks),
        walk(SUPPORT.margin, SUPPORT.edge_checks),
        Walk(
            sizes.BEARING,
            (rotor.key_checks,),
            (rotor.bearing_checks, rotor.shaft_checks, frame.whirl_checks, SUPPORT.weld_checks),
        ),
        Walk(sizes.DISC_BOLT, (rotor.disc_bolt_checks,)),
        Walk(cradle.THICKNESS, (cradle.support_checks,), (SUPPORT.weld_checks, post.post_checks)),
        Walk(cradle.WELD, (SUPPORT.weld_checks,)),
        Walk(sizes.BASE, (frame.base_checks,), (post.post_checks, frame.plate_screw_checks)),
        Walk(sizes.POST_SCREW, (post.post_checks,)),
        Walk(sizes.PEDESTAL_SCREW, (frame.plate_screw_checks,)),
        Walk(sizes.PEDESTAL, (frame.bearing_plate_checks,), (frame.whirl_checks,)),
        *calibration.BAR.walks(),
    ),
    price=price,
    others=(rotor.MOTOR.shaft_checks, actuator.plunger_checks, SUPPORT.room_checks),
)
