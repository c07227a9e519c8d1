"""What the report says about the dynamometer, beyond its checks."""

import math

from ...catalog.quantities import printed, shown
from ...checks.constants import GRAVITY
from ...checks.duty import retarders, vehicles
from ...components.ramp.ramp import BUMP
from ...components.roller.geometry import FLOAT
from ...sizing.trial import Trial
from ..core.design import Chart, Series, Topic
from ..core.diagrams import beam_charts, moment_chart
from .approach import RAMP, STRAP_PRETENSION, TIE_DOWN, added_load
from .drive_shaft import drive_shaft, side_load
from .duty import Duty
from .feet import foot_anchor
from .frame_model import LIFT, rig_mass
from .pickup import AIR_GAP, TEETH
from .rotor import ROLLER, peak_torque, rotors, running_torque, speed_of, top_speed
from .sizes import COUPLING, RETARDER
from .stations import LINK, across, arm_length
from .torque_arm import CALIBRATION_ARM

NOT_CHECKED = (
    "The vehicle: its strap points, its tyres' speed rating and temperature, and its cooling.",
    "A car that overshoots the roller or runs off a ramp. There is no wheel stop and no kerb.",
    "The floor. It is taken as rigid, level, sound concrete of class C20/25 or better.",
    "Torsional resonance of the roller and retarder on the coupling.",
    "Natural frequencies of the long rails, the decks and the guards. Run up slowly the first time.",
    "The retarder's own shaft and bearings under the overhung drive shaft. Ask its maker to accept the load given "
    "under operating limits.",
    "Guards against a burst or a thrown part, and reach distances to ISO 13857. The roller's crown is bare, and the "
    "frame is open underneath.",
    "Local buckling and distortion of the frame's box sections at their joints, and bending of the shackle pins.",
    "The small screws that hold guards, the toothed wheel, its bracket and the arm's end washer.",
    "The electrical design, the control loops, the emergency-stop circuit, exhaust extraction, noise and fire.",
    "Wear and corrosion. A worn or scored roller needs a new fatigue check.",
    "Ratings marked typical in the parts list, until their makers confirm them.",
)


def load_cases(trial: Trial) -> tuple[tuple[str, str], ...]:
    duty: Duty = trial.spec.duty
    return (
        (
            "running",
            f"{shown(duty.axle_load, 'kN')} on the roller with the tyres at the limit of grip, "
            f"{shown(duty.grip, 'kN')}. "
            "The narrowest car stands in the middle or at either end. The torque, the lesser of grip and the "
            "retarder's "
            f"peak, goes from nothing to {shown(running_torque(trial), 'N·m')} in each run; bending reverses with each "
            "turn.",
        ),
        (
            "peak torque",
            f"The cold retarder's {shown(peak_torque(trial), 'N·m')}. It can reach this against the roller's inertia, "
            "whatever the grip.",
        ),
        (
            "full power",
            f"{shown(duty.power, 'kW')} for {shown(duty.run_time, 's')} from cold, at the worst speed from "
            f"{shown(duty.rated_speed, 'km/h')} up, as far as grip allows.",
        ),
        ("top speed", f"{shown(duty.top_speed, 'km/h')}, which is {shown(top_speed(trial), 'rpm', 4)}."),
        (
            "driving on",
            f"A wheel of {shown(duty.rolling_wheel, 'kN')}, the heavier axle's share times {BUMP:g} for bumps, at its "
            "worst place on a ramp or deck.",
        ),
        (
            "lifting",
            f"The machine without ramps, {shown(rig_mass(trial), 'kg')}, times {LIFT:g} on four eyes with slings at "
            "45°. The eyes' working loads allow for the jerk.",
        ),
        ("fit", "No load: whether the parts go together."),
    )


def assembly_steps(trial: Trial) -> tuple[str, ...]:
    return (
        "Screw in the feet and eye bolts. Level the frame on its pads, with every foot bearing; lock the feet. Anchor "
        "all but the pair under the front trunnion.",
        "Slide the pillow blocks, the key and one coupling hub onto the roller. Lower it in and screw the blocks down.",
        f"Lock the drive-end bearing against its shoulder, and the expansion bearing in mid-travel, {FLOAT:g} mm off "
        "its own.",
        "On the bench, pass the drive shaft out through the hollow trunnion from inside the cradle. Lower the "
        "retarder in, and screw on the shaft, with a ring end on the torque wrench, and then the stator.",
        "Slide on the trunnion bearings, the key and the other coupling hub. Lower the cradle in behind the roller "
        "and slide it forward to engage the coupling.",
        "Align the coupling within 0.1 mm, by the shims under the trunnion bearings, and screw them down. The cradle "
        "must swing freely, on slack cables.",
        "Key on the torque arm. Pin the load cell between arm and clevis, and adjust it to hold the arm level.",
        f"Fit the toothed wheel, and set the pickup {AIR_GAP:g} mm from its teeth.",
        "Fit the decks and guards, and turn the roller by hand. Then anchor the ramps and the tie-down plates.",
    )


