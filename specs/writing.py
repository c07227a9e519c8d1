"""Writes specs: one that was read, and a commented one to start from."""

import json
import textwrap
from collections.abc import Mapping
from typing import Any

import tomli_w

from ..assemblies.core import Choice, MaterialRole, Tables, Text
from ..assemblies.core.inputs import Input, Quantities, guesses_of, inputs_of
from ..assemblies.core.kind import Kind, Spec
from ..catalog import builtin
from ..sizing.trial import Size
from .reader import FORMAT
from .tables import TableReader, declared_tables, example_of, pinned_length
from .units import MEASURES

_WIDTH = 100
_UNITS_NOTE = (
    'Write each value with its unit, in quotes, such as "38.1 mm" or "1 1/2 in". Metric and US units can be '
    "mixed. A key that has a default can be left out."
)
_ASSUMED_NOTE = (
    "These keys of [duty] hold guesses, and give a caution if they set a size. "
    "Change the value below or, if it is right, take its key out of this list."
)
_PINS_NOTE = (
    "Remove the # from a key and give it a value to fix that size; the rest is sized around it. "
    "`rigforge size` prints each size as it is typed here."
)


def to_toml(spec: Spec) -> str:
    """TOML that loads to an equal spec. It holds the defaults too, in case a later version changes them."""
    return tomli_w.dumps({"format": FORMAT, **spec.typed})


def template(kind: Kind) -> str:
    """The kind's example, with every input explained."""
    blocks = [
        [*_comment(kind.summary), *_comment(_UNITS_NOTE)],
        [_line("format", FORMAT), _line("kind", kind.name), _line("name", kind.example_name)],
    ]
    if guesses := list(guesses_of(kind.duty)):
        blocks.append([*_comment(_ASSUMED_NOTE), f"assumed = {json.dumps(guesses)}"])
    for key, table in declared_tables(kind).items():
        inputs = inputs_of(table).items()
        blocks += _table(key, [_input(name, reads) for name, reads in inputs if not isinstance(reads, Tables)])
        for name, reads in inputs:
            if isinstance(reads, Tables):
                blocks += _entries(f"{key}.{name}", reads)
    duty = TableReader(kind, builtin()).record(kind.duty, example_of(kind.duty), "duty").value
    blocks += _table("materials", [_material(role) for role in kind.materials])
    blocks += _table("pin", [_comment(_PINS_NOTE), [_pin(size) for size in kind.sizes_for(duty)]])
    return "\n\n".join("\n".join(block) for block in blocks if block) + "\n"


def _table(key: str, blocks: list[list[str]]) -> list[list[str]]:
    return [[f"[{key}]", *blocks[0]], *blocks[1:]] if blocks else []


def _entries(path: str, reads: Tables) -> list[list[str]]:
    """The first entry explains every key, and the others give only their values."""
    first, *others = reads.example
    explained = [_input(name, each, first) for name, each in inputs_of(reads.record).items()]
    return [
        [*_comment(reads.help, f"{reads.fewest} to {reads.most} of these tables"), f"[[{path}]]", *explained[0]],
        *explained[1:],
        *([f"[[{path}]]", *(_line(name, value) for name, value in entry.items())] for entry in others),
    ]


def _input(name: str, reads: Input, example: Mapping[str, Any] | None = None) -> list[str]:
    given = (example or {}).get(name)
    if isinstance(reads, Tables):
        raise TypeError(f"{name}: an array of tables cannot hold another")
    if isinstance(reads, Text):
        usual = f"default {reads.default}" if reads.default else "any text"
        return [
            *_comment(reads.help, "a path, or empty" if reads.is_path else usual),
            _line(name, given or reads.default),
        ]
    if isinstance(reads, Quantities):
        notes = _comment(reads.help, f"each {reads.each.low} to {reads.each.high}", "required")
        return [*notes, f"{name} = {json.dumps(given or reads.example, ensure_ascii=False)}"]
    if isinstance(reads, Choice):
        return [
            *_comment(reads.help, " or ".join(reads.options), f"default {reads.default}"),
            _line(name, given or reads.default),
        ]
    fallback = reads.default or reads.derived
    usual = f"default {fallback}" if fallback else "required"
    guessed = "a guess while `assumed` lists it" if reads.guess else ""
    notes = _comment(reads.help, f"{reads.low} to {reads.high}", usual, guessed)
    value = given or (reads.example if example is None else None) or reads.default
    if value is None:
        return [*notes, f'# {name} = ""']
    bare = not MEASURES[reads.dimension].internal and value.replace(".", "", 1).isdecimal()
    return [*notes, f"{name} = {value}" if bare else _line(name, value)]


def _material(role: MaterialRole) -> list[str]:
    takes = "a weldable steel" if role.welded else "a steel" if role.steel else ""
    return [*_comment(role.help, takes, f"default {role.default}"), _line(role.key, role.default)]


def _pin(size: Size[Any]) -> str:
    length = pinned_length(size)
    takes = "by name" if size.lookup else f"{length.low} to {length.high}"
    return f'# {size.key} = ""'.ljust(36) + f" # {size.title}; {takes}"


def _line(key: str, value: object) -> str:
    return tomli_w.dumps({key: value}).rstrip()


def _comment(*clauses: str) -> list[str]:
    """One line if the clauses fit on it, or else a line or more for each."""
    joined = "; ".join(clause for clause in clauses if clause)
    texts = [joined] if len(joined) <= _WIDTH else clauses
    return [f"# {line}" for text in texts for line in textwrap.wrap(text, _WIDTH, break_on_hyphens=False)]
