"""Screws that move a load. Forces are in N, lengths in mm, torques in N·mm and stresses in MPa."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from ..ranges import not_negative, positive, within
from ..record import Method
from ..result import Result, formula
from ..sources import SHIGLEY

SCREW_STRESS = Method(
    "von Mises of σx = 6·0.38F/(π·dr·p) in the first thread, σy = −4F/(π·dr²) and τ = 16T/(π·dr³)", SHIGLEY
)

TRAPEZOIDAL = math.radians(15)  # half the angle between the flanks
_FIRST_THREAD = 0.38  # its share of the load


class ScrewStress(NamedTuple):
    torsion: float
    axial: float
    bearing: float  # on the first thread, as is the next
    bending: float
    von_mises: Result


@dataclass(frozen=True)
class PowerScrew:
    """`collar` is the friction torque of its thrust bearing for each newton, fc·dc/2.

    >>> screw = PowerScrew(mean_diameter=30, root_diameter=28, pitch=4, starts=2, flank=0)
    >>> round(screw.raising_torque(6400, 0.08) / 1e3, 2)
    15.94
    """

    mean_diameter: float
    root_diameter: float
    pitch: float
    starts: int = 1
    flank: float = TRAPEZOIDAL
    collar: float = 0.0

    def __post_init__(self) -> None:
        positive(root_diameter=self.root_diameter, thread_depth=self.mean_diameter - self.root_diameter)
        within("tangent of the lead angle", self.slope, 0.001, 0.5)
        not_negative(collar_friction=self.collar)

    @property
    def lead(self) -> float:
        return self.pitch * self.starts

    @property
    def slope(self) -> float:
        return self.lead / (math.pi * self.mean_diameter)

    @property
    @formula("fmin = l·cos α/(π·dm)", SHIGLEY, self={"lead": "l mm", "flank": "α °", "mean_diameter": "dm mm"})
    def locking_friction(self) -> float:
        """The least friction with which the thread alone holds its load."""
        return self.slope * math.cos(self.flank)

    @formula(
        "T = F·dm/2·(l + π·f·dm·sec α)/(π·dm − f·l·sec α) + F·c, with c the collar's friction times its radius",
        SHIGLEY,
        force="F N",
        friction="f",
        self={"mean_diameter": "dm mm", "lead": "l mm", "flank": "α °", "collar": "c mm"},
    )
    def raising_torque(self, force: float, friction: float) -> float:
        not_negative(force=force)
        within("thread friction", friction, 0, 0.5)
        wedged = friction / math.cos(self.flank)
        return force * (self.mean_diameter / 2 * (wedged + self.slope) / (1 - wedged * self.slope) + self.collar)

    def thrust(self, torque: float, friction: float) -> float:
        """What a torque pushes with. The lowest friction gives the most."""
        return torque / self.raising_torque(1.0, friction)

    def efficiency(self, friction: float) -> float:
        return self.lead / (math.tau * self.raising_torque(1.0, friction))

    def stresses(self, force: float, torque: float) -> ScrewStress:
        """Magnitudes, for a screw in compression, which is the worse way. See `SCREW_STRESS`."""
        root = self.root_diameter
        first = _FIRST_THREAD * force / (math.pi * self.pitch)
        torsion = 16 * torque / (math.pi * root**3)
        axial = 4 * force / (math.pi * root**2)
        bending = 6 * first / root
        von_mises = math.sqrt(bending**2 + bending * axial + axial**2 + 3 * torsion**2)
        given = ("F", force, "N"), ("T", torque, "N·m"), ("dr", root, "mm"), ("p", self.pitch, "mm")
        bearing = 2 * first / self.mean_diameter
        return ScrewStress(torsion, axial, bearing, bending, Result.of(von_mises, SCREW_STRESS, *given))

    @formula(
        "p = 2F/(π·dm·L), over threads half a pitch deep",
        SHIGLEY,
        force="F N",
        nut_length="L mm",
        self={"mean_diameter": "dm mm"},
    )
    def pressure(self, force: float, nut_length: float) -> float:
        """The mean on the flanks, which governs wear."""
        within("length of the nut", nut_length, self.pitch)
        return 2 * force / (math.pi * self.mean_diameter * nut_length)

    @formula(
        "τ = 3F/(π·(dm + p/2)·L), at the root of threads half a pitch thick",
        SHIGLEY,
        force="F N",
        nut_length="L mm",
        self={"mean_diameter": "dm mm", "pitch": "p mm"},
    )
    def nut_shear(self, force: float, nut_length: float) -> float:
        within("length of the nut", nut_length, self.pitch)
        return 3 * force / (math.pi * (self.mean_diameter + self.pitch / 2) * nut_length)
