"""What a part's sheets must tell, listed from the part alone. The lint holds the sheets to this."""

import math
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from ...assemblies.core.design import Design
from ...parts.families import Bar, BentPlate, Plate, Shape, Spring, Step, Turned, Weldment
from ...parts.geometry import Cutout, Outline, polygon
from ..annotation.naming import (
    OUTLINE,
    PART,
    KeyedHole,
    across,
    corners,
    holes_after_welding,
    is_plain,
    item_key,
    keyed,
    keyed_holes,
    member_key,
)


class Need(NamedTuple):
    rule: Literal["unsized", "unlocated"]
    feature: str
    aspect: str
    value: float | None = None  # where it does not depend on the choice of datum


def _size(feature: str, aspect: str, value: float | None = None) -> Need:
    return Need("unsized", feature, aspect, value)


def _sizes(feature: str, **values: float | None) -> list[Need]:
    return [_size(feature, aspect.replace("_", " "), value) for aspect, value in values.items()]


def _places(feature: str, *aspects: str) -> list[Need]:
    return [Need("unlocated", feature, aspect) for aspect in aspects]


def needs_of(shape: Shape) -> dict[str, list[Need]]:
    """By subject: "" for the part itself, or the name of a cut item."""
    needs = {"": list(_needs(shape, is_member=False))}
    if isinstance(shape, Weldment):
        detailed = (item for item in shape.cut_list if not is_plain(item.shape))
        needs |= {item.name: list(_needs(item.shape, is_member=True)) for item in detailed}
    return needs


def _needs(shape: Shape, *, is_member: bool) -> Iterator[Need]:
    for hole in keyed_holes(shape.holes):
        yield from _hole(hole, "xy" if isinstance(shape, BentPlate) else across(hole.axis))
    match shape:
        case Turned():
            yield from _turned(shape, is_member)
        case Plate():
            yield _size(PART, "thickness", shape.thickness)
            if shape.rim_allowance:
                yield _size(OUTLINE, "diameter as cut", shape.bounds.size[0] + 2 * shape.rim_allowance)
            yield from _cutouts(shape.cutouts)
            if teeth := shape.teeth:
                yield from _sizes(OUTLINE, diameter=teeth.tip_diameter, root=teeth.root_diameter, teeth=teeth.count)
            elif shape.outline.is_circle:
                yield _size(OUTLINE, "diameter", shape.bounds.size[0])
            else:
                yield from _contour(shape.outline, "xy")
        case BentPlate():
            yield from _bent(shape)
        case Bar():
            yield _size(PART, "section")
            yield from _contour(polygon(shape.side), "xz")
        case Spring():
            yield from _sizes(PART, wire_diameter=shape.wire, outer_diameter=shape.outer_diameter)
            yield from _sizes(PART, free_length=shape.free_length, total_coils=shape.total_coils, rate=shape.rate)
        case Weldment():
            yield from _weldment(shape)


def _hole(hole: KeyedHole, axes: Sequence[str]) -> Iterator[Need]:
    key = hole.key
    yield _size(key, "diameter", hole.diameter)
    if not hole.through:
        yield _size(key, "depth", hole.depth)
    if hole.thread:
        yield _size(key, "thread", hole.thread.diameter)
    if hole.counterbore:
        yield from _sizes(key, counterbore=hole.recess.diameter, counterbore_depth=hole.recess.depth)
    yield from _places(key, *axes)


def _cutouts(cutouts: Sequence[Cutout]) -> Iterator[Need]:
    for key, _ in keyed("cutout", cutouts):
        yield _size(key, "size")
        yield from _places(key, "x", "y")


def _contour(outline: Outline, axes: str) -> Iterator[Need]:
    low, high = outline.bounds
    for axis, name in enumerate(axes.removesuffix("z")):  # a bar's depth is that of its section
        yield _size(OUTLINE, f"{name} overall", high[axis] - low[axis])
    for index, (edge, is_corner) in enumerate(zip(outline.edges(), corners(outline), strict=True), 1):
        if is_corner:
            yield from _places(OUTLINE, *(f"{name} of corner {index}" for name in axes))
        if edge.bulge:
            yield _size(OUTLINE, f"radius of edge {index}", edge.radius)


