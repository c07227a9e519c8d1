"""The kinds of machine and part. Each is imported only when it is asked for."""

import re
from collections.abc import Iterable
from importlib import import_module
from typing import TYPE_CHECKING

from ..assemblies.core import SpecError
from ..assemblies.core.kind import Kind
from ..catalog.lookup import plain
from .messages import advice, echo, shown

if TYPE_CHECKING:
    from importlib.metadata import EntryPoint

# Each module has a `KIND` of that name.
MODULES = {
    "chassis-dyno": "..assemblies.chassis_dyno",
    "thrust-stand": "..assemblies.thrust_stand",
    "shoe-brake": "..assemblies.shoe_brake",
    "prony-brake": "..assemblies.prony_brake",
    "clutch-brake-bench": "..assemblies.clutch_brake_bench",
    "shaft": "..assemblies.single.shaft",
    "roller": "..assemblies.single.roller",
    "ramp": "..assemblies.single.ramp",
    "frame": "..assemblies.single.frame",
    "l-plate": "..assemblies.single.l_plate",
    "caliper-support": "..assemblies.single.caliper_support",
}


ENTRY_POINTS = "rigforge.kinds"
_registered: dict[str, Kind] = {}


def register(kind: Kind) -> Kind:
    """Makes a kind of your own known to `rigforge.load` in this process. A package uses an entry point instead."""
    if not re.fullmatch(r"[a-z0-9]+(-[a-z0-9]+)*", kind.name) or _among(kind.name, MODULES):
        raise ValueError(f"a kind needs a new name of lower-case words joined by hyphens, not {kind.name!r}")
    _registered[kind.name] = kind
    return kind


def is_registered(name: str) -> bool:
    """Whether only this process knows it."""
    return name in _registered


def _installed() -> "dict[str, EntryPoint]":
    from importlib.metadata import entry_points  # slow, and seldom needed

    return {point.name: point for point in entry_points(group=ENTRY_POINTS)}


def _among(typed: str, names: Iterable[str]) -> str | None:
    return next((name for name in names if plain(name) == plain(typed)), None)


def names() -> list[str]:
    return list(dict.fromkeys((*MODULES, *_registered, *sorted(_installed()))))


def kind_name(typed: str) -> str | None:
    """The name of the kind that was typed, whatever its case and hyphens. No package can replace a built-in one."""
    return _among(typed, (*MODULES, *_registered)) or _among(typed, _installed())


def kind_named(typed: str) -> Kind:
    name = kind_name(typed)
    if name is None:
        raise SpecError(f"kind: {shown(typed)} is not known; {advice(typed, names())}")
    if name in MODULES:
        return import_module(MODULES[name], __package__).KIND
    return _registered.get(name) or _loaded(_installed()[name])


def _loaded(point: "EntryPoint") -> Kind:
    try:
        kind = point.load()
    except Exception as error:  # another package's code can fail in any way
        fault = f"failed to load ({type(error).__name__}: {echo(str(error))})"
    else:
        if isinstance(kind, Kind) and kind.name == point.name:
            return kind
        fault = "is not a Kind of that name"
    raise SpecError(f"kind: {point.name} comes from {point.value}, which {fault}; mend or uninstall its package")


def summaries() -> dict[str, str]:
    """A package that is broken says so here, and does not hide the other kinds."""
    found = {}
    for name in names():
        try:
            found[name] = kind_named(name).summary
        except SpecError as refusal:
            found[name] = str(refusal)
    return found
