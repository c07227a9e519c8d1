"""Sizes one seat of a shaft: its diameter or its bearing, its keys, and what holds its parts in place."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ...catalog import BallBearing
from ...catalog.rings import retaining_rings
from ...catalog.tables import read_sizes
from ...checks.elements import retention
from ...checks.record import Check, Method, OutOfRange
from ...checks.strength import notches
from ...checks.strength.sections import RoundSection
from ...checks.subject import Subject
from ...parts.families.turned import TURNING_ALLOWANCE, Turned
from ...parts.geometry.features import Keyseat
from ...parts.space import ORIGIN, X
from ...parts.strength import shafting
from ...parts.strength.shafting import KEY_MARGIN
from ...sizing.search import Checks, Walk
from ...sizing.stock_sizes import between, item_size
from ...sizing.trial import Size, Trial, stage
from .geometry import RELIEF, THINNEST_SPACER, Shaft, Stop, inner_ring, key_section, keyseat, least_shoulder, outer_ring
from .response import weightless_reaction
from .seats import LEFT, MIDDLE, RIGHT, Hub, Seat

if TYPE_CHECKING:
    from .sizing import ShaftSizing

HUB_CORNER = 0.5  # the largest chamfer on a hub's bore where a ring holds it
_KEY_LENGTHS = read_sizes("key_lengths")
_SEATS = tuple(ring.shaft for ring in retaining_rings() if ring.shaft != 19)  # 19 is listed for 3/4 in shafts

_FIT = Method("Kt = Kts = 2 under a fitted hub or bearing", "an allowance for fretting (assumed)")
_PLAIN = Method("Kt = Kts = 1", "none")


def _pin_key(shaft: str, name: str, suffix: str = "") -> str:
    return f"{shaft}.{name.replace('-', '_')}{suffix}"


class KeySizing:
    def __init__(self, seat: "SeatSizing", hub: Hub) -> None:
        self.id, self.seat, self.hub = f"{seat.whole.id}.{hub.name}", seat, hub
        self.size = Size(_pin_key(seat.whole.id, hub.name, "_key"), f"{hub.name}: key length", self._lengths, (4, 400))

    def _lengths(self, trial: Trial) -> tuple[float, ...]:
        """Shorter than the standard's shortest only where the hub is too narrow for that."""
        key, room = key_section(self.seat.diameter(trial), self.hub), self.hub.width - 2 * KEY_MARGIN
        return between(key.lengths if key.lengths[0] <= room else _KEY_LENGTHS, 1.5 * key.width, room)

    def keyseat(self, trial: Trial) -> Keyseat:
        return keyseat(self.hub, self.seat.diameter(trial), self.size(trial))

    @stage
    def key_checks(self, trial: Trial) -> list[Check]:
        whole = self.seat.whole
        duty, part = whole.duty(trial), replace(whole.subject(trial, "peak torque"), relax="widen that hub")
        torque, room = duty.peak_factor * abs(self.hub.torque), self.hub.width - KEY_MARGIN
        shaft = whole.shaft(trial).turned
        return shafting.key_checks(part, trial.spec.catalog, shaft, self.keyseat(trial), torque, room, duty.hub_yield)


