"""Parallel keys. Torque is in N·mm, lengths in mm and stresses in MPa."""

from typing import NamedTuple

from ..constants import SHEAR_YIELD_RATIO
from ..ranges import positive, within
from ..record import Method
from ..sources import SHIGLEY

KEY_SHEAR = Method("τ = 2T/(d·w·l)", SHIGLEY)
KEY_CRUSHING = Method("σ = 4T/(d·h·l)", SHIGLEY)


class KeyLengths(NamedTuple):
    """The bearing length that each mode of failure asks for."""

    shear: float
    crushing: float


def _force(torque: float, diameter: float, side: float) -> float:
    positive(diameter=diameter, key_size=side)
    within("key size over shaft diameter", side / diameter, 0, 0.5)
    return 2 * abs(torque) / diameter


def shear_stress(torque: float, diameter: float, width: float, length: float) -> float:
    """Mean shear across the key. `length` is the straight part, without round ends. See `KEY_SHEAR`.

    >>> round(shear_stress(260430, 48, 5, 50), 1)
    43.4
    """
    positive(key_length=length)
    return _force(torque, diameter, width) / (width * length)


def crushing_stress(torque: float, diameter: float, height: float, length: float) -> float:
    """Pressure on a flank, half of whose height bears. Set it against the softest of key, shaft and hub."""
    positive(key_length=length)
    return _force(torque, diameter, height) / (height / 2 * length)


def required_lengths(
    torque: float, diameter: float, width: float, height: float, yield_strength: float, factor: float
) -> KeyLengths:
    """Lengths that give `factor` on 0.577·Sy in shear and on Sy in crushing."""
    positive(yield_strength=yield_strength, factor=factor)
    allowed = yield_strength / factor
    return KeyLengths(
        shear_stress(torque, diameter, width, 1.0) / (SHEAR_YIELD_RATIO * allowed),
        crushing_stress(torque, diameter, height, 1.0) / allowed,
    )
