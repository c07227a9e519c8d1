"""Sets a solved load case beside the hand checks, and judges it."""

from collections.abc import Sequence
from fnmatch import fnmatchcase
from typing import NamedTuple

from ..checks import Check
from ..parts.loading import HandCheck
from .errors import ModelError
from .fields import StressPeak, Summary

CONVERGED = 0.02  # a stress that the finer mesh changes by no more than this is taken as final


class Judged(NamedTuple):
    """A stress from the finer mesh, with a limit on it."""

    peak: StressPeak
    coarse: float  # the stress that the first mesh gave
    strength: float
    required: float

    @property
    def factor(self) -> float:
        return self.strength / max(self.peak.stress, 1e-9)

    @property
    def margin(self) -> float:
        return self.factor / self.required - 1

    @property
    def change(self) -> float:
        return 1 - self.coarse / max(self.peak.stress, 1e-9)

    @property
    def in_doubt(self) -> bool:
        """Whether a third mesh that changed the stress as much again could turn the verdict."""
        return abs(self.change) > max(abs(self.margin), CONVERGED)


class Compared(NamedTuple):
    check: Check
    hand: float  # as a von Mises stress
    member: str
    found: Judged
    binds: bool


def hand_check(id: str, hand: HandCheck, checks: Sequence[Check]) -> Check | None:
    """None if the duty leaves that place unloaded, so that it has no check."""
    matching = [
        check for check in checks if check.is_stress and fnmatchcase(check.id, f"{hand.part or id}.{hand.checks}")
    ]
    return max(matching, key=lambda check: check.demand, default=None)


def _peaks(summary: Summary, member: str) -> list[StressPeak]:
    if peaks := [peak for peak in summary.peaks if member in ("", peak.member)]:
        return peaks
    raise ModelError(f"no metal of a member named {member!r} is clear of washers and sharp corners")


def against_yield(coarse: Summary, fine: Summary, required: float) -> Judged:
    """In the member that is nearest to yielding."""
    return _nearest_yield(coarse.peaks, fine.peaks, required)


def left_out(coarse: Summary, fine: Summary, required: float) -> Judged | None:
    """The local mean stress in the singular places, if there are any."""
    return _nearest_yield(coarse.means or fine.means, fine.means, required) if fine.means else None


def by_member(coarse: Summary, fine: Summary, required: float) -> list[Judged]:
    """Each member against yield, since one that is not the worst may be the farthest from converging."""
    before = {(peak.member, peak.strength): peak.stress for peak in coarse.peaks}
    return [
        Judged(peak, before[key], peak.strength, required)
        for peak in fine.peaks
        if (key := (peak.member, peak.strength)) in before
    ]


def _nearest_yield(coarse: Sequence[StressPeak], fine: Sequence[StressPeak], required: float) -> Judged:
    before, peak = (max(peaks, key=lambda each: each.stress / each.strength) for peaks in (coarse, fine))
    return Judged(peak, before.stress / before.strength * peak.strength, peak.strength, required)


def compared(hand: HandCheck, check: Check, coarse: Summary, fine: Summary) -> Compared:
    before, peak = (max(_peaks(each, hand.member)) for each in (coarse, fine))
    found = Judged(peak, before.stress, hand.scale * check.capacity, check.required)
    return Compared(check, hand.scale * check.demand, hand.member, found, hand.as_limit)
