"""What the report says about the stand, beyond its checks."""

from ...catalog import bolt_grade
from ...catalog.quantities import printed, shown
from ...checks.constants import GRAVITY, RPM
from ...checks.duty import propellers
from ...checks.elements import bolts
from ...sizing.trial import Trial
from ..core.design import Chart, Series, Topic
from . import guard, head, modes, thrust_link
from .base import TABLE, burden
from .carriage import carriage_mass
from .carriage_checks import ROD_GRADE
from .duty import FIGURE_OF_MERIT, Duty
from .head_checks import CALIBRATION
from .loads import JOLT, OFF_AXIS, THRUST_SWING, amplification, head_mass, loads, shaking_amplification, torque_stop_gap
from .sizes import ROD, THRUST_LINK, TORQUE_LINK
from .stations import ADJUSTMENT, block_pitch, carriage, origin

_THIN_NUT_PRELOAD = 0.25  # of the rod's proof load
_SLIDE_FRICTION = 0.005  # of ball guides with no seals (assumed)

NOT_CHECKED = (
    "The engine, its own lugs and the propeller. Fuel, exhaust, fire, noise and wiring.",
    "The guard as containment: it keeps people out of the disc, and is not proved to stop a blade. Reach distances.",
    "The shaking after a blade is lost, which is far above any load here.",
    "Running inside a resonance band, and harmonics above the firing frequency, such as the blades' passing.",
    "Amplification of the thrust's swing by the carriage's sliding, and of the shaking by the table's sway.",
    "Coupling between the modes, higher modes of the table, and rocking or drumming of the guard. Each frequency is "
    "an estimate for one mass on one spring, with an assumed inertia for the engine.",
    "Fatigue of the load cells, the rod ends, the table and the guard; fretting of the bearings and slides.",
    "The air's drag on the engine and the head, which the thrust cell reads, and the slipstream's swirl on the engine.",
    "Any head but this one on the carriage, and the strength of the floor slab.",
)


def load_cases(trial: Trial) -> tuple[tuple[str, str], ...]:
    duty: Duty = trial.spec.duty
    return (
        (
            "running",
            f"Rated thrust ±{shown(THRUST_SWING, '%')}, {shown(OFF_AXIS * duty.propeller_diameter, 'mm', 2)} off the "
            "axis, as a tractor or a pusher; rated torque either way, with its firing pulses; the weights; and the "
            "engine's shaking. The head's resonances amplify the pulses and the shaking. All peak together.",
        ),
        ("on the stops", f"The peak thrust on one stop rod, or {JOLT:g} times the peak torque on one stop screw."),
        ("calibrating", f"Weights on the calibration pin, to {CALIBRATION:g} times the rated torque."),
        ("leant on", f"The guard's weight, and {guard.LEAN:g} N down on one side of it."),
        ("loaded", "For the table, its weights alone. For the thrust anchor, the peak thrust either way."),
        ("pushed", "The table under its weights, with the thrust and the shaking together from any side."),
        ("fit", "Room for the parts, and rules of good practice."),
    )


def assembly_steps(trial: Trial) -> tuple[str, ...]:
    frame, rod = TABLE.shape, ROD(trial)
    preload = bolts.preload(rod.stress_area, bolt_grade(ROD_GRADE).proof_strength, _THIN_NUT_PRELOAD)
    rod_torque = bolts.tightening_torque(preload, rod.diameter)
    if anchor := frame.anchor:
        fixing = (
            f"Drill through the feet and set the anchors, in a slab at least {anchor.min_slab:g} mm thick and at "
            f"least {anchor.min_edge:g} mm from any edge."
        )
    else:
        fixing = "Stack any ballast on the two low bearers and strap it to them, before anything goes on top."
    return (
        f"Stand the table on a level concrete floor, and shim the feet until all four bear. {fixing}",
        "Screw the bed to the pads, shimming it level along the thrust. Bolt on the thrust anchor with its clevis.",
        "Screw down one slide rail. Set the other parallel to it within 0.02 mm, with a dial gauge on a block, and "
        "tighten it now: the sole will cover the screws of both. Keep the blocks on their rails.",
        "Screw the side plates to the sole from below, and the sole to the blocks. It must slide freely, but a block "
        "runs off its rail within a few millimetres: tie the carriage in place until the thrust link is pinned.",
        "Feed each cross rod through a side plate, both cheeks and the other side plate, adding its washers and nuts "
        "as it goes. Leave the nuts loose. Screw on the yoke with its clevis.",
        "Screw the housing and the stop fork to the back plate, and the back plate to the cheeks. Move the cheeks "
        "until the housing is in line with the clevises, then tighten every nut on the rods to "
        f"{shown(rod_torque, 'N·m', 2)}, with thread locker. Those between the plates need a crow's-foot spanner.",
        "Screw the pivot and the calibration pin to the engine plate. Fit the bearings and their spacer, slide the "
        "pivot in from the front, and fit the end washer and its screw. The plate must swing freely.",
        "Screw the torque link to both tabs; its upper screw goes in through the hole in the back plate's tab. Set its "
        "length so that the engine plate lies midway between the prongs.",
        "Pin the thrust link between the clevises. Clamp the stop rods to the yoke; they must not touch the anchor.",
        "Bolt on the engine, with screws that go right through the engine plate's threads but not beyond them. "
        "Loop its fuel line, throttle cable and wires slackly, and the cells' cables too: a taut one is read as load.",
        f"With feeler gauges, set each torque stop {torque_stop_gap(trial):g} mm from the engine plate, and each "
        f"pair of stop nuts {thrust_link.stop_gap(trial):g} mm from the anchor. Lock them, and calibrate.",
        "Screw the guard to the bed, fit the propeller, turn it by hand, and clip on the mesh.",
    )


