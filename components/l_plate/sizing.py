"""Sizes an L-plate and the bolts of both its legs, for any machine that has one."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from ...catalog import Material, Thread, bolt_grade, thread
from ...checks.elements import welds
from ...checks.record import Check, Method, OutOfRange
from ...checks.sources import SHIGLEY, TIMOSHENKO
from ...checks.structures import columns, frames, plates
from ...checks.subject import Subject
from ...parts.families.bent import bend_radius
from ...parts.joints.bolting import Bolting, Tapped
from ...parts.loading import Bolts, HandCheck, Load, LoadCase, clamp
from ...parts.part import PAINTED, Part, made
from ...parts.space import ORIGIN, Vec3
from ...parts.strength import plate_checks
from ...parts.strength.plate_checks import Cycle, spacing_check
from ...sizing.omitted import needed, omissible
from ...sizing.search import Walk
from ...sizing.stock_sizes import between, plate_size, thread_size, weld_size
from ...sizing.trial import Size, Trial, stage
from .geometry import LEGS, Form, Leg, LegName, LPlate
from .model import Buckling, LPlateModel, Stressed

RADII = (3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50, 63, 80, 100, 125, 160)
_WORTH_A_GUSSET = 0.7  # if it does not make the plate pass, it must bring the worst check down to this share

_SECTION = Method(
    "σ′ = K·(σ + √3·τ); σ = P/bt + 6M1/tb² + 6M2/bt², plus the bending beside a gusset; "
    "τ = T·(3 + 1.8t/b)/bt² + 1.5V/bt; b spreads at 45° from the washers, and is 2.5 washers a bolt at the holes",
    SHIGLEY,
)
_BUCKLING = Method(
    "P/Pcr + M1/Mcr ≤ 1/n; Pcr = π²EI/4L²; Mcr = π·√(EI·GJ)/2L; L runs along both legs, from the bolts to the load",
    TIMOSHENKO,
)
_RADIUS = Method(
    "bent: r ≥ 1.5t up to 8 mm, 2t up to 20 mm, then 2.5t; flat: r ≥ a quarter of the width",
    "Workshop practice (assumed)",
)


@dataclass(frozen=True, kw_only=True)
class LPlateDuty:
    material: Material
    width: float
    fixed: Leg  # bolted to the support
    load: Leg
    force: Vec3  # on the load leg's joint face, at the centre of its holes; X is along the fixed leg, Z along this one
    moment: Vec3 = ORIGIN
    form: Form = "bent"
    cycle: Cycle = "repeated"
    deflection_limit: float = 0.5
    gusset_above: float = 12.0  # it gets a gusset if it would otherwise be thicker, and one would help; never if 0
    bolt_grade: str = "8.8"


def least_radius(duty: LPlateDuty, thickness: float) -> float:
    if duty.form == "flat":
        return duty.width / 4
    return 0.0 if duty.form == "welded" else bend_radius(thickness)


def _buckling_checks(part: Subject, legs: Buckling) -> list[Check]:
    used = legs.thrust / legs.critical_thrust + legs.edgewise / legs.critical_edgewise
    if used < 1e-9:
        return []
    thrusts = (("P", legs.thrust, "N"), ("Pcr", legs.critical_thrust, "N"), ("L", legs.length, "mm"))
    given = (*thrusts, ("M1", legs.edgewise, "N·m"), ("Mcr", legs.critical_edgewise, "N·m"))
    return [part.check("buckling", "sideways buckling", used, 1.0, "", _BUCKLING, *given, required=part.safety.static)]


class LPlateSizing:
    def __init__(self, id: str, duty: Callable[[Trial], LPlateDuty], relax: str) -> None:
        self.id, self.duty, self.relax = id, duty, relax
        self.thickness = plate_size(f"{id}.thickness", "plate", 3, 50)
        radius = Size(f"{id}.radius", "inside radius", lambda _: between(RADII, 0, math.inf), (0, 300))
        self.radius = omissible(radius, lambda trial: duty(trial).form != "welded")
        self.gusset = omissible(plate_size(f"{id}.gusset", "gusset", 4, 30), self._wants_gusset)
        self.weld = omissible(weld_size(f"{id}.weld", "welds", self._thinnest), self._is_welded)
        self.fixed_bolt, self.load_bolt = map(self._bolt_size, LEGS)

    def _bolt_size(self, name: LegName) -> Size[Thread]:
        size = thread_size(f"{self.id}.{name}_bolt", f"bolts of the {name} leg", 5, 30)

        def options(trial: Trial) -> tuple[Thread, ...]:
            given = getattr(self.duty(trial), name).bolt
            return (thread(given),) if given else tuple(size.options(trial))

        return replace(size, options=options)

    def walks(self) -> tuple[Walk, ...]:
        return (
            Walk(self.gusset, (self.gusset_checks,), (self.weld_checks,)),
            Walk(self.fixed_bolt, (self.fixed_bolt_checks,)),
            Walk(self.load_bolt, (self.load_bolt_checks,)),
            Walk(self.thickness, (self.plate_checks,), (self.weld_checks,)),
            Walk(self.radius, (self.radius_checks,)),
            Walk(self.weld, (self.weld_checks,), (self.room_checks,)),
        )

    def _thinnest(self, trial: Trial) -> float:
        return min(self.thickness(trial), self.gusset(trial) or math.inf)

    def _is_welded(self, trial: Trial) -> bool:
        return self.duty(trial).form == "welded" or self.gusset(trial) > 0

    def _modelled(
        self, duty: LPlateDuty, thickness: float, gusset: float, threads: tuple[Thread, Thread]
    ) -> LPlateModel:
        """With the least radius allowed, which is the worst for stress."""
        if gusset and duty.form == "flat":
            raise OutOfRange("a flat L-plate cannot have a gusset")
        plate = LPlate(
            material=duty.material,
            form=duty.form,
            width=duty.width,
            fixed=duty.fixed,
            load=duty.load,
            thickness=thickness,
            radius=least_radius(duty, thickness),
            gusset=gusset,
        )
        return LPlateModel(plate, threads, duty.force, duty.moment, duty.cycle == "reversed")

    def _sketch(self, trial: Trial, thickness: float, gusset: float) -> LPlateModel:
        """With the smallest bolts that hold."""
        duty = self.duty(trial)

        def smallest(name: LegName, sizes: Sequence[Thread]) -> Thread:
            for size in sizes:
                with suppress(OutOfRange):
                    if all(
                        check.ok
                        for check in self._holding(trial, self._modelled(duty, thickness, gusset, (size, size)), name)
                    ):
                        return size
            return sizes[-1]

        threads = smallest("fixed", self.fixed_bolt.options(trial)), smallest("load", self.load_bolt.options(trial))
        return self._modelled(duty, thickness, gusset, threads)

    def _wants_gusset(self, trial: Trial) -> bool:
        """Judged from the duty alone, at the thickest allowed plate that fits, so that the search cannot waver."""
        duty = self.duty(trial)
        if not duty.gusset_above or duty.form == "flat" or duty.fixed.columns % 2 or duty.load.columns % 2:
            return False
        for t in reversed(between(trial.spec.catalog.plates, 3, duty.gusset_above)):
            with suppress(OutOfRange):
                stiffened = self._sketch(trial, t, min(t, 6.0))
                if self._fits(trial, stiffened):
                    plain = self._sketch(trial, t, 0.0)
                    without, with_one = (
                        max(1 / (1 + check.margin) for check in self._strength(trial, model))
                        for model in (plain, stiffened)
                    )
                    wanting = without > 1 or not self._fits(trial, plain)
                    return wanting and with_one <= max(1, _WORTH_A_GUSSET * without)
        return False

    def _fits(self, trial: Trial, model: LPlateModel) -> bool:
        radius = model.plate.radius and between(RADII, model.plate.radius, math.inf)[0]
        plate = replace(
            model.plate, radius=radius, weld=welds.minimum_leg(model.plate.thickness) * bool(model.plate.gusset)
        )
        spacing = (check for name in LEGS for check in self._spacing(trial, model, name))
        return all(check.ok for check in (*self._room(trial, replace(model, plate=plate)), *spacing))

    @stage
    def model(self, trial: Trial) -> LPlateModel:
        threads = self.fixed_bolt(trial), self.load_bolt(trial)
        return self._modelled(self.duty(trial), self.thickness(trial), self.gusset(trial), threads)

    @stage
    def as_bent(self, trial: Trial) -> LPlateModel:
        """With the radius that it has. A larger one leaves less flat to press on the support, and so pries more."""
        model = self.model(trial)
        return (
            model
            if model.plate.form == "welded"
            else replace(model, plate=replace(model.plate, radius=self.radius(trial)))
        )

    @stage
    def plate(self, trial: Trial) -> LPlate:
        """Its geometry: faces, bolt points, and the placement of its part."""
        weld = needed(self.weld, trial) if self._is_welded(trial) else 0.0
        return replace(self.as_bent(trial).plate, weld=weld)

    def part(self, trial: Trial) -> Part:
        """Place it by `plate(trial).placement`. Its joints make its holes."""
        notes = ["Bend across the direction of rolling."] * (self.duty(trial).form == "bent")
        return made(
            self.id, "L-plate", "structure", self.plate(trial).shape, PAINTED.also(", but not the joint faces"), *notes
        )

    def load_case(self, trial: Trial) -> LoadCase:
        """In the coordinates of `plate(trial)`."""
        duty, centre = self.duty(trial), self.plate(trial).face("load").origin
        load = Load(Bolts("load bolts"), duty.force, duty.moment, centre)
        hand = tuple(HandCheck(f"{place}.yield") for place in ("corner", "*-leg"))
        return LoadCase("loaded", (clamp(Bolts("fixed bolts")),), (load,), hand)

    def bolting(self, trial: Trial, name: LegName) -> Bolting:
        """Through the plate first, and then into or through the part that this leg is bolted to."""
        return self._bolting(trial, self.model(trial), name)

    def _bolting(self, trial: Trial, model: LPlateModel, name: LegName) -> Bolting:
        onto, t, grade = model.plate.leg(name).onto, model.plate.thickness, bolt_grade(self.duty(trial).bolt_grade)
        layers, tapped = ((t,), onto) if isinstance(onto, Tapped) else ((t, onto), None)
        return Bolting(f"{name} bolts", model.thread(name), grade, layers, tapped)

    def _subject(self, trial: Trial) -> Subject:
        return Subject(self.id, trial.spec.safety, "loaded", self.relax)

    def _strength(self, trial: Trial, model: LPlateModel) -> list[Check]:
        duty, part, t = self.duty(trial), self._subject(trial), model.plate.thickness

        def section(name: str, at: Stressed, factor: float, notch: float) -> list[Check]:
            sizes = (("K", factor, ""), ("b", at.width, "mm"), ("t", t, "mm"))
            loads = (("M1", at.edgewise, "N·m"), ("M2", at.flatwise, "N·m"), ("T", at.torque, "N·m"))
            return plate_checks.stress_checks(
                part.feature(name),
                factor * at.stress,
                _SECTION,
                *sizes,
                *loads,
                material=duty.material,
                section=(at.width, t),
                cycle=duty.cycle,
                notch=notch,
            )

        corner = model.at_corner()
        checks = section("corner", corner, model.corner_factor, 1.0)
        for name in LEGS:
            net, crowded = model.at_holes(name), model.at_washers(name)
            notch = max(plate_checks.HOLE_NOTCH * net.stress / crowded.stress, 1.0) if net.stress else 1.0
            checks += section(f"{name} leg", crowded, 1.0, notch)
        if duty.form == "welded" or model.plate.gusset:
            beside = map(model.flange_stress, LEGS)
            checks += plate_checks.toe_checks(part.feature("weld toe"), max([corner.stress, *beside]), duty.cycle)
        if not model.plate.gusset:
            checks += _buckling_checks(part, model.buckling())
        title = "deflection at the load's holes"
        return [*checks, part.check("deflection", title, model.deflection(), duty.deflection_limit, "mm", frames.FRAME)]

    @stage
    def plate_checks(self, trial: Trial) -> list[Check]:
        model, part = self.model(trial), self._subject(trial)
        checks, plate = self._strength(trial, model), model.plate
        for name in LEGS:
            holes, size = part.feature(f"{name} holes"), model.thread(name)
            checks += plate_checks.hole_checks(
                holes, model.shear(name), size, model.edge(name), plate.thickness, plate.material
            )
        return checks

    def _spacing(self, trial: Trial, model: LPlateModel, name: LegName) -> list[Check]:
        leg, size, part = model.plate.leg(name), model.thread(name), self._subject(trial)
        holes = replace(part, relax="spread the holes, enlarge the plate, or use more or stronger bolts").feature(
            f"{name} holes"
        )
        pitches = [pitch for count, pitch in ((leg.rows, leg.row_pitch), (leg.columns, leg.column_pitch)) if count > 1]
        if not pitches:
            raise OutOfRange(f"the {name} leg has one hole, and could turn about it; give it two or more")
        return [
            spacing_check(holes, "edge", "edge distance", plate_checks.least_edge(size), model.edge(name)),
            spacing_check(holes, "pitch", "pitch", plate_checks.least_pitch(size), min(pitches)),
        ]

    def _holding(self, trial: Trial, model: LPlateModel, name: LegName) -> list[Check]:
        joint, cycle = self._bolting(trial, model, name), self.duty(trial).cycle
        return plate_checks.bolt_checks(self._subject(trial), joint, model.tension(name), model.shear(name), cycle)

    def _bolt_checks(self, trial: Trial, name: LegName) -> list[Check]:
        return [*self._spacing(trial, self.model(trial), name), *self._holding(trial, self.as_bent(trial), name)]

    @stage
    def fixed_bolt_checks(self, trial: Trial) -> list[Check]:
        return self._bolt_checks(trial, "fixed")

    @stage
    def load_bolt_checks(self, trial: Trial) -> list[Check]:
        return self._bolt_checks(trial, "load")

    @stage
    def radius_checks(self, trial: Trial) -> list[Check]:
        least, part = least_radius(self.duty(trial), self.thickness(trial)), self._subject(trial).under("fit")
        return [part.check("radius", "least inside radius", least, self.radius(trial), "mm", _RADIUS)] if least else []

    @stage
    def room_checks(self, trial: Trial) -> list[Check]:
        return self._room(trial, replace(self.model(trial), plate=self.plate(trial)))

    def _room(self, trial: Trial, model: LPlateModel) -> list[Check]:
        plate, checks = model.plate, []
        part = replace(
            self._subject(trial), relax="move the holes away from the corner and the middle, or weld the plate"
        )
        for name in LEGS:
            leg, washer, holes = plate.leg(name), model.thread(name).washer_outer / 2, part.feature(f"{name} holes")
            if plate.form == "flat":
                checks.append(
                    holes.fit(
                        "corner", "the leg outruns the corner's radius", plate.root + plate.radius + 1, leg.length
                    )
                )
                continue
            other_head = self._bolting(trial, model, "load").head_height if name == "fixed" else 0.0
            taken = plate.thickness + max(plate.radius, plate.weld, other_head) + washer
            checks.append(holes.fit("corner", "washers clear the corner", taken, leg.first_row))
            if plate.gusset:
                nearest = min(abs(across) for _, across in leg.grid)
                checks.append(
                    holes.fit("gusset", "washers clear the gusset", plate.gusset / 2 + plate.weld + washer, nearest)
                )
        return checks

    @stage
    def gusset_checks(self, trial: Trial) -> list[Check]:
        duty, model, part = self.duty(trial), self.model(trial), self._subject(trial).feature("gusset")
        t, steel = model.plate.gusset, duty.material
        if not t or (stress := model.gusset_stress()) < 1e-6:
            return []
        edge, depth, _ = model.gusset_cut()
        critical = columns.critical_load(t, t**3 / 12, 0.7 * edge, steel.elastic_modulus, steel.yield_at(t)) / t
        sizes = (("b", depth, "mm"), ("t", t, "mm"))
        return [
            *plate_checks.stress_checks(
                part, stress, plates.BAR, *sizes, material=steel, section=(depth, t), cycle=duty.cycle
            ),
            *plate_checks.toe_checks(part.feature("toe"), stress, duty.cycle),
            part.static(
                "buckling", "its free edge as a strut", stress, critical, columns.COLUMN, ("L", 0.7 * edge, "mm")
            ),
        ]

    @stage
    def weld_checks(self, trial: Trial) -> list[Check]:
        duty, model, plate = self.duty(trial), self.as_bent(trial), self.plate(trial)
        seams = [("corner weld", model.corner_weld_force(), plate.thickness)] if plate.form == "welded" else []
        seams += [("gusset weld", model.gusset_weld_force(), plate.gusset)] if plate.gusset else []
        return [
            check
            for name, force, other in seams
            for check in plate_checks.weld_checks(
                self._subject(trial).feature(name),
                force,
                plate.weld,
                duty.material,
                (plate.thickness, other),
                duty.cycle,
            )
        ]
