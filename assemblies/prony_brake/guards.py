"""The hood over it all, and the cover that keeps a finger from the coupling."""

from ...components.guard.baffles import SlotCover
from ...components.guard.guard import HEAT_RESISTING, Guard
from ...components.guard.hood import Hood, ShaftSlot
from ...parts import Layout, Placed, Placement, X, Y, reverse
from ...parts.joints import Tapped
from ...sizing import Component, derived, round_up, wiring
from .base import GuardedFloor, PronyBase
from .duty import Duty
from .post import StoppedPost
from .rotor import DiscRotor

_GAP = 15.0  # round all that the hood covers
_COUPLING_GAP = 3.0
_ROUND_SHAFT = 4.0
_SCREW_INSET = 40.0


class PronyGuards(Component[Duty]):
    rotor: DiscRotor
    post: StoppedPost
    base: PronyBase

    @wiring
    def hood(self) -> Guard:
        return Guard(
            self.id,
            name="Guard",
            form=self._hood_form,
            material=self.materials["frame"],
            into=lambda: Tapped(self.materials["frame"], self.base.thickness, self.base.thickness),
            finish=HEAT_RESISTING,
            notes=(
                "Mark it: hot surface; stop the motor before removing.",
                "The rear slot is for the cables. Edge it with trim.",
            ),
        )

    @wiring
    def slot_cover(self) -> Guard:
        base = self.base
        return Guard(
            "slot-cover",
            name="Slot cover",
            form=lambda: SlotCover(radius=self._slot_radius, height=base.axis_height, screw_height=base.thickness / 2),
            material=self.materials["frame"],
            into=lambda: Tapped(self.materials["frame"]),
            screw=5,
            joint="slot cover screws",
            finish=HEAT_RESISTING,
        )

    @derived
    def inside(self) -> GuardedFloor:
        rotor = self.rotor
        caliper = rotor.cradle.caliper
        front = rotor.coupling_start - _COUPLING_GAP
        last = max(rotor.disc.station + caliper.half_width + caliper.actuator.length, rotor.end)
        right = round_up(caliper.tail_radius + max(caliper.actuator.half_width, caliper.tail_reach) + _GAP, 10)
        left = round_up(max(rotor.cradle.arm + self.post.window + self.post.leg, rotor.disc.diameter / 2) + _GAP, 10)
        return GuardedFloor(front, front + round_up(last + _GAP - front, 10), (right - left) / 2, (right + left) / 2)

    @property
    def _slot_radius(self) -> float:
        """Of the hood's slots, which let it down over the motor's shaft."""
        return self.duty.motor_shaft / 2 + _ROUND_SHAFT

    @derived
    def _hood_form(self) -> Hood:
        front, rear, middle, half_width = self.inside
        _, (support_top, _) = self.rotor.cradle.support.plate.outline.bounds
        over_rotor = self.base.height + max(self.rotor.disc.diameter / 2, support_top) + _GAP
        over_stop = self.post.upper_stop.head + self.post.screw.head_height
        return Hood(
            length=rear - front,
            half_width=half_width,
            height=round_up(max(over_rotor, over_stop) + _GAP, 5),
            screws=(_SCREW_INSET, rear - front - _SCREW_INSET),
            closed="both ends",
            shaft=ShaftSlot(self._slot_radius, self.base.height, -middle),
            end_vents=True,
        )

    def place(self, layout: Layout, base: Placed) -> None:
        front, _, middle, _ = self.inside
        self.hood.place(layout, Placement((front, middle, self.base.thickness)), base)
        self.slot_cover.place(layout, Placement((front - self.hood.sheet, 0, 0), reverse(Y), reverse(X)), base)
