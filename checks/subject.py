"""Writes check records for one part, converting from the working units to the printed ones."""

import math
from dataclasses import dataclass
from functools import partial
from typing import Protocol

from .constants import GRAVITY, RPM
from .formula import Given as Given
from .formula import Result
from .record import FIT, Check, Method, Term

ROOM = Method("room needed ≤ room there is", "Geometry of the parts")

# Working units in one printed unit. Any other unit is printed as it is worked.
_UNITS = {
    "N·m": 1e3,
    "kN": 1e3,
    "kgf": GRAVITY,
    "kW": 1e6,
    "kJ": 1e6,
    "rpm": RPM,
    "Hz": math.tau,
    "km/h": 1e6 / 3600,
    "mrad": 1e-3,
    "°": math.pi / 180,
    "°/m": math.pi / 180e3,
    "kN/mm": 1e3,
    "kg·m²": 1e6,
    "%": 0.01,
}


def printed(value: float, unit: str) -> float:
    return value / _UNITS.get(unit, 1.0)


def shown(value: float, unit: str, digits: int = 3) -> str:
    """A value in working units as text, to so many significant digits but never with an exponent."""
    number = printed(value, unit)
    decimals = max(digits - 1 - math.floor(math.log10(abs(number))), 0) if number else 0
    text = f"{number:.{decimals}f}"
    return f"{text.rstrip('0').rstrip('.') if decimals else text}{'' if unit == '°' else ' '}{unit}".strip()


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

    def feature(self, key: str, label: str = "") -> "Subject":
        """The keys "top-plate" and "top plate" both give the id `top-plate` and the label "top plate"."""
        label = label or (key if " " in key else key.replace("-", " "))
        return Subject(f"{self.id}.{key.replace(' ', '-')}", self.safety, self.case, self.relax, f"{label}: ")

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
        self, name: str, title: str, stress: float, strength: float, method: Method | None = None, *given: Given
    ) -> Check:
        return self.check(name, title, stress, strength, "MPa", method, *given, required=self.safety.static)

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
