"""A load or a stress that swings about a mean, and the checks of a plate or a screw under one."""

from dataclasses import dataclass

from ...catalog import Material
from ...checks.formula import Result
from ...checks.record import Check, Method
from ...checks.subject import Given, Subject
from ..joints.bolting import Bolting
from .plate_checks import fatigue_check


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


def stress_checks(
    subject: Subject,
    stress: Pulsing,
    method: Method | Result,
    *given: Given,
    material: Material,
    section: tuple[float, float],
    notch: float = 1.0,
) -> list[Check]:
    """Yield at the peak, and fatigue, of an as-rolled plate of `section` width and thickness.

    In place of a `Method`, give the formula's `Result` under the peak loads, and its terms are printed.
    """
    width, thickness = section
    if isinstance(method, Method):
        method = Result.of(stress.peak, method, ("b", width, "mm"), ("t", thickness, "mm"))
    return [
        subject.static("yield", "yield", method.giving(stress.peak).noting(*given), material.yield_at(thickness)),
        fatigue_check(subject, "fatigue", stress.swing, stress.mean, notch, material, section),
    ]


def screw_checks(subject: Subject, joint: Bolting, tension: Pulsing, shear: Pulsing) -> list[Check]:
    return joint.checks(subject, tension.peak, shear.peak, reversing=max(tension.swing - tension.mean, 0.0))
