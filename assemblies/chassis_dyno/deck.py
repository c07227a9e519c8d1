"""The two decks that carry the tyres from the ramps to the roller, and close in its sides.

Each is a plate on ribs, screwed to a long rail so that it comes off to let the roller out. This is the +Y deck.
"""

import math
from dataclasses import dataclass

from ...catalog import bolt_grade
from ...checks.elements import bolts, welds
from ...checks.record import Check
from ...checks.structures import plates, spans
from ...checks.subject import Subject
from ...components.ramp.ramp import BRAKING, BUMP
from ...parts.families.plate import Plate, plate_for
from ...parts.families.weldment import Member, Weldment
from ...parts.geometry.features import Weld
from ...parts.geometry.outline import Outline, rectangle
from ...parts.joints import welding
from ...parts.joints.bolting import Bolting, Tapped
from ...parts.part import PAINTED, Part, made
from ...parts.space import Placement, X, Y, reverse
from ...sizing.trial import Trial, stage
from .duty import EASE_LOAD, Duty
from .rotor import CONTACT_SHARE, ROLLER
from .sizes import DECK_BASE, DECK_PLATE, DECK_SCREW, DECK_WELD, SECTION
from .stations import CLEARANCE, across

END_GAP = 5.0  # by which the deck is longer than the roller, at each end
_WIDEST_PITCH = 300.0
_SEAM_REACH = 50.0
_NIP = 6.0  # between the roller and the edge of the deck


@dataclass(frozen=True)
class DeckPlan:
    ribs: tuple[float, ...]  # X of each
    screws: tuple[float, ...]
    screw_y: float
    lug_width: float  # of the frame's tapped lugs, which the base strip covers
    edge: float  # Y of the edge beside the roller
    wheel_y: float  # nearer than this, the roller takes the wheel


@stage
def deck_plan(trial: Trial) -> DeckPlan:
    duty: Duty = trial.spec.duty
    y, radius, plate = across(trial), ROLLER.diameter(trial) / 2, DECK_PLATE(trial)
    last = duty.face / 2 + END_GAP - plate / 2
    bays = math.ceil(2 * last / _WIDEST_PITCH)
    ribs = (-last, *(float(round(last * (2 * index / bays - 1))) for index in range(1, bays)), last)
    inset = duty.face / 2 - 25
    offset = max(20.0, math.ceil(DECK_SCREW(trial).washer_outer / 2 + 6))
    height, tyre = y.deck - y.axis, duty.tyre_diameter / 2
    edge = math.ceil(math.sqrt((radius + _NIP) ** 2 - (height - plate) ** 2))
    touches = math.sqrt((tyre + radius) ** 2 - (tyre + height) ** 2)
    return DeckPlan(
        ribs,
        tuple(min(max(x, -inset), inset) for x in ribs),
        y.rail_outside + offset,
        2 * offset,
        edge,
        max(edge, touches),
    )


def _skin(trial: Trial) -> float:
    return plate_for(trial.spec.catalog, 3)


def _rib_radius(trial: Trial) -> float:
    return float(math.ceil(ROLLER.diameter(trial) / 2 + CLEARANCE))


def _rib_outline(trial: Trial) -> Outline:
    """In (Y, Z) from the axis. Its inner edge follows the roller, and ends in a blunt nose under the top plate."""
    y, radius = across(trial), _rib_radius(trial)
    bottom, top = y.frame_top + DECK_BASE(trial) - y.axis, y.deck - DECK_PLATE(trial) - y.axis
    nose, outer = top - 8, y.rail_outside - _skin(trial)
    tip = math.sqrt(radius**2 - nose**2)
    bulge = -math.tan(math.atan2(nose, tip) / 4)
    return Outline(
        (
            (y.rail_inside, bottom, 0),
            (outer, bottom, 0),
            (outer, top, 0),
            (tip, top, 0),
            (tip, nose, bulge),
            (radius, 0, 0),
        )
    )


