"""What the report says about the stand, beyond its checks."""

from ...catalog import printed, shown
from ...checks import GRAVITY, RPM
from ...checks.duty import engines, propellers
from ...checks.elements import bolts
from ...components.isolators import BATCHES, RUBBER_DAMPING
from ...parts.joints import setting_step, wrench_torque
from ..core import Chart, Manual, Series, Span, Topic, topic
from .carriage import ADJUSTMENT
from .duty import FIGURE_OF_MERIT
from .engine_mount import DANGER_ANGLE
from .machine import ThrustStand
from .vibration import DAMPING

_THIN_NUT_PRELOAD = 0.25  # of the rod's proof load
_TRIP = 1.05  # of the rated speed
_SLIDE_FRICTION = 0.005  # of ball guides with no seals (assumed)

_NOT_CHECKED = (
    "The engine, its own lugs and the propeller. Fuel, exhaust, fire, noise and wiring.",
    "A lost blade: the guard cannot contain it, and the stand is not sized for the shaking that follows.",
    "Harmonics above the firing frequency and the pistons' second order, such as the blades' passing; the "
    "propeller's gyroscopic whirl.",
    "A reduction drive: the engine is taken to turn with its propeller, and a geared one shakes faster and harder.",
    "The higher modes of the guard and the head, such as the back plate's flapping. The frequencies are "
    "estimates, with an assumed inertia for the engine.",
    "Fatigue of the load cells and the rod ends; ageing of any rubber; fretting of the bearings and slides.",
    "The air's drag on the engine and the head, which the thrust cell reads, and the slipstream's swirl on the engine. "
    "The mesh covers about a third of the ring, so the propeller does not work quite as in free air.",
    "What the blow of a torn mount does behind the catch screws, and their hammering if the engine runs on.",
    "Any head but this one on the carriage, and the strength of the floor slab.",
)


def _steps(stand: ThrustStand) -> tuple[str, ...]:
    rod = stand.carriage.rod
    preload = bolts.preload(rod.stress_area, stand.standards.usual_grade.proof_strength, _THIN_NUT_PRELOAD)
    rod_torque = wrench_torque(rod, preload)
    fixing = "Stack any ballast on the two low bearers and strap it to them, before anything goes on top."
    if anchor := stand.table.shape.anchor:
        fixing = setting_step(anchor, "feet")
    mounts = []
    if stand.rubber.fitted:
        mounts = [
            "Prop the mount plate, or hang it from a hoist, with any marked face forward. Screw it to the rubber "
            "mounts, holding each by its steel disc so that the rubber is not twisted.",
            "Push a catch tube and then a catch ring onto each catch sleeve, pass it through the plate, and fit its "
            "washer and screw. Hold the engine plate by a bar clamped across it while you tighten them, or the wrench "
            "may overload the torque cell. With the engine on, no tube or ring may touch the plate.",
        ]
    screws = stand.head.front.mount.screws
    (lugs,) = screws.layers
    return (
        f"Stand the table on a level concrete floor, and shim the feet until all four bear. {fixing}",
        "Screw the bed to the pads, shimming it level along the thrust. Bolt on the thrust anchor, which is listed as "
        "the L-plate, with its clevis.",
        "Screw down one slide rail. Set the other parallel to it within 0.02 mm, with a dial gauge on a block, and "
        "tighten it now: the sole will cover the screws of both. Keep the blocks on their rails.",
        "Screw the side plates to the sole from below, and the sole to the blocks. It must slide freely, but a block "
        "runs off its rail within a few millimetres: tie the carriage in place until the thrust link is pinned.",
        "Feed each cross rod through a side plate, both cheeks and the other side plate, adding its washers and nuts "
        "as it goes. Leave the nuts loose. Screw on the yoke with its clevis.",
        "Screw the back plate to the cheeks. Move the cheeks until its bore is in line with the clevises, then tighten "
        "every nut on the rods to "
        f"{shown(rod_torque, 'N·m', 2)}, with thread locker. Those between the plates need a crow's-foot spanner.",
        "Screw the housing to the back plate, and the torque link to its tab by the lower screw.",
        f"Screw the pivot{', the rubber mounts' if mounts else ''} and the calibration pin to the engine plate. Fit "
        "the bearings and their spacer, slide the pivot in from the front, and fit the end washer and its screw. The "
        "plate must swing freely.",
        "Put the link's upper screw in through the hole in the back plate's tab. Screw on the stop fork, and set the "
        "link's length so that the engine plate lies midway between the prongs.",
        "Pin the thrust link between the clevises. Clamp the stop rods to the yoke; they must not touch the anchor.",
        *mounts,
        f"Bolt on the engine, with class {screws.grade.name} screws that go {shown(screws.reach, 'mm')} into its "
        f"plate; those listed suit lugs {shown(lugs, 'mm')} thick. "
        "Loop its fuel line, throttle cable and wires slackly, and the cells' cables too: a taut one is read as load.",
        f"With feeler gauges, set each torque stop {stand.head.stop_gap:g} mm from the engine plate, and each "
        f"pair of stop nuts {stand.thrust.stop_gap:g} mm from the anchor. Lock them, and calibrate.",
        "Screw the guard to the bed, fit the propeller and turn it by hand. Fold each edge of the mesh round a clip "
        f"bar, draw it taut, and screw the bars to both hoops every {stand.guard.clip_pitch:g} mm. Slit the rear mesh "
        "from below to pass the head, fold each side of the slit round a spare bar, and screw those two together.",
    )


