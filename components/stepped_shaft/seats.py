"""One seat of a stepped shaft: its diameter or its bearing, its keys, and what holds its parts in place."""

from abc import ABC, abstractmethod
from collections.abc import Sequence

from ...catalog import BallBearing
from ...catalog.tables import read_sizes
from ...checks import Checks, OutOfRange
from ...parts.families import TURNING_ALLOWANCE
from ...parts.geometry import Keyseat
from ...sizing import Component, Input, Walks, between, checks, stock, walk, wiring
from ...sizing.search import Stage
from ..bearing_mount import BallBearingMount, BearingLoad, inner_ring, outer_ring
from ..cases import PEAK_TORQUE, RUNNING
from ..shaft import KEY_MARGIN, KeyedHub, ShaftCase
from ..shaft.on_bearings import SIDES, ShaftOnBearings
from .geometry import HUB_CORNER, RELIEF, THINNEST_SPACER, SteppedShape, key_section, least_shoulder
from .retention import retention_checks
from .seating import Hub, Seating, SeatPlan
from .sections import SeatSections

THRUST = "thrust"
_KEY_LENGTHS = read_sizes("key_lengths")
_INCH_RING = 19  # it is listed only for 3/4 in shafts


def _pin(shaft: str, name: str) -> str:
    return f"{shaft}.{name.replace('-', '_')}"


class HubKey(Component):
    shaft: ShaftOnBearings
    hub: Hub
    diameter: Input[float]
    peak_factor: Input[float]
    hub_yield: Input[float]

    @property
    def pin(self) -> str:
        return _pin(self.shaft.id, self.hub.name)

    @stock.lengths("{self.hub.name}: key length", (4, 400), key="{self.pin}_key")
    def length(self) -> Sequence[float]:
        """Shorter than the standard's shortest only where the hub is too narrow for that."""
        key = key_section(self.standards, self.diameter, self.hub)
        room = self.hub.width - 2 * KEY_MARGIN
        return between(key.lengths if key.lengths[0] <= room else _KEY_LENGTHS, 1.5 * key.width, room)

    @property
    def keyseat(self) -> Keyseat:
        key = key_section(self.standards, self.diameter, self.hub)
        return Keyseat(f"{self.hub.name} keyseat", self.hub.at - self.length / 2, self.length, key)

    @checks
    def key_checks(self) -> Checks:
        case = ShaftCase(PEAK_TORQUE, peak_torque=self.peak_factor * abs(self.hub.torque))
        hub = KeyedHub(self.hub.width - KEY_MARGIN, self.hub_yield)
        return self.shaft.key_checks(case, hub, [self.keyseat], advice="widen that hub")


class SizedSeat(Component, ABC):
    """Its checks are those of the whole shaft, whose id it shares."""

    plan: SeatPlan
    seating: Seating
    outside: Sequence["SizedSeat"]  # the next seat towards each end that its parts slide on from
    shaft: ShaftOnBearings
    shape: Input[SteppedShape]
    speed: Input[float]
    bearing_life: Input[float]
    peak_factor: Input[float]
    hub_yield: Input[float]
    stiffness_checks: tuple[Stage, ...]  # of the whole shaft, which any seat may be enlarged for

    @property
    def pin(self) -> str:
        return _pin(self.id, self.plan.name)

    @property
    @abstractmethod
    def diameter(self) -> float: ...

    @property
    def least_shoulder(self) -> float:
        return least_shoulder(self.diameter, None)

    @wiring
    def keys(self) -> list[HubKey]:
        return [
            HubKey(
                f"{self.id}.{hub.name}",
                shaft=self.shaft,
                hub=hub,
                diameter=self.diameter,
                peak_factor=self.peak_factor,
                hub_yield=self.hub_yield,
            )
            for hub in self.plan.hubs
            if hub.torque
        ]

    @wiring
    def sections(self) -> SeatSections:
        return SeatSections(
            self.id,
            advice=self.advice,
            shape=lambda: self.shape.turned,
            whole=self.shaft,
            stepped=self.shape,
            plan=self.plan,
            keyseats=lambda: tuple(key.keyseat for key in self.keys),
        )

    def _walks(self, size: object, *more: Stage) -> Walks:
        own = (self.rise_checks, self.section_checks, self.retention_checks, *more)
        helps = (*(key.key_checks for key in self.keys), *self.stiffness_checks)
        return (walk(size, *own, helps=helps), *(walk(key.length, key.key_checks) for key in self.keys))

    @checks
    def rise_checks(self) -> Checks:
        """A seat that stands above the one outside it lets its own parts pass, and is that one's shoulder."""
        subject = self.subject(RUNNING, advice="change the pins, or leave more room at the bearings")
        for outer in self.outside:
            needed = outer.least_shoulder + (RELIEF if self.plan.relieved else 0.0)
            title = f"diameters rise from the {outer.plan.name} to the {self.plan.name}, so that parts slide on"
            yield subject.fit(f"rise.{outer.plan.name}", title, needed, self.diameter)

    @checks
    def section_checks(self) -> Checks:
        return self.sections.section_checks(ShaftCase(RUNNING, torque=1.0, peak_torque=self.peak_factor))

    @property
    def thrust(self) -> float:
        return sum(abs(hub.force_x) for hub in self.plan.hubs)

    @checks
    def retention_checks(self) -> Checks:
        return retention_checks(self.subject(THRUST, advice="lower force_x"), self.shape, self.plan, self.thrust)


