"""Puts the bench together, with the clutch open and the brake applied."""

from ...catalog import fastener_price
from ...parts.bought import fasteners
from ...parts.bought.listing import accessory
from ...parts.families.envelope import rod
from ...parts.geometry.features import Hole
from ...parts.joints.bolting import SNUG, through_bolt
from ...parts.layout import Layout, Placed
from ...parts.part import PAINTED, made
from ...parts.space import IN_PLACE, ORIGIN, Placement, X, Y, Z, reverse
from ...sizing.trial import Trial
from . import cases, guards, rotors, shafts, supports
from .clutch_assembly import BARE, LONG_TAP, place_clutch
from .placing import Bench, bench_axes
from .sizes import BASE, BELTS, BRAKE_HANGER, DRIVE_PIN, GEAR, MOTOR, WIDTH
from .stations import CLAMP, NUT_PLAY, along, drum_hub, stack
from .support_checks import STAND
from .supports import DRIVE_PEDESTAL, DRIVEN_PEDESTAL, MOTOR_PEDESTAL, PEDESTALS

_TURNED = "Turn every seat between centres. Fillets as drawn, with no tool marks or undercuts."
_PIN_HOLES = "Hold both pin holes within 0.1 of their true positions from the bore, so that any disc goes on."
_STACKED = "Hold the thickness within 0.1, and the faces parallel within 0.03."
_SCREW_INSET = 165.0  # of two of the base's screws from the motor's end: clear of the legs and the braces
_PAST_TABS = 42.0  # of the other two from where the guards meet
_EDGE_INSET = 17.0  # of all four from the sides, so that the largest washer stays outside the guards


def gear_axes(trial: Trial) -> Placement:
    """The brake's lever points to -Y, and its shoes face the clutch."""
    origin = (along(trial).back_plate, 0.0, supports.axis_height(trial))
    return bench_axes(trial).carrying(Placement(origin, reverse(Y), reverse(X)))


def _base(bench: Bench) -> Placed:
    trial, thickness = bench.trial, BASE(bench.trial)
    stand, section, edges = STAND.place(bench.layout), STAND.section, supports.plan(trial)
    notes = ("Flat within 0.5 under the pedestals.", "Hold the holes within 0.2 of their true positions to each other.")
    part = made("base", "Base", "structure", supports.base(trial), PAINTED, *notes)
    base, inset = bench.put(part, (0, 0, -thickness)), min(_EDGE_INSET, section.width / 2)
    layers = (thickness, section.wall, section.depth - 2 * section.wall, section.wall)
    xs, ys = (
        (edges.x[0] + _SCREW_INSET, along(trial).driven_bearing + _PAST_TABS),
        (edges.y[0] + inset, edges.y[1] - inset),
    )
    joint = through_bolt(trial.spec.catalog.standards, "base screws", layers, 8, SNUG)
    bench.screw_down(joint, [(x, y) for x in xs for y in ys], 0.0, [base, stand, None, stand], None)
    bench.load(base, cases.base_case(trial))
    return base


def _pedestals(bench: Bench, base: Placed) -> list[Placed]:
    layout = bench.layout.within(bench.at)
    return [
        MOTOR_PEDESTAL.place(layout, IN_PLACE, base),
        DRIVE_PEDESTAL.place(layout, IN_PLACE, base),
        DRIVEN_PEDESTAL.place(layout, Placement((0, BELTS.centres, 0)), base),
    ]


def _motor_and_bearings(bench: Bench, pedestals: list[Placed]) -> None:
    trial, axis = bench.trial, bench.axis
    piece = bench.put(MOTOR.part, (along(trial).motor, 0, axis))
    bench.layout.join(MOTOR_PEDESTAL.pad_screws, piece.port(MOTOR.feet), into=pedestals[0])
    lines = (("drive", shafts.DRIVE_SHAFT.mount, 0.0), ("driven", shafts.DRIVEN_SHAFT.mount, BELTS.centres))
    for index, (name, mount, y) in enumerate(lines, 1):
        for x, outwards in zip(PEDESTALS.members[index].posts, (reverse(X), X), strict=True):
            seat = bench.layout.within(bench.at).within(Placement((x, y, axis)))
            piece = mount.place(seat, f"Pillow block, {name} shaft", outwards)
            mount.bolt_down(seat, PEDESTALS.members[index].pad_screws, [piece], pedestals[index])


def _drive_shaft(bench: Bench) -> None:
    trial, x, shape = bench.trial, along(bench.trial), rotors.drive_shaft(bench.trial)
    note = "Fit the clutch's key tightly, with retaining compound: the pressure plate slides on it."
    shaft = bench.put(
        made("drive-shaft", "Drive shaft", "rotating", shape, "Oil", _TURNED, note), (x.clutch, 0, bench.axis)
    )
    bench.layout.keys(shape, shaft.placement)
    bench.load(shaft, shafts.DRIVE_SHAFT.load_case)
    part = made(
        "drum",
        "Brake drum",
        "rotating",
        rotors.drum(trial),
        BARE,
        "Turn the face and the bore at one setting.",
        LONG_TAP,
    )
    drum = bench.put(part, (x.drum - drum_hub(trial)[1], 0, bench.axis))
    bench.set_screw(rotors.drum(trial), drum.placement)
    bench.load(drum, cases.drum_case(trial))


