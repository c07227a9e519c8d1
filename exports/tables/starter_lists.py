"""Lists for a shop to edit. As they are written, they give the same designs and prices as the built-in catalogue."""

import csv
import io
import os
from pathlib import Path

import tomli_w

from ...catalog import builtin
from ...specs.shop.parts import TABLES
from ...specs.shop.prices import BOUGHT
from ..errors import OutputError

Table = list[list[str | float]]


def _prices() -> Table:
    catalog = builtin()
    rows: Table = [
        ["# Delete the rows that you have no price for. The currency is that of shop.currency."],
        ["# A material alone sets its price in every form. A fastener goes by its name in the parts list."],
        ["item", "price", "per", "currency"],
    ]
    for material in catalog.materials:
        prices = ((form, catalog.stock_price(material, form)) for form in catalog.form_factors)
        rows += [[f"{material.name} {form}", round(price, 4), "kg", "USD"] for form, price in prices if price]
    items = (item for table in BOUGHT for item in getattr(catalog, table) if item.price)
    return rows + [[item.name, item.price, "each", "USD"] for item in items]


def _stock() -> Table:
    catalog = builtin()
    return [
        ["# Keep what you can get, and add your own sizes. A form with no rows keeps the built-in sizes."],
        ["form", "size"],
        *(["bar", f"{size:g} mm"] for size in catalog.round_bars),
        *(["plate", f"{size:g} mm"] for size in catalog.plates),
        *(["tube", f"{tube.diameter:g} x {tube.wall:g} mm"] for tube in catalog.tubes),
        *(["section", section.name] for section in catalog.sections),
        *([kind, item.name] for kind, table in TABLES.items() for item in getattr(catalog, table)),
    ]


def _materials() -> Table:
    return [
        ["# Give the least strengths for the thickest stock that you use. Remove the # to use a row."],
        [
            "name",
            "family",
            "yield (MPa)",
            "ultimate (MPa)",
            "modulus (GPa)",
            "density (kg/m3)",
            "weldable",
            "price",
            "per",
        ],
        ["# my steel", "steel", 300, 500, 205, 7850, "no", 2.5, "kg"],
    ]


def _parts() -> Table:
    return [
        ["# A figure that is left out is that of the part under like. Remove the # to use a row."],
        [
            "type",
            "name",
            "like",
            "description",
            "price",
            "dynamic rating (kN)",
            "max speed (rpm)",
            "rated torque (N m)",
        ],
        ["# pillow block", "my 55 block", "UCP211", "what to order", 95, 43.4, 3000, ""],
        ["# coupling", "my coupling", "jaw 65", "what to order", 380, "", 5000, 1000],
    ]


def _csv(table: Table) -> bytes:
    text = io.StringIO()
    # A fourth decimal keeps "1.125" from ever being read as a thousand and more.
    csv.writer(text).writerows(
        [f"{cell:.4f}" if isinstance(cell, float) and cell != round(cell, 2) else cell for cell in row] for row in table
    )
    return text.getvalue().encode("utf-8-sig")


def _xlsx(table: Table) -> bytes:
    import xlsxwriter

    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.set_column(0, 8, 22)
        for index, row in enumerate(table):
            sheet.write_row(index, 0, row)
    return data.getvalue()


def write_starter_lists(folder: Path, xlsx: bool) -> str:
    """Returns the [shop] table that names them. It replaces no file."""
    tables = {"prices": _prices(), "stock": _stock(), "materials": _materials(), "parts": _parts()}
    paths = {key: folder / f"{key}.{'xlsx' if xlsx else 'csv'}" for key in tables}
    if taken := [path.name for path in paths.values() if os.path.lexists(path)]:
        raise OutputError(f"{folder} already holds {', '.join(taken)}; choose another folder, or move them away.")
    folder.mkdir(parents=True, exist_ok=True)
    for key, path in paths.items():
        path.write_bytes((_xlsx if xlsx else _csv)(tables[key]))
    return tomli_w.dumps({"shop": {key: path.as_posix() for key, path in paths.items()}}).rstrip()
