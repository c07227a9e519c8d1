"""The two covers, which meet at the discs' bearing, and the baffles that close their notches."""

import math
from collections.abc import Callable
from typing import Any

from ...components.disc_clutch.brackets import ForkBrackets
from ...components.guard.baffles import Baffle
from ...components.guard.checked import CheckedGuard
from ...components.guard.comb import Comb
from ...components.guard.cover import Cover, Notch
from ...components.guard.guard import Form
from ...components.guard.opening import Opening
from ...components.shoe_gear.linkage import SIDE_GAP, WEAR
from ...parts import IN_PLACE, Layout, Placed, Placement, Y, at_x, reverse
from ...sizing import Walks, derived
from .pedestals import BenchPedestals
from .stations import COVER_GAP, MOTOR_GAP, Stationed

SEAM = 2.0  # the most between the two covers, and between a cover and its baffle
_ROUND_HUB = 6.0  # from the lined disc's hub to the guard
_ROUND_SHAFT = 3.0
_OFF_MOTOR = 2.0  # the least from the cover's outside
_BESIDE_LEVER = 6.0
_BESIDE_CHEEK = 2.0  # in its slot
_OVER_LEVER = 16.0
_UNDER_LEVER = 5.0
_BAFFLE_GAP = 1.0  # from its cover
_NARROWEST_BAFFLE = 42.0  # for a spanner on each screw
_COVER_SHEET = 1.5
_BAFFLE_SHEET = 3.0
_NOTES = (
    "Screw the tabs to the base, and tack the walls to them there, so that the holes match.",
    "Mark it with its mass, and: isolate the motor, and wait for the discs to stop, before lifting.",
    "The switch's tongue goes outside the far side, midway between its tabs, pointing down. The switch stands under "
    "it, on an angle screwed to the base.",
)
_WINDOW = "Perforate the top over the discs, as far as the welding notes allow, so that they can be watched and timed."


def corner_gap(radius: float, gap: float) -> float:
    """The largest circle that fits between a shaft and the corner of a square that clears it by `gap`."""
    diagonal = math.sqrt(0.5)
    return 2 * (radius * (1 - diagonal) + gap) / (1 + diagonal)


