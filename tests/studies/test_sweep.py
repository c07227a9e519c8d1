"""Sweeps: their values, their rows, and the same file however they are run."""

import csv
import itertools
import json
import signal
import subprocess
import sys
import time
from contextlib import ExitStack

import numpy as np
import pytest
from sample_kind import KIND as HANGER

import rigforge
from rigforge.exports.tables.record import design_record
from rigforge.specs import kinds
from rigforge.studies import page
from rigforge.studies.grid import grid_of

VARY = {"duty.torque": "100 N*m..900 N*m:5", "materials.plate": "S235;S355;cheese"}
LONG = {"duty.torque": "100 N*m..900 N*m:60"}


def rows(folder):
    with (folder / "sweep.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def swept(folder, vary=VARY, **options):
    rigforge.sweep(rigforge.load("caliper-support"), vary, folder, **options)
    return (folder / "sweep.csv").read_bytes()


@pytest.fixture(scope="module")
def long_file(tmp_path_factory):
    return swept(tmp_path_factory.mktemp("long"), LONG, jobs=1)


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("60 kW..120 kW:4", ["60 kW", "80 kW", "100 kW", "120 kW"]),
        ("60..120 kW:2", ["60 kW", "120 kW"]),
        ("1 in..50.8 mm:3", ["1 in", "1.5 in", "2 in"]),
        ("-1 N..1 N:4", ["-1 N", "-0.33333 N", "0.33333 N", "1 N"]),
        ("1,5..0,5:3", ["1.5", "1", "0.5"]),
        ("1000 mm..1000.001 mm:3", ["1000 mm", "1000.0005 mm", "1000.001 mm"]),
        (" S235 ; S355;;S235;", ["S235", "S355"]),
        ('"1 kW"; “2 kW”;39"', ["1 kW", "2 kW", '39"']),
        ("Ø40 mm..Ø50 mm:3", ["40 mm", "45 mm", "50 mm"]),
        ("1,5;2,5", ["1,5", "2,5"]),
        ([("30 mm", "290 mm"), True, "x" * 200], ["30 mm; 290 mm", "True", "x" * 200]),
        ([1, np.float64(2.5), "3 mm"], ["1", "2.5", "3 mm"]),
    ],
)
def test_values(text, values):
    (axis,) = grid_of({"a.b": text}).axes
    assert [axis.value(step) for step in range(axis.count)] == values


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ([], "--vary: is missing"),
        (["--vary", "duty.torque"], "is not KEY=VALUE"),
        (["--vary", "torque=1;2"], "write it in full"),
        (["--vary", "duty.torqe=1;2"], "did you mean torque"),
        (["--vary", "pin.caliper-support.thicknes=1 mm;2 mm"], "unknown key"),
        (["--vary", "kind=shaft;ramp"], "cannot be varied"),
        (["--vary", "shop.currency=USD;EUR"], "cannot be compared"),
        (["--vary", "safety.static=2,3"], "split a list with ;"),
        (["--vary", "safety.static=1..2:3;4"], "a range within a list"),
        (["--vary", "safety.static=1…2:3"], "is not FROM..TO:COUNT"),
        (["--vary", "pin.caliper-support.caliper_bolt=M6..M10:3"], "so list names"),
        (["--vary", "duty.torque=;"], "has no values"),
        (["--vary", "duty.torque=1 N*m..9 N*m"], "is not FROM..TO:COUNT"),
        (["--vary", "duty.torque=1 N*m..9 N*m:1"], "a count of 2 or more"),
        (["--vary", "duty.torque=1 N*m..9 kg/m:3"], "give both in one unit"),
        (["--vary", "duty.torque=1,500 N*m..9 N*m:3"], "could mean 1.5 or 1500"),
        (["--vary", "duty.torque=1e999 N*m..9 N*m:3"], "too large"),
        (["--vary", "duty.torque=1;2", "--vary", "duty.torque=3"], "is given twice"),
        (["--vary", "duty.torque=1..9:4000", "--vary", "safety.static=1..9:4000"], "16,000,000 variants"),
        (["--vary", "duty.torque=1;2", "--jobs", "0"], "give 1 or more"),
        (["--vary", "duty.torque=1;2", "--scheduler", "nonsense://127.0.0.1"], "cannot reach"),
    ],
)
def test_bad_input_exits_2_and_writes_nothing(run, tmp_path, flags, message):
    status, _, err = run("sweep", "caliper-support", "-o", tmp_path / "out", *flags)
    assert (status, list(tmp_path.iterdir())) == (2, [])
    assert message in err


