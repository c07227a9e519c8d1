"""What users type as a name, for a design, a hub, a material or a bought part, stays text in every file of a build."""

import csv
import json
import tomllib

import ezdxf
import openpyxl
import pytest
from markupsafe import escape
from pypdf import PdfReader

import rigforge

NAMES = ("=1+1", "<b>{{ x }}", r"a\Pb %%c", "../x", "Señal 'ç'")


@pytest.mark.parametrize("name", NAMES)
def test_a_name_stays_text(tmp_path, name):
    materials = tmp_path / "materials.csv"
    with materials.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([("name", "family", "yield (MPa)", "ultimate (MPa)"), (name, "steel", 400, 600)])
    spec = tomllib.loads(rigforge.template("shaft"))
    spec["name"] = spec["materials"]["shaft"] = spec["duty"]["loads"][0]["name"] = name
    spec["shop"]["materials"] = str(materials)
    result = rigforge.build(rigforge.size(rigforge.load(spec)), tmp_path / "deep" / "out")
    out = result.folder

    assert not result.findings
    assert {path for path in tmp_path.rglob("*") if path.is_file() and out not in path.parents} == {materials}
    assert json.loads((out / "design.json").read_bytes())["name"] == rigforge.load(out / "spec.toml").name == name

    report = (out / "report.html").read_text(encoding="utf-8")
    assert str(escape(name)) in report and "<b>{{" not in report

    with (out / "bom.csv").open(encoding="utf-8-sig", newline="") as file:
        cells = [cell for row in csv.reader(file) for cell in row]
    assert any(name in cell for cell in cells) and not any(cell.startswith("=") for cell in cells)
    cells = [cell for sheet in openpyxl.load_workbook(out / "bom.xlsx") for row in sheet.iter_rows() for cell in row]
    assert any(cell.value == name for cell in cells)
    assert not any(cell.data_type == "f" and "1+1" in cell.value for cell in cells)

    drawn = [each.plain_text() for each in ezdxf.readfile(out / "drawings" / "shaft.dxf").query("TEXT MTEXT")]
    # DXF cannot escape its own codes, so a name that holds one is written in pieces, side by side.
    assert name.replace(" ", "") in "".join(drawn).replace(" ", "")
    assert name in PdfReader(out / "drawings" / "drawings.pdf").pages[0].extract_text()
