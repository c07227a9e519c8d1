"""What the bench declares for the assembly check: its order of assembly, and what turns, slides or lifts off."""

from typing import NamedTuple

from ...components.belt_drive import FITTING
from ...components.disc_clutch.fitting import ClutchPieces
from ...components.shoe_gear.fitting import GearPieces
from ...parts import Layout, Placed, Shift, Turn, X, Y, Z
from .base import HAND_ROOM
from .guards import BenchGuards


class BenchPieces(NamedTuple):
    """As they were placed, with their keys and fasteners."""

    motor: list[Placed]
    drive_shaft: list[Placed]
    drum: list[Placed]
    clutch: ClutchPieces
    gear: GearPieces
    driven_shaft: list[Placed]
    discs: list[Placed]


def declare_steps(layout: Layout, pieces: BenchPieces) -> None:
    """Those of the manual. The stand, the base and the pedestals come before the first."""
    clutch = pieces.clutch
    bearings = ("drive-bearing", "driven-bearing", "drive bearing screws", "driven bearing screws")
    layout.step(pieces.drive_shaft, pieces.drum, pieces.driven_shaft, bearings)
    layout.step(pieces.gear.shoes)
    layout.step("lever-baffle", pieces.gear.lever, pieces.gear.rod, "brake-hanger")
    layout.step("shoe-stop", "stop screws")
    layout.step(clutch.fork, clutch.brackets)
    layout.step(clutch.spring, clutch.lever)
    layout.step(clutch.on_shaft, "collar", "collar screw")
    layout.step("hub-baffle", "fork-baffle", "baffle screws")
    layout.step(clutch.on_motor, pieces.motor)
    layout.step(pieces.discs)
    layout.step("drive-pulley", "driven-pulley", "belt", "tensioning screws")
    layout.step("clutch-guard", "belt-guard", "guard screws", "brake-weight")


def declare_travels(layout: Layout, guards: BenchGuards, pieces: BenchPieces) -> None:
    """`layout` is in the bench's axes. The motor is drawn in one piece with its shaft and key."""
    belts = guards.belts
    height = guards.pedestals.axis_height
    clutch = pieces.clutch
    drive = [pieces.drive_shaft, pieces.drum, clutch.on_shaft, "drive-pulley"]
    driven = [pieces.driven_shaft, pieces.discs, "driven-pulley"]
    layout.travel("the motor turns", Turn(clutch.on_motor, at=(0, 0, height), axis=X), ignoring="motor")
    layout.travel("the drive shaft turns", Turn(drive, at=(0, 0, height), axis=X), ignoring="belt")
    layout.travel("the driven shaft turns", Turn(driven, at=(0, belts.centres, height), axis=X), ignoring="belt")

    sliding = [driven, "driven-pedestal", "driven-bearing", "driven bearing screws"]
    slide = Shift(sliding, along=Y, between=(-FITTING, belts.take_up))
    layout.travel("the belts are tensioned", slide, ignoring=["belt", "tensioning screws"])

    discs = guards.discs
    retaining = [piece for piece in pieces.discs if piece.id not in (discs.id, "disc-hub", "drive-pin")]
    # They come off one at a time, and the path of the innermost holds that of every other.
    innermost, *outer = (piece for piece in pieces.discs if piece.id == discs.id)
    off = Shift([innermost], along=X, between=(0, -discs.length - discs.screwed - HAND_ROOM))
    layout.travel("the discs come off", off, ignoring=[retaining, outer, guards.over_clutch.id])

    for cover in guards.covers:
        lift = Shift(cover.id, along=Z, between=(0, cover.shape.bounds.high[2]))
        layout.travel(f"the {cover.name.lower()} lifts off", lift, ignoring="guard screws")
