"""What the bench must do, and what follows from that alone."""

import math

from ...catalog import shown
from ...checks import Case
from ...checks.constants import STEEL_DENSITY
from ..core import MaterialRole, Safety, SpecError, declare_lining, quantity, refuse_unknown_lining, spec_table

BELT_EFFICIENCY = 0.9
ENGAGED = 0.25  # the share of the bench's running hours for which the clutch is closed (assumed)
RUNS = 10  # in a row, for heat
TRIP = 1.1  # times the drive speed, at which the overspeed trip stops the motor
_GREATEST_RATIO = 3.0
_THINNEST = 5.0
_THICKEST = 90.0
_LONGEST_STACK = 260.0


@spec_table
class Duty:
    drive_speed: float = quantity("speed", "500 rpm", "1800 rpm", "of the motor and the clutch", "1200 rpm")
    driven_speed: float = quantity(
        "speed", "200 rpm", "1800 rpm", "of the discs; from a third of drive_speed to all of it", "800 rpm"
    )
    disc_count: int = quantity("count", "1", "6", "the most that are fitted at once", "3")
    disc_mass: float = quantity("mass", "1 kg", "40 kg", "of each disc", "25 lb")
    disc_diameter: float = quantity("length", "140 mm", "500 mm", "of the discs", "300 mm")
    run_up_time: float = quantity("time", "1 s", "30 s", "the longest, with every disc and weight", "5 s")
    stop_time: float = quantity("time", "1 s", "30 s", "the longest, with every disc and weight", "5 s")
    bearing_life: float = quantity("time", "500 h", "100000 h", "L10 life", default="15000 h")
    lining: str = declare_lining("felt")
    cycle_time: float = quantity(
        "time",
        "20 s",
        "3600 s",
        f"from one run to the next, for the heat of {RUNS} in a row",
        default="120 s",
        guess=True,
    )
    bench_height: float = quantity("length", "600 mm", "1000 mm", "to the top of the stand", default="750 mm")

    def __post_init__(self) -> None:
        refuse_unknown_lining(self.lining)
        if not 1 - 1e-9 <= self.drive_speed / self.driven_speed <= _GREATEST_RATIO * 1.01:
            low, high = (shown(self.drive_speed / ratio, "rpm", 4) for ratio in (_GREATEST_RATIO, 1))
            raise SpecError(
                f"duty.driven_speed: one belt drive cannot make {shown(self.driven_speed, 'rpm', 4)} of "
                f"duty.drive_speed; give from {low} to {high}"
            )
        thickness = self.disc_mass / STEEL_DENSITY / (math.pi / 4 * self.disc_diameter**2)
        if not _THINNEST <= thickness <= _THICKEST:
            raise SpecError(
                f"duty.disc_mass: a steel disc of {shown(self.disc_mass, 'kg')} is {shown(thickness, 'mm')} thick; "
                f"change it or duty.disc_diameter to get {_THINNEST:g} to {_THICKEST:g} mm"
            )
        if self.disc_count * thickness > _LONGEST_STACK:
            raise SpecError(
                f"duty.disc_count: {self.disc_count} such discs are {shown(self.disc_count * thickness, 'mm')} long; "
                f"use fewer or wider ones, to overhang their bearing by at most {_LONGEST_STACK:g} mm"
            )
        if self.cycle_time < self.run_up_time + self.stop_time:
            raise SpecError("duty.cycle_time: it is shorter than a run-up and a stop together; raise it")

    @property
    def rough_torque(self) -> float:
        """At the drive shaft, for the discs alone and the shorter time: a start for the proportions."""
        inertia = self.disc_count * self.disc_mass * self.disc_diameter**2 / 8e3
        return inertia * self.driven_speed**2 / self.drive_speed / min(self.run_up_time, self.stop_time)

    def in_proportion(self, diameter: float) -> float:
        """A diameter that suits 5 N·m, scaled to the duty. A smaller one might pass, but with large forces."""
        return diameter * max(self.rough_torque / 5e3, 1.0) ** (1 / 3)

    @property
    def engaged_hours(self) -> float:
        return ENGAGED * self.bearing_life / 3600


@spec_table
class BenchSafety(Safety):
    belt: float = quantity("number", "1", "3", "service factor on the motor's nameplate power", default="1.1")
    whirl: float = quantity("number", "1.5", "5", "least critical speed over running speed", default="2.0")


MATERIALS = (
    MaterialRole("shaft", "AISI 1045", "both shafts, the drum, the clutch plates and the pins", steel=True),
    MaterialRole("disc", "S275", "inertia discs", steel=True),
    MaterialRole("frame", "S275", "stand, base, pedestals, levers, shoes and guards", welded=True),
)

EASE = "lengthen duty.run_up_time and duty.stop_time, or use fewer, lighter or slower discs"
EASE_LINING = f"choose another duty.lining, lengthen duty.cycle_time, or {EASE}"

HEAVIEST = Case("heaviest weights")
OVERSPEED = Case("overspeed")
REPEATED = Case("repeated runs")
