"""Bolted, pinned and welded joints, with their checks."""

from .anchoring import anchor_check, setting_step
from .bolting import (
    SCATTER,
    SNUG,
    TIP_INSET,
    Bolting,
    Tapped,
    blind_thread,
    flush_screws,
    hex_screws,
    socket_screws,
    through_bolt,
)
from .pinning import HOLE_FIT, ClevisPinning, ShoulderPinning, lug_checks
