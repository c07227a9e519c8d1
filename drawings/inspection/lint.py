"""Checks finished sheets. It reads only their marks, the part's list of needs and the solid."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...parts import dot, minus
from ...parts.geometry import Vec2
from ..pages.sheet import Group, Sheet
from ..paper import SMALL, Box, Figure, crossings_at, polar, segments_meet_boxes
from ..paper.marks import Between, DimensionMark, Hatch, Round, Statement, TextMark, extent, simple
from .gauge import Gauge
from .needs import Need

_NUMBER = re.compile(r"\d+(?:\.\d+)?")
_ROUNDING = 0.0501  # of a number that is printed to a tenth
_GRAZE = 0.05


class Finding(NamedTuple):
    sheet: str  # its file name
    rule: str  # docs/drawings.md lists them
    message: str


def lint(sheets: Sequence[Sheet], needs: Mapping[str, Sequence[Need]], gauges: Mapping[str, Gauge]) -> list[Finding]:
    """Checks the sheets of one part. `needs` and `gauges` are by subject: "" or the name of a cut item."""
    findings = []
    told: dict[tuple[str, str, str], list[Statement]] = {}
    for sheet in sheets:
        faults = [*_lettering(sheet), *_frame(sheet)]
        for group in sheet.groups:
            said = [(each, text.text) for text in _texts(group) for each in text.says]
            for statement, shown in [*said, *((each, "0") for each in group.on_datum)]:
                told.setdefault((group.subject, statement.feature, statement.aspect), []).append(statement)
                if fault := _falsehood(statement, shown, gauges.get(group.subject)):
                    faults.append(("disagrees", f"{shown!r} {fault}"))
            faults += (("disagrees", fault) for fault in _drawn_lengths(group))
        findings += [Finding(sheet.file, *fault) for fault in dict.fromkeys(faults)]
    for subject, listed in needs.items():
        showing = (sheet for sheet in sheets if any(group.subject == subject for group in sheet.groups))
        home = next(showing, sheets[0]).file
        for need in listed:
            statements = told.get((subject, need.feature, need.aspect), [])
            what = f"{need.feature}{f' of {subject}' if subject else ''}: its {need.aspect}"
            if not statements:
                findings.append(Finding(home, need.rule, f"{what} is not given"))
            elif need.value is not None and any(abs((each.value or 0) - need.value) > 0.02 for each in statements):
                findings.append(Finding(home, "disagrees", f"{what} should be {need.value:g}"))
    return findings


def _texts(group: Group) -> list[TextMark]:
    return [mark for mark in simple(group.marks) if isinstance(mark, TextMark)]


def _shows(text: str, value: float) -> bool:
    return any(abs(float(found) - value) <= _ROUNDING for found in _NUMBER.findall(text))


def _falsehood(statement: Statement, shown: str, gauge: Gauge | None) -> str:
    """What is untrue about a statement, if anything."""
    value = statement.value
    probe = statement.probe
    if value is not None and not _shows(shown, value):
        return f"should show {value:g}"
    if isinstance(probe, Round) and gauge and not gauge.has_radius(probe.radius):
        return f"calls for a radius of {probe.radius:g}, which the solid does not have"
    if isinstance(probe, Between):
        distance = abs(dot(minus(probe.end, probe.start), probe.direction))
        if not _shows(shown, distance):
            return f"spans {distance:g} on the part"
        if gauge and not all(gauge.has_landmark(end, probe.direction) for end in (probe.start, probe.end)):
            return "ends where the solid has no face, corner or centre"
    return ""


def _drawn_lengths(group: Group) -> Iterator[str]:
    for mark in group.marks:
        if (
            isinstance(mark, DimensionMark)
            and group.scale
            and not _shows(mark.text.text, mark.drawn_length / group.scale)
        ):
            yield f"{mark.text.text!r} is drawn {mark.drawn_length / group.scale:g} long"


def _frame(sheet: Sheet) -> Iterator[tuple[str, str]]:
    for group in sheet.groups:
        if not sheet.paper.frame.grown(_GRAZE).holds(box := extent(group.marks)):
            low, _, high, _ = box.corners
            yield "outside-frame", f"something between {_place(low)} and {_place(high)} leaves the frame"


def _place(point: Vec2) -> str:
    return f"({point[0]:.0f}, {point[1]:.0f})"


def _lettering(sheet: Sheet) -> Iterator[tuple[str, str]]:
    marks = [(group, mark) for group in sheet.groups for mark in simple(group.marks)]
    texts = [(group, mark) for group, mark in marks if isinstance(mark, TextMark)]
    lines = Figure(mark for _, mark in marks).lines
    hatches = [mark for _, mark in marks if isinstance(mark, Hatch)]
    boxes = np.array([text.box for _, text in texts])
    for index, (group, text) in enumerate(texts):
        box = text.box.grown(-_GRAZE)
        name = f"{text.text!r} at {_place(text.at)}"
        if text.height < SMALL:
            yield "small-text", f"{name} is only {text.height:g} mm high"
        left, bottom, right, top = boxes[:index].T
        for other in np.flatnonzero((left < box.right) & (right > box.left) & (bottom < box.top) & (top > box.bottom)):
            yield "text-over-text", f"{name} is printed over {texts[other][1].text!r}"
        near = lines.near(box)
        if len(near) and _is_struck(text, near):
            yield "text-over-line", f"a line runs through {name}"
        on_view = any(other is not group and other.body and other.body.meets(box) for other in sheet.groups)
        if on_view or any(_is_hatched(hatch, box.centre) for hatch in hatches):
            yield "text-over-view", f"{name} lies on a view"


def _is_struck(text: TextMark, lines: np.ndarray) -> bool:
    cos, sin = polar(text.angle)
    turned = ((lines.reshape(-1, 2) - text.start) @ np.array([(cos, -sin), (sin, cos)])).reshape(-1, 4)
    return bool(segments_meet_boxes(turned, np.array(Box(0, 0, text.width, text.height).grown(-_GRAZE))).any())


def _is_hatched(hatch: Hatch, point: Vec2) -> bool:
    return sum(x < point[0] for loop in hatch.loops for x in crossings_at(loop, point[1])) % 2 == 1
