"""The rod that draws the shoes together, the barrel that it is screwed into, and the spring that opens them again."""

import math
from dataclasses import replace

from ...catalog import Material
from ...checks import SHIGLEY, Checks, Method, Result, formula
from ...checks.elements import bolts, pins
from ...checks.strength import fatigue
from ...parts import DOWN, Layout, Part, Placement, Vec3, X, Y, at_x, made, reverse
from ...parts.bought import fasteners
from ...parts.families import Step, from_bar, sleeve
from ...parts.geometry import Hole
from ...parts.joints import ClevisPinning
from ...parts.loading import Bore, Load, Seat, ball, bearing, drive, supported
from ...parts.strength import HOLE_NOTCH, RELIABILITY
from ...parts.strength.plate_checks import goodman_check
from ...sizing import Input, checks, derived, stock, wiring
from ..cases import WORN
from ..spring import LIFT, CoilSpring, SpringDuty
from .linkage import CLEARANCE, FAR, SIDE_GAP, WEAR
from .member import GearMember, stand

_LEAST_PRELOAD = 5.0
_BARREL_THREAD = 0.8  # the share of its diameter that holds a full thread
_GUIDE_PLAY = 0.5  # on the rod's diameter
_GUIDE_WALL = 1.0  # the thinnest that is worth making
_GUIDE_END_GAP = 3.0  # so that the shoes never close on it
_REPEATED = Method("σ ≤ 2/(1/Se + 1/Sut), on a Goodman line from nothing to full", SHIGLEY)


@formula("σ = F/At", SHIGLEY, pull="F N", area="At mm²")
def _tension(pull: float, area: float) -> float:
    return pull / area


@formula("σ = M/(0.0287·d³), beside a hole of half its diameter", SHIGLEY, moment="M N·m", diameter="d mm")
def _barrel_stress(moment: float, diameter: float) -> float:
    return moment / (0.0287 * diameter**3)


class TieRod(GearMember):
    barrel_steel: Input[Material]
    lever_pinning: Input[ClevisPinning]  # the barrel spans the same cheeks
    dead_pull: Input[float]

    thread = stock.thread("tie rod", 5, 16)

    @wiring
    def spring(self) -> CoilSpring:
        return CoilSpring(
            "release-spring",
            name="Release spring",
            service=self._spring_duty,
            case=WORN,
            index=10.0,
            advice=self.advice,
        )

    @derived
    def _spring_duty(self) -> SpringDuty:
        linkage = self.linkage
        closing = self.dead_pull + max(-linkage.leaning, 0.0) / linkage.arm(FAR)
        return SpringDuty(
            stroke=linkage.spread(CLEARANCE + WEAR),
            preload=max(LIFT * closing, _LEAST_PRELOAD),
            room=round(2 * linkage.inside + linkage.spread(CLEARANCE), 1),
            around=linkage.rod_hole,
            within=linkage.spring_room,
            guided=True,
        )

    @checks
    def strength_checks(self) -> Checks:
        rod = self.subject(self.case)
        grade = self.standards.usual_grade
        stress = _tension(self.loads.pull, self.thread.stress_area)
        endured = 2 / (1 / grade.endurance_strength + 1 / grade.ultimate_strength)
        given = (("Se", grade.endurance_strength, "MPa"), ("Sut", grade.ultimate_strength, "MPa"))
        yield rod.static("yield", "tension", stress, grade.yield_strength)
        yield rod.fatigue("fatigue", "fatigue, repeated", stress, Result.of(endured, _REPEATED, *given))
        yield from self._barrel_checks()

    def _barrel_checks(self) -> Checks:
        barrel = self.subject(self.case, id="barrel")
        diameter = self.linkage.barrel
        pull = self.loads.pull
        ultimate = self.barrel_steel.ultimate_at(diameter)
        moment = pins.double_shear(pull, diameter, 2 * self.linkage.width, self.lever_pinning.cheek, SIDE_GAP).moment
        stress = _barrel_stress(moment, diameter)
        yield barrel.static("yield", "bending at the hole", stress, self.barrel_steel.yield_at(diameter))
        limit = fatigue.endurance_limit(ultimate, diameter, "machined", RELIABILITY, rotating=False).limit
        yield goodman_check(
            barrel, "fatigue at the hole, repeated", stress / 2, stress / 2, HOLE_NOTCH, limit, ultimate
        )
        holds = bolts.stripping_load(self.thread.diameter, _BARREL_THREAD * diameter, ultimate)
        yield barrel.static("stripping", "thread holds", pull, holds, unit="N")

    def place(self, layout: Layout, packing: float) -> None:
        """`packing` is the length of what lies on the rod beyond the far shoe."""
        linkage = self.linkage
        size = self.thread
        outwards = reverse(X)
        self._place_barrel(layout)
        rod = layout.within(Placement((0, linkage.rod_height, self.middle)))
        self._place_spring(rod.within(at_x(-linkage.inside)))

        def thread_on(part: Part, x: float, facing: Vec3) -> None:
            rod.place(part, Placement((x, 0, 0), Y, facing))

        face = -linkage.head - packing
        nut = face - size.washer_thickness
        barrel = linkage.offset + linkage.barrel / 2
        thread_on(fasteners.washer(size), face, outwards)
        thread_on(fasteners.nut(size), nut, outwards)
        thread_on(fasteners.nut(size, thin=True), nut - size.nut_height, outwards)
        thread_on(fasteners.nut(size, thin=True), barrel, X)
        end = barrel + size.thin_nut_height + 2 * size.pitch
        length = 5.0 * math.ceil((end - nut + size.nut_height + size.thin_nut_height + linkage.free_travel) / 5)
        thread_on(replace(fasteners.stud(size, length, self.standards.usual_grade), id=self.id), end, outwards)

    def _place_barrel(self, layout: Layout) -> None:
        diameter = self.linkage.barrel
        length = self.lever_pinning.grip
        cheek = self.lever_pinning.cheek
        mouth = (length / 2, 0, diameter / 2)
        hole = Hole("rod thread", mouth, DOWN, self.thread.tap_drill, diameter, thread=self.thread)
        step = Step("barrel", length, diameter, fit="f9", chamfer=0.5)
        shape = from_bar(self.catalog, self.barrel_steel, step, holes=(hole,))
        near, far = (Seat("barrel", (x, 0, 0), cheek) for x in (cheek / 2, length - cheek / 2))
        pulled = Load(Bore("rod thread"), (0, 0, self.loads.pull))
        case = supported(self.case, (ball(near), drive(near, X), bearing(far, X)), pulled, hand=["yield"])
        foot = (self.linkage.offset, self.linkage.rod_height, self.standoff - SIDE_GAP - cheek)
        stand(layout, "barrel", "Barrel", shape, foot, case)

    def _place_spring(self, layout: Layout) -> None:
        """A soft spring that is much wider than the rod would bow, so it gets a loose tube as a guide."""
        gap = 2 * self.linkage.inside
        self.spring.place(layout, length=gap)
        outer = math.floor(2 * self.spring.shape.inner_diameter - 2) / 2
        bore = self.thread.diameter + _GUIDE_PLAY
        if outer - bore >= 2 * _GUIDE_WALL:
            length = math.floor(gap - self.linkage.spread(WEAR) - _GUIDE_END_GAP)
            tube = sleeve(self.catalog, self.steel, outer, bore, length)
            layout.place(made("spring-guide", "Release spring guide", "structure", tube, "Oil"))
