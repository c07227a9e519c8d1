"""A sheet-steel cover that lifts straight off: a top, two sides along X and one end. It stands on Z = 0."""

from dataclasses import dataclass
from typing import NamedTuple

from ..catalog import Material
from ..parts.families.plate import Plate
from ..parts.families.weldment import Member, Weldment
from ..parts.geometry.features import Weld
from ..parts.geometry.outline import Outline, Vec2, polygon, rectangle
from ..parts.space import Placement, X, Y, reverse

TAB = 30.0  # beyond the outside of a wall
_TAB_LENGTH = 24.0


class Notch(NamedTuple):
    """An opening from the bottom edge up, which lets a shaft or a lever through."""

    centre: float
    width: float
    top: float


def _wall(start: float, end: float, height: float, notch: Notch | None) -> Outline:
    corners, radii = [(end, 0.0), (end, height), (start, height), (start, 0.0)], [0.0] * 4
    if notch:
        left, right = notch.centre - notch.width / 2, notch.centre + notch.width / 2
        corners += [(left, 0.0), (left, notch.top), (right, notch.top), (right, 0.0)]
        radii += [0.0, 8.0, 8.0, 0.0]
    return polygon(corners, radii)


@dataclass(frozen=True, kw_only=True)
class Cover:
    material: Material
    thickness: float
    closed: float  # X of the inside of the end
    open: float  # X of the other end
    sides: tuple[float, float]  # Y of their insides
    height: float  # inside
    side_notch: Notch | None = None  # in the side of lesser Y
    end_notch: Notch | None = None

    @property
    def _span(self) -> tuple[float, float]:
        return min(self.closed, self.open), max(self.closed, self.open)

    @property
    def screw_points(self) -> list[Vec2]:
        (start, end), reach, half = self._span, self.thickness + TAB / 2, _TAB_LENGTH / 2 + 1
        return [(x, y) for x in (start + half, end - half) for y in (self.sides[0] - reach, self.sides[1] + reach)]

    @property
    def weldment(self) -> Weldment:
        (start, end), (near, far), sheet, height = self._span, self.sides, self.thickness, self.height

        def plate(outline: Outline) -> Plate:
            return Plate(material=self.material, outline=outline, thickness=sheet)

        wall = start - sheet if self.closed < self.open else end
        top = rectangle(min(start, wall), near - sheet, max(end, wall + sheet), far + sheet)
        tab = plate(rectangle(-_TAB_LENGTH / 2, 0, _TAB_LENGTH / 2, TAB))
        members = (
            Member("top", plate(top), Placement((0, 0, height))),
            Member(
                "near-side", plate(_wall(start, end, height, self.side_notch)), Placement((0, near, 0), X, reverse(Y))
            ),
            Member("far-side", plate(_wall(start, end, height, None)), Placement((0, far + sheet, 0), X, reverse(Y))),
            Member(
                "end", plate(_wall(near - sheet, far + sheet, height, self.end_notch)), Placement((wall, 0, 0), Y, X)
            ),
            *(
                Member("tab", tab, Placement((x, far + sheet if y > far else near - sheet - TAB, 0)))
                for x, y in self.screw_points
            ),
        )
        middle, stitch, tab_x = (start + end) / 2, (20.0, 80.0), self.screw_points[0][0]
        welds = (
            Weld(
                "top weld",
                ("top", "near-side"),
                (middle, near, height),
                leg=sheet,
                length=2 * (end - start) + far - near,
                stitch=stitch,
            ),
            Weld(
                "corner weld",
                ("end", "near-side"),
                (self.closed, near, height / 2),
                leg=sheet,
                length=height,
                count=2,
                stitch=stitch,
            ),
            Weld(
                "tab weld", ("tab", "near-side"), (tab_x, near - sheet, sheet), leg=sheet, length=_TAB_LENGTH, count=4
            ),
        )
        after = ("Weld the top to both sides and the end, from inside. Perforated sheet with holes up to 6 will do.",)
        return Weldment(material=self.material, members=members, welds=welds, after_welding=after)
