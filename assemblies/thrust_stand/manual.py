"""What the report says about the stand, beyond its checks."""

from ...catalog import printed, shown
from ...checks import GRAVITY, RPM
from ...checks.duty import propellers
from ...checks.elements import bolts
from ...parts.joints import setting_step
from ..core import Chart, Manual, Series, Span, Topic, topic
from .carriage import ADJUSTMENT
from .duty import FIGURE_OF_MERIT
from .machine import ThrustStand

_THIN_NUT_PRELOAD = 0.25  # of the rod's proof load
_SLIDE_FRICTION = 0.005  # of ball guides with no seals (assumed)

_NOT_CHECKED = (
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


def _steps(stand: ThrustStand) -> tuple[str, ...]:
    rod = stand.carriage.rod
    preload = bolts.preload(rod.stress_area, stand.standards.usual_grade.proof_strength, _THIN_NUT_PRELOAD)
    rod_torque = bolts.tightening_torque(preload, rod.diameter)
    fixing = "Stack any ballast on the two low bearers and strap it to them, before anything goes on top."
    if anchor := stand.table.shape.anchor:
        fixing = setting_step(anchor, "feet")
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
        f"With feeler gauges, set each torque stop {stand.head.stop_gap:g} mm from the engine plate, and each "
        f"pair of stop nuts {stand.thrust.stop_gap:g} mm from the anchor. Lock them, and calibrate.",
        "Screw the guard to the bed, fit the propeller, turn it by hand, and clip on the mesh.",
    )


