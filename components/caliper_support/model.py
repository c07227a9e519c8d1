"""What braking does to a caliper's support. The plate is a tapered beam from its mount to the caliper."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from ...catalog import Thread
from ...checks import fitted
from ...checks.elements import bolts
from ...checks.ranges import positive
from ...checks.structures import plates
from ...parts.strength.plate_checks import PRYING
from .geometry import CaliperSupport, Swing

_SLICES = 12


class Cut(NamedTuple):
    """A section across the plate."""

    stress: float
    width: float
    edgewise: float
    torque: float
    twisted: float  # the width that carries the torque


@dataclass(frozen=True)
class CaliperModel:
    """The pads' drag acts along X, at their radius, in the middle of the disc."""

    support: CaliperSupport
    torque: float
    pad_radius: float
    offset: float  # from the plate's near face
    caliper_thread: Thread
    mount_thread: Thread | None

    @property
    def drag(self) -> float:
        return self.torque / self.pad_radius

    @property
    def twisting(self) -> float:
        """About the line from the axle to the pads, in the middle of the plate."""
        return self.drag * (self.offset + self.support.thickness / 2)

    @property
    def first_row(self) -> float:
        row = min(y for _, y in self.support.caliper_points)
        positive(distance_from_the_mount_to_the_caliper_bolts=row - self.support.root)
        return row

    def bolt_loads(self, points: list[tuple[float, float]], lever: float) -> tuple[float, float]:
        """The worst tension, with prying, and shear in a group whose joint face is `lever` from the disc."""
        tension = self.drag * lever * max(abs(x) for x, _ in points) / sum(x**2 for x, _ in points)
        return PRYING * tension, max(bolts.group_shear(points, (self.drag, 0), (0, self.pad_radius)))

    def _cut(self, width: float, twisted: float, force: float, lever: float, torque: float) -> Cut:
        """Restrained warping turns torsion into normal stress at the edges, so the stresses are simply added."""
        t = self.support.thickness
        bent = plates.bar_stress(width, t, edgewise=force * lever, shear=force).von_mises
        stress = bent + plates.bar_stress(twisted, t, torque=torque).von_mises
        return Cut(stress, width, abs(force * lever), torque, twisted)

    def _held_width(self, size: Thread | None) -> float:
        """Of the plate that twists beside a pair of bolts, or beside the hub."""
        if size is None:
            return 2 * self.support.root
        return 2 * (fitted.clamped_width(size.washer_outer, self.support.thickness) - size.clearance_hole)

    def _across(self, y: float, size: Thread | None) -> Cut:
        width = self.support.width_at(y) - (2 * size.clearance_hole if size else 0)
        return self._cut(width, min(width, self._held_width(size)), self.drag, self.pad_radius - y, self.twisting)

    def at_mount(self) -> Cut:
        """The net width at the mount's edge, under the whole braking torque."""
        cut = self._across(self.support.root, self.mount_thread)
        twisted = min(cut.width, self._held_width(self.mount_thread), self._beside_the_bore())
        return self._cut(cut.width, twisted, self.drag, self.pad_radius, cut.torque)

    def _beside_the_bore(self) -> float:
        """The net width through the bolts nearest the caliper, which a large bore cuts in two."""
        support, size = self.support, self.mount_thread
        if size is None:
            return math.inf
        row = max(y for _, y in support.mount_points)
        chord = 2 * math.sqrt(max(support.bore**2 / 4 - row**2, 0.0))
        return support.width_at(row) - chord - 2 * size.clearance_hole

    def at_caliper(self) -> Cut:
        return self._across(self.first_row, self.caliper_thread)

    def reaction(self, swing: Swing) -> float:
        return self.torque / swing.arm

    def _arm_stations(self, swing: Swing) -> list[float]:
        positive(length_of_the_arm_beyond_the_hub=swing.arm - self.support.root)
        return _middles(self.support.root, swing.arm)

    def in_arm(self, swing: Swing) -> Cut:
        force, cuts = self.reaction(swing), []
        torque = force * (swing.pin_lever + self.support.thickness / 2)
        for y in (self.support.root, *self._arm_stations(swing)):
            width = self.support.width_at(-y)
            cuts.append(self._cut(width, min(width, self._held_width(None)), force, swing.arm - y, torque))
        return max(cuts)

    def hub_moment(self, swing: Swing, z: float) -> float:
        """About a point on the axle. The pin is opposite the caliper, so its force acts the same way as the drag."""
        return self.drag * (self.support.thickness + self.offset - z) - self.reaction(swing) * (swing.pin_lever + z)

    def bearing_load(self, swing: Swing) -> float:
        return max(abs(self.hub_moment(swing, z)) for z in self.support.bearing_stations(swing)) / swing.span

    def movement(self) -> tuple[float, float]:
        """How far the pads move along the drag, and how far they twist out of the disc's plane."""
        support, t, steel = self.support, self.support.thickness, self.support.material
        modulus, rigidity = steel.elastic_modulus, steel.shear_modulus

        def edgewise(width: float, lever: float) -> float:
            return 12 * lever**2 / (modulus * t * width**3) + 1.2 / (rigidity * t * width)

        last = max(self.first_row, *(y for _, y in support.caliper_points))
        narrowest, twist, slide = 2 * (support.root + support.margin), 0.0, 0.0
        for y in _middles(0, last):
            width = min(support.width_at(y), narrowest)
            twist += self.twisting / (rigidity * plates.torsion_constant(width, t)) * last / _SLICES
            slide += self.drag * edgewise(width, self.pad_radius - y) * last / _SLICES
        # Bolts that are wider apart than the mount bend the plate's corners too.
        half = max(x for x, _ in support.caliper_points)
        overhang, strip = max(half - support.root, 0.0), min(2 * support.margin, self._held_width(self.caliper_thread))
        twist += self.twisting / (2 * half) * 4 * overhang**3 / (modulus * strip * t**3) / half
        if swing := support.swing:
            give = (
                sum(edgewise(support.width_at(-y), swing.arm - y) for y in self._arm_stations(swing))
                * swing.arm
                / _SLICES
            )
            slide += self.reaction(swing) * give * self.pad_radius / swing.arm
        return slide + twist * (self.offset + t / 2), twist


def _middles(start: float, end: float) -> list[float]:
    return [start + (end - start) * (index + 0.5) / _SLICES for index in range(_SLICES)]
