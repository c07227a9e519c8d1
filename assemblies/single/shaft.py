"""A stepped shaft on its own, with its bearings and keys."""

from typing import Any

from ...catalog.quantities import mm, shown
from ...components.shaft.geometry import Shaft, Stop, inner_ring
from ...components.shaft.placing import place_shaft
from ...components.shaft.seats import LEFT, MIDDLE, RIGHT, safe_names
from ...components.shaft.sizing import ShaftDuty, ShaftSizing
from ...parts.layout import Layout
from ...sizing.search import Plan
from ...sizing.trial import Size, Trial, stage
from ..core.design import Design, Span, Topic
from ..core.diagrams import beam_charts
from ..core.inputs import MaterialRole
from ..core.kind import Kind, Spec
from ..core.machine import Manual, design_machine
from .shaft_duty import Duty

_LOAD_CASES = (
    (
        "running",
        "Every force at once, fixed in space, so that bending reverses each turn. Torque rises from nothing in each "
        "run. Weight is added in its worst direction across the shaft. Yield takes the torque times the peak factor.",
    ),
    ("peak torque", "Each hub's torque times the peak factor."),
    ("thrust", "The axial forces, in either direction."),
    ("fit", "Room for the parts, and rules of good practice."),
)
_NOT_CHECKED = (
    "The hubs themselves, the housings, seals and lubrication, and a shaft that stands on end.",
    "Torque that reverses, torsional vibration, shock forces, unbalance and forces that turn with the shaft.",
    "Gyroscopic effects. A hub with no mass given adds none to the critical speed, which is then too high.",
    "Buckling under thrust. The peak factor leaves the forces alone: raise them if a jam would, as at a gear.",
    "Give in the bearings and housings, which adds to the deflections; corrosion; heat.",
)


@stage
def _duty(trial: Trial) -> ShaftDuty:
    duty: Duty = trial.spec.duty
    return ShaftDuty(
        material=trial.spec.materials["shaft"],
        speed=duty.speed,
        bearing_life=duty.bearing_life / 3600,
        locating=("left", "right").index(duty.locating_bearing),
        peak_factor=duty.peak_factor,
        hub_yield=duty.hub_yield,
        sag_ratio=duty.sag_ratio,
        slope_limit=duty.slope_limit,
        twist_limit=duty.twist_limit / 1000,
        whirl_factor=duty.frequency_margin,
        support_stiffness=duty.support_stiffness,
    )


def _sizing(duty: Duty) -> ShaftSizing:
    relax = "lower the loads or duty.speed, move the bearings nearer the loads, or choose a stronger steel"
    return ShaftSizing("shaft", _duty, relax, length=duty.length, bearings=duty.bearings, hubs=duty.hubs)


def _sizes(duty: Duty) -> tuple[Size[Any], ...]:
    return tuple(walk.size for walk in _sizing(duty).walks())


def _held_by(stop: Stop) -> str:
    if stop.ring:
        return f"a {stop.ring.shaft:g} mm retaining ring"
    return "the part that follows it" if stop.neighbour else "the end plate, with threadlocker on its screw"


def _steps(shaft: Shaft, duty: Duty) -> list[str]:
    steps = []
    for side, end in ((LEFT, "left"), (RIGHT, "right")):
        for stop in reversed([stop for stop in shaft.stops if stop.side == side]):
            if (stop.seat.side, side) == (MIDDLE, RIGHT):
                steps.append(f"Hold the {stop.seat.hubs[-1].name} from the right with {_held_by(stop)}.")
                continue
            hubs = stop.seat.hubs[::side]
            bearing = stop.seat.name.replace("-", " ")
            fitted = f"fit the {', then the '.join(hub.name for hub in hubs)}" if hubs else f"press on the {bearing}"
            keyed = ", key first" * any(hub.torque for hub in hubs) or ", by its inner ring" * (not hubs)
            steps.append(f"From the {end} end, {fitted}{keyed}. Hold it with {_held_by(stop)}.")
    if shaft.spacers:
        starts = ", ".join(mm(x) for x, _ in shaft.spacers)
        steps.append(f"As you go, fit the spacers that start at {starts} mm from the left end.")
    rings = " and ".join(f"Ø{mm(inner_ring(shaft.bearings[seat.name]))}" for seat in shaft.seating.bearings)
    return [
        *steps,
        f"A hub that touches a bearing may touch only its inner ring: {rings}, left and right.",
        f"Clamp the outer ring of the {duty.locating_bearing} bearing in its housing; leave the other free to slide.",
    ]


def _describe(sizing: ShaftSizing, trial: Trial) -> Manual:
    duty: Duty = trial.spec.duty
    shaft, response, seating = sizing.shaft(trial), sizing.response(trial), sizing.seating
    typed = dict(zip(safe_names(duty.hubs), (load.name for load in duty.loads), strict=True))
    bores = []
    for seat in seating.seats:
        keys = {key.hub.name: key.keyseat(trial).key for key in sizing.seats[seat.name].keys}
        for hub in seat.hubs:
            fact = f"bore Ø{mm(shaft.diameters[seat.name])} H7"
            if key := keys.get(hub.name):
                fact += f", keyway {key.width:g} JS9 × {key.hub_depth:g} deep"
            if seat.side != MIDDLE:
                fact += f", chamfer to clear R{mm(shaft.shoulder(seat)[0].fillet)}"
            bores.append((hub.name if typed[hub.name] in ("", hub.name) else f"{typed[hub.name]} ({hub.name})", fact))
    facts = [
        (f"Radial load on the {seat.name.replace('-', ' ')}", shown(response.reaction(index), "N"))
        for index, seat in enumerate(seating.bearings)
    ]
    facts.append(("First critical speed", shown(response.critical_speed(duty.support_stiffness), "rpm")))
    marks = tuple(
        (seat.start, seat.name) if seat.is_bearing else (seat.hubs[0].at, seat.name)
        for seat in seating.seats
        if seat.hubs or seat.is_bearing
    )
    charts = beam_charts("Without weight", response.loaded, marks)
    text = (
        "The shaft is a stepped beam on two simple supports, with each force at the middle of its hub. "
        "Hubs, spacers and bearings add no stiffness."
    )
    left, right = response.supports
    return Manual(
        load_cases=_LOAD_CASES,
        not_checked=_NOT_CHECKED,
        topics=(
            Topic("Bending and bearing loads", (text,), tuple(facts), charts=charts),
            Topic("What the hubs need", ("The hubs are your own, and are not in the model.",), tuple(bores)),
        ),
        assembly_steps=tuple(_steps(shaft, duty)),
        spans=(Span("bearing centres", (left, 0, 0), (right, 0, 0)),),
    )


def _design(spec: Spec) -> Design:
    sizing = _sizing(spec.duty)

    def assemble(trial: Trial) -> Layout:
        layout = Layout()
        place_shaft(layout, sizing, trial)
        return layout

    return design_machine(spec, Plan(sizing.walks(), sizing.price), assemble, lambda trial: _describe(sizing, trial))


KIND = Kind(
    name="shaft",
    summary="Stepped shaft in two ball bearings, with up to 50 hubs, their keys and their retaining rings",
    example_name="Countershaft",
    duty=Duty,
    materials=(MaterialRole("shaft", "AISI 1045", "the shaft, its spacers and its end plates", steel=True),),
    sizes=(),
    design=_design,
    duty_sizes=_sizes,
)
