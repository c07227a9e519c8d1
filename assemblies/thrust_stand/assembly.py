"""Places every part of the stand, and joins them. Positions are in the head's axes until `_Build` moves them."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from ...catalog import Thread, bolt_grade
from ...components.bearing_mount import inner_ring
from ...parts.bought import bearings, fasteners, slides
from ...parts.bought.listing import accessory, bought
from ...parts.families import turned
from ...parts.families.envelope import Envelope, Prism, rod
from ...parts.families.shape import Shape
from ...parts.geometry.features import Hole
from ...parts.geometry.outline import bolt_circle, centred
from ...parts.joints.bolting import Bolting
from ...parts.layout import Layout, Placed
from ...parts.part import PAINTED, Paint, Part, Role, made
from ...parts.space import ORIGIN, Placement, Vec3, X, Y, Z, along, reverse
from ...sizing.trial import Trial
from ..core.design import Span
from . import base, carriage, guard, head, load_cases, stations, thrust_link
from .carriage_checks import ROD_GRADE
from .duty import Duty
from .loads import torque_stop_gap
from .sizes import (
    BACK_PLATE,
    BEARING,
    BED,
    CARRIAGE_PLATE,
    ENGINE_PLATE,
    FORK_SCREW,
    GUARD_OPENING,
    ROD,
    SLIDE,
    THRUST_LINK,
    THRUST_STOP,
    TORQUE_LINK,
    YOKE,
)
from .thrust_link import ANCHOR

DOWN, BACK, LEFT = reverse(Z), reverse(X), reverse(Y)
_BARE, _OILED = "Deburr; leave bare", "Oil"
_SLIDING = "D10"


@dataclass(frozen=True)
class _Build:
    """A layout, seen from the head's origin."""

    layout: Layout
    axes: Placement
    pieces: dict[str, Placed]  # the last of each part

    def place(self, part: Part, origin: Vec3 = ORIGIN, x: Vec3 = X, z: Vec3 = Z) -> Placed:
        self.pieces[part.id] = self.layout.place(part, self.axes.carrying(Placement(origin, x, z)))
        return self.pieces[part.id]

    def stand(self, part: Part, origin: Vec3, axis: Vec3) -> Placed:
        return self.layout.place(part, self.axes.carrying(Placement.facing(origin, axis)))

    def drill(self, piece: Placed, hole: Hole) -> None:
        self.layout.drill(piece, replace(hole, at=self.axes.point(hole.at)))

    def bolt(
        self,
        joint: Bolting,
        points: Iterable[Vec3],
        axis: Vec3,
        through: Sequence[Placed | None],
        into: Placed | None = None,
    ) -> None:
        self.layout.bolt(joint, map(self.axes.point, points), axis, through, into)

    def clamp(self, size: Thread, face: Vec3, axis: Vec3, thickness: float) -> None:
        """A washer and a thin nut on each side of a plate that a rod passes through."""
        for start, outwards in ((face, reverse(axis)), (along(face, axis, thickness), axis)):
            self.stand(fasteners.washer(size), start, outwards)
            self.stand(fasteners.nut(size, True), along(start, outwards, size.washer_thickness), outwards)


def _part(id: str, name: str, shape: Shape, finish: Paint | str, *notes: str, role: Role = "structure") -> Part:
    return made(id, name, role, shape, finish, *notes)


def assemble(trial: Trial) -> Layout:
    layout = Layout()
    build = _Build(layout, stations.origin(trial), {})
    engine_plate, back_plate = _head(trial, build)
    _torque_link(trial, build, engine_plate, back_plate)
    _torque_stops(trial, build, back_plate)
    sole, yoke = _carriage(trial, build, back_plate)
    bed = _bed(trial, build)
    _slides(trial, build, sole, bed)
    _thrust_link(trial, build, yoke, bed)
    for id, cases in load_cases.by_part(trial).items():
        layout.load(build.pieces[id], *cases, axes=build.axes)
    mesh = math.ceil(2 * (GUARD_OPENING(trial) / 1000 + 0.1) ** 2)
    for name, quantity in (("load cell amplifier", 2), ("emergency stop", 1), ("guard mesh", mesh)):
        layout.list_loose(accessory(trial.spec.catalog, name), quantity)
    if base.TABLE.shape.ballast:
        layout.list_loose(bought("strap", "Ratchet strap", trial.spec.catalog.straps[0]), 2)
    return layout


