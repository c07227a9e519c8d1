"""The retarder by itself, against the catalogue's row for the Telma AC 50-55."""

import math

import pytest
from one_component import sized_alone, trial_with

from rigforge.catalog import builtin, find
from rigforge.components.retarder.retarder import EddyRetarder, RetarderRun

TELMA = {"retarder.model": find(builtin().retarders, "Telma AC 50-55")}
RPM = math.tau / 60
KILOWATT = 1e6


def retarder_for(*runs):
    return EddyRetarder("retarder", runs=runs, run_time=30.0, top_speed=3000 * RPM, speed_advice="slow it")


def test_the_slowest_run_is_the_worst_for_heat_and_torque():
    """At 1000 rpm, its knee, the rotors shed two thirds of 16 kW at 300 K. They are 34 kg of steel, at 460 J/kg·K."""
    runs = (RetarderRun(rpm * RPM, 40 * KILOWATT) for rpm in (2000, 1000))
    _, checks = sized_alone(retarder_for(*runs), TELMA)
    cooling = 2 / 3 * 16e3 / 300
    rise = 40e3 / cooling * (1 - math.exp(-30 * cooling / (34 * 460)))
    assert checks["retarder.heat"].demand == pytest.approx(rise)
    assert checks["retarder.torque"].demand == pytest.approx(40e3 / (1000 * RPM))
    assert checks["retarder.torque"].capacity == pytest.approx(560 * (1 - 0.29 * rise / 300))


@pytest.mark.parametrize("side", [-1, 1])
def test_the_stator_has_four_holes_at_90_by_180_in_each_face(side):
    face = trial_with(TELMA).run(retarder_for().stator_face, side)
    assert sorted(face.heads()) == [(x, side * 381 / 2, z) for x in (-45, 45) for z in (-90, 90)]
