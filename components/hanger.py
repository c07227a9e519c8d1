"""A hanger for slotted weights. Its stem takes one full set and no more, which limits the force on its lever."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..catalog import Catalog, Material, find
from ..catalog.drives import SlottedWeight
from ..checks import GRAVITY, STATICS, TIMOSHENKO, Case, Checks, RoundSection, fitted, formula
from ..parts import DOWN, ORIGIN, PAINTED, Layout, Part, Placed, Placement, X, Z, at_z, made, reverse
from ..parts.bought.listing import bought
from ..parts.families import Envelope, Member, Plate, Prism, Step, Turned, Weldment, across_x, rod
from ..parts.geometry import Weld, circle, polygon, rectangle
from ..parts.joints import lug_checks, welding
from ..parts.loading import Bore, Face, Load, clamped
from ..sizing import Component, Input, checks, derived, stock

EYE = 12.0  # its thickness, which no weight's slot will pass over
HEAVIEST_EMPTY = 5.0  # N: no hanger for a stock set weighs more
STEP = 1.2  # no set is more than this much heavier than the one before
AT_DUTY = Case("duty")
DROPPED = Case("weights dropped")
DROP_FACTOR = 2.0  # on the weights, for strength: they may be let go all at once
OFF_CENTRE = 5.0  # of the weights on their pan
_STEM = 8.0
_THICK_STEM = 10.0  # which a stock slot does not pass
_PLAY = 1.0  # on the width of a slot, and on the diameter of the eye
_NOT_TOUCHING = 0.02  # of the eye on its pin, since solid modellers handle a line of contact badly
_PAN = 4.0
_EYE_RADIUS = 15.0
_EYE_DROP = 45.0  # from the hole to the top of the stem, so that the weights clear the lever
_WELD = 3.0
_FEWEST = 5
_MOST = 12
_ECCENTRICITY = ("e", OFF_CENTRE, "mm")


@dataclass(frozen=True)
class WeightSet:
    count: int
    unit: SlottedWeight

    @property
    def name(self) -> str:
        return f"{self.count} × {self.unit.name}"

    @property
    def weight(self) -> float:
        return GRAVITY * self.count * self.unit.mass

    @property
    def mass_per_height(self) -> float:
        return self.unit.mass / self.unit.thickness


def weight_sets(catalog: Catalog) -> list[WeightSet]:
    """From light to heavy. A set gives way to the next unit's as soon as that has enough weights to be as heavy."""
    units = catalog.weights
    limits = [*(_FEWEST * each.mass for each in units[1:]), math.inf]
    return [
        WeightSet(count, unit)
        for unit, limit in zip(units, limits, strict=True)
        for count in range(_FEWEST, _MOST + 1)
        if count * unit.mass < limit - 1e-9
    ]


def sets_near(catalog: Catalog, needed: float) -> Sequence[WeightSet]:
    """Those among which the lightest that gives `needed` must lie, whatever its hanger weighs; and one too light."""
    sets = weight_sets(catalog)
    first, last = (sum(each.weight < limit for each in sets) for limit in (needed - HEAVIEST_EMPTY, needed))
    return sets[max(first - 1, 0) : last + 1]


def _find_set(catalog: Catalog, text: str) -> WeightSet:
    typed = re.fullmatch(r"\s*(?P<count>[0-9]{1,2})\s*[x×*]\s*(?P<unit>.+)", text)
    if not typed or not 1 <= int(typed["count"]) <= _MOST:
        raise LookupError(f'give up to {_MOST} weights and their size, such as "6 x 0.5 kg"')
    return WeightSet(int(typed["count"]), find(catalog.weights, typed["unit"]))


@formula(
    f"σ = {fitted.STEM_WELD.value:g}(F/(π·d²/4) + F·e/(π·d³/32)), with the weights e off centre",
    STATICS,
    _ECCENTRICITY,
    force="F N",
    diameter="d mm",
)
def stem_stress(force: float, diameter: float) -> float:
    stem = RoundSection(diameter)
    at_weld = fitted.STEM_WELD.at(stem_over_pan_thickness=diameter / _PAN)
    return at_weld * (force / stem.area + force * OFF_CENTRE / stem.section_modulus)


@formula(
    "σ = 3F/(2π·t²)·((1 + ν)·ln(a/b) + 1) + 3F·e/(π·b·t²), with the weights on its rim",
    TIMOSHENKO,
    _ECCENTRICITY,
    ("t", _PAN, "mm"),
    force="F N",
    rim="a mm",
    stem="b mm",
    poisson="ν",
)
def pan_stress(force: float, rim: float, stem: float, poisson: float) -> float:
    """`rim` and `stem` are radii."""
    dishing = (1 + poisson) * math.log(rim / stem) + 1
    return 3 * force / (math.pi * _PAN**2) * (dishing / 2 + OFF_CENTRE / stem)


