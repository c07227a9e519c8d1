"""What can stop a build. Each message says what happened and what to do about it."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..assemblies.core.design import Design
from ..checks import Check
from .factors import factor_texts

_MOST_PINS = 3


def remedy(design: Design, check: Check) -> str:
    """What to change for a failed check. Its own advice knows only the duty, but a pin is the likelier cause."""
    pinned = [sized for sized in design.sizing if sized.pinned]
    own = [sized for sized in pinned if sized.governing == check.id]
    own = own or [sized for sized in pinned if sized.key.partition(".")[0] == check.part]
    keys = " or ".join(f"pin.{sized.key}" for sized in (own or pinned)[:_MOST_PINS])
    if own:
        return "; or ".join(filter(None, (f"change {keys}", check.relax)))
    if pinned:
        suspect = f"try it without {keys if len(pinned) <= _MOST_PINS else 'some of the pins'}"
        return "; or ".join(filter(None, (check.relax, suspect)))
    return check.relax


class DesignFailed(Exception):
    """The design fails a check, so nothing was written."""

    def __init__(self, design: Design) -> None:
        super().__init__(design)
        self.design = design

    def __str__(self) -> str:
        worst, *others = self.design.failures
        factor, required = factor_texts(worst)
        more = f", and {len(others)} more" if others else ""
        advice = f" To pass: {fix}." if (fix := remedy(self.design, worst)) else ""
        return (
            f"Nothing was written, because the design fails {worst.id} "
            f"({worst.title}: factor {factor}, {required} required){more}.{advice}"
        )


class OutputError(Exception):
    """The output folder cannot be written. Whatever it held before is still there."""


class MissingLibrary(Exception):
    """The CAD kernel needs a system library that is not installed."""


@contextmanager
def writing(folder: Path) -> Iterator[None]:
    """Turns the system's refusal into ours."""
    try:
        yield
    except OSError as error:
        raise OutputError(
            f"Cannot write {folder}: {error.strerror or error}. Check that you may write there, that the disk has room "
            "and that no other program has its files open, or build into another folder."
        ) from error
