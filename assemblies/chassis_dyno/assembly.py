"""Places every part of the dynamometer, and joins them."""

import math

from ...catalog import bolt_grade, thread
from ...parts.bought import drives, fasteners, mounts
from ...parts.bought.listing import accessory, bought
from ...parts.families.envelope import Envelope, Prism
from ...parts.families.plate import Plate, plate_for
from ...parts.geometry.outline import bolt_circle, centred, circle
from ...parts.joints.bolting import Bolting, Tapped, blind_thread
from ...parts.layout import Layout, Placed
from ...parts.part import made
from ...parts.space import Placement, X, Y, Z, reverse
from ...sizing.trial import Trial
from ..core.design import Span
from . import cases, cradle, deck, drive_shaft, frame, torque_arm
from .approach import RAMP, TIE_DOWN, ramp_edges, ramp_head, tie_down_placements
from .drive_shaft import DRIVE_SHAFT
from .feet import foot_anchor
from .frame_model import LOOSE_BEAM
from .guards import place_guards
from .pickup import place_pickup
from .rotor import ROLLER
from .sizes import ARM_STEP, CRADLE_SIDE, DECK_BASE, DRIVE_COUPLING, EYE, FOOT, RETARDER, TRUNNION
from .stations import (
    LEVELLING,
    LINK,
    LIP,
    SHIM,
    across,
    along,
    arm_hub_length,
    arm_length,
    flange_screws,
    mount_screws,
    stud_reach,
)

DOWN = reverse(Z)


def assemble(trial: Trial) -> Layout:
    layout, axis = Layout(), across(trial).axis
    roller = ROLLER.component.place(layout.within(Placement((0, 0, axis))))
    base = layout.place(frame.part(trial))
    layout.load(base, *cases.frame_cases(trial))
    swinging = _retarder(trial, layout)
    _bearings(trial, layout, base)
    _torque_arm(trial, layout, swinging)
    _decks(trial, layout, base)
    place_guards(trial, layout, base)
    place_pickup(trial, layout, roller, base)
    _feet(trial, layout, base)
    _ramps_and_tie_downs(trial, layout)
    loose = (
        ("retarder controller", 1),
        ("load cell amplifier", 1),
        ("emergency stop", 1),
        ("cooling blower", 1),
        ("wheel chock", 2),
    )
    for name, quantity in loose:
        layout.list_loose(accessory(trial.spec.catalog, name), quantity)
    return layout


def _bearings(trial: Trial, layout: Layout, base: Placed) -> None:
    """Two pairs of pillow blocks, with the short sides of their rings facing each other."""
    block = cradle.TRUNNION_BEARING.bearing
    pack = Envelope((Prism(centred(block.width, block.length), SHIM),))
    shim = bought("shim", "Trunnion bearing shims", trial.spec.catalog.accessory("shim pack"), shape=pack)
    idle, driven, front, rear = (layout.within(Placement((x, 0, across(trial).axis))) for x in along(trial).beams)
    mount = ROLLER.component.mount
    screws = frame.block_screws(trial, "roller bearing screws", beam=1)
    piece = mount.place(idle, "Pillow block, roller's idle end", reverse(X), id="idle-bearing", floating=True)
    mount.bolt_down(idle, screws, [piece], base)
    mount.bolt_down(driven, screws, [mount.place(driven, "Pillow block, roller's drive end")], base)
    mount = cradle.TRUNNION_BEARING
    screws = frame.block_screws(trial, "trunnion bearing screws", beam=2)
    for seat, outwards in ((front, reverse(X)), (rear, X)):
        piece = mount.place(seat, "Pillow block, trunnion", outwards)
        packing = seat.within(mount.foot.frame).place(shim, Placement((0, 0, -SHIM)))
        mount.bolt_down(seat, screws, [piece, packing], base)


def _retarder(trial: Trial, layout: Layout) -> Placed:
    """The coupling, the drive shaft and the retarder in its cradle, which is returned."""
    x, axis, roller, item = along(trial), across(trial).axis, ROLLER.roller(trial), RETARDER(trial)
    swinging = layout.place(cradle.part(trial), Placement((x.cradle[0], 0, axis)))
    layout.load(swinging, cases.cradle_case(trial))
    case = DRIVE_SHAFT.load_case("peak torque", flange_screws(trial).name)
    shaft = DRIVE_SHAFT.place(layout.within(Placement((x.shaft_tip, 0, axis))), drive_shaft.part(trial), case)
    DRIVE_COUPLING.place(layout.within(Placement((0, 0, axis))), roller.hub_start, roller.seat)

    retarder, screws = (
        layout.place(drives.retarder("retarder", item), Placement((x.retarder, 0, axis))),
        flange_screws(trial),
    )
    pattern = bolt_circle(item.flange_bolt_circle, item.flange_bolt_count, math.pi / item.flange_bolt_count)
    layout.bolt(screws, [(x.flange - screws.layers[0], y, axis + z) for y, z in pattern], X, [shaft], retarder)
    for side in (-1, 1):
        face = side * (item.width / 2 + CRADLE_SIDE(trial))
        points = [
            (x.retarder + a * item.mount_pitch_axial / 2, face, axis + b * item.mount_pitch_vertical / 2)
            for a in (-1, 1)
            for b in (-1, 1)
        ]
        layout.bolt(mount_screws(trial), points, (0, -side, 0), [swinging], retarder)
    return swinging


