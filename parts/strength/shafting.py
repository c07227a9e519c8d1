"""Checks of shafts and what sits on them: notched sections, keys, bearings and couplings."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from ...catalog import BallBearing, Catalog, Coupling, PillowBlock, key_for
from ...catalog.quantities import mm
from ...checks.constants import SHEAR_YIELD_RATIO
from ...checks.dynamics import whirl
from ...checks.elements import bearings, keys
from ...checks.record import Check, Method, OutOfRange
from ...checks.strength import fatigue, notches
from ...checks.strength.sections import RoundSection
from ...checks.structures import beams
from ...checks.subject import Subject
from ..families.turned import Turned, stations
from ..geometry.features import Keyseat

RELIABILITY = 0.99
SEAT_ROUGHNESS = 1.6  # µm Ra; the fatigue checks take every turned surface as machined
# The side load of an elastomer coupling aligned within 0.1 mm, as a share of the tangential force at its rim (assumed).
COUPLING_SIDE_LOAD = 0.1

KEY_MARGIN = 2.0  # from each end of a key to the face of its hub, to clear the fillet
LEAST_BEARING_LOAD = 0.01  # of the dynamic rating, which makers ask for so that the balls roll

RATING = Method("demand ≤ rating", "The catalogue")


class Loading(NamedTuple):
    """At one section. The moment reverses, and the torque goes from nothing to `torque` in each run."""

    moment: float
    torque: float
    peak_torque: float  # the most that it can ever see
    axial_stress: float = 0.0  # steady, and raised by the notch as bending is


class Raiser(NamedTuple):
    """A place on a shaft where stress is raised."""

    name: str
    stations: tuple[float, ...]  # it is checked at the worst of these
    diameter: float
    section: fatigue.Moduli
    notch: notches.Concentration
    method: Method


def segments_of(shaft: Turned, start: float = 0.0) -> list[beams.Segment]:
    """A solid shaft as a beam, with its own X = 0 at `start`."""
    steel, ends = shaft.material, [start + x for x in stations(shaft.steps)]
    return [
        beams.round_segment(*span, RoundSection(step.diameter), steel.elastic_modulus, steel.density, steel.poisson)
        for step, span in zip(shaft.steps, pairwise(ends), strict=True)
    ]


def support_stiffness(bearing: BallBearing, load: float, housing: float) -> float:
    """A ball bearing in its softer direction, on its housing."""
    load = max(load, LEAST_BEARING_LOAD * bearing.dynamic_rating)
    return 1 / (1 / whirl.ball_bearing_stiffness(bearing.bore, bearing.outer_diameter, load).across + 1 / housing)


def longest_keyseat(name: str, start: float, hub: float, diameter: float) -> Keyseat:
    """For the longest stock key that lies well within a hub."""
    key = key_for(diameter)
    length = max((each for each in key.lengths if each <= hub - 2 * KEY_MARGIN), default=key.lengths[0])
    return Keyseat(name, round(start + (hub - length) / 2, 1), length, key)


def raisers(shaft: Turned, unloaded: str = "") -> Iterator[Raiser]:
    """Every shoulder, keyseat, groove and cross hole of a turned part, but for one step that carries nothing."""
    bore = max((step.diameter for step in shaft.bores), default=0.0)
    for x, (left, right) in zip(stations(shaft.steps)[1:], pairwise(shaft.steps), strict=False):
        small, large = sorted((left, right), key=lambda step: step.diameter)
        if large.diameter > small.diameter and small.name != unloaded:
            if not small.fillet:
                raise OutOfRange(f"the shoulder of the {small.name} has no fillet")
            notch = notches.shoulder(large.diameter, small.diameter, small.fillet)
            yield Raiser(small.name, (x,), small.diameter, RoundSection(small.diameter, bore), notch, notches.SHOULDER)
    for seat in shaft.keyseats:
        diameter = shaft.diameter_at(seat.start + seat.length / 2)
        along = tuple(seat.start + seat.length * share for share in (0, 0.5, 1))
        yield Raiser(
            seat.name, along, diameter, RoundSection(diameter, bore), notches.keyseat(diameter), notches.KEYSEAT
        )
    for groove in shaft.grooves:
        ends, section = (groove.start, groove.start + groove.width), RoundSection(groove.diameter, bore)
        yield Raiser(groove.name, ends, groove.diameter, section, notches.ring_groove(), notches.RING_GROOVE)
    for hole in shaft.holes:
        if abs(hole.axis[0]) < 0.5:
            diameter = shaft.diameter_at(hole.at[0])
            section, notch = (
                notches.cross_hole_section(diameter, hole.diameter),
                notches.cross_hole(diameter, hole.diameter),
            )
            yield Raiser(hole.name, (hole.at[0],), diameter, section, notch, notches.CROSS_HOLE)


def section_checks(part: Subject, shaft: Turned, raiser: Raiser, loading: Callable[[float], Loading]) -> list[Check]:
    """Fatigue and first-cycle yield at one stress raiser; none if nothing loads it."""
    moment, torque, peak, axial = (max(values) for values in zip(*map(loading, raiser.stations), strict=True))
    if max(moment, torque, peak, axial) < 1e-3:
        return []
    stock = shaft.stock_wall or shaft.stock_diameter
    ultimate, strength = shaft.material.ultimate_at(stock), shaft.material.yield_at(stock)
    endurance = fatigue.endurance_limit(ultimate, raiser.diameter, "machined", RELIABILITY)
    kf, kfs = notches.fatigue_factors(raiser.notch, ultimate)
    running, worst = (
        fatigue.shaft_section(
            raiser.section,
            moment=moment,
            moment_mean=axial * raiser.section.section_modulus,
            torque_alternating=each / 2,
            torque_mean=each / 2,
            kf=kf,
            kfs=kfs,
            endurance=endurance.limit,
            ultimate=ultimate,
            yield_strength=strength,
        )
        for each in (torque, peak)
    )
    name, place = raiser.name.replace(" ", "-"), f"{raiser.name}{' shoulder' * (raiser.method is notches.SHOULDER)}"
    given = (
        ("d", raiser.diameter, "mm"),
        ("r", raiser.notch.radius, "mm"),
        ("Kf", kf, ""),
        ("Kfs", kfs, ""),
        ("Ma", moment, "N·m"),
        *([("σ axial, steady", axial, "MPa")] if axial else []),
    )
    marin = (("ka", endurance.surface, ""), ("kb", endurance.size, ""), ("ke", endurance.reliability, ""))
    method = Method(
        fatigue.SHAFT_GOODMAN.formula,
        "; notch: ".join(dict.fromkeys((fatigue.SHAFT_GOODMAN.source, raiser.method.source))),
    )
    return [
        part.fatigue(
            f"fatigue.{name}",
            f"fatigue at the {place}",
            running.reversed_equivalent,
            endurance.limit,
            method,
            *given,
            ("Ta = Tm", torque / 2, "N·m"),
            ("σ′a", running.alternating, "MPa"),
            ("σ′m", running.mean, "MPa"),
            ("Sut", ultimate, "MPa"),
            *marin,
        ),
        part.static(
            f"yield.{name}",
            f"yield at the {place}",
            worst.peak,
            strength,
            fatigue.SHAFT_YIELD,
            *given,
            ("Ta + Tm", peak, "N·m"),
        ),
    ]


def key_checks(
    part: Subject, catalog: Catalog, shaft: Turned, seat: Keyseat, torque: float, hub: float | None, hub_yield: float
) -> list[Check]:
    """A round-ended key, of which only the straight part bears, in a hub of the given strength.

    `hub` is its length, or None where it is made to suit the key.
    """
    key, size = part.feature(seat.name.replace("keyseat", "key")), seat.key
    diameter, bearing = shaft.diameter_at(seat.start + seat.length / 2), seat.length - size.width
    own = catalog.material("Key steel").yield_at(size.height)
    softest = min(own, shaft.material.yield_at(shaft.stock_diameter), hub_yield)
    given = (("T", torque, "N·m"), ("d", diameter, "mm"), ("l", bearing, "mm"))
    shear, crushing = (
        keys.shear_stress(torque, diameter, size.width, bearing),
        keys.crushing_stress(torque, diameter, size.height, bearing),
    )
    return [
        key.static("shear", "shear", shear, SHEAR_YIELD_RATIO * own, keys.KEY_SHEAR, *given, ("w", size.width, "mm")),
        key.static(
            "crushing",
            "crushing",
            crushing,
            softest,
            keys.KEY_CRUSHING,
            *given,
            ("h", size.height, "mm"),
        ),
        *([key.fit("length", "lies within the hub", seat.length + 2, hub)] if hub else []),
    ]


def block_for(catalog: Catalog, journal: float) -> PillowBlock:
    """The pillow block for a journal. An odd one, such as 2 in, takes the next housing up with an insert to suit."""
    block = next((block for block in catalog.pillow_blocks if block.bore >= journal - 1e-9), None)
    if block is None or journal < block.bore - 10:
        raise OutOfRange(f"no pillow block in the catalogue suits a Ø{mm(journal)} journal")
    if abs(block.bore - journal) < 1e-9:
        return block
    return replace(
        block, bore=journal, typical=True, description=f"{block.description}; but with a Ø{mm(journal)} bore"
    )


def floating_block(block: PillowBlock) -> PillowBlock:
    return replace(block, description=f"{block.description}; expansion type, free to move ±1.5 mm along the shaft")


def bearing_static_check(part: Subject, bearing: PillowBlock | BallBearing, radial: float, axial: float) -> Check:
    load, given = bearings.static_load(radial, axial), (("Fr", radial, "N"), ("Fa", axial, "N"))
    return part.check(
        "static",
        "static load",
        load,
        bearing.static_rating,
        "N",
        bearings.STATIC_LOAD,
        *given,
        required=part.safety.static,
    )


def bearing_running_checks(
    part: Subject, bearing: PillowBlock | BallBearing, duties: Sequence[tuple[float, float, float]], hours: float
) -> list[Check]:
    """Life at the worst of the duties, each a radial load, an axial load and a speed; and the speed limit."""
    loads = [(bearings.equivalent_load(radial, axial, bearing.static_rating), speed) for radial, axial, speed in duties]
    needed, load, speed = max((bearings.required_rating(load, hours, speed), load, speed) for load, speed in loads)
    given = (("P", load, "N"), ("n", speed, "rpm"), ("L10", hours, "h"))
    top = max(speed for _, speed in loads)
    return [
        part.check(
            "life",
            "dynamic rating needed for the life",
            needed,
            bearing.dynamic_rating,
            "N",
            bearings.RATING_LIFE,
            *given,
        ),
        part.check("speed", "speed limit", top, bearing.max_speed, "rpm", RATING),
    ]


def coupling_side_load(coupling: Coupling, torque: float) -> float:
    return COUPLING_SIDE_LOAD * 2 * torque / coupling.outer_diameter


def coupling_checks(
    part: Subject, coupling: Coupling, torque: float, service_factor: float, speed: float, bore: float
) -> list[Check]:
    return [
        part.check("torque", "rated torque", torque, coupling.rated_torque, "N·m", RATING, required=service_factor),
        part.check("speed", "speed limit", speed, coupling.max_speed, "rpm", RATING),
        part.fit("bore", "largest bore", bore, coupling.max_bore),
    ]
