"""A whole build of a small design."""

import errno
import json
import os
import re
import shutil
import sys
import tomllib
from types import SimpleNamespace

import pytest
from exports_rig import contents, failed, rig

import rigforge
from rigforge.exports.errors import DesignFailed, MissingLibrary, OutputError
from rigforge.exports.folders.folder import build
from rigforge.exports.folders.manifest import MANIFEST
from rigforge.specs import kinds

MADE = ("base", "drum", "shim", "cover")
OWN_SPEC = '# my notes\nkind = "bench-rig"\n[duty]\nload = "3 kN"\n'


@pytest.fixture(autouse=True)
def bench_rig_is_a_kind(monkeypatch):
    monkeypatch.setitem(kinds.MODULES, "bench-rig", "exports_rig")


@pytest.fixture(scope="module")
def first_build(tmp_path_factory):
    folder = tmp_path_factory.mktemp("first") / "out"
    build(rig(), folder)
    return folder


@pytest.fixture
def out(first_build, tmp_path):
    return shutil.copytree(first_build, tmp_path / "out")


def no_work(step):
    pytest.fail(f"the build got as far as: {step}")


def sized(path, overrides=None):
    return rigforge.size(rigforge.load(path, overrides))


def test_a_build_writes_the_promised_files_and_prints_nothing(tmp_path, capfd):
    steps, design, out = [], rig("../Léa's <rig>"), tmp_path / "données 試験"
    result = build(design, out, steps.append)
    assert capfd.readouterr() == ("", "") and len(steps) >= 3
    assert os.listdir(tmp_path) == [out.name]
    assert set(result.files) == {path for path in out.rglob("*") if path.is_file()} - {out / MANIFEST}
    promised = {"design.json", "spec.toml", "report.html", "bom.csv", "bom.xlsx", "drawings/drawings.pdf"}
    promised |= {f"drawings/{id}.dxf" for id in (*MADE, "assembly")}
    assert promised <= set(contents(out))
    models = {f"{id}.{ending}" for id in MADE for ending in ("step", "stl")}
    assert set(os.listdir(out / "models")) == models | {"assembly.step", "assembly.glb"}
    assert rigforge.load(out / "spec.toml").duty == design.spec.duty
    assert len(json.loads((out / "design.json").read_text())["drawing_findings"]) == len(result.findings)
    markup = (out / "report.html").read_text(encoding="utf-8").partition("<script")[0]
    links = re.findall(r'href="(?!#|data:)([^"#]+)', markup)
    assert {"drawings/drum.dxf", "models/drum.step"} <= set(links) <= set(contents(out))


def test_a_rebuild_gives_the_same_results_and_leaves_the_users_files(out, first_build, caplog):
    (out / "models" / "mine.step").write_text("mine")
    build(rig(), out)
    assert set(contents(out)) == {*contents(first_build), "models/mine.step"} and not caplog.messages
    for name in ("design.json", "bom.csv", "bom.xlsx", "report.html", "models/assembly.glb", "models/drum.stl"):
        assert (out / name).read_bytes() == (first_build / name).read_bytes(), name


def test_a_failing_design_writes_nothing(tmp_path):
    with pytest.raises(DesignFailed, match=r"drum\.bending.*1\.50, 2\.00 required.*lower load"):
        build(failed(rig()), tmp_path / "new" / "out", no_work)
    assert contents(tmp_path) == {}


@pytest.mark.parametrize("word", ["solids", "models", "report"])
def test_ctrl_c_at_any_step_leaves_the_earlier_output_whole(out, word):
    def interrupt(step):
        if word in step:
            raise KeyboardInterrupt

    before = contents(out.parent)
    with pytest.raises(KeyboardInterrupt):
        build(rig("Another"), out, interrupt)
    assert contents(out.parent) == before


@pytest.mark.parametrize("name", ["report.html", "models/drum.step", "drawings", "spec.toml"])
def test_a_foreign_file_in_the_way_is_refused_before_any_work(tmp_path, name):
    (tmp_path / name).parent.mkdir(exist_ok=True)
    (tmp_path / name).write_text(OWN_SPEC)
    before = contents(tmp_path)
    with pytest.raises(OutputError, match=f"already holds {name},"):
        build(rig(), tmp_path, no_work)
    assert contents(tmp_path) == before


def test_the_users_own_spec_may_lie_in_the_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "spec.toml").write_text(OWN_SPEC)
    build(sized("spec.toml"), ".")
    with pytest.raises(OutputError, match=r"spec\.toml"):
        build(sized("spec.toml", {"duty.load": "4 kN"}), ".", no_work)
    assert (tmp_path / "spec.toml").read_text() == OWN_SPEC and (tmp_path / "report.html").is_file()


def test_an_edited_spec_stays_while_it_is_the_one_built_and_is_kept_when_it_is_not(out, caplog):
    (out / "spec.toml").write_text(OWN_SPEC)
    build(sized(out / "spec.toml"), out)
    assert (out / "spec.toml").read_text() == OWN_SPEC and not caplog.messages
    assert json.loads((out / "design.json").read_text())["spec"]["duty"]["load"] == "3 kN"
    build(sized(out / "spec.toml", {"duty.load": "4 kN"}), out)
    assert tomllib.loads((out / "spec.toml").read_text())["duty"]["load"] == "4 kN"
    assert (out / "spec_edited.toml").read_text() == OWN_SPEC and "spec_edited.toml" in caplog.text


@pytest.mark.parametrize("name", ["out", "new"])
def test_no_permission_is_refused_before_any_work(out, monkeypatch, name):
    def denied(*arguments):  # file modes would not stop a test that runs as root
        raise PermissionError(errno.EACCES, "Permission denied")

    monkeypatch.setattr(os, "mkdir", denied)
    with pytest.raises(OutputError, match=f"Cannot write .*{name}: Permission denied"):
        build(rig(), out.parent / name, no_work)


@pytest.mark.parametrize(
    ("message", "raised", "said"),
    [
        (
            "libGL.so.1: cannot open shared object file: No such file",
            MissingLibrary,
            r"(?s)libGL\.so\.1.*install libgl1",
        ),
        ("some other fault", ImportError, "some other fault"),
    ],
)
def test_a_missing_system_library_is_named_with_its_remedy(tmp_path, monkeypatch, message, raised, said):
    def find_spec(name, *_):
        if name == "cadquery":
            raise ImportError(message)

    monkeypatch.delitem(sys.modules, "cadquery", raising=False)
    monkeypatch.setattr(sys, "meta_path", [SimpleNamespace(find_spec=find_spec), *sys.meta_path])
    with pytest.raises(raised, match=said):
        build(rig(), tmp_path / "out")
    assert contents(tmp_path) == {}
