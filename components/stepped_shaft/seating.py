"""What sits where along a shaft, and from which end it slides on. None of this depends on a size."""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate, pairwise

from ...catalog.lookup import slug
from ...checks.structures import beams
from ...parts import cross
from ...parts.loading import Load, Seat
from ..shaft.on_bearings import on_beam

LEFT = -1
MIDDLE = 0
RIGHT = 1
END_NAMES = {LEFT: "left", RIGHT: "right"}
BEARINGS = ("left-bearing", "right-bearing")
BODY = "body"
SHORTEST_BODY = 3.0
_BEARING_ALLOWANCE = 15.0  # on each side of a bearing's centre, before its width is known
_LONG_RUN = 35.0  # a longer run up to a seat is relieved, so that nothing is pressed along it
_OWN_SEAT_GAP = 12.0  # hubs that are closer share a seat
_MOST_SPLITS = 4  # every seat adds a step, so many hubs must share
_LONGEST_NAME = 20
_TOUCHING = 1e-6


@dataclass(frozen=True, kw_only=True)
class Hub:
    """Something on a shaft, such as a gear. Its forces act on the shaft, along the shaft's own X, Y and Z."""

    name: str = ""
    at: float  # the middle of its seat
    width: float
    force_x: float = 0.0
    force_y: float = 0.0
    force_z: float = 0.0
    offset_y: float = 0.0  # from the axis to where `force_x` acts
    offset_z: float = 0.0
    torque: float = 0.0
    mass: float = 0.0
    slope_limit: float | None = None

    @property
    def start(self) -> float:
        return self.at - self.width / 2

    @property
    def end(self) -> float:
        return self.at + self.width / 2


@dataclass(frozen=True)
class SeatPlan:
    """One diameter: for a bearing, for hubs side by side, or the bare body at the peak."""

    name: str
    side: int  # the end from which its parts slide on
    start: float  # a bearing starts and ends at its centre
    end: float
    hubs: tuple[Hub, ...] = ()
    relieved: bool = False  # the run up to it is turned smaller

    @property
    def is_bearing(self) -> bool:
        return self.name in BEARINGS


@dataclass(frozen=True)
class Seating:
    length: float
    seats: tuple[SeatPlan, ...]  # from left to right

    @cached_property
    def hubs(self) -> tuple[Hub, ...]:
        return tuple(hub for seat in self.seats for hub in seat.hubs)

    @cached_property
    def bearings(self) -> tuple[SeatPlan, SeatPlan]:
        left, right = (seat for seat in self.seats if seat.is_bearing)
        return left, right

    @property
    def supports(self) -> tuple[float, float]:
        left, right = self.bearings
        return left.start, right.start

    @cached_property
    def loads(self) -> tuple[Load, ...]:
        """One for each hub, without its weight or its torque."""
        return tuple(
            Load(
                Seat(f"{seat.name} seat", (hub.at, 0, 0), hub.width),
                (hub.force_x, hub.force_y, hub.force_z),
                cross((0, hub.offset_y, hub.offset_z), (hub.force_x, 0, 0)),
            )
            for seat in self.seats
            for hub in seat.hubs
        )

    @cached_property
    def weightless_reactions(self) -> list[float]:
        """The least that each bearing carries, whatever the sizes."""
        loads = [each for hub, load in zip(self.hubs, self.loads, strict=True) for each in on_beam(load, hub.at)]
        solved = beams.solve([beams.Segment(0, self.length, 1.0)], self.supports, loads)
        return [each.resultant for each in solved.reactions]

    @cached_property
    def greatest_thrust(self) -> float:
        """That any section can carry."""
        return max(sum(max(sign * hub.force_x, 0) for hub in self.hubs) for sign in (1, -1))

    @cached_property
    def peak(self) -> SeatPlan:
        return next(seat for seat in self.seats if seat.side == MIDDLE)

    def inwards(self, side: int) -> list[SeatPlan]:
        """From one end up to the peak, which is the last."""
        return [seat for seat in self.seats[::-side] if seat.side in (side, MIDDLE)]

    def room(self, bearing: SeatPlan) -> float:
        """The widest bearing that can stand there."""
        edges = [0.0, self.length, *(x for hub in self.hubs for x in (hub.start, hub.end))]
        width = 2 * min(abs(x - bearing.start) for x in edges)
        if not self.peak.hubs and bearing.start in (self.peak.start, self.peak.end):
            shared = self.bearings[1].start - self.bearings[0].start == self.peak.end - self.peak.start
            width = min(width, (self.peak.end - self.peak.start - SHORTEST_BODY) * (1 if shared else 2))
        return width

    @cached_property
    def torques(self) -> tuple[tuple[Hub, Hub, float], ...]:
        return _torques(self.hubs)

    def torque_at(self, x: float) -> float:
        """Within a hub, where the key hands it over, the greater of the torques on its two sides."""
        within = (torque for left, right, torque in self.torques if left.start + _TOUCHING < x < right.end - _TOUCHING)
        return max(within, default=0.0)


