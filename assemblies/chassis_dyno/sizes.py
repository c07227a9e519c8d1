"""What sizing chooses for the dynamometer, beyond the sizes of its roller, ramps and tie-downs."""

import math

from ...catalog import key_for
from ...components.coupling import FlexibleCoupling
from ...sizing.stock_sizes import SEATS, between, box_size, grade_size, item_size, plate_size, thread_size, weld_size
from ...sizing.trial import Size, Trial
from ...sizing.wiring import size_of
from .duty import EASE_POWER

ARM_STEP = 10.0  # from the rear trunnion's journal down to the torque arm's seat


def _trunnions(trial: Trial) -> tuple[float, ...]:
    return between([block.bore for block in trial.spec.catalog.pillow_blocks], 40, math.inf)


def _arm_keys(trial: Trial) -> tuple[float, ...]:
    key = key_for(TRUNNION(trial) - ARM_STEP)
    return between(key.lengths, 2 * key.width, 2 * TRUNNION(trial))


RETARDER = item_size("retarder.model", "retarder", "retarders")
DRIVE_COUPLING = FlexibleCoupling("coupling", advice=f"{EASE_POWER}, or lower duty.top_speed")
COUPLING = size_of(DRIVE_COUPLING.model)
SHAFT = Size(
    "drive-shaft.diameter",
    "body",
    lambda _: between(sorted({*SEATS, *(seat + 2 for seat in SEATS)}), 22, 100),
    (15, 150),
)
FLANGE_GRADE = grade_size("drive-shaft.screw_class", "class of the flange screws")

TRUNNION = Size("cradle.trunnion", "trunnions and bearing bore", _trunnions, (30, 150))
CRADLE_END = plate_size("cradle.end", "end plates", 8, 60)
CRADLE_SIDE = plate_size("cradle.side", "side plates", 6, 40)
CRADLE_WELD = weld_size("cradle.weld", "welds", lambda trial: min(CRADLE_END(trial), 10))

ARM_PLATE = plate_size("torque-arm.plate", "cheek plates", 5, 20)
ARM_KEY = Size("torque-arm.key", "key length", _arm_keys, (10, 400))
ARM_WELD = weld_size("torque-arm.weld", "welds", ARM_PLATE)

DECK_PLATE = plate_size("deck.plate", "top plate and ribs", 4, 25)
DECK_SCREW = thread_size("deck.screw", "holding-down screws", 8, 24)
DECK_BASE = plate_size("deck.base", "base strip", 5, 40)
DECK_WELD = weld_size("deck.weld", "welds", DECK_PLATE)

# Walls of 4 mm hold a guard screw, and a 60 mm face leaves room for its flange.
SECTION = box_size(
    "frame.section", "rails and cross beams", lambda box: box.wall >= 4 and box.width >= 60 and box.depth >= 80
)
FRAME_WELD = weld_size("frame.weld", "welds", lambda trial: 1.5 * SECTION(trial).wall)
FOOT = item_size("foot.model", "levelling feet", "feet")
EYE = item_size("eye-bolt.model", "lifting eyes", "eye_bolts")
