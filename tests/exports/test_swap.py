"""Putting a build in place: all or nothing, and never at the cost of a file that is not ours."""

import errno
import json
import os
import shutil
import stat
import subprocess
import sys
from pathlib import Path

import pytest
from exports_rig import contents

from rigforge.exports.errors import OutputError
from rigforge.exports.folders.manifest import MANIFEST, digest
from rigforge.exports.folders.swap import staging

FIRST = {"design.json": "1", "bom.csv": "1", "models/a.step": "1", "gone/old.dxf": "1"}
SECOND = {"design.json": "2", "bom.csv": "2", "models/a.step": "2", "fresh/cut/b.dxf": "2"}
MINE = {"notes.txt": "mine", "models/bracket.step": "mine", "photos/day/1.jpg": "mine"}
RENAMES = 11  # the journal, then five files out and five in, the manifest among them
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX links and permissions")

KILLED_BUILD = """
import json, os, pathlib, sys
from rigforge.exports.folders.swap import staging

left, rename = int(sys.argv[2]), os.rename
def rename_and_die(*paths):
    global left
    rename(*paths)
    left -= 1
    if not left:
        os._exit(9)

with staging(pathlib.Path(sys.argv[1])) as stage:
    for name, text in json.loads(sys.argv[3]).items():
        (stage.new / name).parent.mkdir(parents=True, exist_ok=True)
        (stage.new / name).write_text(text)
    if not left:
        os._exit(9)
    os.rename = rename_and_die
    stage.commit()
"""


def put(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)


def publish(folder, files, before_commit=lambda: None):
    with staging(folder) as stage:
        put(stage.new, files)
        before_commit()
        return stage.commit()


def texts(folder):
    return {name: data.decode() for name, data in contents(folder).items() if data and name != MANIFEST}


def kill_after(folder, renames):
    run = subprocess.run([sys.executable, "-c", KILLED_BUILD, folder, str(renames), json.dumps(SECOND)], check=False)
    assert run.returncode == 9


def break_renames(monkeypatch, numbers, error, *, after=False):
    """Makes the renames with these numbers, counted from now, raise before or after they act."""
    rename, calls = os.rename, []

    def broken(*paths):
        calls.append(paths)
        if after or len(calls) not in numbers:
            rename(*paths)
        if len(calls) in numbers:
            raise error

    monkeypatch.setattr(os, "rename", broken)
    return calls


@pytest.fixture
def out(tmp_path):
    publish(tmp_path / "out", FIRST)
    put(tmp_path / "out", MINE)
    return tmp_path / "out"


def test_a_rebuild_replaces_ours_drops_the_stale_and_keeps_the_users(out):
    (out / "empty").mkdir()
    assert set(publish(out, SECOND).files) == set(SECOND)
    assert texts(out) == SECOND | MINE
    assert (out / "empty").is_dir() and not (out / "gone").exists()
    assert os.listdir(out.parent) == ["out"]


def test_an_edited_file_is_kept_under_a_free_name_and_reported(out):
    for edit, kept in (("quotes", "bom_edited.csv"), ("more quotes", "bom_edited_2.csv")):
        put(out, {"bom.csv": edit})
        (note,) = publish(out, FIRST).notes
        assert kept in note
    assert texts(out) == FIRST | MINE | {"bom_edited.csv": "quotes", "bom_edited_2.csv": "more quotes"}


def test_an_edited_file_that_the_design_no_longer_has_stays(out):
    put(out, {"gone/old.dxf": "marked up"})
    (note,) = publish(out, SECOND).notes
    assert "gone/old.dxf" in note
    assert texts(out) == SECOND | MINE | {"gone/old.dxf": "marked up"}


@pytest.mark.parametrize("foreign", ["fresh/cut/b.dxf", "fresh", "fresh/cut/b.dxf/inside"])
def test_a_foreign_file_in_the_way_is_refused_even_if_it_comes_during_the_build(out, foreign):
    with pytest.raises(OutputError, match="already holds fresh"):
        publish(out, SECOND, lambda: put(out, {foreign: "mine"}))
    assert texts(out) == FIRST | MINE | {foreign: "mine"}


@pytest.mark.parametrize("damage", ["", "[]", '{"sha256": 3}', "\udcff"])
def test_a_damaged_manifest_claims_nothing(out, damage):
    (out / MANIFEST).write_text(damage, errors="surrogateescape")
    with pytest.raises(OutputError, match="no record"):
        publish(out, SECOND)
    assert texts(out) == FIRST | MINE


def test_a_manifest_cannot_reach_outside_its_folder(out):
    put(out.parent, {"thesis.tex": "mine"})
    listed = json.loads((out / MANIFEST).read_text())
    listed["sha256"] |= dict.fromkeys(
        ("../thesis.tex", str(out.parent / "thesis.tex")), digest(out.parent / "thesis.tex")
    )
    (out / MANIFEST).write_text(json.dumps(listed))
    publish(out, SECOND)
    assert (out.parent / "thesis.tex").read_text() == "mine"


