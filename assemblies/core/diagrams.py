"""Charts that more than one kind puts in its report."""

from ...catalog.quantities import printed
from ...checks.structures.beams import SolvedBeam
from .design import Chart, Series

Marks = tuple[tuple[float, str], ...]


def _chart(title: str, beam: SolvedBeam, marks: Marks, quantity: str, label: str, unit: str) -> Chart:
    rows = beam.diagram(80)
    x = tuple(row.x for row in rows)
    planes = [getattr(row, quantity) for row in rows]
    series = tuple(
        Series(name.capitalize(), x, tuple(printed(getattr(each, name), unit) for each in planes))
        for name in ("vertical", "horizontal", "resultant")
    )
    return Chart(title, "Along the axis (mm)", f"{label} ({unit})", series, marks)


def beam_charts(title: str, beam: SolvedBeam, marks: Marks) -> tuple[Chart, Chart]:
    """Its loads, each a step or a slope in the shear force, and the moment that they make."""
    return _chart(f"{title}: loads", beam, marks, "shear", "Shear force", "N"), moment_chart(
        f"{title}: moment", beam, marks
    )


def moment_chart(title: str, beam: SolvedBeam, marks: Marks) -> Chart:
    return _chart(title, beam, marks, "moment", "Bending moment", "N·m")
