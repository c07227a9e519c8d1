"""Series of preferred sizes, and picking from them."""

import math
from collections.abc import Sequence

WELD_LEGS = (3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0)
# Diameters that hubs are commonly bored to, with one just under each bearing bore.
_SMALL_SEATS = (6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48)
SEATS = tuple(sorted((*_SMALL_SEATS, *range(50, 161, 5), *range(53, 99, 5))))


def round_up(value: float, step: float = 1.0) -> float:
    """To a whole number of steps, with no regard for arithmetic noise.

    >>> round_up(41, 5), round_up(3.0000000000001)
    (45, 3.0)
    """
    return math.ceil(value / step - 1e-9) * step


def between(options: Sequence[float], low: float, high: float) -> tuple[float, ...]:
    """The options in a range, or else the one nearest to it, so that a check can say what is wrong."""
    inside = tuple(float(option) for option in options if low - 1e-9 <= option <= high + 1e-9)
    return inside or (float(min(options, key=lambda option: max(low - option, option - high))),)
