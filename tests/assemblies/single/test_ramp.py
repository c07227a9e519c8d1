"""The ramp on its own: the shared laws, and its main checks by hand."""

import math

import kind_laws as laws
import pytest
from outside_tools import need_solver

import rigforge
from rigforge.assemblies.core.inputs import SpecError


def test_it_is_sound_and_builds_cleanly(tmp_path):
    design = laws.sized("ramp")
    laws.assert_sound(design)
    laws.assert_clean_build(design, tmp_path / "out")


def test_pins_hold():
    laws.assert_pins_hold("ramp")


def test_loads_never_help():
    laws.assert_loads_never_help("ramp", {"duty.wheel_load": "600 kg"})


def test_other_units_give_the_same_ramp():
    laws.assert_same_in_other_units("ramp", {"duty.rise": "0.3 m", "duty.wheel_load": "4412.9925 N"})


def test_rung_and_clearances_by_hand():
    pins = {"pin.ramp.length": "2500 mm", "pin.ramp.rung": "SHS 40x40x2", "pin.ramp.rail": "SHS 60x60x3"}
    checks = {check.id: check for check in laws.sized("ramp", pins | {"duty.width": "500 mm"}).checks}
    # The tyre presses on 80 % of its width, in the middle of a rung whose section modulus is 3.47 cm³.
    moment = 1.25 * 450 * 9.80665 * ((500 - 2 * 60) / 4 - 0.8 * 205 / 8)
    assert checks["ramp.rung.yield"].demand == pytest.approx(moment / 3470, rel=0.01)
    slope = math.atan((300 - 6) / 2500)
    assert checks["ramp.overhang"].demand == pytest.approx(0.35 * 2600 * math.tan(slope) + 6)
    # Astride the crest, the belly is nearest at mid-wheelbase; the tyres' roundness lifts it a little.
    assert checks["ramp.belly"].demand == pytest.approx(1300 * math.sin(slope / 2) + 6, rel=0.02)


def test_a_track_of_nothing_gives_one_ramp():
    designs = (laws.sized("ramp", {"duty.track": track}) for track in ("0 mm", "1500 mm"))
    assert [design.items[0].quantity for design in designs] == [1, 2]


@pytest.mark.parametrize(
    ("overrides", "message"),
    [({"duty.width": "220 mm"}, "too narrow for the tyre"), ({"duty.track": "400 mm"}, "the two ramps would meet")],
)
def test_bad_input_is_refused(overrides, message):
    with pytest.raises(SpecError, match=message):
        rigforge.load("ramp", overrides)


def test_no_member_s_hand_stress_is_below_that_of_a_beam_model(tmp_path):
    need_solver()
    (ramp,) = rigforge.export_fea(laws.sized("ramp"), tmp_path, solve=True).parts
    hands = {hand["about"]: hand for case in reversed(ramp["cases"]) for hand in case["hand"]}
    assert sorted(hands) == ["leg", "rail", "rung"]
    assert all(0.6 < hand["stress_mpa"] / hand["hand_stress_mpa"] < 1 for hand in hands.values())