def _limits(stand: ThrustStand) -> Topic:
    duty = stand.duty
    head = stand.head
    ideal = propellers.static_thrust(duty.power, duty.propeller_diameter)
    mach = propellers.tip_mach(duty.speed, duty.propeller_diameter)
    text = ["The stand takes a tractor or a pusher, turning either way. Nobody may stand in line with the blades."]
    if not duty.thrust:
        text.append(
            f"No thrust was given, so it is estimated from the power and the propeller's diameter by momentum theory, "
            f"{ideal.method.formula}, at sea level with a figure of merit of {FIGURE_OF_MERIT:g}. Most "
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
    facts = {
        "Thrust, either way": f"{shown(duty.rated_thrust, 'N')}{'' if duty.thrust else ', estimated'}",
        "Mean torque, either way": f"{shown(duty.torque, 'N·m')} at {shown(duty.speed, 'rpm', 4)}",
        "Roughest engine": f"{engine}: peaks of {duty.pulse_factor:g} times the mean torque",
        "Source of that factor": "assumed" if duty.engine == "electric" else propellers.PULSES.source,
        "Peak torque": f"{shown(head.loads.torque.peak, 'N·m')}, with pulses amplified {head.pulse_gain:.2f} times",
        "Engine": f"{shown(duty.engine_mass, 'kg')}, centred {shown(duty.engine_overhang, 'mm')} from the plate",
        "Shaking force": f"{shown(duty.shaking, 'N')}, amplified {head.shaking_gain:.2f} times by nodding",
        "Largest propeller": f"{shown(duty.propeller_diameter, 'mm', 4)}, {shown(duty.reach, 'mm')} from the plate",
        "Tips to the guard": shown(stand.guard.tip_gap, "mm"),
        "Tips to the floor": shown(stand.bed.floor_gap, "mm"),
        "Sideways adjustment of the cheeks": f"±{ADJUSTMENT:g} mm",
    }
    return topic("Operating limits", *text, facts=facts)


def _resonance(stand: ThrustStand) -> Topic:
    duty = stand.duty
    margin = stand.safety.resonance
    facts = {}
    marks = []
    for mode in stand.modes.values():
        speeds = {
            name: mode.natural / order for name, order in duty.orders.items() if mode.natural / order < duty.speed
        }
        bands = [
            f"{10 * round(speed / margin / RPM / 10)} to {10 * round(speed * margin / RPM / 10)} rpm ({name})"
            for name, speed in speeds.items()
        ]
        advice = f"pass quickly through {' and '.join(bands)}" if bands else "above the running range"
        facts[mode.title] = f"{shown(mode.natural, 'Hz')}; {advice}"
        marks += [(printed(speed, "rpm"), mode.title.split()[0].lower()) for speed in speeds.values()]
    top = printed(duty.speed, "rpm")
    lines = (
        Series(name.capitalize(), (0.0, top), (0.0, printed(order * duty.speed, "Hz")))
        for name, order in duty.orders.items()
    )
    text = (
        f"No estimated frequency lies within a factor of {margin:g} of the turning or the firing frequency at the "
        "rated speed. A lighter engine raises them all. Tap the finished stand and read the true ones from the cells. "
        "If a band covers your idle, idle faster."
    )
    chart = Chart("What shakes the stand", "Speed, rpm", "Frequency, Hz", tuple(lines), tuple(marks))
    return topic("Speeds to avoid", text, facts=facts, charts=[chart])


def _floor(stand: ThrustStand) -> Topic:
    frame = stand.table.shape
    response = stand.table.response
    duty = stand.table.service
    facts = {
        "Level force on the table": shown(duty.horizontal_force, "N"),
        "Its height above the floor": shown(stand.bed.axis_height, "mm"),
        "Mass on the table": shown(duty.load / GRAVITY, "kg"),
        "Greatest load on one foot": shown(response.thrust, "kN"),
    }
    if frame.anchor:
        facts |= {
            "Anchors": f"four, {frame.anchor.name}",
            "Greatest uplift of one foot, before prying": shown(response.uplift, "N"),
            "Greatest shear on one foot": shown(response.shear, "N"),
        }
        return topic("Anchor loads", "Never run the stand without its anchors.", facts=facts)
    facts["Ballast"] = shown(frame.ballast_mass, "kg") if frame.ballast else "none needed"
    text = (
        f"Friction alone stops it sliding, and is taken as {duty.floor_friction:g}. Oil on the floor lowers that, and "
        "shaking can make a loose table creep: mark its place, and tether it."
    )
    return topic("Ballast", text, facts=facts)


def _calibration(stand: ThrustStand) -> Topic:
    duty = stand.duty
    loads = stand.head.loads
    arm = stand.head.stations.arm
    pin = stand.head.front.calibration_arm
    torque_cell = stand.torque_link.cell
    thrust_cell = stand.thrust_link.cell
    carriage = stand.carriage.stations
    pitching = 2 * loads.bending(carriage.middle).mean / stand.slides.pitch
    pressed = GRAVITY * stand.bed.sliding_mass + pitching + duty.torque / carriage.rail
    facts = {
        "Torque": f"reading × {shown(arm, 'mm', 4)}; {shown(loads.link.mean, 'N')} at the rated torque",
        "Torque cell": f"{torque_cell.name}, ±{shown(torque_cell.accuracy * torque_cell.capacity * arm, 'N·m', 2)}",
        "Thrust cell": f"{thrust_cell.name}, ±{shown(thrust_cell.accuracy * thrust_cell.capacity, 'N', 2)}",
        "Friction of the slides, with their seals off": f"about {shown(_SLIDE_FRICTION * pressed, 'N', 2)}",
        "Tractor; pusher": "thrust cell in tension; in compression",
        "Propeller clockwise seen from the table; anticlockwise": "torque cell in compression; in tension",
        "Gap at the torque stops": f"{stand.head.stop_gap:g} mm",
        "Gap at the thrust stops": f"{stand.thrust.stop_gap:g} mm",
    }
    weight = shown(duty.torque / pin / GRAVITY, "kg")
    steps = (
        "Mount the engine, with its pipes and cables in slack loops. See that no stop touches, and zero both cells.",
        f"Torque: hang known weights from the calibration pin, {pin:g} mm from the axis, in five steps "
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
    return topic("Calibration", text, facts=facts, steps=steps)


def _spans(stand: ThrustStand) -> tuple[Span, ...]:
    x = stand.duty.table_length / 2
    y = stand.duty.table_width / 2
    top = stand.duty.table_height
    head = stand.head.stations
    ring = stand.guard.stations
    point = stand.head_axes.point
    face = point((head.face, 0, 0))
    return (
        Span("over the legs", (-x, -y, top), (x, -y, top)),
        Span("across the legs", (-x, -y, 0), (-x, y, 0)),
        Span("axis height", point((head.face, 0, -stand.bed.axis_height)), face),
        Span("mounting face to propeller", face, point((stand.guard.plane, 0, 0))),
        Span("guard opening", point((ring.front, -ring.half, 0)), point((ring.front, ring.half, 0))),
        Span("torque arm", point((head.link, 0, 0)), point((head.link, head.arm, 0))),
    )


def describe(stand: ThrustStand) -> Manual:
    topics = (_limits(stand), _resonance(stand), _floor(stand), _calibration(stand))
    return stand.manual(_NOT_CHECKED, topics, _steps(stand), _spans(stand))
