"""Turns a spec's text into nested tables, and lays overrides on them."""

import json
import re
import tomllib
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ..assemblies.core import SpecError
from ..catalog.lookup import plain
from .messages import BadKey, echo, shown

_DEEPEST = 16
_TOO_DEEP = "is nested too deeply; a spec needs only tables such as [duty] with keys in them"
# tomllib's time and memory grow with the square of a key's depth, so a deep key is refused before it is parsed.
_DEEP_KEY = re.compile(rf"""(?:\.[ \t]*+(?:[\w-]++|"[^"\n]*+"|'[^'\n]*+')[ \t]*+){{{2 * _DEEPEST}}}""")
_PASTED = {
    **dict.fromkeys(map(ord, "“”„«»"), '"'),
    **dict.fromkeys(map(ord, "‘’"), "'"),
    **dict.fromkeys(map(ord, "\u00a0\u2002\u2003\u2009\u202f\u3000"), " "),
    ord("\u200b"): "",
}
_QUOTED_VALUE = re.compile(r"""([^=#]*+)=\s*+["'“”„«‘’](.*?)["'“”»‘’]\s*+(?:#.*)?""")
_BARE_VALUE = re.compile(r"""([^=#]*+)=\s*+([^"'\[{#][^#]*+)(?:#.*)?""")
_PLACE = re.compile(r"(.*) \(at (?:line (\d+), column \d+|end of document)\)", re.DOTALL)


def parse(text: str, origin: str) -> dict[str, Any]:
    """The tables of a TOML text, in which quotes and spaces may be as a word processor left them."""
    if deep := _DEEP_KEY.search(text):
        line = text.count("\n", 0, deep.start()) + 1
        raise SpecError(f"{origin}, line {line}: the key {_TOO_DEEP}")
    lines = text.split("\n")
    try:
        try:
            return tomllib.loads(text)
        except tomllib.TOMLDecodeError:
            lines = [_straightened(line) for line in lines]
            return tomllib.loads("\n".join(lines))
    except RecursionError:
        line = max(range(len(lines)), key=lambda index: lines[index].count("[") + lines[index].count("{")) + 1
        raise SpecError(f"{origin}, line {line}: the value {_TOO_DEEP}") from None
    except ValueError as error:
        raise SpecError(_explained(str(error), lines, origin)) from None


def overridden(document: Mapping[str, Any], overrides: Mapping[str, Any]) -> dict[str, Any]:
    """A copy of the tables with each dotted key set, and with [pin] as one flat table of dotted keys."""
    tables = dict(document)
    if isinstance(pins := tables.get("pin"), Mapping):
        tables["pin"] = {}
        for key, value in _flattened(pins, "pin."):
            if (name := key.removeprefix("pin.")) in tables["pin"]:
                raise SpecError(f"{echo(key)}: is given twice; remove one")
            tables["pin"][name] = value
    for key, value in _flattened(overrides, ""):
        tables = _with(tables, key.split(".", 1 if key.startswith("pin.") else _DEEPEST), value, key, "")
    return tables


def listed(text: str) -> list[Any]:
    """A list that was typed as one text: as in TOML, or with semicolons between its entries."""
    try:
        entries = tomllib.loads(f"entries = {text}")["entries"]
    except (ValueError, RecursionError):
        entries = None
    return entries if isinstance(entries, list) else [entry.strip() for entry in text.split(";")]


def _with(holder: Any, path: list[str], value: Any, key: str, name: str) -> Any:
    """A copy of a table or a list, with the value at the end of a path."""
    if not path:
        return value
    step, *rest = path
    if isinstance(holder, Mapping):
        return {**holder, step: _with(holder.get(step, {}), rest, value, key, step)}
    if isinstance(holder, str) and step.isdecimal() and len(entries := listed(holder)) > 1:
        holder = entries
    if not isinstance(holder, list | tuple):
        raise BadKey(f"{echo(key)}: cannot be set, since {echo(name)} is {shown(holder)} and not a table")
    index = _entry(holder, step, key)
    entry = holder[index] if index < len(holder) else {}
    return [*holder[:index], _with(entry, rest, value, key, step), *holder[index + 1 :]]


def _entry(entries: Sequence[Any], step: str, key: str) -> int:
    """An entry goes by its number, counted from 1, or by its name. The number after the last adds one."""
    numbers = [str(number) for number in range(1, len(entries) + 2)]
    if step in numbers:
        return int(step) - 1
    names = [entry.get("name") if isinstance(entry, Mapping) else None for entry in entries]
    found = [index for index, name in enumerate(names) if isinstance(name, str) and plain(name) == plain(step)]
    if len(found) != 1:
        cause = f"{len(found)} entries have" if found else "no entry has"
        raise BadKey(f"{echo(key)}: {cause} the name {shown(step)}; give its number, from 1 to {len(entries)}")
    return found[0]


def _flattened(table: Mapping[str, Any], prefix: str) -> Iterator[tuple[str, Any]]:
    if prefix.count(".") > _DEEPEST:
        raise BadKey(f"{echo(prefix[:-1])}: {_TOO_DEEP}")
    for key, value in table.items():
        if isinstance(value, Mapping):
            yield from _flattened(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", value


def _straightened(line: str) -> str:
    """A line that is valid as it stands is left alone, so that curly quotes inside a name survive."""
    straight = line.translate(_PASTED)
    if straight == line:
        return line
    try:
        tomllib.loads(line)
    except tomllib.TOMLDecodeError:
        if match := _QUOTED_VALUE.fullmatch(line):
            return f"{match[1].translate(_PASTED)}= {json.dumps(match[2], ensure_ascii=False)}"
        return straight
    return line


def _explained(error: str, lines: list[str], origin: str) -> str:
    place = _PLACE.fullmatch(error)
    if not place:  # the one error that tomllib does not place is a number of thousands of digits
        longest = max(range(len(lines)), key=lambda index: len(lines[index]))
        return f"{origin}, line {longest + 1}: the number is too long; shorten it"
    cause = place[1]
    number = int(place[2]) if place[2] else len("\n".join(lines).rstrip().split("\n"))
    line = lines[number - 1].strip()
    if "overwrite" in cause or "twice" in cause:
        fix = "it is given twice, so remove one"
    elif bare := _BARE_VALUE.fullmatch(line):
        fix = f"put the value in quotes: {echo(bare[1].strip())} = {shown(bare[2].strip())}"
        if not re.fullmatch(r"[\w. \"'-]+", bare[1]) or "key" in cause:
            fix = "a key is words joined by _ with no spaces, as in top_speed"
    elif line.count('"') == 3:
        fix = 'a quote is left over; write inches as "in"'
    elif "\\" in line:
        fix = "write a backslash twice, or put the text in single quotes"
    else:
        fix = 'each line must be [table], key = "value" or a # comment'
    return f"{origin}, line {number}: cannot read `{echo(line)}` as TOML ({echo(cause[0].lower() + cause[1:])}); {fix}"
