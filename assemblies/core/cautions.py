"""The cautions that any machine can have: an assumed input that sets a size, and a pin that nothing uses."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ...catalog import shown
from ...checks import Caution
from ...sizing.search import Outcome, Plan, Sized, run
from ...sizing.trial import Trial
from .inputs import Quantity, SpecError, inputs_of

_MOST_PARTS = 3  # named in one caution


class Assumption(NamedTuple):
    """A key of [duty] that the user can know better than its default or its estimate does."""

    key: str
    value: float  # as it is used
    unit: str
    advice: str  # a sentence that says how to find the true value
    worse: float = 1.2  # times the value: a likely error, the harmful way
    likely: float | None = None  # the harmful value itself, where the assumed one is nil


def assumed(assumption: Assumption, plan: Plan, trial: Trial) -> Iterator[Caution]:
    """A caution, if the user left the input alone and a likely error in it would fail the design as it is sized."""
    spec = trial.spec
    key, value, unit, advice, worse, likely = assumption
    reads = inputs_of(spec.kind.duty)[key]
    if not (isinstance(reads, Quantity) and (reads.guess or reads.derived)):
        raise ValueError(f"{spec.kind.name} assumes duty.{key}, so declare that key with guess=True")
    if not spec.is_assumed(key):
        return
    error = f"{abs(worse - 1):.0%} {'more' if worse > 1 else 'less'}".replace("%", " %")
    if likely is not None:
        error = shown(likely, unit)
    said = f"duty.{key} is assumed to be {shown(value, unit)}, and {error} would"
    try:
        harsher = replace(spec, duty=replace(spec.duty, **{key: value * worse if likely is None else likely}))
    except SpecError:
        yield Caution(f"assumed.{key}", f"{said} be beyond this machine. {advice}")
        return
    failed = (check for check in run(plan.stages, Trial(harsher, trial.sizes)) if not check.ok)
    parts = list(dict.fromkeys(check.part for check in sorted(failed, key=lambda check: check.margin)))
    if parts:
        named = ", ".join(parts[:_MOST_PARTS]) + (" and others" if parts[_MOST_PARTS:] else "")
        yield Caution(f"assumed.{key}", f"{said} fail {named}. {advice}")


def idle_pins(plan: Plan, outcome: Outcome) -> tuple[tuple[Sized, ...], list[Caution]]:
    """The sizes as they are built, and a caution for any pin on a part that the assembled design does without."""
    trial = outcome.trial
    sizing = []
    idle = []
    for walk, sized in zip(plan.walks, outcome.sizing, strict=True):
        if sized.pinned and not trial.has_read(sized.key):
            unpinned = walk.size.show(trial.result(walk.size.options)[0])
            if unpinned != sized.value:
                idle.append(f"pin.{sized.key}")
                sized = replace(sized, value=unpinned, next_smaller=None, pinned=False)
        sizing.append(sized)
    message = f"Nothing in this design uses {' or '.join(idle)}. Remove the pin, or ask for the part."
    return tuple(sizing), [Caution("pin.unused", message)] if idle else []
