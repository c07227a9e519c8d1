"""What the report says about the bench, beyond its checks."""

import math
from collections.abc import Callable

from ...catalog import bolt_grade
from ...catalog.quantities import shown
from ...checks.constants import GRAVITY
from ...checks.duty import friction, heat
from ...checks.dynamics import inertia
from ...checks.elements import bolts
from ...components import hanger
from ...components.belt_drive import FITTING
from ...components.shoe_gear.gear import WEAR_NOTE
from ...components.shoe_gear.lever import EFFICIENCY
from ...parts.joints.bolting import NUT_FACTOR
from ...sizing.trial import Trial
from ..core.design import Chart, Series, Span, Topic
from ..core.diagrams import moment_chart
from ..core.lining_input import lining_of
from ..core.machine import Manual
from . import brake, clutch, drive, fork, rotors, shafts, support_checks, supports
from .duty import AT_DUTY, BELT_EFFICIENCY, ENGAGED, HEAVIEST, RUNS
from .placing import bench_axes
from .sizes import BELTS, BRAKE_HANGER, CLUTCH_HANGER, GEAR
from .stations import CLUTCH_GAP, CLUTCH_LINING, CLUTCH_WEAR, along, stack

_LONGEST_TIME = 120.0  # beyond this the bearings' drag, which is left out, decides the time
_NUT_PRELOAD = 0.08  # of the proof load: it only holds the discs together, and the pins turn them

NOT_CHECKED = (
    "The wiring, the inverter's settings, the emergency stop and a switch on the guards. The stop only cuts the "
    "motor: the discs run on until they are braked.",
    "Heat with weights on both hangers at once. There is no interlock, and the motor may not trip: see the lab sheet.",
    "A loaded lever that falls through its free travel. It strikes with several times the force that is checked.",
    "The guards against a burst or a thrown part, and reach distances to ISO 13857 at their three notches.",
    "Drag in the bearings and the air, which lengthens a run-up and shortens a stop; and the motor's slip.",
    "Friction on the feather key, which keeps the clutch from opening while it carries torque.",
    "Fatigue of the clutch's lever, brackets and plates, and of the hangers. Only their yield is checked.",
    "Torsional resonance of the discs on the belts, and vibration of the base and the guards.",
    "The rate of wear, fade beyond the lining's range of friction, and oil on the linings.",
    "The fork's tail with its weld and stud, which carry only the return spring.",
    "Set screws, and the small screws of the guards, the base and the eccentric stops.",
    "Ratings and sizes marked typical in the parts list, until their makers confirm them. The pulleys' inertia is one.",
)


def _load_cases(trial: Trial) -> tuple[tuple[str, str], ...]:
    duty, lining = trial.spec.duty, lining_of(trial.spec)
    start, stop = (shown(each(trial), "N·m") for each in (rotors.run_up_torque, rotors.stop_torque))
    return (
        (
            AT_DUTY,
            f"Every disc fitted: {start} starts them in {shown(duty.run_up_time, 's')} and {stop} stops them in "
            f"{shown(duty.stop_time, 's')}. Clutch and brake must give this at μ = {lining.friction_low:g}, worn.",
        ),
        (
            HEAVIEST,
            f"All that the hangers take, at μ = {lining.friction_high:g} with new linings: "
            f"{shown(clutch.peak_torque(trial), 'N·m')} from the clutch and {shown(brake.peak_torque(trial), 'N·m')} "
            f"from the brake, in its worse direction. New belts pull with {shown(BELTS.shaft_pull, 'N')}. The "
            f"clutch is closed for {ENGAGED:.0%} of the bearing life.",
        ),
        (
            fork.DROPPED,
            f"The full set let go at once with the lining just touching, which is {hanger.DROPPED:g} times its weight. "
            f"The drive shaft then takes {shown(drive.dropped_torque(trial), 'N·m')}.",
        ),
        (clutch.REPEATED, f"{RUNS} runs with every disc, {shown(duty.cycle_time, 's')} apart."),
        ("nameplate", "The belts set for the motor's full power, or for the heaviest weights if they ask for more."),
        ("running", "At full speed, with every disc."),
        ("nut loose", "The discs' nut has run back to its clip, and they strike it with five times their weight."),
        ("highest friction", "On the shoe that the drum drags on."),
        ("worn", "Applied, with the linings due for renewal."),
        ("shut solid", "A spring pressed until its coils touch."),
        ("loaded", "The stand under the whole bench."),
        ("pushed", f"Loaded, with {support_checks.LEANING:g} N against it from any side."),
        ("fit", "Room for the parts, and rules of good practice."),
    )


def clutch_torque(trial: Trial, weight: float) -> float:
    """To expect, with new linings and the middle of their friction. Half of the pins' assumed loss is taken."""
    force = fork.thrust(trial, weight + CLUTCH_HANGER.empty, least=False) * (1 + EFFICIENCY) / 2
    return friction.clutch_torque(force, lining_of(trial.spec).friction, *clutch.radii(trial))


