"""The loads of the checks, as cases for finite-element analysis. They are written in the machine's coordinates."""

from collections.abc import Mapping

from ...parts.layout import Layout, Placed
from ...parts.loading import (
    Bolts,
    Bore,
    Face,
    Feature,
    HandCheck,
    Load,
    LoadCase,
    Patch,
    Restraint,
    Seat,
    Spin,
    ball,
    bearing,
    clamp,
    drive,
)
from ...parts.space import Vec3, X, Z, reverse, scaled
from ...sizing.trial import Trial
from . import cradle, frame, rotor
from .actuator import POCKET, actuator, effort, stall_force
from .duty import OVERLOAD, STALL, TOP_SPEED
from .post import axis_height, post
from .sizes import BASE, STEPPER
from .stations import along, arm, pad_radius


def _case(name: str, held: Restraint, on: Feature, force: Vec3, hand: str, at: Vec3 | None = None) -> LoadCase:
    return LoadCase(name, (held,), (Load(on, force, at=at),), (HandCheck(hand),))


def _hub(trial: Trial) -> LoadCase:
    torque = effort(trial).torque
    drag = (0.0, 0.0, torque / pad_radius(trial))
    at = (along(trial).disc, pad_radius(trial), axis_height(trial))
    return _case(OVERLOAD, clamp(Bore("bore")), Bolts("disc bolts"), drag, "bolt-holes.bearing", at)


def _support(trial: Trial) -> LoadCase:
    model, axis = cradle.SUPPORT.under(cradle.overload(trial)), axis_height(trial)
    loads = (
        Load(Bolts("caliper bolts"), (0, 0, -model.drag), at=(along(trial).disc, pad_radius(trial), axis)),
        Load(
            Bore("reaction pin"),
            (0, 0, -model.load.torque / arm(trial)),
            at=(rotor.pin_station(trial), -arm(trial), axis),
        ),
    )
    return LoadCase(OVERLOAD, (ball(Bore("front seat")), bearing(Bore("back seat"), X)), loads, (HandCheck("*.yield"),))


def _frame(trial: Trial) -> dict[str, tuple[LoadCase, ...]]:
    force, screws = cradle.cell_force(trial, effort(trial).torque), clamp(Bolts("post screws"))
    up, pin = scaled(Z, force), (rotor.pin_station(trial), -arm(trial), BASE(trial) + post(trial).pin_height)
    twisting = (Load(Bolts("post screws"), up), Load(Bolts("bearing plate screws"), reverse(up)))
    foot, seat, load = clamp(Bolts("bearing plate screws")), Bore("bearing seat"), frame.plate_load(trial)
    return {
        "cell-post": (
            _case(OVERLOAD, screws, Bore("pin"), up, "sill", pin),
            _case("on the stop", screws, Bolts("upper stop"), up, "leg"),
        ),
        "front-plate": (_case(OVERLOAD, foot, seat, (0, load, load), "yield"),),
        "base": (LoadCase(OVERLOAD, (clamp(Bolts("bench bolt")),), twisting, (HandCheck("yield"),)),),
    }


def _actuator(trial: Trial, pieces: Mapping[str, Placed]) -> dict[str, tuple[LoadCase, ...]]:
    it, stall, spring = actuator(trial), scaled(X, stall_force(trial)), scaled(X, effort(trial).spring)
    floor = pieces["thrust-plate"].point((0, 0, POCKET))
    pocket = Patch("thrust bearing", floor, reverse(X), (it.bearing.outer_diameter, it.bearing.outer_diameter))
    shoulder = Patch("stop", pieces["pillar"].point((it.stop - it.plate, 0, 0)), X, (it.shoulder, it.shoulder))
    turned = Load(Seat("drive end"), moment=scaled(X, STEPPER(trial).holding_torque))
    pushed = (ball(Seat("collar")), drive(Seat("thread"), X)), (Load(Seat("thread"), stall), turned)
    return {
        "thrust-plate": (_case(STALL, ball(Bolts("rear pillar screws")), pocket, stall, "yield"),),
        "lead-nut": (_case(STALL, ball(Bolts("guide")), Bolts("thread"), reverse(stall), "yield"),),
        "tail-plate": (_case(OVERLOAD, clamp(Bolts("tail screws")), Bolts("front pillar screws"), spring, "yield"),),
        "pillar": (_case(STALL, clamp(Bolts("rear pillar screws")), shoulder, scaled(stall, -0.5), "yield"),),
        "plunger": (_case(OVERLOAD, clamp(Face("tip", reverse(X))), Seat("head"), reverse(spring), "yield"),),
        "lead-screw": (LoadCase(STALL, *pushed, (HandCheck("yield"),)),),
    }


def add_load_cases(trial: Trial, layout: Layout, pieces: Mapping[str, Placed]) -> None:
    spin = Spin(trial.spec.duty.max_speed, X, (0, 0, axis_height(trial)))
    cases = {
        "hub": (_hub(trial),),
        "disc": (LoadCase(TOP_SPEED, (ball(Bore("bore")),), (), (HandCheck("yield"),), spin=spin),),
        "caliper-support": (_support(trial),),
        **_frame(trial),
        **_actuator(trial, pieces),
    }
    for id, listed in cases.items():
        layout.load(pieces[id], *listed)
