"""Tables and numbered notes."""

from collections.abc import Sequence
from itertools import accumulate

from ..paper import LINE_PITCH, MEDIUM, SMALL, Figure, Layer, TextMark, Words, line, width_of, wrapped

NOTES_WIDTH = 178.0
_PAD = 1.5
_FIRST_BASELINE = 3.9  # below a cell's top
_PITCH = LINE_PITCH * SMALL
_TALLEST = 235.0  # so that a table fits on an A3 sheet


def table(
    title: str, heads: Sequence[str], rows: Sequence[Sequence[str | Words]], widest: float = 70.0
) -> list[Figure]:
    """A ruled table whose cells wrap at `widest`. A long one is split, and each part has the heads."""
    cells = [[wrapped(cell, widest) for cell in row] for row in (heads, *rows)]
    widths = [max(width_of(words.text) for cell in column for words in cell) for column in zip(*cells, strict=True)]
    edges = list(accumulate((width + 2 * _PAD + 0.5 for width in widths), initial=0.0))
    heights = [max(map(len, row)) * _PITCH + 1.3 for row in cells]
    parts = [[0]]
    filled = 0.0
    share = sum(heights) / (sum(heights) // _TALLEST + 1)
    for index in range(1, len(cells)):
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
            for x, cell in zip(edges, cells[index], strict=False):
                for row, (text, says) in enumerate(cell):
                    figure.add(TextMark(text, (x + _PAD, y - _FIRST_BASELINE - row * _PITCH), says=says))
            y -= heights[index]
            figure.add(line((0, y), (edges[-1], y), Layer.THIN))
        figure.add(*(line((x, 0), (x, y), Layer.THIN) for x in edges))
        figures.append(figure)
    return figures


def numbered(title: str, notes: Sequence[str | Words]) -> list[Figure]:
    """Notes under a title; a very long list is split."""
    figures: list[Figure] = []
    y = 0.0
    for index, note in enumerate(notes, 1):
        if not figures or y < -_TALLEST * 0.8:
            figures.append(Figure([TextMark(title + (", CONTINUED" if figures else ""), (0, 0), MEDIUM)]))
            y = -1.5
        figures[-1].add(TextMark(f"{index}.", (0, y - _PITCH)))
        for text, says in wrapped(note, NOTES_WIDTH - 10):
            y -= _PITCH
            figures[-1].add(TextMark(text, (6.5, y), says=says))
        y -= 0.6
    return figures
