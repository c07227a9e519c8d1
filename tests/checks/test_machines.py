"""Laws and ranges of the formulas for retarders, vehicles and stability."""

import math

import pytest
import textbook
from pytest import approx

from rigforge.checks.constants import RPM
from rigforge.checks.duty import retarders, vehicles
from rigforge.checks.record import OutOfRange
from rigforge.checks.structures import stability

ROTORS = retarders.Rotors(heat_capacity=30 * 460e3, continuous_power=30e6, limit_rise=500)
FAST, SLOW = 3000 * RPM, 750 * RPM
RAMP = {
    "wheelbase": 1600,
    "tyre_diameter": 520,
    "slope": 0.17,
    "deck_height": 400,
    "deck_length": 3000,
    "crown_rise": 20,
    "roller_diameter": 320,
}


def test_torque_peaks_at_the_knee():
    assert [retarders.torque(speed, 100, 80) for speed in (0, 40, 80, 320)] == approx([0, 80, 100, 81])
    assert [retarders.fade(rise, 500, 0.4) for rise in (0, 250, 500)] == approx([1, 0.7, 0.4])


@pytest.mark.parametrize(("speed", "shed_at_limit"), [(FAST, 30e6), (SLOW, 15e6)])
def test_temperature_follows_a_stepped_energy_balance(speed, shed_at_limit):
    rise = 100.0
    for _ in range(6000):
        rise += 0.01 * (90e6 - shed_at_limit * rise / 500) / ROTORS.heat_capacity
    assert retarders.temperature_rise(ROTORS, 90e6, speed, 60, start_rise=100) == approx(rise, rel=1e-4)


def test_run_and_cooling_times_end_at_their_temperatures():
    run = textbook.retarder_run_time(ROTORS, 90e6, SLOW, start_rise=50)
    assert retarders.temperature_rise(ROTORS, 90e6, SLOW, run, start_rise=50) == approx(500)
    rest = retarders.cooling_time(ROTORS, FAST, 500, 50)
    assert retarders.temperature_rise(ROTORS, 0, FAST, rest, start_rise=500) == approx(50)
    assert textbook.retarder_run_time(ROTORS, 30e6, FAST) == math.inf


def test_belly_astride_a_long_deck_is_the_breakover_formula():
    half = 0.17 / 2
    expected = 800 * math.tan(half) - 260 * (1 / math.cos(half) - 1)
    assert vehicles.belly_clearance_needed(**RAMP) == approx(expected, rel=1e-4)


def test_belly_over_a_low_step_is_worst_as_the_other_axle_reaches_it():
    low = vehicles.belly_clearance_needed(**RAMP | {"deck_height": 20, "slope": 0.2})
    toe = 20 / math.tan(0.2) + 260 * math.tan(0.1)
    assert low == approx(20 * (1 - toe / 1600), rel=0.01)


def test_a_short_deck_and_a_high_crown_both_help_the_belly():
    changes = ({}, {"deck_length": 280, "crown_rise": 0}, {"deck_length": 280, "crown_rise": 40})
    long, short, high = (vehicles.belly_clearance_needed(**RAMP | change) for change in changes)
    assert long > short > high > 0
    assert vehicles.overhang_clearance_needed(600, math.atan(0.1)) == approx(60)


def test_straps_balance_the_force():
    straps = stability.strap_tension(4000, 2, 0.4, 0.5)
    assert math.hypot(4000 / 2, straps.down / 2, straps.sideways) == approx(straps.tension)
    assert straps.sideways / 2000 == approx(math.tan(0.5))


def test_anchors_add_against_tipping_but_not_against_sliding():
    assert stability.tipping_resistance([(1000, 300), (200, -100)]) == 280e3
    assert stability.tipping_resistance([(1000, 300)], [600, 300], 2000) == approx(300e3 + 2000 * 600 + 1000 * 300)
    assert stability.sliding_resistance(10000, 0.4, anchors=4, anchor_shear=3000) == 12000


@pytest.mark.parametrize(
    "attempt",
    [
        lambda: retarders.fade(501, 500, 0.4),
        lambda: retarders.cooling_time(ROTORS, 0, 500, 50),
        lambda: textbook.retarder_run_time(ROTORS, 90e6, FAST, start_rise=600),
        lambda: vehicles.belly_clearance_needed(**RAMP | {"slope": 9.6}),
        lambda: textbook.road_speed(100, [2, 0], 520),
        lambda: stability.strap_tension(1, 2, 30),
        lambda: stability.sliding_resistance(-1, 0.4),
    ],
)
def test_out_of_range(attempt):
    with pytest.raises(OutOfRange):
        attempt()
