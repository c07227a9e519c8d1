"""The torque head as a whole: its springs and masses, the loads on it, and the joints of its link."""

import math
from typing import NamedTuple

from ...checks import GRAVITY, Checks, Given
from ...checks.elements import pins
from ...components.cell_link import PIN_GRADE, LoadCellLink
from ...components.isolators import CATCH_PARTS
from ...components.pivot import OILED, SLIDING_FIT, FlangedPivot
from ...parts import ORIGIN, Layout, Placed, Placement, Turn, X, Y, made
from ...parts.families import sleeve
from ...parts.geometry import Hole
from ...parts.joints import Bolting
from ...parts.strength.pulsing import Pulsing, screw_checks
from ...sizing import checks, derived
from .head_plates import BackPlate, EnginePlate
from .loads import EngineLoads, StandPart
from .stations import NUT_ROOM, HeadStations, head_stations
from .stop_fork import StopFork
from .vibration import HEAD, HeadVibration, Oscillator
from .yaw import HeadInPlan, elastic_centre, flatwise_rigidity, wings_of

HEAD_CLEARANCE = 15.0  # from the propeller and from the guard's arms
_LEAST_NECK = 40.0  # from the engine plate's face to the front bearing
_BALL_FACE = 1.28  # its diameter, over that of its bore

PAST_STOPS = 2.0  # of free travel each way, so that nothing but a cell or a stop holds what is weighed


class PlacedHead(NamedTuple):
    back_plate: Placed
    link: list[Placed]  # with its lower screw
    stops: list[Placed]  # with their fork


