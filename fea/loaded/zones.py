"""Finds where on a part a named feature lies, as cylinders and rectangles that any mesh can be laid against."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...catalog import mm
from ...parts import Bounds, Placement, Vec3, X, Z, along, cross, dot, minus
from ...parts.families import BentPlate, Member, Plate, Shape, Turned, Weldment
from ...parts.families.turned import with_starts
from ...parts.geometry import Hole
from ...parts.loading import Bolts, Bore, Face, Feature, Patch, Seat
from ...parts.space import square_to
from ..errors import ModelError
from .bodies import Array, Mask, members_of, within

WASHER = 1.9  # a plain washer's diameter over its hole's
LARGEST_PIN = 25.0
PIN_MARGIN = 3.0  # at most; and at most half of the hole's radius
_ON_FACE = 0.02
_ON_WALL = 0.015  # of a cylinder's radius
_BORE_LEEWAY = 6  # times as much in a bore


@dataclass(frozen=True)
class Cylinder:
    start: Vec3
    axis: Vec3
    length: float
    radius: float
    hollow: bool  # the metal is outside it
    washer: float = 0.0  # the radius out to which both end faces belong to it
    margin: float = 0.0  # the radius within which stress is left out of the verdict

    @property
    def centre(self) -> Vec3:
        return along(self.start, self.axis, self.length / 2)

    def _polar(self, points: Array) -> tuple[Array, Array, Array]:
        height = (points - self.start) @ self.axis
        outward = points - self.start - np.outer(height, self.axis)
        return height, np.linalg.norm(outward, axis=1), outward

    def covers(self, points: Array, normals: Array) -> Mask:
        height, radius, outward = self._polar(points)
        beside = np.abs(height - self.length / 2) <= self.length / 2 + _ON_FACE
        facing = (normals * outward).sum(axis=1) * (-1 if self.hollow else 1) > 0.8 * radius
        wall = facing & (np.abs(radius - self.radius) <= _ON_WALL * self.radius * (_BORE_LEEWAY if self.hollow else 1))
        ends = np.abs(np.abs(height - self.length / 2) - self.length / 2) <= _ON_FACE
        return beside & (wall | ends & (radius <= self.washer) & (np.abs(normals @ self.axis) > 0.99))

    def hides(self, points: Array) -> Mask:
        height, radius, _ = self._polar(points)
        return (radius < self.margin) & (np.abs(height - self.length / 2) <= self.length / 2 + self.radius)

    @property
    def band(self) -> float:
        """The width of the metal that it hides."""
        return self.margin - self.radius

    def distance(self, point: Vec3) -> float:
        """From its axis."""
        return math.hypot(*cross(minus(point, self.start), self.axis))

    def describe(self) -> str:
        faces = f" and both faces out to Ø{mm(round(2 * self.washer, 1))}" if self.washer else ""
        return f"Ø{mm(2 * self.radius)} × {mm(self.length)} {'bore' if self.hollow else 'cylinder'}{faces}"


@dataclass(frozen=True)
class Rectangle:
    plane: Placement  # in its middle, with Z out of the metal
    size: tuple[float, float]
    depth: float
    whole: bool = False  # it only bounds a flat face, whose middle may be elsewhere

    @property
    def centre(self) -> Vec3:
        return self.plane.origin

    def covers(self, points: Array, normals: Array) -> Mask:
        inside = np.abs(within(self.plane, points)) <= (self.size[0] / 2, self.size[1] / 2, self.depth)
        return inside.all(axis=1) & (normals @ self.plane.z > (0.99 if self.whole else 0.2))

    def grid(self, spacing: float) -> list[Vec3]:
        """The middles of cells that are no larger than that."""
        counts = [math.ceil(side / spacing) for side in self.size]
        xs, ys = (
            (np.arange(count) + 0.5 - count / 2) * side / count for side, count in zip(self.size, counts, strict=True)
        )
        return [self.plane.point((float(x), float(y), 0.0)) for x in xs for y in ys]

    def describe(self) -> str:
        return "whole face" if self.whole else f"{mm(self.size[0])} × {mm(self.size[1])} patch"


Zone = Cylinder | Rectangle


@dataclass(frozen=True)
class Place:
    """Zones that are loaded or held as one."""

    name: str
    zones: tuple[Zone, ...]
    pressed: bool = False  # a force reaches it through a pin, on one side

    @property
    def centre(self) -> Vec3:
        x, y, z = np.mean([zone.centre for zone in self.zones], axis=0).tolist()
        return x, y, z

    @property
    def has_whole_face(self) -> bool:
        return any(isinstance(zone, Rectangle) and zone.whole for zone in self.zones)

    def apart(self) -> list["Place"]:
        """One place for each bolt, pin or face, as each is a support of its own."""
        groups: list[list[Zone]] = []
        for zone in self.zones:
            group = next((group for group in groups if _on_one_bolt(group[0], zone)), None)
            if group is None:
                groups.append([zone])
            else:
                group.append(zone)
        return [replace(self, zones=tuple(group)) for group in groups]


def _on_one_bolt(first: Zone, second: Zone) -> bool:
    """Holes in line, and no farther apart than the walls of one tube."""
    if not (isinstance(first, Cylinder) and isinstance(second, Cylinder) and first.hollow):
        return False
    return first.distance(second.centre) < 0.01 and math.dist(first.centre, second.centre) < 24 * first.radius


def place_of(shape: Shape, feature: Feature) -> Place:
    zones: list[Zone]
    if isinstance(feature, Patch):
        plane = Placement(feature.at, feature.along or square_to(feature.normal), feature.normal)
        zones = [Rectangle(plane, feature.size, feature.depth)]
    elif isinstance(feature, Face):
        zones = list(_faces(shape, feature))
    elif isinstance(feature, Seat):
        zones = list(_seats(shape, feature))
    else:
        zones = list(_holes(shape, feature))
    if not zones:
        raise ModelError(f"it has no {type(feature).__name__.lower()} named {feature.name!r}")
    return Place(feature.name, tuple(zones), pressed=isinstance(feature, Bore))


def _placed(zone: Cylinder, placement: Placement) -> Cylinder:
    return replace(zone, start=placement.point(zone.start), axis=placement.direction(zone.axis))


def _holes(shape: Shape, feature: Bolts | Bore) -> list[Cylinder]:
    found = []
    for member in members_of(shape):
        holes = [hole for hole in (*member.shape.holes, *_slots(member.shape)) if hole.name == feature.name]
        zones = [_bolt_hole(hole) if isinstance(feature, Bolts) else _pin_hole(hole) for hole in holes]
        if isinstance(member.shape, Turned):
            zones += [
                Cylinder((x, 0, 0), X, step.length, step.diameter / 2, hollow=True)
                for step, x in with_starts(member.shape.bores)
                if step.name == feature.name
            ]
        found += [_placed(zone, member.placement) for zone in zones]
    if feature.at is None or not found:
        return found
    at = feature.at
    nearest = min(zone.distance(at) for zone in found)
    return [zone for zone in found if zone.distance(at) < nearest + 0.01]


def _slots(shape: Shape) -> Iterator[Hole]:
    """Each cutout, as the largest round hole in its middle."""
    if isinstance(shape, Plate | BentPlate):
        for cutout in shape.cutouts:
            (x0, y0), (x1, y1) = cutout.outline.bounds
            plane = Placement((0, 0, shape.thickness / 2))
            plane = shape.flange_plane(cutout.flange) if isinstance(shape, BentPlate) else plane
            at = plane.point(((x0 + x1) / 2, (y0 + y1) / 2, -shape.thickness / 2))
            yield Hole(cutout.name, at, plane.direction(Z), min(x1 - x0, y1 - y0), shape.thickness)


def _bolt_hole(hole: Hole) -> Cylinder:
    sunk = hole.recess.depth
    radius = hole.diameter / 2
    length = hole.depth - sunk
    washer = WASHER * radius
    # The edge of a washer is felt a little beyond it.
    margin = washer + min(length, hole.diameter) / 4
    start = along(hole.at, hole.axis, sunk)
    return Cylinder(start, hole.axis, length, radius, hollow=True, washer=0.0 if hole.thread else washer, margin=margin)


def _pin_hole(hole: Hole) -> Cylinder:
    diameter, depth = hole.counterbore if hole.counterbore and hole.fit else (hole.diameter, hole.depth)
    margin = diameter / 2 + min(diameter / 4, PIN_MARGIN) if diameter <= LARGEST_PIN else 0.0
    return Cylinder(hole.at, hole.axis, depth, diameter / 2, hollow=True, margin=margin)


def _seats(shape: Shape, feature: Seat) -> list[Cylinder]:
    found = [
        _placed(Cylinder((x, 0, 0), X, step.length, step.diameter / 2, hollow=False), member.placement)
        for member in members_of(shape)
        if isinstance(member.shape, Turned)
        for step, x in with_starts(member.shape.steps)
        if step.name == feature.name
    ]
    if feature.at is None or not found:
        return found
    at = feature.at
    zone = min(found, key=lambda each: math.dist(each.centre, at))
    if feature.width is None:
        return [zone]
    start = dot(minus(at, zone.start), zone.axis) - feature.width / 2
    return [replace(zone, start=along(zone.start, zone.axis, start), length=feature.width)]


def _faces(shape: Shape, feature: Face) -> list[Rectangle]:
    named = [each for each in members_of(shape) if each.name == feature.name or not isinstance(shape, Weldment)]
    found = [_face(member, feature.normal) for member in named]
    if feature.at is None or not found:
        return found
    at = feature.at
    return [min(found, key=lambda each: math.dist(each.centre, at))]


def _face(member: Member, normal: Vec3) -> Rectangle:
    plane = Placement.facing((0, 0, 0), normal)
    corners = [plane.local_point(corner) for corner in member.extremes()]
    top = max(z for _, _, z in corners)
    low, high = Bounds.around(corner for corner in corners if corner[2] > top - _ON_FACE)
    middle = plane.point(((low[0] + high[0]) / 2, (low[1] + high[1]) / 2, top))
    return Rectangle(
        replace(plane, origin=middle), (high[0] - low[0] + 0.1, high[1] - low[1] + 0.1), _ON_FACE, whole=True
    )
