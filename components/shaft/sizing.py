"""Sizes a stepped shaft with its bearings and keys, for any machine that has one."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from ...catalog import Material
from ...checks.constants import GRAVITY
from ...checks.dynamics import whirl
from ...checks.record import Check, Method
from ...checks.sources import SHIGLEY
from ...checks.structures import beams
from ...checks.subject import Subject
from ...parts.cost import rough_cost
from ...parts.loading import HandCheck, Load, LoadCase, Seat, ball, bearing, drive
from ...parts.part import Part, made
from ...parts.space import X, Z, along, cross, reverse
from ...sizing.search import Walk
from ...sizing.trial import Trial, stage
from .geometry import Shaft
from .response import ShaftResponse
from .seat_sizing import HUB_CORNER, SeatSizing
from .seats import LEFT, RIGHT, Hub, arrange

_TWIST = Method("θ/L = Σ(|T|·l/GJ)/Σl, over the lengths that carry torque", SHIGLEY)
_TURNING_COST = 20.0  # for each kg of finished shaft, so that a thicker seat is not free under the same bar


@dataclass(frozen=True, kw_only=True)
class ShaftDuty:
    material: Material
    speed: float
    bearing_life: float = 20000.0  # hours
    locating: int = 0  # the bearing that takes the thrust: 0 for the left, 1 for the right
    peak_factor: float = 1.0  # on the torques, for yield and the keys
    hub_yield: float = 300.0
    sag_ratio: float = 2000.0
    slope_limit: float = 3e-3  # at the bearings
    twist_limit: float = math.radians(1) / 1000  # for each mm
    whirl_factor: float = 1.4
    support_stiffness: float = 200e3  # under each bearing


class ShaftSizing:
    """The hubs decide which sizes there are, so they are given here and not by the `duty` stage."""

    def __init__(
        self,
        id: str,
        duty: Callable[[Trial], ShaftDuty],
        relax: str,
        *,
        length: float,
        bearings: Sequence[float],
        hubs: Sequence[Hub],
    ) -> None:
        self.id, self.duty, self.relax = id, duty, relax
        self.seating = arrange(length, bearings, hubs)
        inwards = (*self.seating.inwards(LEFT)[:-1], *self.seating.inwards(RIGHT))
        self.seats = {seat.name: SeatSizing(self, seat) for seat in inwards}

    def walks(self) -> tuple[Walk, ...]:
        stiffness = (self.bending_checks, self.twist_checks, self.whirl_checks)
        return tuple(walk for seat in self.seats.values() for walk in seat.walks(stiffness))

    @stage
    def shaft(self, trial: Trial) -> Shaft:
        return Shaft(
            trial.spec.catalog,
            self.duty(trial).material,
            self.seating,
            {name: seat.diameter(trial) for name, seat in self.seats.items()},
            {seat.name: self.seats[seat.name].size(trial) for seat in self.seating.bearings},
            self.duty(trial).speed,
        )

    @stage
    def response(self, trial: Trial) -> ShaftResponse:
        return ShaftResponse(self.shaft(trial))

    def part(self, trial: Trial) -> Part:
        keyseats = tuple(each for seat in self.seating.seats for each in self.seats[seat.name].keyseats(trial))
        return made(
            self.id,
            "Shaft",
            "rotating",
            replace(self.shaft(trial).turned, keyseats=keyseats),
            "Oil",
            "Turn every seat between centres. Fillets as drawn, with no tool marks or undercuts.",
            "Ring grooves to DIN 471: width H13, diameter h11, with a square outer wall. Cut each to suit the "
            "measured width of the parts between it and its shoulder, +0.1/0.",
            f"Hubs: bore H7; chamfer to clear the fillet at a shoulder, and at most {HUB_CORNER:g} at a ring.",
        )

    def load_case(self, trial: Trial) -> LoadCase:
        """In the shaft's own coordinates, with the peak torques. The hub with the most torque takes what is left."""
        shaft, duty, loads = self.shaft(trial), self.duty(trial), []
        restraints = [
            ball(on) if index == duty.locating else bearing(on, X)
            for index, seat in enumerate(self.seating.bearings)
            for on in [Seat(f"{seat.name} seat", (seat.start, 0, 0), shaft.bearings[seat.name].width)]
        ]
        driver = max(self.seating.hubs, key=lambda hub: abs(hub.torque), default=None)
        for seat in self.seating.seats:
            for hub in seat.hubs:
                on, torque = Seat(f"{seat.name} seat", (hub.at, 0, 0), hub.width), duty.peak_factor * hub.torque
                couple = cross((0, hub.offset_y, hub.offset_z), (hub.force_x, 0, 0))
                force = (hub.force_x, hub.force_y, hub.force_z - hub.mass * GRAVITY)
                loads.append(Load(on, force, along(couple, X, 0.0 if hub is driver else torque)))
                restraints += [drive(on, X)] * (hub is driver)
        return LoadCase("peak torque", tuple(restraints), tuple(loads), (HandCheck("yield.*"),), down=reverse(Z))

    @stage
    def price(self, trial: Trial) -> float:
        """A rough figure, for comparing trials."""
        shaft = self.shaft(trial)
        volume = sum(math.pi / 4 * step.diameter**2 * step.length for step in shaft.turned.steps)
        turning = _TURNING_COST * volume * shaft.material.density
        return turning + rough_cost([shaft.turned], shaft.bearings.values(), trial.spec.catalog)

    def subject(self, trial: Trial, case: str = "running") -> Subject:
        return Subject(self.id, trial.spec.safety, case, self.relax)

    @stage
    def bending_checks(self, trial: Trial) -> list[Check]:
        duty, response, part = self.duty(trial), self.response(trial), self.subject(trial)
        (left, right), hubs, method = response.supports, self.seating.hubs, beams.STEPPED_BEAM
        reaches = [("span", left, right, right - left)]
        for name, start, end in (("left", hubs[0].at, left), ("right", right, hubs[-1].at)) if hubs else ():
            if start < end:
                reaches.append((f"{name}-overhang", start, end, max(right - left, 2 * (end - start))))
        checks = [
            part.check(
                f"deflection.{name}",
                f"deflection of the {name.replace('-', ' ')}, at most L/{duty.sag_ratio:g}",
                response.deflection(start, end),
                length / duty.sag_ratio,
                "mm",
                method,
                ("L", length, "mm"),
            )
            for name, start, end, length in reaches
        ]
        slopes = [(seat.name, seat.start, duty.slope_limit) for seat in self.seating.bearings]
        slopes += [(hub.name, hub.at, hub.slope_limit) for hub in hubs if hub.slope_limit]
        return checks + [
            part.check(
                f"slope.{name}", f"slope at the {name}", response.slope(x), limit, "mrad", method, ("x", x, "mm")
            )
            for name, x, limit in slopes
        ]

    @stage
    def twist_checks(self, trial: Trial) -> list[Check]:
        angle, length = self.response(trial).twist()
        if not angle:
            return []
        limit, given = self.duty(trial).twist_limit, (("θ", angle, "°"), ("L", length, "mm"))
        return [self.subject(trial).check("twist", "twist", angle / length, limit, "°/m", _TWIST, *given)]

    @stage
    def whirl_checks(self, trial: Trial) -> list[Check]:
        duty, response = self.duty(trial), self.response(trial)
        supports = (response.support_stiffness(index, duty.support_stiffness) for index in (0, 1))
        return [
            self.subject(trial).check(
                "whirl",
                "first critical speed on its bearings",
                duty.speed,
                response.critical_speed(duty.support_stiffness),
                "rpm",
                whirl.CRITICAL_SPEED,
                ("hubs", sum(hub.mass for hub in self.seating.hubs), "kg"),
                *((f"k, {side}", each, "kN/mm") for side, each in zip(("left", "right"), supports, strict=True)),
                required=duty.whirl_factor,
            )
        ]
