"""A square sheet ring round the propeller, on two arms from the bed, and the propeller's clearances.

It rides on the table, so it stays centred even if a ballasted table creeps, and none of its drag reaches the cells.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ...catalog import Material, Section, Thread
from ...checks import FIT, GRAVITY, ROARK, Check, formula
from ...checks.dynamics import resonance
from ...checks.elements import welds
from ...checks.structures import plates
from ...parts import PAINTED, Layout, Placed, Placement, X, Y, Z, made, reverse
from ...parts.bought.listing import accessory
from ...parts.families import Bar, Member, Plate, Weldment, plate_for
from ...parts.geometry import Weld, centred, rectangle
from ...parts.joints import Bolting, Tapped, welding
from ...parts.loading import Bolts, Load, Patch, clamped
from ...parts.strength import members
from ...parts.strength.plate_checks import PRYING
from ...sizing import Input, Walks, checks, derived, round_up, stock, walk
from .carriage import Carriage
from .duty import LEANT_ON
from .head import TorqueHead
from .loads import StandPart
from .stations import TABLE_FRONT

LEAN = 300.0  # N, down on one side of the ring
FOOT_LENGTH = 130.0
_SPREAD = math.radians(10)  # of a thrown blade, each way from the propeller's plane (assumed)
_FLOOR_CLEARANCE = 180.0  # from a blade's tip, as for an aircraft on its wheels
_HEAD_CLEARANCE = 15.0  # from the head to the propeller and to the arms
_RING_CLEARANCE = 15.0  # from the ring to the table
_OVER_FEET = 60.0  # of the table
_OUTRIGGER_ROOM = 20.0  # from an arm to the ring
_SHEET = 2.0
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


class RingStations(NamedTuple):
    plane: float  # X of the propeller
    rear: float
    front: float
    half: float  # of the opening
    arm: float  # Y of each arm
    screws: float  # from an arm's centre line to its screws
    edge: float  # and from them to the edges of the foot


class GuardArmLoad(NamedTuple):
    """On one arm at the front of the bed, with no help from the hoop."""

    force: float
    moment: float
    torque: float


class PropellerGuard(StandPart):
    head: TorqueHead
    carriage: Carriage
    steel: Input[Material]
    screw: Input[Thread]
    bed: Input[float]  # its thickness
    pad_track: Input[float]  # Y of the bed's screws
    axis_height: Input[float]

    section = stock.box("arms and rear hoop", lambda box: 25 <= box.depth == box.width <= 80)
    foot = stock.plate("foot plates", 5, 20)
    weld = stock.weld("welds", lambda guard: 1.5 * guard.section.wall)

    @stock.lengths("inside width and height", (150, 3000))
    def opening(self) -> list[float]:
        return [20 * (self.duty.propeller_diameter // 20 + step) for step in range(50)]

    def walks(self) -> Walks:
        return (
            walk(self.opening, self.opening_checks),
            walk(self.section, self.arm_checks, helps=[self.weld_checks]),
            walk(self.foot, self.foot_checks),
            walk(self.weld, self.weld_checks),
        )

    @derived
    def at(self) -> RingStations:
        duty = self.duty
        head = self.head
        side = self.section.width
        washer = self.screw.washer_outer / 2
        half = self.opening / 2
        plane = head.at.face + duty.reach
        margin = max(half * math.tan(_SPREAD), duty.sweep / 2 + duty.propeller_clearance + side)
        screws = math.ceil(side / 2 + 6 + washer)
        edge = math.ceil(1.5 * self.screw.diameter)
        link_nut = head.at.arm + head.at.offset + head.back.thickness + 2.5 * head.link.pin.diameter + 5
        past_head = max(head.front.calibration_arm + _HEAD_CLEARANCE, link_nut) + side / 2
        arm = round_up(max(past_head, self.pad_track + washer + 3 + screws + edge), 5)
        rear = max(math.floor(plane - margin), TABLE_FRONT + _RING_CLEARANCE)
        return RingStations(plane, rear, math.ceil(plane + margin), half, arm, screws, edge)

    @property
    def screws(self) -> Bolting:
        bed = max(self.bed, self.screw.diameter)  # a thinner bed fails its own check
        return Bolting(_SCREWS, self.screw, self.standards.usual_grade, (self.foot,), Tapped(self.steel, bed, bed + 5))

    def _hoop(self, name: str, section: Section, x: float, outside: float) -> list[Member]:
        middle = outside - section.width / 2
        post = Bar(material=self.steel, section=section, length=2 * outside)
        rail = replace(post, length=2 * (outside - section.width))
        return [
            *(Member(f"{name}-post", post, Placement((x, j * middle, -outside), Z, Y)) for j in _SIDES),
            *(Member(f"{name}-rail", rail, Placement((x, -rail.length / 2, j * middle), Y)) for j in _SIDES),
        ]

    @derived
    def shape(self) -> Weldment:
        at = self.at
        steel = self.steel
        side = self.section.width
        bed = self.carriage.at.bed
        # The front hoop only keeps the sheet square and holds the mesh.
        boxes = (each for each in self.catalog.sections if each.shape == "box" and each.depth == each.width)
        rim = min(boxes, key=lambda box: box.area, default=self.section)
        sheet = plate_for(self.catalog, _SHEET)
        outside = at.half + side
        level = bed + self.foot + side / 2
        start = TABLE_FRONT - FOOT_LENGTH + 10
        hoop = at.rear + side / 2
        inner = at.arm - side / 2
        depth = at.front - at.rear
        arm = Bar(material=steel, section=self.section, length=at.rear - start)
        outrigger = replace(arm, length=max(at.half - inner, side))  # too small an opening fails its own check
        foot = Plate(material=steel, outline=centred(FOOT_LENGTH, 2 * (at.screws + at.edge)), thickness=self.foot)
        panel = Plate(material=steel, outline=rectangle(0, -outside, depth, outside + sheet), thickness=sheet)
        outwards = ((0, 1), (1, 0), (0, -1), (-1, 0))
        pieces = (
            *self._hoop("rear", self.section, hoop, outside),
            *self._hoop("front", rim, at.front - rim.width / 2, outside),
            *(Member("outrigger", outrigger, Placement((hoop, j * inner, level), (0, j, 0))) for j in _SIDES),
            *(Member("arm", arm, Placement((start, j * at.arm, level))) for j in _SIDES),
            *(Member("foot", foot, Placement((TABLE_FRONT - FOOT_LENGTH / 2, j * at.arm, bed))) for j in _SIDES),
            *(
                Member("panel", panel, Placement((at.rear, y * outside, z * outside), X, (0, y, z)))
                for y, z in outwards
            ),
        )
        pair = partial(Weld, leg=self.weld, count=2)
        all_round = partial(pair, length=4 * side, all_round=True)
        toe = (start + 60, -at.arm - side / 2, level - side / 2)
        corner = (at.front, rim.width - outside, outside - rim.width)
        seam = (at.rear + side, 0, outside)
        joints = (
            all_round("arm weld", ("arm", "outrigger"), (at.rear, -at.arm, level + side / 2)),
            all_round("outrigger weld", ("outrigger", "rear-post"), (hoop, -at.half, level + side / 2)),
            pair("foot weld", ("arm", "foot"), toe, length=240, both_sides=True),
            all_round("rear hoop weld", ("rear-rail", "rear-post"), (hoop, -at.half, at.half), count=4),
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
        return Weldment(material=steel, members=pieces, welds=joints, after_welding=after, drilled_last=(_SCREWS,))

    @property
    def centre(self) -> float:
        """X of its weight."""
        return (self.at.rear + self.at.front) / 2

    @derived
    def arm_load(self) -> GuardArmLoad:
        force = GRAVITY * self.shape.mass / 2 + LEAN
        return GuardArmLoad(force, force * (self.centre - TABLE_FRONT), force * (self.at.half - self.at.arm))

    @property
    def _screw_pull(self) -> float:
        _, moment, torque = self.arm_load
        return moment / (2 * (FOOT_LENGTH - 2 * self.at.edge)) + torque / (4 * self.at.screws)

    @derived
    def sag(self) -> float:
        """Of the ring's side."""
        force, moment, torque = self.arm_load
        bending = self.steel.elastic_modulus * self.section.inertia_strong
        twisting = self.steel.shear_modulus * self.section.torsion_constant
        return _cranked_sag(force, moment / force, torque / force, self.at.rear - TABLE_FRONT, bending, twisting)

    @derived
    def bouncing(self) -> float:
        """The natural frequency of the ring on its two arms."""
        return resonance.natural_frequency(2 * self.arm_load.force / self.sag, self.shape.mass)

    @property
    def tip_gap(self) -> float:
        return (self.opening - self.duty.propeller_diameter) / 2

    @property
    def floor_gap(self) -> float:
        return self.axis_height - self.duty.propeller_diameter / 2

    @checks
    def opening_checks(self) -> Iterator[Check]:
        yield self.running().fit("tip", "propeller tips clear the guard", self.duty.propeller_clearance, self.tip_gap)
        arms = max(self.at.arm, -self.carriage.at.bed) + self.section.width / 2 + _OUTRIGGER_ROOM
        yield self.running().fit("arms", "the opening is wider than its arms", arms, self.at.half)

    @checks
    def clearance_checks(self) -> Iterator[Check]:
        duty = self.duty
        side = self.section.width
        low = self.subject(FIT, advice="raise duty.table_height")
        yield low.fit(
            "floor", "it clears the table's feet", self.at.half + side + _SHEET + _OVER_FEET, self.axis_height
        )
        yield replace(low, id="engine").fit("floor", "propeller tips clear the floor", _FLOOR_CLEARANCE, self.floor_gap)
        short = self.subject(FIT, id="engine", advice="raise duty.engine_length, with spacers under the engine")
        behind = self.at.plane - duty.sweep / 2
        from_table = max(duty.propeller_clearance, 0.1 * duty.propeller_diameter)
        fork, _, _ = self.head.fork.shape.bounds.high
        yield short.fit("table", "propeller clears the table", from_table, behind - TABLE_FRONT)
        yield short.fit(
            "guard", "propeller clears the guard's arms", duty.propeller_clearance, behind - self.at.rear - side
        )
        yield short.fit("head", "propeller clears the torque head", _HEAD_CLEARANCE, behind - fork)

    @checks
    def arm_checks(self) -> Iterator[Check]:
        force, moment, torque = self.arm_load
        guard = self.subject(LEANT_ON)
        yield members.stress_check(guard, "arms", self.section, self.steel, np.array([0, 0, force, torque, moment, 0]))
        yield guard.check(
            "sag", "sag, at most 1/20 of the clearance", self.sag, self.duty.propeller_clearance / 20, "mm"
        )

    @checks
    def weld_checks(self) -> list[Check]:
        force, moment, torque = self.arm_load
        section = self.section
        line = welds.peak_line_force(welds.rectangle(section.width, section.depth), (0, force, 0), (moment, 0, torque))
        weld = self.subject(LEANT_ON).feature("weld")
        return welding.fillet_checks(weld, line, self.weld, self.steel, (section.wall, self.foot), repeated=False)

    @checks
    def foot_checks(self) -> Iterator[Check]:
        lever = self.at.screws - self.section.width / 2
        stress = plates.bar_stress(2 * lever, self.foot, flatwise=self._screw_pull * lever).normal
        yield self.subject(LEANT_ON).feature("foot").static("yield", "bending", stress, self.steel.yield_at(self.foot))

    @checks
    def screw_checks(self) -> list[Check]:
        return self.screws.checks(self.subject(LEANT_ON), PRYING * self._screw_pull, LEAN)

    def place(self, layout: Layout, bed: Placed) -> None:
        at = self.at
        side = self.section.width
        note = (
            "Clip mesh over both ends of the ring. Cut the rear mesh 10 clear of the engine and the head, which "
            "nothing may touch. It keeps people out, and is not proved to hold a thrown blade."
        )
        post = Patch("hand", (at.rear + side / 2, at.half + side / 2, at.half + side), Z, (side, side), Y, depth=3.0)
        case = clamped(LEANT_ON, Bolts(_SCREWS), Load(post, (0, 0, -LEAN)), hand=["yield.arms"])
        ring = layout.place(made(self.id, "Guard", "guard", self.shape, PAINTED, note))
        layout.load(ring, replace(case, down=reverse(Z)))
        rows = (TABLE_FRONT - at.edge, TABLE_FRONT - FOOT_LENGTH + at.edge)
        top = self.carriage.at.bed + self.foot
        heads = [(x, i * at.arm + j * at.screws, top) for i in _SIDES for j in _SIDES for x in rows]
        layout.bolt(self.screws, heads, reverse(Z), [ring], bed)
        layout.list_loose(accessory(self.catalog, "guard mesh"), math.ceil(2 * (self.opening / 1000 + 0.1) ** 2))
