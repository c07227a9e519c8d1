"""The roller on its own: the shared laws, and its main checks by hand."""

import math

import kind_laws as laws
import pytest

import rigforge
from rigforge.assemblies.core.inputs import SpecError

IDLER = {"kind": "roller", "duty": {"face": "1500 mm", "speed": "900 rpm", "line_load": "1 kN/m"}}


def found(design):
    checks = {check.id: check for check in design.checks}
    sizes = {size.key: float(size.value.split()[0]) for size in design.sizing}
    return checks, sizes, next(item.part for item in design.items if item.part.id == "roller")


@pytest.mark.parametrize("source", ["roller", IDLER], ids=["driven", "idler"])
def test_it_is_sound_and_its_pins_hold(source):
    laws.assert_pins_hold(source)
    laws.assert_sound(laws.sized(source))


def test_it_builds_cleanly(tmp_path):
    laws.assert_clean_build(laws.sized("roller"), tmp_path / "out")


def test_loads_never_help():
    heavier = {"duty.patches.belt.vertical": "2 kN", "duty.patches.belt.horizontal": "12 kN", "duty.torque": "500 N*m"}
    laws.assert_loads_never_help("roller", heavier)


def test_other_units_give_the_same_roller():
    laws.assert_same_in_other_units(IDLER, {"duty.face": "1.5 m", "duty.speed": "15 Hz", "duty.line_load": "1 N/mm"})


def test_an_idler_by_hand():
    design = laws.sized(IDLER, {"duty.balance_grade": 16})
    checks, sizes, roller = found(design)
    assert not {"roller.seat", "roller.key"} & sizes.keys()
    speed, reaction = 900 * math.pi / 30, (1500 + roller.mass * 9.80665) / 2
    assert checks["roller.burst"].demand == pytest.approx(
        7850 * (speed * sizes["roller.diameter"] / 2e3) ** 2 / 1e6, rel=0.01
    )
    assert checks["roller-bearing.life"].demand == pytest.approx(
        reaction * (20000 * 60 * 900 / 1e6) ** (1 / 3), rel=0.01
    )
    assert f"at most {1000 * 16 * roller.mass / speed / 2:.0f} g·mm" in roller.notes[0]


def test_on_soft_supports_it_bounces_as_a_rigid_mass():
    checks, _, roller = found(laws.sized("roller", {"duty.support_stiffness": "1 kN/mm", "duty.hub_mass": "0 kg"}))
    rigid = math.sqrt(2e6 / roller.mass) * 30 / math.pi
    assert 0.9 * rigid < checks["roller.whirl.vertical"].capacity < rigid  # the pillow blocks add their own mass


@pytest.mark.parametrize(
    ("overrides", "message"),
    [({"duty.patches.1.at": "700 mm"}, '"belt" lies off the face'), ({"duty.patches": []}, "nothing loads the roller")],
)
def test_bad_input_is_refused(overrides, message):
    with pytest.raises(SpecError, match=message):
        rigforge.load("roller", overrides)
