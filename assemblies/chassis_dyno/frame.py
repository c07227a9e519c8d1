"""The frame under its four load cases, with the feet that it stands on and the eyes that it is lifted by.

`stations` lays it out, and `frame_shape` has its steelwork. Each case is stated once, for the beam model and FEA.
"""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise, product
from typing import NamedTuple

from ...catalog.lookup import slug
from ...checks import FIT, GRAVITY, ROARK, Check, Checks, Method, Result
from ...checks.duty import safeguards
from ...checks.elements import welds
from ...checks.structures import frames, stability
from ...components.cases import RUNNING
from ...components.ramp.ramp import DRIVING_ON
from ...components.retarder.cradle import SHIM
from ...components.retarder.spring_brake import STOPPING
from ...components.retarder.torque_arm import LINK_PIN
from ...parts import IN_PLACE, PAINTED, Layout, Placed, Placement, Vec3, X, Y, Z, cross, made, minus
from ...parts.bought import mounts
from ...parts.families import Plate
from ...parts.joints import Bolting, Tapped, welding
from ...parts.joints.dowelling import Dowelling
from ...parts.loading import Bolts, Bore, HandCheck, Load, LoadCase, Patch, Restraint, ball
from ...parts.strength import RATING, bar_check, members
from ...sizing import Walks, also, checks, derived, walk
from .duty import LIFTING
from .frame_shape import SIDES, SUNDRIES, DynoFrameShape
from .skirt import WIDEST_SLOT
from .stations import LIP, PAD_END, TAP_LEAD

LIFT = 1.5  # on the weight, for the jerk of a hoist
_JERK: dict[str, float] = {RUNNING: 1.0, STOPPING: 1.0, DRIVING_ON: 1.0, LIFTING: LIFT}  # on the weights
_STANDING = (RUNNING, STOPPING, DRIVING_ON)  # the cases in which it is on its feet
_FLOOR_FRICTION = 0.3  # steel on concrete (assumed)
_LEAST_WIDTH = 50.0
_LEAST_WALL = 3.0
_WEIGHTS_ROOM = 110.0  # round the line that calibration weights hang on: their radius, and a finger
_DEEPEST_TAP = 3.5  # diameters; in a thicker seat the hole is blind
_SEAT_GAP = 8.0  # from the brake's seat to a pad, for their welds
_ARM_GAP = 3.0  # from the swinging arm to the frame
_SAG_LIMIT = 1 / 500

_SAG = Method("the sag under the wheels, from a solve with beam elements, plus the rail's bow between them", ROARK)


class FrameLoad(NamedTuple):
    node: Vec3  # where the beam model takes it
    load: Load
    at: Vec3 | None = None  # where it acts, if that is off the node and the load does not say

    def nodal(self, nodes: dict[Vec3, int]) -> frames.NodalLoad:
        lever = minus(self.load.at or self.at or self.node, self.node)
        return frames.NodalLoad(nodes[self.node], self.load.force, cross(lever, self.load.force))


class DynoFrameModel(NamedTuple):
    nodes: dict[Vec3, int]
    elements: list[frames.Element]
    boxes: range  # the elements that are of box section; the rest are the feet
    welded: list[bool]  # for both ends of each of those


