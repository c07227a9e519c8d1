"""Closed forms for a uniform beam under one load. Shear deformation is left out."""

from typing import NamedTuple

from ..ranges import not_negative, positive, within
from ..record import Method
from ..result import Result
from ..sources import ROARK

SIMPLE_SPAN = Method("M = P·(2L − c)/8; δ = P·(8L³ − 4L·c² + c³)/(384·EI)", ROARK)
CANTILEVER = Method("M = P·(L − c/2); δ = P·(8L³ − 6L²·c + c³)/(24·EI)", ROARK)


class SpanResponse(NamedTuple):
    """The greatest moment, N·mm, and the greatest deflection, mm."""

    moment: Result
    sag: Result


def _response(
    moment: float, sag: float, method: Method, *, load: float, length: float, stiffness: float, patch: float
) -> SpanResponse:
    given = ("P", load, "N"), ("L", length, "mm"), ("c", patch, "mm"), ("EI", stiffness, "N·mm²")
    return SpanResponse(Result.of(moment, method, *given), Result.of(sag, method, *given))


def simple_span(load: float, span: float, bending_stiffness: float, patch: float = 0.0) -> SpanResponse:
    """A load (N) spread over `patch` (0 to the span, mm) at mid-span; EI in N·mm². See `SIMPLE_SPAN`.

    >>> simple_span(1960, 2400, 205000 * 189400).moment
    1176000.0
    """
    positive(span=span, bending_stiffness=bending_stiffness)
    not_negative(load=load)
    within("loaded length", patch, 0, span)
    sag = load * (8 * span**3 - 4 * span * patch**2 + patch**3) / (384 * bending_stiffness)
    moment = load * (2 * span - patch) / 8
    return _response(moment, sag, SIMPLE_SPAN, load=load, length=span, stiffness=bending_stiffness, patch=patch)


def cantilever(load: float, length: float, bending_stiffness: float, patch: float = 0.0) -> SpanResponse:
    """A load (N) spread over the last `patch` mm of a cantilever (0 to its length). See `CANTILEVER`."""
    positive(length=length, bending_stiffness=bending_stiffness)
    not_negative(load=load)
    within("loaded length", patch, 0, length)
    sag = load * (8 * length**3 - 6 * length**2 * patch + patch**3) / (24 * bending_stiffness)
    moment = load * (length - patch / 2)
    return _response(moment, sag, CANTILEVER, load=load, length=length, stiffness=bending_stiffness, patch=patch)
