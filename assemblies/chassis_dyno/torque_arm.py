"""The arm that is keyed to the rear trunnion, and the load cell that holds it down.

Two cheeks on one hub take the rod end in double shear. They also reach out the other way, to carry calibration
weights. The arm's origin is on the axis, in the plane of the link.
"""

import math

from ...catalog import key_for
from ...checks.record import Check
from ...checks.structures import plates
from ...checks.subject import Subject
from ...components.shaft.shaft import KeyedHub, ShaftCase
from ...parts.families.plate import Plate
from ...parts.families.turned import TURNING_ALLOWANCE, Step, Turned, bar_for
from ...parts.families.weldment import Member, Weldment
from ...parts.geometry.features import Hole, Keyway, Weld
from ...parts.geometry.outline import polygon
from ...parts.joints import welding
from ...parts.part import PAINTED, Part, made
from ...parts.space import Placement, X, Y, Z, reverse
from ...parts.strength import shafting
from ...sizing.trial import Trial, stage
from .cradle import REAR_TRUNNION, reactions
from .duty import EASE_POWER
from .rotor import peak_torque
from .sizes import ARM_PLATE, ARM_STEP, ARM_WELD, TRUNNION
from .stations import LINK, arm_hub_length, arm_length

CALIBRATION_ARM = 500.0


def _hub_diameter(trial: Trial) -> float:
    return bar_for(trial.spec.catalog, 1.5 * (TRUNNION(trial) - ARM_STEP) + 4) - TURNING_ALLOWANCE


def _edge(trial: Trial) -> list[tuple[float, float]]:
    """The top edge of a cheek, which is level near each pin so that it clears the cell."""
    hub, eye, arm = _hub_diameter(trial) / 2, LINK.eye, arm_length(trial)
    level, middle = math.ceil(LINK.cell.width / 2 + 5), math.ceil(hub / 2)
    crown = math.ceil(hub + ARM_WELD(trial) + 10)
    return [
        (-CALIBRATION_ARM - eye, eye),
        (level - CALIBRATION_ARM, eye),
        (-middle, crown),
        (middle, crown),
        (arm - level, eye),
        (arm + eye, eye),
    ]


@stage
def torque_arm(trial: Trial) -> Weldment:
    steel, thickness, length = trial.spec.materials["cradle"], ARM_PLATE(trial), arm_hub_length(trial)
    outer, seat, eye, gap = (
        _hub_diameter(trial),
        TRUNNION(trial) - ARM_STEP,
        LINK.eye,
        LINK.rod_end.ball_width,
    )
    hub = Turned(
        material=steel,
        steps=(Step("hub", length, outer, fit="h9", chamfer=1.0),),
        bores=(Step("bore", length, seat, fit="H7", chamfer=2.0, roughness=shafting.SEAT_ROUGHNESS),),
        stock_diameter=outer + TURNING_ALLOWANCE,
        keyway=Keyway("keyway", key_for(seat)),
    )
    top, radii = _edge(trial), [0.8 * eye, 0, 0, 0, 0, 0.8 * eye]
    holes = (
        Hole("hub bore", (0, 0, thickness), reverse(Z), outer, thickness, fit="H8"),
        Hole("link pin", (arm_length(trial), 0, thickness), reverse(Z), LINK.pin.diameter, thickness, fit="H9"),
        Hole(
            "calibration pin",
            (-CALIBRATION_ARM, 0, thickness),
            reverse(Z),
            LINK.pin.diameter,
            thickness,
            fit="H9",
        ),
    )
    outline = polygon([(x, -y) for x, y in top] + top[::-1], radii * 2)
    cheek = Plate(material=steel, outline=outline, thickness=thickness, holes=holes)
    members = (
        Member("hub", hub, Placement((-length / 2, 0, 0))),
        *(Member("cheek", cheek, Placement((x, 0, 0), Y, X)) for x in (-gap / 2 - thickness, gap / 2)),
    )
    weld = Weld(
        "hub weld",
        ("cheek", "hub"),
        (gap / 2 + thickness, 0, outer / 2),
        leg=ARM_WELD(trial),
        length=math.pi * outer,
        count=2,
        all_round=True,
    )
    after = (
        "Leave 1 mm a side in the hub's bore. Weld each cheek on its outer face, then finish the bore and keyway.",
        "Then drill and ream the pin holes through both cheeks, measuring from the bore.",
    )
    return Weldment(
        material=steel,
        members=members,
        welds=(weld,),
        after_welding=after,
        after_welding_hours=1.0,
        drilled_last=("link pin", "calibration pin"),
    )


