"""The commands, on a small kind whose numbers are worked out by hand."""

import os
import subprocess
import sys

import pytest
from folders import SUPPORT

import rigforge
from rigforge.cli import commands
from rigforge.exports.errors import MissingLibrary, OutputError
from rigforge.exports.folders.folder import BuildResult

OVERLOAD = ("--set", "duty.load=50 kN")
WITH_HANGER = "from rigforge import cli, specs\nspecs.kinds.MODULES['hanger'] = 'sample_kind'\ncli.main()"


def spawn(*arguments, stdout=subprocess.PIPE, first="", **environment):
    command = [sys.executable, "-c", first + WITH_HANGER, *arguments]
    env = os.environ | environment
    return subprocess.run(command, stdout=stdout, stderr=subprocess.PIPE, env=env, cwd=SUPPORT)


def raising(error):
    def fail(*arguments, **options):
        raise error

    return fail


def row(output, start):
    return next(line.split() for line in output.splitlines() if line.startswith(start))


def test_version():
    printed = subprocess.run([sys.executable, "-m", "rigforge", "--version"], capture_output=True, check=True)
    assert printed.stdout.decode().split() == ["rigforge", rigforge.__version__]


def test_kinds(run):
    status, out, err = run("kinds")
    assert (status, err) == (0, "")
    assert " ".join(row(out, "hanger")) == "hanger A rod that hangs from a beam"


def test_new_prints_a_spec_that_sizes_like_the_example(run, tmp_path):
    (tmp_path / "rig.toml").write_text(run("new", "hanger")[1], encoding="utf-8")
    assert run("size", tmp_path / "rig.toml") == run("size", "hanger")


def test_size_prints_each_size_with_its_governing_check(run):
    # 10 kN on a 12 mm rod is 88.4 MPa, against a yield of 235 MPa; a 10 mm rod would have a factor of 1.85.
    status, out, err = run("size", "hanger")
    assert (status, err) == (0, "")
    assert row(out, "rod") == ["rod", "diameter", "12", "mm", "yield", "2.66", "2.00", "+33%"]
    assert "PASS" in out
    assert "pinned" not in out


def test_a_pinned_size_is_marked(run):
    out = run("size", "hanger", "--set", 'pin.rod.diameter=1/2"')[1]
    assert row(out, "rod")[2:4] == ["12.7", "mm*"]
    assert "* pinned" in out


def test_a_failure_says_by_how_much_and_what_to_change(run):
    # 50 kN on the largest rod, 16 mm, is 248.7 MPa.
    status, out, err = run("size", "hanger", *OVERLOAD)
    assert status == 1
    assert "FAIL" in out
    assert "PASS" not in out
    for words in ("rod.yield", "demand 248.7 MPa", "capacity 235 MPa", "0.94 where 2.00", "-53%", "lower duty.load"):
        assert words in err


def test_a_near_miss_does_not_print_as_a_pass(run):
    status, out, _ = run("size", "hanger", "--set", "pin.rod.diameter=12 mm", "--set", "safety.static=2.66")
    assert (status, row(out, "rod")[-3:]) == (1, ["2.658", "2.66", "-1%"])


def test_a_failing_design_is_not_built(run, tmp_path):
    status, out, err = run("build", "hanger", "-o", tmp_path / "out", *OVERLOAD)
    assert (status, out, list(tmp_path.iterdir())) == (1, "", [])
    assert "rod.yield" in err
    assert "Nothing was written" in err


@pytest.mark.parametrize("value", ["5 kN", '"5 kN"', "'5 kN'", "“5 kN”", " 5,0 KN "])
def test_set_takes_a_value_with_or_without_quotes(run, value):
    assert row(run("size", "hanger", "--set", f"duty.load ={value}")[1], "rod")[2] == "8"


def test_a_name_is_not_read_as_markup(run):
    name = '"a" [bold]x[/red] :smile: =1 "b"'
    assert run("size", "hanger", "--set", f"name={name}")[1].startswith(name)


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["size", "hanger", "--set", "duty.laod=[/red]"], "error: duty.laod: unknown key; did you mean load?"),
        (["size", "hanger", "--json", "--set", "duty.load=[/red]"], 'error: duty.load: "[/red]"'),
        (["size", "hanger", "--set", "duty.load"], "KEY=VALUE"),
        (["size", "hanger", "--set", "pin.rod.diameter="], "error: pin.rod.diameter: "),
        (["size", "absent.toml"], "error: absent.toml: no such file"),
        (["size"], "SPEC"),
        (["build", "hanger"], "-o"),
        (["new", "hangar"], "did you mean hanger?"),
        (["sise"], "sise"),
    ],
)
def test_bad_input_exits_2_with_a_message_on_stderr_only(run, arguments, said):
    status, out, err = run(*arguments)
    assert (status, out) == (2, "")
    assert said in err
    assert "Traceback" not in err


