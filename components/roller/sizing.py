"""Sizes a roller and its two pillow blocks, for any machine that has one."""

import math

from ...checks.constants import GRAVITY
from ...checks.dynamics import whirl
from ...checks.elements import welds
from ...checks.record import Check, Method
from ...checks.sources import SHIGLEY
from ...checks.strength import fatigue
from ...checks.strength.sections import RoundSection
from ...checks.structures import beams, shells
from ...checks.subject import Subject
from ...parts.joints import welding
from ...parts.strength import shafting
from ...sizing.search import Checks, Walk
from ...sizing.trial import Trial, stage
from .geometry import SPIGOT, WALL_ALLOWANCE, least_collar
from .model import RollerModel

HOUSING_STIFFNESS = 500e3  # N/mm, of a cast pillow block (assumed)
SLOPE_LIMIT = 3e-3  # rad at a ball bearing
HUB_YIELD = 300.0  # MPa, of a bought steel hub (assumed)
# Half a turn from the load, a ring bends the other way by up to 0.57 of its moment under the load.
_RING_REVERSAL = 0.6

_SLOPE = Method(f"{beams.STEPPED_BEAM.formula}; at most 3 mrad at a ball bearing", SHIGLEY)
_WALL = Method(
    f"{shells.PATCH_LOAD.formula}; then σ′a + σ′m·Se/Sut ≤ Se/n with the beam's stress and the spin added",
    shells.PATCH_LOAD.source,
)
_DISC_CATEGORY, _SOCKET_CATEGORY = 56, 40
_DISC = Method(
    f"{shells.END_DISC.formula}; Δσ = 2·(σr + V/(hub·t)) ≤ 0.737·{_DISC_CATEGORY} MPa/n",
    f"{shells.END_DISC.source}; EN 1993-1-9, detail category {_DISC_CATEGORY}",
)
_SOCKET = Method(
    f"Δσ = 2·(6m/t² + M/Z) ≤ 0.737·{_SOCKET_CATEGORY} MPa/n, with m the edge moment",
    f"EN 1993-1-9, detail category {_SOCKET_CATEGORY}",
)


