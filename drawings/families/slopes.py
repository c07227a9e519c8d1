"""Members that are not square to the axes, located as a welder sets them: by rise and run, and along each other."""

import math
from typing import NamedTuple

from ...catalog.quantities import number
from ...parts import Vec3, X, Y, Z, dot, minus, scaled
from ...parts.families import Bar, CutItem, Member, Weldment
from ..annotation import member_key
from ..paper import Between, Statement, Words
from .members import axis_of, outer_points, touches


class SlopePosition(NamedTuple):
    """Where a member lies on a sloping bar, and the coordinates that this settles."""

    words: Words
    axes: str


def _askew(member: Member) -> list[Vec3]:
    axis = axis_of(member.shape, member.placement)
    placement = member.placement
    directions = [axis.direction] if axis else [placement.x, placement.y, placement.z]
    return [each for each in directions if max(map(abs, each)) < 0.99999]


def slope_notes(weldment: Weldment) -> list[str]:
    tilts: dict[str, list[int]] = {}
    for item in weldment.cut_list:
        for askew in filter(None, map(_askew, item.members)):
            angle = math.acos(max(map(abs, askew[0])))
            axes = zip("XYZ", (X, Y, Z), strict=True)
            hinges = (name for name, each in axes if all(abs(dot(each, own)) < 1e-6 for own in askew))
            about = next((f" about {name}" for name in hinges), "")
            tilt = f"{number(math.degrees(angle), 2)}°{about}, as drawn: {number(1000 * math.tan(angle), 1)} in 1000"
            tilts.setdefault(tilt, []).append(item.number)
    return [f"Set item {', '.join(map(str, dict.fromkeys(numbers)))} at {tilt}." for tilt, numbers in tilts.items()]


def seat_of(weldment: Weldment, item: CutItem, index: int) -> SlopePosition | None:
    """For a member that is square to a longer bar which it touches and which runs uphill, as a rung is to its rail."""
    member = item.members[index]
    own = _askew(member)
    if len(own) != 2 or axis_of(member.shape, member.placement):
        return None
    for host in weldment.cut_list:
        if not isinstance(host.shape, Bar) or host.shape.length <= max(item.shape.bounds.size):
            continue
        for rail in host.members:
            slopes = _askew(rail)
            is_uphill = len(slopes) == 2 and slopes[0] == rail.placement.x and abs(slopes[0][2]) > 1e-6
            if is_uphill and any(abs(dot(slopes[0], each)) > 1 - 1e-9 for each in own) and touches(member, rail):
                return _seat(item, index, host.number, rail)
    return None


def _seat(item: CutItem, index: int, host: int, rail: Member) -> SlopePosition:
    uphill, upward = (scaled(each, math.copysign(1, each[2])) for each in _askew(rail))
    corners = [outer_points(each.shape, each.placement) for each in (rail, item.members[index])]
    start, end = (max(points, key=lambda at: (round(dot(at, upward), 4), dot(at, uphill))) for points in corners)
    down, below = (dot(minus(start, end), direction) for direction in (uphill, upward))
    axes = "".join(name for name, share in zip("xyz", uphill, strict=True) if abs(share) > 1e-6)
    key = member_key(item, index)
    is_flush = abs(below) < 0.05
    height = "flush with" if is_flush else f"{number(abs(below), 1)} {'below' if below > 0 else 'above'}"
    is_level = abs(down) < 0.05
    place = "at" if is_level else f"{number(abs(down), 1)} {'downhill' if down > 0 else 'uphill'} of"
    text = f"Item {item.number} starts {place} item {host}'s high corner, {height} its top face."
    says = (
        Statement(key, axes[0]) if is_level else Statement(key, axes[0], abs(down), Between(start, end, uphill)),
        Statement(key, axes[1]) if is_flush else Statement(key, axes[1], abs(below), Between(start, end, upward)),
    )
    return SlopePosition(Words(text, says), axes)