@pytest.mark.parametrize("error", [OutputError("out is a file"), MissingLibrary("apt-get install libgl1")])
def test_a_build_that_cannot_go_on_exits_2(run, monkeypatch, error):
    monkeypatch.setattr(commands, "build", raising(error))
    status, out, err = run("build", "hanger", "-o", "out")
    assert (status, out, err.splitlines()[-1]) == (2, "", f"error: {error}")


def test_faults_in_the_drawings_are_warnings(run, monkeypatch):
    findings = (("rod.dxf", "overlap", "two notes collide"),)

    def build(design, folder, progress, verify):
        result = BuildResult(folder, (), findings)
        result.design = design
        return result

    monkeypatch.setattr(commands, "build", build)
    status, _, err = run("build", "hanger", "-o", "out")
    assert (status, err.splitlines()[-1]) == (0, "warning: drawing rod.dxf: two notes collide (overlap)")


@pytest.mark.parametrize(("step", "printed"), [("size", b""), ("build", b"tidied up\n")])
def test_ctrl_c_exits_130_quietly_and_lets_a_build_tidy_up(step, printed):
    interrupted = f"""
import signal
from rigforge import side_by_side
from rigforge.cli import commands
side_by_side._workers = lambda: 1
def step(*arguments, **options):
    try:
        signal.raise_signal(signal.SIGINT)
    finally:
        print("tidied up", flush=True)
commands.{step} = step
signal.signal(signal.SIGINT, signal.default_int_handler)
"""
    ended = spawn("build", "hanger", "-o", "out", first=interrupted)
    assert (ended.returncode, ended.stdout) == (130, printed)
    assert b"Traceback" not in ended.stderr


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")
def test_ctrl_c_also_stops_a_process_that_is_sizing():
    interrupted = """
import os, signal, time
from rigforge.cli import commands
def size_for_ever(spec):
    os.kill(os.getppid(), signal.SIGINT)
    time.sleep(3600)
commands.size = size_for_ever
os.sched_getaffinity = lambda _: {0, 1}
signal.signal(signal.SIGINT, signal.default_int_handler)
"""
    ended = spawn("build", "hanger", "-o", "out", first=interrupted, OPENBLAS_NUM_THREADS="1")  # until both have gone
    assert (ended.returncode, ended.stdout) == (130, b"")
    assert b"Traceback" not in ended.stderr


def test_a_crash_is_not_taken_for_a_failed_check(run, monkeypatch):
    monkeypatch.setattr(commands, "size", raising(ZeroDivisionError()))
    status, _, err = run("size", "hanger")
    assert status == 70
    assert "ZeroDivisionError" in err


def test_an_ascii_terminal_gets_stand_ins():
    printed = spawn("size", "hanger", "--set", "name=Prüfstand 5×2 試", PYTHONIOENCODING="ascii")
    assert printed.returncode == 0
    assert printed.stdout.decode("ascii").startswith("Prufstand 5x2 ? (hanger)")


def test_a_closed_pipe_changes_neither_the_status_nor_the_messages():
    reading, writing = os.pipe()
    os.close(reading)
    printed = spawn("size", "hanger", stdout=writing)
    os.close(writing)
    assert (printed.returncode, printed.stderr) == (0, b"")


def test_the_last_setting_of_a_list_wins_over_one_of_its_entries(run):
    flags = ("duty.bearings=30 mm; 280 mm", "duty.bearings.2=300 mm", "duty.bearings=35 mm; 285 mm")
    _, out, _ = run("size", "shaft", "--json", *(word for flag in flags for word in ("--set", flag)))
    assert '"285 mm"' in out and '"300 mm"' not in out


def test_a_failure_names_the_pin_that_may_cause_it(run):
    _, _, err = run("size", "prony-brake", "--set", "pin.base.thickness=6 mm")
    assert "to pass: change pin.base.thickness; or lower duty.torque" in err
    _, _, err = run("size", "shoe-brake", "--set", "pin.tie-rod.thread=M12")
    assert "; or try it without pin.tie-rod.thread" in err


def test_a_template_gives_the_default_of_a_text(run):
    assert "sintered; default moulded" in run("new", "shoe-brake")[1]
