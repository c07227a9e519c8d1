"""A brake caliper's support on its own, with stand-ins for the user's caliper and flange or shaft."""

from dataclasses import dataclass
from typing import cast

from ...catalog.quantities import shown
from ...components.caliper_support.cases import pin_case, support_case
from ...components.caliper_support.geometry import PIN_HEAD, Swing
from ...components.caliper_support.sizing import BearingMount, BoltedMount, CaliperSupportDuty, CaliperSupportSizing
from ...parts.bought import bearings
from ...parts.cost import rough_cost
from ...parts.families.envelope import Envelope, Prism, rod
from ...parts.geometry.outline import rectangle
from ...parts.layout import Layout, Placed
from ...parts.part import Part, made
from ...parts.space import ORIGIN, Placement, Y, Z, reverse
from ...parts.strength.plate_checks import Cycle
from ...sizing.search import Plan
from ...sizing.trial import Trial, stage
from ..core.design import Topic
from ..core.inputs import Choice, MaterialRole, Quantity, SpecError, declare
from ..core.machine import Manual, define_kind

_SHAFT_STUB = 10.0  # of the user's shaft, shown behind the hub


@dataclass(frozen=True, kw_only=True)
class Duty:
    torque: float = declare(Quantity("torque", "2 N*m", "10000 N*m", "highest braking torque", "300 N*m"))
    cycle: str = declare(Choice(("repeated", "reversed"), "braking one way, or both ways", "repeated"))
    disc_radius: float = declare(Quantity("length", "50 mm", "500 mm", "to the disc's rim", "130 mm"))
    disc_thickness: float = declare(Quantity("length", "1 mm", "60 mm", "of the disc", default="8 mm"))
    pad_radius: float = declare(Quantity("length", "30 mm", "500 mm", "to the centre of the pads", "112 mm"))
    bolt_radius: float = declare(
        Quantity("length", "30 mm", "700 mm", "from the axle to the line through the caliper's bolts", "95 mm")
    )
    bolt_spacing: float = declare(Quantity("length", "20 mm", "500 mm", "between the caliper's bolts", "90 mm"))
    row_pitch: float = declare(
        Quantity("length", "0 mm", "300 mm", "to a second pair of bolts, farther out; 0 for none", default="0 mm")
    )
    lug_thickness: float = declare(Quantity("length", "3 mm", "60 mm", "of the caliper at its bolts", default="10 mm"))
    offset: float = declare(
        Quantity("length", "8 mm", "200 mm", "from the plate's near face to the middle of the disc", "32 mm")
    )
    mount: str = declare(Choice(("fixed", "bearing"), "bolted to a flange, or swinging against a load cell", "fixed"))
    axle: float = declare(
        Quantity("length", "8 mm", "300 mm", "the plate's bore if fixed; the least bearing bore if it swings", "35 mm")
    )
    mount_bolts: int = declare(Quantity("count", "3", "12", "fixed: on one circle round the axle", default="4"))
    flange_thickness: float = declare(Quantity("length", "3 mm", "80 mm", "fixed: under the nuts", default="12 mm"))
    arm: float | None = declare(
        Quantity(
            "length", "40 mm", "1500 mm", "bearing: from the axle to the reaction pin", derived="1.25 times disc_radius"
        )
    )
    speed: float = declare(Quantity("speed", "1 rpm", "20000 rpm", "bearing: of the shaft", default="1500 rpm"))
    life: float = declare(Quantity("time", "10 h", "100000 h", "bearing: at full torque and speed", default="1000 h"))
    deflection_limit: float = declare(Quantity("length", "0.01 mm", "5 mm", "at the pads", default="0.25 mm"))
    twist_limit: float = declare(
        Quantity("angle", "0.01 deg", "2 deg", "of the pads against the disc", default="0.25 deg")
    )
    bolt_grade: str = declare(Choice(("8.8", "10.9", "12.9"), "property class of the bolts", "10.9"))

    def __post_init__(self) -> None:
        if self.pad_radius >= self.disc_radius:
            raise SpecError(
                f"duty.pad_radius: {shown(self.pad_radius, 'mm')} is off the disc; "
                f"make it less than duty.disc_radius, {shown(self.disc_radius, 'mm')}"
            )
        if self.axle / 2 >= min(self.bolt_radius, self.pad_radius):
            raise SpecError(
                f"duty.axle: a diameter of {shown(self.axle, 'mm')} reaches the caliper; "
                "make it smaller, or raise duty.bolt_radius and duty.pad_radius"
            )
        if self.offset <= self.disc_thickness / 2:
            raise SpecError("duty.offset: the disc would cut into the plate; measure it to the middle of the disc")


