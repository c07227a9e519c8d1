"""Load cells, their rod ends, and speed pickups."""

from ...catalog import Accessory, LoadCell, RodEnd, Standards
from ..families import Envelope, Prism, across_x, rod
from ..geometry import bolt_circle, circle, polygon
from ..part import Part
from ..space import DOWN, X, at_z
from .listing import bought

PICKUP_THREAD = 12.0
PICKUP_LENGTH = 60.0


def load_cell(id: str, cell: LoadCell, standards: Standards) -> Part:
    """Centred on the origin, loaded along Z, with its thickness along X."""
    x = cell.width / 2
    z = cell.height / 2
    gap = 0.06 * cell.height
    web = z - cell.thread_depth - gap - 1
    half = [(x, -z), (x, web), (-0.5 * x, web), (-0.5 * x, web + gap), (x, web + gap), (x, z)]
    outline = polygon(half + [(-a, -b) for a, b in half])
    body = Prism(outline, cell.thickness, across_x(-cell.thickness / 2))
    taps = tuple(
        rod(standards.thread(cell.thread).tap_drill, cell.thread_depth, (0, 0, side * z), (0, 0, -side))
        for side in (1, -1)
    )
    return bought(id, "Load cell", cell, "instrument", Envelope((body,), taps))


def rod_end(id: str, item: RodEnd, standards: Standards) -> Part:
    """The eye is at the origin with its bore along X, and the shank points down -Z."""
    ball = (-item.ball_width / 2, 0.0, 0.0)
    shank_top = 0.4 * item.head_diameter
    bodies = (
        rod(item.head_diameter, item.head_width, (-item.head_width / 2, 0, 0), X),
        rod(1.28 * item.bore, item.ball_width, ball, X),
        rod(standards.thread(item.thread).tap_drill, item.centre_length - shank_top, (0, 0, -shank_top), DOWN),
    )
    return bought(id, "Rod end", item, shape=Envelope(bodies, (rod(item.bore, item.ball_width, ball, X),)))


def speed_pickup(id: str, item: Accessory, reach: float, bracket: float) -> Part:
    """Its tip is at the origin and its body runs up Z. Its nuts clamp a bracket that starts `reach` from the tip."""
    nut = 4.0
    nuts = (Prism(polygon(bolt_circle(19.6, 6)), nut, at_z(z)) for z in (reach - nut, reach + bracket))
    body = Prism(circle(PICKUP_THREAD), PICKUP_LENGTH)
    return bought(id, "Speed pickup", item, "instrument", Envelope((body, *nuts)))
