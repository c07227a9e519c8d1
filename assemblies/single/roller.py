"""A welded roller on its own, in two pillow blocks."""

import math
from dataclasses import dataclass
from typing import Any

from ...catalog.quantities import mm, shown
from ...checks.duty import vehicles
from ...checks.dynamics import whirl
from ...components.roller.cases import roller_cases
from ...components.roller.model import Patch, RollerDuty, Running, Supports
from ...components.roller.sizing import RollerSizing
from ...parts.bought.bearings import pillow_block
from ...parts.cost import rough_cost
from ...parts.layout import Layout, Placed
from ...parts.space import Placement, X, reverse
from ...parts.strength.shafting import floating_block
from ...sizing.search import Plan
from ...sizing.trial import Size, Trial, stage
from ..core.design import Design, Span, Topic
from ..core.diagrams import beam_charts
from ..core.inputs import MaterialRole, Quantity, SpecError, Tables, Text, declare
from ..core.kind import Kind, Spec
from ..core.machine import Manual, design_machine

_CLEARANCE = 10.0  # from a pillow block to the end of the tube, or to the hub


@dataclass(frozen=True, kw_only=True)
class Load:
    name: str = declare(Text("what presses here"))
    at: float = declare(Quantity("length", "0 mm", "4000 mm", "its middle, from the idle end of the face", "400 mm"))
    width: float = declare(Quantity("length", "10 mm", "4000 mm", "along the face", "600 mm"))
    vertical: float = declare(Quantity("load", "-100 kN", "100 kN", "downwards", default="0 N"))
    horizontal: float = declare(Quantity("force", "-100 kN", "100 kN", "across the roller", default="0 N"))


_EXAMPLE = ({"name": "belt", "at": "400 mm", "width": "650 mm", "vertical": "1 kN", "horizontal": "6 kN"},)


@dataclass(frozen=True, kw_only=True)
class Duty:
    face: float = declare(Quantity("length", "150 mm", "4000 mm", "length of the tube", "800 mm"))
    least_diameter: float = declare(
        Quantity("length", "76 mm", "610 mm", "that the belt, web or tyre allows", "200 mm", default="76 mm")
    )
    speed: float = declare(Quantity("speed", "1 rpm", "8000 rpm", "highest in service", "150 rpm"))
    line_load: float = declare(
        Quantity("line load", "0 N/mm", "100 N/mm", "downwards, along the whole face", default="0 N/mm")
    )
    patches: tuple[Load, ...] = declare(Tables(Load, 0, 20, "loads on a part of the face, all at once", _EXAMPLE))
    contact_arc: float = declare(
        Quantity("length", "1 mm", "300 mm", "least, round the tube, that a load presses on", "100 mm", default="10 mm")
    )
    axial_force: float = declare(Quantity("force", "0 N", "20 kN", "along the roller", default="0 N"))
    torque: float = declare(
        Quantity("torque", "0 N*m", "5000 N*m", "at the drive stub; 0 for an idler", "250 N*m", default="0 N*m")
    )
    peak_factor: float = declare(Quantity("number", "1", "5", "on the torque at a start or a jam", default="1.5"))
    hub_length: float = declare(Quantity("length", "20 mm", "300 mm", "of the hub on the drive stub", default="80 mm"))
    hub_mass: float = declare(Quantity("mass", "0 kg", "300 kg", "that the drive stub carries", default="5 kg"))
    hub_load: float = declare(Quantity("force", "0 N", "50 kN", "sideways on that hub, as from a chain", default="0 N"))
    bearing_life: float = declare(Quantity("time", "50 h", "200000 h", "L10 life", default="20000 h"))
    sag_ratio: float = declare(Quantity("number", "200", "20000", "span over the greatest deflection", default="2000"))
    frequency_margin: float = declare(
        Quantity("number", "1.1", "5", "least first critical speed over speed", default="1.4")
    )
    support_stiffness: float = declare(
        Quantity("stiffness", "1 kN/mm", "10000 kN/mm", "of the frame under a pillow block", default="100 kN/mm")
    )
    balance_grade: float = declare(Quantity("number", "0.4", "40", "G of ISO 21940-11, in mm/s", default="6.3"))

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
    def loads(self) -> tuple[Patch, ...]:
        """From the middle of the face."""
        patches = [Patch(each.at - self.face / 2, each.width, each.vertical, each.horizontal) for each in self.patches]
        patches.append(Patch(0.0, self.face, self.line_load * self.face, 0.0))
        return tuple(patch for patch in patches if patch.vertical or patch.horizontal)

    @property
    def is_driven(self) -> bool:
        return bool(self.torque or self.hub_load)


@stage
def _supports(trial: Trial) -> Supports:
    beneath = (whirl.SupportSpring(trial.spec.duty.support_stiffness),)
    return beneath, beneath


def _contact_length(loads: tuple[Patch, ...]) -> float:
    """The wall is checked under the heaviest load, pressed as hard as loads are anywhere that they add up."""
    forces = [(patch, math.hypot(patch.vertical, patch.horizontal)) for patch in loads]
    hardest = max(
        sum(force / each.width for each, force in forces if abs(each.centre - x) < each.width / 2)
        for x in (patch.centre - patch.width / 2 + 1e-3 for patch in loads)
    )
    return max(force for _, force in forces) / hardest


