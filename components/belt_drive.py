"""V-belts on two bought pulleys, of which the small one drives. The driven shaft slides away to tension them."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ..catalog import Catalog, find
from ..catalog.drives import BELT_SECTIONS, Belt, BeltSection, Pulley
from ..checks import FIT, SHIGLEY, Checks, Result, formula
from ..checks.elements import belts
from ..parts import Layout, Part, Placement
from ..parts.bought.listing import bought
from ..parts.families import Envelope, Prism, across_x
from ..parts.geometry import Outline
from ..sizing import Component, Input, Walks, checks, derived, round_up, stock, walk
from .pulley import GroovedPulley

FITTING = 20.0  # the driven shaft slides in by this much, to let a belt over its pulleys
NEW_BELT = 1.3  # a new belt is set this much tighter, since it soon stretches
NAMEPLATE = "nameplate"
_STRETCH = 0.018  # of a belt's length, with its tolerance
_LEAST_WRAP = math.radians(120)
_SPEED_ERROR = 0.035
_OVERLOAD = 2.0  # on its rated pull, for the seconds of a start or a stop (assumed)
_SECTION_A_UP_TO = 12e3  # of the rough torque: about four belts
_PULLEY_RANGE = 80.0  # above the least for its section
_LARGEST_SMALL_PULLEY = 200.0
_SETTING = 64  # a belt's span over the deflection at which its tension is judged


class BeltCount(NamedTuple):
    number: int

    @property
    def name(self) -> str:
        return "1 belt" if self.number == 1 else f"{self.number} belts"


_COUNTS = tuple(map(BeltCount, range(1, 7)))


def _find_count(_: Catalog, text: str) -> BeltCount:
    return next((each for each in _COUNTS if str(each.number) == text.strip()), None) or find(_COUNTS, text)


@formula("n2 = n1·d/D, within 3.5 % of what is asked", "Stock pulleys", speed="n1 rpm", small="d mm", large="D mm")
def speed_mismatch(speed: float, small: float, large: float, wanted: float) -> float:
    driven = speed * (small / large)
    return max(driven / wanted, wanted / driven)


@formula("rating = N·K1·K2·Pb", SHIGLEY, count="N", wrap_factor="K1", length_factor="K2", basic="Pb kW")
def rated_power(count: int, wrap_factor: float, length_factor: float, basic: float) -> float:
    return count * (wrap_factor * length_factor * basic)


def _loop(small: float, large: float, centres: float) -> Outline:
    """Round two circles of those radii, the small one at the origin and the large one along X."""
    lean = math.asin((large - small) / centres)
    x = -math.sin(lean)
    y = math.cos(lean)
    return Outline(
        (
            (small * x, -small * y, 0.0),
            (centres + large * x, -large * y, math.tan(math.pi / 4 + lean / 2)),
            (centres + large * x, large * y, 0.0),
            (small * x, small * y, math.tan(math.pi / 4 - lean / 2)),
        )
    )


class BeltDrive(Component):
    case: str  # of the peak torque
    speed: Input[float]
    driven_speed: Input[float]  # that is asked for
    rough_torque: Input[float]  # known before anything is sized; it picks the section
    least_pulley: Input[float]  # smaller ones are not tried, if the ratio allows
    power: Input[float]  # on the motor's nameplate
    service_factor: Input[float]
    peak_torque: Input[float]  # at the small pulley, as are the other torques
    drive_bore: Input[float]
    driven_bore: Input[float]
    least_centres: Input[float]  # for what the shafts carry, with the driven one slid right in
    pulley_gap: float  # the least between their rims, likewise
    ratio_advice: str = ""
    length_advice: str = ""

    count = stock.Chosen("belts side by side", lambda _: _COUNTS, lookup=_find_count)

    @stock.Chosen("belts and grooves", lambda _: BELT_SECTIONS, lookup=lambda _, text: find(BELT_SECTIONS, text)).among
    def section(self) -> Sequence[BeltSection]:
        """A heavy duty would overhang its bearings with a long row of the smaller belts."""
        return BELT_SECTIONS[1:] if self.rough_torque > _SECTION_A_UP_TO else BELT_SECTIONS

    @stock.item("small pulley", "pulleys", key="drive-pulley.model").among
    def pulley(self) -> Sequence[Pulley]:
        """Near the least for its section a belt carries little, and a large one may run faster than its table goes."""
        listed = self.catalog.pulleys
        first = self.section.least_pulley
        matched = listed[-1].pitch_diameter * self.driven_speed / self.speed
        largest = min(first + _PULLEY_RANGE, _LARGEST_SMALL_PULLEY, matched)
        least = max(min(self.least_pulley, 0.9 * largest), first)
        return [each for each in listed if least <= each.pitch_diameter <= largest] or listed[:1]

    @stock.item("belt", "belts", key="{self.id}.model").among
    def belt(self) -> Sequence[Belt]:
        return [each for each in self.catalog.belts if each.section == self.section.name]

    @derived
    def driven_pulley(self) -> Pulley:
        wanted = self.pulley.pitch_diameter * self.speed / self.driven_speed
        return min(self.catalog.pulleys, key=lambda each: abs(math.log(each.pitch_diameter / wanted)))

    @property
    def ratio(self) -> float:
        """The driven speed over the drive speed, as the stock pulleys give it."""
        return self.pulley.pitch_diameter / self.driven_pulley.pitch_diameter

    @derived
    def small(self) -> GroovedPulley:
        return GroovedPulley(self.pulley, self.section, self.count.number, self.drive_bore)

    @derived
    def large(self) -> GroovedPulley:
        return GroovedPulley(self.driven_pulley, self.section, self.count.number, self.driven_bore)

    @property
    def _diameters(self) -> tuple[float, float]:
        return self.driven_pulley.pitch_diameter, self.pulley.pitch_diameter

    @derived
    def centres(self) -> float:
        return round(belts.centre_distance(self.belt.pitch_length, *self._diameters), 1)

    @derived
    def wrap(self) -> float:
        return belts.wrap(self.centres, *self._diameters)

    @property
    def take_up(self) -> float:
        """How far the driven shaft slides out, for the belts' tolerance and stretch."""
        return round_up(_STRETCH * self.belt.pitch_length, 5.0)

    @property
    def belt_speed(self) -> float:
        return self.speed * self.pulley.pitch_diameter / 2

    @derived
    def rating(self) -> Result:
        """The power that all the belts carry here."""
        wrap_factor = belts.wrap_factor(self.centres, *self._diameters)
        basic = belts.basic_rating(self.pulley.pitch_diameter, self.belt_speed, self.section.name)
        power = rated_power(self.count.number, wrap_factor, self.belt.length_factor, basic)
        return power.based_on(wrap_factor).based_on(basic)

    def _tensions_at(self, torque: float) -> belts.Tensions:
        pull = 2 * torque / self.pulley.pitch_diameter / self.count.number
        return belts.tensions(pull, self.wrap, self.belt_speed, self.belt.mass / self.belt.pitch_length)

    @derived
    def tensions(self) -> belts.Tensions:
        """Set so that neither the motor's nameplate power nor the peak torque makes the belts slip."""
        return self._tensions_at(max(self.service_factor * self.power / self.speed, self.peak_torque))

    @property
    def tension_at_rest(self) -> float:
        return self.tensions.initial + self.tensions.centrifugal

    @property
    def shaft_pull(self) -> float:
        """Of new belts at rest, which is the most."""
        return NEW_BELT * 2 * self.count.number * self.tension_at_rest

    @property
    def setting(self) -> tuple[float, float]:
        """A force at the middle of one span, and how far it deflects a belt that is rightly set: F·L/4T."""
        return 4 * self.tension_at_rest / _SETTING, self.centres / _SETTING

    @checks
    def section_checks(self) -> Checks:
        narrower, wider = sorted((find(BELT_SECTIONS, self.belt.section).width, self.section.width))
        belt = self.subject(FIT, advice=f"pin {self.id}.section to the letter of {self.id}.model")
        yield belt.fit("groove", "fits the pulleys' grooves", wider, narrower)

    @checks
    def ratio_checks(self) -> Checks:
        driving = self.subject(FIT, id="drive-pulley", advice=self.ratio_advice)
        large, small = self._diameters
        mismatch = speed_mismatch(self.speed, small, large, self.driven_speed)
        driven_speed = ("n2", self.speed * self.ratio, "rpm")
        yield driving.check("ratio", "driven speed", mismatch.noting(driven_speed), 1 + _SPEED_ERROR, "")
        for subject, pulley in ((driving, self.small), (self.subject(FIT, id="driven-pulley"), self.large)):
            yield subject.fit("hub", "room for its hub under the grooves", pulley.hub, pulley.root)

    @checks
    def length_checks(self) -> Checks:
        belt = self.subject(FIT, advice=self.length_advice)
        needed = max(self.least_centres, (self.small.outer + self.large.outer) / 2 + self.pulley_gap) + FITTING
        yield belt.fit("length", "holds the shafts far enough apart", needed, self.centres)
        yield belt.check("wrap", "wrap on the small pulley", _LEAST_WRAP, self.wrap, "°")

    @checks
    def rating_checks(self) -> Checks:
        title = "rating for the motor's nameplate power"
        yield self.subject(NAMEPLATE).check(
            "rating", title, self.power, self.rating, "kW", required=self.service_factor
        )
        allowed = _OVERLOAD * self._tensions_at(self.rating / self.speed).tight
        title = f"tight side, at most {_OVERLOAD:g} times that at its rating"
        yield self.subject(self.case).check("tension", title, self.tensions.tight, allowed, "N")

    def walks(self) -> Walks:
        return (
            walk(self.section, self.section_checks),
            walk(self.pulley, self.ratio_checks, helps=(self.rating_checks,)),
            walk(self.belt, self.length_checks),
            walk(self.count, self.rating_checks),
        )

    def _belt_part(self) -> Part:
        """Its width runs along Z, and the large pulley lies along X."""
        outside, inside = (
            Prism(_loop(self.small.root / 2 + rise, self.large.root / 2 + rise, self.centres), self.section.width)
            for rise in (self.section.depth, 0.0)
        )
        part = bought(self.id, f"V-belt {self.belt.name}", self.belt, shape=Envelope((outside,), (inside,)))
        return replace(part, typical=True)

    def place(self, layout: Layout) -> None:
        """The drive shaft runs along X from its shoulder at the origin, and the driven one lies towards +Y."""
        layout.place(self.small.part("drive-pulley", "Drive pulley", self.standards))
        layout.place(self.large.part("driven-pulley", "Driven pulley", self.standards), Placement((0, self.centres, 0)))
        for start in self.small.belt_starts:
            layout.place(self._belt_part(), across_x(start))
