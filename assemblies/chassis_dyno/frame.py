"""The frame under its three load cases, with the feet that it stands on and the eyes that it is lifted by.

`frame_shape` has its steelwork. Each case is stated once, for both the beam model here and FEA.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np

from ...checks import GRAVITY, Case, Check, Result
from ...checks.elements import welds
from ...checks.structures import frames, stability
from ...components.ramp.ramp import DRIVING_ON
from ...components.retarder.cradle import SHIM
from ...components.retarder.torque_arm import LINK_PIN
from ...components.roller.roller import RUNNING
from ...parts import IN_PLACE, PAINTED, Layout, Placed, Placement, Vec3, X, Y, Z, made
from ...parts.bought import mounts
from ...parts.families import Plate
from ...parts.geometry import Hole
from ...parts.joints import Bolting, Tapped, welding
from ...parts.loading import Bolts, Bore, HandCheck, Load, LoadCase, Patch, Restraint, ball
from ...parts.space import cross, minus
from ...parts.strength import members
from ...parts.strength.shafting import RATING
from ...sizing import Input, Walks, also, checks, derived, stock, walk
from .frame_shape import SIDES, SUNDRIES, DynoFrameShape
from .stations import LIP

LIFTING = Case("lifting")
LIFT = 1.5  # on the weight, for the jerk of a hoist
_JERK = {RUNNING: 1.0, DRIVING_ON: 1.0, LIFTING: LIFT}
_HOOKS = ((X, Y, Z), (Z,), (Y, Z), (Z,))  # how each eye is held: just enough to steady the hanging frame
_FLOOR_FRICTION = 0.3  # steel on concrete (assumed)
_SAG_LIMIT = 1 / 500


class FrameLoad(NamedTuple):
    node: Vec3  # where the beam model takes it
    load: Load
    at: Vec3 | None = None  # the middle of the load's feature, if that is off the force's line through the node

    def nodal(self, nodes: dict[Vec3, int]) -> frames.NodalLoad:
        lever = minus(self.load.at or self.at or self.node, self.node)
        return frames.NodalLoad(nodes[self.node], self.load.force, cross(lever, self.load.force))


class FrameResponse(NamedTuple):
    in_members: dict[str, members.Forces]  # by case
    at_welds: dict[str, members.Forces]
    on_feet: list[list[float]]  # in both cases in which it stands
    on_eyes: list[float]
    sag: float  # of the rail that is driven over
    thrust: float  # the most in any member, when lifted


class DynoFrame(DynoFrameShape):
    eye_hole: Input[Hole]

    eye = stock.item("lifting eyes", "eye_bolts", key="eye-bolt.model")

    def walks(self) -> Walks:
        deck = self.deck
        helped = (self.roller.whirl_checks, self.cradle.resonance_checks, self.weld_checks)
        return (
            also(self.arm.plate, helps=[self.weld_checks]),
            walk(
                self.section, self.member_checks, helps=(*helped, deck.screw_checks, deck.base_checks, deck.weld_checks)
            ),
            walk(self.weld, self.weld_checks),
            walk(self.feet.model, self.foot_checks, helps=[self.roller.whirl_checks]),
            walk(self.eye, self.eye_checks),
        )

    @derived
    def mass(self) -> float:
        """Of all that stands on the feet."""
        carried = self.roller.shape.weldment.mass + self.cradle.loads.weight / GRAVITY + 2 * self.deck.shape.mass
        blocks = 2 * (self.roller.block.mass + self.cradle.block.mass)
        return (
            self.shape.mass
            + carried
            + blocks
            + self.cradle.shaft.coupling.model.mass
            + 8 * self.feet.model.mass
            + SUNDRIES
        )

    def _feet(self, *beams: float) -> list[Vec3]:
        foot = self.across.foot
        return [(x, side * foot, 0.0) for x, side in product(beams, SIDES)]

    @property
    def _anchored(self) -> list[Vec3]:
        """The front trunnion's feet are so near the next that a loaded rail can lift them, so they are left loose."""
        return self._feet(self.beams.idle, self.beams.drive, self.beams.rear)

    @property
    def _under_eyes(self) -> list[Vec3]:
        return self._feet(self.beams.idle, self.beams.rear)

    @derived
    def _cases(self) -> dict[str, list[FrameLoad]]:
        """Without the weight of the frame and its decks, which each model spreads in its own way."""
        x = self.beams
        y = self.across
        z = y.frame_middle
        bearing = self.roller.reaction
        cradle = self.cradle.loads

        def pressing(name: str, along: float, across: float, force: Vec3, at: Vec3 | None = None) -> FrameLoad:
            return FrameLoad((along, across, z), Load(self._patch(name, along, across), force, at=at))

        def on_pads(*weights: float) -> list[FrameLoad]:
            return [pressing("pad", beam, 0, (0, 0, -weight)) for beam, weight in zip(x, weights, strict=True)]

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
            FrameLoad(self._over(foot), Load(Bolts(self.eye_hole.name, foot), (side * squeeze, 0, 0)))
            for foot, side in zip(self._under_eyes, (1, 1, -1, -1), strict=True)
        ]
        return {
            RUNNING: [*on_pads(bearing.vertical, bearing.vertical, cradle.front, cradle.rear), *tyres, link],
            DRIVING_ON: [*on_pads(*self._resting), *wheels],
            LIFTING: [*on_pads(*(LIFT * weight for weight in self._resting)), *slings],
        }

    @property
    def _resting(self) -> tuple[float, ...]:
        """On the pad of each cross beam, with no car."""
        roller = self.roller.shape.weldment.mass * GRAVITY / 2
        cradle = self.cradle.loads.weight / 2
        return roller, roller, cradle, cradle

    def _patch(self, name: str, x: float, y: float) -> Patch:
        return Patch(name, (x, y, self.across.frame_top), Z, (20, 20))

    def _over(self, foot: Vec3) -> Vec3:
        """The end of the cross beam."""
        x, y, _ = foot
        return x, y, self.across.frame_middle

    def _bars(self) -> Iterator[tuple[Vec3, Vec3, float]]:
        """The ends of each length of box section, and the mass that it carries on each millimetre."""
        x = self.beams
        y = self.across
        z = y.frame_middle
        for beam, (start, end) in product(x, pairwise((-y.foot, -y.rail, 0, y.rail, y.foot))):
            yield (beam, start, z), (beam, end, z), 0.0
        decked = self.deck_mass / (x.drive - x.idle)
        for rail, stations in ((-y.rail, x), (y.rail, sorted((*x, *self.duty.wheels)))):
            for start, end in pairwise(stations):
                yield (start, rail, z), (end, rail, z), decked if end <= x.drive else 0.0

    @derived
    def response(self) -> FrameResponse:
        """Of a beam model, whose feet are springs."""
        x = self.beams
        y = self.across
        section = self.section
        steel = self.material
        bars = list(self._bars())
        links = [*bars, *((foot, self._over(foot), 0.0) for foot in self._feet(*x))]
        points = sorted({point for start, end, _ in links for point in (start, end)})
        nodes = {point: index for index, point in enumerate(points)}
        elements = [members.beam(nodes[start], nodes[end], section, steel, extra) for start, end, extra in links]
        modelled = sum(each.mass_per_length * math.dist(points[each.start], points[each.end]) for each in elements)
        rest = max((self.mass - modelled) * GRAVITY - sum(self._resting), 0.0) / len(x)

        def solve(supports: Sequence[frames.NodeSupport], *cases: str) -> frames.SolvedFrame:
            sets = []
            for case in cases:
                others = [frames.NodalLoad(nodes[beam, 0, y.frame_middle], (0, 0, -_JERK[case] * rest)) for beam in x]
                loads = [each.nodal(nodes) for each in self._cases[case]]
                sets.append(frames.LoadSet(loads + others, self_weight=_JERK[case]))
            return frames.solve(points, elements, supports, sets)

        upright, sideways = self.feet.stiffness
        feet = [nodes[foot] for foot in self._anchored]
        springs = [frames.NodeSupport(foot, (sideways, sideways, upright, 0, 0, 0)) for foot in feet]
        standing = solve(springs, RUNNING, DRIVING_ON)
        eyes = [nodes[self._over(foot)] for foot in self._under_eyes]
        hooks = [
            frames.NodeSupport(eye, (*(math.inf if axis in held else 0 for axis in (X, Y, Z)), 0, 0, 0))
            for eye, held in zip(eyes, _HOOKS, strict=True)
        ]
        lifted = solve(hooks, LIFTING)

        # A cross beam is welded at its foot blocks, and a rail wherever it meets a cross beam.
        welded = [
            abs(across) == y.foot if start[0] == end[0] else along in x
            for start, end, _ in bars
            for along, across, _ in (start, end)
        ]
        boxes = range(len(bars))
        peaks = np.concatenate([standing.peak_forces, lifted.peak_forces])[:, boxes]
        ends = np.concatenate([standing.end_forces, lifted.end_forces])[:, boxes].reshape(len(_JERK), len(welded), -1)
        # Between the wheels the rail bends at a steady moment, so its middle is lower than they are.
        left, right = ((wheel, y.rail, y.frame_middle) for wheel in self.duty.wheels)
        between = [index for index, (start, _, _) in enumerate(bars) if start == left]
        driving_on = list(_JERK).index(DRIVING_ON)
        moment = standing.peak(case=driving_on, members=between).moment_y
        bowed = moment * math.dist(left, right) ** 2 / (8 * steel.elastic_modulus * section.inertia_strong)
        return FrameResponse(
            in_members=dict(zip(_JERK, peaks, strict=True)),
            at_welds=dict(zip(_JERK, np.abs(ends[:, welded]), strict=True)),
            on_feet=standing.reactions[:, feet, :3].reshape(-1, 3).tolist(),
            on_eyes=[up for _, _, up, *_ in lifted.reactions[0, eyes].tolist()],
            sag=standing.sag(case=driving_on, nodes=[nodes[left], nodes[right]]) + bowed,
            thrust=lifted.peak(case=0, members=boxes).axial,
        )

    @checks
    def member_checks(self) -> Iterator[Check]:
        section = self.section
        x = self.beams
        for case, forces in self.response.in_members.items():
            yield members.stress_check(self.subject(case), case.replace(" ", "-"), section, self.material, forces)
        subject = self.subject(DRIVING_ON)
        yield subject.fit("width", "wide enough for the guards' flanges", 50, section.width)
        yield subject.fit("wall", "thick enough to hold the guards' screws", 3, section.wall)
        span = x.drive - x.idle
        sag = Result.of(self.response.sag, frames.FRAME, ("span", span, "mm"))
        yield subject.check("deflection", "sag of a long rail, at most 1/500 of its span", sag, span * _SAG_LIMIT, "mm")
        yield members.buckling_check(
            self.subject(LIFTING), section, self.material, self.response.thrust, x.rear - x.idle
        )

    @checks
    def weld_checks(self) -> Iterator[Check]:
        subject = self.subject(RUNNING)
        steel = self.material
        section = self.section
        forces = {case: members.end_weld_force(section, rows) for case, rows in self.response.at_welds.items()}
        worst = max(forces, key=forces.__getitem__)
        ends = subject.feature("end weld")
        yield welding.static_check(ends.under(worst), forces[worst], self.weld, steel, section.wall)
        yield welding.repeated_check(ends, forces[RUNNING], self.weld, steel, section.wall)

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

    def _tapped(self, pad: Plate) -> Tapped:
        return Tapped(self.material, pad.thickness, room=pad.thickness - 1)

    def roller_screws(self, name: str = "roller bearing screws") -> Bolting:
        return self.roller.mount.screws(name, self._tapped(self.roller_pad))

    def trunnion_screws(self) -> Bolting:
        return self.cradle.mount.screws("trunnion bearing screws", self._tapped(self.trunnion_pad), SHIM)

    @checks
    def block_screw_checks(self) -> list[Check]:
        """The tyres' push tips a pillow block about the end of its base, and their weight holds it down."""
        screws = self.roller_screws("bearing screws")
        push = abs(self.roller.reaction.horizontal)
        return self.roller.mount.screw_checks(self.subject(RUNNING), screws, push, self.roller.axial)

    @checks
    def foot_checks(self) -> Iterator[Check]:
        subject = self.subject(RUNNING)
        factor = self.safety.stability
        yield from self.feet.load_checks(RUNNING, self.response.on_feet, factor)
        y = self.across
        anchor = self.feet.anchor
        push = self.duty.grip
        weight = self.mass * GRAVITY + self.duty.axle_load
        held = stability.sliding_resistance(weight, _FLOOR_FRICTION, 4, anchor.shear_rating)
        title = "sliding, on the four anchors beside the roller"
        yield subject.check("sliding", title, push, held, "kN", required=factor)
        holding = anchor.tension_rating / self.feet.anchor_lever
        righting = stability.tipping_resistance([(weight, y.foot)], [2 * y.foot] * 3, holding)
        righting = righting.noting(("H", push, "N"), ("h", y.crown, "mm"))
        title = "tipping under the push of the tyres"
        yield subject.check("tipping", title, push * y.crown, righting, "N·m", required=factor)

    @checks
    def eye_checks(self) -> Iterator[Check]:
        """Four slings on a stiff frame may hang on two, so one eye takes all of the heavier end."""
        subject = self.subject(LIFTING, id="eye-bolt", advice="ease the duty, so that the machine is lighter")
        idle_near, idle_far, rear_near, rear_far = self.response.on_eyes
        lift = max(idle_near + idle_far, rear_near + rear_far) / LIFT
        pull = Result.of(lift * 2**0.5, RATING, ("mass", self.mass, "kg"))
        yield subject.check("load", "working load at 45°", pull, self.eye.rating_45, "kN")

    def _load_cases(self) -> Iterator[LoadCase]:
        """For FEA, which takes the feet as rigid. Springs share the load more evenly."""
        standing = tuple(ball(Bolts(self.feet.hole.name, foot)) for foot in self._anchored)
        eyes = (Bolts(self.eye_hole.name, foot) for foot in self._under_eyes)
        hanging = tuple(map(Restraint, eyes, _HOOKS))
        screws = self.deck.plan.screws
        lugs = [self._patch("rail", x, side * self.across.rail) for x, side in product(screws, SIDES)]
        for case, jerk in _JERK.items():
            decks = (Load(lug, (0, 0, -jerk * self.deck.shape.mass * GRAVITY / len(screws))) for lug in lugs)
            loads = (*(each.load for each in self._cases[case]), *decks)
            hand = HandCheck(f"yield.{case.replace(' ', '-')}")
            yield LoadCase(case, hanging if case == LIFTING else standing, loads, (hand,), (0, 0, -jerk))

    def place(self, layout: Layout) -> Placed:
        part = made(self.id, "Frame", "structure", self.shape, PAINTED.also(", but not the pads or the threads"))
        return layout.place(part, IN_PLACE, *self._load_cases())

    def place_feet_and_eyes(self, layout: Layout, frame: Placed) -> None:
        for foot in self._feet(*self.beams):
            x, y, _ = foot
            outwards = (0, math.copysign(1, y), 0)
            self.feet.place(layout, Placement(foot, outwards), frame, anchored=foot in self._anchored)
            if foot in self._under_eyes:
                over = Placement((x, y, self.across.frame_top + LIP))
                eye = layout.place(mounts.eye_bolt("eye-bolt", self.eye, self.standards), over)
                layout.on(eye).drill(frame, self.eye_hole)
