"""Sizes and locates what a flat face shows: its outline, cutouts and holes. Every family's views use it."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise

from ...catalog import mm
from ...catalog.quantities import number
from ...parts import Placement, Vec3, along, dot, minus
from ...parts.geometry import Cutout, Outline, Vec2
from ...parts.geometry.outline import Edge
from ...parts.grouping import group_by
from ..paper import Between, Box, Figure, Layer, Round, Statement, View, Words, heading, mouth
from .callouts import Target, call_out, note, tag
from .dimensions import Distance, Ordinate, Side, Tells, dimension, locate
from .naming import Holes, KeyedHole, across, axis_name, corners, is_square_to, keyed, keys_of
from .tables import table
from .wording import hole_callout, letter, like_holes, saying, stating, times

_SHORTEST_ROW = 4  # so many at one pitch are given as a row
_MOST_COORDINATES = 12  # of holes; more go into a table
_OPPOSITE = {Side.BELOW: Side.ABOVE, Side.LEFT: Side.RIGHT}


def rows_of(values: Sequence[Vec3]) -> list[list[int]]:
    """Splits points, in their order, into rows at one pitch and single points. Returns their indices."""
    rows = []
    start = 0
    while start < len(values):
        end = start + 1
        steps = [minus(after, before) for before, after in pairwise(values[start:])]
        while end < len(values) and math.dist(steps[end - start - 1], steps[0]) < 1e-3:
            end += 1
        end = end if end - start >= _SHORTEST_ROW else start + 1
        rows.append(list(range(start, end)))
        start = end
    return rows


def pitch_template(count: int, length: float) -> str:
    return f"{count - 1}× {mm(length / (count - 1))} = <>"


class FaceAnnotations:
    """Collects what a view must tell, and then places it all: dimensions below and left, notes wherever they fit."""

    def __init__(self, view: View, datum: Vec3, *, on_solid: bool = True) -> None:
        self.view = view
        self.datum = datum
        self.on_solid = on_solid
        self.stations: dict[Side, list[Ordinate]] = {Side.BELOW: [], Side.LEFT: []}
        self.sizes: dict[Side, list[Distance]] = {side: [] for side in Side}
        self.notes: list[tuple[list[Target], list[Words]]] = []
        self.tags: list[tuple[Target, str]] = []
        self.tables: list[Figure] = []
        self.datum_name = "THE ZEROS OF THE DIMENSIONS"  # for the heading of a table of holes

    def place(self) -> None:
        for side, stations in self.stations.items():
            locate(self.view, side, self.datum, stations, self.sizes[side])
        for side in _OPPOSITE.values():
            dimension(self.view, side, *self.sizes[side])
        for target, name in self.tags:
            tag(self.view, target, name)
        for targets, lines in self.notes:
            call_out(self.view, outermost(targets), note(*lines))

    def aspect(self, side: Side) -> str:
        return side.axis(self.view)

    def station(
        self, side: Side, point: Vec3, tells: Tells = (), *, is_centre: bool = False, in_air: bool = False
    ) -> None:
        self.stations[side].append(Ordinate(point, tells, is_centre=is_centre, on_solid=self.on_solid and not in_air))

    def size(self, side: Side, start: Vec3, end: Vec3, tells: Tells, template: str = "<>") -> None:
        self.sizes[side].append(Distance(start, end, tells, template, self.on_solid))

    def centres(
        self, points: Mapping[str, Vec3], sides: Sequence[Side] = (Side.BELOW, Side.LEFT), *, in_air: bool = False
    ) -> None:
        """Locates the centres of like features, given by their keys. A regular row has its first and its pitch."""
        for side in sides:
            columns: dict[float, list[str]] = {}
            for key, point in points.items():
                columns.setdefault(round(dot(point, side.direction(self.view)), 4), []).append(key)
            offsets = sorted(columns)
            far = _OPPOSITE[side]
            for row in rows_of([(offset, 0, 0) for offset in offsets]):
                first, *others = (columns[offsets[index]] for index in row)
                for key in first:
                    self.station(side, points[key], ((key, self.aspect(side)),), is_centre=True, in_air=in_air)
                if others:
                    start, end = (
                        far.outermost(self.view, (points[key] for key in keys)) for keys in (first, others[-1])
                    )
                    tells = tuple((key, self.aspect(side)) for column in others for key in column)
                    template = pitch_template(len(row), offsets[row[-1]] - offsets[row[0]])
                    self.sizes[far].append(Distance(start, end, tells, template, self.on_solid and not in_air))

    def contour(self, name: str, outline: Outline, plane: Placement) -> None:
        """Any contour, by its corners, its straight sides and the centres and radii of its arcs."""
        edges = list(outline.edges())
        sharp = corners(outline)
        arcs: dict[float, dict[int, Edge]] = {}
        for index, edge in enumerate(edges):
            start = plane.point((*edge.start, 0))
            following = (index + 1) % len(edges)
            for axis, side in enumerate(self.stations):
                if sharp[index]:
                    self.station(side, start, ((name, f"{self.aspect(side)} of corner {index + 1}"),))
                if is_square_to(edge, axis):
                    self.station(side, start)
                    self.station(side, plane.point((*edge.end, 0)))
            if not edge.bulge:
                continue
            arcs.setdefault(round(edge.radius, 2), {})[index] = edge
            ends = ((sharp[index], edges[index - 1]), (sharp[following], edges[following]))
            is_minor = abs(edge.bulge) < 0.9  # well under a half circle
            is_rounded_corner = is_minor and all(not corner and _is_square(other) for corner, other in ends)
            if not is_rounded_corner and not (sharp[index] and sharp[following] and is_minor):
                centre = plane.point((*edge.centre, 0))
                self.view.centre_mark(centre, 0.0)
                for side in self.stations:
                    self.station(side, centre, is_centre=True)
        for radius, alike in arcs.items():
            says = tuple(Statement(name, f"radius of edge {index + 1}", radius, Round(radius)) for index in alike)
            targets = [self.arc_target(edge, plane) for edge in alike.values()]
            count = len({tuple(round(value, 3) for value in edge.centre) for edge in alike.values()})
            self.notes.append((targets, [Words(f"{times(count)}R{mm(radius)}", says)]))

    def arc_target(self, edge: Edge, plane: Placement) -> Target:
        centre, middle = (self.view.at(plane.point((*point, 0))) for point in (edge.centre, edge.middle))
        return Target(middle, outward=heading(centre, middle) if edge.bulge > 0 else heading(middle, centre), slack=1.2)

    def cutouts(self, cutouts: Sequence[Cutout], plane: Placement) -> None:
        groups: dict[tuple[str, str], dict[str, Outline]] = {}
        for key, cutout in keyed("cutout", cutouts):
            if size := _simple_size(cutout.outline):
                groups.setdefault((cutout.name, size), {})[key] = cutout.outline
                continue
            before = {side: len(stations) for side, stations in self.stations.items()}
            self.contour(key, cutout.outline, plane)
            for side, stations in self.stations.items():
                first = stations[before[side]]
                stations[before[side]] = first._replace(tells=(*first.tells, (key, self.aspect(side)), (key, "size")))
        for (_, size), alike in groups.items():
            middles = {key: plane.point((*Box.around(outline.bounds).centre, 0)) for key, outline in alike.items()}
            for middle in middles.values():
                self.view.centre_mark(middle, 0.0)
            self.centres(middles, in_air=True)
            targets = [
                Target(self.view.at(plane.point((*edge.middle, 0)))) for each in alike.values() for edge in each.edges()
            ]
            self.notes.append((targets, [Words(times(len(alike)) + size, stating(alike, "size"))]))

    def holes(self, holes: Holes, *, is_round: bool = False, one_wall: bool = False, table_letter: int = 0) -> None:
        """Holes seen along their axes. On a round part the datum is its centre. A table starts at `table_letter`."""
        groups = [(group, self._bolt_circle(group, is_round)) for group in like_holes(holes)]
        loose = [self.view.camera.flat(hole.at) for group, circle in groups if not circle for hole in group]
        tabled = sum(len({round(point[axis], 2) for point in loose}) for axis in (0, 1)) > _MOST_COORDINATES
        rows = []
        for group, circle in groups:
            hole = group[0]
            lines = hole_callout(group, one_wall=one_wall)
            if self.view.facing(hole.axis) > 0 and (hole.counterbore or not hole.through or one_wall):
                lines.append(Words("FROM THE FAR SIDE"))
            targets = [Target(self.view.at(each.at), mouth(each) / 2 * self.view.scale) for each in group]
            if circle or not tabled:
                self.notes.append((targets, lines + circle))
                if not circle:
                    self.centres({each.key: each.at for each in group})
                continue
            for index, (each, target) in enumerate(zip(group, targets, strict=True), 1):
                name = f"{letter(table_letter)}{index}"
                self.tags.append((target, name))
                position = [self.coordinate(each, side.direction(self.view)) for side in self.stations]
                rows.append([name, *position, joined(lines) if index == 1 else f"as {letter(table_letter)}1"])
            table_letter += 1
        if rows:
            self.tables += table(f"HOLES, FROM {self.datum_name}", ["Hole", "Right", "Up", "Size"], rows, widest=90)

    def edge_holes(self, holes: Holes, near_face: Vec3) -> None:
        """Holes seen from their side. Their distance below the near face is given in words."""
        toward = self.view.camera.toward
        for alike in like_holes(holes):
            for _, group in sorted(group_by(alike, lambda hole: round(dot(hole.at, toward), 3)).items()):
                hole = group[0]
                below = dot(minus(near_face, hole.at), toward)
                says = stating(keys_of(group), axis_name(toward), below)
                lines = [*hole_callout(group), Words(f"IN THE EDGE, {mm(below)} BELOW THE NEAR FACE", says)]
                sides = [side for side in self.stations if self.aspect(side) in across(hole.axis)]
                if len(sides) == 2:
                    slope = math.degrees(heading((0, 0), self.view.camera.flat(hole.axis))) % 180
                    lines.append(Words(f"AT {number(slope, 1)}° TO THE HORIZONTAL"))
                self.centres({each.key: each.at for each in group}, sides)
                self.notes.append(([Target(self.view.at(each.at)) for each in group], lines))

    def coordinate(self, hole: KeyedHole, direction: Vec3) -> Words:
        """A table cell with a hole's distance from the datum."""
        value = dot(minus(hole.at, self.datum), direction)
        probe = Between(self.datum, hole.at, direction) if self.on_solid else None
        return saying(number(value, self.view.decimals), hole.key, axis_name(direction), abs(value), probe)

    def _bolt_circle(self, group: Holes, is_round: bool) -> list[Words]:
        """Draws the circle that holes are evenly spaced on and returns its words, if there is one."""
        count = len(group)
        if count < 3 or (count == 4 and not is_round):
            return []
        x, y, z = (sum(hole.at[axis] for hole in group) / count for axis in range(3))
        centre = (x, y, z)
        spokes = [self.view.camera.flat(minus(hole.at, centre)) for hole in group]
        radii = [math.hypot(*spoke) for spoke in spokes]
        angles = sorted((heading((0, 0), spoke) + 1e-6) % math.tau for spoke in spokes)
        if max(radii) - min(radii) > 1e-3 or any(abs(b - a - math.tau / count) > 1e-4 for a, b in pairwise(angles)):
            return []
        self.view.circle(centre, 2 * radii[0], Layer.CENTRE)
        for side in self.stations:
            tells = tuple((hole.key, self.aspect(side)) for hole in group)
            self.station(side, centre, tells, is_centre=True, in_air=True)
        first = f", FIRST AT {number(math.degrees(angles[0]), 1)}°" if angles[0] > 1e-3 else ""
        return [Words(f"EQUALLY SPACED ON Ø{mm(2 * radii[0])} PCD{first}")]

    def round_outline(self, name: str, centre: Vec3, diameter: float) -> None:
        right = self.view.camera.right
        tells = ((name, "diameter"),)
        self.size(Side.BELOW, along(centre, right, -diameter / 2), along(centre, right, diameter / 2), tells, "Ø<>")
        self.view.centre_mark(centre, diameter)


