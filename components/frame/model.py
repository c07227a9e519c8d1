"""A frame as beams on their centre lines, with rigid joints and pinned feet, and what its loads do to it."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ...catalog import Section
from ...checks.constants import GRAVITY
from ...checks.structures import frames
from ...checks.structures.frames import Array, LoadSet, NodalLoad
from ...parts import loading
from ...parts.space import Vec3, X, Y, Z, along, cross, rounded, scaled
from ...parts.strength.members import beam
from .geometry import CORNERS, Frame

OUT_OF_PLUMB = 0.02  # of the load on every level, added to the horizontal force (assumed)
BOWING = 0.85  # of a storey's sway stiffness is left once thrust bows its legs
_BARE_CONTACT = 20.0  # radius of gyration of the patch where a load stands on a bearer
# Feet that are free to spread: one is pinned, and a second stops the frame from turning.
_SLIDING = tuple((x, y, math.inf, 0.0, 0.0, 0.0) for x, y in ((math.inf, math.inf), (0, 0), (0, math.inf), (0, 0)))
_HEADINGS = tuple((math.cos(turn * math.pi / 4), math.sin(turn * math.pi / 4), 0.0) for turn in range(4))


@dataclass(frozen=True)
class Response:
    """Forces are magnitudes: those from the weights, plus those from the push along each heading, either way."""

    forces: dict[str, Array]  # by role: [heading, member, 6]
    sag: float
    sway: float
    critical: float  # the multiple of the weights at which a storey buckles sideways
    thrust: float  # on the worst foot
    uplift: float  # likewise, held down only by the frame and its top load, over the factor of safety
    shear: float
    point_loads: Array  # [point, 6] on the top level


class FrameModel:
    """`load` is the weight on each level; the top one has its centre `load_height` above the frame."""

    def __init__(self, frame: Frame, load: float, load_height: float) -> None:
        self.frame, self.load = frame, load
        self.centre = frame.height + load_height
        self._nodes: dict[Vec3, int] = {}
        self.members: list[frames.Element] = []
        self.roles: dict[str, list[int]] = defaultdict(list)
        x, y = frame.leg
        for i, j in CORNERS:
            self._run("leg", frame.section, [(i * x, j * y, z) for z in (0.0, *frame.rings)])
        for z in frame.rings:
            loaded = z in frame.loaded_rings
            stations = [-x, *(frame.bearers if loaded else frame.ballast_bearers), x]
            for j in (-1, 1):
                self._run("rail", frame.section, [(at, j * y, z) for at in stations])
            for at in stations:
                stops = {self._seat(point, z)[1] for point in frame.points if loaded and frame.carrier(point[0]) == at}
                if not loaded and at in frame.ballast_bearers:
                    stops = {-y / 2, y / 2}
                self._run("rail", frame.section, [(at, each, z) for each in sorted({-y, *stops, y})])
        if frame.brace:
            for _, *ends in frame.openings():
                self._run("brace", frame.brace, ends)
        self._ballast = [self._node((at, j * y / 2, frame.rings[0])) for at in frame.ballast_bearers for j in (-1, 1)]
        self.feet = [self._node((i * x, j * y, 0.0)) for i, j in CORNERS]
        self.restraints = [frames.NodeSupport(foot, frames.PINNED) for foot in self.feet]
        self.nodes = list(self._nodes)

    def _node(self, point: Vec3) -> int:
        return self._nodes.setdefault(rounded(point), len(self._nodes))

    def _run(self, role: str, section: Section, stops: list[Vec3]) -> None:
        """A long stretch gets a node in the middle, to show its sag and to carry its mass."""
        first = len(self.members)
        for start, end in pairwise(stops):
            middle = [scaled(along(start, end, 1), 0.5)] if math.dist(start, end) > 5 * section.width else []
            for a, b in pairwise([start, *middle, end]):
                self.roles[role].append(len(self.members))
                self.members.append(beam(self._node(a), self._node(b), section, self.frame.material))
        self.roles[f"{role} end"] += [first, len(self.members) - 1]

    def _seat(self, point: tuple[float, float], z: float) -> Vec3:
        """The node under a point. One that is all but over a side rail takes that joint's node."""
        y, edge = point[1], self.frame.leg[1]
        return self.frame.carrier(point[0]), math.copysign(edge, y) if abs(y) > edge - 5 else round(y), z

    def _shares(self, force: Vec3, moment: Array) -> Array:
        """[point, 6]: a force through the middle of the points and a moment, shared as in a group of bolts."""
        points = np.array([(*point, 0.0) for point in self.frame.points])
        arms, pads = points - points.mean(axis=0), self.frame.pads
        patch = min((min(pad.length, pad.width) ** 2 / 12 for pad in pads), default=_BARE_CONTACT**2)
        turn = np.linalg.solve(((arms**2).sum() + len(arms) * patch) * np.eye(3) - arms.T @ arms, moment)
        return np.hstack([np.array(force) / len(arms) + np.cross(turn, arms), np.tile(patch * turn, (len(arms), 1))])

    def _surface(self, z: float) -> float:
        return self.frame.height if z == self.frame.rings[-1] else z + self.frame.side / 2

    def _lever(self, z: float, force: Vec3) -> Array:
        """The moment, at a level's surface, of a force on its load."""
        height = self.centre - self.frame.height if z == self.frame.rings[-1] else 0.0
        return np.array((-height * force[1], height * force[0], 0.0))

    def _onto_nodes(self, z: float, shares: Array) -> list[NodalLoad]:
        seats = [self._seat(point, z) for point in self.frame.points]
        arms = np.array([(*point, self._surface(z)) for point in self.frame.points]) - seats
        moments = shares[:, 3:] + np.cross(arms, shares[:, :3])
        rows = zip(seats, shares[:, :3].tolist(), moments.tolist(), strict=True)
        return [NodalLoad(self._node(seat), tuple(force), tuple(moment)) for seat, force, moment in rows]

    def on_load(self, z: float, force: Vec3) -> list[NodalLoad]:
        """What a force at the centre of one level's load puts on the nodes."""
        return self._onto_nodes(z, self._shares(force, self._lever(z, force)))

    def push(self, horizontal_force: float) -> float:
        return horizontal_force + OUT_OF_PLUMB * self.load * self.frame.levels

    def _pushed(self, heading: Vec3, horizontal_force: float, couple: float) -> Array:
        """The share of each point of the top level."""
        push = scaled(heading, self.push(horizontal_force))
        return self._shares(push, self._lever(self.frame.rings[-1], push) + couple * np.array(cross(Z, heading)))

    def load_cases(self, horizontal_force: float, couple: float) -> list[loading.LoadCase]:
        """For finite-element analysis: every weight, with the push along a side, a diagonal and the other side."""
        frame, size = self.frame, (_BARE_CONTACT, _BARE_CONTACT)
        (x, y), down = frame.leg, scaled(Z, -1)
        feet = tuple(loading.ball(loading.Patch("foot", (i * x, j * y, 0), down, size)) for i, j in CORNERS)

        def loads(z: float, shares: Array) -> Iterator[loading.Load]:
            for point, row in zip(frame.points, shares.tolist(), strict=True):
                on = loading.Patch("load", (*self._seat(point, z)[:2], z + frame.side / 2), Z, size)
                yield loading.Load(on, tuple(row[:3]), tuple(row[3:]), (*point, self._surface(z)))

        weights = [
            each for z in frame.loaded_rings for each in loads(z, self._shares(scaled(Z, -self.load), np.zeros(3)))
        ]
        for node, force, _ in self._on_ballast(down):
            weights.append(
                loading.Load(loading.Patch("ballast", along(self.nodes[node], Z, frame.side / 2), Z, size), force)
            )
        return [
            loading.LoadCase(
                f"pushed {way}",
                feet,
                (*weights, *loads(frame.rings[-1], self._pushed(heading, horizontal_force, couple))),
                (loading.HandCheck("yield.*"),),
                down,
            )
            for way, heading in zip(("along X", "aslant", "along Y"), _HEADINGS, strict=False)
        ]

    def _on_ballast(self, direction: Vec3) -> list[NodalLoad]:
        return [NodalLoad(node, scaled(direction, GRAVITY * self.frame.ballast_mass / 4)) for node in self._ballast]

    def respond(self, horizontal_force: float, safety: float, *, anchored: bool, couple: float = 0.0) -> Response:
        """The push is enlarged for the lean that it causes, as it would be under `safety` times the weights.

        Friction cannot stop loose feet from spreading, so the weights then take the worse of held and sliding feet.
        """
        levels, top, down = self.frame.loaded_rings, self.frame.rings[-1], scaled(Z, -self.load)
        pushed = [self._pushed(heading, horizontal_force, couple) for heading in _HEADINGS]

        def weights(direction: Vec3) -> LoadSet:
            nodal = [each for z in levels for each in self.on_load(z, scaled(direction, self.load))]
            own = (scaled(direction, GRAVITY * member.mass_per_length) for member in self.members)
            return LoadSet(
                [*nodal, *self._on_ballast(direction)], [frames.MemberLoad(*each) for each in enumerate(own)]
            )

        least = LoadSet([*self.on_load(top, down), *self._on_ballast(scaled(Z, -1))], self_weight=1)
        cases = [weights(scaled(Z, -1)), weights(X), weights(Y), least]
        cases += [LoadSet(self._onto_nodes(top, each)) for each in pushed]
        solved = frames.solve(self.nodes, self.members, self.restraints, cases)
        critical = BOWING / self._steepest_lean(solved.displacements[1:3])
        growth = 1 / max(1 - safety / critical, 0.5)  # beyond 2, the check of buckling has failed
        standing, sag = solved.peak_forces[[0, 3]].max(axis=0), -solved.displacements[[0, 3], :, 2].min()
        if not anchored:
            loose = [frames.NodeSupport(*each) for each in zip(self.feet, _SLIDING, strict=True)]
            spread = frames.solve(self.nodes, self.members, loose, [cases[0], cases[3]])
            standing = np.maximum(standing, spread.peak_forces.max(axis=0))
            sag = max(sag, -spread.displacements[..., 2].min())
        forces = standing + growth * solved.peak_forces[4:]
        reactions = solved.reactions[:, self.feet]
        rocking, level = growth * np.abs(reactions[4:, :, 2]), np.hypot(reactions[..., 0], reactions[..., 1])
        shares = np.abs([self._shares(down, self._lever(top, down)), *pushed])
        return Response(
            {role: forces[:, members] for role, members in self.roles.items()},
            float(sag),
            growth * float(np.linalg.norm(solved.displacements[4:, :, :2], axis=2).max()),
            critical,
            float((reactions[0, :, 2] + rocking).max()),
            max(float((rocking - reactions[3, :, 2] / safety).max()), 0.0),
            float((level[0] + growth * level[4:]).max()),
            shares[0] + np.max(shares[1:], axis=0),
        )

    def _steepest_lean(self, moves: Array) -> float:
        """Of any leg in any storey, with the weights turned to act sideways."""
        (x, y), heights = self.frame.leg, [0.0, *self.frame.rings]
        legs = [[self._node((i * x, j * y, z)) for z in heights] for i, j in CORNERS]
        drifts = np.linalg.norm(np.diff(moves[:, legs, :2], axis=2), axis=3)
        return float((drifts / np.diff(heights)).max())

    def first_frequency(self) -> float:
        """Each level's load is a mass over each of its points, at the height of its centre."""
        count, masses = (
            len(self.frame.points),
            [frames.Mass.at(at, self.frame.ballast_mass / 4) for at in self._ballast],
        )
        for z in self.frame.loaded_rings:
            rocking = [self._shares((0, 0, 0), self._lever(z, axis)) for axis in (X, Y, Z)]
            for own in np.eye(count):
                direct = [np.outer(own, (*axis, 0, 0, 0)) for axis in (X, Y, Z)]
                paths = [self._onto_nodes(z, a + b) for a, b in zip(direct, rocking, strict=True)]
                masses.append(frames.Mass(self.load / GRAVITY / count, paths))
        return float(frames.natural_frequencies(self.nodes, self.members, self.restraints, masses)[0])