def _limits(stand: ThrustStand) -> Topic:
    duty = stand.duty
    head = stand.head
    ideal = propellers.static_thrust(duty.power, duty.propeller_diameter)
    text = ["The stand takes a tractor or a pusher, turning either way."]
    if not duty.thrust:
        text.append(
            f"No thrust was given, so it is estimated from the power and the propeller's diameter by momentum theory, "
            f"{ideal.method.formula}, at sea level with a figure of merit of {FIGURE_OF_MERIT:g}. Most "
            "propellers give less. Set duty.thrust if you know it."
        )
    elif duty.thrust > ideal:
        text.append(f"No open propeller of this size gives over {shown(ideal, 'N')} on this power. Check duty.thrust.")
    if duty.counts_pistons:
        stroke, mass = duty.piston
        text.append(
            f"The shaking is that of {shown(mass, 'kg')} in each cylinder on a stroke of {shown(stroke, 'mm')}, half "
            f"balanced and in the roughest usual layout: {engines.SHAKING.formula}. What you leave out of duty.stroke "
            "and duty.reciprocating_mass is estimated, and errs high. A duty.shaking_force replaces the first order, "
            "and both orders if neither of those is given."
        )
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
        "Peak torque": f"{shown(head.loads.torque.peak, 'N·m')} in the cell, at the worst speed",
        "Engine": f"{shown(duty.engine_mass, 'kg')}, centred {shown(duty.engine_overhang, 'mm')} from the plate",
        "Shaking force": " and ".join(f"{shown(force, 'N')} at order {order:g}" for order, force in duty.unbalance),
        "Shaking of the head": f"{shown(head.loads.across.swing, 'N')}, at the worst speed",
        "Speeds": f"any from {shown(duty.idle, 'rpm')} to {shown(duty.speed, 'rpm', 4)}",
        "Largest propeller": f"{shown(duty.propeller_diameter, 'mm', 4)}, {shown(duty.reach, 'mm')} from the plate",
        "Tips to the guard": shown(stand.guard.tip_gap, "mm"),
        "Tips to the floor": shown(stand.bed.floor_gap, "mm"),
        "Sideways adjustment of the cheeks": f"±{ADJUSTMENT:g} mm",
    }
    return topic("Operating limits", *text, facts=facts)


def _hazards(stand: ThrustStand) -> Topic:
    duty = stand.duty
    blade = propellers.lost_blade(duty.speed, duty.propeller_diameter)
    text = (
        "The guard keeps people out of the disc. It cannot hold a lost blade, which may fly for hundreds of metres. "
        "Run the stand in a closed cell or behind a bank, and work the throttle, the fuel cock and the emergency stop "
        "from outside the zone below. Stop the engine before you enter it, and start it with a remote starter.",
        "Wire the overspeed trip and the emergency stop to earth the ignition and shut the fuel, or to open a motor's "
        "contactor. Feed the trip from the engine's tachometer signal. An engine that loses its propeller races at "
        "once, and one that loses a blade may tear itself off the stand.",
    )
    facts = {
        "Zone to keep clear": f"all ahead of the propeller, and {DANGER_ANGLE}° behind its plane, at any distance",
        "Lost blade": f"about {shown(blade.mass, 'kg', 2)}, with {shown(blade.energy, 'kJ', 2)}",
        "Unbalance that it leaves": shown(blade.unbalance, "kN", 2),
        "Speed of the tips": f"Mach {duty.tip_mach:.2f}",
        "Overspeed trip": shown(_TRIP * duty.speed, "rpm"),
    }
    return topic("Where to stand", *text, facts=facts)


