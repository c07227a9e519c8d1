"""The frame: a cross beam under each bearing, with a foot block on each end and rails between."""

import math
from itertools import pairwise

from ...catalog import PillowBlock
from ...parts.families.bar import Bar
from ...parts.families.plate import Plate, plate_for
from ...parts.families.weldment import Member, Weldment
from ...parts.geometry.features import Hole, Weld
from ...parts.geometry.outline import centred, polygon, rectangle
from ...parts.joints.bolting import Bolting, Tapped
from ...parts.part import PAINTED, Part, made
from ...parts.space import Placement, X, Y, Z, reverse
from ...sizing.trial import Trial, stage
from .cradle import TRUNNION_BEARING
from .deck import deck_plan
from .rotor import ROLLER, pad_half_width
from .sizes import ARM_PLATE, DECK_SCREW, FRAME_WELD, SECTION
from .stations import LINK, LIP, SHIM, across, along, arm_length, clevis_strip, pad_length, trunnion_block

_FACING = 2.0  # left on the pads until the frame is welded


def blocks(trial: Trial) -> tuple[PillowBlock, ...]:
    """The pillow block on each cross beam."""
    return (ROLLER.block(trial),) * 2 + (trunnion_block(trial),) * 2


MOUNTS = (ROLLER.component.mount,) * 2 + (TRUNNION_BEARING,) * 2  # on each cross beam
SHIMS = (0.0, 0.0, SHIM, SHIM)  # on each pad


def pad(trial: Trial, beam: int) -> Plate:
    y, block = across(trial), blocks(trial)[beam]
    thickness = y.axis - block.centre_height - SHIMS[beam] - y.frame_top
    outline = centred(2 * pad_half_width(trial, block), pad_length(block))
    return Plate(
        material=trial.spec.materials["frame"],
        outline=outline,
        thickness=thickness,
        stock_thickness=plate_for(trial.spec.catalog, thickness + _FACING),
    )


def block_screws(trial: Trial, name: str, beam: int) -> Bolting:
    thickness = pad(trial, beam).thickness
    return MOUNTS[beam].screws(name, Tapped(trial.spec.materials["frame"], thickness, thickness - 1), SHIMS[beam])


def foot_block(trial: Trial) -> Plate:
    y, half = across(trial), SECTION(trial).width / 2 + LIP
    return Plate(
        material=trial.spec.materials["frame"],
        outline=rectangle(-half, 0, half, y.frame_top + LIP - y.block_bottom),
        thickness=y.block,
    )


def deck_lug(trial: Trial) -> Plate:
    thickness = plate_for(trial.spec.catalog, 2 * DECK_SCREW(trial).diameter)
    return Plate(
        material=trial.spec.materials["frame"],
        outline=rectangle(0, 0, deck_plan(trial).lug_width, SECTION(trial).depth),
        thickness=thickness,
    )


def _clevis(trial: Trial) -> Plate:
    """One cheek, in (X, Z) from the face of the last cross beam at the height of the pin."""
    x, y, section, thickness = along(trial), across(trial), SECTION(trial), ARM_PLATE(trial)
    reach, eye, strip = x.link - x.beams[3] - section.width / 2, LINK.eye, clevis_strip(trial)
    top = y.frame_top - (y.axis - LINK.length)
    low, high = min(-eye, top - section.depth), max(eye, top)
    corners = [
        (0, low),
        (strip, low),
        (strip, -eye),
        (reach + eye, -eye),
        (reach + eye, eye),
        (strip, eye),
        (strip, high),
        (0, high),
    ]
    radii = [0, 0, min(4, (-eye - low) / 2), 0.8 * eye, 0.8 * eye, min(4, (high - eye) / 2), 0, 0]
    kept = [
        index
        for index, corner in enumerate(corners)
        if corner[0] != strip or corners[index - 1] != corner != corners[index + 1]
    ]
    hole = Hole("link pin", (reach, 0, thickness), reverse(Z), LINK.pin.diameter, thickness, fit="H9")
    outline = polygon([corners[index] for index in kept], [radii[index] for index in kept])
    return Plate(material=trial.spec.materials["frame"], outline=outline, thickness=thickness, holes=(hole,))


