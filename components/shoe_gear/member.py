"""What the shoes, the lever and the tie rod all know of the gear that they make up."""

from typing import NamedTuple

from ...catalog import Material
from ...parts import DOWN, Layout, Placed, Vec3, made, on_end
from ...parts.families import Turned
from ...parts.loading import LoadCase
from ...sizing import Component, Input
from .linkage import Action, Linkage

INWARDS = DOWN  # towards the back plate


class GearLoads(NamedTuple):
    """At the greatest force on the lever and the highest friction, with no credit for any stop or spring."""

    tip: float
    pull: float
    actions: list[Action]  # one for each direction
    pivot: float  # on the worse one
    pin: float  # a stop under the lever lifts its pin by more than the hand presses it, but only at a limited pull


class GearMember(Component):
    """Its `place` takes a layout in the gear's own axes."""

    case: str
    linkage: Input[Linkage]
    loads: Input[GearLoads]
    standoff: Input[float]  # from the back plate to the shoes

    @property
    def steel(self) -> Material:
        return self.linkage.material

    @property
    def middle(self) -> float:
        """Z of the middle of the shoes."""
        return self.standoff + self.linkage.width / 2


def stand(layout: Layout, id: str, name: str, shape: Turned, foot: Vec3, *cases: LoadCase) -> Placed:
    """Places a small turned part square to the back plate."""
    return layout.place(made(id, name, "structure", shape, "Oil"), on_end(foot), *cases)
