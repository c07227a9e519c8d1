"""The holes that are made in a weldment once it is welded: a view from each side that is drilled, and a table."""

from ...parts import Bounds, Vec3, X, Y, Z, cross, dot, reverse
from ...parts.families import Weldment
from ..annotation import FaceAnnotations, Target, axis_name, holes_after_welding, joined, table, tag
from ..annotation.dimensions import Ordinate, Side, locate
from ..annotation.wording import hole_callout, letter, like_holes, side_name
from ..pages.layout import Drawing, alone
from ..paper import Camera, Layer, View, mouth
from ..projection.bodies import Sights
from .members import axis_of
from .weldment import centre_lines, edge_layer, extreme_points, main_camera


def _camera(outward: Vec3, bounds: Bounds) -> Camera:
    """The view that looks most nearly along a drill."""
    toward = {"x": X, "y": Y, "z": Z}[axis_name(outward)]
    toward = toward if max(outward, key=abs) > 0 else reverse(toward)
    if toward[2]:
        right = main_camera(bounds).right
        return Camera(right, cross(toward, right))
    return Camera(cross(Z, toward), Z)


def draw(weldment: Weldment, sights: Sights, bounds: Bounds, scale: float) -> Drawing:
    holes = holes_after_welding(weldment)
    views: dict[Camera, View] = {}
    rows = []
    tags: list[tuple[View, Target, str]] = []
    for count, group in enumerate(like_holes(holes)):
        outward = reverse(group[0].axis)
        camera = _camera(outward, bounds)
        if camera not in views:
            views[camera] = _view(weldment, sights, camera, bounds, scale)
        view = views[camera]
        name = letter(count)
        size = joined(hole_callout(group))
        for index, hole in enumerate(sorted(group, key=lambda each: each.at), 1):
            view.centre_mark(hole.at, mouth(hole))
            if sights.cover(camera, hole.at) and view.facing(hole.axis):
                view.circle(hole.at, hole.diameter, Layer.HIDDEN)
            tags.append((view, Target(view.at(hole.at), mouth(hole) / 2 * scale), f"{name}{index}"))
            position = [FaceAnnotations(view, bounds.low).coordinate(hole, axis) for axis in (X, Y, Z)]
            rows.append([f"{name}{index}", *position, side_name(outward), size if index == 1 else f"as {name}1"])
    for view, target, name in tags:
        tag(view, target, name)
    for camera, view in views.items():
        view.caption(f"SEEN FROM {side_name(camera.toward)}")
    notes = [
        "Make these holes after welding. X, Y and Z are to where the drill enters, from the zeros of the first sheet.",
        "THRU means through one plate, or through one wall of a hollow section.",
        "Hold the holes of one letter within 0.3 of their true positions to each other.",
    ]
    if any(hole.fit for hole in holes):
        notes.append("Drill and ream fitted holes that lie in line in one setting.")
    ordered = sorted(views.values(), key=lambda view: -view.body.width * view.body.height)
    return Drawing(alone(*ordered), table("HOLES", ["Hole", "X", "Y", "Z", "From", "Size"], rows, widest=85), notes)


def _view(weldment: Weldment, sights: Sights, camera: Camera, bounds: Bounds, scale: float) -> View:
    view = sights.view(camera, scale, layer=edge_layer(scale), decimals=1)
    centre_lines(view, weldment)
    axes = [
        (item.number, axis)
        for item in weldment.cut_list
        for each in item.placements
        if (axis := axis_of(item.shape, each))
    ]
    for side in (Side.BELOW, Side.LEFT):
        low, high = extreme_points(view, side, bounds, sights)
        direction = side.direction(view)
        centres = [
            Ordinate(axis.start, tag=f"{item} CL") for item, axis in axes if abs(dot(axis.direction, direction)) < 1e-6
        ]
        locate(view, side, low, [*centres, Ordinate(high)], axis=side.axis(view).upper())
    return view
