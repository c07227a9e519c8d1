"""Turns the many short stretches of a hidden-line view into few lines, polylines, arcs and circles."""

import math
from collections import defaultdict

import numpy as np

from ...parts.geometry import Vec2
from ...parts.grouping import group_by
from ..paper import Arc, Array, Layer, Path
from .hidden import Stretches, gaps, merged

_SPECK = 0.25  # on paper; anything smaller is left out
_FACET = 3.0  # on paper; shorter lines that meet are joined into a polyline
_APART = 1e5  # between the number lines of two straight lines
_LINE_GAP = 0.02  # on paper; smaller gaps are closed
_ARC_GAP = 0.01  # radians
_SEAM = 0.1234  # radians; where slopes wrap round, which no common slope is near
_OFF_GRID = 0.0013  # added before rounding, so that no round size lies on a boundary


def trace(seen: Stretches, hidden: Stretches | None, scale: float, layer: Layer) -> list[Path | Arc]:
    """Marks on paper, with nothing drawn twice and no hidden line under a visible one."""
    lines, arcs = (np.concatenate(pair) for pair in zip(seen, hidden or seen, strict=True))
    marks: list[Path | Arc] = []
    for is_seen, pieces in _straight(lines * scale, len(seen.lines)):
        if is_seen or hidden:
            marks += _chained(pieces, layer if is_seen else Layer.HIDDEN)
    shown = _round(arcs[: len(seen.arcs)], scale, layer)
    whole = {_circle_of(arc) for arc in shown if arc.is_circle}
    behind = _round(hidden.arcs, scale, Layer.HIDDEN) if hidden else []
    return marks + shown + [arc for arc in behind if _circle_of(arc) not in whole]


def _circle_of(arc: Arc) -> tuple[float, ...]:
    return tuple(round(value, 2) for value in (*arc.centre, arc.radius))


def _straight(lines: Array, seen_count: int) -> list[tuple[bool, Array]]:
    """Merges the stretches that lie on one line. The first `seen_count` are in sight, and cover the others."""
    if not len(lines):
        return []
    runs = lines[:, 1] - lines[:, 0]
    angles = (np.arctan2(runs[:, 1], runs[:, 0]) + _SEAM) % np.pi - _SEAM
    forward = np.column_stack((np.cos(angles), np.sin(angles)))
    offsets = lines[:, 0, 1] * forward[:, 0] - lines[:, 0, 0] * forward[:, 1]
    keys = np.column_stack((angles.round(4), (offsets + _OFF_GRID).round(2))) + 0.0
    _, first, track = np.unique(keys, axis=0, return_index=True, return_inverse=True)
    track = track.reshape(-1)
    origins = lines[first, 0]
    forward = forward[first]
    spans = (
        np.sort(np.einsum("lec,lc->le", lines - origins[track, None], forward[track]), axis=1) + _APART * track[:, None]
    )
    seen = merged(spans[:seen_count], _LINE_GAP)
    hidden = merged(spans[seen_count:], _LINE_GAP)
    bounds = np.r_[-np.inf, hidden.ravel(), np.inf].reshape(-1, 2)
    hidden = gaps(np.concatenate((seen, bounds)), _LINE_GAP)
    result = []
    for is_seen, each in ((True, seen), (False, hidden)):
        index = (each[:, 0] / _APART).round().astype(int)
        result.append(
            (is_seen, origins[index, None] + (each - _APART * index[:, None])[..., None] * forward[index, None])
        )
    return result


def _chained(lines: Array, layer: Layer) -> list[Path]:
    short = np.linalg.norm(lines[:, 1] - lines[:, 0], axis=1) < _FACET
    paths = [Path((tuple(a), tuple(b)), layer) for a, b in lines[~short].tolist()]
    ends: list[Vec2] = [(x, y) for x, y in lines[short].reshape(-1, 2).round(2).tolist()]
    meeting = group_by(range(len(ends)), lambda index: ends[index])
    used = [False] * (len(ends) // 2)
    for index in range(len(used)):
        if used[index]:
            continue
        used[index] = True
        chain = ends[2 * index : 2 * index + 2]
        for _ in range(2):
            while (following := next((end for end in meeting[chain[-1]] if not used[end // 2]), None)) is not None:
                used[following // 2] = True
                chain.append(ends[following ^ 1])
            chain.reverse()
        if any(math.dist(chain[0], point) > _SPECK for point in chain):
            paths.append(Path(tuple(chain), layer))
    return paths


def _round(arcs: Array, scale: float, layer: Layer) -> list[Arc]:
    circles: dict[tuple[float, ...], list[list[float]]] = defaultdict(list)
    for key, arc in zip((arcs[:, :3] + _OFF_GRID).round(2).tolist(), arcs.tolist(), strict=True):
        circles[tuple(key)].append(arc)
    marks = []
    for pieces in circles.values():
        x, y, radius = (value * scale for value in pieces[0][:3])
        spans = merged(np.array([(start, start + sweep) for *_, start, sweep in pieces]), _ARC_GAP).tolist()
        while len(spans) > 1 and spans[-1][1] > spans[0][0] + math.tau - _ARC_GAP:
            spans[-1][1] = max(spans[-1][1], spans.pop(0)[1] + math.tau)
        for start, end in spans:
            if (end - start) * radius > _SPECK:
                marks.append(
                    Arc((x, y), radius, layer, start, math.tau if end - start > math.tau - _ARC_GAP else end - start)
                )
    return marks
