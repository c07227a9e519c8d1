"""design.json and the parts list."""

import csv
import io
import json
import math
import os
import subprocess
import sys
from dataclasses import replace
from types import SimpleNamespace

import openpyxl
import pytest
from exports_rig import check, failed, rig, with_part
from folders import SAMPLES, SUPPORT
from hypothesis import given
from hypothesis import strategies as st

import rigforge
from rigforge.catalog.quantities import figure
from rigforge.checks.record import Term
from rigforge.exports.factors import factor_texts
from rigforge.exports.tables.bom import bom_csv, bom_row
from rigforge.exports.tables.record import design_json, design_record
from rigforge.exports.tables.stock import purchases
from rigforge.exports.tables.workbook import bom_xlsx

DESIGN = rig()
FINDING = SimpleNamespace(sheet="drum.dxf", rule="overlap", message="two notes overlap")


def csv_rows(design):
    return {row["id"]: row for row in csv.DictReader(io.StringIO(bom_csv(design).decode("utf-8-sig")))}


def workbook(design):
    return openpyxl.load_workbook(io.BytesIO(bom_xlsx(design)))


def rows_of(sheet):
    heads, *rows = sheet.values
    return [dict(zip(heads, row, strict=True)) for row in rows]


def forms(value, path=""):
    """Every key path in a record, with the JSON type found there."""
    if isinstance(value, dict):
        return {form for key, each in value.items() for form in forms(each, f"{path}.{key}")}
    if isinstance(value, list):
        return {form for each in value for form in forms(each, f"{path}[]")}
    return {(path, float if type(value) is int else type(value))}


def test_the_record_still_has_every_key_and_type_of_format_1():
    promised = json.loads((SAMPLES / "design-format-1.json").read_text())
    today = json.loads(design_json(DESIGN, [FINDING]))
    assert today["format"] == 1
    assert forms(promised) - forms(today) == set()


def test_the_record_is_in_the_units_that_its_keys_name():
    record = design_record(DESIGN)
    parts = {part["id"]: part for part in record["parts"]}
    assert parts["cover"]["mass_kg"] == pytest.approx(0.4 * 0.12 * 0.002 * 7850)
    assert parts["cover"]["material"]["density_kg_m3"] == 7850 and parts["cover"]["material"]["yield_mpa"] == 275
    assert record["tightenings"][0]["torque_n_m"] == 47
    assert [id for id, part in parts.items() if not part["modelled"]] == ["strap"]
    assert "drawing_findings" not in record and design_record(DESIGN, ())["drawing_findings"] == []


def test_totals_are_sums_that_leave_out_what_is_owned_or_unpriced():
    record = design_record(DESIGN)
    cost, split = record["cost"], record["cost"]["split"]
    ours = [part for part in record["parts"] if part["id"] != "motor"]
    assert record["mass_kg"] == pytest.approx(sum(part["mass_kg"] * part["quantity"] for part in ours), rel=1e-5)
    assert cost["unpriced"] == ["gauge"]
    assert cost["total"] == pytest.approx(sum(part["total_cost"] for part in ours if part["id"] != "gauge"))
    labour = sum(process["cost"] for process in split["labour"].values())
    assert cost["total"] == pytest.approx(split["stock"] + labour + split["bought"])


def test_a_failed_design_has_no_parts_and_no_totals():
    record = json.loads(design_json(failed(DESIGN)))
    assert (record["ok"], record["parts"], record["mass_kg"], record["cost"]["total"]) == (False, [], None, None)
    assert (record["checks"][0]["factor"], record["checks"][0]["ok"]) == (1.5, False)


def test_an_infinite_term_is_null():
    design = replace(DESIGN, checks=(replace(check(), terms=(Term("N", math.inf),)),))
    assert json.loads(design_json(design))["checks"][0]["terms"][0]["value"] is None


@given(st.floats(1, 10) | st.sampled_from([1.0, 1.5, 4 / 3, 5 / 3]), st.integers(1, 17), st.integers(-9, 9))
def test_rounding_never_changes_a_verdict(required, places, steps):
    close = check(demand=1.0, capacity=required + steps * 10.0**-places, required=required)
    (written,) = json.loads(design_json(replace(DESIGN, checks=(close,), items=())))["checks"]
    factor, needed = map(float, factor_texts(close))
    assert (written["factor"] >= written["required"]) == (factor >= needed) == written["ok"] == close.ok


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (0, "0"),
        (-0.0, "0"),
        (2.5, "2.5"),
        (1234.56, "1235"),
        (9999.9, "10\u202f000"),
        (123456.7, "123\u202f457"),
        (2.1e9, "2.1e9"),
    ],
)
def test_figures_for_reading(value, text):
    assert figure(value) == text


