"""The two shafts with their keys and bearings: at the duty, under the heaviest weights, and when those are dropped."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from typing import ClassVar, NamedTuple

from ...checks import GRAVITY, NEWTON, Checks
from ...checks.dynamics.whirl import PointMass
from ...components.bearing_mount import BearingLoad
from ...components.cases import RUNNING
from ...components.hanger import AT_DUTY, DROPPED
from ...components.inertia_discs import CLAMP, ECCENTRICITY, RECESS
from ...components.linings import hot_share
from ...components.pulley import GroovedPulley
from ...components.roller.roller import SLOPE_LIMIT
from ...components.shaft import KEY_MARGIN, KeyedHub, ShaftCase, longest_keyseat
from ...components.shaft.on_bearings import ShaftOnBearings
from ...parts import DOWN, Layout, Placed, Vec3, made
from ...parts.families import Step, Turned, from_bar, turned_inertia
from ...parts.families.turned import with_starts
from ...parts.geometry import Keyseat
from ...parts.loading import Load, Seat
from ...parts.strength import SEAT_ROUGHNESS
from ...sizing import Walks, also, checks, derived, walk, wiring
from .bearings import SHOULDER, BearingPair
from .duty import HEAVIEST
from .stations import Stationed

_FILLET = 0.8
_COLLAR = 10.0  # the length of the drum's shoulder
_COLLAR_RISE = 6.0  # on diameter
_SUPPORT = 100e3  # N/mm, of a pillow block on its pedestal (assumed)
_LARGEST_HUB = 300.0  # bar, whose strength is taken for every turned hub
# The widths over which FEA spreads a mass, the belts' pull and a bearing's reaction.
_MASS_BAND = 4.0
_BELT_BAND = 10.0
_BEARING_BAND = 16.0

_TURNED = "Turn every seat between centres. Fillets as drawn, with no tool marks or undercuts."


def _seat(name: str, length: float, diameter: float, fit: str) -> Step:
    return Step(name, round(length, 6), diameter, fit, _FILLET, chamfer=0.5, roughness=SEAT_ROUGHNESS, runout=0.03)


class ShaftLine(NamedTuple):
    start: float  # X of its end
    bearing: float  # X of the one farther from the belts
    pulley: GroovedPulley
    ratio: float  # its speed over the drive shaft's
    pulled: int  # the sign of Y towards the other shaft


class BenchShaft(Stationed, ABC):
    """The torque goes in at the first keyseat and out at the pulley. It swings from starting to stopping."""

    note: ClassVar[str]
    bearings: BearingPair

    @wiring
    def beam(self) -> ShaftOnBearings:
        """Its stations are from its own end."""
        return ShaftOnBearings(
            self.id,
            advice=self.advice,
            shape=self.shape,
            unloaded="thread",
            supports=lambda: (self.line.bearing - self.line.start, -self.line.start),
            bearing_widths=(_BEARING_BAND, _BEARING_BAND),
            loads=self._dropped_loads,
            steady=self._steady_loads,
            masses=self._masses,
            support_stiffness=(_SUPPORT, _SUPPORT),
        )

    def walks(self) -> Walks:
        return (walk(self.bearings.journal, self.strength_checks, self.stiffness_checks),)

    @derived
    @abstractmethod
    def line(self) -> ShaftLine: ...

    @abstractmethod
    def steps(self) -> Iterator[Step]:
        """As far as the journal beside the belts."""

    @abstractmethod
    def keyseats(self) -> Iterator[Keyseat]:
        """But for the pulley's."""

    @abstractmethod
    def carried(self) -> Iterator[PointMass]:
        """Likewise, at their places on the bench."""

    def side_load(self) -> float:
        """Of the brake, when its weights are dropped."""
        return 0.0

    def unbalance(self) -> float:
        """A force at the first mass."""
        return 0.0

    def _keyseat(self, name: str, x: float, hub: float, diameter: float) -> Keyseat:
        return longest_keyseat(self.standards, name, x - self.line.start, hub, diameter)

    @derived
    def shape(self) -> Turned:
        seat = self.bearings.seat
        return from_bar(
            self.catalog,
            self.materials["shaft"],
            *self.steps(),
            self.bearings.step("belt journal", self.x.pulleys, "B"),
            _seat("pulley seat", self.line.pulley.length, seat, "k6"),
            keyseats=(*self.keyseats(), self._keyseat("pulley keyseat", self.x.pulleys, self.line.pulley.length, seat)),
        )

    @derived
    def inertia(self) -> float:
        """With its pulley alone."""
        return turned_inertia(self.shape) + self.line.pulley.inertia

    @property
    def speed(self) -> float:
        return self.duty.drive_speed * self.line.ratio

    @property
    def _pulley(self) -> PointMass:
        return PointMass(self.x.pulleys + self.line.pulley.width / 2, self.line.pulley.mass)

    @derived
    def _masses(self) -> list[PointMass]:
        return [PointMass(x - self.line.start, mass) for x, mass in (*self.carried(), self._pulley)]

    @derived
    def mass(self) -> float:
        """With its bearings, and all that it carries."""
        return sum(each.mass for each in self._masses) + self.shape.mass + 2 * self.bearings.block.mass

    @property
    def _pulley_seat(self) -> Seat:
        return self.beam.seat(self._pulley.x - self.line.start, _BELT_BAND)

    @derived
    def _steady_loads(self) -> list[Load]:
        """A mass that lies beyond the first plain step is carried from that step."""
        first = next(x for step, x in with_starts(self.shape.steps) if not step.thread)
        loads = []
        for x, mass in self._masses:
            weight = GRAVITY * mass + (0.0 if loads else self.unbalance())
            seat = self.beam.seat(max(x, first + _MASS_BAND / 2 + 1), _MASS_BAND)
            loads.append(Load(seat, (0, 0, -weight), at=(x, 0, 0)))
        return [*loads, Load(self._pulley_seat, (0, self.line.pulled * self.belts.shaft_pull, 0))]

    @derived
    def _dropped_loads(self) -> list[Load]:
        key, *_ = self.shape.keyseats
        loads = [Load(self.beam.seat(key.middle, key.length), moment=(self._dropped.torque, 0, 0))]
        if force := self.side_load():
            drum = self.beam.seat(self.x.drum + self.brake.width / 2 - self.line.start, _MASS_BAND)
            loads.append(Load(drum, (0, 0, -force)))
        return loads

    @property
    def _dropped(self) -> ShaftCase:
        torque = self.train.dropped_torque / self.line.ratio
        return ShaftCase(DROPPED, torque, torque, only="yield", label="dropped")

    def _cases(self) -> Iterator[ShaftCase]:
        """Each has its share of the side load with which the brake's weights are dropped."""
        brake = self.brake
        ratio = self.line.ratio
        dropped_load = self.side_load()
        steady_share = max(each.side_load for each in brake.applied) / dropped_load if dropped_load else 0.0
        for name, label, start, stop in (
            (AT_DUTY, "duty", self.clutch.needed_torque, brake.needed_torque),
            (HEAVIEST, "heaviest", self.clutch.hardest_torque, brake.hardest_torque),
        ):
            share = steady_share * stop / brake.hardest_torque
            yield ShaftCase(name, (start + stop) / ratio, max(start, stop) / ratio, share, label=label)
        yield self._dropped._replace(share=1.0 if dropped_load else 0.0)

    @derived
    def bearing_force(self) -> Vec3:
        """The most on either, each way."""
        reactions = self.beam.weighed.reactions
        across = max(abs(each.horizontal) for each in reactions)
        upright = max(abs(each.vertical) for each in reactions)
        return 0.0, across + self.side_load(), upright + self.side_load()

    def hub_yield(self) -> float:
        return self.materials["shaft"].yield_at(_LARGEST_HUB)

    @checks
    def strength_checks(self) -> Checks:
        mount = self.bearings.mount
        hub = KeyedHub(strength=min(self.hub_yield(), self.catalog.material("Grey iron").ultimate_strength))
        for case in self._cases():
            yield from self.beam.section_checks(case)
            yield from self.beam.key_checks(case, hub)
            load = BearingLoad(max(self.beam.reactions(case.share)), speed=self.speed)
            yield mount.static_check(case.name, load, case.label)
            if case.name == AT_DUTY:
                yield from mount.running_checks(AT_DUTY, [load], case.label)
            elif case.name == HEAVIEST:
                yield mount.life_check(HEAVIEST, [load], case.label)

    @checks
    def stiffness_checks(self) -> Checks:
        yield self.beam.slope_check(DROPPED, SLOPE_LIMIT)
        yield self.beam.whirl_check(RUNNING, self.speed, self.safety.whirl)

    def place(self, layout: Layout) -> Placed:
        name = f"{self.bearings.id.capitalize()} shaft"
        part = made(self.id, name, "rotating", self.shape, "Oil", _TURNED, self.note)
        case = self.beam.load_case(self._dropped, self._pulley_seat, DOWN)
        return self.beam.place(layout, part, case)


