"""Places parts in the bench's own axes: Z is 0 on the base's top, and Y is 0 on the drive shaft."""

from collections.abc import Iterable, Sequence

from ...parts.bought import fasteners
from ...parts.families.turned import Turned
from ...parts.geometry.outline import Vec2
from ...parts.joints.bolting import Bolting
from ...parts.layout import Layout, Placed
from ...parts.loading import LoadCase
from ...parts.part import Part
from ...parts.space import Placement, Vec3, X, Y, Z, reverse
from ...sizing.trial import Trial
from .rotors import SET_SCREW
from .sizes import BASE
from .supports import axis_height, plan

_SET_SCREW_LENGTHS = (4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0)


def bench_axes(trial: Trial) -> Placement:
    """The stand's middle is the machine's origin."""
    edges = plan(trial)
    return Placement((-sum(edges.x) / 2, -sum(edges.y) / 2, trial.spec.duty.bench_height + BASE(trial)))


class Bench:
    def __init__(self, trial: Trial) -> None:
        self.trial, self.layout, self.at, self.axis = trial, Layout(), bench_axes(trial), axis_height(trial)

    def put(self, part: Part, origin: Vec3, x: Vec3 = X, z: Vec3 = Z) -> Placed:
        return self.layout.place(part, self.at.carrying(Placement(origin, x, z)))

    def screw_down(
        self, joint: Bolting, points: Iterable[Vec2], z: float, through: Sequence[Placed | None], into: Placed | None
    ) -> None:
        """`z` is the height of the face under the heads."""
        self.layout.bolt(joint, [self.at.point((x, y, z)) for x, y in points], reverse(Z), through, into)

    def set_screw(self, hub: Turned, at: Placement) -> None:
        """In the hub that lies at `at` in the machine. It stays below the hub's surface."""
        (x, outer, _), bore = next(hole.at for hole in hub.holes if hole.thread is SET_SCREW), hub.keyed_bore / 2
        length = max((each for each in _SET_SCREW_LENGTHS if each <= outer - bore), default=_SET_SCREW_LENGTHS[0])
        self.layout.place(fasteners.set_screw(SET_SCREW, length), at.carrying(Placement((x, bore, 0), X, Y)))

    def load(self, piece: Placed, *cases: LoadCase) -> None:
        """They are written in the piece's own axes."""
        self.layout.load(piece, *cases, axes=piece.placement)
