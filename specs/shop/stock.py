"""A shop's stock list: each form that it names replaces the catalogue's sizes of that form."""

import re
from collections import defaultdict
from dataclasses import replace
from typing import Any

from ...assemblies.core import Quantity, SpecError
from ...catalog import Catalog, Section, Tube, box_section, find
from ...catalog.lookup import plain
from ..messages import Problems, advice, shown
from ..numbers import read_number
from .parts import TABLES
from .sheet import Row

REQUIRED = ("form", "size")
OPTIONAL = ("unit",)
ALIASES = {"type": "form", "shape": "form", "units": "unit", "sizes": "size"}
FORMS = {"bar": "round_bars", "plate": "plates", "tube": "tubes", "section": "sections", **TABLES}
_ALSO = {"round bar": "bar", "rod": "bar", "sheet": "plate", "pipe": "tube", "box": "section"}
_NAMES = {
    plain(name + end): form for name, form in ({form: form for form in FORMS} | _ALSO).items() for end in ("", "s")
}
_LENGTH = Quantity("length", "0.3 mm", "1500 mm", "", example="25 mm")
_BY = re.compile(r"\s*[x×X*]\s*")


def with_stock(catalog: Catalog, rows: list[Row], problems: Problems) -> tuple[Catalog, list[str]]:
    """The catalogue, and the forms that now come from the list."""
    found: dict[str, dict[Any, None]] = defaultdict(dict)
    read: dict[tuple[str, ...], tuple[str, Any]] = {}
    for row in rows:
        with problems.at(row.place):
            key = tuple(row.cells.get(column, "") for column in (*REQUIRED, *OPTIONAL))
            if key not in read:
                form = _NAMES.get(plain(row.text("form")))
                if form is None:
                    raise SpecError(f"form: {shown(row.text('form'))} is not known; {advice(row.text('form'), FORMS)}")
                read[key] = form, _size(catalog, form, row)
            form, size = read[key]
            found[form][size] = None
    tables = {FORMS[form]: _ordered(catalog, form, list(sizes)) for form, sizes in found.items()}
    return replace(catalog, **tables), list(found)


def _lengths(row: Row, text: str, count: int, example: str) -> list[float]:
    """Sizes joined by ×, which share the unit of the last."""
    parts = _BY.split(text)
    if len(parts) != count:
        raise SpecError(f"size: {shown(text)} will not do for this form; write it as {example}")
    try:
        unit = read_number(parts[-1].lstrip("Øø⌀ ")).rest or row.cells.get("unit") or row.units.get("size", "")
    except SpecError as refusal:
        raise SpecError(f"size: {refusal}; write it as {example}") from None
    united = replace(row, units={"size": unit})
    return [united.quantity("size", _LENGTH, part) for part in parts]


def _size(catalog: Catalog, form: str, row: Row) -> Any:
    text = row.text("size")
    try:
        if form in ("bar", "plate"):
            return _lengths(row, text, 1, "25 mm")[0]
        if form == "tube":
            diameter, wall = _lengths(row, text, 2, "273 x 8 mm")
            if 2 * wall >= diameter:
                raise SpecError(f"size: {shown(text)} leaves no bore; give the outside diameter, then the wall")
            return Tube(diameter, wall)
        return _section(catalog, row, text) if form == "section" else find(getattr(catalog, FORMS[form]), text)
    except SpecError:
        raise
    except (LookupError, ValueError) as refusal:
        raise SpecError(f"size: {refusal}") from None


def _section(catalog: Catalog, row: Row, text: str) -> Section:
    """A box is named by its sizes. With "RHS" or "SHS" in front they are in mm, unless they say otherwise."""
    prefix, sizes = re.fullmatch(r"([RS]HS)?\s*(.*)", text, re.IGNORECASE).groups()  # pyright: ignore[reportOptionalMemberAccess]
    if not sizes[:1].isdecimal():
        return find(catalog.sections, text)
    if prefix and not row.units.get("size"):
        row = replace(row, units={"size": "mm"})
    return box_section(*_lengths(row, sizes, 3, "RHS 100x50x4"))


def _ordered(catalog: Catalog, form: str, sizes: list[Any]) -> tuple[Any, ...]:
    if form == "section":
        if not any(section.shape == "box" for section in sizes):
            raise SpecError("shop.stock: none of its sections is a box, which is what frames are made of; add one")
        return tuple(sorted(sizes, key=lambda section: section.area))
    if form == "tube":
        return tuple(sorted(sizes, key=lambda tube: (tube.diameter, tube.wall)))
    if form in TABLES:
        return tuple(item for item in getattr(catalog, TABLES[form]) if item in sizes)
    return tuple(sorted(sizes))
