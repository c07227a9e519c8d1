"""The thrust stand's calculation book.

The engine is screwed to a plate, which rocks on a pivot in front of a back plate. Its torque passes from one plate to
the other through a load cell. That head rides on a carriage, which slides on a bed, and is held back by a second cell
on the propeller's axis, which is anchored to the bed. The bed carries the guard too, and is screwed to a table.

Every station is in the head's axes, whose origin is on the propeller's axis, in the back plate's rear face. X points to
the propeller and Z up. The torque link hangs on the +Y side, and the stop fork stands on the other. The machine's own
origin is on the floor, under the middle of the table.
"""

from typing import Any

from ...components.cases import RUNNING
from ...components.cell_link import LoadCellLink
from ...components.frame.frame import Frame
from ...components.pivot import FlangedPivot
from ...components.slides import LinearSlides
from ...parts import Layout, Placement, rough_cost
from ...parts.bought.listing import bought
from ...parts.cost import cost_of
from ...sizing import also, derived
from ..core import Assumption, Machine, Order
from .bed import StandBed
from .carriage import SOLE_FRONT, Carriage
from .cases import load_cases
from .duty import EASE, Duty
from .modes import stand_modes
from .thrust_path import ThrustPath
from .wiring import ring_guard, torque_head

_COARSE_CELL = "a resonance may have called for so large a cell: pin thicker plates, or change duty.speed"
_EASE_TABLE = "lower duty.thrust or duty.shaking_force, or enlarge the table"
_ACCESSORIES = (*["load cell amplifier", "slotted shim set"] * 2, "emergency stop", "overspeed trip")