@stage
def deck(trial: Trial) -> Weldment:
    steel, plate, base, leg = trial.spec.materials["frame"], DECK_PLATE(trial), DECK_BASE(trial), DECK_WELD(trial)
    y, plan, half, skin = across(trial), deck_plan(trial), trial.spec.duty.face / 2 + END_GAP, _skin(trial)
    floor, roof = y.frame_top + base, y.deck - plate

    def strip(width: float, thickness: float) -> Plate:
        return Plate(material=steel, outline=rectangle(0, 0, 2 * half, width), thickness=thickness)

    rib = Plate(material=steel, outline=_rib_outline(trial), thickness=plate)
    members = (
        Member("top-plate", strip(y.rail_outside - plan.edge, plate), Placement((-half, plan.edge, roof))),
        Member(
            "base-strip",
            strip(y.rail_outside + plan.lug_width - y.rail_inside, base),
            Placement((-half, y.rail_inside, y.frame_top)),
        ),
        Member("skin", strip(roof - floor, skin), Placement((-half, y.rail_outside, floor), X, reverse(Y))),
        *(Member("rib", rib, Placement((x - plate / 2, 0, y.axis), Y, X)) for x in plan.ribs),
    )
    count, x, width = len(plan.ribs), plan.ribs[1], y.rail_outside - y.rail_inside - skin
    joints = (
        Weld(
            "base weld",
            ("rib", "base-strip"),
            (x, y.rail, floor),
            leg=leg,
            length=2 * width,
            count=count,
            both_sides=True,
        ),
        Weld(
            "top weld",
            ("rib", "top-plate"),
            (x, y.rail, roof),
            leg=leg,
            length=2 * (y.rail_outside - plan.edge),
            count=count,
            both_sides=True,
        ),
        Weld(
            "skin weld", ("skin", "rib"), (x, y.rail_outside - skin, y.axis), leg=skin, length=roof - floor, count=count
        ),
        Weld("seam", ("skin", "base-strip"), (0, y.rail_outside, floor), leg=skin, length=2 * half),
        Weld(
            "top seam",
            ("skin", "top-plate"),
            (0, y.rail_outside - skin, roof),
            leg=skin,
            length=2 * half,
            stitch=(50, 150),
        ),
    )
    after = (
        "At the end ribs, which lie flush, make the outer weld in a groove of the same size.",
        "Straighten the base strip to lie flat on the rail.",
    )
    return Weldment(material=steel, members=members, welds=joints, after_welding=after)


def part(trial: Trial) -> Part:
    return made(
        "deck",
        "Deck",
        "guard",
        deck(trial),
        PAINTED.also("; non-slip on top"),
        "A guard: the roller must not run without it.",
    )


def deck_screws(trial: Trial) -> Bolting:
    return Bolting(
        "deck screws", DECK_SCREW(trial), bolt_grade("8.8"), (DECK_BASE(trial),), Tapped(trial.spec.materials["frame"])
    )


def wheel_push(trial: Trial) -> float:
    """Of a wheel that is braked as it rolls towards the roller."""
    return BRAKING * trial.spec.duty.rolling_wheel / BUMP


def screw_pull(trial: Trial) -> float:
    """With a whole wheel on the nose of one rib, which tips about the rail's inner corner. Two ribs share its push."""
    y, plan = across(trial), deck_plan(trial)
    pivot = y.rail_inside + SECTION(trial).corner_radius
    tipping = trial.spec.duty.rolling_wheel * max(pivot - plan.wheel_y, 0) + wheel_push(trial) / 2 * (
        y.deck - y.frame_top
    )
    return tipping / (plan.screw_y - pivot)


def _subject(trial: Trial) -> Subject:
    return Subject("deck", trial.spec.safety, "driving on", EASE_LOAD)


