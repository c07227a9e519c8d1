"""Rings, discs and cylindrical shells: the stresses in a roller that beam theory misses."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..constants import NEWTON
from ..ranges import not_negative, positive, solid_density, within
from ..record import Method
from ..result import Result, formula
from ..sources import ROARK, TIMOSHENKO

ROTATING_DISC = Method("σθ = (3 + ν)/8·ρ·ω²·(a² + b² + a²·b²/r² − (1 + 3ν)/(3 + ν)·r²)", TIMOSHENKO)
PATCH_LOAD = Method(
    "A tube of D, t and L under P, spread over c by s at x from its end; the shell's equation as a Fourier series",
    "Bijlaard, Stresses from local loadings in cylindrical pressure vessels, 1955, with Morley's shell equation, 1959",
)
END_DISC = Method("σr = β·M/(a·t²), for an annular plate whose rigid hub of radius b is tilted", ROARK)

_STEPS = 12  # along a patch, in the search for its worst point


class DiscStress(NamedTuple):
    """Stresses in a spinning disc, MPa."""

    hoop: Result
    radial: float


@dataclass(frozen=True, slots=True)
class PatchStress:
    """Surface stresses (MPa, tension positive) and inward sag (mm), each at its worst along the patch's centre line."""

    hoop_outer: float
    hoop_inner: float
    axial_outer: float
    axial_inner: float
    sag: Result

    @property
    def hoop(self) -> Result:
        return self.sag.giving(max(abs(self.hoop_outer), abs(self.hoop_inner)))

    @property
    def axial(self) -> Result:
        return self.sag.giving(max(abs(self.axial_outer), abs(self.axial_inner)))


class EndDisc(NamedTuple):
    """Stiffness against tilt, N·mm/rad, and the peak radial bending stress at each edge, MPa."""

    stiffness: float
    hub_stress: Result
    rim_stress: Result


@formula("σ = ρ·(ω·D/2)²", TIMOSHENKO, diameter="D mm", speed="ω rpm", density="ρ kg/mm³")
def ring_hoop_stress(diameter: float, speed: float, density: float) -> float:
    """Hoop stress in a thin spinning ring, MPa; density in kg/mm³.

    Given the outer diameter, it is at or above the stress at the bore of a ring of any thickness.

    >>> round(ring_hoop_stress(323.85, 366.5, 7.85e-6), 1)
    27.6
    """
    positive(diameter=diameter)
    not_negative(speed=speed)
    solid_density(density)
    return density * (speed * diameter / 2) ** 2 / NEWTON


def rotating_disc(
    outer: float, bore: float, speed: float, density: float, at_diameter: float | None = None, poisson: float = 0.3
) -> DiscStress:
    """A thin uniform disc with free edges, at the bore (or centre) unless told where. See `ROTATING_DISC`.

    `outer` and `bore` are diameters; a bore of 0 is a solid disc.
    """
    at_diameter = bore if at_diameter is None else at_diameter
    scale = ring_hoop_stress(outer, speed, density) * (3 + poisson) / 8
    within("bore", bore, 0, outer)
    within("diameter on the disc", at_diameter, bore, outer)
    hole = (bore / outer) ** 2
    here = (at_diameter / outer) ** 2
    near_hole = hole / here if bore else 0.0
    hoop = 1 + hole + near_hole - (1 + 3 * poisson) / (3 + poisson) * here
    radii = ("a", bore / 2, "mm"), ("b", outer / 2, "mm"), ("r", at_diameter / 2, "mm")
    given = *radii, ("ω", speed, "rpm"), ("ρ", density, "kg/mm³"), ("ν", poisson, "")
    return DiscStress(Result.of(scale * hoop, ROTATING_DISC, *given), scale * (1 + hole - near_hole - here))


