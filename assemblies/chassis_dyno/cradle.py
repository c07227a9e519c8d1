"""The cradle that holds the retarder's stator and swings on two trunnions, so that only the load cell stops it.

Its coordinates are the machine's, with the origin on the axis at the inner face of the front end plate.
"""

import math
from typing import NamedTuple

from ...checks import fitted
from ...checks.constants import GRAVITY
from ...checks.elements import bolts, welds
from ...checks.record import Check
from ...checks.strength.sections import RoundSection
from ...checks.structures import plates
from ...checks.subject import Subject
from ...components.bearing_mount import BearingLoad, PillowBlockMount, shoulder_for
from ...components.shaft.shaft import DeterminateShaft, ShaftCase
from ...components.shaft.steps import centred_keyseat
from ...parts.bought.bearings import seat_fillet
from ...parts.families.plate import Plate
from ...parts.families.turned import Step, Turned, bar_for
from ...parts.families.weldment import Member, Weldment
from ...parts.geometry.features import Hole, Keyseat, Weld
from ...parts.geometry.outline import centred, rectangle
from ...parts.joints import welding
from ...parts.part import PAINTED, Part, made
from ...parts.space import Placement, X, Y, Z, reverse
from ...parts.strength import shafting
from ...sizing.bridge import from_trial
from ...sizing.trial import Trial, stage
from .drive_shaft import drive_shaft, side_load
from .duty import EASE_POWER
from .rotor import peak_torque
from .sizes import ARM_KEY, ARM_STEP, CRADLE_END, CRADLE_SIDE, CRADLE_WELD, RETARDER, SHAFT, TRUNNION
from .stations import LAND, LIP, along, arm_hub_length, arm_length, cradle_heights, mount_screws, trunnion_block

SHAFT_CLEARANCE = 2.0  # all round the drive shaft, inside the front trunnion
ARM_ALLOWANCE = 25.0  # kg, for the torque arm and its link
_LEAST_WALL = 5.0
_THINNEST_SECTION = 1.5  # a thinner wall fails its own check, and has no stresses worth finding
_TILT_LIMIT = 3e-3  # rad


def _trunnion(
    trial: Trial,
    overhang: float,
    journal_end: float,
    datum: str,
    *tip: Step,
    bore: float = 0.0,
    keyseats: tuple[Keyseat, ...] = (),
) -> Turned:
    """From inside the cradle outwards; `journal_end` is measured from the middle of the bearing."""
    block = trunnion_block(trial)
    collar = CRADLE_WELD(trial) + LAND + CRADLE_END(trial) + overhang - block.ring_offset
    steps = (
        Step("collar", collar, shoulder_for(block), fit="h9", chamfer=1.0),
        Step(
            "journal",
            block.ring_offset + journal_end,
            block.bore,
            fit="h6",
            fillet=seat_fillet(block),
            chamfer=1.0,
            roughness=shafting.SEAT_ROUGHNESS,
            datum=datum,
        ),
        *tip,
    )
    bores = (Step("bore", sum(step.length for step in steps), bore, chamfer=0.5),) if bore else ()
    stock = bar_for(trial.spec.catalog, shoulder_for(block))
    return Turned(
        material=trial.spec.materials["cradle"], steps=steps, bores=bores, stock_diameter=stock, keyseats=keyseats
    )


@stage
def front_trunnion(trial: Trial) -> Turned:
    block = trunnion_block(trial)
    return _trunnion(
        trial,
        along(trial).overhangs[0],
        math.ceil(block.ring_width - block.ring_offset + 2),
        "A",
        bore=SHAFT(trial) + 2 * SHAFT_CLEARANCE,
    )


