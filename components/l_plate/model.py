"""What a force and a moment do to an L-plate: two beams that meet at the corner, held at the first row of bolts."""

import math
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from ...catalog import Material, Thread
from ...checks import TIMOSHENKO, Method, Result, fitted
from ...checks.elements import bolts, welds
from ...checks.ranges import positive
from ...checks.structures import frames, plates
from ...parts.space import ORIGIN, Placement, Vec3, along, cross, scaled
from ...parts.strength.plate_checks import PRYING, Cycle
from .geometry import LEGS, Form, Leg, LegName, LPlateShape

_FIXITY = 0.65  # of a cantilever's moment in a leg that tight bolts hold flat; a perfect clamp would give 0.5
_STIFFENED = 1e3  # times a leg's own stiffness, which leaves its give to the estimate of the gusset
_BUCKLING = Method(
    "P/Pcr + M1/Mcr ≤ 1/n; Pcr = π²EI/4L²; Mcr = π·√(EI·GJ)/2L; L runs along both legs, from the bolts to the load",
    TIMOSHENKO,
)


@dataclass(frozen=True, kw_only=True)
class LPlateDuty:
    material: Material
    width: float
    fixed: Leg  # bolted to the support
    load: Leg
    force: Vec3  # on the load leg's joint face, at the centre of its holes; X is along the fixed leg, Z along this one
    moment: Vec3 = ORIGIN
    form: Form = "bent"
    cycle: Cycle = "repeated"
    deflection_limit: float = 0.5
    gusset_above: float = 12.0  # it gets a gusset if it would otherwise be thicker, and one would help; never if 0
    bolt_grade: str = "8.8"


class Wrench(NamedTuple):
    """A force and a moment. On a leg, X runs along it, Y across it and Z into the plate."""

    fx: float
    fy: float
    fz: float
    mx: float
    my: float
    mz: float

    @property
    def force(self) -> Vec3:
        return self.fx, self.fy, self.fz


class Stressed(NamedTuple):
    stress: float
    width: float  # that carries it
    load: Wrench


