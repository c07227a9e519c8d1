"""The clutch's linkage: a collar on the release bearing, a fork on a cross shaft, and the weighted lever.

The cross shaft runs along Y under the drive shaft. These parts have their origin on it, under the collar's centre.
"""

import math
from typing import NamedTuple, cast

from ...catalog import bolt_grade, key_for, thread
from ...checks import STATICS, Method, Result
from ...checks.constants import GRAVITY
from ...checks.elements import welds
from ...components import hanger
from ...components.bearing_mount import outer_ring
from ...components.shaft.steps import longest_keyseat
from ...components.shoe_gear.lever import EFFICIENCY
from ...components.spring import CoilSpring, SpringDuty
from ...parts.families.plate import Plate, plate_for
from ...parts.families.turned import Step, Turned, bar_for
from ...parts.families.weldment import Member, Weldment
from ...parts.geometry.features import Cutout, Hole, Keyway, Weld
from ...parts.geometry.outline import centred, polygon, slot
from ...parts.joints.bolting import Bolting, Tapped
from ...parts.joints.pinning import ShoulderPinning
from ...parts.space import Placement, X, Y, Z, reverse
from ...sizing.trial import CURRENT_TRIAL, Trial, stage
from .duty import DROPPED as DROPPED
from .duty import EASE
from .rotors import set_screw_hole
from .sizes import (
    BASE,
    CLUTCH,
    CLUTCH_HANGER,
    CLUTCH_LEVER,
    COLLAR_PIN,
    FORK_PLATE,
    FORK_SHAFT,
    HANGER_PIN,
    HANGER_REACH,
    MARGIN,
    RELEASE,
    near_side,
)
from .stations import CLUTCH_GAP, CLUTCH_WEAR, collar_size

TAIL = 50.0  # from the cross shaft to the return spring
TAIL_WIDTH = 25.0
STUD = thread(10)
SPRING_ROOM = 50.0
BRACKET_FOOT = (76.0, 64.0)
BRACKET_SCREWS = tuple((x, y) for x in (-27.0, 27.0) for y in (-21.0, 21.0))
_LEG_GAP = 2.0  # from the collar
TIP = 12.0  # the radius of the lever's tip
_WELD_LAND = 10.0  # beside a fillet round the shaft or the hub, so that the largest does not melt the edge away
_LIFT = 1.3  # the spring's preload, over what the lever's weight needs
_WEIGHT = Method("W = (F·k/η + Ms − Ml)/L, with the moments of the spring and of the lever", STATICS)


class Across(NamedTuple):
    """Y of the middle of each part on the cross shaft, and its sizes."""

    legs: float  # on each side
    far_bracket: float
    near_bracket: float
    tail: float
    lever: float
    arm: float  # from the cross shaft up to the drive shaft
    body: float  # the shaft's diameter between the brackets
    boss: float  # the radius of the legs and the tail round it
    hub: tuple[float, float]  # the lever's: diameter and length


@stage
def across(trial: Trial) -> Across:
    journal, plate, (_, half_width, half_height) = FORK_SHAFT(trial), FORK_PLATE(trial), collar_size(trial)
    body, legs, side = journal + 4, half_width + _LEG_GAP + plate / 2, near_side(trial)
    arm = 5.0 * math.ceil(max(half_height + body / 2 + 15, 70) / 5)
    hub = (float(math.ceil(1.5 * journal + 12)), float(math.ceil(max(1.8 * journal, plate + 2 * _WELD_LAND + 8))))
    tail = -max(math.ceil(CLUTCH(trial) / 2) + 22, legs + plate / 2 + 30)
    boss = body / 2 + _WELD_LAND
    return Across(legs, legs + plate + 25, 34 - side, tail, -side - MARGIN - HANGER_REACH, arm, body, boss, hub)