class SeatSizing:
    def __init__(self, whole: "ShaftSizing", seat: Seat) -> None:
        self.id, self.whole, self.seat = f"{whole.id}.{seat.name}", whole, seat
        self.keys = [KeySizing(self, hub) for hub in seat.hubs if hub.torque]
        self.size: Size[Any]
        if seat.is_bearing:
            bearing = item_size(_pin_key(whole.id, seat.name), seat.name.replace("-", " "), "ball_bearings")
            self.size = replace(bearing, options=self._bearings)
        elif seat.hubs:
            title = f"{seat.name}{f' to {seat.hubs[-1].name}' * (len(seat.hubs) > 1)}: seat diameter"
            self.size = Size(_pin_key(whole.id, seat.name, "_seat"), title, lambda _: _SEATS, (8, 200))
        else:
            self.size = Size(_pin_key(whole.id, seat.name), "largest diameter", self._bodies, (10, 290))

    def walks(self, stiffness: tuple[Checks, ...]) -> list[Walk]:
        own = (self.rise_checks, self.section_checks, self.retention_checks)
        own += (self.bearing_checks, self.abutment_checks) if self.seat.is_bearing else ()
        keys = [Walk(key.size, (key.key_checks,)) for key in self.keys]
        return [Walk(self.size, own, (*(key.key_checks for key in self.keys), *stiffness)), *keys]

    def _bearings(self, trial: Trial) -> Sequence[BallBearing]:
        """Ratings zigzag from one series to the next, so only the last that is too weak is kept, to show why."""
        seating, listed = self.whole.seating, trial.spec.catalog.ball_bearings
        room = seating.room(self.seat)
        fitting = [each for each in listed if each.width <= room + 1e-6] or [min(listed, key=lambda each: each.width)]
        radial = max(weightless_reaction(seating, seating.bearings.index(self.seat)), 1.0)

        def carries(bearing: BallBearing) -> bool:
            try:
                return all(check.ok for check in self._rating_checks(trial, bearing, radial) if check.is_force)
            except OutOfRange:
                return False

        strong = [each for each in fitting if carries(each)]
        if not strong:
            return [max(fitting, key=lambda each: each.dynamic_rating)]
        return [*fitting[: fitting.index(strong[0])][-1:], *strong]

    def _bodies(self, trial: Trial) -> tuple[float, ...]:
        return between([bar - TURNING_ALLOWANCE for bar in trial.spec.catalog.round_bars], 12, 290)

    def diameter(self, trial: Trial) -> float:
        return self.size(trial).bore if self.seat.is_bearing else self.size(trial)

    def keyseats(self, trial: Trial) -> tuple[Keyseat, ...]:
        return tuple(key.keyseat(trial) for key in self.keys)

    @stage
    def rise_checks(self, trial: Trial) -> list[Check]:
        """A seat that stands above the one outside it lets its own parts pass, and is that one's shoulder."""
        checks = []
        for side in (LEFT, RIGHT) if self.seat.side == MIDDLE else (self.seat.side,):
            seats = self.whole.seating.inwards(side)
            if index := seats.index(self.seat):
                outer = self.whole.seats[seats[index - 1].name]
                bearing = outer.size(trial) if outer.seat.is_bearing else None
                needed = least_shoulder(outer.diameter(trial), bearing) + RELIEF * self.seat.relieved
                title = f"diameters rise from the {outer.seat.name} to the {self.seat.name}, so that parts slide on"
                part = replace(self.whole.subject(trial), relax="change the pins, or leave more room at the bearings")
                checks.append(part.fit(f"rise.{outer.seat.name}", title, needed, self.diameter(trial)))
        return checks

    def _raisers(self, trial: Trial) -> Iterator[shafting.Raiser]:
        seat, diameter = self.seat, self.diameter(trial)
        shaft = replace(self.whole.shaft(trial).turned, keyseats=self.keyseats(trial))
        names = {seat.name, *(hub.name for hub in seat.hubs)}
        for raiser in shafting.raisers(shaft):
            if raiser.name.split()[0] in names and not _faces_outwards(shaft, raiser, seat):
                yield raiser
        fitted = [(hub.name, (hub.start, hub.at, hub.end)) for hub in seat.hubs if not hub.torque]
        fitted += [(seat.name, (seat.start,))] if seat.is_bearing else []
        for name, stations in fitted:
            notch = notches.Concentration(2.0, 2.0, diameter)
            yield shafting.Raiser(f"{name} fit", stations, diameter, RoundSection(diameter), notch, _FIT)
        for step in shaft.steps:
            if step.name in (seat.name, f"{seat.name} land"):
                start = shaft.span(step.name)[0]
                stations = tuple(start + step.length * eighth / 8 for eighth in range(9))
                notch, section = notches.Concentration(1.0, 1.0, step.diameter), RoundSection(step.diameter)
                yield shafting.Raiser(f"{step.name} run", stations, step.diameter, section, notch, _PLAIN)

    @stage
    def section_checks(self, trial: Trial) -> list[Check]:
        whole, checks = self.whole, []
        shaft, response, peak = whole.shaft(trial), whole.response(trial), whole.duty(trial).peak_factor
        # The greatest thrust that any section can carry is put on them all.
        thrust = max(sum(max(sign * hub.force_x, 0) for hub in whole.seating.hubs) for sign in (1, -1))
        for raiser in self._raisers(trial):
            section = RoundSection(raiser.diameter, _tapped(shaft, raiser.stations))

            def loading(x: float, stress: float = thrust / section.area) -> shafting.Loading:
                torque = whole.seating.torque_at(x)
                return shafting.Loading(response.moment(x), torque, peak * torque, stress)

            checks += shafting.section_checks(
                whole.subject(trial), shaft.turned, raiser._replace(section=section), loading
            )
        return checks

    def _own_thrust(self, trial: Trial) -> float:
        seating = self.whole.seating
        if self.seat is seating.bearings[self.whole.duty(trial).locating]:
            return abs(sum(hub.force_x for hub in seating.hubs))
        return sum(abs(hub.force_x) for hub in self.seat.hubs)

    @stage
    def retention_checks(self, trial: Trial) -> list[Check]:
        """Thrust may act either way. Parts that lean on each other may pass on all that there is."""
        shaft, seat = self.whole.shaft(trial), self.seat
        leaning = [stop for stop in shaft.stops if stop.neighbour and not stop.ring]
        thrust = self._own_thrust(trial)
        if any(seat is stop.seat or seat is stop.neighbour for stop in leaning):
            thrust = sum(abs(hub.force_x) for hub in shaft.seating.hubs)
        if thrust < 1e-3:
            return []
        part = replace(self.whole.subject(trial, "thrust"), relax="lower force_x")
        checks = [each for stop in shaft.stops if stop.seat is seat for each in _stop_checks(part, shaft, stop, thrust)]
        if seat.side != MIDDLE and not any(seat is stop.neighbour for stop in leaning):
            step, behind = shaft.shoulder(seat)
            corner = shaft.bearings[seat.name].corner_radius if seat.is_bearing else step.fillet
            outer, inner = behind.diameter - 2 * behind.chamfer, step.diameter + 2 * corner
            if outer > inner:  # or else the seat behind it fails its check on rising
                checks.append(_pressure(part.feature(f"{seat.name} shoulder"), shaft, thrust, outer, inner))
        return checks

    def _bearing_subject(self, trial: Trial) -> Subject:
        relax = f"{self.whole.relax}; or shorten duty.bearing_life, or leave more room for the bearing"
        return Subject(f"{self.whole.id}-{self.seat.name}", trial.spec.safety, "running", relax)

    def _rating_checks(self, trial: Trial, bearing: BallBearing, radial: float) -> list[Check]:
        duty, part, axial = self.whole.duty(trial), self._bearing_subject(trial), self._own_thrust(trial)
        return [
            shafting.bearing_static_check(part, bearing, radial, axial),
            *shafting.bearing_running_checks(part, bearing, [(radial, axial, duty.speed)], duty.bearing_life),
        ]

    @stage
    def bearing_checks(self, trial: Trial) -> list[Check]:
        seating, bearing, part = self.whole.seating, self.size(trial), self._bearing_subject(trial)
        radial = self.whole.response(trial).reaction(seating.bearings.index(self.seat))
        room = part.fit("room", "clears the hubs and lies on the shaft", bearing.width, seating.room(self.seat))
        return [room, *self._rating_checks(trial, bearing, radial)]

    @stage
    def abutment_checks(self, trial: Trial) -> list[Check]:
        shaft, bearing, part = self.whole.shaft(trial), self.size(trial), self.whole.subject(trial)
        part, name = replace(part, relax="leave more room between that bearing and the next hub"), self.seat.name
        leaning = next((stop for stop in shaft.stops if stop.neighbour is self.seat and not stop.ring), None)
        if leaning and leaning.gap < THINNEST_SPACER:
            bore = shaft.diameters[leaning.seat.name] + 2 * HUB_CORNER + 1
            return [part.fit(f"abutment.{name}", f"hub bears on the {name}'s inner ring", bore, inner_ring(bearing))]
        beside = shaft.spacer_diameter(leaning.seat) if leaning else shaft.shoulder(self.seat)[1].diameter
        return [part.fit(f"abutment.{name}", f"abutment clears the {name}'s outer ring", beside, outer_ring(bearing))]


