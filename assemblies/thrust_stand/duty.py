"""What the stand must hold, and the loads that follow from that alone."""

import math
from functools import cached_property
from typing import cast

from ...catalog import UnknownItem, builtin, shown
from ...checks import GRAVITY, Case
from ...checks.duty import engines, propellers
from ...checks.dynamics.lumped import Harmonic
from ...parts import PAINTED
from ...parts.strength.pulsing import Pulsing
from ..core import Assumption, Choice, MaterialRole, Safety, SpecError, declare, quantity, spec_table

FIGURE_OF_MERIT = 0.8  # that of a very good propeller, so that an estimated thrust errs high
THRUST_SWING = 0.5  # of the thrust, for the pulses and for gusts (assumed)
_THRUST_PULSE = 0.1  # the most of the thrust that comes and goes with each firing, as the speed ripples (assumed)
LEAST_PUSH = 150.0  # N: a hand or a starter, along the shaft
_OFF_AXIS = 0.02  # of the propeller's diameter, by which its thrust may miss the axis (assumed)
_ROTOR_UNBALANCE = 2.0  # times the engine's weight, from its propeller and rotor at the rated speed (assumed)
_IDLE = 0.12  # of the rated speed: the slowest among the published stand's engines
_ELECTRIC_IDLE = 0.03
_HORSEPOWER = 745.7e3
_USUALLY_APART = 11.0  # an engine's holes, in their diameters (assumed)
_LEAST_APART = 5.0
_SWEEP = 0.04  # of its diameter, that a propeller takes up along its shaft (assumed)


