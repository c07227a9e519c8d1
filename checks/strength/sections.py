"""Properties of round bars and tubes."""

import math
from dataclasses import dataclass

from ..ranges import positive
from ..record import OutOfRange


@dataclass(frozen=True, slots=True)
class RoundSection:
    """A round bar, or a tube if it has an inner diameter. Diameters in mm.

    >>> round(RoundSection(323.85, 301.85).second_moment / 1e4)
    13243
    """

    outer: float
    inner: float = 0.0

    def __post_init__(self) -> None:
        positive(outer_diameter=self.outer)
        if not 0 <= self.inner < self.outer:
            raise OutOfRange(f"a bore of {self.inner:g} mm does not fit in a diameter of {self.outer:g} mm")

    @property
    def area(self) -> float:
        return math.pi * (self.outer**2 - self.inner**2) / 4

    @property
    def second_moment(self) -> float:
        return math.pi * (self.outer**4 - self.inner**4) / 64

    @property
    def polar_moment(self) -> float:
        """mm⁴. Times density and length, it is the moment of inertia about the axis in kg·mm²."""
        return 2 * self.second_moment

    @property
    def section_modulus(self) -> float:
        return 2 * self.second_moment / self.outer

    @property
    def polar_modulus(self) -> float:
        return 2 * self.section_modulus

    def shear_coefficient(self, poisson: float = 0.3) -> float:
        """Timoshenko's k after Cowper (1966): 0.89 for a bar, 0.53 for a thin tube."""
        bore = (self.inner / self.outer) ** 2
        square = (1 + bore) ** 2
        return 6 * (1 + poisson) * square / ((7 + 6 * poisson) * square + (20 + 12 * poisson) * bore)