class RollerSizing(RollerModel):
    """The checks of a roller, and the order in which they size it."""

    def walks(
        self,
        diameter_checks: tuple[Checks, ...] = (),
        seat_checks: tuple[Checks, ...] = (),
        key_checks: tuple[Checks, ...] = (),
    ) -> tuple[Walk, ...]:
        """The arguments are a machine's own checks on those three sizes."""
        spin = (self.whirl_checks, self.sag_checks)
        drive = (
            Walk(self.seat, (self.seat_checks, *seat_checks), (self.key_checks, *key_checks)),
            Walk(self.key, (self.key_checks, *key_checks)),
        )
        return (
            Walk(self.diameter, (self.burst_checks, *diameter_checks)),
            Walk(self.wall, (self.wall_checks,), (*spin, self.rim_checks)),
            *(drive if self.driven else ()),
            Walk(self.journal, (self.step_checks, self.bearing_checks, self.journal_checks), spin),
            Walk(self.collar, (self.collar_checks,), (self.hub_checks, self.disc_checks, *spin)),
            Walk(self.disc, (self.disc_checks,), (self.rim_checks, *spin)),
            Walk(self.hub_weld, (self.hub_checks,)),
            Walk(self.rim_weld, (self.rim_checks,)),
        )

    def _subject(self, trial: Trial, case: str = "running") -> Subject:
        return Subject(self.id, trial.spec.safety, case, self.relax)

    @stage
    def burst_checks(self, trial: Trial) -> list[Check]:
        duty, diameter = self.duty(trial), self.diameter(trial)
        hoop = shells.ring_hoop_stress(diameter, duty.speed, duty.material.density)
        given = (("D", diameter, "mm"), ("n", duty.speed, "rpm"))
        strength = duty.material.yield_at(self.wall(trial))
        return [
            self._subject(trial).static(
                "burst", "hoop stress from spinning", hoop, strength, shells.SPINNING_RING, *given
            )
        ]

    @stage
    def wall_checks(self, trial: Trial) -> list[Check]:
        roller, duty, part = self.roller(trial), self.duty(trial), self._subject(trial)
        steel, wall = duty.material, WALL_ALLOWANCE * roller.wall
        hoop, axial = self.local_stresses(trial)
        section = RoundSection(roller.diameter, roller.diameter - 2 * wall)
        moment = max(beam.peak_moment(-roller.hinge_x, roller.hinge_x).value for beam in self.bent(trial))
        bending, spin = (
            moment / section.section_modulus,
            shells.ring_hoop_stress(roller.diameter, duty.speed, steel.density),
        )
        twist = 3**0.5 * duty.torque / 2 / section.polar_modulus
        # The hoop and axial stresses have one sign under the patch, so the larger of them bounds their von Mises sum.
        swing, offset = (1 + _RING_REVERSAL) / 2, (1 - _RING_REVERSAL) / 2
        alternating = math.hypot(max(swing * hoop, swing * axial + bending), twist)
        mean = math.hypot(offset * max(hoop, axial) + spin, twist)
        ultimate = steel.ultimate_at(roller.wall)
        endurance = fatigue.endurance_limit(ultimate, roller.diameter, "hot-rolled", shafting.RELIABILITY).limit
        given = (
            ("t, less tolerance", wall, "mm"),
            ("patch load", max(math.hypot(each.vertical, each.horizontal) for each in duty.positions[0]), "N"),
            ("patch length", duty.contact[0], "mm"),
            ("patch arc", duty.contact[1], "mm"),
            ("σ hoop", hoop, "MPa"),
            ("σ axial", axial, "MPa"),
            ("M", moment, "N·m"),
            ("σ′a", alternating, "MPa"),
            ("σ′m", mean, "MPa"),
        )
        equivalent = endurance / fatigue.goodman(alternating, mean, endurance, ultimate)
        return [
            part.fatigue(
                "fatigue.wall",
                "fatigue of the wall under the load",
                equivalent,
                endurance,
                _WALL,
                *given,
                ("Sut", ultimate, "MPa"),
            ),
            part.static(
                "yield.wall",
                "yield of the wall under the load",
                alternating + mean,
                steel.yield_at(roller.wall),
                fatigue.LANGER,
                *given[-2:],
            ),
        ]

    def _stub_checks(self, trial: Trial, names: tuple[str, ...], *, idle: bool = False) -> list[Check]:
        roller, duty = self.roller(trial), self.duty(trial)
        stub, side, driven = (roller.idle_stub, -1, 0) if idle else (roller.drive_stub, 1, 1)

        def loading(x: float) -> shafting.Loading:
            moment = self.moment(trial, side * (roller.stub_start + x))
            return shafting.Loading(moment, driven * duty.torque, driven * duty.peak_torque)

        chosen = [
            raiser._replace(name="idle " * idle + raiser.name)
            for raiser in shafting.raisers(stub, SPIGOT.name)
            if raiser.name in names
        ]
        return [
            check for raiser in chosen for check in shafting.section_checks(self._subject(trial), stub, raiser, loading)
        ]

    @stage
    def seat_checks(self, trial: Trial) -> list[Check]:
        return self._stub_checks(trial, ("seat", "keyseat"))

    @stage
    def journal_checks(self, trial: Trial) -> list[Check]:
        return [check for idle in (False, True) for check in self._stub_checks(trial, ("body", "journal"), idle=idle)]

    @stage
    def step_checks(self, trial: Trial) -> list[Check]:
        if not self.driven:
            return []
        return [
            self._subject(trial).fit(
                "seat-step", "bearing slides on over the seat", self.seat(trial) + 2, self.journal(trial)
            )
        ]

    @stage
    def key_checks(self, trial: Trial) -> list[Check]:
        stub, duty = self.roller(trial).drive_stub, self.duty(trial)
        if not duty.peak_torque:
            return []
        part = self._subject(trial, "peak torque")
        return shafting.key_checks(
            part, trial.spec.catalog, stub, stub.keyseats[0], duty.peak_torque, duty.hub_length, HUB_YIELD
        )

    @stage
    def bearing_checks(self, trial: Trial) -> list[Check]:
        duty, block = self.duty(trial), self.block(trial)
        part = Subject(f"{self.id}-bearing", trial.spec.safety, "running", f"{self.relax}, or duty.bearing_life")
        duties = [
            (max(each.resultant for each in self.statics(trial, patches, 1).reactions), duty.axial, speed)
            for patches, speed in duty.running
        ]
        static = shafting.bearing_static_check(part, block, self.reaction(trial).resultant, duty.axial)
        return [static, *shafting.bearing_running_checks(part, block, duties, duty.bearing_life)]

    @stage
    def collar_checks(self, trial: Trial) -> list[Check]:
        part, collar = self._subject(trial), self.collar(trial)
        return [
            part.fit(
                "collar-step",
                "collar stands above the shoulder and its fillet",
                least_collar(self.block(trial)),
                collar,
            ),
            part.fit(
                "collar-room",
                "collar and welds lie inside the tube",
                collar + 2 * (self.hub_weld(trial) + self.rim_weld(trial) + self.wall(trial) + 5),
                self.diameter(trial),
            ),
        ]

    @stage
    def disc_checks(self, trial: Trial) -> list[Check]:
        roller, duty, part = self.roller(trial), self.duty(trial), self._subject(trial).feature("disc")
        moment, shear = self.disc_loads(trial)
        stress = self._disc(roller, moment).hub_stress + shear / (roller.collar * roller.disc)
        spin = shells.rotating_disc(roller.bore, roller.collar, duty.speed, duty.material.density).hoop
        given = (("M", moment, "N·m"), ("V", shear, "N"), ("t", roller.disc, "mm"), ("hub", roller.collar, "mm"))
        return [
            part.fatigue(
                "fatigue",
                "stress range at the toe of the hub weld",
                2 * stress,
                welds.detail_limit(_DISC_CATEGORY),
                _DISC,
                *given,
            ),
            part.static(
                "burst",
                "spin and bending at the bore",
                spin + stress,
                duty.material.yield_at(roller.disc),
                shells.ROTATING_DISC,
                ("n", duty.speed, "rpm"),
                ("σ bending", stress, "MPa"),
            ),
        ]

    def _ring_checks(
        self, trial: Trial, name: str, diameter: float, leg: float, other: float, runs: int, extra: float
    ) -> list[Check]:
        roller, duty, weld = self.roller(trial), self.duty(trial), self._subject(trial).feature(name)
        moment, shear = self.disc_loads(trial)
        running, peak = (
            welding.ring_force(diameter, moment, torque, shear) / runs + extra
            for torque in (duty.torque / 2, duty.peak_torque)
        )
        given = (("2r", diameter, "mm"), ("runs", runs, ""), ("M", moment, "N·m"), ("V", shear, "N"))
        return [
            welding.least_leg(weld, leg, roller.disc, other),
            welding.turning_check(weld, running, leg, *given, ("T", duty.torque, "N·m")),
            welding.static_check(
                weld, peak, leg, duty.material, max(roller.disc, other), *given, ("T", duty.peak_torque, "N·m")
            ),
        ]

    @stage
    def hub_checks(self, trial: Trial) -> list[Check]:
        roller = self.roller(trial)
        return self._ring_checks(trial, "hub weld", roller.collar, roller.hub_weld, roller.collar, 2, 0.0)

    @stage
    def rim_checks(self, trial: Trial) -> list[Check]:
        """The tube partly holds the disc's rim against turning. The weld and the drive fit take that as a couple."""
        roller, moment = self.roller(trial), self.disc_loads(trial)[0]
        fixity = shells.rim_fixity(roller.bore, roller.wall, roller.disc, roller.material.poisson)
        edge_moment = fixity * self._disc(roller, moment, clamped=True).rim_stress * roller.disc**2 / 6
        stress = (
            6 * edge_moment / (WALL_ALLOWANCE * roller.wall) ** 2
            + moment / RoundSection(roller.diameter, roller.bore).section_modulus
        )
        given = (("M", moment, "N·m"), ("fixity", fixity, ""), ("edge moment", edge_moment, "N·mm/mm"))
        toe = (
            self._subject(trial)
            .feature("rim weld")
            .fatigue(
                "toe", "stress range in the tube", 2 * stress, welds.detail_limit(_SOCKET_CATEGORY), _SOCKET, *given
            )
        )
        # A load beside the disc bends the wall over it once a turn, at most as much as it does at mid-face.
        beside = self.local_stresses(trial)[1] * (WALL_ALLOWANCE * roller.wall) ** 2 / 6
        couple = (edge_moment + beside / 2) / roller.disc
        return [*self._ring_checks(trial, "rim weld", roller.bore, roller.rim_weld, roller.wall, 1, couple), toe]

    @stage
    def sag_checks(self, trial: Trial) -> list[Check]:
        x, part, solved = self.roller(trial).bearing_x, self._subject(trial), self.bent(trial)
        ratio = self.duty(trial).sag_ratio
        sag = max(beam.peak_deflection(-x, x).value for beam in solved)
        slope = max(beam.slope(side * x).resultant for beam in solved for side in (-1, 1))
        return [
            part.check(
                "deflection",
                f"deflection, at most 1/{ratio:g} of the span",
                sag,
                2 * x / ratio,
                "mm",
                beams.STEPPED_BEAM,
                ("span", 2 * x, "mm"),
            ),
            part.check("slope", "slope at the bearings", slope, SLOPE_LIMIT, "mrad", _SLOPE),
        ]

    @stage
    def whirl_checks(self, trial: Trial) -> list[Check]:
        roller, duty, block = self.roller(trial), self.duty(trial), self.block(trial)
        # A bearing is softer when lightly loaded, so it is taken at half of the rated load.
        load = roller.weldment.mass * GRAVITY / 2 + sum(patch.vertical for patch in duty.positions[0]) / 4
        bearing = whirl.ball_bearing_stiffness(block.bore, block.outer_diameter, load)
        part, checks = self._subject(trial, "top speed"), []
        for plane, stiffness, beneath in zip(("vertical", "horizontal"), bearing, self.supports(trial), strict=True):
            first = whirl.SupportSpring(1 / (1 / stiffness + 1 / HOUSING_STIFFNESS), block.mass)
            chain = (first, *beneath)
            supports = [whirl.Support(side * roller.bearing_x, chain) for side in (-1, 1)]
            critical = whirl.critical_speed(roller.segments, self.masses(trial), supports, self.hinges(trial))
            given = [
                term
                for index, (k, m) in enumerate(chain, 1)
                for term in ((f"support k{index}", k, "kN/mm"), (f"m{index}", m, "kg"))
            ]
            checks.append(
                part.check(
                    f"whirl.{plane}",
                    f"critical speed on its supports, {plane}",
                    duty.speed,
                    critical,
                    "rpm",
                    whirl.CRITICAL_SPEED,
                    ("roller", roller.weldment.mass, "kg"),
                    *given,
                    required=duty.whirl_factor,
                )
            )
        return checks
