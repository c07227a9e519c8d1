"""Whether each screw can be put in, and a tool brought to it, past what is already fitted."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ..parts.declared.plan import Fixing
from ..parts.part import Hardware
from .assembled import FACETING, Assembled, Instance, box_corners, moved
from .facets import Array
from .finding import AssemblyFinding
from .sequence import AssemblyOrder, joined_by
from .tools import Column, Tool, ToolHandle, tools_for

FLOOR = "the floor"
_DIRECTIONS = 180  # in which a handle is tried
_BEARINGS = (np.arange(_DIRECTIONS) + 0.5) * math.tau / _DIRECTIONS
_NEXT = [1, 2, 0]


def _outline(corners: Array, bottom: float, top: float) -> tuple[Array, Array]:
    """The edges, seen down Z, of what lies of some triangles between two heights: their starts and their ends."""
    corners = corners[:, :, (corners[:, 2].min(axis=0) < top) & (corners[:, 2].max(axis=0) > bottom)]
    way = corners[_NEXT] - corners
    rise = np.where(abs(way[:, 2]) > 1e-9, way[:, 2], 1e-9)
    shares = [(level - corners[:, 2]) / rise for level in (bottom, top)]
    first = np.maximum(np.minimum(*shares), 0)
    last = np.minimum(np.maximum(*shares), 1)

    def flat(share: Array) -> Array:
        return corners[:, 0] + 1j * corners[:, 1] + share * (way[:, 0] + 1j * way[:, 1])

    kept = first <= last
    starts = [flat(first)[kept]]
    ends = [flat(last)[kept]]
    for share in shares:
        cuts = (share >= 0) & (share <= 1)
        pairs = cuts & cuts[_NEXT]
        points = flat(np.clip(share, 0, 1))
        starts.append(points[pairs])
        ends.append(points[_NEXT][pairs])
    return np.concatenate(starts), np.concatenate(ends)


def _nearest(starts: Array, ends: Array) -> Array:
    """For each line, the share of its length at which it passes the axis, and its length squared."""
    way = ends - starts
    squares = np.maximum(abs(way) ** 2, 1e-12)
    return np.array([-np.real(starts * way.conj()) / squares, squares])


def _shadow(starts: Array, ends: Array, length: float, half_width: float) -> Array:
    """How many of the lines stop a bar from the axis in each direction."""
    middle, squares = _nearest(starts, ends)
    way = ends - starts
    half = np.sqrt(np.maximum(length**2 - abs(starts + middle * way) ** 2, 0) / squares)
    first = np.maximum(middle - half, 0)
    last = np.minimum(middle + half, 1)
    kept = (half > 0) & (first <= last)
    points = (starts + np.array([first, last]) * way)[:, kept]
    widths = np.arcsin(np.minimum(half_width / np.maximum(abs(points), 1e-9), 1))
    angles = np.angle(points[0]) + np.array([np.zeros(points.shape[1]), np.angle(points[1] * points[0].conj())])
    low = (angles - widths).min(axis=0)
    high = (angles + widths).max(axis=0)
    start = np.floor(low / math.tau * _DIRECTIONS).astype(int)
    count = np.minimum(np.ceil(high / math.tau * _DIRECTIONS).astype(int) - start, _DIRECTIONS)
    start %= _DIRECTIONS
    changes = np.bincount(start, minlength=2 * _DIRECTIONS) - np.bincount(start + count, minlength=2 * _DIRECTIONS)
    return changes.cumsum().reshape(2, -1).sum(axis=0)


def _widest_gap(blocked: Array) -> float:
    stops = np.flatnonzero(blocked)
    if not len(stops):
        return math.tau
    return float(np.diff(stops, append=stops[0] + _DIRECTIONS).max() - 1) * math.tau / _DIRECTIONS


class _Reach(NamedTuple):
    turns: bool
    holds: bool  # a tool goes on, though it may not swing
    blocked_by: tuple[str, ...] = ()


class _Surroundings:
    """What is fitted round one fastener, in axes on the face under its head."""

    def __init__(self, access: "Access", fastener: Instance, hardware: Hardware) -> None:
        self._assembled = access.assembled
        self._order = access.order
        self._fastener = fastener
        self._pose = fastener.pose.copy()
        self._pose[:3, 3] += hardware.seat * self._pose[:3, 2]
        self._has_floor = access.is_anchored and not access.order.bench(fastener)
        self.own, _ = joined_by(access.assembled, fastener)
        if hardware.form in ("nut", "lock nut"):
            self.own |= {other for other in access.assembled.contacts[fastener] if self._is_male(other, hardware)}
        self._inverse = np.linalg.inv(self._pose)
        self._columns: dict[Column, str] = {}

    def _is_male(self, other: Instance, nut: Hardware) -> bool:
        """Whether a nut is on a thread of that piece."""
        middle = np.array([[0.1], [0.2], [nut.head_height / 2]])  # just off the axis, where facets meet
        return other.facets.drawn.holds(moved(other.inverse @ self._pose, middle)[:, 0])

    def turn_over(self, height: float) -> None:
        """To look at a nut from its other face."""
        self._pose = self._pose @ np.array([[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, height], [0, 0, 0, 1.0]])
        self._inverse = np.linalg.inv(self._pose)
        self._columns.clear()

    def thread_end(self) -> float:
        """The height to which its own screw or stud goes."""
        return max(float(moved(self._inverse, piece.points)[2].max()) for piece in self.own)

    def _triangles(self, radius: float, bottom: float, top: float) -> Iterator[tuple[Instance, Array]]:
        box = box_corners(np.array([-radius, -radius, bottom]), np.array([radius, radius, top]))
        for piece in self._assembled.within(moved(self._pose, box)):
            if piece not in self.own and self._order.is_there(piece, self._fastener):
                surface = piece.facets.drawn
                local = moved(piece.inverse @ self._pose, box)
                if len(near := surface.near(local.min(axis=1), local.max(axis=1))):
                    yield piece, moved(self._inverse @ piece.pose, surface.corners[:, :, near])

    def in_column(self, column: Column) -> str:
        """The id of something that is in it, if anything is."""
        if column not in self._columns:
            self._columns[column] = self._in_column(column) if column.top > column.bottom else ""
        return self._columns[column]

    def _in_column(self, column: Column) -> str:
        radius, bottom, top = column
        for piece, corners in self._triangles(*column):
            starts, ends = _outline(corners, bottom, top)
            passing = starts + np.clip(_nearest(starts, ends)[0], 0, 1) * (ends - starts)
            if (abs(passing) < radius - FACETING).any():
                return piece.id
            axis = moved(piece.inverse @ self._pose, np.array([[0.0, 0.0], [0.0, 0.0], [bottom, top]]))
            if len(piece.facets.drawn.crossings(axis[:, :1], axis[:, 1:])[0]):
                return piece.id
        x, y, z, origin = self._pose[2]
        lowest = origin + min(z * bottom, z * top) - radius * math.hypot(x, y)
        return FLOOR if self._has_floor and lowest < -FACETING else ""

    def swing(self, handle: ToolHandle) -> tuple[float, str]:
        """The widest angle that it is free to sweep, and what takes most of the rest."""
        shadows: dict[str, Array] = {}
        for piece, corners in self._triangles(handle.length, handle.bottom, handle.top):
            outline = _outline(corners, handle.bottom, handle.top)
            shadow = _shadow(*outline, handle.length, handle.half_width)
            if handle.jaws:
                jaw = _shadow(*outline, handle.jaws, handle.jaws / 4)
                shadow = shadow + jaw + np.roll(jaw, _DIRECTIONS // 4) + np.roll(jaw, -_DIRECTIONS // 4)
            shadows[piece.id] = shadows.get(piece.id, 0) + shadow
        if self._has_floor:
            x, y, z, origin = self._pose[2]
            tips = origin + z * handle.bottom + handle.length * (x * np.cos(_BEARINGS) + y * np.sin(_BEARINGS))
            shadows[FLOOR] = (tips < 0).astype(float)
        if not shadows:
            return math.tau, ""
        blocker = max(shadows, key=lambda id: np.count_nonzero(shadows[id]))
        return _widest_gap(np.sum(list(shadows.values()), axis=0)), blocker

    def reach(self, tools: list[Tool]) -> _Reach:
        holds = False
        blockers: Counter[str] = Counter()
        for columns, handle in tools:
            if blocker := next(filter(None, map(self.in_column, columns)), ""):
                blockers[blocker] += 1
                continue
            swing, blocker = self.swing(handle)
            if swing >= handle.swing:
                return _Reach(turns=True, holds=True)
            holds = holds or swing > 0
            blockers[blocker] += 1
        return _Reach(turns=False, holds=holds, blocked_by=tuple(id for id, _ in blockers.most_common(3)))


class Access:
    def __init__(
        self, assembled: Assembled, order: AssemblyOrder, fixings: Mapping[Instance, Fixing], *, is_anchored: bool
    ) -> None:
        """The floor is in the way only of a machine that is anchored to it. Any other can be tipped up."""
        self.assembled = assembled
        self.order = order
        self.is_anchored = is_anchored
        self._fixings = fixings

    def findings(self) -> Iterator[AssemblyFinding]:
        reaches: dict[Instance, _Reach] = {}
        for piece in self.assembled.pieces:
            if hardware := piece.part.hardware:
                around = _Surroundings(self, piece, hardware)
                yield from self._way_in(piece, hardware, around)
                if hardware.drive != "none":
                    reaches[piece] = self._reach(hardware, around)
        for piece, reach in reaches.items():
            keys = self._fixings[piece].pieces if piece in self._fixings else ()
            # Of a screw and its nut, one need only be held.
            ends = [reaches[end] for key in keys if (end := self.assembled.by_key[key]) in reaches]
            if not (reach.turns or (reach.holds and any(end.turns for end in ends))):
                is_keyed = piece.part.hardware and piece.part.hardware.drive == "socket"
                words = f"no {'key' if is_keyed else 'spanner or socket'} can turn {self._name(piece)}"
                yield self._finding(piece, "tool-access", words, reach.blocked_by)

    def _name(self, piece: Instance) -> str:
        return f"{piece.id} ({self._fixings[piece].joint.name})" if piece in self._fixings else piece.id

    def _finding(self, piece: Instance, rule: str, words: str, blockers: tuple[str, ...]) -> AssemblyFinding:
        parts = (piece.id, *(id for id in blockers if id != FLOOR))
        return AssemblyFinding(parts, rule, f"{words} at its step of assembly, for {' and '.join(blockers)}")

    def _way_in(self, piece: Instance, hardware: Hardware, around: _Surroundings) -> Iterator[AssemblyFinding]:
        """A screw or a pin comes down its axis, from its own length away."""
        if hardware.form in ("screw", "pin"):
            top = hardware.head_height
            if blocker := around.in_column(Column(hardware.head_width / 2, top, top + hardware.length)):
                yield self._finding(piece, "insertion", f"{self._name(piece)} cannot be put in", (blocker,))

    def _reach(self, hardware: Hardware, around: _Surroundings) -> _Reach:
        def tried() -> _Reach:
            proud = 0.0 if hardware.form == "screw" else around.thread_end() - hardware.head_height
            return around.reach(tools_for(hardware, max(proud, 0.0)))

        reach = tried()
        if reach.turns or hardware.form not in ("nut", "lock nut"):
            return reach
        around.turn_over(hardware.head_height)  # a nut that was placed by hand may be drawn either way up
        other = tried()
        return other if (other.turns, other.holds) > (reach.turns, reach.holds) else reach