class BenchGuards(Stationed):
    pedestals: BenchPedestals
    brackets: ForkBrackets

    def __post_init__(self) -> None:
        super().__post_init__()

        def guard(id: str, name: str, form: Callable[[], Form], **more: Any) -> CheckedGuard:
            steel = self.materials["frame"]
            advice = f"use smaller discs, or pin another {id}.sheet"
            return CheckedGuard(
                id, name=name, form=form, material=steel, into=self.pedestals.base, advice=advice, **more
            )

        def baffle(id: str, name: str, form: Callable[[], Form], clearance: Callable[[], float]) -> CheckedGuard:
            return guard(id, name, form, clearance=clearance, least_sheet=_BAFFLE_SHEET, joint="baffle screws")

        self.over_clutch = guard(
            "clutch-guard",
            "Clutch guard",
            self._clutch_cover,
            clearance=lambda: COVER_GAP - (self._motor_end - self.x.motor - MOTOR_GAP),
            openings=self._clutch_openings,
            least_sheet=_COVER_SHEET,
            notes=(_WINDOW, *_NOTES),
            interlocked=True,
        )
        self.over_belts = guard(
            "belt-guard",
            "Belt guard",
            self._belt_cover,
            clearance=COVER_GAP,
            openings=self._belt_openings,
            least_sheet=_COVER_SHEET,
            notes=_NOTES,
            interlocked=True,
        )
        self.under_lever = baffle("lever-baffle", "Lever baffle", self._lever_baffle, lambda: self._to_drum)
        self.under_hub = baffle("hub-baffle", "Hub baffle", self._hub_baffle, self._behind_hub_baffle)
        self.under_fork = baffle("fork-baffle", "Fork baffle", self._fork_baffle, lambda: self._to_clutch)

    @property
    def covers(self) -> tuple[CheckedGuard, CheckedGuard]:
        return self.over_clutch, self.over_belts

    def walks(self) -> Walks:
        guards = (*self.covers, self.under_lever, self.under_hub, self.under_fork)
        return [each for guard in guards for each in guard.walks()]

    @derived
    def sides(self) -> tuple[float, float]:
        """Y of their insides."""
        sliding = self.pedestals.under_discs
        blocks = sliding.foot_half + sliding.block_width
        widest = max(self.duty.disc_diameter / 2, self.belts.large.outer / 2, blocks)
        return -self.stations.near_side, math.ceil(self.belts.centres + self.belts.take_up + widest + COVER_GAP)

    @property
    def belt_end(self) -> float:
        return self.x.pulleys + max(self.belts.small.length, self.belts.large.length) + COVER_GAP

    @property
    def _motor_end(self) -> float:
        """X of the inside of the clutch guard's end."""
        return self.x.motor + max(MOTOR_GAP, self.over_clutch.sheet + _OFF_MOTOR)

    # The notches, and how far what turns lies behind each

    @property
    def _lever_notch(self) -> Notch:
        gear = self.brake.gear
        top = self.pedestals.axis_height + gear.linkage.fulcrum + gear.linkage.eye + _OVER_LEVER
        width = gear.width + 2 * (gear.lever.plate + _BESIDE_LEVER)
        return Notch(self.x.back_plate - gear.shoes.middle, width, math.ceil(top))

    @property
    def hub_notch(self) -> Notch:
        width = self.clutch.plates.lined_disc.step("hub").diameter + 2 * _ROUND_HUB
        return Notch(0.0, width, self.pedestals.axis_height + width / 2)

    @property
    def _fork_notch(self) -> Notch:
        width = self.clutch.fork.journal + 2 * _ROUND_SHAFT
        return Notch(self.x.fork, width, self.brackets.height + width / 2)

    @property
    def _to_drum(self) -> float:
        rise = max(self._lever_baffle().floor - self.pedestals.axis_height, 0.0)
        return math.hypot(self.stations.near_side, rise) - self.brake.diameter / 2

    @property
    def _to_clutch(self) -> float:
        """From the top of the cross shaft's notch to the rim of the pressure plate."""
        plates = self.clutch.plates
        notch = self._fork_notch
        across = math.hypot(self.stations.near_side, self.pedestals.axis_height - notch.top) - plates.radii.outer
        return math.hypot(across, max(plates.to_collar - plates.plate - notch.width / 2, 0.0))

    @property
    def _to_lined_disc(self) -> float:
        return self.x.motor + self.clutch.plates.lined_disc.step("hub").length - self._motor_end

    def _behind_hub_baffle(self) -> float:
        return self._to_lined_disc - _BAFFLE_GAP - self.under_hub.sheet

    def _clutch_openings(self) -> list[Opening]:
        """The motor's end shield stands before the end notch, so that the way in is the slit between the two."""
        slit = self._motor_end - self.over_clutch.sheet - self.x.motor
        return [
            Opening("open end", SEAM),
            Opening("end notch", slit, distance=self._to_lined_disc),
            Opening("side notch", corner_gap(self.clutch.fork.journal / 2, _ROUND_SHAFT), "round", self._to_clutch),
        ]

    def _belt_openings(self) -> list[Opening]:
        return [
            Opening("open end", SEAM),
            Opening("side notch", self._lever_baffle().slot, distance=self._to_drum),
        ]

    # The forms

    def _cover(self, closed: float, side: Notch, end: Notch | None = None, *, perforated: bool = False) -> Cover:
        tallest = max(self.pedestals.largest_radius, self.brake.gear.linkage.top)
        return Cover(
            closed=closed,
            open=self.x.driven_bearing,
            sides=self.sides,
            height=math.ceil(self.pedestals.axis_height + tallest + COVER_GAP),
            side_notch=side,
            end_notch=end,
            perforated=perforated,
        )

    def _clutch_cover(self) -> Cover:
        """Over the clutch and the discs."""
        return self._cover(self._motor_end, self._fork_notch, self.hub_notch, perforated=True)

    def _belt_cover(self) -> Cover:
        """Over the brake and the belts."""
        return self._cover(self.belt_end, self._lever_notch)

    def _lever_baffle(self) -> Comb:
        """Its slots are deep enough for the lever's fall as the linings wear."""
        gear = self.brake.gear
        linkage = gear.linkage
        notch = self._lever_notch
        reach = self.stations.near_side + self.over_belts.sheet + self.under_lever.sheet - linkage.offset
        fall = reach * linkage.travel(WEAR) / linkage.short_leg
        return Comb(
            opening=notch.width,
            top=notch.top,
            slot=gear.lever.plate + 2 * _BESIDE_CHEEK,
            pitch=gear.width + 2 * SIDE_GAP + gear.lever.plate,
            floor=math.floor(self.pedestals.axis_height + linkage.fulcrum - linkage.eye - fall - _UNDER_LEVER),
        )

    def _hub_baffle(self) -> Baffle:
        """It closes the notch under the motor's shaft, through which a hand would reach the lined disc."""
        _, width, top = self.hub_notch
        return Baffle(opening=width, height=top - width)

    def _fork_baffle(self) -> Baffle:
        _, width, top = self._fork_notch
        return Baffle(opening=max(width, _NARROWEST_BAFFLE), height=top - width)

    def _outside(self, cover: CheckedGuard, notch: Notch) -> Placement:
        return Placement((notch.centre, -self.stations.near_side - cover.sheet - _BAFFLE_GAP, 0), reverse(Y))

    def place(self, layout: Layout, base: Placed) -> None:
        for cover in self.covers:
            cover.place(layout, IN_PLACE, base)
        self.under_lever.place(layout, self._outside(self.over_belts, self._lever_notch), base)
        self.under_hub.place(layout, at_x(self._motor_end + _BAFFLE_GAP), base)
        self.under_fork.place(layout, self._outside(self.over_clutch, self._fork_notch), base)