def collar_pins(trial: Trial) -> ShoulderPinning:
    tapped = Tapped(trial.spec.materials["frame"])
    return ShoulderPinning("collar screw", COLLAR_PIN(trial), FORK_PLATE(trial), tapped, _LEG_GAP)


def hanger_pin(trial: Trial) -> ShoulderPinning:
    tapped = Tapped(trial.spec.materials["frame"], FORK_PLATE(trial))
    return ShoulderPinning("hanger screw", HANGER_PIN, hanger.EYE, tapped, thread(HANGER_PIN).washer_thickness)


def collar(trial: Trial) -> Plate:
    """Its X is the bench's Y. The bearing goes in from its Z = 0 face."""
    (thickness, half_width, half_height), bearing = collar_size(trial), RELEASE(trial)
    seat = (bearing.outer_diameter, bearing.width)
    hole = Hole("bearing seat", (0, 0, 0), Z, outer_ring(bearing), thickness, fit="M7", counterbore=seat)
    outline = centred(2 * half_width, 2 * half_height, 8.0)
    return Plate(material=trial.spec.materials["frame"], outline=outline, thickness=thickness, holes=(hole,))


def _upright(y: float, thickness: float) -> Placement:
    """For a plate that is drawn in X and Z, and centred on `y`."""
    return Placement((0, y + thickness / 2, 0), X, reverse(Y))


def weld_leg(trial: Trial) -> float:
    return welds.minimum_leg(FORK_PLATE(trial), across(trial).body)


def shaft_start(trial: Trial) -> float:
    """Y of its end under the lever's hub, which stands inboard of the lever."""
    return across(trial).lever - FORK_PLATE(trial) / 2 - _WELD_LAND


@stage
def cross_shaft(trial: Trial) -> Turned:
    y, plate, journal, start = across(trial), FORK_PLATE(trial), FORK_SHAFT(trial), shaft_start(trial)
    near, far = y.near_bracket + plate / 2 + 0.5, y.far_bracket - plate / 2 - 0.5
    steps = (
        Step("near journal", round(near - start, 6), journal, fit="h8", fillet=0.4, chamfer=1.0),
        Step("body", round(far - near, 6), y.body, fit="h11"),
        Step("far journal", plate + 4, journal, fit="h8", fillet=0.4, chamfer=1.0),
    )
    steel, seat = (
        trial.spec.materials["frame"],
        longest_keyseat(trial.spec.catalog.standards, "lever keyseat", 0.0, y.hub[1], journal),
    )
    return Turned(material=steel, steps=steps, stock_diameter=bar_for(trial.spec.catalog, y.body), keyseats=(seat,))


def fork(trial: Trial) -> Weldment:
    y, plate, steel, pin = across(trial), FORK_PLATE(trial), trial.spec.materials["frame"], COLLAR_PIN(trial)
    down, wide, leg = reverse(Z), plate_for(trial.spec.catalog, TAIL_WIDTH), weld_leg(trial)
    prong = Plate(
        material=steel,
        outline=slot((0, 0), (0, y.arm), 2 * y.boss),
        thickness=plate,
        holes=(Hole("shaft hole", (0, 0, plate), down, y.body, plate, fit="H11"),),
        cutouts=(Cutout("screw slot", slot((0, y.arm - 2), (0, y.arm + 2), pin + 0.2)),),
    )
    corners = [(-TAIL - 12, -y.boss), (y.boss, -y.boss), (y.boss, y.boss), (-TAIL - 12, y.boss)]
    holes = (
        Hole("shaft hole", (0, 0, wide), down, y.body, wide, fit="H11"),
        Hole("stud hole", (-TAIL, y.boss, wide / 2), reverse(Y), STUD.diameter + 3, 2 * y.boss),
    )
    tail = Plate(material=steel, outline=polygon(corners, [0, y.boss, y.boss, 0]), thickness=wide, holes=holes)
    members = (
        Member("shaft", cross_shaft(trial), Placement((0, shaft_start(trial), 0), Y)),
        *(Member("leg", prong, _upright(side * y.legs, plate)) for side in (-1, 1)),
        Member("tail", tail, _upright(y.tail, wide)),
    )
    girth, top = 2 * math.pi * y.body, y.body / 2
    joints = (
        Weld(
            "leg weld",
            ("leg", "shaft"),
            (0, y.legs + plate / 2, top),
            leg=leg,
            length=girth,
            count=2,
            all_round=True,
            both_sides=True,
        ),
        Weld(
            "tail weld",
            ("tail", "shaft"),
            (0, y.tail + wide / 2, top),
            leg=leg,
            length=girth,
            all_round=True,
            both_sides=True,
        ),
    )
    after = (
        "Leave both journals 1 oversize, and weld with a bar through both slots.",
        "Then turn the journals between centres, and cut the keyseat in line with the legs.",
    )
    return Weldment(material=steel, members=members, welds=joints, after_welding=after, drilled_first=("stud hole",))


