"""The check on whole machines, and where a build shows its findings."""

import json
import pickle
import runpy
from dataclasses import replace

import pytest
from duties_shoe_brake import duty
from fitting_rigs import STEEL, base, block
from folders import ROOT
from kind_laws import assert_goes_together, item, sized
from pypdf import PdfReader
from typer.testing import CliRunner

import rigforge
from rigforge import kit
from rigforge.cli.commands import app
from rigforge.fitting import check_assembly
from rigforge.specs import kinds


@pytest.fixture
def spoiled(monkeypatch):
    """A user's kind, whose block is sunk in its base."""

    @kit.stage
    def checks(trial):
        return [kit.Subject("base", trial.spec.safety, "fit", "").fit("room", "room for the block", 20, 600)]

    def assemble(trial):
        layout = kit.Layout()
        base(layout)
        block(layout, "block", (0, 0, 38), (20, 30, 60))
        length = kit.StackLink("block", "length", 30, limits=(-0.05, 0.05))
        layout.stack(kit.Stack("end gap", space=[kit.StackLink("base", "width", 600)], filled_by=[length]))
        return layout

    kind = kit.define_kind(
        name="sunk",
        summary="Sunk block",
        duty=rigforge.load("ramp").kind.duty,
        materials=(kit.MaterialRole("steel", STEEL.name, "both plates"),),
        plan=kit.Plan((kit.Walk(kit.plate_size("base.plate", "plate", 40, 40), (checks,)),)),
        assemble=assemble,
        describe=lambda trial: kit.Manual((("fit", "No load."),), ()),
    )
    monkeypatch.setattr(kinds, "_registered", {})
    return kit.register(kind).name


def test_a_build_shows_what_it_finds(spoiled, tmp_path):
    result = rigforge.build(sized(spoiled), tmp_path / "out")
    folder, _, drawing_findings = result
    (finding,) = pickle.loads(pickle.dumps(result)).assembly_findings
    assert drawing_findings == () and finding.rule == "overlap"
    recorded = json.loads((folder / "design.json").read_text())["assembly_findings"]
    assert recorded == [{"parts": ["base", "block"], "rule": "overlap", "message": finding.message}]
    report = (folder / "report.html").read_text(encoding="utf-8")
    assert finding.message in report and "may not go together" in report and "30 ±0.05" in report
    sheets = " ".join(page.extract_text() for page in PdfReader(folder / "drawings" / "drawings.pdf").pages)
    assert "Hold the length to 30 ±0.05." in " ".join(sheets.split())


def test_the_terminal_warns(spoiled, tmp_path):
    result = CliRunner().invoke(app, ["build", spoiled, "-o", str(tmp_path / "out")])
    assert result.exit_code == 0
    assert "warning: assembly: base and block overlap by 1200 mm³ (overlap)" in result.stderr
    assert result.stdout.index("PASS") < result.stdout.index("MAY NOT GO TOGETHER: the assembly check found 1 fault.")


@pytest.mark.parametrize("source", ["shoe-brake", duty(1), duty(2)], ids=["example", "seed 1", "seed 2"])
def test_the_shoe_brake_goes_together(source):
    assert_goes_together(sized(source))


def test_the_shoe_brake_s_travel_meets_a_stop_that_is_too_close():
    design = sized("shoe-brake")
    stops = item(design, "shoe-stop")
    closer = [replace(each, origin=(x, 0.993 * y, z)) for each in stops.placements for x, y, z in [each.origin]]
    items = tuple(replace(each, placements=tuple(closer)) if each is stops else each for each in design.items)
    found = check_assembly(replace(design, items=items))
    assert [finding.parts for finding in found if finding.rule == "travel"] == [("shoe", "shoe-stop")]


def test_the_largest_bench_goes_together():
    """Its motor's pads overhang their screws, which are the largest, and its stand has the widest legs."""
    assert_goes_together(sized(ROOT / "examples/large-clutch-bench.toml"))


def test_the_conveyor_goes_together(monkeypatch):
    monkeypatch.setattr(kinds, "_registered", {})
    design = sized(kit.register(runpy.run_path(str(ROOT / "examples/conveyor/conveyor_drive.py"))["KIND"]).name)
    assert design.assembly_plan.travels
    assert_goes_together(design)
