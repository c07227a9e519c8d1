"""Finds a catalogue item from a name that someone typed."""

import re
from collections.abc import Sequence
from difflib import get_close_matches
from functools import lru_cache
from typing import Protocol, TypeVar

_IGNORED = str.maketrans({"×": "x", "-": None, "–": None, "‑": None, "_": None})
_LONGEST_LIST = 20


class OutOfRange(ValueError):
    """A table or a formula was asked for a value outside the range in which it holds."""


class UnknownItem(LookupError):
    """No catalogue item has that name. The message lists the nearest names."""


class Named(Protocol):
    @property
    def name(self) -> str: ...


Item = TypeVar("Item", bound=Named)


@lru_cache(maxsize=4096)
def plain(name: str) -> str:
    """A name without the case, spaces and hyphens that people type differently."""
    return "".join(name.casefold().translate(_IGNORED).split())


def slug(key: str) -> str:
    """A key or a designation in the form of an id: "M8 x 1.25" gives "m8-x-1-25". Never give it display text."""
    return re.sub(r"[^a-z0-9]+", "-", key.lower()).strip("-")


def find(table: Sequence[Item], name: str) -> Item:
    """The item of `table` with that name or alias. Raises `UnknownItem`, never guesses."""
    known = {plain(alias): item for item in table for alias in getattr(item, "aliases", ())}
    known |= {plain(item.name): item for item in table}
    wanted = plain(name)
    if wanted in known:
        return known[wanted]
    near = dict.fromkeys(known[match].name for match in get_close_matches(wanted, known, n=5, cutoff=0.5))
    names = [item.name for item in table]
    if near:
        advice = f"the nearest names are {', '.join(near)}"
    elif names:
        advice = f"choose from {', '.join(names[:_LONGEST_LIST])}{', ...' if len(names) > _LONGEST_LIST else ''}"
    else:
        advice = "the table is empty"
    raise UnknownItem(f"{name!r} is not in the catalogue; {advice}")
