"""The stock that the made parts are cut from."""

import math
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from ...assemblies.core.design import Design
from ...parts import Part
from ...parts.families import Bar, Shape, Weldment
from ...parts.families.shape import Stock
from ...parts.grouping import group_by
from ...parts.item import Item


class CutPieces(NamedTuple):
    """Like pieces to cut, counted for the whole machine."""

    item: Item
    member: str  # of a weldment
    stock: Stock
    ends: str  # of a sawn section
    quantity: int


class Purchase(NamedTuple):
    """All the pieces of one size and material. Saw cuts and offcuts are not allowed for."""

    size: str
    material: str
    pieces: int
    largest: str
    length: float | None
    area: float | None
    mass: float


def stock_of(part: Part) -> tuple[Stock, ...]:
    return part.shape.stock() if isinstance(part.shape, Shape) else ()


def materials_of(part: Part) -> str:
    return ", ".join(dict.fromkeys(piece.material.name for piece in stock_of(part)))


def ordered_as(piece: Stock) -> str:
    """With the heat treatment that its strength needs."""
    return ", ".join(filter(None, (piece.size, piece.material.condition)))


def stock_summary(part: Part) -> str:
    pieces = stock_of(part)
    sizes = Counter(map(ordered_as, pieces))
    return "; ".join(size if len(pieces) == 1 else f"{size} ({count} off)" for size, count in sizes.items())


def cut_summary(part: Part) -> str:
    """Empty for a weldment, whose pieces are in the cut list."""
    pieces = stock_of(part)
    return pieces[0].cut if len(pieces) == 1 else ""


def cut_list(design: Design) -> list[CutPieces]:
    return [cut for item in design.items if isinstance(item.part.shape, Shape) for cut in _cuts(item, item.part.shape)]


def _cuts(item: Item, shape: Shape, member: str = "", count: int = 1) -> Iterator[CutPieces]:
    if isinstance(shape, Weldment):
        for line in shape.cut_list:
            yield from _cuts(item, line.shape, line.name, count * len(line.placements))
    else:
        ends = " / ".join(shape.end_cuts) if isinstance(shape, Bar) else ""
        yield from (CutPieces(item, member, piece, ends, count * item.quantity) for piece in shape.stock())


def purchases(design: Design) -> list[Purchase]:
    every_piece = [cut.stock for cut in cut_list(design) for _ in range(cut.quantity)]
    groups = group_by(every_piece, lambda stock: (stock.form, ordered_as(stock), stock.material.name))
    bought = []
    for (form, size, material), pieces in sorted(groups.items(), key=lambda group: _shelf(group[1][0])):
        amount = sum(map(_extent, pieces))
        mass = sum(piece.mass for piece in pieces)
        length, area = (None, amount) if form == "plate" else (amount, None)
        bought.append(Purchase(size, material, len(pieces), max(pieces, key=_extent).cut, length, area, mass))
    return bought


def _extent(piece: Stock) -> float:
    """The length of a bar, or the area of a blank."""
    return math.prod(piece.sides)


def _shelf(piece: Stock) -> tuple[str, str, int, str]:
    """Of two sizes the shorter text comes first, which puts Ø8 before Ø10."""
    return piece.form, piece.material.name, len(piece.size), piece.size