def test_a_row_is_what_size_gives(tmp_path):
    swept(tmp_path, VARY | {"pin.caliper-support.thickness": ["15 mm"]}, jobs=1)
    found = rows(tmp_path)
    assert [(row["duty.torque"], row["materials.plate"]) for row in found] == list(
        itertools.product([f"{each} N*m" for each in range(100, 901, 200)], ["S235", "S355", "cheese"])
    )
    assert {row["verdict"] for row in found} == {"pass", "fail", "invalid"}
    for row in found:
        if row["materials.plate"] == "cheese":
            assert row["reason"].startswith("materials.plate:")
            continue
        given = {key: row[key] for key in (*VARY, "pin.caliper-support.thickness")}
        record = design_record(rigforge.size(rigforge.load("caliper-support", given)))
        loaded = [check for check in record["checks"] if check["case"] != "fit" or not check["ok"]]
        worst = min(loaded, key=lambda check: check["capacity"] / check["demand"] / check["required"])
        assert (row["verdict"] == "pass", row["governing"], float(row["factor"])) == (
            record["ok"],
            worst["id"],
            worst["factor"],
        )
        assert float(row["margin"]) == pytest.approx(worst["factor"] / worst["required"] - 1, abs=1e-3)
        if record["ok"]:
            assert (float(row["mass_kg"]), float(row["cost"])) == (record["mass_kg"], record["cost"]["total"])
            assert all(row[size["key"]] == size["value"] for size in record["sizing"])
        else:
            assert worst["title"] in row["reason"] and "To pass:" in row["reason"]


@pytest.mark.parametrize("kind", rigforge.kinds())
def test_every_kind_sweeps(kind, tmp_path):
    result = rigforge.sweep(rigforge.load(kind), {"safety.static": ["2", "0"]}, tmp_path, jobs=1)
    assert result.verdicts == {"pass": 1, "invalid": 1}


def test_a_fault_is_a_row_and_typed_text_stays_text(tmp_path, monkeypatch):
    def faulty(spec):
        return 1 / 0 if spec.duty.rods == 2 else HANGER.design(spec)

    monkeypatch.setitem(kinds._registered, "hanger", type(HANGER)(**vars(HANGER) | {"design": faulty}))
    rigforge.sweep(rigforge.load("hanger"), {"duty.rods": "1..2:2", "name": ["=1+1</script>"]}, tmp_path)
    assert [(row["verdict"], row["name"]) for row in rows(tmp_path)] == [
        ("pass", "'=1+1</script>"),
        ("fault", "'=1+1</script>"),
    ]
    assert "1+1</script>" not in (tmp_path / "sweep.html").read_text(encoding="utf-8")


def test_exit_status_and_a_shop_s_lists(run, tmp_path):
    (tmp_path / "prices.csv").write_text("item,price,per\nS355,50,kg\n")
    flags = ("--set", f"shop.prices={tmp_path / 'prices.csv'}", "--jobs", "1", "-o", tmp_path / "out")
    assert run("sweep", "caliper-support", "--vary", "duty.torque=300 N*m", *flags)[0] == 0
    again = rigforge.size(rigforge.load(tmp_path / "out/sweep-spec/spec.toml"))
    assert (
        float(rows(tmp_path / "out")[0]["cost"])
        == again.cost
        > 1.2 * rigforge.size(rigforge.load("caliper-support")).cost
    )
    status, _, err = run("sweep", "caliper-support", "--vary", "duty.torque=100..300:3", *flags)
    assert status == 2 and 'error: duty.torque: "100" has no unit; write it as "100 N*m"' in err
    status, _, err = run("sweep", "caliper-support", "--vary", "pin.caliper-support.thickness=2 mm;2 kg", *flags)
    assert (
        status == 1
        and "variant 1, fail: " in err
        and 'variant 2, invalid: pin.caliper-support.thickness: "2 kg"' in err
    )


def test_a_reason_is_whole_and_names_the_pin(tmp_path):
    swept(tmp_path, {"pin.caliper-support.thickness": "2 mm", "materials.plate": "S355;AISI 4140"}, jobs=1)
    failed, invalid = (row["reason"] for row in rows(tmp_path))
    assert "To pass: change pin.caliper-support.thickness; or " in failed
    with pytest.raises(rigforge.SpecError) as refusal:
        rigforge.load("caliper-support", {"materials.plate": "AISI 4140"})
    assert invalid == str(refusal.value) and len(invalid) > 120


def test_a_bearing_s_name_is_not_plotted_as_a_number(tmp_path):
    vary = {"pin.shaft.left_bearing": "6206;6007"}
    rigforge.sweep(rigforge.load("shaft"), vary, tmp_path, jobs=1)
    html = (tmp_path / "sweep.html").read_text(encoding="utf-8")
    data = json.loads(html.partition('id="data">')[2].partition("</script>")[0])
    numeric = {column["key"]: bool(column["numbers"]) for column in data["inputs"] + data["sizes"]}
    assert [numeric[key] for key in (*vary, "shaft.right_bearing", "shaft.body")] == [False, False, True]


def test_a_changed_spec_starts_afresh_and_says_so(tmp_path):
    other, steps = tmp_path / "sweep.unfinished-0123456789ab.csv", []
    other.write_text("kept")
    swept(tmp_path, {"duty.torque": "100 N*m"}, progress=steps.append)
    assert steps[0] == "Sizing 1 variant" and steps[1].startswith(f"{other.name} is from another spec")
    assert other.read_text() == "kept"


