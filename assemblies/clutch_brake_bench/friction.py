"""What the clutch and the brake share: hung weights press a lining on turning steel, to start or stop the discs."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import ClassVar, NamedTuple

from ...catalog import Lining
from ...checks import Check, Checks, Result, Subject
from ...checks.constants import STEEL_HEAT
from ...checks.duty import heat
from ...checks.dynamics import inertia
from ...components import linings
from ...components.hanger import AT_DUTY, DROPPED, STEP, WeightHanger, WeightSet
from ...parts.families import TURNING_ALLOWANCE, Turned
from ...sizing import Component, Input, between, checks, derived, stock, wiring
from ..core import lining_of
from .bearings import BearingPair
from .duty import EASE, EASE_LINING, HEAVIEST, REPEATED, RUNS, Duty


class Rubbing(NamedTuple):
    """At the highest friction, with new linings."""

    torque: float
    pressure: Result


class Track(NamedTuple):
    """The steel that a lining rubs on."""

    shape: Turned
    swept: float  # its area
    depth: float  # of the metal behind that
    lining: float  # the lining's own area

    @property
    def capacity(self) -> float:
        return STEEL_HEAT * self.shape.material.density * self.swept * self.depth

    def session_rise(self, energy: float, period: float) -> float:
        """After a session's last run, whose heat is still in the track. It cools in still air, on one side."""
        body = heat.Lump.of_steel(self.shape.mass, math.pi * self.shape.diameter**2 / 4, 0.0)
        mean = body.repeated_rise(energy, period) * -math.expm1(-RUNS * period / body.time_constant)
        return mean + max(energy / self.capacity - energy / body.capacity, 0.0)


class FrictionElement(Component[Duty], ABC):
    rotor_id: ClassVar[str]
    rotor_title: ClassVar[str]
    lining_id: ClassVar[str]
    hanger_pin: ClassVar[float]

    advice: str = EASE_LINING
    bearings: BearingPair  # of the drive shaft
    inertia_with: Callable[[int], Result]  # that many discs, at the drive shaft
    time: Input[float]
    hanger_line: Input[float]  # from the drive shaft
    other_weights: Input[WeightSet]

    @stock.lengths("{self.rotor_title}", (80, 500), key="{self.rotor_id}.diameter")
    def diameter(self) -> tuple[float, ...]:
        fastest = 2 * self.lining.max_speed / self.duty.drive_speed
        least = min(self.duty.in_proportion(135.0), 0.8 * fastest)
        return between([bar - TURNING_ALLOWANCE for bar in self.catalog.round_bars], least, math.inf)

    @wiring
    def hanger(self) -> WeightHanger:
        return WeightHanger(
            f"{self.id}-hanger",
            advice=EASE,
            name=f"{self.id.capitalize()} hanger",
            material=self.materials["frame"],
            pin=self.hanger_pin,
            needed=self._needed_weight,
            others=self.other_weights,
        )

    @abstractmethod
    def weight_for(self, torque: float) -> Result:
        """With its hanger, at the lowest friction and with worn linings."""

    @abstractmethod
    def rubbing(self, weight: float) -> Rubbing:
        """With that much hung on the lever, hanger included."""

    @abstractmethod
    def dropped(self) -> Rubbing: ...

    @abstractmethod
    def expected_torque(self, weight: float) -> float:
        """With new linings and the middle of their friction. Half of the pins' assumed loss is taken."""

    @abstractmethod
    def track(self) -> Track: ...

    @derived
    def lining(self) -> Lining:
        return lining_of(self)

    @derived
    def _inertia(self) -> Result:
        return self.inertia_with(self.duty.disc_count)

    @derived
    def needed_torque(self) -> Result:
        return inertia.torque(self._inertia, self.duty.drive_speed, self.time).based_on(self._inertia)

    @derived
    def _needed_weight(self) -> Result:
        return self.weight_for(self.needed_torque)

    @derived
    def heaviest(self) -> Rubbing:
        return self.rubbing(self.hanger.full)

    @derived
    def hardest_torque(self) -> float:
        """It is never taken as less than the duty's, even where the weights are too light."""
        return max(self.heaviest.torque, self.needed_torque)

    def _heat_checks(self, subject: Subject, torque: float) -> list[Check]:
        """Rubbing is fastest as it begins, at twice its mean."""
        duty = self.duty
        lining = self.lining
        track = self.track()
        energy = inertia.energy(self._inertia, duty.drive_speed)
        power = max(torque, 1.0) * duty.drive_speed
        excess = heat.surface_excess(power, track.swept, track.depth, 2 * energy / power)
        rise = linings.face_rise(track.session_rise(energy, duty.cycle_time), excess).noting(("E", energy, "kJ"))
        slipping = power * lining.friction_low / lining.friction_high
        return linings.heat_checks(subject.under(REPEATED), lining, slipping, track.lining, rise.based_on(excess))

    @checks
    def capacity_checks(self) -> Checks:
        """These size it before its weights are known, so they allow for the step to the next set."""
        subject = self.subject(AT_DUTY, id=self.lining_id)
        torque, pressure = self.rubbing(STEP * self._needed_weight)
        title = "peak pressure, with a step to spare in the weights"
        yield subject.check("area", title, pressure, self.lining.max_pressure, "MPa")
        yield from self._heat_checks(subject, torque)
        yield linings.speed_check(subject, self.lining, self.duty.drive_speed * self.diameter / 2)

    @checks
    def weighted_checks(self) -> Checks:
        subject = self.subject(HEAVIEST, id=self.lining_id)
        yield linings.pressure_check(subject, self.lining, self.heaviest.pressure)
        yield linings.bond_check(subject.under(DROPPED), self.lining, self.dropped().pressure)
        yield from self._heat_checks(subject.feature("heaviest"), self.heaviest.torque)
