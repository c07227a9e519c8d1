"""The two shafts with their keys and bearings, at the duty and again under the heaviest weights; and the discs."""

from collections.abc import Iterator
from typing import NamedTuple

from ...catalog import PillowBlock
from ...checks import GRAVITY, NEWTON, SHEAR_YIELD_RATIO, STATICS, Check, Method
from ...checks.dynamics import whirl
from ...checks.elements import bolts, pins
from ...checks.structures import shells
from ...components.bearing_mount import BearingLoad, PillowBlockMount
from ...components.shaft.on_bearings import ShaftOnBearings
from ...components.shaft.shaft import KeyedHub, ShaftCase
from ...components.shoe_gear.linkage import Action
from ...parts import Z, reverse
from ...parts.families import Turned
from ...parts.families.turned import stations
from ...parts.joints.pinning import PIN_YIELD
from ...parts.loading import Load, LoadCase, Seat
from ...sizing import Component, Input, checks, derived, wiring
from ...sizing.bridge import from_trial
from ...sizing.trial import Trial, stage
from . import brake, clutch, drive, fork, rotors
from .duty import AT_DUTY, EASE, HEAVIEST, Duty, subject
from .sizes import BELTS, DRIVE_PIN, WIDTH, blocks
from .stations import NUT_PLAY, RECESS, along, stack

ECCENTRICITY = 0.05  # of the discs' centre of mass: their balance, and their clearance on the seat
_SUPPORT = 100e3  # N/mm, of a pillow block on its pedestal (assumed)
_LARGEST_HUB = 300.0  # bar, whose strength is taken for every turned hub
# The widths over which FEA spreads a mass, the belts' pull and a bearing's reaction.
_MASS_BAND = 4.0
_BELT_BAND = 10.0
_BEARING_BAND = 16.0
_JOLT = 5.0  # times their weight, with which loose discs may strike the nut (assumed)

_SOCKET = Method("p = F/(d·t)·(4 + 6a/t), for a rigid pin in a hole t deep that is loaded a from its mouth", STATICS)


class Carried(NamedTuple):
    """All that is on a shaft, along its own X."""

    supports: tuple[float, float]
    masses: list[whirl.PointMass]
    belts: float  # where they pull
    pull: float
    unbalance: float = 0.0  # at the first mass
    drum: float = 0.0  # where the brake's side load acts


class BenchShaft(Component[Duty]):
    """The torque goes in at the first keyseat and out at the pulley. It swings from starting to stopping."""

    bearing_id: str
    shape: Input[Turned]
    block: Input[PillowBlock]
    carried: Input[Carried]
    ratio: Input[float]  # its speed over the drive shaft's
    cases: Input[tuple[ShaftCase, ShaftCase, ShaftCase]]  # at the drive shaft: the duty, the heaviest and the drop
    side_load: Input[float]  # of the brake, in the drop

    @wiring
    def beam(self) -> ShaftOnBearings:
        return ShaftOnBearings(
            self.id,
            advice=self.advice,
            shape=self.shape,
            unloaded="thread",
            supports=self.carried.supports,
            bearing_widths=(_BEARING_BAND, _BEARING_BAND),
            loads=self._dropped_loads,
            steady=self._steady_loads,
            masses=self.carried.masses,
            support_stiffness=(_SUPPORT, _SUPPORT),
        )

    @wiring
    def mount(self) -> PillowBlockMount:
        return PillowBlockMount(
            self.bearing_id,
            advice="shorten duty.bearing_life",
            bearing=self.block,
            life=lambda: self.duty.bearing_life / 3600,
        )

    @property
    def speed(self) -> float:
        return self.duty.drive_speed * self.ratio

    @property
    def _pulley_seat(self) -> Seat:
        return self.beam.seat(self.carried.belts, _BELT_BAND)

    @derived
    def _steady_loads(self) -> list[Load]:
        """A mass that lies beyond the first plain step is hung from that step."""
        steps = self.shape.steps
        first = next(x for x, step in zip(stations(steps), steps, strict=False) if not step.thread)
        loads = []
        for x, mass in self.carried.masses:
            weight = GRAVITY * mass + (0.0 if loads else self.carried.unbalance)
            seat = self.beam.seat(max(x, first + _MASS_BAND / 2 + 1), _MASS_BAND)
            loads.append(Load(seat, (0, 0, -weight), at=(x, 0, 0)))
        return [*loads, Load(self._pulley_seat, (0, self.carried.pull, 0))]

    @derived
    def _dropped_loads(self) -> list[Load]:
        key, *_ = self.shape.keyseats
        *_, dropped = self.cases
        keyed = self.beam.seat(key.start + key.length / 2, key.length)
        loads = [Load(keyed, moment=(dropped.peak_torque / self.ratio, 0, 0))]
        if self.side_load:
            loads.append(Load(self.beam.seat(self.carried.drum, _MASS_BAND), (0, 0, -self.side_load)))
        return loads

    @checks
    def strength_checks(self) -> Iterator[Check]:
        turned = self.materials["shaft"].yield_at(_LARGEST_HUB)
        hub = KeyedHub(strength=min(turned, self.catalog.material("Grey iron").ultimate_strength))
        for stated in self.cases:
            case = stated._replace(
                torque=stated.torque / self.ratio,
                peak_torque=stated.peak_torque / self.ratio,
                share=stated.share if self.side_load else 0.0,
            )
            yield from self.beam.section_checks(case)
            yield from self.beam.key_checks(case, hub)
            load = BearingLoad(max(self.beam.reactions(case.share)), speed=self.speed)
            yield self.mount.static_check(case.name, load, case.label)
            if case.name != fork.DROPPED:
                life, speed_limit = self.mount.running_checks(case.name, [load], case.label)
                yield from (life, speed_limit) if case.name == AT_DUTY else (life,)

    @checks
    def whirl_checks(self) -> Iterator[Check]:
        yield self.beam.whirl_check("running", self.speed, self.safety.whirl)

    @property
    def load_case(self) -> LoadCase:
        *_, dropped = self.cases
        return self.beam.load_case(dropped, self._pulley_seat, reverse(Z))