def _limits(trial: Trial) -> Topic:
    duty: Duty = trial.spec.duty
    ideal, mach = (
        propellers.static_thrust(duty.power, duty.propeller_diameter),
        propellers.tip_mach(duty.speed, duty.propeller_diameter),
    )
    text = ["The stand takes a tractor or a pusher, turning either way. Nobody may stand in line with the blades."]
    if not duty.thrust:
        text.append(
            f"No thrust was given, so it is estimated from the power and the propeller's diameter by momentum theory, "
            f"{propellers.MOMENTUM.formula}, at sea level with a figure of merit of {FIGURE_OF_MERIT:g}. Most "
            "propellers give less. Set duty.thrust if you know it."
        )
    elif duty.thrust > ideal:
        text.append(f"No open propeller of this size gives over {shown(ideal, 'N')} on this power. Check duty.thrust.")
    if mach > 0.9:
        text.append(f"The blade tips would reach Mach {mach:.2f}. Check duty.speed and duty.propeller_diameter.")
    if not duty.shaking_force:
        text.append("The shaking force is assumed from the engine's weight. Set duty.shaking_force if you know it.")
    if not duty.engine_length:
        text.append(
            "The propeller's plane is assumed, and the guard is centred on it. Measure your engine, and set "
            "duty.engine_length before you make the guard."
        )
    engine = duty.engine if duty.engine == "electric" else f"{duty.cylinders}-cylinder {duty.engine}"
    facts = (
        ("Thrust, either way", f"{shown(duty.rated_thrust, 'N')}{'' if duty.thrust else ', estimated'}"),
        ("Mean torque, either way", f"{shown(duty.torque, 'N·m')} at {shown(duty.speed, 'rpm', 4)}"),
        ("Roughest engine", f"{engine}: peaks of {duty.pulse_factor:g} times the mean torque"),
        ("Source of that factor", "assumed" if duty.engine == "electric" else propellers.PULSES.source),
        (
            "Peak torque",
            f"{shown(loads(trial).torque.peak, 'N·m')}, with pulses amplified {amplification(trial):.2f} times",
        ),
        ("Engine", f"{shown(duty.engine_mass, 'kg')}, centred {shown(duty.engine_overhang, 'mm')} from the plate"),
        ("Shaking force", f"{shown(duty.shaking, 'N')}, amplified {shaking_amplification(trial):.2f} times by nodding"),
        ("Largest propeller", f"{shown(duty.propeller_diameter, 'mm', 4)}, {shown(duty.reach, 'mm')} from the plate"),
        ("Tips to the guard", shown(guard.ring(trial).half - duty.propeller_diameter / 2, "mm")),
        ("Tips to the floor", shown(origin(trial).origin[2] - duty.propeller_diameter / 2, "mm")),
        ("Sideways adjustment of the cheeks", f"±{ADJUSTMENT:g} mm"),
    )
    return Topic("Operating limits", tuple(text), facts)


