"""Whether what moves clears the rest, all the way."""

import math
from collections.abc import Iterator

import numpy as np

from ..catalog.quantities import figure
from ..parts import Placement
from ..parts.declared import Shift, Turn
from ..parts.declared.plan import Travel
from .assembled import FACETING, OVERLAP, Assembled, Instance, box_corners, matrix_of, moved
from .facets import Array
from .finding import AssemblyFinding
from .sequence import joined_by

_FINEST_STEP = 1.0  # mm that a piece moves between two poses,
_COARSEST_STEP = 5.0  # which is otherwise half of what would let it pass right through the other
_OUTLINE_POSES = 33  # from which the box round a whole travel is found
_NEXT = [1, 2, 0]


def _matrices(move: Turn | Shift, shares: Array) -> Array:
    """One for each share of the move."""
    first, last = move.between or (0.0, math.tau)
    amounts = first + shares * (last - first)
    matrices = np.tile(np.eye(4), (len(shares), 1, 1))
    if isinstance(move, Shift):
        matrices[:, :3, 3] = np.outer(amounts, move.along)
        return matrices
    cosines = np.cos(amounts)
    sines = np.sin(amounts)
    matrices[:, :2, :2] = np.array([[cosines, -sines], [sines, cosines]]).transpose(2, 0, 1)
    axes = matrix_of(Placement.facing(move.at, move.axis))
    return axes @ matrices @ np.linalg.inv(axes)


def _carried(assembled: Assembled, pieces: set[Instance]) -> set[Instance]:
    """With the fasteners that join nothing else."""
    loose = {other for piece in pieces for other in assembled.contacts[piece] if other.is_fastener}
    clusters = [joined_by(assembled, fastener) for fastener in loose]
    return pieces.union(*(cluster for cluster, parts in clusters if parts <= pieces))


def _radii(corners: Array, level: float) -> list[tuple[float, float]]:
    """The ranges of distance from Z in which some triangles cut a plane across it."""
    above = corners[:, 2] > level
    cut = above.any(axis=0) & ~above.all(axis=0)
    corners = corners[:, :, cut]
    crosses = (above != above[_NEXT])[:, cut]
    way = corners[_NEXT] - corners
    share = (level - corners[:, 2]) / np.where(crosses, way[:, 2], 1.0)
    points = corners[:, 0] + 1j * corners[:, 1] + share * (way[:, 0] + 1j * way[:, 1])
    starts, ends = points.T[crosses.T].reshape(-1, 2).T
    line = ends - starts
    nearest = abs(starts + np.clip(-(starts * line.conj()).real / np.maximum(abs(line) ** 2, 1e-12), 0, 1) * line)
    order = np.argsort(nearest)
    low = nearest[order]
    high = np.maximum.accumulate(np.maximum(abs(starts), abs(ends))[order])
    breaks = np.flatnonzero(low[1:] > high[:-1] + 1e-6)
    return list(zip(low[np.r_[0, breaks + 1]], high[np.r_[breaks, -1]], strict=True)) if len(low) else []


def _swept_depth(turning: Instance, other: Instance, axes: Array) -> float:
    """How far the other reaches into the envelope of a piece that turns about the Z of `axes`.

    Two that are apart as drawn can only meet where their surfaces lie at the same radius in the same plane.
    """
    rotor, stator = (moved(np.linalg.inv(axes) @ piece.pose, piece.facets.drawn.corners) for piece in (turning, other))
    bottom = max(rotor[:, 2].min(), stator[:, 2].min())
    top = min(rotor[:, 2].max(), stator[:, 2].max())
    reach = np.hypot(rotor[:, 0], rotor[:, 1]).max()
    stator = stator[:, :, ((stator[:, :2].min(axis=0) < reach) & (stator[:, :2].max(axis=0) > -reach)).all(axis=0)]
    if top <= bottom or not stator.size:
        return 0.0
    levels = np.unique(np.clip(np.concatenate([rotor[:, 2], stator[:, 2]], axis=None), bottom, top).round(1))
    deepest = 0.0
    for level in (levels[1:] + levels[:-1]) / 2 + 1e-4:
        for low, high in _radii(stator, level):
            if low < reach - FACETING:
                depths = [min(outer - low, high - inner) for inner, outer in _radii(rotor, level)]
                deepest = max([deepest, *depths])
    return float(deepest)


def _reaches(piece: Instance, other: Instance, poses: Array) -> Array:
    """Whether its box is near the other's surface, by pose. It cannot get deeper inside in one step."""
    corners = moved(poses, box_corners(piece.facets.drawn.low, piece.facets.drawn.high))
    margin = _COARSEST_STEP + FACETING
    return other.facets.drawn.reached_by(corners.min(axis=2).T - margin, corners.max(axis=2).T + margin)


