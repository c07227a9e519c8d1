"""A catalogue item as a part."""

from dataclasses import replace

from ...catalog import BoughtItem, Catalog
from ...catalog.lookup import slug
from ..families import Envelope
from ..part import Part, Role


def bought(id: str, name: str, item: BoughtItem, role: Role = "component", shape: Envelope | None = None) -> Part:
    return Part(id, name, "bought", role, shape, item.description, item.mass, item.price, item.typical)


def accessory(catalog: Catalog, key: str, shape: Envelope | None = None, order: str = "") -> Part:
    """`order` adds the sizes to ask for."""
    item = catalog.accessory(key)
    part = bought(slug(key), key.capitalize(), item, shape=shape)
    return replace(part, description=f"{item.description}; {order}") if order else part
