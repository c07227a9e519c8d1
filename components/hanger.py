"""A hanger for slotted weights. Its stem takes one full set and no more, which limits the force on its lever."""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from ..catalog import Catalog, Material, find
from ..catalog.drives import SlottedWeight
from ..checks import fitted
from ..checks.constants import GRAVITY
from ..checks.record import Check, Method
from ..checks.sources import STATICS, TIMOSHENKO
from ..checks.strength.sections import RoundSection
from ..checks.subject import Subject
from ..parts.bought.listing import bought
from ..parts.families.envelope import Envelope, Prism, rod
from ..parts.families.plate import Plate
from ..parts.families.turned import Step, Turned
from ..parts.families.weldment import Member, Weldment
from ..parts.geometry.features import Hole, Weld
from ..parts.geometry.outline import circle, polygon, rectangle
from ..parts.joints import welding
from ..parts.joints.pinning import lug_checks
from ..parts.part import PAINTED, Part, made
from ..parts.space import ORIGIN, Placement, X, Y, Z, reverse
from ..sizing.trial import Size

EYE = 12.0  # its thickness, which no weight's slot will pass over
HEAVIEST_EMPTY = 5.0  # N: no hanger for a stock set weighs more
STEP = 1.2  # no set is more than this much heavier than the one before
DROPPED = 2.0  # on the weights, for strength: they may be let go all at once
OFF_CENTRE = 5.0  # of the weights on their pan
_STEM, _THICK_STEM = 8.0, 10.0  # a stock slot passes only the first
_SLOT_PLAY = 1.0
_PAN = 4.0
_EYE_RADIUS = 15.0
_EYE_DROP = 45.0  # from the hole to the top of the stem, so that the weights clear the lever
_WELD = 3.0
_FEWEST, _MOST = 5, 12

_STEM_STRESS = Method(
    f"σ = {fitted.STEM_WELD.value:g}(F/A + F·e/Z), with the weights {OFF_CENTRE:g} mm off centre", STATICS
)
_PAN_STRESS = Method("σ = 3F/(2π·t²)·((1 + ν)·ln(a/b) + 1) + 3F·e/(π·b·t²), with the weights on its rim", TIMOSHENKO)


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


def weights_size(key: str, title: str, options: Callable[..., Sequence[WeightSet]] | None = None) -> Size[WeightSet]:
    def lookup(catalog: Catalog, text: str) -> WeightSet:
        typed = re.fullmatch(r"\s*([0-9]{1,2})\s*[x×*]\s*(.+)", text)
        if not typed or not 1 <= int(typed[1]) <= _MOST:
            raise LookupError(f'give up to {_MOST} weights and their size, such as "6 x 0.5 kg"')
        return WeightSet(int(typed[1]), find(catalog.weights, typed[2]))

    return Size(key, title, options or (lambda trial: weight_sets(trial.spec.catalog)), lookup=lookup)