def _limits(trial: Trial) -> Topic:
    duty: Duty = trial.spec.duty
    retarder, speed = RETARDER(trial), speed_of(trial, duty.rated_speed)
    heat, limit = rotors(retarder), retarder.max_temperature_rise
    power = duty.effort(duty.rated_speed) * duty.rated_speed
    rise = retarders.temperature_rise(heat, power, speed, duty.run_time)
    anchors = (foot_anchor(trial), TIE_DOWN.anchor, RAMP.anchor)
    pulling, slipping = (
        max(duty.axle_load - added_load(trial, effort), 0) for effort in (duty.effort(duty.rated_speed), duty.grip)
    )
    facts = (
        ("Load on the roller, with the pull of the straps", shown(duty.axle_load, "kgf", 4)),
        (
            "So the driven axle, unstrapped and with the driver, may weigh",
            f"{shown(pulling, 'kgf')}; or {shown(slipping, 'kgf')} if it is ever braked to the limit of grip",
        ),
        (
            "Track of both axles, over the tyres",
            f"{shown(duty.track_min, 'mm', 4)} to {shown(duty.track_max, 'mm', 4)}",
        ),
        (
            "Top speed",
            f"{shown(duty.top_speed, 'km/h')}, or {shown(top_speed(trial), 'rpm', 4)} at the roller; set the overspeed "
            "trip to it",
        ),
        (
            "Power",
            f"{shown(power, 'kW')} at {shown(duty.rated_speed, 'km/h')}, for {shown(duty.run_time, 's')} from cold",
        ),
        ("Rotor temperature rise in that run", f"{shown(rise, 'K')}, of {shown(limit, 'K')} allowed"),
        (
            "Cooling to 20 K above the room, turning at 1500 rpm",
            shown(retarders.cooling_time(heat, retarders.FULL_COOLING_SPEED, rise, 20) / 60, "min", 2),
        ),
        ("Power that can be held without a break at that speed", shown(retarders.continuous_power(heat, speed), "kW")),
        (
            "Side load on the retarder's flange",
            f"{shown(side_load(trial), 'kN')}, "
            f"{shown(drive_shaft(trial).span('flange')[1] - COUPLING(trial).hub_length / 2, 'mm')} from its face",
        ),
        (
            "Overhang that the ramps clear",
            f"{shown(duty.nose[0], 'mm')} long, with its tip {shown(duty.nose[1], 'mm')} above the floor",
        ),
        ("Slope of the ramps", shown(RAMP.shape.slope, "°")),
        (
            "Straps",
            f"four, at up to {shown(duty.strap_angle, '°')} to the floor, tightened to "
            f"{shown(STRAP_PRETENSION * duty.axle_load, 'N', 2)}",
        ),
        (
            "Floor",
            f"concrete at least {max(each.min_slab for each in anchors):g} mm thick; anchors "
            f"{max(max(10 * each.embedment, 60 * each.thread) for each in anchors):g} mm or more from any edge or "
            "joint",
        ),
        (
            "Mass to lift, without the ramps",
            f"{shown(rig_mass(trial), 'kg')} at most; use spreaders, so that each sling pulls in the plane of its eye",
        ),
    )
    text = (
        "It is laid out for rear-wheel drive, with the car facing down the ramps. Winch or push the car up backwards, "
        "with someone watching the tyres, and stop on the crown: there is a drop behind it. A front-drive car must "
        "not be driven up forwards and run, since it would turn the roller the other way and pull on the other straps.",
        "A tyre on one roller is unstable, so chock the other wheels and fit all four straps to the chassis before "
        "the roller turns.",
        "Nobody may stand in line with the roller or the tyres. The emergency stop must cut the engine and leave the "
        "retarder able to brake: the roller coasts for minutes.",
        "Work indoors on a dry floor, with the exhaust led away. Grease the bearings to their maker's schedule, and "
        "inspect the roller, its welds, the coupling and the straps before each day's running.",
    )
    return Topic("Operating limits", text, facts)


