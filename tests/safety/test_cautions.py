"""Cautions stand beside the verdict wherever it is given."""

import csv
import json
import tomllib

import kind_laws as laws
import pytest
from typer.testing import CliRunner

import rigforge
from rigforge.assemblies.core import Assumption
from rigforge.assemblies.single import ramp
from rigforge.cli.commands import app
from rigforge.specs import to_toml

# A bent plate with no gusset has no weld.
IDLE = {"duty.force_x": "-500 N", "pin.l-plate.weld": "6 mm", "pin.l-plate.gusset": "0 mm"}


def test_a_pin_that_nothing_uses_is_a_caution_and_is_not_shown_as_pinned():
    design = laws.sized("l-plate", IDLE)
    (caution,) = design.cautions
    assert design.ok and caution.id == "pin.unused" and "pin.l-plate.weld" in caution.message
    weld = next(size for size in design.sizing if size.key == "l-plate.weld")
    assert (weld.value, weld.pinned) == ("0 mm", False)


@pytest.mark.parametrize("kind", rigforge.kinds())
def test_a_design_pinned_at_its_own_sizes_has_the_same_cautions(kind):
    design = laws.sized(kind)
    assert laws.sized(kind, laws.pins_of(design)).cautions == design.cautions
    assert len(design.cautions) <= 4


def test_the_terminal_and_the_record_give_a_caution():
    flags = [word for key, value in IDLE.items() for word in ("--set", f"{key}={value}")]
    table = CliRunner().invoke(app, ["size", "l-plate", *flags])
    assert table.exit_code == 0
    assert table.stdout.index("PASS") < table.stdout.index("caution: Nothing in this design uses")
    record = json.loads(CliRunner().invoke(app, ["size", "l-plate", "--json", *flags]).stdout)
    assert [each["id"] for each in record["cautions"]] == ["pin.unused"]
    assert record["version"] == rigforge.__version__


def test_the_report_gives_a_caution_above_its_contents(tmp_path):
    rigforge.build(laws.sized("l-plate", IDLE), tmp_path / "out")
    header, _ = (tmp_path / "out" / "report.html").read_text(encoding="utf-8").split("<nav>", 1)
    assert "Nothing in this design uses pin.l-plate.weld" in header


def test_a_sweep_row_gives_its_own_cautions(tmp_path):
    rigforge.sweep(rigforge.load("l-plate", IDLE), {"duty.form": ["bent", "welded"]}, tmp_path / "out", jobs=1)
    with (tmp_path / "out" / "sweep.csv").open(encoding="utf-8-sig") as file:
        bent, welded = csv.DictReader(file)
    assert bent["cautions"].startswith("[pin.unused] Nothing in this design uses pin.l-plate.weld")
    assert (welded["verdict"], welded["cautions"]) == ("pass", "")


class Guessing(ramp.SingleRamp):
    key = "overhang"
    worse = 2

    def assumptions(self):
        yield Assumption(self.key, self.ramp.overhang, "mm", "Measure it.", worse=self.worse)


def test_only_a_guess_that_governs_is_a_caution():
    machine = Guessing("ramp")

    def cautions(overrides):
        return machine.design(rigforge.load("ramp", overrides), **ramp.KIND.design.keywords).cautions

    (caution,) = cautions({})
    assert caution.id == "assumed.overhang"
    assert caution.message.startswith("duty.overhang is assumed to be 910 mm")  # 35 % of 2600
    assert not cautions({"duty.overhang": "910 mm"})
    machine.worse = 1.001
    assert not cautions({})
    machine.key = "stability_factor"
    with pytest.raises(ValueError, match="guess=True"):
        cautions({})


DYNO = "chassis-dyno"
GRIP = {"duty.tyre_friction": 1.0}  # the default


def test_a_value_that_is_given_is_no_guess_even_if_it_equals_the_default():
    assert "assumed.tyre_friction" in [each.id for each in laws.sized(DYNO).cautions]
    assert "assumed.tyre_friction" not in [each.id for each in laws.sized(DYNO, GRIP).cautions]
    typed = tomllib.loads(rigforge.template(DYNO))
    del typed["assumed"]  # as in a spec that was written by hand, or saved by release 0.1.0
    assert typed["duty"]["tyre_friction"] == 1.0
    assert not rigforge.load(typed).is_assumed("tyre_friction")


@pytest.mark.parametrize("overrides", [{}, GRIP])
def test_a_saved_spec_gives_the_same_cautions(overrides):
    design = laws.sized(DYNO, overrides)
    saved = tomllib.loads(to_toml(design.spec))
    assert float(saved["duty"]["tyre_friction"]) == 1.0
    assert rigforge.size(rigforge.load(saved)).cautions == design.cautions


def test_a_template_s_guess_is_one_until_it_is_changed_or_set():
    typed = tomllib.loads(rigforge.template("shoe-brake"))

    def guessed(overrides=None):
        spec = rigforge.load(typed, overrides)
        return [key for key in ("hand_force", "drag_time") if spec.is_assumed(key)]

    assert guessed() == ["hand_force", "drag_time"]
    assert guessed({"duty.hand_force": "100 N"}) == ["drag_time"]
    assert guessed({"assumed": ""}) == []
    typed["duty"]["drag_time"] = "11 s"
    assert guessed() == ["hand_force"]


@pytest.mark.parametrize("assumed", [["lining"], "hand force", 3, [["hand_force"]]])
def test_a_list_of_guesses_that_names_something_else_is_refused(assumed):
    with pytest.raises(rigforge.SpecError, match=r"^assumed: .*list only hand_force or drag_time"):
        rigforge.load("shoe-brake", {"assumed": assumed})
