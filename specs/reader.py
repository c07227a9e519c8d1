"""Reads a file, a kind's built-in example or a mapping into a Spec."""

import os
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any

from ..assemblies.core import SpecError
from ..assemblies.core.inputs import Quantity, Shop, guesses_of, inputs_of
from ..assemblies.core.kind import Kind, Spec
from ..catalog import Catalog, builtin
from .document import listed, overridden, parse
from .kinds import MODULES, kind_name, kind_named, names
from .messages import Problems, as_text, near_names, printable, shown, tidied
from .shop.files import Fetch, read_list
from .tables import TableReader, declared_tables, example_of
from .text import read_text

FORMAT = 1
_LARGEST_FILE_MB = 1
_TOP_KEYS = ("format", "kind", "name", "assumed", "duty", "safety", "materials", "pin", "shop")

SpecSource = str | os.PathLike[str] | Mapping[str, Any]


def load(source: SpecSource, overrides: Mapping[str, Any] | None = None) -> Spec:
    """Raises SpecError, with one line for each bad key."""
    return _read(_varied(_document(source), overrides or {}), partial(read_list, _folder_of(source)))


def reload(typed: Mapping[str, Any], lists: Mapping[str, bytes], overrides: Mapping[str, Any]) -> Spec:
    """A variant of a spec, from its `typed` tables and its `lists`. It reads no file, so any machine gives the same."""
    return _read(_varied(typed, overrides), lambda path: (path, lists[path]))


def _varied(document: Mapping[str, Any], overrides: Mapping[str, Any]) -> dict[str, Any]:
    """The tables with the overrides laid on. A key of [duty] that they set counts as given."""
    varied = overridden(document, overrides)
    before = document.get("duty")
    asked = overridden({}, {key: value for key, value in overrides.items() if key.count(".") < 2}).get("duty")
    if not isinstance(before, Mapping) or not isinstance(asked, Mapping):
        return varied
    if isinstance(assumed := document.get("assumed"), list | tuple) and "assumed" not in overrides:
        varied["assumed"] = [key for key in assumed if str(key) not in asked]
    if asked.keys() <= before.keys():
        return varied
    # An override may state the duty by another key than the example does. The example's own value then gives way.
    _check_format(varied.get("format", FORMAT))
    inputs = inputs_of(_kind(varied).duty)
    for key in asked.keys() - before.keys():
        other = reads.instead_of if isinstance(reads := inputs.get(key), Quantity) else ""
        if other in before and other not in asked and before[other] == example_of(_kind(varied).duty).get(other):
            varied["duty"] = {name: value for name, value in varied["duty"].items() if name != other}
    return varied


def _read(document: Mapping[str, Any], fetch: Fetch) -> Spec:
    _check_format(document.get("format", FORMAT))
    kind = _kind(document)
    reader = TableReader(kind, builtin())
    reader.known(document, _TOP_KEYS, "")
    name = kind.example_name
    with reader.problems.at("name"):
        name = tidied(as_text(document.get("name", name), name)) or name
    tables = {key: reader.record(table, document.get(key, {}), key) for key, table in declared_tables(kind).items()}
    catalog = reader.catalog
    lists = {}
    if shop := tables["shop"].value:
        # A bad list ends the reading here: without it, the shop's materials and parts would all look unknown.
        catalog, lists = _catalog(shop, fetch, reader.problems)
        tables["shop"].typed.update({Path(path).stem: path for path in lists})
        reader.catalog = catalog
    tables["materials"] = reader.materials(document.get("materials", {}))
    tables["pin"] = reader.pins(document.get("pin", {}), tables["duty"].value)
    assumed = []
    with reader.problems.at("assumed"):
        assumed = _assumed(document, kind)
    reader.problems.refuse_if_any()
    heading = {"kind": kind.name, "name": name} | ({"assumed": assumed} if assumed else {})
    return Spec(
        kind=kind,
        name=name,
        duty=tables["duty"].value,
        safety=tables["safety"].value,
        materials=tables["materials"].value,
        pins=tables["pin"].value,
        shop=tables["shop"].value,
        catalog=catalog,
        typed=heading | {key: tables[key].typed for key in _TOP_KEYS if key in tables},
        lists=lists,
    )


