"""A lined disc on a motor's shaft, and a pressure plate that a release bearing slides against it.

The shafts run along X, from the motor. The origin is on the pressure plate's face, with the clutch open.
The machine sizes the diameter and checks the lining, since only it knows what the clutch must start.
"""

import math
from typing import NamedTuple

from ...catalog import BallBearing, Lining, Material, mm
from ...catalog.motors import MotorFrame
from ...catalog.rings import RetainingRing
from ...checks import TIMOSHENKO, Checks, Method, OutOfRange, Result
from ...checks.structures import shells
from ...parts import IN_PLACE, Layout, Y, at_x, made
from ...parts.bought import bearings
from ...parts.families import Step, Turned
from ...parts.geometry import Groove, bolt_circle
from ...parts.loading import Face, Load, LoadCase, Patch, clamped
from ...parts.strength import SEAT_ROUGHNESS
from ...sizing import Component, Input, Walks, checks, derived, stock, walk, wiring
from .. import linings
from ..bearing_mount import BallBearingMount, BearingLoad, inner_ring, slimmest_bearings
from ..shaft import burst_check, keyed_hub, over_keyway, place_set_screw
from ..shaft.hub import DRY_FACE, HUB_FILLET, LONG_TAP

CLUTCH_LINING = 4.0
CLUTCH_GAP = 1.0
CLUTCH_WEAR = 1.5
_INNER_SHARE = 0.6  # of the lining's diameters, near the 0.577 that gives the most torque
_COLLAR_BACK = 36.0  # from the back of the pressure plate to the middle of the collar
_PAST_SHAFT = 2.0  # of the lined disc
_PAST_BEARING = 6.0  # of its seat, for the ring
_HUB_WALLS = 8.0  # under the release bearing, on diameter
_THINNEST_WALLS = 2.0  # that can be made at all
_MOST_DISHING = 0.1

_STRIPS = Method("σ = 6F·l/(2π·rh·t²); δ = 4F·l³/(2π·rh·E·t³), as radial strips from the hub", TIMOSHENKO)


class LiningRadii(NamedTuple):
    outer: float
    inner: float


