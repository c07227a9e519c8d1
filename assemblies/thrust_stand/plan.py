"""The order in which the stand is sized, from the engine to the floor."""

from collections.abc import Iterable
from typing import Any

from ...parts.cost import cost_of, rough_cost
from ...sizing.component import walk
from ...sizing.search import Checks, Plan, Walk
from ...sizing.trial import Trial, stage
from ...sizing.wiring import size_of
from . import base, carriage_checks, guard, head, head_checks, modes, sizes, thrust_link
from .base import TABLE
from .sizes import THRUST_LINK, TORQUE_LINK
from .stations import back_plate
from .thrust_link import ANCHOR


@stage
def price(trial: Trial) -> float:
    """The parts whose cost changes most with the sizes. The table counts its shop time, which is what braces cost."""
    catalog, table = trial.spec.catalog, cost_of(TABLE.part, trial.spec.catalog)
    shapes = (
        head.engine_plate(trial),
        back_plate(trial),
        head.housing(trial),
        ANCHOR.plate.body.shape,
        base.bed(trial),
    )
    bought = (TORQUE_LINK.cell, THRUST_LINK.cell, sizes.BEARING(trial), sizes.SLIDE(trial))
    return rough_cost(shapes, bought, catalog) + (table.total if table else TABLE.shape.weldment.mass)


def _also(walks: Iterable[Walk], size: Any, own: tuple[Checks, ...] = (), helps: tuple[Checks, ...] = ()) -> list[Walk]:
    """A builder's walks, with more checks for one of its sizes."""
    size = size_of(size)
    return [Walk(size, each.own + own, each.helps + helps) if each.size is size else each for each in walks]


_anchor = _also(ANCHOR.walks(), ANCHOR.thickness, (thrust_link.anchor_stop_checks,), (modes.thrust_mode_checks,))
_anchor = _also(_anchor, ANCHOR.fixed_bolt, (thrust_link.pusher_checks,))
_table = _also(TABLE.walks(), TABLE.section, helps=(modes.table_mode_checks,))
_table = _also(_table, TABLE.brace, helps=(modes.table_mode_checks,))

PLAN = Plan(
    walks=(
        Walk(sizes.ENGINE_SCREW, (head_checks.engine_screw_checks,)),
        # The plates and the rods come early, so that the cell and the pivot are tuned against their true stiffness.
        Walk(sizes.ENGINE_PLATE, (head_checks.engine_plate_checks,), (modes.torque_mode_checks,)),
        Walk(sizes.BACK_PLATE, (head_checks.back_plate_checks,), (modes.torque_mode_checks,)),
        walk(TORQUE_LINK.cell, TORQUE_LINK.rating_checks, head_checks.link_screw_checks, modes.torque_mode_checks),
        Walk(sizes.ROD, (carriage_checks.rod_checks,), (modes.nodding_checks, thrust_link.stop_room_checks)),
        # A stiffer pivot amplifies the shaking less.
        Walk(sizes.BEARING, (head_checks.pivot_checks, modes.nodding_checks), (carriage_checks.slide_checks,)),
        Walk(sizes.PIVOT_SCREW, (head_checks.flange_checks,)),
        Walk(sizes.FORK_SCREW, (head_checks.fork_checks,)),
        Walk(sizes.CALIBRATION_PIN, (head_checks.calibration_pin_checks,)),
        Walk(sizes.CARRIAGE_SCREW, (carriage_checks.screw_joint_checks,)),
        Walk(sizes.CARRIAGE_PLATE, (carriage_checks.plate_checks,)),
        Walk(sizes.SLIDE, (carriage_checks.slide_checks,)),
        walk(THRUST_LINK.cell, THRUST_LINK.rating_checks, thrust_link.clevis_checks, helps=(modes.thrust_mode_checks,)),
        Walk(sizes.THRUST_STOP, (thrust_link.stop_checks,)),
        Walk(sizes.YOKE, (thrust_link.yoke_checks,), (modes.thrust_mode_checks,)),
        *_anchor,
        Walk(sizes.GUARD_OPENING, (guard.opening_checks,)),
        Walk(sizes.GUARD_SECTION, (guard.arm_checks,), (guard.guard_weld_checks, modes.guard_mode_checks)),
        Walk(sizes.GUARD_FOOT, (guard.guard_foot_checks,)),
        Walk(sizes.GUARD_WELD, (guard.guard_weld_checks,)),
        Walk(sizes.BED_SCREW, (base.bed_screw_checks, guard.guard_screw_checks)),
        Walk(sizes.BED, (base.bed_checks,), (modes.thrust_mode_checks,)),
        *_table,
    ),
    price=price,
    others=(head_checks.pattern_checks, guard.clearance_checks, base.table_fit_checks),
)
