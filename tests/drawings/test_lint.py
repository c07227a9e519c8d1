"""Each rule of the lint catches a sheet that is spoiled in its way."""

from dataclasses import replace
from functools import cache

import pytest
import sample_parts as samples

from rigforge.drawings import write_drawings
from rigforge.drawings.drawing_set import documents
from rigforge.drawings.pages.sheet import Group
from rigforge.drawings.paper.geometry import Box
from rigforge.drawings.paper.marks import DimensionMark, Hatch, Layer, TextMark, line


@cache
def document(name):
    design = samples.machine() if name == "machine" else samples.single(samples.SHAPES[name]())
    return next(documents(design, samples.solids_of(design)))


def words(mark):
    return mark.text.text if isinstance(mark, DimensionMark) else mark.text if isinstance(mark, TextMark) else None


def changed(name, text, change):
    """The findings when each mark with a text is replaced by the marks that `change` gives."""

    def spoiled(group):
        return group._replace(
            marks=tuple(new for mark in group.marks for new in (change(mark) if words(mark) == text else [mark]))
        )

    original = document(name)
    assert original.findings() == []
    return replace(
        original, sheets=tuple(replace(sheet, groups=tuple(map(spoiled, sheet.groups))) for sheet in original.sheets)
    ).findings()


def added(name, *marks):
    original = document(name)
    first = replace(original.sheets[0], groups=(*original.sheets[0].groups, Group(marks)))
    return replace(original, sheets=(first, *original.sheets[1:])).findings()


def rules(findings):
    return {finding.rule for finding in findings}


@pytest.mark.parametrize(
    ("name", "text", "rule", "feature"),
    [
        ("shaft", "Ø38", "unsized", "step 'body'"),
        ("shaft", "R1.5", "unsized", "step 'right journal'"),
        ("shaft", "8 N9 (0/-0.036)", "unsized", "keyseat 'coupling key'"),
        ("shaft", "0.02", "unsized", "step 'coupling'"),
        ("shaft", "240", "unlocated", "groove 'ring groove'"),
        ("shaft", "180", "unlocated", "hole 'pin'"),
        ("bearing-plate", "2× Ø22 THRU", "unsized", "hole 'tie'"),
        ("bearing-plate", "80", "unlocated", "hole 'bearing seat'"),
        ("bearing-plate", "60", "unlocated", "the outline"),
        ("hood", "7× 20 = 140", "unlocated", "cutout 'vent'"),
        ("bracket", "76.4", "unlocated", "bend 1"),
        ("frame", "100 [3]", "unlocated", "member 'pad'"),
        ("frame", "z4", "unsized", "weld 'pad weld'"),
        ("frame", "112", "unlocated", "hole 'foot'"),
        ("drum", "R2", "unsized", "step 'journal'"),
        ("machine", "8", "unlocated", "item 8"),
    ],
)
def test_a_missing_dimension_is_found(name, text, rule, feature):
    findings = changed(name, text, lambda mark: [])
    assert rules(findings) == {rule}
    assert all(feature in finding.message for finding in findings)


def test_a_dimension_that_is_typed_over_is_found():
    findings = changed("shaft", "105", lambda mark: [replace(mark, text=replace(mark.text, text="106"))])
    assert rules(findings) == {"disagrees"} and findings[0].sheet == "part.dxf"


def test_a_dimension_that_is_drawn_at_another_length_is_found():
    def stretch(mark):
        (x, y), end = mark.ends
        return [replace(mark, ends=((x - 2, y), end))]

    (finding,) = changed("shaft", "105", stretch)
    assert finding.rule == "disagrees" and "drawn 107 long" in finding.message


@pytest.mark.parametrize(
    ("name", "change", "text"),
    [
        ("shaft", lambda shape: replace(shape, grooves=(replace(shape.grooves[0], start=243),)), "'240'"),
        ("shaft", lambda shape: replace(shape, holes=(replace(shape.holes[0], diameter=7), shape.holes[1])), "Ø6 THRU"),
        ("bearing-plate", lambda shape: replace(shape, thickness=19), "'20'"),
    ],
)
def test_a_solid_that_differs_from_its_sheet_is_found(tmp_path, name, change, text):
    shape = samples.SHAPES[name]()
    findings = write_drawings(
        samples.single(shape), {"part": change(shape).solid()}, tmp_path, lambda message: None
    ).findings
    assert rules(findings) == {"disagrees"}
    assert any(text in finding.message for finding in findings)


def test_a_hole_that_misses_its_plate_is_found(tmp_path):
    lever = samples.lever()
    design = samples.single(lever.drilled(replace(lever.holes[0], at=(111, 25, 4))))
    findings = write_drawings(design, samples.solids_of(design), tmp_path, lambda message: None).findings
    assert rules(findings) == {"disagrees"}


def test_text_over_text_is_found():
    assert rules(changed("shaft", "NOTES", lambda mark: [mark, replace(mark, text="OVER")])) == {"text-over-text"}


def test_a_line_through_a_text_is_found():
    findings = changed("shaft", "NOTES", lambda mark: [mark, line(*mark.box.corners[::2], Layer.VISIBLE)])
    assert rules(findings) == {"text-over-line"}


def test_text_on_a_view_is_found():
    body = document("bearing-plate").sheets[0].groups[0].body
    assert rules(added("bearing-plate", TextMark("x", (body.right - 20, body.bottom + 50)))) == {"text-over-view"}


def test_text_on_a_hatch_is_found():
    findings = changed("shaft", "NOTES", lambda mark: [mark, Hatch((mark.box.corners,))])
    assert rules(findings) == {"text-over-view"}


def test_small_text_is_found():
    assert rules(changed("shaft", "NOTES", lambda mark: [replace(mark, height=1.8)])) == {"small-text"}


@pytest.mark.parametrize("mark", [TextMark("OUT", (12, 100)), line(*Box(100, 5, 110, 15).corners[::2])])
def test_anything_outside_the_frame_is_found(mark):
    assert rules(added("shaft", mark)) == {"outside-frame"}
