"""A component: one piece of a machine with its inputs, sizes, derived values and checks.

    class Link(Component):
        force: Input[float]
        plate = stock.plate("thickness", 3, 20)

        @derived
        def stress(self) -> float: ...

        @checks
        def strength_checks(self) -> Checks: ...

        def walks(self) -> Walks:
            return (walk(self.plate, self.strength_checks),)

It holds no state. Its attributes read as the values of whichever trial is being worked out.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from operator import attrgetter
from typing import Any, Generic, TypeVar, cast, dataclass_transform, get_origin

from ..catalog import Catalog, Material, Standards
from ..checks import Check, Subject
from .inputs import Input, Later, size_of, wiring
from .search import Stage, Walk
from .trial import CURRENT_TRIAL, Trial

T = TypeVar("T")
DutyT = TypeVar("DutyT")
Walks = Sequence[Walk]


class _FromSpec(Generic[T]):
    def __init__(self, path: str) -> None:
        self._read = attrgetter(f"spec.{path}")

    def __get__(self, component: Any, owner: type | None = None) -> T:
        trial = CURRENT_TRIAL.get()
        if trial is None:
            return cast("T", Later(lambda: self._read(CURRENT_TRIAL.get())))
        return self._read(trial)


class derived(Generic[T]):
    """Like `property`, but remembered for the sizes that it read, and fit to pass to another component's input."""

    def __init__(self, work: Callable[[Any], T]) -> None:
        self._work = work
        self.__doc__ = work.__doc__

    def __get__(self, component: Any, owner: type | None = None) -> T:
        trial = CURRENT_TRIAL.get()
        if trial is None:
            return cast("T", Later(lambda: self.__get__(component)))
        stage = component._bound.get(self)
        if stage is None:
            stage = component._bound[self] = lambda _: self._work(component)
        return trial.result(stage)


class CheckStage:
    """Some of a component's checks, which a walk can ask for by themselves."""

    def __init__(self, component: "Component[Any]", work: Callable[[Any], Iterable[Check]], name: str) -> None:
        self.__self__ = component
        self.__name__ = name
        self._stage = lambda _: list(work(component))

    def __call__(self, trial: Trial) -> list[Check]:
        return trial.result(self._stage)


class checks:
    """Marks a method that yields or returns checks. A machine runs every such method of its components."""

    def __init__(self, work: Callable[[Any], Iterable[Check]]) -> None:
        self._work = work
        self.__doc__ = work.__doc__

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __get__(self, component: Any, owner: type | None = None) -> CheckStage:
        return vars(component).setdefault(self._name, CheckStage(component, self._work, self._name))


def _is_input(annotation: object) -> bool:
    if isinstance(annotation, str):  # it was quoted, or its module postpones annotations
        return annotation.partition("[")[0] == "Input"
    return Input in (annotation, get_origin(annotation))


@dataclass_transform(eq_default=False, kw_only_default=True, field_specifiers=(field,))
class _Declared:
    """Makes each subclass a dataclass, whose annotations are its keyword arguments."""

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        for name, annotation in vars(cls).get("__annotations__", {}).items():
            if _is_input(annotation) and name not in vars(cls):
                setattr(cls, name, required := Input())
                required.__set_name__(cls, name)
        dataclass(cls, eq=False, repr=False, kw_only=True)


class Component(_Declared, Generic[DutyT]):
    """One that belongs to a single machine names that machine's duty, as in `Component[Duty]`, and may read it."""

    id: str = field(kw_only=False)  # starts the keys of its pins and the ids of its checks
    advice: str = ""  # what to change in the spec if one of its checks fails
    _bound: dict[Any, Any] = field(default_factory=dict, init=False)  # its own sizes and stages

    safety = _FromSpec[Any]("safety")
    materials = _FromSpec[Mapping[str, Material]]("materials")
    catalog = _FromSpec[Catalog]("catalog")
    standards = _FromSpec[Standards]("catalog.standards")

    @property
    def duty(self) -> DutyT:
        trial = CURRENT_TRIAL.get()
        return cast("DutyT", Later(lambda: self.duty)) if trial is None else trial.spec.duty

    def subject(self, case: str, *, id: str = "", advice: str = "") -> Subject:
        """What writes the checks of its part, or of another that it sizes, under one load case."""
        return Subject(id or self.id, self.safety, case, advice or self.advice)

    def walks(self) -> Walks:
        """Its sizes in load-path order, each with the checks that set it."""
        return ()


class Also(Walk):
    """More checks for a size that another component walks."""


def walk(size: Any, *own: Stage, helps: Sequence[Stage] = ()) -> Walk:
    """The size is the smallest that passes its `own` checks, and may be enlarged for those that it `helps`."""
    return Walk(size_of(size), own, tuple(helps))


def also(size: Any, *own: Stage, helps: Sequence[Stage] = ()) -> Walk:
    """As `walk`, for a size that belongs to another component, and keeps its place among that one's walks."""
    return Also(size_of(size), own, tuple(helps))


def _declared(component: Component[Any], kind: type) -> Iterator[Any]:
    attributes = {name: value for base in reversed(type(component).__mro__) for name, value in vars(base).items()}
    return (getattr(component, name) for name, value in attributes.items() if isinstance(value, kind))


def check_stages(component: Component[Any]) -> Iterator[CheckStage]:
    return _declared(component, checks)


def components_of(machine: Component[Any]) -> list[Component[Any]]:
    """Itself and every component that it holds, directly or through others."""
    found: dict[Component[Any], None] = {}

    def visit(value: Any) -> None:
        if isinstance(value, Component) and value not in found:
            found[value] = None
            visit([*_declared(value, wiring), *(each for name, each in vars(value).items() if name != "_bound")])
        elif isinstance(value, list | tuple | dict):
            for each in value.values() if isinstance(value, dict) else value:
                visit(each)

    visit(machine)
    return list(found)