def patch_load(
    *,
    load: float,
    outer: float,
    wall: float,
    length: float,
    position: float,
    patch_length: float,
    patch_arc: float,
    modulus: float,
    poisson: float = 0.3,
    beam_term: bool = True,
    patches: int = 1,
) -> PatchStress:
    """A tube, held round at both ends, under an inward load (N) spread evenly on a rectangle. See `PATCH_LOAD`.

    The patch is centred `position` from one end; it is `patch_length` along the tube and `patch_arc` round it.
    With `beam_term=False` the tube's bending and shear as a beam are left out, for adding from `beams`; the local
    part of the n = 1 harmonic stays. `patches` equal loads stand evenly round the tube: 2 pinch it.

    Holds for D/t 8 to 250, L/D of 0.5 or more, and an arc of D/1000 to D. Each harmonic round the tube is summed
    along it in closed form. Morley's equation keeps the ring's (n² − 1)², so long tubes ovalise correctly. The hoop
    bending stress inside carries the curved-bar factor 1 + t/3R. Thin-shell theories part as the wall thickens: the
    peak stresses are within 1 % of Sanders' theory from D/t = 40, 2 % at 20, and up to 6 % below it at 10.

    >>> local = patch_load(load=1960, outer=323.85, wall=11, length=2000, position=270, patch_length=165,
    ...                    patch_arc=40, modulus=205000, beam_term=False)
    >>> local.hoop_outer < 0 < local.hoop_inner
    True
    """
    positive(outer_diameter=outer, wall=wall, patch_length=patch_length, modulus=modulus)
    not_negative(load=load)
    within("tube D/t", outer / wall, 8, 250)
    within("tube L/D", length / outer, 0.5)
    within("patch arc over tube diameter", patch_arc / outer, 0.001, 1)
    within("patch position", position, patch_length / 2 - 1e-6, length - patch_length / 2 + 1e-6)
    within("number of patches", patches, 1, 3)
    radius = (outer - wall) / 2
    half_angle = patch_arc / outer
    thinness = math.sqrt(12 * (1 - poisson**2)) * radius / wall

    # The terms swing as sin(n·β); stopping where cos(n·β) = 0 cancels the leading part of the tail.
    last = (max(2, math.ceil(60 * half_angle / math.pi)) + 0.5) * math.pi / half_angle
    n = np.arange(0.0, last, patches)
    pressure = patches * load / (math.pi * radius * patch_length) * np.sinc(n * half_angle / math.pi)
    pressure[0] /= 2

    # With s the square of the axial wave number, each result is a cubic in s over |s² + linear·s + constant|².
    # Split it into partial fractions. The roots s = 0 of n = 0 and 1 are the bar and the beam, and are dropped.
    linear = 2 * n**2 - 1 + 1j * thinness
    constant = n**2 * (n**2 - 1)
    gap = np.sqrt(linear**2 - 4 * constant)
    gap = np.where((gap * linear.conj()).real < 0, -gap, gap)
    large = -(linear + gap) / 2
    shell = n > 1
    s = np.concatenate([large, (constant / large)[shell]])
    weight = np.concatenate([pressure / -gap, (pressure / gap)[shell]]) / (-1j * thinness * s)
    square = np.concatenate([n, n[shell]]) ** 2
    wave = s + square
    numerators = np.array(
        [
            wave**2,
            wave**2 * (square - 1 + poisson * s),
            wave**2 * (s + poisson * (square - 1)),
            thinness**2 * s**2 - wave**2 * (wave - 1),
            thinness**2 * square * s,
        ]
    )
    before = max(position - patch_length / 2, 0.0)
    after = max(length - before - patch_length, 0.0)
    shapes = _axial_shapes((np.sqrt(-s) / radius).astype(np.complex128), before, patch_length, after)
    sag, hoop_moment, axial_moment, hoop_force, axial_force = np.einsum(
        "qn,xn->qx", numerators * weight / -s, shapes
    ).real

    slender = radius / wall
    sag = sag * thinness**2 * radius * slender / modulus
    hoop_bending = 6 * slender**2 * hoop_moment
    axial_bending = 6 * slender**2 * axial_moment
    hoop_direct = -slender * hoop_force
    axial_direct = -slender * axial_force
    if beam_term and patches == 1:
        moment, bent = _beam_under_patch(pressure[1] * math.pi * radius, before, patch_length, after)
        second_moment = math.pi * radius**3 * wall
        sag = sag + (bent + 2 * radius**2 * moment) / (modulus * second_moment)
        axial_direct = axial_direct - moment * radius / second_moment
        axial_bending = axial_bending + moment * wall / 2 / second_moment
    results = (
        hoop_direct - hoop_bending,
        hoop_direct + hoop_bending * (1 + 1 / (3 * slender)),
        axial_direct - axial_bending,
        axial_direct + axial_bending,
        sag,
    )
    hoop_outer, hoop_inner, axial_outer, axial_inner, deepest = (max(values.tolist(), key=abs) for values in results)
    tube = ("D", outer, "mm"), ("t", wall, "mm"), ("L", length, "mm")
    patch = ("P", load, "N"), ("c", patch_length, "mm"), ("s", patch_arc, "mm"), ("x", position, "mm")
    return PatchStress(hoop_outer, hoop_inner, axial_outer, axial_inner, Result.of(deepest, PATCH_LOAD, *tube, *patch))


