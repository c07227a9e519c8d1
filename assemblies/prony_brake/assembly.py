"""Places every part of the brake, and joins them."""

from ...catalog import bolt_grade, thread
from ...catalog.quantities import shown
from ...catalog.rings import RetainingRing, ring_for
from ...checks.dynamics import whirl
from ...components.bearing_mount import inner_ring
from ...components.caliper_support.geometry import PIN_HEAD
from ...parts.bought import bearings, fasteners
from ...parts.bought.listing import accessory, bought
from ...parts.families.envelope import Envelope, Prism, rod
from ...parts.families.plate import Plate
from ...parts.families.turned import Step, Turned, bar_for
from ...parts.geometry.features import Hole
from ...parts.geometry.outline import bolt_circle, circle, slot
from ...parts.joints.bolting import SNUG, Bolting, Tapped, blind_thread
from ...parts.layout import Layout, Placed
from ...parts.part import PAINTED, Part, made
from ...parts.space import ORIGIN, Placement, X, Y, Z, reverse
from ...sizing.trial import Trial
from . import calibration, cradle, frame, rotor
from .actuator import effort
from .brake import disc, disc_plate
from .brake_assembly import OILED, across, caliper_part, place_actuator
from .duty import OVERLOAD
from .guards import place_guards
from .load_cases import add_load_cases
from .post import axis_height, post, post_screws
from .rotor_checks import MOTOR
from .sizes import BASE, BEARING, COUPLING, DISC_THICKNESS, ENCODER, LINK, MOTOR_COUPLING, PEDESTAL
from .stations import SPACER, along, arm, coupling_seat, hub

BALANCE_GRADE = 2.5
DOWN, BACK = reverse(Z), reverse(X)
_JOINTS_BARE = PAINTED.also(", but not the joint faces or the fitted bores")
_ENCODER_FLANGE = 3.0
_COVER_EDGE = 5.5


def assemble(trial: Trial) -> Layout:
    layout, axis = Layout(), Placement((0, 0, axis_height(trial)))
    note = "Skim the top flat within 0.05 under the bearing plates and the post."
    base = layout.place(made("base", "Base", "structure", frame.base_plate(trial), _JOINTS_BARE, note))
    pieces = {"base": base, **_rotor(trial, layout, axis), **_bearing_plates(trial, layout, axis, base)}
    _coupling(trial, layout, axis)
    caliper = layout.place(caliper_part(trial), axis.carrying(Placement((along(trial).disc, 0, 0))))
    at = cradle.placement(trial, axis_height(trial))
    pieces["caliper-support"] = cradle.SUPPORT.place(layout, at, caliper=caliper)
    pieces |= place_actuator(trial, layout, caliper)
    pieces["cell-post"] = _load_cell(trial, layout, base)
    place_guards(trial, layout, base)
    calibration.BAR.list_loose(layout)
    for name in ("stepper driver", "load cell amplifier", "emergency stop"):
        layout.list_loose(accessory(trial.spec.catalog, name))
    add_load_cases(trial, layout, pieces)
    return layout