@stage
def rear_trunnion(trial: Trial) -> Turned:
    x, hub, seat = along(trial), arm_hub_length(trial), TRUNNION(trial) - ARM_STEP
    shoulder = x.link - hub / 2 - x.beams[3]
    start = CRADLE_WELD(trial) + LAND + CRADLE_END(trial) + x.overhangs[1] + shoulder
    keyseat = centred_keyseat(trial.spec.catalog.standards, "keyseat", start, hub, seat, ARM_KEY(trial))
    # The seat is a little shorter than the hub, so that the end washer clamps the hub.
    return _trunnion(
        trial,
        x.overhangs[1],
        shoulder,
        "B",
        Step("seat", hub - 1, seat, fit="k6", fillet=1.5, chamfer=1.0, roughness=shafting.SEAT_ROUGHNESS, runout=0.1),
        keyseats=(keyseat,),
    )


def rear_placement(trial: Trial) -> Placement:
    front, back = along(trial).cradle
    return Placement((back - front - CRADLE_WELD(trial) - LAND, 0, 0))


@stage
def cradle(trial: Trial) -> Weldment:
    steel, end, side, leg = trial.spec.materials["cradle"], CRADLE_END(trial), CRADLE_SIDE(trial), CRADLE_WELD(trial)
    (front, back), (side_height, end_height) = along(trial).cradle, cradle_heights(trial)
    length, half, collar = back - front, RETARDER(trial).width / 2, shoulder_for(trunnion_block(trial))
    bore = Hole("trunnion bore", (0, 0, end), reverse(Z), collar, end, fit="H8")
    end_plate = Plate(
        material=steel, outline=centred(2 * (half + side + LIP), end_height, 6), thickness=end, holes=(bore,)
    )
    side_plate = Plate(material=steel, outline=rectangle(0, -side_height / 2, length, side_height / 2), thickness=side)
    members = (
        Member("end-plate", end_plate, Placement((-end, 0, 0), Y, X)),
        Member("end-plate", end_plate, Placement((length, 0, 0), Y, X)),
        Member("side-plate", side_plate, Placement((0, half, 0), X, Y)),
        Member("side-plate", side_plate, Placement((0, -half, 0), X, reverse(Y))),
        Member("front-trunnion", front_trunnion(trial), Placement((leg + LAND, 0, 0), reverse(X))),
        Member("rear-trunnion", rear_trunnion(trial), rear_placement(trial)),
    )
    ring = 2 * math.pi * collar
    joints = (
        Weld(
            "corner weld",
            ("side-plate", "end-plate"),
            (0, half + side, 0),
            leg=leg,
            length=2 * side_height,
            count=4,
            both_sides=True,
        ),
        Weld(
            "trunnion weld",
            ("front-trunnion", "end-plate"),
            (-end, 0, collar / 2),
            leg=leg,
            length=ring,
            all_round=True,
            both_sides=True,
        ),
        Weld(
            "trunnion weld",
            ("rear-trunnion", "end-plate"),
            (length + end, 0, collar / 2),
            leg=leg,
            length=ring,
            all_round=True,
            both_sides=True,
        ),
    )
    after = (
        "Leave 1 mm a side on the journals, the seat and the bore. After welding, stress-relieve, and finish them and "
        "the keyseat on one axis.",
        "Then drill the side plates from that axis.",
    )
    return Weldment(
        material=steel,
        members=members,
        welds=joints,
        after_welding=after,
        after_welding_hours=2.5,
        drilled_last=(mount_screws(trial).name,),
    )


def part(trial: Trial) -> Part:
    return made(
        "cradle",
        "Retarder cradle",
        "structure",
        cradle(trial),
        PAINTED.also(", but not the machined or clamped faces"),
        "Check the inside width and the holes against the retarder as delivered.",
        "The inside width may be up to 1 mm over, never under: shim the stator central.",
    )


class Reactions(NamedTuple):
    weight: float
    cell: float
    front: float
    rear: float
    moment: float  # that a trunnion passes to its end plate


