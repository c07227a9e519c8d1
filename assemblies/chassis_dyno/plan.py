"""The order in which the dynamometer is sized, from the tyres to the floor."""

from ...parts.cost import rough_cost
from ...sizing.component import walk
from ...sizing.search import Plan, Walk
from ...sizing.trial import Trial, stage
from . import cradle, deck, drive_shaft, feet, frame, frame_checks, rotor, sizes, supports, torque_arm
from .approach import RAMP, TIE_DOWN, axle_checks, ramp_fit_checks
from .rotor import ROLLER
from .stations import LINK


@stage
def price(trial: Trial) -> float:
    """The parts whose cost changes most with the sizes."""
    shapes = (
        ROLLER.roller(trial).weldment,
        frame.frame(trial),
        cradle.cradle(trial),
        *[RAMP.shape.weldment, deck.deck(trial)] * 2,
    )
    bought = (sizes.RETARDER(trial), sizes.COUPLING(trial), *frame.blocks(trial), *[sizes.FOOT(trial)] * 8)
    return rough_cost(shapes, bought, trial.spec.catalog)


_diameter, *_roller = ROLLER.walks(
    (rotor.tyre_checks,), (rotor.bore_checks, drive_shaft.shaft_seat_checks), (drive_shaft.shaft_key_checks,)
)

PLAN = Plan(
    walks=(
        _diameter,
        Walk(sizes.RETARDER, (rotor.retarder_checks,)),
        Walk(sizes.COUPLING, (rotor.coupling_checks,), (ROLLER.component.key_checks, drive_shaft.shaft_key_checks)),
        *_roller,
        Walk(sizes.SHAFT, (drive_shaft.shaft_body_checks,)),
        Walk(sizes.FLANGE_GRADE, (drive_shaft.flange_checks,)),
        walk(LINK.cell, LINK.rating_checks, torque_arm.link_room_checks),
        Walk(
            sizes.TRUNNION,
            (cradle.trunnion_checks,),
            (torque_arm.arm_key_checks, cradle.cradle_weld_checks, supports.resonance_checks),
        ),
        Walk(sizes.CRADLE_END, (cradle.end_plate_checks,), (cradle.cradle_weld_checks, supports.resonance_checks)),
        Walk(sizes.CRADLE_SIDE, (cradle.side_plate_checks,)),
        Walk(sizes.CRADLE_WELD, (cradle.cradle_weld_checks,)),
        Walk(sizes.ARM_PLATE, (torque_arm.cheek_checks, frame_checks.clevis_checks), (frame_checks.frame_weld_checks,)),
        Walk(sizes.ARM_KEY, (torque_arm.arm_key_checks,)),
        Walk(sizes.ARM_WELD, (torque_arm.arm_weld_checks,)),
        Walk(sizes.DECK_PLATE, (deck.deck_plate_checks,), (deck.deck_weld_checks,)),
        Walk(sizes.DECK_SCREW, (deck.deck_screw_checks,)),
        Walk(sizes.DECK_BASE, (deck.deck_base_checks,)),
        Walk(sizes.DECK_WELD, (deck.deck_weld_checks,)),
        Walk(
            sizes.SECTION,
            (frame_checks.member_checks,),
            (
                ROLLER.component.whirl_checks,
                supports.resonance_checks,
                frame_checks.frame_weld_checks,
                deck.deck_screw_checks,
                deck.deck_base_checks,
                deck.deck_weld_checks,
            ),
        ),
        Walk(sizes.FRAME_WELD, (frame_checks.frame_weld_checks,)),
        Walk(sizes.FOOT, (feet.foot_checks,), (ROLLER.component.whirl_checks,)),
        Walk(sizes.EYE, (feet.eye_checks,)),
        *RAMP.walks(),
        *TIE_DOWN.walks(),
    ),
    price=price,
    others=(frame_checks.block_screw_checks, ramp_fit_checks, axle_checks),
    alternative=ROLLER.diameter,
)
