"""A hand stress with a fitted factor is no lower than the stress that finite elements settle on.

The FEA figures are for the shapes and loads that each test pins, and scale with the load.
"""

import pytest
from kind_laws import check, sized, term


def test_a_pivots_seat_has_at_least_the_stress_of_its_solid_model():
    """FEA gives 96.2 MPa beside a Ø10 pivot that bends a 5 mm plate with 9.43 N·m."""
    design = sized("shoe-brake", {"pin.flange-plate.back_plate": "5 mm", "pin.shoe.pivot": "10 mm"})
    seat = "flange-plate.pivot-seat.yield"
    assert check(design, seat).demand >= 96.2 * term(design, seat, "M") / 9.43


def test_a_thin_post_on_a_thick_foot_has_at_least_the_stress_of_its_solid_model():
    """Four ever finer meshes give 15.9, 21.1, 29.1 and 28.9 MPa, where the foot has 6.8 MPa by hand."""
    design = sized("clutch-brake-bench", {"pin.pedestal.foot": "25 mm"})
    load_share = check(design, "motor-pedestal.foot").demand / 6.8
    assert check(design, "motor-pedestal.post").demand >= 29.1 * load_share


@pytest.mark.parametrize(
    ("journal", "plate", "moment", "solved"), [(24, 8, 75.5, 43.6), (24, 6, 77.3, 68.4), (40, 6, 69.1, 35.7)]
)
def test_a_fork_bracket_on_a_thin_foot_has_at_least_the_stress_of_its_solid_model(journal, plate, moment, solved):
    design = sized("clutch-brake-bench", {"pin.fork.journal": f"{journal} mm", "pin.fork.plate": f"{plate} mm"})
    upright = "fork-bracket.upright"
    assert check(design, upright).demand >= solved * term(design, upright, "M1") / moment
