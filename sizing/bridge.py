"""Feeds a component's inputs from functions of a trial."""

from collections.abc import Callable
from typing import NoReturn, TypeVar

from .trial import CURRENT_TRIAL

T = TypeVar("T")


def from_trial(work: Callable[..., T]) -> Callable[..., T]:
    return lambda *arguments: work(CURRENT_TRIAL.get(), *arguments)


def wired_later() -> NoReturn:
    """Holds the place of an input that is set by a module which imports the component."""
    raise TypeError("this input has not been wired")