def test_a_sweep_leaves_a_build_in_its_folder_alone_and_loads_no_cad_kernel(tmp_path):
    (tmp_path / "design.json").write_text("{}")
    (tmp_path / ".rigforge-manifest.json").write_text(json.dumps({"sha256": {"design.json": "x"}}))
    script = (
        "import sys, rigforge\n"
        f"rigforge.sweep(rigforge.load('shaft'), {{'safety.static': '2;3'}}, {str(tmp_path)!r}, jobs=1)\n"
        "assert not {'cadquery', 'OCP'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script], check=True)
    assert "design.json" in (tmp_path / ".rigforge-manifest.json").read_text()


def test_the_pareto_set_against_every_pair():
    points = np.random.default_rng(1).integers(0, 12, (300, 3)) * (1, 1, -1)
    _, first = np.unique(points, axis=0, return_index=True)
    costs = points * (1, 1, -1)
    best = [i for i in sorted(first) if not ((costs <= costs[i]).all(axis=1) & (costs < costs[i]).any(axis=1)).any()]
    assert page.pareto((index, *point) for index, point in enumerate(points.tolist())) == best


def test_a_large_sweep_s_page_has_a_coarser_grid(tmp_path, monkeypatch):
    monkeypatch.setattr(page, "MOST_SHOWN", 10)
    swept(tmp_path, {"duty.torque": "1 kg/m..20 kg/m:20", "safety.static": "2;3"}, jobs=1)
    html = (tmp_path / "sweep.html").read_text(encoding="utf-8")
    assert len(rows(tmp_path)) == 40
    assert '"variants":[1,2,9,10,17,18,25,26,33,34]' in html


def test_all_cores_give_the_same_file_from_a_script_with_no_main_guard(tmp_path, long_file):
    script = tmp_path / "study.py"
    script.write_text(f"import rigforge\nrigforge.sweep(rigforge.load('caliper-support'), {LONG}, 'out', jobs=2)")
    subprocess.run([sys.executable, script], cwd=tmp_path, check=True)
    assert (tmp_path / "out" / "sweep.csv").read_bytes() == long_file


def command(folder, *flags):
    varied = f"duty.torque={LONG['duty.torque']}"
    return [sys.executable, "-m", "rigforge", "sweep", "caliper-support", "--vary", varied, "-o", folder, *flags]


def wait_until(condition, process):
    while not condition():
        assert process.poll() is None
        time.sleep(0.005)


def lines_so_far(folder):
    return sum(path.read_bytes().count(b"\n") for path in folder.glob("sweep.unfinished-*.csv"))


@pytest.mark.skipif(sys.platform == "win32", reason="it sends Ctrl-C as a signal")
def test_an_interrupted_sweep_keeps_earlier_output_and_resumes(tmp_path, long_file):
    earlier = swept(tmp_path, {"duty.torque": "100 N*m"})
    with subprocess.Popen(
        command(tmp_path, "--jobs", "2"),
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    ) as process:
        wait_until(lambda: lines_so_far(tmp_path) > 5, process)
        process.send_signal(signal.SIGINT)
        said = process.communicate()[1]
        assert "Traceback" not in said and "run the same command again" in said
    assert (process.returncode, (tmp_path / "sweep.csv").read_bytes()) == (130, earlier)
    (unfinished,) = tmp_path.glob("sweep.unfinished-*.csv")
    kept = lines_so_far(tmp_path) - 1
    with unfinished.open("ab") as file:
        file.write(b"%d,a row that a power cut left half" % (kept + 1))
    steps = []
    assert swept(tmp_path, LONG, jobs=1, progress=steps.append) == long_file
    assert steps[0] == f"Sizing 60 variants; {kept} were done before"
    assert kept < 60 and not unfinished.exists()


def test_dask_gives_every_row_once_though_a_worker_is_lost(tmp_path, long_file):
    from distributed import Client

    found = tmp_path / "scheduler.json"
    loopback = (
        "--host",
        "127.0.0.1",
        "--dashboard-address",
        "127.0.0.1:0",
        "--no-dashboard",
        "--scheduler-file",
        found,
    )
    with ExitStack() as stack:

        def start(arguments):
            process = stack.enter_context(subprocess.Popen(arguments, cwd=tmp_path, stderr=subprocess.DEVNULL))
            stack.callback(process.kill)
            return process

        scheduler = start([sys.executable, "-m", "dask", "scheduler", "--port", "0", *loopback])
        workers = [
            start([sys.executable, "-m", "dask", "worker", "--nthreads", "1", "--no-nanny", *loopback]) for _ in "ab"
        ]
        wait_until(lambda: found.exists() and found.read_text().endswith("}"), scheduler)
        address = json.loads(found.read_text())["address"]
        with Client(address) as client:
            client.wait_for_workers(2, timeout=120)
        sweep = start(command(tmp_path / "out", "--scheduler", address))
        wait_until(lambda: lines_so_far(tmp_path / "out") > 5, sweep)
        workers[0].kill()
        assert lines_so_far(tmp_path / "out") < 50
        assert sweep.wait(300) == 0
    assert (tmp_path / "out" / "sweep.csv").read_bytes() == long_file
