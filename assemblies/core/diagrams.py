"""Charts for a report, from values in the internal units."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from ...catalog import printed
from ...checks.structures.beams import SolvedBeam
from .design import Chart, Series

Marks = Sequence[tuple[float, str]]
Curve = Iterable[tuple[float, float]]


class Scale(NamedTuple):
    name: str
    unit: str

    def __str__(self) -> str:
        return f"{self.name} ({self.unit})"


def plot(title: str, x: Scale, y: Scale, curves: Mapping[str, Curve], marks: Marks = ()) -> Chart:
    series = []
    for name, points in curves.items():
        across, up = zip(*((printed(at, x.unit), printed(value, y.unit)) for at, value in points), strict=True)
        series.append(Series(name, across, up))
    return Chart(title, str(x), str(y), tuple(series), tuple((printed(at, x.unit), label) for at, label in marks))


def _along_beam(title: str, beam: SolvedBeam, marks: Marks, quantity: str, y: Scale) -> Chart:
    rows = beam.diagram(80)
    curves = {
        plane.capitalize(): [(row.x, getattr(getattr(row, quantity), plane)) for row in rows]
        for plane in ("vertical", "horizontal", "resultant")
    }
    return plot(title, Scale("Along the axis", "mm"), y, curves, marks)


def beam_charts(title: str, beam: SolvedBeam, marks: Marks) -> tuple[Chart, Chart]:
    """Its loads, each a step or a slope in the shear force, and the moment that they make."""
    loads = _along_beam(f"{title}: loads", beam, marks, "shear", Scale("Shear force", "N"))
    return loads, moment_chart(f"{title}: moment", beam, marks)


def moment_chart(title: str, beam: SolvedBeam, marks: Marks) -> Chart:
    return _along_beam(title, beam, marks, "moment", Scale("Bending moment", "N·m"))
