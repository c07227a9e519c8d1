"""Limits of size for shafts and holes, ISO 286-1."""

import re
from functools import cache

from .tables import read_rows

_SHAFTS = ("d", "e", "f", "g", "h", "js", "j", "k", "m", "n", "p", "r", "s")
_HOLES = ("D", "E", "F", "G", "H", "JS", "K", "M", "N", "P")
_BELOW_NOMINAL = ("d", "e", "f", "g", "h")
_GRADES = range(5, 14)
_LARGEST = 500


def limits(size: float, tolerance_class: str) -> tuple[float, float]:
    """Lower and upper deviations in mm, for a size over 0 and up to 500 mm, in grades 5 to 13.

    js and JS are exactly ± half the tolerance, not rounded to whole micrometres as in older tables.

    >>> limits(50, "h6")
    (-0.016, 0.0)
    """
    match = re.fullmatch(r"([A-Za-z]+)([0-9]{1,2})", tolerance_class)
    if not match or match[1] not in _SHAFTS + _HOLES or int(match[2]) not in _GRADES:
        raise ValueError(
            f"{tolerance_class!r} is not a listed ISO 286 class; write a shaft letter ({' '.join(_SHAFTS)}) "
            f"or a hole letter ({' '.join(_HOLES)}) and a grade from 5 to 13, such as h6 or H7"
        )
    if not 0 < size <= _LARGEST:
        raise ValueError(f"ISO 286 limits are listed for sizes over 0 and up to {_LARGEST} mm, not {size:g} mm")
    letter = match[1]
    grade = int(match[2])
    tolerance = _look_up("tolerance_grades", size, f"IT{grade}")
    if letter in ("js", "JS"):
        lower = -tolerance / 2
    elif letter in _BELOW_NOMINAL:
        lower = _deviation(size, letter) - tolerance
    elif letter in _SHAFTS:
        lower = _shaft_lower(size, letter, grade)
    elif letter.lower() in _BELOW_NOMINAL:
        lower = -_deviation(size, letter.lower())
    else:
        lower = _hole_upper(size, letter, grade) - tolerance
    return lower / 1000, (lower + tolerance) / 1000


def _shaft_lower(size: float, letter: str, grade: int) -> int:
    if letter == "j" and grade > 6:
        raise ValueError(f"j{grade} is not listed; use j5, j6 or js{grade}")
    return 0 if letter == "k" and grade > 7 else _deviation(size, letter)


def _hole_upper(size: float, letter: str, grade: int) -> int:
    mirrored = -_deviation(size, letter.lower())
    if letter == "N" and grade > 8 and size <= 1:
        raise ValueError(f"ISO 286 does not define N{grade} up to 1 mm; use N8")
    if size <= 3:
        return mirrored
    if (letter, grade) == ("M", 6) and 250 < size <= 315:
        return -9  # the standard's one exception to the delta rule
    if grade <= (7 if letter == "P" else 8):
        # The delta rule: a hole with the next finer shaft gives the same fit on either basis.
        finer = _look_up("tolerance_grades", size, f"IT{grade - 1}")
        return mirrored + _look_up("tolerance_grades", size, f"IT{grade}") - finer
    if letter == "K":
        raise ValueError(f"ISO 286 does not define K{grade} over 3 mm; use K8 or JS{grade}")
    return 0 if letter == "N" else mirrored


def _deviation(size: float, letter: str) -> int:
    return _look_up("shaft_deviations", size, letter)


def _look_up(table: str, size: float, column: str) -> int:
    return next(row[column] for row in _steps(table) if size <= row["up_to"])


@cache
def _steps(table: str) -> tuple[dict[str, int], ...]:
    return tuple({name: int(cell) for name, cell in row.items() if name != "source"} for row in read_rows(table))
