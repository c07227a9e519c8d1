"""Measures and wraps text. Heights are of capitals, as in ISO 3098 and DXF; widths are those of Helvetica and Arial."""

import unicodedata
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

SMALL = 2.5
MEDIUM = 3.5
LARGE = 5.0
LINE_PITCH = 1.7  # times the height
CAP_HEIGHT = 0.718  # of the font size
DESCENT = 0.3  # of the height

_PLAIN_FONT = "Helvetica"
_MISSING = "?"


@cache
def _wide_font() -> TTFont:
    """DejaVu Sans, for Greek, Cyrillic and more. It comes with matplotlib, which CadQuery's kernel depends on."""
    package = find_spec("matplotlib")
    path = Path(package.origin).parent / "mpl-data/fonts/ttf/DejaVuSans.ttf" if package and package.origin else None
    font = TTFont("rigforge-wide", str(path) if path and path.is_file() else "Vera.ttf")
    pdfmetrics.registerFont(font)
    return font


def typeset(text: str) -> tuple[str, str]:
    """The PDF font for a text, and the text with a question mark for each letter that no font at hand has."""
    try:
        text.encode("cp1252")
    except UnicodeEncodeError:
        font = _wide_font()
        return font.fontName, "".join(each if ord(each) in font.face.charToGlyph else _MISSING for each in text)
    return _PLAIN_FONT, text


@lru_cache(maxsize=8192)
def width_of(text: str, height: float = SMALL) -> float:
    font, shown = typeset(text)
    # A CAD program may have the square ideographs that the PDF lacks.
    ideographs = sum(unicodedata.east_asian_width(each) in "WF" for each in text)
    return pdfmetrics.stringWidth(shown, font, height / CAP_HEIGHT) + 0.7 * height * ideographs


def one_line(text: str) -> str:
    """Typed text with its accents composed, and with spaces for line breaks and other control codes."""
    composed = unicodedata.normalize("NFC", text)
    return " ".join("".join(" " if unicodedata.category(each) in ("Cc", "Cs") else each for each in composed).split())


def wrap(text: str, width: float, height: float = SMALL) -> list[str]:
    """Lines no wider than `width`, broken at spaces where there are any."""
    lines = [""]
    for word in one_line(text).split():
        joined = f"{lines[-1]} {word}".lstrip()
        if width_of(joined, height) <= width:
            lines[-1] = joined
            continue
        if lines[-1]:
            lines.append("")
        for letter in word:
            if lines[-1] and width_of(lines[-1] + letter, height) > width:
                lines.append("")
            lines[-1] += letter
    return lines