@spec_table
class Duty:
    power: float = quantity("power", "0.1 kW", "75 kW", "at the shaft, at the rated speed", "35 hp")
    speed: float = quantity("speed", "500 rpm", "40000 rpm", "rated, of the propeller", "5600 rpm")
    thrust: float | None = quantity(
        "load",
        "5 N",
        "4000 N",
        "the most, pulling or pushing",
        "211 lbf",
        derived="an estimate from power and propeller_diameter, by momentum theory",
    )
    propeller_diameter: float = quantity("length", "150 mm", "1600 mm", "the largest", "39 in")
    engine: str = declare(
        Choice(("two-stroke", "four-stroke", "electric"), "it sets the torque's pulses", "two-stroke")
    )
    cylinders: int = quantity(
        "count", "1", "12", "count those that fire together as one; one is the roughest", default="1"
    )
    engine_mass: float = quantity("mass", "0.1 kg", "40 kg", "with its propeller and exhaust", "10 kg")
    engine_overhang: float = quantity(
        "length", "5 mm", "500 mm", "from the mounting face to the engine's centre of mass", "48 mm"
    )
    engine_length: float | None = quantity(
        "length",
        "30 mm",
        "1000 mm",
        "from the mounting face to the plane of the propeller; the guard is centred there",
        derived="twice engine_overhang, 15 % of propeller_diameter or 60 mm, whichever is the most",
    )
    shaking_force: float | None = quantity(
        "force",
        "1 N",
        "20 kN",
        "amplitude of the engine's unbalance across its shaft, once a turn at the rated speed",
        derived="an estimate from the pistons' stroke and mass, or twice the weight of an electric motor",
    )
    stroke: float | None = quantity(
        "length", "5 mm", "200 mm", "of the pistons", derived="an estimate from power, speed and cylinders"
    )
    reciprocating_mass: float | None = quantity(
        "mass",
        "0.001 kg",
        "5 kg",
        "in one cylinder: the piston, its pin and rings, and a third of the rod",
        derived="an estimate from power, speed and cylinders",
    )
    idle_speed: float | None = quantity(
        "speed",
        "10 rpm",
        "20000 rpm",
        "the slowest at which it runs steadily",
        derived="12 % of speed, or 3 % for an electric motor",
    )
    mount_square: float | None = quantity(
        "length",
        "18 mm",
        "300 mm",
        "side of the engine's four-bolt pattern, measured level",
        "70 mm",
        derived="an estimate from power",
    )
    mount_height: float | None = quantity(
        "length", "18 mm", "300 mm", "upright side of that pattern, if it differs", derived="mount_square"
    )
    mount_bolt: float | None = quantity(
        "length", "3 mm", "16 mm", "thread that the engine's holes take", derived="the smallest that holds"
    )
    propeller_clearance: float = quantity(
        "length", "25 mm", "300 mm", "least, from the propeller to the guard", default="50 mm"
    )
    table_length: float = quantity("length", "600 mm", "3000 mm", "along the thrust", default="1200 mm")
    table_width: float = quantity("length", "300 mm", "2000 mm", "over the legs", default="600 mm")
    table_height: float = quantity("length", "400 mm", "1500 mm", "to the top of its pads", default="800 mm")
    fixing: str = declare(Choice(("anchored", "ballasted"), "how the table is held to a concrete floor", "anchored"))
    floor_friction: float = quantity("number", "0.05", "0.8", "under a ballasted table", default="0.3")

    def __post_init__(self) -> None:
        if self.mount_bolt:
            try:
                builtin().standards.thread(self.mount_bolt)
            except UnknownItem as refusal:
                raise SpecError(f"duty.mount_bolt: {refusal}") from None
        if self.idle_speed and self.idle_speed >= self.speed:
            raise SpecError(
                f"duty.idle_speed: {shown(self.idle_speed, 'rpm')} is not below the rated speed; make it less than "
                f"duty.speed, {shown(self.speed, 'rpm')}"
            )
        if self.engine == "electric" and (self.stroke or self.reciprocating_mass):
            key = "stroke" if self.stroke else "reciprocating_mass"
            raise SpecError(f"duty.{key}: an electric motor has no pistons; remove it, or change duty.engine")
        if self.engine_length and self.engine_length < self.engine_overhang:
            raise SpecError(
                f"duty.engine_length: {shown(self.engine_length, 'mm')} puts the propeller behind the engine's centre "
                f"of mass; make it at least duty.engine_overhang, {shown(self.engine_overhang, 'mm')}"
            )

    @cached_property
    def rated_thrust(self) -> float:
        return self.thrust or propellers.static_thrust(self.power, self.propeller_diameter, FIGURE_OF_MERIT)

    @cached_property
    def axial(self) -> Pulsing:
        swing = THRUST_SWING * self.rated_thrust
        return Pulsing(max(self.rated_thrust, LEAST_PUSH - swing), swing)

    @property
    def off_axis(self) -> float:
        return _OFF_AXIS * self.propeller_diameter

    @property
    def torque(self) -> float:
        return self.power / self.speed

    @cached_property
    def pulse_factor(self) -> float:
        return propellers.pulse_factor(cast("propellers.Engine", self.engine), self.cylinders)

    @property
    def peak_torque(self) -> float:
        return self.pulse_factor * self.torque

    @property
    def thrust_pulse(self) -> float:
        """It is less from an engine that is smoother than a two-stroke twin."""
        return _THRUST_PULSE * min((self.pulse_factor - 1) / 2, 1) * self.rated_thrust

    @property
    def least_arm(self) -> float:
        """Of the torque cell: 100 mm up to a peak of 100 N·m, and then in proportion to the other parts."""
        return 100 * max(self.peak_torque / 100e3, 1) ** (1 / 3)

    @cached_property
    def firing_order(self) -> float:
        return propellers.firing_order(cast("propellers.Engine", self.engine), self.cylinders)

    @property
    def orders(self) -> dict[str, float]:
        """What shakes the stand, and how many times in each turn."""
        return {"turning": 1.0} if self.firing_order == 1 else {"turning": 1.0, "firing": self.firing_order}

    @property
    def idle(self) -> float:
        return self.idle_speed or self.speed * (_ELECTRIC_IDLE if self.engine == "electric" else _IDLE)

    @property
    def tip_mach(self) -> float:
        return propellers.tip_mach(self.speed, self.propeller_diameter)

    @cached_property
    def piston(self) -> engines.Piston:
        """Of a piston engine, as given or else estimated."""
        swept = engines.displacement(self.power, self.speed, cast("engines.Cycle", self.engine)) / self.cylinders
        likely = engines.likely_piston(swept, self.stroke)
        return likely._replace(reciprocating_mass=self.reciprocating_mass or likely.reciprocating_mass)

    @property
    def piston_forces(self) -> tuple[float, float]:
        """At once and at twice a turn."""
        return engines.shaking_forces(self.piston, self.speed, cast("engines.Cycle", self.engine), self.cylinders)

    @property
    def counts_pistons(self) -> bool:
        """A shaking force that is given alone stands for all that they do."""
        return self.engine != "electric" and bool(self.stroke or self.reciprocating_mass or not self.shaking_force)

    @cached_property
    def unbalance(self) -> tuple[Harmonic, ...]:
        """The forces across the shaft at the rated speed."""
        rotor = _ROTOR_UNBALANCE * self.engine_mass * GRAVITY
        if not self.counts_pistons:
            return (Harmonic(1, self.shaking_force or rotor),)
        first, second = self.piston_forces
        return Harmonic(1, self.shaking_force or first + rotor), Harmonic(2, second)

    @property
    def shaking(self) -> float:
        return sum(each.amplitude for each in self.unbalance)

    def guesses(self) -> list[Assumption]:
        """What the shaking rests on, unless it is given."""
        if not self.counts_pistons:
            measured = Assumption(
                "shaking_force", self.shaking, "N", "Balance the propeller, or measure it.", worse=1.5
            )
            return [] if self.shaking_force else [measured]
        if self.reciprocating_mass:
            return [Assumption("stroke", self.piston.stroke, "mm", "Take it from the engine's data sheet.")]
        advice = "Give the mass of a piston with its pin, its rings and a third of its rod, and check duty.stroke."
        return [Assumption("reciprocating_mass", self.piston.reciprocating_mass, "kg", advice)]

    @property
    def engine_inertia(self) -> float:
        """About its shaft. The radius of gyration is taken as 35 mm at 1 kg, growing as engines of one shape do."""
        return self.engine_mass * (35 * self.engine_mass ** (1 / 3)) ** 2

    @property
    def reach(self) -> float:
        """From the mounting face to the plane of the propeller."""
        return self.engine_length or float(math.ceil(max(2 * self.engine_overhang, 0.15 * self.propeller_diameter, 60)))

    @property
    def sweep(self) -> float:
        return _SWEEP * self.propeller_diameter

    @property
    def _usual_bolt(self) -> float:
        """For its power: enough for M4 at 1 hp, M6 at 5, M10 at 35 and M12 at 60 (assumed)."""
        return 4.05 * (self.power / _HORSEPOWER) ** 0.28

    @property
    def largest_bolt(self) -> float:
        """That the engine's holes take, or are likely to."""
        return self.mount_bolt or min(self._usual_bolt, min(self.pattern) / _LEAST_APART)

    @cached_property
    def pattern(self) -> tuple[float, float]:
        """The width and the height of the engine's bolt pattern."""
        width = self.mount_square or float(5 * round(_USUALLY_APART * self._usual_bolt / 5))
        return width, self.mount_height or width


@spec_table
class StandSafety(Safety):
    resonance: float = quantity(
        "number",
        "1.1",
        "2",
        "least ratio, above or below, between a natural frequency and what shakes it at the rated speed",
        default="1.2",
    )
    stability: float = quantity(
        "number", "1", "10", "against sliding and tipping, and on the anchors' working loads", default="1.5"
    )


MATERIALS = (
    MaterialRole("head", "S355", "both L-plates, the stop fork, the housing and the thrust anchor", welded=True),
    MaterialRole("pivot", "AISI 4140", "the torque head's shaft", steel=True),
    MaterialRole("carriage", "6061-T6", "cheeks, side plates, sole, yoke and clevises"),
    MaterialRole("table", "S235", "table, bed, guard and ballast", welded=True),
)

EASE = (
    "lower duty.power, duty.thrust or duty.engine_overhang, or give duty.cylinders, duty.stroke and "
    "duty.reciprocating_mass"
)
BARE_JOINTS = PAINTED.also(", but not the joint faces")
BARE = "Deburr; leave bare"

ON_THE_STOPS = Case("on the stops")
CALIBRATING = Case("calibrating")
