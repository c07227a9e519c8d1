"""The roller in its bearings: what the car's tyres put on it, what its coupling passes on, and its brake."""

import math

from ...catalog import PillowBlock, Section, shown
from ...checks import FIT, Caution, Cautions, Check, Checks, Method, Result
from ...checks.duty import vehicles
from ...components.cases import PEAK_TORQUE
from ...components.coupling import FlexibleCoupling
from ...components.ramp.ramp import DRIVING_ON, STEEPEST
from ...components.retarder.retarder import RetarderRun
from ...components.retarder.spring_brake import STOPPING, FailSafeBrake
from ...components.roller.model import FaceLoad, Running, Supports
from ...components.roller.roller import Roller
from ...components.shaft import DeterminateShaft, ShaftCase
from ...parts import Layout, Placed, X, at_x, reverse
from ...parts.joints import Bolting
from ...parts.joints.dowelling import Dowelling
from ...sizing import Component, Input, Walks, also, checks, derived, walk, wiring
from .duty import Duty

_SIDE_FORCE = 0.1  # of the axle load, along the roller, from a car that stands askew (assumed)
_TYRE_INSET = 20.0  # from the end of the face, at the least
_PAD_LIP = 2.0  # beside a pillow block
_PAD_ROOM = 16.0  # from a pad to the tube, and to the toothed wheel
_FOOT_UNDERLAP = 25.0  # by which a foot may reach in past the end of the tube
DECK_DROP = 20.0  # below the crown of the roller
RING_GAP = 3.0  # beyond a bearing's ring
HUB_ROOM = 5.0  # from a pad to the coupling

_TYRE_RATIO = Method(
    "roller diameter ≥ 0.55 × tyre diameter, to limit flexing and heat in the tyre", "Usual practice (assumed)"
)


def half_pad(block: PillowBlock, beam: Section) -> float:
    """A bearing's pad is at least as wide as its beam, so that it bears on both webs."""
    return max(block.width / 2 + _PAD_LIP, beam.width / 2)


