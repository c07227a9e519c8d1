"""Three discs of 10 kg and Ø300 on a Ø25 seat, with 50 N·m on their pins."""

import math

import pytest
from one_component import sized_alone

from rigforge.catalog import builtin
from rigforge.components.inertia_discs import DiscStack

STEEL = builtin().material("S275")
STEELS = {"material": STEEL, "hub_steel": builtin().material("AISI 1045"), "spacer_steel": STEEL}
DISCS = DiscStack(
    "disc", case="jolt", torque=50e3, speed=100.0, seat=25.0, count=3, mass=10.0, diameter=300.0, **STEELS
)


def test_a_disc_has_its_mass_and_adds_the_inertia_of_a_ring():
    trial, _ = sized_alone(DISCS)
    assert trial.run(lambda: DISCS.disc.mass) == pytest.approx(10, rel=0.003)
    added = trial.run(lambda: DISCS.inertia(3) - DISCS.inertia(2))
    assert added == pytest.approx(10 * (300**2 + 25**2) / 8, rel=0.01)


def test_the_clip_takes_five_times_the_discs_weight_in_double_shear():
    _, checks = sized_alone(DISCS)
    assert checks["disc.clip"].demand == pytest.approx(5 * 30 * 9.81 / (2 * math.pi * 2.5**2), rel=0.005)
