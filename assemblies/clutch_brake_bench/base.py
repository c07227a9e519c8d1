"""The base plate, and the stand that it is bolted to."""

from itertools import pairwise

from ...checks import FIT, GRAVITY, ROARK, Checks, Method, Result
from ...components.cases import RUNNING
from ...components.frame.frame import Frame
from ...components.frame.model import FrameDuty, LoadMass
from ...components.inertia_discs import RECESS
from ...components.pedestal.pedestal import FOOT_HALF, POST_HALF_LENGTH, POST_HALF_WIDTH
from ...parts import DOWN, PAINTED, Layout, Placed, Placement, X, Z, at_z, made
from ...parts.families import Plate
from ...parts.geometry import rectangle
from ...parts.joints import SNUG, Tapped, through_bolt
from ...parts.loading import Load, LoadCase, Patch, prop, supported
from ...sizing import Walks, checks, derived, round_up, stock, walk, wiring
from .duty import EASE
from .guards import BenchGuards
from .pedestals import BenchPedestals
from .stations import MARGIN, Stationed

LEANING = 300.0  # N, of someone against the bench
HAND_ROOM = 40.0  # that a disc is drawn past the end of its shaft, to be lifted away
_BEHIND_MOTOR = 90.0  # from its rear post
_PAST_GUARD = 12.0  # at the belts' end
_PEG_INSET = 70.0  # from the motor's end, away from the path of a disc that is being drawn off
_SCREW_INSET = 165.0  # of two of the screws from the motor's end: clear of the legs and the braces
_PAST_LEG = 45.0  # at the least, for a spanner on their nuts
_PAST_TABS = 42.0  # of the other two from where the guards meet
_EDGE_INSET = 17.0  # of all four from the sides, so that the largest washer stays outside the guards
_MOST_SAG = 0.2
_FRAME_MARGIN = 1.6  # with a rotor's own margin of 2, the two together stay 1.25 times above the running speed

_NOTES = ("Flat within 0.5 under the pedestals.", "Hold the holes within 0.2 of their true positions to each other.")
_STRIP = Method("σ = 1.5·W·l/(b·t²); δ = W·l³/(4E·b·t³), for the heaviest pedestal between two bearers", ROARK)


