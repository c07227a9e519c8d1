"""Hangers for slotted weights."""

import math
from itertools import pairwise

import pytest
from one_component import items_by_id, trial_with

from rigforge.catalog import builtin, find
from rigforge.components.hanger import HEAVIEST_EMPTY, STEP, WeightHanger, WeightSet, weight_sets
from rigforge.parts.layout import Layout
from rigforge.parts.space import Placement

HANGER = WeightHanger("hanger", name="Hanger", material=builtin().material("S275"), pin=8.0, needed=50.0)
SIX_KILOGRAMS = WeightSet(6, find(builtin().weights, "1 kg"))


def test_no_hanger_is_heavier_than_its_springs_allow_and_none_takes_another_weight():
    sets = weight_sets(builtin())
    assert all(1 < b.weight / a.weight <= STEP + 1e-9 for a, b in pairwise(sets))
    for each in sets:
        weldment = trial_with({"hanger.weights": each}).run(lambda: HANGER.weldment)
        stem = weldment.member("stem").shape.length - weldment.member("pan").shape.thickness
        assert 9.81 * weldment.mass < HEAVIEST_EMPTY and stem // each.unit.thickness == each.count


def test_the_stem_and_the_pan_by_hand():
    checks = {check.id: check for check in HANGER.strength_checks(trial_with({"hanger.weights": SIX_KILOGRAMS}))}
    force = 2 * 6 * 9.81
    assert checks["hanger.stem"].demand == pytest.approx(1.3 * force * (1 + 5) / 50.27, rel=1e-3)
    dishing = 3 * force / (2 * math.pi * 16) * (1.3 * math.log(35 / 4) + 1)
    assert checks["hanger.pan"].demand == pytest.approx(dishing + 3 * force * 5 / (math.pi * 4 * 16), rel=0.01)


def test_it_hangs_on_its_pin_with_the_load_that_was_checked():
    layout = Layout()
    trial = trial_with({"hanger.weights": SIX_KILOGRAMS})
    hung = trial.run(HANGER.place, layout, Placement((0, 0, 500)))
    trial.run(HANGER.place_weights, layout, hung, "weight")
    items = items_by_id(layout)
    assert hung.placement.origin == pytest.approx((0, 0, 499.52))
    assert items["weight"].quantity == 6
    ((load,),) = (case.loads for case in items["hanger"].cases)
    assert load.force == pytest.approx((0, 0, -2 * 6 * 9.81), rel=1e-3)