def test_another_process_writes_the_same_bytes_without_heavy_imports():
    script = (
        "import sys, exports_rig; from rigforge.exports.tables.record import design_json;"
        "print(design_json(exports_rig.rig()), end='');"
        "assert not {'cadquery', 'OCP', 'jinja2', 'ezdxf', 'PIL', 'xlsxwriter'} & set(sys.modules)"
    )
    environment = os.environ | {"PYTHONHASHSEED": "7"}
    printed = subprocess.check_output([sys.executable, "-c", script], cwd=SUPPORT, env=environment, text=True)
    assert printed == design_json(DESIGN)


def test_the_csv_has_a_row_for_each_part_and_its_costs_add_up():
    rows = csv_rows(DESIGN)
    assert list(rows) == ["base", "drum", "shim", "cover", "motor", "gauge", "strap", "washer-m10"]
    assert rows["gauge"]["unit_cost"] == rows["gauge"]["total_cost"] == "unpriced"
    assert rows["motor"]["unit_cost"] == rows["motor"]["total_cost"] == "existing"
    assert (rows["strap"]["total_cost"], rows["strap"]["note"]) == ("49.40", "confirm with maker")
    for id in rows.keys() - {"gauge", "motor"}:
        shares = [cell for column, cell in rows[id].items() if column.startswith("unit_") and column != "unit_cost"]
        assert sum(float(cell) for cell in shares if cell) == pytest.approx(float(rows[id]["unit_cost"]))


def test_the_csv_gives_stock_and_cuts():
    rows = csv_rows(DESIGN)
    assert (rows["drum"]["material"], rows["drum"]["stock"], rows["drum"]["cut_mm"]) == ("S275", "Ø121 × 2 tube", "344")
    assert rows["base"]["stock"] == "10 mm plate (1 off); SHS 40x40x3 (2 off)"
    assert float(rows["shim"]["mass_kg"]) == pytest.approx(math.pi / 4 * (5**2 - 4.4**2) * 0.5 * 7.85e-6, rel=1e-3)


@pytest.mark.parametrize("text", ["=1+1", "+1", "-1+1", "@SUM(A1)", " =1+1", "{=1+1}", "http://a.example", 'a,"b"\nc'])
def test_typed_text_stays_text(text):
    design = with_part(rig(text), "base", name=text)
    assert csv_rows(design)["base"]["name"] == (text if text[0] in "{ha" else f"'{text}")
    book = workbook(design)
    assert rows_of(book["BOM"])[0]["name"] == text
    assert not any(cell.data_type == "f" or cell.hyperlink for sheet in book for row in sheet for cell in row)


def test_the_workbook_agrees_with_the_csv():
    for cells, texts in zip(rows_of(workbook(DESIGN)["BOM"]), csv_rows(DESIGN).values(), strict=True):
        assert list(cells) == list(texts) and isinstance(cells["quantity"], int)
        for cell, text in zip(cells.values(), texts.values(), strict=True):
            assert (
                cell == pytest.approx(float(text), rel=1e-3) if isinstance(cell, int | float) else (cell or "") == text
            )


def test_the_cut_list_and_the_stock_count_every_piece():
    twice = replace(DESIGN, items=(replace(DESIGN.items[0], quantity=2), *DESIGN.items[1:]))
    book = workbook(twice)
    cuts = {(row["id"], row["member"]): row for row in rows_of(book["Cut list"])}
    post = cuts["base", "post"]
    assert (post["cut_mm"], post["ends"], post["quantity"]) == ("100", "square / square", 4)
    assert post["total_mass_kg"] == pytest.approx(0.4 * 3.30, rel=0.01)  # kg/m in EN 10219-2
    assert (len(cuts), cuts["shim", None]["quantity"]) == (5, 3)
    stock = {row["stock"]: row for row in rows_of(book["Stock to buy"])}
    assert stock["SHS 40x40x3"]["total_length_m"] == pytest.approx(0.4)
    assert stock["10 mm plate"]["total_area_m2"] == pytest.approx(0.16)


def test_the_cost_sheet_is_hours_times_rates_and_names_the_unpriced():
    rows = {row["share"]: row for row in rows_of(workbook(DESIGN)["Cost"])}
    welding, total = rows["Welding"], rows.pop("Total")["cost"]
    assert welding["hourly_rate"] == DESIGN.spec.catalog.rates.welding
    assert welding["cost"] == pytest.approx(welding["hours"] * welding["hourly_rate"], abs=0.01)
    assert sum(row["cost"] or 0 for row in rows.values()) == pytest.approx(total) == DESIGN.cost
    assert "Unpriced, and not in the total: Gauge" in rows


def test_stock_is_ordered_in_the_condition_that_the_checks_assume():
    design = rigforge.size(rigforge.load("shaft", {"materials.shaft": "AISI 4140"}))
    assert bom_row(design.items[0], "USD")["stock"].endswith("bar, quenched and tempered")
    assert purchases(design)[0].size.endswith("bar, quenched and tempered")
