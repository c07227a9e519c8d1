"""Stress-life fatigue of steel: the endurance limit, Goodman's line and shaft sections."""

import math
from dataclasses import dataclass
from statistics import NormalDist
from typing import NamedTuple, Protocol

from ..ranges import not_negative, positive, within
from ..record import Method, OutOfRange
from ..result import Result, formula
from ..sources import SHIGLEY

_ENDURANCE = Method("Se = ka·kb·ke·Se′, with Se′ half of min(Sut, 1400 MPa)", SHIGLEY)
LANGER = Method("n = Sy/(σa + σm)", SHIGLEY)
SHAFT_GOODMAN = Method(
    "σ′a + σ′m·Se/Sut ≤ Se/n; σ′a = √((Kf·Ma/Z)² + 3(Kfs·Ta/Zp)²), and σ′m likewise from Mm and Tm", SHIGLEY
)
SHAFT_YIELD = Method("σ′max = √((Kf·(Ma + Mm)/Z)² + 3(Kfs·(Ta + Tm)/Zp)²) ≤ Sy/n", SHIGLEY)


class SurfaceFit(NamedTuple):
    """The fit ka = coefficient·Sut^exponent, with Sut in MPa."""

    coefficient: float
    exponent: float


SURFACES = {
    "ground": SurfaceFit(1.58, -0.085),
    "machined": SurfaceFit(4.51, -0.265),
    "hot-rolled": SurfaceFit(57.7, -0.718),
    "as-forged": SurfaceFit(272.0, -0.995),
}


class Endurance(NamedTuple):
    """An endurance limit, MPa, and the Marin factors in it."""

    limit: Result
    surface: float
    size: float
    reliability: float


class Moduli(Protocol):
    """Any section that knows its moduli in bending and torsion, mm³."""

    @property
    def section_modulus(self) -> float: ...

    @property
    def polar_modulus(self) -> float: ...


@dataclass(frozen=True, slots=True)
class ShaftSection:
    """Von Mises stresses at a section, MPa, with the notch factors in them.

    `reversed_equivalent` is the demand to set against the endurance limit, and `peak` the one against yield.
    """

    alternating: float
    mean: float
    peak: Result
    reversed_equivalent: Result
    goodman: float
    first_cycle_yield: float


def surface_factor(ultimate: float, surface: str | SurfaceFit) -> float:
    """ka, at most 1, for a steel of Sut 200 to 2000 MPa and a finish in `SURFACES` or a fit of your own.

    >>> round(surface_factor(520, "machined"), 3)
    0.86
    """
    within("ultimate strength of the steel", ultimate, 200, 2000)
    if isinstance(surface, str):
        if surface not in SURFACES:
            raise OutOfRange(f"no surface factor for {surface!r}; choose from {', '.join(SURFACES)}")
        surface = SURFACES[surface]
    return min(surface.coefficient * ultimate**surface.exponent, 1.0)


def size_factor(diameter: float, *, rotating: bool = True) -> float:
    """kb in bending or torsion: (d/7.62)^−0.107 up to 51 mm, then 1.51·d^−0.157 up to 254 mm.

    Small bars get no credit above 1. Beyond 254 mm it is 0.6, the usual floor, which is below the fit's last 0.63.
    A bar that does not rotate counts as 0.370 of its diameter.
    """
    positive(diameter=diameter)
    effective = diameter if rotating else 0.370 * diameter
    if effective <= 51:
        return min((effective / 7.62) ** -0.107, 1.0)
    return 1.51 * effective**-0.157 if effective <= 254 else 0.6


def reliability_factor(reliability: float) -> float:
    """ke = 1 − 0.08·z, for a reliability of 0.5 to 0.999999."""
    within("reliability", reliability, 0.5, 0.999999)
    return 1 - 0.08 * NormalDist().inv_cdf(reliability)