@stage
def reactions(trial: Trial) -> Reactions:
    """At peak torque. Two thirds of the weight is put on each bearing in turn, since the retarder is off centre."""
    x = along(trial)
    weight = (RETARDER(trial).mass + cradle(trial).mass + drive_shaft(trial).mass + ARM_ALLOWANCE) * GRAVITY
    cell, span, overhang = peak_torque(trial) / arm_length(trial), x.beams[3] - x.beams[2], x.link - x.beams[3]
    coupling = side_load(trial) * (x.beams[2] - x.shaft_tip) / span
    front = 2 / 3 * weight + cell * overhang / span + side_load(trial) + coupling
    rear = 2 / 3 * weight + cell * (1 + overhang / span) + coupling
    near, far = (each + CRADLE_END(trial) / 2 for each in x.overhangs)
    return Reactions(weight, cell, front, rear, max(front * near, (rear - cell) * far, cell * overhang))


def _subject(trial: Trial) -> Subject:
    return Subject("cradle", trial.spec.safety, "peak torque", EASE_POWER)


def _bearing_station(trial: Trial, trunnion: Turned) -> float:
    _, shoulder = trunnion.span("collar")
    return shoulder + trunnion_block(trial).ring_offset


def _front_moment(trial: Trial, at: float) -> float:
    return reactions(trial).front * (_bearing_station(trial, front_trunnion(trial)) - at)


def _rear_moment(trial: Trial, at: float) -> float:
    bearing = _bearing_station(trial, rear_trunnion(trial))
    link = bearing + along(trial).link - along(trial).beams[3]
    return max(reactions(trial).cell * (link - at), reactions(trial).rear * (bearing - at), 0.0)


TRUNNION_BEARING = PillowBlockMount("trunnion-bearing", advice=EASE_POWER, bearing=from_trial(trunnion_block))
FRONT_TRUNNION = DeterminateShaft(
    "cradle", advice=EASE_POWER, shape=from_trial(front_trunnion), moment_at=from_trial(_front_moment), prefix="front"
)
REAR_TRUNNION = DeterminateShaft(
    "cradle", advice=EASE_POWER, shape=from_trial(rear_trunnion), moment_at=from_trial(_rear_moment), prefix="rear"
)


@stage
def trunnion_checks(trial: Trial) -> list[Check]:
    journal = trunnion_block(trial).bore
    bore = SHAFT(trial) + 2 * SHAFT_CLEARANCE
    loads = reactions(trial)
    torque = peak_torque(trial)
    checks = [
        _subject(trial).fit("wall", "front trunnion has a wall round the drive shaft", bore + 2 * _LEAST_WALL, journal),
        TRUNNION_BEARING.static_check("peak torque", BearingLoad(max(loads.front, loads.rear))),
    ]
    if bore < journal - 2 * _THINNEST_SECTION:
        checks += FRONT_TRUNNION.section_checks(ShaftCase("peak torque"))
        checks += REAR_TRUNNION.section_checks(ShaftCase("peak torque", torque, torque))
    return checks


def _side_force(trial: Trial) -> float:
    """What the more heavily loaded side plate hands to an end plate."""
    return peak_torque(trial) / RETARDER(trial).width + reactions(trial).rear / 2


def _plate_reach(trial: Trial) -> float:
    """From a trunnion's collar to a side plate."""
    return (RETARDER(trial).width + CRADLE_SIDE(trial) - shoulder_for(trunnion_block(trial))) / 2


def _tilt_stiffness(trial: Trial) -> float:
    """Of a trunnion, as its end plate twists on both sides of it. Across the machine the plate is stiffer."""
    twisting = plates.torsion_constant(cradle_heights(trial)[1], CRADLE_END(trial))
    return 2 * trial.spec.materials["cradle"].shear_modulus * twisting / _plate_reach(trial)


def trunnion_stiffness(trial: Trial) -> list[float]:
    """From each bearing to the side plates."""
    bending = (
        trial.spec.materials["cradle"].elastic_modulus
        * RoundSection(TRUNNION(trial), SHAFT(trial) + 2 * SHAFT_CLEARANCE).second_moment
    )
    levers = (each + CRADLE_END(trial) / 2 for each in along(trial).overhangs)
    return [1 / (lever**2 / _tilt_stiffness(trial) + lever**3 / (3 * bending)) for lever in levers]


