"""Writes sheets as one PDF of vectors and real text, each page at its true paper size."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from pathlib import Path as File

from reportlab import rl_config
from reportlab.lib.units import mm as POINTS_PER_MM
from reportlab.pdfgen.canvas import Canvas

from ...parts.geometry import Vec2
from ..pages.sheet import Sheet
from ..paper import CAP_HEIGHT, Box, one_line, polar, shifted, typeset
from ..paper.marks import HATCH_PITCH, Arc, Hatch, Layer, Path, TextMark, simple


def write_pdf(sheets: Iterable[Sheet], path: File, title: str) -> None:
    before = rl_config.useA85
    rl_config.useA85 = 0  # that encoding is slow, and only makes the file larger
    try:
        _write(sheets, path, title)
    finally:
        rl_config.useA85 = before


def _write(sheets: Iterable[Sheet], path: File, title: str) -> None:
    canvas = Canvas(str(path), invariant=True, pageCompression=True)
    canvas.setTitle(one_line(title))
    canvas.setCreator("rigforge")
    for sheet in sheets:
        canvas.setPageSize((sheet.paper.width * POINTS_PER_MM, sheet.paper.height * POINTS_PER_MM))
        canvas.bookmarkPage(sheet.name)
        canvas.addOutlineEntry(sheet.name, sheet.name)
        canvas.scale(POINTS_PER_MM, POINTS_PER_MM)
        canvas.setLineCap(1)
        canvas.setLineJoin(1)
        _page(canvas, sheet)
        canvas.showPage()
    canvas.setViewerPreference("PrintScaling", "None")
    canvas.save()


def _page(canvas: Canvas, sheet: Sheet) -> None:
    pen = None
    texts = []
    for mark in simple(sheet.marks):
        if isinstance(mark, TextMark):
            texts.append(mark)
            continue
        layer = Layer.HATCH if isinstance(mark, Hatch) else mark.layer
        if layer is not pen:
            canvas.setLineWidth(layer.weight)
            canvas.setDash(list(layer.dashes))
            pen = layer
        if isinstance(mark, Hatch):
            _hatch(canvas, mark)
        elif isinstance(mark, Arc):
            _arc(canvas, mark)
        else:
            _path(canvas, mark)
    _texts(canvas, texts)


def _operators(points: Sequence[Vec2]) -> str:
    """Written here because reportlab's own number formatting takes longer than all else on an assembly sheet."""
    return " ".join(f"{x:.3f} {y:.3f} {'l' if index else 'm'}" for index, (x, y) in enumerate(points))


def _path(canvas: Canvas, path: Path) -> None:
    canvas.addLiteral(f"{_operators(path.points)} {'b' if path.filled else 's' if path.closed else 'S'}")


def _arc(canvas: Canvas, arc: Arc) -> None:
    """Cubic curves of a quarter turn at most, each with its handles along the tangents."""
    count = math.ceil(arc.sweep / (math.pi / 2) - 1e-9) or 1
    step = arc.sweep / count
    handle = 4 / 3 * math.tan(step / 4) * arc.radius
    angles = [arc.start + index * step for index in range(count + 1)]
    ends = [(shifted(arc.centre, polar(angle), arc.radius), polar(angle + math.pi / 2)) for angle in angles]
    operators = [_operators([ends[0][0]])]
    for (start, leaving), (end, arriving) in pairwise(ends):
        points = (shifted(start, leaving, handle), shifted(end, arriving, -handle), end)
        operators += [*(f"{x:.3f} {y:.3f}" for x, y in points), "c"]
    canvas.addLiteral(" ".join([*operators, "S"]))


def _texts(canvas: Canvas, texts: Sequence[TextMark]) -> None:
    writer = canvas.beginText()
    in_use = None
    for text in texts:
        font, shown = typeset(text.text)
        if in_use != (font, text.height):
            in_use = (font, text.height)
            writer.setFont(font, text.height / CAP_HEIGHT)
        cos, sin = polar(text.angle)
        writer.setTextTransform(cos, sin, -sin, cos, *text.start)
        writer.textOut(shown)
    canvas.drawText(writer)


def _hatch(canvas: Canvas, hatch: Hatch) -> None:
    canvas.saveState()
    clip = canvas.beginPath()
    for first, *rest in hatch.loops:
        clip.moveTo(*first)
        for point in rest:
            clip.lineTo(*point)
        clip.close()
    canvas.clipPath(clip, stroke=0)  # reportlab clips even-odd
    box = Box.around(point for loop in hatch.loops for point in loop)
    step = HATCH_PITCH * math.sqrt(2)
    ends = (box.bottom, box.top) if hatch.rising else (box.top, box.bottom)
    for index in range(math.floor((box.left - box.height) / step), math.ceil(box.right / step)):
        _path(canvas, Path(((index * step, ends[0]), (index * step + box.height, ends[1])), Layer.HATCH))
    canvas.restoreState()