def _engine(trial: Trial) -> Part:
    """A stand-in, with its propeller level. Its mounting face is X = 0."""
    duty: Duty = trial.spec.duty
    screws, (width, height), across = head.engine_screws(trial), duty.pattern, Placement(x=Y, z=X)
    edge, lug, behind = 2.5 * screws.thread.diameter, screws.layers[0], duty.reach - duty.sweep / 2
    case = max(math.hypot(width, height) - screws.thread.washer_outer - 3, 6)
    blades = centred(duty.propeller_diameter, 0.07 * duty.propeller_diameter, 0.034 * duty.propeller_diameter)
    bodies = (
        Prism(centred(width + edge, height + edge, edge / 4), lug, across),
        rod(case, 0.7 * behind, ORIGIN, X),
        rod(case / 4, duty.reach, ORIGIN, X),
        Prism(blades, duty.sweep, Placement((behind, 0, 0), Y, X)),
    )
    order = f"Four {screws.thread.name} screws on {width:g} × {height:g}; the outline is a stand-in"
    return Part(
        "engine", "Your engine and propeller", "existing", "rotating", Envelope(bodies), order, duty.engine_mass
    )


def _head(trial: Trial, build: _Build) -> tuple[Placed, Placed]:
    at, radii, bearing, back = head.head(trial), head.radii(trial), BEARING(trial), BACK_PLATE(trial)
    finish, bend = (
        PAINTED.also(", but not the joint faces"),
        "Bend across the direction of rolling.",
    )
    stamp = "Measure the tab's outer face and the calibration hole from the spigot hole, and stamp both on the plate."
    front = build.place(
        _part("engine-plate", "Engine plate", head.engine_plate(trial), finish, bend, stamp), (0, 0, -at.half_height)
    )
    rear = build.place(
        _part("back-plate", "Back plate", stations.back_plate(trial), finish, bend),
        (0, 0, stations.back_plate_levels(trial)[0]),
    )
    screws, (width, height) = head.engine_screws(trial), trial.spec.duty.pattern
    corners = [(at.face + screws.layers[0], i * width / 2, j * height / 2) for i in (-1, 1) for j in (-1, 1)]
    build.bolt(screws, corners, BACK, [build.place(_engine(trial), (at.face, 0, 0))], front)

    end, screws = at.nose - at.span - bearing.width, head.flange_screws(trial)
    pivot = build.place(_part("pivot", "Pivot", head.pivot(trial), _OILED, role="rotating"), (end + head.SHORT, 0, 0))
    build.drill(front, Hole("spigot", (at.gap_end, 0, 0), X, head.spigot(trial), ENGINE_PLATE(trial), fit="H8"))
    circle = bolt_circle(2 * radii.flange_screws, 4)
    build.bolt(screws, [(at.gap_end - screws.grip, y, z) for y, z in circle], X, [pivot], front)

    note = "Bore both seats at one setting, or in line within 0.02."
    housing, screws = (
        build.place(_part("housing", "Housing", head.housing(trial), _OILED, note), (end, 0, 0)),
        head.housing_screws(trial),
    )
    build.drill(rear, Hole("register", (back, 0, 0), BACK, 2 * radii.barrel, back, fit="H8"))
    circle = bolt_circle(2 * radii.housing_screws, 4, math.pi / 4)
    build.bolt(screws, [(back + screws.grip, y, z) for y, z in circle], BACK, [housing], rear)

    for x in (end, end + at.span):
        build.place(bearings.ball_bearing("pivot-bearing", "Pivot bearing", bearing), (x, 0, 0))
    sleeve = turned.sleeve(
        trial.spec.catalog,
        trial.spec.materials["head"],
        inner_ring(bearing),
        bearing.bore,
        at.span - bearing.width,
        _SLIDING,
    )
    note = "Make it 0.02 to 0.05 longer than the housing's land, so that the end screw does not load the balls."
    build.place(
        _part("bearing-spacer", "Bearing spacer", sleeve, _OILED, note, role="rotating"), (end + bearing.width, 0, 0)
    )
    disc = head.end_washer(trial)
    washer = build.place(
        _part("end-washer", "End washer", disc, _OILED, role="rotating"), (end - disc.thickness, 0, 0), Y, X
    )
    build.bolt(head.end_screw(trial), [(end - disc.thickness, 0, 0)], X, [washer, None], pivot)
    peg = head.calibration_pin(trial)
    build.layout.pin(peg, build.axes.point((at.gap_end - peg.grip, -at.calibration_arm, 0)), X, [None], front)
    return front, rear


