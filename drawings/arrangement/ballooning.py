"""Finds for every item of an assembly a view in which it is really in sight, and gives it a balloon there.

Large items go on the pictures of the whole machine. The rest get enlarged details, from which whatever hides them
is left off.
"""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...parts import Bounds, Vec3, along
from ..annotation import Target, detail_rings, letter, ratio
from ..families.weldment import add_balloon
from ..pages.layout import larger, scale_for, smaller
from ..paper import Box, Camera, Layer, View, isometric
from ..projection.bodies import Sights, Spot
from ..projection.hidden import Scene
from ..projection.mesh import ViewMesh, joined

_ROOMY = 0.7  # clear paper round a balloon's dot, on a picture of the whole machine
_ENOUGH = 0.3  # and on a detail
_TALLEST = 520.0  # on paper, of an isometric picture that leaves the largest sheet room for balloons
_DETAIL_SIZE = 72.0  # on paper
_PLAINLY_SEEN = 0.35  # share of the piece that a detail is made for
_JUST_SEEN = 0.2
_WELL_INSIDE = 25.0  # a guard, so not one of the screws that hold it
_SPECK = 5.0  # on paper
_PLAIN_SIZE = 12.0  # on paper; a fastener this large needs no detail
Corner = tuple[int, int, int]
_CORNERS: dict[Corner, str] = {
    (1, -1, 1): "",
    (-1, 1, 1): "from behind",
    (-1, -1, 1): "from the left",
    (1, 1, 1): "from behind, right",
    (1, -1, -1): "from below",
    (-1, 1, -1): "from behind and below",
}


@dataclass(frozen=True, eq=False)
class Piece:
    """A body in its place in the machine."""

    item: int
    role: str
    mesh: ViewMesh

    @cached_property
    def bounds(self) -> Bounds:
        corners = np.ascontiguousarray(self.mesh.triangles.reshape(-1, 3).T)
        return Bounds(tuple(corners.min(axis=1).tolist()), tuple(corners.max(axis=1).tolist()))

    @cached_property
    def centre(self) -> Vec3:
        return along(self.bounds.low, self.bounds.size, 0.5)

    @cached_property
    def size(self) -> float:
        return max(self.bounds.size)

    def is_speck(self, scale: float) -> bool:
        """Whether it is a fastener too small to show on a view of the whole machine."""
        return self.role == "fastener" and self.size * scale < _SPECK

    def is_near(self, point: Vec3, reach: float) -> bool:
        spans = zip(self.bounds.low, point, self.bounds.high, strict=True)
        return all(low - reach < at < high + reach for low, at, high in spans)

    def box(self, camera: Camera) -> Box:
        return Box.around(map(camera.flat, self.bounds.corners()))


def sights_of(pieces: Sequence[Piece], window: Box | None = None) -> Sights:
    return Sights(joined(piece.mesh for piece in pieces), window)


def balloon_views(
    pieces: Sequence[Piece], shown: Sequence[Piece], whole: Sights, scale: float
) -> tuple[list[View], list[View]]:
    """The pictures of the whole machine, and the details. `whole` has the pieces that are `shown` on the pictures."""
    length, width, height = Bounds.around(corner for piece in shown for corner in piece.bounds).size
    while ((length + width) / 2 + height) * (2 / 3) ** 0.5 * scale > _TALLEST:
        scale = smaller(scale)
    waiting = sorted({piece.item for piece in pieces})
    small = {piece.item for piece in pieces if piece.role == "fastener" and piece.size * scale < _PLAIN_SIZE}
    unguarded = [piece for piece in shown if piece.role != "guard"]
    shots = [("ISOMETRIC", whole, scale)]
    if 0 < len(unguarded) < len(shown):
        # The picture without guards shows most, so it has the larger scale and the first pick.
        shots = [("ISOMETRIC, GUARDS LEFT OFF", sights_of(unguarded), scale), ("ISOMETRIC", whole, smaller(scale))]
    camera = isometric(1, -1)
    pictures = []
    for _, sights, own_scale in shots:
        pictures.append(sights.view(camera, own_scale, layer=Layer.FINE))
        spots = sights.spots(camera, own_scale, [item for item in waiting if item not in small])
        waiting = _add_balloons(pictures[-1], spots, waiting, _ROOMY)
    details = []
    rings = []
    while waiting:
        name = letter(len(details))
        piece = _next_piece(pieces, waiting, scale)
        view, waiting = _detail(pieces, piece, waiting, name, _scale_of(piece, scale))
        details.append(view)
        rings.append((piece.centre, min(max(2.0, piece.size / 2 * scale), 10.0), name))
    detail_rings(pictures[0], rings)
    for view, (caption, _, _) in zip(pictures, shots, strict=True):
        remarks = ["A lettered circle marks the place of a detail."] if details and view is pictures[0] else []
        view.caption(f"{caption} ({ratio(view.scale)})", *remarks)
    return pictures, details


