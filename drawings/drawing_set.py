"""Draws, checks and writes all the sheets of a design."""

import gc
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import NamedTuple, cast

import cadquery as cq
from threadpoolctl import threadpool_limits

from ..assemblies.core.design import Design
from ..parts.families import Shape, Weldment
from ..parts.item import Item
from ..side_by_side import side_by_side
from .annotation import is_plain, ratio
from .arrangement import assembly
from .families import part
from .inspection.gauge import Gauge
from .inspection.lint import Finding, lint
from .inspection.needs import Need, assembly_needs, needs_of
from .pages.layout import Page
from .pages.sheet import Group, Sheet, border, title_block
from .projection.bodies import Bodies
from .writers.cut import blanks, write_cut_file
from .writers.dxf import write_dxf
from .writers.pdf import write_pdf

ASSEMBLY = "assembly"


@dataclass(frozen=True)
class DrawingSet:
    sheets: Mapping[str, tuple[str, ...]]  # file names, by part id or "assembly"
    findings: tuple[Finding, ...]


@dataclass(frozen=True)
class Document:
    """The sheets of one part or of the assembly, and what they are checked against."""

    name: str
    sheets: tuple[Sheet, ...]
    needs: Mapping[str, Sequence[Need]]
    gauges: Mapping[str, Gauge]

    def findings(self) -> list[Finding]:
        return lint(self.sheets, self.needs, self.gauges)


class _Drawn(NamedTuple):
    name: str
    sheets: tuple[Sheet, ...]
    findings: list[Finding]


def _subjects(design: Design) -> list[Item | None]:
    """The assembly, as None, unless the design is one made part alone; and then the made parts by number."""
    made = [item for item in design.items if item.part.source == "made" and isinstance(item.part.shape, Shape)]
    is_assembly = any(item.placements for item in design.items) and not len(design.items) == len(made) == 1
    made.sort(key=lambda item: item.number)
    return [None, *made] if is_assembly else [*made]


def _document(design: Design, bodies: Bodies, item: Item | None) -> Document:
    if item is None:
        return Document(ASSEMBLY, _sheets(ASSEMBLY, assembly.pages_of(design, bodies)), assembly_needs(design), {})
    shape = cast("Shape", item.part.shape)
    sheets = _sheets(item.part.id, part.pages_of(design, item, bodies))
    return Document(item.part.id, sheets, needs_of(shape), _gauges(shape, bodies))


def documents(design: Design, solids: Mapping[str, cq.Shape]) -> Iterator[Document]:
    bodies = Bodies(design, solids)
    return (_document(design, bodies, item) for item in _subjects(design))


def _write_document(design: Design, bodies: Bodies, item: Item | None, folder: Path) -> _Drawn:
    document = _document(design, bodies, item)
    for sheet in document.sheets:
        write_dxf(sheet, folder / sheet.file)
    for name, blank in blanks(item.part.id, cast("Shape", item.part.shape)) if item else ():
        (folder / "cut").mkdir(exist_ok=True)
        write_cut_file(blank, folder / "cut" / f"{name}.dxf")
    return _Drawn(document.name, document.sheets, document.findings())


@contextmanager
def _without_overheads() -> Iterator[None]:
    """Threads only wait for each other on such small arrays, and the collector can skip all that is older."""
    gc.freeze()
    try:
        with threadpool_limits(1):
            yield
    finally:
        gc.unfreeze()


@_without_overheads()
def write_drawings(
    design: Design,
    solids: Mapping[str, cq.Shape],
    folder: Path,
    progress: Callable[[str], None],
    meanwhile: Callable[[], None] = lambda: None,
) -> DrawingSet:
    """Writes the DXF sheets, `drawings.pdf` and the cut files. `solids` has each modelled part by its id.

    `meanwhile` is other work for this process, while the others draw.
    """
    folder.mkdir(parents=True, exist_ok=True)
    names: dict[str, tuple[str, ...]] = {}
    findings: list[Finding] = []
    bodies = Bodies(design, solids)
    tasks = [partial(_write_document, design, bodies, item, folder) for item in _subjects(design)]

    def sheets(results: Iterator[_Drawn]) -> Iterator[Sheet]:
        for drawn in results:
            names[drawn.name] = tuple(sheet.file for sheet in drawn.sheets)
            findings.extend(drawn.findings)
            progress(f"Drew {drawn.name}")
            yield from drawn.sheets

    with side_by_side(tasks) as results:
        meanwhile()
        progress("Drawing the sheets")
        if tasks:
            write_pdf(sheets(results), folder / "drawings.pdf", design.name)
    return DrawingSet(names, tuple(findings))


def _sheets(name: str, pages: Sequence[Page]) -> tuple[Sheet, ...]:
    sheets = []
    for number, page in enumerate(pages, 1):
        block = Group(title_block(page.title, page.paper, ratio(page.scale), f"{number} of {len(pages)}"))
        groups = (*(placed.group() for placed in page.placed), block)
        sheets.append(
            Sheet(name if number == 1 else f"{name}.{number}", page.paper, page.scale, border(page.paper), groups)
        )
    return tuple(sheets)


def _gauges(shape: Shape, bodies: Bodies) -> dict[str, Gauge]:
    gauges = {"": Gauge(bodies.solid(shape))}
    for item in shape.cut_list if isinstance(shape, Weldment) else ():
        gauges[item.name] = Gauge(bodies.solid(item.members[0].shape if is_plain(item.shape) else item.shape))
        for placement in item.placements:
            gauges[""].include(gauges[item.name], placement)
    return gauges
