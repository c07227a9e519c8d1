"""The frame's members, welds, clevis and bearing screws."""

import numpy as np

from ...checks.elements import welds
from ...checks.record import Check
from ...checks.structures import frames, plates
from ...checks.subject import Subject
from ...parts.joints import welding
from ...parts.strength import members
from ...sizing.trial import Trial, stage
from . import cradle
from .deck import deck_plan, screw_pull
from .duty import EASE_LOAD, EASE_POWER, Duty
from .frame import block_screws, deck_lug, pad
from .frame_model import solved
from .rotor import ROLLER, roller_duty
from .sizes import ARM_PLATE, FRAME_WELD, SECTION
from .stations import LINK, across, along, clevis_strip

_SAG_LIMIT = 1 / 500


def subject(trial: Trial, id: str = "frame", case: str = "running") -> Subject:
    return Subject(id, trial.spec.safety, case, f"{EASE_LOAD}, or narrow the range of track")


def _cases(trial: Trial) -> list[tuple[str, frames.SolvedFrame, int]]:
    result = solved(trial)
    return [("running", result.standing, 0), ("driving on", result.standing, 1), ("lifting", result.lifted, 0)]


@stage
def member_checks(trial: Trial) -> list[Check]:
    steel, section, result, part = trial.spec.materials["frame"], SECTION(trial), solved(trial), subject(trial)
    span = 2 * along(trial).beams[1]
    checks = [
        members.stress_check(
            part.under(case), case.replace(" ", "-"), section, steel, each.peak_forces[index, result.bars]
        )
        for case, each, index in _cases(trial)
    ]
    # Between the wheels the rail bends at a steady moment, so its middle is lower than they are.
    duty: Duty = trial.spec.duty
    driving_on = 1
    between_wheels = -6  # the rail, among the members
    wheels = [-2, -1]  # the last two nodes
    between = (
        result.standing.peak(case=driving_on, members=[between_wheels]).moment_y
        * (duty.track_min - duty.tyre_width) ** 2
        / (8 * steel.elastic_modulus * section.inertia_strong)
    )
    sag = result.standing.sag(case=driving_on, nodes=wheels) + between
    thrust = result.lifted.peak(case=0, members=result.bars).axial
    return [
        *checks,
        part.fit("width", "wide enough for the guards' flanges", 50, section.width),
        part.fit("wall", "thick enough to hold the guards' screws", 3, section.wall),
        part.under("driving on").check(
            "deflection",
            "sag of a long rail, at most 1/500 of its span",
            sag,
            span * _SAG_LIMIT,
            "mm",
            frames.FRAME,
            ("span", span, "mm"),
        ),
        members.buckling_check(part.under("lifting"), section, steel, thrust, along(trial).beams[3] + span / 2),
    ]


@stage
def frame_weld_checks(trial: Trial) -> list[Check]:
    steel, section, leg, part = trial.spec.materials["frame"], SECTION(trial), FRAME_WELD(trial), subject(trial)
    forces = {
        case: members.end_weld_force(
            section, np.abs([each.end_forces[index, member, at : at + 6] for member, at in solved(trial).joints])
        )
        for case, each, index in _cases(trial)
    }
    worst, ends = max(forces, key=lambda case: forces[case]), part.feature("end weld")
    y, plate, lug, bearing = across(trial), pad(trial, 1), deck_lug(trial), ROLLER.reaction(trial)
    width, length, _ = plate.bounds.size
    on_pad = welds.peak_line_force(
        welds.rectangle(width, length),
        (roller_duty(trial).axial, bearing.horizontal, -bearing.vertical),
        at=(0, 0, y.axis - y.frame_top),
    )
    beside_lug = welds.group(
        [((side * lug.thickness / 2, 0), (side * lug.thickness / 2, section.depth)) for side in (-1, 1)]
    )
    on_lug = welds.peak_line_force(beside_lug, (0, screw_pull(trial), 0), at=(0, 0, deck_plan(trial).lug_width / 2))
    return [
        welding.static_check(ends.under(worst), forces[worst], leg, steel, section.wall),
        welding.repeated_check(ends, forces["running"], leg, steel, section.wall),
        *welding.fillet_checks(
            part.feature("pad weld"), on_pad, leg, steel, (section.wall, plate.thickness), repeated=True
        ),
        welding.static_check(part.under("driving on").feature("lug weld"), on_lug, leg, steel, lug.thickness),
        *_clevis_weld_checks(trial),
    ]


def _clevis_loads(trial: Trial) -> tuple[Subject, float, float]:
    """The pull on one cheek of the load cell's clevis, and its lever from the cross beam."""
    x, part = along(trial), Subject("frame", trial.spec.safety, "peak torque", EASE_POWER)
    return part, cradle.reactions(trial).cell / 2, x.link - x.beams[3] - SECTION(trial).width / 2


def _clevis_weld_checks(trial: Trial) -> list[Check]:
    (part, force, reach), section, thickness = _clevis_loads(trial), SECTION(trial), ARM_PLATE(trial)
    line = welds.peak_line_force(welds.group([((0, 0), (0, section.depth))]), (0, force, 0), (force * reach, 0, 0))
    leg = min(FRAME_WELD(trial), thickness)
    return welding.fillet_checks(
        part.feature("clevis weld"), line, leg, trial.spec.materials["frame"], (section.wall, thickness), repeated=True
    )


@stage
def clevis_checks(trial: Trial) -> list[Check]:
    (part, force, reach), thickness, strip = (
        _clevis_loads(trial),
        ARM_PLATE(trial),
        clevis_strip(trial),
    )
    moment = force * (reach - strip / 2)
    bending = plates.bar_stress(strip, thickness, edgewise=moment, shear=force).von_mises
    eye = plates.lug(force, 2 * LINK.eye, thickness, LINK.pin.diameter, LINK.eye)
    stress = max(bending, eye.worst)
    given = (("F", force, "N"), ("M1", moment, "N·m"), ("b", strip, "mm"), ("t", thickness, "mm"))
    return [
        part.feature("clevis").static(
            "yield",
            "worst of bending, tear-out and bearing",
            stress,
            trial.spec.materials["frame"].yield_at(thickness),
            plates.BAR,
            *given,
        )
    ]


@stage
def block_screw_checks(trial: Trial) -> list[Check]:
    """The tyres' push tips a pillow block about the end of its base, and their weight holds it down."""
    roller = ROLLER.component
    screws = block_screws(trial, "bearing screws", beam=1)
    return roller.mount.screw_checks(subject(trial), screws, abs(roller.reaction.horizontal), roller.axial)
