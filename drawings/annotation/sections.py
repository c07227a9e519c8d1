"""The marks that tie a section or a detail to the view that it is taken from."""

from collections.abc import Sequence

from ...parts import Vec3
from ..paper import MEDIUM, Arc, Box, Layer, TextMark, View, arrowhead, line
from .callouts import Target, tag
from .dimensions import Side


def cutting_plane(view: View, point: Vec3, name: str) -> None:
    """An upright cutting plane, with arrows that look right, as near the part as there is room."""
    x, middle = view.at(point)
    for side in (Side.ABOVE, Side.BELOW):
        for step in range(1, 200):
            y = middle + side.sign * 2 * step
            tip = (x + 6, y)
            end = (x, y - 3 * side.sign)
            texts = [
                TextMark(name, (x + across, y + up - MEDIUM / 2), MEDIUM, anchor=0.5)
                for across, up in ((8.5, 0), (3.5, 3.6 * side.sign), (-3, 0))
            ]
            text = next((text for text in texts if view.has_room(text.box)), None)
            beside_step = len(view.filled.array) and view.has_room(Box.around((tip, (x + 1, end[1]))))
            is_outside = side.split(end)[1] > side.edge(view.body) or beside_step
            if text and is_outside and view.can_pass(end, (x, y), tip):
                view.add(line(end, (x, y), Layer.FRAME), line((x, y), tip), arrowhead(tip, (x, y)), text)
                break


def detail_rings(view: View, rings: Sequence[tuple[Vec3, float, str]]) -> None:
    """Thin circles round what details enlarge, each as its centre, its radius on paper and its name.

    All are drawn before any is lettered, so that none runs through another's letter.
    """
    view.add(*(Arc(view.at(point), radius, Layer.THIN) for point, radius, _ in rings))
    for point, radius, name in rings:
        tag(view, Target(view.at(point), radius), name, MEDIUM)