def joined(lines: Sequence[Words]) -> Words:
    return Words("; ".join(words.text for words in lines), tuple(each for words in lines for each in words.says))


def outermost(targets: Sequence[Target]) -> list[Target]:
    """Of many like targets, those that are worth trying: the farthest out in each of eight directions."""
    directions: list[Vec2] = [(1, 1), (1, -1), (-1, 1), (-1, -1), (1, 0), (0, 1), (-1, 0), (0, -1)]
    return list(dict.fromkeys(max(targets, key=lambda each: each.at[0] * x + each.at[1] * y) for x, y in directions))


def _is_square(edge: Edge) -> bool:
    """Whether an edge is a level or upright line."""
    return is_square_to(edge, 0) or is_square_to(edge, 1)


def _simple_size(outline: Outline) -> str:
    """The size of a circle, a slot or a rectangle that is square to the axes; empty for any other shape."""
    box = Box.around(outline.bounds)
    radii = {round(edge.radius, 2) for edge in outline.edges() if edge.bulge}
    radius = max(radii, default=0.0)
    if len(radii) > 1 or not math.isclose(
        outline.area, box.width * box.height - (4 - math.pi) * radius**2, rel_tol=1e-4
    ):
        return ""
    narrow, long = sorted((box.width, box.height))
    if outline.is_circle:
        return f"Ø{mm(long)} THRU"
    if math.isclose(narrow, 2 * radius, abs_tol=0.02):
        return f"SLOT {mm(narrow)} × {mm(long)} OVERALL"
    return f"CUTOUT {mm(box.width)} × {mm(box.height)}" + (f", CORNERS R{mm(radius)}" if radius else "")
