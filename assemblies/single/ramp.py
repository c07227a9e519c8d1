"""A pair of welded ramps on their own, up to a level platform."""

from dataclasses import dataclass

from ...catalog.quantities import shown
from ...components.ramp.cases import ramp_cases
from ...components.ramp.geometry import EAR, HEAD_OVERHANG
from ...components.ramp.sizing import BRAKING, BUMP, SIDE_LOAD, RampDuty, RampSizing
from ...parts.cost import rough_cost
from ...parts.layout import Layout, Placed
from ...parts.space import Placement
from ...sizing.search import Plan
from ...sizing.trial import Trial, stage
from ..core.design import Span, Topic
from ..core.inputs import MaterialRole, Quantity, SpecError, declare
from ..core.machine import Manual, define_kind

_STEERING_ROOM = 200.0
_LEAST_TYRE_MARGIN = 40.0


@dataclass(frozen=True, kw_only=True)
class Duty:
    wheel_load: float = declare(Quantity("load", "20 kg", "3000 kg", "heaviest, standing", "450 kg"))
    rise: float = declare(Quantity("length", "120 mm", "1200 mm", "from the floor to the platform", "300 mm"))
    track: float = declare(
        Quantity("length", "0 mm", "3000 mm", "between the middles of the tyres; 0 for a single ramp", "1500 mm")
    )
    width: float | None = declare(
        Quantity("length", "200 mm", "1500 mm", "of each ramp, over its rails", derived="tyre_width plus 200 mm")
    )
    tyre_width: float = declare(Quantity("length", "40 mm", "500 mm", "narrowest", "205 mm"))
    tyre_diameter: float = declare(Quantity("length", "200 mm", "1200 mm", "smallest", "630 mm"))
    wheelbase: float = declare(Quantity("length", "800 mm", "6000 mm", "longest", "2600 mm"))
    ground_clearance: float = declare(Quantity("length", "20 mm", "600 mm", "lowest, between the axles", "140 mm"))
    overhang: float | None = declare(
        Quantity("length", "50 mm", "3000 mm", "of the nose or tail beyond its axle", derived="35 % of wheelbase")
    )
    overhang_clearance: float | None = declare(
        Quantity("length", "20 mm", "1500 mm", "height of the tip of that overhang", derived="ground_clearance")
    )
    sag_ratio: float = declare(Quantity("number", "100", "2000", "span over the greatest deflection", default="300"))
    stability_factor: float = declare(
        Quantity("number", "1", "5", "against tipping, and on the anchors' working loads", default="1.5")
    )

    def __post_init__(self) -> None:
        if self.ramp_width < self.tyre_width + _LEAST_TYRE_MARGIN:
            least = shown(self.tyre_width + _LEAST_TYRE_MARGIN, "mm", 4)
            raise SpecError(f"duty.width: is too narrow for the tyre; make it at least {least}")
        if 0 < self.track <= self.ramp_width + 2 * EAR:
            raise SpecError(
                f"duty.track: the two ramps would meet; make it more than {shown(self.ramp_width + 2 * EAR, 'mm', 4)}, "
                "lower duty.width, or write 0 mm for a single ramp"
            )
        if self.wheelbase < self.tyre_diameter:
            raise SpecError("duty.wheelbase: is less than duty.tyre_diameter, so the tyres would touch; raise it")

    @property
    def ramp_width(self) -> float:
        return self.width or self.tyre_width + _STEERING_ROOM


@stage
def _duty(trial: Trial) -> RampDuty:
    duty: Duty = trial.spec.duty
    return RampDuty(
        material=trial.spec.materials["ramp"],
        wheel_load=BUMP * duty.wheel_load,
        rise=duty.rise,
        width=duty.ramp_width,
        tyre_width=duty.tyre_width,
        tyre_diameter=duty.tyre_diameter,
        wheelbase=duty.wheelbase,
        ground_clearance=duty.ground_clearance,
        overhang=duty.overhang or 0.35 * duty.wheelbase,
        overhang_clearance=duty.overhang_clearance or duty.ground_clearance,
        landing=duty.wheelbase,
        anchor_factor=duty.stability_factor,
        sag_ratio=duty.sag_ratio,
    )


RAMP = RampSizing("ramp", _duty, "lower duty.wheel_load, duty.rise or duty.width")


@stage
def _price(trial: Trial) -> float:
    return rough_cost([RAMP.ramp(trial).weldment], [RAMP.anchor(trial)] * 4, trial.spec.catalog)


PLAN = Plan(RAMP.walks(), _price)


def place_ramp(layout: Layout, sizing: RampSizing, trial: Trial, placement: Placement) -> Placed:
    """Stands a ramp on the floor, with its anchors."""
    ramp, piece = sizing.ramp(trial), layout.place(sizing.part(trial), placement)
    anchors = f"{sizing.id} anchors"
    layout.load(piece, *ramp_cases(ramp, sizing.duty(trial), anchors), axes=placement)
    for point in ramp.anchor_points:
        x, y, _ = piece.point((*point, 0.0))
        layout.anchor(anchors, sizing.anchor(trial), x, y, ramp.toe, piece)
    return piece


def _assemble(trial: Trial) -> Layout:
    layout, track = Layout(), trial.spec.duty.track
    for x in (-track / 2, track / 2) if track else (0.0,):
        place_ramp(layout, RAMP, trial, Placement((x, 0.0, 0.0)))
    return layout


def _describe(trial: Trial) -> Manual:
    ramp, anchor, half = RAMP.ramp(trial), RAMP.anchor(trial), trial.spec.duty.track / 2
    facts = (
        ("Slope", shown(ramp.slope, "°")),
        ("Length on plan, to the toe bar", shown(ramp.length, "mm", 4)),
        ("Pairs of legs", str(len(ramp.leg_stations))),
        ("Mass of one ramp", shown(ramp.weldment.mass, "kg")),
    )
    driving = (
        f"One wheel anywhere on the ramp at walking pace, with {BUMP:g} times its load. {SIDE_LOAD * 100:g} % of that "
        f"acts sideways and {BRAKING * 100:g} % along the ramp."
    )
    return Manual(
        load_cases=(("driving on", driving), ("fit", "Room for the parts, and rules of good practice.")),
        not_checked=(
            "The platform, which must be level with the head and carry the vehicle; and the strength of the slab.",
            "Two wheels on one ramp at once, as with twin axles, or a wheelbase shorter than the ramp's spans.",
            "Fatigue, impact and tyre grip. There are no kerbs or wheel stops: never work under a vehicle on it.",
        ),
        topics=(Topic("Slope and size", (), facts),),
        assembly_steps=(
            f"Stand each ramp on a level concrete floor with its head, which reaches {HEAD_OVERHANG:g} mm past the "
            "first legs, against the platform. Shim until every sole bears.",
            f"Drill through the holes and set the anchors, in a slab at least {anchor.min_slab:g} mm thick and at "
            f"least {anchor.min_edge:g} mm from any edge.",
        ),
        spans=(Span("track", (-half, ramp.length, 0), (half, ramp.length, 0)),) if half else (),
    )


KIND = define_kind(
    name="ramp",
    summary="Welded vehicle ramp, or a pair of them, anchored to the floor",
    example_name="Workshop ramps",
    duty=Duty,
    materials=(MaterialRole("ramp", "S275", "sections and plates", welded=True),),
    plan=PLAN,
    assemble=_assemble,
    describe=_describe,
)