class HubSeat(SizedSeat):
    @property
    def title(self) -> str:
        _, *others = self.plan.hubs
        return f"{self.plan.name} to {others[-1].name}" if others else self.plan.name

    @stock.lengths("{self.title}: seat diameter", (8, 200), key="{self.pin}_seat")
    def size(self) -> Sequence[float]:
        return [ring.shaft for ring in self.standards.rings if ring.shaft != _INCH_RING]

    @property
    def diameter(self) -> float:
        return self.size

    def walks(self) -> Walks:
        return self._walks(self.size)


class BareLength(HubSeat):
    """The bare length at the peak."""

    @stock.lengths("largest diameter", (10, 290), key="{self.pin}")
    def size(self) -> Sequence[float]:
        return between([bar - TURNING_ALLOWANCE for bar in self.catalog.round_bars], 12, 290)


class BearingSeat(SizedSeat):
    @property
    def title(self) -> str:
        return self.plan.name.replace("-", " ")

    @stock.item("{self.title}", "ball_bearings", key="{self.pin}").among
    def bearing(self) -> Sequence[BallBearing]:
        """Ratings zigzag from one series to the next, so only the last that is too weak is kept, to show why."""
        listed = self.catalog.ball_bearings
        room = self.seating.room(self.plan)
        fitting = [each for each in listed if each.width <= room + 1e-6] or [min(listed, key=lambda each: each.width)]
        radial = max(self.seating.weightless_reactions[self._index], 1.0)

        def carries(bearing: BallBearing) -> bool:
            try:
                return all(check.ok for check in self._rating_checks(self._mounted(bearing), radial) if check.is_force)
            except OutOfRange:
                return False

        strong = [each for each in fitting if carries(each)]
        if not strong:
            return [max(fitting, key=lambda each: each.dynamic_rating)]
        weak = fitting[: fitting.index(strong[0])]
        return [*weak[-1:], *strong]

    def _mounted(self, bearing: BallBearing) -> BallBearingMount:
        advice = f"{self.advice}; or shorten duty.bearing_life, or leave more room for the bearing"
        return BallBearingMount(f"{self.id}-{self.plan.name}", advice=advice, bearing=bearing, life=self.bearing_life)

    @wiring
    def mount(self) -> BallBearingMount:
        return self._mounted(self.bearing)

    @property
    def _index(self) -> int:
        return self.seating.bearings.index(self.plan)

    @property
    def diameter(self) -> float:
        return self.bearing.bore

    @property
    def least_shoulder(self) -> float:
        return least_shoulder(self.diameter, self.bearing)

    @property
    def reaction(self) -> float:
        return self.shaft.reactions()[self._index]

    @property
    def thrust(self) -> float:
        locates = SIDES[self._index] == self.shaft.locating
        return abs(sum(hub.force_x for hub in self.seating.hubs)) if locates else 0.0

    def _rating_checks(self, mount: BallBearingMount, radial: float) -> Checks:
        load = BearingLoad(radial, self.thrust, self.speed)
        yield mount.static_check(RUNNING, load)
        yield from mount.running_checks(RUNNING, [load])

    @checks
    def bearing_checks(self) -> Checks:
        title = "clears the hubs and lies on the shaft"
        yield self.mount.subject(RUNNING).fit("room", title, self.bearing.width, self.seating.room(self.plan))
        yield from self._rating_checks(self.mount, self.reaction)

    @checks
    def abutment_checks(self) -> Checks:
        subject = self.subject(RUNNING, advice="leave more room between that bearing and the next hub")
        shape = self.shape
        name = self.plan.name
        leaning = next((stop for stop in shape.stops if stop.neighbour is self.plan and not stop.ring), None)
        if leaning and leaning.gap < THINNEST_SPACER:
            least_flat = 1.0  # on diameter
            bore = shape.diameters[leaning.seat.name] + 2 * HUB_CORNER + least_flat
            yield subject.fit(
                f"abutment.{name}", f"hub bears on the {name}'s inner ring", bore, inner_ring(self.bearing)
            )
            return
        beside = shape.spacer_diameter(leaning.seat) if leaning else shape.shoulder(self.plan).behind.diameter
        title = f"abutment clears the {name}'s outer ring"
        yield subject.fit(f"abutment.{name}", title, beside, outer_ring(self.bearing))

    def walks(self) -> Walks:
        return self._walks(self.bearing, self.bearing_checks, self.abutment_checks)
