"""A view of a part: a figure that knows how points of the part fall on the paper."""

import math
from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...parts import PARALLEL, Placement, Vec3, X, Y, Z, along, cross, dot, reverse, scaled
from ...parts.families.bar import clipped
from ...parts.geometry import Hole, Outline, Vec2
from ...parts.geometry.outline import Edge
from .figure import Figure
from .geometry import Array, Box, heading, polar, shifted
from .marks import Arc, Hatch, Layer, Path, Statement, line

_BREAK_GAP = 4.0
_OVERRUN = 2.0  # of a centre line
Break = tuple[float, float]


class Camera(NamedTuple):
    right: Vec3
    up: Vec3

    @property
    def toward(self) -> Vec3:
        """From the part to the viewer."""
        return cross(self.right, self.up)

    def flat(self, point: Vec3) -> Vec2:
        return (dot(point, self.right), dot(point, self.up))

    def from_right(self) -> "Camera":
        return Camera(reverse(self.toward), self.up)

    def from_left(self) -> "Camera":
        return Camera(self.toward, self.up)

    def from_above(self) -> "Camera":
        return Camera(self.right, reverse(self.toward))


PLAN = Camera(X, Y)
FRONT = Camera(X, Z)


def isometric(x: int, y: int, z: int = 1) -> Camera:
    """Seen from the corner with these signs, with Z upright."""
    right = scaled((-y, x, 0.0), 1 / math.sqrt(2))
    return Camera(right, cross(scaled((x, y, z), 1 / math.sqrt(3)), right))


def breaks_between(stations: Iterable[float], girth: float) -> tuple[Break, ...]:
    """The stretches that a long part can do without: those far from any station."""
    kept = max(60.0, 0.35 * girth)
    return tuple((a + kept, b - kept) for a, b in pairwise(sorted(stations)) if b - a > max(300.0, 2.5 * girth))


def shortened(length: float, breaks: Iterable[Break]) -> float:
    return length - sum(end - start for start, end in breaks)


