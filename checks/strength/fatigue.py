"""Stress-life fatigue of steel: the endurance limit, mean-stress criteria, finite life and shaft sections."""

import math
from dataclasses import dataclass
from statistics import NormalDist
from typing import NamedTuple, Protocol

from ..ranges import not_negative, positive, within
from ..record import Method, OutOfRange
from ..sources import SHIGLEY

ENDURANCE = Method("Se = ka·kb·ke·0.5·Sut", SHIGLEY)
GOODMAN = Method("1/n = σa/Se + σm/Sut", SHIGLEY)
GERBER = Method("n·σa/Se + (n·σm/Sut)² = 1", SHIGLEY)
ASME_ELLIPTIC = Method("1/n² = (σa/Se)² + (σm/Sy)²", SHIGLEY)
SODERBERG = Method("1/n = σa/Se + σm/Sy", SHIGLEY)
LANGER = Method("n = Sy/(σa + σm)", SHIGLEY)
FINITE_LIFE = Method("N = (σ/a)^(1/b); a = (f·Sut)²/Se; b = −log(f·Sut/Se)/3", SHIGLEY)
SHAFT_GOODMAN = Method(
    "σ′a + σ′m·Se/Sut ≤ Se/n; σ′a = √((Kf·Ma/Z)² + 3(Kfs·Ta/Zp)²), and σ′m likewise from the mean loads", SHIGLEY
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

    limit: float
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
    peak: float
    reversed_equivalent: float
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
    """The endurance limit of a steel bar in bending at room temperature. See `ENDURANCE`.

    Strength above 1400 MPa adds nothing to the specimen's limit. `specimen_ratio`, `size` (a given kb) and a
    `SurfaceFit` of your own reproduce other editions.

    >>> round(endurance_limit(690, 32, "machined", 0.99).limit)
    192
    """
    ka, ke = surface_factor(ultimate, surface), reliability_factor(reliability)
    kb = size_factor(diameter, rotating=rotating) if size is None else size
    within("size factor", kb, 0.5, 1.2)
    within("specimen ratio", specimen_ratio, 0.2, 0.6)
    return Endurance(ka * kb * ke * specimen_ratio * min(ultimate, 1400), ka, kb, ke)


def _shares(alternating: float, mean: float, endurance: float, strength: float) -> tuple[float, float]:
    not_negative(alternating_stress=alternating, mean_stress=mean)
    positive(stress=alternating + mean, endurance_limit=endurance, strength=strength)
    return alternating / endurance, mean / strength


def goodman(alternating: float, mean: float, endurance: float, ultimate: float) -> float:
    """The factor by `GOODMAN`. Here and in the other criteria, stresses are in MPa, not negative and not both 0."""
    return 1 / sum(_shares(alternating, mean, endurance, ultimate))


def gerber(alternating: float, mean: float, endurance: float, ultimate: float) -> float:
    """The factor by `GERBER`."""
    cyclic, steady = _shares(alternating, mean, endurance, ultimate)
    return 2 / (cyclic + math.hypot(cyclic, 2 * steady))


def asme_elliptic(alternating: float, mean: float, endurance: float, yield_strength: float) -> float:
    """The factor by `ASME_ELLIPTIC`."""
    return 1 / math.hypot(*_shares(alternating, mean, endurance, yield_strength))


def soderberg(alternating: float, mean: float, endurance: float, yield_strength: float) -> float:
    """The factor by `SODERBERG`."""
    return goodman(alternating, mean, endurance, yield_strength)


def langer(alternating: float, mean: float, yield_strength: float) -> float:
    """The factor on yield by `LANGER`, which is never above the one from the true peak stress."""
    return goodman(alternating, mean, yield_strength, yield_strength)


def strength_fraction(ultimate: float, specimen_limit: float) -> float:
    """f, the share of Sut that lasts 1000 cycles: (σF/Sut)·2000^b, b = −log(σF/Se′)/log(2·10⁶), σF = Sut + 345 MPa.

    It is held to 0.9 at most, as the source advises for soft steels.
    """
    positive(ultimate=ultimate, specimen_limit=specimen_limit)
    fracture = ultimate + 345
    exponent = -math.log(fracture / specimen_limit) / math.log(2e6)
    return min(fracture / ultimate * 2000**exponent, 0.9)


class LifeLine(NamedTuple):
    """The S-N line σ = coefficient·N^exponent, in MPa."""

    coefficient: float
    exponent: float


def life_line(endurance: float, ultimate: float, fraction: float | None = None) -> LifeLine:
    """The line from f·Sut at 10³ cycles to Se at 10⁶. By default f is `strength_fraction` with Se′ = Sut/2."""
    if fraction is None:
        fraction = strength_fraction(ultimate, min(ultimate, 1400) / 2)
    short_life = fraction * ultimate
    positive(endurance_limit=endurance, fall_of_the_line=short_life - endurance)
    return LifeLine(short_life**2 / endurance, -math.log10(short_life / endurance) / 3)


def finite_life(reversed_stress: float, endurance: float, ultimate: float, fraction: float | None = None) -> float:
    """Cycles to failure under a reversed stress up to f·Sut; infinite at or below Se. See `FINITE_LIFE`."""
    coefficient, exponent = life_line(endurance, ultimate, fraction)
    within("reversed stress for 1000 cycles or more", reversed_stress, 0, coefficient * 1000**exponent)
    return math.inf if reversed_stress <= endurance else (reversed_stress / coefficient) ** (1 / exponent)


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
    bending, twisting = kf / section.section_modulus, 3**0.5 * kfs / section.polar_modulus
    alternating = math.hypot(bending * moment, twisting * torque_alternating)
    mean = math.hypot(bending * moment_mean, twisting * torque_mean)
    peak = math.hypot(
        bending * (abs(moment) + abs(moment_mean)), twisting * (abs(torque_alternating) + abs(torque_mean))
    )
    factor = goodman(alternating, mean, endurance, ultimate)
    return ShaftSection(alternating, mean, peak, endurance / factor, factor, yield_strength / peak)
