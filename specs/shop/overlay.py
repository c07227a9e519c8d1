"""The [shop] table and its lists, laid over the built-in catalogue."""

from dataclasses import replace

from ...assemblies.core import SpecError
from ...assemblies.core.inputs import Shop
from ...catalog import Catalog, Rates, builtin
from ...catalog.lookup import plain
from ..messages import Problems
from . import materials, parts, prices, stock
from .files import LISTS, Fetch
from .money import currency_code
from .sheet import SOURCE, Row, read_rows

_MACHINE_TIME = ("cutting", "machining")
_PROCESSES = ("sawing", "welding", "bending", "finishing", *_MACHINE_TIME)


def shop_catalog(shop: Shop, fetch: Fetch, problems: Problems) -> tuple[Catalog, dict[str, bytes]]:
    """The catalogue as this shop has it, and its lists by the paths that they get in an output folder.

    Raises SpecError, with whatever else is in `problems`, if the shop's own table or lists are bad.
    """
    catalog = builtin()
    before = len(problems.found)
    rows: dict[str, list[Row]] = {}
    files: dict[str, bytes] = {}
    with problems.at("shop.currency"):
        catalog = _in_currency(catalog, shop)
    for key in (key for key in LISTS if getattr(shop, key)):
        with problems.at(f"shop.{key}"):
            name, data = fetch(getattr(shop, key))
            rows[key] = read_rows(name, data, *_headings(key))
            files[f"shop/{key}.{'xlsx' if data.startswith(b'PK') else 'csv'}"] = data
    if rows and len(problems.found) == before:
        catalog = _with_lists(catalog, rows, problems)
    if len(problems.found) > before:
        problems.refuse_if_any()
    return catalog, files


def _headings(key: str) -> tuple[tuple[str, ...], tuple[str, ...], dict[str, str]]:
    if key == "parts":
        return ("type", "name"), tuple(parts.columns()), {"kind": "type", "center height": "centre height"}
    module = {"prices": prices, "stock": stock, "materials": materials}[key]
    return module.REQUIRED, module.OPTIONAL, module.ALIASES


def _in_currency(catalog: Catalog, shop: Shop) -> Catalog:
    base = catalog.rates
    currency = currency_code(shop.currency)
    per_dollar = shop.exchange_rate
    if currency == base.currency:
        if per_dollar not in (None, 1):
            raise SpecError(
                f"is {currency}, so shop.exchange_rate has nothing to convert; name your currency, or remove the rate"
            )
        per_dollar = 1.0
    own = {
        process: getattr(shop, f"{process}_rate")
        or (shop.machine_rate if process in _MACHINE_TIME else shop.labour_rate)
        for process in _PROCESSES
    }
    if currency == base.currency and not any(own.values()) and not any(getattr(shop, key) for key in LISTS):
        return catalog
    if per_dollar is None and not all(own.values()):
        raise SpecError(
            f"is {currency}, but the built-in rates are in {base.currency}; give shop.labour_rate and "
            "shop.machine_rate, or shop.exchange_rate"
        )
    rates = Rates(
        currency, base.dated, **{process: rate or getattr(base, process) * per_dollar for process, rate in own.items()}
    )
    rest = f"are indicative, in {base.currency} of {base.dated}"
    if currency != base.currency:
        rest = (
            f"{rest}, at {per_dollar:g} {currency} for each"
            if per_dollar
            else "are unpriced, since no exchange rate was given"
        )
    note = f"Prices and rates that the shop gave are in {currency}. Any others {rest}."
    return replace(prices.converted(catalog, per_dollar), rates=rates, notes=(note,))


def _with_lists(catalog: Catalog, rows: dict[str, list[Row]], problems: Problems) -> Catalog:
    """In this order, so that the shop's own materials and parts can be priced, and listed as in stock."""
    catalog = materials.with_materials(catalog, rows.get("materials", []), problems)
    # A shop's price is what it pays, so no mark-up for tube or plate goes on top of it.
    priced = {
        plain(each.name): each.price_per_kg for each in catalog.materials if each.price_per_kg and each.source == SOURCE
    }
    catalog = parts.with_parts(replace(catalog, own_prices=priced), rows.get("parts", []), problems)
    catalog = prices.with_prices(catalog, rows.get("prices", []), problems)
    if "stock" not in rows:
        return catalog
    catalog, forms = stock.with_stock(catalog, rows["stock"], problems)
    note = (
        f"Sizes of {', '.join(forms) or 'nothing'} come from the shop's stock list; all others from the built-in "
        f"catalogue."
    )
    return replace(catalog, notes=(*catalog.notes, note))