@dataclass(frozen=True)
class LPlateModel:
    plate: LPlateShape
    threads: dict[LegName, Thread]
    duty: LPlateDuty

    def having(self, **sizes: Any) -> "LPlateModel":
        return replace(self, plate=replace(self.plate, **sizes))

    def wrench(self, name: LegName, station: float, depth: float = 0.0) -> Wrench:
        """What the corner's side puts on a leg, about a point at that depth below its face."""
        face = self.plate.face(name, station)
        return self._about(replace(face, origin=face.point((0, 0, depth))), 1 if name == "fixed" else -1)

    def _about(self, axes: Placement, sign: int = 1) -> Wrench:
        arm = along(self.plate.face("load").origin, axes.origin, -1)
        moment = along(self.duty.moment, cross(arm, self.duty.force), 1)
        return Wrench(*scaled(axes.local_direction(self.duty.force), sign), *scaled(axes.local_direction(moment), sign))

    def edge(self, name: LegName) -> float:
        """From a hole's centre to the nearest edge."""
        leg = self.plate.legs[name]
        return min(leg.length - leg.last_row, (self.plate.width - leg.spread) / 2)

    def _reach(self, name: LegName) -> float:
        reach = self.plate.legs[name].first_row - self.plate.root
        positive(distance_from_the_corner_to_the_first_holes=reach)
        return reach

    def working_width(self, name: LegName, run: float) -> float:
        """Of a leg, once the load from its washers has spread at 45° over a run."""
        leg = self.plate.legs[name]
        each = self.threads[name].washer_outer + 2 * run
        return min(self.plate.width, leg.spread + each, leg.columns * each)

    def shear(self, name: LegName) -> float:
        """On the worst bolt."""
        leg = self.plate.legs[name]
        load = self.wrench(name, leg.centre)
        return max(bolts.group_shear(leg.grid, (load.fx, load.fy), moment=load.mz))

    def _rolling(self, name: LegName, torque: float, rows: int) -> float:
        """The tension in the outermost bolt as a leg tips about a line halfway from its far bolts to its edge."""
        leg = self.plate.legs[name]
        margin = min((self.plate.width - leg.spread) / 4, self.threads[name].diameter)
        positive(metal_beside_the_holes=margin)
        return bolts.tipping_tension(
            [margin + each * leg.column_pitch for each in range(leg.columns)] * rows, abs(torque)
        )

    def _is_backed(self, name: LegName) -> bool:
        """Only the fixed leg is sure to be backed all over."""
        return name == "fixed" and self.plate.form != "flat"

    def _toe(self, name: LegName) -> float:
        """From the last row to where the leg presses."""
        leg = self.plate.legs[name]
        toe = min(
            2 / 3 * (leg.length - leg.last_row), (3 if self._is_backed(name) else 1.5) * self.threads[name].diameter
        )
        positive(metal_beyond_the_holes=toe)
        return toe

    def _heel(self, name: LegName) -> float:
        """From the rows to where the leg presses on the corner's side. A bend lifts it clear of its support."""
        plate = self.plate
        size = self.threads[name]
        reach = self._reach(name)
        flat = max(reach - plate.radius, size.washer_outer / 2) if plate.form == "bent" else reach
        return min(flat + plate.legs[name].span / 2, reach / 2 if self._is_backed(name) else 1.5 * size.diameter)

    def flange_force(self, name: LegName) -> float:
        """The push or pull on the worst bolt of a leg that a gusset holds straight."""
        leg = self.plate.legs[name]
        load = self.wrench(name, leg.centre)
        if leg.rows > 1:
            pitching = abs(load.my) * leg.span / 2 / sum(x**2 for x, _ in leg.grid)
        else:
            pitching = abs(load.my) / (leg.columns * min(self._toe(name), self._heel(name)))
        return abs(load.fz) / len(leg.grid) + pitching + self._rolling(name, load.mx, leg.rows)

    def tension(self, name: LegName) -> float:
        """In the worst bolt, with prying. A leg with no gusset bends, and so hangs on its first row alone."""
        plate = self.plate
        leg = self.plate.legs[name]
        reach = self._reach(name)
        if plate.gusset:
            # The leg flexes, so the columns next to the gusset take the pull of those beyond them.
            outer = bolts.prying(self.flange_force(name), self.overhang(name), (plate.width - leg.spread) / 2, tee=True)
            beside = (leg.column_pitch - plate.gusset) / 2
            pull, _ = self._flange(name)
            inner = bolts.prying(pull, beside, (plate.width - leg.column_pitch) / 2, tee=True)
            return max(outer.bolt_force, inner.bolt_force)
        load = self.wrench(name, leg.first_row)
        toe = min(leg.span + self._toe(name), 1.25 * reach)
        pulls = []
        for sign in (1, -1) if self.duty.cycle == "reversed" else (1,):
            lift = sign * load.fz
            opening = sign * load.my
            pulls.append(lift + opening / toe if opening > 0 else PRYING * (lift - opening / self._heel(name)))
        return max(*pulls, 0.0) / leg.columns + PRYING * self._rolling(name, load.mx, 1)

    def overhang(self, name: LegName) -> float:
        """From the gusset's face to the outermost holes."""
        overhang = (self.plate.legs[name].spread - self.plate.gusset) / 2
        positive(distance_from_the_gusset_to_the_holes=overhang)
        return overhang

    def _flange(self, name: LegName) -> tuple[float, float]:
        """The force on one row beside a gusset, and the length of leg that carries it as a cantilever."""
        leg = self.plate.legs[name]
        spreading = self.overhang(name) + self.threads[name].washer_outer / 2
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

    def _section(self, name: LegName, station: float, width: float) -> Stressed:
        """Restrained warping turns torsion into normal stress at the edges, so the stresses are simply added."""
        t = self.plate.thickness
        load = self.wrench(name, station, t / 2)
        if self.plate.gusset:
            load = load._replace(my=0.0)
        shear = math.hypot(load.fy, load.fz)
        bar = plates.bar_stress(
            width, t, edgewise=load.mz, flatwise=load.my, torque=load.mx, axial=load.fx, shear=shear
        )
        return Stressed(bar.normal + self.flange_stress(name) + 3**0.5 * bar.shear, width, load)

    def at_holes(self, name: LegName) -> Stressed:
        """On the net section through the first row."""
        leg = self.plate.legs[name]
        width = self.corner_width(name) - leg.columns * self.threads[name].clearance_hole
        return self._section(name, leg.first_row, width)

    def at_washers(self, name: LegName, net: Stressed) -> Stressed:
        """The same, with flatwise bending and twist crowded round the bolts, as they are in a wide plate."""
        size = self.threads[name]
        t = self.plate.thickness
        clamped = fitted.clamped_width(size.washer_outer, t)
        width = min(net.width, self.plate.legs[name].columns * (clamped - size.clearance_hole))
        bars = [plates.bar_stress(each, t, flatwise=net.load.my, torque=net.load.mx) for each in (net.width, width)]
        wide, crowded = (bar.normal + 3**0.5 * bar.shear for bar in bars)
        sideways = self.flange_stress(name, clamped) - self.flange_stress(name)
        return net._replace(stress=net.stress + crowded - wide + sideways, width=width)

    def corner_width(self, name: LegName) -> float:
        return self.working_width(name, self._reach(name))

    def at_corner(self) -> Stressed:
        """Nominal, on the worse leg, anywhere from the middle of the corner to the end of its radius."""
        stations = (self.plate.root / 2, self.plate.root + self.plate.radius)
        return max(self._section(name, at, self.corner_width(name)) for name in LEGS for at in stations)

    @property
    def _uneven(self) -> float:
        return fitted.UNEVEN_BENDING.at(width_over_thickness=self.plate.width / self.plate.thickness)

    @property
    def corner_factor(self) -> float:
        plate = self.plate
        return self._uneven * (
            welds.TRANSVERSE_TOE if plate.form == "welded" else plates.curved_factor(plate.radius, plate.root)
        )

    def buckling(self) -> Result:
        """The share in use with no gusset, as one straight cantilever with the worst thrust and moment all along."""
        plate = self.plate
        steel = self.plate.material
        t = self.plate.thickness
        width = min(map(self.corner_width, LEGS))
        corner = plate.root / 2
        length = self.duty.fixed.first_row + self.duty.load.centre - 2 * corner
        bending = steel.elastic_modulus * width * t**3 / 12
        twisting = steel.shear_modulus * plates.torsion_constant(width, t)
        wave = math.pi / (2 * length)
        cuts = [self.wrench(name, at, t / 2) for name in LEGS for at in (corner, plate.legs[name].first_row)]
        thrust = max(abs(cut.fx) if self.duty.cycle == "reversed" else max(cut.fx, 0.0) for cut in cuts)
        edgewise = max(abs(cut.mz) for cut in cuts)
        used = thrust / (wave**2 * bending) + edgewise / (wave * math.sqrt(bending * twisting))
        loads = ("P", thrust, "N"), ("M1", edgewise, "N·m")
        return Result.of(
            used, _BUCKLING, *loads, ("L", length, "mm"), ("EI", bending, "N·mm²"), ("GJ", twisting, "N·mm²")
        )

    def gusset_stress(self) -> Result:
        """With no help from the legs. Its clipped corner is no loss, since the legs more than make that up."""
        plate = self.plate
        x, z = (leg / plate.gusset_edge for leg in plate.gusset_legs)
        middle = along((plate.thickness, 0, plate.thickness), (z, 0, x), plate.gusset_depth / 2)
        load = self._about(Placement(middle, (-x, 0, z), (z, 0, x)))
        return plates.bar_stress(
            plate.gusset_depth, plate.gusset, edgewise=load.my, axial=load.fx, shear=load.fz
        ).von_mises

    def corner_weld_force(self) -> float:
        """In the fillets on both sides of the load leg. A gusset takes the moment that would open the corner."""
        t = self.plate.thickness
        half = min(map(self.corner_width, LEGS)) / 2
        load = self._about(Placement((t / 2, 0, t)))
        lines = welds.group([((x, -half), (x, half)) for x in (-t / 2, t / 2)])
        return welds.peak_line_force(lines, load.force, (load.mx, 0.0 if self.plate.gusset else load.my, load.mz))

    def gusset_weld_force(self) -> float:
        """In the worse seam, which has the whole load in the gusset's plane and the bending of the leg across it."""
        plate = self.plate
        peaks = []
        for name, length in zip(LEGS, plate.gusset_legs, strict=True):
            half = (length - plate.gusset_clip) / 2
            positive(length_of_the_gusset_weld=half)
            load = self.wrench(name, plate.thickness + length - half, plate.thickness)
            lines = welds.group([((-half, y), (half, y)) for y in (-plate.gusset / 2, plate.gusset / 2)])
            pull, carrying = self._flange(name)
            peaks.append(max(welds.peak_line_force(lines, load.force, (0, load.my, load.mz)), pull / carrying))
        return max(peaks)

    def deflection(self) -> float:
        """At the load. The fixed leg is taken as clamped a washer beyond its first row, for the give of the joint."""
        plate = self.plate
        steel = self.plate.material
        t = self.plate.thickness
        clamp = self.duty.fixed.first_row + self.threads["fixed"].washer_outer
        corner = (plate.width / 2, t / 2, plate.width / 2) if plate.form == "flat" else (t / 2, 0.0, t / 2)
        nodes = [plate.face("fixed", clamp).point((0, 0, t / 2)), corner, plate.face("load").point((0, 0, t / 2))]
        beams = []
        shearing = 0.0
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
        *_, tip = nodes
        load = self._about(Placement(tip))
        applied = frames.NodalLoad(nodes.index(tip), load.force, (load.mx, load.my, load.mz))
        (solved,) = frames.solve(nodes, beams, [frames.NodeSupport(0)], [frames.LoadSet([applied])]).displacements
        *moved, rx, ry, rz = solved[applied.node]
        # The holes farthest from the centre move with the turning too.
        holes = (plate.face("load").direction((*each, 0)) for each in self.duty.load.grid)
        bending = math.hypot(*moved) + max(math.hypot(*cross((rx, ry, rz), hole)) for hole in holes)
        return self._uneven * bending + shearing * math.hypot(*self.duty.force) + self._gusset_give()

    def _gusset_give(self) -> float:
        """The legs flex between the bolts and the gusset, and the gusset itself strains."""
        plate = self.plate
        modulus = self.plate.material.elastic_modulus
        if not plate.gusset:
            return 0.0
        fixed, load = (
            4 * pull * (self.overhang(name) + plate.gusset / 2) ** 3 / (modulus * length * plate.thickness**3)
            for name in LEGS
            for pull, length in [self._flange(name)]
        )
        lever = self.duty.fixed.span / 2 or min(self._toe("fixed"), self._heel("fixed"))
        turn = fixed / lever + self.gusset_stress() / modulus * plate.gusset_edge / plate.gusset_depth
        return load + turn * math.hypot(self.duty.fixed.centre, self.duty.load.last_row)