def _axial_shapes(decay: NDArray[np.complex128], before: float, patch: float, after: float) -> NDArray[np.complex128]:
    """g at each step along the patch, where g − g″/decay² is 1 on the patch and 0 off it, and g = 0 at the ends."""
    from_start = np.ones((_STEPS + 1, len(decay)), dtype=np.complex128)
    from_start[1:] = _faded(decay * patch / _STEPS, 1e-10)
    from_start = np.cumprod(from_start, axis=0)
    from_end = from_start[::-1]
    left = _faded(2 * decay * before, 1e-20)
    right = _faded(2 * decay * after, 1e-20)
    edges = from_start * (1 + left) * (1 - right * from_end**2) + from_end * (1 + right) * (1 - left * from_start**2)
    return 1 - edges * (0.5 / (1 - left * right * from_start[-1] ** 2))


def _faded(exponent: NDArray[np.complex128], floor: float) -> NDArray[np.complex128]:
    """e^−exponent, or 0 once it is below `floor`: products of smaller numbers underflow, which is slow."""
    return np.exp(-exponent, out=np.zeros_like(exponent), where=exponent.real < -math.log(floor))


def _beam_under_patch(
    line_load: float, before: float, patch: float, after: float
) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """Moment, and EI times the sag, at each step along a patch on a simple span."""
    span = before + patch + after
    inside = np.linspace(0, patch, _STEPS + 1)
    x = before + inside
    reaction = line_load * patch * (after + patch / 2) / span
    end_slope = (reaction * span**3 / 6 - line_load * ((patch + after) ** 4 - after**4) / 24) / span
    return reaction * x - line_load * inside**2 / 2, end_slope * x - reaction * x**3 / 6 + line_load * inside**4 / 24


def end_disc(
    *,
    moment: float,
    outer: float,
    hub: float,
    thickness: float,
    modulus: float,
    clamped: bool,
    poisson: float = 0.3,
    shear: bool = True,
) -> EndDisc:
    """An annular plate whose rigid hub is tilted by a moment, N·mm; `outer` and `hub` are diameters. See `END_DISC`.

    A tube holds the rim somewhere between simply supported and clamped. The first gives the lower stiffness and the
    higher hub stress, the second the higher rim stress. `shear` adds the energy of the transverse shear forces to
    the flexibility. Holds for hub/outer 0.05 to 0.9 and a thickness up to the radial width; above about a quarter
    of that width the stresses are nominal ones. They leave out the notch at a weld or fillet.

    >>> disc = end_disc(moment=1e6, outer=200, hub=100, thickness=10, modulus=205000, clamped=True)
    >>> round(disc.hub_stress)
    115
    """
    positive(outer_diameter=outer, thickness=thickness, modulus=modulus)
    ratio = hub / outer
    radius = outer / 2
    within("hub over disc diameter", ratio, 0.05, 0.9)
    within("disc thickness over its radial width", thickness / (radius - hub / 2), 0, 1)

    # With ρ = r/a, the tilt w/r is M/(4πD)·(A + b·ρ² + c/ρ² − ln ρ). The hub gives c = b·ρ⁴ − ρ²/2; the rim gives b.
    if clamped:
        b = 1 / (2 + 2 * ratio**2)
    else:
        b = (1 + poisson + (1 - poisson) * ratio**2) / (6 + 2 * poisson + 2 * (1 - poisson) * ratio**4)
    c = b * ratio**4 - ratio**2 / 2
    rigidity = modulus * thickness**3 / (12 * (1 - poisson**2))
    flexibility = (b * (ratio**2 - 1) + c * (ratio**-2 - 1) - math.log(ratio)) / (4 * math.pi * rigidity)
    if shear:
        shear_rigidity = 5 / 6 * modulus / (2 + 2 * poisson) * thickness
        flexibility += (16 * b**2 * (1 - ratio**2) + ratio**-2 - 1) / (4 * math.pi * radius**2 * shear_rigidity)

    def stress(at: float) -> Result:
        curvature = (6 + 2 * poisson) * b * at + 2 * (1 - poisson) * c / at**3 - (1 + poisson) / at
        beta = abs(6 * curvature / (4 * math.pi))
        given = ("β", beta, ""), ("M", moment, "N·m"), ("a", radius, "mm"), ("b", hub / 2, "mm"), ("t", thickness, "mm")
        return Result.of(beta * abs(moment) / (radius * thickness**2), END_DISC, *given)

    return EndDisc(1 / flexibility, stress(ratio), stress(1.0) if clamped else stress(1.0).giving(0.0))


def rim_fixity(bore: float, wall: float, disc: float, poisson: float = 0.3) -> float:
    """The share of a clamped disc's rim moment that a tube of the same metal really holds.

    The tube's edge resists turning with 2βD, and the disc's with at least (3 + ν)·D/a, its value with no hub.
    """
    positive(bore=bore, wall=wall, disc=disc)
    decay = (3 * (1 - poisson**2)) ** 0.25 / math.sqrt((bore + wall) / 2 * wall)
    tube = 2 * decay * wall**3
    return tube / (tube + (3 + poisson) * disc**3 / (bore / 2))
