"""Spec files, mappings and overrides."""

import codecs
import copy
import tomllib
from fractions import Fraction

import pytest

import rigforge
from rigforge import SpecError, load
from rigforge.specs import kinds, to_toml
from rigforge.specs.messages import LONGEST_NAME

HEAD = 'kind = "hanger"\n[duty]\nload = "10 kN"\n'
CLEAN = 'kind = "hanger"\nname = "Prüfstand – 5 €"\n\n[duty]\nload = "10 kN"  # née\ndrop_min = "19½ in"\n'


@pytest.fixture(autouse=True)
def hanger(monkeypatch):
    monkeypatch.setitem(kinds.MODULES, "hanger", "sample_kind")


@pytest.fixture
def load_file(tmp_path):
    def write_and_load(content, overrides=None):
        path = tmp_path / "rig.toml"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return load(path, overrides)

    return write_and_load


def refusal(read, *arguments):
    with pytest.raises(SpecError) as caught:
        read(*arguments)
    return str(caught.value)


def test_defaults_fill_a_file_and_examples_do_not(load_file):
    spec = load_file(HEAD)
    assert (spec.duty.load, spec.duty.drop_max, spec.duty.hold_time, spec.duty.hook) == (10e3, 800, None, "open")
    assert (spec.name, spec.safety.static, spec.shop.projection, spec.pins) == ("Shop hanger", 2, "first", {})
    assert load("hanger").duty.drop_max == 1000
    assert refusal(load_file, 'kind = "hanger"').startswith("duty.load: is missing; give a load from 10 kg")


def test_a_mapping_reads_like_its_file_and_is_left_as_it_was(load_file):
    mapping = tomllib.loads(CLEAN + '[pin]\nrod.diameter = "9 mm"')
    before = copy.deepcopy(mapping)
    assert load(mapping) == load_file(CLEAN + '[pin]\nrod.diameter = "9 mm"')
    load(mapping, {"duty.load": "1 t", "pin.rod.diameter": "5 mm"})
    assert mapping == before


