"""Places the caliper, and the actuator that it carries."""

from dataclasses import replace

from ...catalog import thread
from ...catalog.quantities import shown
from ...parts.bought.listing import accessory, bought
from ...parts.families.envelope import Envelope, Prism, rod
from ...parts.geometry.features import Hole
from ...parts.geometry.outline import centred, hexagon, rectangle
from ...parts.layout import Layout, Placed
from ...parts.part import Part, made
from ...parts.space import ORIGIN, Placement, X, Y, Z, reverse
from ...sizing.trial import Trial
from . import stations
from .actuator import (
    COLLAR,
    COUPLING_GAP,
    COUPLING_GRIP,
    COUPLING_LENGTH,
    DRIVE_END,
    SPRING,
    SWITCH,
    Actuator,
    actuator,
)
from .actuator_checks import tail_reach
from .cradle import BLOCK_WALL, SUPPORT
from .sizes import CALIPER, DISC_DIAMETER, DISC_THICKNESS

OILED = "Oil"
_RIM_GAP = 4.0
_SWITCH_LENGTH, _SWITCH_NUT = 40.0, 3.0


def across(x: float) -> Placement:
    """A plane square to the shaft, whose own X and Y are the machine's Y and Z."""
    return Placement((x, 0, 0), Y, X)


def caliper_part(trial: Trial) -> Part:
    """Its origin is the middle of the disc."""
    item, x, it = CALIPER(trial), stations.along(trial), actuator(trial)
    pad, pivot, tail = stations.pad_radius(trial), stations.pivot_radius(trial), stations.tail_radius(trial)
    half, rim, face = item.pad_diameter / 2, DISC_DIAMETER(trial) / 2 + _RIM_GAP, DISC_THICKNESS(trial) / 2
    lever, lug = (
        rectangle(pad - half, -half, tail + tail_reach(trial), half, half / 2),
        item.bolt_spacing / 2 + pivot - rim,
    )
    bodies = (
        Prism(
            rectangle(rim, -half - BLOCK_WALL, 2 * pivot - rim, half + BLOCK_WALL),
            x.half_width + x.offset,
            across(-x.half_width),
        ),
        Prism(rectangle(rim, -lug, 2 * pivot - rim, lug, 5), item.lug_thickness, across(x.offset - item.lug_thickness)),
        *(Prism(lever, item.arm_thickness, across(start)) for start in (-x.half_width, x.half_gap)),
        *(rod(2 * half - 0.2, item.pad_thickness, (side * face, pad, 0), (side, 0, 0)) for side in (-1, 1)),
    )
    bore = it.stem + 2
    shape = Envelope(bodies, (rod(bore, item.arm_thickness, (x.half_gap, tail, 0), X),))
    order = (
        f"{item.description}; for a {2 * face:g} mm disc, with its mounting face {x.offset:g} from the disc's middle; "
        f"drill the lugs for two {SUPPORT.caliper_bolt.name} bolts {item.bolt_spacing:g} apart, and the near "
        f"tail Ø{bore:g} between two {it.screws.name} tapped holes {2 * it.tail_screw_offset:g} apart"
    )
    return bought("caliper", "Caliper", replace(item, description=order), shape=shape)


def _plates(it: Actuator) -> tuple[Part, Part, Part]:
    return (
        made("tail-plate", "Tail plate", "structure", it.tail_plate, "As machined"),
        made(
            "lead-nut",
            "Lead screw's nut",
            "component",
            it.nut,
            "As machined",
            "ISO 2904 thread, class 7H, right-hand, square to the faces.",
            "Ream the guide holes at the setting that cuts the thread, each within 0.05 of its place from it.",
        ),
        made("thrust-plate", "Thrust plate", "structure", it.thrust_plate, "As machined"),
    )


