"""A square sheet ring round a propeller, on two arms that are screwed to a bed behind it.

The propeller turns about X, and Z is up.
"""

import math
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ...catalog import Material, Section, Thread
from ...checks import FIT, GRAVITY, ROARK, Case, Check, Checks, Result, formula
from ...checks.dynamics import resonance
from ...checks.elements import welds
from ...checks.result import joined
from ...checks.structures import frames
from ...checks.structures.frames import SectionForces
from ...parts import DOWN, ORIGIN, PAINTED, Layout, Placed, Placement, X, Y, Z, cross, made
from ...parts.families import Bar, Member, Plate, Weldment, plate_for
from ...parts.geometry import Weld, centred, rectangle
from ...parts.joints import Bolting, Tapped, welding
from ...parts.loading import Bolts, Load, Patch, clamped
from ...parts.strength import PRYING, bar_check, members
from ...sizing import Component, Input, Walks, checks, derived, round_up, stock, walk
from .mesh import CLIP_PITCHES, CUT_GAP, WIRES, Hoop, WireMesh

LEANT_ON = Case("leant on")
SHAKEN = Case("shaken")
LEAN = 300.0  # N, down on one side of the ring, or into a panel or the mesh
FOOT_LENGTH = 130.0
_SPREAD = math.radians(10)  # of a thrown blade, each way from the propeller's plane (assumed)
SHEET = 2.0
_RING_CLEARANCE = 15.0  # from the ring to the bed
_WELD_ROOM = 6.0  # from an arm to the washers beside it
_FOOT_ROOM = 3.0  # from a foot to the washers of the bed's own screws
_HEEL = 10.0  # of a foot, behind its arm
_FOOT_WELD = FOOT_LENGTH - _HEEL  # along each side of an arm
_TIP_ROOM = 5.0  # under the bed, for a screw
_OUTRIGGER_ROOM = 20.0  # from an arm to the ring
_SCREWS = "guard screws"
_SIDES = (-1, 1)


@formula(
    "δ = P·((a³ + e³)/(3·EI) + e²·L/GJ)",
    ROARK,
    force="P N",
    reach="a mm",
    offset="e mm",
    length="L mm",
    bending="EI N·mm²",
    twisting="GJ N·mm²",
)
def _cranked_sag(force: float, reach: float, offset: float, length: float, bending: float, twisting: float) -> float:
    return force * ((reach**3 + max(offset, 1) ** 3) / (3 * bending) + offset**2 * length / twisting)


@formula("δ = 0.185·P·a²/(E·t³)", ROARK, force="P N", span="a mm", modulus="E MPa", thickness="t mm")
def _panel_give(force: float, span: float, modulus: float, thickness: float) -> float:
    """Of a long strip that is simply supported along both edges."""
    return 0.185 * force * span**2 / (modulus * thickness**3)


class RingStations(NamedTuple):
    rear: float  # X
    front: float
    half: float  # of the opening
    arm: float  # Y of each arm
    screws: float  # from an arm's centre line to its screws
    edge: float  # and from them to the edges of the foot


class GuardArmLoad(NamedTuple):
    """On one arm at the front of the bed, with no help from the hoop."""

    force: float
    reach: float  # along X
    offset: float  # and along Y

    @property
    def moment(self) -> float:
        return self.force * self.reach

    @property
    def torque(self) -> float:
        return self.force * self.offset

    @property
    def forces(self) -> SectionForces:
        return SectionForces(
            axial=0, shear_y=0, shear_z=self.force, torque=self.torque, moment_y=self.moment, moment_z=0
        )


