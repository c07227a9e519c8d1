"""A bought V-belt pulley. Its axis is X, from the face that goes against a shoulder."""

import math
from dataclasses import dataclass
from functools import cached_property

from ..catalog import Standards, mm
from ..catalog.drives import BeltSection, Pulley
from ..checks import RoundSection
from ..parts import ORIGIN, Part, X
from ..parts.families import Envelope, keyed_bore, ring, ring_inertia, rod

IRON = 7.2e-6
_RIM = 10.0  # under the belts
_WEB = 10.0
_GROOVE_PRICE = 0.35  # of the price of a pulley with one, for each more


@dataclass(frozen=True)
class GroovedPulley:
    """Its proportions are typical. The grooves are drawn square, and as deep as the belt."""

    item: Pulley
    section: BeltSection
    grooves: int
    bore: float

    @property
    def outer(self) -> float:
        return self.item.pitch_diameter + 2 * self.section.above_pitch

    @property
    def root(self) -> float:
        return self.outer - 2 * self.section.depth

    @property
    def width(self) -> float:
        return 2 * self.section.edge + self.section.groove_pitch * (self.grooves - 1)

    @property
    def hub(self) -> float:
        return float(math.ceil(max(1.7 * self.bore, self.bore + 20)))

    @property
    def length(self) -> float:
        return max(self.width, float(math.ceil(1.4 * self.bore)), 30.0)

    @property
    def belt_starts(self) -> list[float]:
        section = self.section
        return [section.edge + section.groove_pitch * index - section.width / 2 for index in range(self.grooves)]

    @property
    def _inside(self) -> float:
        """Of the rim; a small pulley is solid."""
        return self.root - 2 * _RIM if self.root - 2 * _RIM > self.hub + 10 else self.hub

    def _rings(self) -> list[tuple[float, float, float]]:
        """Outer diameter, inner diameter and length."""
        lands = self.width - self.grooves * self.section.width
        rings = [(self.hub, self.bore, self.length), (self._inside, self.hub, _WEB)]
        rings += [(self.root, self._inside, self.width), (self.outer, self.root, lands)]
        return [each for each in rings if each[0] > each[1]]

    @cached_property
    def mass(self) -> float:
        return IRON * sum(RoundSection(outer, inner).area * length for outer, inner, length in self._rings())

    @cached_property
    def inertia(self) -> float:
        return sum(ring_inertia(IRON, *each) for each in self._rings())

    def part(self, id: str, name: str, standards: Standards) -> Part:
        key = standards.key(self.bore)
        item = self.item
        edges = [0.0, *(x for start in self.belt_starts for x in (start, start + self.section.width)), self.width]
        lands = (rod(self.outer, end - x, (x, 0, 0), X) for x, end in zip(edges[::2], edges[1::2], strict=True))
        bore, keyway = keyed_bore(self.bore, key, self.length)
        voids = [bore, rod(self.bore + 2, 1, ORIGIN, X), keyway]
        if self._inside > self.hub:
            voids += ring(self._inside, self.hub, self.width - _WEB, (_WEB, 0, 0), X)
        bodies = (rod(self.root, self.width, ORIGIN, X), rod(self.hub, self.length, ORIGIN, X), *lands)
        grooves = "1 groove" if self.grooves == 1 else f"{self.grooves} grooves"
        order = (
            f"{item.description}; {grooves} of section {self.section.name}; "
            f"hub {mm(self.length)} long, bored Ø{mm(self.bore)} H7 with a {key.width:g} JS9 keyway and two set screws"
        )
        price = item.price and item.price * self.section.price * (1 + _GROOVE_PRICE * (self.grooves - 1))
        shape = Envelope(bodies, tuple(voids))
        return Part(id, name, "bought", "rotating", shape, order, self.mass, price, typical=True)