def brake_torque(trial: Trial, weight: float) -> float:
    """Likewise, as the mean of the two directions."""
    pull = sum(brake.pull(trial, weight + BRAKE_HANGER.empty, least=least) for least in (True, False)) / 2
    actions = GEAR.linkage.both_ways(pull, GEAR.new_spring_force, lining_of(trial.spec).friction)
    return sum(action.torque for action in actions) / 2


def _times(
    trial: Trial, weights: hanger.WeightSet, torque_of: Callable[[Trial, float], float], *, starting: bool
) -> Topic:
    duty, lining = trial.spec.duty, lining_of(trial.spec)
    counts = range(1, duty.disc_count + 1)
    momenta = [inertia.momentum(rotors.felt(trial, count, starting=starting), duty.drive_speed) for count in counts]
    facts, rows = [], []
    for mass in (count * weights.unit.mass for count in range(1, weights.count + 1)):
        torque = torque_of(trial, GRAVITY * mass)
        if torque * _LONGEST_TIME < momenta[-1]:
            facts.append((shown(mass, "kg"), "too light to time"))
            continue
        rows.append((mass, [each / torque for each in momenta]))
        times = "; ".join(
            f"{count} disc{'s' * (count > 1)} {time:.1f} s" for count, time in zip(counts, rows[-1][1], strict=True)
        )
        facts.append((shown(mass, "kg"), f"{shown(torque, 'N·m')}: {times}"))
    masses = tuple(mass for mass, _ in rows)
    series = tuple(
        Series(f"{count} disc{'s' * (count > 1)}", masses, tuple(row[count - 1] for _, row in rows)) for count in counts
    )
    what, lever = ("run-up", "clutch") if starting else ("stop", "brake")
    text = (
        f"For each mass on the {lever}'s hanger, at μ = {lining.friction:g}. The lining's range makes a time from "
        f"{lining.friction / lining.friction_high:.2f} to {lining.friction / lining.friction_low:.2f} of this. "
        "The first part of the load only overcomes the release spring."
    )
    chart = Chart(f"Time of a {what}", "Mass on the hanger (kg)", "Time (s)", series)
    return Topic(f"Lab sheet: {what} times", (text,), tuple(facts), charts=(chart,) if len(rows) > 1 else ())


def _both_loaded(trial: Trial) -> str:
    """Whichever is the weaker slips at full speed. Its track is taken to keep all the heat."""
    lining, speed = lining_of(trial.spec), trial.spec.duty.drive_speed
    power = speed * min(clutch.peak_torque(trial), brake.peak_torque(trial))
    rises = [
        (lining.max_temperature - heat.ROOM - heat.surface_excess(power, each.swept, each.depth, _LONGEST_TIME), each)
        for each in (clutch.rubbed(trial), brake.rubbed(trial))
    ]
    time = min(max(rise, 0.0) * each.track_capacity / power for rise, each in rises)
    return (
        f"Never load both hangers. The clutch or the brake then slips without end, turning up to {shown(power, 'kW')} "
        f"into heat, and the motor may not trip. From cold, a lining can pass its {lining.max_temperature:g} °C in "
        f"{math.floor(time)} s. Use the emergency stop, and empty the clutch's hanger."
    )


def _inertia(trial: Trial) -> Topic:
    duty, speed = trial.spec.duty, trial.spec.duty.drive_speed * BELTS.ratio
    facts = [("Driven speed, with the stock pulleys", shown(speed, "rpm", 4))]
    facts.append(("Drive shaft with all on it, I1", shown(rotors.drive_inertia(trial), "kg·m²", 4)))
    for count in range(1, duty.disc_count + 1):
        own, whole = rotors.driven_inertia(trial, count), rotors.felt(trial, count, starting=False)
        stored = shown(inertia.energy(whole, duty.drive_speed), "kJ")
        value = f"I2 {shown(own, 'kg·m²', 4)}; at the drum {shown(whole, 'kg·m²', 4)}; stores {stored}"
        facts.append((f"With {count} disc{'s' * (count > 1)}", value))
    text = (
        "Inertias come from the parts as they are drawn. With i the driven speed over the drive speed, a stop takes "
        f"(I1 + i²·I2)·ω/T, and a run-up (I1 + i²·I2/{BELT_EFFICIENCY:g})·ω/T."
    )
    steps = (
        "With the motor isolated, fit the discs against their hub, then a spacer for each that is left off, the clamp, "
        "the nut and its clip. Screw both guards down.",
        f"With both hangers empty, start the motor and set it to {shown(duty.drive_speed, 'rpm', 4)}.",
        "Load the clutch's hanger, holding the lever up. Lower it until the lining touches, and only then let go: "
        "never let it fall. Time the run-up to a steady speed.",
        "Empty the clutch's hanger. Load the brake's in the same way, and time the stop.",
        f"Empty that too. Allow {shown(duty.cycle_time, 's')} for each run, and let it cool after {RUNS}.",
    )
    rotor = shafts.DRIVEN_SHAFT.beam
    marks = tuple((x, "bearing") for x in rotor.supports)
    return Topic(
        "Lab sheet: inertia and method",
        (text, _both_loaded(trial)),
        tuple(facts),
        steps,
        (moment_chart("Driven shaft", rotor.weighed, marks),),
    )


