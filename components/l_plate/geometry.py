"""An L-shaped bracket: bent from one plate, welded from two, or cut flat.

The origin is on the outside of the corner. The fixed leg runs along X and the load leg along Z. A bent or welded one
is centred on Y = 0, and what it joins lies against its outer faces, Z = 0 and X = 0. A flat one has its thickness
from Y = 0 towards +Y, and what it joins lies against Y = 0.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from ...catalog import Material
from ...checks.ranges import positive
from ...parts import IN_PLACE, Placement, Port, Vec3, X, Y, Z, on_edge
from ...parts.families import BentPlate, Member, Plate, Shape, Weldment
from ...parts.geometry import Vec2, Weld, polygon, rectangle
from ...parts.joints import Tapped

Form = Literal["bent", "welded", "flat"]
LegName = Literal["fixed", "load"]
LEGS: tuple[LegName, ...] = ("fixed", "load")
_HEEL_LAND = 3.0  # beyond the largest outer fillet
_TIP_LAND = 8.0  # of a leg beyond the gusset, for its weld
_GUSSET_TIP = 5.0  # the width of its blunt ends
_CLIP_GAP = 2.0


@dataclass(frozen=True, kw_only=True)
class Leg:
    """One leg and its grid of holes, which is centred on its width. Lengths are from the outside of the corner."""

    length: float
    centre: float  # of the holes
    rows: int = 1  # along the leg
    row_pitch: float = 0.0
    columns: int = 2  # across it
    column_pitch: float
    onto: float | Tapped = 10.0  # the part that it is bolted to: its thickness under a nut, or its tapped metal
    bolt: float | None = None  # the thread's diameter, where that part sets it

    @property
    def span(self) -> float:
        return (self.rows - 1) * self.row_pitch

    @property
    def spread(self) -> float:
        return (self.columns - 1) * self.column_pitch

    @property
    def first_row(self) -> float:
        return self.centre - self.span / 2

    @property
    def last_row(self) -> float:
        return self.centre + self.span / 2

    @property
    def grid(self) -> list[Vec2]:
        """Along and across, from the centre of the holes."""
        return [
            (row * self.row_pitch - self.span / 2, column * self.column_pitch - self.spread / 2)
            for row in range(self.rows)
            for column in range(self.columns)
        ]


class LPlateBody(NamedTuple):
    shape: Shape  # without its holes
    placement: Placement  # of that shape, in the coordinates above


@dataclass(frozen=True)
class LPlateShape:
    material: Material
    form: Form
    width: float
    legs: dict[LegName, Leg]
    thickness: float
    radius: float  # inside the corner, unless it is welded
    gusset: float  # its thickness; none if 0
    weld: float = 0.0

    def face(self, name: LegName, station: float | None = None) -> Placement:
        """On a leg's joint face, at the centre of its holes or at a station: X along the leg, and Z into the plate."""
        distance = self.legs[name].centre if station is None else station
        side = self.width / 2
        if self.form == "flat":
            return Placement((distance, 0, side), X, Y) if name == "fixed" else Placement((side, 0, distance), Z, Y)
        return Placement((distance, 0, 0), X, Z) if name == "fixed" else Placement((0, 0, distance), Z, X)

    def port(self, name: LegName) -> Port:
        return Port(self.face(name), tuple(self.legs[name].grid), self.thickness)

    @property
    def root(self) -> float:
        """Where a leg leaves the other one."""
        return self.width if self.form == "flat" else self.thickness

    @property
    def gusset_legs(self) -> Vec2:
        """Along X and Z, from the inner faces."""
        fixed, load = (leg.length - self.thickness - _TIP_LAND for leg in self.legs.values())
        return fixed, load

    @property
    def gusset_edge(self) -> float:
        """The length of its free edge."""
        positive(gusset_leg=min(self.gusset_legs))
        return math.hypot(*self.gusset_legs)

    @property
    def gusset_depth(self) -> float:
        """From the corner, square to its free edge."""
        return math.prod(self.gusset_legs) / self.gusset_edge

    @property
    def gusset_clip(self) -> float:
        """Cut off its corner, to clear the bend or the corner's weld."""
        return math.ceil(max(self.radius, self.thickness) + _CLIP_GAP)

    def _gusset(self) -> Member:
        x, z = self.gusset_legs
        clip = self.gusset_clip
        outline = polygon([(clip, 0), (x, 0), (x, _GUSSET_TIP), (_GUSSET_TIP, z), (0, z), (0, clip)])
        plate = Plate(self.material, outline, self.gusset)
        return Member("gusset", plate, on_edge((self.thickness, self.gusset / 2, self.thickness)))

    def _plates(self) -> list[Member]:
        steel = self.material
        t = self.thickness
        width = self.width
        x, z = (leg.length for leg in self.legs.values())
        if self.form == "flat":
            corners = [(0, 0), (x, 0), (x, width), (width, width), (width, z), (0, z)]
            flat = Plate(steel, polygon(corners, [0, 0, 0, self.radius, 0, 0]), t)
            return [Member("plate", flat, on_edge((0, t, 0)))]
        if self.form == "bent":
            path = ((x, t / 2), (t / 2, t / 2), (t / 2, z))
            bent = BentPlate(steel, path=path, width=width, thickness=t, inner_radius=self.radius)
            return [Member("angle", bent, on_edge((0, width / 2, 0)))]
        heel = t + _HEEL_LAND  # behind the load leg, for the outer fillet
        fixed = Plate(steel, rectangle(0, 0, x + heel, width), t)
        load = Plate(steel, rectangle(0, 0, z - t, width), t)
        return [
            Member("fixed-leg", fixed, Placement((-heel, -width / 2, 0))),
            Member("load-leg", load, Placement((0, width / 2, t), Z, X)),
        ]

    @cached_property
    def body(self) -> LPlateBody:
        t = self.thickness
        members = self._plates()
        fixed, load = members if self.form == "welded" else members * 2
        welds = []

        def fillets(name: str, joins: tuple[str, str], point: Vec3, run: float) -> Weld:
            return Weld(name, joins, point, leg=self.weld, length=2 * run, both_sides=True)

        if self.form == "welded":
            welds.append(fillets("corner weld", (load.name, fixed.name), (t, -self.width / 2, t), self.width))
        if self.gusset:
            x, z = self.gusset_legs
            y = -self.gusset / 2
            welds += [
                fillets("fixed gusset weld", ("gusset", fixed.name), (t + 0.7 * x, y, t), x - self.gusset_clip),
                fillets("load gusset weld", ("gusset", load.name), (t, y, t + 0.7 * z), z - self.gusset_clip),
            ]
            members.append(self._gusset())
        if not welds:
            return LPlateBody(fixed.shape, fixed.placement)
        after = ("After welding, check that the outer faces are flat and square within 0.5.",)
        weldment = Weldment(self.material, tuple(members), tuple(welds), after_welding=after)
        return LPlateBody(weldment, IN_PLACE)
