"""Loads the CAD kernel and builds one solid for each part."""

import importlib
import re
from collections.abc import Iterator
from typing import TYPE_CHECKING

from ...assemblies.core.design import Design
from ...parts import Placement
from ...parts.item import Item
from ..errors import MissingLibrary

if TYPE_CHECKING:
    from cadquery import Shape as Solid

_INSTALL = (
    "  Debian, Ubuntu:  sudo apt-get install libgl1 libx11-6 libxrender1 libexpat1\n"
    "  Fedora, RHEL:    sudo dnf install mesa-libGL libX11 libXrender expat"
)


def load_kernel() -> None:
    try:
        importlib.import_module("cadquery")
    except (ImportError, OSError) as error:
        library = re.search(r"\blib[\w+.-]*\.so[.\d]*(?=: cannot open shared object)", str(error))
        if not library:
            raise
        raise MissingLibrary(
            f"CadQuery cannot load, because the system library {library[0]} is missing. Install it with:\n{_INSTALL}"
        ) from error


def solids_of(design: Design) -> dict[str, "Solid"]:
    """By part id, each in the part's own coordinates."""
    load_kernel()
    return {item.part.id: item.part.shape.solid() for item in design.items if item.part.shape}


def instances(item: Item) -> Iterator[tuple[str, Placement]]:
    """Each placed piece of a part, with the name that it has in the assembly."""
    for number, placement in enumerate(item.placements, start=1):
        yield (item.part.id if len(item.placements) == 1 else f"{item.part.id}#{number}"), placement
