"""Where everything stands, worked out from the sized parts.

The origin is on the floor under the middle of the roller. X runs along the roller towards the retarder, Y towards
the ramps, and Z up. The car faces +Y, so the roller turns about +X and lifts the torque arm, which lies along +Y.
"""

import math
from dataclasses import dataclass

from ...catalog import PillowBlock, bolt_grade, thread
from ...components.bearing_mount import block_for
from ...components.cell_link import LoadCellLink
from ...components.shaft.steps import HUB_GAP
from ...parts.bought.instruments import PICKUP_LENGTH
from ...parts.families.plate import plate_for
from ...parts.joints.bolting import Bolting, Tapped, blind_thread
from ...parts.space import ORIGIN, Z
from ...sizing.bridge import from_trial
from ...sizing.trial import Trial, stage
from .duty import EASE_POWER
from .rotor import ROLLER, pad_half_width, peak_torque
from .sizes import (
    ARM_KEY,
    ARM_PLATE,
    ARM_WELD,
    COUPLING,
    CRADLE_END,
    CRADLE_SIDE,
    CRADLE_WELD,
    EYE,
    FLANGE_GRADE,
    FOOT,
    RETARDER,
    SECTION,
    TRUNNION,
)

CLEARANCE = 10.0  # between what turns and what does not
FLOOR_CLEARANCE = 30.0
DECK_DROP = 20.0  # below the crown of the roller
LAND = 3.0  # of metal beyond the toe of a weld
LIP = 8.0  # by which one plate stands proud of another, to take a fillet
LEVELLING = 8.0  # travel of a foot, each way
PILOT = 2.0
SHIM = 1.0  # under each trunnion bearing, so that it can be set lower as well as higher


@stage
def trunnion_block(trial: Trial) -> PillowBlock:
    return block_for(trial.spec.catalog, TRUNNION(trial))


@stage
def flange_screws(trial: Trial) -> Bolting:
    size = thread(RETARDER(trial).flange_bolt)
    # The retarder's own flange and stator are taken as mild steel.
    tapped = Tapped(trial.spec.catalog.material("S275"))
    return Bolting(
        "flange screws",
        size,
        FLANGE_GRADE(trial),
        (max(12.0, math.ceil(1.2 * size.diameter)),),
        tapped,
        washer=False,
    )


@stage
def mount_screws(trial: Trial) -> Bolting:
    tapped = Tapped(trial.spec.catalog.material("S275"))
    return Bolting(
        "stator screws", thread(RETARDER(trial).mount_bolt), bolt_grade("8.8"), (CRADLE_SIDE(trial),), tapped
    )


def arm_length(trial: Trial) -> float:
    """From the axis to the link."""
    return max(150.0, 50.0 * round(RETARDER(trial).width / 100))


LINK = LoadCellLink(
    "load-cell",
    advice=EASE_POWER,
    case="peak torque",
    force=from_trial(lambda trial: peak_torque(trial) / arm_length(trial)),
    terms=from_trial(lambda trial: (("T", peak_torque(trial), "N·m"), ("arm", arm_length(trial), "mm"))),
    clevis="torque-arm",
    cheek=from_trial(ARM_PLATE),
)


def arm_hub_length(trial: Trial) -> float:
    return max(ARM_KEY(trial) + 6, LINK.rod_end.ball_width + 2 * (ARM_PLATE(trial) + ARM_WELD(trial) + LAND))


def clevis_strip(trial: Trial) -> float:
    """The width of the part of the frame's clevis that is welded to the cross beam."""
    return 2 * LINK.eye


@dataclass(frozen=True)
class Along:
    """Stations in X."""

    beams: tuple[float, float, float, float]  # the two roller bearings, then the two trunnion bearings
    shaft_tip: float
    flange: float  # the retarder's drive face
    retarder: float  # its middle
    cradle: tuple[float, float]  # the inner faces of the end plates
    overhangs: tuple[float, float]  # from each trunnion bearing's middle to its end plate
    link: float


