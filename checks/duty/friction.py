"""Dry friction elements: pivoted shoes, disc clutches and pads. Forces are in N, lengths in mm, pressures in MPa."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ..ranges import not_negative, positive, within
from ..record import Method
from ..result import Result, formula
from ..sources import SHIGLEY

_SHOE_TORQUE = Method("T = μ·(p1 + p2)·b·r²·(cos θ1 − cos θ2)/sin θa; θa = min(θ2, 90°)", SHIGLEY)
_SHOE_PRESSURE = Method("p = M/(mN ± mF), with the normal and friction moments at unit pressure", SHIGLEY)
_SELF_LOCKING = Method(
    "|mF|/mN ≤ 1/n; they are the friction and normal moments about the pivot, at unit pressure",
    SHIGLEY,
)
_HIGHEST_FRICTION = 1.0


def _coefficient(friction: float) -> float:
    within("coefficient of friction", friction, 0.01, _HIGHEST_FRICTION)
    return friction


class _Integrals(NamedTuple):
    """Over a lining's arc, each times b·r/sin θa."""

    sine: float
    sine_cosine: float
    sine_squared: float


@dataclass(frozen=True)
class LongShoe:
    """A rigid shoe on a pivot, inside a drum or outside it. Its pressure goes as sin θ.

    Angles are measured at the drum's centre from the ray to the pivot. Forces and moments are for a peak pressure of
    1 MPa. `sense` is +1 where the drum's surface moves towards growing θ, and -1 where it moves the other way.

    >>> shoe = LongShoe(150, 32, 122.7, 0, math.radians(126))
    >>> round(shoe.normal_moment / 1e3), round(shoe.friction_moment(0.32) / 1e3), round(shoe.torque(0.32) / 1e3)
    (788, 304, 366)
    """

    radius: float
    width: float
    pivot_distance: float
    start: float
    end: float

    def __post_init__(self) -> None:
        positive(drum_radius=self.radius, lining_width=self.width, pivot_distance=self.pivot_distance)
        positive(lining_arc=self.end - self.start)
        within("the lining's first angle", self.start, 0, math.pi / 2)
        within("the lining's last angle", self.end, 0, math.pi)

    @property
    def area(self) -> float:
        return self.width * self.radius * (self.end - self.start)

    @cached_property
    def _integrals(self) -> _Integrals:
        first = self.start
        last = self.end
        scale = self.width * self.radius / math.sin(min(last, math.pi / 2))
        return _Integrals(
            scale * (math.cos(first) - math.cos(last)),
            scale * (math.sin(last) ** 2 - math.sin(first) ** 2) / 2,
            scale * ((last - first) / 2 - (math.sin(2 * last) - math.sin(2 * first)) / 4),
        )

    @cached_property
    def normal_moment(self) -> float:
        return self.pivot_distance * self._integrals.sine_squared

    def friction_moment(self, friction: float) -> float:
        """Positive where it closes an outside shoe whose `sense` is +1, or an inside shoe whose `sense` is -1."""
        plain, mixed, _ = self._integrals
        return _coefficient(friction) * (self.radius * plain - self.pivot_distance * mixed)

    def torque(self, friction: float) -> float:
        return _coefficient(friction) * self.radius * self._integrals.sine

    def pair_torque(self, friction: float, first: float, second: float) -> Result:
        """Of two such shoes, from the peak pressure of each."""
        sizes = ("b", self.width, "mm"), ("r", self.radius, "mm"), ("θ1", self.start, "°"), ("θ2", self.end, "°")
        given = ("μ", friction, ""), ("p1", first, "MPa"), ("p2", second, "MPa"), *sizes
        return Result.of((first + second) * self.torque(friction), _SHOE_TORQUE, *given)

    def locking_share(self, friction: float) -> Result:
        """It locks itself at 1."""
        dragging = self.friction_moment(friction)
        given = ("μ", friction, ""), ("mN", self.normal_moment, "mm³"), ("mF", dragging, "mm³")
        return Result.of(abs(dragging) / self.normal_moment, _SELF_LOCKING, *given, ("a", self.pivot_distance, "mm"))

    def pressure(self, moment: float, friction: float, *, energised: bool) -> Result:
        """The peak pressure under an actuating moment about the pivot. A shoe that locks has none, and raises."""
        not_negative(actuating_moment=moment)
        dragging = self.friction_moment(friction)
        resisting = self.normal_moment - dragging if energised else self.normal_moment + dragging
        positive(normal_less_friction_moment=resisting)
        given = ("M", moment, "N·m"), ("μ", friction, ""), ("mN", self.normal_moment, "mm³"), ("mF", dragging, "mm³")
        return Result.of(moment / resisting, _SHOE_PRESSURE, *given)

    def resultant(self, friction: float, sense: int) -> tuple[float, float]:
        """What the drum does to an outside shoe: along the ray to the pivot, and across it towards the lining."""
        _, mixed, square = self._integrals
        drag = sense * _coefficient(friction)
        return mixed - drag * square, square + drag * mixed


