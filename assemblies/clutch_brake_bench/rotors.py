"""Everything that turns, and its inertia. Each part runs along X from 0."""

import math
from typing import Any

from ...catalog import PillowBlock, Thread, key_for, thread
from ...catalog.quantities import mm
from ...catalog.rings import RetainingRing, ring_for
from ...checks.dynamics import inertia
from ...checks.record import OutOfRange
from ...components.bearing_mount import inner_ring
from ...components.shaft.steps import longest_keyseat
from ...parts.bought.bearings import seat_fillet
from ...parts.families.inertia import disc_inertia, turned_inertia
from ...parts.families.plate import Plate, edge_allowance, plate_for
from ...parts.families.turned import Step, Turned, bar_for, sleeve
from ...parts.geometry.features import Groove, Hole, Keyway
from ...parts.geometry.outline import circle
from ...parts.space import X, Y, Z, reverse
from ...parts.strength.shafting import SEAT_ROUGHNESS
from ...sizing.trial import Trial, stage
from .duty import BELT_EFFICIENCY
from .sizes import (
    BELTS,
    CLUTCH,
    CLUTCH_PLATE,
    DRIVE,
    DRIVE_PIN,
    DRUM,
    MOTOR,
    RELEASE,
    RIM,
    WIDTH,
    blocks,
)
from .stations import (
    CLAMP,
    DRUM_SEAT,
    FORK_BACK,
    RECESS,
    SHOULDER,
    along,
    collar_size,
    drum_hub,
    end_seat,
    journal_end,
    stack,
)

INNER_SHARE = 0.6  # of the clutch lining's diameters, near the 0.577 that gives the most torque
SET_SCREW = thread(6)
_FILLET = 0.8


def _turned(trial: Trial, steps: tuple[Step, ...], **features: Any) -> Turned:
    stock = bar_for(trial.spec.catalog, max(step.diameter for step in steps))
    return Turned(material=trial.spec.materials["shaft"], steps=steps, stock_diameter=stock, **features)


def _bore(length: float, diameter: float) -> Step:
    return Step("bore", length, diameter, fit="H7", chamfer=0.8, datum="A")


def _keyway(diameter: float) -> Keyway:
    return Keyway("keyway", key_for(diameter))


def set_screw_hole(x: float, outer: float, bore: float, size: Thread = SET_SCREW) -> Hole:
    """From the +Y side of a hub, until it is wholly in the bore."""
    depth = outer / 2 - math.sqrt(bore**2 - size.tap_drill**2) / 2
    return Hole("set screw", (x, outer / 2, 0), reverse(Y), size.tap_drill, round(depth, 2), thread=size)


@stage
def lined_disc(trial: Trial) -> Turned:
    """On the motor's shaft, and against its shoulder, which takes the thrust."""
    frame, plate = MOTOR.frame, CLUTCH_PLATE(trial)
    shaft, length = frame.shaft_diameter, frame.shaft_length + 2
    hub = float(math.ceil(shaft + 2 * key_for(shaft).hub_depth + max(14.0, 0.5 * shaft)))
    steps = (Step("hub", length - plate, hub, fillet=3.0), Step("plate", plate, CLUTCH(trial), runout=0.1))
    holes = (set_screw_hole(round((length - plate + 5) / 2), hub, shaft),)
    return _turned(trial, steps, bores=(_bore(length, shaft),), keyway=_keyway(shaft), holes=holes)


def release_ring(trial: Trial) -> RetainingRing:
    if ring := ring_for(RELEASE(trial).bore):
        return ring
    raise OutOfRange(f"no retaining ring suits the Ø{mm(RELEASE(trial).bore)} bore of the release bearing")


@stage
def pressure_plate(trial: Trial) -> Turned:
    """It slides on a feather key. The release bearing sits between a shoulder and a ring."""
    bearing, ring, seat, plate = RELEASE(trial), release_ring(trial), end_seat(DRIVE(trial)), CLUTCH_PLATE(trial)
    if bearing.bore <= seat + 2 * key_for(seat).hub_depth + 2:
        raise OutOfRange(f"{bearing.name} is too small for a hub on the Ø{mm(seat)} seat")
    neck, tail = FORK_BACK - collar_size(trial)[0] / 2, bearing.width + 6
    steps = (
        Step("plate", plate, CLUTCH(trial), roughness=1.6, runout=0.1),
        Step("shoulder", neck, inner_ring(bearing), fillet=3.0),
        Step(
            "bearing seat",
            tail,
            bearing.bore,
            fit="k6",
            fillet=bearing.corner_radius,
            chamfer=0.5,
            roughness=SEAT_ROUGHNESS,
        ),
    )
    groove = Groove("ring groove", plate + neck + bearing.width, ring.groove_width, ring.groove_diameter)
    return _turned(trial, steps, bores=(_bore(plate + neck + tail, seat),), keyway=_keyway(seat), grooves=(groove,))


