"""The Prony brake's calculation book.

The motor turns a disc through a coupling and a shaft. A stepper closes a caliper on the disc. The caliper's support
swings on the shaft, so its torque passes through a load cell to a post. The post and the shaft's two bearing plates
stand on a base, which is bolted to the bench.

X runs from the motor to the encoder, from the front bearing plate's inner face, and the bench is Z = 0. The caliper is
level with the axis towards +Y, so that its pivots stand upright and no weight can close a pad. The cell is towards -Y.
"""

from ...components.brake_disc import BrakeDisc
from ...components.calibration_bar import CalibrationBar
from ...components.cases import TOP_SPEED
from ...components.coupling import FastCoupling
from ...components.encoder import ShaftEncoder
from ...components.motor import MotorStub
from ...components.shaft import LEAST_STEP
from ...parts import Layout, at_x, at_z
from ...parts.cost import rough_dollars
from ...sizing import also, derived, round_up, walk
from ..core import Machine, Order
from .base import PronyBase
from .bearing_plates import BearingPlates
from .caliper import LeverCaliper
from .cases import load_cases
from .cradle import CaliperCradle
from .duty import EASE_BOTH, EASE_HEAT, EASE_SPEED, EASE_TORQUE, OVERLOAD, RATED, Duty
from .fitting import PronyPieces, declare_gaps, declare_steps, declare_travels
from .guards import PronyGuards
from .post import StoppedPost
from .rotor import SPACER, DiscRotor

_PER_KG = 12.0  # of a machined part, with the time to make it
_BEYOND_BASE = 80.0  # for the calibration weights to hang clear


class PronyBrake(Machine[Duty]):
    def load_cases(self) -> dict[str, str]:
        return load_cases(self.duty, self.caliper)

    def wire(self) -> None:
        duty = self.duty

        # The disc takes the heat. The caliper, with its actuator, sets the most torque that anything can feel.
        self.disc = BrakeDisc(
            "disc",
            caliper=lambda: self.caliper.model,
            material=self.materials["disc"],
            hub_material=self.materials["support"],
            seat=lambda: self.rotor.bearing.bore + LEAST_STEP,
            start=SPACER,
            least_station=lambda: self.caliper.offset,
            room=lambda: self.caliper.offset - self.cradle.swing.nose,
            power=duty.power,
            base_speed=duty.base_speed,
            run_time=duty.run_time,
            top_speed=duty.max_speed,
            peak_case=OVERLOAD,
            peak_torque=lambda: self.caliper.peak_torque,
            advice=EASE_BOTH,
            speed_advice="lower duty.max_speed, or duty.power and duty.torque",
            heat_advice=EASE_HEAT,
        )
        self.caliper = LeverCaliper("caliper", disc=self.disc, advice=EASE_TORQUE)

        # The caliper's support and the load cell.
        self.cradle = CaliperCradle(
            "caliper-support",
            disc=self.disc,
            caliper=self.caliper,
            bearing=lambda: self.rotor.bearing,
            advice=EASE_TORQUE,
        )

        # The shaft carries all of those, between the motor and the encoder.
        self.motor = MotorStub(
            "motor",
            case=OVERLOAD,
            diameter=duty.motor_shaft,
            torque=self.caliper.peak_torque,
            advice="lower duty.torque to suit the motor, or correct duty.motor_shaft",
        )
        self.coupling = FastCoupling("coupling", advice=EASE_SPEED, ambient=40)  # under the guard, near the disc
        self.encoder = ShaftEncoder(
            "encoder",
            case=TOP_SPEED,
            speed=duty.max_speed,
            material=self.materials["frame"],
            advice="change duty.max_speed",
        )
        self.rotor = DiscRotor(
            "shaft",
            coupling=self.coupling,
            disc=self.disc,
            cradle=self.cradle,
            encoder=self.encoder,
            peak_torque=self.caliper.peak_torque,
            plate=lambda: self.plates.thickness,
            plate_stiffness=lambda: self.plates.stiffness,
            motor_standoff=lambda: self.guards.standoff,
            advice=EASE_BOTH,
        )

        # The base, and what stands on it.
        self.base = PronyBase(
            "base",
            cradle=self.cradle,
            rotor=self.rotor,
            inside=lambda: self.guards.inside,
            sheet=lambda: self.guards.hood.sheet,
            screws=lambda: (self.post.screw, self.plates.screw),
            advice=EASE_TORQUE,
        )
        self.post = StoppedPost("cell-post", cradle=self.cradle, base=self.base, advice=EASE_TORQUE)
        self.plates = BearingPlates("front-plate", rotor=self.rotor, base=self.base, advice=EASE_TORQUE)
        self.guards = PronyGuards("guard", rotor=self.rotor, post=self.post, base=self.base, advice=EASE_BOTH)

        # A bar takes the coupling's place, so that weights load the cell through the clamped brake.
        self.bar = CalibrationBar(
            "calibration-bar",
            case=RATED,
            material=self.materials["support"],
            torque=duty.torque,
            seat=self.rotor.coupling_seat,
            hub_length=self.coupling.model.hub_length,
            reach=lambda: round_up(self.base.reach + _BEYOND_BASE, 50),
            advice=EASE_TORQUE,
        )

    def order(self) -> Order:
        """From the pads to the bench."""
        link = self.cradle.link
        support = self.cradle.support
        return (
            self.caliper,
            self.disc,
            self.caliper.actuator,
            walk(self.coupling.model, self.rotor.coupling_checks, helps=[self.rotor.key_checks]),
            self.encoder,
            link,
            also(link.cell, support.pin_checks, helps=[self.post.link_room_checks]),
            support,
            self.rotor,
            self.disc.bolt,
            support.thickness,
            self.cradle,
            self.base,
            self.post,
            self.plates,
            self.guards,
        )

    def alternative(self) -> float:
        """Bolts that stand farther out ease the disc, but need a larger one."""
        return self.disc.bolt_gap

    @derived
    def price(self) -> float:
        """What changes most with the sizes. A larger disc or caliper widens the base and the guard too."""
        bought = (self.caliper.model, self.coupling.model, self.caliper.actuator.stepper, *[self.rotor.bearing] * 4)
        girth = self.disc.diameter + 2 * self.disc.bolt_gap + 4 * self.plates.thickness + 4 * self.rotor.bearing.bore
        return _PER_KG * self.disc.mass + girth + sum(rough_dollars(item, self.catalog) for item in bought)

    def place(self, layout: Layout) -> None:
        base = self.base.place(layout)
        on_axis = layout.within(at_z(self.base.axis_height))
        with layout.gathering() as rotor:
            self.rotor.place(on_axis)
        self.plates.place(on_axis, base)
        start = self.rotor.coupling_start
        self.coupling.place(on_axis, start, self.rotor.coupling_seat, first_bore=self.duty.motor_shaft)
        self.motor.place(on_axis, at_x(start), self.coupling.model.hub_length)
        caliper = self.caliper.place(on_axis, self.cradle.support.caliper_bolt)
        with layout.gathering() as cradle:
            self.cradle.place(on_axis, caliper)
        with layout.gathering() as actuator:
            self.caliper.place_actuator(layout, caliper)
        pieces = PronyPieces(rotor, cradle, actuator, self.post.place(layout, base))
        self.guards.place(layout, base)
        self.bar.list_loose(layout)
        self.list_accessories(layout, "stepper driver", "load cell amplifier", "emergency stop", "overspeed trip")
        declare_steps(layout, pieces, self.caliper)
        declare_travels(on_axis, pieces, self.cradle)
        declare_gaps(layout, self.plates)