class RollerSet(Component[Duty]):
    coupling: FlexibleCoupling
    peak_torque: Input[float]  # that the retarder can reach against the roller's inertia, whatever the tyres can hold
    beam: Input[Section]  # under each bearing
    foot_diameter: Input[float]  # under that
    supports: Input[Supports]
    inertia: Input[float]  # of all that turns with it in the machine

    @wiring
    def roller(self) -> Roller:
        duty = self.duty
        coupling = self.coupling.model
        return Roller(
            self.id,
            advice=self.advice,
            material=self.materials["roller"],
            face=duty.face,
            speed=self.top_speed,
            positions=self._positions,
            contact=duty.contact,
            axial=lambda: _SIDE_FORCE * self.duty.running_load,
            torque=self.torque,
            peak_torque=lambda: max(self.peak_torque, self.brake.greatest_torque),
            running=self._running,
            bearing_life=lambda: self.duty.bearing_life / 3600,
            hub_length=coupling.hub_length,
            hub_mass=lambda: self.coupling.model.mass / 2 + self.brake.disc_mass,
            hub_load=lambda: self.coupling.side_load(self.peak_torque),
            supports=self.supports,
            whirl_factor=self.safety.whirl,
            least_overhang=lambda: math.ceil(max(self.half_pad + _PAD_ROOM, self.foot_diameter / 2 - _FOOT_UNDERLAP)),
            least_hub_offset=lambda: self.half_pad + HUB_ROOM,
            tail=lambda: math.ceil(max(self.roller.block.ring_overhang + RING_GAP, self.half_pad + _PAD_ROOM)),
            smallest=219.1,
            smallest_journal=30,  # a smaller one would leave no room for the toothed wheel's screws
            largest_seat=83,  # a larger one would need a drive shaft that no hollow trunnion in the catalogue can pass
        )

    @wiring
    def brake(self) -> FailSafeBrake:
        return FailSafeBrake(
            "brake",
            advice="lengthen duty.stop_time, or lower duty.top_speed or duty.axle_weight",
            coupling=self.coupling,
            hub_start=lambda: self.roller.shape.hub_start,
            inertia=self._braked_inertia,
            top_speed=self.top_speed,
            stop_time=self.duty.stop_time,
            holding_torque=self._locking_torque,
            holding_case=DRIVING_ON,
        )

    @wiring
    def braked_stub(self) -> DeterminateShaft:
        """The drive stub, with the drag of the one caliper added to what bends it."""

        def moment(x: float) -> float:
            lever = max(self.brake.x - max(x, self.roller.shape.bearing_x), 0.0)
            return self.roller.moment(x) + self.brake.drag * lever

        shape = self.roller.shape
        return DeterminateShaft(
            self.id, advice=self.advice, shape=shape.drive_stub, start=shape.stub_start, moment_at=moment
        )

    @derived
    def car_inertia(self) -> Result:
        return vehicles.wheels_inertia(self.duty.tyre_diameter, self.duty.tyre_width, self.roller.diameter)

    @derived
    def _braked_inertia(self) -> Result:
        car = self.car_inertia
        return car.then(car + self.inertia, "plus the machine's own, Jm", ("Jm", self.inertia, "kg·m²"))

    @derived
    def _locking_torque(self) -> Result:
        duty = self.duty
        car = duty.driven_on(self.safety)
        return vehicles.mounting_torque(
            weight=car.driven_axle,
            pull=car.other_axle * math.tan(STEEPEST),
            rise=DECK_DROP,
            tyre_diameter=duty.tyre_diameter,
            roller_diameter=self.roller.diameter,
        )

    @checks
    def braking_checks(self) -> Checks:
        case = ShaftCase(STOPPING, peak_torque=self.brake.greatest_torque, only="yield", label="braked")
        return self.braked_stub.section_checks(case)

    def walks(self) -> Walks:
        return (
            also(self.roller.diameter, self.tyre_checks),
            walk(self.coupling.model, self.coupling_checks, helps=[self.roller.key_checks, self.brake.hub_checks]),
            also(self.roller.seat, self.bore_checks, helps=[self.braking_checks]),
            also(self.roller.journal, helps=[self.braking_checks]),
        )

    @derived
    def half_pad(self) -> float:
        return half_pad(self.roller.block, self.beam)

    def speed(self, tread: float) -> float:
        return vehicles.roller_speed(tread, self.roller.diameter)

    @derived
    def top_speed(self) -> float:
        return self.speed(self.duty.top_speed)

    @derived
    def torque(self) -> float:
        """In each run."""
        grip = vehicles.traction_torque(self.duty.running_load, self.duty.tyre_friction, self.roller.diameter)
        return min(grip, self.peak_torque)

    def run(self, tread: float) -> RetarderRun:
        """The roller's speed, and the power that the car puts in."""
        return RetarderRun(self.speed(tread), power=self.duty.effort(tread) * tread)

    def cautions(self) -> Cautions:
        duty = self.duty
        passed = duty.grip * duty.top_speed
        if passed < duty.power:
            yield Caution(
                "power.capped",
                f"The tyres can pass only {shown(passed, 'kW')} of the {shown(duty.power, 'kW')}, so it is sized for "
                "that. If the car does put down more, raise duty.tyre_friction or duty.axle_weight.",
            )

    def _tyres(self, effort: float, offset: float = 0.0) -> tuple[FaceLoad, ...]:
        """Of the narrowest car, which bends the tube most, and can stand farthest to one side."""
        duty = self.duty
        return tuple(FaceLoad(offset + x, duty.tyre_width, duty.running_load / 2, effort / 2) for x in duty.wheels)

    @derived
    def _positions(self) -> list[tuple[FaceLoad, ...]]:
        aside = (self.duty.face - self.duty.track_min) / 2 - _TYRE_INSET
        return [self._tyres(self.duty.grip, offset) for offset in (0.0, aside, -aside)]

    @derived
    def _running(self) -> list[Running]:
        return [Running(self._tyres(self.duty.effort(tread)), self.speed(tread)) for tread in self.duty.rated_speeds]

    @checks
    def tyre_checks(self) -> Checks:
        subject = self.subject(FIT, advice="lower duty.tyre_diameter")
        least = 0.55 * self.duty.tyre_diameter
        yield subject.check("tyre", "large enough for the tyre", least, self.roller.diameter, "mm", _TYRE_RATIO)

    @checks
    def coupling_checks(self) -> list[Check]:
        return self.coupling.rating_checks(PEAK_TORQUE, self.peak_torque, self.top_speed, self.roller.seat)

    @checks
    def bore_checks(self) -> Checks:
        yield self.coupling.least_bore_check(self.roller.seat, "enlarge or unpin roller.seat")

    def place_bearings(self, layout: Layout, screws: Bolting, dowels: Dowelling | None, frame: Placed) -> None:
        """With the short sides of their rings facing each other."""
        mount = self.roller.mount
        idle, driven = (layout.within(at_x(x)) for x in self.roller.shape.bearings)
        block = mount.place(idle, "Pillow block, roller's idle end", reverse(X), id="idle-bearing", floating=True)
        for seat, piece in ((idle, block), (driven, mount.place(driven, "Pillow block, roller's drive end"))):
            mount.bolt_down(seat, screws, [piece], frame)
            if dowels:
                mount.place_dowels(seat, dowels, piece, frame)