def _torque_link(trial: Trial, build: _Build, engine_plate: Placed, back_plate: Placed) -> None:
    at, link, back = head.head(trial), TORQUE_LINK, BACK_PLATE(trial)
    top, ball = Placement((at.link, at.arm, 0), Y), link.rod_end.ball_width / 2
    link.place(build.layout, build.axes.carrying(top))
    sleeve = turned.sleeve(
        trial.spec.catalog,
        trial.spec.materials["head"],
        2 * link.pin.diameter,
        link.pin.diameter,  # a clearance hole would miss most of the ball's narrow face
        at.offset - ball,
        _SLIDING,
    )
    for z, side, plate, thickness in (
        (0.0, -1, engine_plate, ENGINE_PLATE(trial)),
        (-link.length, 1, back_plate, back),
    ):
        build.place(
            _part("link-spacer", "Link spacer", sleeve, _OILED), (at.link, at.arm + side * ball, z), (0, side, 0)
        )
        build.bolt(
            head.link_screws(trial, thickness), [(at.link, at.arm - side * ball, z)], (0, side, 0), [None, None, plate]
        )
    # The upper screw goes in through the back plate's tab.
    build.drill(back_plate, Hole("access", (at.link, at.arm + at.offset, 0), Y, link.pin.washer_outer, back))


def _torque_stops(trial: Trial, build: _Build, back_plate: Placed) -> None:
    at, size = head.head(trial), FORK_SCREW(trial)
    fork = build.place(
        _part("stop-fork", "Stop fork", head.fork(trial), PAINTED), (0, at.fork / 2 - at.arm, 0), X, LEFT
    )
    build.bolt(
        head.fork_screws(trial), [(0, -at.arm, side * at.fork_screws) for side in (-1, 1)], X, [back_plate], fork
    )
    x, outside = at.face - ENGINE_PLATE(trial) / 2, at.half_height + head.FORK_GAP + at.prong
    length = next(each for each in size.lengths if each >= head.FORK_GAP + at.prong + size.thin_nut_height + 1)
    for side in (-1, 1):
        out, tip = (0.0, 0.0, float(side)), at.half_height + torque_stop_gap(trial)
        build.drill(
            fork, Hole("stop", (x, -at.arm, side * outside), reverse(out), size.tap_drill, at.prong, thread=size)
        )
        build.stand(fasteners.screw(size, length, bolt_grade("8.8")), (x, -at.arm, side * (tip + length)), out)
        build.stand(fasteners.nut(size, True), (x, -at.arm, side * outside), out)


