"""The two shafts with their keys and bearings, at the duty and again under the heaviest weights; and the discs."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from ...catalog import PillowBlock
from ...checks.constants import GRAVITY, NEWTON, SHEAR_YIELD_RATIO
from ...checks.dynamics import whirl
from ...checks.elements import bolts, pins
from ...checks.record import Check, Method
from ...checks.sources import STATICS
from ...checks.structures import beams, shells
from ...components.shoe_gear.linkage import Action
from ...parts.families.turned import Turned
from ...parts.joints.pinning import PIN_YIELD
from ...parts.strength import shafting
from ...sizing.trial import Trial, stage
from . import brake, clutch, drive, fork, rotors
from .duty import AT_DUTY, HEAVIEST, subject
from .sizes import BELTS, DRIVE_PIN, WIDTH, blocks
from .stations import NUT_PLAY, RECESS, along, stack

ECCENTRICITY = 0.05  # of the discs' centre of mass: their balance, and their clearance on the seat
_SUPPORT = 100e3  # N/mm, of a pillow block on its pedestal (assumed)
_JOLT = 5.0  # times their weight, with which loose discs may strike the nut (assumed)

_SOCKET = Method("p = F/(d·t)·(4 + 6a/t), for a rigid pin in a hole t deep that is loaded a from its mouth", STATICS)


@dataclass(frozen=True)
class Carried:
    """A shaft and all that is on it, along its own X."""

    shape: Turned
    block: PillowBlock
    speed: float
    supports: tuple[float, float]
    masses: tuple[whirl.PointMass, ...]
    belts: tuple[float, float]  # where they pull, and how hard
    unbalance: float = 0.0  # at the first mass
    drum: float = 0.0  # where the brake's side load acts

    @cached_property
    def segments(self) -> list[beams.Segment]:
        return shafting.segments_of(self.shape)

    @cached_property
    def beam(self) -> beams.SolvedBeam:
        loads: list[beams.BeamLoad] = [beams.Force(x, mass * GRAVITY) for x, mass in self.masses]
        loads += [beams.Force(self.masses[0].x, self.unbalance), beams.Force(self.belts[0], horizontal=self.belts[1])]
        return beams.solve(self.segments, self.supports, [*loads, *beams.self_weight(self.segments)])

    def _shares(self) -> tuple[float, float]:
        left, right = self.supports
        return (right - self.drum) / (right - left), (self.drum - left) / (right - left)

    def moment(self, x: float, side_load: float) -> float:
        """The brake's side load may point any way, so it is added at its worst."""
        (left, right), (first, second) = self.supports, self._shares()
        added = side_load and side_load * max(min(first * (x - left), second * (right - x)), 0.0)
        return self.beam.moment(x).resultant + added

    def reactions(self, side_load: float) -> list[float]:
        return [
            each.resultant + side_load * share for each, share in zip(self.beam.reactions, self._shares(), strict=True)
        ]


@stage
def drive_rotor(trial: Trial) -> Carried:
    x, plate, pulley = along(trial), rotors.pressure_plate(trial), BELTS.small
    belts, drum = x.pulleys + pulley.width / 2 - x.clutch, x.drum + WIDTH(trial) / 2 - x.clutch
    masses = (
        (plate.steps[0].length, plate.mass),
        (x.fork - x.clutch, fork.collar(trial).mass),
        (drum, rotors.drum(trial).mass),
        (belts, pulley.mass),
    )
    return Carried(
        rotors.drive_shaft(trial),
        blocks(trial)[0],
        trial.spec.duty.drive_speed,
        (x.drive_bearing - x.clutch, -x.clutch),
        tuple(whirl.PointMass(*each) for each in masses),
        (belts, BELTS.shaft_pull),
        drum=drum,
    )


@stage
def driven_rotor(trial: Trial) -> Carried:
    duty, x, discs, pulley = trial.spec.duty, along(trial), stack(trial), BELTS.large
    start, speed, each = rotors.driven_start(trial), duty.drive_speed * BELTS.ratio, rotors.disc(trial).mass
    belts, face = x.pulleys + pulley.width / 2 - start, x.discs - start
    masses = [(face - discs.thickness * (index + 0.5), each) for index in reversed(range(duty.disc_count))]
    masses += [(face, rotors.disc_hub(trial).mass + 2 * rotors.drive_pin(trial).mass), (belts, pulley.mass)]
    return Carried(
        rotors.driven_shaft(trial),
        blocks(trial)[1],
        speed,
        (x.driven_bearing - start, -start),
        tuple(whirl.PointMass(*each) for each in masses),
        (belts, -BELTS.shaft_pull),
        duty.disc_count * each * ECCENTRICITY * speed**2 / NEWTON,
    )


