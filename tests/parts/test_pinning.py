"""Pinned joints."""

from types import SimpleNamespace

import pytest
from kind_laws import assert_sound

from rigforge.catalog import builtin
from rigforge.checks.elements import pins
from rigforge.checks.record import OutOfRange
from rigforge.checks.subject import Subject
from rigforge.parts.families.plate import Plate
from rigforge.parts.geometry.outline import centred
from rigforge.parts.joints.bolting import Tapped
from rigforge.parts.joints.pinning import ClevisPinning, ShoulderPinning, lug_checks
from rigforge.parts.layout import Layout
from rigforge.parts.part import made
from rigforge.parts.space import Placement

STEEL = builtin().material("S235")
PART = Subject("lever", SimpleNamespace(static=2.0, fatigue=1.5), "loaded", "")
DOWN = (0, 0, -1)


def plate(layout, id, thickness, z):
    shape = Plate(material=STEEL, outline=centred(80, 80), thickness=thickness)
    return layout.place(made(id, id, "structure", shape, ""), Placement((0, 0, z)))


def assert_fits(layout):
    assert_sound(SimpleNamespace(ok=True, checks=(), items=layout.items(builtin())))


def test_a_pin_in_double_shear_by_hand():
    stress = pins.double_shear(10e3, 20, eye=24, cheek=12)
    assert stress.shear == pytest.approx(5000 / 314.16, rel=1e-4)
    assert stress.bending == pytest.approx(5000 * (6 + 6) / 785.4, rel=1e-4)


def test_a_lug_by_hand():
    demands = [check.demand for check in lug_checks(PART, 6000, 10, 5, 15, STEEL)]
    assert demands == pytest.approx([6000 / (20 * 5), 6000 / (2 * 5 * 10), 6000 / (10 * 5)])


@pytest.mark.parametrize(("diameter", "gap"), [(4, 0.5), (10, 2.5), (24, 0.5)])
def test_a_clevis_pin_fits(diameter, gap):
    layout, joint = Layout(), ClevisPinning(builtin().standards, "pivot", diameter, 10, 6, gap)
    pieces = [plate(layout, "top", 6, 16 + 2 * gap), plate(layout, "eye", 10, 6 + gap), plate(layout, "low", 6, 0)]
    layout.pin(joint, (0, 0, joint.grip), DOWN, pieces)
    assert_fits(layout)
    assert {"clevis", "split", "washer"} <= {item.part.id.split("-")[0] for item in layout.items(builtin())}


@pytest.mark.parametrize(("diameter", "gap"), [(6, 0.5), (12, 3.0)])
def test_a_shoulder_screw_fits(diameter, gap):
    layout, joint = Layout(), ShoulderPinning(builtin().standards, "pivot", diameter, 10, Tapped(STEEL), gap)
    layout.pin(joint, (0, 0, 40 + gap), DOWN, [plate(layout, "eye", 10, 30 + gap)], plate(layout, "base", 30, 0))
    assert_fits(layout)
    assert joint.length > joint.grip


def test_a_long_shoulder_screw_lifts_off_its_seat():
    def failing(gap):
        return [
            each.id
            for each in ShoulderPinning(builtin().standards, "peg", 10, 10, Tapped(STEEL), gap).checks(PART, 700)
            if not each.ok
        ]

    assert (failing(1), failing(40)) == ([], ["lever.peg.seat"])


def test_a_pin_that_is_not_stocked_is_refused():
    with pytest.raises(OutOfRange, match="stock sizes"):
        ClevisPinning(builtin().standards, "pivot", 7, 10, 6).checks(PART, 100)
    with pytest.raises(OutOfRange, match="long"):
        ClevisPinning(builtin().standards, "pivot", 4, 40, 6).checks(PART, 100)