class TorqueHead(StandPart):
    front: EnginePlate
    back: BackPlate
    link: LoadCellLink
    pivot: FlangedPivot
    fork: StopFork
    vibration: HeadVibration

    @derived
    def stations(self) -> HeadStations:
        return head_stations(self.duty, self.link, self.pivot, self.front.mount.seat)

    @property
    def half_width(self) -> float:
        """With room beside the engine plate's tail, and beside the nut of the link's lower screw."""
        nut = self.stations.arm + self.stations.offset + self.back.thickness + 2.5 * self.link.pin.diameter + NUT_ROOM
        return max(self.front.tail + HEAD_CLEARANCE, nut)

    @property
    def compliance(self) -> float:
        """Of both L-plates at the link, mm/N."""
        return self.front.compliance + self.back.compliance

    @property
    def stop_gap(self) -> float:
        """The stops are as far from the axis as the link, so they see its travel and that of both L-plates."""
        return round(self.link.stop_gap(self.compliance), 2)

    @property
    def engine_face(self) -> float:
        """X of the engine's own mounting face."""
        return self.stations.face + self.vibration.rubber.standoff

    @derived
    def about(self) -> Oscillator:
        """The engine plate against the torque cell. The link's force comes back through the pivot, which gives too."""
        plate = self.front.shape.mass * (self.front.calibration_arm**2 + self.stations.half_height**2) / 3
        rubber = self.vibration.rubber
        mounts = rubber.model.mass * rubber.pitch**2 if rubber.fitted else 0.0  # the half of each that is on the plate
        catches = rubber.catches.mass * rubber.catches.radius**2
        compliance = 1 / self.link.stiffness + self.compliance + self.pivot.compliance(self.stations.face)
        return Oscillator(plate + mounts + catches, self.stations.arm**2 / compliance)

    @property
    def tilt_radius(self) -> float:
        return self.stations.face + self.vibration.centre - self.pivot.front_bearing

    @property
    def _seat(self) -> float:
        """The plate's stiffness in tilt, from the flange's screws to those of the engine or its rubber."""
        plate = self.front.shape
        free = max(max(self.front.mount.pattern) / 2 - self.pivot.radii.flange_screws, plate.thickness)
        return 2 * flatwise_rigidity(plate) / free

    @derived
    def in_plan(self) -> HeadInPlan:
        """That plate on the pivot and the rods. Pushed sideways, the rods hardly stretch, but let the cheeks roll."""
        plate = self.front.shape
        pivot = self.pivot
        rubber = self.vibration.rubber
        face = self.stations.face
        rolling = self.back.carriage.side_compliance
        mounts = rubber.model.mass if rubber.fitted else 0.0  # the halves that are on each wing
        catches = rubber.catches
        return HeadInPlan(
            mass=plate.mass + 2 * mounts + pivot.shape.mass / 2 + catches.mass,
            hub_inertia=pivot.shape.mass * pivot.radii.flange**2 / 4 + catches.mass * catches.x**2,
            wings=wings_of(plate, pivot.radii.flange_screws, mounts, self.front.mount.pattern[0] / 2),
            pivot=elastic_centre(lambda x: pivot.compliance(face + x) + rolling, pivot.span),
            middle=-plate.thickness / 2,
            seat=self._seat,
        )

    @derived
    def across(self) -> Oscillator:
        """That plate, the pivot and the carriage's rods, as the engine feels them."""
        plate = self.front.shape
        carriage = self.back.carriage
        overhang = self.vibration.centre
        centre = self.stations.face + overhang
        rods = carriage.compliance(centre)
        compliance = overhang**2 / self._seat + self.pivot.compliance(centre) + rods
        # Each mass counts by the square of its share of the engine's travel.
        at_plate = (1 - overhang / self.tilt_radius) ** 2 + (plate.width / self.tilt_radius) ** 2 / 12
        ahead = plate.mass * at_plate
        behind = self._fixed_mass * carriage.compliance(0) / compliance
        if not self.vibration.rubber.fitted:
            tilting = self.duty.engine_inertia / (self.tilt_radius + self.pivot.span / 2) ** 2
            return Oscillator(ahead + tilting + behind * rods / compliance, 1 / compliance)
        rubber = self.vibration.rubber
        catches = rubber.catches
        # Half of each mount rides on the plate, and so do the catches. They tilt about the middle of the pivot.
        radius = self.tilt_radius + self.pivot.span / 2
        for mass, x, z in ((2 * rubber.model.mass, 0.0, rubber.pitch / 2), catches):
            ahead += mass * ((1 - (overhang - x) / self.tilt_radius) ** 2 + (z / radius) ** 2)
        # With the engine on rubber, what stands on the rods has a mode close by. This is the lower of the pair.
        coupled = math.hypot(ahead - behind, 2 * math.sqrt(ahead * behind * rods / compliance))
        return Oscillator((ahead + behind + coupled) / 2, 1 / compliance)

    @derived
    def loads(self) -> EngineLoads:
        thrust, torque, across, moment = self.vibration.on_head
        return EngineLoads(self.stations, thrust, torque, across + Pulsing(self._rocking_mass * GRAVITY), moment)

    @property
    def pulse_gain(self) -> float:
        """The swing of torque in the cell, over that of the engine at the rated speed."""
        return self.loads.torque.swing / self.vibration.firing.total

    @property
    def least_link_force(self) -> float:
        """Whatever the sizes."""
        duty = self.duty
        return 0.6 * (duty.torque if self.vibration.rubber.fitted else duty.peak_torque) / duty.least_arm

    @property
    def least_pivot_swing(self) -> float:
        """Of the moment at its front bearing, likewise."""
        duty = self.duty
        force = duty.engine_mass * GRAVITY if self.vibration.rubber.fitted else duty.shaking
        return force * (duty.engine_overhang + _LEAST_NECK)

    @property
    def _rocking_mass(self) -> float:
        return self.front.shape.mass + self.vibration.rubber.catches.mass

    @derived
    def _fixed_mass(self) -> float:
        return sum(
            each.mass for each in (self.back.shape, self.pivot.housing, self.pivot.shape, self.fork.shape, self.link)
        )

    @property
    def mass(self) -> float:
        """Without the engine and any mount plate."""
        return self._rocking_mass + self._fixed_mass

    @derived
    def carried(self) -> EngineLoads:
        """On the carriage: the rest of the head weighs on it too, and is counted at the mounting face."""
        return self.loads._replace(across=self.loads.across + Pulsing(self._fixed_mass * GRAVITY))

    @property
    def link_terms(self) -> tuple[Given, ...]:
        """What the link's force comes from."""
        pulses = ("k", self.duty.pulse_factor, ""), ("amplification", self.pulse_gain, "")
        worst = ("worst speed", self.vibration.turned[HEAD].speed, "rpm")
        return ("T", self.duty.torque, "N·m"), *pulses, worst, ("arm", self.stations.arm, "mm")

    def link_screw(self, tab: float) -> Bolting:
        """Through a ball, a spacer and a tab, so that friction carries the load with no backlash."""
        ball = self.link.rod_end.ball_width
        layers = (ball, self.stations.offset - ball / 2, tab)
        grade = self.standards.grade(PIN_GRADE)
        return Bolting("link screws", self.link.pin, grade, layers, washer=False, preload_share=0.6)

    @checks
    def link_screw_checks(self) -> Checks:
        """The spacer tips on the tab, and the ball on the spacer. The screw holds both, and is a pin if they slip."""
        force = self.loads.link
        screw = self.link_screw(max(self.front.thickness, self.back.thickness))
        ball, spacer, _ = screw.layers
        cell = self.running(self.link.id)
        on_tab = pins.seat_tension(self.stations.offset, 2 * screw.thread.diameter)
        on_spacer = pins.seat_tension(ball / 2, _BALL_FACE * self.link.rod_end.bore)
        yield from screw_checks(cell, screw, force * max(on_tab, on_spacer), force)
        slipped = pins.single_shear(force.peak, screw.thread.minor_diameter, ball, spacer).von_mises
        title = "bending and shear, should it work loose"
        yield cell.feature("pin").static("yield", title, slipped, screw.grade.yield_strength)

    def place(self, layout: Layout) -> PlacedHead:
        stations = self.stations
        pin = self.link.pin
        peg = self.front.peg
        front = self.front.place(layout)
        back = self.back.place(layout)
        self.pivot.place(layout, front, back, self.loads.on_pivot("flange screws", stations.gap_end, self.pivot.nose))
        layout.pin(peg, (stations.gap_end - peg.grip, -self.front.calibration_arm, 0), X, into=front)

        on_link = layout.within(Placement((stations.link, stations.arm, 0)))
        with layout.gathering() as link:
            self.link.place(on_link, Placement(x=Y))
        ball = self.link.rod_end.ball_width / 2
        # A clearance hole would miss most of the ball's narrow face.
        shape = sleeve(
            self.catalog, self.pivot.steel, 2 * pin.diameter, pin.diameter, stations.offset - ball, SLIDING_FIT
        )
        spacer = made("link-spacer", "Link spacer", "structure", shape, OILED)
        for plate, piece, z in ((self.front, front, 0.0), (self.back, back, -self.link.length)):
            outwards = (0, plate.side, 0)
            with layout.gathering() as joint:
                on_link.place(spacer, Placement((0, plate.side * ball, z), outwards))
                screw = self.link_screw(plate.thickness)
                on_link.bolt(screw, [(0, -plate.side * ball, z)], outwards, [None, None, piece])
            if piece is back:
                link += joint
        # The upper screw goes in through the back plate's tab.
        on_link.drill(back, Hole("access", (0, stations.offset, 0), Y, pin.washer_outer, self.back.thickness))
        with layout.gathering() as stops:
            self.fork.place(layout, back, self.stop_gap)
        return PlacedHead(back, link, stops)

    def order_assembly(self, layout: Layout, placed: PlacedHead) -> None:
        """Once the back plate is on. The engine plate would hide the link's lower screw."""
        rubber = self.vibration.rubber
        mounts = [rubber.id, rubber.base_screws.name] if rubber.fitted else []
        layout.step("housing", "pivot-bearing", "bearing-spacer", placed.link)
        layout.step("engine-plate", "pivot", "flange screws", "calibration pin", mounts, bench="rocker")
        layout.step("rocker", "end-washer", [each for each in layout.pieces("link-spacer") if each not in placed.link])
        layout.step(placed.stops)
        if rubber.fitted:
            layout.step("mount-plate", *CATCH_PARTS)
        layout.step("engine")

    def declare_rocking(self, layout: Layout, placed: PlacedHead) -> None:
        """In the head's axes. Only its stops may touch the engine plate, so it is turned well past them."""
        rubber = self.vibration.rubber
        mounted = [rubber.id, "mount-plate", *CATCH_PARTS] if rubber.fitted else []
        rocker = ["engine-plate", "pivot", "bearing-spacer", "end-washer", "engine", *mounted]
        swing = PAST_STOPS / self.stations.arm
        screws = [piece for piece in placed.stops if piece.id != self.fork.id]
        turn = Turn(rocker, at=ORIGIN, axis=X, between=(-swing, swing))
        layout.travel("the engine plate rocks", turn, ignoring=[placed.link, screws, "link-spacer", "link screws"])
