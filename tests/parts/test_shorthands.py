"""The short ways to state a plate's holes, a weld round a bar and a flat bar's check."""

from types import SimpleNamespace

from pytest import approx

from rigforge.catalog import builtin
from rigforge.checks import Subject
from rigforge.parts.families import Plate
from rigforge.parts.geometry import Weld, centred, four_corners
from rigforge.parts.strength import bar_check

CATALOG = builtin()
STEEL = CATALOG.material("S275")


def test_a_plate_is_bored_down_from_its_top_face():
    plate = Plate(STEEL, centred(100, 60), 10).bored("bore", 20, fit="H7").bored("bolt", 10, *four_corners(80, 40))
    centres = [(0, 0, 10), (-40, -20, 10), (-40, 20, 10), (40, -20, 10), (40, 20, 10)]
    assert [hole.at for hole in plate.holes] == centres
    assert {hole.axis for hole in plate.holes} == {(0, 0, -1)}
    assert plate.volume == approx(60000 - 3141.6 - 4 * 785.4, abs=0.1)


def test_a_ring_weld_on_both_sides_is_twice_as_long():
    one, both = (Weld.ring("hub", ("a", "b"), (0, 0, 0), leg=4, diameter=50, both_sides=each) for each in (False, True))
    assert (one.length, both.length) == approx((157.08, 314.16), abs=0.01)


def test_a_flat_bar_counts_its_shear():
    bar = Subject("bar", SimpleNamespace(static=2.0), "loaded", "")
    bent = bar_check(bar, "yield", "bending", STEEL, 60, 10, flatwise=100e3)
    sheared = bar_check(bar, "yield", "bending", STEEL, 60, 10, flatwise=100e3, shear=20e3)
    assert (bent.demand, bent.capacity, bent.required) == approx((100, 275, 2))
    assert sheared.demand == approx(132.29, abs=0.01)  # √(100² + 3·50²)
