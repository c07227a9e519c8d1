"""Checks that every fillet weld shares."""

from ...catalog import Material, weld_electrode
from ...checks import FIT, SHIGLEY, Check, Given, Method, Result, Subject
from ...checks.elements import welds
from ...checks.elements.welds import ring_force as ring_force
from ..families import Weldment

_TURNING = Method("τ = Kfs·f/(0.707·h), with f and its loads as amplitudes, so a torque is given halved", SHIGLEY)


def least_leg(weld: Subject, leg: float, thickness: float, other: float) -> Check:
    """A weld that is small for the metal around it cools too fast, and cracks."""
    return weld.under(FIT).check("leg", "least leg for the thickness", welds.minimum_leg(thickness, other), leg, "mm")


def static_check(
    weld: Subject, line_force: float, leg: float, base: Material, thickness: float, *given: Given
) -> Check:
    """Here and below, a `line_force` that is a `Result` is printed with its own formula."""
    stress = welds.throat_stress(line_force, leg).based_on(line_force).noting(*given)
    strength = welds.static_strength(weld_electrode(Weldment.electrode).yield_strength, base.yield_at(thickness))
    return weld.static("yield", "yield", stress, strength)


def repeated_check(
    weld: Subject, line_force: float, leg: float, base: Material, thickness: float, *, reversing: bool = False
) -> Check:
    """Fatigue under a load that comes and goes once in each run, or else is `reversing`."""
    stress = welds.throat_stress(line_force, leg).based_on(line_force)
    ultimate = min(base.ultimate_at(thickness), weld_electrode(Weldment.electrode).ultimate_strength)
    mean = 0.0 if reversing else stress / 2
    factor = welds.fillet_fatigue(stress - mean, mean, ultimate, welds.PARALLEL_END)
    title = "fatigue, reversed" if reversing else "fatigue, from no load to full"
    return weld.fatigue("fatigue", title, stress, factor.giving(stress * factor))


def turning_check(weld: Subject, line_force: float, leg: float, *given: Given) -> Check:
    """Fatigue under a load that reverses with every turn; `line_force` is its amplitude."""
    terms = ("f", line_force, "N/mm"), ("h", leg, "mm"), ("Kfs", welds.TEE_JOINT, ""), *given
    stress = Result.of(welds.TEE_JOINT * welds.throat_stress(line_force, leg), _TURNING, *terms)
    limit = welds.fatigue_allowable(stress_ratio=-1)
    return weld.fatigue("fatigue", "fatigue, reversed each turn", stress.based_on(line_force), limit)


def fillet_checks(
    weld: Subject, line_force: float, leg: float, base: Material, thicknesses: tuple[float, float], *, repeated: bool
) -> list[Check]:
    checks = [least_leg(weld, leg, *thicknesses), static_check(weld, line_force, leg, base, max(thicknesses))]
    return [*checks, repeated_check(weld, line_force, leg, base, max(thicknesses))] if repeated else checks