def _envelope(trial: Trial) -> Topic:
    duty: Duty = trial.spec.duty
    retarder = RETARDER(trial)
    treads = sorted({*(duty.top_speed * step / 60 for step in range(1, 61)), *duty.rated_speeds})
    speeds = [speed_of(trial, tread) for tread in treads]
    cold = [retarders.torque(speed, retarder.peak_torque, retarder.knee_speed) * speed for speed in speeds]
    curves = {
        "Retarder, cold": cold,
        "Retarder, at its temperature limit": [power * retarder.hot_share for power in cold],
        "Without a break": [
            min(retarders.continuous_power(rotors(retarder), speed), power * retarder.hot_share)
            for speed, power in zip(speeds, cold, strict=True)
        ],
        "The car: full power, or grip": [duty.effort(tread) * tread for tread in treads],
    }
    x = tuple(printed(tread, "km/h") for tread in treads)
    series = tuple(Series(name, x, tuple(printed(power, "kW") for power in powers)) for name, powers in curves.items())
    chart = Chart(
        "Power against speed",
        "Speed (km/h)",
        "Power (kW)",
        series,
        ((printed(duty.rated_speed, "km/h"), "full power from here"),),
    )
    text = (
        "Where the car's curve lies above the retarder's, the car speeds up whatever the current. Never exceed the "
        "duty's power or top speed.",
    )
    return Topic("Power and speed envelope", text, charts=(chart,))


def _inertia(trial: Trial) -> Topic:
    roller, coupling = ROLLER.roller(trial), COUPLING(trial)
    shaft = (
        sum(math.pi / 32 * step.diameter**4 * step.length for step in drive_shaft(trial).steps)
        * drive_shaft(trial).material.density
    )
    total = roller.inertia + RETARDER(trial).rotor_inertia + coupling.mass * coupling.outer_diameter**2 / 8 + shaft
    facts = (
        ("Roller", shown(roller.inertia, "kg·m²")),
        ("All that turns, J", shown(total, "kg·m²")),
        ("The same as a mass at the tread", shown(vehicles.equivalent_mass(total, roller.diameter), "kg")),
        ("Energy stored at top speed", shown(vehicles.stored_energy(total, top_speed(trial)), "kJ")),
    )
    text = (
        "Power at the wheels is (F·arm + J·α + losses)·ω, with F from the load cell. The tube's real wall changes J "
        "by up to 10 %, so measure it.",
    )
    return Topic("Inertia", text, facts)


def _calibration(trial: Trial) -> Topic:
    cell, arm, diameter = LINK.cell, arm_length(trial), ROLLER.diameter(trial)
    per_kilogram = GRAVITY * CALIBRATION_ARM
    facts = (
        ("Torque for each newton on the cell", shown(arm, "N·m")),
        ("Torque for each kilogram on the calibration pin", shown(per_kilogram, "N·m", 4)),
        (
            "Most that may hang there: half of peak torque",
            shown(math.floor(peak_torque(trial) / 2 / per_kilogram), "kg"),
        ),
        ("Error of the cell alone", f"±{shown(cell.accuracy * cell.capacity * arm, 'N·m', 2)}"),
        ("Tread travel for each pulse", f"{shown(math.pi * diameter / TEETH, 'mm', 4)}, at {TEETH} pulses a turn"),
        ("Pulses at top speed", shown(top_speed(trial) * TEETH, "Hz")),
    )
    steps = (
        "With the roller at rest and the retarder off, rock the cradle gently and zero the cell.",
        f"Hang known weights from a spare link screw through the arm's long end, {CALIBRATION_ARM:g} mm from the axis "
        f"and {across(trial).axis:g} mm above the floor. For heavy ones, stack them on a low hanger.",
        "Load in five steps, then unload. Fit a line through the readings, using the arm's stamped lengths. A gap "
        "between the two ways is friction in the trunnion bearings or a stiff cable.",
        "Tape the roller's circumference, and check the speed reading against it.",
        "Coast down from top speed twice, with no current and with a small steady one. The two decelerations and the "
        "cell's reading give J and the losses.",
    )
    return Topic("Calibration", (), facts, steps)


def _moments(trial: Trial) -> Topic:
    roller, shaft = ROLLER.roller(trial), drive_shaft(trial)
    solved = ROLLER.component.bent
    marks = ((-roller.bearing_x, "idle bearing"), (roller.bearing_x, "drive bearing"))
    centred = beam_charts("Roller, with the narrowest car in the middle", solved[0], marks)
    worst = max(solved[2:], key=lambda beam: beam.peak_moment().value)
    hub, root = COUPLING(trial).hub_length / 2, shaft.span("flange")[1]
    line = Series("Resultant", (0.0, hub, root), (0.0, 0.0, printed(side_load(trial) * (root - hub), "N·m")))
    overhang = Chart(
        "Drive shaft",
        "From the coupling end (mm)",
        "Bending moment (N·m)",
        (line,),
        ((hub, "coupling"), (root, "flange")),
    )
    return Topic(
        "Shaft moment diagrams",
        charts=(*centred, moment_chart("Roller, with that car at one end", worst, marks), overhang),
    )


def topics(trial: Trial) -> tuple[Topic, ...]:
    return _limits(trial), _envelope(trial), _moments(trial), _inertia(trial), _calibration(trial)
