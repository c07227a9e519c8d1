"""Wire mesh over a square hoop, under a hand's push. Each edge is folded round a clip bar that is screwed to the hoop.

The wires under the hand act as taut strings. They pull far harder than they are pushed, and the more so the less
their ends give.
"""

import math
from dataclasses import replace
from typing import NamedTuple

from ...catalog import Catalog, Material, Section
from ...checks import Checks, Result, Subject, formula
from ...checks.constants import STEEL_MODULUS
from ...checks.duty import safeguards
from ...checks.structures import plates
from ...parts import Layout
from ...parts.bought.listing import accessory
from ...parts.strength import bar_check

CUT_GAP = 8.0  # from the mesh to what passes through it
WIRES = (1, 1.2, 1.6, 2, 2.5, 3)
CLIP_PITCHES = (200, 150, 125, 100, 80, 60, 50, 40, 30)  # the fewest screws first
_PITCH = 10.0  # of the wires
_WIRE_YIELD = 385.0  # of cold-drawn wire, as ordered
_HAND = 100.0  # the side of the patch that pushes
_SLACK = 0.01  # of its span, by which clipped mesh gives before it is taut (assumed)
_BAR_WIDTH = 25.0
_BAR_THICKNESS = 3.0
_FOLD = 2 * _BAR_WIDTH  # of mesh at each edge, beyond its bar's outer side
_SEAM_BARS = 2  # that close the slit by which one end goes over what passes through it
_SCREW = 6.3  # its diameter
_SCREW_SHEAR = 8000.0  # that breaks it, as ordered
_DENSITY = 7.85e-6
_TAUT = "Statics of taut wires"


@formula("δ = L/2·(P/EA)^(1/3) + L/100", _TAUT, force="P N", span="L mm", rigidity="EA N")
def _give(force: float, span: float, rigidity: float) -> float:
    return span / 2 * (force / rigidity) ** (1 / 3) + _SLACK * span


@formula("T = P/2·(EA/P)^(1/3)", _TAUT, force="P N", rigidity="EA N")
def _tension(force: float, rigidity: float) -> float:
    return force / 2 * (rigidity / force) ** (1 / 3)


@formula("σ = (E·P²/A²)^(1/3)/2", _TAUT, force="P N", area="A mm²", modulus="E MPa")
def _wire_stress(force: float, area: float, modulus: float) -> float:
    return _tension(force, modulus * area) / area


@formula(
    "F = T·p/w up to p = w/2, and then T·(1 − w/(4·p))",
    "Statics of a bar on simple supports",
    tension="T N",
    pitch="p mm",
    band="w mm",
)
def _screw_load(tension: float, pitch: float, band: float) -> float:
    return tension * (pitch / band if pitch <= band / 2 else 1 - band / (4 * pitch))


@formula(
    "Fb = min(3.2·√(t/d), 2.1)·d·t·Sut, and at most Fs",
    "EN 1993-1-3 for a self-tapping screw in sheet, from memory",
    ("d", _SCREW, "mm"),
    ("Fs", _SCREW_SHEAR, "N"),
    wall="t mm",
    ultimate="Sut MPa",
)
def _screw_strength(wall: float, ultimate: float) -> float:
    return min(min(3.2 * math.sqrt(wall / _SCREW), 2.1) * _SCREW * wall * ultimate, _SCREW_SHEAR)


@formula("σ = c·T·L/Z", "Statics of a square frame", share="c", tension="T N", side="L mm", modulus="Z mm³")
def _hoop_stress(share: float, tension: float, side: float, modulus: float) -> float:
    return share * tension * side / modulus


class Hoop(NamedTuple):
    """A square frame, which the wires pull in at the middle of its sides. No help is taken from a panel round it."""

    name: str
    section: Section
    steel: Material
    side: float  # between centre lines
    ways: int  # that its wires work: 2, or 1 if they may be cut across

    @property
    def moment_share(self) -> float:
        """Of the pull times the side. Pulled on all four sides, its corners cannot turn."""
        return 1 / 8 if self.ways == 2 else 3 / 16

    @property
    def compliance(self) -> float:
        """Of both ends of the wires together, mm/N."""
        share = 1 / 192 if self.ways == 2 else 5 / 384
        return 2 * share * self.side**3 / (self.steel.elastic_modulus * self.section.inertia_strong)


