"""A shop's own currency, rates and lists, however they are saved."""

import csv
import io
import re
import shutil
from dataclasses import fields
from pathlib import Path

import openpyxl
import pytest
from folders import SAMPLES
from kind_laws import assert_passes, assert_pins_hold, item, sized
from typer.testing import CliRunner

import rigforge
from rigforge.catalog import Catalog, builtin
from rigforge.catalog.bought import BoughtItem
from rigforge.cli.commands import app

SAMPLE = SAMPLES / "shop-format-1"
LISTS = ("prices", "stock", "materials", "parts")


def contents(catalog):
    return {each.name: getattr(catalog, each.name) for each in fields(Catalog)}


@pytest.fixture
def shop(tmp_path):
    return Path(shutil.copytree(SAMPLE, tmp_path / "shop"))


@pytest.fixture(scope="module")
def clean():
    return contents(rigforge.load(SAMPLE / "spec.toml").catalog)


@pytest.fixture(scope="module")
def design():
    return sized(SAMPLE / "spec.toml")


def test_the_lists_are_read_as_written(clean):
    assert clean["plates"] == (3, 6.35, 10, 20, 32, 50, 65)
    assert [(tube.diameter, tube.wall) for tube in clean["tubes"]] == [(406.4, 9.5), (406.4, 12.7), (457.2, 12.7)]
    assert clean["sections"][-1].name == "RHS 152.4x101.6x6.35"
    steel, (coupling,) = clean["materials"][-1], clean["couplings"]
    assert (steel.name, steel.yield_at(150), steel.density) == ("Aço 42", 680, pytest.approx(7.83e-6))
    assert (coupling.rated_torque, coupling.hub_length, coupling.price) == (1500e3, 85, 512.5)
    assert clean["round_bars"] == builtin().round_bars


def test_sizing_picks_only_from_the_stock(design):
    assert_passes(design)
    pieces = [piece for each in design.items if each.part.source == "made" for piece in each.part.shape.stock()]
    stocked = {f"{size} mm plate" for size in (3, 6.35, 10, 20, 32, 50, 65)}
    stocked |= {f"Ø{size} seamless tube" for size in ("406.4 × 9.5", "406.4 × 12.7", "457.2 × 12.7")}
    stocked |= {"SHS 30x30x2", "SHS 50x50x4", "RHS 150x75x5", "RHS 152.4x101.6x6.35"}
    assert {piece.size for piece in pieces if piece.form != "bar"} <= stocked
    assert item(design, "coupling").part.description.startswith("Jaw coupling, red spider")


def test_pins_hold_on_a_shops_stock():
    assert_pins_hold(SAMPLE / "spec.toml")


def test_costs_are_the_shops_and_dollars_are_not_added_to_euros(design):
    shaft, ramp = item(design, "drive-shaft"), item(design, "ramp")
    assert design.currency == "EUR"
    assert shaft.cost.stock == pytest.approx(4.25 * shaft.part.shape.stock()[0].mass, abs=0.005)
    assert shaft.cost.labour["machining"] == pytest.approx(60 * shaft.cost.hours["machining"], abs=0.005)
    assert ramp.cost.stock == pytest.approx(1.2505 * sum(piece.mass for piece in ramp.part.shape.stock()), abs=0.005)
    assert [ramp.cost.labour[each] / ramp.cost.hours[each] for each in ("welding", "sawing")] == pytest.approx(
        [52.5, 40], rel=1e-3
    )
    assert (item(design, "retarder").cost.total, item(design, "washer-m6").cost.total) == (2950, 0.04)
    # The roller's tube has a price, but its bar and plate have none.
    assert [item(design, id).cost for id in ("roller", "foot", "washer-m5", "strap")] == [None] * 4


def test_an_exchange_rate_scales_every_price():
    dollars, pesos = sized("chassis-dyno"), sized("chassis-dyno", {"shop.currency": "cop", "shop.exchange_rate": 4000})
    assert (pesos.currency, pesos.sizing) == ("COP", dollars.sizing)
    assert pesos.cost == pytest.approx(4000 * dollars.cost, rel=1e-4)


def resaved(text, separator=",", decimal_comma=False):
    rows = list(csv.reader(io.StringIO(text)))
    if decimal_comma:
        swap = str.maketrans(".,", ",.")
        rows = [[cell.translate(swap) if cell[:1].isdecimal() else cell for cell in row] for row in rows]
    out = io.StringIO()
    csv.writer(out, delimiter=separator).writerows(rows)
    return out.getvalue()


def workbook(text):
    book = openpyxl.Workbook()
    book.active.append(["A cover sheet"])
    sheet = book.create_sheet()
    for row in [["Our list"], [], *csv.reader(io.StringIO(text))]:
        sheet.append([float(cell.replace(",", "")) if re.fullmatch(r"[\d.,]+", cell) else cell for cell in row])
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


