"""Bought parts as they appear in the assembly and the parts list."""

import math
import re
from dataclasses import replace

from ...catalog import (
    Accessory,
    Anchor,
    BallBearing,
    BoughtItem,
    Catalog,
    Coupling,
    EyeBolt,
    Foot,
    LoadCell,
    PillowBlock,
    Retarder,
    RodEnd,
    fastener_price,
    thread,
)
from ...catalog.rings import RetainingRing
from ...checks.strength.sections import RoundSection
from ..families.envelope import Envelope, Prism, rod
from ..geometry.outline import bolt_circle, centred, circle, hexagon, polygon, rectangle, slot
from ..part import Part, Role
from ..space import ORIGIN, Placement, X, Y, Z, reverse

_STEEL = 7.85e-6
PICKUP_THREAD = 12.0
PICKUP_LENGTH = 60.0
PILOT_DEPTH = 2.5  # of the recess in a retarder's flange


def slug(text: str) -> str:
    return re.sub(r"[^a-z0-9]+", "-", text.lower()).strip("-")


def bought(id: str, name: str, item: BoughtItem, role: Role = "component", shape: Envelope | None = None) -> Part:
    return Part(id, name, "bought", role, shape, item.description, item.mass, item.price, item.typical)


def accessory(catalog: Catalog, name: str, shape: Envelope | None = None, order: str = "") -> Part:
    """`order` adds the sizes to ask for."""
    item = catalog.accessory(name)
    part = bought(slug(name), name.capitalize(), item, shape=shape)
    return replace(part, description=f"{item.description}; {order}") if order else part


def _across_x(x: float) -> Placement:
    """A plane at `x` whose own X and Y are the part's Y and Z."""
    return Placement((x, 0, 0), Y, X)


def seat_fillet(block: PillowBlock) -> float:
    """The largest shaft fillet that clears the corner of an insert bearing's bore. Typical of the UC 200 series."""
    return 1.0 if block.bore < 55 else 1.5


def pillow_block(id: str, name: str, block: PillowBlock) -> Part:
    """The shaft runs along X through the origin. The ring's short side, which takes a shoulder, faces -X."""
    radius, half = block.height - block.centre_height, min(block.ring_offset - 1, block.width / 2)
    base, corner = -block.centre_height, seat_fillet(block)
    housing = polygon([(-radius, base), (radius, base), (radius, radius), (-radius, radius)], [0, 0, radius, radius])
    ring_face = (-block.ring_offset, 0.0, 0.0)
    bodies = (
        Prism(centred(block.width, block.length), block.base_height, Placement((0, 0, base))),
        Prism(housing, 2 * half, _across_x(-half)),
        rod(block.ring_diameter, block.ring_width, ring_face, X),
    )
    voids = (rod(block.bore, block.ring_width, ring_face, X), rod(block.bore + 2 * corner, corner, ring_face, X))
    return bought(id, name, block, shape=Envelope(bodies, voids))


def ball_bearing(id: str, name: str, item: BallBearing) -> Part:
    """Along X from 0, with room for a fillet at each face."""
    corner = item.corner_radius
    corners = (rod(item.bore + 2 * corner, corner, (x, 0, 0), X) for x in (0, item.width - corner))
    voids = (rod(item.bore, item.width, ORIGIN, X), *corners)
    return bought(id, name, item, shape=Envelope((rod(item.outer_diameter, item.width, ORIGIN, X),), voids))


def retaining_ring(ring: RetainingRing) -> Part:
    """Along X from 0, drawn closed and without its lugs."""
    outer, sizes = ring.groove_diameter + 2 * ring.radial_width, f"{ring.shaft:g} × {ring.thickness:g}"
    body, bore = (rod(diameter, ring.thickness, ORIGIN, X) for diameter in (outer, ring.groove_diameter))
    return Part(
        f"retaining-ring-{ring.shaft:g}",
        f"Retaining ring {sizes}",
        "bought",
        "fastener",
        Envelope((body,), (bore,)),
        f"DIN 471, {sizes}, spring steel",
        RoundSection(outer, ring.groove_diameter).area * ring.thickness * _STEEL,
        fastener_price("washer", ring.shaft / 2),  # priced as a stamping of about its weight
    )


def coupling(id: str, item: Coupling, bore: float, key_width: float, hub_depth: float) -> Part:
    """Along X from 0, with a keyway on +Z in each hub."""
    middle = item.length - 2 * item.hub_length
    rim = min(0.35 * item.hub_length, 20.0)
    bodies = (
        rod(item.hub_diameter, item.length, ORIGIN, X),
        rod(item.outer_diameter, middle + 2 * rim, (item.hub_length - rim, 0, 0), X),
    )
    keyway = rectangle(-key_width / 2, 0, key_width / 2, bore / 2 + hub_depth)
    voids = (rod(bore, item.length, ORIGIN, X), Prism(keyway, item.length, _across_x(0)))
    order = (
        f"{item.description}; both hubs bored Ø{bore:g} H7 with a {key_width:g} JS9 keyway and a set screw; balanced"
    )
    return Part(
        id,
        "Flexible coupling",
        "bought",
        "component",
        Envelope(bodies, voids),
        order,
        item.mass,
        item.price,
        item.typical,
    )


