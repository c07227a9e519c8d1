"""The loads on the four blocks of a rigid carriage on two rails. X runs along the rails and Z is up."""

from typing import NamedTuple

from ..ranges import positive
from ..record import Method
from ..result import Result
from ..sources import STATICS

BLOCK_LOAD = Method("Pe = P + S; P = |Fz|/4 + |My|/2L + |Mx|/2W; S = |Fy|/4 + |Mz|/2L", STATICS)


class BlockLoad(NamedTuple):
    """On the worst block, N: square to the bed, and sideways."""

    normal: float
    sideways: float
    equivalent: Result


def block_load(
    length: float, track: float, *, down: float, sideways: float, roll: float, pitch: float, yaw: float
) -> BlockLoad:
    """Forces (N) and moments (N·mm) are about the middle of blocks that stand `length` by `track` apart.

    Signs are ignored, so every load is taken at its worst together. See `BLOCK_LOAD`.

    >>> block_load(200, 100, down=400, sideways=0, roll=0, pitch=80e3, yaw=0).normal
    300.0
    """
    positive(length=length, track=track)
    normal = abs(down) / 4 + abs(pitch) / (2 * length) + abs(roll) / (2 * track)
    lateral = abs(sideways) / 4 + abs(yaw) / (2 * length)
    forces = ("Fz", down, "N"), ("Fy", sideways, "N")
    moments = ("Mx", roll, "N·m"), ("My", pitch, "N·m"), ("Mz", yaw, "N·m")
    sizes = ("L", length, "mm"), ("W", track, "mm")
    return BlockLoad(normal, lateral, Result.of(normal + lateral, BLOCK_LOAD, *forces, *moments, *sizes))
