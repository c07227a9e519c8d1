"""Closed forms for a uniform beam under one load. Shear deformation is left out."""

from typing import NamedTuple

from ..ranges import not_negative, positive, within
from ..record import Method
from ..sources import ROARK

SIMPLE_SPAN = Method("M = P·(2L − c)/8; δ = P·(8L³ − 4Lc² + c³)/(384·EI)", ROARK)
OFF_CENTRE = Method("M = P·a·b/L; δ = P·b·(L² − b²)^1.5/(9√3·L·EI), b ≤ a", ROARK)
CANTILEVER = Method("M = P·(L − c/2); δ = P·(8L³ − 6L²c + c³)/(24·EI)", ROARK)


class SpanResponse(NamedTuple):
    """The greatest moment, N·mm, and the greatest deflection, mm."""

    moment: float
    sag: float


def simple_span(load: float, span: float, bending_stiffness: float, patch: float = 0.0) -> SpanResponse:
    """A load (N) spread over `patch` (0 to the span, mm) at mid-span; EI in N·mm². See `SIMPLE_SPAN`.

    >>> simple_span(1960, 2400, 205000 * 189400).moment
    1176000.0
    """
    positive(span=span, bending_stiffness=bending_stiffness)
    not_negative(load=load)
    within("loaded length", patch, 0, span)
    sag = load * (8 * span**3 - 4 * span * patch**2 + patch**3) / (384 * bending_stiffness)
    return SpanResponse(load * (2 * span - patch) / 8, sag)


def off_centre(load: float, span: float, bending_stiffness: float, position: float) -> SpanResponse:
    """A point load (N) on a simple span, `position` mm from one support. See `OFF_CENTRE`."""
    positive(span=span, bending_stiffness=bending_stiffness)
    not_negative(load=load)
    within("load position", position, 0, span)
    near = min(position, span - position)
    sag = load * near * (span**2 - near**2) ** 1.5 / (9 * 3**0.5 * span * bending_stiffness)
    return SpanResponse(load * near * (span - near) / span, sag)


def cantilever(load: float, length: float, bending_stiffness: float, patch: float = 0.0) -> SpanResponse:
    """A load (N) spread over the last `patch` mm of a cantilever (0 to its length). See `CANTILEVER`."""
    positive(length=length, bending_stiffness=bending_stiffness)
    not_negative(load=load)
    within("loaded length", patch, 0, length)
    sag = load * (8 * length**3 - 6 * length**2 * patch + patch**3) / (24 * bending_stiffness)
    return SpanResponse(load * (length - patch / 2), sag)
