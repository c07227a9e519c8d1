"""A small kind with one of each sort of input, whose results can be worked out by hand."""

import math
from dataclasses import dataclass

from rigforge.assemblies.core.design import Design
from rigforge.assemblies.core.inputs import Choice, MaterialRole, Quantity, SpecError, declare
from rigforge.assemblies.core.kind import Kind
from rigforge.checks.record import Check, Method
from rigforge.sizing.search import Plan, Walk, search
from rigforge.sizing.trial import Size


@dataclass(frozen=True, kw_only=True)
class Duty:
    load: float = declare(Quantity("load", "10 kg", "50000 kg", "what hangs from the rod", example="10 kN"))
    drop_min: float = declare(Quantity("length", "100 mm", "3000 mm", "shortest drop", default="500 mm"))
    drop_max: float = declare(Quantity("length", "100 mm", "3000 mm", "longest drop", "1 m", default="800 mm"))
    rods: int = declare(Quantity("count", "1", "4", "how many rods share the load", default="1"))
    hold_time: float | None = declare(Quantity("time", "1 s", "1 h", "time under load", derived="for ever"))
    hook: str = declare(Choice(("open", "closed eye"), "type of hook", "open"))

    def __post_init__(self):
        if self.drop_min > self.drop_max:
            raise SpecError("duty.drop_min: is above duty.drop_max; swap them")


DIAMETER = Size("rod.diameter", "Rod diameter", lambda trial: (8.0, 10.0, 12.0, 16.0), limits=(2, 200))
SECTION = Size(
    "beam.section",
    "Beam section",
    lambda trial: trial.spec.catalog.sections[:1],
    lookup=lambda catalog, name: catalog.section(name),
)


def rod_checks(trial):
    spec = trial.spec
    stress = spec.duty.load / spec.duty.rods / (math.pi / 4 * DIAMETER(trial) ** 2)
    strength, method = spec.materials["rod"].yield_strength, Method("σ = F / A", "statics")
    relax = "lower duty.load"
    return [
        Check("rod.yield", "Rod in tension", stress, strength, "MPa", spec.safety.static, method, "hung", (), relax)
    ]


def design(spec):
    outcome = search(Plan((Walk(DIAMETER, (rod_checks,)), Walk(SECTION, ())), DIAMETER), spec, spec.pins)
    return Design(spec, outcome.checks, outcome.sizing)


MATERIALS = (MaterialRole("rod", "S235", "the rod", steel=True), MaterialRole("beam", "S355", "the beam", welded=True))
KIND = Kind("hanger", "A rod that hangs from a beam", "Shop hanger", Duty, MATERIALS, (DIAMETER, SECTION), design)