@stage
def deck_plate_checks(trial: Trial) -> list[Check]:
    duty: Duty = trial.spec.duty
    part, steel, plate, y, plan = (
        _subject(trial),
        trial.spec.materials["frame"],
        DECK_PLATE(trial),
        across(trial),
        deck_plan(trial),
    )
    load, strength, pitch = duty.rolling_wheel, steel.yield_at(plate), plan.ribs[1] - plan.ribs[0] + 1
    # Beside a free edge, about half a span of plate takes part.
    width = min(y.rail_outside - plan.edge, pitch / 2 + plan.wheel_y - plan.edge)
    bending = spans.simple_span(
        load, pitch, steel.elastic_modulus * width * plate**3 / 12, min(CONTACT_SHARE * duty.tyre_width, pitch)
    )
    given = (("P", load, "N"), ("L", pitch, "mm"), ("b", width, "mm"), ("t", plate, "mm"))
    radius, top = _rib_radius(trial), y.deck - y.axis
    stations = (plan.wheel_y + (y.rail_inside - plan.wheel_y) * step / 8 for step in range(9))
    rib, depth, moment = max(
        (plates.bar_stress(depth, plate, edgewise=moment, shear=load).von_mises, depth, moment)
        for at in stations
        for depth, moment in [(max(top - math.sqrt(max(radius**2 - at**2, 0)), plate + 8), load * (at - plan.wheel_y))]
    )
    return [
        part.fit("depth", "top plate leaves the ribs a nose above the axis", plate + 20, top),
        part.feature("top plate").static(
            "yield",
            "bending between the ribs",
            plates.bar_stress(width, plate, flatwise=bending.moment).von_mises,
            strength,
            spans.SIMPLE_SPAN,
            *given,
        ),
        part.feature("top plate").check(
            "deflection",
            "deflection, at most 1/150 of the span",
            bending.sag,
            pitch / 150,
            "mm",
            spans.SIMPLE_SPAN,
            *given,
        ),
        part.feature("rib").static(
            "yield",
            "bending and shear",
            rib,
            strength,
            plates.BAR,
            ("b", depth, "mm"),
            ("t", plate, "mm"),
            ("M1", moment, "N·m"),
        ),
    ]


def _prying(trial: Trial) -> bolts.Prying:
    offset = deck_plan(trial).lug_width / 2
    return bolts.prying(screw_pull(trial), offset, offset)


@stage
def deck_screw_checks(trial: Trial) -> list[Check]:
    return deck_screws(trial).checks(_subject(trial), _prying(trial).bolt_force, wheel_push(trial) / 2)


@stage
def deck_base_checks(trial: Trial) -> list[Check]:
    base, width = DECK_BASE(trial), 2 * deck_plan(trial).lug_width
    moment = _prying(trial).flange_moment
    stress = plates.bar_stress(width, base, flatwise=moment).von_mises
    given = (("M2", moment, "N·m"), ("b", width, "mm"), ("t", base, "mm"))
    return [
        _subject(trial).fit(
            "base-depth", "base strip lies below the axis", base + 10, across(trial).axis - across(trial).frame_top
        ),
        _subject(trial)
        .feature("base strip")
        .static(
            "yield", "bending at a screw", stress, trial.spec.materials["frame"].yield_at(base), plates.BAR, *given
        ),
    ]


@stage
def deck_weld_checks(trial: Trial) -> list[Check]:
    y, plate, load = across(trial), DECK_PLATE(trial), trial.spec.duty.rolling_wheel
    inside, outside = y.rail_inside, y.rail_outside - _skin(trial)
    # The skin's seam works with the rib for a short way each side; it counts by the size of its throat.
    seam = _SEAM_REACH * min(_skin(trial) / DECK_WELD(trial), 1)
    lines = welds.group(
        [*(((x, inside), (x, outside)) for x in (-plate / 2, plate / 2)), ((-seam, outside), (seam, outside))]
    )
    at = (0, deck_plan(trial).wheel_y, y.deck - y.frame_top)
    force = welds.peak_line_force(lines, (0, -wheel_push(trial) / 2, -load), at=at)
    return welding.fillet_checks(
        _subject(trial).feature("rib weld"),
        force,
        DECK_WELD(trial),
        trial.spec.materials["frame"],
        (plate, DECK_BASE(trial)),
        repeated=False,
    )
