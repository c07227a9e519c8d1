"""A plate that carries a brake caliper: bolted round the axle, or swinging on it in a hub with two ball bearings.

The origin is on the axle, in the plate's back face. The disc lies towards +Z, the caliper towards +Y, and the
reaction pin of a swinging plate towards -Y.
"""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise

from ...catalog import BallBearing, Catalog, Material, Thread
from ...parts import Placement, Y, Z
from ...parts.families import Member, Plate, Step, Turned, Weldment, from_bar, sleeve
from ...parts.geometry import Groove, Outline, Vec2, Weld, bolt_circle
from ..bearing_mount import inner_ring

PIN_HEAD = 3.0
_PIN_SHOULDER = 4.0  # on the diameter of its head
_PIN_GAP = 2.0  # between the plate and the link's eye
_EYE_WIDTH = 1.4  # of a rod end's ball, in bores
_LEAST_HUB_WALL = 7.0
_WELD_LAND = 2.0  # of hub beyond its weld
_HEADINGS = [(math.cos(angle), math.sin(angle)) for angle in (math.radians(degree + 0.5) for degree in range(360))]


@lru_cache(maxsize=1024)  # sizing asks for the same few again and again
def wrapped(*circles: tuple[float, float, float]) -> Outline:
    """The outline of a band stretched round some circles, each an x, a y and a radius."""
    reaches = [[x * cos + y * sin + radius for x, y, radius in circles] for cos, sin in _HEADINGS]
    outermost = [circles[each.index(max(each))] for each in reaches]
    touched = [each for before, each in pairwise(outermost[-1:] + outermost) if each != before]
    normals = [
        math.atan2(y1 - y0, x1 - x0) - math.acos((r0 - r1) / math.hypot(x1 - x0, y1 - y0))
        for (x0, y0, r0), (x1, y1, r1) in pairwise(touched + touched[:1])
    ]
    vertices = []
    for (x, y, radius), (start, end) in zip(touched, pairwise(normals[-1:] + normals), strict=False):
        for angle, bulge in ((start, math.tan((end - start) % math.tau / 4)), (end, 0.0)):
            vertices.append((x + radius * math.cos(angle), y + radius * math.sin(angle), bulge))
    return Outline(tuple(vertices))


@dataclass(frozen=True, kw_only=True)
class BoltedMount:
    """A circle of bolts round the axle."""

    bore: float  # for the axle to pass; none if 0
    circle: float
    bolts: int
    thread: Thread
    onto: float  # the thickness of the flange under the nuts

    @property
    def points(self) -> list[Vec2]:
        """They straddle the line to the caliper."""
        points = bolt_circle(self.circle, self.bolts, math.pi / 2 + math.pi / self.bolts)
        return [(round(x, 6), round(y, 6)) for x, y in points]

    @property
    def inner_edge(self) -> float:
        """From a hole's centre to the bore."""
        return self.circle / 2 - self.bore / 2


@dataclass(frozen=True, kw_only=True)
class Swing:
    """The hub and the reaction pin of a plate that swings."""

    bearing: BallBearing
    arm: float  # from the axle to the pin
    pin: float
    pin_material: Material
    weld: float
    spread: float = 0.0  # added to the least span of its bearings

    @property
    def hub_diameter(self) -> float:
        seat = self.bearing.outer_diameter
        return 2.0 * math.ceil(max(0.65 * seat, seat / 2 + _LEAST_HUB_WALL))

    @property
    def span(self) -> float:
        """Between the bearings' centres. One alone could not hold the caliper square."""
        return 5.0 * math.ceil(self.bearing.outer_diameter / 4) + self.spread

    @property
    def hub_length(self) -> float:
        return self.span + self.bearing.width

    @property
    def nose(self) -> float:
        """Of the hub beyond the plate on the disc's side, for its weld."""
        return self.weld + _WELD_LAND

    @property
    def pin_lever(self) -> float:
        """From the back face to the middle of the link's eye."""
        return _PIN_GAP + _EYE_WIDTH * self.pin / 2


