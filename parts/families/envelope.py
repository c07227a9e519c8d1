"""The outer form of a bought part: enough to show that it fits, and no more."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Self

from ...catalog import KeySize
from ..geometry import Hole, Outline, circle, rectangle
from ..space import IN_PLACE, ORIGIN, Bounds, Placement, Vec3, X, Y, reverse

if TYPE_CHECKING:
    from cadquery import Shape as Solid


@dataclass(frozen=True)
class Prism:
    """An outline in a placement's XY plane, drawn out along its Z."""

    outline: Outline
    length: float
    plane: Placement = IN_PLACE

    def solid(self) -> "Solid":
        from ..geometry import kernel

        return kernel.prism(self.outline, self.length, self.plane)


def across_x(x: float) -> Placement:
    """A plane at `x` whose own X and Y are the part's Y and Z."""
    return Placement((x, 0, 0), Y, X)


def rod(diameter: float, length: float, start: Vec3, axis: Vec3) -> Prism:
    return Prism(circle(diameter), length, Placement.facing(start, axis))


def keyed_bore(diameter: float, key: KeySize, length: float, x: float = 0.0) -> tuple[Prism, Prism]:
    """The voids of a hub along X from `x`, with its keyway on +Z."""
    keyway = rectangle(-key.width / 2, 0, key.width / 2, diameter / 2 + key.hub_depth)
    return rod(diameter, length, (x, 0, 0), X), Prism(keyway, length, across_x(x))


def ring(outer: float, inner: float, length: float, start: Vec3, axis: Vec3) -> tuple[Prism, Prism]:
    """In two halves, since a prism has no opening. `outer` and `inner` are diameters."""
    half = Outline(((outer / 2, 0, 1.0), (-outer / 2, 0, 0.0), (-inner / 2, 0, -1.0), (inner / 2, 0, 0.0)))
    plane = Placement.facing(start, axis)
    return Prism(half, length, plane), Prism(half, length, Placement(start, reverse(plane.x), axis))


@dataclass(frozen=True)
class Envelope:
    bodies: tuple[Prism, ...]
    voids: tuple[Prism, ...] = ()
    holes: tuple[Hole, ...] = ()

    @property
    def bounds(self) -> Bounds:
        return Bounds.around(
            body.plane.point((x, y, z))
            for body in self.bodies
            for x, y in body.outline.points
            for z in (0, body.length)
        )

    def drilled(self, *holes: Hole) -> Self:
        return replace(self, holes=tuple(dict.fromkeys((*self.holes, *holes))))

    def solid(self) -> "Solid":
        from ..geometry import kernel

        voids = [void.solid() for void in self.voids]
        return kernel.cut(kernel.fuse([body.solid() for body in self.bodies]), voids + kernel.drills(self.holes))


def hollow_rod(outer: float, inner: float, length: float) -> Envelope:
    """Along X from 0. `outer` and `inner` are diameters."""
    return Envelope((rod(outer, length, ORIGIN, X),), (rod(inner, length, ORIGIN, X),))
