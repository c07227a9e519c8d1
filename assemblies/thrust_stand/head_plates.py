"""The head's two L-plates, which have the torque link between their tabs."""

import math
from abc import ABC, abstractmethod
from dataclasses import replace
from typing import ClassVar, NamedTuple

from ...checks import Check, Checks, fitted
from ...checks.structures import plates
from ...components.cases import RUNNING
from ...components.cell_link import LoadCellLink
from ...components.isolators import MountLoads
from ...components.pivot import FlangedPivot
from ...parts import Layout, Placed, at_x, at_z, made
from ...parts.families import BentPlate
from ...parts.families.bent import bend_radius
from ...parts.joints import ShoulderPinning, Tapped, lug_checks
from ...parts.loading import Bolts, Load, clamped
from ...parts.strength.pulsing import Pulsing, bar_checks
from ...sizing import Input, Walks, checks, derived, round_up, stock, walk
from .carriage import Carriage
from .duty import BARE_JOINTS, CALIBRATING, ON_THE_STOPS
from .engine_mount import ENGINE_SCREWS, EngineMount
from .loads import EngineLoads, StandPart
from .stations import HeadStations, edge_of
from .stop_fork import StopFork

CALIBRATION = 1.25  # times the mean torque
_PAST_FORK = 25.0  # to the calibration pin
_PAST_PIN = 20.0  # to the end of the engine plate
_PAST_EDGE = 3.0  # of the fork, to the end of the back plate
_CORD_ROOM = 9.0  # on the calibration pin
_WIDEST_WASHER = 1.7  # thicknesses, that the back plate is credited with, so that it is not thinned by larger screws
_PAST_HOUSING = 2.0  # to the top of the back plate


class ArmOutline(NamedTuple):
    x: float  # of its middle
    tail: float  # from the axis to its far end
    low: float  # Z of its edges
    high: float


class HeadPlate(StandPart, ABC):
    """An arm across the axis, with a tab bent at its end."""

    side: ClassVar[int]  # of the link that its tab lies on, along Y; the tab points the same way along X
    stations: Input[HeadStations]
    loads: Input[EngineLoads]
    link: LoadCellLink
    pivot: FlangedPivot
    fork: StopFork

    thickness = stock.plate("plate", 5, 30)

    @abstractmethod
    def outline(self) -> ArmOutline: ...

    @property
    def tab_edge(self) -> float:
        """From the link's screw to the edges of the tab."""
        return 2 * self.link.pin.diameter

    @property
    def tab_offset(self) -> float:
        """From the link to the middle of the tab."""
        return self.stations.offset + self.thickness / 2

    @derived
    def shape(self) -> BentPlate:
        x, tail, low, high = self.outline()
        y = self.stations.arm + self.side * self.tab_offset
        return BentPlate(
            material=self.pivot.steel,
            path=((x, -tail), (x, y), (self.stations.link + self.side * self.tab_edge, y)),
            width=high - low,
            thickness=self.thickness,
            inner_radius=bend_radius(self.thickness),
            drilled_after_bending=True,
        )

    @property
    def _reach(self) -> float:
        """From the middle of the arm to the link."""
        (x, _), *_ = self.shape.path
        return abs(self.stations.link - x)

    @derived
    def compliance(self) -> float:
        """At the link, mm/N: the arm twists under the tab's reach, and the tab under the link's offset."""
        shape = self.shape
        steel = shape.material
        arm = self.stations.arm
        reach = self._reach
        twisting = reach**2 * (arm - self.pivot.radii.flange) + self.tab_offset**2 * reach
        bending = 4 * (arm**3 + reach**3) / (steel.elastic_modulus * shape.thickness * shape.width**3)
        return twisting / (steel.shear_modulus * plates.torsion_constant(shape.width, shape.thickness)) + bending

    def arm_checks(self, width: float, run: float) -> Checks:
        """So much of the arm's width works, and it runs so far to its support."""
        force = self.loads.link
        pin = self.link.pin
        steel = self.pivot.steel
        t = self.thickness
        arm, tab, hole = map(self.running().feature, ("arm", "tab", "tab hole"))
        moment = force * self._reach
        yield from bar_checks(arm, steel, width, t, notch=1.0, edgewise=force * run, torque=moment, shear=force)
        held = min(width, fitted.clamped_width(pin.washer_outer, t))
        yield from bar_checks(tab, steel, held, t, edgewise=moment, flatwise=force * self.tab_offset, shear=force)
        yield from lug_checks(hole, force.peak, pin.clearance_hole, t, self.tab_edge, steel)

    def place_plate(self, layout: Layout, name: str, held: str, load: Load, *notes: str) -> Placed:
        """It is `held` by those screws, under that `load` and the link's."""
        part = made(
            self.id, name, "structure", self.shape, BARE_JOINTS, "Bend across the direction of rolling.", *notes
        )
        piece = layout.place(part, at_z(self.outline().low))
        eye = (self.stations.link, self.stations.arm, 0)
        link = Load(Bolts("link screws"), (0, 0, self.side * self.loads.link.peak), at=eye)
        hand = [f"{section}.yield" for section in self.checked_sections]
        layout.load(piece, clamped(RUNNING, Bolts(held), load, link, hand=hand))
        return piece

    @property
    def checked_sections(self) -> tuple[str, ...]:
        return "centre", "arm", "tab"