@stage
def along(trial: Trial) -> Along:
    roller, coupling, retarder, block = ROLLER.roller(trial), COUPLING(trial), RETARDER(trial), trunnion_block(trial)
    pad, ring, screws = pad_half_width(trial, block), block.ring_width - block.ring_offset, flange_screws(trial)
    width, collar = SECTION(trial).width, CRADLE_WELD(trial) + LAND
    coupling_end = roller.hub_start + coupling.length
    front = math.ceil(max(coupling_end + max(pad + 5, ring + 3 + HUB_GAP + 4), roller.bearing_x + width + 70))
    overhang = math.ceil(max(pad + 16, block.ring_offset + collar + 3))
    inner = front + overhang + CRADLE_END(trial)
    flange = inner + collar + screws.length + screws.head_height + 5 + screws.layers[0]
    tip = coupling_end - coupling.hub_length
    # The drive shaft goes into the hollow trunnion from inside, so the cradle must be longer than it.
    back = math.ceil(max(flange + retarder.length + collar + CLEARANCE, inner + flange + PILOT - tip + 2 * collar + 5))
    # The cradle is lowered in this much too far back, and slid forward to engage the coupling's jaws.
    rear_overhang = max(overhang, math.ceil(pad + coupling.length - 2 * coupling.hub_length + 3))
    rear = back + CRADLE_END(trial) + rear_overhang
    outside_frame = max(
        width / 2 + clevis_strip(trial) + LINK.cell.thickness / 2 + 6,
        pad + 12 + ARM_PLATE(trial) + LINK.rod_end.ball_width / 2,
    )
    link_x = rear + math.ceil(max(outside_frame, ring + 3 + arm_hub_length(trial) / 2))
    return Along(
        (-roller.bearing_x, roller.bearing_x, front, rear),
        tip,
        flange,
        flange + retarder.length / 2,
        (inner, back),
        (overhang, rear_overhang),
        link_x,
    )


def cradle_heights(trial: Trial) -> tuple[float, float]:
    """Of the side plates and of the end plates."""
    retarder = RETARDER(trial)
    side = float(math.ceil(max(retarder.mount_pitch_vertical + 4 * retarder.mount_bolt, 80)))
    return side, max(side + 2 * LIP, math.ceil(trunnion_block(trial).ring_diameter + 2 * (CRADLE_WELD(trial) + 20)))


def wheel_diameter(trial: Trial) -> float:
    """Of the speed pickup's toothed wheel."""
    return float(round(ROLLER.journal(trial) + 40))


def pad_length(block: PillowBlock) -> float:
    return block.length + 20


@dataclass(frozen=True)
class Across:
    """Stations in Y, the same on both sides, and levels in Z."""

    rail_inside: float
    rail_outside: float
    beam_end: float
    block: float  # the thickness of the foot blocks that cap the cross beams
    block_bottom: float
    frame_top: float
    axis: float
    deck: float

    @property
    def rail(self) -> float:
        return (self.rail_inside + self.rail_outside) / 2

    @property
    def foot(self) -> float:
        return self.beam_end + self.block / 2


def stud_reach(trial: Trial) -> float:
    """How far a foot's stud stands in its block. Wound right down, it still has 1.25 diameters."""
    return float(math.ceil(1.25 * FOOT(trial).thread + LEVELLING))


@stage
def across(trial: Trial) -> Across:
    section, foot, eye, retarder = SECTION(trial), FOOT(trial), EYE(trial), RETARDER(trial)
    radius, blocks, stud = ROLLER.diameter(trial) / 2, (ROLLER.block(trial), trunnion_block(trial)), thread(foot.thread)
    cradle = retarder.width / 2 + CRADLE_SIDE(trial) + max(mount_screws(trial).head_height, LIP)
    inside = 5.0 * math.ceil(
        max(
            radius + CLEARANCE + 2,
            cradle + CLEARANCE,
            wheel_diameter(trial) / 2 + PICKUP_LENGTH + 15,
            *(pad_length(block) / 2 + 10 for block in blocks),
            arm_length(trial) + 15 - section.width,
        )
        / 5
    )
    bottom = float(math.ceil(foot.base_height + stud.thin_nut_height + LEVELLING))
    holes = ((stud, stud_reach(trial) + LEVELLING), (thread(eye.thread), eye.shank_length))
    drilled = sum(blind_thread("", ORIGIN, Z, size, reach).depth for size, reach in holes)
    lowest_top = bottom + max(LIP + section.depth, drilled + 5 - LIP)
    above = max(block.centre_height + 1.25 * block.bolt + 5 + SHIM for block in blocks)
    swung = max(radius, retarder.height / 2, cradle_heights(trial)[1] / 2) + FLOOR_CLEARANCE
    axis = 5.0 * math.ceil(max(lowest_top + math.ceil(above), swung, LINK.length + LINK.eye + 15) / 5)
    block = plate_for(trial.spec.catalog, max(1.65 * foot.thread, eye.collar_diameter))
    outside = inside + section.width
    return Across(
        inside,
        outside,
        outside + 20,
        block,
        bottom,
        axis - math.ceil(above),
        axis,
        math.floor(axis + radius - DECK_DROP),
    )
