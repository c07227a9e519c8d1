"""The steps and keyseats that hubs sit on."""

import math

from ...catalog import Standards
from ...parts.families import Step
from ...parts.geometry import Keyseat
from ...parts.strength import SEAT_ROUGHNESS

HUB_GAP = 2.0  # between a hub and the shoulder behind it, to clear the fillet
KEY_MARGIN = 2.0  # from each end of a key to the face of its hub, to clear the fillet
LEAST_STEP = 2.0  # on diameter, for a part to pass over a seat or to stand as its shoulder


def seat_step(name: str, length: float, diameter: float, behind: float) -> Step:
    """A hub's seat that steps down from a larger diameter."""
    fillet = min(max(round((behind - diameter) / 4, 1), 0.2), 1.5)
    return Step(name, length, diameter, fit="k6", fillet=fillet, chamfer=1.0, roughness=SEAT_ROUGHNESS, runout=0.03)


def edge_break(diameter: float, next_diameter: float) -> float:
    """The chamfer that a step has room for, above the fillet of the seat beside it."""
    return 1.0 if diameter - next_diameter >= 5 else 0.3


def centred_keyseat(
    standards: Standards, name: str, hub_start: float, hub_length: float, diameter: float, length: float
) -> Keyseat:
    return Keyseat(name, hub_start + math.floor((hub_length - length) / 2), length, standards.key(diameter))


def longest_keyseat(standards: Standards, name: str, hub_start: float, hub_length: float, diameter: float) -> Keyseat:
    """For the longest stock key that lies well within a hub."""
    key = standards.key(diameter)
    length = max((each for each in key.lengths if each <= hub_length - 2 * KEY_MARGIN), default=key.lengths[0])
    return Keyseat(name, round(hub_start + (hub_length - length) / 2, 1), length, key)
