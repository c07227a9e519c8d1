"""From a plan and a way to assemble its sizes to a finished design. Every kind goes this way."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from ...checks.record import OutOfRange
from ...parts.layout import Layout
from ...sizing.search import Plan, collector_paused, refusal, search
from ...sizing.trial import Trial
from .design import Design, Span, Topic
from .inputs import MaterialRole, Safety
from .kind import Kind, Spec


@dataclass(frozen=True)
class Manual:
    """What the drawings and the report say about a machine, beyond its parts and checks."""

    load_cases: tuple[tuple[str, str], ...]
    not_checked: tuple[str, ...]
    topics: tuple[Topic, ...] = ()
    assembly_steps: tuple[str, ...] = ()
    spans: tuple[Span, ...] = ()


@collector_paused()  # until the search's memory has gone, so that it is never looked through
def design_machine(
    spec: Spec, plan: Plan, assemble: Callable[[Trial], Layout], describe: Callable[[Trial], Manual]
) -> Design:
    outcome = search(plan, spec, spec.pins)
    unbuilt = Design(spec, outcome.checks, outcome.sizing)
    if not unbuilt.ok:
        return unbuilt
    try:
        layout, manual = assemble(outcome.trial), describe(outcome.trial)
        items = layout.items(spec.catalog)
    except OutOfRange as reason:
        return Design(spec, (*outcome.checks, refusal("assembly", reason)), outcome.sizing)
    return Design(
        spec,
        outcome.checks,
        outcome.sizing,
        items,
        layout.tightenings(),
        manual.spans,
        layout.anchorages(),
        manual.assembly_steps,
        manual.load_cases,
        manual.topics,
        manual.not_checked,
    )


def define_kind(
    *,
    name: str,
    summary: str,
    duty: type,
    materials: tuple[MaterialRole, ...],
    plan: Plan,
    assemble: Callable[[Trial], Layout],
    describe: Callable[[Trial], Manual],
    example_name: str = "",
    safety: type[Safety] = Safety,
) -> Kind:
    """A kind whose plan is the same for every duty. Its pins are the sizes that the plan walks."""
    sizes, design = (
        tuple(walk.size for walk in plan.walks),
        partial(design_machine, plan=plan, assemble=assemble, describe=describe),
    )
    return Kind(name, summary, example_name or summary, duty, materials, sizes, design, safety)
