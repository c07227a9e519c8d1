"""What the report says about the dynamometer, beyond its checks."""

import math
from dataclasses import replace

from ...catalog import shown
from ...checks import GRAVITY, Caution
from ...checks.duty import retarders, vehicles
from ...components.ramp.wheel_stop import CREEP
from ...components.roller.geometry import FLOAT
from ...components.speed_pickup import AIR_GAP, TEETH
from ..core import Manual, Scale, Span, Topic, beam_charts, moment_chart, plot, topic
from .duty import STRAP_PRETENSION, Duty
from .machine import ChassisDyno
from .skirt import WIDEST_SLOT

_ZONE_MARGIN = 1000.0  # beside what may be thrown (assumed)

_NOT_CHECKED = (
    "The vehicle: its strap points, its tyres' speed rating and temperature, and its cooling.",
    "A car that is driven at the wheel stops or the kerbs, or whose sills are wider than the ramps.",
    "The floor. It is taken as rigid, level, sound concrete of class C20/25 or better.",
    "Torsional modes of the car's own drive line, and a misfiring engine.",
    "Natural frequencies of the long rails, the decks and the guards. Run up slowly the first time.",
    "The retarder's own shaft and bearings under the overhung drive shaft. Ask its maker to accept the load given "
    "under operating limits.",
    "Guards against a burst or a thrown part. The roller's crown is bare.",
    "The fixing of the brake's disc to the coupling, and the heat that it gives the spider. Their maker must accept "
    "the torque and the energy.",
    "Local buckling and distortion of the frame's box sections at their joints, and bending of the shackle pins.",
    "The small screws that hold guards, the toothed wheel, its bracket and the arm's end washer.",
    "The electrical design, the control loops, the emergency-stop circuit, exhaust extraction, noise and fire.",
    "Wear and corrosion. A worn or scored roller needs a new fatigue check.",
    "Ratings marked typical in the parts list, until their makers confirm them.",
)

_ROLLER_STEP = (
    "Slide the pillow blocks, the key and the coupling hub that has the brake's disc onto the roller. Lower it in "
    "and screw the blocks down."
)
_DOWEL_STEP = "Drill and ream through two corners of each block's foot into its pad, and drive in the dowels."
_STEPS = (
    "Screw in the feet and eye bolts. Level the frame on its pads, with every foot bearing; lock the feet. Anchor "
    f"all but the pair under the front trunnion. The skirt must be at most {WIDEST_SLOT:g} mm off the floor all round.",
    _ROLLER_STEP,
    f"Lock the drive-end bearing against its shoulder, and the expansion bearing in mid-travel, {FLOAT:g} mm off "
    "its own.",
    "On the bench, pass the drive shaft out through the hollow trunnion from inside the cradle. Lower the "
    "retarder in, and screw on the shaft, with a ring end on the torque wrench, and then the stator, with its "
    "shim washers to centre it.",
    "Slide on the trunnion bearings, the key and the other coupling hub. Lower the cradle in behind the roller "
    "and slide it forward to engage the coupling.",
    "Align the coupling within 0.1 mm, by the shims under the trunnion bearings, and screw them down. The cradle "
    "must swing freely, on slack cables.",
    "Key on the torque arm. Pin the load cell between arm and clevis, with shim washers to fill the gap beside each "
    "rod end, and adjust it to hold the arm level.",
    "Slide the brake's caliper over its disc from the side, centre it, and screw it to its seat.",
    f"Fit the toothed wheel, and set the pickup {AIR_GAP:g} mm from its teeth.",
    "Lead the cables out under the skirt, clipped to the frame. Fit the decks, the slot cover and the hoods.",
    "Wire the lock switch, the emergency stop and the overspeed trip in series with the brake's coil. Release the "
    "brake and turn the roller by hand; then see that each of them, and a power cut, applies it.",
)


def _hooks(duty: Duty) -> str:
    height = duty.hooks.above + duty.tyre_diameter / 2
    behind = f"at most {duty.hooks.behind:.0f} mm behind" if duty.hooks.behind else "no farther back than"
    return f"{behind} the driven axle, and at most {height:.0f} mm high with the car on level ground"


