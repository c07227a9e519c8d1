"""The hood over it all, and the cover that keeps a finger from the coupling."""

import math

from ...catalog import shown
from ...checks import Caution, Cautions, Checks
from ...checks.duty import safeguards
from ...components.brake_disc import OVERSPEED
from ...components.cases import TOP_SPEED
from ...components.guard.baffles import SlotCover
from ...components.guard.checked import CheckedGuard
from ...components.guard.guard import HEAT_RESISTING, Guard
from ...components.guard.hood import Hood, ShaftSlot
from ...components.guard.opening import Opening
from ...parts import DOWN, Layout, Placed, Placement, X, Y, reverse
from ...parts.geometry import Hole
from ...parts.joints import Tapped
from ...parts.joints.dowelling import dowel
from ...sizing import Component, Walks, also, checks, derived, round_up, wiring
from .base import DOWEL, GuardedFloor, PronyBase
from .duty import Duty
from .post import StoppedPost
from .rotor import DiscRotor

_GAP = 15.0  # round all that the hood covers
_COUPLING_GAP = 7.0  # at the most
_ROUND_SHAFT = 4.0
_SCREW_INSET = 40.0
_SWITCH_INSET = 100.0  # from the rear, clear of the screws
_CABLE_SLOT = 8.0  # no finger passes
_CABLE_HEIGHT = 40.0
_STOP_PLAY = 0.5  # from an end of the hood to the pins that it bears on when pushed
_STOP_OFFSET = 12.0  # from the side of the shaft's slot
_STOP_DEPTH = 10.0  # in the base
_HEAVIEST_SHEET = 4.0  # a thicker hood is too heavy to lift off for cooling
_SPREAD = 15  # degrees each way from the disc's plane, over which its pieces may fly (assumed)