def _carriage(trial: Trial, build: _Build, back_plate: Placed) -> tuple[Placed, Placed]:
    at, plate, size = stations.carriage(trial), CARRIAGE_PLATE(trial), ROD(trial)
    square = (
        f"Mill and bore them as a pair, with the rod holes {at.rod_pitch:g} ±0.03 apart: both rods pass four plates."
    )
    flat = "The far side sits on the four slide blocks: skim it flat within 0.05."
    sole = build.place(_part("sole", "Sole", carriage.sole(trial), _BARE, flat), (0, 0, at.sole - plate))
    yoke = build.place(_part("yoke", "Yoke", carriage.yoke(trial), _BARE), (at.rear - YOKE(trial), 0, 0), Y, X)
    cheek, side_plate = (
        _part("cheek", "Cheek", carriage.cheek(trial), _BARE, square),
        _part("side-plate", "Side plate", carriage.side_plate(trial), _BARE, square),
    )
    for side in (-1, 1):
        inner, outer = side * at.cheek, side * at.side
        pieces = [
            build.place(part, (0, y + plate / 2, 0), X, LEFT) for part, y in ((cheek, inner), (side_plate, outer))
        ]
        for piece, y in zip(pieces, (inner, outer), strict=True):
            for x in at.rods:
                build.drill(piece, Hole("rods", (x, y - plate / 2, -at.drop), Y, size.diameter, plate, fit="H11"))
                build.clamp(size, (x, y - plate / 2, -at.drop), Y, plate)
        points = [(BACK_PLATE(trial), inner, z) for z in (at.top_screws, -at.drop)]
        build.bolt(carriage.cheek_screws(trial), points, BACK, [back_plate], pieces[0])
        points = [(x, outer, at.sole - plate) for x in carriage.sole_screw_stations(trial)]
        build.bolt(carriage.sole_screws(trial), points, Z, [sole], pieces[1])
        points = [(at.rear - YOKE(trial), outer, each * carriage.yoke_pitch(trial) / 2) for each in (-1, 1)]
        build.bolt(carriage.yoke_screws(trial), points, X, [yoke], pieces[1])
    length = carriage.rod_length(trial)
    stud = replace(fasteners.stud(size, length, bolt_grade(ROD_GRADE)), id="cross-rod")
    for x in at.rods:
        build.stand(stud, (x, -length / 2, -at.drop), Y)
    return sole, yoke


def _bed(trial: Trial, build: _Build) -> Placed:
    top, table = stations.carriage(trial).bed, base.TABLE.place(build.layout)
    note = "Its top must be flat within 0.05 under the slide rails: use ground plate, or skim it there."
    bed = build.place(
        _part("bed", "Bed", base.bed(trial), PAINTED.also(", but not the joint faces"), note), (0, 0, top - BED(trial))
    )
    pads = [(x, side * stations.pad_track(trial), top) for x in base.pad_stations(trial) for side in (-1, 1)]
    build.bolt(base.bed_screws(trial), pads, DOWN, [bed], table)
    note = (
        "Clip mesh over both ends of the ring. Cut the rear mesh 10 clear of the engine and the head, which nothing "
        "may touch. It keeps people out, and is not proved to hold a thrown blade."
    )
    ring = build.place(_part("guard", "Guard", guard.guard(trial), PAINTED, note, role="guard"))
    build.bolt(guard.guard_screws(trial), guard.screw_points(trial), DOWN, [ring], bed)
    return bed