class ThrustStand(Machine[Duty]):
    def load_cases(self) -> dict[str, str]:
        return load_cases(self.duty, self.rubber.fitted)

    def wire(self) -> None:
        # What holds the engine plate: a pivot, and a cell for the torque that the pivot lets by.
        running: dict[str, Any] = {"case": RUNNING, "advice": EASE}
        self.torque_link = LoadCellLink(
            "torque-cell",
            reads="torque",
            force=lambda: self.head.loads.link.peak,
            reading=lambda: self.head.loads.link.mean,
            terms=lambda: self.head.link_terms,
            least_capacity=lambda: self.head.least_link_force,
            error_advice=_COARSE_CELL,
            **running,
        )
        self.pivot = FlangedPivot(
            "pivot",
            **running,
            front=lambda: self.head.front.thickness,
            back=lambda: self.head.back.thickness,
            face=lambda: self.head.stations.gap_end,
            steel=self.materials["head"],
            shaft_steel=self.materials["pivot"],
            thrust=self.duty.axial,
            moment_at=lambda x: self.head.loads.pivot_moment(x),
            least_swing=lambda: self.head.least_pivot_swing,
        )

        # The carriage on its slides, which take all but the thrust.
        self.slides = LinearSlides(
            "slide",
            **running,
            load=lambda: self.carriage.block_load,
            length=lambda: SOLE_FRONT - self.carriage.stations.rear,
            plate=lambda: self.carriage.plate,
            heads=lambda: self.carriage.sole_screws.head_height,
            bed=lambda: self.bed.thickness,
            bed_material=self.materials["table"],
        )
        self.carriage = Carriage(
            "carriage",
            loads=lambda: self.head.carried,
            least_depth=lambda: self.head.fork.depth,
            pivot=self.pivot,
            slides=self.slides,
        )

        # The head that stands on it, with the engine on rubber if it shakes much: wiring.py and vibration.py.
        self.head = torque_head(self.torque_link, self.pivot, self.carriage, along=lambda: self.bed.along)
        self.rubber = self.head.vibration.rubber

        # The thrust's way from the carriage to the bed.
        self.thrust_link = LoadCellLink(
            "thrust-cell",
            reads="thrust",
            force=self.duty.axial.peak,
            reading=self.duty.rated_thrust,
            terms=lambda: (("thrust", self.duty.rated_thrust, "N"),),
            clevis="clevis",
            cheek=lambda: self.thrust_link.pin.diameter,
            error_advice=_COARSE_CELL,
            **running,
        )
        self.thrust = ThrustPath("thrust", carriage=self.carriage, link=self.thrust_link, bed=self.slides.bed)

        # The guard rides on the bed, so it stays centred if the table creeps, and its drag misses the cells.
        self.guard = ring_guard(
            self.head,
            self.carriage,
            screw=lambda: self.bed.screw,
            track=lambda: self.bed.pad_track,
            shaken=lambda: self.bed.guard_shaking,
        )
        self.table = Frame(
            "table",
            service=lambda: self.bed.table_duty,
            sideways=lambda: self.bed.table_loads,
            on_floor=lambda: self.bed.floor_swing,
            ballasted=True,
            advice=_EASE_TABLE,
        )
        self.bed = StandBed(
            "bed", head=self.head, carriage=self.carriage, thrust=self.thrust, guard=self.guard, table=self.table
        )

        self.modes = stand_modes(self.bed)

    def order(self) -> Order:
        """The plates and the rods come early, so that the cell and the pivot are tuned against their true stiffness."""
        head = self.head
        anchor = self.thrust.anchor
        resonance = {mode.id: mode.resonance_checks for mode in self.modes}
        on_pivot = [resonance["pivot"], resonance["torque-cell"]]
        sliding = [resonance["thrust-cell"], self.modes.sliding.crossing_checks]
        springs = (self.thrust_link.cell, self.carriage.yoke_thickness, anchor.thickness, self.bed.thickness)
        return (
            head.front.mount,
            self.rubber,
            head.front,
            head.back,
            self.torque_link,
            self.carriage.rod,
            self.pivot,
            head.fork,
            head.front.calibration_pin,
            self.carriage,
            self.slides,
            self.thrust_link,
            self.thrust,
            self.guard,
            self.bed,
            self.table,
            also(self.torque_link.cell, head.link_screw_checks, resonance["torque-cell"]),
            also(self.carriage.rod, helps=[resonance["pivot"], self.thrust.stop_room_checks]),
            # A stiffer pivot shakes the slides less.
            also(self.pivot.bearing, helps=[*on_pivot, self.slides.rating_checks]),
            # And it keeps the head's turning farther from the firing, which eases the link and the floor.
            also(self.pivot.bearing, helps=[head.link_screw_checks, self.table.floor_checks]),
            *(also(size, helps=[resonance["engine-plate"]]) for size in (self.pivot.bearing, head.front.thickness)),
            # A heavier mount plate shakes all the rest less.
            also(self.rubber.plate, helps=[self.table.floor_checks, self.table.weld_checks, self.guard.shaken_checks]),
            also(self.guard.section, helps=[self.modes.guard.resonance_checks, self.modes.rocking.resonance_checks]),
            *(also(plate.thickness, helps=on_pivot) for plate in (head.front, head.back)),
            *(also(size, helps=sliding) for size in springs),
            *(also(size, helps=[resonance["table"]]) for size in (self.table.section, self.table.brace)),
        )

    def assumptions(self) -> list[Assumption]:
        return self.duty.guesses()

    @derived
    def price(self) -> float:
        """Of the parts whose cost changes most. The table counts its shop time, which is what braces cost."""
        anchor = self.thrust.anchor.plate.body.shape
        shapes = (self.head.front.shape, self.head.back.shape, self.pivot.housing, anchor, self.bed.shape)
        shapes += (self.guard.shape,)
        items = (self.torque_link.cell, self.thrust_link.cell, self.pivot.bearing, self.slides.model)
        if self.rubber.fitted:
            shapes += (self.rubber.shape,)
            items += (self.rubber.model,) * 4
        table = cost_of(self.table.part, self.catalog)
        return rough_cost(shapes, items, self.catalog) + (table.total if table else self.table.shape.weldment.mass)

    @property
    def head_axes(self) -> Placement:
        return Placement((self.bed.head_x, 0.0, self.bed.axis_height))

    def place(self, layout: Layout) -> None:
        self.list_accessories(layout, *_ACCESSORIES)
        from_head = layout.within(self.head_axes)
        with layout.gathering() as riding:
            head = self.head.place(from_head)
            sole, yoke = self.carriage.place(from_head, head.back_plate)
        self.head.order_assembly(layout, head)
        self.head.declare_rocking(from_head, head)
        bed = self.bed.place(from_head, self.table.place(layout))
        self.guard.place(from_head, bed)
        stations = self.carriage.stations
        self.slides.place(from_head.within(Placement((stations.middle, 0, stations.bed))), 2 * stations.rail, sole, bed)
        self.thrust.place(from_head, yoke, bed, riding)
        if self.table.ballast:
            layout.list_loose(bought("strap", "Ratchet strap", self.catalog.straps[0]), 2)
