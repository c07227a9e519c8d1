"""A plate that carries a brake caliper: bolted round the axle, or swinging on it in a hub with two ball bearings.

The origin is on the axle, in the plate's back face. The disc lies towards +Z, the caliper towards +Y, and the
reaction pin of a swinging plate towards -Y.
"""

import math
from dataclasses import dataclass
from functools import cached_property

from ...catalog import BallBearing, Catalog, Material
from ...catalog.rings import ring_for
from ...parts.families.plate import Plate
from ...parts.families.shape import Shape
from ...parts.families.turned import Step, Turned, bar_for
from ...parts.families.weldment import Member, Weldment
from ...parts.geometry.features import Groove, Hole, Weld
from ...parts.geometry.outline import Outline, Vec2, bolt_circle
from ...parts.space import IN_PLACE, Placement, Z, reverse
from ..bearing_mount import inner_ring

PIN_HEAD = 3.0
_PIN_GAP = 2.0  # between the plate and the link's eye
_EYE_WIDTH = 1.4  # of a rod end's ball, in bores

Circle = tuple[float, float, float]  # x, y and radius


def wrapped(circles: list[Circle]) -> Outline:
    """The outline of a band stretched round some circles."""
    headings = (math.radians(degree + 0.5) for degree in range(360))
    outermost = [max(circles, key=lambda c, a=a: c[0] * math.cos(a) + c[1] * math.sin(a) + c[2]) for a in headings]
    touched = [each for before, each in zip(outermost[-1:] + outermost, outermost, strict=False) if each != before]
    normals = [
        math.atan2(y1 - y0, x1 - x0) - math.acos((r0 - r1) / math.hypot(x1 - x0, y1 - y0))
        for (x0, y0, r0), (x1, y1, r1) in zip(touched, touched[1:] + touched[:1], strict=True)
    ]
    vertices = []
    for (x, y, radius), start, end in zip(touched, normals[-1:] + normals, normals, strict=False):
        for angle, bulge in ((start, math.tan((end - start) % math.tau / 4)), (end, 0.0)):
            vertices.append((x + radius * math.cos(angle), y + radius * math.sin(angle), bulge))
    return Outline(tuple(vertices))


@dataclass(frozen=True, kw_only=True)
class Swing:
    """The hub and the reaction pin of a plate that swings."""

    bearing: BallBearing
    arm: float  # from the axle to the pin
    pin: float
    weld: float

    @property
    def hub_diameter(self) -> float:
        return 2.0 * math.ceil(max(0.65 * self.bearing.outer_diameter, self.bearing.outer_diameter / 2 + 7))

    @property
    def span(self) -> float:
        """Between the bearings' centres. One alone could not hold the caliper square."""
        return 5.0 * math.ceil(self.bearing.outer_diameter / 4)

    @property
    def nose(self) -> float:
        """Of the hub beyond the plate on the disc's side, for its weld."""
        return self.weld + 2

    @property
    def pin_lever(self) -> float:
        """From the back face to the middle of the link's eye."""
        return _PIN_GAP + _EYE_WIDTH * self.pin / 2


