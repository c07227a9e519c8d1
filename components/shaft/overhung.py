"""A shaft that is bolted to a flange at its far end, and carries one hub near its tip."""

import math

from ...checks import Check
from ...checks.dynamics import whirl
from ...parts.loading import Bolts, Load, LoadCase, clamped
from ...parts.strength import segment_of
from ...sizing import Input
from .shaft import Shaft

_BODY = "body"  # the step that reaches to the flange
_ROOT_SOFTNESS = 1.0  # diameters added to the overhang, for the give of the flange and its joint (assumed)


class OverhungShaft(Shaft):
    load: Input[Load]  # on the hub's seat
    tip_mass: Input[float]

    def moment(self, x: float, share: float = 1.0) -> float:
        _, *across = self.load.force
        return share * math.hypot(*across) * max(x - self.station(self.load), 0.0)

    def whirl_check(self, case: str, speed: float, factor: float) -> Check:
        diameter = self.shape.step(_BODY).diameter
        _, root = self.shape.span(_BODY)
        length = root + _ROOT_SOFTNESS * diameter
        bar = segment_of(self.shape.material, 0, length, diameter)
        critical = whirl.cantilever_speed(
            length, bar.bending_stiffness, self.tip_mass, bar.mass_per_length * length, bar.shear_stiffness
        )
        title = "critical speed of the overhang alone"
        return self.subject(case).check(
            "whirl", title, speed, critical.noting(("d", diameter, "mm")), "rpm", required=factor
        )

    def load_case(self, name: str, flange_screws: str) -> LoadCase:
        return clamped(name, Bolts(flange_screws), self.load, hand=["yield.*"])
