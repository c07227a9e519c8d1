"""Sizes the shoes, lever, rod, pins, release spring and back plate of a drum brake, for any machine that has one.

The machine sizes the drum and the linings, since only it knows what limits the force on the lever.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from ...catalog import THREADS, Material, Thread, bolt_grade
from ...catalog.linings import Lining
from ...catalog.quantities import mm
from ...checks import fitted
from ...checks.constants import GRAVITY
from ...checks.duty import friction
from ...checks.elements import bolts, pins
from ...checks.record import Check, Method, OutOfRange
from ...checks.sources import ROARK, SHIGLEY, TIMOSHENKO
from ...checks.strength import fatigue
from ...checks.strength.sections import RoundSection
from ...checks.structures import plates
from ...checks.subject import Subject
from ...parts.families.turned import Turned, sleeve
from ...parts.joints.bolting import Bolting, Tapped
from ...parts.joints.pinning import ClevisPinning, ShoulderPinning, lug_checks, pin_size
from ...parts.strength.plate_checks import HOLE_NOTCH, stress_checks
from ...parts.strength.shafting import RELIABILITY
from ...sizing.search import Checks, Walk
from ...sizing.stock_sizes import plate_size, thread_size
from ...sizing.trial import Size, Trial, stage
from ..spring import SpringDuty, SpringSizing
from .geometry import CLEARANCE, DIRECTIONS, FAR, SIDE_GAP, WEAR, Action, ShoeGear

EFFICIENCY = 0.9  # of the lever and pivots, for friction in their greased pins (assumed)
ROD_GRADE = bolt_grade("8.8")
LOCKING_MARGIN = 1.5
_LIFT = 1.3  # the release spring's preload, over what the lever's weight needs
_LEAST_PRELOAD = 5.0
_BARREL_MODULUS = 0.0287  # over d³, of the two segments that the hole leaves
_DEPTHS = (16.0, 18.0, 20.0, 22.0, 25.0, 28.0, 32.0, 36.0, 40.0, 45.0, 50.0)

_SHOE = Method(f"σ = Ki·6M/(w·h²) + F/(w·h), M = F·c with no credit for the lining; {plates.CURVED.formula}", SHIGLEY)
_SPRING_BACK = Method("δ = F·c³/(3EI) at the head; at the lining it must stay within the release gap", TIMOSHENKO)
_LEVER = Method("σ = Ki·6M/(2t·h²·(1 − (d/h)³)), through the pin's hole", SHIGLEY)
_ROD = Method("σ = F/At; in fatigue, σa = σm = F/(2At) on a Goodman line", SHIGLEY)
_BARREL = Method("σ = M/(0.0287·d³), beside a hole of half its diameter; M = F/2·(w + t + 2g)/2", SHIGLEY)
_TRUNNION = Method("σ = max(3M/(π·r·t²) round the pivot, 6M/(b·t²) across the plate)", ROARK)


@dataclass(frozen=True, kw_only=True)
class ShoeGearDuty:
    """The layout's own fields are those of `ShoeGear`."""

    material: Material
    pins: Material
    lining: Lining
    keep_clear: float = 0.0
    bore: float = 0.0
    covered: bool = False
    least_short_leg: float = 0.0
    least_inside: float = 0.0
    give: float = 0.0
    spacer: float  # the diameter of what joins the cheeks at the lever's tip
    hanging: float = 0.0  # the weight of what always hangs there


class GearLoads(NamedTuple):
    """At the greatest force on the lever and the highest friction, with no credit for any stop or spring."""

    tip: float
    pull: float
    actions: list[Action]  # one for each direction
    pivot: float  # on the worse one


def through_bolt(name: str, layers: tuple[float, ...], least: float, share: float = 0.5) -> Bolting:
    """The smallest screw and nut, from M`least` up, that is stocked long enough."""
    for size in (each for each in THREADS if each.diameter >= least):
        if size.longest >= sum(layers) + 2 * size.washer_thickness + size.nut_height + 2 * size.pitch:
            return Bolting(name, size, bolt_grade("8.8"), layers, preload_share=share)
    raise OutOfRange(f"no stock screw is long enough for the {mm(sum(layers))} mm grip of the {name}")