class ClutchShaft(BenchShaft):
    """The drive shaft, which carries the pressure plate and the drum."""

    note = "Fit the clutch's key tightly, with retaining compound: the pressure plate slides on it."

    @derived
    def line(self) -> ShaftLine:
        return ShaftLine(self.x.clutch, self.x.drive_bearing, self.belts.small, ratio=1.0, pulled=1)

    def steps(self) -> Iterator[Step]:
        x = self.x
        drive = self.drive
        brake = self.brake
        inside = drive.block.ring_offset
        body = drive.journal + SHOULDER
        yield _seat("clutch seat", x.drive_bearing - drive.reach - x.clutch, drive.seat, "f7")
        yield drive.step("clutch journal", drive.reach, "A")
        yield Step("body", round(x.drum - brake.boss - x.drive_bearing - inside, 6), body, fillet=_FILLET)
        yield _seat("drum seat", brake.boss + brake.rim, brake.seat, "k6")
        yield Step("collar", _COLLAR, brake.seat + _COLLAR_RISE)
        yield Step("neck", round(-inside - x.drum - brake.rim - _COLLAR, 6), body, fillet=2.0)

    def keyseats(self) -> Iterator[Keyseat]:
        brake = self.brake
        sliding = self.clutch.plates.pressure_plate
        yield self._keyseat("clutch keyseat", self.x.clutch, sliding.length - KEY_MARGIN, self.drive.seat)
        yield self._keyseat("drum keyseat", self.x.drum - brake.boss, brake.boss + brake.rim, brake.seat)

    def hub_yield(self) -> float:
        return hot_share(self.clutch.lining) * super().hub_yield()

    def carried(self) -> Iterator[PointMass]:
        plates = self.clutch.plates
        yield PointMass(self.line.start + plates.plate, plates.pressure_plate.mass)
        yield PointMass(self.x.fork, self.clutch.fork.collar.mass)
        yield PointMass(self.x.drum + self.brake.width / 2, self.brake.drum.mass)

    def side_load(self) -> float:
        return max(each.side_load for each in self.brake.gear.loads.actions)

    @derived
    def whole_inertia(self) -> float:
        """The lined disc turns with the motor, and is neither started nor stopped."""
        return self.inertia + turned_inertia(self.clutch.plates.pressure_plate) + turned_inertia(self.brake.drum)