class WireMesh(NamedTuple):
    wire: float
    outside: float  # the side of the hoops, with which its bars lie flush

    @property
    def span(self) -> float:
        return self.outside - 2 * _BAR_WIDTH

    @property
    def reach(self) -> Result:
        """Of a finger, through it or through the gap where it is cut."""
        through = safeguards.safety_distance(_PITCH - self.wire, "square")
        return max(through, safeguards.safety_distance(CUT_GAP, "slot"))

    @property
    def _area(self) -> float:
        """Of the wires that run one way under the hand."""
        return math.pi / 4 * self.wire**2 * _HAND / _PITCH

    def _rigidity(self, hoop: Hoop) -> float:
        return 1 / (1 / (STEEL_MODULUS * self._area) + hoop.compliance / self.span)

    def give(self, push: float, hoop: Hoop) -> Result:
        return _give(push / hoop.ways, self.span, self._rigidity(hoop))

    def hoop_checks(self, subject: Subject, push: float, hoop: Hoop) -> Checks:
        tension = _tension(push / hoop.ways, self._rigidity(hoop))
        stress = _hoop_stress(hoop.moment_share, tension, hoop.side, hoop.section.modulus_strong).based_on(tension)
        strength = hoop.steel.yield_at(hoop.section.wall)
        yield subject.feature(hoop.name).static("yield", "bending under the pull of the mesh", stress, strength)

    def wire_checks(self, subject: Subject, push: float) -> Checks:
        """With no slack and no give in the hoop, as near its corners, and with the wires of one way alone."""
        stress = _wire_stress(push, self._area, STEEL_MODULUS)
        yield subject.feature("wire").static("yield", "tension under a hand", stress, _WIRE_YIELD)

    def clip_checks(self, subject: Subject, push: float, pitch: float, steel: Material, wall: float) -> Checks:
        """Under that same pull. The screws go into a hoop's `wall`."""
        tension = _tension(push, STEEL_MODULUS * self._area)
        loaded = min(pitch, _HAND)
        moment = tension * loaded / _HAND * (pitch / 4 - loaded / 8)
        bar = subject.feature("clip bar")
        yield bar_check(bar, "yield", "bending between two screws", steel, _BAR_WIDTH, _BAR_THICKNESS, edgewise=moment)
        load = _screw_load(tension, pitch, _HAND).based_on(tension)
        hole = plates.lug(load, min(pitch, _HAND), _BAR_THICKNESS, _SCREW, _BAR_WIDTH / 2).tear_out
        yield bar.static("tear-out", "tear-out at a screw", hole, steel.yield_at(_BAR_THICKNESS) / math.sqrt(3))
        holds = _screw_strength(wall, steel.ultimate_at(wall))
        yield subject.feature("clip screw").static("shear", "holds in the hoop's wall", load, holds, unit="N")

    @property
    def _blank(self) -> float:
        """The side of the square that one end is cut from."""
        return 10 * math.ceil((self.outside + 2 * _FOLD) / 10)

    @property
    def _bar_length(self) -> float:
        """Each butts on the side of the next."""
        return self.span + _BAR_WIDTH

    @property
    def _sheet_mass(self) -> float:
        return 2 * self._blank**2 * self._area / _HAND * _DENSITY

    @property
    def _bar_mass(self) -> float:
        return self._bar_length * _BAR_WIDTH * _BAR_THICKNESS * _DENSITY

    @property
    def mass(self) -> float:
        """Over one hoop, with its bars."""
        return self._sheet_mass + 4 * self._bar_mass

    def list_for(self, layout: Layout, catalog: Catalog, steel: Material, pitch: float, hoops: int) -> None:
        """The catalogue prices the mesh and the bars by mass."""
        bars = 4 * hoops + _SEAM_BARS
        blank = f"{self._blank:g} × {self._blank:g}"
        bar = f"{_BAR_WIDTH:g} × {_BAR_THICKNESS:g} × {self._bar_length:g}, {steel.name}"
        for key, order, mass, count in (
            ("guard mesh", f"{self.wire:g} mm wire at {_PITCH:g} mm pitch, {blank}", self._sheet_mass, hoops),
            ("mesh clip bar", bar, self._bar_mass, bars),
        ):
            part = accessory(catalog, key, order=order)
            price = part.price and round(part.price * mass / part.bought_mass, 2)
            layout.list_loose(replace(part, bought_mass=mass, price=price), count)
        screws = math.ceil((self._bar_length - _BAR_WIDTH) / pitch) + 1
        layout.list_loose(accessory(catalog, "mesh clip screw"), (4 * hoops + 1) * screws)
