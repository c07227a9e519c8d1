"""Checks that every fillet weld shares."""

from ...catalog import Material, weld_electrode
from ...checks.elements import welds
from ...checks.record import Check, Method
from ...checks.subject import Given, Subject

ELECTRODE = "E70"

_TURNING = Method(
    f"{welds.RING_FILLET.formula}; with T/2 for T, the amplitude τ ≤ 34.5 MPa/(2n)",
    f"{welds.RING_FILLET.source}; limit from {welds.FATIGUE_ALLOWABLE.source}",
)


def least_leg(weld: Subject, leg: float, thickness: float, other: float) -> Check:
    """A weld that is small for the metal around it cools too fast, and cracks."""
    needed = welds.minimum_leg(thickness, other)
    given = (("t1", thickness, "mm"), ("t2", other, "mm"))
    return weld.under("fit").check("leg", "least leg for the thickness", needed, leg, "mm", welds.MINIMUM_LEG, *given)


def static_check(
    weld: Subject, line_force: float, leg: float, base: Material, thickness: float, *given: Given
) -> Check:
    strength = welds.static_strength(weld_electrode(ELECTRODE).yield_strength, base.yield_at(thickness))
    terms = (("f", line_force, "N/mm"), ("h", leg, "mm"), *given)
    return weld.static("yield", "yield", welds.throat_stress(line_force, leg), strength, welds.FILLET_YIELD, *terms)


def repeated_check(weld: Subject, line_force: float, leg: float, base: Material, thickness: float) -> Check:
    """Fatigue under a load that comes and goes once in each run."""
    stress = welds.throat_stress(line_force, leg)
    ultimate = min(base.ultimate_at(thickness), weld_electrode(ELECTRODE).ultimate_strength)
    factor = welds.fillet_fatigue(stress / 2, stress / 2, ultimate, welds.PARALLEL_END)
    terms = (("f", line_force, "N/mm"), ("h", leg, "mm"), ("Kfs", welds.PARALLEL_END, ""), ("Sut", ultimate, "MPa"))
    return weld.fatigue(
        "fatigue", "fatigue, from no load to full", stress, stress * factor, welds.FILLET_FATIGUE, *terms
    )


def turning_check(weld: Subject, line_force: float, leg: float, *given: Given) -> Check:
    """Fatigue under a load that reverses with every turn; `line_force` is its amplitude."""
    stress = welds.TEE_JOINT * welds.throat_stress(line_force, leg)
    terms = (("h", leg, "mm"), ("Kfs", welds.TEE_JOINT, ""), *given)
    return weld.fatigue("fatigue", "fatigue, reversed each turn", stress, welds.fatigue_allowable(-1), _TURNING, *terms)


def fillet_checks(
    weld: Subject, line_force: float, leg: float, base: Material, thicknesses: tuple[float, float], *, repeated: bool
) -> list[Check]:
    checks = [least_leg(weld, leg, *thicknesses), static_check(weld, line_force, leg, base, max(thicknesses))]
    return [*checks, repeated_check(weld, line_force, leg, base, max(thicknesses))] if repeated else checks


def ring_force(diameter: float, moment: float, torque: float, shear: float) -> float:
    """The peak force per length in one fillet round a bar."""
    return welds.THROAT * welds.ring_fillet(diameter, 1.0, moment=moment, torque=torque, shear=shear)
