"""Reads a unit against the dimension that is due. pint converts the unusual ones."""

import re
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from ..assemblies.core.inputs import Dimension
from ..catalog.quantities import UNITS


class Measure(NamedTuple):
    noun: str
    internal: str  # the unit that values arrive in
    usual: str  # some units that will do, for messages
    implied: str = ""  # what people leave unsaid: gravity in "20 kg·m", and revolutions in "50 Hz"


MEASURES: dict[Dimension, Measure] = {
    "length": Measure("a length", "mm", "mm, m, in or ft"),
    "mass": Measure("a mass", "kg", "kg, g or lb"),
    "force": Measure("a force", "N", "N, kN, kgf or lbf"),
    "load": Measure("a load", "N", "kg, lb, N or kN", "standard_gravity"),
    "torque": Measure("a torque", "N * mm", "N·m, kgf·m or lb-ft", "standard_gravity"),
    "power": Measure("a power", "N * mm / s", "kW, W, hp or PS"),
    "velocity": Measure("a linear speed", "mm / s", "km/h, mph or m/s"),
    "speed": Measure("a shaft speed", "rad / s", "rpm, Hz or rad/s", "revolution"),
    "time": Measure("a time", "s", "s, min or h"),
    "stress": Measure("a stress", "MPa", "MPa, N/mm², psi or ksi", "standard_gravity"),
    "angle": Measure("an angle", "rad", "deg or rad"),
    "stiffness": Measure("a stiffness", "N / mm", "N/mm, kN/mm or lbf/in"),
    "line load": Measure("a load per length", "N / mm", "N/mm, kN/m, kg/m or lbf/ft", "standard_gravity"),
    "number": Measure("a plain number", "", ""),
    "count": Measure("a whole number", "", ""),
}


def _scales(*units: str) -> dict[str, float]:
    return {unit: UNITS[unit] for unit in units}


# pint takes longer to load than most machines take to size, so the usual units are known here. A test holds them to it.
USUAL: dict[Dimension, dict[str, float]] = {
    "length": _scales("mm", "m", "in"),
    "mass": _scales("kg", "g", "lb"),
    "force": _scales("N", "kN", "kgf", "lbf"),
    "load": _scales("N", "kN", "kgf", "lbf") | {"kg": UNITS["kgf"], "lb": UNITS["lbf"]},
    "torque": _scales("N*m", "N·m", "Nm"),
    "power": _scales("W", "kW", "hp"),
    "velocity": _scales("km/h", "m/s"),
    "speed": _scales("rpm", "Hz"),
    "time": _scales("s", "min", "h"),
    "stress": _scales("MPa", "kPa"),
    "angle": _scales("deg", "mrad"),
    "stiffness": _scales("N/mm", "kN/mm"),
    "line load": _scales("N/mm", "kN/m"),
    "number": _scales(""),
    "count": _scales(""),
}

_SIGNS = {
    **dict.fromkeys(('"', "''", "″", "”", "“"), "in"),
    **dict.fromkeys(("'", "′"), "ft"),
    **dict.fromkeys(("°", "º"), "deg"),
    "%": "percent",
}
_SUPERSCRIPTS = str.maketrans("⁻¹²³", "-123")
_INITIALS = re.compile(r"(?:[A-Za-z]\.){2,}")  # r.p.m.
_WORD = re.compile(r"([^\W\d_]+)(?:(?:\^|\*\*)?(-?[1-3]))?(?:[ .·⋅∙•*×-]+|$)")
_ALSO_FORCES = ("pound", "ounce")

Powers = list[tuple[str, int]]


def scale(unit: str, dimension: Dimension) -> float | None:
    """One of that unit in internal units, or None if it is no unit of that dimension."""
    return USUAL[dimension].get(unit) or scale_by_pint(unit, dimension)


@lru_cache(maxsize=256)
def scale_by_pint(unit: str, dimension: Dimension) -> float | None:
    powers = _powers(unit)
    if powers is None:
        return None
    if dimension == "force":
        powers = [(f"{name}_force" if name in _ALSO_FORCES else name, power) for name, power in powers]
    registry = _registry()
    measure = MEASURES[dimension]
    typed = registry.Quantity(1.0)
    for name, power in powers:
        typed = typed * registry.Unit(name) ** power
    target = registry.Unit(measure.internal)
    for quantity in (typed, typed * registry.Unit(measure.implied)):
        if quantity.dimensionality == target.dimensionality:
            return float(quantity.m_as(target))
    return None


def dimension_of(unit: str) -> Dimension | None:
    """What a unit usually measures, or None if it is not known."""
    return next((dimension for dimension in MEASURES if scale(unit, dimension)), None)


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry(str(Path(__file__).with_name("units.txt")))


@cache
def _spellings() -> dict[str, str]:
    """Each unit's name by its exact spellings, and by lower-case ones that can mean nothing else."""
    registry = _registry()
    exact = {spelling: registry.get_name(spelling) for spelling in registry}
    meanings: dict[str, set[str]] = {}
    for spelling, name in exact.items():
        meanings.setdefault(spelling.lower(), set()).add(name)
    return {lower: names.pop() for lower, names in meanings.items() if len(names) == 1} | exact


def _powers(unit: str) -> Powers | None:
    """The named units in a product or quotient, each with its exponent."""
    unit = _SIGNS.get(unit, unit).translate(_SUPERSCRIPTS)
    if _INITIALS.fullmatch(unit):
        unit = unit.replace(".", "")
    unit = re.sub(r"(?i)(?<=pound|ounce)s?[ -]force|(?<=gram)s?[ -]force", "", unit)
    above, slash, below = (side.strip() for side in re.sub(r"(?i)\bper\b", "/", unit).partition("/"))
    if slash and not below:
        return None
    top = _product("" if slash and above == "1" else above)
    bottom = _product(below)
    if top is None or bottom is None:
        return None
    return top + [(name, -power) for name, power in bottom]


def _product(text: str) -> Powers | None:
    powers: Powers = []
    while text:
        match = _WORD.match(text)
        names = _names(match[1]) if match else []
        if not match or not names:
            return None
        powers += [*((name, 1) for name in names[:-1]), (names[-1], int(match[2] or 1))]
        text = text[match.end() :]
    return powers


def _names(word: str) -> list[str]:
    """The unit that a word names, or the two that it runs together, as in "Nm" and "ftlb"."""
    if name := _name(word):
        return [name]
    for cut in range(1, len(word)):
        if (first := _name(word[:cut])) and (second := _name(word[cut:])):
            return [first, second]
    return []


def _name(word: str) -> str | None:
    spellings = _spellings()
    lower = word.lower()
    singular = lower.removesuffix("s") if len(word) > 2 else lower
    return spellings.get(word) or spellings.get(lower) or spellings.get(singular)
