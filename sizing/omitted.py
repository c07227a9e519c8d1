"""Sizes of things that a design may do without, such as braces or anchors."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any, NamedTuple

from ..catalog import Catalog
from ..checks.record import OutOfRange
from .trial import Size, Trial


class _Omitted(NamedTuple):
    name: str = "none"


OMITTED = _Omitted()


def omissible(size: Size[Any], wanted: Callable[[Trial], bool] | None = None) -> Size[Any]:
    """The size is "none", or 0 mm, where it is not `wanted`. With no such rule, that is the first thing tried."""
    nothing, find = OMITTED if size.lookup else 0.0, size.lookup

    def options(trial: Trial) -> tuple[Any, ...]:
        if wanted is None:
            return (nothing, *size.options(trial))
        return tuple(size.options(trial)) if wanted(trial) else (nothing,)

    if find is None:
        return replace(size, options=options, limits=(0, size.limits[1]))

    def lookup(catalog: Catalog, text: str) -> Any:
        return OMITTED if text.strip().lower() == OMITTED.name else find(catalog, text)

    return replace(size, options=options, lookup=lookup)


def needed(size: Size[Any], trial: Trial) -> Any:
    """The value of an omissible size that this design cannot do without."""
    value = size(trial)
    if value is OMITTED or value == 0:
        raise OutOfRange(f"{size.key} is pinned to nothing, but this design needs its {size.title}")
    return value