def _torques(hubs: Sequence[Hub]) -> tuple[tuple[Hub, Hub, float], ...]:
    """Each keyed hub with the next, and the size of the torque between them."""
    keyed = [hub for hub in hubs if hub.torque]
    carried = accumulate(hub.torque for hub in keyed)
    return tuple((*pair, abs(torque)) for pair, torque in zip(pairwise(keyed), carried, strict=False))


def safe_names(hubs: Sequence[Hub]) -> list[str]:
    """A name for each hub's features and pins: unique, and only of a to z, digits and hyphens."""
    taken = [*BEARINGS, BODY]
    for number, hub in enumerate(hubs, start=1):
        letters = unicodedata.normalize("NFKD", hub.name.casefold()).encode("ascii", "ignore").decode()
        name = slug(slug(letters).replace("keyseat", "key-seat")[:_LONGEST_NAME])
        name = name if name[:1].isalpha() else f"hub-{number}"
        while name in taken:
            name = f"{name}-{number}"
        taken.append(name)
    return taken[len(taken) - len(hubs) :]


def arrange(length: float, bearings: Sequence[float], hubs: Sequence[Hub]) -> Seating:
    """The peak lies between the bearings. Hubs must not overlap each other or a bearing's centre."""
    named = (replace(hub, name=name) for hub, name in zip(hubs, safe_names(hubs), strict=True))
    places = [SeatPlan(hub.name, MIDDLE, hub.start, hub.end, (hub,)) for hub in named]
    places += [SeatPlan(name, MIDDLE, x, x) for name, x in zip(BEARINGS, sorted(bearings), strict=True)]
    places.sort(key=lambda seat: seat.start)
    first, last = (index for index, seat in enumerate(places) if seat.is_bearing)
    torques = _torques([hub for seat in places for hub in seat.hubs])

    def merit(index: int) -> float:
        """The body stiffens a long gap best, and where torque passes it keeps ring grooves out of its way."""
        left, right = places[index : index + 2]
        twisted = any(torque and one.at <= left.end and right.start <= other.at for one, other, torque in torques)
        return _gap(left, right) * (1.5 if twisted else 1.0)

    roomy = [index for index in range(first, last) if _gap(*places[index : index + 2]) >= SHORTEST_BODY]
    if roomy or last == first + 1:
        index = max(roomy, key=merit, default=first)
        left = places[: index + 1]
        right = places[index + 1 :]
        peak = SeatPlan(BODY, MIDDLE, left[-1].end, right[0].start)
    else:
        left = places[: first + 1]
        right = places[last:]
        peak = _joined(places[first + 1 : last])
    gaps = [(_gap(*pair), pair[1].name) for side in (left, right) for pair in pairwise(side) if _both_hubs(*pair)]
    splits = {name for gap, name in sorted(gaps, reverse=True)[:_MOST_SPLITS] if gap >= _OWN_SEAT_GAP}
    seats = [*_grouped(left, LEFT, splits), peak, *_grouped(right, RIGHT, splits)]
    chain = [SeatPlan("", LEFT, 0.0, 0.0), *seats, SeatPlan("", RIGHT, length, length)]
    runs = {LEFT: [_gap(*pair) for pair in pairwise(chain)], RIGHT: [_gap(*pair) for pair in pairwise(chain[1:])]}
    relieved = (seat.side != MIDDLE and runs[seat.side][index] >= _LONG_RUN for index, seat in enumerate(seats))
    return Seating(length, tuple(replace(seat, relieved=each) for seat, each in zip(seats, relieved, strict=True)))


def _gap(left: SeatPlan, right: SeatPlan) -> float:
    allowance = sum(_BEARING_ALLOWANCE for seat in (left, right) if seat.is_bearing)
    return round(right.start - left.end - allowance, 6)


def _both_hubs(left: SeatPlan, right: SeatPlan) -> bool:
    return bool(left.hubs and right.hubs)


def _joined(places: Sequence[SeatPlan]) -> SeatPlan:
    return replace(places[0], end=places[-1].end, hubs=tuple(hub for seat in places for hub in seat.hubs))


def _grouped(places: Sequence[SeatPlan], side: int, splits: set[str]) -> list[SeatPlan]:
    seats: list[SeatPlan] = []
    for seat in places:
        if seats and _both_hubs(seats[-1], seat) and seat.name not in splits:
            seats[-1] = _joined((seats[-1], seat))
        else:
            seats.append(replace(seat, side=side))
    return seats