def _assumed(document: Mapping[str, Any], kind: Kind) -> list[str]:
    """The guessed keys of [duty] that are left out, or that `assumed` lists and that still have their defaults."""
    guesses = guesses_of(kind.duty)
    keys = document.get("assumed", [])
    if isinstance(keys, str):
        keys = listed(keys) if keys.strip() else []
    fix = f"list only {' or '.join(guesses)}, or remove the line" if guesses else "remove the line"
    if not isinstance(keys, list | tuple):
        raise SpecError(f"needs a list of keys, not {shown(keys)}; {fix}")
    if unknown := [key for key in keys if str(key) not in guesses]:
        raise SpecError(f"{shown(unknown[0])} is not a key whose default is a guess; {fix}")
    duty = document.get("duty")
    given = duty if isinstance(duty, Mapping) else {}
    return [key for key, default in guesses.items() if key not in given or (key in keys and str(given[key]) == default)]


def _folder_of(source: SpecSource) -> Path:
    """What the paths in a spec start from: its own folder, or the current one if it is not a file."""
    return Path() if isinstance(source, Mapping) or not os.path.isfile(source) else Path(source).parent


def _document(source: SpecSource) -> Mapping[str, Any]:
    if isinstance(source, Mapping):
        return source
    if isinstance(source, str) and not os.path.isfile(source) and kind_name(source):
        return _example(kind_named(source))
    path = Path(source)
    name = printable(os.fspath(source))
    if os.path.isdir(path):
        inside = path / "spec.toml"
        fix = f"did you mean {printable(str(inside))}?" if os.path.isfile(inside) else "name a TOML file"
        raise SpecError(f"{name or '.'}: is a folder; {fix}")
    if not os.path.exists(path):
        kinds = " or ".join(near_names(name, names())) or ", ".join(names())
        raise SpecError(f"{name}: no such file or kind; check the path, or name a kind's example: {kinds}")
    return parse(read_text(path, _LARGEST_FILE_MB), name)


def _example(kind: Kind) -> dict[str, Any]:
    return {"kind": kind.name} | {key: example_of(table) for key, table in declared_tables(kind).items()}


def _check_format(given: object) -> None:
    digits = given if isinstance(given, str) else shown(given)
    if digits == str(FORMAT):
        return
    if digits.isdecimal() and float(digits) > FORMAT:
        raise SpecError(
            f"format: this spec has format {shown(given)}, and this rigforge reads {FORMAT}; upgrade rigforge"
        )
    raise SpecError(f"format: {shown(given)} is not a format; write format = {FORMAT}, or remove the line")


def _kind(document: Mapping[str, Any]) -> Kind:
    if isinstance(given := document.get("kind"), str):
        return kind_named(given)
    cause = "is missing" if given is None else f"needs text in quotes, not {shown(given)}"
    if given is None and (near := near_names("kind", map(str, document))):
        cause += f" (there is only {shown(near[0])})"
    first = next(iter(MODULES))
    raise SpecError(f'kind: {cause}; write a line such as kind = "{first}" above the first [table]')


def _catalog(shop: Shop, fetch: Fetch, problems: Problems) -> tuple[Catalog, dict[str, bytes]]:
    """Most specs leave the built-in one as it is, and are spared loading the readers of a shop's lists."""
    given = {key for key, value in vars(shop).items() if value} - {"projection", "currency"}
    if not given and shop.currency == builtin().rates.currency:
        return builtin(), {}
    from .shop.overlay import shop_catalog

    return shop_catalog(shop, fetch, problems)
