"""What the report says about the bench, beyond its checks."""

from ...catalog import shown
from ...checks import GRAVITY
from ...checks.dynamics import inertia
from ...checks.elements import bolts
from ...components.belt_drive import FITTING
from ...components.disc_clutch.fork import SPRING_ROOM
from ...components.disc_clutch.plates import CLUTCH_GAP, CLUTCH_LINING, CLUTCH_WEAR
from ...components.shoe_gear.gear import WEAR_NOTE
from ...parts.joints import wrench_torque
from ..core import Manual, Scale, Span, Topic, moment_chart, plot, topic
from .brake import OVERHANG
from .duty import BELT_EFFICIENCY, RUNS
from .friction import FrictionElement
from .guards import SEAM
from .machine import ClutchBrakeBench

_LONGEST_TIME = 120.0  # beyond this the bearings' drag, which is left out, decides the time
_ONE_LIFTS = 20.0  # kg (assumed)
_NUT_PRELOAD = 0.08  # of the proof load: it only holds the discs together, and the pins turn them

_NOT_CHECKED = (
    "The wiring and the inverter's settings. The switches and the speed pickup are listed, but not drawn or mounted.",
    "Strength under a loaded lever that falls through its free travel; and fingers under a lever or its weights.",
    "The guards against a burst or a thrown part. The motor's end shield must cover the notch before it, as drawn.",
    "Drag in the bearings and the air, which lengthens a run-up and shortens a stop; and the motor's slip.",
    "Friction on the feather key, which keeps the clutch from opening while it carries torque.",
    "Fatigue of the clutch's lever, brackets and plates, and of the hangers. Only their yield is checked.",
    "Torsional resonance of the discs on the belts, and vibration of the base and the guards.",
    "The rate of wear, fade beyond the lining's range of friction, and oil on the linings.",
    "The fork's tail with its weld and stud, which carry only the return spring.",
    "Set screws, and the small screws of the guards, the base and the eccentric stops.",
    "Ratings and sizes marked typical in the parts list, until their makers confirm them. The pulleys' inertia is one.",
)


def _discs(count: int) -> str:
    return "1 disc" if count == 1 else f"{count} discs"


def _times(element: FrictionElement, run: str) -> Topic:
    duty = element.duty
    lining = element.lining
    weights = element.hanger.weights
    momenta = {
        _discs(count): inertia.momentum(element.inertia_with(count), duty.drive_speed)
        for count in range(1, duty.disc_count + 1)
    }
    facts = {}
    torques = {}
    for mass in (count * weights.unit.mass for count in range(1, weights.count + 1)):
        torque = element.expected_torque(GRAVITY * mass + element.hanger.empty)
        if torque * _LONGEST_TIME < max(momenta.values()):
            facts[shown(mass, "kg")] = "too light to time"
            continue
        torques[mass] = torque
        times = "; ".join(f"{discs} {momentum / torque:.1f} s" for discs, momentum in momenta.items())
        facts[shown(mass, "kg")] = f"{shown(torque, 'N·m')}: {times}"
    text = (
        f"For each mass on the {element.id}'s hanger, at μ = {lining.friction:g}. The lining's range makes a time from "
        f"{lining.friction / lining.friction_high:.2f} to {lining.friction / lining.friction_low:.2f} of this. "
        "The first part of the load only overcomes the release spring."
    )
    charts = []
    if len(torques) > 1:
        curves = {
            discs: [(mass, momentum / torque) for mass, torque in torques.items()]
            for discs, momentum in momenta.items()
        }
        charts.append(plot(f"Time of a {run}", Scale("Mass on the hanger", "kg"), Scale("Time", "s"), curves))
    return topic(f"Lab sheet: {run} times", text, facts=facts, charts=charts)


