"""The stand's natural frequencies. Its parts are sized for any that it crosses, but none may lie at the rated speed."""

from typing import NamedTuple

from ...checks import Checks, Result
from ...checks.dynamics import resonance
from ...checks.dynamics.lumped import DWELLING
from ...sizing import Input, checks
from .bed import StandBed
from .loads import StandPart
from .vibration import DAMPING, HEAD, HeadVibration


class StandMode(StandPart):
    """A natural frequency of the part of that id, against what shakes it at the rated speed."""

    advice: str = "change duty.speed, or pin a stiffer part"
    title: str  # in the manual
    motion: str  # in its checks
    natural: Input[float]
    key: str = "resonance"  # in the ids of its checks

    @checks
    def resonance_checks(self) -> Checks:
        for name, order in self.duty.orders.items():
            lower, higher = resonance.separation(self.natural, order * self.duty.speed)
            title = f"{self.motion} stays clear of the {name} frequency"
            yield self.running().check(f"{self.key}.{name}", title, lower, higher, "Hz", required=self.safety.resonance)


class SlidingMode(StandMode):
    vibration: HeadVibration

    @checks
    def crossing_checks(self) -> Checks:
        """The thrust's path is sized for a stated swing, which must cover the pulses at their crossing."""
        load = self.vibration.surged[HEAD]
        swing = Result.of(load.worst, DWELLING, ("worst speed", load.speed, "rpm"), ("ζ", DAMPING, "%"))
        title = "pulses of thrust at the worst speed lie within the swing that it is sized for"
        yield self.running().check("crossing", title, swing, self.duty.axial.swing, "N")


class StandModes(NamedTuple):
    turning: StandMode
    sliding: SlidingMode
    nodding: StandMode
    yawing: StandMode
    rocking: StandMode
    guard: StandMode
    table: StandMode


def stand_modes(bed: StandBed) -> StandModes:
    head = bed.head.vibration
    return StandModes(
        StandMode(
            "torque-cell",
            title="Head turning on the torque cell",
            motion="the head's turning",
            natural=lambda: head.turning.natural(HEAD),
        ),
        SlidingMode(
            "thrust-cell",
            title="Carriage sliding on the thrust cell",
            motion="the carriage's sliding",
            natural=lambda: head.sliding.natural(HEAD),
            vibration=head,
        ),
        StandMode(
            "pivot",
            title="Engine nodding on the pivot",
            motion="the engine's nodding",
            natural=lambda: head.nodding.natural(HEAD),
        ),
        StandMode(
            "engine-plate",
            title="Plate swinging in plan",
            motion="its swing in plan",
            natural=lambda: head.yaw_frequency,
        ),
        StandMode(
            "guard", title="Guard rocking on its arms", motion="its rocking", natural=bed.guard.rocking, key="rocking"
        ),
        StandMode("guard", title="Guard bouncing on its arms", motion="its bouncing", natural=bed.guard.bouncing),
        StandMode("table", title="Table swaying", motion="its sway", natural=bed.table.first_frequency),
    )
