"""Writes results as a VTK unstructured grid, for ParaView."""

import base64
import zlib
from collections.abc import Mapping
from xml.sax.saxutils import quoteattr

import numpy as np

from ..loaded import Array, Indices

LINE = 3
QUADRATIC_TETRAHEDRON = 24
_TYPES = {"f": "Float32", "i": "Int32", "u": "UInt8"}


def _array(name: str, values: np.ndarray) -> str:
    kind = "u" if values.dtype in (np.bool_, np.uint8) else values.dtype.kind
    raw = values.astype("u1" if kind == "u" else f"<{kind}4").tobytes()
    packed = zlib.compress(raw, 1)
    text = b"".join(map(base64.b64encode, (np.array([1, len(raw), len(raw), len(packed)], "<u4").tobytes(), packed)))
    components = f' NumberOfComponents="{values.shape[1]}"' if values.ndim > 1 else ""
    attributes = f'type="{_TYPES[kind]}" Name={quoteattr(name)}{components} format="binary"'
    return f"<DataArray {attributes}>{text.decode()}</DataArray>"


def vtu_text(points: Array, cells: Indices, cell_type: int, fields: Mapping[str, np.ndarray]) -> str:
    """`fields` has a row for each point."""
    lines = (
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt32"'
        ' compressor="vtkZLibDataCompressor">',
        f'<UnstructuredGrid><Piece NumberOfPoints="{len(points)}" NumberOfCells="{len(cells)}">',
        f"<Points>{_array('points', points)}</Points><Cells>",
        _array("connectivity", cells.ravel()),
        _array("offsets", cells.shape[1] * np.arange(1, len(cells) + 1)),
        _array("types", np.full(len(cells), cell_type, np.uint8)),
        "</Cells><PointData>",
        *(_array(name, values) for name, values in fields.items()),
        "</PointData></Piece></UnstructuredGrid></VTKFile>",
    )
    return "\n".join(lines) + "\n"
