"""An L-shaped bracket: bent from one plate, welded from two, or cut flat.

The origin is on the outside of the corner. The fixed leg runs along X and the load leg along Z. A bent or welded one
is centred on Y = 0, and what it joins lies against its outer faces, Z = 0 and X = 0. A flat one has its thickness
from Y = 0 towards +Y, and what it joins lies against Y = 0.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from ...catalog import Material
from ...parts.families.bent import BentPlate
from ...parts.families.plate import Plate
from ...parts.families.shape import Shape
from ...parts.families.weldment import Member, Weldment
from ...parts.geometry.features import Weld
from ...parts.geometry.outline import Vec2, polygon, rectangle
from ...parts.joints.bolting import Tapped
from ...parts.space import IN_PLACE, Placement, Vec3, X, Y, Z, reverse

Form = Literal["bent", "welded", "flat"]
LegName = Literal["fixed", "load"]
LEGS: tuple[LegName, ...] = ("fixed", "load")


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


@dataclass(frozen=True, kw_only=True)
class LPlate:
    material: Material
    form: Form
    width: float
    fixed: Leg
    load: Leg
    thickness: float
    radius: float = 0.0  # inside the corner, unless it is welded
    gusset: float = 0.0  # its thickness; none if 0
    weld: float = 0.0

    def leg(self, name: LegName) -> Leg:
        return self.fixed if name == "fixed" else self.load

    def face(self, name: LegName, station: float | None = None) -> Placement:
        """On a leg's joint face, at the centre of its holes or at a station: X along the leg, and Z into the plate."""
        at, side = self.leg(name).centre if station is None else station, self.width / 2
        if self.form == "flat":
            return Placement((at, 0, side), X, Y) if name == "fixed" else Placement((side, 0, at), Z, Y)
        return Placement((at, 0, 0), X, Z) if name == "fixed" else Placement((0, 0, at), Z, X)

    def bolt_points(self, name: LegName) -> list[Vec3]:
        """Under the heads, on the side away from the joint face."""
        return [self.face(name).point((*point, self.thickness)) for point in self.leg(name).grid]

    def bolt_axis(self, name: LegName) -> Vec3:
        return reverse(self.face(name).z)

    @property
    def root(self) -> float:
        """Where a leg leaves the other one."""
        return self.width if self.form == "flat" else self.thickness

    @property
    def heel(self) -> float:
        """Of a welded plate's fixed leg, behind the load leg, for the outer fillet."""
        return self.thickness + 3 if self.form == "welded" else 0.0

    @property
    def gusset_legs(self) -> Vec2:
        """Along X and Z, from the inner faces. It stops short of the tips, to leave room for its weld."""
        fixed, load = (leg.length - self.thickness - 8 for leg in (self.fixed, self.load))
        return fixed, load

    @property
    def gusset_clip(self) -> float:
        """Cut off its corner, to clear the bend or the corner's weld."""
        return math.ceil(max(self.radius, self.thickness) + 2)

    def _gusset(self) -> Member:
        (x, z), clip = self.gusset_legs, self.gusset_clip
        outline = polygon([(clip, 0), (x, 0), (x, 5), (5, z), (0, z), (0, clip)])
        plate = Plate(material=self.material, outline=outline, thickness=self.gusset)
        return Member("gusset", plate, Placement((self.thickness, self.gusset / 2, self.thickness), X, reverse(Y)))

    @cached_property
    def _plates(self) -> list[Member]:
        steel, t, width, x, z = self.material, self.thickness, self.width, self.fixed.length, self.load.length
        if self.form == "flat":
            corners = [(0, 0), (x, 0), (x, width), (width, width), (width, z), (0, z)]
            flat = Plate(material=steel, outline=polygon(corners, [0, 0, 0, self.radius, 0, 0]), thickness=t)
            return [Member("plate", flat, Placement((0, t, 0), X, reverse(Y)))]
        if self.form == "bent":
            path = ((x, t / 2), (t / 2, t / 2), (t / 2, z))
            bent = BentPlate(material=steel, path=path, width=width, thickness=t, inner_radius=self.radius)
            return [Member("angle", bent, Placement((0, width / 2, 0), X, reverse(Y)))]
        fixed = Plate(material=steel, outline=rectangle(0, 0, x + self.heel, width), thickness=t)
        load = Plate(material=steel, outline=rectangle(0, 0, z - t, width), thickness=t)
        return [
            Member("fixed-leg", fixed, Placement((-self.heel, -width / 2, 0))),
            Member("load-leg", load, Placement((0, width / 2, t), Z, X)),
        ]

    @cached_property
    def _built(self) -> tuple[Shape, Placement]:
        members, t, welds = list(self._plates), self.thickness, []
        if self.form == "welded":
            at = (t, -self.width / 2, t)
            welds.append(
                Weld(
                    "corner weld", ("load-leg", "fixed-leg"), at, leg=self.weld, length=2 * self.width, both_sides=True
                )
            )
        if self.gusset:
            (x, z), y = self.gusset_legs, -self.gusset / 2
            seams = zip(
                LEGS, (members[0], members[-1]), ((t + 0.7 * x, y, t), (t, y, t + 0.7 * z)), (x, z), strict=True
            )
            welds += [
                Weld(
                    f"{name} gusset weld",
                    ("gusset", plate.name),
                    at,
                    leg=self.weld,
                    length=2 * (length - self.gusset_clip),
                    both_sides=True,
                )
                for name, plate, at, length in seams
            ]
            members.append(self._gusset())
        if not welds:
            return members[0].shape, members[0].placement
        after = ("After welding, check that the outer faces are flat and square within 0.5.",)
        return Weldment(
            material=self.material, members=tuple(members), welds=tuple(welds), after_welding=after
        ), IN_PLACE

    @property
    def shape(self) -> Shape:
        """Without its holes, which the joints make."""
        return self._built[0]

    @property
    def placement(self) -> Placement:
        """Where `shape` lies in the coordinates above."""
        return self._built[1]
