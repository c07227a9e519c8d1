"""The search, on small problems whose answers can be found by trying every combination."""

from itertools import product

import pytest

from rigforge.checks.record import Check, Method, OutOfRange
from rigforge.sizing.search import Plan, Walk, search
from rigforge.sizing.trial import Size, Trial, stage

STOCK = (10.0, 20.0, 30.0, 40.0, 50.0)
WIDTH = Size("beam.width", "width", lambda _: STOCK, (1, 99))
DEPTH = Size("beam.depth", "depth", lambda _: STOCK, (1, 99))


def at_least(name, demand, capacity):
    return [Check(f"beam.{name}", name, demand, capacity, "", 1.0, Method("", ""), "load")]


@stage
def width_checks(trial):
    return at_least("width", trial.spec["width"], WIDTH(trial))


@stage
def depth_checks(trial):
    if DEPTH(trial) > 60:
        raise OutOfRange("too deep for the formula")
    return at_least("depth", WIDTH(trial), DEPTH(trial))


@stage
def stiffness_checks(trial):
    return at_least("stiffness", trial.spec["stiffness"], WIDTH(trial) * DEPTH(trial) ** 3)


PLAN = Plan(
    (Walk(DEPTH, (depth_checks,), (stiffness_checks,)), Walk(WIDTH, (width_checks,), (stiffness_checks,))),
    price=lambda trial: WIDTH(trial) * DEPTH(trial),
)


@pytest.mark.parametrize(("width", "stiffness"), list(product((5, 15, 25), (1, 2e5, 1e6, 2.4e6))))
def test_it_finds_the_cheapest_that_passes(width, stiffness):
    outcome = search(PLAN, {"width": width, "stiffness": stiffness}, {})
    cheapest = min(b * h for b, h in product(STOCK, STOCK) if width <= b <= h and b * h**3 >= stiffness)
    assert all(check.ok for check in outcome.checks)
    assert PLAN.price(outcome.trial) == cheapest


def test_each_size_names_what_fails_a_step_down():
    depth, width = search(PLAN, {"width": 15, "stiffness": 1e6}, {}).sizing
    assert (depth.value, depth.next_smaller, depth.governing) == ("40 mm", "30 mm", "beam.stiffness")
    assert (width.value, width.next_smaller, width.governing) == ("20 mm", "10 mm", "beam.width")


def test_an_off_stock_pin_is_kept_and_sized_around():
    depth, width = search(PLAN, {"width": 5, "stiffness": 1}, {"beam.width": 23.5}).sizing
    assert (width.value, width.pinned, width.next_smaller, depth.value) == ("23.5 mm", True, None, "30 mm")


def test_when_nothing_passes_it_comes_as_close_as_it_can():
    failed = [check for check in search(PLAN, {"width": 5, "stiffness": 1e7}, {}).checks if not check.ok]
    assert [(check.id, check.capacity) for check in failed] == [("beam.stiffness", 50**4)]


def test_a_formula_out_of_range_fails_a_check():
    failed = [
        check for check in search(PLAN, {"width": 5, "stiffness": 1}, {"beam.depth": 70.0}).checks if not check.ok
    ]
    assert [(check.id, check.title) for check in failed] == [("depth.range", "too deep for the formula")]


def test_a_stage_is_repeated_only_for_the_sizes_that_it_read():
    calls = []

    @stage
    def inner(trial):
        return WIDTH(trial)

    @stage
    def outer(trial):
        calls.append(dict(trial.sizes))
        return inner(trial) + (DEPTH(trial) if inner(trial) > 10 else 0)

    trial = Trial(None, {"beam.width": 10.0, "beam.depth": 10.0})
    wide = trial.having("beam.width", 20.0)
    results = [outer(each) for each in (trial, trial.having("beam.depth", 30.0), wide, wide.having("beam.depth", 30.0))]
    assert results == [10, 10, 30, 50]
    assert len(calls) == 3
