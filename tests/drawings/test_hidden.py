"""Hidden lines and balloons, against what plain geometry says must be in sight."""

import math

import cadquery as cq
import pytest
import sample_parts as samples

from rigforge.drawings.drawing_set import documents
from rigforge.drawings.paper.marks import Arc, Layer, Leader, TextMark, segments_of
from rigforge.drawings.paper.view import PLAN, isometric
from rigforge.drawings.projection.bodies import Sights
from rigforge.drawings.projection.mesh import joined, mesh_of
from rigforge.parts.geometry.kernel import location
from rigforge.parts.space import IN_PLACE


def box(size, at=(0, 0, 0)):
    return cq.Solid.makeBox(*size, at)


def sights_of(solids):
    return Sights(joined(mesh_of(solid).placed(IN_PLACE, number) for number, solid in enumerate(solids, 1)))


def lengths(view):
    """Of the visible lines, and of the hidden ones."""
    return [
        sum(math.dist(each[:2], each[2:]) for mark in view.marks if mark.layer is layer for each in segments_of(mark))
        for layer in (Layer.VISIBLE, Layer.HIDDEN)
    ]


def test_a_cube_shows_nine_edges_and_hides_three():
    edge = 100 * math.sqrt(2 / 3)
    view = sights_of([box((100, 100, 100))]).view(isometric(1, -1), 1.0, hidden=True)
    assert lengths(view) == pytest.approx([9 * edge, 3 * edge], abs=0.1)


def test_a_thin_sheet_hides_just_what_it_covers():
    sights = sights_of([box((100, 100, 10)), box((40, 200, 0.5), (30, -50, 10))])
    assert lengths(sights.view(PLAN, 1.0, hidden=True)) == pytest.approx([400 - 80 + 480, 80], abs=0.1)


def test_a_half_covered_cylinder_gives_two_half_circles():
    sights = sights_of([cq.Solid.makeCylinder(20, 10), box((50, 100, 5), (0, -50, 10))])
    arcs = {mark.layer: mark for mark in sights.view(PLAN, 0.5, hidden=True).marks if isinstance(mark, Arc)}
    assert [arc.radius for arc in arcs.values()] == pytest.approx([10, 10])
    assert arcs[Layer.VISIBLE].sweep == pytest.approx(math.pi, abs=0.01)
    assert math.cos(arcs[Layer.VISIBLE].start + math.pi / 2) == pytest.approx(-1, abs=0.01)


def test_a_covered_body_has_no_place_to_point_at():
    sights = sights_of([box((10, 10, 10), (20, 20, 0)), box((50, 50, 2), (0, 0, 10))])
    assert list(sights.spots(PLAN, 1.0, [1, 2])) == [2]
    assert sights.cover(PLAN, (25, 25, 12)) == 0 < sights.cover(PLAN, (25, 25, 5))


def test_balloons_point_at_the_part_that_the_kernel_finds_first_along_the_line_of_sight():
    design = samples.machine()
    solids = samples.solids_of(design)
    placed = [
        (item.number, solids[item.part.id].moved(location(each)))
        for item in design.items
        if item.part.role != "guard"
        for each in item.placements
    ]
    groups = (group for sheet in next(documents(design, solids)).sheets[1:] for group in sheet.groups)
    picture = next(
        group
        for group in groups
        if any(
            isinstance(mark, TextMark) and mark.text.startswith("ISOMETRIC, GUARDS LEFT OFF") for mark in group.marks
        )
    )
    camera = isometric(1, -1)
    right, up, toward = (cq.Vector(*each) for each in (*camera, camera.toward))
    corners = [camera.flat(vertex.toTuple()) for _, solid in placed for vertex in solid.Vertices()]
    left, bottom = (min(corner[axis] for corner in corners) for axis in (0, 1))
    marks, checked = picture.marks, 0
    for leader, text in zip(marks, marks[2:], strict=False):
        if isinstance(leader, Leader) and not leader.arrow:
            x, y = leader.points[0]
            foot = right * (left + (x - picture.body.left) / picture.scale) + up * (
                bottom + (y - picture.body.bottom) / picture.scale
            )
            ray = cq.Edge.makeLine(foot - toward * 5000, foot + toward * 5000)
            hits = [
                (vertex.Center().dot(toward), number)
                for number, solid in placed
                for vertex in solid.intersect(ray).Vertices()
            ]
            assert str(max(hits)[1]) == text.text
            checked += 1
    assert checked >= 3
