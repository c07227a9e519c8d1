"""`build --verify`, on a bar whose hand check can be spoiled."""

import json
from dataclasses import replace
from functools import cache

import pytest
from kind_laws import check
from outside_tools import need_solver

import rigforge
from rigforge.assemblies.core import Machine, MaterialRole, quantity, spec_table
from rigforge.checks import STATICS, Case, formula
from rigforge.cli import summary
from rigforge.exports.folders import folder as build_folder
from rigforge.exports.tables.verification import verification_record
from rigforge.fea import job, workers
from rigforge.fea.fields import StressPeak, Summary
from rigforge.fea.verdict import criteria_of
from rigforge.fea.verifying import verify
from rigforge.parts import PAINTED, Placement, X, made, reverse
from rigforge.parts.families import Plate
from rigforge.parts.geometry import centred
from rigforge.parts.loading import Face, HandCheck, Load, LoadCase, clamp
from rigforge.sizing import Component, Input, checks, stock, walk
from rigforge.specs import kinds

PUSHED = Case("pushed")
LENGTH = 100.0
WIDTH = 30.0
FORCE = 600.0
ALLOWED = 275 / 2


def true_stress(thickness):
    """At the root of a cantilever: 187.5 MPa in a bar of 8 mm, and 120 in one of 10."""
    return 6 * FORCE * LENGTH / (WIDTH * thickness**2)


@formula("σ = k·6·F·L/(b·t²)", STATICS, seen="k", force="F N", thickness="t mm")
def bending(seen, force, thickness):
    return seen * 6 * force * LENGTH / (WIDTH * thickness**2)


class Bar(Component):
    steel: Input
    force: Input[float]
    seen: Input[float]  # the share of the true stress that its hand check finds
    blind: Input[float]  # if not 0, the hand check takes this thickness whatever the bar has
    hot: Input[float]

    plate = stock.plate("bar", 5, 20)

    def walks(self):
        return (walk(self.plate, self.bar_checks),)

    @checks
    def bar_checks(self):
        stress = bending(self.seen, self.force, self.blind or self.plate)
        yield self.subject(PUSHED).static("yield", "bending at the root", stress, self.steel.yield_at(self.plate))

    def place(self, layout, at):
        shape = Plate(material=self.steel, outline=centred(LENGTH, WIDTH), thickness=self.plate)
        push = Load(Face("tip", X), (0, 0, -self.force))
        case = LoadCase(PUSHED, (clamp(Face("root", reverse(X))),), (push,), (HandCheck("yield"),), hot_share=self.hot)
        layout.place(made(self.id, "Bar", "structure", shape, PAINTED), at, case)


@spec_table
class Duty:
    force: float = quantity("force", "1 N", "20 kN", "on the tip", f"{FORCE} N")


class Bars(Machine[Duty]):
    """One to spoil, and beside it a sound one that is lightly loaded."""

    seen: Input[float]
    blind: Input[float]
    hot: Input[float]

    def load_cases(self):
        return {PUSHED: "A push on the tip."}

    def wire(self):
        steel = self.materials["steel"]
        self.bar = Bar("bar", steel=steel, force=self.duty.force, seen=self.seen, blind=self.blind, hot=self.hot)
        self.idler = Bar("idler", steel=steel, force=20.0, seen=1.0, blind=0.0, hot=1.0)

    def place(self, layout):
        self.bar.place(layout, Placement((0, 0, 0)))
        self.idler.place(layout, Placement((0, WIDTH, 0)))


@cache
def kind_of(seen, blind, hot):
    return Bars("bars", seen=seen, blind=blind, hot=hot).kind(
        summary="Two cantilevers",
        duty=Duty,
        materials=(MaterialRole("steel", "S275", "both bars"),),
        describe=lambda bars: bars.manual(not_checked=["What holds them."]),
    )


@pytest.fixture
def bars(monkeypatch):
    def sized(seen=1.0, blind=0.0, hot=1.0, overrides=None):
        need_solver()
        monkeypatch.setitem(kinds._registered, "bars", kind_of(seen, blind, hot))
        return rigforge.size(rigforge.load("bars", overrides))

    return sized


