"""The input that names a friction lining, for every kind that has one."""

from functools import lru_cache
from typing import Any

from ...catalog import Catalog, Lining, builtin
from ...catalog.linings import lining_named
from ...sizing import Component
from .inputs import SpecError, Text, declare


def declare_lining(default: str) -> Any:
    """It is text and not a choice, so that asking for asbestos is answered with the reason."""
    return declare(Text(f"one of {', '.join(each.name for each in builtin().linings)}", default))


def refuse_unknown_lining(name: str) -> None:
    try:
        lining_named(builtin().linings, name)
    except LookupError as refusal:
        raise SpecError(f"duty.lining: {refusal}") from None


def lining_of(component: Component[Any]) -> Lining:
    return _lining(component.catalog, component.duty.lining)


@lru_cache(maxsize=16)
def _lining(catalog: Catalog, name: str) -> Lining:
    return lining_named(catalog.linings, name)
