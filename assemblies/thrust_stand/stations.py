"""Where the carriage and everything under it stand, worked out from the sized parts.

Stations are in the head's axes, so most are behind its origin and below it. `origin` puts them in the machine, whose
own origin is on the floor under the middle of the table.
"""

import math
from dataclasses import dataclass

from ...parts.families.bent import BentPlate
from ...parts.space import Placement
from ...sizing.trial import Trial, stage
from .head import head, l_plate, radii, tab_edge
from .sizes import (
    BACK_PLATE,
    BEARING,
    BED,
    BED_SCREW,
    CARRIAGE_PLATE,
    CARRIAGE_SCREW,
    ROD,
    SLIDE,
    TORQUE_LINK,
)

TABLE_FRONT = -5.0  # the back plate hangs just clear of it
SOLE_FRONT = -16.0  # and the fork's screw heads clear the carriage
ADJUSTMENT = 10.0  # by which each cheek can move outwards on the rods
PAD = 60.0
UNDER_CHEEKS = 8.0  # for the heads of the slide blocks' screws


@dataclass(frozen=True)
class Carriage:
    rods: tuple[float, float]  # X of the front rod and of the rear one
    rear: float  # X of the yoke's front face
    rod_edge: float  # metal round a rod
    cheek: float  # Y of the middle of a cheek
    side: float  # and of a side plate
    rail: float
    top_screws: float  # Z of the upper screws in the back plate; the lower ones are level with the rods
    drop: float  # from the axis down to the rods
    sole: float  # Z of the sole's top
    bed: float  # and of the bed's

    @property
    def rod_pitch(self) -> float:
        return self.rods[0] - self.rods[1]

    @property
    def middle(self) -> float:
        return (SOLE_FRONT + self.rear) / 2


@stage
def carriage(trial: Trial) -> Carriage:
    plate, screw, rod, slide = CARRIAGE_PLATE(trial), CARRIAGE_SCREW(trial), ROD(trial), SLIDE(trial)
    round_parts, edge = radii(trial), float(math.ceil(1.25 * rod.diameter + 3))
    nuts = 2 * (rod.thin_nut_height + rod.washer_thickness)
    cheek = math.ceil(max(round_parts.barrel + 2, nuts / 2 + 3, 25) + plate / 2)
    side = math.ceil(cheek + plate + nuts + ADJUSTMENT)
    clear = round_parts.housing + screw.washer_outer / 2 + 2
    top = float(math.ceil(max(math.sqrt(max(clear**2 - cheek**2, 0)), 25)))
    drop = float(math.ceil(max(round_parts.barrel + rod.washer_outer / 2 + 3, top, 2.5 * screw.diameter + edge, 45)))
    front = -math.ceil(max(3.5 * screw.diameter + rod.diameter / 2 + 8, edge - SOLE_FRONT))
    pitch = 10 * round(8 + 0.3 * BEARING(trial).bore)
    sole = -drop - edge - UNDER_CHEEKS
    return Carriage(
        rods=(front, front - pitch),
        rear=front - pitch - math.ceil(max(edge + 25, 3.5 * screw.diameter + rod.diameter / 2 + 3)),
        rod_edge=edge,
        cheek=cheek,
        side=side,
        rail=math.floor(side - screw.washer_outer / 2 - 3 - slide.block_width / 2),
        top_screws=top,
        drop=drop,
        sole=sole,
        bed=sole - plate - slide.height,
    )


def block_pitch(trial: Trial) -> float:
    return SOLE_FRONT - carriage(trial).rear - SLIDE(trial).block_length


def back_plate_levels(trial: Trial) -> tuple[float, float]:
    """Its lower and upper edges."""
    at, under, edge = head(trial), carriage(trial), 1.5 * CARRIAGE_SCREW(trial).diameter + 1
    top = math.ceil(max(at.fork_screws + at.prong / 2, under.top_screws + edge, radii(trial).housing + 2))
    return -math.ceil(max(TORQUE_LINK.length + tab_edge(trial), under.drop + edge, top)), top


@stage
def back_plate(trial: Trial) -> BentPlate:
    """Its tab is bent forward, and lies outboard of the link."""
    at, thickness, (low, high) = head(trial), BACK_PLATE(trial), back_plate_levels(trial)
    x, y = thickness / 2, at.arm + at.offset + thickness / 2
    tail = max(at.arm + at.fork / 2 + 3, carriage(trial).cheek + CARRIAGE_PLATE(trial))
    return l_plate(trial, ((x, -tail), (x, y), (at.link + tab_edge(trial), y)), high - low, thickness)


def pad_track(trial: Trial) -> float:
    """Y of the table's pads, whose screws can be reached beside the carriage."""
    rod = ROD(trial)
    beside = carriage(trial).side + CARRIAGE_PLATE(trial) / 2 + rod.diameter + BED_SCREW(trial).washer_outer / 2
    return 5.0 * math.ceil(beside / 5)


def origin(trial: Trial) -> Placement:
    duty = trial.spec.duty
    return Placement((duty.table_length / 2 - TABLE_FRONT, 0.0, duty.table_height + BED(trial) - carriage(trial).bed))
