"""The roller as `rigforge.kit` offers it: told by one function of the trial, and read with the trial in hand."""

from collections.abc import Callable
from dataclasses import dataclass, fields
from typing import Any

from ...catalog import Material, PillowBlock
from ...checks.structures.beams import Planes
from ...parts import Part
from ...sizing import also
from ...sizing.inputs import from_trial, size_of
from ...sizing.plan import ordered_walks
from ...sizing.search import Stage, Walk
from ...sizing.trial import Trial
from .geometry import RollerShape
from .model import BALANCE_GRADE, LARGEST_SEAT, SAG_RATIO, FaceLoad, Running, Supports
from .roller import Roller


@dataclass(frozen=True, kw_only=True)
class RollerDuty:
    """Each field is the input of `Roller` that has its name."""

    material: Material
    face: float
    speed: float
    positions: tuple[tuple[FaceLoad, ...], ...]
    contact: tuple[float, float]
    axial: float = 0.0
    torque: float
    peak_torque: float
    running: tuple[Running, ...]
    bearing_life: float
    hub_length: float
    hub_mass: float = 0.0
    hub_load: float = 0.0
    whirl_factor: float = 2.0
    least_overhang: float = 0.0
    least_hub_offset: float = 0.0
    tail: float = 0.0
    balance_grade: float = BALANCE_GRADE
    sag_ratio: float = SAG_RATIO


class RollerSizing:
    """`duty` may read this roller's sizes and its `block`. `supports` may also read the whole `roller`."""

    def __init__(
        self,
        id: str,
        duty: Callable[[Trial], RollerDuty],
        supports: Callable[[Trial], Supports],
        relax: str,
        *,
        smallest: float = 0.0,
        smallest_journal: float = 0.0,
        largest_seat: float = LARGEST_SEAT,
        driven: bool = True,
    ) -> None:
        def told(name: str) -> Any:
            return from_trial(lambda trial: getattr(trial.result(duty), name))

        self.id = id
        self.duty = duty
        self.component = roller = Roller(
            id,
            advice=relax,
            supports=from_trial(supports),
            smallest=smallest,
            smallest_journal=smallest_journal,
            largest_seat=largest_seat,
            driven=driven,
            **{field.name: told(field.name) for field in fields(RollerDuty)},
        )
        self.diameter = size_of(roller.diameter)
        self.wall = size_of(roller.wall)
        self.seat = size_of(roller.seat)
        self.key = size_of(roller.key)
        self.journal = size_of(roller.journal)

    def walks(
        self,
        diameter_checks: tuple[Stage, ...] = (),
        seat_checks: tuple[Stage, ...] = (),
        key_checks: tuple[Stage, ...] = (),
    ) -> tuple[Walk, ...]:
        """The arguments are a machine's own checks on those three sizes."""
        more = [also(self.diameter, *diameter_checks)]
        if self.component.driven:
            more += [also(self.seat, *seat_checks, helps=key_checks), also(self.key, *key_checks)]
        return ordered_walks([self.component, *more])

    def block(self, trial: Trial) -> PillowBlock:
        return trial.run(lambda: self.component.block)

    def roller(self, trial: Trial) -> RollerShape:
        return trial.run(lambda: self.component.shape)

    def reaction(self, trial: Trial) -> Planes:
        return trial.run(lambda: self.component.reaction)

    def part(self, trial: Trial) -> Part:
        return trial.run(lambda: self.component.part)
