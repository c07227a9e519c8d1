"""The base, which is bolted to the bench, and the sunk screws that hold plates on edge upon it."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...catalog import Material, Thread
from ...checks import Check, Checks, Subject
from ...checks.structures import plates
from ...components.guard.hood import FLANGE
from ...parts import IN_PLACE, JOINTS_BARE, Layout, Placed, Z, made
from ...parts.families import Plate
from ...parts.geometry import Vec2, rectangle
from ...parts.joints import Bolting, Tapped, socket_screws
from ...parts.loading import Bolts, Load, clamped
from ...sizing import Component, Input, Walks, checks, derived, round_up, stock, walk
from .cradle import CaliperCradle
from .duty import OVERLOAD, Duty
from .rotor import DiscRotor

POST_SCREWS = "post screws"
PLATE_SCREWS = "bearing plate screws"
DOWEL = 6.0
_UNDER_DISC = 15.0
_BENCH_HOLE = 11.0
_BENCH_INSET = 14.0
_HEAD_RECESS = 1.0  # of a sunk screw, from the underside
_LEAST_FLOOR = 5.0  # over a counterbore


class GuardedFloor(NamedTuple):
    """The inside of the guard."""

    front: float
    rear: float
    middle: float  # in Y
    half_width: float


def edge_screw_check(subject: Subject, screw: Thread, thickness: float) -> Check:
    return subject.fit("thickness", "takes the screws in its edge", 1.6 * screw.diameter, thickness)


class PronyBase(Component[Duty]):
    cradle: CaliperCradle
    rotor: DiscRotor
    inside: Input[GuardedFloor]
    sheet: Input[float]  # of the guard
    screws: Input[Sequence[Thread]]  # that are sunk in it

    thickness = stock.plate("base", 12, 50)

    def walks(self) -> Walks:
        return (walk(self.thickness, self.strength_checks),)

    @derived
    def height(self) -> float:
        """Of the axis above it."""
        cradle = self.cradle
        swept = max(
            cradle.disc.diameter, self.rotor.coupling.model.outer_diameter, 2 * cradle.caliper.model.bolt_spacing
        )
        return round_up(max(cradle.link.length + 2 * cradle.link.eye, swept / 2 + _UNDER_DISC), 5)

    @property
    def axis_height(self) -> float:
        return self.thickness + self.height

    @property
    def moment(self) -> float:
        """From the post and the bearing plates, under the overload."""
        return self.cradle.link.overload * self.cradle.arm

    @property
    def bench_offset(self) -> float:
        return self.inside.half_width - _BENCH_INSET

    @property
    def bench_points(self) -> list[Vec2]:
        """In the corners, inside the guard."""
        front, rear, middle, _ = self.inside
        ends = (front + 2 * _BENCH_INSET, rear - 2 * _BENCH_INSET)
        return [(x, middle + side * self.bench_offset) for x in ends for side in (-1, 1)]

    @derived
    def reach(self) -> float:
        """From the axis to its farther side."""
        return abs(self.inside.middle) + self.inside.half_width + FLANGE

    @property
    def shape(self) -> Plate:
        front, rear, middle, half_width = self.inside
        half = half_width + FLANGE
        outline = rectangle(front - self.sheet, middle - half, rear + self.sheet, middle + half)
        return Plate(self.materials["frame"], outline, self.thickness).bored(
            "bench bolt", _BENCH_HOLE, *self.bench_points
        )

    def sunk_screws(self, name: str, size: Thread, into: Material) -> Bolting:
        layer = self.thickness - size.socket_head_height - _HEAD_RECESS
        return socket_screws(name, size, self.standards.usual_grade, (layer,), Tapped(into), preload_share=0.75)

    @checks
    def strength_checks(self) -> Checks:
        """The bench is given no credit between the bolts: a strip as wide as the bearing plates' span takes it all."""
        base = self.subject(OVERLOAD)
        stress = plates.bar_stress(self.rotor.rear_face, self.thickness, flatwise=self.moment).von_mises
        yield base.static("yield", "bending", stress, self.materials["frame"].yield_at(self.thickness))
        sunk = max(size.socket_head_height for size in self.screws) + _HEAD_RECESS
        yield base.fit("floor", "metal over the sunk screws", sunk + _LEAST_FLOOR, self.thickness)

    def place(self, layout: Layout) -> Placed:
        notes = (
            "Skim the top flat within 0.05 under the bearing plates and the post.",
            f"Leave the Ø{DOWEL:g} through holes until assembly. Then drill and ream them H7 with the bearing plates.",
        )
        part = made(self.id, "Base", "structure", self.shape, JOINTS_BARE, *notes)
        force = self.cradle.link.overload
        loads = (Load(Bolts(POST_SCREWS), (0, 0, force)), Load(Bolts(PLATE_SCREWS), (0, 0, -force)))
        return layout.place(part, IN_PLACE, clamped(OVERLOAD, Bolts("bench bolt"), *loads))

    def screw_on(self, layout: Layout, screws: Bolting, points: Iterable[Vec2], base: Placed, piece: Placed) -> None:
        layout.on(base).sunk_bolt(screws, [(x, y, 0) for x, y in points], Z, base, self.thickness - screws.grip, piece)