@formula(
    "T = N·μ·F·(ro + ri)/2, for uniform wear",
    SHIGLEY,
    force="F N",
    friction="μ",
    outer="ro mm",
    inner="ri mm",
    faces="N",
)
def clutch_torque(force: float, friction: float, outer: float, inner: float, faces: int = 1) -> float:
    """Of a worn-in clutch, from the radii of its lining.

    >>> round(clutch_torque(4483, 0.06, 50, 29, faces=8) / 1e3)
    85
    """
    not_negative(clamp_force=force)
    positive(inner_radius=inner, lining_width=outer - inner, faces=faces)
    return faces * _coefficient(friction) * force * (outer + inner) / 2


@formula(
    "T = 2N·μ·F·(ro³ − ri³)/(3(ro² − ri²)), for uniform pressure",
    SHIGLEY,
    force="F N",
    friction="μ",
    outer="ro mm",
    inner="ri mm",
    faces="N",
)
def new_clutch_torque(force: float, friction: float, outer: float, inner: float, faces: int = 1) -> float:
    """Under the uniform pressure of a new lining, which gives a little more."""
    worn = clutch_torque(force, friction, outer, inner, faces)
    return worn * 4 * (outer**3 - inner**3) / (3 * (outer**2 - inner**2) * (outer + inner))


@formula(
    "p = F/(2π·ri(ro − ri)), at the inner edge, for uniform wear", SHIGLEY, force="F N", outer="ro mm", inner="ri mm"
)
def clutch_pressure(force: float, outer: float, inner: float) -> float:
    not_negative(clamp_force=force)
    positive(inner_radius=inner, lining_width=outer - inner)
    return force / (math.tau * inner * (outer - inner))


@formula("p = F/A", SHIGLEY, force="F N", area="A mm²")
def pressure(force: float, area: float) -> float:
    return force / area


@formula("F = T/(N·μ·r)", SHIGLEY, torque="T N·m", friction="μ", radius="r mm", faces="N")
def pad_force(torque: float, friction: float, radius: float, faces: int = 2) -> float:
    """The force on each pad of a caliper, whose centres lie at `radius`.

    >>> pad_force(64e3, 0.4, 80)
    1000.0
    """
    not_negative(torque=torque)
    positive(pad_radius=radius, faces=faces)
    return torque / (faces * _coefficient(friction) * radius)


@formula(
    "pv = P/(μ·A): mean pressure times rubbing speed",
    "Juvinall and Marshek, Fundamentals of Machine Component Design",
    power="P kW",
    friction="μ",
    area="A mm²",
)
def pressure_velocity(power: float, friction: float, area: float) -> float:
    """In MPa·mm/s, where linings of that whole area turn `power` into heat."""
    not_negative(power=power)
    positive(lining_area=area)
    return power / (_coefficient(friction) * area)
