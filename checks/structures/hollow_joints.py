"""A box section welded square onto the face of another, which may dish under it. Sizes in mm, strength in MPa."""

import math
from typing import NamedTuple

from ..ranges import positive, within
from ..record import Method

CHORD_FACE = Method(
    "N/Nr + M/Mr ≤ 1/n; Nr = Sy·t²·(2η + 4√(1 − β))/(1 − β); "
    "Mr = Sy·t²·(h1·(1 + β)/(2(1 − β)) + √(2·b0·b1·(1 + β)/(1 − β)))",
    "Yield lines in the chord's face, after EN 1993-1-8",
)
_WIDEST = 0.85


class FaceResistance(NamedTuple):
    thrust: float
    side_moment: float  # that rocks the branch across the chord


def chord_face(chord_width: float, wall: float, strength: float, width: float, depth: float) -> FaceResistance:
    """For a branch `width` across the chord and `depth` along it, 0.25 of its width or more. See `CHORD_FACE`.

    A branch wider than 0.85 of the chord stands on its side walls and holds more, but is counted as 0.85.
    """
    positive(chord_width=chord_width, wall=wall, strength=strength, depth=depth)
    within("branch width over chord width", width / chord_width, 0.25)
    share, hinge = min(width / chord_width, _WIDEST), strength * wall**2
    spread = (1 + share) / (1 - share)
    return FaceResistance(
        hinge * (2 * depth / chord_width + 4 * math.sqrt(1 - share)) / (1 - share),
        hinge * (depth * spread / 2 + chord_width * math.sqrt(2 * share * spread)),
    )