class WeightHanger(Component):
    """The centre of its eye is the origin. The hole runs along X, and the stem hangs down -Z.

    The machine walks its `weights`, for whatever they must do.
    """

    name: str
    material: Input[Material]
    pin: Input[float]  # the diameter of what it hangs on
    needed: Input[float]  # the weight that the duty asks for, hanger included, as a formula gives it
    others: Input[WeightSet | None] = Input(None)  # that lie about the same machine

    weights = stock.Chosen("the full set", lambda hanger: sets_near(hanger.catalog, hanger.needed), lookup=_find_set)

    @property
    def stem(self) -> float:
        """Too thick for the slots of the other weights, if a stack of those would be the heavier."""
        barred = self.others and self.others.mass_per_height > self.weights.mass_per_height
        return _THICK_STEM if barred else _STEM

    @property
    def hole(self) -> float:
        return self.pin + _PLAY

    @property
    def sag(self) -> float:
        """Of its origin below the pin's axis."""
        return _PLAY / 2 - _NOT_TOUCHING

    @property
    def pan(self) -> float:
        """The depth of the face that the weights lie on."""
        return _EYE_DROP + math.ceil((self.weights.count + 0.5) * self.weights.unit.thickness)

    @property
    def pan_diameter(self) -> float:
        return 0.7 * self.weights.unit.diameter

    @derived
    def weldment(self) -> Weldment:
        steel = self.material
        half = _EYE_RADIUS
        underside = -self.pan - _PAN
        corners = [(-half, -_EYE_DROP), (half, -_EYE_DROP), (half, half), (-half, half)]
        eye = Plate(steel, polygon(corners, [0, 0, half, half]), EYE).bored("eye", self.hole)
        stem = Turned(steel, steps=(Step("stem", -underside - _EYE_DROP, self.stem),), stock_diameter=self.stem)
        pan = Plate(steel, circle(self.pan_diameter), _PAN).bored("stem hole", self.stem)
        members = (
            Member("eye", eye, across_x(-EYE / 2)),
            Member("stem", stem, Placement((0, 0, -_EYE_DROP), DOWN, X)),
            Member("pan", pan, at_z(underside)),
        )
        welds = tuple(
            Weld.ring(f"{end} weld", ("stem", end), (0, self.stem / 2, z), leg=_WELD, diameter=self.stem)
            for end, z in (("eye", -_EYE_DROP), ("pan", underside))
        )
        after = ("Countersink the pan from below for its weld, so that the weights lie flat.",)
        return Weldment(steel, members, welds, after_welding=after)

    @derived
    def empty(self) -> float:
        """Its own weight."""
        return GRAVITY * self.weldment.mass

    @property
    def full(self) -> float:
        return self.weights.weight + self.empty

    @property
    def dropped(self) -> float:
        """The force of the weights alone, let go all at once."""
        return DROP_FACTOR * self.weights.weight

    @checks
    def stock_checks(self) -> Checks:
        heaviest = weight_sets(self.catalog)[-1].weight
        title = "the heaviest stock set is enough"
        yield self.subject(AT_DUTY).check("stock", title, self.needed, heaviest, "N")

    @checks
    def strength_checks(self) -> Checks:
        hanger = self.subject(DROPPED)
        force = self.dropped
        steel = self.material
        dished = pan_stress(force, self.pan_diameter / 2, self.stem / 2, steel.poisson)
        yield hanger.static("pan", "pan", dished, steel.yield_at(_PAN))
        yield hanger.static("stem", "stem", stem_stress(force, self.stem), steel.yield_at(self.stem))
        yield from lug_checks(hanger.feature("eye"), force, self.hole, EYE, _EYE_RADIUS, steel)
        line = welding.ring_force(self.stem, 0.0, 0.0, force) + force * OFF_CENTRE / RoundSection(self.stem).area
        yield welding.static_check(hanger.feature("weld"), line, _WELD, steel, self.stem)

    def weight_part(self, id: str) -> Part:
        """It lies on Z = 0."""
        unit = self.weights.unit
        half = (self.stem + _PLAY) / 2
        slot = Prism(rectangle(-half, -half, unit.diameter, half), unit.thickness)
        shape = Envelope((rod(unit.diameter, unit.thickness, ORIGIN, Z),), (slot,))
        part = bought(id, f"Slotted weight, {unit.name}", unit, shape=shape)
        if self.stem == _STEM:
            return part
        return replace(part, description=f"{part.description}; open its slot to {2 * half:g}, and weigh it again")

    def place(self, layout: Layout, pin: Placement) -> Placed:
        """Empty, on a pin that lies along X."""
        note = f"Mark it: {self.weights.name} at the most. The stem must be too short for one more."
        if self.stem != _STEM:
            note += " It must also be too thick for the slots of the machine's heavier weights."
        part = made(self.id, self.name, "structure", self.weldment, PAINTED, note)
        load = Load(Face("pan", Z), (0, 0, -self.dropped), at=(0, OFF_CENTRE, -self.pan))
        case = clamped(DROPPED, Bore("eye"), load, hand=["stem", "pan"])
        return layout.place(part, pin.carrying(at_z(-self.sag)), case)

    def place_weights(self, layout: Layout, hanger: Placed, id: str) -> None:
        """The full set, with their slots turned each way by turns."""
        for index in range(self.weights.count):
            height = index * self.weights.unit.thickness - self.pan
            layout.on(hanger).place(self.weight_part(id), Placement((0, 0, height), X if index % 2 else reverse(X)))
