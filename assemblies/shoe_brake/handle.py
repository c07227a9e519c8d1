"""The length of the lever, and the post that it comes down on. Positions are in the gear's axes."""

import math

from ...checks import FIT, STATICS, Checks, fitted, formula
from ...checks.elements import pins
from ...components.shoe_gear.gear import ShoeGear
from ...components.shoe_gear.lever import EFFICIENCY
from ...components.shoe_gear.limiter import Limiter
from ...components.shoe_gear.linkage import SIDE_GAP
from ...components.shoe_gear.member import INWARDS, stand
from ...parts import Layout, Placed
from ...parts.families import sleeve
from ...parts.geometry import Vec2
from ...parts.joints import Bolting, through_bolt
from ...parts.loading import Bolts, Load
from ...parts.strength import stress_checks
from ...sizing import Component, Input, Walks, also, checks, derived, stock, walk
from .duty import FULL_HAND_FORCE, ON_THE_STOP, Duty

GRIP = 25.0  # its diameter
STOP_RADIUS = 14.0
_LENGTHS = (*range(80, 200, 10), *range(200, 400, 20), *range(400, 601, 50))
_HAND_ROOM = 60.0  # from the grip to the stop and the plate
_STOP_GAP = 3.0  # from the motor's flange and the shoe
_GUARD_GAP = 1.0
_STOP_OUTBOARD = 20.0  # further out than it need be, which eases its load
_STOP_PROUD = 1.0  # of the lever's front cheek
_SLACK = 0.5  # of the limiter's setting, once the linings have worn


@formula("H = F/(k·η), with k the lever's ratio", STATICS, ("η", EFFICIENCY, ""), pull="F N", ratio="k")
def hand_force(pull: float, ratio: float) -> float:
    return pull / ratio / EFFICIENCY


@formula(
    "σ = 3M/(π·r·t²); M = R·(w + t/2)",
    f"{STATICS}; a trunnion on a plate, after Roark",
    force="R N",
    reach="w mm",
    radius="r mm",
    thickness="t mm",
)
def _post_seat_stress(force: float, reach: float, radius: float, thickness: float) -> float:
    return 3 * force * (reach + thickness / 2) / (math.pi * radius * thickness**2)


class Handle(Component[Duty]):
    gear: ShoeGear
    limiter: Limiter
    guard_half_width: Input[float]

    length = stock.length("from its pin to the grip", _LENGTHS, (40, 1200))

    def walks(self) -> Walks:
        return (walk(self.length, self.hand_checks, self.reach_checks), also(self.gear.back_plate, self.stop_checks))

    @derived
    def stop(self) -> Vec2:
        """The centre of the post. It clears the motor's flange, the shoe and the guard."""
        linkage = self.gear.linkage
        height = linkage.fulcrum - linkage.eye - STOP_RADIUS
        around = max(linkage.keep_clear, linkage.back) + STOP_RADIUS + _STOP_GAP
        beside = max(linkage.offset + linkage.eye + _STOP_GAP, self.guard_half_width + _GUARD_GAP) + STOP_RADIUS
        return float(math.ceil(max(math.sqrt(max(around**2 - height**2, 0.0)), beside + _STOP_OUTBOARD))), height

    @property
    def plate_reach(self) -> float:
        """How far the plate must reach along X, to carry the post."""
        x, _ = self.stop
        return max(x + STOP_RADIUS, self.gear.linkage.plate_half_width)

    @property
    def _stop_reach(self) -> float:
        """From the plate to the front cheek. The back one all but misses the post, so it takes no share."""
        return self.gear.standoff + self.gear.width + SIDE_GAP + self.gear.lever.plate / 2

    @property
    def _stop_length(self) -> float:
        return float(math.ceil(self._stop_reach + self.gear.lever.plate / 2 + _STOP_PROUD))

    @property
    def _stop_screw(self) -> Bolting:
        layers = (self._stop_length, self.gear.back_plate)
        return through_bolt(self.standards, "lever stop screw", layers, least=8, preload_share=0.75)

    @derived
    def stop_load(self) -> Load:
        """On the post, from the part of the hand's force that the limiter does not take."""
        linkage = self.gear.linkage
        x, y = self.stop
        spare = max(self.gear.loads.pull - _SLACK * self.limiter.setting, 0.0)
        force = spare * linkage.short_leg / (x - linkage.offset)
        return Load(Bolts(self._stop_screw.name), (0, -force, 0), at=(x, y, self._stop_reach))

    @checks
    def hand_checks(self) -> Checks:
        needed = hand_force(self.limiter.strongest, self.gear.lever.ratio)
        lever = self.subject(ON_THE_STOP, advice="raise duty.hand_force")
        yield lever.check("hand", "a hand can bring it down to its stop", needed, self.duty.hand_force, "N")

    @checks
    def reach_checks(self) -> Checks:
        needed = self.plate_reach + GRIP / 2 + _HAND_ROOM - self.gear.linkage.offset
        yield self.subject(FIT).fit("reach", "room for a hand beyond the plate", needed, self.length)

    @checks
    def stop_checks(self) -> Checks:
        force = self.stop_load.magnitude
        if not force:
            return
        plate = self.subject(FULL_HAND_FORCE, id=self.gear.id)
        thickness = self.gear.back_plate
        washer = self._stop_screw.thread.washer_outer
        yield from self._stop_screw.checks(plate, pins.seat_tension(force * self._stop_reach, 2 * STOP_RADIUS), force)
        credited = fitted.BOSS_CROWDING.credited(thickness, washer)
        nominal = _post_seat_stress(force, self._stop_reach, washer / 2, credited)
        stress = fitted.BOSS_CROWDING.times(nominal, boss_over_thickness=washer / credited)
        section = (2 * STOP_RADIUS, thickness)
        seat = plate.feature("stop seat")
        yield from stress_checks(seat, stress, material=self.gear.steel, section=section, cycle="repeated")

    def place_stop(self, layout: Layout, plate: Placed) -> None:
        screw = self._stop_screw
        post = sleeve(self.catalog, self.gear.steel, 2 * STOP_RADIUS, screw.thread.clearance_hole, self._stop_length)
        stand(layout, "lever-stop", "Lever stop", post, (*self.stop, 0))
        layout.bolt(screw, [(*self.stop, self._stop_length)], INWARDS, [None, plate])
