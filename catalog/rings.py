"""Retaining rings for shafts and their grooves, DIN 471."""

from dataclasses import dataclass


@dataclass(frozen=True)
class RetainingRing:
    shaft: float
    thickness: float
    radial_width: float
    groove_diameter: float
    groove_width: float
