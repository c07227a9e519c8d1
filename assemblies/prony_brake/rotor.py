"""The shaft, with its coupling, its own two bearings and the two that the cradle swings on.

Every ring on the shaft is held in one stack between the two bearing plates, by a wave washer behind the front bearing.
So the shaft has no groove, thread or cross hole, and it can grow as it warms.
"""

import math
from functools import partial

from ...catalog import BallBearing, shown
from ...checks import GRAVITY, Checks, RoundSection
from ...checks.dynamics.whirl import PointMass, Rider, permissible_unbalance
from ...checks.structures.beams import SAME_STATION, Force
from ...components.bearing_mount import LEAST_BEARING_LOAD, BallBearingMount, BearingLoad, inner_ring
from ...components.brake_disc import BrakeDisc
from ...components.cases import FULL_POWER, TOP_SPEED
from ...components.coupling import FastCoupling
from ...components.encoder import ShaftEncoder
from ...components.shaft import LEAST_STEP, KeyedHub, ShaftCase, longest_keyseat
from ...components.shaft.on_bearings import ShaftOnBearings
from ...parts import Layout, at_x, made
from ...parts.families import Step, Turned, from_bar, sleeve
from ...parts.loading import Load, Seat
from ...parts.space import DOWN
from ...parts.strength import SEAT_ROUGHNESS
from ...sizing import SEATS, Component, Input, Walks, between, checks, derived, stock, walk, wiring
from .cradle import CaliperCradle
from .duty import OVERLOAD, RATED, Duty

SPACER = 4.0  # between each of the shaft's bearings and what it holds
_COUPLING_GAP = 3.0  # from the front plate
_UNDERHANG = 1.0  # of the hub beyond its seat, so that the spacer presses on it
_ENCODER_GAP = 2.0  # from the shaft's end to the encoder's back
_COLLAR_RISE = 5.0  # on diameter, at the least
_LEAST_BORE = 17
_GREATEST_BORE = 70
_SLOPE_LIMIT = 2e-3
_SAG_LIMIT = 0.1
_BALANCE_GRADE = 2.5
_COUPLING_SEAT = Seat("coupling seat")