class ShoeGearSizing:
    """`radius`, `width` and `length` are of the drum, the shoes and the lever; `force` is the most on the lever."""

    def __init__(
        self,
        duty: Callable[[Trial], ShoeGearDuty],
        relax: str,
        *,
        radius: Callable[[Trial], float],
        width: Callable[[Trial], float],
        length: Callable[[Trial], float],
        force: Callable[[Trial], float],
        case: str,
        plate: str,
    ) -> None:
        self.id, self.duty, self.relax, self.case, self.plate_id = "shoe", duty, relax, case, plate
        self.radius, self.width, self.length, self.force = radius, width, length, force
        self.depth = Size("shoe.depth", "depth of the shoes and the lever", lambda _: _DEPTHS, (12, 80))
        self.pivot = pin_size("shoe.pivot", "pivot screws", shoulder=True)
        self.pin = pin_size("brake-lever.pin", "lever's pin", 6)
        self.cheek = plate_size("brake-lever.plate", "lever's two cheeks", 3, 12)
        self.rod: Size[Thread] = thread_size("tie-rod.thread", "tie rod", 5, 16)
        self.plate = plate_size(f"{plate}.back_plate", "plate behind the shoes", 5, 30)
        self.spring = SpringSizing("release-spring", "Release spring", self._spring_duty, relax, "worn", index=10.0)

    def walks(self, plate: tuple[Checks, ...] = (), rod: tuple[Checks, ...] = ()) -> tuple[Walk, ...]:
        """With the machine's own checks of the back plate, and those that a larger rod may help."""
        return (
            Walk(self.rod, (self.rod_checks,), (self.spring.strength_checks, *rod)),
            Walk(self.pin, (self.pin_checks,)),
            Walk(self.pivot, (self.pivot_checks,)),
            Walk(self.depth, (self.shoe_checks,), (self.lever_checks,)),
            Walk(self.cheek, (self.lever_checks,)),
            self.spring.walk,
            Walk(self.plate, (self.plate_checks, *plate)),
        )

    @stage
    def gear(self, trial: Trial) -> ShoeGear:
        duty = self.duty(trial)
        return ShoeGear(
            material=duty.material,
            radius=self.radius(trial),
            width=self.width(trial),
            depth=self.depth(trial),
            rod=self.rod(trial),
            keep_clear=duty.keep_clear,
            bore=duty.bore,
            covered=duty.covered,
            least_short_leg=duty.least_short_leg,
            least_inside=duty.least_inside,
            give=duty.give,
        )

    def standoff(self, trial: Trial) -> float:
        """From the back plate to the shoes: one washer."""
        return next((each for each in THREADS if each.diameter >= self.pivot(trial)), THREADS[-1]).washer_thickness

    def pivots(self, trial: Trial) -> ShoulderPinning:
        tapped = Tapped(self.duty(trial).material, self.plate(trial))
        return ShoulderPinning("pivot", self.pivot(trial), self.width(trial), tapped, self.standoff(trial))

    def lever_pin(self, trial: Trial) -> ClevisPinning:
        return ClevisPinning("lever pin", self.pin(trial), self.width(trial), self.cheek(trial), SIDE_GAP)

    def tip_screw(self, trial: Trial) -> Bolting:
        cheek = self.cheek(trial)
        return through_bolt("lever screw", (cheek, self.width(trial) + 2 * SIDE_GAP, cheek), 6)

    def ratio(self, trial: Trial) -> float:
        return self.length(trial) / self.gear(trial).short_leg

    @stage
    def dead_pull(self, trial: Trial) -> float:
        """What the weight of the lever, and of all that stays on it, puts in the rod."""
        duty, gear, length = self.duty(trial), self.gear(trial), self.length(trial)
        cheeks = self.cheek(trial) * gear.depth * (length + gear.eye) ** 2
        spacer = RoundSection(duty.spacer).area * (gear.width + 2 * self.cheek(trial)) * length  # with its screw
        return (GRAVITY * duty.material.density * (cheeks + spacer) + duty.hanging * length) / gear.short_leg

    @stage
    def _spring_duty(self, trial: Trial) -> SpringDuty:
        gear = self.gear(trial)
        closing = self.dead_pull(trial) + max(-gear.leaning, 0.0) / gear.arm(FAR)
        return SpringDuty(
            stroke=gear.spread(CLEARANCE + WEAR),
            preload=max(_LIFT * closing, _LEAST_PRELOAD),
            room=round(2 * gear.inside + gear.spread(CLEARANCE), 1),
            around=gear.rod_hole,
            within=gear.spring_room,
            guided=True,
        )

    def spring_guide(self, trial: Trial) -> Turned | None:
        """A loose tube on the rod. A soft release spring that is much wider than the rod would bow without it."""
        gear, outer = self.gear(trial), math.floor(2 * self.spring.shape(trial).inner_diameter - 2) / 2
        bore = gear.rod.diameter + 0.5
        if outer - bore < 2:
            return None
        length = math.floor(2 * gear.inside - gear.spread(WEAR) - 3)  # the shoes never close on it
        return sleeve(trial.spec.catalog, gear.material, outer, bore, length)

    def spring_forces(self, trial: Trial) -> tuple[float, float]:
        """Of the release spring when the brake is applied: with new linings, and with worn ones."""
        return self.spring.shape(trial).force_at(2 * self.gear(trial).inside), self.spring.greatest_force(trial)

    @stage
    def loads(self, trial: Trial) -> GearLoads:
        tip = self.force(trial)
        pull = tip * self.ratio(trial) + self.dead_pull(trial)
        actions = self.gear(trial).both_ways(pull, 0.0, self.duty(trial).lining.friction_high)
        return GearLoads(tip, pull, actions, tip + max(abs(each) for way in actions for each in way.on_pivots))

    def subject(self, trial: Trial, id: str) -> Subject:
        return Subject(id, trial.spec.safety, self.case, self.relax)

    def torque_checks(self, part: Subject, trial: Trial, needed: float, pull: float, required: float) -> list[Check]:
        """In each direction, at the lowest friction and with worn linings."""
        gear, low, spring = self.gear(trial), self.duty(trial).lining.friction_low, self.spring_forces(trial)[1]
        sizes = (("r", gear.radius, "mm"), ("b", gear.width, "mm"), ("μ", low, ""))
        given = (("pull in the rod", pull, "N"), ("release spring", spring, "N"), *sizes)
        torques = {name: gear.act(pull, spring, low, way).torque for name, way in DIRECTIONS.items()}
        method = friction.SHOE_TORQUE
        return [
            part.check(f"torque.{name}", f"torque, {name}", needed, torque, "N·m", method, *given, required=required)
            for name, torque in torques.items()
        ]

    def applied(self, trial: Trial, pull: float) -> list[Action]:
        """In each direction, at the highest friction and with new linings."""
        return self.gear(trial).both_ways(pull, self.spring_forces(trial)[0], self.duty(trial).lining.friction_high)

    @stage
    def shoe_checks(self, trial: Trial) -> list[Check]:
        gear, loads, part = self.gear(trial), self.loads(trial), self.subject(trial, "shoe")
        steel, width, pull, high = gear.material, gear.width, loads.pull, self.duty(trial).lining.friction_high
        depth, neck, reach = gear.back - gear.seat, gear.head - gear.inside, max(gear.rod_height, gear.drop)
        curved = plates.curved_factor(gear.seat, depth)
        stress = plates.bar_stress(depth, width, edgewise=curved * pull * reach, axial=pull).normal
        given = (("F", pull, "N"), ("c", reach, "mm"), ("h", depth, "mm"), ("w", width, "mm"), ("Ki", curved, ""))
        moment = pull * (gear.short_leg - gear.eye)
        head = plates.bar_stress(neck, width, edgewise=moment, shear=pull).von_mises
        bent = 4 * pull * reach**3 / (steel.elastic_modulus * width * depth**3) * gear.drop / gear.arm(FAR)
        shoe, largest = gear.long_shoe, max(self.pin(trial), self.pivot(trial), gear.barrel - 2)
        return [
            part.under("highest friction").check(
                "locking",
                "does not lock itself",
                abs(shoe.friction_moment(high)) / shoe.normal_moment,
                1.0,
                "",
                friction.SELF_LOCKING,
                ("μ", high, ""),
                ("a", shoe.pivot_distance, "mm"),
                ("θ1", shoe.start, "°"),
                ("θ2", shoe.end, "°"),
                required=LOCKING_MARGIN,
            ),
            *stress_checks(
                part.feature("seat"), stress, _SHOE, *given, material=steel, section=(depth, width), cycle="repeated"
            ),
            *stress_checks(
                part.feature("head"),
                fitted.CROWDING.at(width_over_thickness=neck / width) * head,
                fitted.CROWDING.after(plates.BAR),
                ("M1", moment, "N·m"),
                material=steel,
                section=(neck, width),
                cycle="repeated",
                notch=2.0 / fitted.CROWDING.value,
            ),
            part.check("stiffness", "stiff enough to count as rigid", bent, CLEARANCE, "mm", _SPRING_BACK, *given[:4]),
            *lug_checks(part.feature("pivot eye"), loads.pivot, self.pivot(trial), width, gear.eye, steel),
            *lug_checks(part.feature("lever eye"), self._on_pin(trial), self.pin(trial), width, gear.eye, steel),
            part.fit("eyes", "twice as deep as its largest pin", 2 * largest, gear.depth),
        ]

    def _on_pin(self, trial: Trial) -> float:
        """A stop under the lever lifts the pin by more than the hand presses it, but only once the pull is limited."""
        return math.hypot(self.loads(trial).pull, self.loads(trial).tip)

    @stage
    def pin_checks(self, trial: Trial) -> list[Check]:
        return self.lever_pin(trial).checks(self.subject(trial, "brake-lever"), self._on_pin(trial), rocks=True)

    @stage
    def pivot_checks(self, trial: Trial) -> list[Check]:
        """All but the thread in the plate, which the plate answers for."""
        checks = self.pivots(trial).checks(self.subject(trial, "shoe"), self.loads(trial).pivot, rocks=True)
        return [check for check in checks if check.method is not bolts.STRIPPING]

    @stage
    def lever_checks(self, trial: Trial) -> list[Check]:
        gear, loads, part = self.gear(trial), self.loads(trial), self.subject(trial, "brake-lever")
        steel, cheek, depth, length = gear.material, self.cheek(trial), gear.depth, self.length(trial)
        if max(self.pin(trial), gear.barrel) >= depth:
            raise OutOfRange("the lever is no deeper than its pins")
        moment, curved = loads.pull * gear.short_leg, plates.curved_factor(min(gear.eye, 10.0), depth)
        stress = curved * plates.bar_stress(depth, 2 * cheek, edgewise=moment).normal
        stress /= 1 - (self.pin(trial) / depth) ** 3
        given = (("M", moment, "N·m"), ("h", depth, "mm"), ("t", cheek, "mm"), ("Ki", curved, ""))
        twisting = 2 * plates.sideways_buckling(depth, cheek, length, steel.elastic_modulus, steel.shear_modulus)
        title, static = "does not buckle sideways", part.safety.static
        return [
            *stress_checks(
                part.feature("corner"), stress, _LEVER, *given, material=steel, section=(depth, cheek), cycle="repeated"
            ),
            part.check(
                "buckling", title, moment / length, twisting, "N", plates.SIDEWAYS, *given[1:3], required=static
            ),
            *lug_checks(part.feature("pin eye"), self._on_pin(trial) / 2, self.pin(trial), cheek, gear.eye, steel),
            *lug_checks(part.feature("barrel eye"), loads.pull / 2, gear.barrel, cheek, gear.eye, steel),
            *self.tip_screw(trial).checks(part, 0.0, loads.tip / 2),
        ]

    @stage
    def rod_checks(self, trial: Trial) -> list[Check]:
        gear, pull, part = self.gear(trial), self.loads(trial).pull, self.subject(trial, "tie-rod")
        size, barrel, steel = gear.rod, self.subject(trial, "barrel"), self.duty(trial).pins
        stress, given = pull / size.stress_area, (("F", pull, "N"), ("At", size.stress_area, "mm²"))
        endured = 2 / (1 / ROD_GRADE.endurance_strength + 1 / ROD_GRADE.ultimate_strength)
        moment = pins.double_shear(pull, gear.barrel, 2 * gear.width, self.cheek(trial), SIDE_GAP).moment
        net = _BARREL_MODULUS * gear.barrel**3
        holds = bolts.stripping_load(size.diameter, 0.8 * gear.barrel, steel.ultimate_at(gear.barrel))
        terms = (("M", moment, "N·m"), ("d", gear.barrel, "mm"), ("h", size.diameter, "mm"))
        ultimate, half = steel.ultimate_at(gear.barrel), HOLE_NOTCH * moment / net / 2
        limit = fatigue.endurance_limit(ultimate, gear.barrel, "machined", RELIABILITY, rotating=False).limit
        tiring = limit / fatigue.goodman(half, half, limit, ultimate)
        cycled = (("σa = σm", half, "MPa"), ("Kf", HOLE_NOTCH, ""), ("Sut", ultimate, "MPa"))
        return [
            part.static("yield", "tension", stress, ROD_GRADE.yield_strength, _ROD, *given),
            part.fatigue("fatigue", "fatigue, repeated", stress, endured, _ROD, *given),
            barrel.static("yield", "bending at the hole", moment / net, steel.yield_at(gear.barrel), _BARREL, *terms),
            barrel.fatigue("fatigue", "fatigue at the hole, repeated", tiring, limit, fatigue.GOODMAN, *cycled),
            barrel.check("stripping", "thread holds", pull, holds, "N", bolts.STRIPPING, required=part.safety.static),
        ]

    @stage
    def width_checks(self, trial: Trial) -> list[Check]:
        gear, part = self.gear(trial), self.subject(trial, "shoe")
        needed = max(gear.rod_hole + 2.5, gear.rod.head_width / math.cos(math.pi / 6) - SIDE_GAP)
        return [part.fit("width", "wide enough for the rod and its nut", needed, gear.width)]

    @stage
    def plate_checks(self, trial: Trial) -> list[Check]:
        gear, force, part = self.gear(trial), self.loads(trial).pivot, self.subject(trial, self.plate_id)
        thickness = self.plate(trial)
        radius = fitted.PIVOT_RADIUS.at(pivot_over_thickness=self.pivot(trial) / thickness) * self.pivot(trial)
        moment = force * (self.standoff(trial) + (gear.width + thickness) / 2)
        strip = gear.eye + min(gear.drop - gear.bore, gear.offset)
        stress = moment / thickness**2 * max(3 / (math.pi * radius), 6 / strip)
        given = (("M", moment, "N·m"), ("r", radius, "mm"), ("b", strip, "mm"), ("t", thickness, "mm"))
        section, seat = (strip, thickness), part.feature("pivot seat")
        return [
            *stress_checks(seat, stress, _TRUNNION, *given, material=gear.material, section=section, cycle="repeated"),
            *(check for check in self.pivots(trial).checks(part, force) if check.method is bolts.STRIPPING),
        ]
