"""The width of the linings, the torque that they give, and their pressure and heat."""

import math

from ...checks import FIT, Checks, Result
from ...checks.duty import heat
from ...components import linings
from ...components.shoe_gear.gear import ShoeGear
from ...components.shoe_gear.limiter import WEAK, Limiter
from ...sizing import Component, Walks, also, between, checks, derived, stock, walk
from .drum import END_GAP, OVERHANG, Drum
from .duty import DRAGGING, MORE_SPACE, ON_THE_STOP, Duty

_NARROWEST = 8.0
_WIDEST = 60.0


class Linings(Component[Duty]):
    gear: ShoeGear
    drum: Drum
    limiter: Limiter

    @stock.lengths("shoes and linings", (5, 100))
    def width(self) -> tuple[float, ...]:
        """Wide shoes keep the drum small, so they start in proportion to the duty, or as wide as the space allows."""
        duty = self.duty
        lining = self.gear.lining
        fitting = between(self.catalog.plates, _NARROWEST, min(duty.axial_space - self._space_taken, _WIDEST))
        swept = self.safety.torque * duty.torque / (lining.friction_low * lining.max_pressure)
        diameters = 1.8 if duty.shaft_surface == "plain" else 1.2  # a little more width may spare the drum
        return between(fitting, max(diameters * duty.shaft_diameter, 0.55 * swept ** (1 / 3)), _WIDEST)

    def walks(self) -> Walks:
        return (
            walk(self.width, self.space_checks, self.gear.shoes.width_checks, helps=[self.lining_checks]),
            also(self.drum.diameter, self.lining_checks),
        )

    @property
    def _space_taken(self) -> float:
        """By the plate, a washer and the running clearances."""
        return self.drum.linings_start + OVERHANG + END_GAP

    @derived
    def least_torque(self) -> float:
        """On the stop, with a weak limiter, worn linings and the lowest friction."""
        gear = self.gear
        return min(gear.linkage.torques(WEAK * self.limiter.setting, gear.worn_spring_force, gear.lining.friction_low))

    @derived
    def greatest_torque(self) -> float:
        """On the stop, with all at the other extreme."""
        return max(action.torque for action in self.gear.applied(self.limiter.strongest))

    @derived
    def _stop_time(self) -> float:
        """A brake that gives less than the motor fails its own check."""
        return self.drum.stopping_time(max(self.greatest_torque, self.duty.torque))

    @derived
    def _stop_excess(self) -> float:
        """A stop's power falls steadily, and heats the face no more than its mean would."""
        return self._face_excess(self.drum.stored_energy / self._stop_time, self._stop_time)

    def _face_excess(self, power: float, duration: float) -> float:
        radius = self.drum.radius
        return heat.surface_excess(power, math.tau * radius * self.width, radius, duration)

    def face_rise(self, power: float, duration: float) -> Result:
        """Of the rubbed face, after dragging from cold and then a stop from full speed."""
        body = self.drum.lump(self.duty.speed, duration + self._stop_time)
        mean = body.rise(power, duration) + self.drum.stored_energy / body.capacity
        return linings.face_rise(mean, self._face_excess(power, duration) + self._stop_excess)

    @checks
    def space_checks(self) -> Checks:
        shoe = self.subject(FIT, advice=MORE_SPACE)
        needed = self._space_taken + self.width
        yield shoe.fit("space", "plate and shoes fit the axial space", needed, self.duty.axial_space)

    @checks
    def lining_checks(self) -> Checks:
        duty = self.duty
        gear = self.gear
        weakest = WEAK * self.limiter.setting
        yield from gear.torque_checks(self.subject(ON_THE_STOP), duty.torque, weakest, required=self.safety.torque)
        pressed = self.subject(ON_THE_STOP, id="shoe-lining")
        pull = self.limiter.strongest
        pressure = max(each for action in gear.applied(pull) for each in action.pressures)
        yield linings.pressure_check(pressed, gear.lining, pressure.noting(("pull in the rod", pull, "N")))
        yield linings.bond_check(pressed, gear.lining, pressure)
        dragging = pressed.under(DRAGGING)
        rise = self.face_rise(duty.power, duty.drag_time)
        given = (("P", duty.power, "kW"), ("t", duty.drag_time, "s"), ("then a stop of", self.drum.stored_energy, "kJ"))
        yield from linings.heat_checks(
            dragging, gear.lining, duty.power, 2 * gear.linkage.long_shoe.area, rise.noting(*given)
        )
        yield linings.speed_check(dragging, gear.lining, duty.speed * gear.radius)
