"""A welded roller on its own, in two pillow blocks."""

import math

from ...catalog import mm, shown
from ...checks.duty import vehicles
from ...checks.dynamics import whirl
from ...components.cases import PEAK_TORQUE, RUNNING, TOP_SPEED
from ...components.roller.model import FaceLoad, Running
from ...components.roller.roller import Roller
from ...parts import Layout, Placement, X, at_z, reverse, rough_cost
from ...sizing import derived
from ..core import (
    DutyWiredMachine,
    Manual,
    MaterialRole,
    Span,
    SpecError,
    beam_charts,
    declare,
    quantity,
    spec_table,
    topic,
)
from ..core.inputs import Tables, Text

_CLEARANCE = 10.0  # from a pillow block to the end of the tube, or to the hub


@spec_table
class LoadEntry:
    name: str = declare(Text("what presses here"))
    at: float = quantity("length", "0 mm", "4000 mm", "its middle, from the idle end of the face", "400 mm")
    width: float = quantity("length", "10 mm", "4000 mm", "along the face", "600 mm")
    vertical: float = quantity("load", "-100 kN", "100 kN", "downwards", default="0 N")
    horizontal: float = quantity("force", "-100 kN", "100 kN", "across the roller", default="0 N")


_EXAMPLE = ({"name": "belt", "at": "400 mm", "width": "650 mm", "vertical": "1 kN", "horizontal": "6 kN"},)


@spec_table
class Duty:
    face: float = quantity("length", "150 mm", "4000 mm", "length of the tube", "800 mm")
    least_diameter: float = quantity(
        "length", "76 mm", "610 mm", "that the belt, web or tyre allows", "200 mm", default="76 mm"
    )
    speed: float = quantity("speed", "1 rpm", "8000 rpm", "highest in service", "150 rpm")
    line_load: float = quantity("line load", "0 N/mm", "100 N/mm", "downwards, along the whole face", default="0 N/mm")
    patches: tuple[LoadEntry, ...] = declare(
        Tables(LoadEntry, 0, 20, "loads on a part of the face, all at once", _EXAMPLE)
    )
    contact_arc: float = quantity(
        "length", "1 mm", "300 mm", "least, round the tube, that a load presses on", "100 mm", default="10 mm"
    )
    axial_force: float = quantity("force", "0 N", "20 kN", "along the roller", default="0 N")
    torque: float = quantity(
        "torque", "0 N*m", "5000 N*m", "at the drive stub; 0 for an idler", "250 N*m", default="0 N*m"
    )
    peak_factor: float = quantity("number", "1", "5", "on the torque at a start or a jam", default="1.5")
    hub_length: float = quantity("length", "20 mm", "300 mm", "of the hub on the drive stub", default="80 mm")
    hub_mass: float = quantity("mass", "0 kg", "300 kg", "that the drive stub carries", default="5 kg")
    hub_load: float = quantity("force", "0 N", "50 kN", "sideways on that hub, as from a chain", default="0 N")
    bearing_life: float = quantity("time", "50 h", "200000 h", "L10 life", default="20000 h")
    sag_ratio: float = quantity("number", "200", "20000", "span over the greatest deflection", default="2000")
    frequency_margin: float = quantity("number", "1.1", "5", "least first critical speed over speed", default="1.4")
    support_stiffness: float = quantity(
        "stiffness", "1 kN/mm", "10000 kN/mm", "of the frame under a pillow block", default="100 kN/mm"
    )
    balance_grade: float = quantity("number", "0.4", "40", "G of ISO 21940-11, in mm/s", default="6.3")

    def __post_init__(self) -> None:
        for number, patch in enumerate(self.patches, start=1):
            if abs(patch.at - self.face / 2) + patch.width / 2 > self.face / 2 + 1e-4:
                named = f'"{patch.name}"' if patch.name else "the load"
                raise SpecError(
                    f"duty.patches.{number}: {named} lies off the face, which runs from 0 to "
                    f"{shown(self.face, 'mm', 6)}; `at` is its middle, so move it or raise duty.face"
                )
        if not self.loads:
            raise SpecError("duty.line_load: nothing loads the roller; give a line_load, or a [[duty.patches]] table")
        if self.face < self.least_diameter:
            raise SpecError("duty.least_diameter: is more than the face, which makes a wheel; raise duty.face")

    @property
    def loads(self) -> tuple[FaceLoad, ...]:
        """From the middle of the face."""
        patches = [
            FaceLoad(each.at - self.face / 2, each.width, each.vertical, each.horizontal) for each in self.patches
        ]
        patches.append(FaceLoad(0.0, self.face, self.line_load * self.face, 0.0))
        return tuple(patch for patch in patches if patch.vertical or patch.horizontal)

    @property
    def is_driven(self) -> bool:
        return bool(self.torque or self.hub_load)