@stage
def _duty(trial: Trial) -> CaliperSupportDuty:
    duty: Duty = trial.spec.duty
    mount: BoltedMount | BearingMount = BoltedMount(bore=duty.axle, bolts=duty.mount_bolts, onto=duty.flange_thickness)
    if duty.mount == "bearing":
        arm, steel = duty.arm or float(round(1.25 * duty.disc_radius)), trial.spec.materials["pin"]
        mount = BearingMount(
            shaft=duty.axle, arm=arm, speed=duty.speed, pin_material=steel, life_hours=duty.life / 3600
        )
    return CaliperSupportDuty(
        material=trial.spec.materials["plate"],
        torque=duty.torque,
        disc_radius=duty.disc_radius,
        pad_radius=duty.pad_radius,
        bolt_radius=duty.bolt_radius,
        bolt_spacing=duty.bolt_spacing,
        offset=duty.offset,
        mount=mount,
        row_pitch=duty.row_pitch,
        lug_thickness=duty.lug_thickness,
        disc_thickness=duty.disc_thickness,
        cycle=cast("Cycle", duty.cycle),
        deflection_limit=duty.deflection_limit,
        twist_limit=duty.twist_limit,
        bolt_grade=duty.bolt_grade,
    )


SUPPORT = CaliperSupportSizing(
    "caliper-support", _duty, "lower duty.torque or duty.offset, or spread the caliper's bolts"
)


def _price(trial: Trial) -> float:
    """A bolt's price grows about as its stress area."""
    model = SUPPORT.model(trial)
    bolts = 0.02 * model.support.mount_bolts * model.mount_thread.stress_area if model.mount_thread else 0.0
    return bolts + rough_cost([model.support.shape], (), trial.spec.catalog)


PLAN = Plan(SUPPORT.walks(), _price)


def reaction_pin(sizing: CaliperSupportSizing, trial: Trial) -> Part:
    """Of a support that swings."""
    support, mount = sizing.support(trial), cast("BearingMount", sizing.duty(trial).mount)
    shape = support.pin_shape(cast("Swing", support.swing), mount.pin_material)
    return made(
        f"{sizing.id}-pin", "Reaction pin", "structure", shape, "Oil", "Ease the outer end to suit the link's eye."
    )


def place_caliper_support(
    layout: Layout,
    sizing: CaliperSupportSizing,
    trial: Trial,
    at: Placement,
    *,
    caliper: Placed | None,
    flange: Placed | None = None,
) -> Placed:
    """Puts it `at`, with its bolts or its bearings and pin. Give None for a part that comes with its own holes."""
    duty, support = sizing.duty(trial), sizing.support(trial)
    piece, t, back = layout.place(sizing.part(trial), at), support.thickness, reverse(at.z)
    layout.load(piece, support_case(sizing.model(trial)), axes=at)
    heads = [at.point((x, y, 0.0)) for x, y in support.caliper_points]
    layout.bolt(sizing.caliper_bolting(trial), heads, at.z, (piece, caliper))
    if isinstance(duty.mount, BoltedMount):
        heads = [at.point((x, y, t)) for x, y in support.mount_points]
        layout.bolt(sizing.mount_bolting(trial, duty.mount), heads, back, (piece, flange))
    elif swing := support.swing:
        item = swing.bearing
        bearing = bearings.ball_bearing(f"{sizing.id}-bearing", "Ball bearing", item)
        for z in support.bearing_stations(swing):
            layout.place(bearing, at.carrying(Placement((0, 0, z - item.width / 2), Z, Y)))
        note = "Faces square to the bore. Finish the length to that between the hub's shoulders, +0.05/0."
        spacer = made(f"{sizing.id}-spacer", "Bearing spacer", "rotating", support.spacer_shape(swing), "Oil", note)
        layout.place(spacer, at.carrying(Placement((0, 0, support.bearing_stations(swing)[1] + item.width / 2), Z, Y)))
        pin_at = at.carrying(Placement((0, -swing.arm, t + PIN_HEAD), reverse(Z), Y))
        layout.load(
            layout.place(reaction_pin(sizing, trial), pin_at), pin_case(sizing.id, sizing.model(trial), swing), axes=at
        )
    return piece


def _stand_in(id: str, description: str, shape: Envelope) -> Part:
    return Part(id, f"Your {id}", "existing", "component", shape, description)


