"""The pieces of metal in a made part: the part itself, or each member of a weldment."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...catalog import Material
from ...parts import IN_PLACE, Bounds, Placement
from ...parts.families import Bar, BentPlate, Member, Plate, Shape, Turned, Weldment
from ...parts.families.turned import stations
from ...parts.geometry.triangles import axes_of

Array = NDArray[Any]
Indices = NDArray[np.intp]
Mask = NDArray[Any]  # of booleans

WHOLE = "part"
_SOLID_GAUGE = 0.12  # of its diameter stands for the thickness of a solid round


@dataclass(frozen=True)
class Body:
    name: str
    material: Material
    strength: float  # the yield strength of its stock
    gauge: float  # its thickness, which sets how far a sharp corner is felt
    placement: Placement
    bounds: Bounds
    rounds: tuple[tuple[float, float, float, float], ...] = ()  # of a turned one: start, end, bore and outer radius

    @property
    def is_tube(self) -> bool:
        return bool(self.rounds) and all(bore > 0.7 * outer for _, _, bore, outer in self.rounds)

    def holds(self, points: Array, reach: float = 0.0) -> Mask:
        """Exact for a turned body, but for its corners; any other is taken as its bounding box."""
        local = within(self.placement, points)
        if not self.rounds:
            return np.abs(local - np.clip(local, *self.bounds)).max(axis=1) <= reach
        x = local[:, 0]
        radius = np.hypot(local[:, 1], local[:, 2])
        return np.any(
            [
                (x >= start - reach) & (x <= end + reach) & (radius >= bore - reach) & (radius <= outer + reach)
                for start, end, bore, outer in self.rounds
            ],
            axis=0,
        )


def within(placement: Placement, points: Array) -> Array:
    return (points - placement.origin) @ axes_of(placement).T


def members_of(shape: Shape) -> tuple[Member, ...]:
    return shape.members if isinstance(shape, Weldment) else (Member(WHOLE, shape, IN_PLACE),)


def body_of(member: Member) -> Body:
    shape = member.shape
    rounds = ()
    if isinstance(shape, Turned):
        bore = min((step.diameter for step in shape.bores), default=0.0) / 2
        ends = stations(shape.steps)
        rounds = tuple((ends[at], ends[at + 1], bore, step.diameter / 2) for at, step in enumerate(shape.steps))
        thinnest = min(step.diameter for step in shape.steps)
        gauge = min(max(thinnest / 2 - bore, 1.0), _SOLID_GAUGE * shape.diameter)
        stock = shape.stock_wall or shape.stock_diameter
    elif isinstance(shape, Plate):
        gauge = min(shape.bounds.size)
        stock = shape.blank_thickness
    elif isinstance(shape, BentPlate):
        gauge = stock = shape.thickness
    elif isinstance(shape, Bar):
        gauge = shape.section.wall
        stock = shape.section.flange
    else:
        raise TypeError(f"there is no solid model of a {type(shape).__name__}")
    return Body(
        member.name, shape.material, shape.material.yield_at(stock), gauge, member.placement, shape.bounds, rounds
    )


def owners(bodies: tuple[Body, ...], points: Array) -> Indices:
    """The body that each point lies in. Where boxes overlap, a turned body wins, and then the smaller box."""
    found = np.zeros(len(points), np.intp)
    weakest_first = sorted(enumerate(bodies), key=lambda each: (bool(each[1].rounds), -math.prod(each[1].bounds.size)))
    # Flat facets cut across a curved body, so a point may lie a little outside its own.
    for reach in (0.5, 0.0):
        for index, body in weakest_first:
            found[body.holds(points, reach * body.gauge)] = index
    return found