@stage
def drum(trial: Trial) -> Turned:
    """A pot, open towards the back plate."""
    (hub, boss), seat, rim, face = drum_hub(trial), DRIVE(trial) + DRUM_SEAT, RIM(trial), WIDTH(trial) + 1
    steps = (Step("hub", boss, hub, fillet=3.0), Step("face", face, DRUM(trial), fit="h9", roughness=1.6, runout=0.05))
    bores = (_bore(boss + rim, seat), Step("pocket", face - rim, DRUM(trial) - 2 * rim, fillet=3.0))
    holes = (set_screw_hole(round(boss / 2), hub, seat),)
    return _turned(trial, steps, bores=bores, keyway=_keyway(seat), holes=holes)


def _journal(name: str, length: float, block: PillowBlock, datum: str) -> Step:
    return Step(
        name,
        length,
        block.bore,
        fit="h6",
        fillet=seat_fillet(block),
        chamfer=0.3,
        roughness=SEAT_ROUGHNESS,
        datum=datum,
    )


def _seat(name: str, length: float, diameter: float, fit: str) -> Step:
    return Step(
        f"{name} seat",
        round(length, 6),
        diameter,
        fit=fit,
        fillet=_FILLET,
        chamfer=0.5,
        roughness=SEAT_ROUGHNESS,
        runout=0.03,
    )


@stage
def drive_shaft(trial: Trial) -> Turned:
    """It starts at the face of the open clutch."""
    x, block, journal, pulley = along(trial), blocks(trial)[0], DRIVE(trial), BELTS.small
    boss, seat = drum_hub(trial)[1], end_seat(journal)
    hub_start, shoulder = x.drum - boss, x.drive_bearing + block.ring_offset
    steps = (
        _seat("clutch", x.drive_bearing - journal_end(block) - x.clutch, seat, "f7"),
        _journal("clutch journal", journal_end(block) + block.ring_offset, block, "A"),
        Step("body", round(hub_start - shoulder, 6), journal + SHOULDER, fillet=_FILLET),
        _seat("drum", boss + RIM(trial), journal + DRUM_SEAT, "k6"),
        Step("collar", 10.0, journal + DRUM_SEAT + 6),
        Step("neck", round(-block.ring_offset - x.drum - RIM(trial) - 10, 6), journal + SHOULDER, fillet=2.0),
        _journal("belt journal", block.ring_offset + x.pulleys, block, "B"),
        _seat("pulley", pulley.length, seat, "k6"),
    )
    seats = (
        longest_keyseat(trial.spec.catalog.standards, "clutch keyseat", 0.0, pressure_plate(trial).length - 2, seat),
        longest_keyseat(
            trial.spec.catalog.standards, "drum keyseat", hub_start - x.clutch, boss + RIM(trial), journal + DRUM_SEAT
        ),
        longest_keyseat(trial.spec.catalog.standards, "pulley keyseat", x.pulleys - x.clutch, pulley.length, seat),
    )
    return _turned(trial, steps, keyseats=seats)


def driven_start(trial: Trial) -> float:
    return along(trial).discs - stack(trial).length + RECESS - stack(trial).screwed


@stage
def driven_shaft(trial: Trial) -> Turned:
    """It starts at its threaded end, and is given here without the hole for the clip, which carries nothing."""
    x, block, discs, pulley = along(trial), blocks(trial)[1], stack(trial), BELTS.large
    steps = (
        Step("thread", discs.screwed, discs.nut.tap_drill, chamfer=1.0, thread=discs.nut),
        _seat("disc", discs.length - RECESS + discs.hub, discs.seat, "h6"),
        _journal("disc journal", journal_end(block) + block.ring_offset, block, "A"),
        Step("body", round(-x.driven_bearing - 2 * block.ring_offset, 6), block.bore + SHOULDER),
        _journal("belt journal", block.ring_offset + x.pulleys, block, "B"),
        _seat("pulley", pulley.length, discs.seat, "k6"),
    )
    start = driven_start(trial)
    seats = (
        longest_keyseat(trial.spec.catalog.standards, "hub keyseat", x.discs - start, discs.hub, discs.seat),
        longest_keyseat(trial.spec.catalog.standards, "pulley keyseat", x.pulleys - start, pulley.length, discs.seat),
    )
    return _turned(trial, steps, keyseats=seats)