def _add_balloons(view: View, spots: dict[int, list[Spot]], waiting: list[int], margin: float) -> list[int]:
    """Returns the items that are still without one."""
    found = {item: places for item, places in spots.items() if places[0].margin >= margin}
    for item in sorted(found, key=lambda item: len(found[item])):
        add_balloon(view, item, [Target(spot.at) for spot in found[item]])
    return [item for item in waiting if item not in found]


def _scale_of(piece: Piece, whole: float) -> float:
    """Larger than that of the whole machine, if the piece then fits its window."""
    own = min(scale_for(sorted(piece.bounds.size)[1], 7), 2.0)
    return max(own, larger(whole)) if piece.size * larger(whole) < _DETAIL_SIZE else own


def _next_piece(pieces: Sequence[Piece], waiting: list[int], whole: float) -> Piece:
    """Of the smallest waiting item, the piece that has most other waiting items near it."""
    candidates = [piece for piece in pieces if piece.item in waiting]
    smallest = min(candidates, key=lambda piece: piece.size).item

    def merit(piece: Piece) -> tuple[int, float]:
        reach = _DETAIL_SIZE / _scale_of(piece, whole) / 3
        company = {other.item for other in candidates if other.is_near(piece.centre, reach)}
        return len(company), round(sum(piece.centre) - 2 * piece.centre[1])

    return max((piece for piece in candidates if piece.item == smallest), key=merit)


def _detail(
    pieces: Sequence[Piece], piece: Piece, waiting: list[int], name: str, scale: float
) -> tuple[View, list[int]]:
    half = _DETAIL_SIZE / scale / 2
    near = [each for each in pieces if each.is_near(piece.centre, 1.5 * half)]
    corner, left_off = _best_corner(near, piece)
    camera = isometric(*corner)
    window = Box.around([camera.flat(piece.centre)]).grown(half)
    sights = sights_of([each for each in near if each.item not in left_off and each.box(camera).meets(window)], window)
    view = sights.view(camera, scale, layer=Layer.FINE)
    spots = sights.spots(camera, scale, waiting)
    own = spots.get(piece.item) or [Spot(0.0, view.at(piece.centre))]
    spots[piece.item] = [spot._replace(margin=_ENOUGH) for spot in own]
    middle = view.at(piece.centre)  # a like piece at the edge of the window is cut off, and harder to recognise
    nearest = {item: sorted(places, key=lambda spot: math.dist(spot.at, middle))[:4] for item, places in spots.items()}
    waiting = _add_balloons(view, nearest, waiting, _ENOUGH)
    remarks = [_CORNERS[corner], f"without item {', '.join(map(str, left_off))}" if left_off else ""]
    view.caption(f"DETAIL {name} ({ratio(scale)})", *filter(None, remarks))
    return view, waiting


def _best_corner(near: Sequence[Piece], piece: Piece) -> tuple[Corner, list[int]]:
    """The corner that shows a piece best, from above if it can, and the items that must be left off for that."""
    guards = (each for each in near if each.role == "guard" and each.item != piece.item)
    left_off = {guard.item for guard in guards if guard.is_near(piece.centre, -_WELL_INSIDE)}
    for _ in near:
        hiding: Counter[int] = Counter()
        shares: dict[Corner, float] = {}
        for corner in _CORNERS:
            seen = _seen([each for each in near if each.item not in left_off], piece, isometric(*corner))
            shares[corner] = seen[piece.item] / max(seen.total(), 1)
            hiding += seen
            if shares[corner] >= _PLAINLY_SEEN:
                break
        best = max(shares, key=lambda corner: shares[corner] * (1.0 if corner[2] > 0 else 0.6))
        if shares[best] >= _JUST_SEEN or len(hiding) < 2:
            return best, sorted(left_off)
        del hiding[piece.item]
        left_off.add(hiding.most_common(1)[0][0])
    return next(iter(_CORNERS)), sorted(left_off)


def _seen(near: Sequence[Piece], piece: Piece, camera: Camera) -> Counter[int]:
    """How much of each item is seen where a piece should be, counted on a grid."""
    box = piece.box(camera)
    xs, ys = np.meshgrid(np.linspace(box.left, box.right, 14), np.linspace(box.bottom, box.top, 14))
    grid = np.column_stack((xs.ravel(), ys.ravel()))
    grid = grid[Scene(piece.mesh, camera).in_sight(grid)[0] >= 0]
    scene = Scene(joined(each.mesh for each in near if each.box(camera).meets(box)), camera, box)
    return Counter(scene.in_sight(grid)[0].tolist())