def _resonance(trial: Trial) -> Topic:
    duty, margin, facts, marks = trial.spec.duty, trial.spec.safety.resonance, [], []
    for motion, natural in modes.frequencies(trial).items():
        speeds = {name: natural / order for name, order in modes.orders(duty).items() if natural / order < duty.speed}
        bands = [
            f"{10 * round(speed / margin / RPM / 10)} to {10 * round(speed * margin / RPM / 10)} rpm ({name})"
            for name, speed in speeds.items()
        ]
        advice = f"pass quickly through {' and '.join(bands)}" if bands else "above the running range"
        facts.append((motion, f"{shown(natural, 'Hz')}; {advice}"))
        marks += [(printed(speed, "rpm"), motion.split()[0].lower()) for speed in speeds.values()]
    top = printed(duty.speed, "rpm")
    lines = (
        Series(name.capitalize(), (0.0, top), (0.0, printed(order * duty.speed, "Hz")))
        for name, order in modes.orders(duty).items()
    )
    text = (
        f"No estimated frequency lies within a factor of {margin:g} of the turning or the firing frequency at the "
        "rated speed. A lighter engine raises them all. Tap the finished stand and read the true ones from the cells. "
        "If a band covers your idle, idle faster."
    )
    chart = Chart("What shakes the stand", "Speed, rpm", "Frequency, Hz", tuple(lines), tuple(marks))
    return Topic("Speeds to avoid", (text,), tuple(facts), charts=(chart,))


def _floor(trial: Trial) -> Topic:
    frame, response, duty = TABLE.shape, TABLE.response, TABLE.service
    facts = [
        ("Level force on the table", shown(duty.horizontal_force, "N")),
        ("Its height above the floor", shown(origin(trial).origin[2], "mm")),
        ("Mass on the table", shown(burden(trial).weight / GRAVITY, "kg")),
        ("Greatest load on one foot", shown(response.thrust, "kN")),
    ]
    if frame.anchor:
        facts += [
            ("Anchors", f"four, {frame.anchor.name}"),
            ("Greatest uplift of one foot, before prying", shown(response.uplift, "N")),
            ("Greatest shear on one foot", shown(response.shear, "N")),
        ]
        return Topic("Anchor loads", ("Never run the stand without its anchors.",), tuple(facts))
    facts.append(("Ballast", shown(frame.ballast_mass, "kg") if frame.ballast else "none needed"))
    text = (
        f"Friction alone stops it sliding, and is taken as {duty.floor_friction:g}. Oil on the floor lowers that, and "
        "shaking can make a loose table creep: mark its place, and tether it."
    )
    return Topic("Ballast", (text,), tuple(facts))


def _calibration(trial: Trial) -> Topic:
    duty, at, on = trial.spec.duty, head.head(trial), loads(trial)
    torque_cell, thrust_cell = TORQUE_LINK.cell, THRUST_LINK.cell
    moving, under = head_mass(trial) + carriage_mass(trial), carriage(trial)
    pressed = GRAVITY * moving + 2 * on.bending(under.middle).mean / block_pitch(trial) + duty.torque / under.rail
    facts = (
        ("Torque", f"reading × {shown(at.arm, 'mm', 4)}; {shown(on.link.mean, 'N')} at the rated torque"),
        (
            "Torque cell",
            f"{torque_cell.name}, ±{shown(torque_cell.accuracy * torque_cell.capacity * at.arm, 'N·m', 2)}",
        ),
        ("Thrust cell", f"{thrust_cell.name}, ±{shown(thrust_cell.accuracy * thrust_cell.capacity, 'N', 2)}"),
        ("Friction of the slides, with their seals off", f"about {shown(_SLIDE_FRICTION * pressed, 'N', 2)}"),
        ("Tractor; pusher", "thrust cell in tension; in compression"),
        ("Propeller clockwise seen from the table; anticlockwise", "torque cell in compression; in tension"),
        ("Gap at the torque stops", f"{torque_stop_gap(trial):g} mm"),
        ("Gap at the thrust stops", f"{thrust_link.stop_gap(trial):g} mm"),
    )
    weight = shown(duty.torque / at.calibration_arm / GRAVITY, "kg")
    steps = (
        "Mount the engine, with its pipes and cables in slack loops. See that no stop touches, and zero both cells.",
        f"Torque: hang known weights from the calibration pin, {at.calibration_arm:g} mm from the axis, in five steps "
        f"up to {weight} and back. This puts the cell in tension. For the other rotation, pull the pin straight up "
        "over a pulley.",
        "Thrust: tie a cord to the propeller's shaft and lead it level, along the axis, over a ball-bearing pulley. "
        f"Hang weights in five steps up to {shown(duty.rated_thrust / GRAVITY, 'kg')} and back. For a pusher, pull the "
        "yoke backwards in the same way.",
        "Tap the bed at each step. Fit a line to each set of readings; the gap between up and down is the friction. "
        "The other cell should not move.",
        "The stop gaps assume a typical cell. Measure each link's travel with a dial gauge as you load it, scale that "
        "to 1.2 times the cell's capacity, and reset its stops.",
    )
    text = "Thrust and torque each reach the table only through their own cell. Average both over many turns."
    return Topic("Calibration", (text,), facts, steps)


def topics(trial: Trial) -> tuple[Topic, ...]:
    return _limits(trial), _resonance(trial), _floor(trial), _calibration(trial)
