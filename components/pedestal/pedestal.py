"""A welded pedestal: two box posts on a foot plate, each with a pad for a bearing or a row of a motor's feet.

The foot lies on Z = 0. The posts stand on the line Y = 0, and each pad runs along Y.
"""

import math
from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

from ...catalog import Material, PillowBlock, Section, screw_limits
from ...checks import Check, Checks, fitted, formula
from ...checks.elements import bolts, welds
from ...checks.structures import plates
from ...parts import PAINTED, Layout, Placed, Placement, Port, Vec3, Y, Z, grip, made
from ...parts.families import Bar, Member, Plate, Weldment, plate_for
from ...parts.geometry import Cutout, Weld, centred, rectangle
from ...parts.joints import Bolting, Tapped, hex_screws, welding
from ...parts.loading import Bolts, Face, Load, Restraint, clamp, supported
from ...parts.strength import bar_check
from ...sizing import Component, Input, Walks, checks, derived, stock, walk
from ..motor import Motor

POST_HALF_LENGTH = 30.0  # no post is larger along X, with its welds
POST_HALF_WIDTH = 60.0  # or along Y
FOOT_HALF = 96.0
MOTOR_SHIM = 1.0  # under each foot as it is drawn, so that the motor can be set lower as well as higher
_SCREW_LINE = 78.0  # Y of the screws in the foot
_SCREW_BEYOND_FOOT = 2.5  # diameters, for its thread in the base, its washer and its head
_SHORTEST_POST = 50.0
_WELD_ROOM = 5.0
_PAD_EDGE = 2.0  # beyond what stands on it, or under it
_THINNEST_PAD = 12.0
_PRELOAD = 0.6
_SKIM = 1.0  # the most that is milled off a pad


@formula(
    f"σ = {fitted.POST_WELD.value}·(Fz/A + h·Fy/Wx + h·Fx/Wy) + {fitted.POST_WALL.value}·σf, with σf that in the foot",
    f"{plates.BAR.source}; both factors are set from finite-element models",
    section={"area": "A mm²", "modulus_strong": "Wx mm³", "modulus_weak": "Wy mm³"},
    along="Fx N",
    across="Fy N",
    upright="Fz N",
    rise="h mm",
    foot_stress="σf MPa",
)
def post_stress(
    section: Section, along: float, across: float, upright: float, rise: float, foot: float, foot_stress: float
) -> float:
    plain = upright / section.area + rise * (across / section.modulus_strong + along / section.modulus_weak)
    at_weld = fitted.POST_WELD.at(height_over_depth=rise / section.depth, depth_over_wall=section.depth / section.wall)
    return plain * at_weld + fitted.POST_WALL.at(foot_over_wall=foot / section.wall) * foot_stress


def block_pad_half(block: PillowBlock) -> float:
    """Along the shaft."""
    return max(POST_HALF_LENGTH, float(math.ceil(block.width / 2 + _PAD_EDGE)))


def motor_pad_half(motor: Motor) -> float:
    """Across the shaft."""
    return float(math.ceil(max(motor.frame.foot_width / 2 + motor.foot_margin, POST_HALF_WIDTH) + _PAD_EDGE))


class Pads(NamedTuple):
    """What a pedestal's two pads must be, for what stands on them."""

    length: float  # along the shaft
    width: float
    to_axis: float
    bolt: float  # two in each
    bolt_spacing: float
    flange: float  # that the bolts clamp
    max_torque: float = math.inf  # that it allows on them

    @classmethod
    def under_blocks(cls, block: PillowBlock) -> "Pads":
        width = max(block.length, 2 * (POST_HALF_WIDTH + _PAD_EDGE))
        length = 2 * block_pad_half(block)
        torque = screw_limits(block.bolt).cast_iron
        return cls(length, width, block.centre_height, block.bolt, block.bolt_spacing, block.base_height, torque)

    @classmethod
    def under_motor(cls, motor: Motor) -> "Pads":
        frame = motor.frame
        width = 2 * motor_pad_half(motor)
        length = 2 * POST_HALF_LENGTH
        torque = screw_limits(frame.foot_bolt).cast_iron
        to_axis = frame.axis_height + MOTOR_SHIM
        return cls(length, width, to_axis, frame.foot_bolt, frame.foot_width, frame.foot_thickness + MOTOR_SHIM, torque)


class Verdict(NamedTuple):
    """A pedestal's checks, by what answers for them."""

    hold_down: list[Check]  # of the screws into the base
    strength: list[Check]


