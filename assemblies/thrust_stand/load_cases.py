"""Load cases for finite-element analysis, in the head's axes, from the loads that the checks use.

Each takes a tractor, with the shaking downwards, and the torque that adds to it on the side that is modelled.
"""

from ...components.bearing_mount import inner_ring
from ...parts.loading import Bolts, Bore, Face, HandCheck, Load, LoadCase, Patch, Seat, ball, bearing, clamp
from ...parts.space import X, Y, Z
from ...sizing.trial import Trial
from . import guard, head, thrust_link
from .carriage_checks import block_force, rod_force
from .head_checks import front_bearing_load, pivot_moment, stop_force
from .loads import carried, loads
from .sizes import BACK_PLATE, BEARING, ENGINE_PLATE, GUARD_SECTION
from .stations import block_pitch, carriage

Cases = dict[str, tuple[LoadCase, ...]]
_YIELD = (HandCheck("*yield"),)
_L_PLATE = tuple(HandCheck(f"{place}.yield") for place in ("centre", "arm", "tab"))


def _running(holds: str, *applied: Load, hand: tuple[HandCheck, ...] = _YIELD) -> LoadCase:
    return LoadCase("running", (clamp(Bolts(holds)),), applied, hand)


def _head(trial: Trial) -> Cases:
    on, at, width = loads(trial), head.head(trial), BEARING(trial).width
    thrust, link, stop = on.thrust.peak, on.link.peak, (at.face - ENGINE_PLATE(trial) / 2, -at.arm, 0.0)

    def on_pivot(feature: Bolts | Bore, x: float) -> Load:
        down = link if at.link > min(x, at.nose) else -link  # whichever rotation bends it more
        moment = on.bending(x).peak + down * (at.link - x)
        return Load(feature, (thrust, 0, -on.across.peak - down), (0, moment, 0), (x, 0, 0))

    def pulled(way: int) -> Load:
        return Load(Bolts("link screws"), (0, 0, way * link), at=(at.link, at.arm, 0))

    engine = Load(Bolts("engine screws"), (thrust, 0, -on.across.peak), (on.torque.peak, on.moment.peak, 0))
    front, rear = (Seat("journal", (at.nose - width / 2 - back, 0, 0), width / 2) for back in (0, at.span))
    jolt, held = (0.0, 0.0, stop_force(trial)), (clamp(Bolts("cheek screws")),)
    end, side = at.nose - width - at.span, 0.9 * head.end_screw(trial).thread.socket_head_diameter
    under_head = Patch("screw's head", (end - head.end_washer(trial).thickness, 0, 0), (-1, 0, 0), (side, side))
    rim = (inner_ring(BEARING(trial)) + BEARING(trial).bore) / 4
    on_ring = tuple(
        Load(Patch("inner ring", (end, y * rim, z * rim), X, (rim / 2, rim / 2)), (-thrust / 4, 0, 0))
        for y, z in ((1, 0), (0, 1), (-1, 0), (0, -1))
    )
    return {
        "end-washer": (LoadCase("running", (ball(under_head),), on_ring, _YIELD),),
        "engine-plate": (_running("flange screws", engine, pulled(-1), hand=_L_PLATE),),
        "pivot": (
            LoadCase(
                "running", (ball(rear), bearing(front, X)), (on_pivot(Bolts("flange screws"), at.gap_end),), _YIELD
            ),
        ),
        "housing": (
            _running(
                "housing screws",
                Load(Bore("front seat"), (thrust, 0, -front_bearing_load(trial))),
                Load(Bore("rear seat"), (0, 0, pivot_moment(trial, at.nose - width / 2).peak / at.span)),
            ),
        ),
        "back-plate": (
            _running(
                "cheek screws",
                on_pivot(Bolts("housing screws"), BACK_PLATE(trial)),
                pulled(1),
                hand=_L_PLATE,
            ),
            LoadCase("on the stops", held, (Load(Bolts("fork screws"), jolt, at=stop),), (HandCheck("tail.yield"),)),
        ),
        "stop-fork": (
            LoadCase(
                "on the stops",
                (clamp(Face("back", (-1, 0, 0))),),
                (Load(Bolts("stop", (*stop[:2], at.fork_screws)), jolt),),
                _YIELD,
            ),
        ),
    }


def _carriage(trial: Trial) -> Cases:
    on, at, force = carried(trial), carriage(trial), rod_force(trial).peak
    thrust, rods = on.thrust.peak, [(x, at.side, -at.drop) for x in at.rods]
    share = Load(
        Bolts("cheek screws"),
        (thrust / 2, on.across.swing / 2, -on.across.peak / 2 - on.torque.peak / (2 * at.cheek)),
        (0, on.bending(0).peak / 2, 0),
        (0, at.cheek, 0),
    )
    clamping = (force * (at.side - at.cheek) / 2, 0.0, 0.0)
    block = Bolts("block screws", (at.middle + block_pitch(trial) / 2, at.rail, at.sole))
    return {
        "cheek": (_running("rods", share),),
        "side-plate": (
            LoadCase(
                "running",
                (clamp(Face("foot", (0, 0, -1))),),
                (
                    Load(Bolts("rods", rods[0]), (0, 0, -force), clamping),
                    Load(Bolts("yoke screws"), (-thrust / 2, 0, 0)),
                ),
                _YIELD,
            ),
        ),
        "sole": (_running("sole screws", Load(block, (0, 0, block_force(trial).normal))),),
        "yoke": (_running("yoke screws", Load(Bolts("load bolts"), (-thrust, 0, 0))),),
        "clevis": (_running("load bolts", Load(Bore("link pin"), (thrust, 0, 0)), hand=(HandCheck("ear.*"),)),),
    }


def _base(trial: Trial) -> Cases:
    on, ring = carried(trial), guard.ring(trial)
    thrust, side = on.thrust.peak, GUARD_SECTION(trial).width
    anchor = Load(Bolts("fixed bolts"), (thrust, 0, 0), at=(thrust_link.anchor_face(trial), 0, 0))
    rails = Load(Bolts("rail screws"), (0, 0, -on.across.peak), (on.torque.peak, on.moment.peak, 0), (on.face, 0, 0))
    post = Patch("hand", (ring.rear + side / 2, ring.half + side / 2, ring.half + side), Z, (side, side), Y, 3.0)
    held = (clamp(Bolts("guard screws")),)
    return {
        "bed": (_running("bed screws", anchor, rails, hand=(HandCheck("yield"),)),),
        "guard": (
            LoadCase("leant on", held, (Load(post, (0, 0, -guard.LEAN)),), (HandCheck("yield.arms"),), (0, 0, -1)),
        ),
    }


def by_part(trial: Trial) -> Cases:
    """Where a part has two pieces, its cases are written for the one that is placed last."""
    return _head(trial) | _carriage(trial) | _base(trial)