def side_load(actions: list[Action]) -> float:
    return max(action.side_load for action in actions)


def _checks(trial: Trial, id: str, rotor: Carried, gearing: float, side: float, jolt: float) -> list[Check]:
    """`gearing` turns a torque at the drive shaft into this shaft's. The torque swings from starting to stopping.

    `side` and `jolt` are the brake's side load, with the weights hung and dropped. A drop is checked only for yield.
    """
    shaft, start, stop = rotor.shape, rotors.run_up_torque(trial), rotors.stop_torque(trial)
    most = max(clutch.peak_torque(trial), start), max(brake.peak_torque(trial), stop)
    cases = (
        ("duty", AT_DUTY, start, stop, side * stop / most[1]),
        ("heaviest", HEAVIEST, *most, side),
        ("dropped", fork.DROPPED, drive.dropped_torque(trial), 0.0, jolt),
    )
    raisers, strength = list(shafting.raisers(shaft, "thread")), shaft.material.yield_at(shaft.stock_diameter)
    hub = min(
        trial.spec.materials["shaft"].yield_at(300),
        trial.spec.catalog.material("Grey iron").ultimate_strength,
        strength,
    )
    checks, hours = [], trial.spec.duty.bearing_life / 3600
    for name, case, starting, stopping, across in cases:
        part, swing, peak = subject(trial, id, case).feature(name), starting + stopping, max(starting, stopping)
        loading = _loading(rotor, across, gearing * swing, gearing * peak)
        once = case == fork.DROPPED
        checks += [check for each in raisers for check in shafting.section_checks(part, shaft, each, loading)[once:]]
        for seat in shaft.keyseats:
            checks += shafting.key_checks(part, trial.spec.catalog, shaft, seat, gearing * peak, None, hub)
        bearing = subject(trial, id.replace("shaft", "bearing"), case, "shorten duty.bearing_life").feature(name)
        load = max(rotor.reactions(across))
        checks.append(shafting.bearing_static_check(bearing, rotor.block, load, 0.0))
        if not once:
            life, limit = shafting.bearing_running_checks(bearing, rotor.block, [(load, 0.0, rotor.speed)], hours)
            checks += [life, limit] if name == "duty" else [life]
    return checks


def _loading(rotor: Carried, side: float, swing: float, peak: float) -> Callable[[float], shafting.Loading]:
    return lambda x: shafting.Loading(rotor.moment(x, side), swing, peak)


def _whirl(trial: Trial, id: str, rotor: Carried) -> list[Check]:
    supports = [whirl.Support(x, (whirl.SupportSpring(_SUPPORT),)) for x in rotor.supports]
    critical, part = whirl.critical_speed(rotor.segments, rotor.masses, supports), subject(trial, id, "running")
    given, margin = ("k, each bearing", _SUPPORT, "kN/mm"), trial.spec.safety.whirl
    return [
        part.check(
            "whirl", "first critical speed", rotor.speed, critical, "rpm", whirl.CRITICAL_SPEED, given, required=margin
        )
    ]


@stage
def drive_shaft_checks(trial: Trial) -> list[Check]:
    sides = side_load(brake.heaviest(trial)), side_load(brake.dropped(trial))
    return _checks(trial, "drive-shaft", drive_rotor(trial), 1.0, *sides)


@stage
def driven_shaft_checks(trial: Trial) -> list[Check]:
    return _checks(trial, "driven-shaft", driven_rotor(trial), 1 / BELTS.ratio, 0.0, 0.0)


@stage
def drive_whirl_checks(trial: Trial) -> list[Check]:
    return _whirl(trial, "drive-shaft", drive_rotor(trial))


@stage
def driven_whirl_checks(trial: Trial) -> list[Check]:
    return _whirl(trial, "driven-shaft", driven_rotor(trial))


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
