"""Cut files are read back: their contours close, and what they enclose agrees with the solid."""

import math
from dataclasses import replace

import ezdxf
import pytest
import sample_parts as samples
from ezdxf.math import area
from ezdxf.path import make_path

from rigforge.drawings import write_drawings
from rigforge.parts.geometry.features import Hole


def cut_files(shape, folder):
    design = samples.single(shape)
    write_drawings(design, samples.solids_of(design), folder, lambda message: None)
    return {path.name: ezdxf.readfile(path) for path in folder.glob("cut/*.dxf")}


def enclosed(document):
    """The area inside the outer contour and outside all the others."""
    assert document.units == 4
    space = document.modelspace()
    assert {(entity.dxftype(), entity.dxf.layer) for entity in space} <= {
        ("LWPOLYLINE", "cut"),
        ("CIRCLE", "cut"),
        ("LINE", "bend"),
    }
    contours = [make_path(entity) for entity in space.query("*[layer=='cut']")]
    assert all(contour.is_closed for contour in contours)
    assert len({contour.start.round(3) for contour in contours}) == len(contours)
    *inner, outer = sorted(area(contour.flattening(0.0005)) for contour in contours)
    return outer - sum(inner)


def drilled(*holes):
    return sum(count * math.pi / 4 * diameter**2 * depth for count, diameter, depth in holes)


@pytest.mark.parametrize(
    ("name", "machined"),
    [
        ("lever", 0.0),
        ("wheel", drilled((1, 10, 4))),
        ("jig-plate", drilled((12, 5, 10))),
        ("bearing-plate", drilled((1, 52, 15), (1, 44, 5), (2, 6.8, 13))),
    ],
)
def test_a_plate_s_blank_is_its_solid_and_what_is_machined_afterwards(tmp_path, name, machined):
    shape = samples.SHAPES[name]()
    volume = enclosed(cut_files(shape, tmp_path)["part.dxf"]) * shape.thickness
    assert volume == pytest.approx(shape.solid().Volume() + machined, rel=3e-4)


@pytest.mark.parametrize(
    ("name", "turned", "machined"),
    [("bracket", math.pi / 2, drilled((1, 10.2, 4))), ("hood", math.tau, 0.0), ("chute", 2 * math.atan(0.8), 0.0)],
)
def test_a_flat_pattern_is_its_solid_less_the_stretch_of_its_bends(tmp_path, name, turned, machined):
    shape = samples.SHAPES[name]()
    document = cut_files(shape, tmp_path)["part.dxf"]
    stretch = turned * (0.5 - shape.k_factor) * shape.thickness**2 * shape.width
    assert enclosed(document) * shape.thickness + stretch == pytest.approx(shape.solid().Volume() + machined, rel=1e-4)
    assert len(document.modelspace().query("LINE")) == len(shape.path) - 2


def test_a_weldment_has_a_file_for_each_plate_and_none_for_its_bars(tmp_path):
    files = cut_files(samples.frame(), tmp_path)
    assert sorted(files) == ["part.lug.dxf", "part.pad.dxf"]
    assert enclosed(files["part.pad.dxf"]) == pytest.approx(200 * 400)


def diameters(document):
    return sorted(2 * circle.dxf.radius for circle in document.modelspace().query("CIRCLE"))


def test_a_disc_is_cut_with_metal_to_spare_on_its_rim_and_in_its_bore(tmp_path):
    disc = replace(samples.drum().member("disc").shape, rim_allowance=3)
    assert diameters(cut_files(disc, tmp_path)["part.dxf"]) == pytest.approx([46, 158.3])
    assert disc.stock()[0].cut == "159 × 159"
    notes = [text.plain_text() for text in ezdxf.readfile(tmp_path / "part.dxf").modelspace().query("TEXT")]
    assert {"The blank is cut at Ø158.3: turn the rim.", "The Ø50 hole is cut at Ø46: bore it to size."} <= set(notes)


def test_only_a_disc_takes_a_rim_allowance():
    with pytest.raises(ValueError, match="round plate"):
        replace(samples.lever(), rim_allowance=3)


@pytest.mark.parametrize(("last", "cut"), [((), [14]), (("bolt",), [])])
def test_a_hole_that_waits_for_welding_is_not_in_the_cut_file(tmp_path, last, cut):
    frame = replace(samples.frame(), drilled_last=last).drilled(Hole("bolt", (200, 200, 72), samples.DOWN, 14, 12))
    assert diameters(cut_files(frame, tmp_path)["part.pad.dxf"]) == cut


def test_a_turned_part_has_no_cut_file(tmp_path):
    assert cut_files(samples.washer(), tmp_path) == {}


@pytest.mark.parametrize(
    ("edges", "spare", "cut"), [(((0, -1),), 2 * 140, "140 × 127"), (((0, -1), (1, 0)), 2 * 140 + 2 * 62, "142 × 127")]
)
def test_an_edge_that_is_milled_is_cut_with_metal_to_spare(tmp_path, edges, spare, cut):
    plate = replace(samples.bearing_plate(), holes=(), milled_edges=edges)
    assert enclosed(cut_files(plate, tmp_path)["part.dxf"]) == pytest.approx(plate.outline.area + spare, abs=0.1)
    assert plate.stock()[0].cut == cut


def test_a_plate_that_is_drilled_after_bending_is_cut_with_no_holes(tmp_path):
    assert diameters(cut_files(replace(samples.bracket(), drilled_after_bending=True), tmp_path)["part.dxf"]) == []


@pytest.mark.parametrize("after_welding", [(), ("Turn the discs to fit the tube.",)])
def test_a_rough_cut_item_points_to_the_order_of_machining_where_there_is_one(after_welding, tmp_path):
    cut_files(replace(samples.drum(), after_welding=after_welding), tmp_path)
    sheets = [
        " ".join(text.plain_text() for text in ezdxf.readfile(path).modelspace().query("TEXT"))
        for path in tmp_path.glob("*.dxf")
    ]
    (disc,) = (sheet for sheet in sheets if "bore it to size" in sheet)
    assert ("Read sheet 1 before machining it." in disc) == bool(after_welding)
