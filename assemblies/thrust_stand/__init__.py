"""A stand that reads the thrust and the torque of an engine as it turns its propeller.

Read it in this order: `duty`, `head`, `stations`, `loads`, `head_checks`, `carriage`, `carriage_checks`,
`thrust_link`, `guard`, `base` and `modes` are the calculation; `plan` sizes it; `assembly` puts it together.
"""

from ...sizing.trial import Trial
from ..core.machine import Manual, define_kind
from . import manual
from .assembly import assemble, spans
from .duty import MATERIALS, Duty, StandSafety
from .plan import PLAN


def _describe(trial: Trial) -> Manual:
    return Manual(
        manual.load_cases(trial), manual.NOT_CHECKED, manual.topics(trial), manual.assembly_steps(trial), spans(trial)
    )


KIND = define_kind(
    name="thrust-stand",
    summary="Thrust and torque stand for a model or drone engine with its propeller",
    example_name="Model engine thrust and torque stand",
    duty=Duty,
    materials=MATERIALS,
    plan=PLAN,
    assemble=assemble,
    describe=_describe,
    safety=StandSafety,
)
