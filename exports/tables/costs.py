"""A design's cost, split into stock, shop processes and purchases."""

from collections.abc import Iterable
from dataclasses import fields

from ...assemblies.core.design import Design
from ...catalog import Rates
from ...parts.cost import Cost
from ...parts.item import Item

PROCESSES = tuple(each.name for each in fields(Rates) if each.type is float)


def summed(items: Iterable[Item]) -> Cost:
    """The cost of every piece of the priced items."""
    priced = [(item.quantity, item.cost) for item in items if item.cost]
    used = [process for process in PROCESSES if any(process in cost.labour for _, cost in priced)]
    return Cost(
        stock=round(sum(count * cost.stock for count, cost in priced), 2),
        labour={each: round(sum(count * cost.labour.get(each, 0) for count, cost in priced), 2) for each in used},
        hours={each: sum(count * cost.hours.get(each, 0) for count, cost in priced) for each in used},
        bought=round(sum(count * cost.bought for count, cost in priced), 2),
    )


def unpriced(design: Design) -> list[Item]:
    """What must be paid for but has no price."""
    return [item for item in design.items if item.cost is None and item.part.source != "existing"]


def price_basis(design: Design) -> str:
    catalog = design.spec.catalog
    built_in = (
        f"Prices and shop rates are indicative, in {design.currency} of {catalog.rates.dated}, and are not quotations."
    )
    return " ".join((*(catalog.notes or [built_in]), "Tax, delivery, assembly and installation are not included."))


def cost_lines(design: Design) -> list[tuple[str, float | None, float | None, float]]:
    """What the total is made of: the name, hours and hourly rate where it is shop time, and the money."""
    total = summed(design.items)
    rates = design.spec.catalog.rates
    shop = [(name.capitalize(), total.hours[name], getattr(rates, name), money) for name, money in total.labour.items()]
    lines = [("Stock", None, None, total.stock), *shop, ("Bought parts", None, None, total.bought)]
    return [(name, hours, rate, money) for name, hours, rate, money in lines if money]
