"""Bent plates: L, U, Z and hat shapes whose bends are all parallel to Z."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from ...checks import OutOfRange
from ..geometry import Cutout, Hole, Outline, Vec2, circle, polygon, rectangle
from ..space import Bounds, Placement, at_z, cross
from .plate import cutting_hours, plate_stock
from .shape import Hours, Shape, Stock

if TYPE_CHECKING:
    from cadquery import Shape as Solid

_PRESS_SETTING_HOURS = 0.15
_BEND_HOURS = 0.06
_TOUCHING = 0.1  # mm


def bend_radius(thickness: float) -> float:
    """The least inside radius for structural steel plate, by workshop practice (assumed)."""
    return thickness * (1.5 if thickness <= 8 else 2 if thickness <= 20 else 2.5)


class Bend(NamedTuple):
    at: float  # X of the bend's centre line in the flat pattern
    angle: float  # radians turned; positive to the left along the path


class FlatPattern(NamedTuple):
    """The blank, with X along the path and Y along the bends, seen from the right of the path.

    From that side a bend with a positive angle folds down, away from the viewer.
    """

    outline: Outline
    holes: tuple[tuple[Hole, Vec2], ...]
    cutouts: tuple[Cutout, ...]
    bends: tuple[Bend, ...]


@dataclass(frozen=True, kw_only=True)
class BentPlate(Shape):
    """A cutout's X runs along its flange from the path's corner, and its Y is the part's Z."""

    path: tuple[Vec2, ...]  # the middle of the thickness, drawn with sharp corners
    width: float  # from Z = 0
    thickness: float
    inner_radius: float
    k_factor: float = 0.4
    cutouts: tuple[Cutout, ...] = ()
    drilled_after_bending: bool = False  # every hole, even those that the profile cutter could make

    def __post_init__(self) -> None:
        if self.width <= 0 or min(self._straights()) <= 0:
            raise OutOfRange("a flange of a bent plate is too short for its bends")

    @cached_property
    def _headings(self) -> list[float]:
        return [math.atan2(y1 - y0, x1 - x0) for (x0, y0), (x1, y1) in pairwise(self.path)]

    @cached_property
    def turns(self) -> list[float]:
        return [math.remainder(after - before, math.tau) for before, after in pairwise(self._headings)]

    def _setbacks(self) -> list[float]:
        """From each point of the path to where the straight beside it starts."""
        radius = self.inner_radius + self.thickness / 2
        return [0.0, *(radius * abs(math.tan(turn / 2)) for turn in self.turns), 0.0]

    def _straights(self) -> list[float]:
        ends = zip(pairwise(self.path), pairwise(self._setbacks()), strict=True)
        return [math.dist(*points) - sum(setbacks) for points, setbacks in ends]

    def flange_plane(self, flange: int) -> Placement:
        """The middle plane of a flange, with the axes that its cutouts are drawn in."""
        heading = self._headings[flange]
        forward = (math.cos(heading), math.sin(heading), 0.0)
        return Placement((*self.path[flange], 0.0), forward, cross(forward, (0.0, 0.0, 1.0)))

    def flange_of(self, hole: Hole) -> int:
        def distance(flange: int) -> float:
            x, _, height = self.flange_plane(flange).local_point(hole.at)
            return abs(height) + max(-x, x - math.dist(*self.path[flange : flange + 2]), 0)

        return min(range(len(self.path) - 1), key=distance)

    @cached_property
    def section(self) -> Outline:
        """The formed shape, seen along the bends."""
        headings = [*self._headings, self._headings[-1]]
        turns = [0.0, *self.turns, 0.0]
        sides: list[list[tuple[Vec2, float]]] = []
        for left in (-1, 1):
            sides.append([])
            for (x, y), heading, turn in zip(self.path, headings, turns, strict=True):
                mitre = heading - turn / 2
                reach = left * self.thickness / 2 / math.cos(turn / 2)
                radius = self.inner_radius + (self.thickness if turn * left < 0 else 0) if turn else 0.0
                sides[-1].append(((x - reach * math.sin(mitre), y + reach * math.cos(mitre)), radius))
        points, radii = zip(*sides[0], *reversed(sides[1]), strict=True)
        return polygon(points, radii)

    @cached_property
    def flat(self) -> FlatPattern:
        neutral = self.inner_radius + self.k_factor * self.thickness
        x = 0.0
        origins = []
        bends = []
        for straight, setback, turn in zip(self._straights(), self._setbacks(), [*self.turns, 0.0], strict=False):
            origins.append(x - setback)
            x += straight + neutral * abs(turn)
            if turn:
                bends.append(Bend(x - neutral * abs(turn) / 2, turn))
        holes = []
        for hole in self.holes:
            flange = self.flange_of(hole)
            forward, across, _ = self.flange_plane(flange).local_point(hole.at)
            holes.append((hole, (origins[flange] + forward, across)))
        cutouts = tuple(Cutout(each.name, each.outline.mapped((origins[each.flange], 0.0))) for each in self.cutouts)
        return FlatPattern(rectangle(0, 0, x, self.width), tuple(holes), cutouts, tuple(bends))

    def is_cut(self, hole: Hole) -> bool:
        """Whether the profile cutter makes a hole."""
        return not (self.drilled_after_bending or hole.is_machined) and hole.diameter >= self.thickness

    @property
    def undrilled_volume(self) -> float:
        return self.section.area * self.width - self.thickness * sum(cutout.outline.area for cutout in self.cutouts)

    @property
    def bounds(self) -> Bounds:
        low, high = self.section.bounds
        return Bounds((*low, 0.0), (*high, self.width))

    def stock(self) -> tuple[Stock, ...]:
        return (plate_stock(self.material, self.thickness, self.flat.outline),)

    def hours(self) -> Hours:
        return {
            "cutting": cutting_hours(self.thickness, self.flat.outline, self.cutouts, filter(self.is_cut, self.holes)),
            "bending": _PRESS_SETTING_HOURS + _BEND_HOURS * len(self.turns),
            "machining": sum(hole.hours for hole in self.holes if not self.is_cut(hole)),
        }

    def _build(self) -> "Solid":
        from ..geometry import kernel

        tools = kernel.drills(self.holes)
        clear = self._clear_cutouts()
        for cutout in (each for each in self.cutouts if each not in clear):
            plane = self.flange_plane(cutout.flange).carrying(at_z(-0.51 * self.thickness))
            tools.append(kernel.prism(cutout.outline, 1.02 * self.thickness, plane))
        body = kernel.cut(kernel.prism(self.section, self.width), tools)
        for flange in sorted({cutout.flange for cutout in clear}):
            outlines = [cutout.outline for cutout in clear if cutout.flange == flange]
            face = self.flange_plane(flange).carrying(at_z(-self.thickness / 2))
            body = kernel.pierced(body, outlines, face, self.thickness)
        return body

    def _clear_cutouts(self) -> list[Cutout]:
        """Those that touch no edge, bend, hole or other cutout."""
        boxes = [cutout.outline.bounds for cutout in self.flat.cutouts]
        boxes += [circle(hole.recess.diameter, at).bounds for hole, at in self.flat.holes]
        setbacks = self._setbacks()
        straights = self._straights()
        clear = []
        for cutout, box in zip(self.cutouts, boxes, strict=False):
            (x0, y0), (x1, y1) = cutout.outline.bounds
            start = setbacks[cutout.flange]
            margins = (x0 - start, start + straights[cutout.flange] - x1, y0, self.width - y1)
            if min(margins) > _TOUCHING and all(_are_apart(box, other) for other in boxes if other is not box):
                clear.append(cutout)
        return clear


def _are_apart(one: tuple[Vec2, Vec2], other: tuple[Vec2, Vec2]) -> bool:
    (x0, y0), (x1, y1) = one
    (u0, v0), (u1, v1) = other
    return max(u0 - x1, x0 - u1, v0 - y1, y0 - v1) > _TOUCHING