@stage
def lever_arm(trial: Trial) -> Plate:
    """Drawn in X and Z. It tapers from its hub to its tip."""
    hub, plate, length = across(trial).hub[0], FORK_PLATE(trial), CLUTCH_LEVER(trial)
    root = math.ceil(hub / 2) + _WELD_LAND
    upper = [(root, root), (-root, root), (-length - TIP, TIP)]
    outline = polygon(upper + [(x, -z) for x, z in reversed(upper)])
    hole = Hole("hub hole", (0, 0, plate), reverse(Z), hub, plate, fit="H11")
    return Plate(material=trial.spec.materials["frame"], outline=outline, thickness=plate, holes=(hole,))


def lever_hub(trial: Trial) -> Turned:
    (outer, length), journal = across(trial).hub, FORK_SHAFT(trial)
    return Turned(
        material=trial.spec.materials["frame"],
        steps=(Step("hub", length, outer, fit="h11"),),
        bores=(Step("bore", length, journal, fit="H8"),),
        stock_diameter=bar_for(trial.spec.catalog, outer),
        keyway=Keyway("keyway", key_for(journal)),
        holes=(set_screw_hole(length - 5, outer, journal),),
    )


def lever(trial: Trial) -> Weldment:
    y, plate = across(trial), FORK_PLATE(trial)
    members = (
        Member("arm", lever_arm(trial), _upright(y.lever, plate)),
        Member("hub", lever_hub(trial), Placement((0, shaft_start(trial), 0), Y)),
    )
    at, girth = (0, y.lever + plate / 2, y.hub[0] / 2), 2 * math.pi * y.hub[0]
    weld = Weld("hub weld", ("arm", "hub"), at, leg=weld_leg(trial), length=girth, all_round=True, both_sides=True)
    after = ("Leave the bore 1 undersize. After welding, finish it and cut the keyway square to the arm.",)
    return Weldment(material=trial.spec.materials["frame"], members=members, welds=(weld,), after_welding=after)


def bracket_half(trial: Trial) -> float:
    return float(math.ceil(FORK_SHAFT(trial) / 2 + 10))


def bracket(trial: Trial, height: float) -> Weldment:
    """It stands on Z = 0, with its hole along Y at that height."""
    steel, plate, half = trial.spec.materials["frame"], FORK_PLATE(trial), bracket_half(trial)
    outline = polygon(
        [(-half, plate), (half, plate), (half, height + half), (-half, height + half)], [0, 0, half, half]
    )
    hole = Hole("bearing", (0, height, plate), reverse(Z), FORK_SHAFT(trial), plate, fit="E9")
    members = (
        Member("foot", Plate(material=steel, outline=centred(*BRACKET_FOOT), thickness=plate), Placement()),
        Member("upright", Plate(material=steel, outline=outline, thickness=plate, holes=(hole,)), _upright(0, plate)),
    )
    leg = welds.minimum_leg(plate)
    weld = Weld("foot weld", ("upright", "foot"), (0, plate / 2, plate), leg=leg, length=4 * half, both_sides=True)
    after = ("Leave the bore 2 undersize. After welding, finish the pair together, standing on their feet.",)
    return Weldment(material=steel, members=members, welds=(weld,), after_welding=after)


