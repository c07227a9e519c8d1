"""The input that names a friction lining, for every kind that has one."""

from typing import Any

from ...catalog import builtin
from ...catalog.linings import Lining, lining_named
from ...sizing.trial import Trial, stage
from .inputs import SpecError, Text, declare


def declare_lining(default: str) -> Any:
    """It is text and not a choice, so that asking for asbestos is answered with the reason."""
    return declare(Text(f"one of {', '.join(each.name for each in builtin().linings)}", default))


def refuse_unknown_lining(name: str) -> None:
    try:
        lining_named(builtin().linings, name)
    except LookupError as refusal:
        raise SpecError(f"duty.lining: {refusal}") from None


@stage
def lining_of(trial: Trial) -> Lining:
    return lining_named(trial.spec.catalog.linings, trial.spec.duty.lining)