class DiscRotor(Component[Duty]):
    coupling: FastCoupling
    disc: BrakeDisc
    cradle: CaliperCradle
    encoder: ShaftEncoder
    peak_torque: Input[float]
    plate: Input[float]  # the thickness of each bearing plate
    plate_stiffness: Input[float]
    motor_standoff: Input[float]  # from the coupling to the motor's shoulder, at the least

    @stock.item("all four bearings", "ball_bearings").among
    def bearing(self) -> list[BallBearing]:
        suited = [each for each in self.catalog.ball_bearings if _LEAST_BORE <= each.bore <= _GREATEST_BORE]
        fast = [each for each in suited if each.max_speed >= self.duty.max_speed * (1 - 1e-9)]
        return fast or suited or list(self.catalog.ball_bearings)

    def _mount(self, owner: str) -> BallBearingMount:
        return BallBearingMount(
            f"{owner}-bearing",
            advice=self.advice,
            life_advice="lower duty.bearing_life, duty.torque or duty.max_speed",
            bearing=self.bearing,
            life=lambda: self.duty.bearing_life / 3600,
        )

    @wiring
    def mount(self) -> BallBearingMount:
        return self._mount(self.id)

    @wiring
    def cradle_mount(self) -> BallBearingMount:
        return self._mount(self.cradle.id)

    @wiring
    def shaft(self) -> ShaftOnBearings:
        return ShaftOnBearings(
            self.id,
            advice=self.advice,
            shape=self.shape,
            start=self.start,
            twisted=lambda: (-math.inf, self._hub_end + SAME_STATION),
            unloaded="encoder seat",
            supports=lambda: (-self.bearing.width / 2, self.rear_face + self.bearing.width / 2),
            bearing_widths=lambda: (self.bearing.width, self.bearing.width),
            loads=self._braking_loads,
            steady=self._weights,
            masses=self._turning_masses,
            riders=self._riders,
            support_stiffness=self._support_stiffness,
        )

    def walks(self) -> Walks:
        """The bearing's bore sets every diameter of the shaft."""
        helps = (self.bearing_checks, self.shaft_checks, self.whirl_checks, self.cradle.support.weld_checks)
        # Wider apart, the support's bearings hold the overhanging actuator more stiffly.
        return walk(self.bearing, self.key_checks, helps=helps), walk(self.cradle.spread, helps=[self.whirl_checks])

    @derived
    def start(self) -> float:
        return -(self.plate + _COUPLING_GAP + self.coupling.model.hub_length)

    @property
    def coupling_start(self) -> float:
        return -(self.plate + _COUPLING_GAP + self.coupling.model.length)

    @derived
    def _hub_end(self) -> float:
        return self.disc.station + self.disc.thickness / 2

    @derived
    def rear_face(self) -> float:
        """The inner face of the rear bearing plate."""
        return max(self.cradle.bearing_stations) + self.bearing.width / 2 + SPACER

    @property
    def end(self) -> float:
        return self.rear_face + self.plate + self.encoder.cover + self.encoder.model.length - _ENCODER_GAP

    @derived
    def coupling_seat(self) -> float:
        return max(between(SEATS, 0, min(self.bearing.bore - LEAST_STEP, self.coupling.model.max_bore)))

    @property
    def preload(self) -> float:
        """From the wave washer."""
        return LEAST_BEARING_LOAD * self.bearing.dynamic_rating

    @derived
    def shape(self) -> Turned:
        bearing = self.bearing
        seat = self.disc.seat
        grip = self.coupling.model.hub_length
        hub_start = SPACER + _UNDERHANG
        hub_length = self._hub_end - hub_start
        collar_end = min(self.cradle.bearing_stations) - bearing.width / 2
        journal_end = self.rear_face + bearing.width
        seated = partial(Step, fit="k6", fillet=0.6, chamfer=0.3, roughness=SEAT_ROUGHNESS)
        rear_fillet = min(bearing.corner_radius, 1.0)
        steps = (
            seated("coupling seat", grip, self.coupling_seat, runout=0.02),
            seated("front journal", self.plate + _COUPLING_GAP + hub_start, bearing.bore, datum="A"),
            seated("hub seat", hub_length, seat, fillet=0.8, runout=0.01),
            Step("collar", collar_end - self._hub_end, max(inner_ring(bearing), seat + _COLLAR_RISE)),
            seated("rear journal", journal_end - collar_end, bearing.bore, fillet=rear_fillet, datum="B"),
            seated("encoder seat", self.end - journal_end, self.encoder.model.bore, fit="h6", fillet=1.0, runout=0.02),
        )
        keyseats = (
            longest_keyseat(self.standards, "coupling keyseat", 0.0, grip, self.coupling_seat),
            longest_keyseat(self.standards, "hub keyseat", hub_start - self.start, hub_length, seat),
        )
        return from_bar(self.catalog, self.materials["shaft"], *steps, keyseats=keyseats)

    @derived
    def _braking_loads(self) -> list[Load]:
        """At the rated torque."""
        torque = self.duty.torque
        return [
            Load(_COUPLING_SEAT, (0, self.coupling.side_load(torque), 0)),
            Load(Seat("hub seat"), (0, 0, torque / self.disc.pad_radius), (torque, 0, 0), (self.disc.station, 0, 0)),
            *map(self._from_cradle, self.cradle.braking(torque)),
        ]

    def _from_cradle(self, force: Force) -> Load:
        return Load(Seat("rear journal", (force.x, 0, 0), self.bearing.width), (0, 0, -force.vertical))

    @derived
    def _weights(self) -> list[Load]:
        carried = zip((_COUPLING_SEAT, Seat("hub seat")), self._turning_masses, strict=True)
        turning = (Load(seat, (0, 0, -mass * GRAVITY), at=(x, 0, 0)) for seat, (x, mass) in carried)
        return [*turning, *map(self._from_cradle, self.cradle.at_rest)]

    @derived
    def _turning_masses(self) -> list[PointMass]:
        disc = self.disc
        hub = RoundSection(disc.flange.diameter, disc.seat).area * disc.hub.length * disc.hub_material.density / 2
        return [PointMass(self.start, self.coupling.model.mass / 2), PointMass(disc.station, disc.mass + hub)]

    @derived
    def _riders(self) -> list[Rider]:
        """The cradle does not turn, but it shakes with the shaft, and its actuator reaches far past its bearings."""
        near, far = self.cradle.bearing_stations
        return [Rider(near, far, self.cradle.masses)]

    @derived
    def _support_stiffness(self) -> list[float]:
        return [self.mount.stiffness(self.bearing_load(0.0), self.plate_stiffness)] * 2

    def bearing_load(self, torque: float) -> float:
        """On the worse of its own two."""
        return max(self.shaft.reactions(share=torque / self.duty.torque))

    @property
    def _overload(self) -> ShaftCase:
        torque = self.peak_torque
        return ShaftCase(OVERLOAD, torque, torque, share=torque / self.duty.torque, only="yield")

    @checks
    def coupling_checks(self) -> Checks:
        duty = self.duty
        yield from self.coupling.rating_checks(RATED, duty.torque, duty.max_speed, duty.motor_shaft)
        yield self.coupling.peak_check(OVERLOAD, self.peak_torque)
        advice = "raise duty.motor_shaft, or lower duty.torque"
        yield self.coupling.motor_key_check(OVERLOAD, self.peak_torque, duty.motor_shaft, self.motor_standoff, advice)
        yield self.coupling.least_bore_check(duty.motor_shaft, advice)

    @checks
    def key_checks(self) -> Checks:
        in_coupling, in_hub = self.shape.keyseats
        yield from self.shaft.key_checks(self._overload, self.coupling.hub, [in_coupling])
        hub = self.disc.hub
        keyed = KeyedHub(hub.length, hub.yield_strength)
        yield from self.shaft.key_checks(self._overload, keyed, [in_hub])

    @checks
    def bearing_checks(self) -> Checks:
        duty = self.duty
        speeds = (duty.base_speed, duty.max_speed)
        pairs = ((self.mount, self.bearing_load, self.preload), (self.cradle_mount, self.cradle.bearing_load, 0.0))
        for mount, radial, axial in pairs:
            yield mount.static_check(OVERLOAD, BearingLoad(radial(self.peak_torque), axial))
            running = [BearingLoad(radial(duty.torque_at(speed)), axial, speed) for speed in speeds]
            yield from mount.running_checks(FULL_POWER, running)

    @checks
    def shaft_checks(self) -> Checks:
        yield from self.shaft.section_checks(ShaftCase(RATED, self.duty.torque, self.duty.torque, only="fatigue"))
        yield from self.shaft.section_checks(self._overload)
        yield self.shaft.slope_check(RATED, _SLOPE_LIMIT)
        yield self.shaft.deflection_check(RATED, _SAG_LIMIT, "disc", self.disc.station)

    @checks
    def whirl_checks(self) -> Checks:
        title = "first critical speed, with the coupling and all that swings"
        advice = "lower duty.max_speed; or duty.run_time, duty.power or duty.torque, for a lighter disc and caliper"
        yield self.shaft.whirl_check(TOP_SPEED, self.duty.max_speed, self.safety.whirl, title, advice)

    def place(self, layout: Layout) -> None:
        speed = self.duty.max_speed
        unbalance = permissible_unbalance(_BALANCE_GRADE, self.shape.mass + self.disc.hub.mass + self.disc.mass, speed)
        notes = (
            "Turn every seat between centres. Fillets as drawn, with no tool marks or undercuts.",
            f"Balance shaft, hub and disc together, in two planes, to ISO 21940 G{_BALANCE_GRADE:g} at "
            f"{shown(speed, 'rpm')}: {unbalance:.3g} g·mm in all.",
        )
        part = made(self.id, "Shaft", "rotating", self.shape, "Oil", *notes)
        self.shaft.place(layout, part, self.shaft.load_case(self._overload, _COUPLING_SEAT, DOWN))
        self.disc.place(layout)

        steel = self.shape.material
        ring = sleeve(self.catalog, steel, inner_ring(self.bearing), self.bearing.bore, SPACER, "E9", name="ring")
        for x in (0.0, self.rear_face - SPACER):
            layout.place(made("spacer", "Spacer ring", "rotating", ring, "Oil", "Faces parallel within 0.01."), at_x(x))
        for x in self.shaft.supports:
            self.mount.place(layout, "Shaft's ball bearing", x)
