"""Flat plates: an outline in XY with holes and cutouts, from Z = 0 up to the thickness."""

import math
from collections.abc import Iterable
from dataclasses import KW_ONLY, dataclass, replace
from typing import TYPE_CHECKING, Self

from ...catalog import Catalog, Material, Thread, mm
from ...checks import OutOfRange
from ..geometry import Cutout, Hole, Outline, Vec2, circle, polygon
from ..space import DOWN, Bounds
from .shape import Hours, Shape, Stock

if TYPE_CHECKING:
    from cadquery import Shape as Solid

_NESTING_MARGIN = 10.0
_EDGE_HOURS = 0.15  # to set up and mill one edge (assumed)
_LEAST_ROUGH_BORE = 20.0  # a smaller one is as quickly drilled
_CUTTER_SETTING_HOURS = 0.03
_FOIL_FEED = 60 * 6000  # mm an hour, in the thinnest sheet
_HALF_FEED_THICKNESS = 2.5
_FACING_HOURS = 0.25  # to set up
_FACING_RATE = 1e6  # mm³ an hour


def plate_for(catalog: Catalog, thickness: float) -> float:
    """The thinnest stock plate that is at least so thick."""
    for plate in catalog.plates:
        if plate >= thickness - 1e-9:
            return plate
    raise OutOfRange(f"no stock plate is {mm(thickness)} mm thick")


def plate_stock(material: Material, thickness: float, outline: Outline) -> Stock:
    (x0, y0), (x1, y1) = outline.bounds
    length, width = (math.ceil(round(side, 6)) for side in sorted((x1 - x0, y1 - y0), reverse=True))
    mass = (length + _NESTING_MARGIN) * (width + _NESTING_MARGIN) * thickness * material.density
    return Stock("plate", f"{mm(thickness)} mm plate", (length, width), material, mass)


def edge_allowance(thickness: float) -> float:
    """What a cut edge needs for its taper and its hardened skin to be machined away."""
    return float(max(2, math.ceil(thickness / 10)))


def _padded(outline: Outline, outward: Vec2, depth: float) -> Outline:
    """With a strip added along the straight edge that lies farthest out in a direction."""
    reach = [x * outward[0] + y * outward[1] for x, y, _ in outline.vertices]
    on_edge = [each > max(reach) - 1e-6 for each in reach]
    vertices: list[tuple[float, float, float]] = []
    for index, (x, y, bulge) in enumerate(outline.vertices):
        if not (on_edge[index] and on_edge[index - 1]):
            vertices.append((x, y, 0.0 if on_edge[index] else bulge))
        if on_edge[index]:
            vertices.append((x + depth * outward[0], y + depth * outward[1], 0.0))
            if not on_edge[(index + 1) % len(reach)]:
                vertices.append((x, y, bulge))
    return Outline(tuple(vertices))


def cutting_hours(thickness: float, outline: Outline, cutouts: Iterable[Cutout], holes: Iterable[Hole]) -> float:
    """Laser or plasma time for a blank and the openings that are cut in it; the feed falls with thickness."""
    contours = [outline.perimeter, *(cutout.outline.perimeter for cutout in cutouts)]
    contours += [math.pi * hole.diameter for hole in holes]
    feed = _FOIL_FEED / (1 + thickness / _HALF_FEED_THICKNESS)
    piercing_seconds = 1 + thickness / 4
    return _CUTTER_SETTING_HOURS + sum(contours) / feed + len(contours) * piercing_seconds / 3600


@dataclass(frozen=True)
class Teeth:
    """Square teeth round a wheel, each as wide as its gap, one centred on +X."""

    count: int
    tip_diameter: float
    root_diameter: float

    def outline(self) -> Outline:
        quarter = math.tau / self.count / 4
        tip = self.tip_diameter / 2
        root = self.root_diameter / 2
        corners = [
            (radius * math.cos(angle), radius * math.sin(angle))
            for tooth in range(self.count)
            for radius, quarters in ((root, -1), (tip, -1), (tip, 1), (root, 1))
            for angle in [(4 * tooth + quarters) * quarter]
        ]
        arc = math.tan(quarter / 2)
        sharp = polygon(corners).vertices
        return Outline(tuple((x, y, arc if index % 2 else 0.0) for index, (x, y, _) in enumerate(sharp)))


