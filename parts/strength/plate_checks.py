"""Checks that bolted brackets share: a plate under a load that may cycle, and its holes."""

from typing import Literal

from ...catalog import Material, Thread, weld_electrode
from ...checks.constants import SHEAR_YIELD_RATIO
from ...checks.elements import bolts, welds
from ...checks.record import Check, Method
from ...checks.strength import fatigue
from ...checks.subject import Given, Subject
from ..joints import welding
from ..joints.bolting import Bolting
from .shafting import RELIABILITY

Cycle = Literal["steady", "repeated", "reversed"]  # a repeated load goes from nothing to full

HOLE_NOTCH = 2.0  # on the net section of a plate in bending, beside a clamped hole (assumed)
CLAMPED_WIDTH = 2.5  # washers of plate carry the bending that one bolt holds; set from solid finite-element models
CROWDING = 1.6  # on a bar's stress where it gathers at a fillet, a hub or a bolt; set from solid models
PRYING = 1.5  # where a plate bends both ways between its bolts and its contact, as the flange of a T does
EDGE_RATIO = 1.2  # the least distance from a hole's centre to an edge, in hole diameters
PITCH_RATIO = 2.4  # likewise to the next hole

_SOFT_METAL = 0.25  # fatigue strength over tensile strength at 5·10⁸ cycles, for metals with no limit (assumed)
_SOFT_GOODMAN = Method(f"{fatigue.GOODMAN.formula}; Se = 0.25·Sut (assumed)", fatigue.GOODMAN.source)
_SPACING = Method("edge ≥ 1.2·dh; pitch ≥ 2.4·dh, and room for the washers", "EN 1993-1-8")


def crowded(method: Method) -> Method:
    """For a stress that has been multiplied by `CROWDING`."""
    return Method(f"{method.formula}; times {CROWDING:g} for its local peak", f"{method.source}; finite-element models")


def swing(stress: float, cycle: Cycle) -> tuple[float, float]:
    """The alternating and mean parts of a peak stress that cycles."""
    return (stress, 0.0) if cycle == "reversed" else (stress / 2, stress / 2)


def stress_checks(
    part: Subject,
    stress: float,
    method: Method,
    *given: Given,
    material: Material,
    section: tuple[float, float],
    cycle: Cycle,
    notch: float = 1.0,
) -> list[Check]:
    """Yield and fatigue of an as-rolled plate of `section` width and thickness; none if nothing loads it."""
    if stress < 1e-6:
        return []
    checks = [part.static("yield", "yield", stress, material.yield_at(section[1]), method, *given)]
    if cycle == "steady":
        return checks
    return [*checks, fatigue_check(part, f"fatigue, {cycle}", *swing(stress, cycle), notch, material, section)]


def fatigue_check(
    part: Subject,
    title: str,
    alternating: float,
    mean: float,
    notch: float,
    material: Material,
    section: tuple[float, float],
) -> Check:
    """From the nominal stresses in an as-rolled plate of `section` width and thickness."""
    width, thickness = section
    ultimate, method = material.ultimate_at(thickness), fatigue.GOODMAN
    if material.family in ("steel", "stainless"):
        # The round bar that has as much highly stressed metal as the rectangle.
        limit = fatigue.endurance_limit(ultimate, 0.808 * (width * thickness) ** 0.5, "hot-rolled", RELIABILITY).limit
    else:
        limit, method = _SOFT_METAL * ultimate, _SOFT_GOODMAN
    alternating, mean = notch * alternating, notch * mean
    terms = (("σa", alternating, "MPa"), ("σm", mean, "MPa"), ("Kf", notch, ""), ("Sut", ultimate, "MPa"))
    return part.fatigue(
        "fatigue", title, limit / fatigue.goodman(alternating, mean, limit, ultimate), limit, method, *terms
    )


def least_edge(size: Thread) -> float:
    return max(EDGE_RATIO * size.clearance_hole, size.washer_outer / 2)


def least_pitch(size: Thread) -> float:
    return max(PITCH_RATIO * size.clearance_hole, size.washer_outer + 1)


def spacing_check(holes: Subject, name: str, title: str, needed: float, room: float) -> Check:
    return holes.under("fit").check(name, title, round(needed, 6), round(room, 6), "mm", _SPACING)


def hole_checks(
    holes: Subject, shear: float, size: Thread, edge: float, thickness: float, material: Material
) -> list[Check]:
    """Bearing and tear-out at the worst hole, should the joint slip; none if it has no shear."""
    if shear < 1e-6:
        return []
    strength, given = material.yield_at(thickness), (("F", shear, "N"), ("t", thickness, "mm"))
    pressure = bolts.plate_bearing(shear, size.diameter, thickness)
    tearing = bolts.tear_out(shear, size.clearance_hole, edge, thickness)
    return [
        holes.static("bearing", "bearing on the hole", pressure, strength, bolts.PLATE_BEARING, *given),
        holes.static(
            "tear-out", "tear-out", tearing, SHEAR_YIELD_RATIO * strength, bolts.TEAR_OUT, *given, ("e", edge, "mm")
        ),
    ]


def bolt_checks(part: Subject, joint: Bolting, tension: float, shear: float, cycle: Cycle) -> list[Check]:
    """A bolt is only ever pulled, so a reversed load cycles it no more than a repeated one."""
    checks = joint.checks(part, round(tension, 6), round(shear, 6))
    return [check for check in checks if cycle != "steady" or check.method is not bolts.BOLT_FATIGUE]


def toe_checks(part: Subject, stress: float, cycle: Cycle) -> list[Check]:
    """Fatigue of a plate at the toe of a weld, from its nominal peak stress."""
    if cycle == "steady" or stress < 1e-6:
        return []
    stress_range = 2 * swing(stress, cycle)[0]
    return [
        part.fatigue(
            "fatigue", f"fatigue, {cycle}", stress_range, welds.detail_limit(welds.TOE_CATEGORY), welds.TOE_FATIGUE
        )
    ]


def weld_checks(
    weld: Subject, line_force: float, leg: float, base: Material, thicknesses: tuple[float, float], cycle: Cycle
) -> list[Check]:
    if line_force < 1e-6:
        return [welding.least_leg(weld, leg, *thicknesses)]
    checks = welding.fillet_checks(weld, line_force, leg, base, thicknesses, repeated=cycle == "repeated")
    if cycle != "reversed":
        return checks
    stress = welds.throat_stress(line_force, leg)
    ultimate = min(base.ultimate_at(max(thicknesses)), weld_electrode(welding.ELECTRODE).ultimate_strength)
    strength = stress * welds.fillet_fatigue(stress, 0.0, ultimate, welds.PARALLEL_END)
    given = (("f", line_force, "N/mm"), ("h", leg, "mm"), ("Kfs", welds.PARALLEL_END, ""))
    return [*checks, weld.fatigue("fatigue", "fatigue, reversed", stress, strength, welds.FILLET_FATIGUE, *given)]