@stage
def frame(trial: Trial) -> Weldment:
    steel, section, leg = trial.spec.materials["frame"], SECTION(trial), FRAME_WELD(trial)
    x, y = along(trial), across(trial)
    middle, bottom, half = y.frame_top - section.depth / 2, y.frame_top - section.depth, section.width / 2
    beam, block, lug, cheek = (
        Bar(material=steel, section=section, length=2 * y.beam_end),
        foot_block(trial),
        deck_lug(trial),
        _clevis(trial),
    )
    members = [Member("cross-beam", beam, Placement((at, -y.beam_end, middle), Y)) for at in x.beams]
    for start, end in pairwise(x.beams):
        rail = Bar(material=steel, section=section, length=end - start - section.width)
        members += [Member("rail", rail, Placement((start + half, side * y.rail, middle))) for side in (-1, 1)]
    members += [Member("pad", pad(trial, index), Placement((at, 0, y.frame_top))) for index, at in enumerate(x.beams)]
    for at in x.beams:
        members += [
            Member("foot-block", block, Placement((at, face, y.block_bottom), X, reverse(Y)))
            for face in (-y.beam_end, y.beam_end + y.block)
        ]
    screws = deck_plan(trial).screws
    for at in screws:
        members += [
            Member(
                "deck-lug",
                lug,
                Placement((at - side * lug.thickness / 2, side * y.rail_outside, bottom), (0, side, 0), (side, 0, 0)),
            )
            for side in (-1, 1)
        ]
    gap, pin_z = LINK.rod_end.ball_width / 2, y.axis - LINK.length
    for face in (arm_length(trial) - gap, arm_length(trial) + gap + cheek.thickness):
        members.append(Member("clevis", cheek, Placement((x.beams[3] + half, face, pin_z), X, reverse(Y))))
    round_section, first = 2 * (section.depth + section.width), pad(trial, 1)
    joints = (
        Weld(
            "rail weld",
            ("rail", "cross-beam"),
            (x.beams[0] + half, -y.rail_outside, middle),
            leg=leg,
            length=round_section,
            count=12,
            all_round=True,
        ),
        Weld(
            "block weld",
            ("cross-beam", "foot-block"),
            (x.beams[1], -y.beam_end, y.frame_top),
            leg=leg,
            length=round_section,
            count=8,
            all_round=True,
        ),
        Weld(
            "pad weld",
            ("pad", "cross-beam"),
            (x.beams[1], first.bounds.high[1], y.frame_top),
            leg=leg,
            length=first.outline.perimeter,
            count=4,
            all_round=True,
        ),
        Weld(
            "lug weld",
            ("deck-lug", "rail"),
            (screws[1], -y.rail_outside, middle),
            leg=leg,
            length=2 * section.depth,
            count=2 * len(screws),
            both_sides=True,
        ),
        Weld(
            "clevis weld",
            ("clevis", "cross-beam"),
            (x.beams[3] + half, arm_length(trial) + gap + cheek.thickness, middle),
            leg=min(leg, cheek.thickness),
            length=section.depth,
            count=2,
        ),
    )
    after = (
        "Where faces lie flush, fill the groove at the section's corner and grind it level.",
        "After welding, face the four pads in one setting, flat and parallel within 0.1. With the shims, their "
        "thicknesses set both "
        "bearing pairs on one axis.",
        "Then drill and tap the pads from one centre line, and drill and ream the clevis through both cheeks.",
    )
    return Weldment(
        material=steel,
        members=tuple(members),
        welds=joints,
        after_welding=after,
        after_welding_hours=math.ceil(2 + (x.beams[3] - x.beams[0]) / 2000),
        drilled_last=("link pin",),
    )


def part(trial: Trial) -> Part:
    return made("frame", "Frame", "structure", frame(trial), PAINTED.also(", but not the pads or the threads"))