@stage
def _on_drive_shaft(trial: Trial) -> Carried:
    x = along(trial)
    plate = rotors.pressure_plate(trial)
    belts = x.pulleys + BELTS.small.width / 2 - x.clutch
    drum = x.drum + WIDTH(trial) / 2 - x.clutch
    masses = [
        whirl.PointMass(plate.steps[0].length, plate.mass),
        whirl.PointMass(x.fork - x.clutch, fork.collar(trial).mass),
        whirl.PointMass(drum, rotors.drum(trial).mass),
        whirl.PointMass(belts, BELTS.small.mass),
    ]
    return Carried((x.drive_bearing - x.clutch, -x.clutch), masses, belts, BELTS.shaft_pull, drum=drum)


@stage
def _on_driven_shaft(trial: Trial) -> Carried:
    x = along(trial)
    count = trial.spec.duty.disc_count
    start = rotors.driven_start(trial)
    each = rotors.disc(trial).mass
    belts = x.pulleys + BELTS.large.width / 2 - start
    face = x.discs - start
    masses = [
        *(whirl.PointMass(face - stack(trial).thickness * (index + 0.5), each) for index in reversed(range(count))),
        whirl.PointMass(face, rotors.disc_hub(trial).mass + 2 * rotors.drive_pin(trial).mass),
        whirl.PointMass(belts, BELTS.large.mass),
    ]
    unbalance = count * each * ECCENTRICITY * DRIVEN_SHAFT.speed**2 / NEWTON
    return Carried((x.driven_bearing - start, -start), masses, belts, -BELTS.shaft_pull, unbalance)


def side_load(actions: list[Action]) -> float:
    return max(action.side_load for action in actions)


@stage
def _cases(trial: Trial) -> tuple[ShaftCase, ShaftCase, ShaftCase]:
    """Each has its share of the side load with which the brake's weights are dropped."""
    start = rotors.run_up_torque(trial)
    stop = rotors.stop_torque(trial)
    hardest_start = max(clutch.peak_torque(trial), start)
    hardest_stop = max(brake.peak_torque(trial), stop)
    jolt = side_load(brake.dropped(trial))
    hung = side_load(brake.heaviest(trial)) / jolt if jolt else 0.0
    dropped = drive.dropped_torque(trial)
    return (
        ShaftCase(AT_DUTY, start + stop, max(start, stop), hung * stop / hardest_stop, label="duty"),
        ShaftCase(HEAVIEST, hardest_start + hardest_stop, max(hardest_start, hardest_stop), hung, label="heaviest"),
        ShaftCase(fork.DROPPED, dropped, dropped, only="yield", label="dropped"),
    )