def _torque_arm(trial: Trial, layout: Layout, swinging: Placed) -> None:
    x, axis = along(trial).link, across(trial).axis
    steel, seat, hub_end = trial.spec.materials["cradle"], TRUNNION(trial) - ARM_STEP, x + arm_hub_length(trial) / 2
    layout.load(layout.place(torque_arm.part(trial), Placement((x, 0, axis))), *cases.torque_arm_cases(trial))
    layout.key(swinging.placement.carrying(cradle.rear_placement(trial)), cradle.rear_trunnion(trial).keyseats[0], seat)
    disc = Plate(material=steel, outline=circle(seat + 20), thickness=plate_for(trial.spec.catalog, 8))
    washer = layout.place(
        made("arm-washer", "Torque arm end washer", "structure", disc, "Zinc plate"),
        Placement((hub_end, 0, axis), Y, X),
    )
    screw = Bolting("arm screw", thread(10), bolt_grade("8.8"), (disc.thickness, 1.0), Tapped(steel), preload_share=0.3)
    layout.bolt(screw, [(hub_end + disc.thickness, 0, axis)], reverse(X), [washer, None], swinging)

    LINK.place(layout, Placement((x, arm_length(trial), axis)), crossed=True)


def _decks(trial: Trial, layout: Layout, base: Placed) -> None:
    plan, top, part = deck.deck_plan(trial), across(trial).frame_top + DECK_BASE(trial), deck.part(trial)
    for side in (1, -1):
        piece = layout.place(part, Placement(x=(side, 0, 0)))
        layout.load(piece, *cases.deck_cases(trial), axes=piece.placement)
        layout.bolt(
            deck.deck_screws(trial), [(side * x, side * plan.screw_y, top) for x in plan.screws], DOWN, [piece], base
        )


def _feet(trial: Trial, layout: Layout, base: Placed) -> None:
    item, eye, y, beams, reach = FOOT(trial), EYE(trial), across(trial), along(trial).beams, stud_reach(trial)
    foot, stud = mounts.foot("foot", item, y.block_bottom + reach), thread(item.thread)
    for x in beams:
        for side in (-1, 1):
            under, over = (x, side * y.foot, y.block_bottom), (x, side * y.foot, y.frame_top + LIP)
            layout.place(foot, Placement((x, side * y.foot, 0), (0, side, 0)))
            layout.drill(base, blind_thread("foot", under, Z, stud, reach + LEVELLING))
            layout.place(fasteners.nut(stud, True), Placement.facing(under, DOWN))
            if x != beams[LOOSE_BEAM]:
                layout.anchor(
                    "foot anchors",
                    foot_anchor(trial),
                    x,
                    side * (y.foot + item.lug_offset),
                    mounts.foot_base_thickness(item),
                )
            if x in (beams[0], beams[-1]):
                layout.place(mounts.eye_bolt("eye-bolt", eye), Placement(over))
                layout.drill(base, blind_thread("lifting eye", over, DOWN, thread(eye.thread), eye.shank_length))


def _ramps_and_tie_downs(trial: Trial, layout: Layout) -> None:
    for side in (-1, 1):
        RAMP.place(layout, Placement((side * sum(ramp_edges(trial.spec.duty)) / 2, ramp_head(trial), 0)))
    for placement in tie_down_placements(trial):
        TIE_DOWN.place(layout, placement)


def spans(trial: Trial) -> tuple[Span, ...]:
    x, y, half, radius = along(trial), across(trial), trial.spec.duty.face / 2, ROLLER.diameter(trial) / 2
    head, (inner, outer) = ramp_head(trial), ramp_edges(trial.spec.duty)
    toe = head + RAMP.shape.length
    return (
        Span("roller face", (-half, 0, y.axis + radius), (half, 0, y.axis + radius)),
        Span("roller bearings", (x.beams[0], 0, y.axis), (x.beams[1], 0, y.axis)),
        Span("trunnion bearings", (x.beams[2], 0, y.axis), (x.beams[3], 0, y.axis)),
        Span("axis height", (x.beams[0], 0, 0), (x.beams[0], 0, y.axis)),
        Span("deck height", (-half, head, 0), (-half, head, y.deck)),
        Span("feet", (x.beams[0], -y.foot, 0), (x.beams[0], y.foot, 0)),
        Span("torque arm", (x.link, 0, y.axis), (x.link, arm_length(trial), y.axis)),
        Span("between the ramps", (-inner, toe, 0), (inner, toe, 0)),
        Span("over the ramps", (-outer, toe, 0), (outer, toe, 0)),
    )