def _bent(shape: BentPlate) -> Iterator[Need]:
    length, height, width = shape.bounds.size
    yield from _sizes(PART, thickness=shape.thickness, x_overall=length, y_overall=height, width=width)
    yield from _contour(shape.flat.outline, "xy")
    yield from _cutouts(shape.cutouts)
    for index, turn in enumerate((turn for turn in shape.turns if turn), 1):
        yield from _sizes(f"bend {index}", angle=abs(math.degrees(turn)), radius=shape.inner_radius)
        yield from _places(f"bend {index}", "x", "direction")


def _turned(shape: Turned, is_member: bool) -> Iterator[Need]:
    for kind, steps, outward in (("step", shape.steps, 1), ("bore", shape.bores, -1)):
        for index, (key, step) in enumerate(keyed(kind, steps)):
            if kind == "step" or index < len(steps) - 1:
                yield from _places(key, "end")
            if not step.diameter:
                continue
            rises = [outward * (other.diameter - step.diameter) for other in steps[max(index - 1, 0) : index + 2]]
            sizes = {
                "diameter": step.diameter,
                "thread": step.thread and step.thread.diameter,
                "fillet": max(rises) > 0 and step.fillet,
                "chamfer": (min(rises) < 0 or index in (0, len(steps) - 1)) and step.chamfer,
                "roughness": step.roughness,
            }
            yield from (_size(key, aspect, value) for aspect, value in sizes.items() if value)
            if step.fit:
                yield _size(key, "fit")
            if not is_member:
                yield from _alignment(key, step)
    for key, seat in keyed("keyseat", shape.keyseats):
        yield Need("unlocated", key, "start", seat.start)
        depth = shape.diameter_at(seat.middle) - seat.key.shaft_depth
        yield from _sizes(key, length=seat.length, width=seat.key.width, depth=depth)
    if keyway := shape.keyway:
        depth = shape.keyed_bore + keyway.key.hub_depth
        yield from _sizes(f"keyway '{keyway.name}'", width=keyway.key.width, depth=depth)
    for key, groove in keyed("groove", shape.grooves):
        yield Need("unlocated", key, "start", groove.start)
        yield from _sizes(key, width=groove.width, diameter=groove.diameter)


def _alignment(key: str, step: Step) -> Iterator[Need]:
    if step.datum:
        yield _size(key, "datum")
    if step.runout is not None:
        yield _size(key, "runout", step.runout)


def _weldment(shape: Weldment) -> Iterator[Need]:
    for item in shape.cut_list:
        yield from _sizes(item_key(item.number), size=None, quantity=len(item.placements))
        yield from _places(item_key(item.number), "balloon")
        for index in range(len(item.placements)):
            yield from _places(member_key(item, index), "x", "y", "z")
            if isinstance(item.shape, Turned):
                for key, step in (*keyed("step", item.shape.steps), *keyed("bore", item.shape.bores)):
                    yield from _alignment(f"{key} of {member_key(item, index)}", step)
    for key, weld in keyed("weld", shape.welds):
        yield _size(key, "size", weld.leg)
    for hole in holes_after_welding(shape):
        yield from _hole(hole, "xyz")


def assembly_needs(design: Design) -> dict[str, list[Need]]:
    needs = [_size(PART, f"{axis} overall") for axis in "xyz"]
    for item in design.items:
        needs.append(_size(item_key(item.number), "quantity", item.quantity))
        needs += _places(item_key(item.number), "balloon") if item.placements else []
    for key, span in keyed("span", design.spans):
        if span.start != span.end:
            needs.append(_size(key, "length", math.dist(span.start, span.end)))
    for key, hole in keyed("anchorage", design.anchorages):
        needs += _sizes(key, diameter=hole.diameter, depth=hole.depth) + _places(key, "x", "y")
    return {"": needs + [_size(f"tightening {index}", "torque") for index in range(1, len(design.tightenings) + 1)]}
