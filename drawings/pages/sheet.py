"""A finished sheet, with its ISO 5457 frame and ISO 7200 title block."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from ..annotation import letter, projection
from ..paper import (
    LARGE,
    LINE_PITCH,
    MEDIUM,
    SMALL,
    Box,
    Layer,
    Mark,
    Path,
    Statement,
    TextMark,
    line,
    moved,
    width_of,
    wrap,
)

_BLOCK_WIDTH = 180.0
_MOST_LINES = 8  # in one field; the rest of a name beyond some 700 letters gives way to an ellipsis
_CONE_INSET = 58.0  # of the projection symbol, from the block's lower right corner
_CONE_RISE = 4.9
_ZONE = 50.0
_BORDER = 5.0  # the strip outside the frame that holds the grid reference


class Paper(NamedTuple):
    name: str
    width: float
    height: float

    @property
    def frame(self) -> Box:
        return Box(20, 10, self.width - 10, self.height - 10)


A2 = Paper("A2", 594, 420)
PAPERS = (Paper("A4", 297, 210), Paper("A3", 420, 297), A2, Paper("A1", 841, 594))


@dataclass(frozen=True, kw_only=True)
class Title:
    project: str
    name: str
    number: str
    material: str
    stock: str
    quantity: str
    mass: str
    tolerance: str
    finish: str
    projection: str


class Group(NamedTuple):
    """A view or a table where it lies on the sheet."""

    marks: tuple[Mark, ...]
    subject: str = ""  # the cut item that it shows; empty for the part itself
    body: Box | None = None  # round the part, if it is a view
    scale: float | None = None  # if it is a view, and is not broken
    on_datum: tuple[Statement, ...] = ()


@dataclass(frozen=True)
class Sheet:
    name: str  # of its file, without the suffix
    paper: Paper
    scale: float
    border: tuple[Mark, ...]
    groups: tuple[Group, ...]  # the title block is the last

    @property
    def file(self) -> str:
        return f"{self.name}.dxf"

    @property
    def marks(self) -> Iterator[Mark]:
        yield from self.border
        for group in self.groups:
            yield from group.marks


@cache
def border(paper: Paper) -> tuple[Mark, ...]:
    """The frame, with centring marks and a grid reference of 50 mm zones."""
    frame = paper.frame
    marks: list[Mark] = [
        Path(frame.corners, Layer.FRAME, closed=True),
        Path(frame.grown(_BORDER).corners, Layer.THIN, closed=True),
    ]
    for level, size, (low, high), edges in (
        (True, paper.width, (frame.left, frame.right), (frame.bottom - _BORDER, frame.top)),
        (False, paper.height, (frame.bottom, frame.top), (frame.left - _BORDER, frame.right)),
    ):
        ticks = [size / 2 + step * _ZONE for step in range(-9, 10) if low + 10 < size / 2 + step * _ZONE < high - 10]
        middles = [(a + b) / 2 for a, b in zip([low, *ticks], [*ticks, high], strict=True)]
        order = slice(None, None, 1 if level else -1)
        for edge in edges:
            for tick in ticks:
                ends = [(tick, edge)[order], (tick, edge + _BORDER)[order]]
                marks.append(Path(tuple((x, y) for x, y in ends), Layer.FRAME if tick == size / 2 else Layer.THIN))
            for index, middle in enumerate(middles[order]):
                x, y = (middle, edge + _BORDER / 2)[order]
                marks.append(TextMark(str(index + 1) if level else letter(index), (x, y - SMALL / 2), anchor=0.5))
    return tuple(marks)


def title_block(title: Title, paper: Paper, scale: str, sheet: str) -> tuple[Mark, ...]:
    """It stands in the lower right corner, and grows upwards to hold long names."""
    headline = [("Title", title.name, 135), ("Part number", title.number, 45)]
    rows = [  # each field's label, text and width
        [("Machine", title.project, _BLOCK_WIDTH)],
        headline,
        [("Material", title.material, 62), ("Stock", title.stock, 73), ("General tolerance", title.tolerance, 45)],
        [("Finish", title.finish, 135), ("Quantity", title.quantity, 20), ("Mass, each", title.mass, 25)],
        [
            ("Made by", "rigforge", 32),
            ("Units", "mm", 16),
            ("Scale", scale, 20),
            ("Paper", paper.name, 16),
            ("Projection", f"{title.projection} angle", 51),
            ("Sheet", sheet, 45),
        ],
    ]
    right = paper.frame.right
    y = paper.frame.bottom
    left = right - _BLOCK_WIDTH
    marks = moved(projection(title.projection), (right - _CONE_INSET, y + _CONE_RISE))
    for row in reversed(rows):
        fields = [_fitted(value, width - 4, LARGE if row is headline else SMALL) for _, value, width in row]
        top = y + max(5.5 + len(lines) * LINE_PITCH * height for lines, height in fields)
        x = left
        for (label, _, width), (lines, height) in zip(row, fields, strict=True):
            marks += [TextMark(label.upper(), (x + 1.5, top - 3.6)), line((x, y), (x, top), Layer.THIN)]
            baselines = (
                top - 3.9 - (index + 1) * LINE_PITCH * height + (height - SMALL) / 2 for index in range(len(lines))
            )
            marks += [TextMark(text, (x + 1.5, at), height) for text, at in zip(lines, baselines, strict=True) if text]
            x += width
        marks.append(line((left, top), (right, top), Layer.THIN))
        y = top
    return (*marks, Path(((left, paper.frame.bottom), (left, y), (right, y)), Layer.FRAME))


def _fitted(value: str, width: float, height: float) -> tuple[list[str], float]:
    """A field's lines and their height: it shrinks to the least height first, and then wraps."""
    height = next((each for each in (LARGE, MEDIUM) if each <= height and width_of(value, each) <= width), SMALL)
    lines = wrap(value, width, height)
    if len(lines) > _MOST_LINES:
        lines = [*lines[: _MOST_LINES - 1], lines[_MOST_LINES - 1][:-3] + "…"]
    return lines, height