class DiscClutch(Component):
    case: str  # of the thrust, as it runs
    thrust: Input[float]
    peak_case: str
    peak_thrust: Input[float]
    speed: Input[float]
    hours: Input[float]  # under thrust
    steel: Input[Material]
    lining: Input[Lining]
    diameter: Input[float]
    motor: Input[MotorFrame]
    seat: Input[float]  # the diameter that the pressure plate slides on
    collar: Input[float]  # the thickness of what holds the release bearing

    plate = stock.length("both plates", (5, 6, 8, 10, 12, 15, 20, 25), (2.5, 50))

    @stock.item("thrust bearing", "ball_bearings", key="release-bearing.model").among
    def bearing(self) -> list[BallBearing]:
        """The slimmest of each bore, from the first that leaves the hub a wall over its keyway."""
        slimmest = slimmest_bearings(self.catalog)
        return [each for each in slimmest if each.bore >= self._least_bore] or slimmest[-1:]

    def walks(self) -> Walks:
        return (walk(self.bearing, self.bearing_checks), walk(self.plate, self.plate_checks))

    @wiring
    def mount(self) -> BallBearingMount:
        return BallBearingMount("release-bearing", advice=self.advice, bearing=self.bearing, life=self.hours)

    @derived
    def _least_bore(self) -> float:
        return over_keyway(self.standards, self.seat) + _HUB_WALLS

    @derived
    def radii(self) -> LiningRadii:
        return LiningRadii(outer=self.diameter / 2, inner=round(_INNER_SHARE * self.diameter) / 2)

    @property
    def to_collar(self) -> float:
        return self.plate + _COLLAR_BACK

    @property
    def to_motor(self) -> float:
        """Back to the shoulder of its shaft."""
        return CLUTCH_GAP + CLUTCH_LINING + self.motor.shaft_length + _PAST_SHAFT

    @derived
    def lined_disc(self) -> Turned:
        """It lies against the motor's shoulder, which takes the thrust."""
        shaft = self.motor.shaft_diameter
        outside = math.ceil(over_keyway(self.standards, shaft) + max(14, shaft / 2))
        hub = Step("hub", self.motor.shaft_length + _PAST_SHAFT - self.plate, outside, fillet=HUB_FILLET)
        plate = Step("plate", self.plate, self.diameter, runout=0.1)
        return keyed_hub(self.catalog, self.steel, shaft, hub, plate, set_screw=round((hub.length + 5) / 2))

    @property
    def _ring(self) -> RetainingRing:
        if ring := self.standards.ring(self.bearing.bore):
            return ring
        raise OutOfRange(f"no retaining ring suits the Ø{mm(self.bearing.bore)} bore of the release bearing")

    @property
    def _bearing_face(self) -> float:
        return self.to_collar - self.collar / 2

    @derived
    def pressure_plate(self) -> Turned:
        """It slides on a feather key. The release bearing sits between a shoulder and a ring."""
        bearing = self.bearing
        ring = self._ring
        if bearing.bore <= over_keyway(self.standards, self.seat) + _THINNEST_WALLS:
            raise OutOfRange(f"{bearing.name} is too small for a hub on the Ø{mm(self.seat)} seat")
        return keyed_hub(
            self.catalog,
            self.steel,
            self.seat,
            Step("plate", self.plate, self.diameter, roughness=1.6, runout=0.1),
            Step("shoulder", self._bearing_face - self.plate, inner_ring(bearing), fillet=HUB_FILLET),
            Step(
                "bearing seat",
                bearing.width + _PAST_BEARING,
                bearing.bore,
                fit="k6",
                fillet=bearing.corner_radius,
                chamfer=0.5,
                roughness=SEAT_ROUGHNESS,
            ),
            grooves=(
                Groove("ring groove", self._bearing_face + bearing.width, ring.groove_width, ring.groove_diameter),
            ),
        )

    @checks
    def plate_checks(self) -> Checks:
        thickness = self.plate
        modulus = self.steel.elastic_modulus
        for id, shape, hub in (
            ("lined-disc", self.lined_disc, "hub"),
            ("pressure-plate", self.pressure_plate, "shoulder"),
        ):
            plate = self.subject(self.case, id=id)
            root = shape.step(hub).diameter / 2
            reach = max(sum(self.radii) / 2 - root, thickness)
            strips = reach / (math.tau * root * thickness**2)
            given = ("l", reach, "mm"), ("rh", root, "mm"), ("t", thickness, "mm"), ("E", modulus, "MPa")
            stress = Result.of(6 * self.peak_thrust * strips, _STRIPS, ("F", self.peak_thrust, "N"), *given)
            strength = linings.hot_yield(shape, self.lining)
            yield plate.under(self.peak_case).static("bending", "bending at the hub, hot", stress, strength)
            bent = 4 * self.thrust * strips * reach**2 / (modulus * thickness)
            dishing = Result.of(bent, _STRIPS, ("F", self.thrust, "N"), *given)
            yield plate.check("dishing", "stays flat", dishing, _MOST_DISHING, "mm")
            spinning = shells.rotating_disc(self.diameter, shape.keyed_bore, self.speed, self.steel.density)
            yield burst_check(plate, spinning.hoop, strength)

    @checks
    def bearing_checks(self) -> Checks:
        """A shielded deep-groove bearing takes the thrust, as it also centres the collar and pulls the plate back."""
        mount = self.mount
        title = "leaves the hub a wall over its keyway"
        yield mount.subject(self.case).fit("hub", title, self._least_bore, self.bearing.bore)
        yield mount.static_check(self.peak_case, BearingLoad(0.0, self.peak_thrust))
        yield from mount.running_checks(self.case, [BearingLoad(0.0, self.thrust, self.speed)])

    def _pressed(self, face: float, outwards: int) -> LoadCase:
        """The lining's force is shared among four patches round its mean radius, on the face at that X."""
        outer, inner = self.radii
        side = 0.9 * (outer - inner)
        spots = (
            Patch("lining", (face, *at), (outwards, 0, 0), (side, side), Y) for at in bolt_circle(outer + inner, 4)
        )
        loads = (Load(spot, (-outwards * self.peak_thrust / 4, 0, 0)) for spot in spots)
        hub = Face("hub", (-outwards, 0, 0))
        return clamped(self.peak_case, hub, *loads, hand=["bending"], hot_share=linings.hot_share(self.lining))

    def place(self, layout: Layout) -> None:
        outer = 2 * self.radii.outer
        inner = 2 * self.radii.inner
        shape = self.lined_disc
        notes = (
            f"{linings.bonding_note(self.lining)} It is a ring Ø{mm(outer)} / Ø{mm(inner)} on the flat face.",
            f"Then face the lining to {CLUTCH_LINING:g} thick, with an axial runout to A within 0.1 at its rim.",
            LONG_TAP,
        )
        part = made("lined-disc", "Lined clutch disc", "rotating", shape, DRY_FACE, *notes)
        disc = layout.place(part, at_x(-self.to_motor), self._pressed(shape.length, outwards=1))
        place_set_screw(layout.on(disc), shape)
        part = linings.ring_lining(f"{self.id}-lining", "Clutch lining", self.lining, outer, inner, CLUTCH_LINING)
        layout.on(disc).place(part, at_x(shape.length))
        notes = (
            "The flat face rubs. Finish it to Ra 1.6, with an axial runout to A within 0.05 at its rim.",
            "It must slide freely on its shaft and key. Ease the keyway until it does.",
        )
        part = made("pressure-plate", "Pressure plate", "rotating", self.pressure_plate, DRY_FACE, *notes)
        layout.place(part, IN_PLACE, self._pressed(0.0, outwards=-1))
        bearing = self.bearing
        self.mount.place(layout, f"Release bearing, {bearing.name}", self._bearing_face + bearing.width / 2)
        layout.place(bearings.retaining_ring(self._ring), at_x(self._bearing_face + bearing.width))