def place_actuator(trial: Trial, layout: Layout, caliper: Placed) -> dict[str, Placed]:
    """Gives its made parts by their ids."""
    it, back = actuator(trial), reverse(X)
    home = caliper.placement.carrying(Placement((stations.along(trial).half_width, stations.tail_radius(trial), 0)))

    def turned(part: Part, x: float, z: float = 0.0) -> Placed:
        return layout.place(part, home.carrying(Placement((x, 0, z))))

    starts = (0.0, it.nut_start, it.thrust_start)
    tail, nut, thrust = (
        layout.place(part, home.carrying(across(x))) for part, x in zip(_plates(it), starts, strict=True)
    )
    note = "The shoulder is the nut's travel stop, and so limits the brake's torque. Make both alike within 0.05."
    pillars = [turned(made("pillar", "Pillar", "structure", it.pillar, OILED, note), it.plate, z) for z in it.pillars]
    for z, into in zip(it.pillars, pillars, strict=True):
        layout.sunk_bolt(it.front_screws, [home.point((0, 0, z))], X, tail, it.sunk, into)
        layout.bolt(it.rear_screws, [home.point((it.thrust_start + it.plate, 0, z))], back, [thrust], into)
    heads = [home.point((it.plate, side * it.tail_screw_offset, 0)) for side in (-1, 1)]
    layout.bolt(
        it.tail_screws(CALIPER(trial).arm_thickness, trial.spec.materials["frame"]), heads, back, [tail], caliper
    )

    plunger = turned(
        made("plunger", "Plunger", "component", it.plunger, OILED, "Dome the tip slightly."), -it.tail_span
    )
    spring = SPRING.place(layout, home.carrying(Placement((it.spring_start, 0, 0))))
    note = f"ISO 2904 thread, class 7e, right-hand, one start; root Ø{it.thread.minor_diameter:g}."
    screw = turned(made("lead-screw", "Lead screw", "component", it.screw, "Grease", note), it.stop)
    balls = it.bearing
    ring = Envelope((rod(balls.outer_diameter, balls.width, ORIGIN, X),), (rod(balls.bore, balls.width, ORIGIN, X),))
    turned(bought("thrust-bearing", "Thrust bearing", balls, shape=ring), it.collar_start + COLLAR)
    _drive(trial, layout, home, thrust)
    return {piece.id: piece for piece in (tail, nut, thrust, pillars[0], plunger, spring, screw)}


def _drive(trial: Trial, layout: Layout, home: Placement, thrust: Placed) -> None:
    """The stepper on its standoffs, with its coupling and the home switch."""
    it, back = actuator(trial), reverse(X)
    motor, size, face = it.stepper, thread(it.stepper.bolt), it.thrust_start + it.plate
    bodies = (
        Prism(centred(motor.side, motor.side), motor.flange_thickness),
        rod(motor.side - 1, motor.length, ORIGIN, Z),
        rod(motor.shaft_diameter, motor.shaft_length, ORIGIN, reverse(Z)),
    )
    part = bought("stepper", "Stepper motor", motor, shape=Envelope(bodies))
    stepper = layout.place(part, home.carrying(across(it.motor_face)))

    stud = 1.5 * size.diameter
    shape = Envelope((Prism(hexagon(size.head_width), it.standoff), rod(size.tap_drill, stud, ORIGIN, reverse(Z))))
    standoff = accessory(trial.spec.catalog, "standoff", shape, f"{size.name} × {it.standoff:g}, stud {stud:g} long")
    for y, z in ((a * motor.hole_pitch / 2, b * motor.hole_pitch / 2) for a in (-1, 1) for b in (-1, 1)):
        piece = layout.place(standoff, home.carrying(Placement((face, y, z), Y, X)))
        layout.drill(thrust, Hole("standoffs", home.point((face, y, z)), back, size.tap_drill, it.plate, thread=size))
        layout.bolt(
            it.motor_screws, [home.point((it.motor_face + motor.flange_thickness, y, z))], back, [stepper], piece
        )

    bores = (
        rod(DRIVE_END, COUPLING_GRIP, ORIGIN, X),
        rod(motor.shaft_diameter, COUPLING_GRIP, (COUPLING_LENGTH, 0, 0), back),
    )
    order = (
        f"bores {DRIVE_END:g} and {motor.shaft_diameter:g}, at most Ø{it.coupling_diameter:g} × {COUPLING_LENGTH:g}, "
        f"for {shown(motor.holding_torque, 'N·m')}"
    )
    shape = Envelope((rod(it.coupling_diameter, COUPLING_LENGTH, ORIGIN, X),), bores)
    layout.place(
        accessory(trial.spec.catalog, "bellows coupling", shape, order),
        home.carrying(Placement((face + COUPLING_GAP, 0, 0))),
    )

    nose = it.thrust_start - it.nut_start - it.nut_length - 1
    nuts = (Prism(hexagon(13), _SWITCH_NUT, across(x)) for x in (-_SWITCH_NUT, it.plate))
    shape = Envelope((rod(SWITCH, _SWITCH_LENGTH, (-nose, 0, 0), X), *nuts))
    layout.place(
        accessory(trial.spec.catalog, "home switch", shape),
        home.carrying(Placement((it.thrust_start, it.switch_offset, 0))),
    )
