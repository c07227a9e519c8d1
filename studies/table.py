"""sweep.csv, as it grows a row at a time and as it is read back."""

import csv
import io
from collections.abc import Iterator
from pathlib import Path

from ..exports.tables.bom import as_text
from .rows import RESULTS, Study, SweepRow

_NUMBERS = ("mass_kg", "cost", "unpriced", "factor", "required", "margin")


def line_of(study: Study, row: SweepRow, heading: bool = False) -> bytes:
    """Each row is one line, since no cell holds a line break."""
    file = io.StringIO()
    # The variant's number comes first, then the varied keys, then the results.
    numbers = () if heading else {0, *(1 + len(study.grid.axes) + RESULTS.index(name) for name in _NUMBERS)}
    csv.writer(file).writerow(cell if index in numbers else as_text(cell) for index, cell in enumerate(row))
    return file.getvalue().encode("utf-8-sig" if heading else "utf-8")


def rows_kept(path: Path, study: Study) -> int:
    """Readies an unfinished table for more rows: it ends at its last whole one. Returns how many it has."""
    heading = line_of(study, study.columns, heading=True)
    count = 0
    with path.open("a+b") as file:
        file.seek(0)
        end = len(heading) if file.readline() == heading else 0
        while end and (line := file.readline()).endswith(b"\r\n") and line.startswith(b"%d," % (count + 1)):
            end += len(line)
            count += 1
        file.truncate(end)
        file.write(b"" if end else heading)
    return count


def read_rows(path: Path) -> Iterator[dict[str, str]]:
    with path.open(encoding="utf-8-sig", newline="") as file:
        yield from csv.DictReader(file)
