"""The brake: its drum, the width of its shoes, and its weights. The rest is in `components/shoe_gear`."""

import math

from ...checks import ROARK, STATICS, Checks, Method, Result, formula
from ...checks.strength import fatigue
from ...checks.structures import shells
from ...components.hanger import AT_DUTY, DROPPED, HEAVIEST_EMPTY
from ...components.linings import hot_share, hot_yield
from ...components.shaft import burst_check, keyed_hub, over_keyway, place_set_screw
from ...components.shaft.hub import DRY_FACE, HUB_FILLET, LONG_TAP
from ...components.shoe_gear.fitting import GearPieces, Hanging, declare_travels
from ...components.shoe_gear.gear import ShoeGear
from ...components.shoe_gear.lever import EFFICIENCY
from ...components.shoe_gear.linkage import CLEARANCE, Action
from ...parts import Layout, Placed, Placement, X, Y, at_x, made, reverse
from ...parts.families import Step, Turned
from ...parts.loading import Bore, Load, Patch, Restraint, clamped, supported
from ...parts.strength import RELIABILITY
from ...sizing import Walks, between, checks, derived, round_up, stock, walk, wiring
from .duty import EASE, HEAVIEST
from .friction import FrictionElement, Rubbing, Track

GEAR_AXES = Placement(x=reverse(Y), z=reverse(X))
OVERHANG = 0.5  # of the drum's face beyond the linings, on each side
_OVER_JOURNAL = 8.0  # of its seat
_WIDEST = 80.0  # of the shoes
_HUB_WALLS = 14.0  # on diameter
_SHORT_LEG = 50.0  # of the lever, which is long, so that even a light pull takes several weights
_INSIDE = 35.0  # half of the gap between the shoes: the spring that holds up the hanger must be long to be soft

_WEIGHT = Method("W = (F/η − F0)/i, with F0 the lever's own pull and i its ratio", STATICS)


@formula(
    "σ = 6M/(b·t²); M = 0.2·N·r, for a ring between two shoes with no credit for its web",
    ROARK,
    force="N N",
    radius="r mm",
    width="b mm",
    rim="t mm",
)
def _rim_stress(force: float, radius: float, width: float, rim: float) -> float:
    return 6 * 0.2 * force * radius / (width * rim**2)


def _worst(actions: list[Action]) -> Rubbing:
    return Rubbing(max(each.torque for each in actions), max(max(each.pressures) for each in actions))


def _shoe_force(actions: list[Action]) -> float:
    return max(abs(force) for each in actions for force in each.on_shoes)


