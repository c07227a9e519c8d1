"""The few CadQuery operations that the families build on. Import it only where a solid is wanted."""

# pyright: reportAttributeAccessIssue=false
# OCP ships no type stubs.

from collections.abc import Iterable, Sequence

import cadquery as cq
from OCP.BRep import BRep_Builder
from OCP.BRepAlgoAPI import BRepAlgoAPI_BooleanOperation, BRepAlgoAPI_Common, BRepAlgoAPI_Cut, BRepAlgoAPI_Fuse
from OCP.BRepPrimAPI import BRepPrimAPI_MakePrism
from OCP.TopoDS import TopoDS_Shell
from OCP.TopTools import TopTools_ListOfShape

from ..space import IN_PLACE, Placement, Vec3, along
from .features import Hole
from .outline import Outline


def location(placement: Placement) -> cq.Location:
    return cq.Location(cq.Plane(placement.origin, placement.x, placement.z))


def _wire(outline: Outline, plane: Placement) -> cq.Wire:
    def lift(point: tuple[float, float]) -> cq.Vector:
        return cq.Vector(*plane.point((*point, 0.0)))

    if outline.is_circle:
        edge = next(outline.edges())
        return cq.Wire.makeCircle(edge.radius, lift(edge.centre), cq.Vector(*plane.z))
    return cq.Wire.assembleEdges(
        cq.Edge.makeThreePointArc(lift(edge.start), lift(edge.middle), lift(edge.end))
        if edge.bulge
        else cq.Edge.makeLine(lift(edge.start), lift(edge.end))
        for edge in outline.edges()
    )


def prism(outline: Outline, length: float, plane: Placement = IN_PLACE, openings: Sequence[Outline] = ()) -> cq.Shape:
    """An outline in a placement's XY plane, drawn out along its Z."""
    face = cq.Face.makeFromWires(_wire(outline, plane), [_wire(opening, plane) for opening in openings])
    return cq.Solid.extrudeLinear(face, cq.Vector(*plane.z) * length)


def revolved(profile: Outline) -> cq.Shape:
    """An outline of (x, radius) turned about X. The seam lies on +Y, clear of keyseats."""
    return cq.Solid.revolve(cq.Face.makeFromWires(_wire(profile, IN_PLACE)), 360, (0, 0, 0), (1, 0, 0))


def cylinder(diameter: float, length: float, start: Vec3, axis: Vec3) -> cq.Shape:
    return cq.Solid.makeCylinder(diameter / 2, length, cq.Vector(*start), cq.Vector(*axis))


def drills(holes: Iterable[Hole]) -> list[cq.Shape]:
    """The volumes that holes remove. They overrun a little, since a drill breaks cleanly out of a face."""
    overrun = 0.01
    tools = []
    for hole in holes:
        start = along(hole.at, hole.axis, -overrun)
        tools.append(cylinder(hole.diameter, hole.depth + overrun * (2 if hole.through else 1), start, hole.axis))
        if hole.counterbore:
            tools.append(cylinder(hole.recess.diameter, hole.recess.depth + overrun, start, hole.axis))
    return tools


def cut(body: cq.Shape, tools: Sequence[cq.Shape]) -> cq.Shape:
    return _unwrapped(_boolean(BRepAlgoAPI_Cut(), body, tools)) if tools else body


def pierced(body: cq.Shape, outlines: Sequence[Outline], plane: Placement, thickness: float) -> cq.Shape:
    """With openings through a flat wall, which lies from the plane to `thickness` along its Z.

    Each must be clear of the others and of every edge. Its faces then only need adding to the body's, whereas the time
    of a boolean cut grows with the square of their number.
    """
    builder = BRep_Builder()
    through = (cq.Vector(*plane.z) * thickness).wrapped
    faces = body.Faces()
    plugs = [BRepPrimAPI_MakePrism(cq.Face.makeFromWires(_wire(each, plane)).wrapped, through) for each in outlines]
    near = [cq.Face(plug.FirstShape()) for plug in plugs]
    far = [cq.Face(plug.LastShape()) for plug in plugs]
    ends = {*near, *far}
    plug_faces = [face for plug in plugs for face in cq.Shape.cast(plug.Shape()).Faces()]
    as_in_plug = {face: face for face in plug_faces}  # equal faces may point either way
    for caps in (near, far):
        corner = caps[0].Vertices()[0]
        host = min(faces, key=corner.distance)
        holed = host.wrapped.EmptyCopied()
        for wire in host.Wires():
            builder.Add(holed, wire.wrapped)
        for cap in caps:
            builder.Add(holed, as_in_plug[cap].Wires()[0].wrapped.Reversed())
        faces[faces.index(host)] = cq.Face(holed)
    shell = TopoDS_Shell()
    builder.MakeShell(shell)
    for face in faces:
        builder.Add(shell, face.wrapped)
    for face in plug_faces:
        if face not in ends:
            builder.Add(shell, face.wrapped.Reversed())
    shell.Closed(True)
    solid = body.wrapped.EmptyCopied()
    builder.Add(solid, shell)
    return cq.Solid(solid)


def common(body: cq.Shape, other: cq.Shape) -> cq.Shape:
    return _unwrapped(_boolean(BRepAlgoAPI_Common(), body, [other]))


def fuse(bodies: Sequence[cq.Shape]) -> cq.Shape:
    if len(bodies) == 1:
        return bodies[0]
    fused = _boolean(BRepAlgoAPI_Fuse(), bodies[0], bodies[1:], fuzz=1e-5)
    return _unwrapped(fused.clean())


def _boolean(
    operation: BRepAlgoAPI_BooleanOperation, body: cq.Shape, tools: Sequence[cq.Shape], fuzz: float = 0.0
) -> cq.Shape:
    """As CadQuery does it, but without threads, a history or a test for inverted solids, which all cost time here."""
    for shapes, take in (([body], operation.SetArguments), (tools, operation.SetTools)):
        listed = TopTools_ListOfShape()
        for shape in shapes:
            listed.Append(shape.wrapped)
        take(listed)
    operation.SetFuzzyValue(fuzz)
    operation.SetToFillHistory(False)
    operation.SetCheckInverted(False)
    operation.Build()
    return cq.Shape.cast(operation.Shape())


def _unwrapped(shape: cq.Shape) -> cq.Shape:
    solids = shape.Solids()
    return solids[0] if len(solids) == 1 else shape