def retarder(id: str, item: Retarder) -> Part:
    """Centred on the origin, its axis along X and its drive flange towards -X."""
    end, stator, gap = item.length / 2, item.stator_length / 2, 1.0
    rotor = end - stator - gap - 4
    corner = 0.5 * min(item.width, item.height - item.mount_pitch_vertical - 3 * item.mount_bolt)
    bodies = (
        Prism(centred(item.width, item.height, corner), item.stator_length, _across_x(-stator)),
        rod(item.flange_diameter, item.length, (-end, 0, 0), X),
        rod(item.rotor_diameter, rotor, (-stator - gap - rotor, 0, 0), X),
        rod(item.rotor_diameter, rotor, (stator + gap, 0, 0), X),
    )
    recess = rod(item.flange_pilot, PILOT_DEPTH, (-end, 0, 0), X)
    return bought(id, "Eddy-current retarder", item, shape=Envelope(bodies, (recess,)))


def _core(diameter: float) -> float:
    """The diameter at which a thread is drawn."""
    return thread(diameter).tap_drill


def load_cell(id: str, cell: LoadCell) -> Part:
    """Centred on the origin, loaded along Z, with its thickness along X."""
    x, z, gap = cell.width / 2, cell.height / 2, 0.06 * cell.height
    web = z - cell.thread_depth - gap - 1
    half = [(x, -z), (x, web), (-0.5 * x, web), (-0.5 * x, web + gap), (x, web + gap), (x, z)]
    outline = polygon(half + [(-a, -b) for a, b in half])
    body = Prism(outline, cell.thickness, _across_x(-cell.thickness / 2))
    taps = tuple(rod(_core(cell.thread), cell.thread_depth, (0, 0, side * z), (0, 0, -side)) for side in (1, -1))
    return bought(id, "Load cell", cell, "instrument", Envelope((body,), taps))


def rod_end(id: str, item: RodEnd) -> Part:
    """The eye is at the origin with its bore along X, and the shank points down -Z."""
    ball = (-item.ball_width / 2, 0.0, 0.0)
    shank_top = 0.4 * item.head_diameter
    bodies = (
        rod(item.head_diameter, item.head_width, (-item.head_width / 2, 0, 0), X),
        rod(1.28 * item.bore, item.ball_width, ball, X),
        rod(_core(item.thread), item.centre_length - shank_top, (0, 0, -shank_top), reverse(Z)),
    )
    return bought(id, "Rod end", item, shape=Envelope(bodies, (rod(item.bore, item.ball_width, ball, X),)))


def foot(id: str, item: Foot, height: float) -> Part:
    """Stands on Z = 0 under the origin, with its lug towards +X. Its stud is cut to the overall `height`."""
    base = foot_base_thickness(item)
    bodies = (
        rod(item.base_diameter, base, ORIGIN, Z),
        Prism(slot((0, 0), (item.lug_offset, 0), 2.4 * item.lug_hole), base),
        Prism(hexagon(thread(item.thread).head_width), item.base_height),
        rod(_core(item.thread), height, ORIGIN, Z),
    )
    hole = rod(item.lug_hole, base, (item.lug_offset, 0, 0), Z)
    order = f"{item.description}; stud cut to {height:g} mm overall"
    return bought(id, "Levelling foot", replace(item, description=order), shape=Envelope(bodies, (hole,)))


def foot_base_thickness(item: Foot) -> float:
    return item.base_height / 2


def anchor(item: Anchor, fixture: float) -> Part:
    """With its washer and nut, for a fixture of the given thickness. The origin is on the floor."""
    size = thread(item.thread)
    nut = fixture + size.washer_thickness
    top = math.ceil(nut + size.nut_height + 2 * size.pitch)
    bodies = (
        rod(item.thread, item.embedment + top, (0, 0, -item.embedment), Z),
        rod(size.washer_outer, size.washer_thickness, (0, 0, fixture), Z),
        Prism(hexagon(size.head_width), size.nut_height, Placement((0, 0, nut))),
    )
    order = f"{item.description}; for a {fixture:g} mm fixture"
    name = f"Floor anchor {size.name}, {fixture:g} mm fixture"
    id = slug(f"anchor {size.name} {fixture:g}")
    return Part(id, name, "bought", "fastener", Envelope(bodies), order, item.mass, item.price, item.typical)


def eye_bolt(id: str, item: EyeBolt) -> Part:
    """Seated on Z = 0, with its eye in the XZ plane."""
    ring = (item.outer_diameter - item.inner_diameter) / 2
    centre = (0.0, -ring / 2, item.height - item.outer_diameter / 2)
    bodies = (
        rod(_core(item.thread), item.shank_length, ORIGIN, reverse(Z)),
        rod(item.collar_diameter, item.collar_height, ORIGIN, Z),
        rod(min(item.outer_diameter, 2 * centre[2]) - 1, ring, centre, Y),
    )
    eye = rod(item.inner_diameter, item.collar_diameter, (0, -item.collar_diameter / 2, centre[2]), Y)
    return bought(id, "Lifting eye bolt", item, shape=Envelope(bodies, (eye,)))


def speed_pickup(id: str, item: Accessory, reach: float, bracket: float) -> Part:
    """Its tip is at the origin and its body runs up Z. Its nuts clamp a bracket that starts `reach` from the tip."""
    nut = 4.0
    nuts = (Prism(polygon(bolt_circle(19.6, 6)), nut, Placement((0, 0, z))) for z in (reach - nut, reach + bracket))
    body = Prism(circle(PICKUP_THREAD), PICKUP_LENGTH)
    return bought(id, "Speed pickup", item, "instrument", Envelope((body, *nuts)))