def _rotor(trial: Trial, layout: Layout, axis: Placement) -> dict[str, Placed]:
    def place(part: Part, x: float) -> Placed:
        return layout.place(part, axis.carrying(Placement((x, 0, 0))))

    shape, speed, bearing = rotor.shaft(trial), trial.spec.duty.max_speed, BEARING(trial)
    mass = shape.mass + rotor.hub_shape(trial).mass + disc(trial).mass
    balance = (
        f"Balance shaft, hub and disc together, in two planes, to ISO 21940 G{BALANCE_GRADE:g} at "
        f"{shown(speed, 'rpm')}: {whirl.permissible_unbalance(BALANCE_GRADE, mass, speed):.3g} g·mm in all."
    )
    note = "Turn every seat between centres. Fillets as drawn, with no tool marks or undercuts."
    case = rotor.SHAFT.load_case(rotor.braking(trial, OVERLOAD, effort(trial).torque), rotor.COUPLING_SEAT)
    shaft = rotor.SHAFT.place(
        layout.within(axis), made("shaft", "Shaft", "rotating", shape, OILED, note, balance), case
    )
    note = "Finish the spigot and the flange's face on a mandrel, square to the bore within 0.01."
    boss = place(made("hub", "Disc hub", "rotating", rotor.hub_shape(trial), OILED, note), SPACER)
    front = along(trial).disc - DISC_THICKNESS(trial) / 2
    notes = (
        "Grind both faces to Ra 0.8, parallel within 0.02. Test the blank for cracks. No stamp marks or balancing "
        "holes.",
        f"Tensile strength at least {disc(trial).material.ultimate_at(disc_plate(trial).blank_thickness):g} MPa.",
    )
    part = made("disc", "Brake disc", "rotating", disc_plate(trial), "Bare and dry", *notes)
    plate = layout.place(part, axis.carrying(across(front)))
    heads = [
        axis.point((front - hub(trial).flange_thickness, y, z))
        for y, z in bolt_circle(hub(trial).circle, rotor.DISC_BOLTS)
    ]
    layout.bolt(rotor.disc_bolts(trial), heads, X, [boss, plate])
    ring = Turned(
        material=shape.material,
        steps=(Step("ring", SPACER, inner_ring(bearing)),),
        bores=(Step("bore", SPACER, bearing.bore, fit="E9"),),
        stock_diameter=bar_for(trial.spec.catalog, inner_ring(bearing)),
    )
    for x in (0.0, rotor.rear_face(trial) - SPACER):
        place(made("spacer", "Spacer ring", "rotating", ring, OILED, "Faces parallel within 0.01."), x)
    for x in rotor.supports(trial):
        rotor.SHAFT_BEARING.place(layout.within(axis), "Shaft's ball bearing", x)
    return {"shaft": shaft, "hub": boss, "disc": plate}


def _bearing_plates(trial: Trial, layout: Layout, axis: Placement, base: Placed) -> dict[str, Placed]:
    bearing, t, behind, joint = BEARING(trial), PEDESTAL(trial), rotor.rear_face(trial), frame.plate_screws(trial)
    note = "Bore the seat to Ra 1.6. Mill both plates' feet together, to bring their bores to one height within 0.02."
    pieces = {}
    for name, depth, plane, middle in (
        ("front", bearing.width + frame.WAVE_WASHER, across(-t), -t / 2),
        ("rear", bearing.width, Placement((behind + t, 0, 0), reverse(Y), BACK), behind + t / 2),
    ):
        shape = frame.bearing_plate(trial, depth)
        part = made(f"{name}-plate", f"{name.capitalize()} bearing plate", "structure", shape, _JOINTS_BARE, note)
        pieces[part.id] = layout.place(part, axis.carrying(plane))
        faces = [(middle, y, 0.0) for y in frame.foot_screws(trial)]
        layout.sunk_bolt(joint, faces, Z, base, BASE(trial) - joint.grip, pieces[part.id])

    outer, thick = bearing.outer_diameter, frame.WAVE_WASHER
    shape = Envelope((rod(outer - 0.5, thick, ORIGIN, X),), (rod(outer - 8, thick, ORIGIN, X),))
    order = f"for a Ø{outer:g} bore, about {shown(rotor.PRELOAD * bearing.dynamic_rating, 'N', 2)} at {thick:g} mm high"
    layout.place(
        accessory(trial.spec.catalog, "wave washer", shape, order),
        axis.carrying(Placement((-bearing.width - thick, 0, 0))),
    )

    _encoder(trial, layout, axis, pieces["rear-plate"])
    return pieces