DRIVE_SHAFT = BenchShaft(
    "drive-shaft",
    advice=EASE,
    bearing_id="drive-bearing",
    shape=from_trial(rotors.drive_shaft),
    block=from_trial(lambda trial: blocks(trial)[0]),
    carried=from_trial(_on_drive_shaft),
    ratio=1.0,
    cases=from_trial(_cases),
    side_load=from_trial(stage(lambda trial: side_load(brake.dropped(trial)))),
)
DRIVEN_SHAFT = BenchShaft(
    "driven-shaft",
    advice=EASE,
    bearing_id="driven-bearing",
    shape=from_trial(rotors.driven_shaft),
    block=from_trial(lambda trial: blocks(trial)[1]),
    carried=from_trial(_on_driven_shaft),
    ratio=lambda: BELTS.ratio,
    cases=from_trial(_cases),
    side_load=0.0,
)


def pin_load(trial: Trial) -> tuple[float, float, float]:
    """The force on a drive pin, the width that it bears on in a hole, and the mean gap from the flange to that.

    The pin stands out through every disc, and each takes its share at the near end of its hole.
    """
    discs = stack(trial)
    force = drive.dropped_torque(trial) / BELTS.ratio / discs.pin_radius
    return force, min(discs.thickness, 1.5 * DRIVE_PIN(trial)), (discs.length - discs.thickness) / 2


@stage
def disc_checks(trial: Trial) -> list[Check]:
    """One pin takes all the torque, with no credit for the nut's clamp. The clip holds a nut that has come loose."""
    duty, discs, shape, pin = trial.spec.duty, stack(trial), rotors.disc(trial), DRIVE_PIN(trial)
    part, steel = (
        subject(trial, "inertia-disc", "running", "use smaller or slower discs"),
        trial.spec.materials["shaft"],
    )
    speed, strength = duty.drive_speed * BELTS.ratio, shape.material.yield_at(shape.blank_thickness)
    hoop = 2 * shells.rotating_disc(duty.disc_diameter, discs.seat, speed, shape.material.density).hoop
    (force, bearing, gap), hub = pin_load(trial), rotors.disc_hub(trial)
    stress, pushed, arm = pins.single_shear(force, pin, bearing, gap).von_mises, ("F", force, "N"), gap + bearing / 2
    socket = bolts.plate_bearing(force, pin, discs.flange) * (4 + 6 * arm / discs.flange)
    jolt = _JOLT * GRAVITY * duty.disc_count * shape.mass
    clip, held = bolts.shank_shear(jolt / 2, discs.clip), part.under("nut loose")
    return [
        part.static(
            "burst", "hoop stress, doubled at the pin holes", hoop, strength, shells.ROTATING_DISC, ("n", speed, "rpm")
        ),
        part.under(fork.DROPPED).static(
            "pin-hole",
            "bearing on a pin",
            bolts.plate_bearing(force, pin, bearing),
            strength,
            bolts.PLATE_BEARING,
            pushed,
        ),
        subject(trial, "drive-pin", fork.DROPPED).static(
            "yield", "bending and shear", stress, steel.yield_at(pin), pins.SINGLE_SHEAR, pushed, ("a", arm, "mm")
        ),
        subject(trial, "drive-pin", fork.DROPPED).static(
            "socket", "bearing in the hub's flange", socket, steel.yield_at(hub.stock_diameter), _SOCKET, pushed
        ),
        subject(trial, "drive-pin").fit("peg", "a spare one passes through the spacers", pin, discs.seat),
        held.check(
            "clip",
            "the clip keeps the nut on",
            clip,
            SHEAR_YIELD_RATIO * PIN_YIELD,
            "MPa",
            bolts.SHANK_SHEAR,
            ("F", jolt, "N"),
        ),
        held.fit("seat", "the last disc stays on its seat", RECESS + NUT_PLAY + 1, discs.thickness),
        part.fit("hub", "larger than its hub", hub.diameter, duty.disc_diameter),
    ]
