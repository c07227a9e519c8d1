"""The plate that bolts to the motor's flange, the lever's stop, and the guard. Positions are in the gear's axes."""

import math

from ...catalog import bolt_grade, thread
from ...checks import fitted
from ...checks.elements import bolts, pins
from ...checks.record import Check, Method, OutOfRange
from ...checks.sources import STATICS
from ...checks.subject import Subject
from ...components.shoe_gear.geometry import FAR, NEAR, SIDE_GAP
from ...components.shoe_gear.placing import plate_half_width
from ...components.shoe_gear.sizing import through_bolt
from ...parts.families.plate import Plate, plate_for
from ...parts.geometry.features import Hole
from ...parts.geometry.outline import Vec2, bolt_circle, polygon
from ...parts.joints.bolting import SNUG, Bolting, Tapped
from ...parts.space import Z, reverse
from ...parts.strength import plate_checks
from ...sizing.trial import Trial, stage
from .brake import setting
from .duty import EASE_HAND
from .sizes import GEAR, GRIP

STOP_RADIUS = 14.0
COUPLING_GAP = 4.0  # from the coupling to the guard, all round
_HAND_ROOM = 60.0  # from the grip to the stop and the plate
_GUARD_GAP = 2.0  # from the shoes, at the least
_FLANGE_PRELOAD = 0.6  # a motor's flange is often aluminium, and the plate is thin

_POST = Method("σ = 3M/(π·r·t²), M = R·(w + t/2); R = (H·L − F·k)/s", f"{STATICS}; a trunnion on a plate, after Roark")


def _subject(trial: Trial, id: str = "flange-plate") -> Subject:
    return Subject(id, trial.spec.safety, GEAR.case, EASE_HAND)


def guard_reach(trial: Trial) -> tuple[float, float, float]:
    """Half of the guard's width, of its height, and of each flat between its cut corners."""
    gear, opening = GEAR.gear(trial), trial.spec.duty.coupling / 2 + COUPLING_GAP
    half = float(math.ceil(max(gear.seat + 8, opening + 8)))
    return half, sum(gear.pillar), float(math.ceil(max(0.42 * half, gear.inside)))


@stage
def stop(trial: Trial) -> Vec2:
    """The centre of the post that the lever comes down on. It clears the motor's flange, the shoe and the guard."""
    gear = GEAR.gear(trial)
    height, around = gear.fulcrum - gear.eye - STOP_RADIUS, max(gear.keep_clear, gear.back) + STOP_RADIUS + 3
    beside = max(gear.offset + gear.eye + 3, guard_reach(trial)[0] + 1) + STOP_RADIUS
    return float(math.ceil(max(math.sqrt(max(around**2 - height**2, 0.0)), beside + 20))), height


def stop_force(trial: Trial) -> float:
    gear = GEAR.gear(trial)
    spare = GEAR.loads(trial).pull - 0.5 * setting(trial)  # as when worn linings have let the limiter go slack
    return max(spare, 0.0) * gear.short_leg / (stop(trial)[0] - gear.offset)


def stop_lever(trial: Trial) -> float:
    """From the plate to the front cheek. The back one all but misses the post, so it takes no share."""
    return GEAR.standoff(trial) + GEAR.width(trial) + SIDE_GAP + GEAR.cheek(trial) / 2


def stop_screw(trial: Trial) -> Bolting:
    post = stop_lever(trial) + GEAR.cheek(trial) / 2 + 1
    return through_bolt("lever stop screw", (float(math.ceil(post)), GEAR.plate(trial)), 8, 0.75)


def flange_screws(trial: Trial) -> Bolting:
    """From behind the flange, so that no head stands under the shoes."""
    frame, thickness = trial.spec.duty.frame, GEAR.plate(trial)
    tapped = Tapped(trial.spec.materials["brake"], thickness, thickness + 0.5)
    size, layers = thread(frame.flange_bolt), (frame.flange_thickness,)
    return Bolting("flange screws", size, bolt_grade("8.8"), layers, tapped, preload_share=_FLANGE_PRELOAD)


def flange_points(trial: Trial) -> list[Vec2]:
    return bolt_circle(trial.spec.duty.frame.flange_bolt_circle, 4, math.pi / 4)