def _encoder(trial: Trial, layout: Layout, axis: Placement, plate: Placed) -> None:
    """On a cover, since the bearing plate's opening is wider than the encoder's screws."""
    item, steel, radius = ENCODER(trial), trial.spec.materials["frame"], frame.ring_radius(trial)
    t, start = rotor.cover_thickness(trial), rotor.rear_face(trial) + PEDESTAL(trial)
    opening = Hole("shaft", (0, 0, t), DOWN, item.bore + 3, t)
    shape = Plate(material=steel, outline=circle(2 * radius), thickness=t, holes=(opening,))
    cover = layout.place(
        made("encoder-cover", "Encoder cover", "structure", shape, PAINTED), axis.carrying(across(start))
    )

    def screws(name: str, size: float, layer: float, tapped: Tapped) -> Bolting:
        return Bolting(name, thread(size), bolt_grade("8.8"), (layer,), tapped, True, False, 2 * SNUG)

    heads = [axis.point((start + t, side * (radius - _COVER_EDGE), 0)) for side in (-1, 1)]
    layout.bolt(screws("cover screws", 4, t, Tapped(steel)), heads, BACK, [cover], plate)
    half = item.hole_pitch / 2
    bodies = (
        Prism(slot((0, -half), (0, half), 3 * item.bolt), _ENCODER_FLANGE),
        rod(item.diameter, item.length, ORIGIN, Z),
    )
    part = bought("encoder", "Encoder", item, "instrument", Envelope(bodies, (rod(item.bore, item.length, ORIGIN, Z),)))
    encoder = layout.place(part, axis.carrying(across(start + t)))
    heads = [axis.point((start + t + _ENCODER_FLANGE, 0, z)) for z in (-half, half)]
    layout.bolt(
        screws("encoder screws", item.bolt, _ENCODER_FLANGE, Tapped(steel, t, t)), heads, BACK, [encoder], cover
    )


def _coupling(trial: Trial, layout: Layout, axis: Placement) -> None:
    item = COUPLING(trial)
    theirs = trial.spec.duty.motor_shaft
    start = rotor.shaft_start(trial) + item.hub_length - item.length
    at = MOTOR_COUPLING.place(layout.within(axis), start, coupling_seat(trial), first_bore=theirs).placement
    MOTOR.place(layout, at, item.hub_length)


def _load_cell(trial: Trial, layout: Layout, base: Placed) -> Placed:
    it, swing, floor = post(trial), cradle.swing(trial), BASE(trial)
    back, line, size = cradle.back_face(trial), -arm(trial), it.screw
    at = Placement((back, line, floor), reverse(Y), BACK)
    piece = layout.place(made("cell-post", "Cell post", "structure", it.shape, _JOINTS_BARE), at)
    middle, joint = back - it.thickness / 2, post_screws(trial)
    layout.sunk_bolt(
        joint,
        [(middle, line + side * it.leg_offset, 0.0) for side in (-1, 1)],
        Z,
        base,
        floor - joint.grip,
        piece,
    )

    pin = cradle.SUPPORT.plate.pin(swing)
    tip, groove = along(trial).support - PIN_HEAD, pin.grooves[0]
    layout.place(cradle.SUPPORT.pin_part(swing), Placement((tip, line, floor + it.pin_height)))
    ring = ring_for(swing.pin) or RetainingRing(swing.pin, 0.4 + swing.pin / 20, 1.5, groove.diameter, groove.width)
    for z in (floor + it.pin_height, axis_height(trial)):
        layout.place(bearings.retaining_ring(ring), Placement((tip + groove.start, line, z)))
    LINK.place(layout, Placement((rotor.pin_station(trial), line, axis_height(trial))))

    grade, lock, inner = bolt_grade("8.8"), fasteners.nut(size, True), line + it.leg_offset
    under_head = it.lower_stop - size.head_height
    for length, y, head, face in (
        (it.upper_length, line, it.upper_stop + it.upper_length, it.jaw + it.head),
        (it.lower_length, inner, under_head, it.riser),
    ):
        layout.place(fasteners.screw(size, length, grade), Placement((middle, y, floor + head)))
        layout.place(lock, Placement((middle, y, floor + face)))
    reach = it.lower_length - (under_head - it.riser) + 2
    layout.drill(piece, blind_thread("lower stop", (middle, inner, floor + it.riser), DOWN, size, reach))
    return piece