class EnginePlate(HeadPlate):
    side = -1
    mount: EngineMount
    on_face: Input[MountLoads]
    wing_moment: Input[float]  # that either end puts on its hub, as it swings in plan

    calibration_pin = stock.pin("calibration pin", shoulder=True)

    def walks(self) -> Walks:
        return (
            walk(self.thickness, self.plate_checks, self.mount.rubber.base_checks),
            walk(self.calibration_pin, self.calibration_checks),
        )

    @property
    def calibration_arm(self) -> float:
        return round_up(self.stations.arm + self.fork.thickness / 2 + _PAST_FORK, 5)

    @property
    def tail(self) -> float:
        """From the axis to its end."""
        return self.calibration_arm + _PAST_PIN

    @property
    def peg(self) -> ShoulderPinning:
        tapped = Tapped(self.pivot.steel, self.thickness)
        return ShoulderPinning(self.standards, "calibration pin", self.calibration_pin, _CORD_ROOM, tapped, gap=0.0)

    def outline(self) -> ArmOutline:
        stations = self.stations
        return ArmOutline(
            stations.face - self.thickness / 2,
            self.tail,
            -stations.half_height,
            stations.half_height,
        )

    @checks
    def plate_checks(self) -> Checks:
        loads = self.on_face
        shape = self.shape
        pivot = self.pivot
        pattern = self.mount.pattern
        largest = max(0 if self.mount.rubber.fitted else self.mount.screw.diameter, pivot.screw.diameter)
        yield self.running().fit("threads", "a diameter thick for its screws", largest, self.thickness)
        # Two of the engine's screws pull on a strip that is held at the flange's screws.
        radius = pivot.radii.flange_screws
        lever = max(max(pattern) - radius, radius) / 2
        moment = (loads.thrust / 2 + loads.moment / min(pattern)) * lever
        centre = self.running().feature("centre")
        net = shape.width - pivot.spigot
        yield from bar_checks(centre, shape.material, net, self.thickness, flatwise=moment, edgewise=loads.torque)
        if self.mount.rubber.fitted:
            yield from self._hub_checks()
        swung = loads.thrust * (lever / 2) + Pulsing(0, self.wing_moment)
        wing = self.running().feature("wing")
        yield from bar_checks(wing, shape.material, net, self.thickness, flatwise=swung, edgewise=loads.torque)
        yield from self.arm_checks(shape.width, self.stations.arm)

    @property
    def checked_sections(self) -> tuple[str, ...]:
        return super().checked_sections + (("hub",) if self.mount.rubber.fitted else ())

    def _hub_checks(self) -> list[Check]:
        """Rubber mounts stand far out, so the bending gathers on the flange's screws and not across the plate's width.

        As round a rigid boss in a wide plate, a couple puts a moment of M/(2π·r) on each millimetre of their circle.
        """
        steel = self.pivot.steel
        radius = self.pivot.radii.flange_screws
        circle = math.tau * radius
        pulled = plates.boss_moment(radius, self.mount.rubber.pitch / math.sqrt(2), steel.poisson)
        couple = self.on_face.moment + self.loads.link * self._reach
        moment = couple + self.on_face.thrust * (pulled * circle)
        hub = self.running().feature("hub")
        return bar_checks(hub, steel, circle, self.thickness, flatwise=moment)

    @checks
    def calibration_checks(self) -> list[Check]:
        return self.peg.checks(self.subject(CALIBRATING), CALIBRATION * self.duty.torque / self.calibration_arm)

    def place(self, layout: Layout) -> Placed:
        """With the engine and its mount."""
        rubber = self.mount.rubber
        face = self.stations.face
        load = replace(self.on_face.on(rubber.base_screws.name if rubber.fitted else ENGINE_SCREWS), at=(face, 0, 0))
        note = (
            "Measure the tab's outer face and the calibration hole from the spigot hole, and stamp both on the plate."
        )
        plate = self.place_plate(layout, "Engine plate", "flange screws", load, note)
        self.mount.place(layout.within(at_x(face)), plate)
        return plate