FORMS = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16 with tabs": lambda text: resaved(text, "\t").encode("utf-16"),
    "Windows-1252 with CRLF": lambda text: resaved(text).encode("cp1252"),
    "semicolons and decimal commas": lambda text: resaved(text, ";", True).encode(),
    "a separator hint": lambda text: ("sep=;\n" + resaved(text, ";")).encode(),
    "a title and empty rows": lambda text: ("Our list, 2026\n\n" + text.replace("\n", "\n\n,,\n")).encode(),
    "headings in capitals": lambda text: (
        re.sub(r"(^|,)[a-z ]+", lambda word: word[0].upper(), text.partition("\n")[0]).encode()
        + b"\n"
        + text.partition("\n")[2].encode()
    ),
    "spaces and a trailing separator": lambda text: text.replace("\n", " ,\n").encode(),
    "xlsx": workbook,
}


@pytest.mark.parametrize("form", FORMS)
def test_lists_saved_another_way_give_the_same_catalogue(shop, clean, form):
    for name in LISTS:
        path = shop / f"{name}.csv"
        path.write_bytes(FORMS[form](path.read_text(encoding="utf-8")))
    assert contents(rigforge.load(shop / "spec.toml").catalog) == clean


def price_of(shop, text):
    (shop / "prices.csv").write_text(text, encoding="utf-8")
    catalog = rigforge.load(shop / "spec.toml").catalog
    return catalog.stock_price(catalog.material("AISI 1045"), "bar")


@pytest.mark.parametrize(
    ("text", "price"),
    [
        ("item;price\nC45;€ 2,40", 2.4),
        ("item;price;per\nC45;2,40E+03 EUR;tonne", 2.4),
        ("item,price\nC45,2.4e-1", 0.24),
        ("item;price\nsae1045 bar;2,40 EUR/kg", 2.4),
        ("Item\tPrice (€/lb)\nAISI 1045\t1.00", 2.20462),
        ("item;price;per\nC45;2.400;tonne\nS235;1,20;kg", 2.4),
        ('item,price,per\nC45,"2,400",tonne\nS235,1.20,kg', 2.4),
        ("item;price;per;notes\nC45;2 400,00;t;old price 2.5", 2.4),
        ("item;price\nC45;3,-", 3),
    ],
)
def test_prices_as_people_type_them(shop, text, price):
    assert price_of(shop, text) == pytest.approx(price, rel=1e-5)


def test_no_bought_part_keeps_its_price_in_dollars_in_another_currency():
    def prices(catalog):
        tables = (table for table in vars(catalog).values() if isinstance(table, tuple))
        return {each.name: each.price for table in tables for each in table if isinstance(each, BoughtItem)}

    dollars = prices(builtin())
    assert "isolator 40x40" in dollars
    euros = rigforge.load("shaft", {"shop.currency": "EUR", "shop.exchange_rate": 2}).catalog
    assert prices(euros) == {name: price and 2 * price for name, price in dollars.items()}


@pytest.mark.parametrize("kind", rigforge.kinds())
def test_with_no_exchange_rate_nothing_that_is_bought_has_a_price(kind):
    design = sized(kind, {"shop.currency": "EUR", "shop.labour_rate": 40, "shop.machine_rate": 60})
    assert design.ok
    assert [each.part.id for each in design.items if each.part.source == "bought" and each.cost] == []


@pytest.mark.parametrize("rates", [{"shop.exchange_rate": 150}, {"shop.labour_rate": 6000, "shop.machine_rate": 9000}])
def test_the_currency_does_not_change_the_prony_brake(rates):
    assert sized("prony-brake", {"shop.currency": "JPY", **rates}).sizing == sized("prony-brake").sizing


