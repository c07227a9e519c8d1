"""From a plan and a way to assemble its sizes to a finished design. Every kind goes this way."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Self

from ...checks import FIT, Caution, OutOfRange
from ...parts import Layout
from ...parts.bought.listing import accessory
from ...sizing import Component, derived
from ...sizing.component import JUST_MADE, DutyT, check_stages, components_of, held_by
from ...sizing.plan import plan_of
from ...sizing.search import Plan, collector_paused, refusal, search
from ...sizing.trial import Size, Trial
from .cautions import Assumption, assumed, idle_pins
from .design import Design, Span, Topic
from .inputs import MaterialRole, Safety
from .kind import Kind, Spec
from .makeable import unmakeable

Order = Sequence[Any]  # components, single sizes and walks


@dataclass(frozen=True)
class Manual:
    """What the drawings and the report say about a machine, beyond its parts and checks."""

    load_cases: tuple[tuple[str, str], ...]
    not_checked: tuple[str, ...]
    topics: tuple[Topic, ...] = ()
    assembly_steps: tuple[str, ...] = ()
    spans: tuple[Span, ...] = ()
    cautions: tuple[Caution, ...] = ()


class Machine(Component[DutyT], ABC):
    """Its `wire` makes its components and connects them. Everything else reads them in a trial."""

    def __post_init__(self) -> None:
        made: list[Component[Any]] = []
        token = JUST_MADE.set(made)
        try:
            self.wire()
            held = components_of(self)
        finally:
            JUST_MADE.reset(token)
        if strays := [each.id for each in made if each not in held and any(check_stages(each))]:
            raise ValueError(f"the checks of {', '.join(strays)} would never run; keep each component on `self`")
        order = self.order()
        listed = {each for each in order if isinstance(each, Component)}
        others = [each for each in dict.fromkeys(held_by(self)) if each not in listed]
        self.plan = plan_of(held, (*order, *others), lambda: self.price, self.alternative())

    @abstractmethod
    def wire(self) -> None: ...

    @abstractmethod
    def load_cases(self) -> Mapping[str, str]:
        """Each case that a check names, and what it means. `FIT` may be left out."""

    @abstractmethod
    def place(self, layout: Layout) -> None:
        """Made parts are numbered in the order in which they are placed."""

    def order(self) -> Order:
        """The order of sizing. Other components follow as they were wired."""
        return ()

    def alternative(self) -> Any:
        """A size that changes the whole machine, so that each of its options is sized in full and priced."""
        return None

    def assumptions(self) -> Iterable[Assumption]:
        """The few inputs whose default or estimate is a guess that may set sizes."""
        return ()

    @derived
    def price(self) -> float:
        """A quick estimate of the cost, to compare one trial with another."""
        return 0.0

    @property
    def sizes(self) -> tuple[Size[Any], ...]:
        return tuple(walk.size for walk in self.plan.walks)

    def list_accessories(self, layout: Layout, *names: str) -> None:
        """Those of the catalogue that are bought with it but not modelled. Repeat a name for more than one."""
        for name in names:
            layout.list_loose(accessory(self.catalog, name))

    def design(self, spec: Spec, describe: Callable[[Self], Manual]) -> Design:
        def assemble(_: Trial) -> Layout:
            layout = Layout()
            self.place(layout)
            return layout

        def cautioned(trial: Trial) -> Manual:
            manual = describe(self)
            own = (caution for each in components_of(self) for caution in each.cautions())
            guesses = (caution for each in self.assumptions() for caution in assumed(each, self.plan, trial))
            return replace(manual, cautions=tuple(dict.fromkeys((*manual.cautions, *own, *guesses))))

        design = design_machine(spec, self.plan, assemble, cautioned)
        if design.ok:
            _refuse_gaps(design)
        return design

    def manual(
        self,
        not_checked: Iterable[str],
        topics: Iterable[Topic] = (),
        steps: Iterable[str] = (),
        spans: Iterable[Span] = (),
    ) -> Manual:
        """A `Manual` with this machine's load cases. The `steps` are those of assembly."""
        cases = dict(self.load_cases())
        cases.setdefault(FIT, "Room for the parts, and rules of good practice.")
        return Manual(tuple(cases.items()), tuple(not_checked), tuple(topics), tuple(steps), tuple(spans))

    def kind(
        self,
        *,
        summary: str,
        duty: type[DutyT],
        materials: tuple[MaterialRole, ...],
        describe: Callable[[Self], Manual],
        example_name: str = "",
        safety: type[Safety] = Safety,
    ) -> Kind:
        """The kind that is named by this machine's id."""
        design = partial(self.design, describe=describe)
        return Kind(self.id, summary, example_name or summary, duty, materials, self.sizes, design, safety)


class DutyWiredMachine(Machine[DutyT]):
    """One whose duty decides which sizes there are, so that it is wired afresh for each spec."""

    wired_for: DutyT

    @classmethod
    def kind_named(cls, name: str, describe: Callable[[Self], Manual], **fields: Any) -> Kind:
        """The `fields` are the rest of a `Kind`'s."""
        design = partial(cls._design_for, name, describe)  # not a lambda, so that its designs can be pickled
        return Kind(name, sizes=(), design=design, duty_sizes=partial(cls._sizes_for, name), **fields)

    @classmethod
    def _design_for(cls, name: str, describe: Callable[[Self], Manual], spec: Spec) -> Design:
        return cls(name, wired_for=spec.duty).design(spec, describe)

    @classmethod
    def _sizes_for(cls, name: str, duty: DutyT) -> tuple[Size[Any], ...]:
        return cls(name, wired_for=duty).sizes


def _refuse_gaps(design: Design) -> None:
    """These are faults in a machine's code, which no spec can mend."""
    if unplaced := {check.part for check in design.checks} - {item.part.id for item in design.items}:
        raise ValueError(f"{design.kind} checks {', '.join(sorted(unplaced))}, but its `place` places no such part")
    if unexplained := {check.case for check in design.checks} - dict(design.load_cases).keys():
        raise ValueError(f"{design.kind} has checks in cases that its `load_cases` lacks: {sorted(unexplained)}")


@collector_paused()  # until the search's memory has gone, so that it is never looked through
def design_machine(
    spec: Spec, plan: Plan, assemble: Callable[[Trial], Layout], describe: Callable[[Trial], Manual]
) -> Design:
    outcome = search(plan, spec, spec.pins)
    unbuilt = Design(spec, outcome.checks, outcome.sizing)
    if not unbuilt.ok:
        return unbuilt
    try:
        layout = outcome.trial.run(assemble, outcome.trial)
        manual = outcome.trial.run(describe, outcome.trial)
        items = layout.items(spec.catalog)
    except OutOfRange as reason:
        return Design(spec, (*outcome.checks, refusal("assembly", reason)), outcome.sizing)
    if failures := unmakeable(spec, items):
        return Design(spec, (*outcome.checks, *failures), outcome.sizing)
    sizing, unused = idle_pins(plan, outcome)
    return Design(
        spec,
        outcome.checks,
        sizing,
        items,
        layout.tightenings(),
        manual.spans,
        layout.anchorages(),
        manual.assembly_steps,
        manual.load_cases,
        manual.topics,
        manual.not_checked,
        (*manual.cautions, *unused),
        assembly_plan=layout.assembly_plan(),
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
    sizes = tuple(walk.size for walk in plan.walks)
    design = partial(design_machine, plan=plan, assemble=assemble, describe=describe)
    return Kind(name, summary, example_name or summary, duty, materials, sizes, design, safety)
