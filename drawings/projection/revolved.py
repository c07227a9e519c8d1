"""Draws a turned part from its profile, seen square to its axis: from outside if it is solid, or else in section."""

from collections.abc import Callable
from dataclasses import replace

from ...parts import PARALLEL, Placement, Vec3, dot, minus, reverse
from ...parts.families import Step, Turned
from ...parts.families.turned import with_starts
from ...parts.geometry import Outline
from ..paper import Box, Layer, View


def is_hollow(shape: Turned) -> bool:
    return any(bore.diameter for bore in shape.bores)


def crest(step: Step) -> float:
    """The outside diameter of a step; a thread is modelled at its root."""
    return step.thread.diameter if step.thread else step.diameter


def profile_of(shape: Turned) -> Outline:
    return replace(shape, steps=tuple(replace(step, diameter=crest(step)) for step in shape.steps)).profile


def stations_of(shape: Turned) -> list[float]:
    """Every place along the axis that has something to show."""
    xs = [x for x, _, _ in shape.profile.vertices]
    xs += [x for seat in shape.keyseats for x in (seat.start, seat.end)]
    return xs + [x for hole in shape.holes for x in (hole.at[0], hole.at[0] + hole.axis[0] * hole.depth)]


def draw_revolved(
    view: View,
    shape: Turned,
    placement: Placement,
    *,
    rising: bool = True,
    core: Callable[[Vec3], float] = lambda _: 0.0,
) -> None:
    """`core` gives the radius of whatever else fills the bore at a point of the axis, and hides its far side."""
    profile = profile_of(shape)
    hollow = is_hollow(shape)
    halves = [Placement(placement.origin, placement.x, z) for z in (view.camera.toward, reverse(view.camera.toward))]

    def across(x: float, radius: float) -> list[Vec3]:
        return [half.point((x, radius, 0)) for half in halves]

    for edge in profile.edges():
        is_face = not edge.bulge and abs(edge.start[0] - edge.end[0]) < 1e-9
        if max(edge.start[1], edge.end[1]) > 0 and (hollow or not is_face):
            for half in halves:
                view.edge(edge, half)
    for x, radius in _rims(shape, profile).items():
        inner = core(placement.point((x, 0, 0))) if hollow else 0.0
        if not inner:
            view.draw(across(x, radius))
        elif inner < radius:
            for ends in zip(across(x, inner), across(x, radius), strict=True):
                view.draw(ends)
    for steps in (shape.steps, shape.bores):
        for step, start in with_starts(steps):
            if step.thread:
                radius = (step.diameter if steps is shape.steps else step.thread.diameter) / 2
                for ends in zip(across(start, radius), across(start + step.length, radius), strict=True):
                    view.draw(ends, Layer.THIN)
    loops = _features(view, shape, placement, hollow)
    if hollow:
        for half in halves:
            floor = shape.keyway_floor if dot(half.y, placement.z) > 0.999 else 0.0
            loops.append([half.point((x, max(radius, floor), 0)) for x, radius in profile.points])
            if floor:
                view.draw([half.point((x, floor, 0)) for x in (0, shape.length)])
        view.hatch(loops, rising=rising)
    for step, start in with_starts(shape.steps):
        corners = (*across(start, crest(step) / 2), *across(start + step.length, crest(step) / 2))
        view.filled.add([Box.around(map(view.at, corners))])


def _rims(shape: Turned, profile: Outline) -> dict[float, float]:
    """The circular edges that show as lines across the axis: by station, their radius."""
    hollow = is_hollow(shape)
    rims = {}
    edges = list(profile.edges())
    turn = next(
        index
        for index, edge in enumerate(edges)
        if abs(edge.start[0] - shape.length) < 1e-9 and abs(edge.end[0] - shape.length) < 1e-9
    )
    shown = range(turn + 1) if hollow else range(turn + 1, len(edges))  # the bore comes first
    for index in shown:
        if not (edges[index].bulge or edges[index - 1].bulge):
            x, radius = edges[index].start
            rims[round(x, 6)] = max(radius, rims.get(round(x, 6), 0.0))
    return {x: radius for x, radius in rims.items() if radius}


def _features(view: View, shape: Turned, placement: Placement, hollow: bool) -> list[list[Vec3]]:
    """Draws keyseats and holes. Returns the outlines of those that the section cuts."""
    loops = []
    for seat in shape.keyseats:
        top = shape.diameter_at(seat.middle) / 2
        if view.facing(placement.z):
            layer = Layer.VISIBLE if view.facing(placement.z) > 0 else Layer.HIDDEN
            view.outline(seat.plan, placement, layer)
            continue
        floor = top - seat.key.shaft_depth
        notch = [(seat.start, top), (seat.start, floor), (seat.end, floor), (seat.end, top)]
        loops.append([placement.point((x, 0, z)) for x, z in notch])
        view.draw(loops[-1], Layer.VISIBLE if hollow else Layer.HIDDEN)
    for own in shape.holes:
        hole = replace(own, at=placement.point(own.at), axis=placement.direction(own.axis))
        offsets = (minus(hole.at, placement.origin), hole.axis)
        if hollow and all(abs(dot(each, view.camera.toward)) < 1e-3 for each in offsets):
            loops.append(view.hole_side(hole, Layer.VISIBLE))
        elif not hollow or abs(own.axis[0]) < PARALLEL:
            view.hole(hole)
    return loops
