"""Whether a rig stays where it is put, and what its straps carry. Forces are in N, lengths in mm, angles in rad."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..elements.bolts import tipping_tension
from ..ranges import not_negative, positive, within
from ..record import Method
from ..result import Result, formula
from ..sources import STATICS

_RIGHTING = Method("Mr = ΣW·a + Ma, with Ma from the anchors when the farthest holds Nr", STATICS)
STRAP = Method("F = H/(N·cos α·cos β) + F0", STATICS)

_WIDEST = math.radians(75)


class Straps(NamedTuple):
    """The tension in each strap, the pull down from all of them, and the pull sideways from each."""

    tension: Result
    down: float
    sideways: float


@formula("Hmax = max(μ·W, N·Vr)", STATICS, weight="W N", friction="μ", anchors="N", anchor_shear="Vr N")
def sliding_resistance(weight: float, friction: float, anchors: int = 0, anchor_shear: float = 0.0) -> float:
    """The level force that moves a rig.

    Anchors in clearance holes bear only once it has slid, so they replace friction and do not add to it.

    >>> sliding_resistance(10000, 0.4)
    4000.0
    """
    not_negative(weight=weight, anchors=anchors, anchor_shear=anchor_shear)
    within("floor friction", friction, 0, 1)
    return max(friction * weight, anchors * anchor_shear)


@formula("M = H·h + C", STATICS, force="H N", height="h mm", couple="C N·m")
def tipping_moment(force: float, height: float, couple: float = 0.0) -> float:
    """Of a level force about the floor, with a couple that acts the same way.

    >>> tipping_moment(500, 800, 1000)
    401000.0
    """
    return force * height + couple


def tipping_resistance(
    weights: Iterable[tuple[float, float]], anchor_distances: Sequence[float] = (), anchor_tension: float = 0.0
) -> Result:
    """The moment, N·mm, that tips a rigid rig about one edge.

    `weights` are pairs of a weight and its distance inside the edge, negative if outside. Anchors stretch in
    proportion to their distance from the edge, until the farthest reaches `anchor_tension`.
    """
    not_negative(anchor_tension=anchor_tension)
    held = anchor_tension / tipping_tension(anchor_distances, 1.0) if anchor_distances else 0.0
    righting = sum(weight * arm for weight, arm in weights)
    given = ("ΣW·a", righting, "N·m"), ("Nr", anchor_tension, "N"), ("Ma", held, "N·m")
    return Result.of(held + righting, _RIGHTING, *given)


def strap_tension(
    force: float, straps: int, vertical_angle: float, plan_angle: float = 0.0, pretension: float = 0.0
) -> Straps:
    """Equal straps that share a level force. See `STRAP`.

    Each slopes down by `vertical_angle` and splays from the force's line by `plan_angle`, both 0 to 75°.
    All of the pretension is added, as if the opposing straps did not slacken.

    >>> round(strap_tension(4000, 2, math.radians(60)).tension)
    4000
    """
    not_negative(force=force, pretension=pretension)
    positive(number_of_straps=straps)
    within("strap slope in rad", vertical_angle, 0, _WIDEST)
    within("strap splay in rad", plan_angle, 0, _WIDEST)
    level = math.cos(vertical_angle)
    tension = force / (straps * level * math.cos(plan_angle)) + pretension
    angles = ("α", vertical_angle, "°"), ("β", plan_angle, "°")
    each = Result.of(tension, STRAP, ("H", force, "N"), ("N", straps, ""), *angles, ("F0", pretension, "N"))
    return Straps(each, straps * tension * math.sin(vertical_angle), tension * level * math.sin(plan_angle))
