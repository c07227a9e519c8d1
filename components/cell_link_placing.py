"""Places a load cell with its rod ends and lock nuts."""

from dataclasses import replace

from ..catalog import thread
from ..parts.bought import fasteners, instruments
from ..parts.layout import Layout
from ..parts.part import Part
from ..parts.space import Placement, X, Y
from .cell_link import CellLink


def place_cell_link(layout: Layout, link: CellLink, at: Placement, reads: str = "", crossed: bool = False) -> None:
    """One pin lies along X at the origin of `at`, and the other is down its Z: along X too, or along Y if `crossed`.

    The pins themselves are left to the caller. A machine with several links names each by what it `reads`.
    """

    def named(part: Part, key: str) -> Part:
        return replace(part, id=f"{reads}-{key}", name=f"{part.name}, {reads}") if reads else part

    cell, middle, size = link.cell, -link.length / 2, thread(link.cell.thread)
    layout.place(named(instruments.load_cell("load-cell", cell), "cell"), at.carrying(Placement((0, 0, middle))))
    rod_end, nut = named(instruments.rod_end("rod-end", link.rod_end), "rod-end"), fasteners.nut(size, True, cell.pitch)
    if reads and cell.pitch != size.pitch:  # it must not be taken for a coarse one
        nut = replace(nut, id=f"{nut.id}-fine")
    for z, bore, up in ((0.0, X, 1), (-link.length, Y if crossed else X, -1)):
        layout.place(rod_end, at.carrying(Placement((0, 0, z), bore, (0, 0, up))))
        layout.place(nut, at.carrying(Placement.facing((0, 0, middle + up * cell.height / 2), (0, 0, up))))