def _assemble(trial: Trial) -> Layout:
    layout, duty, model = Layout(), _duty(trial), SUPPORT.model(trial)
    support, joint = model.support, SUPPORT.caliper_bolting(trial)
    (x0, y0), *_, (x1, y1) = support.caliper_points
    lug, below = joint.thread.washer_outer / 2, joint.head_height
    strip = Prism(
        rectangle(x0 - lug, y0 - lug, x1 + lug, y1 + lug), duty.lug_thickness, Placement((0, 0, support.thickness))
    )
    if isinstance(duty.mount, BoltedMount):
        mounting, onto = SUPPORT.mount_bolting(trial, duty.mount), duty.mount.onto
        below = max(below, onto + mounting.reach)
        ring = rod(support.circle + mounting.thread.washer_outer, onto, ORIGIN, reverse(Z))
        bore = rod(support.bore, onto, ORIGIN, reverse(Z))
        mate = _stand_in("flange", "Flat and stiff, drilled to match", Envelope((ring,), (bore,)))
    else:
        swing = cast("Swing", support.swing)
        length = swing.span + swing.bearing.width + _SHAFT_STUB
        top = support.thickness + swing.nose
        below = max(below, length - top, support.pin_shape(swing, duty.material).length - PIN_HEAD - support.thickness)
        shaft = rod(swing.bearing.bore, length, (0, 0, top), reverse(Z))
        mate = _stand_in("shaft", f"Bearing seats Ø{swing.bearing.bore:g} k6, {swing.span:g} apart", Envelope((shaft,)))
    at = Placement((0, 0, below))
    caliper = layout.place(_stand_in("caliper", "Only its lugs are shown", Envelope((strip,))), at)
    place_caliper_support(layout, SUPPORT, trial, at, caliper=caliper, flange=layout.place(mate, at))
    return layout


def _describe(trial: Trial) -> Manual:
    model, (tension, shear) = SUPPORT.model(trial), SUPPORT.caliper_loads(trial)
    facts = [
        ("Drag at the pads", shown(model.drag, "kN")),
        ("Worst caliper bolt: tension, with prying", shown(tension, "kN")),
        ("Worst caliper bolt: shear", shown(shear, "kN")),
    ]
    steps = ["Clean and dry the joint faces.", "Bolt the plate to the flange, and tighten to the listed torque."]
    if swing := model.support.swing:
        facts += [
            ("Force on the load cell, square to the arm", shown(model.reaction(swing), "kN")),
            ("Arm", shown(swing.arm, "mm", 4)),
            ("Load on the worse bearing", shown(model.bearing_load(swing), "kN")),
            ("Bearing seats on your shaft", f"Ø{swing.bearing.bore:g} k6, centres {swing.span:g} mm apart"),
        ]
        steps = [
            "Press the pin in from the disc's side, and a bearing into each end of the hub, with the spacer between.",
            "Press the hub onto the shaft by the inner rings, up to a shoulder, and clamp them with a nut or a collar.",
            "Join the pin to the load cell by a link square to the arm, and keep its eye on with a retaining ring.",
        ]
    text = (
        "The pads' drag acts in the middle of the disc, so it twists the plate as well as bending it edgewise. "
        "The disc is given no credit for holding the caliper square. Friction carries the bolts' shear."
    )
    return Manual(
        load_cases=(
            ("braking", f"The full torque, {trial.spec.duty.cycle}."),
            ("fit", "Room for the parts, and rules of good practice."),
        ),
        not_checked=(
            "The caliper, its lugs and any threads in them; the disc; and the flange or shaft.",
            "Room for the caliper's body: only its lugs are modelled. Nor is the disc's hub or bell.",
            "Give in the bearings, the pin and the load cell, and the bearings' drag, which the load cell reads too.",
            "Heat from the brake, judder, squeal and the caliper's own weight.",
            "The load cell, its link and the pin's retaining ring, which are not in the parts list.",
        ),
        topics=(Topic("Load path", (text,), tuple(facts)),),
        assembly_steps=(
            *steps,
            "Fit the disc and put the caliper over it. Pass its bolts through from the back of the plate.",
            "Centre the caliper on the disc, and tighten to the listed torque.",
        ),
    )


KIND = define_kind(
    name="caliper-support",
    summary="Plate for a disc brake's caliper, bolted to a flange or swinging against a load cell",
    example_name="Brake test caliper support",
    duty=Duty,
    materials=(
        MaterialRole("plate", "S355", "plate and hub", welded=True, steel=True),
        MaterialRole("pin", "AISI 4140", "reaction pin of a bearing mount", steel=True),
    ),
    plan=PLAN,
    assemble=_assemble,
    describe=_describe,
)
