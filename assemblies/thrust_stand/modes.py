"""The stand's natural frequencies, which must stay clear of the engine's turning and firing."""

from ...checks import Checks
from ...checks.dynamics import resonance
from ...sizing import Input, checks
from .bed import StandBed
from .loads import StandPart


class StandMode(StandPart):
    """A natural frequency of the part of that id, against what shakes it at the rated speed."""

    advice: str = "change duty.speed, or pin a stiffer part"
    title: str  # in the manual
    motion: str  # in its checks
    natural: Input[float]

    @checks
    def resonance_checks(self) -> Checks:
        for name, order in self.duty.orders.items():
            lower, higher = resonance.separation(self.natural, order * self.duty.speed)
            title = f"{self.motion} stays clear of the {name} frequency"
            yield self.running().check(f"resonance.{name}", title, lower, higher, "Hz", required=self.safety.resonance)


def stand_modes(bed: StandBed) -> dict[str, StandMode]:
    return {
        id: StandMode(id, title=title, motion=motion, natural=natural)
        for id, title, motion, natural in (
            ("torque-cell", "Head turning on the torque cell", "the head's turning", bed.head.turning),
            ("thrust-cell", "Carriage sliding on the thrust cell", "the carriage's sliding", bed.sliding),
            ("pivot", "Engine nodding on the pivot", "the engine's nodding", bed.head.nodding),
            ("guard", "Guard bouncing on its arms", "its bouncing", bed.guard.bouncing),
            ("table", "Table swaying", "its sway", bed.table.first_frequency),
        )
    }
