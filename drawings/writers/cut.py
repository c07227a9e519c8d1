"""Cut files: the contours of a plate or flat pattern at full size, and nothing else."""

from collections.abc import Iterator
from pathlib import Path

from ...parts.families import BentPlate, Plate, Shape, Weldment
from ...parts.geometry import Outline, circle
from ..paper import Layer
from .dxf import document_at


def blanks(part_id: str, shape: Shape) -> Iterator[tuple[str, Plate | BentPlate]]:
    """What the profile cutter makes of a part, each with the name of its file."""
    if isinstance(shape, Plate | BentPlate):
        yield part_id, shape
    elif isinstance(shape, Weldment):
        for item in shape.cut_list:
            yield from blanks(f"{part_id}.{item.name}", item.shape)


def _contours(shape: Plate | BentPlate) -> list[Outline]:
    """The inner contours come first, as they are cut first."""
    if isinstance(shape, Plate):
        outline = shape.blank_outline
        cutouts = shape.cutouts
        holes = [(hole.diameter if shape.is_cut(hole) else shape.rough_bore(hole), hole.at[:2]) for hole in shape.holes]
    else:
        outline = shape.flat.outline
        cutouts = shape.flat.cutouts
        holes = [(hole.diameter, centre) for hole, centre in shape.flat.holes if shape.is_cut(hole)]
    circles = [circle(diameter, centre) for diameter, centre in holes if diameter]
    return [*circles, *(cutout.outline for cutout in cutouts), outline]


def write_cut_file(shape: Plate | BentPlate, path: Path) -> None:
    bends = shape.flat.bends if isinstance(shape, BentPlate) else ()
    with document_at(path, [Layer.BEND] if bends else []) as (document, _):
        space = document.modelspace()
        cut = {"layer": document.layers.add("cut").dxf.name}
        for contour in _contours(shape):
            if contour.is_circle:
                edge = next(contour.edges())
                space.add_circle(edge.centre, edge.radius, cut)
            else:
                space.add_lwpolyline(contour.vertices, "xyb", close=True, dxfattribs=cut)
        for bend in bends:
            space.add_line((bend.at, 0), (bend.at, shape.bounds.high[2]), {"layer": Layer.BEND.label})