class View(Figure):
    def __init__(self, camera: Camera, scale: float, breaks: Sequence[Break] = (), decimals: int = 2) -> None:
        super().__init__()
        self.camera = camera
        self.scale = scale
        self.breaks = tuple(breaks)
        self.decimals = decimals
        self.on_datum: list[Statement] = []  # features that lie on a datum, and so need no dimension from it

    @cached_property
    def body(self) -> Box:
        """The box round the part. It is fixed by the first annotation, so draw the part first."""
        return self.box

    @cached_property
    def silhouette(self) -> tuple[Array, Array]:
        """Outward normals and distances of the sides of a convex fence round the part."""
        normals = np.array([polar(math.tau * step / 12) for step in range(12)])
        return normals, (normals @ self.lines.array.reshape(-1, 2).T).max(axis=1)

    def finish_body(self) -> None:
        """Ends the drawing of the part itself: what is added later stays outside it."""
        for start, end in self.breaks:
            self._break_lines(self._paper((start, 0))[0], self._paper((end, 0))[0])
        _ = self.body, self.silhouette

    def at(self, point: Vec3) -> Vec2:
        return self._paper(self.camera.flat(point))

    def facing(self, direction: Vec3) -> int:
        """1 if a direction points at the viewer, -1 if straight away, else 0."""
        share = dot(direction, self.camera.toward)
        return round(share) if abs(share) > PARALLEL else 0

    def draw(self, points: Iterable[Vec3], layer: Layer = Layer.VISIBLE, *, closed: bool = False) -> None:
        flat = [self.camera.flat(point) for point in points]
        if not self.breaks:
            self.add(Path(tuple(map(self._paper, flat)), layer, closed))
            return
        for start, end in pairwise([*flat, flat[0]] if closed else flat):
            for piece in self._kept([start, end]):
                self.add(line(min(piece), max(piece), layer))

    def circle(self, centre: Vec3, diameter: float, layer: Layer = Layer.VISIBLE) -> None:
        self.add(Arc(self.at(centre), diameter / 2 * self.scale, layer))

    def edge(self, edge: Edge, plane: Placement, layer: Layer = Layer.VISIBLE) -> None:
        """An edge that lies in a plane square to the line of sight."""
        if not edge.bulge:
            self.draw([plane.point((*edge.start, 0)), plane.point((*edge.end, 0))], layer)
            return
        first = edge.start if edge.bulge * self.facing(plane.z) > 0 else edge.end
        centre = self.at(plane.point((*edge.centre, 0)))
        start = heading(centre, self.at(plane.point((*first, 0))))
        self.add(Arc(centre, edge.radius * self.scale, layer, start, abs(edge.sweep)))

    def outline(self, outline: Outline, plane: Placement, layer: Layer = Layer.VISIBLE) -> None:
        if outline.is_circle:
            edge = next(outline.edges())
            self.circle(plane.point((*edge.centre, 0)), 2 * edge.radius, layer)
            return
        for edge in outline.edges():
            self.edge(edge, plane, layer)

    def hatch(self, loops: Iterable[Iterable[Vec3]], *, rising: bool = True) -> None:
        pieces = [piece for loop in loops for piece in self._kept([self.camera.flat(point) for point in loop])]
        if pieces:
            self.add(Hatch(tuple(tuple(piece) for piece in pieces), rising))

    def centre_line(self, start: Vec3, end: Vec3) -> None:
        a = self.at(start)
        b = self.at(end)
        forward = polar(heading(a, b))
        self.add(line(shifted(a, forward, -_OVERRUN), shifted(b, forward, _OVERRUN), Layer.CENTRE))

    def centre_mark(self, centre: Vec3, diameter: float) -> None:
        middle = self.at(centre)
        radius = diameter / 2 * self.scale
        reach = radius + min(_OVERRUN, 0.5 + radius / 2)
        for arm in ((1, 0), (0, 1)):
            self.add(line(shifted(middle, arm, -reach), shifted(middle, arm, reach), Layer.CENTRE))

    def hole_end(self, hole: Hole) -> None:
        """A hole seen along its axis, with the ISO 6410 three-quarter circle if it is tapped."""
        entered = self.facing(hole.axis) < 0
        layer = Layer.VISIBLE if entered or hole.through else Layer.HIDDEN
        self.circle(hole.at, hole.diameter, layer)
        if hole.counterbore:
            self.circle(hole.at, hole.recess.diameter, Layer.VISIBLE if entered else Layer.HIDDEN)
        if hole.thread:
            thin = Layer.THIN if layer is Layer.VISIBLE else layer
            self.add(Arc(self.at(hole.at), hole.thread.diameter / 2 * self.scale, thin, 1.7, 1.5 * math.pi))
        self.centre_mark(hole.at, mouth(hole))

    def hole_side(self, hole: Hole, layer: Layer = Layer.HIDDEN) -> list[Vec3]:
        """A hole seen from its side. Returns its outline, to be left out of a hatch."""
        across = cross(hole.axis, self.camera.toward)
        across = scaled(across, 1 / math.hypot(*across))
        wide, deep = hole.recess

        def both_sides(half: Sequence[Vec2]) -> list[Vec3]:
            mirrored = [*half, *((depth, -width) for depth, width in reversed(half))]
            return [along(along(hole.at, hole.axis, depth), across, width / 2) for depth, width in mirrored]

        outline = both_sides([(0, wide), (deep, wide), (deep, hole.diameter), (hole.depth, hole.diameter)])
        self.draw(outline, layer)
        if hole.counterbore:
            self.draw([outline[2], outline[5]], layer)
        if hole.thread:
            threaded = hole.depth if hole.through else hole.thread_depth or hole.depth
            major = both_sides([(deep, hole.thread.diameter), (threaded, hole.thread.diameter)])
            self.draw(major, layer if layer is Layer.HIDDEN else Layer.THIN)
        self.centre_line(hole.at, along(hole.at, hole.axis, hole.depth))
        return outline

    def hole(self, hole: Hole) -> None:
        if self.facing(hole.axis):
            self.hole_end(hole)
        else:
            self.hole_side(hole)

    def _paper(self, flat: Vec2) -> Vec2:
        x = flat[0] * self.scale
        for start, end in self.breaks:
            share = min(max((flat[0] - start) / (end - start), 0.0), 1.0)
            x -= share * ((end - start) * self.scale - _BREAK_GAP)
        return (x, flat[1] * self.scale)

    def _kept(self, polygon: list[Vec2]) -> list[list[Vec2]]:
        """The pieces of a polygon, or of a line, that the breaks leave, on paper."""
        limits = [-1e9, *(x for each in self.breaks for x in each), 1e9]
        bands = zip(limits[::2], limits[1::2], strict=True)
        pieces = (clipped(clipped(polygon, (low, 0), (-1, 0)), (high, 0), (1, 0)) for low, high in bands)
        return [[self._paper(point) for point in piece] for piece in pieces if len(piece) > 1]

    def _break_lines(self, *xs: float) -> None:
        ends = self.lines.array.reshape(-1, 2)
        for x in xs:
            heights = ends[abs(ends[:, 0] - x) < 1e-6, 1]
            low = float(heights.min()) - _OVERRUN
            high = float(heights.max()) + _OVERRUN
            y = (low + high) / 2
            zigzag = ((x, low), (x, y - 1.5), (x - 1.2, y - 0.7), (x + 1.2, y + 0.7), (x, y + 1.5), (x, high))
            self.add(Path(zigzag, Layer.THIN))


def mouth(hole: Hole) -> float:
    """The widest diameter of a hole."""
    return hole.recess.diameter if hole.counterbore else hole.thread.diameter if hole.thread else hole.diameter