def _sizing(duty: Duty) -> RollerSizing:
    @stage
    def roller_duty(trial: Trial) -> RollerDuty:
        clear = math.ceil(sizing.block(trial).width / 2 + _CLEARANCE)
        return RollerDuty(
            material=trial.spec.materials["roller"],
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
            hub_mass=duty.hub_mass * duty.is_driven,
            hub_load=duty.hub_load,
            whirl_factor=duty.frequency_margin,
            least_overhang=clear,
            least_hub_offset=clear,
            balance_grade=duty.balance_grade,
            sag_ratio=duty.sag_ratio,
        )

    relax = "lower the loads or duty.speed, or shorten duty.face"
    sizing = RollerSizing("roller", roller_duty, _supports, relax, smallest=duty.least_diameter, driven=duty.is_driven)
    return sizing


def _sizes(duty: Duty) -> tuple[Size[Any], ...]:
    return tuple(walk.size for walk in _sizing(duty).walks())


def place_keyed_roller(layout: Layout, sizing: RollerSizing, trial: Trial, placement: Placement) -> Placed:
    """With its key and its load cases, but no bearings."""
    roller, piece = sizing.roller(trial), layout.place(sizing.part(trial), placement)
    layout.load(piece, *roller_cases(roller, sizing.duty(trial)), axes=placement)
    layout.keys(roller.drive_stub, placement.carrying(roller.drive_placement))
    return piece


def place_roller(layout: Layout, sizing: RollerSizing, trial: Trial, placement: Placement) -> Placed:
    """With its key and its pillow blocks, whose feet point down the placement's Z. Their bolts are left out."""
    roller, piece = sizing.roller(trial), place_keyed_roller(layout, sizing, trial, placement)
    for id, name, block, x, outwards in (
        ("bearing", "locating", roller.block, roller.bearing_x, X),
        ("idle-bearing", "floating", floating_block(roller.block), -roller.bearing_x, reverse(X)),
    ):
        part = pillow_block(f"{sizing.id}-{id}", f"Pillow block, {name}", block)
        layout.place(part, placement.carrying(Placement((x, 0.0, 0.0), outwards)))
    return piece


def _axis_height(sizing: RollerSizing, trial: Trial) -> float:
    return max(sizing.block(trial).centre_height, sizing.diameter(trial) / 2)


def _describe(sizing: RollerSizing, trial: Trial) -> Manual:
    duty: Duty = trial.spec.duty
    roller, z = sizing.roller(trial), _axis_height(sizing, trial)
    x, block = roller.bearing_x, roller.block
    unbalance = whirl.permissible_unbalance(duty.balance_grade, roller.weldment.mass, duty.speed)
    facts = (
        ("Surface speed", shown(duty.speed * roller.diameter / 2000, "m/s")),
        ("Inertia", shown(roller.inertia, "kg·m²")),
        ("Stored energy", shown(vehicles.stored_energy(roller.inertia, duty.speed), "kJ")),
        (f"Unbalance allowed at G{duty.balance_grade:g}", shown(unbalance, "g·mm")),
        ("Greatest load on a pillow block", shown(sizing.reaction(trial).resultant, "N")),
        ("Bolts for each pillow block", f"two M{block.bolt:g}, {mm(block.bolt_spacing)} mm apart"),
    )
    charts = beam_charts("Running", sizing.bent(trial)[0], ((-x, "floating"), (x, "locating")))
    return Manual(
        load_cases=(
            ("running", "Its own weight, every load at once, and the torque. Bending reverses each turn."),
            ("peak torque", "The torque times the peak factor."),
            ("top speed", "Free vibration on the bearings, their housings and the frame's stiffness."),
            ("fit", "Room for the parts, and rules of good practice."),
        ),
        not_checked=(
            "The frame, the pillow blocks' bolts, and their cast housings under a load that lifts or pushes sideways.",
            "The hub on the drive stub, and guards: every nip and the drive need one.",
            "Shock, loads that move along the face, wear, corrosion, heat and any lagging.",
            "Torsional vibration, and the mass of what runs on the roller.",
        ),
        topics=(Topic("Running and mounting", (), facts, charts=charts),),
        assembly_steps=(
            "Slide the locating pillow block up to its shoulder, and the floating one to 2 mm from its own.",
            "Bolt both to a flat frame, in line. Then tighten the set screws of the inserts.",
            "Fit guards before it runs.",
        ),
        spans=(Span("bearing centres", (-x, 0, z), (x, 0, z)),),
    )


def _design(spec: Spec) -> Design:
    sizing = _sizing(spec.duty)

    def price(trial: Trial) -> float:
        return rough_cost([sizing.roller(trial).weldment], [sizing.block(trial)] * 2, spec.catalog)

    def assemble(trial: Trial) -> Layout:
        layout = Layout()
        place_roller(layout, sizing, trial, Placement((0.0, 0.0, _axis_height(sizing, trial))))
        return layout

    plan = Plan(sizing.walks(), price, alternative=sizing.diameter)
    return design_machine(spec, plan, assemble, lambda trial: _describe(sizing, trial))


KIND = Kind(
    name="roller",
    summary="Welded tube roller, driven or idle, with its stubs and two pillow blocks",
    example_name="Conveyor drive roller",
    duty=Duty,
    materials=(MaterialRole("roller", "S355", "tube, discs and stubs", welded=True),),
    sizes=(),
    design=_design,
    duty_sizes=_sizes,
)
