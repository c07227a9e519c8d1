"""A floor plate with a lug for a strap's shackle, held by four anchors. The strap pulls towards +X."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from ..catalog import Material, thread
from ..catalog.quantities import shown
from ..checks import fitted
from ..checks.elements import bolts, welds
from ..checks.record import Check
from ..checks.structures import plates, stability
from ..checks.subject import Subject
from ..parts.families.plate import Plate
from ..parts.families.weldment import Member, Weldment
from ..parts.geometry.features import Hole, Weld
from ..parts.geometry.outline import centred, polygon
from ..parts.joints import welding
from ..parts.loading import Bolts, Bore, HandCheck, Load, LoadCase, ball
from ..parts.part import PAINTED, Part, made
from ..parts.space import Placement, X, Y, Z, reverse
from ..parts.strength.shafting import RATING
from ..sizing.search import Walk
from ..sizing.stock_sizes import item_size, plate_size, weld_size
from ..sizing.trial import Trial, stage

_SKEW = math.radians(15)  # how far a strap may pull out of the lug's plane


@dataclass(frozen=True)
class TieDownDuty:
    material: Material
    tension: float
    slope: float
    anchor_factor: float


class TieDownSizing:
    def __init__(self, id: str, duty: Callable[[Trial], TieDownDuty], relax: str) -> None:
        self.id, self.duty, self.relax = id, duty, relax
        self.strap = item_size("strap.size", "straps", "straps")
        self.shackle = item_size("shackle.size", "shackles", "shackles")
        self.anchor = item_size(f"{id}.anchor", "floor anchors", "anchors")
        self.plate = plate_size(f"{id}.plate", "floor plate", 6, 40)
        self.weld = weld_size(f"{id}.weld", "lug weld", self.plate)

    def walks(self) -> tuple[Walk, ...]:
        return (
            Walk(self.strap, (self.strap_checks,)),
            Walk(self.shackle, (self.shackle_checks, self.lug_checks)),
            Walk(self.anchor, (self.anchor_checks,)),
            Walk(self.plate, (self.plate_checks,), (self.weld_checks,)),
            Walk(self.weld, (self.weld_checks,)),
        )

    def pitch(self, trial: Trial) -> float:
        """Between anchors: far enough for each to have its full rating."""
        return 10.0 * math.ceil(self.anchor(trial).min_spacing / 10)

    def _side(self, trial: Trial) -> float:
        return self.pitch(trial) + 10.0 * math.ceil((thread(self.anchor(trial).thread).washer_outer + 10) / 10)

    @stage
    def eye(self, trial: Trial) -> tuple[float, float, float, float]:
        """The lug's thickness, its hole, the metal's radius round the hole, and the hole's height."""
        shackle = self.shackle(trial)
        fitting = [plate for plate in trial.spec.catalog.plates if plate <= shackle.jaw_width - 1.5]
        hole = float(math.ceil(shackle.pin_diameter + 1.5))
        radius = float(math.ceil(1.3 * hole))
        return max(fitting, default=trial.spec.catalog.plates[0]), hole, radius, radius + 12

    def _loads(self, trial: Trial) -> tuple[float, float, float]:
        """Along the floor, up, and across the lug."""
        duty = self.duty(trial)
        level = duty.tension * math.cos(duty.slope)
        return level, duty.tension * math.sin(duty.slope), level * math.sin(_SKEW)

    def part(self, trial: Trial) -> Part:
        duty, side, floor = self.duty(trial), self._side(trial), self.plate(trial)
        thickness, hole, radius, height = self.eye(trial)
        corners = [(-2 * radius, 0), (2 * radius, 0), (2 * radius, 10), (radius, height), (radius, height + radius)]
        corners += [(-radius, height + radius), (-radius, height), (-2 * radius, 10)]
        lug = Plate(
            material=duty.material,
            outline=polygon(corners, [0, 0, 0, 0, radius, radius, 0, 0]),
            thickness=thickness,
            holes=(Hole("shackle hole", (0, height, thickness), reverse(Z), hole, thickness),),
        )
        members = (
            Member(
                "plate", Plate(material=duty.material, outline=centred(side, side, 10), thickness=floor), Placement()
            ),
            Member("lug", lug, Placement((0, thickness / 2, floor), X, reverse(Y))),
        )
        weld = Weld(
            "lug weld",
            ("lug", "plate"),
            (2 * radius, 0, floor),
            leg=self.weld(trial),
            length=8 * radius + 2 * thickness,
            all_round=True,
        )
        shape = Weldment(material=duty.material, members=members, welds=(weld,))
        note = f"For {shown(duty.tension, 'kN')}, pulled within 15° of the plane of the lug."
        return made(self.id, "Tie-down plate", "structure", shape, PAINTED, note)

    def load_case(self, trial: Trial, anchors: str) -> LoadCase:
        """In its own coordinates. `anchors` names its holes."""
        level, up, across = self._loads(trial)
        hand = HandCheck("lug.*", "lug"), HandCheck("bending", "plate")
        return LoadCase(
            "strap pulled aside", (ball(Bolts(anchors)),), (Load(Bore("shackle hole"), (level, across, up)),), hand
        )

    def _subject(self, trial: Trial, id: str | None = None) -> Subject:
        return Subject(id or self.id, trial.spec.safety, "running", self.relax)

    @stage
    def strap_checks(self, trial: Trial) -> list[Check]:
        part, duty = self._subject(trial, "strap"), self.duty(trial)
        capacity = self.strap(trial).lashing_capacity
        return [
            part.check(
                "tension",
                "lashing capacity",
                duty.tension,
                capacity,
                "kN",
                stability.STRAP,
                ("α", duty.slope, "°"),
                required=part.safety.static,
            )
        ]

    @stage
    def shackle_checks(self, trial: Trial) -> list[Check]:
        part, duty = self._subject(trial, "shackle"), self.duty(trial)
        return [
            part.check(
                "load",
                "working load limit",
                duty.tension,
                self.shackle(trial).rating,
                "kN",
                RATING,
                required=duty.anchor_factor,
            )
        ]

    @stage
    def lug_checks(self, trial: Trial) -> list[Check]:
        duty, part = self.duty(trial), self._subject(trial).feature("lug")
        thickness, hole, radius, height = self.eye(trial)
        level, up, across = self._loads(trial)
        eye = plates.lug(duty.tension, 2 * radius, thickness, hole, radius, self.shackle(trial).pin_diameter)
        root = plates.bar_stress(
            4 * radius, thickness, edgewise=level * height, flatwise=across * height, axial=up, shear=level
        )
        worst, strength = (
            eye.worst,
            duty.material.yield_at(thickness),
        )
        given = (("F", duty.tension, "N"), ("t", thickness, "mm"))
        return [
            part.static(
                "eye",
                "worst of net section, tear-out and bearing",
                worst,
                strength,
                plates.LUG,
                *given,
                ("dh", hole, "mm"),
                ("e", radius, "mm"),
            ),
            part.static(
                "root",
                "root, pulled 15° out of plane",
                fitted.CROWDING.at(width_over_thickness=4 * radius / thickness) * root.von_mises,
                strength,
                fitted.CROWDING.after(plates.BAR),
                *given,
                ("height", height, "mm"),
            ),
        ]

    def _anchor_tension(self, trial: Trial) -> float:
        level, up, across = self._loads(trial)
        return up / 4 + (level + across) * (self.eye(trial)[3] + self.plate(trial)) / (2 * self.pitch(trial))

    @stage
    def anchor_checks(self, trial: Trial) -> list[Check]:
        anchor, pitch = self.anchor(trial), self.pitch(trial)
        tension = bolts.prying(
            self._anchor_tension(trial), pitch / 2, (self._side(trial) - pitch) / 2, tee=True
        ).bolt_force
        shear = self._loads(trial)[0] / 2  # in clearance holes, only two of the four are sure to bear
        used = bolts.anchor_utilisation(tension, shear, anchor.tension_rating, anchor.shear_rating)
        given = (
            ("N, with prying", tension, "N"),
            ("V", shear, "N"),
            ("Nr", anchor.tension_rating, "N"),
            ("Vr", anchor.shear_rating, "N"),
        )
        return [
            self._subject(trial).check(
                "anchors", "floor anchors", used, 1.0, "", bolts.ANCHOR, *given, required=self.duty(trial).anchor_factor
            )
        ]

    @stage
    def plate_checks(self, trial: Trial) -> list[Check]:
        thickness, pitch = self.plate(trial), self.pitch(trial)
        moment, width = 2 * self._anchor_tension(trial) * pitch / 2, self._side(trial) / 2
        stress = plates.bar_stress(width, thickness, flatwise=moment).von_mises
        given = (("M2", moment, "N·m"), ("b, half of the plate", width, "mm"), ("t", thickness, "mm"))
        return [
            self._subject(trial).static(
                "bending", "plate in bending", stress, self.duty(trial).material.yield_at(thickness), plates.BAR, *given
            )
        ]

    @stage
    def weld_checks(self, trial: Trial) -> list[Check]:
        thickness, _, radius, height = self.eye(trial)
        level, up, across = self._loads(trial)
        force = welds.peak_line_force(welds.rectangle(4 * radius, thickness), (level, across, up), at=(0, 0, height))
        weld = self._subject(trial).feature("weld")
        return welding.fillet_checks(
            weld, force, self.weld(trial), self.duty(trial).material, (thickness, self.plate(trial)), repeated=True
        )
