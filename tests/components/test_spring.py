"""The spring family, its sizing and its sheet."""

import math
from types import SimpleNamespace

import pytest
import sample_parts as samples

from rigforge.assemblies.core.inputs import Safety
from rigforge.catalog import builtin
from rigforge.components.spring import CoilSpring, SpringDuty
from rigforge.drawings import write_drawings
from rigforge.parts.layout import Layout
from rigforge.sizing.search import Plan, search

SPEC = SimpleNamespace(catalog=builtin(), safety=Safety(static=1.5, fatigue=1.5))
DUTIES = {
    "working": SpringDuty(stroke=15, force=900, around=14),
    "preloaded": SpringDuty(stroke=8, preload=40, force=90),
    "return": SpringDuty(stroke=4, preload=20, room=30, around=8, guided=True),
}


def sized(duty, pins=None, **options):
    sizing = CoilSpring("spring", name="Spring", service=duty, advice="ease it", **options)
    return sizing, search(Plan(sizing.walks()), SPEC, pins or {})


@pytest.mark.parametrize("name", DUTIES)
def test_a_sized_spring_meets_its_duty_and_thinner_wire_does_not(name):
    duty = DUTIES[name]
    sizing, outcome = sized(duty, peened=name == "working")
    spring = outcome.trial.run(lambda: sizing.shape)
    assert all(check.ok for check in outcome.checks)
    assert spring.force_at(spring.length) > duty.preload - 1e-9 and spring.inner_diameter > duty.around
    assert spring.length - duty.stroke > spring.total_coils * spring.wire
    if duty.force:
        assert duty.force - 1e-9 < outcome.trial.run(lambda: sizing.greatest_force) <= 7 / 6 * duty.force
    else:
        assert spring.length == duty.room
    _, thinner = sized(duty, {"spring.wire": float(outcome.sizing[0].next_smaller.split()[0])}, peened=spring.peened)
    assert not all(check.ok for check in thinner.checks)


def test_a_spring_with_no_room_is_refused():
    _, outcome = sized(SpringDuty(stroke=8, preload=500, room=12))
    assert not all(check.ok for check in outcome.checks)


@pytest.mark.parametrize("name", DUTIES)
def test_the_model_weighs_what_the_wire_does_and_its_sheet_is_clean(name, tmp_path):
    sizing, outcome = sized(DUTIES[name], peened=name == "working")
    spring = outcome.trial.run(lambda: sizing.shape)
    solid, wire = spring.solid(), math.pi * spring.mean_diameter * (spring.total_coils - 0.5)
    assert solid.isValid() and len(solid.Solids()) == 1
    assert solid.Volume() == pytest.approx(wire * math.pi * spring.wire**2 / 4, rel=1e-3)
    box = solid.BoundingBox()
    assert (box.xlen, box.ylen) == pytest.approx((spring.length, spring.mean_diameter + spring.wire), abs=0.01)
    layout = Layout()
    outcome.trial.run(sizing.place, layout)
    assert layout.items(SPEC.catalog)[0].cost.total > 0
    design = samples.single(spring)
    assert write_drawings(design, samples.solids_of(design), tmp_path, lambda _: None).findings == ()