@stage
def disc_hub(trial: Trial) -> Turned:
    discs, pin = stack(trial), DRIVE_PIN(trial)
    boss = spacer_diameter(trial)
    steps = (
        Step("flange", discs.flange, 2 * discs.pin_radius + pin + 16, runout=0.05),
        Step("boss", discs.hub - discs.flange, boss, fillet=1.0),
    )
    holes = tuple(
        Hole("drive pin", (0, side * discs.pin_radius, 0), X, pin, discs.flange, fit="H7") for side in (1, -1)
    )
    return _turned(trial, steps, bores=(_bore(discs.hub, discs.seat),), keyway=_keyway(discs.seat), holes=holes)


def spacer_diameter(trial: Trial) -> float:
    """It lies inside the drive pins."""
    return stack(trial).seat + 24


def disc_spacer(trial: Trial) -> Turned:
    discs, steel = stack(trial), trial.spec.materials["frame"]
    return sleeve(trial.spec.catalog, steel, spacer_diameter(trial), discs.seat + 0.2, discs.thickness)


def disc_clamp(trial: Trial) -> Turned:
    steel, hole = trial.spec.materials["shaft"], stack(trial).nut.diameter + 0.5
    return sleeve(trial.spec.catalog, steel, spacer_diameter(trial), hole, CLAMP)


def drive_pin(trial: Trial) -> Turned:
    return _turned(
        trial, (Step("pin", stack(trial).flange + stack(trial).length - 1, DRIVE_PIN(trial), fit="p6", chamfer=1.0),)
    )


@stage
def disc(trial: Trial) -> Plate:
    discs, down = stack(trial), reverse(Z)
    thickness, pin = discs.thickness, DRIVE_PIN(trial) + 0.5
    holes = (
        Hole("bore", (0, 0, thickness), down, discs.seat, thickness, fit="F7"),
        *(
            Hole("pin hole", (side * discs.pin_radius, 0, thickness), down, pin, thickness, fit="H11")
            for side in (1, -1)
        ),
    )
    blank = plate_for(trial.spec.catalog, thickness + 1.5)
    return Plate(
        material=trial.spec.materials["disc"],
        outline=circle(trial.spec.duty.disc_diameter),
        thickness=thickness,
        stock_thickness=blank,
        rim_allowance=edge_allowance(blank),
        holes=holes,
    )


@stage
def drive_inertia(trial: Trial) -> float:
    """Of all on the drive shaft. The lined disc turns with the motor, and is neither started nor stopped."""
    turned = (drive_shaft(trial), pressure_plate(trial), drum(trial))
    return sum(map(turned_inertia, turned)) + BELTS.small.inertia


@stage
def _bare_driven_inertia(trial: Trial) -> float:
    pins = 2 * drive_pin(trial).mass * stack(trial).pin_radius ** 2
    turned = (driven_shaft(trial), disc_hub(trial), disc_clamp(trial))
    return sum(map(turned_inertia, turned)) + pins + BELTS.large.inertia


def driven_inertia(trial: Trial, discs: int) -> float:
    """With spacers in place of the discs that are left off."""
    spacers = trial.spec.duty.disc_count - discs
    spare = spacers and spacers * turned_inertia(disc_spacer(trial))
    return _bare_driven_inertia(trial) + discs * disc_inertia(disc(trial)) + spare


def felt(trial: Trial, discs: int, *, starting: bool) -> float:
    """The inertia that the clutch or the brake feels. The belts' loss hinders a start, and a stop takes no credit."""
    efficiency = BELT_EFFICIENCY if starting else 1.0
    return inertia.reflected(drive_inertia(trial), driven_inertia(trial, discs), BELTS.ratio, efficiency)


@stage
def run_up_torque(trial: Trial) -> float:
    duty = trial.spec.duty
    return inertia.momentum(felt(trial, duty.disc_count, starting=True), duty.drive_speed) / duty.run_up_time


@stage
def stop_torque(trial: Trial) -> float:
    duty = trial.spec.duty
    return inertia.momentum(felt(trial, duty.disc_count, starting=False), duty.drive_speed) / duty.stop_time
