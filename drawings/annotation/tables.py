"""Tables and numbered notes."""

from collections.abc import Sequence
from itertools import accumulate

from ..paper.figure import Figure
from ..paper.lettering import LINE_PITCH, MEDIUM, SMALL, width_of, wrap
from ..paper.marks import Layer, TextMark, Words, as_words, line

NOTES_WIDTH = 178.0
_PAD = 1.5
_PITCH = LINE_PITCH * SMALL
_TALLEST = 235.0  # so that a table fits on an A3 sheet

TableRow = Sequence[str | Words]


def table(title: str, heads: Sequence[str], rows: Sequence[TableRow], widest: float = 70.0) -> list[Figure]:
    """A ruled table whose cells wrap at `widest`. A long one is split, and each part has the heads."""
    cells = [[as_words(cell) for cell in row] for row in (heads, *rows)]
    wrapped = [[(wrap(cell.text, widest), cell) for cell in row] for row in cells]
    widths = [max(width_of(text) for lines, _ in column for text in lines) for column in zip(*wrapped, strict=True)]
    edges = list(accumulate((width + 2 * _PAD + 0.5 for width in widths), initial=0.0))
    heights = [max(len(lines) for lines, _ in row) * _PITCH + 1.3 for row in wrapped]
    parts = [[0]]
    filled = 0.0
    share = sum(heights) / (sum(heights) // _TALLEST + 1)
    for index in range(1, len(wrapped)):
        if filled > share:
            parts.append([0])
            filled = 0.0
        parts[-1].append(index)
        filled += heights[index]
    figures = []
    for part in parts:
        figure = Figure([TextMark(title + (", CONTINUED" if figures else ""), (0, 2), MEDIUM)])
        y = 0.0
        figure.add(line((0, 0), (edges[-1], 0), Layer.THIN))
        for index in part:
            for x, (lines, cell) in zip(edges, wrapped[index], strict=False):
                for row, text in enumerate(lines):
                    figure.add(TextMark(text, (x + _PAD, y - 3.9 - row * _PITCH), says=() if row else cell.says))
            y -= heights[index]
            figure.add(line((0, y), (edges[-1], y), Layer.THIN))
        figure.add(*(line((x, 0), (x, y), Layer.THIN) for x in edges))
        figures.append(figure)
    return figures


def numbered(title: str, notes: Sequence[str | Words]) -> list[Figure]:
    """Notes under a title; a very long list is split."""
    figures: list[Figure] = []
    y = 0.0
    for index, each in enumerate(notes, 1):
        words = as_words(each)
        if not figures or y < -_TALLEST * 0.8:
            figures.append(Figure([TextMark(title + (", CONTINUED" if figures else ""), (0, 0), MEDIUM)]))
            y = -1.5
        figures[-1].add(TextMark(f"{index}.", (0, y - _PITCH)))
        for row, text in enumerate(wrap(words.text, NOTES_WIDTH - 10)):
            y -= _PITCH
            figures[-1].add(TextMark(text, (6.5, y), says=() if row else words.says))
        y -= 0.6
    return figures
