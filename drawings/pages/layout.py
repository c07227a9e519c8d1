"""Chooses paper and scale, and packs views and tables onto sheets."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import NamedTuple

from ...parts.geometry import Vec2
from ..annotation import numbered
from ..paper import Box, Figure, View, Words, extent, shifted
from .sheet import PAPERS, Group, Paper, Title, title_block

SCALES = (1 / 200, 1 / 100, 1 / 50, 1 / 20, 1 / 10, 1 / 5, 1 / 2, 1.0, 2.0, 5.0, 10.0, 20.0)  # ISO 5455
_GAP = 8.0
_MARGIN = 4.0
_ROOM_TO_ANNOTATE = 30.0  # the least that a view's dimensions take


class PlacedFigure(NamedTuple):
    figure: Figure
    offset: Vec2 = (0.0, 0.0)
    subject: str = ""

    @property
    def box(self) -> Box:
        return self.figure.box.moved(self.offset)

    def moved(self, by: Vec2) -> "PlacedFigure":
        return self._replace(offset=shifted(self.offset, by))

    def group(self) -> Group:
        marks = tuple(mark.moved(self.offset) for mark in self.figure.marks)
        if not isinstance(self.figure, View):
            return Group(marks, self.subject)
        view = self.figure
        scale = None if view.breaks else view.scale
        return Group(marks, self.subject, view.body.moved(self.offset), scale, tuple(view.on_datum))


Block = list[PlacedFigure]  # figures that keep their places relative to each other


@dataclass
class Drawing:
    """What goes on a sheet, at one scale."""

    blocks: list[Block]  # the main views come first
    tables: list[Figure] = field(default_factory=list)
    notes: Sequence[str | Words] = ()


class Page(NamedTuple):
    title: Title
    paper: Paper
    scale: float
    placed: list[PlacedFigure]


def scale_for(size: float, on_paper: float) -> float:
    """The smallest standard scale at which a size is drawn at least so long."""
    return next((scale for scale in SCALES if size * scale >= on_paper), SCALES[-1])


def smaller(scale: float) -> float:
    return SCALES[max(SCALES.index(scale) - 1, 0)]


def larger(scale: float) -> float:
    return SCALES[min(SCALES.index(scale) + 1, len(SCALES) - 1)]


def projected(
    angle: str, main: View, *, above: View | None = None, left: View | None = None, right: View | None = None
) -> Block:
    """A main view, and the views from above, left and right, each in line with it where its projection puts it."""
    block = [PlacedFigure(main)]
    box = main.box
    flip = 1 if angle == "third" else -1
    for view, sign in ((left, -flip), (right, flip)):
        if view:
            shift = box.right + _GAP - view.box.left if sign > 0 else box.left - _GAP - view.box.right
            block.append(PlacedFigure(view, (shift, 0.0)))
    if above:
        own = above.box
        near = [each.box for each in block if each.box.left < own.right and each.box.right > own.left]
        box = Box.joining([box, *near])
        block.append(
            PlacedFigure(above, (0.0, box.top + _GAP - own.bottom if flip > 0 else box.bottom - _GAP - own.top))
        )
    return block


def alone(*figures: Figure) -> list[Block]:
    return [[PlacedFigure(figure)] for figure in figures]


def stacked(*lists: Figure) -> list[Block]:
    """Lists in the order in which they are read. They are packed from the title block upwards, so the last is first."""
    return alone(*reversed(lists))


def lay_out(draw: Callable[[float], Drawing], wanted: float, title: Title, *, enlarge: bool = True) -> list[Page]:
    """The smallest paper that holds a drawing at the wanted scale, then the largest scale that this paper holds.

    What even A1 cannot hold beside the main views goes on further sheets.
    """
    drawn = cache(draw)
    index = SCALES.index(wanted)
    while index and _pack(drawn(SCALES[index]).blocks[:1], [], PAPERS[-1], title)[1]:
        index -= 1
    blocks, lists = _contents(drawn(SCALES[index]))
    pages = fill(blocks, lists, SCALES[index], title)
    if enlarge and len(pages) == 1:
        paper = pages[0].paper
        for scale in SCALES[index + 1 :]:
            if not _might_fit(pages[0], scale):
                break
            placed, left_over, more = _pack(*_contents(drawn(scale)), paper, title)
            if left_over or more:
                break
            pages = [Page(title, paper, scale, placed)]
    return pages


def fill(
    blocks: list[Block], lists: list[Block], scale: float, title: Title, largest: Paper = PAPERS[-1]
) -> list[Page]:
    """As many sheets as it takes, each on the smallest paper that holds what is left."""
    pages: list[Page] = []
    while blocks or lists:
        for paper in PAPERS:
            placed, blocks_left, lists_left = _pack(blocks, lists, paper, title)
            if not (blocks_left or lists_left) or (placed and paper.width >= largest.width):
                break
        else:  # too large for any paper: it is drawn all the same, and the lint reports it
            paper = PAPERS[-1]
            everything = blocks + lists
            box = Box.joining(each.box for each in everything[0])
            placed = [each.moved((paper.frame.left - box.left, paper.frame.top - box.top)) for each in everything[0]]
            blocks_left = everything[1:]
            lists_left = []
        pages.append(Page(title, paper, scale, placed))
        blocks = blocks_left
        lists = lists_left
    return pages


def _contents(drawing: Drawing) -> tuple[list[Block], list[Block]]:
    return drawing.blocks, stacked(*drawing.tables, *numbered("NOTES", drawing.notes))


@lru_cache(maxsize=8)
def _block_box(title: Title, paper: Paper) -> Box:
    return extent(title_block(title, paper, "", ""))


def _might_fit(page: Page, scale: float) -> bool:
    """Whether the bare main view fits at a larger scale: it saves drawing what cannot."""
    main = next((each.figure for each in page.placed if isinstance(each.figure, View)), None)
    frame = page.paper.frame
    growth = scale / page.scale
    return (
        main is not None
        and main.body.width * growth < frame.width - _ROOM_TO_ANNOTATE
        and main.body.height * growth < frame.height - _ROOM_TO_ANNOTATE
    )


def _pack(
    blocks: list[Block], lists: list[Block], paper: Paper, title: Title
) -> tuple[list[PlacedFigure], list[Block], list[Block]]:
    """Places views and lists, with generous gaps if there is room. Returns them, and what is left over of each."""
    room = paper.frame.grown(-_MARGIN)
    title_box = _block_box(title, paper).grown(-_MARGIN)
    everything = blocks + lists
    boxes = [[each.box for each in block] for block in everything]
    views = range(len(blocks))

    def attempt(order: Sequence[int], gap: float) -> dict[int, Vec2]:
        shifts = {}
        taken = [title_box]
        for index in order:
            if shift := _find_place(
                boxes[index], taken, room, gap if index in views else _GAP, from_top=index in views
            ):
                shifts[index] = shift
                taken += [box.moved(shift) for box in boxes[index]]
        return shifts

    lists_early = (*views[:1], *range(len(blocks), len(everything)), *views[1:])
    lists_last = range(len(everything))
    attempts = (attempt(order, gap) for gap in (2.5 * _GAP, _GAP) for order in (lists_early, lists_last))
    best = next((shifts for shifts in attempts if len(shifts) == len(everything)), None) or attempt(lists_early, _GAP)
    for axis in (1, 0) if any(index in views for index in best) else ():
        placed = [(index in views, box.moved(shift)) for index, shift in best.items() for box in boxes[index]]
        others = [title_box, *(box for is_view, box in placed if not is_view)]
        nudge = _centring([box for is_view, box in placed if is_view], others, room, axis)
        best = {index: shifted(shift, nudge) if index in views else shift for index, shift in best.items()}
    return (
        [each.moved(shift) for index, shift in best.items() for each in everything[index]],
        [block for index, block in enumerate(blocks) if index not in best],
        [block for index, block in enumerate(lists, len(blocks)) if index not in best],
    )


def _find_place(boxes: Sequence[Box], taken: Sequence[Box], room: Box, gap: float, *, from_top: bool) -> Vec2 | None:
    """The first free place from the top left, or else from the bottom right."""
    whole = Box.joining(boxes)
    if from_top:
        xs = sorted({room.left, *(box.right + gap for box in taken)})
        ys = sorted({room.top, *(box.bottom - gap for box in taken)}, reverse=True)
        shifts = [(x - whole.left, y - whole.top) for y in ys for x in xs]
    else:
        xs = sorted({room.right, *(box.left - gap for box in taken)}, reverse=True)
        ys = sorted({room.bottom, *(box.top + gap for box in taken)})
        shifts = [(x - whole.right, y - whole.bottom) for x in xs for y in ys]
    fences = [box.grown(gap - 0.01) for box in taken]
    for shift in shifts:
        if room.grown(0.01).holds(whole.moved(shift)):
            moved = [box.moved(shift) for box in boxes]
            if not any(box.meets(fence) for box in moved for fence in fences):
                return shift
    return None


def _centring(boxes: Sequence[Box], others: Sequence[Box], room: Box, axis: int) -> Vec2:
    """The shift along one axis that leaves a block as much room on one side as on the other."""
    whole = Box.joining(boxes)
    across = 1 - axis
    back = whole[axis] - room[axis]
    forward = room[axis + 2] - whole[axis + 2]
    for box in boxes:
        for other in (each.grown(_GAP - 0.02) for each in others):
            if box[across] < other[across + 2] and other[across] < box[across + 2]:
                if other[axis] >= box[axis + 2]:
                    forward = min(forward, other[axis] - box[axis + 2])
                else:
                    back = min(back, box[axis] - other[axis + 2])
    shift = (forward - back) / 2
    return (0.0, shift) if axis else (shift, 0.0)
