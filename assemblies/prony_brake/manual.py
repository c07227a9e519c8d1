"""What the report says about the brake, beyond its checks."""

import math

from ...catalog import shown
from ...checks import GRAVITY
from ...checks.duty import heat
from ...components.brake_disc import LONGEST_RUN, OVERSPEED
from ...components.encoder import GATE, counted_step
from ...parts.families import turned_inertia
from ..core import Manual, Scale, Span, Topic, beam_charts, plot, topic
from .bearing_plates import WAVE_WASHER
from .caliper import PAD_CLEARANCE, PAD_WEAR
from .fitting import WASHER_LIMIT
from .machine import PronyBrake

_FULL_STEPS = 200  # in a turn of the stepper
_COOL = 20.0  # K above the room, at which the disc counts as cold
_CONVERTER_BITS = 16
_BEARING_FRICTION = 0.0015  # at the bore of a deep-groove ball bearing

_NOT_CHECKED = (
    "The motor's mount, key and keyseat; its shaft is checked only in plain twist. The brake can apply more than "
    "its rated torque; see the limits.",
    "The caliper's own arms and pivots, under the weight of the actuator too. Its ratings are those of a size class.",
    "Coning, hot spots and crazing of the disc's faces, and its loss of centring on the hub when hot.",
    "Heat that soaks into the hub and the bearings, the air's warming inside the guard, and sparks from the pads.",
    "Judder and squeal, torsional resonance on the coupling, and the rocking of the support on its bearings and on the "
    "load cell. Run up slowly the first time, and filter the torque signal.",
    "Whether the guard's screws hold it down in a burst. The motor's shaft outside the guard: cover all that shows.",
    "The bench and its bolts, and the small screws of the guard, the encoder and the stepper.",
    "The electrical design, the control loop, and the circuits of the trip, the guard switch and the emergency stop.",
    "The rate of the pads' wear, and corrosion.",
    "Ratings marked typical in the parts list, until their makers confirm them.",
)

_STEPS = (
    "Bolt the disc to its hub. Key the hub on from the coupling's end, up to the collar, and have the rotor balanced.",
    "Press a pin into the support and one into the post, from the disc's side. Put a bearing in each end of the "
    "support's hub, with the long spacer between, and press it onto the rear journal by the inner rings.",
    "Slide a spacer ring onto each end of the shaft, and press on the shaft's bearings.",
    "Put both stop screws in the post, backed right off. With the base on its edge, screw on the post and the rear "
    "bearing plate. Enter the rear bearing with the support's arm between the stops, then offer up the front plate "
    "without the wave washer.",
    f"Slide the plates on their screws until the shaft turns freely and a dial shows {WAVE_WASHER:g} ±{WASHER_LIMIT:g} "
    "mm of end float, and tighten them. Drill and ream two dowels into each from below. Take off the front plate, put "
    "the wave washer in its seat, and refit it on its dowels.",
    "Bolt the base to the bench. Put the caliper over the disc, and pass its bolts through from behind the support.",
    "On the bench, screw the pillars to the tail plate. Add the plunger, the spring, the nut with its screw, the "
    "thrust bearing and the thrust plate, all greased. Tighten the pillars so that the nut runs freely from end "
    "to end. Then fit the switch, coupling, standoffs and stepper.",
    f"Screw the actuator to the near tail, with a short key. Set the switch to find the nut where the spring is "
    f"just free, and there adjust the pads to {PAD_CLEARANCE / 2:g} mm a side.",
    "Fit the load cell and its rings, and adjust it to hold the support level. Loop every cable slackly, so that "
    "nothing else touches the support, the caliper or the actuator.",
    "Fit the encoder on its cover. Calibrate, and set the stops.",
    "Screw the slot cover to the base. Fit the coupling, and align the motor within 0.05 mm, close up to the cover. "
    "On a short shaft, let the hub overhang the tip. Press in the four dowels that the guard's ends bear on. Lead "
    "the cables out at the rear, away from the disc. Lower the guard behind the cover and screw it down.",
    "Fix the guard switch and its tongue where the guard's sheet says, so that lifting the guard opens it.",
)


