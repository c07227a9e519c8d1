"""The pieces that refusals are made of."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from difflib import get_close_matches

from ..assemblies.core import SpecError
from ..catalog.lookup import plain

_LONGEST_ECHO = 80
_MOST_PROBLEMS = 20
LONGEST_NAME = 120
_QUOTED = re.compile(r""""([^"]*)"|'([^']*)'|[“„]([^“”]*)[”“]|‘([^‘’]*)’""")
# Marks that reorder the text around them, and code points that XML forbids.
_UNSAFE = frozenset("\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069\ufeff\ufffe\uffff")


class BadKey(SpecError):
    """A refusal of a key, whatever value it is given."""


class Problems:
    """Gathers refusals, so that one run reports every bad key."""

    def __init__(self) -> None:
        self.found: list[str] = []
        self._refusal = SpecError

    def add(self, message: str) -> None:
        if len(self.found) == _MOST_PROBLEMS:
            raise self._refusal("\n".join([*self.found, "there are more problems; fix these first"]))
        self.found.append(message)

    def add_bad_key(self, message: str) -> None:
        self.add(message)
        self._refusal = BadKey

    @contextmanager
    def at(self, key: str) -> Iterator[None]:
        """Records a refusal under the key that it is about, and carries on after the block."""
        try:
            yield
        except SpecError as refusal:
            self.add(f"{key}: {refusal}")

    def refuse_if_any(self) -> None:
        if self.found:
            raise self._refusal("\n".join(self.found))


def printable(text: str) -> str:
    """Text with its control characters spelled out, so that it cannot steer a terminal."""
    return "".join(ascii(char)[1:-1] if unicodedata.category(char)[0] == "C" else char for char in text)


def echo(text: str) -> str:
    """What was typed, cut to fit in a message."""
    return printable(text[:_LONGEST_ECHO]) + ("..." if len(text) > _LONGEST_ECHO else "")


def shown(value: object) -> str:
    """A value as a message names it."""
    match value:
        case str():
            return f'"{echo(value)}"'
        case bool():
            return str(value).lower()
        case int() if abs(value) >= 10**_LONGEST_ECHO:
            return "a huge number"
        case int() | float():
            return str(value)
        case Mapping():
            return "a table"
        case list() | tuple():
            return "a list"
        case _:
            return f"a value of type {type(value).__name__}"


def as_text(value: object, example: str) -> str:
    if not isinstance(value, str):
        raise SpecError(f'needs text in quotes, such as "{example}", not {shown(value)}')
    return value


def near_names(typed: str, names: Iterable[str], cutoff: float = 0.6) -> list[str]:
    known = {plain(name): name for name in names}
    wanted = plain(typed[:_LONGEST_ECHO])
    # Half of a dotted name, such as "wall" for "roller.wall", is too short to look alike.
    matches = [name for name in known if wanted == name or wanted in name.split(".")]
    matches = matches or get_close_matches(wanted, known, n=3, cutoff=cutoff)
    return [known[match] for match in matches]


def advice(typed: str, names: Iterable[str]) -> str:
    """The names that may have been meant, or else all of them."""
    names = list(names)
    if near := near_names(typed, names):
        return f"did you mean {' or '.join(near)}?"
    return f"choose from {', '.join(names)}" if names else "this kind has none, so remove it"


def tidied(name: str) -> str:
    """A name on one line, without control characters, and short enough for a title block."""
    name = one_line(name)
    return name if len(name) <= LONGEST_NAME else name[: LONGEST_NAME - 3] + "..."


def one_line(text: str) -> str:
    """Text of any length on one line, without control characters."""
    safe = (char for char in text if char.isspace() or not _is_control(char))
    return unicodedata.normalize("NFC", " ".join("".join(safe).split()))


def unquoted(text: str) -> str:
    """Quotes arrive from shells that do not strip them, and from lines pasted out of a spec."""
    return text[1:-1] if _QUOTED.fullmatch(text) else text


def _is_control(char: str) -> bool:
    return char in _UNSAFE or unicodedata.category(char) in ("Cc", "Cs")