@stage
def plate(trial: Trial) -> Plate:
    """Its top edge stays under the lever, whose back cheek needs the room."""
    gear, thickness, (post, _) = GEAR.gear(trial), GEAR.plate(trial), stop(trial)
    half, top, bottom = plate_half_width(gear), gear.fulcrum - gear.eye - 2, -gear.drop - gear.eye - 4
    right, foot = max(half, post + STOP_RADIUS), gear.offset + gear.eye + 4
    half = max(half, math.ceil(flange_points(trial)[0][0] + 15))
    waist = -min(math.ceil(flange_points(trial)[0][1] + 15), -bottom - 10)
    corners = [(-foot, bottom), (foot, bottom), (half, waist), (max(right, half), top - 2 * STOP_RADIUS)]
    corners += [(max(right, half), top), (-half, top), (-half, waist)]
    if right <= half:
        del corners[3]
    spigot = trial.spec.duty.frame.spigot_diameter
    bore = Hole("spigot bore", (0, 0, thickness), reverse(Z), spigot, thickness, fit="H8")
    return Plate(material=gear.material, outline=polygon(corners), thickness=thickness, holes=(bore,))


@stage
def guard(trial: Trial) -> Plate:
    """The shoes close in the drum's rim and the pillars fill the gaps between them, so a flat cover does the rest."""
    (half, top, flat), sheet = guard_reach(trial), plate_for(trial.spec.catalog, 2)
    right = [(flat, -top), (half, -flat), (half, flat), (flat, top)] if half > flat else [(half, -top), (half, top)]
    outline = polygon(right + [(-x, -y) for x, y in right])
    opening = Hole("opening", (0, 0, sheet), reverse(Z), trial.spec.duty.coupling + 2 * COUPLING_GAP, sheet)
    return Plate(material=trial.spec.materials["brake"], outline=outline, thickness=sheet, holes=(opening,))


def guard_screws(trial: Trial) -> Bolting:
    """The pillar is made as much longer than it need be as a stock screw asks for."""
    thickness, sheet = GEAR.plate(trial), guard(trial).thickness
    least = GEAR.standoff(trial) + GEAR.width(trial) + _GUARD_GAP
    for size in (thread(6), thread(8), thread(10)):
        for spare in (length - size.washer_thickness - sheet for length in size.lengths):
            if spare >= least + 3.2 * size.pitch:
                layers = (sheet, float(math.ceil(max(least, spare - thickness))))
                tapped = Tapped(trial.spec.materials["brake"], thickness, thickness)
                if spare - layers[1] >= 3 * size.pitch:
                    return Bolting("guard screws", size, bolt_grade("8.8"), layers, tapped, preload_share=2 * SNUG)
    raise OutOfRange("no stock screw suits the guard's pillars")


@stage
def reach_checks(trial: Trial) -> list[Check]:
    gear = GEAR.gear(trial)
    needed = max(stop(trial)[0] + STOP_RADIUS, plate_half_width(gear)) + GRIP / 2 + _HAND_ROOM - gear.offset
    return [_subject(trial, "brake-lever").fit("reach", "room for a hand beyond the plate", needed, GEAR.length(trial))]


@stage
def flange_checks(trial: Trial) -> list[Check]:
    """The spigot takes no credit: friction under the screws holds the torque and the side load."""
    gear, loads, part, points = GEAR.gear(trial), GEAR.loads(trial), _subject(trial), flange_points(trial)
    worst = 0.0
    for action in loads.actions:
        pivots = [complex(side * gear.offset, -gear.drop) for side in (NEAR, FAR)]
        moment = sum((at.conjugate() * force).imag for at, force in zip(pivots, action.on_pivots, strict=True))
        force = sum(action.on_pivots) - 1j * loads.tip
        turning = abs(moment) + loads.tip * gear.offset
        worst = max(worst, *bolts.group_shear(points, (force.real, force.imag), moment=turning))
    tipping = loads.pivot * (GEAR.plate(trial) + GEAR.standoff(trial) + gear.width / 2)
    return flange_screws(trial).checks(part, tipping / (2 * points[0][0]), worst)


@stage
def stop_checks(trial: Trial) -> list[Check]:
    screw, force, part = stop_screw(trial), stop_force(trial), _subject(trial)
    if not force:
        return []
    thickness = screw.layers[1]
    moment = force * (stop_lever(trial) + thickness / 2)
    stress, given = 3 * moment / (math.pi * screw.thread.washer_outer / 2 * thickness**2), ("R", force, "N")
    steel, section = trial.spec.materials["brake"], (2 * STOP_RADIUS, thickness)
    return [
        *screw.checks(part, pins.seat_tension(force * stop_lever(trial), 2 * STOP_RADIUS), force),
        *plate_checks.stress_checks(
            part.feature("stop seat"),
            fitted.BOSS_CROWDING.at(boss_over_thickness=screw.thread.washer_outer / thickness) * stress,
            fitted.BOSS_CROWDING.after(_POST),
            given,
            material=steel,
            section=section,
            cycle="repeated",
        ),
    ]