@pytest.mark.parametrize(
    "saved",
    [
        *(CLEAN.encode(code) for code in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")),
        codecs.BOM_UTF16_BE + CLEAN.encode("utf-16-be"),
        CLEAN.replace("\n", "\r\n").encode("utf-16"),
        CLEAN.replace("\n", "\r\n") + "\x1a",
        CLEAN.replace("\n", "\r"),
        CLEAN.replace('= "', "= “").replace('"', "”"),
        CLEAN.replace('= "', "= “").replace('"', "”").encode("cp1252"),
        CLEAN.replace('= "', "= „").replace('"', "“"),
        CLEAN.replace('= "', "= ‘").replace('"', "’"),
        CLEAN.replace('kN"', "kN”"),
        CLEAN.replace(" = ", "\u00a0=\u00a0"),
    ],
    ids=range(16),
)
def test_files_as_editors_save_them(load_file, saved):
    assert load_file(saved) == load_file(CLEAN)


@pytest.mark.parametrize("line", ['name = "Ann’s “big” rig"', "name = “Ann’s “big” rig”"])
def test_curly_quotes_inside_a_name_survive(load_file, line):
    assert load_file(f"{line}\nkind = “hanger”\n[duty]\nload = “10 kN”").name == "Ann’s “big” rig"


@pytest.mark.parametrize(
    "pins",
    ['[pin]\nrod.diameter = "1/2 in"', '[pin]\n"rod.diameter" = "12,7 mm"', '[pin.rod]\ndiameter = "Ø12.7 mm"'],
)
def test_pin_keys_in_each_toml_form(load_file, pins):
    assert load_file(HEAD + pins).pins == {"rod.diameter": 12.7}
    assert load_file(HEAD + pins, {"pin.rod.diameter": "11 mm"}).pins == {"rod.diameter": 11}


def test_overrides_reach_every_table():
    dotted = {"name": "Mine", "safety.static": "2,5", "pin.beam.section": "rhs 50.8×25.4×2", "duty.hook": "Closed-Eye"}
    spec = load("hanger", dotted | {"shop": {"projection": "third"}})
    assert (spec.name, spec.safety.static, spec.shop.projection) == ("Mine", 2.5, "third")
    assert (spec.duty.hook, spec.pins["beam.section"].depth) == ("closed eye", 50.8)


@pytest.mark.parametrize("name", ["aisi 1045", "SAE1045", "C45"])
def test_one_steel_by_its_several_names(name):
    assert load("hanger", {"materials.rod": name}).materials["rod"].name == "AISI 1045"


@pytest.mark.parametrize(
    ("key", "value", "said"),
    [
        ("duty.laod", "1 kN", "did you mean load?"),
        ("duty.Drop Min", "1 m", "did you mean drop_min?"),
        ("duty.zzz", 1, "choose from load, drop_min"),
        ("load", "1 kN", "did you mean duty.load"),
        ("duty.static", 3, "did you mean safety.static"),
        ("material", "S235", "did you mean materials?"),
        ("materials.rods", "S235", "did you mean rod?"),
        ("materials.rod", "S356", "S355"),
        ("materials.rod", 1045, "in quotes"),
        ("materials.rod", "6061-T6", "fatigue checks hold only for"),
        ("materials.beam", "C45", "needs preheat"),
        ("materials.beam", "AISI 304", "is stainless"),
        ("materials.beam", "6061-T6", "choose from AISI 1020, AISI 1018, S235"),
        ("pin.rod.diamter", "9 mm", "did you mean rod.diameter?"),
        ("pin.rod", "9 mm", "did you mean rod.diameter?"),
        ("pin.rod.diameter", "300 mm", "2 mm to 200 mm"),
        ("pin.rod.diameter", 9, '"9 mm"'),
        ("pin.beam.section", "SHS 40", "nearest names are SHS 40x40"),
        ("pin.beam.section", "SHS 10x10x9", "thinner wall"),
        ("pin.beam.section", 40, "a name in quotes"),
        ("shop.projection", "second", "first, third"),
        ("duty.drop_min", "2 m", "duty.drop_max"),
        ("duty", "heavy", "needs a table"),
        ("pin", ["9 mm"], "needs a table"),
        ("kind", "hangar", "did you mean hanger?"),
        ("kind", 5, "in quotes"),
        ("kind.size", 5, "not a table"),
        ("name", 5, "in quotes"),
        ("format", 2, "upgrade rigforge"),
        ("format", True, "write format = 1"),
    ],
)
def test_a_refusal_names_the_key_and_a_fix(key, value, said):
    message = refusal(load, "hanger", {key: value})
    assert message.startswith(f"{key}: ")
    assert said in message


def test_every_bad_key_is_reported_at_once():
    bad = {"duty.load": "5 mm", "duty.rods": 9, "safety.statik": 2, "materials.rod": "cheese", "pin.x": "1 mm"}
    assert {line.partition(":")[0] for line in refusal(load, "hanger", bad).splitlines()} == set(bad)


def test_a_flood_of_bad_keys_is_cut_short():
    assert len(refusal(load, "hanger", {f"duty.k{n}": 1 for n in range(5000)}).splitlines()) == 21


def test_a_refusal_holds_no_control_characters():
    bad = {"duty.\x1b[2J": 1, "duty.load": "\x1b[2J", "materials.rod": "\x1b[2J", "duty.hook": "\x1b[2J"}
    assert "\x1b" not in refusal(load, "hanger", bad)


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("drop_min = 600 mm", 'drop_min = "600 mm"'),
        ('drop_min = "600 mm', "each line must be"),
        ('drop_min = "24""', 'write inches as "in"'),
        ('drop_min: "600 mm"', "each line must be"),
        ("drop min = 600", "no spaces"),
        ('load = "20 kN"', "given twice"),
        ("[duty]", "given twice"),
        ("rods = [1,", "each line must be"),
        ("rods = " + "9" * 5000, "too long"),
        ("rods = " + "[" * 5000, "nested too deeply"),
        ("rods = " + "{a = " * 5000, "nested too deeply"),
        ("a" + ".a" * 200_000 + " = 1", "nested too deeply"),
    ],
    ids=lambda text: text[:20],
)
def test_broken_toml_names_the_line(load_file, line, said):
    message = refusal(load_file, f"{HEAD}{line}\n")
    assert "rig.toml, line 4: " in message
    assert said in message


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ("", "kind: is missing"),
        ('Kind = "hanger"', 'there is only "Kind"'),
        (HEAD + "#" * 2**20, "rig.toml: is larger than the limit of 1 MB"),
        (b"PK\x03\x04\x14\x00\x06\x00\x81\x8d\x90\xff\xfe", "rig.toml: is not text"),
        (f'name = "Стенд"\n{HEAD}'.encode("cp1251"), "line 1 is in an unknown or mixed encoding"),
        (f'name = "ダイナモ"\n{HEAD}'.encode("cp932"), "line 1 is in an unknown or mixed encoding"),
        (CLEAN.encode() + b"# caf\xe9", "line 2 is in an unknown or mixed encoding"),
        (HEAD + '[pin]\nrod.diameter = "9 mm"\n"rod.diameter" = "8 mm"', "pin.rod.diameter: is given twice"),
        (HEAD + "[pin]\n" + "a." * 20 + "a = 1", "nested too deeply"),
        (HEAD + "hold_time = 00:30:00", "duty.hold_time: a value of type time"),
    ],
    ids=lambda text: text[-20:],
)
def test_files_that_are_no_spec(load_file, content, said):
    assert said in refusal(load_file, content)


