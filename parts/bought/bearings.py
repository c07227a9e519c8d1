"""Pillow blocks, ball bearings and the rings that retain them."""

from ...catalog import BallBearing, PillowBlock, fastener_price
from ...catalog.rings import RetainingRing
from ...checks import RoundSection
from ...checks.constants import STEEL_DENSITY
from ..families import Envelope, Prism, across_x, hollow_rod, rod
from ..geometry import centred, polygon
from ..part import Part
from ..space import ORIGIN, X, at_z
from .listing import bought


def seat_fillet(block: PillowBlock) -> float:
    """The largest shaft fillet that clears the corner of an insert bearing's bore. Typical of the UC 200 series."""
    return 1.0 if block.bore < 55 else 1.5


def pillow_block(id: str, name: str, block: PillowBlock) -> Part:
    """The shaft runs along X through the origin. The ring's short side, which takes a shoulder, faces -X."""
    radius = block.height - block.centre_height
    half = min(block.ring_offset - 1, block.width / 2)
    base = -block.centre_height
    corner = seat_fillet(block)
    housing = polygon([(-radius, base), (radius, base), (radius, radius), (-radius, radius)], [0, 0, radius, radius])
    ring_face = (-block.ring_offset, 0.0, 0.0)
    bodies = (
        Prism(centred(block.width, block.length), block.base_height, at_z(base)),
        Prism(housing, 2 * half, across_x(-half)),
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
    outer = ring.groove_diameter + 2 * ring.radial_width
    sizes = f"{ring.shaft:g} × {ring.thickness:g}"
    return Part(
        f"retaining-ring-{ring.shaft:g}",
        f"Retaining ring {sizes}",
        "bought",
        "fastener",
        hollow_rod(outer, ring.groove_diameter, ring.thickness),
        f"DIN 471, {sizes}, spring steel",
        RoundSection(outer, ring.groove_diameter).area * ring.thickness * STEEL_DENSITY,
        fastener_price("washer", ring.shaft / 2),  # priced as a stamping of about its weight
        priced_by_rule=True,
    )