def _floor_steps(dyno: ChassisDyno) -> tuple[str, ...]:
    duty = dyno.duty
    approach = dyno.approach
    rear = approach.rear_tie
    front = approach.front_tie
    return (
        "Weld a kerb to the outer rail of each ramp, so that they make a left and a right. Anchor them "
        f"{2 * approach.inner:g} mm apart, with their heads {approach.head:g} mm before the roller's axis. Mark the "
        "floor through each ramp and wheel stop, and lift it away to drill.",
        f"Anchor the wheel stops in line with the ramps, with the faces of their bars {approach.stop_face:g} mm behind "
        "the roller's axis.",
        f"Anchor the rear tie-downs {-rear.y:g} mm behind the roller's axis and {2 * rear.x:g} mm apart, and the front "
        f"ones {front.y:g} mm before it and {2 * front.x:g} mm apart, each with its lug in line with its strap.",
        f"Mark the machine: driven axle {shown(duty.rated_weight, 'kgf')} at most, at rest with the driver; rear "
        f"straps at up to {shown(duty.strap_angle, '°')} to the floor, hooked {_hooks(duty)}.",
    )


def _limits(dyno: ChassisDyno) -> Topic:
    duty = dyno.duty
    approach = dyno.approach
    rotors = dyno.retarder.rotors
    speed, power = dyno.roller_set.run(duty.rated_speed)
    rise = dyno.retarder.rise(speed, power)
    cooling = retarders.cooling_time(rotors, retarders.FULL_COOLING_SPEED, rise, 20)
    overhang = dyno.shaft.length - dyno.coupling.model.hub_length / 2
    anchors = (dyno.feet.anchor, approach.tie_down.anchor, approach.ramp.anchor, approach.stop.anchor)
    slab = max(each.min_slab for each in anchors)
    edge = max(max(10 * each.embedment, 60 * each.thread) for each in anchors)
    facts = {
        "Most that the driven axle may weigh, unstrapped and with the driver": shown(duty.rated_weight, "kgf"),
        "Load on the roller at the limit of grip, with the pull of the straps": shown(duty.running_load, "kgf", 4),
        "Track of both axles, over the tyres": f"{shown(duty.track_min, 'mm', 4)} to {shown(duty.track_max, 'mm', 4)}",
        "Top speed": f"{shown(duty.top_speed, 'km/h')}, or {shown(dyno.roller_set.top_speed, 'rpm', 4)} at the roller",
        "Power": f"{shown(power, 'kW')} at {shown(duty.rated_speed, 'km/h')}, for {shown(duty.run_time, 's')} "
        "from cold",
        "Rotor temperature rise in that run": f"{shown(rise, 'K')}, of {shown(rotors.limit_rise, 'K')} allowed",
        "Cooling to 20 K above the room, turning at 1500 rpm": shown(cooling / 60, "min", 2),
        "Power that can be held without a break at that speed": shown(retarders.continuous_power(rotors, speed), "kW"),
        "Side load on the retarder's flange": f"{shown(dyno.cradle.push, 'kN')}, {shown(overhang, 'mm')} from its face",
        "Overhang that the ramps clear": f"{shown(duty.nose.length, 'mm')} long, with its tip "
        f"{shown(duty.nose.height, 'mm')} above the floor",
        "Slope of the ramps": shown(approach.ramp.shape.slope, "°"),
        "Straps": f"four, at up to {shown(duty.strap_angle, '°')} to the floor, tightened to "
        f"{shown(STRAP_PRETENSION * duty.running_load, 'N', 2)}",
        "Hooks of the rear straps": _hooks(duty),
        "Floor": f"concrete at least {slab:g} mm thick; anchors {edge:g} mm or more from any edge or joint",
        "Mass to lift, without the ramps": f"{shown(dyno.frame.mass, 'kg')} at most; use spreaders, so that each sling "
        "pulls in the plane of its eye",
    }
    text = (
        "It is laid out for rear-wheel drive, with the car facing down the ramps. Winch or push the car up backwards, "
        "with someone watching the tyres, and stop on the crown. A front-drive car must "
        "not be driven up forwards and run, since it would turn the roller the other way and pull on the other straps.",
        "A tyre on one roller is unstable, so chock the other wheels and fit all four straps before the roller "
        "turns. Lead the rear straps between the wheel stops.",
        "The load on the roller is for a car with the full wheelbase, hooked as given here. A shorter car, a steeper "
        "strap, or a hook that is higher or farther back levers the axle down harder: size the machine for that car.",
        "Work indoors on a dry floor, with the exhaust led away. Grease the bearings to their maker's schedule, and "
        "inspect the roller, its welds, the coupling and the straps before each day's running.",
    )
    return topic("Operating limits", *text, facts=facts)


def _energy(dyno: ChassisDyno) -> str:
    return shown(vehicles.stored_energy(dyno.drive_line.inertia, dyno.roller_set.top_speed), "kJ")


def _lane(dyno: ChassisDyno) -> str:
    return f"{(dyno.duty.face + 2 * _ZONE_MARGIN) / 1000:.1f} m"


