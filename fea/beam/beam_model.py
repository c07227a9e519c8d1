"""A skeleton with its loads and restraints on nodes. The deck and the embedded solver both read it."""

import itertools
import math
from dataclasses import dataclass, replace

import numpy as np

from ...checks import GRAVITY
from ...parts import Vec3
from ...parts.families import Shape, Weldment
from ...parts.geometry.triangles import unit
from ..errors import ModelError
from ..loaded import Array, Hold, Indices, ModelCase, Place, Rectangle, body_of
from ..solid.coupling import shares
from .skeleton import BeamElement, skeleton_of

_GYRATION = 15.0  # of the patch of bar that one loaded node stands for
_PATCH_STEPS = 12


@dataclass(frozen=True, eq=False)
class BeamModel:
    nodes: Array
    beams: tuple[BeamElement, ...]
    masses: tuple[tuple[int, float], ...]
    cases: tuple[ModelCase, ...]
    supports: dict[Place, int]
    loaded: dict[Place, list[int]]

    @property
    def ends(self) -> Indices:
        return np.array([(beam.start, beam.end) for beam in self.beams])

    def divided(self, depths: float) -> "BeamModel":
        """With no beam longer than so many times its depth."""
        nodes = list(self.nodes)
        beams = []
        for beam in self.beams:
            start, end = self.nodes[[beam.start, beam.end]]
            count = math.ceil(math.dist(start, end) / (depths * beam.section.depth))
            chain = [beam.start, *range(len(nodes), len(nodes) + count - 1), beam.end]
            nodes += list(np.linspace(start, end, count + 1)[1:-1])
            beams += [beam._replace(start=first, end=second) for first, second in itertools.pairwise(chain)]
        return replace(self, nodes=np.array(nodes), beams=tuple(beams))

    def axes(self, beam: BeamElement) -> Array:
        """Rows along it, across its width and up its depth."""
        run = self.nodes[beam.end] - self.nodes[beam.start]
        across = np.cross(beam.up, run)
        return unit(np.array([run, across, np.cross(run, across)]))

    def freedom(self, hold: Hold) -> tuple[int, int]:
        """The node, and which of its six freedoms."""
        axis = int(np.abs(hold.direction).argmax())
        if hold.direction[axis] < 0.999:
            raise ModelError(f"a beam model is held only along its own axes, and {hold.place.name!r} is held aslant")
        return self.supports[hold.place], axis + 3 if hold.turning else axis

    def loads(self, case: ModelCase) -> Array:
        """[node, 6]. The weight of each beam goes to its ends."""
        loads = np.zeros((len(self.nodes), 6))
        masses = np.zeros(len(self.nodes))
        for push in case.pushes:
            nodes = self.loaded[push.place]
            at = np.array(push.place.centre if push.at is None else push.at)
            wrench = np.array(push.force, float), np.array(push.moment, float)
            np.add.at(loads, nodes, shares(self.nodes[nodes], np.ones(len(nodes)), *wrench, at, _GYRATION))
        for beam in self.beams:
            if beam.member:
                ends = [beam.start, beam.end]
                masses[ends] += beam.section.area * beam.material.density * math.dist(*self.nodes[ends]) / 2
        for node, mass in self.masses:
            masses[node] += mass
        loads[:, :3] += GRAVITY * np.outer(masses, case.down or (0, 0, 0))
        return loads


def beam_model_of(shape: Shape, cases: tuple[ModelCase, ...]) -> BeamModel:
    if any(case.spin for case in cases):
        raise ModelError("a beam model cannot spin")
    held = list(dict.fromkeys(hold.place for case in cases for hold in case.holds))
    points = {push.place: _points(shape, push.place) for case in cases for push in case.pushes}
    skeleton, supports, loaded = skeleton_of(
        shape, [place.centre for place in held], [*itertools.chain(*points.values())]
    )
    for node in {supports[held.index(hold.place)] for case in cases for hold in case.holds if hold.turning}:
        skeleton.knot(node)
    each = iter(loaded)
    return BeamModel(
        np.array(skeleton.nodes),
        tuple(skeleton.beams),
        tuple(skeleton.masses),
        cases,
        dict(zip(held, supports, strict=True)),
        {place: [next(each) for _ in some] for place, some in points.items()},
    )


def _points(shape: Shape, place: Place) -> list[Vec3]:
    """A patch loads the members that lie under it."""
    points = []
    for zone in place.zones:
        if isinstance(zone, Rectangle) and not zone.whole and isinstance(shape, Weldment):
            grid = zone.grid(max(zone.size) / _PATCH_STEPS)
            under = np.any([body_of(member).holds(np.array(grid), zone.depth) for member in shape.members], axis=0)
            if not under.any():
                raise ModelError(f"it has no surface at {place.name!r}")
            points += itertools.compress(grid, under)
        else:
            points.append(zone.centre)
    return points
