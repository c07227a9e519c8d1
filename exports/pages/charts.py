"""Lays out a chart for the report's SVG: scales, ticks, lines and labelled stations."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...assemblies.core import Chart
from ...catalog.quantities import figure

WIDTH = 480
HEIGHT = 300
LEFT = 62
RIGHT = 464
TOP = 10
BOTTOM = 256
_LABEL_PITCH = 12


class ChartAxis(NamedTuple):
    ticks: tuple[float, ...]
    start: float  # where the first tick lies on the page
    end: float

    def at(self, value: float) -> float:
        share = (value - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])
        return round(self.start + share * (self.end - self.start), 1)

    def labelled(self) -> list[tuple[float, str]]:
        return [(self.at(tick), figure(tick, 6).replace("-", "−")) for tick in self.ticks]


class Plot(NamedTuple):
    x: ChartAxis
    y: ChartAxis
    lines: tuple[tuple[tuple[float, float], ...], ...]
    marks: tuple[tuple[float, float, str], ...]  # the station, where its label goes, and the label


def round_ticks(values: Sequence[float]) -> tuple[float, ...]:
    """Steps of 1, 2 or 5 that cover the values."""
    low = min(values, default=0.0)
    high = max(values, default=0.0)
    if math.isclose(low, high, abs_tol=1e-12):
        high = low + (abs(low) or 1.0)
    decade = 10.0 ** math.floor(math.log10((high - low) / 7))
    step = next(decade * each for each in (1, 2, 5, 10) if decade * each >= (high - low) / 7)
    return tuple(count * step for count in range(math.floor(low / step + 1e-6), math.ceil(high / step - 1e-6) + 1))


def plot_of(chart: Chart) -> Plot:
    lines = [
        [point for point in zip(series.x, series.y, strict=True) if all(map(math.isfinite, point))]
        for series in chart.series
    ]
    points = [point for line in lines for point in line]
    x = ChartAxis(round_ticks([point[0] for point in (*points, *chart.marks)]), LEFT, RIGHT)
    y = ChartAxis(round_ticks([0.0, *(point[1] for point in points)]), BOTTOM, TOP)
    marks = []
    taken = float(LEFT)
    for station, label in sorted(chart.marks):
        taken = max(x.at(station) - 4, taken + _LABEL_PITCH)
        marks.append((x.at(station), round(taken, 1), label))
    return Plot(x, y, tuple(tuple((x.at(a), y.at(b)) for a, b in line) for line in lines), tuple(marks))
