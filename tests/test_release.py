"""Programs that were written against release 0.1.0 run unchanged. Never edit the samples to make these pass."""

import importlib
import inspect
import json
import pickle
import re
import runpy

import pytest
from folders import SAMPLES
from kind_laws import assert_passes, sized

import rigforge
from rigforge import kit
from rigforge.specs import kinds

RELEASE = SAMPLES / "release-0.1.0"
SCRIPTS = dict(re.findall(r"(?s)## (\S+)\n\n```python\n(.*?)```", (RELEASE / "manual.md").read_text(encoding="utf-8")))
# Each name's arguments: those after "|" are keywords, and those with "?" may be left out.
NAMES = json.loads((RELEASE / "names.json").read_text(encoding="utf-8"))


@pytest.fixture
def run_script(monkeypatch, tmp_path):
    monkeypatch.setattr(kinds, "_registered", {})
    monkeypatch.chdir(tmp_path)

    def run(name):
        (tmp_path / "script.py").write_text(SCRIPTS[name], encoding="utf-8")
        return runpy.run_path("script.py")

    return run


@pytest.mark.parametrize(("module", "name"), [(module, name) for module, names in NAMES.items() for name in names])
def test_a_released_name_takes_the_arguments_that_it_took(module, name):
    offered = importlib.import_module(module)
    assert name in offered.__all__
    thing = getattr(offered, name)
    if not NAMES[module][name]:
        return
    positional, _, keywords = (words.split() for words in NAMES[module][name].partition("|"))
    signature = inspect.signature(thing)
    in_order = [word.strip("*?") for word in positional]
    assert list(signature.parameters)[: len(in_order)] == in_order
    signature.bind(*positional, **{word.rstrip("?"): word for word in keywords})
    signature.bind(**{word: word for word in (*positional, *keywords) if word.isidentifier()})


def test_the_catalogue_script(run_script):
    names = run_script("catalogue")
    assert (names["key_for"](48).width, names["thread"](12).clearance_hole) == (14.0, 13.5)


def test_the_script_that_builds(run_script, tmp_path):
    assert run_script("commands")["design"].ok
    assert (tmp_path / "out" / "report.html").is_file()


def test_the_script_that_renders(run_script, tmp_path):
    run_script("output")
    assert (tmp_path / "dyno.png").read_bytes().startswith(b"\x89PNG")


def test_the_script_that_sweeps(run_script, tmp_path):
    run_script("sweep")
    assert len((tmp_path / "study" / "sweep.csv").read_text(encoding="utf-8-sig").splitlines()) == 1 + 7 * 2


def test_the_script_that_defines_a_kind(run_script):
    # 20 kN on a Ø20 pin, at half of 275 MPa, needs 7.3 mm.
    assert [size.value for size in run_script("your-own-machine")["design"].sizing] == ["8 mm"]


def test_the_conveyor(monkeypatch):
    monkeypatch.setattr(kinds, "_registered", {})
    design = sized(kit.register(runpy.run_path(str(RELEASE / "conveyor_drive.py"))["KIND"]).name)
    assert_passes(design)
    quantities = {item.part.id: item.quantity for item in design.items}
    assert {"roller": 1, "roller-bearing": 2, "bracket": 2, "frame": 1}.items() <= quantities.items()


def test_a_finish_in_words_is_costed_as_paint_if_it_was():
    plate = kit.Plate(material=sized("l-plate").spec.materials["plate"], outline=kit.circle(50), thickness=5)
    assert kit.made("disc", "Disc", "structure", plate, "Prime and paint, blue").painted
    assert not kit.made("disc", "Disc", "structure", plate, "Oil").painted


@pytest.mark.parametrize("kind", ["shaft", "roller"])
def test_the_designs_that_could_be_pickled_still_can(kind):
    design = sized(kind)
    copy = pickle.loads(pickle.dumps(design))
    assert copy.checks == design.checks == rigforge.size(copy.spec).checks
