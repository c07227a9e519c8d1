"""A balanced bar that is keyed to a shaft, so that weights on either end give a known torque. Its bore runs along X."""

from ..catalog import Material
from ..checks import Checks
from ..checks.elements import welds
from ..checks.structures import plates
from ..parts import IN_PLACE, JOINTS_BARE, Layout, Placed, at_x, made
from ..parts.families import Member, Plate, Step, Weldment, across_x, from_bar
from ..parts.geometry import Keyway, Weld, symmetric
from ..parts.joints import welding
from ..parts.loading import Bore, Load, clamped
from ..parts.strength import SEAT_ROUGHNESS
from ..sizing import Component, Input, Walks, checks, round_up, stock, walk

_HANGER = 8.0  # its hole
_EYE = 12.0  # from that hole to the edges
_PAST_WELD = 8.0
_CUTS = 8  # at which the taper is checked


class CalibrationBar(Component):
    case: str
    material: Input[Material]
    torque: Input[float]
    seat: Input[float]  # its diameter
    hub_length: Input[float]
    reach: Input[float]  # from the axis to each hanger's hole

    thickness = stock.plate("calibration bar", 4, 30)

    @property
    def boss(self) -> float:
        return round_up(1.5 * self.seat + 6, 2.0)

    @property
    def wall(self) -> float:
        return (self.boss - self.seat) / 2

    @property
    def leg(self) -> float:
        return welds.minimum_leg(self.thickness, self.wall)

    @property
    def depth(self) -> float:
        """At the boss."""
        return round_up(self.boss + 2 * (self.leg + _PAST_WELD), 2.0)

    @property
    def weight(self) -> float:
        return self.torque / self.reach

    def _shape(self) -> Weldment:
        steel = self.material
        thickness = self.thickness
        boss = self.boss
        length = self.hub_length
        tip = self.reach + _EYE
        hub = from_bar(
            self.catalog,
            steel,
            Step("boss", length, boss, fit="h9"),
            bores=(Step("bore", length, self.seat, fit="F7", chamfer=1.0, roughness=SEAT_ROUGHNESS),),
            keyway=Keyway("keyway", self.standards.key(self.seat)),
        )
        top = [(-tip, _EYE), (-boss / 2, self.depth / 2), (boss / 2, self.depth / 2), (tip, _EYE)]
        beam = Plate(steel, symmetric(top), thickness).bored("boss", boss, fit="H8")
        beam = beam.bored("hanger", _HANGER, (-self.reach, 0), (self.reach, 0), fit="H9")
        members = (
            Member("boss", hub, at_x(-length / 2)),
            Member("beam", beam, across_x(-thickness / 2)),
        )
        toe = (thickness / 2, 0, boss / 2)
        weld = Weld.ring("boss weld", ("beam", "boss"), toe, leg=self.leg, diameter=boss, both_sides=True)
        return Weldment(
            steel,
            members,
            (weld,),
            after_welding=(
                "Leave 1 mm a side in the bore. After welding, finish it, the keyway and the hangers' holes.",
            ),
            after_welding_hours=0.5,
            drilled_last=("hanger",),
        )

    def _bending(self, share: float) -> float:
        """That share of the way from a hanger to the boss."""
        depth = 2 * _EYE + share * (self.depth - 2 * _EYE)
        moment = self.torque * share * (1 - self.boss / 2 / self.reach)
        return plates.bar_stress(depth, self.thickness, edgewise=moment).von_mises

    @checks
    def strength_checks(self) -> Checks:
        bar = self.subject(self.case)
        steel = self.material
        thickness = self.thickness
        mean_depth = self.depth / 2 + _EYE
        tipping = plates.sideways_buckling(
            mean_depth, thickness, self.reach, steel.elastic_modulus, steel.shear_modulus
        )
        yield bar.static("buckling", "sideways buckling", self.weight, tipping, unit="N")
        # A tapered bar is not always worst at its root.
        stress = max(self._bending(cut / _CUTS) for cut in range(1, _CUTS + 1))
        yield bar.static("yield", "bending", stress, steel.yield_at(thickness))
        line = welding.ring_force(self.boss, 0.0, self.torque / 2, self.weight / 2)  # in each of its two welds
        weld = bar.feature("weld")
        yield welding.greatest_leg(weld, self.leg, thickness, self.wall)
        yield welding.static_check(weld, line, self.leg, steel, max(thickness, self.wall))

    def walks(self) -> Walks:
        return (walk(self.thickness, self.strength_checks),)

    def list_loose(self, layout: Layout) -> None:
        """It is fitted only to calibrate."""
        note = (
            "Measure both hangers' holes from the bore to 0.1 mm and stamp the figures. File the bar until it balances."
        )
        layout.list_loose(made(self.id, "Calibration bar", "instrument", self._shape(), JOINTS_BARE, note))
        hung = Load(Bore("hanger", (0, self.reach, 0)), (0.0, 0.0, -self.weight))
        layout.load(Placed(self.id, IN_PLACE), clamped(self.case, Bore("bore"), hung, hand=["yield"]))