def thickness(design):
    return design.items[0].part.shape.thickness


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_a_weakened_hand_check_gets_its_part_enlarged(bars, run, tmp_path):
    assert true_stress(thickness(bars(seen=0.25))) == 480
    status, out, err = run("build", "bars", "-o", tmp_path, "--verify")
    assert status == 0
    again = rigforge.size(rigforge.load(tmp_path / "spec.toml"))
    assert true_stress(thickness(again)) < ALLOWED < true_stress(8)
    assert thickness(again) == 10
    said = "bar.plate from 5 mm to 10 mm"
    assert "enlarged: bar: FEA found" in out and said in out
    # The ratio goes back to the search, which skips 6 and 8 mm. The idler is untouched, and needs only one mesh.
    assert (err.count("bar: meshing\n"), err.count("idler: meshing")) == (2, 1)

    record = json.loads((tmp_path / "design.json").read_text())
    assert record["verification"]["pins"] == {"bar.plate": "10 mm"}
    (enlarged,) = record["verification"]["enlarged"]
    assert (enlarged["reason"], enlarged["check"]) == ("weak", "bar.yield")
    assert enlarged["stress_mpa"] == pytest.approx(480, rel=0.1)
    beside = {check["id"]: check["fea"] for check in record["checks"]}
    assert beside["bar.yield"]["stress_mpa"] == pytest.approx(120, rel=0.1)
    assert (beside["bar.yield"]["ratio"], beside["idler.yield"]["ratio"]) == pytest.approx((4, 1), rel=0.1)
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert said in report.partition("</header>")[0]
    assert report.count("times the hand stress") == 2
    assert json.loads((tmp_path / "fea" / "results.json").read_text())["ok"]

    # `fea` takes the folder for its own, and for that of the same design.
    assert rigforge.export_fea(again, tmp_path, parts=["idler"]).ok
    assert (tmp_path / "fea" / "bar.vtu").exists()


def test_a_hand_check_that_cannot_see_the_size_leaves_it_to_be_stepped(bars):
    design = bars(blind=20.0, overrides={"duty.force": "260 N"})  # 208 MPa in 5 mm, 144 in 6 and 81 in 8
    verified = verify(design, lambda step: None)
    assert (thickness(design), thickness(verified.design), verified.failures) == (5, 8, ())


def test_a_hot_case_is_judged_at_its_hot_strength(bars):
    verified = verify(bars(hot=0.7), lambda step: None)  # 96 MPa is allowed: 10 mm has 120, and 12 mm has 83
    assert (thickness(verified.asked), thickness(verified.design)) == (10, 12)
    assert verified.parts[0].verdicts[0].yielding.strength == pytest.approx(0.7 * 275)


def test_a_pinned_size_stays_and_the_build_fails_with_advice(bars, run, tmp_path):
    bars(seen=0.25)
    status, _, err = run("build", "bars", "-o", tmp_path / "out", "--verify", "--set", "pin.bar.plate=8 mm")
    assert status == 1
    assert "failed: bar.fea" in err and "change pin.bar.plate" in err and "Nothing was written" in err
    assert not list(tmp_path.iterdir())


def test_an_interrupted_run_leaves_the_build_and_its_fea_folder_whole(bars, tmp_path, monkeypatch):
    first = rigforge.build(bars(overrides={"duty.force": "20 N"}), tmp_path, verify=True)
    assert thickness(first.design) == 5 and first.verification["enlarged"] == []
    before = contents(tmp_path)
    other = bars(overrides={"duty.force": "30 N"})
    rename = type(tmp_path).rename

    def interrupted(source, target):
        if source.parent.name == "new" and source.name == "design.json":  # the last of all the moves
            raise KeyboardInterrupt
        return rename(source, target)

    with monkeypatch.context() as patch:
        patch.setattr(type(tmp_path), "rename", interrupted)
        with pytest.raises(KeyboardInterrupt):
            rigforge.build(other, tmp_path, verify=True)
    assert contents(tmp_path) == before


def test_a_spec_of_the_users_own_is_not_given_pins_behind_their_back(bars, run, tmp_path):
    bars(seen=0.25)
    (tmp_path / "spec.toml").write_text(rigforge.template("bars"), encoding="utf-8")
    before = contents(tmp_path)
    status, _, err = run("build", tmp_path / "spec.toml", "-o", tmp_path, "--verify")
    assert status == 2
    assert 'Add "bar.plate" = "10 mm" to its [pin] table' in err
    assert contents(tmp_path) == before


