"""The centre lines of a weldment of box sections, or of a spring, joined as beams."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ...catalog import Material, Section
from ...checks import RoundSection
from ...parts import Vec3, X
from ...parts.families import Bar, Member, Shape, Spring, Weldment
from ...parts.geometry.triangles import axes_of
from ...parts.grouping import group_by
from ..errors import ModelError
from ..loaded import Array, within

_SLENDER = 8.0  # a frame's longest bar is at least so many times its depth
_SNAP = 0.3  # of a bar's width: points on it that are closer are one node
_NEAR_ENOUGH = 0.75  # of a bar's depth: a support that is farther from its centre line stands on a link
_PER_COIL = 24
_CONTACT = 0.05  # members that are no farther apart touch


class BeamElement(NamedTuple):
    start: int
    end: int
    section: Section
    material: Material
    up: Vec3  # its depth lies as near to this as it can
    member: str  # empty for a link, which stands for the inside of a joint and is not judged
    coil: float = 0.0  # the mean diameter of the spring whose wire it is


@dataclass
class Skeleton:
    nodes: list[Array] = field(default_factory=list)
    beams: list[BeamElement] = field(default_factory=list)
    masses: list[tuple[int, float]] = field(default_factory=list)  # of plates, which add no stiffness

    def node(self, point: Vec3 | Array) -> int:
        self.nodes.append(np.array(point, float))
        return len(self.nodes) - 1

    def knot(self, node: int) -> None:
        """Adds an idle stub. CalculiX can hold a turn in more than one step only where beams meet at an angle."""
        beam = next(beam for beam in self.beams if node in (beam.start, beam.end))
        run = self.nodes[beam.end] - self.nodes[beam.start]
        across = np.cross(beam.up, run)
        tip = self.node(self.nodes[node] + across / np.linalg.norm(across) * beam.section.width / 4)
        self.beams.append(beam._replace(start=node, end=tip, member="", coil=0.0))


class AttachedSkeleton(NamedTuple):
    skeleton: Skeleton
    supports: list[int]  # a node for each point that was asked for
    loaded: list[int]


def is_skeletal(shape: Shape) -> bool:
    if not isinstance(shape, Weldment):
        return isinstance(shape, Spring)
    bars = [member.shape for member in shape.members if isinstance(member.shape, Bar)]
    long = [bar for bar in bars if bar.length >= _SLENDER * bar.section.depth]
    boxes = all(bar.section.shape == "box" for bar in bars)
    return boxes and len(bars) > 2 and bool(long) and sum(bar.mass for bar in bars) > shape.mass / 3


def skeleton_of(shape: Shape, supports: Sequence[Vec3], loaded: Sequence[Vec3]) -> AttachedSkeleton:
    if isinstance(shape, Spring):
        return _helix(shape, supports, loaded)
    if isinstance(shape, Weldment):
        return _Framing(shape).build(supports, loaded)
    raise TypeError(f"there is no beam model of a {type(shape).__name__}")


def _helix(spring: Spring, supports: Sequence[Vec3], loaded: Sequence[Vec3]) -> AttachedSkeleton:
    """The active coils, with a link from each end to the axis for the ground coil."""
    skeleton = Skeleton()
    size = spring.wire
    wire = RoundSection(size)
    section = Section(
        name=f"Ø{size:g} wire",
        shape="round",
        depth=size,
        width=size,
        wall=wire.area / size / 2,  # that of a box with the same area to carry shear
        flange=size,
        area=wire.area,
        inertia_strong=wire.second_moment,
        inertia_weak=wire.second_moment,
        modulus_strong=wire.section_modulus,
        modulus_weak=wire.section_modulus,
        torsion_constant=wire.polar_moment,
        torsion_modulus=wire.polar_modulus,
        source="",
        typical=False,
    )
    shares = np.linspace(0, 1, math.ceil(_PER_COIL * spring.active_coils) + 1)
    turned = math.tau * spring.active_coils * shares
    radius = spring.mean_diameter / 2
    coil = np.column_stack(
        [size + (spring.length - 2 * size) * shares, radius * np.cos(turned), radius * np.sin(turned)]
    )
    chain = [skeleton.node(point) for point in (coil[0] * X, *coil, coil[-1] * X)]
    for start, end in itertools.pairwise(chain):
        is_link = start == chain[0] or end == chain[-1]
        member, coil_diameter = ("", 0.0) if is_link else ("coils", spring.mean_diameter)
        skeleton.beams.append(BeamElement(start, end, section, spring.material, X, member, coil_diameter))

    def nearer_ends(points: Sequence[Vec3]) -> list[int]:
        return [chain[-1] if x > spring.length / 2 else chain[0] for x, _, _ in points]

    return AttachedSkeleton(skeleton, nearer_ends(supports), nearer_ends(loaded))


def _touch(first: Member, second: Member) -> bool:
    """By the test of separating axes, on the corners of both."""
    own = axes_of(first.placement)
    other = axes_of(second.placement)
    lines = np.vstack([own, other, np.cross(own[:, None], other).reshape(-1, 3)])
    lengths = np.linalg.norm(lines, axis=1)
    a, b = (np.array(each.extremes()) @ (lines[lengths > 1e-6].T / lengths[lengths > 1e-6]) for each in (first, second))
    return bool(np.maximum(a.min(axis=0) - b.max(axis=0), b.min(axis=0) - a.max(axis=0)).max() < _CONTACT)


class _Groups:
    """Things that are joined, directly or through others."""

    def __init__(self) -> None:
        self._parent: dict[int, int] = {}

    def root(self, item: int) -> int:
        while item in self._parent:
            item = self._parent[item]
        return item

    def join(self, first: int, second: int) -> bool:
        """Whether they were apart."""
        first = self.root(first)
        second = self.root(second)
        if first != second:
            self._parent[second] = first
        return first != second


class _Framing:
    """A stop is a place along a bar, by its index in `_stops`. Stops that all but coincide become one node."""

    def __init__(self, weldment: Weldment) -> None:
        self._members = [each for each in weldment.members if isinstance(each.shape, Bar)]
        self._bars = [each.shape for each in self._members if isinstance(each.shape, Bar)]
        self._plates = [each for each in weldment.members if not isinstance(each.shape, Bar)]
        self._stops = [(index, x) for index, bar in enumerate(self._bars) for x in (0.0, bar.length)]

    def _stop(self, bar: int, x: float) -> int:
        self._stops.append((bar, x))
        return len(self._stops) - 1

    def _point(self, stop: int) -> Array:
        bar, x = self._stops[stop]
        return np.array(self._members[bar].placement.point((x, 0, 0)))

    def _section(self, stop: int) -> Section:
        bar, _ = self._stops[stop]
        return self._bars[bar].section

    def _snap(self, stop: int) -> float:
        return _SNAP * self._section(stop).width

    def _beside(self, point: Vec3 | Array, among: Sequence[int] = ()) -> int:
        """The stop on the bar whose surface is nearest."""

        def gap(bar: int) -> tuple[float, float]:
            local = within(self._members[bar].placement, np.array(point))
            low, high = self._bars[bar].bounds
            return round(math.dist(local, np.clip(local, low, high)), 3), math.hypot(*local[1:])

        bar = min(among or range(len(self._bars)), key=gap)
        x = within(self._members[bar].placement, np.array(point))[0]
        return self._stop(bar, float(np.clip(x, 0, self._bars[bar].length)))

    def _meeting(self, first: int, second: int) -> Iterator[tuple[int, int]]:
        """Where two centre lines pass nearest; for parallel ones, at both ends of the length that they share."""
        a = self._members[first].placement
        b = self._members[second].placement
        cosine = float(np.dot(a.x, b.x))
        apart = np.subtract(b.origin, a.origin)
        if abs(cosine) > 0.98:
            for x in (0.0, self._bars[second].length):
                stop = self._beside(b.point((x, 0, 0)), [first])
                yield stop, self._beside(self._point(stop), [second])
            return
        x = (apart @ a.x - cosine * apart @ b.x) / (1 - cosine**2)
        stops = []
        for own, other, at in ((first, second, x), (second, first, x * cosine - apart @ b.x)):
            reach = 1.5 * self._bars[other].section.depth
            stops.append(self._stop(own, float(np.clip(at, -reach, self._bars[own].length + reach))))
        yield stops[0], stops[1]

    def _joints(self) -> list[tuple[int, int]]:
        joints = []
        joined = _Groups()
        indices = range(len(self._bars))
        for first, second in itertools.combinations(indices, 2):
            if _touch(self._members[first], self._members[second]):
                joints += self._meeting(first, second)
                joined.join(first, second)
        frames = [joined.root(bar) for bar in indices]
        for plate in self._plates:  # one that spans between frames which nothing else joins becomes a link
            touched = [bar for bar in indices if _touch(plate, self._members[bar])]
            middle = np.mean(plate.extremes(), 0)
            apart = [
                [bar for bar in touched if frames[bar] == each] for each in sorted({frames[bar] for bar in touched})
            ]
            for first, second in itertools.pairwise(apart):
                joints.append((self._beside(middle, first), self._beside(middle, second)))
                joined.join(first[0], second[0])
        if len({joined.root(bar) for bar in indices}) > 1:
            raise ModelError("its bars are not all joined to each other")
        return joints

    def _rows(self) -> list[list[int]]:
        """The stops of each bar, in order along it."""
        ordered = sorted(range(len(self._stops)), key=self._stops.__getitem__)
        return list(group_by(ordered, lambda stop: self._stops[stop][0]).values())

    def _merge(self, joints: list[tuple[int, int]], skeleton: Skeleton) -> list[int]:
        """The node of each stop. A node at a joint stays where the centre lines meet."""
        merged = _Groups()
        points = [self._point(stop) for stop in range(len(self._stops))]
        for row in self._rows():
            leader = row[0]
            for stop in row[1:]:
                if math.dist(points[leader], points[stop]) < self._snap(stop):
                    merged.join(leader, stop)
                else:
                    leader = stop
        for first, second in joints:
            if math.dist(points[first], points[second]) < min(self._snap(first), self._snap(second)):
                merged.join(first, second)
        roots = [merged.root(stop) for stop in range(len(points))]
        meeting = set(itertools.chain(*joints))
        nodes = {}
        for root, stops in group_by(range(len(roots)), roots.__getitem__).items():
            nodes[root] = skeleton.node(
                np.mean([points[stop] for stop in meeting.intersection(stops) or stops], axis=0)
            )
        return [nodes[root] for root in roots]

    def build(self, supports: Sequence[Vec3], loaded: Sequence[Vec3]) -> AttachedSkeleton:
        skeleton = Skeleton()
        joints = self._joints()
        held, pushed = ([self._beside(point) for point in points] for points in (supports, loaded))
        weighed = [self._beside(np.mean(plate.extremes(), axis=0)) for plate in self._plates]
        nodes = self._merge(joints, skeleton)
        made = set()

        def add(stop: int, end: int, member: str = "") -> None:
            bar = self._stops[stop][0]
            start = nodes[stop]
            if start != end and frozenset((start, end)) not in made:
                made.add(frozenset((start, end)))
                run = skeleton.nodes[end] - skeleton.nodes[start]
                placement = self._members[bar].placement
                up = placement.z if abs(run @ placement.z) < 0.9 * np.linalg.norm(run) else placement.x
                skeleton.beams.append(
                    BeamElement(start, end, self._bars[bar].section, self._bars[bar].material, up, member)
                )

        for row in self._rows():
            for first, second in itertools.pairwise(row):
                bar, x0 = self._stops[first]
                _, x1 = self._stops[second]
                add(first, nodes[second], self._members[bar].name if 0 < (x0 + x1) / 2 < self._bars[bar].length else "")
        for joint in joints:
            larger, smaller = sorted(joint, key=lambda stop: -self._section(stop).inertia_weak)
            add(larger, nodes[smaller])
        feet = [nodes[stop] for stop in held]
        for index, (stop, point) in enumerate(zip(held, supports, strict=True)):
            if math.dist(self._point(stop), point) > _NEAR_ENOUGH * self._section(stop).depth:
                feet[index] = skeleton.node(point)
                add(stop, feet[index])
        skeleton.masses = [(nodes[stop], plate.shape.mass) for stop, plate in zip(weighed, self._plates, strict=True)]
        return AttachedSkeleton(skeleton, feet, [nodes[stop] for stop in pushed])