class PronyGuards(Component[Duty]):
    rotor: DiscRotor
    post: StoppedPost
    base: PronyBase

    @wiring
    def hood(self) -> CheckedGuard:
        return CheckedGuard(
            self.id,
            name="Guard",
            form=self._hood_form,
            material=self.materials["frame"],
            into=lambda: Tapped(self.materials["frame"], self.base.thickness, self.base.thickness),
            finish=HEAT_RESISTING,
            clearance=lambda: self._coupling_gap - _STOP_PLAY,
            openings=self._openings,
            interlocked=True,
            notes=(
                f"Tack the ends on with the hood screwed to the base, each {_STOP_PLAY:g} clear of the two dowels "
                "inside it. Open the flanges' holes if bending has moved them.",
                "Mark it with its mass, and: hot surface; stop the motor before removing.",
                "The rear slot is for the cables. Round its edges, and do not widen it.",
                f"The switch's tongue goes outside either side wall, {_SWITCH_INSET:g} from the far end, pointing "
                "down. The switch stands under it, on an angle screwed to the base's edge.",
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

    def walks(self) -> Walks:
        return (*self.hood.walks(), also(self.hood.sheet, self.burst_checks))

    @property
    def _coupling_gap(self) -> float:
        """From the hood. A small motor has little shaft to spare, so its hood stands closer and is made stiffer."""
        return min(self.duty.motor_shaft / 2, _COUPLING_GAP)

    @derived
    def inside(self) -> GuardedFloor:
        rotor = self.rotor
        caliper = rotor.cradle.caliper
        front = rotor.coupling_start - self._coupling_gap
        last = max(rotor.disc.station + caliper.half_width + caliper.actuator.length, rotor.end)
        right = round_up(caliper.tail_radius + max(caliper.actuator.half_width, caliper.tail_reach) + _GAP, 10)
        left = round_up(max(rotor.cradle.arm + self.post.window + self.post.leg, rotor.disc.diameter / 2) + _GAP, 10)
        return GuardedFloor(front, front + round_up(last + _GAP - front, 10), (right - left) / 2, (right + left) / 2)

    @property
    def standoff(self) -> float:
        """From the coupling to the outside of the slot cover. The motor's shoulder can come no nearer."""
        return self._coupling_gap + self.hood.sheet + self.slot_cover.sheet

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
            cable_slot=ShaftSlot(_CABLE_SLOT / 2, _CABLE_HEIGHT, -middle),
            propped=True,
            end_vents=True,
        )

    @derived
    def _openings(self) -> list[Opening]:
        """The coupling lies nearest to the front, and the shaft's end to the rear. The disc is behind every opening."""
        rotor = self.rotor
        disc = rotor.disc
        front, rear, _, _ = self.inside
        stated = {each.name: each for each in self._hood_form.openings}
        to_disc = min(disc.station - front, rear - disc.station) - disc.thickness / 2
        past_coupling = self._hood_form.end_vent_radius - rotor.coupling.model.outer_diameter / 2
        under_shaft = self.base.height - _CABLE_HEIGHT - _CABLE_SLOT / 2 - rotor.encoder.model.diameter / 2
        to_shaft_end = math.hypot(rear - rotor.end, max(under_shaft, 0.0))
        return [
            Opening("shaft slot", _ROUND_SHAFT),  # what the shaft and the slot cover leave
            stated["end vents"]._replace(distance=min(past_coupling, to_disc)),
            stated["cable slot"]._replace(distance=min(to_shaft_end, to_disc)),
        ]

    def _stopped_energy(self, sheet: float) -> float:
        """A fragment strikes with a corner, on a square as wide as the disc is thick."""
        return safeguards.stopped_energy(sheet, 2 * self.rotor.disc.thickness / math.sqrt(math.pi))

    @derived
    def stops_a_burst(self) -> bool:
        """Whether any hood that can be lifted would."""
        return self.rotor.disc.fragment.energy <= self._stopped_energy(_HEAVIEST_SHEET)

    @checks
    def burst_checks(self) -> Checks:
        if self.stops_a_burst:
            hood = self.subject(TOP_SPEED, advice=f"pin a thicker {self.id}.sheet")
            energy = self.rotor.disc.fragment.energy
            title = f"stops a piece of the disc, burst at {OVERSPEED:g} times top speed"
            yield hood.check("burst", title, energy, self._stopped_energy(self.hood.sheet), "kJ")

    @property
    def burst_warning(self) -> str:
        """Empty if the hood stops the worst fragment."""
        fragment = self.rotor.disc.fragment
        if fragment.energy <= self._stopped_energy(self.hood.sheet):
            return ""
        return (
            f"If the disc bursts, {shown(fragment.mass, 'kg', 2)} leaves it with {shown(fragment.energy, 'kJ', 2)}, "
            f"which the guard will not stop. Keep everyone over {_SPREAD}° from the disc's plane, or behind a wall."
        )

    def cautions(self) -> Cautions:
        if self.burst_warning:
            yield Caution("disc.burst", self.burst_warning)

    def _place_stops(self, layout: Layout, base: Placed) -> None:
        front, rear, _, _ = self.inside
        inset = _STOP_PLAY + DOWEL / 2
        top = self.base.thickness
        for x in (front + inset, rear - inset):
            for y in (side * (self._slot_radius + _STOP_OFFSET) for side in (-1, 1)):
                layout.drill(base, Hole("guard stops", (x, y, top), DOWN, DOWEL, _STOP_DEPTH, through=False, fit="H7"))
                layout.place(dowel(DOWEL, 2 * _STOP_DEPTH), Placement((x, y, top - _STOP_DEPTH)))

    def place(self, layout: Layout, base: Placed) -> None:
        front, _, middle, _ = self.inside
        self._place_stops(layout, base)
        self.hood.place(layout, Placement((front, middle, self.base.thickness)), base)
        self.slot_cover.place(layout, Placement((front - self.hood.sheet, 0, 0), reverse(Y), reverse(X)), base)
