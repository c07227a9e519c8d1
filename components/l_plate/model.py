"""What a force and a moment do to an L-plate: two beams that meet at the corner, held at the first row of bolts."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

from ...catalog import Material, Thread
from ...checks import TIMOSHENKO, Method, Result, fitted
from ...checks.elements import bolts, welds
from ...checks.ranges import positive
from ...checks.structures import frames, plates
from ...parts import ORIGIN, Placement, Vec3, along, cross, minus, scaled
from ...parts.strength import PRYING, Cycle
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
    width: float  # that carries the flatwise bending and the twist
    load: Wrench
    net_width: float  # that carries the rest
    beside_gusset: float  # the part of the stress that comes of bending sideways


def _about(axes: Placement, plate: LPlateShape, duty: LPlateDuty, sign: int = 1) -> Wrench:
    moment = along(duty.moment, cross(minus(plate.face("load").origin, axes.origin), duty.force), 1)
    return Wrench(*scaled(axes.local_direction(duty.force), sign), *scaled(axes.local_direction(moment), sign))


class LegModel:
    """One leg with its bolts."""

    def __init__(self, name: LegName, plate: LPlateShape, thread: Thread, duty: LPlateDuty) -> None:
        self.name: LegName = name
        self.plate = plate
        self.thread = thread
        self.duty = duty
        self.plan = leg = plate.legs[name]
        self.beside = (plate.width - leg.spread) / 2  # from the outer holes to the side
        self.beyond = leg.length - leg.last_row  # from the last row to the tip
        self._backed = name == "fixed" and plate.form != "flat"  # no other leg is sure to be backed all over

    def wrench(self, station: float, depth: float = 0.0) -> Wrench:
        """What the corner's side puts on it, about a point at that depth below its face."""
        face = self.plate.face(self.name, station)
        axes = Placement(face.point((0, 0, depth)), face.x, face.z)
        return _about(axes, self.plate, self.duty, sign=1 if self.name == "fixed" else -1)

    @cached_property
    def _on_holes(self) -> Wrench:
        return self.wrench(self.plan.centre)

    @property
    def edge(self) -> float:
        """From a hole's centre to the nearest edge."""
        return min(self.beyond, self.beside)

    @cached_property
    def reach(self) -> float:
        reach = self.plan.first_row - self.plate.root
        positive(distance_from_the_corner_to_the_first_holes=reach)
        return reach

    def working_width(self, run: float) -> float:
        """Once the load from its washers has spread at 45° over a run."""
        each = self.thread.washer_outer + 2 * run
        return min(self.plate.width, self.plan.spread + each, self.plan.columns * each)

    @property
    def corner_width(self) -> float:
        return self.working_width(self.reach)

    @property
    def shear(self) -> float:
        """On the worst bolt."""
        load = self._on_holes
        return max(bolts.group_shear(self.plan.grid, (load.fx, load.fy), moment=load.mz))

    def _rolling(self, torque: float, rows: int) -> float:
        """The tension in the outermost bolt as it tips about a line halfway from its far bolts to its edge."""
        margin = min(self.beside / 2, self.thread.diameter)
        positive(metal_beside_the_holes=margin)
        distances = [margin + each * self.plan.column_pitch for each in range(self.plan.columns)]
        return bolts.tipping_tension(distances * rows, abs(torque))

    @property
    def _toe(self) -> float:
        """From the last row to where it presses."""
        toe = min(2 / 3 * self.beyond, (3 if self._backed else 1.5) * self.thread.diameter)
        positive(metal_beyond_the_holes=toe)
        return toe

    @property
    def _heel(self) -> float:
        """From the rows to where it presses on the corner's side. A bend lifts it clear of its support."""
        flat = self.reach
        if self.plate.form == "bent":
            flat = max(flat - self.plate.radius, self.thread.washer_outer / 2)
        return min(flat + self.plan.span / 2, self.reach / 2 if self._backed else 1.5 * self.thread.diameter)

    @property
    def pitching_lever(self) -> float:
        """Of a leg that a gusset holds straight."""
        return self.plan.span / 2 or min(self._toe, self._heel)

    @cached_property
    def _flange_force(self) -> float:
        """The push or pull on the worst bolt of such a leg."""
        leg = self.plan
        load = self._on_holes
        if leg.rows > 1:
            pitching = abs(load.my) * leg.span / 2 / sum(x**2 for x, _ in leg.grid)
        else:
            pitching = abs(load.my) / (leg.columns * self.pitching_lever)
        return abs(load.fz) / len(leg.grid) + pitching + self._rolling(load.mx, leg.rows)

    @property
    def row_force(self) -> float:
        """On one row, on one side of a gusset."""
        return self._flange_force * max(self.plan.columns // 2, 1)

    @property
    def tension(self) -> float:
        """In the worst bolt, with prying. A leg with no gusset bends, and so hangs on its first row alone."""
        plate = self.plate
        leg = self.plan
        reach = self.reach
        if plate.gusset:
            # The leg flexes, so the columns next to the gusset take the pull of those beyond them.
            outer = bolts.prying(self._flange_force, self._overhang, self.beside, tee=True)
            to_gusset = (leg.column_pitch - plate.gusset) / 2
            inner = bolts.prying(self.row_force, to_gusset, (plate.width - leg.column_pitch) / 2, tee=True)
            return max(outer.bolt_force, inner.bolt_force)
        load = self.wrench(leg.first_row)
        toe = min(leg.span + self._toe, 1.25 * reach)
        pulls = []
        for sign in (1, -1) if self.duty.cycle == "reversed" else (1,):
            lift = sign * load.fz
            opening = sign * load.my  # if positive, it lifts the corner's side
            pulls.append(lift + opening / toe if opening > 0 else PRYING * (lift - opening / self._heel))
        return max(*pulls, 0.0) / leg.columns + PRYING * self._rolling(load.mx, rows=1)

    @property
    def _overhang(self) -> float:
        """From the gusset's face to the outermost holes."""
        overhang = (self.plan.spread - self.plate.gusset) / 2
        positive(distance_from_the_gusset_to_the_holes=overhang)
        return overhang

    @cached_property
    def flange_length(self) -> float:
        """Of the leg that carries the `row_force` to the gusset, as a cantilever."""
        spreading = self._overhang + self.thread.washer_outer / 2
        inner = self.plan.row_pitch / 2 if self.plan.rows > 1 else max(self.reach, self.beyond)
        return min(self.reach, self.beyond, spreading) + min(inner, spreading)

    def flange_stress(self, widest: float = math.inf) -> float:
        """As it bends sideways from the gusset to the bolts."""
        if not self.plate.gusset:
            return 0.0
        width = min(self.flange_length, widest)
        return plates.bar_stress(width, self.plate.thickness, flatwise=_FIXITY * self.row_force * self._overhang).normal

    @property
    def flange_sag(self) -> float:
        stiffness = self.plate.material.elastic_modulus * self.flange_length * self.plate.thickness**3
        return 4 * self.row_force * (self.plan.spread / 2) ** 3 / stiffness

    def section(self, station: float, width: float) -> Stressed:
        """Restrained warping turns torsion into normal stress at the edges, so the stresses are simply added."""
        t = self.plate.thickness
        load = self.wrench(station, t / 2)
        if self.plate.gusset:
            load = load._replace(my=0.0)
        shear = math.hypot(load.fy, load.fz)
        bar = plates.bar_stress(
            width, t, edgewise=load.mz, flatwise=load.my, torque=load.mx, axial=load.fx, shear=shear
        )
        sideways = self.flange_stress()
        return Stressed(bar.normal + sideways + 3**0.5 * bar.shear, width, load, width, sideways)

    def at_holes(self) -> Stressed:
        """On the net section through the first row."""
        return self.section(self.plan.first_row, self.corner_width - self.plan.columns * self.thread.clearance_hole)

    def at_washers(self, net: Stressed) -> Stressed:
        """The same, with flatwise bending and twist crowded round the bolts, as they are in a wide plate."""
        t = self.plate.thickness
        clamped = fitted.clamped_width(self.thread.washer_outer, t)
        width = min(net.width, self.plan.columns * (clamped - self.thread.clearance_hole))
        bars = (plates.bar_stress(each, t, flatwise=net.load.my, torque=net.load.mx) for each in (net.width, width))
        wide, crowded = (bar.normal + 3**0.5 * bar.shear for bar in bars)
        sideways = self.flange_stress(clamped)
        stress = net.stress + crowded - wide + (sideways - net.beside_gusset)
        return Stressed(stress, width, net.load, net.width, sideways)

    def seam_force(self, length: float) -> float:
        """In its weld to the gusset, which has the whole load in the gusset's plane and its bending across that."""
        plate = self.plate
        half = (length - plate.gusset_clip) / 2
        positive(length_of_the_gusset_weld=half)
        load = self.wrench(plate.thickness + length - half, plate.thickness)
        lines = welds.group([((-half, y), (half, y)) for y in (-plate.gusset / 2, plate.gusset / 2)])
        return max(welds.peak_line_force(lines, load.force, (0, load.my, load.mz)), self.row_force / self.flange_length)


@dataclass(frozen=True)
class LPlateModel:
    plate: LPlateShape
    threads: dict[LegName, Thread]
    duty: LPlateDuty

    def having(self, **sizes: Any) -> "LPlateModel":
        return replace(self, plate=replace(self.plate, **sizes))

    @cached_property
    def legs(self) -> tuple[LegModel, ...]:
        """The fixed one, then the loaded one."""
        return tuple(LegModel(name, self.plate, self.threads[name], self.duty) for name in LEGS)

    def leg(self, name: LegName) -> LegModel:
        return self.legs[LEGS.index(name)]

    def tension(self, name: LegName) -> float:
        return self.leg(name).tension

    def shear(self, name: LegName) -> float:
        return self.leg(name).shear

    def at_corner(self) -> Stressed:
        """Nominal, on the worse leg, anywhere from the middle of the corner to the end of its radius."""
        stations = (self.plate.root / 2, self.plate.root + self.plate.radius)
        return max(leg.section(station, leg.corner_width) for leg in self.legs for station in stations)

    @property
    def _uneven(self) -> float:
        return fitted.UNEVEN_BENDING.at(width_over_thickness=self.plate.width / self.plate.thickness)

    @property
    def corner_factor(self) -> float:
        plate = self.plate
        notch = welds.TRANSVERSE_TOE if plate.form == "welded" else plates.curved_factor(plate.radius, plate.root)
        return self._uneven * notch

    def buckling(self) -> Result:
        """The share in use with no gusset, as one straight cantilever with the worst thrust and moment all along."""
        duty = self.duty
        t = self.plate.thickness
        root = self.plate.root
        width = min(leg.corner_width for leg in self.legs)
        length = duty.fixed.first_row + duty.load.centre - root
        bending = duty.material.elastic_modulus * width * t**3 / 12
        twisting = duty.material.shear_modulus * plates.torsion_constant(width, t)
        wave = math.pi / (2 * length)
        cuts = [each.wrench(station, t / 2) for each in self.legs for station in (root / 2, each.plan.first_row)]
        thrust = max(abs(cut.fx) if duty.cycle == "reversed" else max(cut.fx, 0.0) for cut in cuts)
        edgewise = max(abs(cut.mz) for cut in cuts)
        used = thrust / (wave**2 * bending) + edgewise / (wave * math.sqrt(bending * twisting))
        loads = ("P", thrust, "N"), ("M1", edgewise, "N·m"), ("L", length, "mm")
        return Result.of(used, _BUCKLING, *loads, ("EI", bending, "N·mm²"), ("GJ", twisting, "N·mm²"))

    def gusset_stress(self) -> Result:
        """With no help from the legs. Its clipped corner is no loss, since the legs more than make that up."""
        plate = self.plate
        depth = plate.gusset_depth
        x, z = (leg / plate.gusset_edge for leg in plate.gusset_legs)
        middle = along((plate.thickness, 0, plate.thickness), (z, 0, x), depth / 2)
        load = _about(Placement(middle, (-x, 0, z), (z, 0, x)), plate, self.duty)
        return plates.bar_stress(depth, plate.gusset, edgewise=load.my, axial=load.fx, shear=load.fz).von_mises

    def corner_weld_force(self) -> float:
        """In the fillets on both sides of the load leg. A gusset takes the moment that would open the corner."""
        t = self.plate.thickness
        half = min(leg.corner_width for leg in self.legs) / 2
        load = _about(Placement((t / 2, 0, t)), self.plate, self.duty)
        lines = welds.group([((x, -half), (x, half)) for x in (-t / 2, t / 2)])
        return welds.peak_line_force(lines, load.force, (load.mx, 0.0 if self.plate.gusset else load.my, load.mz))

    def gusset_weld_force(self) -> float:
        return max(map(LegModel.seam_force, self.legs, self.plate.gusset_legs))

    def deflection(self) -> float:
        """At the load. The fixed leg is taken as clamped a washer beyond its first row, for the give of the joint."""
        plate = self.plate
        duty = self.duty
        modulus = duty.material.elastic_modulus
        rigidity = duty.material.shear_modulus
        t = plate.thickness
        fixed, loaded = self.legs
        clamp = plate.face("fixed", duty.fixed.first_row + fixed.thread.washer_outer).point((0, 0, t / 2))
        corner = (plate.width / 2, t / 2, plate.width / 2) if plate.form == "flat" else (t / 2, 0.0, t / 2)
        tip = plate.face("load").point((0, 0, t / 2))
        nodes = [clamp, corner, tip]
        beams = []
        shearing = 0.0
        for start, leg in enumerate(self.legs):
            width = leg.working_width(leg.reach / 2)
            flatwise = width * t**3 / 12 * (_STIFFENED if plate.gusset else 1)
            section = (width * t, flatwise, t * width**3 / 12, plates.torsion_constant(width, t))
            beams.append(frames.Element(start, start + 1, *section, modulus, rigidity, plate.face(leg.name).z))
            shearing += 1.2 * math.dist(nodes[start], nodes[start + 1]) / (rigidity * width * t)
        load = _about(Placement(tip), plate, duty)
        applied = frames.NodalLoad(len(beams), load.force, (load.mx, load.my, load.mz))
        (solved,) = frames.solve(nodes, beams, [frames.NodeSupport(0)], [frames.LoadSet([applied])]).displacements
        *moved, rx, ry, rz = solved[applied.node].tolist()
        # The holes farthest from the centre move with the turning too.
        holes = (plate.face("load").direction((*each, 0)) for each in duty.load.grid)
        bending = math.hypot(*moved) + max(math.hypot(*cross((rx, ry, rz), hole)) for hole in holes)
        total = self._uneven * bending + shearing * math.hypot(*duty.force)
        if not plate.gusset:
            return total
        # The legs flex between the bolts and the gusset, and the gusset itself strains.
        strained = self.gusset_stress() / modulus * plate.gusset_edge / plate.gusset_depth
        turn = fixed.flange_sag / fixed.pitching_lever + strained
        return total + loaded.flange_sag + turn * math.hypot(duty.fixed.centre, duty.load.last_row)