@dataclass(frozen=True)
class Hanger:
    """The centre of its eye is the origin. The hole runs along X, and the stem hangs down -Z."""

    material: Material
    weights: WeightSet
    pin: float  # the diameter of what it hangs on
    others: WeightSet | None = None  # that lie about the same machine

    @property
    def stem(self) -> float:
        """Too thick for the slots of the other weights, if a stack of those would be the heavier."""
        barred = self.others and self.others.mass_per_height > self.weights.mass_per_height
        return _THICK_STEM if barred else _STEM

    @property
    def hole(self) -> float:
        return self.pin + 1

    @property
    def sag(self) -> float:
        """Of its origin below the pin's axis. It stops just short of touching, which solid modellers handle badly."""
        return (self.hole - self.pin) / 2 - 0.02

    @property
    def pan(self) -> float:
        """The depth of the face that the weights lie on."""
        return _EYE_DROP + math.ceil((self.weights.count + 0.5) * self.weights.unit.thickness)

    @property
    def pan_diameter(self) -> float:
        return 0.7 * self.weights.unit.diameter

    @property
    def weldment(self) -> Weldment:
        steel, down, half = self.material, reverse(Z), _EYE_RADIUS
        corners = [(-half, -_EYE_DROP), (half, -_EYE_DROP), (half, half), (-half, half)]
        hole = Hole("eye", (0, 0, EYE), down, self.hole, EYE)
        eye = Plate(material=steel, outline=polygon(corners, [0, 0, half, half]), thickness=EYE, holes=(hole,))
        length = self.pan + _PAN - _EYE_DROP
        stem = Turned(material=steel, steps=(Step("stem", length, self.stem),), stock_diameter=self.stem)
        seat = Hole("stem hole", (0, 0, _PAN), down, self.stem, _PAN)
        pan = Plate(material=steel, outline=circle(self.pan_diameter), thickness=_PAN, holes=(seat,))
        members = (
            Member("eye", eye, Placement((-EYE / 2, 0, 0), Y, X)),
            Member("stem", stem, Placement((0, 0, -_EYE_DROP), down, X)),
            Member("pan", pan, Placement((0, 0, -self.pan - _PAN))),
        )
        round_stem = math.pi * self.stem
        welds = (
            Weld(
                "eye weld",
                ("stem", "eye"),
                (0, self.stem / 2, -_EYE_DROP),
                leg=_WELD,
                length=round_stem,
                all_round=True,
            ),
            Weld(
                "pan weld",
                ("stem", "pan"),
                (0, self.stem / 2, -self.pan - _PAN),
                leg=_WELD,
                length=round_stem,
                all_round=True,
            ),
        )
        after = ("Countersink the pan from below for its weld, so that the weights lie flat.",)
        return Weldment(material=steel, members=members, welds=welds, after_welding=after)

    def part(self, id: str, name: str) -> Part:
        note = f"Mark it: {self.weights.name} at the most. The stem must be too short for one more."
        if self.stem != _STEM:
            note += " It must also be too thick for the slots of the machine's heavier weights."
        return made(id, name, "structure", self.weldment, PAINTED, note)

    def weight_part(self, id: str) -> Part:
        """It lies on Z = 0."""
        unit = self.weights.unit
        half = (self.stem + _SLOT_PLAY) / 2
        slot = Prism(rectangle(-half, -half, unit.diameter, half), unit.thickness)
        shape = Envelope((rod(unit.diameter, unit.thickness, ORIGIN, Z),), (slot,))
        part = bought(id, f"Slotted weight, {unit.name}", unit, shape=shape)
        if self.stem == _STEM:
            return part
        return replace(part, description=f"{part.description}; open its slot to {2 * half:g}, and weigh it again")

    def checks(self, part: Subject) -> list[Check]:
        force, stem, steel = DROPPED * self.weights.weight, RoundSection(self.stem), self.material
        at_weld = fitted.STEM_WELD.at(stem_over_pan_thickness=self.stem / _PAN)
        stress = at_weld * (force / stem.area + force * OFF_CENTRE / stem.section_modulus)
        line = welding.ring_force(self.stem, 0.0, 0.0, force) + force * OFF_CENTRE / stem.area
        dishing = (1 + steel.poisson) * math.log(self.pan_diameter / self.stem) + 1
        pan = 3 * force / (math.pi * _PAN**2) * (dishing / 2 + 2 * OFF_CENTRE / self.stem)
        return [
            part.static("pan", "pan", pan, steel.yield_at(_PAN), _PAN_STRESS, ("F", force, "N")),
            part.static("stem", "stem", stress, steel.yield_at(self.stem), _STEM_STRESS, ("F", force, "N")),
            *lug_checks(part.feature("eye"), force, self.hole, EYE, _EYE_RADIUS, steel),
            welding.static_check(part.feature("weld"), line, _WELD, steel, self.stem),
        ]
