"""Labels on leaders: notes, balloons and symbols, each put where its leader is shortest and crosses least."""

import heapq
import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...parts.geometry import Vec2
from ..paper import LINE_PITCH, MEDIUM, SMALL, Array, Box, View, crossings, moved, shifted, width_of
from ..paper.marks import Arc, Leader, Mark, Path, TextMark, Words, extent, line

# Leaders keep off the level and the upright, where they would pass for part of the view.
_SLOPES = (45, 60, 30, 73, 17, 83)  # the best first
_ANGLES = tuple(math.radians(quadrant + angle) for quadrant in (0, 90, 180, 270) for angle in _SLOPES)
_BALLOON_RADIUS = 4.2
_REACHES = (0, 3, 6, 10, 14, 19, 25, 32, 40, 50, 62, 76, 95, 120)
_CROSSING_COST = 9.0  # in millimetres of leader
_SLOPE_COST = 0.8  # for each step down the list of slopes
_BALLOON_CROSSING_COST = 45.0  # crossed balloon leaders are read as each other's
_ASTRAY_COST = 60.0  # for leaving in another direction than the target asks for


class Label(NamedTuple):
    """Marks round the end of a leader, which is their origin. `side` is 1 if they lie to its right, or else -1."""

    marks: Callable[[int], Sequence[Mark]]
    radius: float = 0.0  # the leader stops so far short, at a balloon's rim


class Target(NamedTuple):
    at: Vec2
    radius: float = 0.0  # of a circle round `at`, on which the leader ends
    outward: float | None = None  # the direction that the leader should leave in, give or take
    slack: float = math.radians(50)


class _Ray(NamedTuple):
    cost: float
    tip: Vec2
    forward: Vec2
    shortest: float


def note(*lines: Words, height: float = SMALL) -> Label:
    """Lines of text that stand on a shelf."""
    width = max(width_of(words.text, height) for words in lines) + 2

    def marks(side: int) -> list[Mark]:
        left = 1 if side > 0 else 1 - width
        rows = enumerate(reversed(lines))
        texts = [
            TextMark(text, (left, (0.56 + row * LINE_PITCH) * height), height, says=says) for row, (text, says) in rows
        ]
        return [line((0, 0), (side * width, 0)), *texts]

    return Label(marks)


def balloon(words: Words) -> Label:
    text, says = words
    radius = max(_BALLOON_RADIUS, width_of(text, MEDIUM) / 2 + 1.5)
    marks = [Arc((0, 0), radius), TextMark(text, (0, -MEDIUM / 2), MEDIUM, anchor=0.5, says=says)]
    return Label(lambda _: marks, radius)


def call_out(view: View, targets: Sequence[Target], label: Label, *, dot: bool = False, inside: bool = False) -> None:
    """Leads from the best of several like targets to a label outside the part, or in any clear place if `inside`.

    The leader ends in an arrow on an edge, or in a dot on a face.
    """
    shapes = {side: label.marks(side) for side in (1, -1)}
    boxes = {side: extent(marks) for side, marks in shapes.items()}
    normals, _ = view.silhouette
    nearest = {side: (np.array(box.corners) @ normals.T).min(axis=0) for side, box in boxes.items()}
    rays = [ray for target in targets for ray in _rays(view, target, label, nearest, inside)]
    penalty = _BALLOON_CROSSING_COST if dot else _CROSSING_COST
    best = None
    least = math.inf
    for option in heapq.merge(*map(_places, rays)):
        cost, tip, knee, side = option
        if cost >= least:
            break
        best = best or option  # with no clear place it is drawn all the same, and the lint reports the clash
        if view.has_room(boxes[side].moved(knee).grown(0.3)) and view.can_pass(tip, knee):
            cost += penalty * crossings(np.array((*tip, *knee)), view.annotation_lines.array)
            if cost < least:
                best = option
                least = cost
    assert best is not None
    _, tip, knee, side = best
    share = label.radius / math.dist(tip, knee)
    end = shifted(knee, shifted(tip, knee, -1), share)
    view.add(Leader((tip, end), arrow=not dot), *moved(shapes[side], knee))
    view.taken.add([boxes[side].moved(knee).grown(-0.3)])
    if dot:
        view.add(Path(Box(*tip, *tip).grown(0.3).corners, closed=True, filled=True))


def tag(view: View, target: Target, name: str, height: float = SMALL) -> None:
    """A short name, as near its target as there is room."""
    call_out(view, [target], note(Words(name), height=height), inside=True)


def _rays(view: View, target: Target, label: Label, nearest: dict[int, Array], inside: bool) -> list[_Ray]:
    """`nearest` has, for each side, how far the label reaches back across each side of the view's silhouette."""
    angles = np.array(_ANGLES)
    forward = np.column_stack((np.cos(angles), np.sin(angles)))
    costs = np.arange(len(angles)) % len(_SLOPES) * _SLOPE_COST
    if target.outward is not None:
        costs += _ASTRAY_COST * (np.cos(angles - target.outward) < math.cos(target.slack))
    tips = target.at + target.radius * forward
    shortest = np.full(len(angles), (3.0 if inside else 6.0) + label.radius)
    if not inside:
        normals, fence = view.silhouette
        speeds = forward @ normals.T
        gaps = fence + 2 - np.where(forward[:, :1] > 0, nearest[1], nearest[-1]) - tips @ normals.T
        shortest = np.maximum(shortest, np.where(speeds > 0.01, gaps / np.maximum(speeds, 0.01), np.inf).min(axis=1))
    rows = np.column_stack((costs, tips, forward, shortest)).tolist()
    return [_Ray(cost, (x, y), (dx, dy), length) for cost, x, y, dx, dy, length in rows]


def _places(ray: _Ray) -> Iterator[tuple[float, Vec2, Vec2, int]]:
    """Places for a label, the cheapest first: each as its cost, the leader's tip and knee, and the label's side."""
    for more in _REACHES:
        length = ray.shortest + more
        yield ray.cost + length, ray.tip, shifted(ray.tip, ray.forward, length), 1 if ray.forward[0] > 0 else -1