class _Travelling:
    def __init__(self, assembled: Assembled, travel: Travel) -> None:
        self._assembled = assembled
        self._name = travel.name
        self._ignored = {assembled.by_key[key] for key in travel.ignoring}
        self._moves: dict[Instance, tuple[Turn | Shift, ...]] = dict.fromkeys(assembled.pieces, ())
        for move, keys in travel.motions:
            for piece in _carried(assembled, {assembled.by_key[key] for key in keys}):
                self._moves[piece] += (move,)

    def _poses_at(self, piece: Instance, shares: Array) -> Array:
        poses = np.broadcast_to(piece.pose, (len(shares), 4, 4))
        for move in self._moves[piece]:
            poses = _matrices(move, shares) @ poses
        return poses

    def _path(self, piece: Instance) -> Array:
        """Of the corners of its box, by pose."""
        surface = piece.facets.drawn
        shares = np.linspace(0, 1, _OUTLINE_POSES if self._moves[piece] else 1)
        return moved(self._poses_at(piece, shares), box_corners(surface.low, surface.high))

    def findings(self) -> Iterator[AssemblyFinding]:
        pieces = [piece for piece in self._assembled.pieces if piece not in self._ignored]
        paths = [self._path(piece) for piece in pieces]
        strides = np.array([np.linalg.norm(np.diff(path, axis=0), axis=1).max(initial=0.0) for path in paths])
        low = np.array([path.min(axis=(0, 2)) for path in paths]) - strides[:, None] / 2
        high = np.array([path.max(axis=(0, 2)) for path in paths]) + strides[:, None] / 2
        reported = set()
        for i, piece in enumerate(pieces):
            for j in np.flatnonzero(((low <= high[i]) & (high >= low[i])).all(axis=1)) if self._moves[piece] else ():
                other = pieces[j]
                if self._moves[other] == self._moves[piece] or (self._moves[other] and j < i):
                    continue
                if (piece.id, other.id) not in reported and (words := self._clash(piece, other)):
                    reported.add((piece.id, other.id))
                    yield AssemblyFinding((piece.id, other.id), "travel", f"{piece.id} {words} ({self._name})")

    def _clash(self, piece: Instance, other: Instance) -> str:
        move = self._moves[piece][-1]
        if isinstance(move, Turn) and move.between is None:
            depth = _swept_depth(piece, other, matrix_of(Placement.facing(move.at, move.axis)))
            return f"strikes {other.id} as it turns, by {figure(depth, 2)} mm" if depth > FACETING else ""
        for share, pose in self._poses(piece, other):
            if self._assembled.shared_volume(other, piece, pose) > OVERLAP:
                first, last = move.between or (0.0, 0.0)
                amount = first + share * (last - first)
                where = f"{math.degrees(amount):.1f}°" if isinstance(move, Turn) else f"{amount:.1f} mm"
                return f"runs into {other.id} at {where} from where it is drawn"
        return ""

    def _poses(self, piece: Instance, other: Instance) -> Iterator[tuple[float, Array]]:
        """Of the piece in the other's axes, so close that neither can pass through the other between two.

        Those in which they are far apart are left out.
        """

        def relative(shares: Array) -> Array:
            return np.linalg.inv(self._poses_at(other, shares)) @ self._poses_at(piece, shares)

        def longest_path(mover: Instance, poses: Array) -> float:
            path = moved(poses, box_corners(mover.facets.drawn.low, mover.facets.drawn.high))
            return float(np.linalg.norm(np.diff(path, axis=0), axis=1).sum(axis=0).max())

        outline = relative(np.linspace(0, 1, 9))
        # Where they meet is in both boxes, so it moves no farther than the corners of either.
        distance = min(longest_path(piece, outline), longest_path(other, np.linalg.inv(outline)))
        step = min(max((piece.facets.thickness + other.facets.thickness) / 2, _FINEST_STEP), _COARSEST_STEP)
        shares = np.linspace(0, 1, max(math.ceil(distance / step), 1) + 1)
        poses = relative(shares)
        near = _reaches(piece, other, poses)
        near[near] = _reaches(other, piece, np.linalg.inv(poses[near]))
        return zip(shares[near].tolist(), poses[near], strict=True)


def travel_findings(assembled: Assembled, travel: Travel) -> Iterator[AssemblyFinding]:
    return _Travelling(assembled, travel).findings()
