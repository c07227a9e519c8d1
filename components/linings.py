"""Friction linings as bought parts, and the checks that every lining needs."""

import math

from ..catalog import Lining, mm
from ..catalog.linings import PRICED_VOLUME
from ..checks import Check, Result, Subject, formula
from ..checks.duty import friction, heat
from ..parts import Part
from ..parts.families import Envelope, Prism, Turned, hollow_rod
from ..parts.geometry import Outline
from ..parts.strength import RATING

BOND = 1.5  # MPa: the shear strength asked of the adhesive, at the lining's highest temperature
_SOFTENING = 0.0017  # share of a metal's yield strength that each kelvin above the room takes (assumed)


@formula(
    f"ΔT = ΔTm + ΔTs: the mean rise from {heat.ROOM:g} °C, plus the rubbed face's excess over the mean",
    heat.LUMPED,
    mean="ΔTm K",
    excess="ΔTs K",
)
def face_rise(mean: float, excess: float) -> float:
    return mean + excess


@formula(
    "τ = μ·p", "Coulomb friction; the adhesive's strength is specified on the drawing", pressure="p MPa", friction="μ"
)
def _bond_shear(pressure: float, friction: float) -> float:
    return friction * pressure


def _part(id: str, name: str, lining: Lining, cut: str, volume: float, blank: float, shape: Envelope) -> Part:
    """It is priced by its blank, and never at less than one piece."""
    price = lining.price and lining.price * max(blank / PRICED_VOLUME, 1.0)
    mass = lining.mass * volume / PRICED_VOLUME
    return Part(id, name, "bought", "component", shape, f"{lining.description}; {cut}", mass, price, lining.typical)


def shoe_lining(id: str, lining: Lining, radius: float, thickness: float, width: float, arc: float) -> Part:
    """Round Z from Z = 0, centred on +X."""
    bulge = math.tan(arc / 4)
    outer = radius + thickness
    corners = ((outer, -1, bulge), (outer, 1, 0.0), (radius, 1, -bulge), (radius, -1, 0.0))
    outline = Outline(tuple((r * math.cos(arc / 2), side * r * math.sin(arc / 2), bend) for r, side, bend in corners))
    cut = f"{mm(thickness)} × {mm(width)} × {outer * arc:.0f} long, to suit Ø{mm(2 * radius)}"
    volume = outline.area * width
    return _part(id, "Shoe lining", lining, cut, volume, volume, Envelope((Prism(outline, width),)))


def ring_lining(id: str, name: str, lining: Lining, outer: float, inner: float, thickness: float) -> Part:
    """Along X from 0. `outer` and `inner` are diameters."""
    cut = f"ring Ø{mm(outer)} / Ø{mm(inner)} × {mm(thickness)}"
    volume = math.pi / 4 * (outer**2 - inner**2) * thickness
    return _part(id, name, lining, cut, volume, outer**2 * thickness, hollow_rod(outer, inner, thickness))


def bonding_note(lining: Lining) -> str:
    return (
        f"Bond the lining to bare, roughened, degreased steel, with an adhesive that holds {BOND:g} MPa in shear at "
        f"{lining.max_temperature:g} °C."
    )


def pressure_check(subject: Subject, lining: Lining, pressure: Result) -> Check:
    return subject.check("pressure", "peak pressure", pressure, lining.max_pressure, "MPa")


def bond_check(subject: Subject, lining: Lining, pressure: float) -> Check:
    """At the peak pressure, and the highest friction."""
    return subject.static("bond", "shear in the bond", _bond_shear(pressure, lining.friction_high), BOND)


def speed_check(subject: Subject, lining: Lining, speed: float) -> Check:
    return subject.check("speed", "rubbing speed", speed / 1e3, lining.max_speed / 1e3, "m/s", RATING)


def heat_checks(subject: Subject, lining: Lining, power: float, area: float, rise: Result) -> list[Check]:
    """`power` is the most that linings of that whole `area` turn into heat, and `rise` that of the rubbed face."""
    pv = friction.pressure_velocity(power, lining.friction_low, area)
    return [
        subject.check("pv", "pressure times speed", pv.giving(pv / 1e3), lining.max_pv / 1e3, "MPa·m/s"),
        subject.check("temperature", "temperature rise", rise, lining.max_temperature - heat.ROOM, "K"),
    ]


def hot_share(lining: Lining) -> float:
    """Of the yield strength of metal that is as hot as the lining may get."""
    return 1 - _SOFTENING * (lining.max_temperature - heat.ROOM)


def hot_yield(shape: Turned, lining: Lining) -> float:
    """Of a drum or a plate that the lining rubs on."""
    return hot_share(lining) * shape.yield_strength