def _suits_a_post(box: Section) -> bool:
    fits = box.width / 2 <= POST_HALF_LENGTH - _WELD_ROOM and box.depth / 2 <= POST_HALF_WIDTH - _WELD_ROOM
    return fits and box.depth >= 80 and box.wall >= 3


class Pedestals(Component):
    """Those on one base. They are made of the same stock, and hold their shafts at one height."""

    case: str
    material: Input[Material]
    base: Input[Tapped]
    axis_height: Input[float]
    members: Input[Sequence["Pedestal"]]

    section = stock.box("posts of all three", _suits_a_post)
    foot = stock.plate("foot plates", 10, 25)
    screw = stock.thread("screws into the base", 10, 20)

    @derived
    def _verdict(self) -> Verdict:
        verdict = Verdict([], [])
        for pedestal in self.members:
            verdict.strength.extend(pedestal.strength())
            verdict.hold_down.extend(pedestal.hold_down())
        return verdict

    @checks
    def grip_checks(self) -> list[Check]:
        return self._verdict.hold_down

    @checks
    def strength_checks(self) -> list[Check]:
        return self._verdict.strength

    def walks(self) -> Walks:
        return (
            walk(self.screw, self.grip_checks),
            walk(self.foot, self.strength_checks),
            walk(self.section, self.strength_checks),
        )


