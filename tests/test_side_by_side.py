"""A build's parallel work. Each test has a process of its own, since pytest's threads would keep it from forking."""

import os
import subprocess
import sys

import pytest

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")
TWO_CORES = "import os; os.sched_getaffinity = lambda _: {0, 1}\n"
AS_IF_SPAWNED = "from rigforge import side_by_side; side_by_side._workers = lambda: 1\n"


def python(script, **environment):
    done = subprocess.run([sys.executable, "-c", script], env=os.environ | environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_a_spec_gives_the_same_files_on_two_cores_and_on_one(tmp_path):
    files = []
    for seed, start in (("1", TWO_CORES), ("2", AS_IF_SPAWNED)):
        design = "rigforge.size(rigforge.load('caliper-support', {'duty.mount': 'bearing'}))"
        python(f"{start}import rigforge\nrigforge.build({design}, {str(tmp_path / seed)!r})", PYTHONHASHSEED=seed)
        wanted = (
            path
            for pattern in ("design.json", "bom.csv", "drawings/**/*.*")
            for path in (tmp_path / seed).glob(pattern)
        )
        files.append({path.name: path.read_bytes() for path in wanted})
    assert {"assembly.dxf", "caliper-support-pin.dxf", "drawings.pdf", "bom.csv"} <= files[0].keys()
    assert files[0] == files[1]


@pytest.mark.parametrize("kind", ["shoe-brake", "shaft"])
def test_a_design_that_is_sized_in_another_process_is_the_same(kind):
    script = f"""
import sys, rigforge
from rigforge.cli.head_start import sized_while_loading
from rigforge.exports.tables.record import design_json

spec = rigforge.load({kind!r})
elsewhere = sized_while_loading(rigforge.size, spec)
print(design_json(elsewhere) == design_json(rigforge.size(spec)), "cadquery" in sys.modules)
"""
    assert python(TWO_CORES + script, OPENBLAS_NUM_THREADS="1").split() == ["True", "True"]


def test_a_design_that_cannot_be_sent_back_is_left_to_the_caller():
    script = """
import rigforge
from dataclasses import replace
from rigforge.cli.head_start import sized_while_loading

spec = rigforge.load("l-plate")
design = replace(rigforge.size(spec), topics=(lambda: None,))
print(sized_while_loading(lambda _: design, spec))
"""
    assert python(TWO_CORES + script).split() == ["None"]


def test_tasks_run_elsewhere_and_in_order_and_an_error_stops_the_rest():
    script = """
import multiprocessing, time
from rigforge.side_by_side import side_by_side

with side_by_side([lambda n=n: (n, os.getpid()) for n in range(6)]) as results:
    numbers, processes = zip(*results)
print(numbers, os.getpid() in processes)
try:
    with side_by_side([lambda: 1 / 0, *[lambda: time.sleep(3600)] * 5]) as results:
        list(results)
except ZeroDivisionError:
    print(multiprocessing.active_children())
"""
    assert python(TWO_CORES + script).splitlines() == ["(0, 1, 2, 3, 4, 5) False", "[]"]
