"""Sizes a ramp for one wheel, for any machine that has one."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from ...catalog import Material, Section, thread
from ...catalog.quantities import shown
from ...checks.duty import vehicles
from ...checks.elements import bolts, welds
from ...checks.record import Check, Method
from ...checks.structures import columns, hollow_joints, spans, stability
from ...checks.subject import Subject
from ...parts.joints import welding
from ...parts.part import PAINTED, Part, made
from ...sizing.search import Walk
from ...sizing.stock_sizes import box_size, item_size, weld_size
from ...sizing.trial import Size, Trial, stage
from .geometry import HEAD_OVERHANG, Ramp

STEEPEST = math.radians(14)
BUMP = 1.25  # on a wheel's load as it rolls on at walking pace (assumed)
SIDE_LOAD = 0.15  # of the wheel load, as the wheel is steered (assumed)
BRAKING = 0.6  # of the wheel load, along the ramp (assumed)
CLEARANCE_FACTOR = 1.2  # for the suspension's travel
_FREE_TOP = 2.1  # effective length of a leg that can sway

_SLOPE = Method("slope ≤ 14°, so that a car can be driven or pushed up it", "Workshop practice (assumed)")
_LEG = Method(
    f"{columns.BEAM_COLUMN.formula}; plus Mh/Z, where Mh is the leg's share, by I/L, of the head's overhang",
    columns.BEAM_COLUMN.source,
)


@dataclass(frozen=True)
class RampDuty:
    material: Material
    wheel_load: float  # the standing load times BUMP
    rise: float
    width: float
    tyre_width: float
    tyre_diameter: float
    wheelbase: float
    ground_clearance: float
    overhang: float
    overhang_clearance: float
    landing: float  # level distance from the head to where the leading wheel stops
    crown_rise: float = 0.0  # how much higher it stops, on a roller
    crown_diameter: float = 1000.0
    anchor_factor: float = 1.5
    sag_ratio: float = 300.0  # a span over its greatest deflection


class RampSizing:
    def __init__(self, id: str, duty: Callable[[Trial], RampDuty], relax: str) -> None:
        self.id, self.duty, self.relax = id, duty, relax
        self.length = Size(
            f"{id}.length", "length on plan", lambda _: tuple(map(float, range(600, 9001, 100))), (400, 12000)
        )
        self.rung = box_size(f"{id}.rung", "rungs", lambda box: 25 <= box.depth == box.width <= 100)
        self.leg = box_size(f"{id}.leg", "legs", lambda box: 25 <= box.depth == box.width <= 100)
        self.rail = box_size(f"{id}.rail", "rails", lambda box: 40 <= box.depth <= 160 and box.width <= 100)
        self.weld = weld_size(f"{id}.weld", "welds", lambda trial: 1.5 * self.rung(trial).wall)
        self.anchor = item_size(f"{id}.anchor", "floor anchors", "anchors")

    def walks(self) -> tuple[Walk, ...]:
        return (
            Walk(self.length, (self.clearance_checks,)),
            Walk(self.rung, (self.rung_checks,), (self.weld_checks,)),
            Walk(self.leg, (self.leg_checks,), (self.joint_checks,)),
            Walk(self.rail, (self.rail_checks,), (self.joint_checks,)),
            Walk(self.weld, (self.weld_checks,)),
            Walk(self.anchor, (self.anchor_checks,)),
        )

    @stage
    def ramp(self, trial: Trial) -> Ramp:
        duty = self.duty(trial)
        sections = self.rail(trial), self.rung(trial), self.leg(trial)
        gap = min(0.2 * duty.tyre_diameter, 110)  # a tyre then dips by 1 % of its diameter
        return Ramp(
            trial.spec.catalog,
            duty.material,
            duty.rise,
            self.length(trial),
            duty.width,
            gap,
            *sections,
            self.weld(trial),
        )

    def part(self, trial: Trial) -> Part:
        rated = f"Mark it: one wheel, {shown(self.duty(trial).wheel_load / BUMP, 'kgf')} at most, at walking pace."
        return made(self.id, "Ramp", "structure", self.ramp(trial).weldment, PAINTED.also("; non-slip on top"), rated)

    def _subject(self, trial: Trial) -> Subject:
        return Subject(self.id, trial.spec.safety, "driving on", self.relax)

    @stage
    def clearance_checks(self, trial: Trial) -> list[Check]:
        duty, ramp = self.duty(trial), self.ramp(trial)
        relax = "raise duty.ground_clearance or duty.overhang_clearance, or shorten duty.overhang"
        part = Subject(self.id, trial.spec.safety, "driving on", relax)
        steep = part.check(
            "slope",
            "slope",
            ramp.slope,
            STEEPEST,
            "°",
            _SLOPE,
            ("rise", duty.rise, "mm"),
            ("length", ramp.length, "mm"),
        )
        slope = min(ramp.slope, 2 * STEEPEST)  # beyond this the slope's own check has long failed
        belly = vehicles.belly_clearance_needed(
            wheelbase=duty.wheelbase,
            tyre_diameter=duty.tyre_diameter,
            slope=slope,
            deck_height=duty.rise,
            deck_length=duty.landing,
            crown_rise=duty.crown_rise,
            roller_diameter=duty.crown_diameter,
        )
        # The toe's step pitches the car a little more than the slope alone does.
        nose = vehicles.overhang_clearance_needed(duty.overhang, slope) + ramp.toe
        given = (("slope", ramp.slope, "°"), ("wheelbase", duty.wheelbase, "mm"), ("toe step", ramp.toe, "mm"))
        return [
            steep,
            part.check(
                "belly",
                "belly clears the crest",
                belly + ramp.toe,
                duty.ground_clearance,
                "mm",
                vehicles.BELLY,
                *given,
                required=CLEARANCE_FACTOR,
            ),
            part.check(
                "overhang",
                "nose and tail clear the floor and the toe",
                nose,
                duty.overhang_clearance,
                "mm",
                vehicles.OVERHANG,
                *given,
                ("overhang", duty.overhang, "mm"),
            ),
        ]

    def _span_checks(
        self,
        part: Subject,
        duty: RampDuty,
        section: Section,
        load: float,
        span: float,
        patch: float,
        least_moment: float = 0.0,
    ) -> list[Check]:
        bending = spans.simple_span(load, span, duty.material.elastic_modulus * section.inertia_strong, patch)
        moment, shear = max(bending.moment, least_moment), load / (2 * section.wall * section.depth)
        stress = max(moment / section.modulus_strong, 3**0.5 * 1.5 * shear)
        given = (("P", load, "N"), ("L", span, "mm"), ("c", patch, "mm"))
        return [
            part.static(
                "yield",
                "bending, or shear if that is worse",
                stress,
                duty.material.yield_at(section.wall),
                spans.SIMPLE_SPAN,
                *given,
                ("Z", section.modulus_strong, "mm³"),
            ),
            part.check(
                "deflection",
                f"deflection, at most 1/{duty.sag_ratio:g} of the span",
                bending.sag,
                span / duty.sag_ratio,
                "mm",
                spans.SIMPLE_SPAN,
                *given,
            ),
        ]

    @stage
    def rung_checks(self, trial: Trial) -> list[Check]:
        duty, ramp = self.duty(trial), self.ramp(trial)
        patch = min(0.8 * duty.tyre_width, ramp.rung_length)
        return self._span_checks(
            self._subject(trial).feature("rung"), duty, ramp.rung, duty.wheel_load, ramp.rung_length, patch
        )

    def _rail_load(self, duty: RampDuty, ramp: Ramp) -> float:
        """With the tyre at the very edge of the ramp."""
        return duty.wheel_load * min(
            (ramp.width - ramp.rail.width / 2 - duty.tyre_width / 2) / (ramp.width - ramp.rail.width), 1
        )

    @stage
    def rail_checks(self, trial: Trial) -> list[Check]:
        duty, ramp, part = self.duty(trial), self.ramp(trial), self._subject(trial).feature("rail")
        load = self._rail_load(duty, ramp)
        return [
            *self._span_checks(part, duty, ramp.rail, load, ramp.span, 0.0, load * HEAD_OVERHANG),
            part.fit(
                "depth", "deep enough for the rungs and their welds", ramp.rung.depth + 2 * ramp.weld, ramp.rail.depth
            ),
            part.fit("width", "as wide as the legs", ramp.leg.width, ramp.rail.width),
        ]

    def _leg_loads(self, duty: RampDuty, ramp: Ramp) -> tuple[float, float, float]:
        """Thrust, side moment and height of the tallest leg, with the wheel out on the head."""
        height = ramp.underside(HEAD_OVERHANG)
        return (
            self._rail_load(duty, ramp) * (1 + 1.5 * HEAD_OVERHANG / ramp.span),
            SIDE_LOAD * duty.wheel_load / 2 * height,
            height,
        )

    def _head_moment(self, duty: RampDuty, ramp: Ramp) -> float:
        """A wheel on the first rung bends the rail over the leg, which takes a share by its stiffness."""
        leg, rail = ramp.leg.inertia_weak / ramp.underside(HEAD_OVERHANG), ramp.rail.inertia_strong / ramp.span
        return self._rail_load(duty, ramp) * max(HEAD_OVERHANG - ramp.first_rung, 0.0) * leg / (leg + rail)

    @stage
    def leg_checks(self, trial: Trial) -> list[Check]:
        duty, ramp, part = self.duty(trial), self.ramp(trial), self._subject(trial).feature("leg")
        thrust, moment, height = self._leg_loads(duty, ramp)
        leg, modulus, strength, factor = (
            ramp.leg,
            duty.material.elastic_modulus,
            duty.material.yield_at(ramp.leg.wall),
            part.safety.static,
        )
        critical = columns.critical_load(leg.area, leg.inertia_weak, _FREE_TOP * height, modulus, strength)
        given = (("P", thrust, "N"), ("L", _FREE_TOP * height, "mm"), ("A", leg.area, "mm²"))
        buckling = part.check("buckling", "buckling", thrust, critical, "N", columns.COLUMN, *given, required=factor)
        euler = columns.euler_load(leg.inertia_weak, _FREE_TOP * height, modulus)
        if not buckling.ok:  # it still gets a stress, so that the search sees a stouter leg as better
            factor = min(factor, 0.95 * euler / thrust)
        stress = (
            columns.beam_column_stress(factor * thrust, factor * moment, leg.area, leg.modulus_weak, euler) / factor
        )
        along = self._head_moment(duty, ramp)
        stress += along / leg.modulus_weak
        given += (("M", moment, "N·m"), ("Mh", along, "N·m"))
        return [buckling, part.static("yield", "thrust with a side load", stress, strength, _LEG, *given)]

    @stage
    def joint_checks(self, trial: Trial) -> list[Check]:
        duty, ramp, part = self.duty(trial), self.ramp(trial), self._subject(trial).feature("rail")
        (thrust, moment, _), rail = self._leg_loads(duty, ramp), ramp.rail
        face = hollow_joints.chord_face(
            rail.width, rail.wall, duty.material.yield_at(rail.wall), ramp.leg.width, ramp.leg.depth
        )
        given = (("N", thrust, "N"), ("M", moment, "N·m"), ("Nr", face.thrust, "N"), ("Mr", face.side_moment, "N·m"))
        used = thrust / face.thrust + moment / face.side_moment
        return [
            part.check(
                "face",
                "its underside over a leg",
                used,
                1.0,
                "",
                hollow_joints.CHORD_FACE,
                *given,
                required=part.safety.static,
            )
        ]

    @stage
    def weld_checks(self, trial: Trial) -> list[Check]:
        duty, ramp, part = self.duty(trial), self.ramp(trial), self._subject(trial)
        thrust, moment, _ = self._leg_loads(duty, ramp)
        # The rung's ends are taken as built in, which the rails' twist never quite achieves.
        built_in = 4 / 27 * duty.wheel_load * ramp.rung_length
        joints = (
            ("rung weld", ramp.rung, (0.0, duty.wheel_load, 0.0), (built_in, 0.0, 0.0)),
            ("leg weld", ramp.leg, (0.0, 0.0, thrust), (moment, self._head_moment(duty, ramp), 0.0)),
        )
        checks = []
        for name, section, force, bending in joints:
            line_force = welds.peak_line_force(welds.rectangle(section.width, section.depth), force, bending)
            checks += welding.fillet_checks(
                part.feature(name), line_force, ramp.weld, duty.material, (section.wall, ramp.rail.wall), repeated=False
            )
        return checks

    @stage
    def anchor_checks(self, trial: Trial) -> list[Check]:
        duty, ramp, anchor = self.duty(trial), self.ramp(trial), self.anchor(trial)
        lift, shear = duty.wheel_load * HEAD_OVERHANG / (ramp.length - HEAD_OVERHANG), BRAKING * duty.wheel_load / 2
        used = bolts.anchor_utilisation(lift, shear, anchor.tension_rating, anchor.shear_rating)
        given = (
            ("N", lift, "N"),
            ("V", shear, "N"),
            ("Nr", anchor.tension_rating, "N"),
            ("Vr", anchor.shear_rating, "N"),
        )
        part, factor = self._subject(trial), duty.anchor_factor
        righting = stability.tipping_resistance(
            [(duty.wheel_load, duty.tyre_width / 2)], [ramp.width / 2 + ramp.head_anchor], anchor.tension_rating
        )
        rocking = (("W", duty.wheel_load, "N"), ("a", duty.tyre_width / 2, "mm"), ("h", duty.rise, "mm"), given[2])
        return [
            part.check(
                "anchors",
                "toe anchors hold it against sliding and rearing",
                used,
                1.0,
                "",
                bolts.ANCHOR,
                *given,
                required=factor,
            ),
            part.check(
                "tipping",
                "tipping sideways, with the tyre at its edge",
                SIDE_LOAD * duty.wheel_load * duty.rise,
                righting,
                "N·m",
                stability.TIPPING,
                *rocking,
                required=factor,
            ),
            part.fit(
                "anchor-room",
                "head anchors fit between the legs",
                thread(anchor.thread).washer_outer + 42,
                ramp.rung_length,
            ),
        ]