class DiscShaft(BenchShaft):
    """The driven shaft. Its shape leaves out the hole for the clip, which carries nothing."""

    note = f"The thread may run out in the last {CLAMP:g} before its shoulder."

    @derived
    def line(self) -> ShaftLine:
        return ShaftLine(self.x.tip, self.x.driven_bearing, self.belts.large, self.belts.ratio, pulled=-1)

    def walks(self) -> Walks:
        return (*super().walks(), also(self.driven.journal, helps=[self.discs.strength_checks]))

    def steps(self) -> Iterator[Step]:
        discs = self.discs
        driven = self.driven
        yield Step("thread", discs.screwed, discs.nut.tap_drill, chamfer=1.0, thread=discs.nut)
        yield _seat("disc seat", discs.length - RECESS + discs.hub_length, driven.seat, "h6")
        yield driven.step("disc journal", driven.reach, "A")
        yield Step("body", round(-self.line.bearing - 2 * driven.block.ring_offset, 6), driven.journal + SHOULDER)

    def keyseats(self) -> Iterator[Keyseat]:
        yield self._keyseat("hub keyseat", self.x.discs, self.discs.hub_length, self.driven.seat)

    def carried(self) -> Iterator[PointMass]:
        discs = self.discs
        for index in reversed(range(self.duty.disc_count)):
            yield PointMass(self.x.discs - discs.thickness * (index + 0.5), discs.disc.mass)
        yield PointMass(self.x.discs, discs.hub.mass + 2 * discs.drive_pin.mass)

    def unbalance(self) -> float:
        return self.duty.disc_count * self.discs.disc.mass * ECCENTRICITY * self.speed**2 / NEWTON

    def whole_inertia(self, discs: int) -> float:
        return self.inertia + self.discs.inertia(discs)
