"""A shop's price list, and the built-in prices in the shop's currency."""

import re
from dataclasses import replace
from typing import Any

from ...assemblies.core import SpecError
from ...catalog import Catalog
from ...catalog.lookup import plain
from ..messages import Problems, near_names, shown
from .money import read_price
from .parts import TABLES
from .sheet import Row

REQUIRED = ("item", "price")
OPTIONAL = ("per", "currency")
ALIASES = {"name": "item", "id": "item", "cost": "price", "unit price": "price", "unit cost": "price", "unit": "per"}
BOUGHT = (
    *TABLES.values(),
    "published_couplings",
    "spring_brakes",
    "isolators",
    "accessories",
    "belts",
    "pulleys",
    "weights",
    "linings",
    "motors",
)
# Standard fasteners, by their names or ids in the parts list.
_FASTENER = re.compile(
    r"((hex|socket)screwm\d+x[\d.,]+|(lock)?nutm\d+(x[\d.]+)?|washerm\d+|key\d+x\d+x\d+|retainingring[\dx.]+"
    r"|studm\d+x[\d.,]+|(clevispin|splitpin|shoulderscrew)[\d.]+x\d+)"
)


def converted(catalog: Catalog, per_dollar: float | None) -> Catalog:
    """With no exchange rate, every built-in price is dropped."""

    def price(dollars: float | None) -> float | None:
        return dollars and per_dollar and dollars * per_dollar

    tables: dict[str, Any] = {
        table: tuple(replace(item, price=price(item.price)) for item in getattr(catalog, table)) for table in BOUGHT
    }
    materials = tuple(replace(each, price_per_kg=price(each.price_per_kg)) for each in catalog.materials)
    return replace(catalog, materials=materials, per_dollar=per_dollar, **tables)


def with_prices(catalog: Catalog, rows: list[Row], problems: Problems) -> Catalog:
    bought = {plain(item.name): item.name for table in BOUGHT for item in getattr(catalog, table)}
    by_weight = {
        plain(f"{alias} {form}"): plain(f"{material.name} {form}")
        for named in (False, True)  # a material's own name wins over another's alias
        for material in catalog.materials
        for alias in ((material.name,) if named else material.aliases)
        for form in ("", *catalog.form_factors)
    }
    prices: dict[str, float] = {}
    for row in rows:
        with problems.at(row.place):
            typed = row.text("item")
            key = plain(typed) if plain(typed) in bought else by_weight.get(plain(typed), plain(typed))
            weighed = key in by_weight and key not in bought
            if not (weighed or key in bought or _FASTENER.fullmatch(key)):
                near = near_names(typed, [*bought.values(), *(material.name for material in catalog.materials)])
                fix = f"did you mean {' or '.join(near)}?" if near else "name a material, a bought part or a fastener"
                raise SpecError(f"item: {shown(typed)} is not known; {fix}")
            price = read_price(row, catalog.rates.currency, by_weight=weighed)
            if price is not None and prices.setdefault(key, price) != price:
                raise SpecError(f"item: {shown(typed)} has another price above; keep one")
    tables: dict[str, Any] = {
        table: tuple(replace(item, price=prices.get(plain(item.name), item.price)) for item in getattr(catalog, table))
        for table in BOUGHT
    }
    return replace(catalog, own_prices={**catalog.own_prices, **prices}, **tables)
