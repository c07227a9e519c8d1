"""An L-plate and the bolts of both its legs, for any machine that has one."""

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

from ...catalog import Thread
from ...checks import FIT, SHIGLEY, Check, Checks, Method, OutOfRange, Result
from ...checks.elements import welds
from ...checks.structures import columns, frames
from ...parts import PAINTED, Layout, Part, Placed, Placement, made, reverse
from ...parts.families.bent import bend_radius
from ...parts.geometry import Vec2
from ...parts.joints import Bolting, Tapped
from ...parts.loading import Bolts, Load, clamped
from ...parts.strength import HOLE_NOTCH, bolt_checks, hole_checks, stress_checks
from ...parts.strength.plate_checks import least_edge, least_pitch, spacing_check, toe_checks, weld_checks
from ...sizing import Component, Input, Walks, between, checks, derived, stock, walk
from ..cases import LOADED
from .geometry import LEGS, Leg, LegName, LPlateShape
from .model import LegModel, LPlateDuty, LPlateModel, Stressed

_RADII = (3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50, 63, 80, 100, 125, 160)
_BOLTS = stock.thread("bolts", 5, 30)
_WORTH_A_GUSSET = 0.7  # if it does not make the plate pass, it must bring the worst check down to this share
_TRIAL_GUSSET = 6.0  # its thickness, while judging whether to have one
_PAST_RADIUS = 1.0  # of straight edge on a flat plate's leg

_SECTION = Method(
    "σ′ = K·(σ + σg + √3·τ), with σg the bending beside a gusset; σ = P/(bn·t) + 6M1/(t·bn²) + 6M2/(b·t²); "
    "τ = T·(3/min(b, t) + 1.8/max(b, t))/(b·t) + 1.5V/(bn·t); bn spreads at 45° from the washers, less any holes; "
    "b is the same, but at the holes it is only what the washers clamp",
    SHIGLEY,
)
_RADIUS = Method(
    "bent: r ≥ 1.5t up to 8 mm, 2t up to 20 mm, then 2.5t; flat: r ≥ a quarter of the width",
    "Workshop practice (assumed)",
)


def _bolts_of(name: LegName) -> stock.Chosen[Thread]:
    return replace(_BOLTS, title=f"bolts of the {name} leg").among(lambda plate: plate.threads_for(name))


