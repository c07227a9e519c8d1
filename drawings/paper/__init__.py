"""Marks on paper, and the figures and views that they make up."""

from .figure import CAPTION_PITCH, CLEARANCE, Figure
from .geometry import Array, Box, crossings, crossings_at, heading, polar, segments_meet_boxes, shifted, spread
from .lettering import CAP_HEIGHT, LARGE, LINE_PITCH, MEDIUM, SMALL, one_line, typeset, width_of, wrap
from .marks import (
    ARROW,
    HATCH_PITCH,
    Arc,
    Between,
    DimensionMark,
    Hatch,
    Layer,
    Leader,
    Mark,
    Path,
    Round,
    Statement,
    TextMark,
    Words,
    arrowhead,
    extent,
    line,
    moved,
    wrapped,
)
from .view import FRONT, PLAN, Break, Camera, View, breaks_between, isometric, mouth, shortened
