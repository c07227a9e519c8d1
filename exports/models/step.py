"""Named and coloured STEP files, in mm. Importing this loads the CAD kernel."""

# The kernel is compiled and has no type stubs.
# pyright: reportAttributeAccessIssue=false

import io
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager

import cadquery as cq
from OCP.IFSelect import IFSelect_RetDone
from OCP.Interface import Interface_Static
from OCP.Message import Message
from OCP.Quantity import Quantity_Color, Quantity_TOC_RGB
from OCP.STEPCAFControl import STEPCAFControl_Writer
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDF import TDF_Label
from OCP.TDocStd import TDocStd_Document
from OCP.XCAFDoc import XCAFDoc_ColorSurf, XCAFDoc_DocumentTool

from ...assemblies.core.design import Design
from ...parts import Part
from ...parts.geometry.kernel import location
from .colours import LOOKS
from .solids import instances

# The kernel writes raw UTF-8, which most readers garble, so the design's name is put in afterwards.
_TITLE = "@title@"


def part_step(part: Part, solid: cq.Shape) -> bytes:
    document = _Document()
    document.add(part, solid)
    return document.text().encode()


def assembly_step(design: Design, solids: Mapping[str, cq.Shape]) -> bytes:
    """Each part's solid is stored once, however many pieces there are."""
    document = _Document()
    root = _named(document.shapes.NewShape(), _TITLE)
    for item in design.items:
        if item.placements:
            product = document.add(item.part, solids[item.part.id])
            for name, placement in instances(item):
                _named(document.shapes.AddComponent(root, product, location(placement).wrapped), name)
    document.shapes.UpdateAssemblies()
    return document.text().replace(_TITLE, _encoded(design.name)).encode()


class _Document:
    def __init__(self) -> None:
        self._document = TDocStd_Document(TCollection_ExtendedString("XmlXCAF"))
        self.shapes = XCAFDoc_DocumentTool.ShapeTool_s(self._document.Main())
        self._colours = XCAFDoc_DocumentTool.ColorTool_s(self._document.Main())

    def add(self, part: Part, solid: cq.Shape) -> TDF_Label:
        if not solid.wrapped.Location().IsIdentity():  # it would be taken for an instance of some unnamed part
            solid = cq.Compound.makeCompound([solid])
        label = _named(self.shapes.AddShape(solid.wrapped, False), part.id)
        self._colours.SetColor(label, Quantity_Color(*LOOKS[part.role].linear, Quantity_TOC_RGB), XCAFDoc_ColorSurf)
        return label

    def text(self) -> str:
        stream = io.BytesIO()
        with _quiet():
            writer = STEPCAFControl_Writer()
            Interface_Static.SetCVal_s("xstep.cascade.unit", "MM")
            Interface_Static.SetCVal_s("write.step.unit", "MM")
            Interface_Static.SetIVal_s("write.surfacecurve.mode", 0)  # readers rebuild these; they double the size
            if not (writer.Transfer(self._document) and writer.WriteStream(stream) == IFSelect_RetDone):
                raise ValueError("the CAD kernel could not write a solid as STEP")
        return stream.getvalue().decode()


def _named(label: TDF_Label, name: str) -> TDF_Label:
    TDataStd_Name.Set_s(label, TCollection_ExtendedString(name))
    return label


def _encoded(text: str) -> str:
    """A string's contents as ISO 10303-21 spells them, in ASCII alone."""

    def wide(run: re.Match[str]) -> str:
        return f"\\X2\\{run[0].encode('utf-16-be', 'replace').hex().upper()}\\X0\\"

    return re.sub(r"[^ -~]+", wide, " ".join(text.split()).replace("\\", "\\\\").replace("'", "''"))


@contextmanager
def _quiet() -> Iterator[None]:
    """The kernel prints statistics on standard output, which belongs to the caller."""
    messenger = Message.DefaultMessenger_s()
    printers = list(messenger.Printers())
    for printer in printers:
        messenger.RemovePrinter(printer)
    try:
        yield
    finally:
        for printer in printers:
            messenger.AddPrinter(printer)
