"""Reads a list, as CSV or xlsx, into rows of text under known headings."""

import csv
import io
import re
import zipfile
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import islice

from ...assemblies.core import Quantity, SpecError
from ..messages import advice, echo, shown
from ..numbers import read_number
from ..quantities import read_quantity
from ..text import MEGABYTE, decode

SOURCE = "the shop's list"
MOST_ROWS = 100_000
_TITLE_ROWS = 30  # that may stand above the headings
_ASIDES = ("note", "remark", "comment", "supplier", "vendor", "date")  # columns that are passed over
_UNPACKED_MB = 200
_HEADING = re.compile(r"(.*?)\s*(?:[(\[]\s*(.*?)\s*[)\]])?\s*:?", re.DOTALL)
_FORMAT_CURRENCY = re.compile(r'\[\$([^\]-]+)|"\s*([A-Z]{3})\s*"|(?<!\[)([€£¥₹$])')
_NUMBER = re.compile(r"[0-9][0-9.,]*[0-9]|[0-9]")
_TWO_WAYS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")

Lines = list[tuple[int, list[str]]]


@dataclass(frozen=True)
class Row:
    place: str  # the file and the line, for a refusal
    cells: Mapping[str, str]  # by heading; an empty cell is left out
    units: Mapping[str, str]  # that the headings give
    decimal_mark: str  # what the rest of the file shows it to be; "" if nothing does, "?" if a dot is in doubt too

    def text(self, column: str) -> str:
        if column not in self.cells:
            raise SpecError(f"{column} is empty; fill it in, or delete the row")
        return self.cells[column]

    def plain_numbers(self, text: str) -> str:
        """Text in which "1,500" and "1.500" are spelled so that they can be read only one way, if the file tells."""

        def settled(match: re.Match[str]) -> str:
            number = match[0]
            if not _TWO_WAYS.fullmatch(number):
                return number
            if self.decimal_mark == "?" and "." in number:
                raise SpecError(
                    f"{shown(number)} could mean {number}0 or {number.replace('.', '')}; write the one that you mean"
                )
            if self.decimal_mark not in (".", ","):
                return number
            return number + "0" if self.decimal_mark in number else re.sub("[.,]", "", number)

        return _NUMBER.sub(settled, text)

    def quantity(self, column: str, reads: Quantity, text: str | None = None) -> float:
        """A cell that has no unit of its own takes the one in its heading."""
        given = self.text(column) if text is None else text
        try:
            given = self.plain_numbers(given).lstrip("Øø⌀ ")
            unit = self.units.get(column)
            return read_quantity(f"{given} {unit}" if unit and not read_number(given).rest else given, reads)
        except SpecError as refusal:
            raise SpecError(f"{column}: {refusal}") from None


def heading_key(text: str) -> str:
    return re.sub(r"[\s_-]+", " ", text.casefold()).strip()


def read_rows(
    name: str, data: bytes, required: Collection[str], optional: Collection[str], aliases: Mapping[str, str]
) -> list[Row]:
    """The rows under the first line that has every required heading."""
    try:
        for lines, european in _workbook(data) if data.startswith(b"PK\x03\x04") else _separated(data):
            for index, (number, cells) in enumerate(lines[:_TITLE_ROWS]):
                headings = [_split_heading(cell, aliases) for cell in cells]
                if set(required) <= {heading for heading, _ in headings}:
                    _check_headings(number, headings, (*required, *optional))
                    return _rows(name, headings, lines[index + 1 :], european)
        raise SpecError(f"no line has the headings {', '.join(required)}; `rigforge lists` writes a list to copy")
    except SpecError as refusal:
        raise SpecError(f"{name}: {refusal}") from None


def _split_heading(cell: str, aliases: Mapping[str, str]) -> tuple[str, str]:
    match = _HEADING.fullmatch(cell[:200])
    key, unit = (heading_key(match[1]), match[2] or "") if match else ("", "")
    return aliases.get(key, key), unit


def _check_headings(number: int, headings: list[tuple[str, str]], known: Collection[str]) -> None:
    names = [heading for heading, _ in headings if heading and not heading.startswith(_ASIDES)]
    for heading in names:
        if heading not in known:
            fix = f"{advice(heading, known)} A column of remarks can be headed note"
            raise SpecError(f'line {number}: the heading "{echo(heading)}" is not known; {fix}')
        if names.count(heading) > 1:
            raise SpecError(f'line {number}: two columns are headed "{heading}"; keep one')


