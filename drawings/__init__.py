"""Shop drawings as DXF and PDF, cut files, and the lint that checks them. Importing this loads the CAD kernel."""

from .drawing_set import DrawingSet, write_drawings
from .inspection.lint import Finding

__all__ = ["DrawingSet", "Finding", "write_drawings"]