class BenchBase(Stationed):
    pedestals: BenchPedestals
    guards: BenchGuards

    plate = stock.plate("base", 10, 30)

    @wiring
    def stand(self) -> Frame:
        return Frame("stand", service=self._on_stand, advice=f"lower duty.bench_height or duty.drive_speed, or {EASE}")

    def walks(self) -> Walks:
        fixings = (self.pedestals.group.strength_checks, self.guards.brackets.strength_checks)
        return (walk(self.plate, self.strength_checks, helps=fixings),)

    @derived
    def tapped(self) -> Tapped:
        """No tip passes through, since a bearer may lie under it."""
        return Tapped(self.materials["frame"], self.plate, self.plate)

    @derived
    def ends(self) -> tuple[float, float]:
        start = min(self.pedestals.under_motor.posts) - _BEHIND_MOTOR
        return start, start + round_up(self.guards.belt_end + _PAST_GUARD - start, 10.0)

    @derived
    def sides(self) -> tuple[float, float]:
        near, far = self.guards.sides
        return near - MARGIN, near - MARGIN + round_up(far - near + 2 * MARGIN, 10.0)

    @derived
    def shape(self) -> Plate:
        start, end = self.ends
        near, far = self.sides
        return Plate(self.materials["frame"], rectangle(start, near, end, far), self.plate)

    @property
    def axes(self) -> Placement:
        """The bench's own, in the machine, whose origin is on the floor under the stand's middle."""
        return Placement((-sum(self.ends) / 2, -sum(self.sides) / 2, self.duty.bench_height + self.plate))

    @property
    def peg(self) -> Placement:
        """Where the discs' spacers wait."""
        return Placement((min(self.ends) + _PEG_INSET, round(self.belts.centres), 0))

    @derived
    def _spread(self) -> float:
        """Of the stand's two bearers: one lies under the discs' bearing, and the other as far from the middle."""
        start, end = self.ends
        return round(max(abs(2 * self.x.driven_bearing - (start + end)), (end - start) / 4))

    @derived
    def _on_stand(self) -> FrameDuty:
        length, width, _ = self.shape.bounds.size
        fork = self.clutch.fork
        carried = (*self.pedestals.group.members, self.shape)
        covers = sum(cover.shape.mass for cover in self.guards.covers)
        linkage = 2 * fork.lever_arm.mass + 3 * fork.cross_shaft.mass  # with the collar and the brackets
        mass = sum(each.mass for each in carried) + covers + linkage
        hung = self.clutch.hanger.weights.weight + self.brake.hanger.weights.weight
        load_height = 0.7 * self.pedestals.axis_height
        # Spread evenly over the whole base, it is harder to turn than if it stood over the bearers.
        spread = (length / 12**0.5, width / 12**0.5, load_height)
        return FrameDuty(
            material=self.materials["frame"],
            length=length,
            width=width,
            height=self.duty.bench_height,
            load=GRAVITY * mass + hung,
            footprint=(self._spread, width / 2),
            horizontal_force=LEANING,
            couple=hung * width / 2,
            load_height=load_height,
            lumps=(LoadMass(mass + hung / GRAVITY, spread=spread),),
            running_speed=self.duty.drive_speed,
            frequency_margin=_FRAME_MARGIN,
        )

    def _rests(self, inset: float) -> tuple[float, ...]:
        """X of the stand's ends, that far in, and of its bearers."""
        start, end = self.ends
        return start + inset, (start + end - self._spread) / 2, (start + end + self._spread) / 2, end - inset

    @checks
    def strength_checks(self) -> Checks:
        base = self.subject(RUNNING)
        group = self.pedestals.group
        plate = self.plate
        steel = self.materials["frame"]
        modulus = steel.elastic_modulus
        weight = GRAVITY * max(each.mass for each in group.members)
        span = max(last - first for first, last in pairwise(self._rests(0.0)))
        width = 2 * FOOT_HALF + span / 2
        given = ("W", weight, "N"), ("l", span, "mm"), ("b", width, "mm"), ("t", plate, "mm"), ("E", modulus, "MPa")
        stress = Result.of(1.5 * weight * span / (width * plate**2), _STRIP, *given)
        yield base.static("bending", "bending", stress, steel.yield_at(plate))
        sag = Result.of(weight * span**3 / (4 * modulus * width * plate**3), _STRIP, *given)
        yield base.check("sag", "sag", sag, _MOST_SAG, "mm")
        yield base.fit("thread", "thick enough for the pedestals' screws", group.screw.diameter, plate)

    @checks
    def peg_checks(self) -> Checks:
        discs = self.discs
        if discs.count > 1:
            base = self.subject(FIT, advice="use more discs, or larger ones, so that each is thinner")
            peg, _, _ = self.peg.origin
            room = self.x.tip - peg - discs.boss / 2
            needed = discs.thickness + RECESS + HAND_ROOM
            yield base.fit("peg", "a disc comes off short of the spacers' peg", needed, room)

    def _load_case(self) -> LoadCase:
        """It rests on the stand's ends and bearers. The pedestals press with their weight, and add no stiffness."""
        near, far = self.sides
        strip = self.stand.section.width
        half = (far - near) / 2
        under = tuple(
            prop(Patch("stand", (x, y, 0), DOWN, (strip, half), X), Z)
            for x in self._rests(strip / 2)
            for y in (near + half / 2, far - half / 2)
        )
        post = (2 * POST_HALF_LENGTH, 2 * POST_HALF_WIDTH)
        pedestals = self.pedestals
        lines = ((pedestals.under_motor, 0), (pedestals.under_brake, 0), (pedestals.under_discs, self.belts.centres))
        loads = tuple(
            Load(Patch("post", (x, y, self.plate), Z, post, X), (0, 0, -GRAVITY * pedestal.mass / 2))
            for pedestal, y in lines
            for x in pedestal.posts
        )
        return supported(RUNNING, under, *loads, hand=["bending"], down=DOWN)

    def place(self, layout: Layout) -> Placed:
        stand = self.stand.place(layout)
        layout = layout.within(self.axes)
        part = made(self.id, "Base", "structure", self.shape, PAINTED, *_NOTES)
        base = layout.place(part, at_z(-self.plate), self._load_case())
        rail = self.stand.section
        layers = (self.plate, rail.wall, rail.depth - 2 * rail.wall, rail.wall)
        near, far = self.sides
        inset = min(_EDGE_INSET, rail.width / 2)
        from_end = max(_SCREW_INSET, rail.width + _PAST_LEG)
        rows = (min(self.ends) + from_end, self.x.driven_bearing + _PAST_TABS)
        heads = [(x, y, 0.0) for x in rows for y in (near + inset, far - inset)]
        screws = through_bolt(self.standards, "base screws", layers, 8, SNUG)
        layout.bolt(screws, heads, DOWN, [base, stand, None, stand])
        return base
