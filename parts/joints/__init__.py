"""Bolted, pinned and welded joints, with their checks."""

from .anchoring import anchor_check, setting_step
from .bolting import SNUG, Bolting, Tapped, blind_thread, through_bolt
from .pinning import HOLE_FIT, ClevisPinning, ShoulderPinning, lug_checks
