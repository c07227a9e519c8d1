"""Starting and stopping a drive train. Inertia is in kg·mm², speed in rad/s and torque in N·mm."""

from ..constants import NEWTON
from ..ranges import positive, within
from ..result import formula
from ..sources import SHIGLEY


@formula("I = I1 + i²·I2/η", SHIGLEY, driving="I1 kg·m²", driven="I2 kg·m²", ratio="i", efficiency="η")
def reflected(driving: float, driven: float, ratio: float, efficiency: float = 1.0) -> float:
    """As the driving shaft feels it. `ratio` is the driven speed over its own; give `efficiency` only for a start.

    >>> round(reflected(26180, 396500, 2 / 3) / 1e6, 4)
    0.2024
    """
    positive(speed_ratio=ratio)
    within("efficiency", efficiency, 0.1, 1)
    return driving + ratio**2 * driven / efficiency


def momentum(inertia: float, speed: float) -> float:
    """In N·mm·s: over a time it is the torque that starts or stops it, and over a torque it is the time."""
    positive(inertia=inertia, speed=speed)
    return inertia * speed / NEWTON


@formula("T = I·ω/t", SHIGLEY, inertia="I kg·m²", speed="ω rpm", time="t s")
def torque(inertia: float, speed: float, time: float) -> float:
    """The steady torque that starts or stops it in that time."""
    return momentum(inertia, speed) / time


@formula("E = I·ω²/2", SHIGLEY, inertia="I kg·m²", speed="ω rpm")
def energy(inertia: float, speed: float) -> float:
    """What a brake turns into heat in a stop, and a clutch in a start."""
    return momentum(inertia, speed) * speed / 2