def _bare_roller(dyno: ChassisDyno) -> Caution:
    return Caution(
        "roller.bare",
        f"The bare roller stores {_energy(dyno)} at top speed, and no guard holds a thrown part: keep a lane "
        f"{_lane(dyno)} wide clear along the car. The stop circuit must cut the engine, which the brake cannot hold.",
    )


def _safeguards(dyno: ChassisDyno) -> Topic:
    brake = dyno.roller_set.brake
    approach = dyno.approach
    speed = dyno.roller_set.top_speed
    facts = {
        "Energy stored at top speed": _energy(dyno),
        "Keep clear while the roller turns": f"a lane {_lane(dyno)} wide, centred on the roller, from wall to "
        f"wall before and behind the car; and {_ZONE_MARGIN / 1000:g} m round the retarder",
        "Set the overspeed trip to": f"{shown(speed, 'rpm', 4)}, or {shown(speed * TEETH, 'Hz')} from the pickup",
        "Spring brake stops the roller from top speed within": shown(brake.longest_stop, "s", 2),
        "Its disc then warms by up to": f"{shown(brake.rise, 'K', 2)}; then inspect the pads and the spider",
        "Torque with which it locks the roller": f"{shown(brake.least_torque, 'N·m')} or more",
        "Wheel stops": f"{shown(approach.stop_height, 'mm', 2)} above the crown, for a car at {shown(CREEP, 'km/h')}",
        "Kerbs": f"{shown(approach.ramp.kerb_height, 'mm')} high",
    }
    text = (
        "Springs apply the brake, and current releases it. Wire the emergency stop, the overspeed trip and the lock "
        "switch in series with its coil, so that any of them, or a power cut, applies it. The same circuit must cut "
        "the engine: the brake is not sized to hold it.",
        "Let the brake's own switch enable the retarder, so that the two never brake together. The roller's key is "
        "sized for either alone.",
        "Turn the lock switch to LOCKED and take the key before the car is driven on or off, and while anyone fits the "
        "straps. The brake must not be used to hold the roller against the engine.",
        f"No guard here contains a burst. A stone or a piece of tread leaves at {shown(dyno.duty.top_speed, 'km/h')}, "
        "in the plane of the wheels. The operator stands to one side, outside the lane.",
    )
    return topic("Safeguards", *text, facts=facts)


def _envelope(dyno: ChassisDyno) -> Topic:
    duty = dyno.duty
    retarder = dyno.retarder
    treads = sorted({*(duty.top_speed * step / 60 for step in range(1, 61)), *duty.rated_speeds})
    speeds, car = zip(*map(dyno.roller_set.run, treads), strict=True)
    cold = [retarder.cold_torque(speed) * speed for speed in speeds]
    hot = [power * retarder.model.hot_share for power in cold]
    shed = [retarders.continuous_power(retarder.rotors, speed) for speed in speeds]
    powers = {
        "Retarder, cold": cold,
        "Retarder, at its temperature limit": hot,
        "Without a break": map(min, shed, hot),
        "The car: full power, or grip": car,
    }
    curves = {name: zip(treads, each, strict=True) for name, each in powers.items()}
    marks = [(duty.rated_speed, "full power from here")]
    chart = plot("Power against speed", Scale("Speed", "km/h"), Scale("Power", "kW"), curves, marks)
    text = (
        "Where the car's curve lies above the retarder's, the car speeds up whatever the current. Never exceed the "
        "duty's power or top speed."
    )
    return topic("Power and speed envelope", text, charts=[chart])


def _inertia(dyno: ChassisDyno) -> Topic:
    roller = dyno.roller.shape
    line = dyno.drive_line
    total = line.inertia
    facts = {
        "Roller": shown(roller.inertia, "kg·m²"),
        "All that turns, J": shown(total, "kg·m²"),
        "The same as a mass at the tread": shown(vehicles.equivalent_mass(total, roller.diameter), "kg"),
        "Torsional mode, with the coupling at its rated torque": f"{shown(line.chain.frequency, 'Hz')}; it falls by up "
        "to a third at light load",
        "Torque ripple that the shafts are sized for, at that mode": f"±{shown(line.amplitude, 'N·m')}",
    }
    text = (
        "Power at the wheels is (F·arm + J·α + losses)·ω, with F from the load cell. The tube's real wall changes J "
        "by up to 10 %, so measure it."
    )
    return topic("Inertia", text, facts=facts)