@dataclass(frozen=True)
class Plate(Shape):
    outline: Outline
    thickness: float
    _: KW_ONLY
    stock_thickness: float | None = None  # if it is faced down from thicker plate
    rim_allowance: float = 0.0  # on the radius of a disc whose rim is turned
    milled_edges: tuple[Vec2, ...] = ()  # the outward directions, along X or Y, of outermost edges that are joint faces
    cutouts: tuple[Cutout, ...] = ()
    teeth: Teeth | None = None  # describes the outline, if it is a toothed wheel

    def __post_init__(self) -> None:
        if self.thickness <= 0 or self.undrilled_volume <= 0:
            raise OutOfRange("a plate has no material left")
        if self.rim_allowance and not self.outline.is_circle:
            raise ValueError("only a round plate can have a rim allowance")

    @property
    def blank_outline(self) -> Outline:
        """As the profile cutter leaves it."""
        if not self.rim_allowance:
            outline = self.outline
            for outward in self.milled_edges:
                outline = _padded(outline, outward, edge_allowance(self.blank_thickness))
            return outline
        rim = next(self.outline.edges())
        return circle(2 * (rim.radius + self.rim_allowance), rim.centre)

    @property
    def blank_thickness(self) -> float:
        return self.stock_thickness or self.thickness

    def bored(self, name: str, diameter: float, *centres: Vec2, fit: str = "", thread: Thread | None = None) -> Self:
        """With a hole straight down through it at each centre, or at its origin if none is given."""
        t = self.thickness
        holes = (Hole(name, (x, y, t), DOWN, diameter, t, fit=fit, thread=thread) for x, y in centres or [(0, 0)])
        return replace(self, holes=(*self.holes, *holes))

    def is_cut(self, hole: Hole) -> bool:
        """Whether the profile cutter makes a hole. It cannot make one narrower than the plate is thick."""
        return not hole.is_machined and abs(hole.axis[2]) > 0.999 and hole.diameter >= self.blank_thickness

    def rough_bore(self, hole: Hole) -> float:
        """The diameter at which a large fitted hole is cut, to be bored afterwards; 0 for any other hole."""
        is_bore = hole.fit and hole.through and not hole.counterbore and abs(hole.axis[2]) > 0.999
        rough = hole.diameter - 2 * edge_allowance(self.blank_thickness)
        return rough if is_bore and rough >= max(_LEAST_ROUGH_BORE, self.blank_thickness) else 0.0

    @property
    def undrilled_volume(self) -> float:
        return (self.outline.area - sum(cutout.outline.area for cutout in self.cutouts)) * self.thickness

    @property
    def width(self) -> float:
        """Along its own X."""
        return self.bounds.size[0]

    @property
    def bounds(self) -> Bounds:
        low, high = self.outline.bounds
        return Bounds((*low, 0.0), (*high, self.thickness))

    def stock(self) -> tuple[Stock, ...]:
        return (plate_stock(self.material, self.blank_thickness, self.blank_outline),)

    def hours(self) -> Hours:
        cutting = cutting_hours(self.blank_thickness, self.blank_outline, self.cutouts, filter(self.is_cut, self.holes))
        machining = sum(hole.hours for hole in self.holes if not self.is_cut(hole))
        machining += _EDGE_HOURS * len(self.milled_edges)
        if self.blank_thickness > self.thickness:
            machining += _FACING_HOURS + self.outline.area * (self.blank_thickness - self.thickness) / _FACING_RATE
        return {"cutting": cutting, "machining": machining}

    def _build(self) -> "Solid":
        from ..geometry import kernel

        body = kernel.prism(self.outline, self.thickness, openings=[cutout.outline for cutout in self.cutouts])
        return kernel.cut(body, kernel.drills(self.holes))


def faced_disc(catalog: Catalog, material: Material, diameter: float, thickness: float, facing: float) -> Plate:
    """Turned on its rim, and faced down from stock that is at least `facing` thicker."""
    blank = plate_for(catalog, thickness + facing)
    return Plate(material, circle(diameter), thickness, stock_thickness=blank, rim_allowance=edge_allowance(blank))
