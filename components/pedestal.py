"""A welded pedestal: two box posts on a foot plate, each with a pad for a bearing or a row of a motor's feet.

The foot lies on Z = 0. The posts stand on the line Y = 0, and each pad runs along Y.
"""

import math
from dataclasses import dataclass

from ..catalog import Material, Section, Thread, bolt_grade, thread
from ..checks import fitted
from ..checks.elements import bolts, welds
from ..checks.record import Check, Method
from ..checks.structures import plates
from ..checks.subject import Subject
from ..parts.families.bar import Bar
from ..parts.families.plate import Plate
from ..parts.families.weldment import Member, Weldment
from ..parts.geometry.features import Cutout, Weld
from ..parts.geometry.outline import Vec2, centred, rectangle
from ..parts.joints import welding
from ..parts.joints.bolting import Bolting, Tapped
from ..parts.space import Placement, Vec3, Y, Z

POST_HALF = (30.0, 60.0)  # no post is larger, along X and Y
SCREW_LINE = 78.0  # Y of the screws in the foot
FOOT_HALF = 96.0
SHORTEST_POST = 50.0
_PRELOAD = 0.6
_SKIM = 1.0  # the most that is milled off a pad
_POST = Method(
    f"σ = {fitted.POST_WELD.value}·(F/A + Mx/Wx + My/Wy) + {fitted.POST_WALL.value}·σ of the foot",
    f"{plates.BAR.source}; both factors are set from finite-element models",
)


@dataclass(frozen=True, kw_only=True)
class Pedestal:
    material: Material
    section: Section
    posts: tuple[float, float]  # X
    top: float
    pad: Vec3  # its sizes
    bolt: float  # two in each pad
    bolt_spacing: float
    foot: float
    foot_half: float = FOOT_HALF
    screw_line: float = SCREW_LINE

    @property
    def screw_points(self) -> list[Vec2]:
        return [(x, side * self.screw_line) for x in self.posts for side in (-1, 1)]

    @property
    def bolt_points(self) -> list[Vec2]:
        return [(x, side * self.bolt_spacing / 2) for x in self.posts for side in (-1, 1)]

    def pad_screws(self, name: str, flange: float) -> Bolting:
        """Their tips stop short of the post."""
        tapped = Tapped(self.material, self.pad[2], self.pad[2] - _SKIM)
        return Bolting(name, thread(self.bolt), bolt_grade("8.8"), (flange,), tapped, preload_share=_PRELOAD)

    def foot_screws(self, name: str, size: Thread, base: Tapped) -> Bolting:
        return Bolting(name, size, bolt_grade("8.8"), (self.foot,), base, preload_share=_PRELOAD)

    def weldment(
        self, members: tuple[Member, ...] = (), more: tuple[Weld, ...] = (), slots: tuple[Cutout, ...] = ()
    ) -> Weldment:
        """With any more members and welds, and any slots in its foot."""
        steel, (length, width, thickness), (first, last) = self.material, self.pad, self.posts
        outline = rectangle(first - length / 2, -self.foot_half, last + length / 2, self.foot_half)
        post = Bar(material=steel, section=self.section, length=self.top - thickness - self.foot)
        pad = Plate(material=steel, outline=centred(length, width), thickness=thickness)
        own = (
            Member("foot", Plate(material=steel, outline=outline, thickness=self.foot, cutouts=slots), Placement()),
            *(Member("post", post, Placement((x, 0, self.foot), Z, Y)) for x in self.posts),
            *(Member("pad", pad, Placement((x, 0, self.top - thickness))) for x in self.posts),
        )
        leg, girth, side = self.section.wall, 2 * (self.section.depth + self.section.width), -self.section.depth / 2
        joints = (
            Weld(
                "foot weld", ("post", "foot"), (first, side, self.foot), leg=leg, length=girth, count=2, all_round=True
            ),
            Weld(
                "pad weld",
                ("post", "pad"),
                (last, side, self.top - thickness),
                leg=leg,
                length=girth,
                count=2,
                all_round=True,
            ),
        )
        after = (
            f"Cut the posts {_SKIM:g} mm oversize. After welding, dress the foot's underside flat.",
            "Then mill the pads to height within 0.1, in one plane. Hold the foot's holes within 0.3 of true position.",
        )
        return Weldment(
            material=steel,
            members=(*own, *members),
            welds=(*joints, *more),
            after_welding=after,
            after_welding_hours=1.0,
        )

    def checks(self, part: Subject, force: Vec3, height: float, pad: Bolting, foot: Bolting) -> list[Check]:
        """For the worse post, as if it stood alone. `force` acts `height` above the foot's underside, up or down.

        Only a thrust along X is taken to come and go; a belt's pull and a rotor's weight are steady.
        """
        (along, across, upright), section, steel = map(abs, force), self.section, self.material
        rise, spread = height - self.foot, self.posts[1] - self.posts[0]
        stress = upright / section.area + rise * (across / section.modulus_strong + along / section.modulus_weak)
        stress *= fitted.POST_WELD.at(
            height_over_depth=rise / section.depth, depth_over_wall=section.depth / section.wall
        )
        group = welds.rectangle(section.width, section.depth)
        line = welds.peak_line_force(group, (along, across, upright), at=(*group.centroid, rise))
        shear = math.hypot(along, across) / 2
        lift = upright / 2 + across * height / (2 * self.screw_line) + along * height / spread
        prying = bolts.prying(lift, self.screw_line - section.depth / 2, self.foot_half - self.screw_line)
        bending = plates.bar_stress(self.pad[0], self.foot, flatwise=prying.flange_moment).normal
        stress += fitted.POST_WALL.at(foot_over_wall=self.foot / section.wall) * bending
        pull = upright / 2 + (across / self.bolt_spacing + along / spread) * (height - self.top)
        reach = max(self.bolt_spacing - section.depth, self.pad[2]) / 2
        overhang = plates.bar_stress(self.pad[0], self.pad[2], flatwise=pull * reach).normal
        given = (("Fx", along, "N"), ("Fy", across, "N"), ("Fz", upright, "N"), ("h", height, "mm"))
        walls = (section.wall, self.pad[2])
        return [
            part.static("post", "post", stress, steel.yield_at(section.wall), _POST, *given),
            part.static("foot", "foot in bending", bending, steel.yield_at(self.foot), bolts.PRYING, *given),
            part.static("pad", "pad in bending", overhang, steel.yield_at(self.pad[2]), plates.BAR, *given),
            *welding.fillet_checks(part.feature("weld"), line, section.wall, steel, walls, repeated=along > 0),
            *pad.checks(part, pull, shear),
            *foot.checks(part, prying.bolt_force, shear),
        ]
