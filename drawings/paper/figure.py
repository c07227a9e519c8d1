"""A group of marks that moves about the sheet as one, and knows where it still has room."""

from collections.abc import Iterable
from itertools import pairwise

import numpy as np

from ...parts.geometry import Vec2
from .geometry import Array, Box, LineSegment, segments_meet_boxes
from .lettering import MEDIUM
from .marks import Hatch, Layer, Mark, TextMark, segments_of, simple

CLEARANCE = 0.5  # round a text
CAPTION_PITCH = 4.5


class Rows:
    """Rows of four numbers that are added one by one and read as an array."""

    def __init__(self) -> None:
        self._array: Array = np.empty((0, 4))
        self._pending: list[LineSegment] = []
        self._bounds: Array = np.empty((4, 0))  # left, bottom, and minus right and top, so one comparison serves

    def add(self, rows: Iterable[LineSegment]) -> None:
        self._pending += rows

    @property
    def array(self) -> Array:
        if self._pending:
            self._array = np.vstack((self._array, self._pending))
            self._pending = []
        return self._array

    def near(self, box: Box) -> Array:
        """The rows, each two opposite corners, that reach into a box."""
        rows = self.array
        if len(new := rows[self._bounds.shape[1] :]):
            ends = new[:, :2].T, new[:, 2:].T
            self._bounds = np.ascontiguousarray(
                np.hstack((self._bounds, np.vstack((np.minimum(*ends), -np.maximum(*ends)))))
            )
        return rows[(self._bounds < ((box.right,), (box.top,), (-box.left,), (-box.bottom,))).all(axis=0)]


class Figure:
    def __init__(self, marks: Iterable[Mark] = ()) -> None:
        self.marks: list[Mark] = []
        self.lines = Rows()
        self.annotation_lines = Rows()
        self.taken = Rows()  # boxes of texts and symbols
        self.filled = Rows()  # boxes that a line may cross but a text may not enter
        self.add(*marks)

    def add(self, *marks: Mark) -> None:
        self.marks += marks
        for mark in simple(marks):
            if isinstance(mark, TextMark):
                self.taken.add([mark.box])
            elif not isinstance(mark, Hatch):
                segments = segments_of(mark)
                self.lines.add(segments)
                if mark.layer is Layer.DIMENSION:
                    self.annotation_lines.add(segments)

    @property
    def box(self) -> Box:
        xs, ys = np.vstack((self.lines.array, self.taken.array)).reshape(-1, 2).T
        return Box(float(xs.min()), float(ys.min()), float(xs.max()), float(ys.max()))

    def has_room(self, box: Box) -> bool:
        """Whether a text could stand in a box without touching anything."""
        box = box.grown(CLEARANCE)
        if len(self.taken.near(box)) or len(self.filled.near(box)):
            return False
        near = self.lines.near(box)
        return not (len(near) and segments_meet_boxes(near, np.array(box)).any())

    def can_pass(self, *points: Vec2) -> bool:
        """Whether a line through the points would miss every text."""
        boxes = self.taken.array + np.array([-1, -1, 1, 1]) * CLEARANCE / 2
        return not any(segments_meet_boxes(np.array((*a, *b)), boxes).any() for a, b in pairwise(points))

    def caption(self, title: str, *more: str) -> None:
        """A title above all that is there so far, with smaller lines under it."""
        box = self.box
        x, _ = box.centre
        y = box.top + 3.5
        for text in reversed(more):
            self.add(TextMark(text, (x, y), anchor=0.5))
            y += CAPTION_PITCH
        self.add(TextMark(title, (x, y), MEDIUM, anchor=0.5))
