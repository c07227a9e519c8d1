"""Friction linings as bought parts, and the checks that every lining needs."""

import math

from ..catalog.linings import PRICED_VOLUME, Lining
from ..catalog.quantities import mm
from ..checks.duty import friction, heat
from ..checks.record import Check, Method
from ..checks.subject import Given, Subject
from ..parts.families.envelope import Envelope, Prism, rod
from ..parts.geometry.outline import Outline
from ..parts.part import Part
from ..parts.space import ORIGIN, X
from ..parts.strength.shafting import RATING

BOND = 1.5  # MPa: the shear strength asked of the adhesive, at the lining's highest temperature

_BOND = Method("τ = μ·p", "Coulomb friction; the adhesive's strength is specified on the drawing")
_HOTTEST = Method(f"{heat.ROOM:g} °C + ΔT + the rubbed face's excess over the mean", heat.LUMPED)


def _part(id: str, name: str, lining: Lining, cut: str, volume: float, blank: float, shape: Envelope) -> Part:
    """It is priced by its blank, and never at less than one piece."""
    price = lining.price and lining.price * max(blank / PRICED_VOLUME, 1.0)
    mass = lining.mass * volume / PRICED_VOLUME
    return Part(id, name, "bought", "component", shape, f"{lining.description}; {cut}", mass, price, lining.typical)


def shoe_lining(id: str, lining: Lining, radius: float, thickness: float, width: float, arc: float) -> Part:
    """Round Z from Z = 0, centred on +X."""
    cos, sin, bulge, outer = math.cos(arc / 2), math.sin(arc / 2), math.tan(arc / 4), radius + thickness
    corners = ((outer, -1, bulge), (outer, 1, 0.0), (radius, 1, -bulge), (radius, -1, 0.0))
    outline = Outline(tuple((each * cos, side * each * sin, bend) for each, side, bend in corners))
    cut = f"{mm(thickness)} × {mm(width)} × {outer * arc:.0f} long, to suit Ø{mm(2 * radius)}"
    volume = outline.area * width
    return _part(id, "Shoe lining", lining, cut, volume, volume, Envelope((Prism(outline, width),)))


def ring_lining(id: str, name: str, lining: Lining, outer: float, inner: float, thickness: float) -> Part:
    """Along X from 0. `outer` and `inner` are diameters."""
    body, bore = (rod(diameter, thickness, ORIGIN, X) for diameter in (outer, inner))
    cut, volume = f"ring Ø{mm(outer)} / Ø{mm(inner)} × {mm(thickness)}", math.pi / 4 * (outer**2 - inner**2) * thickness
    return _part(id, name, lining, cut, volume, outer**2 * thickness, Envelope((body,), (bore,)))


def bonding_note(lining: Lining) -> str:
    return (
        f"Bond the lining to bare, roughened, degreased steel, with an adhesive that holds {BOND:g} MPa in shear at "
        f"{lining.max_temperature:g} °C."
    )


def pressure_checks(part: Subject, lining: Lining, pressure: float, method: Method, *given: Given) -> list[Check]:
    """At the peak pressure, and the highest friction."""
    shear, terms = lining.friction_high * pressure, (("μ", lining.friction_high, ""), ("p", pressure, "MPa"))
    return [
        part.check("pressure", "peak pressure", pressure, lining.max_pressure, "MPa", method, *given),
        part.static("bond", "shear in the bond", shear, BOND, _BOND, *terms),
    ]


def speed_check(part: Subject, lining: Lining, speed: float) -> Check:
    return part.check("speed", "rubbing speed", speed / 1e3, lining.max_speed / 1e3, "m/s", RATING)


def heat_checks(part: Subject, lining: Lining, power: float, area: float, rise: float, *given: Given) -> list[Check]:
    """`power` is the most that linings of that whole `area` turn into heat, and `rise` that of the rubbed face."""
    pv = friction.pressure_velocity(power, lining.friction_low, area)
    terms = (("P", power, "kW"), ("μ", lining.friction_low, ""), ("A", area, "mm²"))
    return [
        part.check("pv", "pressure times speed", pv / 1e3, lining.max_pv / 1e3, "MPa·m/s", friction.RUBBING, *terms),
        part.check("temperature", "temperature rise", rise, lining.max_temperature - heat.ROOM, "K", _HOTTEST, *given),
    ]