def _envelope(brake: PronyBrake) -> Topic:
    duty = brake.duty
    low = duty.base_speed
    top = duty.max_speed
    speeds = (0.0, *(low * (top / low) ** (step / 40) for step in range(41)))
    curves = {"Rated": [(speed, duty.torque_at(max(speed, low))) for speed in speeds]}
    most = shown(brake.caliper.peak_torque, "N·m")
    pull = brake.base.moment / (4 * brake.base.bench_offset)
    facts = {
        "Torque": f"{shown(duty.torque, 'N·m')} up to {shown(low, 'rpm', 4)}",
        "At top speed": f"{shown(duty.torque_at(top), 'N·m')} at {shown(top, 'rpm')}; set the overspeed trip to it",
        "Most that the brake can apply, which the motor's shaft and mount must bear": most,
        "First critical speed": shown(brake.rotor.shaft.critical_speed, "rpm"),
        "Travel of the nut, from home to its stop": shown(brake.caliper.actuator.travel, "mm"),
        "Adjust the pads when both together have worn": shown(PAD_WEAR, "mm"),
        "Bench bolts": f"four M10, each pulled by up to {shown(pull, 'N', 2)}",
    }
    text = (
        "The screw holds its load with the power off, so a power cut leaves the brake on. The emergency stop must "
        "cut the motor under test. The brake holds a torque, not a speed: control it in a loop, and never let a "
        "series motor or an engine run unloaded."
    )
    chart = plot("Torque-speed envelope", Scale("Speed", "rpm"), Scale("Torque", "N·m"), curves)
    return topic("Operating limits", text, facts=facts, charts=[chart])


def _hazards(brake: PronyBrake) -> Topic:
    disc = brake.disc
    fragment = disc.fragment
    facts = {
        f"Worst piece of a disc that bursts at {OVERSPEED:g} times top speed": f"{shown(fragment.mass, 'kg', 2)} "
        f"with {shown(fragment.energy, 'kJ', 2)}",
        "Test the disc's bore and bolt holes for cracks, with dye": f"every {disc.runs_between_tests} runs",
    }
    burst = (
        brake.guards.burst_warning or "The guard's sheet stops that piece. Even so, stand clear of the disc's plane."
    )
    text = (
        "Wire the guard switch, the overspeed trip and the emergency stop in series, so that each cuts the motor under "
        "test and none restarts it. The trip counts the encoder's pulses. The switch does not lock the guard: wait "
        f"for the disc to stop before lifting it. {burst}"
    )
    return topic("Safeguards", text, facts=facts)


def _heat(brake: PronyBrake) -> Topic:
    duty = brake.duty
    disc = brake.disc
    speed = duty.base_speed
    shares = [step / 20 for step in range(2, 21)]
    times = {share * duty.power: disc.allowed_time(share * duty.power, share * speed) for share in shares}
    rise = disc.lump(speed).rise(duty.power, duty.run_time)
    hottest = heat.ROOM + disc.face_rise(duty.power, speed, duty.run_time)
    again = disc.allowed_time(duty.power, speed, _COOL)

    def cooling(turning: float) -> str:
        return shown(disc.lump(turning).cooling_time(rise, _COOL) / 60, "min", 2)

    facts = {
        f"Rubbed faces after {shown(duty.run_time, 's')} at {shown(duty.power, 'kW')}": f"{hottest:.0f} °C, of "
        f"{disc.caliper.max_temperature:g} °C allowed",
        "Allowed run time at full power, from cold": f"{math.floor(times[duty.power])} s",
        f"And from {_COOL:g} K above the room": f"{math.floor(again)} s",
        f"Cooling time after the rated run, to {_COOL:g} K above the room, standing": cooling(0.0),
        f"And turning at {shown(speed, 'rpm')} with the brake off": cooling(speed),
    }
    text = (
        f"The disc stores the heat, and no run may last over {LONGEST_RUN:g} s. Cooling times are for open air: take "
        "the guard off once the motor is isolated, or blow air through its vents."
    )
    chart = plot("Allowed run time", Scale("Power", "kW"), Scale("Time", "s"), {"From cold": times.items()})
    return topic("Run time and cooling", text, facts=facts, charts=[chart])


