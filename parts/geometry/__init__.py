"""Outlines, named features, and the few kernel operations that build them."""

from .features import Cutout, Groove, Hole, Keyseat, Keyway, Weld
from .outline import (
    Outline,
    Vec2,
    bolt_circle,
    centred,
    circle,
    four_corners,
    hexagon,
    polygon,
    rectangle,
    slot,
    symmetric,
)
