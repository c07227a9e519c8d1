"""The rail and blocks of a linear guide. Both run along X, centred on the origin, with Z = 0 under the rail."""

from dataclasses import replace

from ...catalog.slides import Slide
from ...checks.constants import STEEL_DENSITY
from ..families import Envelope, Prism
from ..geometry import centred
from ..part import Part
from ..space import at_z
from .listing import bought


def block_underside(item: Slide) -> float:
    return round(item.rail_height / 3)


def _share(item: Slide, what: str, mass: float) -> Slide:
    """A rail and its two blocks are sold together, so each is listed at a third of the price."""
    return replace(item, description=f"{item.description}; {what}", mass=mass, price=item.price and item.price / 3)


def block(id: str, item: Slide) -> Part:
    low = block_underside(item)
    body = Prism(centred(item.block_length, item.block_width), item.height - low, at_z(low))
    groove = Prism(centred(item.block_length, item.rail_width), item.rail_height)
    return bought(id, "Slide block", _share(item, "one block", item.mass), shape=Envelope((body,), (groove,)))


def rail(id: str, item: Slide, length: float) -> Part:
    body = Prism(centred(length, item.rail_width), item.rail_height)
    order = f"one rail, cut to {length:g} with its holes evenly placed at {item.rail_pitch:g}"
    mass = body.outline.area * body.length * STEEL_DENSITY
    return bought(id, "Slide rail", _share(item, order, mass), shape=Envelope((body,)))
