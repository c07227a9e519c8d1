"""The strength of the clutch's linkage, with the full set of weights let go at once."""

import math

from ...checks import fitted
from ...checks.elements import bolts, welds
from ...checks.record import Check, Method
from ...checks.sources import SHIGLEY
from ...checks.strength.sections import RoundSection
from ...checks.structures import plates
from ...components import hanger
from ...components.shaft.shaft import DeterminateShaft, KeyedHub, ShaftCase
from ...parts.joints import welding
from ...parts.joints.pinning import lug_checks
from ...sizing.bridge import from_trial
from ...sizing.trial import Trial, stage
from .duty import EASE, subject
from .fork import (
    BRACKET_FOOT,
    BRACKET_SCREWS,
    DROPPED,
    TAIL_WIDTH,
    TIP,
    across,
    bracket_force,
    bracket_half,
    bracket_screws,
    collar_pins,
    cross_shaft,
    hanger_pin,
    lever_arm,
    loads,
    weld_leg,
)
from .sizes import CLUTCH_LEVER, COLLAR_PIN, FORK_PLATE, FORK_SHAFT, RELEASE
from .stations import collar_size

_COMBINED = Method("σ′ = √(M² + 0.75·T²)/Z", SHIGLEY)


def _shaft_moment(trial: Trial, x: float) -> float:
    return loads(trial).bending * min(x / CROSS_SHAFT.shape.step("near journal").length, 1.0)


CROSS_SHAFT = DeterminateShaft(
    "fork",
    advice=EASE,
    shape=from_trial(stage(cross_shaft)),
    moment_at=from_trial(_shaft_moment),
    unloaded="far journal",
)


@stage
def shaft_checks(trial: Trial) -> list[Check]:
    """It hardly turns, but its bending is taken as reversed, which errs on the safe side."""
    part, load, y, shaft = subject(trial, "fork", DROPPED), loads(trial), across(trial), CROSS_SHAFT.shape
    span, far = y.far_bracket - y.near_bracket, y.far_bracket
    middle = math.hypot(load.bending, load.thrust * far * (span - far) / span)
    body, strength = RoundSection(y.body), shaft.material.yield_at(shaft.stock_diameter)
    stress = math.hypot(middle, 0.75**0.5 * load.torque) / body.section_modulus
    given = (("M", middle, "N·m"), ("T", load.torque, "N·m"), ("Z", body.section_modulus, "mm³"))
    case = ShaftCase(DROPPED, load.torque / hanger.DROPPED, load.torque)
    line = welding.ring_force(y.body, 0.0, load.torque / 2, load.thrust / 2) / 2
    return [
        part.static("body", "cross shaft at the legs", stress, strength, _COMBINED, *given),
        *CROSS_SHAFT.section_checks(case),
        *CROSS_SHAFT.key_checks(case, KeyedHub(strength=strength)),
        welding.static_check(part.feature("weld"), line, weld_leg(trial), shaft.material, y.body),
    ]


@stage
def plate_checks(trial: Trial) -> list[Check]:
    load, y, plate, steel = loads(trial), across(trial), FORK_PLATE(trial), trial.spec.materials["frame"]
    part, arm, strength = (
        subject(trial, "fork", DROPPED),
        subject(trial, "clutch-lever", DROPPED),
        steel.yield_at(plate),
    )
    depth, offset = 2 * lever_arm(trial).bounds.high[1], plate / 2 + hanger.EYE

    def ring(moment: float, outer: float, hole: float) -> float:
        return plates.bar_stress(outer, plate, edgewise=moment).normal / (1 - (hole / outer) ** 3)

    root = plates.bar_stress(depth, plate, edgewise=load.torque, torque=load.weight * offset).von_mises
    length = CLUTCH_LEVER(trial)
    half = plates.bar_stress(depth / 2 + TIP, plate, edgewise=load.torque / 2, torque=load.weight * offset).von_mises
    bending = max(ring(load.torque, depth, y.hub[0]), root, half)
    twisting = plates.sideways_buckling(depth / 2 + TIP, plate, length, steel.elastic_modulus, steel.shear_modulus)
    line, moment = welding.ring_force(y.hub[0], 0.0, load.torque, load.weight) / 2, ("M1", load.torque, "N·m")
    title, static = "does not buckle sideways", part.safety.static
    return [
        part.static("leg", "leg", ring(load.torque / 2, 2 * y.boss, y.body), strength, plates.BAR, moment),
        part.fit("tail", "its tail clears the near bracket", (TAIL_WIDTH + plate) / 2 + 8, y.tail - y.near_bracket),
        *lug_checks(part.feature("slot"), load.thrust / 2, COLLAR_PIN(trial), plate, y.boss, steel),
        arm.static("arm", "arm", bending, strength, plates.BAR, moment),
        arm.check("buckling", title, load.torque / length, twisting, "N", plates.SIDEWAYS, required=static),
        welding.static_check(arm.feature("weld"), line, weld_leg(trial), steel, plate),
        *hanger_pin(trial).checks(arm, load.weight),
    ]


def bracket_checks(trial: Trial, height: float) -> list[Check]:
    part, (force, upright), steel = (
        subject(trial, "fork-bracket", DROPPED),
        bracket_force(trial),
        trial.spec.materials["frame"],
    )
    plate, half, (reach, beside) = FORK_PLATE(trial), bracket_half(trial), BRACKET_SCREWS[-1]
    moment = force * (height - plate)
    at_weld = fitted.BRACKET_WELD.at(
        width_over_thickness=2 * half / plate, height_over_width=(height - plate) / (2 * half)
    )
    stress = at_weld * plates.bar_stress(2 * half, plate, edgewise=moment, axial=upright).normal
    group = welds.group([((-half, side), (half, side)) for side in (-plate / 2, plate / 2)])
    line = welds.peak_line_force(group, (force, 0, upright), at=(0, 0, height - plate))
    lift = bolts.tipping_tension([BRACKET_FOOT[0] / 2 + x for x, _ in BRACKET_SCREWS], force * height, upright)
    foot = plates.bar_stress(2 * (BRACKET_FOOT[0] / 2 - reach) + 12, plate, flatwise=lift * (beside - plate / 2)).normal
    return [
        part.static("upright", "upright", stress, steel.yield_at(plate), plates.BAR, ("M1", moment, "N·m")),
        part.static("foot", "foot in bending", foot, steel.yield_at(plate), plates.BAR, ("P", lift, "N")),
        *lug_checks(part.feature("eye"), math.hypot(force, upright), FORK_SHAFT(trial), plate, half, steel),
        welding.static_check(part.feature("weld"), line, welds.minimum_leg(plate), steel, plate),
        *bracket_screws(trial).checks(part, lift, force / 4),
    ]


@stage
def pin_checks(trial: Trial) -> list[Check]:
    """With the collar, as a beam from one leg to the other that takes the whole thrust in its middle."""
    part, force, steel = subject(trial, "collar", DROPPED), loads(trial).thrust / 2, trial.spec.materials["frame"]
    (thickness, _, half_height), moment = collar_size(trial), force * across(trial).legs
    stress = plates.bar_stress(2 * half_height - RELEASE(trial).outer_diameter, thickness, flatwise=moment).normal
    return [
        *collar_pins(trial).checks(part, force, rocks=True),
        part.static("ring", "beside the bearing", stress, steel.yield_at(thickness), plates.BAR, ("M2", moment, "N·m")),
    ]
