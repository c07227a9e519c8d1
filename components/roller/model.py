"""A roller's duty, its sizes, and how it bends under that duty at those sizes."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from ...catalog import Material, PillowBlock, key_for
from ...catalog.quantities import shown
from ...checks.constants import GRAVITY
from ...checks.dynamics import whirl
from ...checks.strength.sections import RoundSection
from ...checks.structures import beams, shells
from ...parts.families.turned import TURNING_ALLOWANCE
from ...parts.part import Part, made
from ...parts.strength import shafting
from ...sizing.stock_sizes import SEATS, between, plate_size, weld_size
from ...sizing.trial import Size, Trial, stage
from .geometry import WALL_ALLOWANCE, Roller

BALANCE_GRADE = 2.5

# Many sizes, such as the key's, change the roller but not how it bends.
_solved = lru_cache(maxsize=256)(beams.solve)


class Patch(NamedTuple):
    """A load on the face, as from a tyre or a belt."""

    centre: float
    width: float
    vertical: float  # downwards
    horizontal: float


class Running(NamedTuple):
    """A duty that the bearings must last at."""

    patches: tuple[Patch, ...]
    speed: float


@dataclass(frozen=True, kw_only=True)
class RollerDuty:
    material: Material
    face: float
    speed: float  # the highest
    positions: tuple[tuple[Patch, ...], ...]  # the heaviest loads, in each place that they can stand
    contact: tuple[float, float]  # the least length and arc over which a patch presses on the tube
    axial: float = 0.0
    torque: float
    peak_torque: float
    running: tuple[Running, ...]
    bearing_life: float  # hours
    hub_length: float  # of what sits on the drive stub
    hub_mass: float = 0.0
    hub_load: float = 0.0  # sideways, in any direction
    whirl_factor: float = 2.0
    least_overhang: float = 0.0  # from the end of the tube to the middle of a bearing
    least_hub_offset: float = 0.0  # and from there to the hub
    tail: float = 0.0
    balance_grade: float = BALANCE_GRADE
    sag_ratio: float = 2000.0  # the span over the greatest deflection


Supports = tuple[
    tuple[whirl.SupportSpring, ...], tuple[whirl.SupportSpring, ...]
]  # under a pillow block: vertical, horizontal


class RollerModel:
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
        largest_seat: float = 98.0,
        driven: bool = True,
    ) -> None:
        """A roller that is not `driven` has no seat or key, and its duty has no torque and no hub."""
        self.driven, self.smallest_journal = driven, smallest_journal
        self.id, self.duty, self.supports, self.relax, self.smallest = id, duty, supports, relax, smallest
        self.diameter = Size(f"{id}.diameter", "tube diameter", self._diameters, (30, 1200))
        self.wall = Size(f"{id}.wall", "tube wall", self._walls, (2, 60))
        self.seat = Size(f"{id}.seat", "drive seat", lambda _: between(SEATS, 16, largest_seat), (10, 150))
        self.key = Size(f"{id}.key", "key length", self._key_lengths, (6, 400))
        self.journal = Size(f"{id}.journal", "journals and bearing bore", self._journals, (15, 150))
        self.collar = Size(f"{id}.collar", "stub collar", self._collars, (20, 400))
        self.disc = plate_size(f"{id}.disc", "end discs", 8, 70)
        self.hub_weld = weld_size(f"{id}.hub_weld", "stub-to-disc welds", lambda trial: min(self.disc(trial), 12))
        self.rim_weld = weld_size(f"{id}.rim_weld", "disc-to-tube welds", self.wall)

    def _diameters(self, trial: Trial) -> tuple[float, ...]:
        return between(sorted({tube.diameter for tube in trial.spec.catalog.tubes}), self.smallest, math.inf)

    def _walls(self, trial: Trial) -> tuple[float, ...]:
        tubes, diameter = trial.spec.catalog.tubes, self.diameter(trial)
        nearest = min((tube.diameter for tube in tubes), key=lambda each: abs(each - diameter))
        return tuple(tube.wall for tube in tubes if tube.diameter == nearest)

    def _key_lengths(self, trial: Trial) -> tuple[float, ...]:
        key = key_for(self.seat(trial))
        return between(key.lengths, 2 * key.width, self.duty(trial).hub_length - 2)

    def _journals(self, trial: Trial) -> tuple[float, ...]:
        return between([block.bore for block in trial.spec.catalog.pillow_blocks], self.smallest_journal, math.inf)

    def _collars(self, trial: Trial) -> tuple[float, ...]:
        return between(
            [bar - TURNING_ALLOWANCE for bar in trial.spec.catalog.round_bars], 38, 0.6 * self.diameter(trial)
        )

    @stage
    def block(self, trial: Trial) -> PillowBlock:
        return shafting.block_for(trial.spec.catalog, self.journal(trial))

    @stage
    def roller(self, trial: Trial) -> Roller:
        duty = self.duty(trial)
        return Roller(
            trial.spec.catalog,
            duty.material,
            duty.face,
            self.diameter(trial),
            self.wall(trial),
            self.disc(trial),
            self.collar(trial),
            self.hub_weld(trial),
            self.rim_weld(trial),
            self.block(trial),
            duty.least_overhang,
            duty.least_hub_offset,
            self.seat(trial) if self.driven else 0.0,
            duty.hub_length,
            self.key(trial) if self.driven else 0.0,
            duty.tail,
        )

    def part(self, trial: Trial) -> Part:
        roller, speed = self.roller(trial), self.duty(trial).speed
        grade = self.duty(trial).balance_grade
        unbalance = whirl.permissible_unbalance(grade, roller.weldment.mass, speed)
        return made(
            self.id,
            "Roller",
            "rotating",
            roller.weldment,
            "Oil the stubs; leave the face bare",
            f"Balance in two planes to G{grade:g} (ISO 21940-11) at {shown(speed, 'rpm')}: "
            f"at most {unbalance / 2:.0f} g·mm in each plane{', with a half key' * self.driven}.",
            "Correct it with weights on the discs alone, standing at most 5 mm beyond the end of the tube.",
            "Do not groove, knurl or weld on the face: the fatigue check allows for no notch there.",
            "Fillets as drawn, with no tool marks. Inspect the welds for cracks.",
        )

    def _disc(self, roller: Roller, moment: float, *, clamped: bool = False) -> shells.EndDisc:
        steel = roller.material
        return shells.end_disc(
            moment=moment,
            outer=roller.bore,
            hub=roller.collar,
            thickness=roller.disc,
            modulus=steel.elastic_modulus,
            clamped=clamped,
            poisson=steel.poisson,
        )

    @stage
    def hinges(self, trial: Trial) -> list[beams.Hinge]:
        roller = self.roller(trial)
        return [beams.Hinge(side * roller.hinge_x, self._disc(roller, 1.0).stiffness) for side in (-1, 1)]

    @stage
    def masses(self, trial: Trial) -> list[whirl.PointMass]:
        roller, duty = self.roller(trial), self.duty(trial)
        ends = [whirl.PointMass(side * roller.hinge_x, roller.end_mass) for side in (-1, 1)]
        hub = roller.hub_start + duty.hub_length / 2 if self.driven else roller.bearing_x
        return [*ends, whirl.PointMass(hub, duty.hub_mass)]

    @stage
    def _weights(self, trial: Trial) -> list[beams.Force | beams.LineLoad]:
        own = beams.self_weight(self.roller(trial).segments)
        return [*own, *(beams.Force(x, mass * GRAVITY) for x, mass in self.masses(trial))]

    def _loads(
        self, trial: Trial, patches: tuple[Patch, ...], hub_sign: int
    ) -> tuple[beams.Force | beams.LineLoad, ...]:
        """The hub's side load is laid along the other loads or against them, where it does the most."""
        duty, loads = self.duty(trial), list(self._weights(trial))
        for centre, width, vertical, horizontal in patches:
            loads.append(beams.LineLoad(centre - width / 2, centre + width / 2, vertical / width, horizontal / width))
        angle = math.atan2(sum(patch.horizontal for patch in patches), sum(patch.vertical for patch in patches))
        side = hub_sign * duty.hub_load
        loads.append(beams.Force(self.masses(trial)[-1].x, side * math.cos(angle), side * math.sin(angle)))
        return tuple(loads)

    def statics(self, trial: Trial, patches: tuple[Patch, ...], hub_sign: int) -> beams.Statics:
        x = self.roller(trial).bearing_x
        return beams.Statics.of((-x, x), self._loads(trial, patches, hub_sign))

    @stage
    def _held(self, trial: Trial) -> list[beams.Statics]:
        return [self.statics(trial, patches, sign) for patches in self.duty(trial).positions for sign in (1, -1)]

    @stage
    def bent(self, trial: Trial) -> list[beams.SolvedBeam]:
        roller, hinges = self.roller(trial), tuple(self.hinges(trial))
        return [
            _solved(
                tuple(roller.segments), (-roller.bearing_x, roller.bearing_x), self._loads(trial, patches, sign), hinges
            )
            for patches in self.duty(trial).positions
            for sign in (1, -1)
        ]

    def moment(self, trial: Trial, x: float) -> float:
        roller, duty = self.roller(trial), self.duty(trial)
        if x < roller.bearing_x:
            return max(beam.cut(x)[1] for beam in self._held(trial))
        # Beyond the drive bearing, only the hub and the stub's own weight bend it.
        overhang = max(roller.segments[-1].end - x, 0.0)
        own = RoundSection(roller.block.bore).area * duty.material.density * GRAVITY * overhang**2 / 2
        return (duty.hub_load + duty.hub_mass * GRAVITY) * max(self.masses(trial)[-1].x - x, 0.0) + own

    @stage
    def reaction(self, trial: Trial) -> beams.Planes:
        """The heaviest load on either bearing."""
        return max((each for beam in self._held(trial) for each in beam.reactions), key=lambda each: each.resultant)

    @stage
    def disc_loads(self, trial: Trial) -> tuple[float, float]:
        """The moment and the shear that the worse stub passes to its disc."""
        x = self.roller(trial).hinge_x
        shear = max(beam.cut(side * x)[0] for beam in self._held(trial) for side in (-1, 1))
        return max(self.moment(trial, x), self.moment(trial, -x)), shear

    @stage
    def local_stresses(self, trial: Trial) -> tuple[float, float]:
        duty, wall = self.duty(trial), WALL_ALLOWANCE * self.wall(trial)
        *others, heaviest = sorted(math.hypot(patch.vertical, patch.horizontal) for patch in duty.positions[0])
        return _patch_stresses(
            duty.material, self.diameter(trial), wall, duty.face, duty.contact, heaviest, sum(others)
        )


@lru_cache(maxsize=512)
def _patch_stresses(
    steel: Material, diameter: float, wall: float, face: float, contact: tuple[float, float], load: float, others: float
) -> tuple[float, float]:
    """Local hoop and axial stress with the load at mid-face, the worst place, and the others spread along it."""
    hoop = axial = 0.0
    for force, length in ((load, min(contact[0], face)), (others, face)):
        local = shells.patch_load(
            load=force,
            outer=diameter,
            wall=wall,
            length=face,
            position=face / 2,
            patch_length=length,
            patch_arc=min(contact[1], diameter / 2),
            modulus=steel.elastic_modulus,
            poisson=steel.poisson,
            beam_term=False,
        )
        hoop, axial = hoop + local.hoop, axial + local.axial
    thick = 1 + 0.7 * wall / diameter  # the series runs up to 6 % low at D/t = 10
    return thick * hoop, thick * axial
