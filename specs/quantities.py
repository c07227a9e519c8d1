"""Reads a typed value into internal units, and holds it to its range."""

from functools import cache
from numbers import Real

from ..assemblies.core import Quantity, SpecError
from ..catalog.quantities import exact
from .messages import echo, shown
from .numbers import DIAMETER_SIGNS, Number, read_number
from .units import MEASURES, dimension_of, scale

_DIGITS = 9  # so that the same duty in other units gives the same floats
_TOLERANCE = 1e-3  # so that a limit still passes when it is converted and rounded by hand


def read_quantity(value: object, reads: Quantity) -> float:
    """The value in internal units; an int for a count. A refusal gives the cause and a fix, but not the key."""
    if isinstance(value, bool) or not isinstance(value, str | Real):
        raise SpecError(f"{shown(value)} will not do; {expected(reads)}")
    text = value if isinstance(value, str) else shown(value if isinstance(value, int) else float(value))
    try:
        number = read_number(text.strip().lstrip(DIAMETER_SIGNS) if reads.dimension == "length" else text)
    except SpecError as refusal:
        raise SpecError(f"{refusal}; {expected(reads)}") from None

    factor = scale(number.rest, reads.dimension)
    if factor is None or (number.rest and reads.dimension == "count"):
        raise SpecError(f"{shown(value)} {_unit_fault(number, reads)}")
    fitting = [reading for reading in number.readings if _in_range(reading * factor, reads)]
    if len(fitting) != 1:
        raise SpecError(f"{shown(value)} {_range_fault(number, factor, len(fitting), reads)}")
    converted = float(f"{fitting[0] * factor:.{_DIGITS}g}")
    if reads.dimension != "count":
        return converted
    if not converted.is_integer():
        raise SpecError(f"{shown(value)} is not whole; {expected(reads)}")
    return int(converted)


def expected(reads: Quantity) -> str:
    """What to type instead, for the end of a refusal."""
    measure = MEASURES[reads.dimension]
    example = reads.example or reads.default or reads.low
    if measure.internal:
        example = f'"{example}"'
    return f"give {measure.noun} from {reads.low} to {reads.high}, such as {example}"


def _unit_fault(number: Number, reads: Quantity) -> str:
    measure = MEASURES[reads.dimension]
    if not measure.internal:
        return f'has "{echo(number.rest)}" after the number; {expected(reads)}'
    if not number.rest:
        usual = read_number(reads.low).rest
        return f"has no unit; write it as {_spelled(number.readings[-1], usual)} (from {reads.low} to {reads.high})"
    found = dimension_of(number.rest)
    cause = f"is {MEASURES[found].noun}" if found else f'has "{echo(number.rest)}" where a known unit is due'
    return f"{cause}; {expected(reads)}, in {measure.usual}"


def _range_fault(number: Number, factor: float, fitting: int, reads: Quantity) -> str:
    both = " or ".join(_spelled(reading, number.rest) for reading in number.readings)
    if fitting:
        return f"could mean {both}; write the one that you mean"
    if len(number.readings) > 1:
        return f"could mean {both}, and both are out of range; {expected(reads)}"
    if number.if_grouped is not None and _in_range(number.if_grouped * factor, reads):
        meant = _spelled(number.if_grouped, number.rest)
        return f"reads as {both}, outside the range {reads.low} to {reads.high}; if you mean {meant}, write that"
    return f"is out of range; {expected(reads)}"


def _spelled(reading: float, unit: str) -> str:
    return f'"{exact(reading)} {unit}"' if unit else exact(reading)


def _in_range(value: float, reads: Quantity) -> bool:
    low, high = _limits(reads)
    return low <= value <= high


@cache
def _limits(reads: Quantity) -> tuple[float, float]:
    def converted(limit: str) -> float:
        number = read_number(limit)
        factor = scale(number.rest, reads.dimension)
        if factor is None:
            raise TypeError(f"the limit {limit!r} is not {MEASURES[reads.dimension].noun}")
        return number.readings[0] * factor

    low = converted(reads.low)
    high = converted(reads.high)
    slack = _TOLERANCE if MEASURES[reads.dimension].internal else 0.0
    return low - slack * abs(low), high + slack * abs(high)