def _rows(name: str, headings: list[tuple[str, str]], lines: Lines, european: bool) -> list[Row]:
    if len(lines) > MOST_ROWS:
        raise SpecError(f"has more than {MOST_ROWS:,} rows; keep only what you need")
    tables = []
    for number, cells in lines:
        headed = zip((heading for heading, _ in headings), cells, strict=False)
        if any(cells[len(headings) :]) or any(cell and not heading for heading, cell in headed):
            raise SpecError(f"line {number}: a cell has no heading; put quotes round a value that holds the separator")
        found = {heading: cell for (heading, _), cell in zip(headings, cells, strict=False) if cell}
        tables.append((number, {heading: cell for heading, cell in found.items() if not heading.startswith(_ASIDES)}))
    worded = ("name", "item", "like", "description", "source")
    mark = _decimal_mark(cell for _, cells in tables for heading, cell in cells.items() if heading not in worded)
    mark = mark or ("?" if european else "")
    units = dict(headings)
    return [Row(f"{name} line {number}", cells, units, mark) for number, cells in tables if cells]


def _decimal_mark(cells: Iterable[str]) -> str:
    """The mark in the numbers that can be read only one way, if they all agree."""
    marks = set()
    for number in (number for cell in cells for number in _NUMBER.findall(cell)):
        used = [char for char in number if char in ".,"]
        if used and not _TWO_WAYS.fullmatch(number):
            marks.add(used[-1] if used.count(used[-1]) == 1 else ".,".replace(used[-1], ""))
    return marks.pop() if len(marks) == 1 else ""


def _kept(rows: Iterable[tuple[int, Iterable[str]]]) -> Lines:
    tidy = ((number, [" ".join(cell.split()) for cell in cells]) for number, cells in rows)
    filled = ((number, cells) for number, cells in tidy if any(cells))
    return list(
        islice(
            ((number, cells) for number, cells in filled if not cells[0].startswith("# ")), MOST_ROWS + _TITLE_ROWS + 1
        )
    )


def _separated(data: bytes) -> Iterator[tuple[Lines, bool]]:
    """The file as each separator splits it, the likeliest first. Semicolons hint that a dot may group thousands."""
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise SpecError("is an old .xls workbook, or has a password; save it as xlsx or CSV")
    text = decode(data)
    for separator in sorted(",;\t|", key=text[:5000].count, reverse=True):
        reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
        try:
            yield _kept((reader.line_num, cells) for cells in reader), separator == ";"
        except csv.Error:
            raise SpecError(f"line {reader.line_num}: a cell does not end; look for an open quote above it") from None


def _workbook(data: bytes) -> Iterator[tuple[Lines, bool]]:
    import openpyxl

    try:
        if sum(entry.file_size for entry in zipfile.ZipFile(io.BytesIO(data)).infolist()) > _UNPACKED_MB * MEGABYTE:
            raise SpecError(f"unpacks to more than {_UNPACKED_MB} MB; keep only what you need")
        results, formulas = (
            openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=only) for only in (True, False)
        )
        for sheet, typed in zip(results.worksheets, formulas.worksheets, strict=True):
            for each in (sheet, typed):
                each.reset_dimensions()  # pyright: ignore[reportAttributeAccessIssue]
            rows = enumerate(zip(sheet.iter_rows(), typed.iter_rows(values_only=True), strict=True), 1)
            yield _kept((number, map(_cell_text, cells, sources)) for number, (cells, sources) in rows), False
    except SpecError:
        raise
    except Exception as error:  # a damaged workbook fails in many ways, deep in its reader
        raise SpecError(
            f"is not a workbook that can be read ({echo(str(error))}); save it again as xlsx or CSV"
        ) from None


def _cell_text(cell: object, typed: object) -> str:
    value = getattr(cell, "value", None)
    layout = getattr(cell, "number_format", None) or ""
    if value is None:
        return "a formula that was never calculated" if typed else ""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, int | float):
        return str(value) if isinstance(value, str) else f"the date {value}"
    digits = f"{value:.12g}"
    if _TWO_WAYS.fullmatch(digits):
        digits += "0"
    sign = _FORMAT_CURRENCY.search(layout)
    return f"{digits} {next(filter(None, sign.groups()))}" if sign else digits
