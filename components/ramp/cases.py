"""A ramp's load cases, in its own coordinates."""

import math

from ...parts.loading import Bolts, HandCheck, Load, LoadCase, Patch, Restraint, prop
from ...parts.space import X, Y, Z, reverse
from .geometry import Ramp
from .sizing import SIDE_LOAD, RampDuty


def ramp_cases(ramp: Ramp, duty: RampDuty, anchors: str) -> list[LoadCase]:
    """The floor takes what presses down, under each leg and heel, and the anchors what slides."""
    x, normal = (ramp.width - ramp.rail.width) / 2, (0.0, math.sin(ramp.slope), math.cos(ramp.slope))
    stations = (*ramp.leg_stations, ramp.heel + 10)
    floor = (
        Patch("floor", (side * x, y, 0), reverse(Z), (ramp.leg.width, 20), X) for y in stations for side in (-1, 1)
    )
    held = (*(prop(each, Z) for each in floor), Restraint(Bolts(anchors), (X, Y)))
    rungs = [member for member in ramp.weldment.members if member.name == "rung"]
    width, load = min(0.8 * duty.tyre_width, ramp.rung_length), duty.wheel_load
    edge = max((ramp.width - duty.tyre_width) / 2, 0.0)

    def wheel(name: str, near: float, aside: float, pushed: float, *members: str) -> LoadCase:
        rung = min(rungs, key=lambda each: abs(each.placement.origin[1] - near))
        top = rung.placement.point((ramp.rung_length / 2 + aside, 0, ramp.rung.depth / 2))
        force = (pushed * SIDE_LOAD * load, 0.0, -load)
        tyre = Load(Patch("tyre", top, normal, (width, ramp.rung.width), X), force)
        return LoadCase(name, held, (tyre,), tuple(HandCheck(f"{each}.yield", each) for each in members), reverse(Z))

    between = (stations[-2] + stations[-1]) / 2
    return [
        wheel("wheel in the middle of a rung", between, 0.0, 0.0, "rung"),
        wheel("wheel at the edge, between supports", between, edge, 0.0, "rail"),
        wheel("wheel on the head, steered", 0.0, edge, 1.0, "leg", "rail"),
    ]