class BackPlate(HeadPlate):
    side = 1
    carriage: Carriage

    def walks(self) -> Walks:
        return (walk(self.thickness, self.plate_checks),)

    def outline(self) -> ArmOutline:
        carriage = self.carriage.stations
        edge = edge_of(self.carriage.screw)
        top = math.ceil(max(self.fork.outside, carriage.top_screws + edge, self.pivot.radii.housing + _PAST_HOUSING))
        low = -math.ceil(max(self.link.length + self.tab_edge, carriage.drop + edge, top))
        tail = max(self.stations.arm + self.fork.thickness / 2 + _PAST_EDGE, carriage.cheek + self.carriage.plate)
        return ArmOutline(self.thickness / 2, tail, low, top)

    @checks
    def plate_checks(self) -> Checks:
        shape = self.shape
        t = self.thickness
        yield self.running().fit("threads", "a diameter thick for its screws", self.pivot.screw.diameter, t)
        radius = self.pivot.radii.housing_screws
        cheek = self.carriage.stations.cheek
        moment = self.pivot.pull(t, radius) * max(cheek - radius / 2**0.5, t)
        strip = fitted.clamped_width(min(self.carriage.screw.washer_outer, _WIDEST_WASHER * t), t)
        yield from bar_checks(self.running().feature("centre"), shape.material, strip, t, flatwise=moment)
        # The link and the fork load it near an edge, so only part of its height works.
        overhang = self.stations.arm - cheek
        run = overhang + self.stations.offset
        yield from self.arm_checks(min(shape.width, overhang + 2 * self.tab_edge), run)
        force = self.fork.force
        stress = plates.bar_stress(
            shape.width, t, edgewise=force * run, torque=force * (self.fork.x - t / 2), shear=force
        )
        crowded = fitted.CROWDING.times(stress.von_mises, width_over_thickness=shape.width / t)
        tail = self.subject(ON_THE_STOPS).feature("tail")
        yield tail.static("yield", "bending with torsion", crowded, shape.material.yield_at(t))

    def place(self, layout: Layout) -> Placed:
        load = self.loads.on_pivot("housing screws", self.thickness, worst_at=self.thickness)
        plate = self.place_plate(layout, "Back plate", "cheek screws", load)
        jolt = Load(Bolts("fork screws"), (0, 0, self.fork.force), at=(self.fork.x, -self.stations.arm, 0))
        layout.load(plate, clamped(ON_THE_STOPS, Bolts("cheek screws"), jolt, hand=["tail.yield"]))
        return plate