def test_the_count_of_renames_that_the_other_tests_step_through(out, monkeypatch):
    with staging(out) as stage:
        put(stage.new, SECOND)
        calls = break_renames(monkeypatch, (), None)
        stage.commit()
    assert len(calls) == RENAMES


@pytest.mark.parametrize("number", range(1, RENAMES + 1))
@pytest.mark.parametrize(
    ("error", "after"), [(KeyboardInterrupt(), False), (KeyboardInterrupt(), True), (OSError(errno.EIO, "I/O"), False)]
)
def test_a_swap_stopped_at_any_rename_changes_nothing(out, monkeypatch, number, error, after):
    put(out, {"bom.csv": "edited"})
    before = contents(out.parent)
    with pytest.raises(type(error)):
        publish(out, SECOND, lambda: break_renames(monkeypatch, {number}, error, after=after))
    assert contents(out.parent) == before


def test_a_second_interrupt_during_the_undoing_is_put_right_by_the_next_build(out, monkeypatch):
    before = contents(out.parent)
    with pytest.raises(KeyboardInterrupt):
        publish(out, SECOND, lambda: break_renames(monkeypatch, {9, 11}, KeyboardInterrupt()))
    with staging(out):
        pass
    assert contents(out.parent) == before


@pytest.mark.parametrize("renames", range(RENAMES + 1))
def test_a_killed_build_never_mixes_two_designs_and_is_undone_by_the_next(out, renames):
    before = contents(out.parent)
    kill_after(out, renames)
    left = texts(out)
    assert MINE.items() <= left.items()
    assert not {"1", "2"} <= set(left.values())
    assert "design.json" not in left or left in (FIRST | MINE, SECOND | MINE)
    with staging(out):
        pass
    assert contents(out.parent) == before


def test_a_file_edited_after_a_kill_survives_the_recovery(out):
    kill_after(out, RENAMES)
    put(out, {"bom.csv": "quotes"})
    publish(out, SECOND)
    assert texts(out) == SECOND | MINE | {"bom_edited.csv": "quotes"}


def test_a_folder_deleted_after_a_kill_is_built_afresh(out):
    kill_after(out, 4)
    shutil.rmtree(out)
    publish(out, SECOND)
    assert texts(out) == SECOND and os.listdir(out.parent) == ["out"]


def test_two_builds_cannot_share_a_folder(out):
    def second_build():
        with pytest.raises(OutputError, match="Another build"):
            publish(out, FIRST)

    publish(out, SECOND, second_build)
    assert texts(out) == SECOND | MINE


def test_missing_parents_are_made_and_taken_back_after_a_failure(tmp_path):
    with pytest.raises(ZeroDivisionError):
        publish(tmp_path / "a/b/out", FIRST, lambda: 1 / 0)
    assert contents(tmp_path) == {}
    publish(tmp_path / "a/b/out", FIRST)
    assert texts(tmp_path / "a/b/out") == FIRST


def test_the_current_folder_stays_current(out, monkeypatch):
    monkeypatch.chdir(out)
    publish(Path("."), SECOND)
    assert texts(Path(".")) == SECOND | MINE


def test_a_mount_point_is_built_from_inside(out, monkeypatch):
    rename = os.rename

    def within_one_side(*paths):
        if len({out in Path(path).parents for path in paths}) > 1:
            raise OSError(errno.EXDEV, "Invalid cross-device link")
        rename(*paths)

    monkeypatch.setattr(os, "rename", within_one_side)
    publish(out, SECOND)
    assert texts(out) == SECOND | MINE
    assert [path.name for path in out.parent.rglob(".*")] == [MANIFEST]


@pytest.mark.parametrize("name", ["notes.txt", "notes.txt/deeper/out"])
def test_a_path_through_a_file_is_refused(out, name):
    with pytest.raises(OutputError, match=r"notes\.txt is not a folder"):
        publish(out / name, FIRST)
    assert texts(out) == FIRST | MINE


@posix_only
@pytest.mark.parametrize("target", ["out", "not-yet"])
def test_a_linked_folder_is_written_through_the_link(out, target):
    link = out.parent / "link"
    link.symlink_to(target)
    publish(link, SECOND)
    assert link.is_symlink() and SECOND.items() <= texts(out.parent / target).items()


@posix_only
def test_a_link_put_in_place_of_our_file_is_not_written_through(out):
    (out / "bom.csv").unlink()
    (out / "bom.csv").symlink_to("notes.txt")
    publish(out, SECOND)
    assert (out / "bom_edited.csv").is_symlink()
    assert texts(out) == SECOND | MINE | {"bom_edited.csv": "mine"}


@posix_only
def test_the_result_has_the_permissions_of_any_new_file(tmp_path):
    publish(tmp_path / "out", FIRST)
    put(tmp_path / "plain", FIRST)
    for name in (".", "models", "models/a.step"):
        ours, plain = (stat.S_IMODE((tmp_path / top / name).stat().st_mode) for top in ("out", "plain"))
        assert ours == plain