def _slides(trial: Trial, build: _Build, sole: Placed, bed: Placed) -> None:
    at, item, length = stations.carriage(trial), SLIDE(trial), carriage.rail_length(trial)

    def sunk(joint: Bolting, points: list[Vec3], piece: Placed, thickness: float, into: Placed) -> None:
        """From points on the lower face of a piece that is counterbored for the heads."""
        size, recess = joint.thread, (joint.thread.socket_head_diameter + 1, thickness - joint.grip)
        for point in points:
            hole = Hole(
                joint.name, along(point, Z, thickness), DOWN, size.clearance_hole, thickness, counterbore=recess
            )
            build.drill(piece, hole)
        build.bolt(joint, [along(point, Z, joint.grip) for point in points], DOWN, [None], into)

    count = int((length - 4 * item.rail_bolt) // item.rail_pitch)
    for y in (-at.rail, at.rail):
        rail = build.place(slides.rail("slide-rail", item, length), (at.middle, y, at.bed))
        holes = [(at.middle + (index - count / 2) * item.rail_pitch, y, at.bed) for index in range(count + 1)]
        sunk(carriage.rail_screws(trial), holes, rail, item.rail_height, bed)
        for x in (at.middle + side * stations.block_pitch(trial) / 2 for side in (-1, 1)):
            block, top = build.place(slides.block("slide-block", item), (x, y, at.bed)), at.bed + item.height
            holes = [(x + i * item.hole_along / 2, y + j * item.hole_across / 2, top) for i in (-1, 1) for j in (-1, 1)]
            sunk(carriage.block_screws(trial), holes, sole, CARRIAGE_PLATE(trial), block)


def _thrust_link(trial: Trial, build: _Build, yoke: Placed, bed: Placed) -> None:
    at, link, plan, shape = (
        stations.carriage(trial),
        THRUST_LINK,
        thrust_link.clevis_plan(trial),
        thrust_link.clevis(trial),
    )
    note = (
        f"Mill it from the solid; the cut file is only its outline. Make the slot {link.rod_end.ball_width:g} +0.1/0 "
        "wide, and ream both ears in line."
    )
    yoke_face, face = at.rear - YOKE(trial), thrust_link.anchor_face(trial)
    part = _part("clevis", "Clevis", shape, _BARE, note)
    front, rear = (build.place(part, (x, 0, -shape.thickness / 2), way) for x, way in ((yoke_face, BACK), (face, X)))
    build.bolt(
        thrust_link.clevis_screws(trial), [(at.rear, side * plan.pitch / 2, 0) for side in (-1, 1)], BACK, [yoke], front
    )
    corner = build.axes.carrying(Placement((face, 0, at.bed), BACK))
    anchor = ANCHOR.place(build.layout, corner, support=bed, load=rear)
    link.place(build.layout, build.axes.carrying(Placement((yoke_face - plan.reach, 0, 0), Y, X)))

    size, (start, end), thickness = THRUST_STOP(trial), thrust_link.stop_rod_ends(trial), ANCHOR.thickness
    stud, gap = (
        replace(fasteners.stud(size, start - end, bolt_grade(thrust_link.STOP_GRADE)), id="thrust-stop"),
        thrust_link.stop_gap(trial),
    )
    for y in (-plan.stops, plan.stops):
        build.stand(stud, (end, y, 0), X)
        build.drill(yoke, Hole("stop rods", (at.rear, y, 0), BACK, size.clearance_hole, YOKE(trial)))
        build.clamp(size, (at.rear, y, 0), BACK, YOKE(trial))
        build.drill(anchor, Hole("stop rods", (face, y, 0), BACK, size.diameter + thrust_link.STOP_PLAY, thickness))
        for x, outwards in ((face + gap, X), (face - thickness - gap, BACK)):
            for jammed in (0, size.thin_nut_height):
                build.stand(fasteners.nut(size, True), along((x, y, 0), outwards, jammed), outwards)


def spans(trial: Trial) -> tuple[Span, ...]:
    duty, point, at, ring = trial.spec.duty, stations.origin(trial).point, head.head(trial), guard.ring(trial)
    x, y, axis = duty.table_length / 2, duty.table_width / 2, point((at.face, 0, 0))
    return (
        Span("over the legs", (-x, -y, duty.table_height), (x, -y, duty.table_height)),
        Span("across the legs", (-x, -y, 0), (-x, y, 0)),
        Span("axis height", (axis[0], 0, 0), axis),
        Span("mounting face to propeller", axis, point((ring.plane, 0, 0))),
        Span("guard opening", point((ring.front, -ring.half, 0)), point((ring.front, ring.half, 0))),
        Span("torque arm", point((at.link, 0, 0)), point((at.link, at.arm, 0))),
    )