def part(trial: Trial) -> Part:
    note = "Measure both pin holes from the bore to 0.1 mm and stamp the figures on the arm: they scale every reading."
    return made("torque-arm", "Torque arm", "structure", torque_arm(trial), PAINTED.also(", but not the holes"), note)


def _subject(trial: Trial) -> Subject:
    return Subject("torque-arm", trial.spec.safety, "peak torque", EASE_POWER)


@stage
def link_room_checks(trial: Trial) -> list[Check]:
    return [_subject(trial).fit("link-room", "cheeks clear the lock nuts", LINK.eye + 2, LINK.free)]


@stage
def cheek_checks(trial: Trial) -> list[Check]:
    part, thickness = _subject(trial).feature("cheek"), ARM_PLATE(trial)
    strength, torque, edge = trial.spec.materials["cradle"].yield_at(thickness), peak_torque(trial), _edge(trial)
    sections = []
    # A tapered arm is not always worst at its root. The calibration side is checked at full torque too.
    for pin, (near, deep), (far, shallow) in (
        (arm_length(trial), edge[3], edge[4]),
        (-CALIBRATION_ARM, edge[2], edge[1]),
    ):
        start = (_hub_diameter(trial) / 2 - abs(near)) / abs(far - near)
        for share in (start + (1 - start) * step / 8 for step in range(9)):
            depth, force = 2 * (deep + share * (shallow - deep)), torque / abs(pin) / 2
            moment = force * abs(pin - near - share * (far - near))
            sections.append(
                (plates.bar_stress(depth, thickness, edgewise=moment, shear=force).von_mises, depth, moment)
            )
    stress, depth, moment = max(sections)
    eye = plates.lug(torque / arm_length(trial) / 2, 2 * LINK.eye, thickness, LINK.pin.diameter, LINK.eye)
    worst = eye.worst
    return [
        part.static(
            "yield",
            "bending",
            stress,
            strength,
            plates.BAR,
            ("b", depth, "mm"),
            ("t", thickness, "mm"),
            ("M1", moment, "N·m"),
        ),
        part.static(
            "eye",
            "worst of net section, tear-out and bearing",
            worst,
            strength,
            plates.LUG,
            ("F", torque / arm_length(trial) / 2, "N"),
            ("t", thickness, "mm"),
        ),
    ]


@stage
def arm_key_checks(trial: Trial) -> list[Check]:
    hub = KeyedHub(strength=trial.spec.materials["cradle"].yield_at(_hub_diameter(trial)))
    return [*REAR_TRUNNION.key_checks(ShaftCase("peak torque", peak_torque=peak_torque(trial)), hub, id="torque-arm")]


@stage
def arm_weld_checks(trial: Trial) -> list[Check]:
    hub = _hub_diameter(trial)
    force = welding.ring_force(hub, 0.0, peak_torque(trial), reactions(trial).cell) / 2
    thicknesses = (ARM_PLATE(trial), (hub - TRUNNION(trial) + ARM_STEP) / 2)
    return welding.fillet_checks(
        _subject(trial).feature("weld"),
        force,
        ARM_WELD(trial),
        trial.spec.materials["cradle"],
        thicknesses,
        repeated=True,
    )
