"""The names by which annotations and the lint refer to the same feature."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Protocol, TypeVar

from ...parts import PARALLEL, Placement, Vec3
from ...parts.families import Bar, CutItem, Plate, Shape, Weldment
from ...parts.geometry import Hole, Outline
from ...parts.geometry.outline import Edge
from ...parts.space import rounded
from ..paper import heading

PART = "the part"
OUTLINE = "the outline"


class _Named(Protocol):
    @property
    def name(self) -> str: ...


_Feature = TypeVar("_Feature", bound=_Named)


def keyed(kind: str, features: Iterable[_Feature]) -> list[tuple[str, _Feature]]:
    """Each feature with a name that is its alone, such as "hole 'foot' #2"."""
    seen: Counter[str] = Counter()
    result = []
    for feature in features:
        seen[feature.name] += 1
        result.append((f"{kind} '{feature.name}' #{seen[feature.name]}", feature))
    return result


@dataclass(frozen=True, kw_only=True)
class KeyedHole(Hole):
    key: str


Holes = Sequence[KeyedHole]


def keyed_holes(holes: Iterable[Hole]) -> Holes:
    return [KeyedHole(**vars(hole), key=key) for key, hole in keyed("hole", holes)]


def keys_of(holes: Holes) -> list[str]:
    return [hole.key for hole in holes]


def member_key(item: CutItem, index: int) -> str:
    return f"member '{item.name}' #{index + 1}"


def item_key(number: int) -> str:
    return f"item {number}"


def axis_name(direction: Vec3) -> str:
    return "xyz"[max(range(3), key=lambda axis: abs(direction[axis]))]


def across(direction: Vec3) -> list[str]:
    """The coordinates that locate a line with this direction."""
    return [name for name, share in zip("xyz", direction, strict=True) if abs(share) < PARALLEL]


def corners(outline: Outline) -> list[bool]:
    """For each vertex, whether the edges meet there at an angle."""
    edges = list(outline.edges())
    leaving = [heading(edge.start, edge.end) - edge.sweep / 2 for edge in edges]
    turns = (leaving[index] - leaving[index - 1] - edges[index - 1].sweep for index in range(len(edges)))
    return [abs(math.remainder(turn, math.tau)) > 1e-3 for turn in turns]


def is_square_to(edge: Edge, axis: int) -> bool:
    """Whether it is a line at right angles to the X (0) or the Y (1) axis."""
    return not edge.bulge and abs(edge.start[axis] - edge.end[axis]) < 1e-6


def _placed(hole: Hole, placement: Placement) -> Hole:
    return replace(hole, at=rounded(placement.point(hole.at)), axis=rounded(placement.direction(hole.axis)))


def holes_after_welding(weldment: Weldment) -> Holes:
    """The holes that are made once it is welded, in the weldment's coordinates."""
    return keyed_holes(
        _placed(hole, member.placement) for member in weldment.members for hole in weldment.later_holes(member)
    )


def is_plain(shape: Shape) -> bool:
    """Whether the cut list says all there is to say: a square saw cut, or a rectangle."""
    if shape.holes:
        return False
    if isinstance(shape, Bar):
        return shape.is_sawn_square
    if isinstance(shape, Plate):
        length, width, _ = shape.bounds.size
        fills_its_box = math.isclose(shape.outline.area, length * width, rel_tol=1e-9)
        return fills_its_box and not shape.cutouts
    return False