@dataclass(frozen=True, kw_only=True)
class CaliperSupport:
    catalog: Catalog
    material: Material
    thickness: float
    margin: float  # from the centre of a bolt, or the side of the hub, to the edge
    caliper_points: tuple[Vec2, ...]
    bore: float = 0.0  # of a bolted plate, as are the next two
    circle: float = 0.0
    mount_bolts: int = 0
    swing: Swing | None = None

    @property
    def root(self) -> float:
        """The radius at which the mount holds the plate."""
        return (self.swing.hub_diameter if self.swing else self.circle) / 2

    @property
    def mount_points(self) -> list[Vec2]:
        """They straddle the line to the caliper."""
        points = bolt_circle(self.circle, self.mount_bolts, math.pi / 2 + math.pi / max(self.mount_bolts, 1))
        return [(round(x, 6), round(y, 6)) for x, y in points]

    @property
    def eye(self) -> float:
        """The plate's radius round the pin."""
        return max(self.margin, 1.5 * self.swing.pin) if self.swing else 0.0

    @cached_property
    def outline(self) -> Outline:
        circles = [(0.0, 0.0, self.root + self.margin), *((x, y, self.margin) for x, y in self.caliper_points)]
        return wrapped([*circles, (0.0, -self.swing.arm, self.eye)] if self.swing else circles)

    def width_at(self, y: float) -> float:
        points = self.outline.points
        sides = zip(points, points[1:] + points[:1], strict=True)
        return 2 * max(x0 + (x1 - x0) * (y - y0) / (y1 - y0) for (x0, y0), (x1, y1) in sides if y0 <= y < y1)

    def bearing_stations(self, swing: Swing) -> tuple[float, float]:
        """The Z of each bearing's centre: the one near the disc, then the other."""
        near = self.thickness + swing.nose - swing.bearing.width / 2
        return near, near - swing.span

    def _hub(self, swing: Swing) -> Member:
        bearing, outside = swing.bearing, swing.hub_diameter
        seats = [
            Step(f"{end} seat", bearing.width, bearing.outer_diameter, fit="H7", roughness=1.6)
            for end in ("back", "front")
        ]
        shoulder = max(2.5 * bearing.corner_radius, 2.0)
        between = Step("bore", swing.span - bearing.width, bearing.outer_diameter - 2 * math.ceil(shoulder))
        hub = Turned(
            material=self.material,
            steps=(Step("body", swing.span + bearing.width, outside),),
            bores=(seats[0], between, seats[1]),
            stock_diameter=bar_for(self.catalog, outside),
        )
        return Member("hub", hub, Placement((0, 0, self.thickness + swing.nose - hub.length), Z, (0, 1, 0)))

    def spacer_shape(self, swing: Swing) -> Turned:
        """Between the inner rings, so that neither pressing nor clamping them loads the balls."""
        bearing, length = swing.bearing, swing.span - swing.bearing.width
        return Turned(
            material=self.material,
            steps=(Step("spacer", length, inner_ring(bearing)),),
            bores=(Step("bore", length, bearing.bore, fit="E9"),),
            stock_diameter=bar_for(self.catalog, inner_ring(bearing)),
        )

    def pin_shape(self, swing: Swing, material: Material) -> Turned:
        """Pressed in from the disc's side, with a ring groove beyond the link's eye."""
        eye_end = self.thickness + math.ceil(_PIN_GAP + _EYE_WIDTH * swing.pin)
        ring = ring_for(swing.pin)
        width, root = (ring.groove_width, ring.groove_diameter) if ring else (1.1, round(0.95 * swing.pin, 1))
        tip = max(5, math.ceil(width + 1.5 * (swing.pin - root) + 0.5))  # a wall of three times the groove's depth
        return Turned(
            material=material,
            steps=(
                Step("head", PIN_HEAD, swing.pin + 4),
                Step("shank", eye_end + tip, swing.pin, fit="p6", chamfer=0.5, roughness=0.8),
            ),
            grooves=(Groove("ring groove", PIN_HEAD + eye_end, width, root),),
            stock_diameter=bar_for(self.catalog, swing.pin + 4),
        )

    @cached_property
    def shape(self) -> Shape:
        """Without its bolt holes, which the joints make."""
        t, swing, down = self.thickness, self.swing, reverse(Z)
        centre = swing.hub_diameter if swing else self.bore
        holes = [Hole("centre", (0, 0, t), down, centre, t)] if centre else []
        holes += [Hole("reaction pin", (0, -swing.arm, t), down, swing.pin, t, fit="H7")] if swing else []
        plate = Plate(material=self.material, outline=self.outline, thickness=t, holes=tuple(holes))
        if swing is None:
            return plate
        weld = Weld(
            "hub weld",
            ("hub", "plate"),
            (self.root, 0, t),
            leg=swing.weld,
            length=2 * math.pi * centre,
            all_round=True,
            both_sides=True,
        )
        return Weldment(
            material=self.material,
            members=(Member("plate", plate, IN_PLACE), self._hub(swing)),
            welds=(weld,),
            after_welding=(
                "Turn the hub to slide in the plate's hole as it is cut.",
                "Leave 1 mm in the bearing seats. After welding, bore both on one axis, square to the plate.",
            ),
            after_welding_hours=0.75,
        )