class LPlate(Component):
    service: Input[LPlateDuty]

    thickness = stock.plate("plate", 3, 50)
    radius = stock.omissible(
        stock.length("inside radius", _RADII, (0, 300)), lambda plate: plate.service.form != "welded"
    )
    gusset = stock.omissible(stock.plate("gusset", 4, 30), lambda plate: plate.wants_gusset())
    weld = stock.needed_if(
        stock.weld("welds", lambda plate: min(plate.thickness, plate.gusset or math.inf)), lambda plate: plate.is_welded
    )
    fixed_bolt = _bolts_of("fixed")
    load_bolt = _bolts_of("load")

    def walks(self) -> Walks:
        return (
            walk(self.gusset, self.gusset_checks, helps=[self.weld_checks]),
            walk(self.fixed_bolt, self.fixed_bolt_checks),
            walk(self.load_bolt, self.load_bolt_checks),
            walk(self.thickness, self.plate_checks, helps=[self.weld_checks]),
            walk(self.radius, self.radius_checks),
            walk(self.weld, self.weld_checks, helps=[self.room_checks]),
        )

    def threads_for(self, name: LegName) -> Sequence[Thread]:
        given = getattr(self.service, name).bolt
        return [self.standards.thread(given)] if given else _BOLTS.options(self)

    @property
    def is_welded(self) -> bool:
        return self.service.form == "welded" or self.gusset > 0

    def _least_radius(self, thickness: float) -> float:
        if self.service.form == "bent":
            return bend_radius(thickness)
        return self.service.width / 4 if self.service.form == "flat" else 0.0

    def _modelled(self, thickness: float, gusset: float, threads: dict[LegName, Thread]) -> LPlateModel:
        """With the least radius allowed, which is the worst for stress."""
        duty = self.service
        if gusset and duty.form == "flat":
            raise OutOfRange("a flat L-plate cannot have a gusset")
        legs: dict[LegName, Leg] = {"fixed": duty.fixed, "load": duty.load}
        shape = LPlateShape(
            duty.material, duty.form, duty.width, legs, thickness, self._least_radius(thickness), gusset
        )
        return LPlateModel(shape, threads, duty)

    def _sketch(self, thickness: float, gusset: float) -> LPlateModel:
        """With the smallest bolts that hold."""

        def smallest(name: LegName) -> Thread:
            *smaller, largest = self.threads_for(name)
            for size in smaller:
                with suppress(OutOfRange):
                    model = self._modelled(thickness, gusset, dict.fromkeys(LEGS, size))
                    if all(check.ok for check in self._holding(model, name)):
                        return size
            return largest

        return self._modelled(thickness, gusset, {name: smallest(name) for name in LEGS})

    def wants_gusset(self) -> bool:
        """Judged from the duty alone, at the thickest allowed plate that fits, so that the search cannot waver."""
        duty = self.service
        if not duty.gusset_above or duty.form == "flat" or duty.fixed.columns % 2 or duty.load.columns % 2:
            return False
        for t in reversed(between(self.catalog.plates, 3, duty.gusset_above)):
            with suppress(OutOfRange):
                stiffened = self._sketch(t, gusset=min(t, _TRIAL_GUSSET))
                if self._fits(stiffened):
                    plain = self._sketch(t, gusset=0.0)
                    without, with_one = (
                        max(1 / (1 + check.margin) for check in self._strength(model)) for model in (plain, stiffened)
                    )
                    wanting = without > 1 or not self._fits(plain)
                    return wanting and with_one <= max(1, _WORTH_A_GUSSET * without)
        return False

    def _fits(self, model: LPlateModel) -> bool:
        plate = model.plate
        radius = plate.radius and min(between(_RADII, plate.radius, math.inf))
        built = model.having(radius=radius, weld=welds.minimum_leg(plate.thickness) if plate.gusset else 0.0)
        spacing = (check for leg in model.legs for check in self._spacing(leg))
        return all(check.ok for check in (*self._room(built), *spacing))

    @derived
    def model(self) -> LPlateModel:
        return self._modelled(self.thickness, self.gusset, {"fixed": self.fixed_bolt, "load": self.load_bolt})

    @derived
    def as_bent(self) -> LPlateModel:
        """With the radius that it has. A larger one leaves less flat to press on the support, and so pries more."""
        return self.model if self.service.form == "welded" else self.model.having(radius=self.radius)

    @derived
    def built(self) -> LPlateModel:
        """With its welds too."""
        return self.as_bent.having(weld=self.weld) if self.is_welded else self.as_bent

    @property
    def plate(self) -> LPlateShape:
        return self.built.plate

    def bolting(self, name: LegName, model: LPlateModel | None = None) -> Bolting:
        """Through the plate first, and then into or through the part that this leg is bolted to."""
        model = model or self.model
        onto = model.plate.legs[name].onto
        grade = self.standards.grade(self.service.bolt_grade)
        joint = partial(Bolting, f"{name} bolts", model.threads[name], grade)
        thickness = model.plate.thickness
        return joint((thickness,), onto) if isinstance(onto, Tapped) else joint((thickness, onto))

    def _stress_checks(self, name: str, stress: float, section: Vec2, notch: float = 1.0) -> list[Check]:
        duty = self.service
        subject = self.subject(LOADED).feature(name)
        return stress_checks(subject, stress, material=duty.material, section=section, cycle=duty.cycle, notch=notch)

    def _strength(self, model: LPlateModel) -> Checks:
        duty = self.service
        subject = self.subject(LOADED)
        t = model.plate.thickness

        def section(name: str, cut: Stressed, factor: float = 1.0, notch: float = 1.0) -> list[Check]:
            load = cut.load
            sizes = ("K", factor, ""), ("b", cut.width, "mm"), ("bn", cut.net_width, "mm"), ("t", t, "mm")
            forces = ("P", abs(load.fx), "N"), ("V", math.hypot(load.fy, load.fz), "N")
            moments = ("M1", abs(load.mz), "N·m"), ("M2", abs(load.my), "N·m"), ("T", abs(load.mx), "N·m")
            sideways = ("σg", cut.beside_gusset, "MPa")
            stress = Result.of(factor * cut.stress, _SECTION, *sizes, *forces, *moments, sideways)
            return self._stress_checks(name, stress, (cut.width, t), notch)

        corner = model.at_corner()
        yield from section("corner", corner, factor=model.corner_factor)
        for leg in model.legs:
            net = leg.at_holes()
            crowded = leg.at_washers(net)
            notch = max(HOLE_NOTCH * net.stress / crowded.stress, 1.0) if net.stress else 1.0
            yield from section(f"{leg.name} leg", crowded, notch=notch)
        if duty.form == "welded" or model.plate.gusset:
            toe = max(corner.stress, *(leg.flange_stress() for leg in model.legs))
            yield from toe_checks(subject.feature("weld toe"), toe, duty.cycle)
        if not model.plate.gusset and (used := model.buckling()) >= 1e-9:
            yield subject.static("buckling", "sideways buckling", used, 1.0, unit="")
        title = "deflection at the load's holes"
        yield subject.check("deflection", title, model.deflection(), duty.deflection_limit, "mm", frames.FRAME)

    @checks
    def plate_checks(self) -> Checks:
        yield from self._strength(self.model)
        for leg in self.model.legs:
            holes = self.subject(LOADED).feature(f"{leg.name} holes")
            yield from hole_checks(holes, leg.shear, leg.thread, leg.edge, self.thickness, leg.plate.material)

    def _spacing(self, model: LegModel) -> Checks:
        leg = model.plan
        name = model.name
        pitches = [pitch for count, pitch in ((leg.rows, leg.row_pitch), (leg.columns, leg.column_pitch)) if count > 1]
        if not pitches:
            raise OutOfRange(f"the {name} leg has one hole, and could turn about it; give it two or more")
        advice = "spread the holes, enlarge the plate, or use more or stronger bolts"
        holes = self.subject(FIT, advice=advice).feature(f"{name} holes")
        yield spacing_check(holes, "edge", "edge distance", least_edge(model.thread), model.edge)
        yield spacing_check(holes, "pitch", "pitch", least_pitch(model.thread), min(pitches))

    def _holding(self, model: LPlateModel, name: LegName) -> list[Check]:
        joint = self.bolting(name, model)
        return bolt_checks(self.subject(LOADED), joint, model.tension(name), model.shear(name), model.duty.cycle)

    @checks
    def fixed_bolt_checks(self) -> list[Check]:
        return [*self._spacing(self.model.leg("fixed")), *self._holding(self.as_bent, "fixed")]

    @checks
    def load_bolt_checks(self) -> list[Check]:
        return [*self._spacing(self.model.leg("load")), *self._holding(self.as_bent, "load")]

    @checks
    def radius_checks(self) -> Checks:
        if least := self._least_radius(self.thickness):
            needed = Result.of(least, _RADIUS, ("t", self.thickness, "mm"))
            yield self.subject(FIT).check("radius", "least inside radius", needed, self.radius, "mm")

    @checks
    def room_checks(self) -> Checks:
        return self._room(self.built)

    def _room(self, model: LPlateModel) -> Checks:
        plate = model.plate
        subject = self.subject(FIT, advice="move the holes away from the corner and the middle, or weld the plate")
        for name, leg in plate.legs.items():
            holes = subject.feature(f"{name} holes")
            if plate.form == "flat":
                taken = plate.root + plate.radius + _PAST_RADIUS
                yield holes.fit("corner", "the leg outruns the corner's radius", taken, leg.length)
                continue
            washer = model.threads[name].washer_outer / 2
            other_head = self.bolting("load", model).head_height if name == "fixed" else 0.0
            taken = plate.thickness + max(plate.radius, plate.weld, other_head) + washer
            yield holes.fit("corner", "washers clear the corner", taken, leg.first_row)
            if plate.gusset:
                nearest = min(abs(across) for _, across in leg.grid)
                yield holes.fit("gusset", "washers clear the gusset", plate.gusset / 2 + plate.weld + washer, nearest)

    @checks
    def gusset_checks(self) -> Checks:
        plate = self.model.plate
        t = plate.gusset
        if not t or (stress := self.model.gusset_stress()) < 1e-6:
            return
        subject = self.subject(LOADED).feature("gusset")
        steel = plate.material
        yield from self._stress_checks("gusset", stress, (plate.gusset_depth, t))
        yield from toe_checks(subject.feature("toe"), stress, self.service.cycle)
        strip = columns.critical_load(t, t**3 / 12, 0.7 * plate.gusset_edge, steel.elastic_modulus, steel.yield_at(t))
        yield subject.static(
            "buckling",
            "its free edge as a strut",
            float(stress),
            strip.then(strip / t, "σcr = Pcr/A, of a strip 1 mm wide"),
        )

    @checks
    def weld_checks(self) -> Checks:
        model = self.built
        plate = model.plate

        def fillet(name: str, force: float, other: float) -> list[Check]:
            weld = self.subject(LOADED).feature(name)
            joined = (plate.thickness, other)
            return weld_checks(weld, force, plate.weld, plate.material, joined, self.service.cycle)

        if plate.form == "welded":
            yield from fillet("corner weld", model.corner_weld_force(), plate.thickness)
        if plate.gusset:
            yield from fillet("gusset weld", model.gusset_weld_force(), plate.gusset)

    @property
    def part(self) -> Part:
        """Its joints make its holes."""
        notes = ["Bend across the direction of rolling."] if self.service.form == "bent" else []
        finish = PAINTED.also(", but not the joint faces")
        return made(self.id, "L-plate", "structure", self.plate.body.shape, finish, *notes)

    def place(self, layout: Layout, at: Placement, *, support: Placed | None, load: Placed | None) -> Placed:
        """Puts the outside of its corner `at`, and bolts both legs. Give None for a part that has its own holes."""
        layout = layout.within(at)
        plate = self.plate
        piece = layout.place(self.part, plate.body.placement)
        applied = Load(Bolts("load bolts"), self.service.force, self.service.moment, plate.face("load").origin)
        layout.load(piece, clamped(LOADED, Bolts("fixed bolts"), applied, hand=["corner.yield", "*-leg.yield"]))
        for name, mate in zip(LEGS, (support, load), strict=True):
            joint = self.bolting(name)
            if joint.tapped and not mate:
                raise ValueError(f"the {name} leg of {self.id} screws into a tapped part; give that part")
            port = plate.port(name)
            through = (piece,) if joint.tapped else (piece, mate)
            layout.bolt(joint, port.heads(), reverse(port.frame.z), through, into=mate if joint.tapped else None)
        return piece