def _faces_outwards(shaft: Turned, raiser: shafting.Raiser, seat: Seat) -> bool:
    """Such a shoulder fails the check on rising. Its stress would only mislead the search on its way up."""
    if raiser.method is not notches.SHOULDER:
        return False
    return seat.side == MIDDLE or raiser.stations[0] != shaft.span(raiser.name)[seat.side == LEFT]


def _tapped(shaft: Shaft, stations: Sequence[float]) -> float:
    """The diameter of an end screw's hole, if it reaches any of those stations."""
    holes = ((plate.x, plate.screw.tapped_hole(ORIGIN, X).depth, plate.screw.thread) for plate in shaft.end_plates)
    return max((size.diameter for x, depth, size in holes if any(abs(x - at) <= depth for at in stations)), default=0.0)


def _pressure(part: Subject, shaft: Shaft, thrust: float, outer: float, inner: float) -> Check:
    strength = shaft.material.yield_at(shaft.turned.stock_diameter)
    given = (("F", thrust, "N"), ("D", outer, "mm"), ("d", inner, "mm"))
    pressure = retention.face_pressure(thrust, outer, inner)
    return part.static("pressure", "pressure on its face", pressure, strength, retention.FACE_PRESSURE, *given)


def _stop_checks(part: Subject, shaft: Shaft, stop: Stop, thrust: float) -> list[Check]:
    name, diameter = stop.seat.name, shaft.diameters[stop.seat.name]
    if ring := stop.ring:
        second = "second-" * (stop.seat.side == MIDDLE and stop.side == RIGHT)
        corner = shaft.bearings[name].corner_radius if stop.seat.is_bearing else HUB_CORNER
        held = retention.dishing_load(diameter, ring.groove_diameter, ring.thickness, ring.radial_width, corner)
        given = (
            ("d", diameter, "mm"),
            ("s", ring.thickness, "mm"),
            ("b", ring.radial_width, "mm"),
            ("g", corner, "mm"),
        )
        return [
            _pressure(part.feature(f"{name} {second}groove"), shaft, thrust, diameter, ring.groove_diameter),
            part.feature(f"{name} {second}ring").check(
                "dishing", "stays flat", thrust, held, "N", retention.RING_DISHING, *given, required=part.safety.static
            ),
        ]
    if plate := shaft.end_plate(stop):
        disc, hole = plate.disc, plate.screw.thread.clearance_hole
        stress = retention.end_plate_stress(thrust, disc.diameter, hole, disc.length)
        given = (("F", thrust, "N"), ("D", disc.diameter, "mm"), ("h", hole, "mm"), ("t", disc.length, "mm"))
        strength = disc.material.yield_at(disc.stock_diameter)
        bending = part.feature(f"{name} plate").static(
            "yield", "bending", stress, strength, retention.END_PLATE, *given
        )
        return [bending, *plate.screw.checks(part, thrust, 0.0)]
    return []
