"""What the report says about the brake, beyond its checks."""

import math

from ...catalog.motors import BREAKDOWN
from ...catalog.quantities import printed, shown
from ...checks.duty import heat
from ...components.shoe_gear.geometry import CLEARANCE
from ...components.shoe_gear.placing import setting_steps, wear_note
from ...sizing.trial import Trial
from ..core.design import Chart, Series, Span, Topic
from ..core.lining_input import lining_of
from ..core.machine import Manual
from . import brake
from .assembly import axis_height, shaft_length
from .duty import Duty
from .sizes import DRUM, GEAR

_LONGEST_DRAG = 3600.0
_COOL = 10.0  # K above the room

NOT_CHECKED = (
    "The motor's own sizes and ratings, which are typical of its frame. Compare its flange, key and side load.",
    "The motor's windings when it is stalled or overloaded. The brake can stall it: fit an overload relay.",
    "The motor's fixing, which takes the hand's force and the torque of any driven load; and the coupling, its grip on "
    "the shaft and its guard.",
    "The rate of wear, fade beyond the lining's range of friction, and oil or water on the linings.",
    "Lining pressure with the nuts overwound, which only hastens wear; and a sideways or upward force on the lever.",
    "Heat that reaches the motor's bearing along the shaft.",
    "The small screws of the guard and the eccentric stops, and reach distances to ISO 13857.",
    "It has no latch, and lets go when the hand does. It is not a holding brake or an emergency stop.",
)


def _load_cases(trial: Trial) -> tuple[tuple[str, str], ...]:
    duty, lining, force = trial.spec.duty, lining_of(trial), brake.setting(trial)
    return (
        (
            "on the stop",
            f"The limiter pulls with {shown(force, 'N')}, in either direction of rotation. Torque is taken at "
            f"{brake.WEAK:.0%} of that with μ = {lining.friction_low:g} and worn linings; pressure and side load at "
            f"{brake.STRONG:.0%} with μ = {lining.friction_high:g} and new ones.",
        ),
        (
            "overwound",
            f"The nuts are as tight as still lets the brake release, so the limiter pulls with "
            f"{shown(brake.overwound(trial), 'N')}. The motor drives with up to {BREAKDOWN:g} times its rated torque.",
        ),
        (
            GEAR.case,
            f"{shown(duty.hand_force, 'N')} on the grip, with no credit for the limiter or the stop: "
            f"{shown(GEAR.loads(trial).pull, 'N')} in the rod, at the highest friction. The stop takes it too.",
        ),
        ("dragging", f"Rated power for {shown(duty.drag_time, 's')} from cold, then a stop from full speed."),
        ("highest friction", f"μ = {lining.friction_high:g}, on the shoe that the drum drags on."),
        ("worn", "The brake applied with its linings due for renewal."),
        ("shut solid", "A spring pressed until its coils touch."),
        ("fit", "Room for the parts, and rules of good practice."),
    )


def _torques(trial: Trial, pull: float, friction: float) -> list[float]:
    return [each.torque for each in GEAR.gear(trial).both_ways(pull, GEAR.spring_forces(trial)[0], friction)]


def _braking(trial: Trial) -> Topic:
    duty, lining, full = trial.spec.duty, lining_of(trial), brake.setting(trial)
    on_stop, dead = brake.hand_needed(trial, full - GEAR.dead_pull(trial)), GEAR.dead_pull(trial)
    hands = (*(on_stop * step / 20 for step in range(21)), duty.hand_force)
    pulls = [dead + (full - dead) * min(hand / on_stop, 1.0) for hand in hands]
    curves = (("Lowest friction", lining.friction_low, min), ("Highest friction", lining.friction_high, max))
    series = [
        Series(name, hands, tuple(printed(pick(_torques(trial, pull, friction)), "N·m") for pull in pulls))
        for name, friction, pick in curves
    ]
    rated = Series("Motor's rated torque", (0.0, duty.hand_force), (printed(duty.torque, "N·m"),) * 2)
    low, high = brake.torque_range(trial)
    quickest, slowest = (shown(brake.stopping_time(trial, torque), "s", 2) for torque in (high, low))
    lift = math.asin((brake.squeeze(trial) + GEAR.gear(trial).travel(CLEARANCE)) / GEAR.gear(trial).short_leg)
    text = (
        "The torque grows with the hand's force until the lever meets its stop; pressing harder then adds nothing. "
        "Switch the motor off to stop it. A cage motor can give up to three times its rated torque, so at the lowest "
        "friction the brake may only load it. The chart is for new linings and the limiter as set; the ranges below "
        "allow for wear and for the limiter's tolerance too."
    )
    facts = (
        ("Motor's rated torque", shown(duty.torque, "N·m")),
        ("Hand force that reaches the stop", shown(on_stop, "N")),
        ("Travel of the grip", shown(GEAR.length(trial) * math.sin(lift), "mm", 2)),
        ("Torque on the stop", f"{shown(low, 'N·m')} to {shown(high, 'N·m')}"),
        ("Inertia of the rotor, drum and load", shown(brake.inertia(trial), "kg·m²")),
        ("Stopping time, switched off", f"{quickest} to {slowest}"),
        ("Greatest side load on the shaft", shown(brake.side_load(trial, brake.STRONG * full), "N")),
    )
    chart = Chart("Torque against hand force", "Hand force (N)", "Torque (N·m)", (*series, rated), ((on_stop, "stop"),))
    return Topic("Torque and stopping time", (text,), facts, charts=(chart,))