class WeightedBrake(FrictionElement):
    rotor_id = "drum"
    rotor_title = "brake drum"
    lining_id = "shoe-lining"
    hanger_pin = 16.0  # the lever's spacer

    rim = stock.length("rim and web", (5, 6, 8, 10, 12, 15), (2.5, 30), key="drum.rim")

    @stock.lengths("shoes and linings", (12, 100), key="shoe.width")
    def width(self) -> tuple[float, ...]:
        """In proportion to the drum that the lining will need."""
        swept = self.duty.rough_torque / (self.lining.friction_low * self.lining.max_pressure)
        return between(self.catalog.plates, min(max(20.0, 0.55 * swept ** (1 / 3)), 60.0), _WIDEST)

    @wiring
    def gear(self) -> ShoeGear:
        return ShoeGear(
            "drive-pedestal",
            advice=EASE,
            case=DROPPED,
            force=lambda: self.hanger.dropped,
            steel=self.materials["frame"],
            barrel_steel=self.materials["shaft"],
            lining=self.lining,
            radius=lambda: self.diameter / 2,
            width=self.width,
            length=self._lever_length,
            least_short_leg=_SHORT_LEG,
            least_inside=_INSIDE,
            spacer=self.hanger_pin,
            hanging=HEAVIEST_EMPTY,
        )

    def walks(self) -> Walks:
        capacity = (self.capacity_checks, self.hanger.stock_checks)
        weighted = (self.weighted_checks, self.hanger.strength_checks)
        return (
            walk(self.width, self.gear.shoes.width_checks, helps=capacity + weighted),
            walk(self.diameter, *capacity, helps=weighted),
            walk(self.hanger.weights, self.torque_checks),
            walk(self.rim, self.drum_checks, helps=capacity),
            *self.gear.walks(),
        )

    @derived
    def _lever_length(self) -> float:
        return round_up(self.hanger_line - self.gear.linkage.offset, 10.0)

    @property
    def seat(self) -> float:
        return self.bearings.journal + _OVER_JOURNAL

    @property
    def boss(self) -> float:
        """How far the drum's hub stands from its web."""
        return math.ceil(0.9 * self.seat)

    @derived
    def drum(self) -> Turned:
        """A pot, open towards the back plate."""
        rim = self.rim
        hub = Step("hub", self.boss, math.ceil(over_keyway(self.standards, self.seat) + _HUB_WALLS), fillet=HUB_FILLET)
        face = Step("face", self.width + 2 * OVERHANG, self.diameter, "h9", roughness=1.6, runout=0.05)
        pocket = Step("pocket", face.length - rim, self.diameter - 2 * rim, fillet=HUB_FILLET)
        steel = self.materials["shaft"]
        return keyed_hub(self.catalog, steel, self.seat, hub, face, pocket=pocket, set_screw=round(self.boss / 2))

    def _pull(self, weight: float) -> float:
        """In the rod, with no friction in the pins. The gear's dead pull allows for the heaviest hanger."""
        return self.gear.lever.dead_pull + (weight - HEAVIEST_EMPTY) * self.gear.lever.ratio

    @derived
    def applied(self) -> list[Action]:
        """With the full set of weights."""
        return self.gear.applied(self._pull(self.hanger.full))

    def weight_for(self, torque: float) -> Result:
        needed = self.gear.linkage.pull_for_torque(torque, self.gear.worn_spring_force, self.lining.friction_low)
        dead = self._pull(0.0)
        ratio = self.gear.lever.ratio
        given = ("F", needed, "N"), ("η", EFFICIENCY, ""), ("F0", dead, "N"), ("i", ratio, "")
        return Result.of((needed / EFFICIENCY - dead) / ratio, _WEIGHT, *given)

    def rubbing(self, weight: float) -> Rubbing:
        return _worst(self.gear.applied(self._pull(weight)))

    def dropped(self) -> Rubbing:
        return _worst(self.gear.loads.actions)

    def expected_torque(self, weight: float) -> float:
        pull = self._pull(weight) * (1 + EFFICIENCY) / 2
        actions = self.gear.linkage.both_ways(pull, self.gear.new_spring_force, self.lining.friction)
        return sum(each.torque for each in actions) / 2

    def track(self) -> Track:
        return Track(self.drum, math.pi * self.diameter * self.width, self.rim, 2 * self.gear.linkage.long_shoe.area)

    @checks
    def torque_checks(self) -> Checks:
        pull = EFFICIENCY * self._pull(self.hanger.full)
        return self.gear.torque_checks(self.subject(AT_DUTY, id="shoe"), self.needed_torque, pull)

    @checks
    def drum_checks(self) -> Checks:
        drum = self.subject(HEAVIEST, id="drum", advice=EASE)
        shape = self.drum
        steel = shape.material
        steady, peak = (
            _rim_stress(_shoe_force(actions), self.diameter / 2, self.width, self.rim)
            for actions in (self.applied, self.gear.loads.actions)
        )
        strength = hot_yield(shape, self.lining)
        yield drum.under(DROPPED).static("rim", "rim in bending, hot", peak, strength)
        ultimate = hot_share(self.lining) * steel.ultimate_at(shape.stock_diameter)
        endurance = fatigue.endurance_limit(ultimate, 2 * self.rim, "machined", RELIABILITY)
        yield drum.fatigue("fatigue", "rim, reversed twice a turn, hot", steady, endurance.limit)
        hoop = shells.ring_hoop_stress(shape.diameter, self.duty.drive_speed, steel.density)
        yield burst_check(drum, hoop, strength)

    def place_drum(self, layout: Layout) -> None:
        """The origin is on the outside of its web."""
        radius = self.diameter / 2
        middle = sum(self.drum.span("face")) / 2
        force = _shoe_force(self.gear.loads.actions)
        band = (self.width, radius)
        loads = []
        for side in (1, -1):
            shoe = Patch("lining", (middle, side * radius, 0), (0, side, 0), band, X, depth=0.15 * radius)
            loads.append(Load(shoe, (0, -side * force, 0)))
        case = clamped(DROPPED, Bore("bore"), *loads, hand=["rim"], hot_share=hot_share(self.gear.lining))
        note = "Turn the face and the bore at one setting."
        part = made("drum", "Brake drum", "rotating", self.drum, DRY_FACE, note, LONG_TAP)
        place_set_screw(layout.on(layout.place(part, at_x(-self.boss), case)), self.drum)

    def place(self, layout: Layout, pedestal: Placed, held: tuple[Restraint, ...]) -> GearPieces:
        """The origin is on the back plate's face. The lever points to -Y, and the shoes face the clutch."""
        gear = self.gear
        on_plate = layout.within(GEAR_AXES)
        pieces = gear.place(on_plate, pedestal)
        for direction, loads in gear.pivot_loads.items():
            case = supported(f"{DROPPED}, {direction}", held, *loads, hand=["pivot-seat.yield"])
            layout.load(pedestal, case, axes=GEAR_AXES)
        linkage = gear.linkage
        tip = (linkage.offset + gear.length, linkage.fulcrum, gear.shoes.middle)
        with layout.gathering() as hung:
            hanger = self.hanger.place(layout, Placement(GEAR_AXES.point(tip)))
            self.hanger.place_weights(layout, hanger, "brake-weight")
        declare_travels(on_plate, linkage, pieces, linkage.travel(CLEARANCE), hanging=Hanging(hung, tip))
        return pieces
