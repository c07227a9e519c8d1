"""The L-shaped lever: two cheeks on one pin, with a spacer between their tips."""

from ...checks import GRAVITY, SHIGLEY, Check, Checks, Method, OutOfRange, Result, RoundSection
from ...checks.structures import plates
from ...parts import PAINTED, Layout, Placement, X, Z, at_z, made
from ...parts.families import Plate, sleeve
from ...parts.joints import HOLE_FIT, Bolting, ClevisPinning, lug_checks, through_bolt
from ...parts.loading import Bore, Load, pin, prop, supported
from ...parts.strength import stress_checks
from ...parts.strength.plate_checks import eye_stress
from ...sizing import Input, checks, derived, stock
from .linkage import SIDE_GAP
from .member import INWARDS, GearMember, stand

EFFICIENCY = 0.9  # of the lever and pivots, for friction in their greased pins (assumed)
_LARGEST_CORNER = 10.0  # of the inner radius that the corner is credited with
_CORNER = Method("Ki·σ, through the pin's hole", SHIGLEY)


class Lever(GearMember):
    length: Input[float]  # from its pin to its tip
    spacer: float  # the diameter of what joins the cheeks at the tip
    hanging: float  # the weight of what always hangs there

    pin = stock.pin("lever's pin", 6)
    plate = stock.plate("lever's two cheeks", 3, 12)

    @property
    def ratio(self) -> float:
        return self.length / self.linkage.short_leg

    @property
    def pinning(self) -> ClevisPinning:
        return ClevisPinning(self.standards, "lever pin", self.pin, self.linkage.width, self.plate, SIDE_GAP)

    @property
    def between_cheeks(self) -> float:
        return self.linkage.width + 2 * SIDE_GAP

    @property
    def tip_screw(self) -> Bolting:
        return through_bolt(self.standards, "lever screw", (self.plate, self.between_cheeks, self.plate), least=6)

    @derived
    def dead_pull(self) -> float:
        """What its own weight, and that of all that stays on it, puts in the rod."""
        linkage = self.linkage
        cheeks = self.plate * linkage.depth * (self.length + linkage.eye) ** 2
        spacer = RoundSection(self.spacer).area * (linkage.width + 2 * self.plate) * self.length  # with its screw
        return (GRAVITY * self.steel.density * (cheeks + spacer) + self.hanging * self.length) / linkage.short_leg

    @checks
    def pin_checks(self) -> list[Check]:
        return self.pinning.checks(self.subject(self.case), self.loads.pin, rocks=True)

    @checks
    def strength_checks(self) -> Checks:
        linkage = self.linkage
        lever = self.subject(self.case)
        steel = self.steel
        depth = linkage.depth
        if max(self.pin, linkage.barrel) >= depth:
            raise OutOfRange("the lever is no deeper than its pins")
        moment = self.loads.pull * linkage.short_leg
        curved = plates.curved_factor(min(linkage.eye, _LARGEST_CORNER), depth)
        straight = eye_stress(moment / 2, depth, self.plate, self.pin)  # in each cheek
        stress = Result.of(curved * straight, _CORNER, ("Ki", curved, "")).based_on(straight)
        section = (depth, self.plate)
        yield from stress_checks(lever.feature("corner"), stress, material=steel, section=section, cycle="repeated")
        each = plates.sideways_buckling(depth, self.plate, self.length, steel.elastic_modulus, steel.shear_modulus)
        title = "does not buckle sideways"
        yield lever.static("buckling", title, moment / self.length, each.times("cheeks", 2), unit="N")
        for eye, force, hole in (
            ("pin eye", self.loads.pin, self.pin),
            ("barrel eye", self.loads.pull, linkage.barrel),
        ):
            yield from lug_checks(lever.feature(eye), force / 2, hole, self.plate, linkage.eye, steel)
        yield from self.tip_screw.checks(lever, tension=0.0, shear=self.loads.tip / 2)

    def place(self, layout: Layout) -> None:
        linkage = self.linkage
        cheek = self.plate
        screw_hole = self.tip_screw.thread.clearance_hole
        shape = (
            Plate(self.steel, linkage.lever_outline(self.length), cheek)
            .bored("lever pin", self.pin, fit=HOLE_FIT)
            .bored("barrel", linkage.barrel, (0, linkage.short_leg), fit=HOLE_FIT)
            .bored("lever screw", screw_hole, (self.length, 0))
        )
        note = "Drill and ream both cheeks clamped together. Round every edge."
        part = made(self.id, "Brake lever cheek", "structure", shape, PAINTED.also(", but not the holes"), note)
        pressed = Load(Bore("lever screw"), (0, -self.loads.pull / 2 / self.ratio, 0))
        held = (pin(Bore("lever pin"), Z), prop(Bore("barrel"), X))
        case = supported(self.case, held, pressed, hand=["corner.yield"])

        between = layout.within(Placement((linkage.offset, linkage.fulcrum, self.standoff - SIDE_GAP)))
        front = self.between_cheeks + cheek
        between.place(part, at_z(-cheek), case)
        between.place(part, at_z(self.between_cheeks))
        between.pin(self.pinning, (0, 0, front), INWARDS)
        spacer = sleeve(self.catalog, self.steel, self.spacer, screw_hole, self.between_cheeks)
        stand(between, "lever-spacer", "Lever spacer", spacer, (self.length, 0, 0))
        between.bolt(self.tip_screw, [(self.length, 0, front)], INWARDS)
