"""Sizes a brake caliper's support, with its bolts or its bearings and reaction pin, for any machine that has one."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

from ...catalog import Material, bolt_grade
from ...catalog.quantities import shown
from ...checks.constants import SHEAR_YIELD_RATIO
from ...checks.elements import bolts
from ...checks.record import Check, Method
from ...checks.sources import ROARK, SHIGLEY
from ...checks.structures import plates
from ...checks.subject import Subject
from ...parts.joints import welding
from ...parts.joints.bolting import Bolting
from ...parts.part import PAINTED, Part, made
from ...parts.strength import plate_checks, shafting
from ...parts.strength.plate_checks import Cycle, spacing_check
from ...sizing.omitted import needed, omissible
from ...sizing.search import Walk
from ...sizing.stock_sizes import item_size, plate_size, thread_size, weld_size
from ...sizing.trial import Size, Trial, stage
from .geometry import PIN_HEAD, CaliperSupport, Swing
from .model import CaliperModel, Cut

RUNNING_GAP = 2.0  # between the disc and anything that stands still
_MARGINS = (8.0, 10.0, 12.0, 14.0, 16.0, 18.0, 20.0, 22.0, 25.0, 28.0, 32.0, 36.0, 40.0, 45.0, 50.0, 60.0)
_PINS = (6.0, 8.0, 10.0, 12.0, 16.0, 20.0, 25.0, 30.0, 35.0, 40.0)
_PRESS_FIT_NOTCH = 2.0  # where the pin leaves its hole (assumed)

_CUT = Method(
    "σ′ = √((6M/tb²)² + 3(1.5V/bt)²) + √3·T·(3 + 1.8t/c)/ct²; c is the width that the bolts or hub hold", SHIGLEY
)
_MOVEMENT = Method("δ = ∫(M·m/EI + 1.2V/GA)dy + θ·e; θ = ∫T/GJ dy, plus the bending of the corners", ROARK)
_PIN = Method("σ′ = √((32M/πd³)² + 3(16V/3πd²)²)", SHIGLEY)
_PIN_SEAT = Method("p = F/(d·t)·(4 + 6a/t), for a stiff pin in a linear bed", "Statics of a socketed pin")


@dataclass(frozen=True, kw_only=True)
class BoltedMount:
    bore: float  # for the axle to pass; none if 0
    bolts: int = 4
    onto: float = 12.0  # the thickness of the flange under the nuts


@dataclass(frozen=True, kw_only=True)
class BearingMount:
    shaft: float  # the least bore of the bearings
    arm: float  # from the axle to the reaction pin
    speed: float
    pin_material: Material
    life_hours: float = 1000.0


@dataclass(frozen=True, kw_only=True)
class CaliperSupportDuty:
    material: Material
    torque: float
    disc_radius: float
    pad_radius: float  # to the centre of the pads
    bolt_radius: float  # from the axle to the line through the caliper's bolts, or the nearer such line
    bolt_spacing: float
    offset: float  # from the plate's near face to the middle of the disc
    mount: BoltedMount | BearingMount
    row_pitch: float = 0.0  # to a second pair of bolts, farther out; none if 0
    lug_thickness: float = 10.0
    disc_thickness: float = 8.0
    cycle: Cycle = "repeated"
    deflection_limit: float = 0.25
    twist_limit: float = math.radians(0.25)
    bolt_grade: str = "10.9"


class CaliperSupportSizing:
    def __init__(self, id: str, duty: Callable[[Trial], CaliperSupportDuty], relax: str) -> None:
        self.id, self.duty, self.relax = id, duty, relax

        def swings(trial: Trial) -> bool:
            return isinstance(duty(trial).mount, BearingMount)

        def is_bolted(trial: Trial) -> bool:
            return not swings(trial)

        def bearings(trial: Trial) -> list[object]:
            mount, stock = duty(trial).mount, trial.spec.catalog.ball_bearings
            return [each for each in stock if isinstance(mount, BearingMount) and each.bore >= mount.shaft] or [
                stock[-1]
            ]

        circles = tuple(map(float, range(30, 601, 5)))
        self.thickness = plate_size(f"{id}.thickness", "plate", 4, 60)
        self.margin = Size(f"{id}.margin", "metal round the holes", lambda _: _MARGINS, (3, 200))
        self.caliper_bolt = thread_size(f"{id}.caliper_bolt", "caliper bolts", 6, 30)
        self.mount_bolt = omissible(thread_size(f"{id}.mount_bolt", "mount bolts", 6, 30), is_bolted)
        self.circle = omissible(Size(f"{id}.circle", "mount's bolt circle", lambda _: circles, (0, 1500)), is_bolted)
        self.bearing = omissible(
            replace(item_size(f"{id}.bearing", "bearings", "ball_bearings"), options=bearings), swings
        )
        self.pin = omissible(Size(f"{id}.pin", "reaction pin", lambda _: _PINS, (0, 80)), swings)
        self.weld = omissible(weld_size(f"{id}.weld", "hub weld", self.thickness), swings)

    def walks(self) -> tuple[Walk, ...]:
        return (
            Walk(self.caliper_bolt, (self.caliper_bolt_checks,)),
            Walk(self.mount_bolt, (), (self.mount_bolt_checks,)),
            Walk(self.circle, (self.circle_checks,), (self.mount_bolt_checks,)),
            Walk(self.bearing, (self.bearing_checks,)),
            Walk(self.pin, (self.pin_checks,)),
            Walk(self.margin, (self.edge_checks,)),
            Walk(self.thickness, (self.plate_checks,), (self.weld_checks,)),
            Walk(self.weld, (self.weld_checks,), (self.room_checks,)),
        )

    @stage
    def support(self, trial: Trial) -> CaliperSupport:
        duty, mount = self.duty(trial), self.duty(trial).mount
        rows = dict.fromkeys((duty.bolt_radius, duty.bolt_radius + duty.row_pitch))
        plate = CaliperSupport(
            catalog=trial.spec.catalog,
            material=duty.material,
            thickness=self.thickness(trial),
            margin=self.margin(trial),
            caliper_points=tuple((side * duty.bolt_spacing / 2, y) for y in rows for side in (-1, 1)),
        )
        if isinstance(mount, BoltedMount):
            return replace(plate, bore=mount.bore, circle=needed(self.circle, trial), mount_bolts=mount.bolts)
        bearing, pin, weld = (needed(size, trial) for size in (self.bearing, self.pin, self.weld))
        return replace(plate, swing=Swing(bearing=bearing, arm=mount.arm, pin=pin, weld=weld))

    @stage
    def model(self, trial: Trial) -> CaliperModel:
        duty, support = self.duty(trial), self.support(trial)
        mount = None if support.swing else needed(self.mount_bolt, trial)
        return CaliperModel(support, duty.torque, duty.pad_radius, duty.offset, self.caliper_bolt(trial), mount)

    def part(self, trial: Trial) -> Part:
        note = f"For {shown(self.duty(trial).torque, 'N·m')} of braking."
        finish = PAINTED.also(", but not the joint faces or the fitted bores")
        return made(self.id, "Caliper support", "structure", self.support(trial).shape, finish, note)

    def caliper_bolting(self, trial: Trial) -> Bolting:
        """From the back, through the plate and then the lug: the disc leaves no room to put a bolt in from its side."""
        duty = self.duty(trial)
        return Bolting(
            "caliper bolts",
            self.caliper_bolt(trial),
            bolt_grade(duty.bolt_grade),
            (self.thickness(trial), duty.lug_thickness),
        )

    def mount_bolting(self, trial: Trial, mount: BoltedMount) -> Bolting:
        """From the disc's side: through the plate, then the flange."""
        grade = bolt_grade(self.duty(trial).bolt_grade)
        return Bolting("mount bolts", needed(self.mount_bolt, trial), grade, (self.thickness(trial), mount.onto))

    def _subject(self, trial: Trial) -> Subject:
        return Subject(self.id, trial.spec.safety, "braking", self.relax)

    def caliper_loads(self, trial: Trial) -> tuple[float, float]:
        """The tension and shear in the worst of the caliper's bolts."""
        model = self.model(trial)
        return model.bolt_loads(list(model.support.caliper_points), model.offset)

    def _mount_loads(self, trial: Trial) -> tuple[float, float]:
        model = self.model(trial)
        return model.bolt_loads(model.support.mount_points, model.offset + model.support.thickness)

    @stage
    def caliper_bolt_checks(self, trial: Trial) -> list[Check]:
        duty, part, joint = self.duty(trial), self._subject(trial), self.caliper_bolting(trial)
        pitch = min(duty.bolt_spacing, duty.row_pitch or math.inf)
        return [
            spacing_check(
                part.feature("caliper holes"), "pitch", "pitch", plate_checks.least_pitch(joint.thread), pitch
            ),
            *plate_checks.bolt_checks(part, joint, *self.caliper_loads(trial), duty.cycle),
        ]

    @stage
    def mount_bolt_checks(self, trial: Trial) -> list[Check]:
        duty = self.duty(trial)
        if not isinstance(duty.mount, BoltedMount):
            return []
        joint = self.mount_bolting(trial, duty.mount)
        return plate_checks.bolt_checks(self._subject(trial), joint, *self._mount_loads(trial), duty.cycle)

    @stage
    def circle_checks(self, trial: Trial) -> list[Check]:
        support, size = self.support(trial), self.model(trial).mount_thread
        if size is None:
            return []
        holes, pitch = self._subject(trial).feature("mount holes"), math.dist(*support.mount_points[:2])
        return [
            spacing_check(holes, "pitch", "pitch", plate_checks.least_pitch(size), pitch),
            spacing_check(
                holes, "bore", "distance to the bore", plate_checks.least_edge(size), support.root - support.bore / 2
            ),
        ]

    @stage
    def edge_checks(self, trial: Trial) -> list[Check]:
        model, part = self.model(trial), self._subject(trial)
        margin, sizes = model.support.margin, (("caliper", model.caliper_thread), ("mount", model.mount_thread))
        checks = [
            spacing_check(part.feature(f"{name} holes"), "edge", "edge distance", plate_checks.least_edge(size), margin)
            for name, size in sizes
            if size
        ]
        swing = model.support.swing
        return (
            [*checks, part.fit("weld-land", "plate round the hub's weld", 2 * swing.weld, margin)] if swing else checks
        )

    @stage
    def bearing_checks(self, trial: Trial) -> list[Check]:
        mount, model, part = self.duty(trial).mount, self.model(trial), self._subject(trial).feature("bearing")
        if not (swing := model.support.swing) or not isinstance(mount, BearingMount):
            return []
        load = model.bearing_load(swing)
        return [
            part.fit("bore", "no smaller than the shaft", mount.shaft, swing.bearing.bore),
            shafting.bearing_static_check(part, swing.bearing, load, 0.0),
            *shafting.bearing_running_checks(part, swing.bearing, [(load, 0.0, mount.speed)], mount.life_hours),
        ]

    @stage
    def pin_checks(self, trial: Trial) -> list[Check]:
        duty, model, part = self.duty(trial), self.model(trial), self._subject(trial).feature("pin")
        if not (swing := model.support.swing) or not isinstance(duty.mount, BearingMount):
            return []
        force, d = model.reaction(swing), swing.pin
        # The pin's moment peaks a little inside its hole.
        moment = force * (swing.pin_lever + d / 4)
        stress = math.hypot(32 * moment / (math.pi * d**3), 3**0.5 * 4 / 3 * bolts.shank_shear(force, d))
        given = (("V", force, "N"), ("M", moment, "N·m"), ("d", d, "mm"))
        return plate_checks.stress_checks(
            part,
            stress,
            _PIN,
            *given,
            material=duty.mount.pin_material,
            section=(d, d),
            cycle=duty.cycle,
            notch=_PRESS_FIT_NOTCH,
        )

    @stage
    def plate_checks(self, trial: Trial) -> list[Check]:
        duty, model, part = self.duty(trial), self.model(trial), self._subject(trial)
        support, steel, t = model.support, duty.material, model.support.thickness

        def section(name: str, cut: Cut, notch: float) -> list[Check]:
            given = (("M", cut.edgewise, "N·m"), ("T", cut.torque, "N·m"), ("b", cut.width, "mm"), ("t", t, "mm"))
            given += (("c", cut.twisted, "mm"),)
            return plate_checks.stress_checks(
                part.feature(name),
                cut.stress,
                _CUT,
                *given,
                material=steel,
                section=(cut.width, t),
                cycle=duty.cycle,
                notch=notch,
            )

        (slide, twist), root, drag = model.movement(), model.at_mount(), ("F", model.drag, "N")
        shear = self.caliper_loads(trial)[1]
        checks = [
            *section("root", root, plate_checks.HOLE_NOTCH),
            *section("lugs", model.at_caliper(), plate_checks.HOLE_NOTCH),
            *plate_checks.hole_checks(
                part.feature("caliper holes"), shear, model.caliper_thread, support.margin, t, steel
            ),
            part.check("deflection", "deflection at the pads", slide, duty.deflection_limit, "mm", _MOVEMENT, drag),
            part.check("twist", "twist of the pads against the disc", twist, duty.twist_limit, "°", _MOVEMENT, drag),
        ]
        if model.mount_thread:
            edge, holes = min(support.margin, support.root - support.bore / 2), part.feature("mount holes")
            checks += plate_checks.hole_checks(holes, self._mount_loads(trial)[1], model.mount_thread, edge, t, steel)
        if swing := support.swing:
            arm, force, hole, strength = (
                model.in_arm(swing),
                model.reaction(swing),
                part.feature("pin hole"),
                steel.yield_at(t),
            )
            pressure = bolts.plate_bearing(force, swing.pin, t) * (4 + 6 * swing.pin_lever / t)
            tearing = plates.lug(force, 2 * support.eye, t, swing.pin, support.eye).tear_out
            given = (("F", force, "N"), ("d", swing.pin, "mm"), ("t", t, "mm"))
            checks += [
                *section("arm", arm, 1.0),
                *plate_checks.toe_checks(part.feature("weld toe"), max(root.stress, arm.stress), duty.cycle),
                hole.static("bearing", "bearing", pressure, strength, _PIN_SEAT, *given, ("a", swing.pin_lever, "mm")),
                hole.static("tear-out", "tear-out", tearing, SHEAR_YIELD_RATIO * strength, bolts.TEAR_OUT, *given),
            ]
        return checks

    @stage
    def weld_checks(self, trial: Trial) -> list[Check]:
        """Each of the two fillets takes half. The hub is free to turn, but it stiffens the plate against the torque."""
        duty, model, weld = self.duty(trial), self.model(trial), self._subject(trial).feature("hub weld")
        if not (swing := model.support.swing):
            return []
        t, wall = model.support.thickness, (swing.hub_diameter - swing.bearing.outer_diameter) / 2
        moment = max(abs(model.hub_moment(swing, t / 2)), model.twisting)
        force = welding.ring_force(swing.hub_diameter, moment, duty.torque, model.drag + model.reaction(swing)) / 2
        return plate_checks.weld_checks(weld, force, swing.weld, duty.material, (t, wall), duty.cycle)

    @stage
    def room_checks(self, trial: Trial) -> list[Check]:
        duty, model, caliper = self.duty(trial), self.model(trial), self.caliper_bolting(trial)
        support, swing, washer = model.support, model.support.swing, caliper.thread.washer_outer / 2
        near = replace(
            self._subject(trial), relax="move the caliper's bolts outwards, or use a smaller axle or more bolts"
        )
        over = replace(near, relax="raise the caliper's offset")
        nearest = min(math.hypot(*point) for point in support.caliper_points)
        standing = [duty.lug_thickness + caliper.reach] if nearest - washer < duty.disc_radius + RUNNING_GAP else []
        checks, beside = [], 0.0
        if isinstance(duty.mount, BoltedMount):
            joint = self.mount_bolting(trial, duty.mount)
            standing.append(joint.head_height)
            beside = joint.thread.washer_outer / 2
        elif swing:
            standing += [swing.nose, PIN_HEAD]
            beside = swing.weld
            through = swing.nose + support.thickness + swing.weld
            checks += [
                near.fit(
                    "hub", "the hub reaches through the plate and its weld", through, swing.span + swing.bearing.width
                ),
                replace(near, relax="lengthen the arm").fit(
                    "arm", "the link clears the hub", support.root + beside + 2 * swing.pin, swing.arm
                ),
            ]
        return [
            *checks,
            near.fit(
                "mount-gap", "the caliper's lugs clear the mount", support.root + beside + washer, model.first_row
            ),
            over.fit(
                "disc-gap",
                "bolts and hub clear the disc",
                max(standing) + RUNNING_GAP + duty.disc_thickness / 2,
                duty.offset,
            ),
        ]
