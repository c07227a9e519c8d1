"""Sizes a welded table, for any machine that stands on one."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import combinations, pairwise

from ...catalog import Material
from ...catalog.quantities import shown
from ...checks.constants import GRAVITY
from ...checks.elements import bolts, welds
from ...checks.record import Check, Method, OutOfRange
from ...checks.sources import AISC
from ...checks.structures import columns, frames, plates, stability
from ...checks.subject import Subject
from ...parts.joints import welding
from ...parts.joints.bolting import Tapped
from ...parts.loading import LoadCase
from ...parts.part import PAINTED, Part, made
from ...parts.strength import members
from ...sizing.omitted import OMITTED, needed, omissible
from ...sizing.search import Walk
from ...sizing.stock_sizes import box_size, item_size, plate_size, weld_size
from ...sizing.trial import Size, Trial, stage
from .geometry import BALLAST_PLATE, CORNERS, FOOT_LIP, WELDING_GAP, Frame, Pad
from .model import FrameModel, Response

FLOOR_STRENGTH = 17.0  # MPa in bearing: 0.85 of the strength of C20/25 concrete
_LEAST_SEAT = 15.0  # of a pad on its bearer

_STOREY = Method("λ = 0.85·h/Δ of the worst storey, with the weights acting sideways; λ ≥ 2n", AISC)
_JOINT = Method(
    "N/Nr + (My + Mz)/Mr ≤ 1/n; Nr = σcr·t·(2b + 10t), with σcr of the side wall as a strut; "
    "Mr = Sy·t·min((b + 5t)²/2, 2b·t + 2√(2b³·t))",
    "Side-wall crushing and distortion at a T of equal square sections, after EN 1993-1-8",
)
_FLOOR = Method("p = R/A ≤ 0.85·fc/n, on C20/25 concrete", "ACI 318, bearing strength")


@dataclass(frozen=True, kw_only=True)
class FrameDuty:
    material: Material
    length: float  # over the legs, along X
    width: float
    height: float  # to the top of the pads, or of the rails if it has none
    load: float  # the weight on each level, N
    levels: int = 1
    pads: tuple[Pad, ...] = ()  # they share the load equally
    footprint: tuple[float, float] | None = (
        None  # of the load's four feet, if it has no pads; half the frame by default
    )
    horizontal_force: float = 0.0  # in any direction, at the centre of the top load
    couple: float = 0.0  # on the top load, tipping it the same way as the horizontal force
    load_height: float = 0.0  # of that centre above `height`
    running_speed: float = 0.0  # none if 0
    frequency_margin: float = 1.4
    sag_ratio: float = 500.0  # the longer side over the greatest sag
    sway_ratio: float = 500.0  # the height over the greatest sway
    anchored: bool = True
    floor_friction: float = 0.3
    stability_factor: float = 1.5  # against sliding and tipping, and on the anchors' working loads


class FrameSizing:
    def __init__(self, id: str, duty: Callable[[Trial], FrameDuty], relax: str, *, ballast: bool = False) -> None:
        """With `ballast`, a frame of one level that stands free gets as much steel as it needs to stay put."""
        self.id, self.duty, self.relax = id, duty, relax
        self.ballast = Size(f"{id}.ballast", "height of the ballast", self._stacks, (0, 1500)) if ballast else None
        self.section = box_size(f"{id}.section", "legs, rails and bearers", lambda box: 25 <= box.depth == box.width)
        self.brace = omissible(box_size(f"{id}.brace", "braces", lambda box: box.depth == box.width <= 100))
        self.anchor = omissible(item_size(f"{id}.anchor", "floor anchors", "anchors"), lambda t: duty(t).anchored)
        self.foot = plate_size(f"{id}.foot", "foot plates", 5, 40)
        self.pad = omissible(plate_size(f"{id}.pad", "mounting pads", 8, 60), lambda trial: bool(duty(trial).pads))
        self.weld = weld_size(f"{id}.weld", "welds", lambda trial: 1.5 * self.section(trial).wall)

    def _stacks(self, trial: Trial) -> list[float]:
        duty = self.duty(trial)
        return [
            BALLAST_PLATE * layers for layers in range(1 if duty.anchored else int(0.7 * duty.height / BALLAST_PLATE))
        ]

    def walks(self) -> tuple[Walk, ...]:
        shared = (self.member_checks, self.sway_checks, self.frequency_checks, self.weld_checks)
        return (
            *([Walk(self.ballast, (self.floor_checks,))] if self.ballast else []),
            Walk(self.section, (self.sag_checks,), (*shared, self.brace_checks)),
            Walk(self.pad, (self.pad_checks,)),
            Walk(self.brace, (self.brace_checks,), shared),
            Walk(self.anchor, (self.floor_checks,)),
            Walk(self.foot, (self.foot_checks,)),
            Walk(self.weld, (self.weld_checks,)),
        )

    @stage
    def _skeleton(self, trial: Trial) -> Frame:
        """All that the beam model needs, so that it is not solved again for each foot, anchor and weld."""
        duty, brace = self.duty(trial), self.brace(trial)
        length, width = duty.footprint or (duty.length / 2, duty.width / 2)
        points = [(pad.x, pad.y) for pad in duty.pads] or [(i * length / 2, j * width / 2) for i, j in CORNERS]
        frame = Frame(
            material=duty.material,
            length=duty.length,
            width=duty.width,
            height=duty.height,
            levels=duty.levels,
            points=tuple(points),
            pads=duty.pads,
            section=self.section(trial),
            brace=None if brace is OMITTED else brace,
            anchor=None,
            foot=0.0,
            pad=needed(self.pad, trial) if duty.pads else 0.0,
            weld=0.0,
            ballast=self.ballast(trial) if self.ballast else 0.0,
        )
        _refuse_misfits(frame)
        return frame

    def _standing(self, trial: Trial) -> Frame:
        return replace(self._skeleton(trial), anchor=needed(self.anchor, trial) if self.duty(trial).anchored else None)

    @stage
    def frame(self, trial: Trial) -> Frame:
        return replace(self._standing(trial), foot=self.foot(trial), weld=self.weld(trial))

    def part(self, trial: Trial) -> Part:
        duty = self.duty(trial)
        rated = f"For {shown(duty.load, 'kgf')} on each level, {'anchored' if duty.anchored else 'free-standing'}."
        return made(self.id, "Frame", "structure", self.frame(trial).weldment, PAINTED, rated)

    def tapped(self, trial: Trial) -> Tapped:
        """What a screw into a pad goes into. Its tip stops short of the bearer."""
        thickness = needed(self.pad, trial)
        return Tapped(self.duty(trial).material, thickness, thickness - 1)

    @stage
    def _model(self, trial: Trial) -> FrameModel:
        return FrameModel(self._skeleton(trial), self.duty(trial).load, self.duty(trial).load_height)

    @stage
    def response(self, trial: Trial) -> Response:
        duty = self.duty(trial)
        static = trial.spec.safety.static
        return self._model(trial).respond(duty.horizontal_force, static, anchored=duty.anchored, couple=duty.couple)

    def load_cases(self, trial: Trial) -> list[LoadCase]:
        return self._model(trial).load_cases(self.duty(trial).horizontal_force, self.duty(trial).couple)

    @stage
    def first_frequency(self, trial: Trial) -> float:
        return self._model(trial).first_frequency()

    def _subject(self, trial: Trial, case: str = "pushed") -> Subject:
        return Subject(self.id, trial.spec.safety, case, self.relax)

    @stage
    def sag_checks(self, trial: Trial) -> list[Check]:
        duty, sag = self.duty(trial), self.response(trial).sag
        limit, title = max(duty.length, duty.width) / duty.sag_ratio, f"sag, at most 1/{duty.sag_ratio:g} of the span"
        given = ("W, each level", duty.load, "N")
        return [self._subject(trial, "loaded").check("deflection", title, sag, limit, "mm", frames.FRAME, given)]

    @stage
    def member_checks(self, trial: Trial) -> list[Check]:
        frame, forces, part = self._skeleton(trial), self.response(trial).forces, self._subject(trial)
        storey = max(high - low for low, high in pairwise([0.0, *frame.rings]))
        thrust = float(forces["leg"][..., 0].max())
        return [
            *(
                members.stress_check(part, f"{role}s", frame.section, frame.material, forces[role])
                for role in ("leg", "rail")
            ),
            members.buckling_check(part.feature("leg"), frame.section, frame.material, thrust, storey),
            _joint_check(part, frame, forces["rail end"]),
        ]

    @stage
    def brace_checks(self, trial: Trial) -> list[Check]:
        frame, part = self._skeleton(trial), self._subject(trial).feature("brace")
        if frame.brace is None:
            return []
        forces, length = self.response(trial).forces["brace"], max(math.dist(a, b) for _, a, b in frame.openings())
        return [
            part.fit("width", "no wider than the legs", frame.brace.depth, frame.side),
            members.stress_check(self._subject(trial), "braces", frame.brace, frame.material, forces),
            members.buckling_check(part, frame.brace, frame.material, float(forces[..., 0].max()), length),
        ]

    @stage
    def sway_checks(self, trial: Trial) -> list[Check]:
        duty, response, part = self.duty(trial), self.response(trial), self._subject(trial)
        push = ("H", self._model(trial).push(duty.horizontal_force), "N")
        limit, title = duty.height / duty.sway_ratio, f"sway, at most 1/{duty.sway_ratio:g} of the height"
        return [
            part.check("sway", title, response.sway, limit, "mm", frames.FRAME, push),
            part.under("loaded").check(
                "buckling", "sideways buckling", 1.0, response.critical, "", _STOREY, required=2 * part.safety.static
            ),
        ]

    @stage
    def frequency_checks(self, trial: Trial) -> list[Check]:
        duty, part = self.duty(trial), self._subject(trial, "running")
        if not duty.running_speed:
            return []
        title, first = "first natural frequency lies above the running speed", self.first_frequency(trial)
        mass, margin = ("m, each level", duty.load / GRAVITY, "kg"), duty.frequency_margin
        return [part.check("frequency", title, duty.running_speed, first, "Hz", frames.MODES, mass, required=margin)]

    @stage
    def floor_checks(self, trial: Trial) -> list[Check]:
        """The lower levels may be empty, so their loads do not hold the frame down."""
        duty, frame, model, part = self.duty(trial), self._standing(trial), self._model(trial), self._subject(trial)
        factor, push = duty.stability_factor, model.push(duty.horizontal_force)
        if anchor := frame.anchor:
            response, reach = self.response(trial), frame.anchor_reach
            tension = bolts.prying(response.uplift, reach, reach).bolt_force
            shear = max(response.shear, push / 2)  # in clearance holes, only two of the four are sure to bear
            used = bolts.anchor_utilisation(tension, shear, anchor.tension_rating, anchor.shear_rating)
            given = (("N, with prying", tension, "N"), ("V", shear, "N"))
            rated = (("Nr", anchor.tension_rating, "N"), ("Vr", anchor.shear_rating, "N"))
            title, spacing = "anchors hold it against sliding and tipping", min(2 * frame.leg[1], frame.length)
            return [
                part.check("anchors", title, used, 1.0, "", bolts.ANCHOR, *given, *rated, required=factor),
                part.fit(
                    "anchor-spacing", "anchors are far enough apart for their rating", anchor.min_spacing, spacing
                ),
            ]
        part = replace(part, relax=f"anchor it, or {self.relax}")
        own = GRAVITY * (self.frame(trial).weldment.mass + frame.ballast_mass)
        offsets = (abs(sum(each)) / len(each) for each in zip(*frame.points, strict=True))
        righting = min(
            stability.tipping_resistance([(own, edge), (duty.load, edge - offset)])
            for edge, offset in zip(frame.leg, offsets, strict=True)
        )
        held = stability.sliding_resistance(own + duty.load, duty.floor_friction)
        given = (("H", push, "N"), ("W", own + duty.load, "N"))
        friction, height = ("μ", duty.floor_friction, ""), ("h", model.centre, "mm")
        return [
            part.check("sliding", "sliding", push, held, "N", stability.SLIDING, *given, friction, required=factor),
            part.check(
                "tipping",
                "tipping",
                push * model.centre + duty.couple,
                righting,
                "N·m",
                stability.TIPPING,
                *given,
                height,
                required=factor,
            ),
        ]

    @stage
    def foot_checks(self, trial: Trial) -> list[Check]:
        frame, response, part = self._standing(trial), self.response(trial), self._subject(trial).feature("foot")
        thickness, pressure = self.foot(trial), response.thrust / (frame.side + 2 * FOOT_LIP) ** 2
        # The lip is longest at its corner. An anchor's pull spreads at 45° on its way to the leg.
        lifting = response.uplift * frame.anchor_reach / min(frame.foot_width, 2 * frame.anchor_reach or math.inf)
        stress = plates.bar_stress(1, thickness, flatwise=max(pressure * FOOT_LIP**2, lifting)).von_mises
        given = (
            ("R", response.thrust, "N"),
            ("uplift", response.uplift * bool(frame.anchor), "N"),
            ("t", thickness, "mm"),
        )
        return [
            part.static("bending", "plate in bending", stress, frame.material.yield_at(thickness), plates.BAR, *given),
            part.static("floor", "pressure on the floor", pressure, FLOOR_STRENGTH, _FLOOR, given[0]),
            part.fit("height", "below the lowest rails", thickness + WELDING_GAP, frame.rings[0] - frame.side / 2),
        ]

    @stage
    def pad_checks(self, trial: Trial) -> list[Check]:
        frame, part = self._skeleton(trial), self._subject(trial).feature("pad")
        if not frame.pads:
            return []
        stress = 0.0
        for pad, (_, _, down, _, pitching, _) in zip(frame.pads, self.response(trial).point_loads, strict=True):
            overhang = max(abs(pad.x - frame.carrier(pad.x)) + (pad.length - frame.side) / 2, frame.pad)
            stress = max(stress, plates.bar_stress(pad.width, frame.pad, flatwise=down * overhang + pitching).von_mises)
        strength, title = frame.material.yield_at(frame.pad), "bending, with its load at its far edge"
        return [
            part.fit(
                "thread", "1.5 diameters thick for its screws", 1.5 * max(pad.screw for pad in frame.pads), frame.pad
            ),
            part.static("bending", title, stress, strength, plates.BAR, ("t", frame.pad, "mm")),
        ]

    @stage
    def weld_checks(self, trial: Trial) -> list[Check]:
        frame, response, part = self.frame(trial), self.response(trial), self._subject(trial)
        side, wall, uplift = frame.side, frame.section.wall, response.uplift * bool(frame.anchor)
        foot = welds.peak_line_force(
            welds.rectangle(side, side), (response.shear, 0, uplift), at=(side / 2 + frame.anchor_reach, 0, -frame.foot)
        )
        joints = {
            "rail": (members.end_weld_force(frame.section, response.forces["rail"]), wall),
            "foot": (foot, frame.foot),
        }
        if frame.brace:
            joints["brace"] = members.end_weld_force(frame.brace, response.forces["brace"]), frame.brace.wall
        if frame.pads:
            forces = (
                welds.peak_line_force(
                    welds.rectangle(*_seat(frame, pad)),
                    tuple(loads[:3]),
                    tuple(loads[3:]),
                    (-abs(pad.x - frame.carrier(pad.x)), 0, 0),
                )
                for pad, loads in zip(frame.pads, response.point_loads.tolist(), strict=True)
            )
            joints["pad"] = max(forces), frame.pad
        return [
            check
            for name, (force, other) in joints.items()
            for check in welding.fillet_checks(
                part.feature(f"{name} weld"), force, frame.weld, frame.material, (wall, other), repeated=False
            )
        ]


def _joint_check(part: Subject, frame: Frame, forces: members.Forces) -> Check:
    """A thin wall gives way under the end of a rail or bearer at about half the moment that yields the member."""
    side, wall, steel = frame.side, frame.section.wall, frame.material
    strength = steel.yield_at(wall)
    strut = columns.critical_load(wall, wall**3 / 12, side - 2 * wall, steel.elastic_modulus, strength)
    thrust = strut * (2 * side + 10 * wall)
    moment = strength * wall * min((side + 5 * wall) ** 2 / 2, 2 * side * wall + 2 * math.sqrt(2 * side**3 * wall))
    used, axial, bending = max(
        (axial / thrust + (strong + weak) / moment, axial, strong + weak)
        for axial, *_, strong, weak in forces.reshape(-1, 6).tolist()
    )
    given = (("N", axial, "N"), ("My + Mz", bending, "N·m"), ("Nr", thrust, "N"), ("Mr", moment, "N·m"))
    title = "tube walls under the ends of the rails and bearers"
    return part.check("joints", title, used, 1.0, "", _JOINT, *given, required=part.safety.static)


def _seat(frame: Frame, pad: Pad) -> tuple[float, float]:
    """How much of a pad lies on its bearer, along X and Y."""
    across = (pad.length + frame.side) / 2 - abs(pad.x - frame.carrier(pad.x))
    return min(across, pad.length, frame.side), min((frame.width + pad.width) / 2 - abs(pad.y), pad.width, frame.width)


def _refuse_misfits(frame: Frame) -> None:
    pitch = min(2 * min(frame.leg), *(high - low for low, high in pairwise(frame.rings)))
    if pitch < frame.side + 2 * WELDING_GAP:
        raise OutOfRange(f"{frame.section.name} leaves no room to weld between the legs or between the levels")
    if frame.ballast and (
        frame.levels > 1 or frame.ballast + frame.side + WELDING_GAP > frame.rings[1] - frame.rings[0]
    ):
        raise OutOfRange("there is no room for the ballast under the top rails")
    if any(abs(x) > frame.length / 2 or abs(y) > frame.width / 2 for x, y in frame.points):
        raise OutOfRange("the load stands outside the frame")
    if any(min(_seat(frame, pad)) < _LEAST_SEAT for pad in frame.pads):
        raise OutOfRange("a pad is too near an end rail or another pad to have a bearer, and too short to share theirs")
    for a, b in combinations(frame.pads, 2):
        if abs(a.x - b.x) < (a.length + b.length) / 2 and abs(a.y - b.y) < (a.width + b.width) / 2:
            raise OutOfRange("two pads overlap")
