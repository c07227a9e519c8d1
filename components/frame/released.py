"""The frame as `rigforge.kit` offers it: told by one function of the trial, and read with the trial in hand."""

from collections.abc import Callable

from ...parts import Layout, Part, Placed
from ...parts.joints import Tapped
from ...sizing import Walks
from ...sizing.inputs import from_trial
from ...sizing.trial import Trial
from .frame import Frame
from .model import FrameDuty


class FrameSizing:
    def __init__(self, id: str, duty: Callable[[Trial], FrameDuty], relax: str, *, ballast: bool = False) -> None:
        self.component = Frame(
            id, service=from_trial(lambda trial: trial.result(duty)), ballasted=ballast, advice=relax
        )

    def walks(self) -> Walks:
        return self.component.walks()

    def part(self, trial: Trial) -> Part:
        return trial.run(lambda: self.component.part)

    def tapped(self, trial: Trial) -> Tapped:
        return trial.run(lambda: self.component.tapped)


def place_frame(layout: Layout, sizing: FrameSizing, trial: Trial) -> Placed:
    """Stands a frame at the origin, with its anchors or its ballast if it has any."""
    return trial.run(sizing.component.place, layout)