def _belt_setting() -> str:
    force, deflection = BELTS.setting
    return f"{shown(force, 'N', 2)} at the middle of one belt deflects it {deflection:.1f} mm"


def _upkeep(trial: Trial) -> Topic:
    facts = (
        (
            "Before each session",
            "Guards screwed down; the discs' nut and clip; hangers and weights; the emergency stop; wiring.",
        ),
        (
            "Clutch",
            f"Set the gap to {CLUTCH_GAP:g} mm with the nuts over the fork's tail. "
            f"Renew the lining at {CLUTCH_LINING - CLUTCH_WEAR:g} mm, or if it is oily.",
        ),
        ("Brake", WEAR_NOTE),
        ("Belts", f"Tension them until {_belt_setting()}. Renew cracked ones as a set."),
        (
            "Each term",
            "Grease the pillow blocks, the pivots and the cross shaft. Put dry lubricant on the feather key.",
        ),
        ("Each year", "Clean rust from the drum and the pressure plate. Check the screws' torques and the set screws."),
    )
    return Topic("Upkeep", facts=facts)


def _steps(trial: Trial) -> tuple[str, ...]:
    nut, anchor = stack(trial).nut, support_checks.STAND.shape.anchor
    preload = bolts.preload(nut.stress_area, bolt_grade("8.8").proof_strength, _NUT_PRELOAD)
    torque = bolts.tightening_torque(preload, nut.diameter, NUT_FACTOR)
    slab = f", in a slab at least {anchor.min_slab:g} mm thick" if anchor else ""
    shoes, lever, stops = GEAR.setting_steps
    return (
        f"Level the stand and anchor it{slab}. Bolt the base on. Screw down the three pedestals and the tensioning "
        "blocks, but leave the driven pedestal free to slide.",
        "Press the drum onto its key and against the drive shaft's collar, with its open side to the collar. Slide a "
        "pillow block up to each shoulder of both shafts, and screw them to their pedestals with the drum's rim "
        f"{along(trial).back_plate - along(trial).drum - rotors.drum(trial).step('face').length:.1f} mm from the back "
        "plate. Tighten the set screws of the inserts and the drum.",
        shoes,
        f"Put the brake's hanger on the lever's spacer. {lever}",
        "Wind the rod's nuts in until the lever is level with the shoes on the drum, and lock them.",
        stops,
        "Put a bracket on each end of the fork, slide it under the drive shaft from the motor's end, and screw the "
        "brackets down. Pass the stud down through the tail, the return spring, its washer and three nuts, and lock "
        "it in the base. Key the lever on.",
        "Press the release bearing into the collar. Press its inner ring onto the pressure plate, with the collar's "
        "open side to the plate, and fit the retaining ring. Slide the plate onto its feather key, and fit the "
        "collar's screws through the fork with thread locker.",
        f"Set the fork upright with the nuts over its tail, and the return spring to {fork.SPRING_ROOM:g} mm "
        "long with those under it. Lock both pairs. Screw the hub baffle down.",
        "Key the lined disc on, hard against the motor's shoulder, and tighten its set screw. Lift the motor on. Shim "
        f"it until the two plates are concentric and parallel within 0.1 and {CLUTCH_GAP:g} mm apart, and screw it "
        "down.",
        "Press in the drive pins, and key the discs' hub on. Fit the discs and the clamp. Hold the rim of a disc with "
        f"a strap wrench, tighten the nut to {shown(torque, 'N·m', 2)}, and fit the clip.",
        f"Key the pulleys on in line, and tighten their set screws. Slide the driven pedestal in {FITTING:g} mm "
        f"and put the belts on. Fit the tensioning screws, and pull it out evenly until {_belt_setting()}. Screw "
        "it down. Only then tighten the tensioning screws to their torque, or they will overload the belts.",
        "Turn everything by hand. Fit the guards, the lever baffle and the clutch's hanger, "
        "and have the motor wired through the inverter and the emergency stop.",
    )


def describe(trial: Trial) -> Manual:
    at, axis, centres = bench_axes(trial), supports.axis_height(trial), BELTS.centres
    drive_axis = at.point((0, 0, axis))
    spans = (
        Span("between the shafts", drive_axis, at.point((0, centres, axis))),
        Span("shaft height", (*drive_axis[:2], 0.0), drive_axis),
    )
    topics = (
        _inertia(trial),
        _times(trial, CLUTCH_HANGER.weights, clutch_torque, starting=True),
        _times(trial, BRAKE_HANGER.weights, brake_torque, starting=False),
        _upkeep(trial),
    )
    return Manual(_load_cases(trial), NOT_CHECKED, topics, _steps(trial), spans)
