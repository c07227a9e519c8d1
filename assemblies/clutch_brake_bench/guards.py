"""The two covers, which meet at the discs' bearing, and the baffles that close their notches."""

import math
from collections.abc import Callable

from ...components.disc_clutch.brackets import ForkBrackets
from ...components.guard.baffles import Baffle
from ...components.guard.cover import Cover, Notch
from ...components.guard.guard import Form, Guard
from ...components.shoe_gear.linkage import WEAR
from ...parts import IN_PLACE, Layout, Placed, Placement, Y, at_x, reverse
from ...sizing import derived
from .pedestals import BenchPedestals
from .stations import MOTOR_GAP, Stationed
from .train import GUARD_GAP

_ROUND_HUB = 6.0  # from the lined disc's hub to the guard
_ROUND_SHAFT = 5.0
_BESIDE_LEVER = 6.0
_OVER_LEVER = 16.0
_UNDER_LEVER = 5.0
_PAST_BLOCKS = 15.0  # for the heads of the tensioning screws
_BAFFLE_GAP = 1.0  # from its cover
_COVER_SHEET = 1.5
_BAFFLE_SHEET = 3.0
_MARK = "Mark it: isolate the motor, and wait for the discs to stop, before lifting."
_WINDOW = "Make the top of perforated sheet, so that the discs can be watched and timed."


class BenchGuards(Stationed):
    pedestals: BenchPedestals
    brackets: ForkBrackets

    def __post_init__(self) -> None:
        super().__post_init__()

        def guard(id: str, name: str, form: Callable[[], Form], sheet: float, *notes: str) -> Guard:
            steel = self.materials["frame"]
            into = self.pedestals.base
            return Guard(id, name=name, form=form, material=steel, into=into, least_sheet=sheet, notes=notes)

        self.over_clutch = guard("clutch-guard", "Clutch guard", self._clutch_cover, _COVER_SHEET, _MARK, _WINDOW)
        self.over_belts = guard("belt-guard", "Belt guard", self._belt_cover, _COVER_SHEET, _MARK)
        self.under_lever = guard("lever-baffle", "Lever baffle", self._lever_baffle, _BAFFLE_SHEET)
        self.under_hub = guard("hub-baffle", "Hub baffle", self._hub_baffle, _BAFFLE_SHEET)

    @derived
    def sides(self) -> tuple[float, float]:
        """Y of their insides."""
        sliding = self.pedestals.under_discs
        blocks = sliding.foot_half + sliding.block_width + _PAST_BLOCKS
        widest = max(self.duty.disc_diameter / 2, self.belts.large.outer / 2, blocks)
        return -self.stations.near_side, math.ceil(self.belts.centres + self.belts.take_up + widest + GUARD_GAP)

    @property
    def belt_end(self) -> float:
        return self.x.pulleys + max(self.belts.small.length, self.belts.large.length) + GUARD_GAP

    @property
    def _lever_notch(self) -> Notch:
        gear = self.brake.gear
        top = self.pedestals.axis_height + gear.linkage.fulcrum + gear.linkage.eye + _OVER_LEVER
        width = gear.width + 2 * (gear.lever.plate + _BESIDE_LEVER)
        return Notch(round(self.x.back_plate - gear.shoes.middle), width, top)

    @property
    def hub_notch(self) -> Notch:
        width = self.clutch.plates.lined_disc.step("hub").diameter + 2 * _ROUND_HUB
        return Notch(0.0, width, self.pedestals.axis_height + width / 2)

    def _cover(self, closed: float, side: Notch, end: Notch | None = None) -> Cover:
        tallest = max(self.pedestals.largest_radius, self.brake.gear.linkage.top)
        return Cover(
            closed=closed,
            open=self.x.driven_bearing,
            sides=self.sides,
            height=math.ceil(self.pedestals.axis_height + tallest + GUARD_GAP),
            side_notch=side,
            end_notch=end,
        )

    def _clutch_cover(self) -> Cover:
        """Over the clutch and the discs."""
        width = self.clutch.fork.journal + 2 * _ROUND_SHAFT
        cross_shaft = Notch(self.x.fork, width, self.brackets.height + width / 2)
        return self._cover(self.x.motor + MOTOR_GAP, cross_shaft, self.hub_notch)

    def _belt_cover(self) -> Cover:
        """Over the brake and the belts."""
        return self._cover(self.belt_end, self._lever_notch)

    def _lever_baffle(self) -> Baffle:
        """It closes the notch under the brake's lever, but for the lever's fall as the linings wear."""
        linkage = self.brake.gear.linkage
        reach = self.stations.near_side + self.under_lever.sheet - linkage.offset
        fall = reach * linkage.travel(WEAR) / linkage.short_leg
        height = self.pedestals.axis_height + linkage.fulcrum - linkage.eye - fall - _UNDER_LEVER
        return Baffle(opening=self._lever_notch.width, height=height)

    def _hub_baffle(self) -> Baffle:
        """It closes the notch under the motor's shaft, through which a hand would reach the lined disc."""
        _, width, top = self.hub_notch
        return Baffle(opening=width, height=top - width)

    def place(self, layout: Layout, base: Placed) -> None:
        self.over_clutch.place(layout, IN_PLACE, base)
        self.over_belts.place(layout, IN_PLACE, base)
        outside = -self.stations.near_side - self.over_belts.sheet - _BAFFLE_GAP
        self.under_lever.place(layout, Placement((self._lever_notch.centre, outside, 0), reverse(Y)), base)
        self.under_hub.place(layout, at_x(self.x.motor + MOTOR_GAP + _BAFFLE_GAP), base)