def drag_time(trial: Trial, power: float) -> float:
    """How long that power may be absorbed from cold, with a stop to follow. It is found by halving."""
    limit, low, high = lining_of(trial).max_temperature - heat.ROOM, 0.0, _LONGEST_DRAG
    if brake.face_rise(trial, power, high) <= limit:
        return math.inf
    while high - low > 0.05:
        middle = (low + high) / 2
        low, high = (middle, high) if brake.face_rise(trial, power, middle) <= limit else (low, middle)
    return low


def _heat(trial: Trial) -> Topic:
    duty, limit = trial.spec.duty, lining_of(trial).max_temperature - heat.ROOM
    hardest = min(brake.torque_range(trial)[1], BREAKDOWN * duty.torque) * duty.speed
    powers = {f"at {share:.0%} of rated power": share * duty.power for share in (1.0, 0.5, 0.25)}
    powers[f"with the lever on its stop and the motor on, at up to {shown(hardest, 'kW', 2)}"] = hardest
    times = {name: drag_time(trial, power) for name, power in powers.items()}
    facts = [
        (f"Longest drag {name}", "over an hour" if time == math.inf else shown(time, "s"))
        for name, time in times.items()
    ]
    for name, speed in (("running free", duty.speed), ("standing", 0.0)):
        minutes = brake.lump(trial, speed, _LONGEST_DRAG).cooling_time(limit, _COOL) / 60
        facts.append((f"Cooling to {_COOL:g} K above the room, {name}", f"{minutes:.0f} min"))
    facts.append(("Heat of one stop", shown(brake.stored_energy(trial), "kJ")))
    text = (
        f"Times are from cold, in a room at {heat.ROOM:g} °C, until the rubbed face reaches the lining's "
        f"{limit + heat.ROOM:g} °C. All of the heat is taken to stay in the {'drum' if DRUM(trial) else 'shaft'}. "
        "The linings' pv is checked at rated power; beyond that they wear quickly."
    )
    return Topic("How long it may drag", (text,), tuple(facts))


def _set_length(trial: Trial, share: float = 1.0) -> str:
    return f"{brake.LIMITER.shape(trial).free_length - share * brake.squeeze(trial):.1f} mm"


def _upkeep(trial: Trial) -> Topic:
    slack = _set_length(trial, brake.WEAK * brake.STRONG)
    check = f"Before each use, hold the lever on its stop and measure the limiter. Reset it once it is over {slack}."
    return Topic("Adjustment and wear", (check, wear_note(), "Grease the pins, and keep grease off the linings."))


def _steps(trial: Trial) -> tuple[str, ...]:
    duty: Duty = trial.spec.duty
    steps = [
        "Isolate the motor and take off the coupling. Seat the plate on the spigot and screw it on from behind, "
        "with thread locker. No screw's tip may stand more than 0.5 mm proud of the plate."
    ]
    if DRUM(trial):
        milled = "Have a keyseat milled in the plain length of the shaft. " * (duty.shaft_surface == "plain")
        steps.append(f"{milled}Slide the drum over the key, up to the shaft's shoulder. Degrease its face.")
    steps += [
        *setting_steps(GEAR.gear(trial)),
        "Bolt on the lever's stop. Put the limiter between its seats on the rod. With the lever held on the stop, wind "
        f"the nut in until the limiter is {_set_length(trial)} long, and lock it.",
        "Let the lever go: both shoes must open to their stops, and the shaft must turn freely.",
        "Screw the guard on over its pillars. Refit the coupling"
        + (" hard against the drum, which it holds in place," if DRUM(trial) else "")
        + " and its own guard.",
        "Bed the linings in with twenty light stops, and set the limiter again.",
    ]
    if shaft_length(duty) > duty.frame.shaft_length:
        steps.insert(
            0,
            f"Measure the shaft. It is drawn {shown(shaft_length(duty), 'mm')} long, to leave the coupling a seat; "
            f"that of a standard {duty.frame.name} motor is only {shown(duty.frame.shaft_length, 'mm')}.",
        )
    return tuple(steps)


def describe(trial: Trial) -> Manual:
    height = axis_height(trial)
    spans = (
        Span("axial space", (0, 0, height), (trial.spec.duty.axial_space, 0, height)),
        Span("axis height", (0, 0, 0), (0, 0, height)),
    )
    return Manual(
        _load_cases(trial), NOT_CHECKED, (_braking(trial), _heat(trial), _upkeep(trial)), _steps(trial), spans
    )
