"""Two rails and their four blocks."""

import pytest
from one_component import sized_alone

from rigforge.catalog import builtin
from rigforge.checks.elements.slides import block_load
from rigforge.components.slides import LinearSlides


def checks_for(length):
    load = block_load(100, 80, down=400, sideways=200, roll=0, pitch=10e3, yaw=0)
    steel = builtin().material("S235")
    slides = LinearSlides("slide", case="on", load=load, length=length, plate=12, heads=4, bed=12, bed_material=steel)
    return sized_alone(slides)[1]


def test_the_worst_block_takes_a_quarter_of_each_force_and_half_of_the_couple():
    check = checks_for(200.0)["slide-block.static"]
    assert (check.demand, check.required) == pytest.approx((100 + 50 + 50, 4))


def test_a_plate_too_short_for_two_blocks_fails():
    assert checks_for(200.0)["slide-block.length"].ok
    assert not checks_for(40.0)["slide-block.length"].ok
