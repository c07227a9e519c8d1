"""A shaft that stands still, so that its stress pulses with its loads instead of reversing each turn."""

from collections.abc import Callable, Mapping, Sequence

from ...checks import SHIGLEY, Check, Method, RoundSection, Subject
from ...checks.strength import fatigue, notches
from ...parts.strength import RELIABILITY
from ...parts.strength.pulsing import Pulsing
from ...parts.strength.shafting import Raiser
from ...sizing import Input
from .shaft import Shaft, ShaftCase

_PULSING = Method(
    "σ = Kf·(M/Z + F/A), and 1/n = σa/Se + σm/Sut in fatigue", f"{SHIGLEY}; notch: {notches.SHOULDER.source}"
)


class Axle(Shaft):
    """It is solid, has only shoulders, and carries no torque."""

    moment_at: Callable[[float], Pulsing]
    thrust: Input[Pulsing]
    stretches: Input[Mapping[str, Sequence[float]]]  # each step's shoulder takes the worst moment of these stations

    def moment(self, x: float, share: float = 1.0) -> float:
        return share * self.moment_at(x).peak

    def _raiser_checks(self, subject: Subject, case: ShaftCase, raiser: Raiser) -> Sequence[Check]:
        ultimate = self.shape.material.ultimate_at(self.shape.stock_diameter)
        section = RoundSection(raiser.diameter)
        moment = max(map(self.moment_at, self.stretches[raiser.name]), key=lambda each: each.peak) * case.share
        thrust = self.thrust * case.share
        notch, _ = notches.fatigue_factors(raiser.notch, ultimate)
        stress = (moment / section.section_modulus + thrust / section.area) * notch
        limit = fatigue.endurance_limit(ultimate, raiser.diameter, "machined", RELIABILITY).limit
        demand = limit / fatigue.goodman(stress.swing, stress.mean, limit, ultimate)
        given = (
            ("d", raiser.diameter, "mm"),
            ("Kf", notch, ""),
            ("M", moment.peak, "N·m"),
            ("Z", section.section_modulus, "mm³"),
            ("F", thrust.peak, "N"),
            ("A", section.area, "mm²"),
            ("σa", stress.swing, "MPa"),
            ("σm", stress.mean, "MPa"),
            ("Se", limit, "MPa"),
            ("Sut", ultimate, "MPa"),
        )
        shoulder = subject.feature(raiser.name)
        return [
            shoulder.static("yield", "yield at its shoulder", stress.peak, self.shape.yield_strength, _PULSING, *given),
            shoulder.fatigue("fatigue", "fatigue at its shoulder", demand, limit, _PULSING, *given),
        ]
