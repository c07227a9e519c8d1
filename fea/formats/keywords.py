"""The pieces of an Abaqus-format deck that solid and beam models share."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import islice

import numpy as np

from ...catalog import Material
from ...catalog.quantities import exact
from ..loaded import Array, Indices

_KG_IN_A_TONNE = 1000.0


def number(value: float) -> str:
    """CalculiX reads at most 20 characters of one."""
    return exact(value + 0.0)


def numbers(*values: float) -> str:
    return ", ".join(map(number, values))


def comment(text: str) -> str:
    """One line of plain ASCII, whatever the user typed, so that it can never start a keyword."""
    plain = unicodedata.normalize("NFKD", text.replace("×", "x").replace("Ø", "dia ").replace("·", " "))
    return "** " + " ".join(re.sub(r"[^ -~]", "?", re.sub(r"[\s\u0300-\u036f]", _spacing, plain)).split())[:120]


def _spacing(match: re.Match[str]) -> str:
    return " " if match[0].isspace() else ""


def label(*words: str) -> str:
    return "_".join(re.findall(r"[A-Z0-9]+", " ".join(words).upper()))[:60]


def heading(title: str, *notes: str) -> list[str]:
    units = "Units: mm, N, MPa, tonne, s. Coordinates are those of the part's own STEP file."
    return [*map(comment, (title, units, *notes)), "*HEADING", "rigforge part; mm, N, MPa, tonne, s"]


def nodes(points: Array, name: str) -> Iterator[str]:
    yield f"*NODE, NSET={name}"
    for index, (x, y, z) in enumerate(points.tolist(), 1):
        yield f"{index}, {x:.10g}, {y:.10g}, {z:.10g}"


def elements(kind: str, rows: Indices) -> Iterator[str]:
    yield f"*ELEMENT, TYPE={kind}, ELSET=ELEMENTS"
    for index, row in enumerate((rows + 1).tolist(), 1):
        yield f"{index}, {', '.join(map(str, row))}"


def listing(kind: str, name: str, indices: Iterable[int]) -> Iterator[str]:
    """A node or element set, from indices that start at 0."""
    yield f"*{kind}, {kind}={name}"
    each = iter(indices)
    while line := list(islice(each, 12)):
        yield ", ".join(str(index + 1) for index in line)


def material_names(materials: Iterable[Material]) -> dict[Material, str]:
    """They are numbered, since a shop's own names may differ only in what a label drops."""
    return {each: label(f"M{index}", each.name) for index, each in enumerate(dict.fromkeys(materials), 1)}


def materials(names: dict[Material, str]) -> Iterator[str]:
    for each, name in names.items():
        yield from (comment(each.name), f"*MATERIAL, NAME={name}")
        yield from ("*ELASTIC", numbers(each.elastic_modulus, each.poisson))
        yield from ("*DENSITY", number(each.density / _KG_IN_A_TONNE))


def point_loads(loads: Array) -> Iterator[str]:
    yield "*CLOAD, OP=NEW"
    for node, freedom in np.argwhere(np.abs(loads) > 1e-12 * np.abs(loads).max()).tolist():
        yield f"{node + 1}, {freedom + 1}, {number(loads[node, freedom])}"


def step(name: str, held: Iterable[tuple[int, int]], loads: Iterable[str]) -> Iterator[str]:
    """`held` are nodes and their freedoms, both from 0. Nothing carries over from the step before."""
    yield from (comment(f"Load case: {name}"), "*STEP", "*STATIC", "*BOUNDARY, OP=NEW")
    yield from (f"{node + 1}, {freedom + 1}, {freedom + 1}" for node, freedom in held)
    yield from (*loads, "*NODE FILE", "U", "*EL FILE", "S", "*END STEP")
