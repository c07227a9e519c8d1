"""What a force and a moment do to an L-plate: two beams that meet at the corner, held at the first row of bolts."""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

from ...catalog import Thread
from ...checks import fitted
from ...checks.elements import bolts, welds
from ...checks.ranges import positive
from ...checks.structures import frames, plates
from ...parts.space import Placement, Vec3, along, cross, scaled
from ...parts.strength.plate_checks import PRYING
from .geometry import LEGS, LegName, LPlate

_FIXITY = 0.65  # of a cantilever's moment in a leg that tight bolts hold flat; a perfect clamp would give 0.5
_STIFFENED = 1e3  # times a leg's own stiffness, which leaves its give to the estimate of the gusset


class Wrench(NamedTuple):
    """In the axes of a leg's face: along it, across it and into the plate."""

    force: Vec3
    moment: Vec3


class Buckling(NamedTuple):
    thrust: float
    critical_thrust: float
    edgewise: float
    critical_edgewise: float
    length: float


class Stressed(NamedTuple):
    stress: float
    width: float  # that carries it
    flatwise: float
    edgewise: float
    torque: float


@dataclass(frozen=True)
class LPlateModel:
    """The load acts on the load leg's face, at the centre of its holes."""

    plate: LPlate
    threads: tuple[Thread, Thread]  # of the fixed leg and of the load leg
    force: Vec3
    moment: Vec3
    reverses: bool

    def thread(self, name: LegName) -> Thread:
        return self.threads[LEGS.index(name)]

    def wrench(self, name: LegName, station: float, depth: float = 0.0) -> Wrench:
        """What the corner's side puts on a leg, about a point at that depth below its face."""
        face = self.plate.face(name, station)
        return self._about(replace(face, origin=face.point((0, 0, depth))), 1 if name == "fixed" else -1)

    def _about(self, axes: Placement, sign: int = 1) -> Wrench:
        arm = along(self.plate.face("load").origin, axes.origin, -1)
        moment = along(self.moment, cross(arm, self.force), 1)
        return Wrench(scaled(axes.local_direction(self.force), sign), scaled(axes.local_direction(moment), sign))

    def edge(self, name: LegName) -> float:
        """From a hole's centre to the nearest edge."""
        leg = self.plate.leg(name)
        return min(leg.length - leg.last_row, (self.plate.width - leg.spread) / 2)

    def _reach(self, name: LegName) -> float:
        reach = self.plate.leg(name).first_row - self.plate.root
        positive(distance_from_the_corner_to_the_first_holes=reach)
        return reach

    def working_width(self, name: LegName, run: float) -> float:
        """Of a leg, once the load from its washers has spread at 45° over a run."""
        leg, each = self.plate.leg(name), self.thread(name).washer_outer + 2 * run
        return min(self.plate.width, leg.spread + each, leg.columns * each)

    def shear(self, name: LegName) -> float:
        """On the worst bolt."""
        leg = self.plate.leg(name)
        force, moment = self.wrench(name, leg.centre)
        return max(bolts.group_shear(leg.grid, force[:2], moment=moment[2]))

    def _rolling(self, name: LegName, torque: float, rows: int) -> float:
        """The tension in the outermost bolt as a leg tips about a line halfway from its far bolts to its edge."""
        leg = self.plate.leg(name)
        margin = min((self.plate.width - leg.spread) / 4, self.thread(name).diameter)
        positive(metal_beside_the_holes=margin)
        return bolts.tipping_tension(
            [margin + each * leg.column_pitch for each in range(leg.columns)] * rows, abs(torque)
        )

    def _toe(self, name: LegName) -> float:
        """From the last row to where the leg presses: only the fixed leg is sure to be backed all over."""
        leg = self.plate.leg(name)
        backed = name == "fixed" and self.plate.form != "flat"
        toe = min(2 / 3 * (leg.length - leg.last_row), (3 if backed else 1.5) * self.thread(name).diameter)
        positive(metal_beyond_the_holes=toe)
        return toe

    def _heel(self, name: LegName) -> float:
        """From the rows to where the leg presses on the corner's side. A bend lifts it clear of its support."""
        plate, size, reach = self.plate, self.thread(name), self._reach(name)
        flat = max(reach - plate.radius, size.washer_outer / 2) if plate.form == "bent" else reach
        backed = name == "fixed" and plate.form != "flat"
        return min(flat + plate.leg(name).span / 2, reach / 2 if backed else 1.5 * size.diameter)

    def flange_force(self, name: LegName) -> float:
        """The push or pull on the worst bolt of a leg that a gusset holds straight."""
        leg = self.plate.leg(name)
        force, moment = self.wrench(name, leg.centre)
        if leg.rows > 1:
            pitching = abs(moment[1]) * leg.span / 2 / sum(x**2 for x, _ in leg.grid)
        else:
            pitching = abs(moment[1]) / (leg.columns * min(self._toe(name), self._heel(name)))
        return abs(force[2]) / len(leg.grid) + pitching + self._rolling(name, moment[0], leg.rows)

    def tension(self, name: LegName) -> float:
        """In the worst bolt, with prying. A leg with no gusset bends, and so hangs on its first row alone."""
        plate, leg, reach = self.plate, self.plate.leg(name), self._reach(name)
        if plate.gusset:
            # The leg flexes, so the columns next to the gusset take the pull of those beyond them.
            outer = bolts.prying(self.flange_force(name), self.overhang(name), (plate.width - leg.spread) / 2, tee=True)
            beside = (leg.column_pitch - plate.gusset) / 2
            inner = bolts.prying(self._flange(name)[0], beside, (plate.width - leg.column_pitch) / 2, tee=True)
            return max(outer.bolt_force, inner.bolt_force)
        force, moment = self.wrench(name, leg.first_row)
        toe = min(leg.span + self._toe(name), 1.25 * reach)
        pulls = []
        for sign in (1, -1) if self.reverses else (1,):
            lift, opening = sign * force[2], sign * moment[1]  # a positive moment lifts the corner's side
            pulls.append(lift + opening / toe if opening > 0 else PRYING * (lift - opening / self._heel(name)))
        return max(*pulls, 0.0) / leg.columns + PRYING * self._rolling(name, moment[0], 1)

    def overhang(self, name: LegName) -> float:
        """From the gusset's face to the outermost holes."""
        overhang = (self.plate.leg(name).spread - self.plate.gusset) / 2
        positive(distance_from_the_gusset_to_the_holes=overhang)
        return overhang

    def _flange(self, name: LegName) -> tuple[float, float]:
        """The force on one row beside a gusset, and the length of leg that carries it as a cantilever."""
        leg, spreading = self.plate.leg(name), self.overhang(name) + self.thread(name).washer_outer / 2
        sides = (self._reach(name), leg.length - leg.last_row)
        inner = leg.row_pitch / 2 if leg.rows > 1 else max(sides)
        return self.flange_force(name) * max(leg.columns // 2, 1), min(*sides, spreading) + min(inner, spreading)

    def flange_stress(self, name: LegName, widest: float = math.inf) -> float:
        """In a leg that bends sideways from the gusset to the bolts."""
        if not self.plate.gusset:
            return 0.0
        pull, length = self._flange(name)
        moment = _FIXITY * pull * self.overhang(name)
        return plates.bar_stress(min(length, widest), self.plate.thickness, flatwise=moment).normal

    def _section(self, name: LegName, station: float, width: float, local: float) -> Stressed:
        """Restrained warping turns torsion into normal stress at the edges, so the stresses are simply added."""
        t = self.plate.thickness
        force, (torque, flatwise, edgewise) = self.wrench(name, station, t / 2)
        axial, shear, flatwise = force[0], math.hypot(*force[1:]), 0.0 if self.plate.gusset else flatwise
        bar = plates.bar_stress(width, t, edgewise=edgewise, flatwise=flatwise, torque=torque, axial=axial, shear=shear)
        return Stressed(bar.normal + local + 3**0.5 * bar.shear, width, abs(flatwise), abs(edgewise), abs(torque))

    def at_holes(self, name: LegName) -> Stressed:
        """On the net section through the first row."""
        leg = self.plate.leg(name)
        width = self.working_width(name, self._reach(name)) - leg.columns * self.thread(name).clearance_hole
        return self._section(name, leg.first_row, width, self.flange_stress(name))

    def at_washers(self, name: LegName) -> Stressed:
        """The same, with flatwise bending and twist crowded round the bolts, as they are in a wide plate."""
        leg, size, net, t = self.plate.leg(name), self.thread(name), self.at_holes(name), self.plate.thickness
        clamped = fitted.clamped_width(size.washer_outer, t)
        width = min(net.width, leg.columns * (clamped - size.clearance_hole))
        bars = [plates.bar_stress(each, t, flatwise=net.flatwise, torque=net.torque) for each in (net.width, width)]
        wide, crowded = (bar.normal + 3**0.5 * bar.shear for bar in bars)
        sideways = self.flange_stress(name, clamped) - self.flange_stress(name)
        return net._replace(stress=net.stress + crowded - wide + sideways, width=width)

    def corner_width(self, name: LegName) -> float:
        return self.working_width(name, self._reach(name))

    def at_corner(self) -> Stressed:
        """Nominal, on the worse leg, anywhere from the middle of the corner to the end of its radius."""
        stations = (self.plate.root / 2, self.plate.root + self.plate.radius)
        return max(
            self._section(name, at, self.corner_width(name), self.flange_stress(name))
            for name in LEGS
            for at in stations
        )

    @property
    def _uneven(self) -> float:
        return fitted.UNEVEN_BENDING.at(width_over_thickness=self.plate.width / self.plate.thickness)

    @property
    def corner_factor(self) -> float:
        plate = self.plate
        return self._uneven * (
            welds.TRANSVERSE_TOE if plate.form == "welded" else plates.curved_factor(plate.radius, plate.root)
        )

    def buckling(self) -> Buckling:
        """Of a plate with no gusset, as one straight cantilever with the worst thrust and edgewise moment all along."""
        plate, steel, t = self.plate, self.plate.material, self.plate.thickness
        width, corner = min(map(self.corner_width, LEGS)), plate.root / 2
        length = plate.fixed.first_row + plate.load.centre - 2 * corner
        bending = steel.elastic_modulus * width * t**3 / 12
        twisting, wave = steel.shear_modulus * plates.torsion_constant(width, t), math.pi / (2 * length)
        cuts = [self.wrench(name, at, t / 2) for name in LEGS for at in (corner, plate.leg(name).first_row)]
        thrust = max(abs(cut.force[0]) if self.reverses else max(cut.force[0], 0.0) for cut in cuts)
        edgewise = max(abs(cut.moment[2]) for cut in cuts)
        return Buckling(thrust, wave**2 * bending, edgewise, wave * math.sqrt(bending * twisting), length)

    def gusset_cut(self) -> tuple[float, float, Wrench]:
        """The gusset's free edge, its depth square to that from the corner, and the load about the middle of that."""
        (x, z), t = self.plate.gusset_legs, self.plate.thickness
        positive(gusset_leg=min(x, z))
        edge = math.hypot(x, z)
        outward, depth = (z / edge, 0.0, x / edge), x * z / edge
        return (
            edge,
            depth,
            self._about(Placement(along((t, 0, t), outward, depth / 2), (-x / edge, 0, z / edge), outward)),
        )

    def gusset_stress(self) -> float:
        """With no help from the legs. Its clipped corner is no loss, since the legs more than make that up."""
        _, depth, (force, moment) = self.gusset_cut()
        return plates.bar_stress(depth, self.plate.gusset, edgewise=moment[1], axial=force[0], shear=force[2]).von_mises

    def corner_weld_force(self) -> float:
        """In the fillets on both sides of the load leg. A gusset takes the moment that would open the corner."""
        t, half = self.plate.thickness, min(map(self.corner_width, LEGS)) / 2
        force, moment = self._about(Placement((t / 2, 0, t)))
        lines = welds.group([((x, -half), (x, half)) for x in (-t / 2, t / 2)])
        return welds.peak_line_force(lines, force, (moment[0], 0.0 if self.plate.gusset else moment[1], moment[2]))

    def gusset_weld_force(self) -> float:
        """In the worse seam, which has the whole load in the gusset's plane and the bending of the leg across it."""
        plate, peaks = self.plate, []
        for name, length in zip(LEGS, plate.gusset_legs, strict=True):
            half = (length - plate.gusset_clip) / 2
            positive(length_of_the_gusset_weld=half)
            force, moment = self.wrench(name, plate.thickness + length - half, plate.thickness)
            lines = welds.group([((-half, y), (half, y)) for y in (-plate.gusset / 2, plate.gusset / 2)])
            pull, carrying = self._flange(name)
            peaks.append(max(welds.peak_line_force(lines, force, (0, moment[1], moment[2])), pull / carrying))
        return max(peaks)

    def deflection(self) -> float:
        """At the load. The fixed leg is taken as clamped a washer beyond its first row, for the give of the joint."""
        plate, steel, t = self.plate, self.plate.material, self.plate.thickness
        clamp = plate.fixed.first_row + self.thread("fixed").washer_outer
        corner = (plate.width / 2, t / 2, plate.width / 2) if plate.form == "flat" else (t / 2, 0.0, t / 2)
        nodes = [plate.face("fixed", clamp).point((0, 0, t / 2)), corner, plate.face("load").point((0, 0, t / 2))]
        beams, shearing = [], 0.0
        for index, name in enumerate(LEGS):
            width = self.working_width(name, self._reach(name) / 2)
            flatwise = width * t**3 / 12 * (_STIFFENED if plate.gusset else 1)
            section = (width * t, flatwise, t * width**3 / 12, plates.torsion_constant(width, t))
            beams.append(
                frames.Element(
                    index, index + 1, *section, steel.elastic_modulus, steel.shear_modulus, plate.face(name).z
                )
            )
            shearing += 1.2 * math.dist(*nodes[index : index + 2]) / (steel.shear_modulus * width * t)
        load = frames.NodalLoad(2, *self._about(Placement(nodes[2])))
        moves = frames.solve(nodes, beams, [frames.NodeSupport(0)], [frames.LoadSet([load])]).displacements[0, 2]
        # The holes farthest from the centre move with the turning too.
        turning = max(
            math.hypot(*cross(tuple(moves[3:]), plate.face("load").direction((*each, 0)))) for each in plate.load.grid
        )
        return (
            self._uneven * (math.hypot(*moves[:3]) + turning) + shearing * math.hypot(*self.force) + self._gusset_give()
        )

    def _gusset_give(self) -> float:
        """The legs flex between the bolts and the gusset, and the gusset itself strains."""
        plate, modulus = self.plate, self.plate.material.elastic_modulus
        if not plate.gusset:
            return 0.0
        fixed, load = (
            4 * pull * (self.overhang(name) + plate.gusset / 2) ** 3 / (modulus * length * plate.thickness**3)
            for name in LEGS
            for pull, length in [self._flange(name)]
        )
        edge, depth, _ = self.gusset_cut()
        lever = plate.fixed.span / 2 or min(self._toe("fixed"), self._heel("fixed"))
        turn = fixed / lever + self.gusset_stress() / modulus * edge / depth
        return load + turn * math.hypot(plate.fixed.centre, plate.load.last_row)
