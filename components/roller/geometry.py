"""A welded roller: a tube, two end discs, and a stub through each disc, welded on both sides of it.

Its axis is X, with the origin at the middle of the face. The drive end is towards +X.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from ...catalog import Catalog, Material, PillowBlock
from ...checks import RoundSection
from ...checks.structures import beams
from ...parts import Placement, X, Y, at_x, reverse
from ...parts.families import Member, Plate, Step, Turned, Weldment, across_x, bar_for, disc_inertia, turned_inertia
from ...parts.families.plate import edge_allowance
from ...parts.families.turned import stations
from ...parts.geometry import Keyseat, Vec2, Weld, bolt_circle, circle
from ...parts.strength import segment_of
from ..bearing_mount import journal_step, shoulder_for
from ..shaft import centred_keyseat
from ..shaft.steps import HUB_GAP, edge_break, seat_step

WALL_ALLOWANCE = 0.875  # of the wall counts for strength: the rest is mill tolerance and truing
FLOAT = 2.0  # between the idle bearing and its shoulder
SPIGOT = Step("spigot", 4.0, 10.0, fit="h8", chamfer=0.5)
_COLLAR_FILLET = 3.0
_WELD_LAND = 3.0


def least_collar(block: PillowBlock) -> float:
    return shoulder_for(block) + 2 * _COLLAR_FILLET + 3


@dataclass(frozen=True)
class RollerShape:
    catalog: Catalog
    material: Material
    face: float
    diameter: float
    wall: float
    disc: float
    collar: float
    hub_weld: float
    rim_weld: float
    block: PillowBlock
    least_overhang: float  # from the end of the tube to the middle of the bearing, to clear the frame
    least_hub_offset: float  # and from there to the hub on the drive stub
    seat: float  # 0 for an idler, whose stubs both end at their bearings
    hub_length: float
    key_length: float
    tail: float = 0.0  # from the idle bearing's middle to a face with a spigot, for a wheel; 0 for a plain end

    @property
    def bore(self) -> float:
        return self.diameter - 2 * self.wall

    @property
    def disc_face(self) -> float:
        """X of the outer face of the drive-end disc, which is set back to leave room for its weld."""
        return self.face / 2 - self.rim_weld - 2

    @property
    def stub_start(self) -> float:
        return self.disc_face - self.disc - self.hub_weld - _WELD_LAND

    @property
    def _collar_step(self) -> Step:
        return Step("collar", self.disc + 2 * (self.hub_weld + _WELD_LAND), self.collar, fit="h9", chamfer=1.0)

    @cached_property
    def bearing_x(self) -> float:
        shoulder_end = self.stub_start + self._collar_step.length + _COLLAR_FILLET + FLOAT + 5
        return max(self.face / 2 + self.least_overhang, math.ceil(shoulder_end + self.block.ring_offset))

    @property
    def bearings(self) -> tuple[float, float]:
        """X of the idle one and of the drive one."""
        x = self.bearing_x
        return -x, x

    @property
    def _plain_end(self) -> float:
        return self.bearing_x + math.ceil(self.block.ring_overhang + 3)

    @property
    def hub_start(self) -> float:
        return self.bearing_x + math.ceil(max(self.block.ring_overhang + 3 + HUB_GAP, self.least_hub_offset))

    def _stub(
        self, gap: float, journal_end: float, datum: str, *tip: Step, keyseats: tuple[Keyseat, ...] = ()
    ) -> Turned:
        block = self.block
        collar = self._collar_step
        shoulder_end = self.bearing_x - block.ring_offset - gap
        chamfer = edge_break(block.bore, tip[0].diameter if tip else 0.0)
        steps = (
            collar,
            Step(
                "body",
                shoulder_end - self.stub_start - collar.length,
                shoulder_for(block),
                fillet=_COLLAR_FILLET,
                chamfer=0.5,
            ),
            journal_step(block, journal_end - shoulder_end, datum, chamfer),
            *tip,
        )
        return Turned(self.material, steps=steps, stock_diameter=bar_for(self.catalog, self.collar), keyseats=keyseats)

    @cached_property
    def drive_stub(self) -> Turned:
        if not self.seat:
            return self._stub(0.0, self._plain_end, "A")
        seat = seat_step("seat", self.hub_length + HUB_GAP, self.seat, self.block.bore)
        keyseat = centred_keyseat(
            self.catalog.standards,
            "keyseat",
            self.hub_start - self.stub_start,
            self.hub_length,
            self.seat,
            self.key_length,
        )
        return self._stub(0.0, self.hub_start - HUB_GAP, "A", seat, keyseats=(keyseat,))

    @cached_property
    def idle_stub(self) -> Turned:
        end = max(self.bearing_x + self.tail, self._plain_end)
        return self._stub(FLOAT, end, "B", *([SPIGOT] if self.tail else []))

    @cached_property
    def tube(self) -> Turned:
        return Turned(
            self.material,
            steps=(Step("face", self.face, self.diameter, runout=0.5),),
            bores=(Step("bore", self.face, self.bore),),
            stock_diameter=self.diameter,
            stock_wall=self.wall,
            seamless=True,
        )

    def _balance_holes(self) -> list[Vec2]:
        """A ring of tapped holes for correction weights, out where the disc is least stressed."""
        ring = 10.0 * math.floor((self.bore - 2 * self.rim_weld - 30) / 10)
        if ring < self.collar + 2 * self.hub_weld + 60:
            return []
        return [(round(x, 6) + 0.0, round(y, 6) + 0.0) for x, y in bolt_circle(ring, 8)]

    @cached_property
    def end_disc(self) -> Plate:
        # The tube's bore may be over size by 1 % of its diameter, and by all of the wall that is not counted.
        spread = math.ceil(self.diameter / 200 + self.wall * (1 - WALL_ALLOWANCE))
        disc = Plate(self.material, circle(self.bore), self.disc, rim_allowance=edge_allowance(self.disc) + spread)
        disc = disc.bored("stub bore", self.collar, fit="H8")
        size = self.catalog.standards.thread(10)
        holes = self._balance_holes()
        return disc.bored("balance", size.tap_drill, *holes, thread=size) if holes else disc

    @cached_property
    def weldment(self) -> Weldment:
        inner = self.disc_face - self.disc
        members = (
            Member("tube", self.tube, at_x(-self.face / 2)),
            Member("disc", self.end_disc, across_x(inner)),
            Member("disc", self.end_disc, Placement((-inner, 0, 0), Y, reverse(X))),
            Member("drive-stub", self.drive_stub, self.drive_placement),
            Member("idle-stub", self.idle_stub, Placement((-self.stub_start, 0, 0), reverse(X))),
        )
        face = self.disc_face
        welds = (
            Weld.ring(
                "rim weld", ("disc", "tube"), (face, 0, self.bore / 2), leg=self.rim_weld, diameter=self.bore, count=2
            ),
            *(
                Weld.ring(
                    "hub weld",
                    (stub, "disc"),
                    (x, 0, -self.collar / 2),
                    leg=self.hub_weld,
                    diameter=self.collar,
                    both_sides=True,
                )
                for stub, x in (("drive-stub", face), ("idle-stub", -face))
            ),
        )
        after = (
            "Skim the tube inside and out until its wall is even within 0.2, or it cannot be balanced. The wall must "
            f"finish at least {self.wall * WALL_ALLOWANCE:.2f}: if the tube as delivered will not, buy the next wall "
            "up. Its diameters are drawn as bought, before skimming.",
            "Weld each stub to its disc. Then turn the discs to a drive fit in the measured bore of the tube.",
            *(() if self._balance_holes() else ("Drill a Ø3 vent through one disc before closing the tube.",)),
            f"Leave 1 mm a side on the journals{', shoulders and seat' if self.seat else ' and shoulders'}. After "
            "welding, stress-relieve, set up true to the tube, and finish them "
            f"{'and the keyseat ' if self.seat else ''}in one setting.",
            *(("Leave as much on the idle stub's spigot, and finish it in that setting too.",) if self.tail else ()),
        )
        return Weldment(
            self.material,
            members,
            welds,
            after_welding=after,
            after_welding_hours=3 + self.face * self.diameter / 2e5,
            drilled_first=("balance",),
        )

    @property
    def drive_placement(self) -> Placement:
        return at_x(self.stub_start)

    @property
    def hinge_x(self) -> float:
        """The middle of the disc, where the stub hands its moment to the tube."""
        return self.disc_face - self.disc / 2

    def _outboard(self, stub: Turned) -> list[tuple[float, float, float]]:
        """Each step's start, end and diameter, from the middle of the disc outwards."""
        hinge = self.hinge_x
        first = self.stub_start
        spans = zip(stub.steps, pairwise(stations(stub.steps)), strict=True)
        return [(max(first + start, hinge), first + end, step.diameter) for step, (start, end) in spans]

    @cached_property
    def segments(self) -> list[beams.Segment]:
        """The roller as a beam, from the idle end to the drive end."""
        idle = [(-end, -start, diameter) for start, end, diameter in reversed(self._outboard(self.idle_stub))]
        tube = (-self.hinge_x, self.hinge_x, self.diameter, self.bore)
        return [segment_of(self.material, *length) for length in (*idle, tube, *self._outboard(self.drive_stub))]

    @property
    def end_mass(self) -> float:
        """What `segments` leaves out at each end: the disc, and the tube and collar beyond the disc's middle."""
        lip = RoundSection(self.diameter, self.bore).area * (self.face / 2 - self.hinge_x)
        collar = RoundSection(self.collar).area * (self.hinge_x - self.stub_start)
        return self.end_disc.mass + (lip + collar) * self.material.density

    @property
    def inertia(self) -> float:
        """About its axis, in kg·mm²."""
        turned = sum(map(turned_inertia, (self.tube, self.drive_stub, self.idle_stub)))
        return turned + 2 * disc_inertia(self.end_disc)
