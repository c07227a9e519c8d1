"""Drafting symbols, drawn as lines so that they need no special font."""

from ...catalog import mm
from ...parts.geometry import Weld
from ..paper import MEDIUM, SMALL, Arc, Box, Layer, Mark, Path, Statement, TextMark, arrowhead, line, width_of
from .callouts import Label

FRAME_HEIGHT = 6.0


def roughness(feature: str, ra: float) -> list[Mark]:
    """ISO 1302, material to be removed. It stands on the X axis, to the right of the origin."""
    text = TextMark(f"Ra {ra:g}", (6.4, 2.2), says=(Statement(feature, "roughness", ra),))
    tick = ((3.4, 2.9), (0, 2.9), (1.7, 0), (5.1, FRAME_HEIGHT), (7 + text.width, FRAME_HEIGHT))
    return [Path(tick), text]


def runout(feature: str, tolerance: float, datums: str) -> list[Mark]:
    """The ISO 1101 frame for circular runout, with its lower left corner at the origin."""
    marks: list[Mark] = [line((1.5, 1), (4.5, 5)), arrowhead((4.5, 5), (1.5, 1))]
    x = FRAME_HEIGHT
    for text, says in ((f"{tolerance:g}", (Statement(feature, "runout", tolerance),)), (datums, ())):
        if text:
            marks += [line((x, 0), (x, FRAME_HEIGHT)), TextMark(text, (x + 1.5, 1.75), says=says)]
            x += width_of(text) + 3
    return [*marks, Path(Box(0, 0, x, FRAME_HEIGHT).corners, closed=True)]


def datum(feature: str, name: str) -> list[Mark]:
    """The ISO 5459 datum flag. Its triangle stands on the X axis, to the right of the origin."""
    half = max(FRAME_HEIGHT, width_of(name, MEDIUM) + 2) / 2
    foot = 5.0
    return [
        Path(((half - 1.5, 0), (half + 1.5, 0), (half, 2.6)), closed=True, filled=True),
        line((half, 2.6), (half, foot)),
        Path(Box(0, foot, 2 * half, foot + FRAME_HEIGHT).corners, closed=True),
        TextMark(name, (half, foot + 1.5), MEDIUM, anchor=0.5, says=(Statement(feature, "datum"),)),
    ]


def fillet_weld(feature: str, weld: Weld, tail: str) -> Label:
    """ISO 2553 system A: the symbol on the solid line is for the arrow side, and z is the leg."""
    size = f"z{mm(weld.leg)}"
    run = weld.length / (2 if weld.both_sides else 1)
    extent = "" if weld.all_round else mm(round(run))
    if weld.stitch:
        length, pitch = weld.stitch
        extent = f"{max(1, int((run - length) // pitch) + 1)}×{mm(length)} ({mm(pitch - length)})"
    triangle = 4 + width_of(size)
    width = triangle + 7 + width_of(extent)

    arrow_side = (1, 1.3)  # which way the triangle points, and the baseline of its texts
    other_side = (-1, -1.1 - SMALL)

    def marks(side: int) -> list[Mark]:
        left = 0 if side > 0 else -width
        end = side * width
        drawn: list[Mark] = [line((0, 0), (end, 0))]
        for up, baseline in [arrow_side, other_side] if weld.both_sides else [arrow_side]:
            x = left + triangle
            drawn.append(Path(((x, 0), (x, 3.5 * up), (x + 3.5, 0)), Layer.THIN))
            drawn.append(TextMark(size, (x - 1, baseline), anchor=1, says=(Statement(feature, "size", weld.leg),)))
            if extent:
                drawn.append(TextMark(extent, (x + 4.5, baseline)))
        if not weld.both_sides:  # the dashed line is left out for a symmetrical weld
            drawn.append(line((side * 2, -1), (end, -1), Layer.HIDDEN))
        if weld.all_round:
            drawn.append(Arc((0, 0), 1.4))
        drawn.append(Path(((end + 2 * side, 2), (end, 0), (end + 2 * side, -2))))
        return [*drawn, TextMark(tail, (end + 3 * side, -SMALL / 2), anchor=1 if side < 0 else 0)]

    return Label(marks)


def projection(angle: str) -> list[Mark]:
    """The ISO 5456-2 cone, centred on the origin: the circles lie beyond its wide end in first angle."""
    cone, circles = (-4.5, 4.5) if angle == "first" else (4.5, -4.5)
    return [
        Path(((cone - 3, -1.5), (cone + 3, -3), (cone + 3, 3), (cone - 3, 1.5)), Layer.THIN, closed=True),
        Arc((circles, 0), 3, Layer.THIN),
        Arc((circles, 0), 1.5, Layer.THIN),
        line((-9, 0), (9, 0), Layer.CENTRE),
        line((circles, -4), (circles, 4), Layer.CENTRE),
    ]
