"""The hazards of the clutch bench and the shoe brake are designed out, or else cautioned with a number."""

import math
import re
from functools import cache

import pytest
from kind_laws import check, checks_of, item, sized

BENCH = "clutch-brake-bench"
BRAKE = "shoe-brake"
example = cache(sized)


def caution(design, id):
    messages = {each.id: each.message for each in getattr(design, "cautions", ())}
    assert id in messages
    return messages[id]


def test_the_bench_lists_a_switch_for_each_cover_and_lever_and_an_overspeed_trip():
    counts = {each.part.id: each.quantity for each in example(BENCH).items}
    assert [counts.get(id) for id in ("guard-switch", "lever-switch", "overspeed-trip", "speed-pickup")] == [2, 2, 1, 1]


def test_the_bench_says_how_soon_two_loaded_hangers_overheat_it():
    assert re.search(r"138 °C in \d+ s", caution(example(BENCH), "hangers.both-loaded"))


def test_a_falling_lever_strikes_harder_than_one_that_is_let_go_in_contact():
    factor = float(re.search(r"up to ([\d.]+) times", caution(example(BENCH), "lever.dropped"))[1])
    assert factor > 2


def test_a_discs_energy_is_given_at_the_trips_speed():
    """A solid disc of 25 lb and 300 mm, at 110 % of 800 rpm."""
    energy = float(re.search(r"([\d.]+) kJ", caution(example(BENCH), "discs.burst"))[1])
    assert energy == pytest.approx(11.34 * 0.3**2 / 8 * (880 * math.pi / 30) ** 2 / 2e3, rel=0.03)


def test_the_discs_are_checked_at_the_trips_speed():
    checks = checks_of(example(BENCH))
    assert "inertia-disc.overspeed.burst" in checks
    assert checks["inertia-disc.overspeed.burst"].demand == pytest.approx(1.21 * checks["inertia-disc.burst"].demand)


def test_both_of_the_benchs_shafts_have_their_slope_checked():
    assert {"drive-shaft.slope", "driven-shaft.slope"} <= checks_of(example(BENCH)).keys()


@pytest.mark.parametrize("kind", [BENCH, BRAKE])
def test_every_guard_is_checked_under_a_push(kind):
    design = example(kind)
    guards = [each.part.id for each in design.items if each.part.role == "guard"]
    assert guards
    assert {f"{id}.{check}" for id in guards for check in ("dent", "give")} <= checks_of(design).keys()


@pytest.mark.parametrize("passing", ["fork", "lined-disc", "brake-lever"])
def test_a_baffle_closes_each_notch_up_to_what_passes_through_it(passing):
    from moving_parts import solids

    design = example(BENCH)
    baffles = solids(design, "fork-baffle", "hub-baffle", "lever-baffle")
    assert len(baffles) == 3
    assert 1 < min(each.distance(other) for each in baffles for other in solids(design, passing)) < 8


def test_the_shoe_brake_says_what_guard_its_coupling_needs():
    design = sized(BRAKE, {"duty.coupling_diameter": "44 mm"})
    assert "Ø52 mm" in caution(design, "coupling.unguarded")


@pytest.mark.parametrize(
    ("kind", "id", "celsius"),
    [
        (BENCH, "drum.rim", 138),
        (BENCH, "drum.burst", 138),
        (BENCH, "lined-disc.bending", 138),
        (BENCH, "pressure-plate.bending", 138),
        (BENCH, "pressure-plate.burst", 138),
        (BRAKE, "drum.burst", 204),
    ],
)
def test_what_a_lining_rubs_on_is_judged_as_hot_as_the_lining_may_get(kind, id, celsius):
    """It loses 0.17 % of its strength for each kelvin above the room, as it does in FEA."""
    from rigforge.checks.duty.heat import ROOM

    design = example(kind)
    cold = item(design, id.partition(".")[0]).part.shape.yield_strength
    assert check(design, id).capacity == pytest.approx(cold * (1 - 0.0017 * (celsius - ROOM)))


@pytest.mark.parametrize("cover", ["clutch-guard", "belt-guard"])
def test_the_seam_between_the_covers_is_judged_with_a_cover_pushed_in(cover):
    """ISO 13857 asks for 2 mm behind a slit of up to 4 mm."""
    checks = checks_of(example(BENCH))
    assert f"{cover}.open-end.reach" in checks
    assert checks[f"{cover}.open-end.reach"].demand == pytest.approx(2 + checks[f"{cover}.give"].demand)


@pytest.mark.parametrize(("kind", "guard"), [(BENCH, "clutch-guard"), (BENCH, "belt-guard"), ("prony-brake", "guard")])
def test_a_guards_sheet_says_where_its_switch_goes(kind, guard):
    assert any("tongue goes outside" in note for note in item(example(kind), guard).part.notes)
