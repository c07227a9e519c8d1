"""A Goodman diagram of a design's tightest fatigue checks."""

from ...assemblies.core import Chart, Series
from ...assemblies.core.design import Design
from ...checks import Check
from ..factors import tightest

_MOST_POINTS = 6


def _point(check: Check) -> tuple[float, float] | None:
    """Mean stress over the tensile strength, and alternating stress over the endurance limit."""
    terms = {term.symbol.replace("′", ""): term.value for term in check.terms}
    if not {"σa", "σm", "Sut"} <= terms.keys():
        return None
    return terms["σm"] / terms["Sut"], terms["σa"] / check.capacity


def goodman_chart(design: Design) -> Chart | None:
    """Each axis is over that part's own strength, so that parts of any steel and size share one diagram."""
    points = [(check, point) for check in tightest(design.checks) if (point := _point(check))][:_MOST_POINTS]
    if not points:
        return None
    required = design.spec.safety.fatigue
    lines = (
        Series("Goodman's line: failure", (0, 1), (1, 0)),
        Series(f"With the required factor, {required:g}", (0, 1 / required), (1 / required, 0)),
    )
    marks = (Series(check.id, (mean,), (alternating,)) for check, (mean, alternating) in points)
    return Chart("Fatigue: the tightest places", "Mean stress / Sut", "Alternating stress / Se", (*lines, *marks))