def test_without_the_solver_nothing_is_begun(bars, run, monkeypatch, tmp_path):
    design = bars()
    monkeypatch.setattr(workers, "find_spec", lambda name: None)
    status, _, err = run("build", "bars", "-o", tmp_path / "out", "--verify")
    assert (status, "need the Python package ngsolve" in err, "Sizing" in err) == (2, True, False)
    with pytest.raises(rigforge.MissingSolver):
        build_folder.build(design, tmp_path / "out", verify=True)
    assert not list(tmp_path.iterdir())


def run_with_stresses(design, stresses, monkeypatch):
    """The job of the first bar, with each mesh's peak replaced by the next of `stresses`."""
    item = design.items[0]
    peaks = iter(stresses)

    def solve_of(model, solved):
        peak = StressPeak(next(peaks), 275, "part", (0, 0, 0))
        return job.Solve(job._facts(model), (Summary(1.0, (peak,), peak.stress, (0.0,) * 6, 0.0),))

    monkeypatch.setattr(job, "_solve_of", solve_of)
    return replace(job.job_of("bar", item.part.shape, item.cases, solve=True), criteria=criteria_of(design, item)).run()


@pytest.mark.parametrize(
    "stresses",
    [(50,), (60, 70), (120, 134, 135), (100, 120, 131, 137)],
    ids=["ample", "clear", "settles", "never settles"],
)
def test_the_mesh_is_refined_for_as_long_as_the_verdict_is_in_doubt(bars, monkeypatch, stresses):
    """137.5 MPa is allowed."""
    outcome = run_with_stresses(bars(), stresses, monkeypatch)
    unknowns = [solve.mesh.unknowns for solve in outcome.solves]
    assert (outcome.error, len(unknowns)) == ("", len(stresses))
    assert unknowns == sorted(set(unknowns))


def test_doubt_that_no_mesh_or_size_removes_stands_beside_the_verdict(bars, run, monkeypatch, tmp_path):
    design = bars(overrides={"pin.bar.plate": "10 mm"})
    unsettled = run_with_stresses(design, (100, 120, 131, 137), monkeypatch)
    real = workers.Workers._run
    monkeypatch.setattr(
        workers.Workers, "_run", lambda self, each, tell: unsettled if "(bar)" in each.title else real(self, each, tell)
    )
    status, out, _ = run("build", "bars", "-o", tmp_path, "--verify", "--set", "pin.bar.plate=10 mm")
    assert status == 0
    assert "but 1 in doubt" in out and "IN DOUBT: bar: " in out
    assert "IN DOUBT" in (tmp_path / "report.html").read_text(encoding="utf-8").partition("</header>")[0]
    record = json.loads((tmp_path / "design.json").read_text())
    assert record["verification"]["in_doubt"] and record["in_doubt"] == ["bar"]
    assert list(record)[4:8] == ["ok", "cautions", "in_doubt", "assembly_findings"]


def test_a_peak_is_set_against_the_highest_hand_stress_and_only_bounds_the_others():
    need_solver()
    design = rigforge.size(rigforge.load("frame", {"duty.levels": "1", "duty.running_speed": "0 rpm"}))
    frame = design.items[0]
    both = (HandCheck("yield.rails"), HandCheck("yield.legs"))
    design = replace(design, items=(replace(frame, cases=(replace(frame.cases[0], hand=both),)),))
    beside = verification_record(verify(design, lambda step: None), [])["checks"]
    lower, higher = sorted(beside, key=lambda id: check(design, id).demand)
    assert beside[lower]["ratio"] is None
    assert beside[higher]["ratio"] == pytest.approx(
        beside[lower]["stress_mpa"] / check(design, higher).demand, rel=2e-3
    )


def test_the_terminal_names_the_loaded_parts_that_were_not_solved():
    solved = {"id": "bar", "factor": 3.0, "required": 2.0, "in_doubt": False}
    record = {"in_doubt": False, "parts": [solved], "enlarged": [], "pins": {}, "hand_only": ["hub", "pin"]}
    assert "hand checks alone cover: hub, pin" in summary.verified(record)[-1].plain
