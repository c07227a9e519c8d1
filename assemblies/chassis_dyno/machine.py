"""The chassis dynamometer's calculation book.

The tyres turn the roller. Its torque goes through the coupling and the drive shaft to the retarder's rotor, which drags
on its stator. The stator swings in a cradle, so all of the torque reaches the torque arm, whose load cell pulls on a
clevis on the frame. The frame passes that and the car's load through the feet to the floor, and straps hold the car.

The origin is on the floor under the middle of the roller. X runs along the roller towards the retarder, Y towards the
ramps, and Z up. The car faces +Y, so the roller turns about +X and lifts the torque arm, which lies along +Y.
"""

from collections.abc import Iterable
from typing import Any

from ...components.coupling import FlexibleCoupling
from ...components.levelling_feet import LevellingFeet
from ...components.retarder.cradle import RetarderCradle
from ...components.retarder.drive_shaft import RetarderShaft
from ...components.retarder.retarder import EddyRetarder
from ...components.retarder.torque_arm import CradleArm
from ...components.roller.geometry import SPIGOT
from ...components.speed_pickup import SpeedPickup
from ...parts import Layout, at_z, rough_cost
from ...sizing import also, derived
from ..core import Machine, Order
from ..core.cautions import Assumption
from .approach import Approach
from .cases import load_cases
from .deck import Deck
from .drive_line import DriveLine
from .duty import EASE_LOAD, EASE_POWER, EASE_ROLLER, EASE_TRACK, Duty
from .fitting import declare_fitting
from .frame import DynoFrame
from .guards import DynoHoods
from .roller_set import RollerSet, half_pad

_CONTROLS = ("retarder controller", "load cell amplifier", "emergency stop", "overspeed trip")
_ACCESSORIES = (*_CONTROLS, "cooling blower", *["wheel chock"] * 2)