def test_a_cheap_large_caliper_does_not_leave_the_prony_brake_with_no_design(tmp_path):
    (tmp_path / "prices.csv").write_text("item,price\ncaliper 60,1\n")
    assert sized("prony-brake", {"shop.prices": str(tmp_path / "prices.csv")}).ok


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("prices", "item,price\nC45,$2.40", 'line 2.*"\\$".*EUR'),
        ("prices", "item,price (USD)\nC45,2.40", "line 2.*USD.*EUR"),
        ("prices", 'item,price\nC45,"2,400"', "line 2.*2.4 or 2400"),
        ("prices", "item;price\nC45;2.400", "line 2.*2400"),
        ("prices", "item,price\nC45,2,40", "line 2.*no heading"),
        ("prices", "item,price\n\nAISI 1054,2.40", "line 3.*AISI 1045"),
        ("prices", "item,price\nC45,2\nAISI 1045,3", "line 3.*another price"),
        ("prices", "item,price\nC45,0", "line 2.*out of range"),
        ("prices", "item,price\nC45,ask", "line 2.*not a price"),
        ("prices", "item,price,per\nC45,12,m", "line 2.*per kg"),
        ("prices", "thing,money\nC45,2", "no line has the headings item, price"),
        ("prices", "item,price\n" + "C45,2\n" * 100_001, "more than 100,000 rows"),
        ("stock", "form,size\nbar,25", "line 2.*no unit"),
        ("stock", "form,size\ntube,8 x 273 mm", "line 2.*no bore"),
        ("stock", "form,size,material\nbar,25 mm,S235", 'line 1.*"material" is not known'),
        ("stock", "form,size\nsection,UPN 140", "box"),
        ("materials", "name,family,yield,ultimate\nx,steel,300,500", "line 2.*yield.*no unit"),
        ("materials", "name,family,yield (MPa),ultimate (MPa)\nx,steel,600,500", "line 2.*yield is above"),
        ("parts", "type,name,mass (kg)\nstrap,x,2", "line 2.*lashing capacity"),
        ("parts", "type,name,like,bore (mm)\npillow block,x,UCP211,80", "line 2.*bore is not less"),
        ("parts", "type,name,like,bolt\npillow block,x,UCP211,M15", "line 2.*M15"),
    ],
    ids=lambda value: value[:30],
)
def test_a_bad_list_names_the_file_the_line_and_the_cause(shop, name, text, words):
    (shop / f"{name}.csv").write_text(text, encoding="utf-8")
    with pytest.raises(rigforge.SpecError, match=f"{name}.*{words}"):
        rigforge.load(shop / "spec.toml")


@pytest.mark.parametrize(
    ("value", "layout", "words"), [(2.4, '"$"#,##0.00', "EUR"), ("=1+1", "General", "never calculated")]
)
def test_what_a_workbook_hides_is_seen(shop, value, layout, words):
    book = openpyxl.Workbook()
    book.active.append(["item", "price"])
    book.active.append(["C45", value])
    book.active["B2"].number_format = layout
    book.save(shop / "prices.xlsx")
    with pytest.raises(rigforge.SpecError, match=f"line 2.*{words}"):
        rigforge.load(shop / "spec.toml", {"shop.prices": "prices.xlsx"})


@pytest.mark.parametrize(
    ("overrides", "words"),
    [
        ({"shop.currency": "EUR"}, "labour_rate"),
        ({"shop.currency": "$"}, "three-letter"),
        ({"shop.exchange_rate": 0.9}, "nothing to convert"),
        ({"shop.stock": "missing.csv"}, "shop.stock: missing.csv: cannot be read"),
    ],
)
def test_a_bad_shop_table_is_refused(overrides, words):
    with pytest.raises(rigforge.SpecError, match=words):
        rigforge.load("chassis-dyno", overrides)


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_starter_lists_change_nothing_and_replace_nothing(tmp_path, ending):
    command = ["lists", "-o", str(tmp_path), *(["--xlsx"] * (ending == "xlsx"))]
    assert CliRunner().invoke(app, command).exit_code == 0
    own, usual = (
        sized("chassis-dyno", {f"shop.{name}": str(tmp_path / f"{name}.{ending}") for name in LISTS}),
        sized("chassis-dyno"),
    )
    assert (own.sizing, own.cost) == (usual.sizing, pytest.approx(usual.cost))
    assert CliRunner().invoke(app, command).exit_code == 2


def test_the_output_folder_builds_again_on_its_own(shop, tmp_path):
    overrides = {f"shop.{name}": str(shop / f"{name}.csv") for name in LISTS}
    first = sized(
        "shaft", {**overrides, "shop.currency": "EUR", "shop.exchange_rate": 0.9, "materials.shaft": "Aço 42"}
    )
    out = rigforge.build(first, tmp_path / "out").folder
    shutil.rmtree(shop)
    assert sized(out / "spec.toml").cost == first.cost
    copy = out / "shop" / "materials.csv"
    copy.write_text(copy.read_text(encoding="utf-8").replace("4.25", "8.50"), encoding="utf-8")
    dearer = sized(out / "spec.toml")
    rigforge.build(dearer, out)
    assert item(dearer, "shaft").cost.stock == pytest.approx(2 * item(first, "shaft").cost.stock, abs=0.02)
    assert sorted(path.name for path in copy.parent.iterdir()) == sorted(f"{name}.csv" for name in LISTS)


@pytest.mark.parametrize(
    ("price", "cause"),
    [
        ("#DIV/0!", "is not a price"),
        ("about 2", "is not a price"),
        ("2 GBP", "two currencies"),
        ("₽2", "two currencies"),
    ],
)
def test_a_word_beside_a_price_is_not_called_a_currency(tmp_path, price, cause):
    (tmp_path / "prices.csv").write_text(f"item,price\nC45,{price}", encoding="utf-8")
    with pytest.raises(rigforge.SpecError, match=cause):
        rigforge.load("shaft", {"shop.prices": str(tmp_path / "prices.csv")})
