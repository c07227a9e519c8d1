"""Writes check records for one part, converting from the working units to the printed ones."""

from dataclasses import dataclass
from functools import partial
from typing import Protocol

from ..catalog.quantities import printed
from .record import FIT, Check, Method, Term
from .result import Given as Given
from .result import Result

ROOM = Method("room needed ≤ room there is", "Geometry of the parts")


class Factors(Protocol):
    @property
    def static(self) -> float: ...

    @property
    def fatigue(self) -> float: ...


@dataclass(frozen=True, slots=True)
class Subject:
    """A part, or a feature of one, under one load case."""

    id: str
    safety: Factors
    case: str
    relax: str
    label: str = ""  # starts each title, where the subject is a feature

    def under(self, case: str) -> "Subject":
        return Subject(self.id, self.safety, case, self.relax, self.label)

    def feature(self, name: str, label: str = "") -> "Subject":
        """The name is a key: "top plate" gives the id `top-plate`, and starts each title unless there is a `label`."""
        label = label or name
        return Subject(f"{self.id}.{name.replace(' ', '-')}", self.safety, self.case, self.relax, f"{label}: ")

    def check(
        self,
        name: str,
        title: str,
        demand: float,
        capacity: float,
        unit: str,
        method: Method | None = None,
        *given: Given,
        required: float = 1.0,
    ) -> Check:
        """Without a `method`, the demand or the capacity is a `Result`, and brings its own method and terms."""
        working = None
        if method is None:
            working = demand.based_on(capacity) if isinstance(demand, Result) else capacity
            if not isinstance(working, Result):
                raise TypeError(f"{self.id}.{name} needs a method, or a demand or capacity that a formula returned")
            method = working.method
        text = self.label + title
        return Check(
            f"{self.id}.{name}",
            text[0].upper() + text[1:],
            printed(float(demand), unit),
            printed(float(capacity), unit),
            unit,
            required,
            method,
            self.case,
            partial(_terms, working, given),
            self.relax,
        )

    def static(
        self,
        name: str,
        title: str,
        stress: float,
        strength: float,
        method: Method | None = None,
        *given: Given,
        unit: str = "MPa",
    ) -> Check:
        """With the static factor of safety. Give a `unit` to set a load against a capacity, instead of a stress."""
        return self.check(name, title, stress, strength, unit, method, *given, required=self.safety.static)

    def fatigue(
        self, name: str, title: str, stress: float, strength: float, method: Method | None = None, *given: Given
    ) -> Check:
        return self.check(name, title, stress, strength, "MPa", method, *given, required=self.safety.fatigue)

    def fit(self, name: str, title: str, needed: float, room: float, method: Method = ROOM, *given: Given) -> Check:
        # Rounding keeps arithmetic noise from failing an exact fit.
        return self.under(FIT).check(name, title, round(needed, 6), round(room, 6), "mm", method, *given)


def _terms(working: Result | None, given: tuple[Given, ...]) -> tuple[Term, ...]:
    if working is not None:
        given = working.noting(*given).given
    return tuple(Term(symbol, printed(value, unit), unit) for symbol, value, unit in given)
