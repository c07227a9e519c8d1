"""Safety factors as they are written in the output: short, and never on the wrong side of a limit."""

from collections.abc import Iterable
from decimal import Decimal

from ..catalog.quantities import figure, significant
from ..checks import FIT, Check


def factor_pair(check: Check, places: int) -> tuple[float, float]:
    """The factor and the required factor, rounded, with more places wherever fewer would change the verdict."""
    required = significant(check.required)
    for more in range(places, 16):
        factor = round(check.factor, more)
        if (factor >= required) == check.ok:
            return factor + 0.0, required
    return check.factor, check.required


def factor_texts(check: Check) -> tuple[str, str]:
    def text(value: float) -> str:
        if value >= 1000:
            return figure(value, 3)
        exact = Decimal(repr(value))
        return f"{value:.2f}" if exact == round(exact, 2) else f"{exact:f}"

    factor, required = factor_pair(check, 2)
    return text(factor), text(required)


def tightest(checks: Iterable[Check]) -> list[Check]:
    """By margin. A fit is often met exactly and says nothing of strength, so those that pass come last."""
    return sorted(checks, key=lambda check: (check.case == FIT and check.ok, check.margin))
