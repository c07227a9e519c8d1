"""A load or a stress that swings about a mean, and the checks of a plate or a screw under one."""

from dataclasses import dataclass

from ...catalog import Material
from ...checks import Check, Subject, fitted
from ...checks.structures import plates
from ..joints import Bolting
from .plate_checks import HOLE_NOTCH, fatigue_check


@dataclass(frozen=True, slots=True)
class Pulsing:
    """Both parts are magnitudes, so a sum takes its terms in step and at their worst."""

    mean: float
    swing: float = 0.0

    @property
    def peak(self) -> float:
        return self.mean + self.swing

    def __add__(self, other: "Pulsing") -> "Pulsing":
        return Pulsing(self.mean + other.mean, self.swing + other.swing)

    def __mul__(self, factor: float) -> "Pulsing":
        return Pulsing(self.mean * abs(factor), self.swing * abs(factor))

    def __truediv__(self, divisor: float) -> "Pulsing":
        return self * (1 / divisor)


NO_LOAD = Pulsing(0.0)


def bar_checks(
    subject: Subject,
    material: Material,
    width: float,
    thickness: float,
    *,
    notch: float = HOLE_NOTCH,
    crowded: bool = False,
    **loads: Pulsing,
) -> list[Check]:
    """Yield at the peak, and fatigue, of an as-rolled flat bar. Its `loads` are named as for `plates.bar_stress`.

    A stress that is `crowded` at a hub or a bolt is raised for yield. In fatigue, the `notch` allows for that.
    """
    peak = plates.bar_stress(width, thickness, **{name: load.peak for name, load in loads.items()}).von_mises
    swing = plates.bar_stress(width, thickness, **{name: load.swing for name, load in loads.items()}).von_mises
    local = fitted.CROWDING.times(peak, width_over_thickness=width / thickness) if crowded else peak
    return [
        subject.static("yield", "yield", local, material.yield_at(thickness)),
        fatigue_check(subject, "fatigue", swing, peak - swing, notch, material, (width, thickness)),
    ]


def screw_checks(subject: Subject, joint: Bolting, tension: Pulsing, shear: Pulsing = NO_LOAD) -> list[Check]:
    return joint.checks(subject, tension.peak, shear.peak, reversing=max(tension.swing - tension.mean, 0.0))
