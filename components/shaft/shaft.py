"""A shaft: its notched sections, its keys and its place. Its axis is X.

Its owner lays out the steps and states the load cases. The owner also gathers these checks into its own `@checks`,
since different sizes answer for different sections. Each subclass is one way of finding the bending moment.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterable
from typing import Literal, NamedTuple

from ...checks import Checks, Subject
from ...parts import Layout, Part, Placed, at_x
from ...parts.families import Turned
from ...parts.geometry import Keyseat
from ...parts.loading import Load, LoadCase, Seat
from ...parts.strength import shafting
from ...parts.strength.shafting import Loading, Raiser
from ...sizing import Component, Input, derived

HUB_YIELD = 300.0  # MPa, of a bought steel hub (assumed)


class ShaftCase(NamedTuple):
    """One load case, as a shaft feels it."""

    name: str
    torque: float = 0.0  # the range through which it goes in each run, for fatigue
    peak_torque: float = 0.0  # for yield and the keys
    share: float = 1.0  # of the shaft's stated loads
    only: Literal["fatigue", "yield"] | None = None
    label: str = ""  # keeps the checks of several cases apart


class KeyedHub(NamedTuple):
    length: float | None = None  # None where it is made to suit the key
    strength: float = HUB_YIELD


class Shaft(Component, ABC):
    shape: Input[Turned]
    start: Input[float] = Input(0.0)  # X of its end, in the axes that its stations and loads are given in
    twisted: Input[tuple[float, float]] = Input((-math.inf, math.inf))  # the stretch that carries the torque
    unloaded: str = ""  # a step that carries nothing, so that its shoulder needs no fillet
    prefix: str = ""  # starts the names of its sections, where one part has several shafts

    @abstractmethod
    def moment(self, x: float, share: float = 1.0) -> float:
        """The bending moment at a station, under a share of the stated loads."""

    def raisers_of(self, shape: Turned) -> list[Raiser]:
        return list(shafting.raisers(shape, self.unloaded))

    @derived
    def raisers(self) -> list[Raiser]:
        return self.raisers_of(self.shape)

    def loading(self, case: ShaftCase, raiser: Raiser, x: float) -> Loading:
        first, last = self.twisted
        moment = self.moment(x, case.share)
        return Loading(moment, case.torque, case.peak_torque) if first <= x <= last else Loading(moment, 0.0, 0.0)

    def _subject(self, case: ShaftCase, id: str = "", advice: str = "") -> Subject:
        subject = self.subject(case.name, id=id, advice=advice)
        return subject.feature(case.label) if case.label else subject

    def section_checks(self, case: ShaftCase, named: Collection[str] | None = None) -> Checks:
        """At every stress raiser, or at those of the named steps and keyseats."""
        if named and (unknown := set(named) - {each.name for each in (*self.shape.steps, *self.raisers)}):
            raise ValueError(f"{self.id} has no step or notch named {sorted(unknown)}")
        subject = self._subject(case)
        for raiser in self.raisers:
            if named is None or raiser.name in named:
                yield from self._raiser_checks(subject, case, raiser)

    def _raiser_checks(self, subject: Subject, case: ShaftCase, raiser: Raiser) -> Checks:
        start = self.start
        titled = raiser._replace(name=f"{self.prefix} {raiser.name}") if self.prefix else raiser
        return shafting.section_checks(
            subject, self.shape, titled, lambda x: self.loading(case, raiser, start + x), case.only
        )

    def key_checks(
        self,
        case: ShaftCase,
        hub: KeyedHub,
        keyseats: Iterable[Keyseat] | None = None,
        *,
        id: str = "",
        advice: str = "",
    ) -> Checks:
        """Of every key, or of those in the given keyseats. `id` is that of the hub, if the keys are listed with it."""
        subject = self._subject(case, id, advice)
        shape = self.shape
        for keyseat in shape.keyseats if keyseats is None else keyseats:
            yield from shafting.key_checks(subject, self.catalog, shape, keyseat, case.peak_torque, *hub)

    def seat(self, x: float, width: float) -> Seat:
        """The band of its surface that something at that station bears on."""
        return Seat(self.shape.step_at(x - self.start).name, (x, 0, 0), width)

    def station(self, load: Load) -> float:
        point = load.at or load.on.at
        return point[0] if point else self.start + sum(self.shape.span(load.on.name)) / 2

    def place(self, layout: Layout, part: Part, *cases: LoadCase) -> Placed:
        """With its keys. The layout's axes are those of its stations."""
        assert isinstance(part.shape, Turned)
        placement = at_x(self.start)
        piece = layout.place(part, placement)
        layout.load(piece, *cases)
        layout.keys(part.shape, placement)
        return piece


class DeterminateShaft(Shaft):
    """One whose owner finds the moment by statics, as for a stub or a trunnion that is welded into a larger part."""

    moment_at: Callable[[float], float]

    def moment(self, x: float, share: float = 1.0) -> float:
        return share * self.moment_at(x)