@dataclass(frozen=True)
class SupportPlate:
    catalog: Catalog
    material: Material
    thickness: float
    margin: float  # from the centre of a bolt, or the side of the hub, to the edge
    caliper_points: tuple[Vec2, ...]
    mount: BoltedMount | Swing

    @cached_property
    def root(self) -> float:
        """The radius at which the mount holds the plate."""
        return (self.mount.hub_diameter if isinstance(self.mount, Swing) else self.mount.circle) / 2

    def eye(self, swing: Swing) -> float:
        """The plate's radius round the pin."""
        return max(self.margin, 1.5 * swing.pin)

    @cached_property
    def outline(self) -> Outline:
        circles = [(0.0, 0.0, self.root + self.margin), *((x, y, self.margin) for x, y in self.caliper_points)]
        if isinstance(self.mount, Swing):
            circles.append((0.0, -self.mount.arm, self.eye(self.mount)))
        return wrapped(*circles)

    def width_at(self, y: float) -> float:
        points = self.outline.points
        sides = pairwise(points + points[:1])
        return 2 * max(x0 + (x1 - x0) * (y - y0) / (y1 - y0) for (x0, y0), (x1, y1) in sides if y0 <= y < y1)

    def bearing_stations(self, swing: Swing) -> tuple[float, float]:
        """The Z of each bearing's centre: the one near the disc, then the other."""
        near = self.thickness + swing.nose - swing.bearing.width / 2
        return near, near - swing.span

    def _hub(self, swing: Swing) -> Member:
        bearing = swing.bearing
        back, front = (
            Step(f"{end} seat", bearing.width, bearing.outer_diameter, fit="H7", roughness=1.6)
            for end in ("back", "front")
        )
        shoulder = math.ceil(max(2.5 * bearing.corner_radius, 2.0))
        between = Step("bore", swing.span - bearing.width, bearing.outer_diameter - 2 * shoulder)
        hub = from_bar(
            self.catalog,
            self.material,
            Step("body", swing.hub_length, swing.hub_diameter),
            bores=(back, between, front),
        )
        return Member("hub", hub, Placement((0, 0, self.thickness + swing.nose - hub.length), Z, Y))

    def spacer(self, swing: Swing) -> Turned:
        """Between the inner rings, so that neither pressing nor clamping them loads the balls."""
        bearing = swing.bearing
        length = swing.span - bearing.width
        return sleeve(self.catalog, self.material, inner_ring(bearing), bearing.bore, length, "E9", name="spacer")

    def pin(self, swing: Swing) -> Turned:
        """Pressed in from the disc's side, with a ring groove beyond the link's eye."""
        eye_end = self.thickness + math.ceil(_PIN_GAP + _EYE_WIDTH * swing.pin)
        ring = self.catalog.standards.ring(swing.pin)
        width = ring.groove_width if ring else 1.1
        root = ring.groove_diameter if ring else round(0.95 * swing.pin, 1)
        tip = max(5, math.ceil(width + 1.5 * (swing.pin - root) + 0.5))  # a wall of three times the groove's depth
        head = Step("head", PIN_HEAD, swing.pin + _PIN_SHOULDER)
        shank = Step("shank", eye_end + tip, swing.pin, fit="p6", chamfer=0.5, roughness=0.8)
        groove = Groove("ring groove", PIN_HEAD + eye_end, width, root)
        return from_bar(self.catalog, swing.pin_material, head, shank, grooves=(groove,))

    @cached_property
    def shape(self) -> Plate | Weldment:
        """Without its bolt holes, which the joints make."""
        t = self.thickness
        mount = self.mount
        plate = Plate(self.material, self.outline, t)

        if isinstance(mount, BoltedMount):
            return plate.bored("centre", mount.bore) if mount.bore else plate
        plate = plate.bored("centre", mount.hub_diameter).bored("reaction pin", mount.pin, (0, -mount.arm), fit="H7")
        weld = Weld.ring(
            "hub weld",
            ("hub", "plate"),
            (self.root, 0, t),
            leg=mount.weld,
            diameter=mount.hub_diameter,
            both_sides=True,
        )
        return Weldment(
            self.material,
            (Member("plate", plate), self._hub(mount)),
            (weld,),
            after_welding=(
                "Turn the hub to slide in the plate's hole as it is cut.",
                "Leave 1 mm in the bearing seats. After welding, bore both on one axis, square to the plate.",
                "Hold the distance between the seats' shoulders within 0.05, since the spacer is finished to it.",
            ),
            after_welding_hours=0.75,
        )
