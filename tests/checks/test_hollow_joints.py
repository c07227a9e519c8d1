"""The chord-face formulas against a search over yield-line patterns, and the tube's hold on a disc at its limits."""

import numpy as np
import pytest

from rigforge.checks.structures.hollow_joints import chord_face
from rigforge.checks.structures.shells import rim_fixity


@pytest.mark.parametrize("width", [30, 50, 80])
def test_thrust_is_the_least_of_the_yield_line_patterns(width):
    """The branch sinks by 1. Four trapezia turn, each about two lines; `reach` is how far they run along the chord."""
    chord, depth, plastic = 100, 60, 235 * 4**2 / 4
    reach, side = np.linspace(1, 200, 20000), (chord - width) / 2
    work = plastic * (4 * (depth + 2 * reach) / side + 4 * chord / reach)
    assert chord_face(chord, 4, 235, width, depth).thrust == pytest.approx(work.min(), rel=1e-5)


def test_a_thick_tube_clamps_a_thin_disc_and_a_thin_one_does_not():
    assert rim_fixity(300, 40, 2) > 0.99
    assert rim_fixity(300, 2, 40) < 0.01