@stage
def end_plate_checks(trial: Trial) -> list[Check]:
    part, steel, thickness = _subject(trial).feature("end plate"), trial.spec.materials["cradle"], CRADLE_END(trial)
    height, force, twist = cradle_heights(trial)[1], _side_force(trial), reactions(trial).moment / 2
    reach = _plate_reach(trial)
    stress = plates.bar_stress(height, thickness, edgewise=force * reach, torque=twist, shear=force).von_mises
    tilt = reactions(trial).moment / _tilt_stiffness(trial)
    given = (("b", height, "mm"), ("t", thickness, "mm"), ("T", twist, "N·m"))
    return [
        part.static(
            "yield",
            "bending with torsion",
            fitted.CROWDING.at(width_over_thickness=height / thickness) * stress,
            steel.yield_at(thickness),
            fitted.CROWDING.after(plates.BAR),
            *given,
            ("M1", force * reach, "N·m"),
        ),
        part.check(
            "tilt",
            "trunnion tilts at most 3 mrad",
            tilt,
            _TILT_LIMIT,
            "mrad",
            plates.TORSION_CONSTANT,
            *given,
            ("L", reach, "mm"),
        ),
    ]


@stage
def side_plate_checks(trial: Trial) -> list[Check]:
    part, steel, thickness = _subject(trial), trial.spec.materials["cradle"], CRADLE_SIDE(trial)
    x, retarder, screws, force = along(trial), RETARDER(trial), mount_screws(trial), _side_force(trial)
    height = cradle_heights(trial)[0]
    moment = force * max(x.cradle[1] - x.retarder, x.retarder - x.cradle[0]) + reactions(trial).moment / 2
    net = height - 2 * screws.thread.clearance_hole
    sideways = side_load(trial) * (x.cradle[1] - x.cradle[0]) / 4
    stress = plates.bar_stress(net, thickness, edgewise=moment, flatwise=sideways, shear=force).von_mises
    pattern = [
        (a * retarder.mount_pitch_axial / 2, b * retarder.mount_pitch_vertical / 2) for a in (-1, 1) for b in (-1, 1)
    ]
    # The coupling's side load pitches the stator between the plates, or yaws it, shearing the two sides lengthwise.
    turning = side_load(trial) * (x.retarder - x.shaft_tip)
    shear = max(bolts.group_shear(pattern, (turning / retarder.width, force), moment=turning / 2))
    tension = side_load(trial) / 4
    given = (("b, net", net, "mm"), ("t", thickness, "mm"), ("M1", moment, "N·m"), ("M2", sideways, "N·m"))
    return [
        part.feature("side plate").static("yield", "bending", stress, steel.yield_at(thickness), plates.BAR, *given),
        *screws.checks(part, tension, shear),
    ]


@stage
def cradle_weld_checks(trial: Trial) -> list[Check]:
    part, steel, leg, loads = _subject(trial), trial.spec.materials["cradle"], CRADLE_WELD(trial), reactions(trial)
    end, side, half = CRADLE_END(trial), CRADLE_SIDE(trial), cradle_heights(trial)[0] / 2
    collar = shoulder_for(trunnion_block(trial))
    ring = welding.ring_force(collar, loads.moment, peak_torque(trial), max(loads.front, loads.rear)) / 2
    lines = welds.group([((offset, -half), (offset, half)) for offset in (0.0, side)])
    corner = welds.peak_line_force(lines, (side_load(trial) / 2, _side_force(trial), 0), (loads.moment / 2, 0, 0))
    return [
        *welding.fillet_checks(part.feature("trunnion weld"), ring, leg, steel, (end, collar), repeated=True),
        *welding.fillet_checks(part.feature("corner weld"), corner, leg, steel, (end, side), repeated=True),
    ]
