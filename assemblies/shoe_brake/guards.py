"""The guard. The shoes close in the drum's rim and two pillars fill the gaps between them, so a flat sheet will do."""

import math

from ...components.guard.flat import FlatSheet
from ...components.shoe_gear.linkage import Linkage

SHOE_GAP = 2.0  # at the least
_COUPLING_GAP = 4.0  # all round
_OVERLAP = 8.0  # beyond the linings, and round the opening


def sheet_over(linkage: Linkage, coupling: float) -> FlatSheet:
    opening = coupling + 2 * _COUPLING_GAP
    half_width = float(math.ceil(max(linkage.seat, opening / 2) + _OVERLAP))
    height, radius = linkage.pillar
    flat = float(math.ceil(max(0.42 * half_width, linkage.inside)))  # half a side of a regular octagon
    screws = ((0, height), (0, -height))
    return FlatSheet(half_width=half_width, half_height=height + radius, flat=flat, opening=opening, screws=screws)