def bracket_screws(trial: Trial) -> Bolting:
    base = Tapped(trial.spec.materials["frame"], BASE(trial), BASE(trial))
    return Bolting("bracket screws", thread(8), bolt_grade("8.8"), (FORK_PLATE(trial),), base, preload_share=0.7)


@stage
def dead_moment(trial: Trial) -> float:
    """Of the lever's own weight, taken as a trapezium; the hanger's is apart."""
    arm, length = lever_arm(trial), CLUTCH_LEVER(trial)
    root = arm.bounds.high[1]
    return GRAVITY * arm.material.density * arm.thickness * length**2 * (root + 2 * TIP) / 3


@stage
def _spring_duty(trial: Trial) -> SpringDuty:
    moment = dead_moment(trial) + hanger.HEAVIEST_EMPTY * CLUTCH_LEVER(trial)
    stroke = (CLUTCH_GAP + CLUTCH_WEAR) * TAIL / across(trial).arm
    return SpringDuty(stroke, _LIFT * moment / TAIL, room=SPRING_ROOM, around=STUD.diameter + 3, within=25, guided=True)


SPRING = CoilSpring(
    "return-spring",
    name="Clutch return spring",
    service=lambda: _spring_duty(cast("Trial", CURRENT_TRIAL.get())),
    advice=EASE,
    case="worn",
    index=5.0,
)


def thrust(trial: Trial, weight: float, *, least: bool) -> float:
    """With that much hung on the lever, hanger included: worn and with friction in the pins, or new and without."""
    spring, arm = SPRING.shape, across(trial).arm
    travel = (CLUTCH_GAP + CLUTCH_WEAR * least) * TAIL / arm
    moment = weight * CLUTCH_LEVER(trial) + dead_moment(trial) - TAIL * spring.force_at(spring.length - travel)
    return max(moment, 0.0) / arm * (EFFICIENCY if least else 1.0)


def weight_for(trial: Trial, force: float) -> Result:
    """The weight, hanger included, that is sure to give that thrust."""
    arm = across(trial).arm
    spring = TAIL * SPRING.greatest_force
    dead = dead_moment(trial)
    length = CLUTCH_LEVER(trial)
    given = ("F", force, "N"), ("k", arm, "mm"), ("η", EFFICIENCY, ""), ("Ms", spring, "N·m"), ("Ml", dead, "N·m")
    return Result.of((force * arm / EFFICIENCY + spring - dead) / length, _WEIGHT, *given, ("L", length, "mm"))


class ForkLoads(NamedTuple):
    """With the full set of weights let go at once, and no credit for the spring."""

    weight: float
    torque: float
    thrust: float
    bending: float  # at the near bracket
    hung: float  # on the end of the cross shaft, with the lever


@stage
def loads(trial: Trial) -> ForkLoads:
    y, weight = across(trial), CLUTCH_HANGER.dropped + hanger.HEAVIEST_EMPTY
    torque = weight * CLUTCH_LEVER(trial) + dead_moment(trial)
    hung = weight + GRAVITY * lever_arm(trial).mass
    overhang = y.near_bracket - y.lever + FORK_PLATE(trial) + hanger.EYE
    return ForkLoads(weight, torque, torque / y.arm, hung * overhang, hung)


def bracket_force(trial: Trial) -> tuple[float, float]:
    """On the worse bracket: along the bench, and upright."""
    y, load = across(trial), loads(trial)
    span = y.far_bracket - y.near_bracket
    return load.thrust * max(y.far_bracket, -y.near_bracket) / span, load.hung + load.bending / span