def test_paths_that_are_no_spec(tmp_path):
    assert "no such file" in refusal(load, tmp_path / "absent.toml")
    assert refusal(load, "hangar").endswith("example: hanger")
    assert "is a folder; name a TOML file" in refusal(load, tmp_path)
    (tmp_path / "spec.toml").write_text(HEAD)
    assert f"did you mean {tmp_path / 'spec.toml'}?" in refusal(load, tmp_path)


def test_a_file_named_like_a_kind_is_read_but_a_folder_is_not(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "hanger").mkdir()
    assert load("hanger").duty.drop_max == 1000
    (tmp_path / "hanger").rmdir()
    (tmp_path / "hanger").write_text(HEAD)
    assert load("hanger").duty.drop_max == 800


@pytest.mark.parametrize(
    ("typed", "kept"),
    [
        ('=1+1 <b>{{ x }} \\P %%c ../é "q" 試験', '=1+1 <b>{{ x }} \\P %%c ../é "q" 試験'),
        (" two\r\nlines\x00\x1b\u202e\udce9 ", "two lines"),
        ("", "Shop hanger"),
        ("x" * 500, "x" * (LONGEST_NAME - 3) + "..."),
    ],
    ids=["markup", "controls", "empty", "long"],
)
def test_a_name_is_any_text_and_is_saved_as_it_is(load_file, typed, kept):
    spec = load("hanger", {"name": typed})
    assert spec.name == kept
    assert load_file(to_toml(spec)) == spec


def test_a_saved_spec_holds_its_overrides_and_defaults(load_file):
    overrides = {"pin.rod.diameter": '1/2"', "pin.beam.section": "SHS 40x40x3", "safety.static": Fraction(5, 2)}
    spec = load("hanger", overrides | {"duty.rods": 2})
    saved = tomllib.loads(to_toml(spec))
    assert (saved["format"], saved["duty"]["drop_min"], saved["materials"]["beam"]) == (1, "500 mm", "S355")
    assert load_file(to_toml(spec)) == spec


def test_the_template_explains_every_input(load_file):
    text = rigforge.template("hanger")
    for line in (
        '# what hangs from the rod; 10 kg to 50000 kg; required\nload = "10 kN"',
        '# longest drop; 100 mm to 3000 mm; default 800 mm\ndrop_max = "1 m"',
        '# time under load; 1 s to 1 h; default for ever\n# hold_time = ""',
        "\nrods = 1\n",
        "open or closed eye",
        "a weldable steel",
        '# rod.diameter = ""',
    ):
        assert line in text
    assert load_file(text).duty == load("hanger").duty
