"""A formula's answer carries its printed text and its terms, so a check cannot print other inputs than it used."""

import inspect
from collections.abc import Callable, Iterable
from functools import cache, wraps
from typing import Any, ParamSpec

from .record import Method

Given = tuple[str, float, str]  # symbol, value in working units, printed unit
Arguments = ParamSpec("Arguments")


class Result(float):
    """A number that knows how it was found. Arithmetic on it, a copy and a pickle all give a plain float.

    >>> area = Result.of(6.0, Method("A = b·t", "Geometry"), ("b", 3, "mm")).noting(("t", 2, "mm"))
    >>> area.method.formula, area.given, 2 * area
    ('A = b·t', (('b', 3, 'mm'), ('t', 2, 'mm')), 12.0)
    """

    __slots__ = ("_given", "method")
    method: Method
    _given: Callable[[], Iterable[Given]]  # called only for the few checks that are printed

    @staticmethod
    def of(value: float, method: Method, *given: Given) -> "Result":
        return _result(value, method, given.__iter__)

    @property
    def given(self) -> tuple[Given, ...]:
        """Its terms, each once."""
        return tuple(dict.fromkeys(self._given()))

    def noting(self, *given: Given) -> "Result":
        """With more terms."""
        return _result(self, self.method, lambda: (*self._given(), *given))

    def based_on(self, step: float) -> "Result":
        """Followed by the method and terms of an earlier step, if that is a `Result`."""
        if not isinstance(step, Result):
            return self
        return _result(self, joined(self.method, step.method), lambda: (*self._given(), *step._given()))

    def giving(self, value: float) -> "Result":
        """Another number that the same formula accounts for, such as the strength that a factor stands for."""
        return _result(value, self.method, self._given)

    def then(self, value: float, step: str, *given: Given) -> "Result":
        """The number after one more `step`, which is printed after the formula."""
        method = Method(f"{self.method.formula}; {step}", self.method.source)
        return _result(value, method, self._given).noting(*given)

    def times(self, symbol: str, factor: float) -> "Result":
        return self.then(self * factor, f"times {symbol}", (symbol, factor, ""))

    def __reduce__(self) -> tuple[type[float], tuple[float]]:
        return float, (float(self),)


def _result(value: float, method: Method, given: Callable[[], Iterable[Given]]) -> Result:
    result = Result(value)
    result.method = method
    result._given = given
    return result


@cache
def joined(first: Method, second: Method) -> Method:
    """Both methods as one, without saying anything twice."""
    return Method(*(a if b in a else b if a in b else f"{a}; {b}" for a, b in zip(first, second, strict=True)))


def _term(value: float, printed_as: str) -> Given:
    symbol, _, unit = printed_as.partition(" ")
    return symbol, value, unit


def formula(
    text: str, source: str, /, *constants: Given, **symbols: str | dict[str, str]
) -> Callable[[Callable[Arguments, float]], Callable[Arguments, Result]]:
    """Make a function return a `Result`. Each keyword gives an argument its symbol and, after a space, printed unit.

    An argument that is an object, such as `self`, takes a dict that does the same for its attributes.

    >>> @formula("σ = F/A", "Statics", force="F kN", area="A mm²")
    ... def tension(force, area=50.0):
    ...     return force / area
    >>> tension(1000), tension(1000).given
    (20.0, (('F', 1000, 'kN'), ('A', 50.0, 'mm²')))
    """
    method = Method(text, source)

    def decorate(function: Callable[Arguments, float]) -> Callable[Arguments, Result]:
        signature = inspect.signature(function)
        if unknown := symbols.keys() - signature.parameters.keys():
            raise TypeError(f"{function.__name__} has no argument {', '.join(sorted(unknown))}")

        def given(args: tuple[Any, ...], kwargs: dict[str, Any]) -> Iterable[Given]:
            call = signature.bind(*args, **kwargs)
            call.apply_defaults()
            for name, printed_as in symbols.items():
                argument = call.arguments[name]
                if isinstance(printed_as, str):
                    yield _term(argument, printed_as)
                else:
                    yield from (_term(getattr(argument, key), each) for key, each in printed_as.items())
            yield from constants

        @wraps(function)
        def described(*args: Arguments.args, **kwargs: Arguments.kwargs) -> Result:
            return _result(function(*args, **kwargs), method, lambda: given(args, kwargs))

        vars(described).update(method=method, symbols=symbols, constants=constants)
        return described

    return decorate