def _discs(bench: Bench, base: Placed) -> None:
    trial, x, discs, axis = bench.trial, along(bench.trial), stack(bench.trial), bench.axis
    y, count, shape = BELTS.centres, trial.spec.duty.disc_count, rotors.driven_shaft(trial)
    note = f"The thread may run out in the last {CLAMP:g} before its shoulder."
    part = made("driven-shaft", "Driven shaft", "rotating", shape, "Oil", _TURNED, note)
    shaft = bench.put(part, (rotors.driven_start(trial), y, axis))
    bench.layout.keys(shape, shaft.placement)
    bench.load(shaft, shafts.DRIVEN_SHAFT.load_case)
    note = "The discs lie on the large face. Turn it with the bore, to an axial runout to A within 0.03 at its rim."
    hub = made("disc-hub", "Disc hub", "rotating", rotors.disc_hub(trial), "Oil", note, _PIN_HOLES)
    bench.put(hub, (x.discs, y, axis))
    note = "Press two into the disc hub, flush with the back of its flange."
    note += " The third goes in the base, as a peg for the spacers." * (count > 1)
    pin = made("drive-pin", "Drive pin", "rotating", rotors.drive_pin(trial), "Oil", note)
    tip = x.discs + discs.flange - rotors.drive_pin(trial).length
    pins = [bench.put(pin, (tip, y + side * discs.pin_radius, axis)) for side in (-1, 1)]
    bench.load(pins[0], cases.drive_pin_case(trial))
    balance = f"Balance it, to put its centre of mass within {shafts.ECCENTRICITY / 2:g} of the bore's axis."
    disc = made(
        "inertia-disc",
        "Inertia disc",
        "rotating",
        rotors.disc(trial),
        "Oil",
        _PIN_HOLES,
        _STACKED,
        balance,
        "Weigh it, and stamp its mass on it.",
    )
    pieces = [bench.put(disc, (x.discs - discs.thickness * (index + 1), y, axis), Y, X) for index in range(count)]
    bench.load(pieces[0], cases.disc_case(trial))
    face = x.discs - discs.length - CLAMP
    bench.put(made("disc-clamp", "Disc clamp", "rotating", rotors.disc_clamp(trial), "Oil"), (face, y, axis))
    bench.put(fasteners.nut(discs.nut), (face, y, axis), Y, reverse(X))
    at, core = face - discs.nut.nut_height - NUT_PLAY - discs.clip / 2, discs.nut.tap_drill
    bench.layout.drill(shaft, Hole("clip hole", bench.at.point((at, y, axis + core / 2)), reverse(Z), discs.clip, core))
    order = f"DIN 11024 double-coil spring cotter for a Ø{discs.clip:g} hole in Ø{discs.nut.diameter:g}"
    clip = fasteners.standard(
        "spring-cotter",
        "Spring cotter",
        order,
        fastener_price("screw", discs.clip, core),
        (rod(discs.clip, core + 16, ORIGIN, Z),),
    )
    bench.put(clip, (at, y, axis - core / 2 - 8))
    if count > 1:
        # The spacers wait on a spare pin, away from the path of a disc that is being drawn off.
        park = (supports.plan(trial).x[0] + 70, round(y))
        peg = Hole("spacer peg", bench.at.point((*park, 0)), reverse(Z), DRIVE_PIN(trial), BASE(trial), fit="H7")
        bench.layout.drill(base, peg)
        bench.put(pin, (*park, -BASE(trial)), Z, reverse(X))
        spacer = made("disc-spacer", "Disc spacer", "structure", rotors.disc_spacer(trial), "Oil", _STACKED)
        for index in range(count - 1):
            bench.put(spacer, (*park, index * discs.thickness), Z, reverse(X))


def _brake(bench: Bench, pedestal: Placed) -> None:
    trial = bench.trial
    at = gear_axes(trial)
    gear = GEAR.linkage
    GEAR.place(bench.layout.within(at), pedestal)
    bench.layout.load(pedestal, cases.back_plate_case(trial), axes=at)
    middle = GEAR.standoff + WIDTH(trial) / 2
    tip = (gear.offset + GEAR.length, gear.fulcrum, middle)
    hung = BRAKE_HANGER.place(bench.layout, Placement(at.point(tip)))
    BRAKE_HANGER.place_weights(bench.layout, hung, "brake-weight")


def assemble(trial: Trial) -> Layout:
    bench = Bench(trial)
    base = _base(bench)
    pedestals = _pedestals(bench, base)
    _motor_and_bearings(bench, pedestals)
    _drive_shaft(bench)
    place_clutch(bench, base)
    _brake(bench, pedestals[1])
    _discs(bench, base)
    BELTS.place(bench.layout.within(bench.at), Placement((along(trial).pulleys, 0, bench.axis)))
    DRIVEN_PEDESTAL.place_jacks(bench.layout, pedestals[2], base)
    guards.place_guards(trial, bench.layout.within(bench.at), base)
    bench.layout.list_loose(MOTOR.inverter)
    bench.layout.list_loose(accessory(trial.spec.catalog, "emergency stop"))
    return bench.layout
