"""The values that a sweep gives each key, and the grid that they make. No list as long as the grid is ever built."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from numbers import Real

from ..assemblies.core import SpecError
from ..specs.messages import echo, one_line, shown, unquoted
from ..specs.numbers import DIAMETER_SIGNS, Number, read_number
from ..specs.units import MEASURES, scale

MOST_VARIANTS = 10_000_000
_FORMS = 'write a range such as "60 kW..120 kW:7", or a list such as "S275;S355"'
_RANGE = re.compile(r"(.+?)\.\.(.+):\s*([0-9]{1,30})\s*")

Values = str | Iterable[object]


@dataclass(frozen=True)
class Axis:
    """A list of texts, or else `count` even steps between two ends."""

    key: str
    count: int
    listed: tuple[str, ...] = ()
    ends: tuple[float, float] = (0.0, 0.0)
    unit: str = ""

    def value(self, index: int) -> str:
        """As it is typed after `--set KEY=`."""
        if self.listed:
            return self.listed[index]
        low, high = self.ends
        last = self.count - 1
        # Enough digits to tell one step from the next, and few enough to hide rounding.
        size = max(abs(low), abs(high))
        places = max(5 - math.floor(math.log10(size)), 2 - math.floor(math.log10(abs(high - low) / last)))
        between = round(low + (high - low) * index / last, places) + 0.0
        number = {0: low, last: high}.get(index, between)
        return f"{number:.15g} {self.unit}".strip()


@dataclass(frozen=True)
class Grid:
    """The last axis changes fastest."""

    axes: tuple[Axis, ...]

    @property
    def count(self) -> int:
        return math.prod(axis.count for axis in self.axes)

    def steps(self, index: int) -> list[int]:
        steps = []
        for axis in reversed(self.axes):
            index, step = divmod(index, axis.count)
            steps.append(step)
        return steps[::-1]

    def settings(self, index: int) -> dict[str, str]:
        return {axis.key: axis.value(step) for axis, step in zip(self.axes, self.steps(index), strict=True)}


def grid_of(vary: Mapping[str, Values]) -> Grid:
    if not vary:
        raise SpecError('--vary: is missing; give at least one, as in --vary duty.power="60 kW..120 kW:7"')
    axes = []
    for key, values in vary.items():
        try:
            axes.append(_axis(key, values))
        except SpecError as refusal:
            raise SpecError(f"--vary {echo(key)}: {refusal}") from None
    if (grid := Grid(tuple(axes))).count > MOST_VARIANTS:
        raise SpecError(
            f"--vary: {' × '.join(str(axis.count) for axis in axes)} makes {grid.count:,} variants, and the limit is "
            f"{MOST_VARIANTS:,}; use fewer steps, or fewer keys"
        )
    return grid


def _axis(key: str, values: Values) -> Axis:
    if isinstance(values, str) and ";" not in values:
        if ".." in values or "…" in values:
            return _range(key, values)
        if "," in values and not values.lstrip().startswith("["):  # "2,3" would pass for 2.3
            raise SpecError(f"{shown(values)} has a comma; split a list with ; or, for one value, use --set")
    if isinstance(values, Sequence) and not isinstance(values, str) and len(values) > MOST_VARIANTS:
        raise SpecError(f"has more than {MOST_VARIANTS:,} values; use fewer")
    if not isinstance(values, Iterable):
        raise SpecError(f"{shown(values)} is no list of values; {_FORMS}")
    each = values.split(";") if isinstance(values, str) else values
    if not (listed := tuple(dict.fromkeys(filter(None, map(_text, each))))):
        raise SpecError(f"has no values; {_FORMS}")
    if inner := next(filter(_RANGE.fullmatch, listed), None):
        raise SpecError(f"{shown(inner)} is a range within a list; give one range, or list every value")
    return Axis(key, len(listed), listed)


def _text(value: object) -> str:
    if isinstance(value, list | tuple):
        return "; ".join(map(_text, value))
    if isinstance(value, Real) and not isinstance(value, bool):
        return f"{float(value):.15g}"
    return unquoted(one_line(str(value)))


def _end(typed: str) -> Number:
    try:
        return read_number(unquoted(typed.strip()).lstrip(DIAMETER_SIGNS))
    except SpecError as refusal:
        raise SpecError(f'{refusal}; only numbers make a range, so list names, as in "M6;M8;M10"') from None


def _range(key: str, text: str) -> Axis:
    if not (match := _RANGE.fullmatch(text)) or "..." in text:
        raise SpecError(f"{shown(text)} is not FROM..TO:COUNT; {_FORMS}")
    first = _end(match[1])
    last = _end(match[2])
    count = int(match[3])
    for end, typed in ((first, match[1]), (last, match[2])):
        if len(end.readings) > 1:
            raise SpecError(
                f"{shown(typed)} could mean {end.readings[0]:g} or {end.readings[1]:g}; write it with no comma"
            )
    unit = first.rest or last.rest
    ends = first.readings[0], last.readings[0] * _ratio(last.rest or unit, unit)
    if not all(abs(end) < 1e15 for end in ends):
        raise SpecError(f"{shown(text)} has an end that is too large; {_FORMS}")
    if count < 2 or math.isclose(*ends, rel_tol=1e-9, abs_tol=1e-12):
        raise SpecError(f"{shown(text)} needs two different ends and a count of 2 or more; for one value, use --set")
    return Axis(key, count, ends=(ends[0], float(f"{ends[1]:.9g}")), unit=unit)


def _ratio(unit: str, into: str) -> float:
    if unit == into:
        return 1.0
    for dimension in MEASURES:
        if (own := scale(unit, dimension)) and (other := scale(into, dimension)):
            return own / other
    raise SpecError(f"one end is in {shown(into)} and the other in {shown(unit)}; give both in one unit")


def positions(values: Sequence[str]) -> tuple[list[float], str] | None:
    """The values as numbers in the unit of the first, or None if they are not all of one dimension."""
    try:
        numbers = [read_number(value) for value in values]
        unit = numbers[0].rest
        known = not unit or any(scale(unit, dimension) for dimension in MEASURES)
        return ([each.readings[-1] * _ratio(each.rest, unit) for each in numbers], unit) if known else None
    except SpecError:
        return None
