"""The L-plate as `rigforge.kit` offers it: told by one function of the trial, and read with the trial in hand."""

from collections.abc import Callable

from ...parts import IN_PLACE, Layout, Part, Placed, Placement
from ...sizing import Walks
from ...sizing.inputs import from_trial
from ...sizing.trial import Trial
from .l_plate import LPlate
from .model import LPlateDuty


class LPlateSizing:
    def __init__(self, id: str, duty: Callable[[Trial], LPlateDuty], relax: str) -> None:
        self.component = LPlate(id, service=from_trial(lambda trial: trial.result(duty)), advice=relax)

    def walks(self) -> Walks:
        return self.component.walks()

    def part(self, trial: Trial) -> Part:
        return trial.run(lambda: self.component.part)


def place_l_plate(
    layout: Layout,
    sizing: LPlateSizing,
    trial: Trial,
    at: Placement = IN_PLACE,
    *,
    support: Placed | None,
    load: Placed | None,
) -> Placed:
    """Puts the outside of its corner `at`, and bolts both legs. Give None for a part that comes with its own holes."""
    return trial.run(lambda: sizing.component.place(layout, at, support=support, load=load))