def _measuring(brake: PronyBrake) -> Topic:
    duty = brake.duty
    cell = brake.cradle.link.cell
    caliper = brake.caliper.model
    actuator = brake.caliper.actuator
    edges = brake.encoder.edges
    full = cell.capacity * brake.cradle.arm
    friction = (caliper.friction_low + caliper.friction_high) / 2
    pad_step = actuator.power_screw.lead / _FULL_STEPS * actuator.spring.shape.rate * caliper.leverage
    step = pad_step * 2 * friction * brake.disc.pad_radius
    loss = _BEARING_FRICTION * brake.rotor.bearing_load(duty.torque) * brake.rotor.bearing.bore
    coupling = brake.coupling.model  # taken as an even cylinder; the bolts and bearings are left out
    inertia = turned_inertia(brake.rotor.shape) + brake.disc.inertia + coupling.mass * coupling.outer_diameter**2 / 8
    facts = {
        "Torque": f"the cell's force, less its tare, times {shown(brake.cradle.arm, 'mm', 4)}",
        "Tare, from the weight of the caliper and the actuator": f"about {shown(brake.caliper.tare, 'N·m', 2)}",
        "Torque resolution, with a 16-bit converter across the cell's range": shown(
            2 * full / 2**_CONVERTER_BITS, "N·m", 2
        ),
        "Torque accuracy of the cell": f"±{shown(cell.accuracy * full, 'N·m', 2)}, or "
        f"{shown(cell.accuracy * full / duty.torque, '%', 2)} of rated torque",
        "Change of torque for one full step of the stepper": shown(step, "N·m", 2),
        "Speed resolution": f"{shown(counted_step(edges, GATE), 'rpm', 2)}, counting {edges} edges a turn "
        f"for {GATE:g} s",
        "Friction of the shaft's bearings at rated torque, before grease and windage": f"about {shown(loss, 'N·m', 1)}",
    }
    text = (
        "Power is (T + Tloss + I·α)·ω. The cell reads the pads and the support's own bearings. It does not read the "
        "shaft's two bearings or the disc's windage: find that loss from a coast-down with the motor uncoupled. I is "
        f"about {shown(inertia, 'kg·m²', 2)} for the shaft, hub, disc and coupling; add the motor's own."
    )
    return topic("Measuring", text, facts=facts)


def _calibration(brake: PronyBrake) -> Topic:
    cradle = brake.cradle
    gap = cradle.link.stop_gap()
    # The tare already stretches the cell towards the upper stop.
    stretch = cradle.cell_force(0.0) / cradle.link.stiffness
    upper = gap - stretch
    lower = (gap + stretch) * (1 - brake.post.leg_offset / cradle.arm)
    steps = (
        "Isolate and uncouple the motor, and take off the guard and the coupling. Key the calibration bar on, level, "
        "with the end to be loaded beyond the edge of the bench.",
        "Back off both stops. Run the nut to its stop, so that the pads clamp the disc, and zero the reading.",
        f"Hang known weights from one hole in five steps, up to {shown(brake.bar.weight / GRAVITY, 'kg')}, and take "
        f"them off again. The torque is their weight times the stamped distance, nominally {brake.bar.reach:g} mm. "
        "Keep feet clear.",
        "Repeat from the other hole, and fit one straight line to all the readings.",
        f"With no weight on, set the upper stop {shown(upper, 'mm', 2)} and the lower {shown(lower, 'mm', 2)} "
        "from the support with a feeler gauge, and lock them. Hang the full weight each way again: if the reading "
        "has changed, a stop is touching.",
        "Zero the reading before every run, with the brake off.",
    )
    return topic("Calibration", steps=steps)


def _load_path(brake: PronyBrake) -> Topic:
    front, rear = brake.rotor.shaft.supports
    marks = ((front, "front bearing"), (brake.disc.station, "disc"), (rear, "rear bearing"))
    text = (
        "The caliper's support rides on the shaft, and only the load cell keeps it from turning. The caliper is "
        "level with the axis, so its pivots are upright and the actuator's weight cannot swing a pad against the "
        "disc."
    )
    facts = {"Mass of the actuator": shown(brake.caliper.actuator.centre.mass, "kg", 2)}
    return topic(
        "Load path", text, facts=facts, charts=beam_charts("Shaft at rated torque", brake.rotor.shaft.loaded, marks)
    )


def _spans(brake: PronyBrake) -> tuple[Span, ...]:
    axis = brake.base.axis_height
    pin = brake.cradle.pin_station
    start = brake.rotor.coupling_start
    first, across, along, _ = ((x, y, 0.0) for x, y in brake.base.bench_points)
    front, _, _ = first
    return (
        Span("axis height", (start, 0, 0), (start, 0, axis)),
        Span("cell arm", (pin, -brake.cradle.arm, axis), (pin, 0, axis)),
        Span("bolt to axis", first, (front, 0, 0)),
        Span("bench bolts", first, across),
        Span("bench bolts", first, along),
    )


def describe(brake: PronyBrake) -> Manual:
    topics = (
        _envelope(brake),
        _hazards(brake),
        _heat(brake),
        _measuring(brake),
        _calibration(brake),
        _load_path(brake),
    )
    return brake.manual(_NOT_CHECKED, topics, _STEPS, _spans(brake))
