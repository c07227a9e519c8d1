"""Sawn sections: the side with its end cuts, a view of any holes in the flanges, and the cross-section."""

import math

from ...catalog import mm
from ...catalog.quantities import number
from ...parts import Placement, X, Y, on_edge
from ...parts.families import Bar
from ...parts.geometry import polygon
from ..annotation import OUTLINE, PART, Distance, FaceAnnotations, Side, Target, dimension, keyed_holes, saying
from ..pages.layout import Drawing, projected, scale_for
from ..paper import FRONT, Box, Break, Layer, View, Words, breaks_between, crossings_at, shortened


def _breaks(bar: Bar) -> tuple[Break, ...]:
    stations = [x for x, _ in bar.side] + [hole.at[0] for hole in bar.holes]
    return breaks_between(stations, max(bar.section.depth, bar.section.width))


def wanted_scale(bar: Bar) -> float:
    return scale_for(shortened(bar.bounds.size[0], _breaks(bar)), 90)


def draw(bar: Bar, scale: float, angle: str) -> Drawing:
    section = bar.section
    low, high = bar.bounds
    holes = keyed_holes(bar.holes)
    side = polygon(bar.side)
    front = View(FRONT, scale, _breaks(bar), decimals=1)
    plane = on_edge((0, low[1], 0))
    front.outline(side, plane)
    lower = low[2] + section.flange
    for z in [lower] if section.shape == "angle" else [lower, high[2] - section.flange]:
        xs = crossings_at(bar.side, z)
        front.draw([(x, 0, z) for x in xs], Layer.HIDDEN)
    above = View(FRONT.from_above(), scale, front.breaks, decimals=1)
    in_flanges = [hole for hole in holes if above.facing(hole.axis)]
    for hole in holes:
        front.hole(hole)
    front.finish_body()
    face = FaceAnnotations(front, low)
    face.contour(OUTLINE, side, plane)
    face.station(Side.BELOW, (high[0], low[1], next(z for x, z in bar.side if x == high[0])), ((OUTLINE, "x overall"),))
    for edge in side.edges():
        run, rise = (abs(a - b) for a, b in zip(edge.start, edge.end, strict=True))
        if min(run, rise) > 1e-6:
            words = Words(f"SAW {number(math.degrees(math.atan2(run, rise)), 1)}° OFF SQUARE")
            face.notes.append(([Target(front.at(plane.point((*edge.middle, 0))))], [words]))
    face.holes([hole for hole in holes if front.facing(hole.axis)], one_wall=True)
    face.edge_holes([hole for hole in holes if not (front.facing(hole.axis) or above.facing(hole.axis))], low)
    face.place()
    tables = face.tables
    if in_flanges:
        above.draw([(x, y, 0) for x, y in Box(*low[:2], *high[:2]).corners], closed=True)
        for hole in in_flanges:
            above.hole_end(hole)
        above.finish_body()
        top = FaceAnnotations(above, low)
        top.holes(in_flanges, one_wall=True)
        top.place()
        tables += top.tables
    walls = (
        f"wall {mm(section.wall)}"
        if section.wall == section.flange
        else f"web {mm(section.wall)}, flange {mm(section.flange)}"
    )
    notes = [saying(f"Section {section.name}: {walls}.", PART, "section")]
    return Drawing(
        [projected(angle, front, above=above if in_flanges else None, left=_end_view(bar, scale))], tables, notes
    )


def _end_view(bar: Bar, scale: float) -> View:
    view = View(FRONT.from_left(), scale)
    low, high = bar.bounds
    outline, openings = bar.cross_section()
    for contour in (outline, *openings):
        view.outline(contour, Placement(x=Y, z=X))
    view.finish_body()
    dimension(view, Side.BELOW, Distance(low, (low[0], high[1], low[2]), template="(<>)"))
    return view
