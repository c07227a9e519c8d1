"""The clutch-and-brake bench's calculation book.

A motor runs at a steady speed. Weights close a clutch, which runs up the drive shaft and, through belts, the driven
shaft with its inertia discs. Other weights then apply a brake to a drum on the drive shaft. The motor and both shafts
stand on pedestals, on a base plate, on a stand.

X runs from the motor to the belts. Y is 0 on the drive shaft, with the levers towards -Y. Z is 0 on the base's top.
"""

from collections.abc import Sequence
from functools import partial
from typing import Any

from ...catalog import shown
from ...checks import FIT, Result
from ...checks.dynamics import inertia
from ...components import hanger
from ...components.belt_drive import NAMEPLATE
from ...components.disc_clutch.brackets import ForkBrackets
from ...components.frame.frame import LOADED, PUSHED, RUNNING
from ...components.shoe_gear.shoes import HIGHEST_FRICTION
from ...components.shoe_gear.tie_rod import WORN
from ...components.spring import SHUT_SOLID
from ...parts import Layout, Placement, rough_cost
from ...parts.bought.listing import accessory
from ...sizing import also, derived
from ..core import Machine
from .base import LEANING, BenchBase
from .bearings import BearingPair
from .brake import WeightedBrake
from .clutch import WeightedClutch
from .discs import DiscStack
from .drive import BenchDrive
from .duty import (
    AT_DUTY,
    BELT_EFFICIENCY,
    DROPPED,
    EASE,
    EASE_LINING,
    ENGAGED,
    HEAVIEST,
    NUT_LOOSE,
    REPEATED,
    RUNS,
    Duty,
)
from .guards import BenchGuards
from .pedestals import BenchPedestals
from .shafts import ClutchShaft, DiscShaft
from .stations import BenchStations