class ChassisDyno(Machine[Duty]):
    def load_cases(self) -> dict[str, str]:
        return load_cases(self.duty, self.roller_set, self.frame)

    def wire(self) -> None:
        # Each `advice` is what a failed check tells the user to change; the EASE_ texts are in duty.py.
        steel = self.materials["frame"]

        # The roller takes the tyres' load and turns the coupling, which carries its brake: roller_set.py.
        self.coupling = FlexibleCoupling("coupling", ambient=60, advice=f"{EASE_POWER}, or lower duty.top_speed")
        self.roller_set = roller_set = RollerSet(
            "roller",
            advice=EASE_ROLLER,
            coupling=self.coupling,
            peak_torque=lambda: self.cradle.torque,
            beam=lambda: self.frame.section,
            foot_diameter=lambda: self.feet.model.base_diameter,
            supports=lambda: self.frame.roller_supports,
            inertia=lambda: self.drive_line.inertia,
        )
        self.roller = roller = roller_set.roller

        # The retarder absorbs the power, and its cradle hands the torque to the arm: components/retarder/.
        self.retarder = EddyRetarder(
            "retarder",
            advice=f"{EASE_POWER}, or shorten duty.run_time",
            speed_advice="lower duty.top_speed or duty.power",
            runs=lambda: [roller_set.run(tread) for tread in self.duty.rated_speeds],
            run_time=self.duty.run_time,
            top_speed=roller_set.top_speed,
        )
        self.shaft = RetarderShaft(
            "drive-shaft",
            advice=EASE_POWER,
            retarder=self.retarder,
            coupling=self.coupling,
            material=self.materials["shaft"],
            coupling_x=roller.shape.hub_start,
            flange_x=lambda: self.cradle.stations.flange,
            seat=roller.seat,
            key=roller.key,
            torque=roller_set.torque,
        )
        self.cradle = RetarderCradle(
            "cradle",
            advice=EASE_POWER,
            retarder=self.retarder,
            shaft=self.shaft,
            material=self.materials["cradle"],
            front=lambda: self.frame.front,
            half_pad=lambda: half_pad(self.cradle.block, self.frame.section),
            arm=lambda: self.arm.seat,
            supports=lambda: self.frame.cradle_supports,
        )
        # The arm, its load cell and its clevis are all in components/retarder/torque_arm.py.
        self.arm = CradleArm(
            "torque-arm",
            advice=EASE_POWER,
            cradle=self.cradle,
            beam=roller_set.beam,
            frame_id="frame",
            frame_material=steel,
        )

        # The roller and the retarder twist against each other: drive_line.py.
        self.drive_line = DriveLine("drive-line", roller_set=roller_set, shaft=self.shaft)

        # The speed is read at the roller's idle end: components/speed_pickup.py.
        self.pickup = SpeedPickup(
            "speed-pickup",
            material=steel,
            journal=roller.journal,
            spigot=SPIGOT.diameter,
            shaft_end=lambda: -roller.shape.bearing_x - roller.tail,
            pad_face=lambda: -roller.shape.bearing_x - roller_set.half_pad,
            pad_bottom=lambda: self.frame.across.frame_top - self.frame.across.axis,
            pad_thickness=lambda: self.frame.roller_pad.thickness,
        )

        # The frame is laid out round all of that in stations.py, drawn in frame_shape.py and checked in frame.py.
        # Its `across` has the stations in Y and the levels in Z.
        self.deck = Deck(
            "deck",
            advice=EASE_LOAD,
            material=steel,
            across=lambda: self.frame.across,
            kerb_height=lambda: self.approach.ramp.kerb_height,
        )
        self.feet = LevellingFeet("foot", advice=EASE_TRACK, material=steel)
        self.frame = DynoFrame(
            "frame",
            advice=EASE_TRACK,
            material=steel,
            roller_set=roller_set,
            cradle=self.cradle,
            arm=self.arm,
            pickup=self.pickup,
            deck=self.deck,
            feet=self.feet,
        )
        self.hoods = DynoHoods("hoods", frame=self.frame)
        # The ramps, wheel stops and tie-downs are anchored to the floor by themselves: approach.py.
        self.approach = Approach("ramp", across=self.frame.across, deck=self.deck)

    def order(self) -> Order:
        return (
            self.roller.diameter,
            self.retarder,
            self.roller_set,
            self.roller,
            # The drive shaft has the roller's seat and key at its end of the coupling, so it has a say in them.
            also(self.coupling.model, helps=[self.shaft.key_checks]),
            also(self.roller.seat, self.shaft.seat_checks, helps=[self.shaft.key_checks]),
            also(self.roller.key, self.shaft.key_checks),
            self.shaft,
            self.arm.link,
            self.cradle,
            self.arm,
            self.roller_set.brake,
            self.deck,
            self.frame,
            self.approach.ramp,
            self.approach.stop,
            self.approach.tie_down,
        )

    def assumptions(self) -> Iterable[Assumption]:
        return self.duty.assumptions()

    def alternative(self) -> Any:
        return self.roller.diameter

    @derived
    def price(self) -> float:
        """The parts whose cost changes most with the sizes."""
        pairs = [self.approach.ramp.shape.weldment, self.deck.shape] * 2
        shapes = (self.roller.shape.weldment, self.frame.shape, self.cradle.shape, *pairs)
        blocks = [self.roller.block, self.cradle.block] * 2
        drive = (self.retarder.model, self.coupling.model, self.roller_set.brake.model)
        return rough_cost(shapes, (*drive, *blocks, *[self.feet.model] * 8), self.catalog)

    def place(self, layout: Layout) -> None:
        on_axis = layout.within(at_z(self.frame.across.axis))
        roller = self.roller.place(on_axis)
        frame = self.frame.place(layout)
        cradle = self.cradle.place(on_axis)
        self.roller_set.place_bearings(on_axis, self.frame.roller_screws(), self.frame.roller_dowels, frame)
        self.cradle.place_bearings(on_axis, self.frame.trunnion_screws(), frame)
        self.roller_set.brake.place(on_axis, self.roller.seat, self.frame.brake_holes, frame)
        link = self.arm.place(on_axis, cradle)
        self.deck.place(layout, frame)
        self.hoods.place(layout, frame)
        self.pickup.place(on_axis, roller, frame)
        self.frame.place_feet_and_eyes(layout, frame)
        self.approach.place(layout)
        declare_fitting(on_axis, self.frame, link)
        self.list_accessories(layout, *_ACCESSORIES)