def _safeguards(bench: ClutchBrakeBench) -> Topic:
    hazards = bench.hazards
    facts = {
        "Guard switches": "One at the far side of each cover, in series with the emergency stop.",
        "Lever switches": "One under each lever, set to open just before its lining touches. Wire the two in parallel, "
        "and the pair in series with the stop.",
        "Overspeed trip": f"Set it to {shown(hazards.trip_speed, 'rpm', 4)} of the motor, whose turns the speed pickup "
        f"counts. Set the inverter's limit to {shown(bench.duty.drive_speed, 'rpm', 4)}, and lock its settings.",
    }
    both = (
        "Never load both hangers. But for the lever switches, the clutch or the brake would slip without end and turn "
        f"up to {shown(hazards.slipping_power, 'kW')} into heat, which may not trip the motor. From cold, a lining can "
        f"pass its {bench.clutch.lining.max_temperature:g} °C in {hazards.time_to_overheat} s."
    )
    stop = "Each of these only cuts the motor, which must stay off until it is reset. The discs run on: brake them."
    return topic("Safeguards", stop, both, facts=facts)


def _inertia(bench: ClutchBrakeBench) -> Topic:
    duty = bench.duty
    shaft = bench.driven_shaft
    cover = bench.guards.over_clutch.shape.mass
    facts = {
        "Driven speed, with the stock pulleys": shown(shaft.speed, "rpm", 4),
        "Drive shaft with all on it, I1": shown(bench.drive_shaft.whole_inertia, "kg·m²", 4),
    }
    for count in range(1, duty.disc_count + 1):
        own = shown(shaft.whole_inertia(count), "kg·m²", 4)
        whole = bench.inertia(count)
        stored = shown(inertia.energy(whole, duty.drive_speed), "kJ")
        facts[f"With {_discs(count)}"] = f"I2 {own}; at the drum {shown(whole, 'kg·m²', 4)}; stores {stored}"
    text = (
        "Inertias come from the parts as they are drawn. With i the driven speed over the drive speed, a stop takes "
        f"(I1 + i²·I2)·ω/T, and a run-up (I1 + i²·I2/{BELT_EFFICIENCY:g})·ω/T."
    )
    steps = (
        "With the motor isolated, fit the discs against their hub, then a spacer for each that is left off, the clamp, "
        f"the nut and its clip. Screw both guards down; that over the discs weighs {shown(cover, 'kg', 2)}"
        + (", so two must lift it." if cover > _ONE_LIFTS else "."),
        f"With both hangers empty, start the motor and set it to {shown(duty.drive_speed, 'rpm', 4)}.",
        "Load the clutch's hanger, holding the lever up. Lower it until the lining touches, and only then let go: "
        "never let it fall. Time the run-up to a steady speed.",
        "Empty the clutch's hanger. Load the brake's in the same way, and time the stop.",
        f"Empty that too. Allow {shown(duty.cycle_time, 's')} for each run, and let it cool after {RUNS}.",
    )
    chart = moment_chart("Driven shaft", shaft.beam.weighed, [(x, "bearing") for x in shaft.beam.supports])
    return topic("Lab sheet: inertia and method", text, facts=facts, steps=steps, charts=[chart])


def _belt_setting(bench: ClutchBrakeBench) -> str:
    force, deflection = bench.belts.setting
    return f"{shown(force, 'N', 2)} at the middle of one belt deflects it {deflection:.1f} mm"


def _upkeep(bench: ClutchBrakeBench) -> Topic:
    facts = {
        "Before each session": "Guards screwed down; the discs' nut and clip; hangers and weights; wiring. "
        "Try the emergency stop and each switch.",
        "Clutch": f"Set the gap to {CLUTCH_GAP:g} mm with the nuts over the fork's tail. "
        f"Renew the lining at {CLUTCH_LINING - CLUTCH_WEAR:g} mm, or if it is oily.",
        "Brake": WEAR_NOTE,
        "Belts": f"Tension them until {_belt_setting(bench)}. Renew cracked ones as a set.",
        "Each term": "Grease the pillow blocks, the pivots and the cross shaft. Put dry lubricant on the feather key.",
        "Each year": "Clean rust from the drum and the pressure plate. Check the screws' torques and the set screws.",
    }
    return topic("Upkeep", facts=facts)


