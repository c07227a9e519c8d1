"""Helical compression springs with squared and ground ends. The axis is X, from 0 to the fitted length."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from ...catalog import mm
from ...checks import OutOfRange
from ...checks.elements import springs
from ..geometry import Outline, Vec2, polygon
from ..space import Bounds
from .shape import Hours, Shape, Stock

if TYPE_CHECKING:
    from cadquery import Shape as Solid

END_COILS = 2.0
_GROUND_AWAY = 0.5  # coils, both ends together
_COILING_WASTE = 100.0  # wire that the mandrel and the guide hold


@dataclass(frozen=True, kw_only=True)
class Spring(Shape):
    """The model is a row of rings joined by a thin web: it has the spring's size and mass, and no helix."""

    wire: float
    mean_diameter: float
    active_coils: float
    free_length: float
    length: float  # as it is fitted, and modelled
    peened: bool = False

    def __post_init__(self) -> None:
        if not self.solid_length < self.length <= self.free_length + 1e-9:
            raise OutOfRange(
                f"a spring that is {mm(self.solid_length)} mm long when shut and {mm(self.free_length)} mm when free "
                f"cannot be fitted at {mm(self.length)} mm"
            )

    @property
    def total_coils(self) -> float:
        return self.active_coils + END_COILS

    @property
    def outer_diameter(self) -> float:
        return self.mean_diameter + self.wire

    @property
    def inner_diameter(self) -> float:
        return self.mean_diameter - self.wire

    @property
    def solid_length(self) -> float:
        return springs.solid_length(self.wire, self.total_coils)

    @property
    def pitch(self) -> float:
        """When it is free."""
        return (self.free_length - END_COILS * self.wire) / self.active_coils

    @cached_property
    def rate(self) -> float:
        return springs.rate(self.wire, self.mean_diameter, self.active_coils, self.material.shear_modulus)

    def force_at(self, length: float) -> float:
        return self.rate * max(self.free_length - length, 0.0)

    @property
    def solid_force(self) -> float:
        return self.force_at(self.solid_length)

    @property
    def undrilled_volume(self) -> float:
        return math.pi * self.mean_diameter * (self.total_coils - _GROUND_AWAY) * math.pi * self.wire**2 / 4

    @property
    def bounds(self) -> Bounds:
        radius = self.outer_diameter / 2
        return Bounds((0.0, -radius, -radius), (self.length, radius, radius))

    def stock(self) -> tuple[Stock, ...]:
        length = math.ceil(self.total_coils * math.hypot(math.pi * self.mean_diameter, self.pitch) + _COILING_WASTE)
        mass = length * math.pi * self.wire**2 / 4 * self.material.density
        return (Stock("bar", f"Ø{mm(self.wire)} wire", (length,), self.material, mass),)

    def hours(self) -> Hours:
        """Coiling, grinding the ends, and stress relief with any peening."""
        return {
            "bending": 0.2 + 0.03 * self.wire,
            "machining": 0.05 + 0.02 * self.wire,
            "finishing": 0.4 if self.peened else 0.1,
        }

    @property
    def profile(self) -> Outline:
        """The model's half section as (x, radius). Its rings are as full as the wire's volume needs."""
        lean, full = (self._rings(crown).area for crown in (0.0, 1.0))
        wanted = self.undrilled_volume / (math.pi * self.mean_diameter)
        return self._rings((wanted - lean) / (full - lean))

    def _rings(self, crown: float) -> Outline:
        """`crown` is the share of a ring's width over which it has the wire's full height."""
        count = math.floor(self.total_coils)
        half = self.wire / 2
        pitch = (self.length - self.wire) / (count - 1)
        web = 0.08 * half * min(1.0, self.wire / pitch * 1.5)
        side: list[Vec2] = []
        for x in (half + pitch * ring for ring in range(count)):
            # The web tapers, so that nothing reads it as a diameter to be made.
            side += [(x - half, web), (x - crown * half, half), (x + crown * half, half), (x + half, 0.8 * web)]
        side = [(0.0, half), *side[2:-2], (self.length, half)]
        radius = self.mean_diameter / 2
        return polygon([(x, radius - y) for x, y in side] + [(x, radius + y) for x, y in reversed(side)])

    def _build(self) -> "Solid":
        from ..geometry import kernel

        return kernel.revolved(self.profile)
