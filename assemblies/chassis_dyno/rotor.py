"""The roller's duty, and the retarder and coupling that load it."""

import math

from ...catalog import PillowBlock, Retarder
from ...checks.constants import STEEL_HEAT
from ...checks.duty import retarders, vehicles
from ...checks.record import Check, Method
from ...checks.subject import Subject
from ...components.roller.model import FaceLoad, Running, Supports
from ...components.roller.released import RollerDuty, RollerSizing
from ...parts.strength import shafting
from ...sizing.trial import Trial, stage
from .duty import EASE_POWER, EASE_ROLLER, Duty
from .sizes import COUPLING, DRIVE_COUPLING, FOOT, RETARDER, SECTION

CONTACT_PRESSURE = 0.4  # MPa: about twice a tyre's inflation, since a roller shortens the patch (assumed)
CONTACT_SHARE = 0.8  # of the tyre's width
SIDE_FORCE = 0.1  # of the axle load, along the roller, from a car that stands askew (assumed)

_TYRE_RATIO = Method(
    "roller diameter ≥ 0.55 × tyre diameter, to limit flexing and heat in the tyre", "Usual practice (assumed)"
)
_HOT_TORQUE = Method(f"{retarders.TORQUE_CURVE.formula}; {retarders.FADE.formula}", retarders.TORQUE_CURVE.source)


def speed_of(trial: Trial, tread_speed: float) -> float:
    return vehicles.roller_speed(tread_speed, ROLLER.diameter(trial))


def top_speed(trial: Trial) -> float:
    return speed_of(trial, trial.spec.duty.top_speed)


def peak_torque(trial: Trial) -> float:
    """The retarder can always reach this against the roller's inertia, whatever the tyres can hold."""
    return RETARDER(trial).peak_torque


def running_torque(trial: Trial) -> float:
    duty: Duty = trial.spec.duty
    return min(vehicles.traction_torque(duty.axle_load, duty.tyre_friction, ROLLER.diameter(trial)), peak_torque(trial))


def pad_half_width(trial: Trial, block: PillowBlock) -> float:
    """A bearing's pad is at least as wide as its beam, so that it bears on both webs."""
    return max(block.width + 4, SECTION(trial).width) / 2


def _tyres(duty: Duty, track: float, offset: float, effort: float) -> tuple[FaceLoad, ...]:
    centre = (track - duty.tyre_width) / 2
    return tuple(FaceLoad(offset + side * centre, duty.tyre_width, duty.axle_load / 2, effort / 2) for side in (-1, 1))


@stage
def roller_duty(trial: Trial) -> RollerDuty:
    duty: Duty = trial.spec.duty
    coupling, block = COUPLING(trial), ROLLER.block(trial)
    pad = pad_half_width(trial, block)
    # The narrowest car bends the tube most, and can stand farthest to one side.
    aside = (duty.face - duty.track_min) / 2
    contact = CONTACT_SHARE * duty.tyre_width
    return RollerDuty(
        material=trial.spec.materials["roller"],
        face=duty.face,
        speed=top_speed(trial),
        positions=tuple(_tyres(duty, duty.track_min, offset, duty.grip) for offset in (0.0, aside - 20, 20 - aside)),
        contact=(contact, duty.axle_load / 2 / (CONTACT_PRESSURE * contact)),
        axial=SIDE_FORCE * duty.axle_load,
        torque=running_torque(trial),
        peak_torque=peak_torque(trial),
        running=tuple(
            Running(_tyres(duty, duty.track_min, 0.0, duty.effort(speed)), speed_of(trial, speed))
            for speed in duty.rated_speeds
        ),
        bearing_life=duty.bearing_life / 3600,
        hub_length=coupling.hub_length,
        hub_mass=coupling.mass / 2,
        hub_load=DRIVE_COUPLING.side_load(peak_torque(trial)),
        whirl_factor=trial.spec.safety.whirl,
        least_overhang=math.ceil(max(pad + 16, FOOT(trial).base_diameter / 2 - 25)),
        least_hub_offset=pad + 5,
        tail=math.ceil(max(block.ring_width - block.ring_offset + 3, pad + 16)),
    )


def _supports(trial: Trial) -> Supports:
    # The frame is laid out round the roller, and the roller's critical speed depends on the frame.
    from .supports import roller_supports

    return roller_supports(trial)


# A larger seat would need a drive shaft that no hollow trunnion in the catalogue can pass.
# A smaller journal would leave no room for the toothed wheel's screws.
ROLLER = RollerSizing(
    "roller", roller_duty, _supports, EASE_ROLLER, smallest=219.1, smallest_journal=30, largest_seat=83
)


@stage
def tyre_checks(trial: Trial) -> list[Check]:
    part = Subject("roller", trial.spec.safety, "fit", "lower duty.tyre_diameter")
    least = 0.55 * trial.spec.duty.tyre_diameter
    return [part.check("tyre", "large enough for the tyre", least, ROLLER.diameter(trial), "mm", _TYRE_RATIO)]


def rotors(retarder: Retarder) -> retarders.Rotors:
    return retarders.Rotors(STEEL_HEAT * retarder.rotor_mass, retarder.continuous_power, retarder.max_temperature_rise)


@stage
def retarder_checks(trial: Trial) -> list[Check]:
    duty: Duty = trial.spec.duty
    retarder = RETARDER(trial)
    limit, part = (
        retarder.max_temperature_rise,
        Subject("retarder", trial.spec.safety, "full power", f"{EASE_POWER}, or shorten duty.run_time"),
    )
    torques, heats = [], []
    for tread in duty.rated_speeds:
        speed, power = speed_of(trial, tread), duty.effort(tread) * tread
        rise = retarders.temperature_rise(rotors(retarder), power, speed, duty.run_time)
        cold = retarders.torque(speed, retarder.peak_torque, retarder.knee_speed)
        hot = cold * retarders.fade(min(rise, limit), limit, retarder.hot_share)
        given = (("v", tread, "km/h"), ("n", speed, "rpm"), ("P", power, "kW"))
        torques.append(
            part.check(
                "torque",
                "torque left at the end of a run",
                power / speed,
                hot,
                "N·m",
                _HOT_TORQUE,
                *given,
                ("Tcold", cold, "N·m"),
                ("ΔT", rise, "K"),
            )
        )
        heats.append(
            part.check(
                "heat",
                "temperature rise of the rotors",
                rise,
                limit,
                "K",
                retarders.TEMPERATURE_RISE,
                *given,
                ("t", duty.run_time, "s"),
                ("rotors", retarder.rotor_mass, "kg"),
            )
        )
    fast = Subject("retarder", trial.spec.safety, "top speed", "lower duty.top_speed or duty.power")
    return [
        *(min(each, key=lambda check: check.factor) for each in (torques, heats)),
        fast.check("speed", "speed limit", top_speed(trial), retarder.max_speed, "rpm", shafting.RATING),
    ]


@stage
def coupling_checks(trial: Trial) -> list[Check]:
    return DRIVE_COUPLING.rating_checks("peak torque", peak_torque(trial), top_speed(trial), ROLLER.seat(trial))


@stage
def bore_checks(trial: Trial) -> list[Check]:
    return [DRIVE_COUPLING.least_bore_check(ROLLER.seat(trial), "enlarge or unpin roller.seat")]
