"""Reads a price, and refuses one in any currency but the shop's."""

import re

from ...assemblies.core import Quantity, SpecError
from ..messages import echo, shown
from ..quantities import read_quantity
from ..units import scale
from .sheet import Row

_DOLLARS = "USD CAD AUD NZD MXN COP CLP ARS UYU DOP SGD HKD TWD"
_SIGNS = {
    "$": _DOLLARS,
    "US$": "USD",
    "C$": "CAD",
    "A$": "AUD",
    "R$": "BRL",
    "€": "EUR",
    "£": "GBP",
    "¥": "JPY CNY",
    "₹": "INR",
    "₩": "KRW",
    "₺": "TRY",
    "ZŁ": "PLN",
    "KČ": "CZK",
    "KR": "SEK NOK DKK ISK",
    "FR": "CHF",
    "R": "ZAR",
}
_AMOUNT = Quantity("number", "0.0001", "1000000000000", "")
_PRICE = re.compile(r"([^0-9.,+-]*\.?)\s*([-+]?[0-9.,][0-9., ']*?(?:[eE][-+]?[0-9]+)?)(?:[.,]-+)?\s*([^0-9., '].*)?")
_CURRENCY = re.compile(r"[A-Z]{3}|[A-Z]{0,3}[$¢-¥₠-₿]")
_PER = re.compile(r"\s*(?:/|\bper\b)\s*", re.IGNORECASE)
_EACH = ("", "each", "ea", "piece", "pc", "pcs", "unit")


def currency_code(text: str) -> str:
    codes = _SIGNS.get(text.upper(), text.upper()).split()
    if len(codes) != 1 or not re.fullmatch("[A-Z]{3}", codes[0]):
        raise SpecError(f'{shown(text)} is not one currency; write its three-letter code, such as "EUR"')
    return codes[0]


def read_price(row: Row, currency: str, *, by_weight: bool) -> float | None:
    """Of a kilogram, or of one piece. None if the cell is empty."""
    if "price" not in row.cells:
        return None
    typed = row.cells["price"]
    match = _PRICE.fullmatch(typed) if len(typed) < 100 else None
    no_price = SpecError(f"price: {shown(typed)} is not a price; write a number such as 2.40, or leave it empty")
    if match is None:
        raise no_price
    before, digits, after = match.groups("")
    signs = [before, row.cells.get("currency", "")]
    pers = [row.cells.get("per", "")]
    for text in (after, row.units.get("price", "")):
        sign, *per = _PER.split(text, maxsplit=1)
        signs.append(sign)
        pers += per
    for sign in filter(None, (sign.strip().rstrip(".").upper() for sign in signs)):
        if currency not in _SIGNS.get(sign, sign).split():
            if sign in typed.upper() and not (sign in _SIGNS or _CURRENCY.fullmatch(sign)):
                raise no_price
            raise SpecError(
                f'price: is in "{echo(sign)}", but shop.currency is {currency}; two currencies are never added up, '
                "so convert this price or change shop.currency"
            )
    try:
        amount = read_quantity(row.plain_numbers(digits), _AMOUNT)
    except SpecError as refusal:
        raise SpecError(f"price: {refusal}") from None
    return amount / _divisor({_PER.sub("", per).strip() for per in pers} - {""}, by_weight)


def _divisor(pers: set[str], by_weight: bool) -> float:
    per = min(pers, default="")
    if len({each.casefold() for each in pers}) > 1:
        raise SpecError(f"price: is given both per {' and per '.join(map(echo, sorted(pers)))}; keep one")
    if not by_weight:
        if per.casefold() in _EACH:
            return 1.0
        if per.isdecimal() and int(per):
            return float(per)
        raise SpecError(f'per: {shown(per)} will not do for a bought part; write "each", or a count such as 100')
    kilograms = scale(per, "mass") if per else 1.0
    if kilograms is None:
        raise SpecError(f"per: {shown(per)} will not do for a material; give its price per kg, lb or tonne")
    return kilograms