def _steps(bench: ClutchBrakeBench) -> tuple[str, ...]:
    nut = bench.discs.nut
    anchor = bench.base.stand.shape.anchor
    preload = bolts.preload(nut.stress_area, bench.standards.usual_grade.proof_strength, _NUT_PRELOAD)
    torque = wrench_torque(nut, preload)
    slab = f", in a slab at least {anchor.min_slab:g} mm thick" if anchor else ""
    shoes, lever, stops = bench.brake.gear.setting_steps
    return (
        f"Shim the stand level and anchor it{slab}. Bolt the base on. Screw down the three pedestals and the "
        "tensioning blocks, but leave the driven pedestal free to slide.",
        "Press the drum onto its key and against the drive shaft's collar, with its open side to the collar. Slide a "
        "pillow block up to each shoulder of both shafts, and screw them to their pedestals with the drum's rim "
        f"{bench.brake.gear.standoff - OVERHANG:.1f} mm from the back "
        "plate. Tighten the set screws of the inserts and the drum.",
        shoes,
        f"Stand the lever baffle on the base, and put the brake's hanger on the lever's spacer. {lever}",
        "Wind the rod's nuts in until the lever is level with the shoes on the drum, and lock them.",
        stops,
        "Put a bracket on each end of the fork, slide it under the drive shaft from the motor's end, and screw the "
        "brackets down. Pass the stud down through the tail, the return spring, its washer and three nuts, and lock "
        "it in the base. Key the lever on.",
        "Press the release bearing into the collar. Press its inner ring onto the pressure plate, with the collar's "
        "open side to the plate, and fit the retaining ring. Slide the plate onto its feather key, and fit the "
        "collar's screws through the fork with thread locker.",
        f"Set the fork upright with the nuts over its tail, and the return spring to {SPRING_ROOM:g} mm "
        "long with those under it. Lock both pairs. Screw the three baffles down, with the brake's lever in "
        "the middle of its slots.",
        "Key the lined disc on, hard against the motor's shoulder, and tighten its set screw. "
        f"{bench.pedestals.under_motor.stud_step} Let the motor down over them, and start each nut as its stud comes "
        "through. Shim the motor until the two plates are concentric and parallel within 0.1, and tighten the nuts. "
        f"Then set the plates {CLUTCH_GAP:g} mm apart with the nuts over the fork's tail.",
        "Press in the drive pins, and key the discs' hub on. Fit the discs and the clamp. Hold the rim of a disc with "
        f"a strap wrench, oil the nut, tighten it to {shown(torque, 'N·m', 2)}, and fit the clip.",
        f"Key the pulleys on in line, and tighten their set screws. Slide the driven pedestal in {FITTING:g} mm "
        f"and put the belts on. Fit the tensioning screws, and pull it out evenly until {_belt_setting(bench)}. Screw "
        "it down. Only then tighten the tensioning screws to their torque, or they will overload the belts.",
        f"Turn everything by hand. Fit the covers, at most {SEAM:g} mm apart, and the clutch's hanger. Mount the "
        "switches and the speed pickup. Have the motor wired through the inverter and the report's safeguards.",
    )


def _spans(bench: ClutchBrakeBench) -> tuple[Span, ...]:
    x, y, z = bench.base.axes.point((0, 0, bench.pedestals.axis_height))
    return (
        Span("between the shafts", (x, y, z), (x, y + bench.belts.centres, z)),
        Span("shaft height", (x, y, 0), (x, y, z)),
    )


def describe(bench: ClutchBrakeBench) -> Manual:
    times = (_times(bench.clutch, "run-up"), _times(bench.brake, "stop"))
    topics = (_inertia(bench), *times, _safeguards(bench), _upkeep(bench))
    return bench.manual(_NOT_CHECKED, topics, _steps(bench), _spans(bench))
