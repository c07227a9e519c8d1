"""Everything in `examples/` runs, and another package can add a kind."""

import ast
import json
import os
import runpy
import subprocess
import sys
import tomllib

import pytest
from folders import EXAMPLES
from kind_laws import assert_clean_build, assert_passes, assert_pins_hold, assert_sound, sized

from rigforge import kit
from rigforge.specs import kinds

CONVEYOR = EXAMPLES / "conveyor"


@pytest.fixture
def conveyor(monkeypatch):
    monkeypatch.setattr(kinds, "_registered", {})
    return kit.register(runpy.run_path(str(CONVEYOR / "conveyor_drive.py"))["KIND"]).name


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.toml")), ids=lambda path: path.name)
def test_an_example_spec_gets_a_design(path):
    assert_passes(sized(path))


def test_the_conveyor_is_sound_and_builds(conveyor, tmp_path):
    design = sized(conveyor)
    assert {"roller": 1, "roller-bearing": 2, "bracket": 2, "frame": 1}.items() <= {
        item.part.id: item.quantity for item in design.items
    }.items()
    assert_sound(design)
    assert_clean_build(design, tmp_path / "out")


def test_the_conveyors_pins_hold(conveyor):
    assert_pins_hold(conveyor)


def test_the_conveyor_uses_the_public_api_alone():
    tree = ast.parse((CONVEYOR / "conveyor_drive.py").read_text(encoding="utf-8"))
    imports = [node for node in ast.walk(tree) if isinstance(node, ast.ImportFrom)]
    assert {node.module for node in imports} == {"dataclasses", "rigforge", "rigforge.kit"}
    used = {node.attr for node in ast.walk(tree) if getattr(getattr(node, "value", None), "id", "") == "kit"}
    assert used and used <= set(kit.__all__)


def test_a_built_in_name_cannot_be_taken():
    with pytest.raises(ValueError, match="new name"):
        kit.register(kinds.kind_named("chassis-dyno"))


def test_a_package_adds_its_kind_through_an_entry_point(tmp_path):
    """The folder holds what pip would write for the example's pyproject.toml, and a second entry that is broken."""
    points = tomllib.loads((CONVEYOR / "pyproject.toml").read_text())["project"]["entry-points"]["rigforge.kinds"]
    info = tmp_path / "conveyor_drive-1.0.dist-info"
    info.mkdir()
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: conveyor-drive\nVersion: 1.0\n")
    lines = [f"{name} = {target}" for name, target in {**points, "broken": "no_such_module:KIND"}.items()]
    (info / "entry_points.txt").write_text("\n".join(["[rigforge.kinds]", *lines]))
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(map(str, (tmp_path, CONVEYOR))), "COLUMNS": "200"}

    def run(*arguments):
        command = [sys.executable, "-m", "rigforge", *arguments]
        return subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8")

    listing, broken = run("kinds").stdout, run("size", "broken")
    assert "Conveyor drive station" in listing and "chassis-dyno" in listing
    (tmp_path / "spec.toml").write_text(run("new", "conveyor-drive").stdout, encoding="utf-8")
    assert json.loads(run("size", "spec.toml", "--json").stdout)["kind"] == "conveyor-drive"
    assert (broken.returncode, "no_such_module" in broken.stderr, "Traceback" in broken.stderr) == (2, True, False)


def test_the_kind_in_the_manual_runs(monkeypatch, tmp_path):
    monkeypatch.setattr(kinds, "_registered", {})
    page = (EXAMPLES.parent / "docs" / "your-own-machine.md").read_text(encoding="utf-8")
    script = tmp_path / "link.py"
    script.write_text(page.partition("```python\n")[2].partition("```")[0], encoding="utf-8")
    design = runpy.run_path(str(script))["design"]
    # 20 kN on a Ø20 pin, at half of 275 MPa, needs 7.3 mm.
    assert [(size.value, size.next_smaller) for size in design.sizing] == [("8 mm", "6 mm")]
    assert_clean_build(design, tmp_path / "out")
    assert [name for name in kit.__all__ if f"`{name}`" not in page] == []
