"""A ramp for one wheel, for any machine that has one."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...catalog import Material, Section, shown
from ...checks import TIMOSHENKO, Case, Caution, Cautions, Check, Checks, Method, Result, Subject
from ...checks.duty import vehicles
from ...checks.elements import welds
from ...checks.structures import columns, hollow_joints, spans, stability
from ...parts import DOWN, PAINTED, Layout, Placed, Placement, Vec3, X, Y, Z, made
from ...parts.joints import anchor_check, welding
from ...parts.loading import Bolts, HandCheck, Load, LoadCase, Patch, Restraint, prop
from ...parts.strength import bar_check
from ...sizing import Component, Input, Walks, checks, derived, stock, walk
from ..guard.guard import YELLOW
from .geometry import HEAD_OVERHANG, RampShape
from .kerb import KERB_LOAD, SET_BACK, STITCH, KerbShape, kerb_height

DRIVING_ON = Case("driving on")
BUMP = 1.25  # on a wheel's load as it rolls on at walking pace (assumed)
SIDE_LOAD = 0.15  # of the wheel load, as the wheel is steered (assumed)
BRAKING = 0.6  # of the wheel load, along the ramp (assumed)
STEEPEST = math.radians(14)
_LONG = 6000.0  # more than most workshops have room for
CLEARANCE_FACTOR = 1.2  # for the suspension's travel
_HOGGING = 0.11  # of load times span: the most that one wheel puts over a leg of a rail that runs on
_FREE_TOP = 2.1  # effective length of a leg that can sway
_SPANNER_ROOM = 42.0  # between the legs, beyond the washer of a head anchor
_FLOOR_PATCH = 20.0  # along the ramp, that bears under a leg or a heel

_SLOPE = Method(
    "atan((rise − toe step)/length) ≤ 14°, so that a car can be driven or pushed up it", "Workshop practice (assumed)"
)
_SPAN_STRESS = "σ = max(M/Z, Mmin/Z, √3·1.5·P/Aw), with Mmin from any overhang and Aw the area of the webs"
_LEG = Method(
    "σ = P/A + M/(Z·(1 − n·P/Pe)) + Mh/Z, where Mh is the leg's share, by stiffness, of the head's overhang", TIMOSHENKO
)


class LegLoads(NamedTuple):
    """On the tallest leg, with the wheel out on the head."""

    height: float
    thrust: float
    side_moment: float
    head_moment: float  # its share, by stiffness, of what bends the rail over it


def _is_post(box: Section) -> bool:
    return 25 <= box.depth == box.width <= 100


class Ramp(Component):
    material: Input[Material]
    wheel_load: Input[float]  # the standing load times BUMP
    rise: Input[float]
    width: Input[float]
    tyre_width: Input[float]
    tyre_diameter: Input[float]
    wheelbase: Input[float]
    ground_clearance: Input[float]
    overhang: Input[float]
    overhang_clearance: Input[float]
    landing: Input[float]  # level distance from the head to where the leading wheel stops
    crown_rise: Input[float] = Input(0.0)  # how much higher it stops, on a roller
    crown_diameter: Input[float] = Input(1000.0)
    anchor_factor: Input[float]
    sag_ratio: Input[float] = Input(300.0)  # a span over its greatest deflection

    length = stock.length("length on plan", range(600, 9001, 100), (400, 12000))
    rung = stock.box("rungs", _is_post)
    leg = stock.box("legs", _is_post)
    rail = stock.box("rails", lambda box: 40 <= box.depth <= 160 and box.width <= 100)
    weld = stock.weld("welds", lambda ramp: 1.5 * ramp.rung.wall)
    anchor = stock.item("floor anchors", "anchors")
    kerb = stock.plate("kerbs", 4, 25)

    def walks(self) -> Walks:
        return (
            walk(self.length, self.clearance_checks),
            walk(self.rung, self.rung_checks, helps=[self.weld_checks]),
            walk(self.leg, self.leg_checks, helps=[self.joint_checks]),
            walk(self.rail, self.rail_checks, helps=[self.joint_checks, self.kerb_weld_checks]),
            walk(self.weld, self.weld_checks, helps=[self.kerb_weld_checks]),
            walk(self.anchor, self.anchor_checks),
            walk(self.kerb, self.kerb_checks),
        )

    @derived
    def shape(self) -> RampShape:
        return RampShape(
            self.catalog,
            self.material,
            self.rise,
            self.length,
            self.width,
            self.rail,
            self.rung,
            self.leg,
            self.weld,
            widest_gap=min(0.2 * self.tyre_diameter, 110),  # a tyre then dips by 1 % of its diameter
        )

    @derived
    def kerb_height(self) -> float:
        return kerb_height(min(self.ground_clearance, self.overhang_clearance) / CLEARANCE_FACTOR, self.tyre_diameter)

    @derived
    def kerb_shape(self) -> KerbShape:
        return KerbShape(
            self.shape, self.kerb, self.kerb_height, self.wheelbase, self.overhang, self.overhang_clearance
        )

    @property
    def _tread(self) -> float:
        """The width of a tyre's contact with a rung."""
        return min(0.8 * self.tyre_width, self.shape.rung_length)

    @property
    def _side_load(self) -> float:
        return SIDE_LOAD * self.wheel_load

    @derived
    def _rail_load(self) -> float:
        """With the tyre at the very edge of the ramp."""
        from_far_rail = self.width - self.rail.width / 2 - self.tyre_width / 2
        return self.wheel_load * min(from_far_rail / (self.width - self.rail.width), 1)

    @derived
    def _leg_loads(self) -> LegLoads:
        shape = self.shape
        height = shape.underside(HEAD_OVERHANG)
        leg = shape.leg.inertia_weak / height
        rail = shape.rail.inertia_strong / shape.span
        return LegLoads(
            height,
            thrust=self._rail_load * (1 + 1.5 * HEAD_OVERHANG / shape.span),
            side_moment=self._side_load / 2 * height,
            head_moment=self._rail_load * max(HEAD_OVERHANG - shape.first_rung, 0.0) * leg / (leg + rail),
        )

    @checks
    def clearance_checks(self) -> Checks:
        shape = self.shape
        advice = "raise duty.ground_clearance or duty.overhang_clearance, or shorten duty.overhang"
        subject = self.subject(DRIVING_ON, advice=advice)
        toe = ("toe step", shape.toe, "mm")
        given = ("rise", shape.rise, "mm"), toe, ("length", shape.length, "mm")
        yield subject.check("slope", "slope", shape.slope, STEEPEST, "°", _SLOPE, *given)

        def with_toe(needed: Result) -> Result:
            """The toe's step pitches the car a little more than the slope alone does."""
            return needed.then(needed + shape.toe, "plus the toe step", toe)

        slope = min(shape.slope, 2 * STEEPEST)  # beyond this the slope's own check has long failed
        belly = vehicles.belly_clearance_needed(
            wheelbase=self.wheelbase,
            tyre_diameter=self.tyre_diameter,
            slope=slope,
            deck_height=shape.rise,
            deck_length=self.landing,
            crown_rise=self.crown_rise,
            roller_diameter=self.crown_diameter,
        )
        title = "belly clears the crest"
        yield subject.check("belly", title, with_toe(belly), self.ground_clearance, "mm", required=CLEARANCE_FACTOR)
        nose = with_toe(vehicles.overhang_clearance_needed(self.overhang, slope))
        yield subject.check(
            "overhang", "nose and tail clear the floor and the toe", nose, self.overhang_clearance, "mm"
        )

    def cautions(self) -> Cautions:
        if self.length > _LONG:
            yield Caution(
                "ramp.long",
                f"The ramps are {self.length / 1000:.1f} m long. See that you have the room, or raise the car for "
                "loading and give its duty.ground_clearance and duty.overhang_clearance as raised.",
            )

    def _span_checks(
        self,
        subject: Subject,
        section: Section,
        load: float,
        span: float,
        patch: float = 0.0,
        least_moment: float = 0.0,
    ) -> Checks:
        bending = spans.simple_span(load, span, self.material.elastic_modulus * section.inertia_strong, patch)
        webs = 2 * section.wall * section.depth
        worst = max(max(bending.moment, least_moment) / section.modulus_strong, 3**0.5 * 1.5 * (load / webs))
        given = ("Mmin", least_moment, "N·m"), ("Z", section.modulus_strong, "mm³"), ("Aw", webs, "mm²")
        stress = bending.moment.then(worst, _SPAN_STRESS, *given)
        yield subject.static(
            "yield", "bending, or shear if that is worse", stress, self.material.yield_at(section.wall)
        )
        title = f"deflection, at most 1/{self.sag_ratio:g} of the span"
        yield subject.check("deflection", title, bending.sag, span / self.sag_ratio, "mm")

    @checks
    def rung_checks(self) -> Checks:
        subject = self.subject(DRIVING_ON).feature("rung")
        return self._span_checks(subject, self.rung, self.wheel_load, self.shape.rung_length, patch=self._tread)

    @checks
    def rail_checks(self) -> Checks:
        subject = self.subject(DRIVING_ON).feature("rail")
        load = self._rail_load
        yield from self._span_checks(subject, self.rail, load, self.shape.span, least_moment=load * HEAD_OVERHANG)
        title = "deep enough for the rungs and their welds"
        yield subject.fit("depth", title, self.rung.depth + 2 * self.weld, self.rail.depth)
        yield subject.fit("width", "as wide as the legs", self.leg.width, self.rail.width)

    @checks
    def leg_checks(self) -> Checks:
        subject = self.subject(DRIVING_ON).feature("leg")
        height, thrust, side_moment, head_moment = self._leg_loads
        leg = self.leg
        modulus = self.material.elastic_modulus
        strength = self.material.yield_at(leg.wall)
        factor = self.safety.static
        critical = columns.critical_load(leg.area, leg.inertia_weak, _FREE_TOP * height, modulus, strength)
        buckling = subject.check("buckling", "buckling", thrust, critical, "N", required=factor)
        yield buckling
        euler = columns.euler_load(leg.inertia_weak, _FREE_TOP * height, modulus)
        if not buckling.ok:  # it still gets a stress, so that the search sees a stouter leg as better
            factor = min(factor, 0.95 * euler / thrust)
        swayed = columns.beam_column_stress(factor * thrust, factor * side_moment, leg.area, leg.modulus_weak, euler)
        stress = swayed / factor + head_moment / leg.modulus_weak
        loads = ("P", thrust, "N"), ("M", side_moment, "N·m"), ("Mh", head_moment, "N·m"), ("Pe", euler, "N")
        sizes = ("A", leg.area, "mm²"), ("Z", leg.modulus_weak, "mm³")
        yield subject.static("yield", "thrust with a side load", stress, strength, _LEG, *loads, *sizes)

    @checks
    def joint_checks(self) -> Checks:
        loads = self._leg_loads
        rail = self.rail
        strength = self.material.yield_at(rail.wall)
        hogging = self._rail_load * max(HEAD_OVERHANG, _HOGGING * self.shape.span)
        compression = self.safety.static * hogging / rail.modulus_strong
        face = hollow_joints.chord_face(rail.width, rail.wall, strength, self.leg.width, self.leg.depth, compression)
        used = face.share_used(loads.thrust, loads.side_moment)
        subject = self.subject(DRIVING_ON).feature("rail")
        yield subject.static("face", "its underside over a leg", used, 1.0, unit="")

    @checks
    def weld_checks(self) -> Checks:
        def fillet(name: str, section: Section, force: Vec3, moment: Vec3) -> list[Check]:
            line_force = welds.peak_line_force(welds.rectangle(section.width, section.depth), force, moment)
            weld = self.subject(DRIVING_ON).feature(name)
            walls = (section.wall, self.rail.wall)
            return welding.fillet_checks(weld, line_force, self.weld, self.material, walls, repeated=False)

        loads = self._leg_loads
        # The rung's ends are taken as built in, which the rails' twist never quite achieves.
        built_in = 4 / 27 * self.wheel_load * self.shape.rung_length
        yield from fillet("rung weld", self.rung, (0, self.wheel_load, 0), (built_in, 0, 0))
        yield from fillet("leg weld", self.leg, (0, 0, loads.thrust), (loads.side_moment, loads.head_moment, 0))

    @checks
    def anchor_checks(self) -> Checks:
        subject = self.subject(DRIVING_ON)
        anchor = self.anchor
        load = self.wheel_load
        lift = load * HEAD_OVERHANG / (self.length - HEAD_OVERHANG)
        title = "toe anchors hold it against sliding and rearing"
        yield anchor_check(subject, title, anchor, lift, BRAKING * load / 2, self.anchor_factor)
        tipping = stability.tipping_moment(self._side_load, self.rise)
        righting = stability.tipping_resistance(
            [(load, self.tyre_width / 2)], [self.width / 2 + self.shape.head_anchor], anchor.tension_rating
        )
        title = "tipping sideways, with the tyre at its edge"
        yield subject.check("tipping", title, tipping, righting, "N·m", required=self.anchor_factor)
        needed = self.standards.thread(anchor.thread).washer_outer + _SPANNER_ROOM
        yield subject.fit("anchor-room", "head anchors fit between the legs", needed, self.shape.rung_length)

    @property
    def _kerb_length(self) -> float:
        """That takes a tyre's push: what it touches, and a spread of 45° to each side."""
        return self.tyre_diameter / 4 + 2 * self.kerb_height

    @checks
    def kerb_checks(self) -> Checks:
        kerb = self.subject(DRIVING_ON).feature("kerb")
        moment = KERB_LOAD * self.wheel_load * self.kerb_height
        yield bar_check(kerb, "yield", "bending", self.material, self._kerb_length, self.kerb, flatwise=moment)

    @checks
    def kerb_weld_checks(self) -> Checks:
        """The upper weld pulls, and the kerb's lower edge bears on the rail."""
        run, pitch = STITCH
        lap = self.kerb_shape.lap
        pull = KERB_LOAD * self.wheel_load * (self.kerb_height + lap) / lap
        welded = self._kerb_length * run / pitch
        weld = self.subject(DRIVING_ON).feature("kerb weld")
        given = ("pull", pull, "N"), ("welded length", welded, "mm")
        yield welding.static_check(weld, pull / welded, self.weld, self.material, self.kerb, *given)

    def _load_cases(self, anchors: str) -> Iterator[LoadCase]:
        """The floor takes what presses down, under each leg and heel, and the anchors what slides."""
        shape = self.shape
        stations = (*shape.leg_stations, shape.heel + _FLOOR_PATCH / 2)
        size = (self.leg.width, _FLOOR_PATCH)
        floor = (prop(Patch("floor", (x, y, 0), DOWN, size, X), Z) for y in stations for x in shape.rail_lines)
        held = (*floor, Restraint(Bolts(anchors), (X, Y)))
        rungs = [member.placement for member in shape.weldment.members if member.name == "rung"]

        def wheel(name: str, *members: str, y: float, x: float = 0.0, side_load: float = 0.0) -> LoadCase:
            rung = min(rungs, key=lambda each: abs(each.origin[1] - y))
            top = rung.point((shape.rung_length / 2 + x, 0, self.rung.depth / 2))
            tyre = Load(
                Patch("tyre", top, rung.z, (self._tread, self.rung.width), X), (side_load, 0.0, -self.wheel_load)
            )
            return LoadCase(name, held, (tyre,), tuple(HandCheck(f"{each}.yield", each) for each in members), DOWN)

        *_, last_legs, heel = stations
        between = (last_legs + heel) / 2
        edge = max((self.width - self.tyre_width) / 2, 0.0)
        yield wheel("wheel in the middle of a rung", "rung", y=between)
        yield wheel("wheel at the edge, between supports", "rail", y=between, x=edge)
        yield wheel("wheel on the head, steered", "leg", "rail", y=0.0, x=edge, side_load=self._side_load)

    def place(self, layout: Layout, placement: Placement, outsides: Sequence[int], *notes: str) -> Placed:
        """Stands it on the floor, with its anchors. It has a kerb on each of the `outsides`, -1 or 1 along X."""
        rated = f"Mark it: one wheel, {shown(self.wheel_load / BUMP, 'kgf')} at most, at walking pace."
        part = made(self.id, "Ramp", "structure", self.shape.weldment, PAINTED.also("; non-slip on top"), rated, *notes)
        anchors = f"{self.id} anchors"
        piece = layout.place(part, placement, *self._load_cases(anchors))
        for x, y in self.shape.anchor_points:
            layout.on(piece).anchor(self.standards, anchors, self.anchor, x, y, self.shape.toe, piece)
        if plate := self.kerb_shape.plate:
            run, pitch = STITCH
            note = (
                f"Before painting, weld it to the outside of the ramp's outer rail, with its straight edge "
                f"{self.kerb_shape.lap:g} below the rail's top and its tall end {SET_BACK:g} from the head. "
                f"Use fillets of {self.weld:g} leg along both edges of the lap, {run:g} long at {pitch:g} centres."
            )
            kerb = made("kerb", "Ramp kerb", "structure", plate, YELLOW, note, "It may be butt-welded from lengths.")
            for side in outsides:
                layout.on(piece).place(kerb, self.kerb_shape.placement(side))
        return piece