def _calibration(dyno: ChassisDyno) -> Topic:
    cell = dyno.arm.link.cell
    arm = dyno.arm.length
    per_kilogram = GRAVITY * dyno.arm.calibration_arm
    heaviest = math.floor(dyno.cradle.torque / 2 / per_kilogram)
    travel = math.pi * dyno.roller.diameter / TEETH
    facts = {
        "Torque for each newton on the cell": shown(arm, "N·m"),
        "Torque for each kilogram on the calibration pin": shown(per_kilogram, "N·m", 4),
        "Most that may hang there: half of peak torque": shown(heaviest, "kg"),
        "Error of the cell alone": f"±{shown(cell.accuracy * cell.capacity * arm, 'N·m', 2)}",
        "Tread travel for each pulse": f"{shown(travel, 'mm', 4)}, at {TEETH} pulses a turn",
        "Pulses at top speed": shown(dyno.roller_set.top_speed * TEETH, "Hz"),
    }
    steps = (
        "With the roller at rest and the retarder off, rock the cradle gently and zero the cell.",
        f"Hang known weights from a spare link screw through the arm's long end, {dyno.arm.calibration_arm:g} mm "
        f"from the axis and {dyno.frame.across.axis:g} mm above the floor. Use weights of up to Ø200, on a low hanger.",
        "Load in five steps, then unload. Fit a line through the readings, using the arm's stamped lengths. A gap "
        "between the two ways is friction in the trunnion bearings or a stiff cable.",
        "Tape the roller's circumference, and check the speed reading against it.",
        "Coast down from top speed twice, with no current and with a small steady one. The two decelerations and the "
        "cell's reading give J and the losses.",
    )
    return topic("Calibration", facts=facts, steps=steps)


def _moments(dyno: ChassisDyno) -> Topic:
    marks = ((dyno.frame.beams.idle, "idle bearing"), (dyno.frame.beams.drive, "drive bearing"))
    middle, _, *aside = dyno.roller.bent  # two for each place, as the coupling pushes one way or the other
    worst = max(aside, key=lambda beam: beam.peak_moment().value)
    hub = dyno.coupling.model.hub_length / 2
    root = dyno.shaft.length
    curves = {"Resultant": [(0.0, 0.0), (hub, 0.0), (root, dyno.shaft.overhang.moment(root))]}
    ends = ((hub, "coupling"), (root, "flange"))
    charts = (
        *beam_charts("Roller, with the narrowest car in the middle", middle, marks),
        moment_chart("Roller, with that car at one end", worst, marks),
        plot("Drive shaft", Scale("From the coupling end", "mm"), Scale("Bending moment", "N·m"), curves, ends),
    )
    return topic("Shaft moment diagrams", charts=charts)


def _spans(dyno: ChassisDyno) -> tuple[Span, ...]:
    x = dyno.frame.beams
    y = dyno.frame.across
    half = dyno.duty.face / 2
    ramps = dyno.approach
    toe = ramps.head + ramps.ramp.length
    rear = ramps.rear_tie
    front = ramps.front_tie
    return (
        Span("roller face", (-half, 0, y.crown), (half, 0, y.crown)),
        Span("roller bearings", (x.idle, 0, y.axis), (x.drive, 0, y.axis)),
        Span("trunnion bearings", (x.front, 0, y.axis), (x.rear, 0, y.axis)),
        Span("axis height", (x.idle, 0, 0), (x.idle, 0, y.axis)),
        Span("deck height", (-half, ramps.head, 0), (-half, ramps.head, y.deck)),
        Span("feet", (x.idle, -y.foot, 0), (x.idle, y.foot, 0)),
        Span("torque arm", (dyno.arm.x, 0, y.axis), (dyno.arm.x, dyno.arm.length, y.axis)),
        Span("between the ramps", (-ramps.inner, toe, 0), (ramps.inner, toe, 0)),
        Span("over the ramps", (-ramps.outer, toe, 0), (ramps.outer, toe, 0)),
        Span("axis to stops", (-ramps.outer, -ramps.stop_face, 0), (-ramps.outer, 0, 0)),
        Span("axis to rear tie-downs", (-rear.x, rear.y, 0), (-rear.x, 0, 0)),
        Span("axis to front tie-downs", (-front.x, 0, 0), (-front.x, front.y, 0)),
        Span("rear tie-downs", (-rear.x, rear.y, 0), (rear.x, rear.y, 0)),
        Span("front tie-downs", (-front.x, front.y, 0), (front.x, front.y, 0)),
    )


def describe(dyno: ChassisDyno) -> Manual:
    topics = (_limits(dyno), _safeguards(dyno), _envelope(dyno), _moments(dyno), _inertia(dyno), _calibration(dyno))
    steps = [f"{step} {_DOWEL_STEP}" if step is _ROLLER_STEP and dyno.frame.roller_dowels else step for step in _STEPS]
    steps += _floor_steps(dyno)
    return replace(dyno.manual(_NOT_CHECKED, topics, steps, _spans(dyno)), cautions=(_bare_roller(dyno),))