class Pedestal(Component):
    """Each post is checked as if it stood alone, under the worse post's force."""

    group: Pedestals
    pads: Input[Pads]
    pad_joint: str  # the name of the screws in them
    posts: Input[tuple[float, float]]  # X
    force: Input[Vec3]  # at the shaft's height, each way; only that along X is taken to come and go
    carried_mass: Input[float]
    notes: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        self.advice = self.advice or self.group.advice

    @derived
    def pad(self) -> float:
        """Its thickness."""
        return plate_for(self.catalog, max(1.6 * self.pads.bolt, _THINNEST_PAD))

    @property
    def least_axis_height(self) -> float:
        return self.pads.to_axis + self.pad + max(_SHORTEST_POST, self._screw_room) + self.group.foot

    @property
    def _screw_room(self) -> float:
        """Under a pad that overhangs the foot's screws, to drop them in."""
        screw = self.group.screw
        if self.pads.width / 2 <= self.screw_line - screw.washer_outer / 2:
            return 0.0
        return self.group.foot + _SCREW_BEYOND_FOOT * screw.diameter

    @property
    def top(self) -> float:
        return self.group.axis_height - self.pads.to_axis

    @property
    def screw_line(self) -> float:
        return _SCREW_LINE

    @property
    def foot_half(self) -> float:
        return FOOT_HALF

    @property
    def fixing(self) -> Port:
        points = tuple(product(self.posts, (-self.screw_line, self.screw_line)))
        return Port(points=points, thickness=self.group.foot)

    @derived
    def pad_screws(self) -> Bolting:
        """Their tips stop short of the post."""
        tapped = Tapped(self.group.material, self.pad, self.pad - _SKIM)
        pads = self.pads
        return hex_screws(self.standards, self.pad_joint, pads.bolt, (pads.flange,), tapped, _PRELOAD, pads.max_torque)

    @derived
    def foot_screws(self) -> Bolting:
        group = self.group
        return hex_screws(
            self.standards, "pedestal screws", group.screw.diameter, grip(self.fixing), group.base, _PRELOAD
        )

    def weldment(
        self, members: tuple[Member, ...] = (), more: tuple[Weld, ...] = (), slots: tuple[Cutout, ...] = ()
    ) -> Weldment:
        """With any more members and welds, and any slots in its foot."""
        steel = self.group.material
        section = self.group.section
        foot = self.group.foot
        first, last = self.posts
        under_pad = self.top - self.pad
        outline = rectangle(first - self.pads.length / 2, -self.foot_half, last + self.pads.length / 2, self.foot_half)
        post = Bar(steel, section, under_pad - foot)
        pad = Plate(steel, centred(self.pads.length, self.pads.width), self.pad)
        own = (
            Member("foot", Plate(steel, outline, foot, cutouts=slots)),
            *(Member("post", post, Placement((x, 0, foot), Z, Y)) for x in self.posts),
            *(Member("pad", pad, Placement((x, 0, under_pad))) for x in self.posts),
        )
        girth = 2 * (section.depth + section.width)
        side = -section.depth / 2
        joints = (
            Weld(f"{end} weld", ("post", end), at, leg=self._post_leg, length=girth, count=2, all_round=True)
            for end, at in (("foot", (first, side, foot)), ("pad", (last, side, under_pad)))
        )
        after = (
            f"Cut the posts {_SKIM:g} mm oversize. After welding, dress the foot's underside flat.",
            "Then mill the pads to height within 0.1, in one plane. Hold the foot's holes within 0.3 of true position.",
        )
        return Weldment(steel, (*own, *members), (*joints, *more), after_welding=after, after_welding_hours=1.0)

    @derived
    def shape(self) -> Weldment:
        return self.weldment()

    @property
    def mass(self) -> float:
        """With all that it carries."""
        return self.carried_mass + self.shape.mass

    @property
    def _spread(self) -> float:
        first, last = self.posts
        return last - first

    @property
    def _screw_shear(self) -> float:
        along, across, _ = self.force
        return math.hypot(along, across) / 2

    @derived
    def _prying(self) -> bolts.Prying:
        along, across, upright = self.force
        height = self.group.axis_height
        lift = upright / 2 + across * height / (2 * self.screw_line) + along * height / self._spread
        return bolts.prying(lift, self.screw_line - self.group.section.depth / 2, self.foot_half - self.screw_line)

    def _weld_checks(self, leg: float) -> list[Check]:
        group = self.group
        section = group.section
        along, _, _ = self.force
        ring = welds.rectangle(section.width, section.depth)
        axis = (*ring.centroid, group.axis_height - group.foot)
        line = welds.peak_line_force(ring, self.force, at=axis)
        weld = self.subject(group.case).feature("weld")
        checks = welding.fillet_checks(weld, line, leg, group.material, (section.wall, self.pad), repeated=False)
        if along > 0:
            checks.append(welding.fatigue_check(weld, welds.peak_line_force(ring, (along, 0, 0), at=axis), leg))
        return checks

    @derived
    def _post_leg(self) -> float:
        """As large as the post's wall, or the least above that which holds."""
        wall = self.group.section.wall
        legs = (wall, *map(float, range(math.floor(wall) + 1, math.floor(welds.FULL_STRENGTH_LEG * wall) + 1)))
        return next((leg for leg in legs if all(check.ok for check in self._weld_checks(leg))), legs[-1])

    def hold_down(self) -> Checks:
        return self.foot_screws.screw_checks(self.subject(self.group.case), self._prying.bolt_force, self._screw_shear)

    def strength(self) -> Checks:
        pedestal = self.subject(self.group.case)
        steel = self.group.material
        section = self.group.section
        foot = self.group.foot
        pads = self.pads
        along, across, upright = self.force
        rise = self.group.axis_height - foot

        bending = plates.bar_stress(pads.length, foot, flatwise=self._prying.flange_moment).normal
        stress = post_stress(section, along, across, upright, rise, foot, bending)
        yield pedestal.static("post", "post", stress, steel.yield_at(section.wall))
        yield pedestal.static("foot", "foot in bending", bending, steel.yield_at(foot))

        pull = upright / 2 + (across / pads.bolt_spacing + along / self._spread) * pads.to_axis
        reach = max(pads.bolt_spacing - section.depth, self.pad) / 2
        yield bar_check(pedestal, "pad", "pad in bending", steel, pads.length, self.pad, flatwise=pull * reach)
        yield from self.pad_screws.checks(pedestal, pull, self._screw_shear)

        yield from self._weld_checks(self._post_leg)
        # A stripped thread is a matter for the base, which a larger screw would not mend.
        yield self.foot_screws.thread_check(pedestal, self._prying.bolt_force)

    @property
    def held(self) -> tuple[Restraint, ...]:
        return (clamp(Bolts(self.foot_screws.name)),)

    def place(self, layout: Layout, at: Placement, base: Placed) -> Placed:
        name = self.id.replace("-", " ").capitalize()
        part = made(self.id, name, "structure", self.shape, PAINTED.also(", but not the pads"), *self.notes)
        x, _ = self.posts
        load = Load(Face("pad", Z, (x, 0, self.top)), self.force, at=(x, 0, self.group.axis_height))
        case = supported(self.group.case, self.held, load, hand=["post", "foot", "pad"])
        piece = layout.place(part, at, case)
        layout.join(self.foot_screws, piece.port(self.screwed_at), into=base)
        return piece

    @property
    def screwed_at(self) -> Port:
        """Where its screws stand, as it is drawn."""
        return self.fixing
