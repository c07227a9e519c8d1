"""The stepper, screw and spring that spread the caliper's tails, and the most that they can do.

Two pillars join a plate on the near tail to the thrust plate. The nut slides on them and presses the spring, whose
plunger passes through the near tail to the far one. Shoulders on the pillars stop the nut before the spring can shut,
so a stalled motor loads only the screw, nut, pillars and thrust plate. Stations run along +X from the near tail.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, cast

from ...catalog import Catalog, Material, Thread, bolt_grade, thread
from ...catalog.actuation import LeadThread, Stepper, ThrustBearing
from ...checks.elements.power_screws import PowerScrew
from ...components.spring import RATE_TOLERANCE, CoilSpring, SpringDuty
from ...parts.families.plate import Plate
from ...parts.families.spring import Spring
from ...parts.families.turned import Step, Turned, bar_for
from ...parts.geometry.features import Hole
from ...parts.geometry.outline import rectangle
from ...parts.joints.bolting import Bolting, Tapped
from ...parts.space import Z, reverse
from ...sizing.trial import CURRENT_TRIAL, Trial, stage
from .brake import pad_force
from .duty import EASE_TORQUE, OVERLOAD
from .sizes import ACTUATOR_PLATE, CALIPER, NUT, PILLAR_SCREW, SCREW, STEPPER, THRUST_BEARING
from .stations import along, pad_radius, up

PAD_CLEARANCE = 0.6  # both pads together, as is the next
PAD_WEAR = 1.0  # between adjustments
FRICTION_LOW, FRICTION_HIGH = 0.08, 0.16  # greased steel in bronze
POCKET = 2.0  # that locates the spring, or the thrust bearing
COLLAR = 5.0  # thickness of the screw's collar and of the plunger's head
DRIVE_END = 8.0  # diameter of the screw in its coupling
COUPLING_LENGTH, COUPLING_GAP, COUPLING_GRIP = 32.0, 3.0, 14.0
SWITCH = 8.0
_WORKING_STROKE = 20.0
_HOME_GAP = 3.0  # from the nut to the collar, where the thread runs out
_BALL_FRICTION = 0.002
_SMALL_PARTS = 0.2  # kg of coupling, switch, standoffs and screws


def lost_motion(trial: Trial) -> float:
    """At the tails, before worn pads touch."""
    return CALIPER(trial).leverage * (PAD_CLEARANCE + PAD_WEAR)


@stage
def needed_force(trial: Trial) -> float:
    """At the tails, for the rated torque."""
    return pad_force(trial) / CALIPER(trial).leverage + CALIPER(trial).return_force


@stage
def _spring_duty(trial: Trial) -> SpringDuty:
    stroke = up(_WORKING_STROKE + lost_motion(trial), 0.5)
    force = needed_force(trial) * stroke / _WORKING_STROKE / (1 - RATE_TOLERANCE)
    return SpringDuty(stroke=stroke, force=force, around=SCREW(trial).diameter)


SPRING = CoilSpring(
    "spring",
    name="Brake spring",
    service=lambda: _spring_duty(cast("Trial", CURRENT_TRIAL.get())),
    advice=EASE_TORQUE,
    case=OVERLOAD,
    grade="chrome-vanadium",
    peened=True,
    index=5.0,
)


class Effort(NamedTuple):
    """With the nut on its stop, new pads that have no clearance, a stiff spring and the highest friction."""

    travel: float
    spring: float
    pad: float
    torque: float


@stage
def effort(trial: Trial) -> Effort:
    caliper, rate = CALIPER(trial), SPRING.shape.rate
    wanted = up(lost_motion(trial) + needed_force(trial) / (rate * (1 - RATE_TOLERANCE)), 0.1)
    travel = min(wanted, _spring_duty(trial).stroke)
    force = rate * (1 + RATE_TOLERANCE) * travel
    pad = force * caliper.leverage
    return Effort(travel, force, pad, max(2 * caliper.friction_high * pad * pad_radius(trial), trial.spec.duty.torque))


@stage
def power_screw(trial: Trial) -> PowerScrew:
    size, balls = SCREW(trial), THRUST_BEARING(trial)
    collar = _BALL_FRICTION * (balls.bore + balls.outer_diameter) / 4
    return PowerScrew(size.mean_diameter, size.minor_diameter, size.pitch, collar=collar)


def stall_force(trial: Trial) -> float:
    return power_screw(trial).thrust(STEPPER(trial).holding_torque, FRICTION_LOW)


@dataclass(frozen=True)
class Actuator:
    """As it stands at home, with the spring just free. Its plates have their own X along the machine's Y."""

    catalog: Catalog
    steel: Material
    light: Material
    bronze: Material
    spring: Spring
    thread: LeadThread
    bearing: ThrustBearing
    stepper: Stepper
    screws: Thread
    plate: float
    nut_length: float
    travel: float
    plunger_travel: float
    tail_span: float  # from the inside of the far tail to the outside of the near one

    @property
    def guide(self) -> float:
        return up(1.9 * self.screws.diameter, 2)

    @property
    def shoulder(self) -> float:
        return self.guide + 4

    @property
    def stem(self) -> float:
        return up(max(8.0, 0.25 * self.spring.outer_diameter), 2)

    @property
    def seat(self) -> float:
        """The diameter of the plunger's head, and of the pocket in the nut."""
        return up(self.spring.outer_diameter + 1)

    @property
    def pillar_offset(self) -> float:
        return up(max(self.seat, self.bearing.outer_diameter, self.coupling_diameter + 2) / 2 + self.shoulder / 2 + 1)

    @property
    def tail_screw_offset(self) -> float:
        return up((self.seat + self.screws.socket_head_diameter) / 2 + 1)

    @property
    def coupling_diameter(self) -> float:
        return max(25.0, 2 * self.stepper.shaft_diameter + 4)

    @property
    def switch_offset(self) -> float:
        return up(max(self.bearing.outer_diameter, self.coupling_diameter) / 2 + SWITCH + 1)

    @property
    def standoff(self) -> float:
        return up(COUPLING_GAP + COUPLING_LENGTH + self.stepper.shaft_length - COUPLING_GRIP, 5)

    @property
    def spring_start(self) -> float:
        return self.plate + self.plunger_travel + COLLAR

    @property
    def nut_start(self) -> float:
        return self.spring_start + self.spring.length - POCKET

    @property
    def stop(self) -> float:
        return self.nut_start - self.travel

    @property
    def collar_start(self) -> float:
        return self.nut_start + self.nut_length + _HOME_GAP

    @property
    def thrust_start(self) -> float:
        return self.collar_start + COLLAR + self.bearing.width - POCKET

    @property
    def motor_face(self) -> float:
        return self.thrust_start + self.plate + self.standoff

    @property
    def length(self) -> float:
        return self.motor_face + self.stepper.length

    def _plate(self, material: Material, thickness: float, half: float, beyond: float, *holes: Hole) -> Plate:
        tall = self.pillar_offset + self.shoulder / 2 + 2
        if half >= self.stepper.side / 2:
            tall = max(tall, self.stepper.side / 2)
        outline = rectangle(-half, -up(tall), max(half, beyond), up(tall), 3)
        return Plate(material=material, outline=outline, thickness=thickness, holes=holes)

    @cached_property
    def tail_plate(self) -> Plate:
        bore = Hole("plunger", (0, 0, self.plate), reverse(Z), self.stem, self.plate, fit="H8")
        return self._plate(self.light, self.plate, self.tail_screw_offset + up(1.4 * self.screws.diameter), 0, bore)

    @cached_property
    def nut(self) -> Plate:
        """It reaches out on one side, to meet the switch."""
        length, pocket = self.nut_length, (self.seat, POCKET)
        holes = (
            Hole("thread", (0, 0, 0), Z, self.thread.tap_drill, length, thread=self.thread, counterbore=pocket),
            *(Hole("guide", (0, y, 0), Z, self.guide, length, fit="H9") for y in self.pillars),
        )
        return self._plate(self.bronze, length, up(self.seat / 2 + 3), self.switch_offset + SWITCH / 2, *holes)

    @cached_property
    def thrust_plate(self) -> Plate:
        balls = self.bearing
        holes = (
            Hole(
                "bearing",
                (0, 0, 0),
                Z,
                balls.bore + 0.2,
                self.plate,
                fit="H8",
                counterbore=(balls.outer_diameter, POCKET),
            ),
            Hole("switch", (self.switch_offset, 0, 0), Z, SWITCH + 0.5, self.plate),
        )
        half = up(max(self.stepper.side / 2, self.switch_offset + SWITCH))
        return self._plate(self.light, self.plate, half, 0, *holes)

    @property
    def pillars(self) -> tuple[float, float]:
        return -self.pillar_offset, self.pillar_offset

    @property
    def half_width(self) -> float:
        return max(each.bounds.high[0] for each in (self.tail_plate, self.nut, self.thrust_plate))

    def _turned(self, *steps: Step) -> Turned:
        stock = bar_for(self.catalog, max(step.diameter for step in steps))
        return Turned(material=self.steel, steps=steps, stock_diameter=stock)

    @cached_property
    def pillar(self) -> Turned:
        return self._turned(
            Step("stop", self.stop - self.plate, self.shoulder),
            Step("guide", self.thrust_start - self.stop, self.guide, fit="f7", roughness=0.8),
        )

    @cached_property
    def plunger(self) -> Turned:
        return self._turned(
            Step(
                "stem",
                self.tail_span + self.spring_start - COLLAR,
                self.stem,
                fit="f7",
                fillet=0.6,
                chamfer=1.0,
                roughness=0.8,
            ),
            Step("head", COLLAR, self.seat),
            Step("spigot", 1.5 * POCKET, math.floor(2 * self.spring.inner_diameter - 0.6) / 2, chamfer=0.5),
        )

    @cached_property
    def screw(self) -> Turned:
        """Its tip is flush with the nut at the stop."""
        journal = self.thrust_start + self.plate - self.collar_start - COLLAR
        return self._turned(
            Step("thread", self.travel + self.nut_length, self.thread.tap_drill, thread=self.thread),
            Step("run-out", _HOME_GAP, self.thread.minor_diameter),
            Step("collar", COLLAR, max(self.bearing.outer_diameter - 4, self.thread.diameter + 4)),
            Step("journal", journal, self.bearing.bore, fit="g6", roughness=0.8),
            Step("drive end", COUPLING_GAP + COUPLING_GRIP, DRIVE_END, fit="h7", fillet=0.6, chamfer=0.5),
        )

    def _socket(self, name: str, size: Thread, layer: float, into: Tapped) -> Bolting:
        return Bolting(name, size, bolt_grade("8.8"), (layer,), into, socket=True, washer=False, preload_share=0.6)

    @property
    def sunk(self) -> float:
        """The depth of the counterbores that keep the pillars' front screws clear of the tail."""
        return self.screws.socket_head_height + 0.5

    @cached_property
    def front_screws(self) -> Bolting:
        return self._socket("front pillar screws", self.screws, self.plate - self.sunk, Tapped(self.steel))

    @cached_property
    def rear_screws(self) -> Bolting:
        return self._socket("rear pillar screws", self.screws, self.plate, Tapped(self.steel))

    def tail_screws(self, tail: float, steel: Material) -> Bolting:
        return self._socket("tail screws", self.screws, self.plate, Tapped(steel, tail, tail))

    @cached_property
    def motor_screws(self) -> Bolting:
        size, flange = thread(self.stepper.bolt), self.stepper.flange_thickness
        return Bolting("stepper screws", size, bolt_grade("8.8"), (flange,), Tapped(self.steel), True, False, 0.4)

    @cached_property
    def weight(self) -> tuple[float, float]:
        """Its mass, and the station of its centre."""
        pieces = (
            (self.tail_plate.mass + self.plunger.mass, self.plate / 2),
            (2 * self.pillar.mass + self.spring.mass, self.thrust_start / 2),
            (self.nut.mass + self.screw.mass, self.collar_start),
            (self.thrust_plate.mass + self.bearing.mass + _SMALL_PARTS, self.thrust_start + self.plate),
            (self.stepper.mass, self.motor_face + self.stepper.length / 2),
        )
        mass = sum(each for each, _ in pieces)
        return mass, sum(each * x for each, x in pieces) / mass


@stage
def actuator(trial: Trial) -> Actuator:
    materials, x = trial.spec.materials, along(trial)
    return Actuator(
        catalog=trial.spec.catalog,
        steel=materials["shaft"],
        light=materials["actuator"],
        bronze=materials["nut"],
        spring=SPRING.shape,
        thread=SCREW(trial),
        bearing=THRUST_BEARING(trial),
        stepper=STEPPER(trial),
        screws=PILLAR_SCREW(trial),
        plate=ACTUATOR_PLATE(trial),
        nut_length=NUT(trial),
        travel=effort(trial).travel,
        plunger_travel=up(lost_motion(trial) + 2),
        tail_span=x.half_gap + x.half_width,
    )
