"""A weldment whose members are all round and on one axis, such as a roller: one section along that axis."""

import math
from collections.abc import Sequence
from functools import partial

from ...parts import Placement, Vec3, Y, Z, along, cross, dot, minus
from ...parts.families import Plate, Step, Turned, Weldment
from ...parts.families.turned import with_starts
from ..annotation import FlaggedCylinder, Ordinate, Side, Target, call_out, flag_diameters, locate
from ..annotation.naming import PART, axis_name, keyed, member_key
from ..pages.layout import Drawing, alone, scale_for
from ..paper import Between, Break, Camera, Statement, View, breaks_between, shortened
from ..projection.revolved import draw_revolved, stations_of
from .members import axis_of, round_surfaces
from .weldment import POSITIONS_NOTE, add_balloon, position, weld_symbol


def common_axis(weldment: Weldment) -> Vec3 | None:
    """The direction of the line that all members are centred on, if it is X, Y or Z."""
    axes = [axis for member in weldment.members if (axis := axis_of(member.shape, member.placement))]
    if len(axes) < len(weldment.members) or max(map(abs, axes[0].direction)) < 0.99999:
        return None
    x, y, z = (float(round(abs(share))) for share in axes[0].direction)
    offsets = (cross(minus(end, axes[0].start), (x, y, z)) for axis in axes for end in (axis.start, axis.end))
    return (x, y, z) if all(math.hypot(*offset) < 1e-3 for offset in offsets) else None


def _as_turned(shape: object, placement: Placement) -> tuple[Turned, Placement]:
    """A disc is drawn as the turned part with the same section."""
    if isinstance(shape, Turned):
        return shape, placement
    assert isinstance(shape, Plate)
    axis = axis_of(shape, placement)
    assert axis is not None
    openings = [(hole.at[:2], hole.diameter) for hole in shape.holes if hole.through]
    arcs = (next(cutout.outline.edges()) for cutout in shape.cutouts if cutout.outline.is_circle)
    openings += [(arc.centre, 2 * arc.radius) for arc in arcs]
    bores = [
        Step("bore", shape.thickness, size)
        for at, size in openings
        if math.dist(placement.point((*at, 0)), axis.start) < 1e-3
    ]
    rim = Step("rim", shape.thickness, axis.diameter)
    disc = Turned(material=shape.material, steps=(rim,), bores=tuple(bores[:1]), stock_diameter=axis.diameter)
    return disc, Placement(axis.start, placement.z, placement.x)


def _breaks(weldment: Weldment, axis: Vec3) -> tuple[Break, ...]:
    pieces = [_as_turned(member.shape, member.placement) for member in weldment.members]
    places = [dot(placement.point((x, 0, 0)), axis) for shape, placement in pieces for x in stations_of(shape)]
    places += [dot(weld.at, axis) for weld in weldment.welds]
    return breaks_between(places, max(shape.diameter for shape, _ in pieces))


def wanted_scale(weldment: Weldment, axis: Vec3) -> float:
    length = shortened(dot(weldment.bounds.size, axis), _breaks(weldment, axis))
    return scale_for(max(length, 1.6 * sorted(weldment.bounds.size)[1]), 160)


def draw(weldment: Weldment, axis: Vec3, scale: float) -> Drawing:
    view = View(Camera(axis, Y if axis == Z else Z), scale, _breaks(weldment, axis))
    pieces = [
        (item, index, *_as_turned(item.shape, each))
        for item in weldment.cut_list
        for index, each in enumerate(item.placements)
    ]
    bodies = [(shape, placement) for _, _, shape, placement in pieces]
    for item, _, shape, placement in pieces:
        draw_revolved(view, shape, placement, rising=item.number % 2 == 1, core=partial(_core, bodies))
    view.finish_body()
    ends = sorted(
        (placement.point((x, 0, 0)) for shape, placement in bodies for x in (0, shape.length)),
        key=lambda point: dot(point, axis),
    )
    view.centre_line(ends[0], ends[-1])
    surfaces = round_surfaces(weldment)
    widest, placement = max(bodies, key=lambda body: body[0].diameter)
    if all(surface.step.diameter < widest.diameter for surface in surfaces):
        step, start = max(with_starts(widest.steps), key=lambda each: each[0].diameter)
        surfaces.append(
            FlaggedCylinder(
                "", step, placement.point((start, 0, 0)), placement.point((start + step.length, 0, 0)), None
            )
        )
    flag_diameters(view, surfaces)
    overall = Ordinate(ends[-1], ((PART, f"{axis_name(axis)} overall"),))
    positions = [position(item, index, view, Side.BELOW) for item, index, _, _ in pieces]
    locate(view, Side.BELOW, ends[0], [*positions, overall], axis=axis_name(axis).upper())
    for item, index, _, placement in pieces:
        for direction in (view.camera.up, view.camera.toward):
            probe = Between(ends[0], placement.origin, direction)
            view.on_datum.append(Statement(member_key(item, index), axis_name(direction), 0.0, probe))
    for key, weld in keyed("weld", weldment.welds):
        call_out(view, [_weld_target(view, bodies, weld.at)], weld_symbol(weldment, key, weld), inside=True)
    for item in weldment.cut_list:
        targets = [
            target
            for own, _, shape, placement in pieces
            if own is item
            for target in _in_material(view, shape, placement)
        ]
        add_balloon(view, item.number, targets, inside=True)
    return Drawing(alone(view), [], [POSITIONS_NOTE, "All members are concentric."])


def _wall(shape: Turned, x: float) -> tuple[float, float]:
    """The inner and outer radius of a member at a station; both are 0 beyond its ends."""
    if not 0 <= x <= shape.length:
        return 0.0, 0.0
    bores = with_starts(shape.bores)
    return next((bore.diameter / 2 for bore, at in bores if at <= x <= at + bore.length), 0.0), shape.diameter_at(x) / 2


def _core(bodies: Sequence[tuple[Turned, Placement]], point: Vec3) -> float:
    walls = (_wall(shape, placement.local_point(point)[0]) for shape, placement in bodies)
    return max((outer for inner, outer in walls if not inner), default=0.0)


def _weld_target(view: View, bodies: Sequence[tuple[Turned, Placement]], at: Vec3) -> Target:
    """The arrow says which side is welded, so it must come out of the open corner."""

    def is_open(right: int, up: int) -> bool:
        point = along(along(at, view.camera.right, right / 2), view.camera.up, up / 2)
        walls = (
            (_wall(shape, x), math.hypot(y, z))
            for shape, placement in bodies
            for x, y, z in [placement.local_point(point)]
        )
        return not any(inner <= radius < outer for (inner, outer), radius in walls)

    corners = [math.atan2(up, right) for right in (1, -1) for up in (1, -1) if is_open(right, up)]
    return Target(view.at(at), outward=corners[0] if corners else None, slack=0.7)


def _in_material(view: View, shape: Turned, placement: Placement) -> list[Target]:
    """Points of the section that lie in a member."""
    xs = [start + min(step.length / 2, 30.0) for step, start in with_starts(shape.steps)]
    points = (
        along(placement.point((x, 0, 0)), view.camera.up, up * sum(_wall(shape, x)) / 2) for x in xs for up in (1, -1)
    )
    return [Target(view.at(point)) for point in points]