class DynoFrame(DynoFrameShape):
    def walks(self) -> Walks:
        of_deck = (self.deck.screw_checks, self.deck.base_checks, self.deck.weld_checks)
        helped = (self.roller.whirl_checks, self.cradle.resonance_checks, self.weld_checks, self.skirt_checks, *of_deck)
        return (
            also(self.arm.plate, helps=[self.weld_checks]),
            walk(self.section, self.member_checks, helps=helped),
            walk(self.weld, self.weld_checks),
            also(self.roller_set.brake.model, self.brake_room_checks, helps=[self.brake_checks]),
            walk(self.feet.model, self.foot_checks, helps=[self.roller.whirl_checks]),
            walk(self.eye, self.eye_checks),
            walk(self.arm.calibration_arm, self.calibration_checks),
        )

    @derived
    def mass(self) -> float:
        """Of all that stands on the feet."""
        carried = self.roller.shape.weldment.mass + self.cradle.loads.weight / GRAVITY + 2 * self.deck.shape.mass
        bought = 2 * (self.roller.block.mass + self.cradle.block.mass) + 8 * self.feet.model.mass
        bought += self.roller_set.brake.model.mass + self.roller_set.brake.disc_mass
        return self.shape.mass + carried + bought + self.roller_set.coupling.model.mass + SUNDRIES

    def _feet(self, *beams: float) -> list[Vec3]:
        foot = self.across.foot
        return [(x, side * foot, 0.0) for x, side in product(beams, SIDES)]

    @property
    def _anchored(self) -> list[Vec3]:
        """The front trunnion's feet are so near the next that a loaded rail can lift them, so they are left loose."""
        return self._feet(self.beams.idle, self.beams.drive, self.beams.rear)

    @property
    def _hooks(self) -> dict[Vec3, tuple[Vec3, ...]]:
        """The foot under each eye, and how that eye is held: just enough to steady the hanging frame."""
        idle, idle_opposite = self._feet(self.beams.idle)
        rear, rear_opposite = self._feet(self.beams.rear)
        return {idle: (X, Y, Z), idle_opposite: (Z,), rear: (Y, Z), rear_opposite: (Z,)}

    @derived
    def _cases(self) -> dict[str, list[FrameLoad]]:
        """Without the weight of the frame and its decks, which each model spreads in its own way."""
        x = self.beams
        y = self.across
        z = y.frame_middle
        bearing = self.roller.reaction
        cradle = self.cradle.loads

        def pressing(name: str, beam_x: float, beam_y: float, force: Vec3, at: Vec3 | None = None) -> FrameLoad:
            return FrameLoad((beam_x, beam_y, z), Load(self._patch(name, beam_x, beam_y), force, at=at))

        def on_pads(weights: dict[float, float], jerk: float = 1.0) -> list[FrameLoad]:
            return [pressing("pad", beam, 0, (0, 0, -jerk * weight)) for beam, weight in weights.items()]

        running = {x.idle: bearing.vertical, x.drive: bearing.vertical, x.front: cradle.front, x.rear: cradle.rear}
        tyres = [
            pressing("pad", beam, 0, (axial, -abs(bearing.horizontal), 0), (beam, 0, y.axis))
            for beam, axial in ((x.idle, 0), (x.drive, self.roller.axial))
        ]
        link = FrameLoad((x.rear, y.rail, z), Load(Bore(LINK_PIN), (0, 0, self.arm.force)), self.arm.clevis_pin(y.axis))
        wheels = [
            pressing("rail", wheel, y.rail, self.deck.wheel_force, (wheel, self.deck.plan.wheel_y, y.deck))
            for wheel in self.duty.wheels
        ]
        # Slings at 45° squeeze the frame with as much as they lift.
        squeeze = LIFT * self.mass * GRAVITY / 4
        slings = [
            FrameLoad(self._over(foot), Load(Bolts(self.eye_hole.name, foot), (inwards * squeeze, 0, 0)))
            for beam, inwards in ((x.idle, 1), (x.rear, -1))
            for foot in self._feet(beam)
        ]
        return {
            RUNNING: [*on_pads(running), *tyres, link],
            STOPPING: [*on_pads(running), *tyres, link, *self._braking()],
            DRIVING_ON: [*on_pads(self._resting), *wheels],
            LIFTING: [*on_pads(self._resting, LIFT), *slings],
        }

    def _braking(self) -> Iterator[FrameLoad]:
        """The disc drags the caliper down onto its seat, and is itself lifted, with the roller's drive end."""
        x = self.beams
        y = self.across
        brake = self.roller_set.brake
        on_front = (brake.x - x.drive) / (x.front - x.drive)
        for beam, share in ((x.drive, 1 - on_front), (x.front, on_front)):
            seat = self._patch("brake seat", beam, -sum(brake.foot_edges) / 2)
            down = Load(seat, (0, 0, -share * brake.drag), at=(beam, -brake.pad_radius, y.axis))
            yield FrameLoad((beam, -y.rail, y.frame_middle), down)
        prised = (brake.x - x.drive) / (x.drive - x.idle)
        for beam, share in ((x.drive, 1 + prised), (x.idle, -prised)):
            yield FrameLoad((beam, 0, y.frame_middle), Load(self._patch("pad", beam, 0), (0, 0, share * brake.drag)))

    @property
    def _resting(self) -> dict[float, float]:
        """On the pad of the cross beam at each X, with no car."""
        x = self.beams
        roller = self.roller.shape.weldment.mass * GRAVITY / 2
        cradle = self.cradle.loads.weight / 2
        return {x.idle: roller, x.drive: roller, x.front: cradle, x.rear: cradle}

    def _patch(self, name: str, x: float, y: float) -> Patch:
        return Patch(name, (x, y, self.across.frame_top), Z, (20, 20))

    def _over(self, foot: Vec3) -> Vec3:
        """The end of the cross beam."""
        x, y, _ = foot
        return x, y, self.across.frame_middle

    @derived
    def _model(self) -> DynoFrameModel:
        x = self.beams
        y = self.across
        z = y.frame_middle
        decked = self.deck_mass / (x.drive - x.idle)
        bars = []  # the ends of each, and the mass that it carries on each millimetre
        welded = []
        for beam, (start, end) in product(x, pairwise((-y.foot, -y.rail, 0, y.rail, y.foot))):
            bars.append(((beam, start, z), (beam, end, z), 0.0))
            welded += [start == -y.foot, end == y.foot]
        for rail, stations in ((-y.rail, x), (y.rail, sorted((*x, *self.duty.wheels)))):
            for start, end in pairwise(stations):
                bars.append(((start, rail, z), (end, rail, z), decked if end <= x.drive else 0.0))
                welded += [start in x, end in x]
        links = bars + [(foot, self._over(foot), 0.0) for foot in self._feet(*x)]
        points = sorted({point for *ends, _ in links for point in ends})
        nodes = {point: index for index, point in enumerate(points)}
        section = self.section
        steel = self.material
        elements = [members.beam(nodes[start], nodes[end], section, steel, extra) for start, end, extra in links]
        return DynoFrameModel(nodes, elements, range(len(bars)), welded)

    def _solve(self, held: Mapping[Vec3, Sequence[float]], *cases: str) -> dict[str, tuple[frames.SolvedFrame, int]]:
        """Some points are `held` by springs along X, Y and Z. Each case comes back with its index in the solve."""
        nodes, elements, *_ = self._model
        points = list(nodes)
        modelled = sum(each.mass_per_length * math.dist(points[each.start], points[each.end]) for each in elements)
        middles = [nodes[x, 0, self.across.frame_middle] for x in self.beams]
        rest = max((self.mass - modelled) * GRAVITY - sum(self._resting.values()), 0.0) / len(middles)
        sets = []
        for case in cases:
            loads = [each.nodal(nodes) for each in self._cases[case]]
            loads += [frames.NodalLoad(middle, (0, 0, -_JERK[case] * rest)) for middle in middles]
            sets.append(frames.LoadSet(loads, self_weight=_JERK[case]))
        supports = [frames.NodeSupport(nodes[point], (*springs, 0, 0, 0)) for point, springs in held.items()]
        solved = frames.solve(points, elements, supports, sets)
        return {case: (solved, index) for index, case in enumerate(cases)}

    @derived
    def _solved(self) -> dict[str, tuple[frames.SolvedFrame, int]]:
        upright, sideways = self.feet.stiffness
        feet = dict.fromkeys(self._anchored, (sideways, sideways, upright))
        hooks = {
            self._over(foot): [math.inf if axis in held else 0 for axis in (X, Y, Z)]
            for foot, held in self._hooks.items()
        }
        return self._solve(feet, *_STANDING) | self._solve(hooks, LIFTING)

    def _reactions(self, case: str, points: Iterable[Vec3]) -> list[Vec3]:
        solved, index = self._solved[case]
        rows = solved.reactions[index, [self._model.nodes[point] for point in points]]
        return [(x, y, z) for x, y, z, *_ in rows.tolist()]

    def _sag(self) -> float:
        """Between the wheels the rail bends at a steady moment, so its middle is lower than they are."""
        solved, index = self._solved[DRIVING_ON]
        nodes, elements, *_ = self._model
        points = [(wheel, self.across.rail, self.across.frame_middle) for wheel in self.duty.wheels]
        wheels = [nodes[point] for point in points]
        between = [[each.start, each.end] for each in elements].index(wheels)
        moment = solved.peak(case=index, members=[between]).moment_y
        bending = self.material.elastic_modulus * self.section.inertia_strong
        return solved.sag(case=index, nodes=wheels) + moment * math.dist(*points) ** 2 / (8 * bending)

    @checks
    def member_checks(self) -> Checks:
        section = self.section
        x = self.beams
        boxes = self._model.boxes
        for case, (solved, index) in self._solved.items():
            subject = self.subject(case)
            yield members.stress_check(subject, slug(case), section, self.material, solved.peak_forces[index, boxes])
            if case == LIFTING:
                thrust = solved.peak(case=index, members=boxes).axial
                yield members.buckling_check(subject, section, self.material, thrust, x.rear - x.idle)
        subject = self.subject(DRIVING_ON)
        yield subject.fit("width", "wide enough for the guards' flanges", _LEAST_WIDTH, section.width)
        yield subject.fit("wall", "thick enough to hold the guards' screws", _LEAST_WALL, section.wall)
        span = x.drive - x.idle
        sag = Result.of(self._sag(), _SAG, ("span", span, "mm"))
        yield subject.check("deflection", "sag of a long rail, at most 1/500 of its span", sag, span * _SAG_LIMIT, "mm")

    @checks
    def weld_checks(self) -> Checks:
        subject = self.subject(RUNNING)
        steel = self.material
        section = self.section
        boxes = self._model.boxes
        welded = self._model.welded
        forces = {
            case: members.end_weld_force(section, abs(solved.end_forces[index, boxes].reshape(len(welded), -1)[welded]))
            for case, (solved, index) in self._solved.items()
        }
        worst = max(forces, key=forces.__getitem__)
        ends = subject.feature("end weld")
        yield welding.static_check(ends.under(worst), forces[worst], self.weld, steel, section.wall)
        yield welding.fatigue_check(ends, forces[RUNNING], self.weld)

        width, length, thickness = self.roller_pad.bounds.size
        bearing = self.roller.reaction
        force = (self.roller.axial, bearing.horizontal, -bearing.vertical)
        axis = (0, 0, self.across.axis - self.across.frame_top)
        line = welds.peak_line_force(welds.rectangle(width, length), force, at=axis)
        pad = subject.feature("pad weld")
        yield from welding.fillet_checks(pad, line, self.weld, steel, (section.wall, thickness), repeated=True)

        width, depth, thickness = self.deck_lug.bounds.size
        runs = welds.group([((face, 0), (face, depth)) for face in (-thickness / 2, thickness / 2)])
        line = welds.peak_line_force(runs, (0, self.deck.screw_pull, 0), at=(0, 0, width / 2))
        yield welding.static_check(self.subject(DRIVING_ON).feature("lug weld"), line, self.weld, steel, thickness)
        yield from self.arm.clevis_weld_checks(self.weld)

        brake = self.roller_set.brake
        _, width, thickness = self.brake_seat.bounds.size
        runs = welds.group([((0, edge), (self.seat_lap, edge)) for edge in (-width / 2, width / 2)])
        line = welds.peak_line_force(runs, (0, 0, brake.drag), (brake.drag * brake.lever, 0, 0))  # all on one beam
        yield welding.static_check(self.subject(STOPPING).feature("seat weld"), line, self.weld, steel, thickness)

    @property
    def brake_holes(self) -> Tapped:
        bolt = self.roller_set.brake.model.bolt
        if self.brake_seat.thickness > _DEEPEST_TAP * bolt:
            return Tapped(self.material)
        return self._tapped(self.brake_seat, bolt)

    @checks
    def brake_room_checks(self) -> Checks:
        brake = self.roller_set.brake
        seat = self.subject(STOPPING, advice=brake.advice).feature("brake seat")
        pads = max(self.roller.block.length, self.cradle.block.length) / 2 + PAD_END
        near, _ = brake.foot_edges
        yield seat.fit("room", "lies beside the bearings' pads", pads + _SEAT_GAP, near)

    @checks
    def brake_checks(self) -> Checks:
        brake = self.roller_set.brake
        seat = self.subject(STOPPING, advice=brake.advice).feature("brake seat")
        _, width, thickness = self.brake_seat.bounds.size
        moment = brake.drag * (self.beams.front - self.beams.drive) / 4
        loads = {"flatwise": moment, "torque": brake.drag * brake.lever, "shear": brake.drag}
        yield bar_check(
            seat, "yield", "bending with torsion", self.material, width - brake.model.bolt, thickness, **loads
        )
        yield from brake.screw_checks(self.brake_holes)

    @checks
    def skirt_checks(self) -> Checks:
        """With the feet wound right down, so that the slot at the floor is at its widest."""
        subject = self.subject(FIT, advice="unpin frame.section and foot.model").feature("skirt")
        skirt = self.skirt
        needed = safeguards.safety_distance(WIDEST_SLOT, "slot")
        idle, rear = map(skirt.end_distance, skirt.ends)
        for name, distance in (("side", skirt.side_distance), ("idle end", idle), ("retarder end", rear)):
            title = f"what turns is out of reach through the slot at the {name}"
            yield subject.check(name.replace(" ", "-"), title, needed, round(distance, 6), "mm")
        yield subject.fit("rail", "hangs under the rails", self.across.rail_corner + skirt.sheet, skirt.half_width)

    def _tapped(self, pad: Plate, screw: float, shim: float = 0.0) -> Tapped:
        """The screw must not bind even with its shims taken out."""
        lead = TAP_LEAD * self.standards.thread(screw).pitch
        return Tapped(self.material, pad.thickness, room=pad.thickness - lead - shim)

    def roller_screws(self, name: str = "roller bearing screws") -> Bolting:
        return self.roller.mount.screws(name, self._tapped(self.roller_pad, self.roller.block.bolt))

    def trunnion_screws(self) -> Bolting:
        tapped = self._tapped(self.trunnion_pad, self.cradle.block.bolt, SHIM)
        return self.cradle.mount.screws("trunnion bearing screws", tapped, SHIM)

    @property
    def roller_dowels(self) -> Dowelling | None:
        return self.roller.mount.dowels(self.roller_screws(), abs(self.roller.reaction.horizontal), self.roller.axial)

    @checks
    def block_screw_checks(self) -> list[Check]:
        """The tyres' push tips a pillow block about the end of its base, and their weight holds it down."""
        screws = self.roller_screws("bearing screws")
        push = abs(self.roller.reaction.horizontal)
        return self.roller.mount.screw_checks(self.subject(RUNNING), screws, push, self.roller.axial)

    @checks
    def foot_checks(self) -> Checks:
        subject = self.subject(RUNNING)
        factor = self.safety.stability
        reactions = [each for case in _STANDING for each in self._reactions(case, self._anchored)]
        yield from self.feet.load_checks(RUNNING, reactions, factor)
        # If it is set high, a loose foot takes over the load of the feet on both sides of it.
        beside = [[(x, side * self.across.foot, 0.0) for x in (self.beams.drive, self.beams.rear)] for side in SIDES]
        taken = (self._reactions(case, pair) for case, pair in product(_STANDING, beside))
        yield self.feet.loose_check(RUNNING, max(sum(max(up, 0.0) for _, _, up in pair) for pair in taken))
        y = self.across
        anchor = self.feet.anchor
        push = self.duty.grip
        weight = self.mass * GRAVITY + self.duty.running_load
        held = stability.sliding_resistance(weight, _FLOOR_FRICTION, 4, anchor.shear_rating)
        title = "sliding, on the four anchors beside the roller"
        yield subject.check("sliding", title, push, held, "kN", required=factor)
        holding = anchor.tension_rating / self.feet.anchor_lever
        righting = stability.tipping_resistance([(weight, y.foot)], [2 * y.foot] * 3, holding)
        righting = righting.noting(("H", push, "N"), ("h", y.crown, "mm"))
        title = "tipping under the push of the tyres"
        yield subject.check("tipping", title, push * y.crown, righting, "N·m", required=factor)

    @checks
    def calibration_checks(self) -> Checks:
        """The arm's long end passes the rear foot block and its eye, and its weights hang beside that foot."""
        arm = self.arm
        foot = self.feet.model
        subject = self.subject(FIT, id=arm.id, advice="unpin torque-arm.calibration_arm and frame.section")
        past_beam = arm.x - self.beams.rear
        standing = max(self.section.width / 2 + LIP, self.eye.outer_diameter / 2)
        title = "long end clears the foot block and the lifting eye"
        yield subject.fit("swing-room", title, standing + _ARM_GAP, past_beam - arm.outer_face)
        beside = past_beam - max(standing, foot.base_diameter / 2)
        beyond = arm.calibration_arm - self.across.foot - foot.lug_offset - foot.lug_hole
        room = math.hypot(max(beside, 0.0), max(beyond, 0.0))
        yield subject.fit("weights-room", "calibration weights hang clear of the frame", _WEIGHTS_ROOM, room)

    @checks
    def eye_checks(self) -> Checks:
        """Four slings on a stiff frame may hang on two, so one eye takes all of the heavier end."""
        subject = self.subject(LIFTING, id="eye-bolt", advice="ease the duty, so that the machine is lighter")
        ends = (self._reactions(LIFTING, map(self._over, self._feet(x))) for x in (self.beams.idle, self.beams.rear))
        lift = max(sum(up for _, _, up in end) for end in ends) / LIFT
        pull = Result.of(lift * 2**0.5, RATING, ("mass", self.mass, "kg"))
        yield subject.check("load", "working load at 45°", pull, self.eye.rating_45, "kN")

    def _load_cases(self) -> Iterator[LoadCase]:
        """For FEA, which takes the feet as rigid. Springs share the load more evenly."""
        standing = tuple(ball(Bolts(self.feet.hole.name, foot)) for foot in self._anchored)
        hanging = tuple(Restraint(Bolts(self.eye_hole.name, foot), held) for foot, held in self._hooks.items())
        screws = self.deck.plan.screws
        lugs = [self._patch("rail", x, side * self.across.rail) for x, side in product(screws, SIDES)]
        for case, jerk in _JERK.items():
            decks = (Load(lug, (0, 0, -jerk * self.deck.shape.mass * GRAVITY / len(screws))) for lug in lugs)
            loads = (*(each.load for each in self._cases[case]), *decks)
            hand = HandCheck(f"yield.{slug(case)}")
            yield LoadCase(case, hanging if case == LIFTING else standing, loads, (hand,), (0, 0, -jerk))

    def place(self, layout: Layout) -> Placed:
        part = made(self.id, "Frame", "structure", self.shape, PAINTED.also(", but not the pads or the threads"))
        return layout.place(part, IN_PLACE, *self._load_cases())

    def place_feet_and_eyes(self, layout: Layout, frame: Placed) -> None:
        for foot in self._feet(*self.beams):
            x, y, _ = foot
            outwards = (0, math.copysign(1, y), 0)
            self.feet.place(layout, Placement(foot, outwards), frame, anchored=foot in self._anchored)
            if foot in self._hooks:
                over = Placement((x, y, self.across.frame_top + LIP))
                eye = layout.place(mounts.eye_bolt("eye-bolt", self.eye, self.standards), over)
                layout.on(eye).drill(frame, self.eye_hole)
