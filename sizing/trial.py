"""A machine's calculation as small pure stages over a set of trial sizes.

A stage remembers its result for the sizes that it read, directly or through other stages. A search that changes one
size therefore repeats only the arithmetic that depends on it.
"""

from collections.abc import Callable, Mapping, Sequence
from copy import copy
from dataclasses import dataclass
from functools import wraps
from operator import itemgetter
from types import MethodType
from typing import Any, Generic, TypeVar, cast

from ..catalog.quantities import exact
from ..checks.record import OutOfRange

T = TypeVar("T")
Work = TypeVar("Work", bound=Callable[..., Any])
_Result = tuple[Any, frozenset[str]]  # a stage's value or its refusal, and the keys of the sizes that it read


class Unsized(LookupError):
    """A stage read a size that is not among those being tried."""


class Trial:
    """One set of sizes, tried against one spec."""

    def __init__(self, spec: Any, sizes: Mapping[str, Any], memory: dict[Any, Any] | None = None) -> None:
        self.spec = spec
        self.sizes = sizes
        self._memory: dict[Any, dict[frozenset[str], tuple[Callable[[Any], Any], dict[Any, _Result]]]]
        self._memory = {} if memory is None else memory
        self._results: dict[Any, _Result] = {}
        self._reading: set[str] = set()

    def having(self, key: str, value: Any) -> "Trial":
        if key in self.sizes and self.sizes[key] is value:
            return self
        return Trial(self.spec, {**self.sizes, key: value}, self._memory)

    def read(self, key: str) -> Any:
        if key not in self.sizes:
            raise Unsized(key)
        self._reading.add(key)
        return self.sizes[key]

    def result(self, work: Callable[["Trial"], T]) -> T:
        if work not in self._results:
            self._results[work] = self._recall(work) or self._compute(work)
        value, keys = self._results[work]
        self._reading |= keys
        if isinstance(value, OutOfRange):
            raise copy(value)
        return value

    def _recall(self, work: Callable[["Trial"], Any]) -> _Result | None:
        for pick, results in self._memory.get(work, {}).values():
            if found := results.get(pick(self.sizes)):
                return found
        return None

    def _compute(self, work: Callable[["Trial"], Any]) -> _Result:
        outer, self._reading = self._reading, set()
        try:
            value = work(self)
        except OutOfRange as refusal:
            value = copy(refusal)  # its traceback would keep every trial alive, for the collector to look through
        finally:
            keys, self._reading = frozenset(self._reading), outer
        pick = itemgetter(*keys) if keys else lambda _: ()
        pick, results = self._memory.setdefault(work, {}).setdefault(keys, (pick, {}))
        results[pick(self.sizes)] = value, keys
        return value, keys


def stage(work: Work) -> Work:
    """Marks a function or method of a trial whose result depends only on the spec and the sizes."""

    @wraps(work)
    def remembered(first: Any, trial: Trial | None = None) -> Any:
        return first.result(work) if trial is None else trial.result(MethodType(work, first))

    return cast("Work", remembered)


@dataclass(frozen=True, eq=False)
class Size(Generic[T]):
    """Something that sizing chooses and a user may pin: a length in mm, or a named item such as a section."""

    key: str
    title: str
    options: Callable[[Trial], Sequence[T]]  # what is in stock, smallest first; it may depend on earlier sizes
    limits: tuple[float, float] = (0.0, 0.0)  # of a pinned length
    lookup: Callable[[Any, str], T] | None = None  # finds a named item in a catalogue, or raises LookupError

    def __call__(self, trial: Trial) -> T:
        return trial.read(self.key)

    def show(self, value: Any) -> str:
        """The value as it is typed in [pin]. An item whose stock list was refused has none."""
        return getattr(value, "name", "none") if self.lookup else f"{exact(value)} mm"