def _contact_length(loads: tuple[FaceLoad, ...]) -> float:
    """The wall is checked under the heaviest load, pressed as hard as loads are anywhere that they add up."""
    forces = [(patch, math.hypot(patch.vertical, patch.horizontal)) for patch in loads]
    hardest = max(
        sum(force / each.width for each, force in forces if abs(each.centre - x) < each.width / 2)
        for x in (patch.centre - patch.width / 2 + 1e-3 for patch in loads)
    )
    return max(force for _, force in forces) / hardest


class SingleRoller(DutyWiredMachine[Duty]):
    """An idler has fewer sizes."""

    def wire(self) -> None:
        duty = self.wired_for
        beneath = (whirl.SupportSpring(duty.support_stiffness),)
        self.roller = Roller(
            "roller",
            advice="lower the loads or duty.speed, or shorten duty.face",
            material=self.materials["roller"],
            face=duty.face,
            speed=duty.speed,
            positions=(duty.loads,),
            contact=(_contact_length(duty.loads), duty.contact_arc),
            axial=duty.axial_force,
            torque=duty.torque,
            peak_torque=duty.peak_factor * duty.torque,
            running=(Running(duty.loads, duty.speed),),
            bearing_life=duty.bearing_life / 3600,
            hub_length=duty.hub_length,
            hub_mass=duty.hub_mass if duty.is_driven else 0.0,
            hub_load=duty.hub_load,
            supports=(beneath, beneath),
            whirl_factor=duty.frequency_margin,
            least_overhang=self.block_room,
            least_hub_offset=self.block_room,
            balance_grade=duty.balance_grade,
            sag_ratio=duty.sag_ratio,
            smallest=duty.least_diameter,
            driven=duty.is_driven,
        )

    @derived
    def block_room(self) -> float:
        return math.ceil(self.roller.block.width / 2 + _CLEARANCE)

    @property
    def axis_height(self) -> float:
        return max(self.roller.block.centre_height, self.roller.diameter / 2)

    def alternative(self) -> float:
        return self.roller.diameter

    @derived
    def price(self) -> float:
        return rough_cost([self.roller.shape.weldment], [self.roller.block] * 2, self.catalog)

    def load_cases(self) -> dict[str, str]:
        return {
            RUNNING: "Its own weight, every load at once, and the torque. Bending reverses each turn.",
            PEAK_TORQUE: "The torque times the peak factor.",
            TOP_SPEED: "Free vibration on the bearings, their housings and the frame's stiffness.",
        }

    def place(self, layout: Layout) -> None:
        """The pillow blocks' bolts are left out."""
        roller = self.roller
        idle, driven = (layout.within(Placement((x, 0.0, self.axis_height))) for x in roller.shape.bearings)
        roller.place(layout.within(at_z(self.axis_height)))
        roller.mount.place(driven, "Pillow block, locating")
        roller.mount.place(idle, "Pillow block, floating", reverse(X), id="roller-idle-bearing", floating=True)


def _describe(machine: SingleRoller) -> Manual:
    roller = machine.roller
    inertia = roller.shape.inertia
    x = roller.shape.bearing_x
    z = machine.axis_height
    facts = {
        "Surface speed": shown(roller.speed * roller.diameter / 2000, "m/s"),
        "Inertia": shown(inertia, "kg·m²"),
        "Stored energy": shown(vehicles.stored_energy(inertia, roller.speed), "kJ"),
        f"Unbalance allowed at G{roller.balance_grade:g}": shown(roller.unbalance, "g·mm"),
        "Greatest load on a pillow block": shown(roller.reaction.resultant, "N"),
        "Bolts for each pillow block": f"two M{roller.block.bolt:g}, {mm(roller.block.bolt_spacing)} mm apart",
    }
    charts = beam_charts("Running", roller.bent[0], ((-x, "floating"), (x, "locating")))
    return machine.manual(
        not_checked=(
            "The frame, the pillow blocks' bolts, and their cast housings under a load that lifts or pushes sideways.",
            "The hub on the drive stub, and guards: every nip and the drive need one.",
            "Shock, loads that move along the face, wear, corrosion, heat and any lagging.",
            "Torsional vibration, and the mass of what runs on the roller.",
        ),
        topics=[topic("Running and mounting", facts=facts, charts=charts)],
        steps=(
            "Slide the locating pillow block up to its shoulder, and the floating one to 2 mm from its own.",
            "Bolt both to a flat frame, in line. Then tighten the set screws of the inserts.",
            "Fit guards before it runs.",
        ),
        spans=(Span("bearing centres", (-x, 0, z), (x, 0, z)),),
    )


KIND = SingleRoller.kind_named(
    "roller",
    summary="Welded tube roller, driven or idle, with its stubs and two pillow blocks",
    example_name="Conveyor drive roller",
    duty=Duty,
    materials=(MaterialRole("roller", "S355", "tube, discs and stubs", welded=True),),
    describe=_describe,
)
