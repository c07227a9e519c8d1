"""What one piece of a part costs: stock, shop time and purchases."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache

from ..catalog import BoughtItem, Catalog, builtin
from ..catalog.lookup import plain
from .families import Shape
from .families.shape import Hours
from .part import Part


@dataclass(frozen=True)
class Cost:
    stock: float = 0.0
    labour: dict[str, float] = field(default_factory=dict)  # money, by process
    hours: Hours = field(default_factory=dict)
    bought: float = 0.0

    @property
    def total(self) -> float:
        return self.stock + sum(self.labour.values()) + self.bought


def stock_cost(shape: Shape, catalog: Catalog) -> float | None:
    total = 0.0
    for piece in shape.stock():
        price = catalog.stock_price(piece.material, piece.form)
        if price is None:
            return None
        total += piece.mass * price
    return total


def rough_cost(shapes: Iterable[Shape], bought: Iterable[BoughtItem], catalog: Catalog) -> float:
    """A quick figure for comparing trial sizes. Shop time is taken to grow with the stock, and cost as much again."""
    return sum(2 * (stock_cost(shape, catalog) or shape.mass) for shape in shapes) + sum(
        item.price or 0 for item in bought
    )


@cache
def _builtin_prices() -> dict[str, float | None]:
    tables = (table for table in vars(builtin()).values() if isinstance(table, tuple))
    return {item.name: item.price for table in tables for item in table if isinstance(item, BoughtItem)}


def rough_dollars(item: BoughtItem, catalog: Catalog) -> float:
    """For comparing trial sizes: the built-in price, if the part has one.

    A shop's bargain, or a part that it has not priced, would draw the search to a size that nothing else fits round.
    """
    own = item.price / catalog.per_dollar if item.price and catalog.per_dollar else 0.0
    return _builtin_prices().get(item.name) or own


def cost_of(part: Part, catalog: Catalog) -> Cost | None:
    """None if a price is missing, or if the user owns the part already: unknown is never counted as free."""
    if part.source == "existing":
        return None
    if not isinstance(part.shape, Shape):
        price = part.price
        if part.priced_by_rule:
            own = catalog.own_prices.get(plain(part.name), catalog.own_prices.get(plain(part.id)))
            price = own or (price and catalog.per_dollar and price * catalog.per_dollar)
        return None if price is None else Cost(bought=max(round(price, 2), 0.01))
    stock = stock_cost(part.shape, catalog)
    if stock is None:
        return None
    hours = {process: time for process, time in part.shape.hours().items() if time}
    if part.painted:
        hours["finishing"] = 0.1 + 0.12 * part.mass ** (2 / 3)  # surface grows as the two-thirds power of mass
    labour = {process: round(time * getattr(catalog.rates, process), 2) for process, time in hours.items()}
    return Cost(round(stock, 2), labour, hours)
