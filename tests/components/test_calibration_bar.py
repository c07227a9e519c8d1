"""A bar for 60 N·m on a 20 mm seat: its boss is Ø36, and it tapers from 62 deep (for welds of 5) to 24."""

import pytest
from one_component import items_by_id, sized_alone

from rigforge.catalog import builtin
from rigforge.components.calibration_bar import CalibrationBar
from rigforge.parts.layout import Layout

STEEL = builtin().material("S355")
BAR = CalibrationBar("bar", case="rated", material=STEEL, torque=60e3, seat=20.0, hub_length=30.0, reach=300.0)


def test_the_taper_is_worst_five_eighths_of_the_way_to_the_boss():
    _, checks = sized_alone(BAR, {"bar.thickness": 5.0})
    assert checks["bar.yield"].demand == pytest.approx(6 * 200 * 0.625 * (300 - 18) / (5 * 47.75**2))


def test_the_checks_and_the_load_case_have_one_weight():
    trial, checks = sized_alone(BAR)
    layout = Layout()
    trial.run(BAR.list_loose, layout)
    ((load,),) = (case.loads for case in items_by_id(layout)["bar"].cases)
    assert (checks["bar.buckling"].demand, load.force) == (200, (0, 0, -200))
