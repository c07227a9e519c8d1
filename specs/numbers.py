"""Reads a number as people write it: decimal commas, grouped thousands and fractions. Nothing is evaluated."""

import re
import unicodedata
from dataclasses import dataclass

from ..assemblies.core import SpecError
from .messages import shown

DIAMETER_SIGNS = "Øø⌀∅"
_LONGEST = 100
_LOOKALIKES = str.maketrans(
    {**dict.fromkeys("−–—‐‑", "-"), **dict.fromkeys("⁄∕", "/"), "’": "'", **dict.fromkeys("\u200b\u200e\u200f")}
)
_VULGAR = re.compile(r"[ -]?([¼-¾⅐-⅞])")
_FRACTION = re.compile(r"(?:([0-9]+)(?: ?- ?| ))?([0-9]+) ?/ ?([0-9]+)")
_DECIMAL = re.compile(r"((?:[.,]?[0-9]|[ '_](?=[0-9]{3}))+)(?:\.(?= |$))?([eE][+-]?[0-9]+)?")
_UNGROUPED = re.compile(r"[0-9]*[.,]?[0-9]+")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([., '_])[0-9]{3}(?:\2[0-9]{3})*)((?!\2)[.,][0-9]+)?")


@dataclass(frozen=True)
class Number:
    """The number at the start of some text."""

    readings: tuple[float, ...]  # two where a comma stands before three digits: "1,500" is 1.5 or 1500
    if_grouped: float | None  # a lone dot is a decimal point, but whoever typed "1.500" may have meant 1500
    rest: str  # what follows it, such as a unit


def read_number(text: str) -> Number:
    """Splits text into its number and the rest.

    >>> read_number("1 1/2 in")
    Number(readings=(1.5,), if_grouped=None, rest='in')
    """
    if len(text) > _LONGEST:
        raise SpecError(f"{shown(text)} is too long to be a number")
    tidy = " ".join(text.translate(_LOOKALIKES).split())
    sign = -1.0 if tidy.startswith("-") else 1.0
    if tidy.startswith(("-", "+")):
        tidy = tidy[1:]
    tidy = _VULGAR.sub(lambda match: " " + unicodedata.normalize("NFKC", match[1]).replace("⁄", "/"), tidy).lstrip()

    if match := _FRACTION.match(tidy):
        whole, above, below = (int(digits or 0) for digits in match.groups())
        if not below or (match[1] and above >= below):
            raise SpecError(f"{shown(text)} is not a fraction such as 3/4 or 1 1/2")
        return Number((sign * (whole + above / below),), None, tidy[match.end() :].strip())

    if match := _DECIMAL.match(tidy):
        digits = match[1]
        exponent = match[2] or ""
        rest = tidy[match.end() :].strip()
        spellings = [digits] if _UNGROUPED.fullmatch(digits) else []
        if grouped := _GROUPED.fullmatch(digits):
            spellings.append(grouped[1].replace(grouped[2], "") + (grouped[3] or ""))
        values = tuple(sign * float(spelling.replace(",", ".") + exponent) for spelling in spellings)
        if len(values) == 2 and "." in digits:
            return Number(values[:1], values[1], rest)
        if values:
            return Number(values, None, rest)
    raise SpecError(f"{shown(text)} does not start with a number")