def _rubber(stand: ThrustStand) -> Topic:
    rubber = stand.rubber
    radial, axial = stand.guard.wander
    softest, *_, hardest = (each.hardness * each.stiffening for each in BATCHES)
    text = (
        "The engine floats on four rubber mounts, which pass on its mean thrust and torque in full. If they tear, two "
        "catch screws hold it while you stop it. Before each run, look for cracks and for marks on the catch tubes. "
        "Keep fuel and the exhaust off the rubber, and change all four mounts together. After a tear, change the "
        "catch screws and their buffers too, and calibrate both cells."
    )
    facts = {
        "Mounts": f"four, {rubber.model.name}, on a square of {rubber.pitch:g} mm",
        "Stiffness allowed for, under vibration": f"{softest:.2f} to {hardest:.2f} times the nominal static one",
        "Shaking that gets through at the rated speed": shown(rubber.passed, "%", 2),
        "Play at the catch screws": f"{rubber.room.radial:g} mm across, {rubber.room.axial:g} mm forwards",
        "Movement of the blade tips": f"{shown(radial, 'mm', 2)} across; {shown(axial, 'mm', 2)} along",
    }
    return topic("Rubber mounts", text, facts=facts)


def _resonance(stand: ThrustStand) -> Topic:
    duty = stand.duty
    margin = stand.safety.resonance
    orders = {*duty.orders.values(), *(order for order, _ in duty.unbalance)}
    naturals = {mode.title: mode.natural for mode in stand.modes}
    if stand.rubber.fitted:
        engine = stand.head.vibration
        naturals |= {
            "Rubber rolling": engine.turning.natural("rubber"),
            "Rubber shearing": engine.nodding.natural("rubber"),
            "Rubber tilting": engine.nodding.natural("tilt"),
            "Rubber stretching": engine.sliding.natural("rubber"),
        }
    facts = {}
    marks = []
    for title, natural in naturals.items():
        speeds = sorted(natural / order for order in orders if duty.idle <= natural / order <= duty.speed)
        crossed = " and ".join(f"{10 * round(speed / RPM / 10)}" for speed in speeds)
        facts[title] = f"{shown(natural, 'Hz')}; " + (f"met at {crossed} rpm" if speeds else "outside the range")
        if not title.startswith("Rubber"):
            marks += [(printed(speed, "rpm"), title.split()[0].lower()) for speed in speeds[-1:]]
    top = printed(duty.speed, "rpm")
    lines = (
        Series(name.capitalize(), (0.0, top), (0.0, printed(order * duty.speed, "Hz")))
        for name, order in duty.orders.items()
    )
    text = (
        f"The stand is sized to dwell at any speed from idle to rated, with {shown(DAMPING, '%')} of critical damping "
        f"in its steel and {shown(RUBBER_DAMPING, '%')} in any rubber. Readings are noisiest at the speeds below. No "
        f"frequency of its steel that is listed lies within a factor of {margin:g} of the turning or the firing "
        "frequency at the rated speed. Tap the finished stand, and read the true ones from the cells."
    )
    chart = Chart("What shakes the stand", "Speed, rpm", "Frequency, Hz", tuple(lines), tuple(marks))
    return topic("Resonances", text, facts=facts, charts=[chart])


def _floor(stand: ThrustStand) -> Topic:
    frame = stand.table.shape
    response = stand.table.response
    duty = stand.table.loading
    facts = {
        "Level force on the table": shown(duty.push, "N"),
        "Of that, swinging across it": shown(duty.directed[1].swing, "N"),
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
        text = (
            "Never run the stand without its anchors. Their ratings are static, so the shaking is held to half "
            "of them. Check their torque after the first hour of running, and then every ten."
        )
        return topic("Anchor loads", text, facts=facts)
    facts["Ballast"] = shown(frame.ballast_mass, "kg") if frame.ballast else "none needed"
    text = (
        f"Friction alone holds the thrust and the worst swing together, so that it cannot walk. It is taken as "
        f"{duty.floor_friction:g}, and oil on the floor lowers it: mark its place, and tether it."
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
    face = point((stand.head.engine_face, 0, 0))
    return (
        Span("over the legs", (-x, -y, top), (x, -y, top)),
        Span("across the legs", (-x, -y, 0), (-x, y, 0)),
        Span("axis height", point((stand.head.engine_face, 0, -stand.bed.axis_height)), face),
        Span("mounting face to propeller", face, point((stand.guard.plane, 0, 0))),
        Span("guard opening", point((ring.front, -ring.half, 0)), point((ring.front, ring.half, 0))),
        Span("torque arm", point((head.link, 0, 0)), point((head.link, head.arm, 0))),
    )


def describe(stand: ThrustStand) -> Manual:
    mounts = [_rubber(stand)] if stand.rubber.fitted else []
    topics = (_limits(stand), _hazards(stand), *mounts, _resonance(stand), _floor(stand), _calibration(stand))
    return stand.manual(_NOT_CHECKED, topics, _steps(stand), _spans(stand))