class RingGuard(Component):
    steel: Input[Material]
    diameter: Input[float]  # of the propeller
    plane: Input[float]  # its X
    sweep: Input[float]  # what it takes up along X
    clearance: Input[float]  # the least from it
    wander: Input[tuple[float, float]] = Input((0.0, 0.0))  # of its tips on a soft mount: outwards, and along X
    still: Input[float] = Input(math.inf)  # the X behind which nothing shakes, so that mesh can be cut close round it
    shaken: Input[float] = Input(0.0)  # the amplitude of the force with which the whole ring bounces
    straddles: Input[float]  # the half-width of what stands between the arms
    bed_front: Input[float]  # X
    bed_top: Input[float]  # Z
    bed_thickness: Input[float]
    bed_screws: Input[float]  # their Y
    screw: Input[Thread]  # its own, and the bed's

    section = stock.box("arms and rear hoop", lambda box: 25 <= box.depth == box.width <= 100)
    foot = stock.plate("foot plates", 5, 20)
    weld = stock.weld("welds", lambda guard: 1.5 * guard.section.wall)
    rim = stock.box("front hoop", lambda box: 25 <= box.depth == box.width <= 60)
    wire = stock.length("wire of the mesh", WIRES, (0.5, 4))
    clip_pitch = stock.length("pitch of the screws in the mesh's clip bars", CLIP_PITCHES, (20, 500))

    @stock.lengths("inside width and height", (150, 3000))
    def opening(self) -> list[float]:
        return [20 * (self.diameter // 20 + step) for step in range(50)]

    def walks(self) -> Walks:
        return (
            walk(self.opening, self.opening_checks),
            walk(self.wire, self.wire_checks),
            walk(self.rim, self.rim_checks),
            walk(self.section, self.arm_checks, helps=[self.weld_checks, self.shaken_checks, self.barrier_checks]),
            walk(self.foot, self.foot_checks),
            walk(self.weld, self.weld_checks, helps=[self.shaken_checks]),
            walk(self.clip_pitch, self.clip_checks),
        )

    @property
    def _swept(self) -> float:
        """From the propeller's plane to the farthest that a blade gets along X."""
        _, axial = self.wander
        return self.sweep / 2 + axial

    @property
    def mesh(self) -> WireMesh:
        return WireMesh(self.wire, self.opening + 2 * self.section.width)

    @property
    def _rear_hoop(self) -> Hoop:
        """Its mesh is cut round what passes through it."""
        return Hoop("rear hoop", self.section, self.steel, self.opening + self.section.width, ways=1)

    @property
    def _front_hoop(self) -> Hoop:
        side = self.opening + 2 * self.section.width - self.rim.width
        return Hoop("front hoop", self.rim, self.steel, side, ways=2)

    def _standoff(self, hoop: Hoop) -> Result:
        """The least from its mesh to the blades."""
        reach = self.mesh.reach
        give = self.mesh.give(LEAN, hoop)
        return Result.of(reach + give, joined(reach.method, give.method), *reach.given, *give.given)

    @derived
    def stations(self) -> RingStations:
        side = self.section.width
        washer = self.screw.washer_outer / 2
        half = self.opening / 2
        margin = max(half * math.tan(_SPREAD), self._swept + self.clearance + side)
        behind = max(margin, self._swept + self._standoff(self._rear_hoop))
        ahead = max(margin, self._swept + self._standoff(self._front_hoop))
        screws = math.ceil(side / 2 + _WELD_ROOM + washer)
        edge = math.ceil(1.5 * self.screw.diameter)
        arm = round_up(max(self.straddles + side / 2, self.bed_screws + washer + _FOOT_ROOM + screws + edge), 5)
        rear = max(math.floor(min(self.plane - behind, self.still)), self.bed_front + _RING_CLEARANCE)
        return RingStations(rear, math.ceil(self.plane + ahead), half, arm, screws, edge)

    @property
    def screws(self) -> Bolting:
        bed = max(self.bed_thickness, self.screw.diameter)  # a thinner bed fails its own check
        tapped = Tapped(self.steel, bed, room=bed + _TIP_ROOM)
        return Bolting(_SCREWS, self.screw, self.standards.usual_grade, (self.foot,), tapped)

    def _hoop(self, name: str, section: Section, x: float, outside: float) -> list[Member]:
        middle = outside - section.width / 2
        post = Bar(self.steel, section, 2 * outside)
        rail = replace(post, length=2 * (outside - section.width))
        return [
            *(Member(f"{name}-post", post, Placement((x, j * middle, -outside), Z, Y)) for j in _SIDES),
            *(Member(f"{name}-rail", rail, Placement((x, -rail.length / 2, j * middle), Y)) for j in _SIDES),
        ]

    @derived
    def shape(self) -> Weldment:
        stations = self.stations
        steel = self.steel
        side = self.section.width
        bed = self.bed_top
        rim = self.rim
        sheet = plate_for(self.catalog, SHEET)
        outside = stations.half + side
        level = bed + self.foot + side / 2
        start = self.bed_front - FOOT_LENGTH + _HEEL
        hoop = stations.rear + side / 2
        inner = stations.arm - side / 2
        depth = stations.front - stations.rear
        arm = Bar(steel, self.section, stations.rear - start)
        outrigger = replace(arm, length=max(stations.half - inner, side))  # too small an opening fails its own check
        foot = Plate(steel, centred(FOOT_LENGTH, 2 * (stations.screws + stations.edge)), self.foot)
        panel = Plate(steel, rectangle(0, -outside, depth, outside + sheet), sheet)
        outwards = ((0, 1), (1, 0), (0, -1), (-1, 0))
        pieces = (
            *self._hoop("rear", self.section, hoop, outside),
            *self._hoop("front", rim, stations.front - rim.width / 2, outside),
            *(Member("outrigger", outrigger, Placement((hoop, j * inner, level), (0, j, 0))) for j in _SIDES),
            *(Member("arm", arm, Placement((start, j * stations.arm, level))) for j in _SIDES),
            *(
                Member("foot", foot, Placement((self.bed_front - FOOT_LENGTH / 2, j * stations.arm, bed)))
                for j in _SIDES
            ),
            *(
                Member("panel", panel, Placement((stations.rear, y * outside, z * outside), X, (0, y, z)))
                for y, z in outwards
            ),
        )
        pair = partial(Weld, leg=self.weld, count=2)
        all_round = partial(pair, length=4 * side, all_round=True)
        toe = (start + _FOOT_WELD / 2, -stations.arm - side / 2, level - side / 2)
        corner = (stations.front, rim.width - outside, outside - rim.width)
        seam = (stations.rear + side, 0, outside)
        joints = (
            all_round("arm weld", ("arm", "outrigger"), (stations.rear, -stations.arm, level + side / 2)),
            all_round("outrigger weld", ("outrigger", "rear-post"), (hoop, -stations.half, level + side / 2)),
            pair("foot weld", ("arm", "foot"), toe, length=2 * _FOOT_WELD, both_sides=True),
            all_round("rear hoop weld", ("rear-rail", "rear-post"), (hoop, -stations.half, stations.half), count=4),
            all_round(
                "front hoop weld", ("front-rail", "front-post"), corner, leg=rim.wall, length=4 * rim.width, count=4
            ),
            Weld(
                "panel weld",
                ("panel", "rear-rail"),
                seam,
                leg=sheet,
                length=4 * outside + depth / 2,
                count=4,
                stitch=(20, 100),
            ),
        )
        after = (
            "Stitch each panel to both hoops and to its neighbours.",
            "Weld the feet last, clamped to a flat plate.",
        )
        # Welding moves the feet by more than their screws' clearance.
        return Weldment(steel, pieces, joints, after_welding=after, drilled_last=(_SCREWS,))

    @property
    def mass(self) -> float:
        """With the mesh over both ends."""
        return self.shape.mass + 2 * self.mesh.mass

    @property
    def centre(self) -> float:
        """X of its weight."""
        return (self.stations.rear + self.stations.front) / 2

    @derived
    def arm_load(self) -> GuardArmLoad:
        force = GRAVITY * self.mass / 2 + LEAN
        return GuardArmLoad(force, self.centre - self.bed_front, self.stations.half - self.stations.arm)

    @property
    def _screw_pull(self) -> float:
        load = self.arm_load
        return load.moment / (2 * (FOOT_LENGTH - 2 * self.stations.edge)) + load.torque / (4 * self.stations.screws)

    @derived
    def sag(self) -> float:
        """Of the ring's side."""
        load = self.arm_load
        bending = self.steel.elastic_modulus * self.section.inertia_strong
        twisting = self.steel.shear_modulus * self.section.torsion_constant
        length = self.stations.rear - self.bed_front
        return _cranked_sag(load.force, load.reach, load.offset, length, bending, twisting)

    @derived
    def bouncing(self) -> float:
        """The natural frequency of the ring on its two arms, if it stayed upright."""
        return resonance.natural_frequency(2 * self.arm_load.force / self.sag, self.mass)

    @derived
    def rocking(self) -> float:
        """Its first mode, in which the ring nods as the arms bend and the outriggers twist. Half of it is modelled."""
        stations = self.stations
        side = self.section.width
        hoop = stations.rear + side / 2
        post = max(stations.half + side / 2, stations.arm + side)
        nodes = [(self.bed_front, stations.arm, 0.0), (hoop, stations.arm, 0.0), (hoop, post, 0.0)]
        arms = [members.beam(start, start + 1, self.section, self.steel) for start in (0, 1)]
        # The ring keeps the post from turning in plan.
        held = [frames.NodeSupport(0), frames.NodeSupport(2, (0, 0, 0, 0, 0, math.inf))]
        mass = self.mass / 4
        gyration = math.hypot(
            (stations.half + side) * math.sqrt(2 / 3), (stations.front - stations.rear) / math.sqrt(12)
        )
        levers = [(self.centre - hoop, 0.0, way * gyration) for way in (-1, 1)]
        masses = [
            frames.Mass(mass, [[frames.NodalLoad(2, push, cross(lever, push))] for push in (X, ORIGIN, Z)])
            for lever in levers
        ]
        return float(frames.natural_frequencies(nodes, arms, held, masses)[0])

    @property
    def tip_gap(self) -> float:
        radial, _ = self.wander
        return (self.opening - self.diameter) / 2 - radial

    @property
    def behind(self) -> float:
        """The least X of a blade."""
        return self.plane - self._swept

    @checks
    def opening_checks(self) -> Checks:
        yield self.subject(FIT).fit("tip", "propeller tips clear the guard", self.clearance, self.tip_gap)
        arms = max(self.stations.arm, -self.bed_top) + self.section.width / 2 + _OUTRIGGER_ROOM
        yield self.subject(FIT).fit("arms", "the opening is wider than its arms", arms, self.stations.half)

    @checks
    def barrier_checks(self) -> Checks:
        stations = self.stations
        pushed = self.subject(LEANT_ON, advice="raise duty.engine_length, with spacers under the engine")
        title = "fingers stop short of the blades, with the {} mesh pushed in"
        behind = self.behind - stations.rear
        ahead = stations.front - self.plane - self._swept
        yield pushed.check("reach", title.format("rear"), self._standoff(self._rear_hoop), behind, "mm")
        yield pushed.check("front-reach", title.format("front"), self._standoff(self._front_hoop), ahead, "mm")
        span = stations.front - stations.rear - self.section.width
        dent = _panel_give(LEAN, span, self.steel.elastic_modulus, plate_for(self.catalog, SHEET))
        panel = self.subject(LEANT_ON, advice="raise duty.propeller_clearance")
        yield panel.check("panel", "a pushed panel takes at most half of the tips' gap", dent, self.tip_gap / 2, "mm")

    @checks
    def wire_checks(self) -> Checks:
        return self.mesh.wire_checks(self.subject(LEANT_ON, advice="lower safety.static"), LEAN)

    @checks
    def clip_checks(self) -> Checks:
        wall = min(self.section.wall, self.rim.wall)
        clips = self.subject(LEANT_ON, advice="lower safety.static")
        return self.mesh.clip_checks(clips, LEAN, self.clip_pitch, self.steel, wall)

    @checks
    def rim_checks(self) -> Checks:
        return self.mesh.hoop_checks(self.subject(LEANT_ON), LEAN, self._front_hoop)

    @checks
    def shaken_checks(self) -> Checks:
        """The ring bounces as a whole, so its arms share the force."""
        if not self.shaken:
            return
        section = self.section
        subject = self.subject(SHAKEN)
        load = self.arm_load._replace(force=(GRAVITY * self.mass + self.shaken) / 2)
        yield members.stress_check(subject.feature("shaken"), "arms", section, self.steel, np.array(load.forces))
        line = self._line(load._replace(force=self.shaken / 2))
        yield welding.fatigue_check(subject.feature("weld"), line, self.weld, reversing=True)

    def _line(self, load: GuardArmLoad) -> float:
        group = welds.rectangle(self.section.width, self.section.depth)
        return welds.peak_line_force(group, (0, load.force, 0), (load.moment, 0, load.torque))

    @checks
    def arm_checks(self) -> Checks:
        load = self.arm_load
        subject = self.subject(LEANT_ON)
        yield members.stress_check(subject, "arms", self.section, self.steel, np.array(load.forces))
        yield subject.check("sag", "sag, at most 1/20 of the clearance", self.sag, self.clearance / 20, "mm")
        yield from self.mesh.hoop_checks(subject, LEAN, self._rear_hoop)

    @checks
    def weld_checks(self) -> list[Check]:
        section = self.section
        line = self._line(self.arm_load)
        weld = self.subject(LEANT_ON).feature("weld")
        return welding.fillet_checks(weld, line, self.weld, self.steel, (section.wall, self.foot), repeated=False)

    @checks
    def foot_checks(self) -> Checks:
        lever = self.stations.screws - self.section.width / 2
        foot = self.subject(LEANT_ON).feature("foot")
        yield bar_check(foot, "yield", "bending", self.steel, 2 * lever, self.foot, flatwise=self._screw_pull * lever)

    @checks
    def screw_checks(self) -> list[Check]:
        return self.screws.checks(self.subject(LEANT_ON), PRYING * self._screw_pull, LEAN)

    def place(self, layout: Layout, bed: Placed) -> None:
        stations = self.stations
        side = self.section.width
        note = (
            f"Fold each edge of the taut mesh round a clip bar, and screw that along the hoop's outer edge every "
            f"{self.clip_pitch:g}. Cut the rear mesh at most {CUT_GAP:g} clear of what passes through it, which it "
            "must not touch. It keeps people out, and cannot hold a thrown blade."
        )
        hand = Patch(
            "hand",
            (stations.rear + side / 2, stations.half + side / 2, stations.half + side),
            Z,
            (side, side),
            Y,
            depth=3.0,
        )
        case = clamped(LEANT_ON, Bolts(_SCREWS), Load(hand, (0, 0, -LEAN)), hand=["yield.arms"], down=DOWN)
        ring = layout.place(made(self.id, "Guard", "guard", self.shape, PAINTED, note))
        layout.load(ring, case)
        rows = (self.bed_front - stations.edge, self.bed_front - FOOT_LENGTH + stations.edge)
        top = self.bed_top + self.foot
        heads = [(x, i * stations.arm + j * stations.screws, top) for i in _SIDES for j in _SIDES for x in rows]
        layout.bolt(self.screws, heads, DOWN, [ring], bed)
        self.mesh.list_for(layout, self.catalog, self.steel, self.clip_pitch, hoops=2)
