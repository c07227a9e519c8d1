"""The flanged pivot."""

import pytest
from one_component import sized_alone

from rigforge.catalog import builtin
from rigforge.components.pivot import FlangedPivot
from rigforge.parts.strength.pulsing import Pulsing


def pivot_under(force):
    """The force swings across the axis at X = 200."""
    return FlangedPivot(
        "pivot",
        case="running",
        front=12.0,
        back=12.0,
        face=80.0,
        steel=builtin().material("S355"),
        shaft_steel=builtin().material("AISI 4140"),
        thrust=Pulsing(500.0),
        moment_at=lambda x: Pulsing(0.0, force * (200 - x)),
        least_swing=0.0,
    )


def test_the_front_bearing_is_the_fulcrum_of_a_lever():
    pivot = pivot_under(400.0)
    trial, checks = sized_alone(pivot)
    assert all(check.ok for check in checks.values())
    front, span, load = trial.run(lambda: (pivot.front_bearing, pivot.span, pivot.front_load))
    assert load == pytest.approx(400 * (1 + (200 - front) / span))


def test_a_greater_load_takes_a_larger_bearing():
    light, heavy = (sized_alone(pivot_under(force))[0].sizes["pivot-bearing.model"].bore for force in (200.0, 2000.0))
    assert light < heavy
