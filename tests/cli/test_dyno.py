"""The commands on a real machine."""

import json
import re
from pathlib import Path

import pytest
from typer.testing import CliRunner

import rigforge
from rigforge.cli.commands import app


def run(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), env={"COLUMNS": "80", "FORCE_COLOR": None})


@pytest.fixture(scope="module")
def record():
    printed = run("size", "chassis-dyno", "--json")
    assert (printed.exit_code, printed.stderr) == (0, "")
    return json.loads(printed.stdout)


def test_the_table_fits_80_columns_and_agrees_with_the_json(record):
    table = run("size", "chassis-dyno").stdout
    assert max(map(len, table.splitlines())) <= 80
    assert "…" not in table
    assert len(re.findall(r"(?m)[+>]\d+%$", table)) == sum(bool(sized["governing"]) for sized in record["sizing"])
    assert f"all {len(record['checks'])} checks" in table
    assert f"{record['cost']['total']:,.0f} USD" in table


def test_json_is_still_printed_for_a_design_that_fails(record):
    sized = next(sized for sized in record["sizing"] if sized["next_smaller"])
    pins = {each["key"]: each["value"] for each in record["sizing"]} | {sized["key"]: sized["next_smaller"]}
    printed = run("size", "chassis-dyno", "--json", *(f"--set=pin.{key}={value}" for key, value in pins.items()))
    assert (printed.exit_code, json.loads(printed.stdout)["ok"]) == (1, False)
    assert sized["governing"] in printed.stderr


def test_build_says_what_to_open_and_saves_the_spec(tmp_path):
    folder = tmp_path / "[bold] rig"
    printed = run("build", "chassis-dyno", "-o", folder, "--set", "name=Cell 2")
    assert printed.exit_code == 0
    assert "Writing the models" in printed.stderr
    listed = re.findall(rf"{re.escape(str(folder))}\S+", printed.stdout)
    assert str(folder / "report.html") in listed
    assert all(Path(path).is_file() for path in listed)
    assert rigforge.load(folder / "spec.toml") == rigforge.load("chassis-dyno", {"name": "Cell 2"})
