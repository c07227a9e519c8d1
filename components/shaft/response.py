"""How a shaft bends, twists and whirls under its hubs."""

from dataclasses import dataclass
from functools import cached_property

from ...checks.constants import GRAVITY
from ...checks.dynamics import whirl
from ...checks.strength.sections import RoundSection
from ...checks.structures import beams
from ...parts.families.turned import stations
from ...parts.strength import shafting
from .geometry import Shaft
from .seats import Seating


def _forces(seating: Seating) -> list[beams.BeamLoad]:
    """The vertical plane is -Z, and the horizontal one +Y."""
    loads: list[beams.BeamLoad] = [beams.Force(hub.at, -hub.force_z, hub.force_y) for hub in seating.hubs]
    pushing = (hub for hub in seating.hubs if hub.force_x)
    return loads + [beams.Couple(hub.at, hub.force_x * hub.offset_z, -hub.force_x * hub.offset_y) for hub in pushing]


def weightless_reaction(seating: Seating, index: int) -> float:
    """The least that a bearing carries, whatever the sizes."""
    left, right = (seat.start for seat in seating.bearings)
    return (
        beams.solve([beams.Segment(0, seating.length, 1.0)], (left, right), _forces(seating)).reactions[index].resultant
    )


@dataclass(frozen=True, eq=False)
class ShaftResponse:
    """Weight is solved apart and added at its worst, so the results hold whichever way is down across the shaft."""

    shaft: Shaft

    @cached_property
    def _lengths(self) -> list[tuple[float, float, RoundSection]]:
        steps = self.shaft.turned.steps
        ends = stations(steps)
        return [(ends[index], ends[index + 1], RoundSection(step.diameter)) for index, step in enumerate(steps)]

    @cached_property
    def _segments(self) -> list[beams.Segment]:
        return shafting.segments_of(self.shaft.turned)

    @cached_property
    def _masses(self) -> list[whirl.PointMass]:
        masses = [whirl.PointMass(hub.at, hub.mass) for hub in self.shaft.seating.hubs if hub.mass]
        for x, spacer in self.shaft.spacers:
            volume = RoundSection(spacer.diameter, spacer.keyed_bore).area * spacer.length
            masses.append(whirl.PointMass(x + spacer.length / 2, volume * spacer.material.density))
        return masses

    @property
    def supports(self) -> tuple[float, float]:
        left, right = self.shaft.seating.bearings
        return left.start, right.start

    @cached_property
    def loaded(self) -> beams.SolvedBeam:
        return beams.solve(self._segments, self.supports, _forces(self.shaft.seating))

    @cached_property
    def _weighed(self) -> beams.SolvedBeam:
        weights = [beams.Force(x, mass * GRAVITY) for x, mass in self._masses]
        return beams.solve(self._segments, self.supports, [*weights, *beams.self_weight(self._segments)])

    def moment(self, x: float) -> float:
        return self.loaded.moment(x).resultant + self._weighed.moment(x).resultant

    def slope(self, x: float) -> float:
        return self.loaded.slope(x).resultant + self._weighed.slope(x).resultant

    def deflection(self, start: float, end: float) -> float:
        """The greatest between two stations."""
        return self.loaded.peak_deflection(start, end).value + self._weighed.peak_deflection(start, end).value

    def reaction(self, index: int) -> float:
        return self.loaded.reactions[index].resultant + self._weighed.reactions[index].resultant

    def twist(self) -> tuple[float, float]:
        """The angle, added up whatever its sign, and the length that carries torque, between the middles of hubs."""
        steel, angle, length = self.shaft.material, 0.0, 0.0
        rigidity = steel.elastic_modulus / (2 + 2 * steel.poisson)
        for left, right, torque in self.shaft.seating.torques:
            if torque > 1e-3 * abs(left.torque):
                length += right.at - left.at
                for start, end, section in self._lengths:
                    angle += torque * max(min(end, right.at) - max(start, left.at), 0) / rigidity / section.polar_moment
        return angle, length

    def support_stiffness(self, index: int, housing: float) -> float:
        bearing = self.shaft.bearings[self.shaft.seating.bearings[index].name]
        return shafting.support_stiffness(bearing, self.reaction(index), housing)

    def critical_speed(self, housing: float) -> float:
        supports = [
            whirl.Support(x, (whirl.SupportSpring(self.support_stiffness(index, housing)),))
            for index, x in enumerate(self.supports)
        ]
        return whirl.critical_speed(self._segments, self._masses, supports)
