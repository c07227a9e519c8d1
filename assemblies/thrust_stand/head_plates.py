"""The head's two L-plates, which have the torque link between their tabs."""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from itertools import product
from typing import ClassVar, NamedTuple

from ...catalog import Thread
from ...checks import FIT, Check, Checks, fitted
from ...checks.structures import plates
from ...components.cases import RUNNING
from ...components.cell_link import LoadCellLink
from ...components.pivot import FlangedPivot
from ...parts import ORIGIN, Layout, Part, Placed, Placement, X, Y, at_x, at_z, made, reverse
from ...parts.families import BentPlate, Envelope, Prism, rod
from ...parts.families.bent import bend_radius
from ...parts.geometry import centred
from ...parts.joints import Bolting, ShoulderPinning, Tapped, flush_screws, lug_checks
from ...parts.loading import Bolts, Load, clamped
from ...parts.strength.plate_checks import spacing_check
from ...parts.strength.pulsing import bar_checks, screw_checks
from ...sizing import Input, Walks, checks, derived, round_up, stock, walk
from .carriage import Carriage
from .duty import BARE_JOINTS, CALIBRATING, ON_THE_STOPS
from .loads import EngineLoads, StandPart
from .stations import HeadStations, edge_of
from .stop_fork import StopFork

CALIBRATION = 1.25  # times the mean torque
_ENGINE_SCREWS = stock.thread("the engine's screws", 3, 16)
_PAST_FORK = 25.0  # to the calibration pin
_PAST_PIN = 20.0  # to the end of the engine plate
_PAST_EDGE = 3.0  # of the fork, to the end of the back plate
_CORD_ROOM = 9.0  # on the calibration pin
_WASHER_GAP = 1.0  # between two of the engine's
_PAST_HOUSING = 2.0  # to the top of the back plate
_ROUND_CRANKCASE = 3.0  # on its diameter, inside the washers
_LEAST_CRANKCASE = 6.0
_WEB = 2.0  # between two holes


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
        layout.load(piece, clamped(RUNNING, Bolts(held), load, link, hand=("centre.yield", "arm.yield", "tab.yield")))
        return piece