class ClutchBrakeBench(Machine[Duty]):
    def load_cases(self) -> dict[str, str]:
        duty = self.duty
        lining = self.clutch.lining
        return {
            AT_DUTY: f"Every disc fitted: {shown(self.clutch.needed_torque, 'N·m')} starts them in "
            f"{shown(duty.run_up_time, 's')} and {shown(self.brake.needed_torque, 'N·m')} stops them in "
            f"{shown(duty.stop_time, 's')}. Clutch and brake must give this at μ = {lining.friction_low:g}, worn.",
            HEAVIEST: f"All that the hangers take, at μ = {lining.friction_high:g} with new linings: "
            f"{shown(self.clutch.heaviest.torque, 'N·m')} from the clutch and "
            f"{shown(self.brake.heaviest.torque, 'N·m')} from the brake, in its worse direction. New belts pull with "
            f"{shown(self.belts.shaft_pull, 'N')}. The clutch is closed for {ENGAGED:.0%} of the bearing life.",
            DROPPED: f"The full set let go at once with the lining just touching, which is {hanger.DROPPED:g} times "
            f"its weight. The drive shaft then takes {shown(self.drive.dropped_torque, 'N·m')}.",
            REPEATED: f"{RUNS} runs with every disc, {shown(duty.cycle_time, 's')} apart.",
            NAMEPLATE: "The belts set for the motor's full power, or for the heaviest weights if they ask for more.",
            RUNNING: "At full speed, with every disc.",
            NUT_LOOSE: "The discs' nut has run back to its clip, and they strike it with five times their weight.",
            HIGHEST_FRICTION: "On the shoe that the drum drags on.",
            WORN: "Applied, with the linings due for renewal.",
            SHUT_SOLID: "A spring pressed until its coils touch.",
            LOADED: "The stand under the whole bench.",
            PUSHED: f"Loaded, with {LEANING:g} N against it from any side.",
            FIT: "Room for the parts, and rules of good practice.",
        }

    def wire(self) -> None:
        # Each shaft's bearings set the bores of all that is on it.
        drive = BearingPair("drive")
        driven = BearingPair("driven")

        # What starts and stops the discs. The belts' loss hinders a start, and a stop takes no credit for it.
        self.clutch = WeightedClutch(
            "clutch",
            advice=EASE_LINING,
            bearings=drive,
            felt=partial(self.inertia, efficiency=BELT_EFFICIENCY),
            time=self.duty.run_up_time,
            hanger_line=lambda: self.stations.hanger_line,
            other_weights=lambda: self.brake.hanger.weights,
            motor=lambda: self.motor.frame,
            near_bracket=lambda: self.stations.near_bracket,
        )
        self.brake = WeightedBrake(
            "brake",
            advice=EASE_LINING,
            bearings=drive,
            felt=self.inertia,
            time=self.duty.stop_time,
            hanger_line=self.clutch.hanger_line,
            other_weights=self.clutch.hanger.weights,
        )

        # What carries their torque: the motor, the belts, the discs and the shafts.
        self.drive = BenchDrive(
            "drive",
            clutch=self.clutch,
            brake=self.brake,
            driven=driven,
            least_centres=lambda: self.stations.least_centres(self.pedestals.under_discs.foot_half),
        )
        self.motor = self.drive.motor
        self.belts = self.drive.belts
        self.discs = DiscStack(
            "inertia-disc",
            advice=EASE,
            seat=driven.seat,
            speed=lambda: self.duty.drive_speed * self.belts.ratio,
            torque=lambda: self.drive.dropped_torque / self.belts.ratio,
        )
        train: dict[str, Any] = {name: getattr(self, name) for name in ("motor", "clutch", "brake", "belts", "discs")}
        train |= {"drive": drive, "driven": driven, "advice": EASE}
        self.stations = BenchStations("stations", **train)
        train["x"] = self.stations.x
        self.drive_shaft = ClutchShaft("drive-shaft", bearings=drive, dropped_torque=self.drive.dropped_torque, **train)
        self.driven_shaft = DiscShaft(
            "driven-shaft", bearings=driven, dropped_torque=self.drive.dropped_torque, **train
        )

        # What holds them up, and guards them.
        self.pedestals = BenchPedestals(
            "pedestal",
            drive_shaft=self.drive_shaft,
            driven_shaft=self.driven_shaft,
            base=lambda: self.base.tapped,
            **train,
        )
        self.brackets = ForkBrackets(
            "fork-bracket",
            advice=EASE,
            fork=self.clutch.fork,
            axis_height=self.pedestals.axis_height,
            base=self.pedestals.base,
        )
        self.guards = BenchGuards(
            "guards", pedestals=self.pedestals, brackets=self.brackets, near_side=self.stations.near_side, **train
        )
        self.base = BenchBase("base", pedestals=self.pedestals, guards=self.guards, **train)

    def inertia(self, discs: int, efficiency: float = 1.0) -> Result:
        """Of all that is started or stopped, as the drive shaft feels it."""
        driven = self.driven_shaft.whole_inertia(discs)
        return inertia.reflected(self.drive_shaft.whole_inertia, driven, self.belts.ratio, efficiency)

    def order(self) -> Sequence[Any]:
        clutch = self.clutch
        pedestals = self.pedestals.group
        first = (self.belts.section, self.belts.pulley, clutch.plates.bearing)
        friction = (
            clutch,
            also(clutch.diameter, helps=[self.motor.thrust_checks]),
            self.brake,
            clutch.plates,
            clutch.fork,
        )
        drive = (self.motor, self.belts, self.drive_shaft, self.driven_shaft, self.discs)
        return (*first, *friction, *drive, pedestals.screw, self.base, pedestals, self.base.stand)

    @derived
    def price(self) -> float:
        """The parts whose cost changes most with the sizes."""
        plates = self.clutch.plates
        turned = (plates.lined_disc, plates.pressure_plate, self.brake.drum, self.drive_shaft.shape)
        shapes = (*turned, self.clutch.fork.lever_arm, self.base.shape, self.base.stand.shape.weldment)
        return rough_cost(shapes, (self.motor.model, self.belts.pulley, self.belts.driven_pulley), self.catalog)

    def place(self, layout: Layout) -> None:
        """With the clutch open and the brake applied."""
        base = self.base.place(layout)
        bench = layout.within(self.base.axes)

        def on_axis(x: float, y: float = 0.0) -> Layout:
            return bench.within(Placement((x, y, self.pedestals.axis_height)))

        x = self.stations.x
        drive_pedestal, driven_pedestal = self.pedestals.place(bench, base)
        self.drive_shaft.place(on_axis(x.clutch))
        self.brake.place_drum(on_axis(x.drum))
        self.clutch.place(on_axis(x.clutch), self.brackets, base)
        self.brake.place(on_axis(x.back_plate), drive_pedestal, self.pedestals.under_brake.held)
        shaft = self.driven_shaft.place(on_axis(x.tip, self.belts.centres))
        self.discs.place(on_axis(x.discs, self.belts.centres), shaft)
        self.discs.place_spacers(bench.within(self.base.peg), base, self.base.plate)
        self.belts.place(on_axis(x.pulleys))
        self.pedestals.under_discs.place_jacks(bench, driven_pedestal, base)
        self.guards.place(bench, base)
        layout.list_loose(self.motor.inverter)
        layout.list_loose(accessory(self.catalog, "emergency stop"))
