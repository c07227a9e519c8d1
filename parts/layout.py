"""Puts parts in place and joins them. Joints drill their own holes and bring their own fasteners."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from ..catalog import Anchor, Catalog, thread
from .bought import fasteners, mounts
from .cost import cost_of
from .families.turned import Turned
from .families.weldment import hole_within
from .geometry.features import Hole, Keyseat
from .item import Anchorage, Item, Tightening
from .joints.bolting import Bolting
from .joints.pinning import HOLE_FIT, Pinning, ShoulderPinning
from .loading import LoadCase, reframed
from .part import Part
from .space import IN_PLACE, Placement, Vec3, Z, along, reverse


@dataclass(frozen=True)
class Placed:
    """One piece of a part, in the machine."""

    id: str
    placement: Placement

    def point(self, local: Vec3) -> Vec3:
        return self.placement.point(local)


class Layout:
    """The pieces of one machine, gathered as they are placed. Z is up and the floor is Z = 0."""

    def __init__(self) -> None:
        self._parts: dict[str, Part] = {}
        self._placements: dict[str, list[Placement]] = {}
        self._holes: dict[str, list[Hole]] = {}
        self._cases: dict[str, dict[str, LoadCase]] = {}
        self._loose: Counter[str] = Counter()
        self._tightened: Counter[tuple[str, str, str, float]] = Counter()
        self._anchorages: list[Anchorage] = []

    def place(self, part: Part, placement: Placement = IN_PLACE) -> Placed:
        self._register(part)
        self._placements.setdefault(part.id, []).append(placement)
        return Placed(part.id, placement)

    def list_loose(self, part: Part, quantity: int = 1) -> None:
        """Something that is bought with the machine but has no place in the model."""
        self._register(part)
        self._loose[part.id] += quantity

    def _register(self, part: Part) -> None:
        known = self._parts.setdefault(part.id, part)
        if known is not part and known != part:
            raise ValueError(f"two different parts have the id {part.id!r}")

    def drill(self, piece: Placed, hole: Hole) -> None:
        """The hole is given in the machine's coordinates, and every piece of that part gets it."""
        self._holes.setdefault(piece.id, []).append(hole_within(piece.placement, hole))

    def load(self, piece: Placed, *cases: LoadCase, axes: Placement = IN_PLACE) -> None:
        """Load cases for finite-element analysis, written in the machine's coordinates or in those of `axes`.

        A part keeps the first case of each name, so every piece of it may be given the same ones.
        """
        known = self._cases.setdefault(piece.id, {})
        known |= {case.name: reframed(case, axes, piece.placement) for case in cases if case.name not in known}

    def bolt(
        self,
        joint: Bolting,
        points: Iterable[Vec3],
        axis: Vec3,
        through: Sequence[Placed | None],
        into: Placed | None = None,
    ) -> None:
        """A screw at each point on the first clamped face, pointing along `axis`.

        `through` has one piece for each of the joint's layers, or None for a piece that comes with its hole.
        """
        size, back = joint.thread, reverse(axis)
        screw = fasteners.screw(size, joint.length, joint.grade, joint.socket)
        for point in points:
            if joint.washer:
                self.place(fasteners.washer(size), Placement.facing(point, back))
            self.place(screw, Placement.facing(along(point, back, joint.head_washer), back))
            face = point
            for piece, thickness in zip(through, joint.layers, strict=True):
                if piece:
                    self.drill(piece, Hole(joint.name, face, axis, size.clearance_hole, thickness))
                face = along(face, axis, thickness)
            if into:
                self.drill(into, joint.tapped_hole(face, axis))
            else:
                self.place(fasteners.washer(size), Placement.facing(face, axis))
                self.place(fasteners.nut(size), Placement.facing(along(face, axis, size.washer_thickness), axis))
            described = f"{size.name} × {joint.length:g}, {joint.grade.name}"
            self._tightened[joint.name, screw.id, described, joint.torque] += 1

    def pin(
        self, joint: Pinning, point: Vec3, axis: Vec3, through: Sequence[Placed | None], into: Placed | None = None
    ) -> None:
        """A pin from a point on the first face, along `axis`. A shoulder screw goes `into` the part beyond its eye.

        `through` has the cheek, eye and cheek of a clevis pin or the eye of a shoulder screw; None comes with its hole.
        """
        at, pieces = Placement.facing(point, reverse(axis)), joint.pieces()
        for part, placement in pieces:
            self.place(part, at.carrying(placement))
        for piece, (depth, thickness) in zip(through, joint.layers, strict=True):
            if piece:
                face = along(point, axis, depth)
                self.drill(piece, Hole(joint.name, face, axis, joint.diameter, thickness, fit=HOLE_FIT))
        if isinstance(joint, ShoulderPinning):
            screw = pieces[0][0]
            self._tightened[joint.name, screw.id, screw.name, joint.torque] += 1
            if into:
                self.drill(into, joint.tapped_hole(along(point, axis, joint.grip), axis))

    def sunk_bolt(
        self, joint: Bolting, faces: Sequence[Vec3], axis: Vec3, through: Placed, depth: float, into: Placed
    ) -> None:
        """Socket screws in counterbores of that depth. The points are on the outer face."""
        size = joint.thread
        recess = (math.ceil(size.socket_head_diameter + 1), depth)
        for face in faces:
            self.drill(
                through, Hole(joint.name, face, axis, size.clearance_hole, depth + joint.grip, counterbore=recess)
            )
        self.bolt(joint, [along(face, axis, depth) for face in faces], axis, [None], into)

    def anchor(
        self, name: str, item: Anchor, x: float, y: float, fixture: float, through: Placed | None = None
    ) -> None:
        """A floor anchor, through a fixture that lies on the floor."""
        size = thread(item.thread)
        piece = self.place(mounts.anchor(item, fixture), Placement((x, y, 0.0)))
        if through:
            self.drill(through, Hole(name, (x, y, fixture), reverse(Z), size.clearance_hole, fixture))
        self._anchorages.append(Anchorage(name, x, y, item.thread, math.ceil(item.embedment * 1.25 / 5) * 5))
        self._tightened[name, piece.id, f"{size.name} anchor", item.torque] += 1

    def key(self, shaft: Placement, seat: Keyseat, diameter: float) -> None:
        """The key in a keyseat of the turned part that lies at `shaft`."""
        floor = Placement((seat.start, 0.0, diameter / 2 - seat.key.shaft_depth))
        self.place(fasteners.key(seat.key, seat.length), shaft.carrying(floor))

    def keys(self, shaft: Turned, at: Placement) -> None:
        """One in each of its keyseats."""
        for seat in shaft.keyseats:
            self.key(at, seat, shaft.diameter_at(seat.start + seat.length / 2))

    def items(self, catalog: Catalog) -> tuple[Item, ...]:
        def order(part: Part) -> tuple[int, str]:
            if part.role == "fastener":
                return 3, " ".join(word.zfill(5) for word in part.name.replace("M", "M ").replace(",", "").split())
            return (0 if part.source == "made" else 1 if part.shape else 2), ""

        items = []
        for number, part in enumerate(sorted(self._parts.values(), key=order), start=1):
            if part.shape and part.id in self._holes:
                part = replace(part, shape=part.shape.drilled(*dict.fromkeys(self._holes[part.id])))
            placements = tuple(self._placements.get(part.id, ()))
            quantity, cases = len(placements) + self._loose[part.id], tuple(self._cases.get(part.id, {}).values())
            items.append(Item(number, part, quantity, placements, cost_of(part, catalog), cases))
        return tuple(items)

    def tightenings(self) -> tuple[Tightening, ...]:
        return tuple(
            Tightening(joint, id, size, quantity, torque)
            for (joint, id, size, torque), quantity in self._tightened.items()
        )

    def anchorages(self) -> tuple[Anchorage, ...]:
        return tuple(self._anchorages)
