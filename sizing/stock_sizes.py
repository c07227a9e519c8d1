"""The usual things to size, each with its stock list."""

import math
from collections.abc import Callable, Sequence
from typing import Any

from ..catalog import THREADS as ALL_THREADS
from ..catalog import Catalog, Section, Thread, bolt_grade, find
from .trial import Size, Trial

WELD_LEGS = (3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0)
# Diameters that hubs are commonly bored to, with one just under each bearing bore.
SEATS = (
    6,
    8,
    10,
    12,
    14,
    16,
    18,
    20,
    22,
    24,
    25,
    28,
    30,
    32,
    35,
    38,
    40,
    42,
    45,
    48,
    *sorted((*range(50, 161, 5), *range(53, 99, 5))),
)
_SECOND_CHOICE_THREADS = (14, 18, 22, 27, 33, 39)


def round_up(value: float, step: float = 1.0) -> float:
    """To a whole number of steps, with no regard for arithmetic noise.

    >>> round_up(41, 5), round_up(3.0000000000001)
    (45, 3.0)
    """
    return math.ceil(value / step - 1e-9) * step


def between(options: Sequence[float], low: float, high: float) -> tuple[float, ...]:
    """The options in a range, or else the one nearest to it, so that a check can say what is wrong."""
    inside = tuple(float(option) for option in options if low - 1e-9 <= option <= high + 1e-9)
    return inside or (float(min(options, key=lambda option: max(low - option, option - high))),)


def plate_size(key: str, title: str, low: float, high: float) -> Size[float]:
    return Size(key, title, lambda trial: between(trial.spec.catalog.plates, low, high), (1, 150))


def weld_size(key: str, title: str, largest: Callable[[Trial], float]) -> Size[float]:
    return Size(key, title, lambda trial: between(WELD_LEGS, 0, largest(trial)), (1, 25))


def item_size(key: str, title: str, table: str, *also: str) -> Size[Any]:
    """A bought part from one of the catalogue's tables. Those in `also` can be pinned but are never chosen."""

    def lookup(catalog: Catalog, text: str) -> Any:
        return find([item for name in (table, *also) for item in getattr(catalog, name)], text)

    return Size(key, title, lambda trial: getattr(trial.spec.catalog, table), lookup=lookup)


def box_size(key: str, title: str, suits: Callable[[Section], bool]) -> Size[Section]:
    def options(trial: Trial) -> Sequence[Section]:
        """A box is left out if a lighter one is as stiff and as strong."""
        boxes = [section for section in trial.spec.catalog.sections if section.shape == "box"]
        kept: list[Section] = []
        for box in list(filter(suits, boxes)) or boxes:
            if not any(_outdoes(lighter, box) for lighter in kept):
                kept.append(box)
        return kept

    def lookup(catalog: Catalog, text: str) -> Section:
        section = catalog.section(text)
        if section.shape != "box":
            raise LookupError(f'{section.name} is an open section; this needs a box, such as "RHS 100x50x4"')
        return section

    return Size(key, title, options, lookup=lookup)


def _outdoes(one: Section, other: Section) -> bool:
    return one.inertia_strong >= other.inertia_strong and one.modulus_strong >= other.modulus_strong


def thread_size(key: str, title: str, low: float, high: float) -> Size[Thread]:
    options = tuple(
        size for size in ALL_THREADS if low <= size.diameter <= high and size.diameter not in _SECOND_CHOICE_THREADS
    )
    return Size(key, title, lambda _: options, lookup=lambda _, text: find(ALL_THREADS, text))


def grade_size(key: str, title: str) -> Size[Any]:
    options = tuple(bolt_grade(name) for name in ("8.8", "10.9", "12.9"))
    return Size(key, title, lambda _: options, lookup=lambda _, text: bolt_grade(text))
