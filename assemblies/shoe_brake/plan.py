"""The order in which the brake is sized, from the linings to the motor's flange."""

from ...parts.cost import rough_cost
from ...sizing.search import Plan, Walk
from ...sizing.trial import Trial, stage
from . import brake, mounting
from .sizes import DRUM, GEAR, LEVER, SEAT, WIDTH


@stage
def price(trial: Trial) -> float:
    shoe = GEAR.gear(trial).shoe(GEAR.pivot(trial), GEAR.pin(trial))
    drums = [brake.drum(trial)] if DRUM(trial) else []
    return rough_cost([shoe, shoe, mounting.plate(trial), *drums], (), trial.spec.catalog)


_driven = (brake.drum_checks, brake.shaft_checks)
_limiter = (brake.LIMITER.strength_checks, brake.travel_checks)

PLAN = Plan(
    walks=(
        Walk(WIDTH, (brake.space_checks, GEAR.width_checks), (brake.lining_checks,)),
        Walk(DRUM, (brake.lining_checks, brake.side_load_checks), (*_driven, brake.hand_checks)),
        Walk(LEVER, (brake.hand_checks, mounting.reach_checks)),
        *GEAR.walks(plate=(mounting.flange_checks, mounting.stop_checks), rod=_limiter),
        Walk(brake.LIMITER.wire, _limiter),
        Walk(SEAT, (brake.seat_checks,)),
    ),
    price=price,
)