class EnginePlate(HeadPlate):
    side = -1

    calibration_pin = stock.pin("calibration pin", shoulder=True)

    @_ENGINE_SCREWS.among
    def screw(self) -> Sequence[Thread]:
        given = self.duty.mount_bolt
        return [self.standards.thread(given)] if given else _ENGINE_SCREWS.options(self)

    def walks(self) -> Walks:
        return (
            walk(self.screw, self.engine_screw_checks),
            walk(self.thickness, self.plate_checks),
            walk(self.calibration_pin, self.calibration_checks),
        )

    @derived
    def screws(self) -> Bolting:
        size = self.screw
        steel = self.pivot.steel
        return flush_screws(self.standards, "engine screws", size, size.diameter, steel, self.thickness, socket=False)

    @property
    def calibration_arm(self) -> float:
        return round_up(self.stations.arm + self.fork.thickness / 2 + _PAST_FORK, 5)

    @property
    def peg(self) -> ShoulderPinning:
        tapped = Tapped(self.pivot.steel, self.thickness)
        return ShoulderPinning(self.standards, "calibration pin", self.calibration_pin, _CORD_ROOM, tapped, gap=0.0)

    def outline(self) -> ArmOutline:
        stations = self.stations
        return ArmOutline(
            stations.face - self.thickness / 2,
            self.calibration_arm + _PAST_PIN,
            -stations.half_height,
            stations.half_height,
        )

    @checks
    def engine_screw_checks(self) -> list[Check]:
        loads = self.loads
        width, height = self.duty.pattern
        pull = loads.thrust / 4 + loads.moment * (math.hypot(1 / width, 1 / height) / 2)
        shear = loads.across / 4 + loads.torque / (2 * math.hypot(width, height))
        return screw_checks(self.running(), self.screws, pull, shear)

    @checks
    def pattern_checks(self) -> Checks:
        """The flange's screws lie on the axes and the engine's on the diagonals, in the one plate."""
        y, z = (side / 2 for side in self.duty.pattern)
        radius = self.pivot.radii.flange_screws
        holes = self.subject(FIT, advice="use a wider pattern, on an adapter plate if need be")
        washers = self.screw.washer_outer + _WASHER_GAP
        yield spacing_check(holes, "pattern", "room for the engine's washers", washers, 2 * min(y, z))
        needed = self.screw.diameter / 2 + _WEB
        room = min(math.hypot(y - radius, z), math.hypot(y, z - radius))
        title = "the engine's holes clear the"
        yield holes.fit("flange-holes", f"{title} flange's", needed + self.pivot.screw.diameter / 2, room)
        yield holes.fit("spigot", f"{title} spigot", needed + self.pivot.spigot / 2, math.hypot(y, z))

    @checks
    def plate_checks(self) -> Checks:
        loads = self.loads
        shape = self.shape
        pivot = self.pivot
        largest = max(self.screw.diameter, pivot.screw.diameter)
        yield self.running().fit("threads", "a diameter thick for its screws", largest, self.thickness)
        # Two of the engine's screws pull on a strip that is held at the flange's screws.
        radius = pivot.radii.flange_screws
        lever = max(max(self.duty.pattern) - radius, radius) / 2
        moment = (loads.thrust / 2 + loads.moment / min(self.duty.pattern)) * lever
        centre = self.running().feature("centre")
        net = shape.width - pivot.spigot
        yield from bar_checks(centre, shape.material, net, self.thickness, flatwise=moment, edgewise=loads.torque)
        yield from self.arm_checks(shape.width, self.stations.arm)

    @checks
    def calibration_checks(self) -> list[Check]:
        return self.peg.checks(self.subject(CALIBRATING), CALIBRATION * self.duty.torque / self.calibration_arm)

    def place(self, layout: Layout) -> Placed:
        """With a stand-in for the engine, whose propeller is level."""
        duty = self.duty
        loads = self.loads
        force = (loads.thrust.peak, 0, -loads.across.peak)
        load = Load(Bolts("engine screws"), force, (loads.torque.peak, loads.moment.peak, 0))
        note = (
            "Measure the tab's outer face and the calibration hole from the spigot hole, and stamp both on the plate."
        )
        plate = self.place_plate(layout, "Engine plate", "flange screws", load, note)

        width, height = duty.pattern
        (lug,) = self.screws.layers
        edge = 2.5 * self.screw.diameter
        behind = duty.reach - duty.sweep / 2
        crankcase = max(math.hypot(width, height) - self.screw.washer_outer - _ROUND_CRANKCASE, _LEAST_CRANKCASE)
        blades = centred(duty.propeller_diameter, 0.07 * duty.propeller_diameter, 0.034 * duty.propeller_diameter)
        bodies = (
            Prism(centred(width + edge, height + edge, edge / 4), lug, Placement(x=Y, z=X)),
            rod(crankcase, 0.7 * behind, ORIGIN, X),
            rod(crankcase / 4, duty.reach, ORIGIN, X),
            Prism(blades, duty.sweep, Placement((behind, 0, 0), Y, X)),
        )
        order = f"Four {self.screw.name} screws on {width:g} × {height:g}; the outline is a stand-in"
        part = Part(
            "engine", "Your engine and propeller", "existing", "rotating", Envelope(bodies), order, duty.engine_mass
        )
        engine = layout.place(part, at_x(self.stations.face))
        heads = product([lug], (-width / 2, width / 2), (-height / 2, height / 2))
        layout.on(engine).bolt(self.screws, heads, reverse(X), [engine], plate)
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
        strip = fitted.clamped_width(self.carriage.screw.washer_outer, t)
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