def endurance_limit(
    ultimate: float,
    diameter: float,
    surface: str | SurfaceFit,
    reliability: float,
    *,
    rotating: bool = True,
    specimen_ratio: float = 0.5,
    size: float | None = None,
) -> Endurance:
    """The endurance limit of a steel bar in bending at room temperature.

    Strength above 1400 MPa adds nothing to the specimen's limit. `specimen_ratio`, `size` (a given kb) and a
    `SurfaceFit` of your own reproduce other editions.

    >>> round(endurance_limit(690, 32, "machined", 0.99).limit)
    192
    """
    ka = surface_factor(ultimate, surface)
    ke = reliability_factor(reliability)
    kb = size_factor(diameter, rotating=rotating) if size is None else size
    within("size factor", kb, 0.5, 1.2)
    within("specimen ratio", specimen_ratio, 0.2, 0.6)
    specimen = specimen_ratio * min(ultimate, 1400)
    given = ("ka", ka, ""), ("kb", kb, ""), ("ke", ke, ""), ("Se′", specimen, "MPa"), ("Sut", ultimate, "MPa")
    return Endurance(Result.of(ka * kb * ke * specimen, _ENDURANCE, *given), ka, kb, ke)


@formula("1/n = σa/Se + σm/Sut", SHIGLEY, alternating="σa MPa", mean="σm MPa", endurance="Se MPa", ultimate="Sut MPa")
def goodman(alternating: float, mean: float, endurance: float, ultimate: float) -> float:
    """The factor of safety. Stresses are in MPa, not negative and not both 0."""
    not_negative(alternating_stress=alternating, mean_stress=mean)
    positive(stress=alternating + mean, endurance_limit=endurance, strength=ultimate)
    return 1 / (alternating / endurance + mean / ultimate)


def shaft_section(
    section: Moduli,
    *,
    moment: float,
    torque_alternating: float,
    torque_mean: float,
    kf: float,
    kfs: float,
    endurance: float,
    ultimate: float,
    yield_strength: float,
    moment_mean: float = 0.0,
) -> ShaftSection:
    """Stresses and factors under a fully reversed `moment` and a cycling torque, N·mm; signs are ignored.

    See `SHAFT_GOODMAN` and `SHAFT_YIELD`. A torque that cycles from 0 to T has T/2 as both parts. Transverse shear
    and axial force are left out. A section with no load at all has no factor, and raises.

    >>> from rigforge.checks.strength.sections import RoundSection
    >>> journal = shaft_section(RoundSection(50.8), moment=98150, torque_alternating=280e3, torque_mean=280e3,
    ...                         kf=1.996, kfs=1.482, endurance=163.5, ultimate=450, yield_strength=345)
    >>> round(journal.goodman, 1)
    3.9
    """
    within("Kf", kf, 1)
    within("Kfs", kfs, 1)
    positive(yield_strength=yield_strength)
    bending = kf / section.section_modulus
    twisting = 3**0.5 * kfs / section.polar_modulus
    alternating = math.hypot(bending * moment, twisting * torque_alternating)
    mean = math.hypot(bending * moment_mean, twisting * torque_mean)
    peak = math.hypot(
        bending * (abs(moment) + abs(moment_mean)), twisting * (abs(torque_alternating) + abs(torque_mean))
    )
    factor = goodman(alternating, mean, endurance, ultimate)
    loads = (
        ("Ma", moment, "N·m"),
        ("Mm", moment_mean, "N·m"),
        ("Ta", torque_alternating, "N·m"),
        ("Tm", torque_mean, "N·m"),
        ("Kf", kf, ""),
        ("Kfs", kfs, ""),
        ("Z", section.section_modulus, "mm³"),
        ("Zp", section.polar_modulus, "mm³"),
    )
    stresses = ("σ′a", alternating, "MPa"), ("σ′m", mean, "MPa"), ("Se", endurance, "MPa"), ("Sut", ultimate, "MPa")
    equivalent = Result.of(endurance / factor, SHAFT_GOODMAN, *loads, *stresses)
    greatest = Result.of(peak, SHAFT_YIELD, *loads)
    return ShaftSection(alternating, mean, greatest, equivalent, factor, yield_strength / peak)
