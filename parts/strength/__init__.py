"""Checks that parts of one form share: shafts, plates and box members."""

from .plate_checks import HOLE_NOTCH, PRYING, Cycle, bar_check, bolt_checks, hole_checks, stress_checks
from .shafting import RATING, RELIABILITY, SEAT_ROUGHNESS, round_bar_stress, segment_of, twist_stress
