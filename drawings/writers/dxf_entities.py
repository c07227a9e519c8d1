"""Lines, arcs and text as DXF group codes.

A machine's sheets hold tens of thousands of these, and making each an ezdxf entity is slow.
So they are written here and spliced into the document that ezdxf writes, which keeps the tables and dimensions.
"""

import math
import re
from collections import defaultdict
from dataclasses import replace

from ezdxf.document import Drawing as Document
from ezdxf.entities.blockrecord import BlockRecord

from ...parts.geometry import Vec2
from ..paper import Arc, Layer, Path, TextMark, polar, shifted

# LibreCAD picks its font by the style's name, and has one of this name; other programs go by the font file.
TEXT_STYLE = "UNICODE"
_SHORT_TEXT = 10  # letters; a longer text is fitted to its measured width, so that no other font makes it overrun
_FIT = 5
# DXF has no escape for "%%c", "%<" or "\P" that all programs agree on, so typed text is split inside them.
_INSIDE_A_CODE = re.compile(r"(?<=%)(?=[%<])|(?<=\\)(?=.)")
_END_OF_BLOCK = re.compile(r"^  0\nENDBLK\n  5\n\w+\n330\n(\w+)\n", re.MULTILINE)
_START_OF_ENTITIES = "  0\nSECTION\n  2\nENTITIES\n"


def encoded(text: str) -> str:
    """A caret is escaped by a space. One at the very end needs a second, or readers drop it."""
    return re.sub(r"Ø(?=[\d<])", "%%c", text.replace("^", "^ ") + (" " if text.endswith("^") else ""))


class Entities:
    def __init__(self, document: Document, magnify: float) -> None:
        self.document = document
        self.magnify = magnify
        self._written: dict[str, list[str]] = defaultdict(list)  # by the handle of their block

    def point(self, point: Vec2) -> Vec2:
        return (round(point[0] * self.magnify, 6), round(point[1] * self.magnify, 6))

    def add(self, block: BlockRecord, mark: Path | Arc | TextMark, text_layer: Layer = Layer.TEXT) -> None:
        owner = block.dxf.handle
        layer = text_layer if isinstance(mark, TextMark) else mark.layer
        bodies = (
            self._texts(mark)
            if isinstance(mark, TextMark)
            else [self._path(mark) if isinstance(mark, Path) else self._arc(mark)]
        )
        for kind, body in bodies:
            handle = self.document.entitydb.next_handle()
            self._written[owner].append(
                f"  0\n{kind}\n  5\n{handle}\n330\n{owner}\n100\nAcDbEntity\n  8\n{layer.label}\n{body}"
            )

    def spliced_into(self, dxf: str) -> str:
        model = "".join(self._written.pop(self.document.modelspace().block_record_handle, ()))
        dxf = _END_OF_BLOCK.sub(lambda end: "".join(self._written.get(end[1], ())) + end[0], dxf)
        return dxf.replace(_START_OF_ENTITIES, _START_OF_ENTITIES + model, 1)

    def _at(self, point: Vec2, number: int = 0) -> str:
        return f" 1{number}\n{point[0] * self.magnify:.6f}\n 2{number}\n{point[1] * self.magnify:.6f}\n"

    def _path(self, path: Path) -> tuple[str, str]:
        points = path.points
        if path.filled:
            corners = (*points[:2], points[-1], points[2])
            return "SOLID", "100\nAcDbTrace\n" + "".join(self._at(point, index) for index, point in enumerate(corners))
        if len(points) == 2:
            return "LINE", f"100\nAcDbLine\n{self._at(points[0])}{self._at(points[1], 1)}"
        return "LWPOLYLINE", f"100\nAcDbPolyline\n 90\n{len(points)}\n 70\n{path.closed:d}\n" + "".join(
            map(self._at, points)
        )

    def _arc(self, arc: Arc) -> tuple[str, str]:
        circle = f"100\nAcDbCircle\n{self._at(arc.centre)} 40\n{arc.radius * self.magnify:.6f}\n"
        if arc.is_circle:
            return "CIRCLE", circle
        start, end = (math.degrees(angle) % 360 for angle in (arc.start, arc.start + arc.sweep))
        return "ARC", f"{circle}100\nAcDbArc\n 50\n{start:.6f}\n 51\n{end:.6f}\n"

    def _texts(self, text: TextMark) -> list[tuple[str, str]]:
        pieces = _INSIDE_A_CODE.split(text.text)
        start = text.start
        bodies = []
        for piece in pieces:
            part = text if len(pieces) == 1 else replace(text, text=piece, at=start, anchor=0.0)
            end = shifted(start, polar(text.angle), part.width)
            alignment, second = (_FIT, end) if len(piece) > _SHORT_TEXT else (round(2 * part.anchor), part.at)
            body = (
                f"100\nAcDbText\n{self._at(start)} 40\n{text.height * self.magnify:g}\n  1\n{encoded(piece)}\n"
                f" 50\n{math.degrees(text.angle):.6f}\n  7\n{TEXT_STYLE}\n 72\n{alignment}\n{self._at(second, 1)}"
                "100\nAcDbText\n"
            )
            bodies.append(("TEXT", body))
            start = end
        return bodies
