"""Writes a sheet as DXF. Its main views are true size in model space; the frame and lettering are scaled to suit."""

import math
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from io import StringIO
from pathlib import Path as File

from ezdxf._options import options
from ezdxf.document import Drawing as Document
from ezdxf.entities.dimension import Dimension
from ezdxf.filemanagement import new
from ezdxf.lldxf.const import BYLAYER
from ezdxf.units import MM

from ...catalog.quantities import number
from ..annotation import EXTENSION_GAP, EXTENSION_OVERRUN
from ..pages.sheet import Sheet
from ..paper import ARROW, HATCH_PITCH, SMALL, DimensionMark, Hatch, Layer, Leader, Mark, shifted
from .dxf_entities import TEXT_STYLE, Entities, encoded

_LINE_TYPES = {Layer.HIDDEN: "DASHED", Layer.CENTRE: "CENTER", Layer.BEND: "DIVIDE"}  # names that all programs know


@contextmanager
def document_at(path: File, layers: Iterable[Layer], magnify: float = 1.0) -> Iterator[tuple[Document, Entities]]:
    """A drawing in millimetres that is saved on leaving, with no date or random id in it."""
    before = options.write_fixed_meta_data_for_testing
    options.write_fixed_meta_data_for_testing = True
    try:
        document = new("R2010", units=MM)
        for layer in layers:
            entry = document.layers.add(layer.label, lineweight=round(layer.weight * 100))
            if layer.dashes:
                pattern = [length * magnify * (-1) ** index for index, length in enumerate(layer.dashes)]
                document.linetypes.add(_LINE_TYPES[layer], [sum(layer.dashes) * magnify, *pattern])
                entry.dxf.linetype = _LINE_TYPES[layer]
        entities = Entities(document, magnify)
        yield document, entities
        for name in sorted(document.entitydb.dxf_types_in_use()):  # or ezdxf adds them in the order of a set
            document.classes.add_class(name)
        stream = StringIO()
        document.write(stream)
        path.write_bytes(entities.spliced_into(stream.getvalue()).encode())
    finally:
        options.write_fixed_meta_data_for_testing = before


def write_dxf(sheet: Sheet, path: File) -> None:
    with document_at(path, Layer, 1 / sheet.scale) as (document, entities):
        document.styles.add(TEXT_STYLE, font="arial.ttf")
        writer = _Writer(document, entities)
        for mark in sheet.marks:
            writer.write(mark)
        space = document.modelspace()
        width, height = entities.point((sheet.paper.width, sheet.paper.height))
        space.dxf.extmin = (0, 0, 0)
        space.dxf.extmax = (width, height, 0)
        space.dxf.limmax = (width, height)
        document.header["$LWDISPLAY"] = 1
        document.set_modelspace_vport(height, (width / 2, height / 2))


class _Writer:
    def __init__(self, document: Document, entities: Entities) -> None:
        self.document = document
        self.space = document.modelspace()
        self.entities = entities
        self.point = entities.point
        self.magnify = entities.magnify
        self.settings = {
            "dimscale": self.magnify,
            "dimtxt": SMALL,
            "dimasz": ARROW,
            "dimexo": EXTENSION_GAP,
            "dimexe": EXTENSION_OVERRUN,
            "dimgap": 1.0,
            "dimtad": 1,
            "dimtih": 0,
            "dimtoh": 0,
            "dimlfac": 1.0,
            "dimdec": 2,
            "dimzin": 8,
            "dimdsep": ord("."),
            "dimtmove": 2,
            "dimtxsty": TEXT_STYLE,
        }
        for name, value in self.settings.items():  # for programs that read no dimension styles
            document.header[f"${name.upper()}"] = value
        # LibreCAD redraws every dimension and cannot turn its text. Level text is nearer to what was meant.
        document.header["$DIMTIH"] = 1

    def write(self, mark: Mark) -> None:
        match mark:
            case Hatch():
                self._hatch(mark)
            case Leader():
                attributes = {"layer": Layer.DIMENSION.label, "has_arrowhead": int(mark.arrow), "has_hookline": 0}
                self.space.add_leader(map(self.point, mark.points), self._style("linear", 2), dxfattribs=attributes)
            case DimensionMark():
                self._dimension(mark)
            case _:
                self.entities.add(self.space.block_record, mark)

    def _hatch(self, hatch: Hatch) -> None:
        entity = self.space.add_hatch(dxfattribs={"layer": Layer.HATCH.label})
        scale = HATCH_PITCH / 3.175 * self.magnify  # the lines of ANSI31 are an eighth of an inch apart
        entity.set_pattern_fill("ANSI31", color=BYLAYER, angle=0 if hatch.rising else 90, scale=scale, style=0)
        for loop in hatch.loops:
            entity.paths.add_polyline_path([self.point(point) for point in loop])

    def _style(self, style: str, decimals: int) -> str:
        name = f"rigforge-{style}-{decimals}"
        if name not in self.document.dimstyles:
            entry = self.document.dimstyles.new(name, {**self.settings, "dimdec": decimals})
            if style == "running":
                entry.set_arrows(blk1="ORIGIN")
                entry.dxf.dimsah = 1
        return name

    def _dimension(self, mark: DimensionMark) -> None:
        block = self.document.blocks.new_anonymous_block("D")
        for part in (*mark.strokes, mark.text):
            self.entities.add(block.block_record, part, Layer.DIMENSION)
        factor = mark.value / (mark.drawn_length * self.magnify)
        is_true_size = math.isclose(factor, 1, rel_tol=1e-6)
        # In a detail or across a break the factor makes the measurement true. Some programs ignore it and would
        # show the length as drawn, so there the number is written out as well.
        text = mark.template if is_true_size else mark.template.replace("<>", number(mark.value, mark.decimals))
        entity = self.space.new_entity(
            "DIMENSION",
            {
                "layer": Layer.DIMENSION.label,
                "dimstyle": self._style(mark.style, mark.decimals),
                "dimtype": 32 + 128,  # rotated, with a block of its own and the text where it was put
                "geometry": block.name,
                "defpoint": self.point(mark.line_at),
                "defpoint2": self.point(mark.ends[0]),
                "defpoint3": self.point(mark.ends[1]),
                "angle": math.degrees(mark.angle),
                "text_midpoint": self.point(shifted(mark.text.box.centre, mark.stagger)),
                "text": encoded(text),
            },
        )
        assert isinstance(entity, Dimension)
        if mark.text.angle != mark.angle:
            entity.dxf.text_rotation = math.degrees(mark.text.angle) or 360.0  # 0 would mean "along the line"
        if not is_true_size:
            override = entity.override()
            override["dimlfac"] = factor
            override.commit()
