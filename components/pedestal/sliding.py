"""A pedestal that slides along Y on slots, to tension belts. Two screws pull it by its lugs, each against a block."""

import math
from dataclasses import replace

from ...checks import GRAVITY, Checks, Subject
from ...checks.elements import bolts, welds
from ...parts import PAINTED, Layout, Placed, Placement, Port, X, Y, Z, grip, made, on_edge, reverse
from ...parts.families import Member, Plate, Weldment, plate_for
from ...parts.geometry import Cutout, Weld, rectangle, slot
from ...parts.joints import SNUG, Bolting, Tapped, hex_screws, welding
from ...parts.loading import Face, HandCheck, Load, LoadCase, Patch, Restraint, clamp
from ...parts.strength import bar_check
from ...sizing import Input, derived
from ..belt_drive import FITTING, NAMEPLATE
from .pedestal import POST_HALF_WIDTH, Pedestal

_SLOT_EDGE = 16.0  # at the least
_PAST_WASHER = 1.0
_LUG = 12.0
_LUG_WIDTH = 36.0
_LUG_INSET = 6.0  # from the foot's edge
_JACK = 10  # the tensioning screws' thread
_JACK_RISE = 18.0  # of a tensioning screw above the foot
_LUG_ABOVE = 14.0  # that screw
_BLOCK_ABOVE = 10.0
_BLOCK_SCREWS = 18.0  # from that screw to the two that hold its block down, at the least
_BLOCK_PRELOAD = 0.7
_DRAG = 0.5  # the friction of a painted foot on the base (assumed)


class SlidingPedestal(Pedestal):
    outward: Input[float]  # its travel from where it is drawn; it slides in far enough to fit the belts

    @property
    def _washer_room(self) -> float:
        """From a screw's axis."""
        return math.ceil(self.group.screw.washer_outer / 2) + _PAST_WASHER

    @property
    def _block_screw_offset(self) -> float:
        return max(_BLOCK_SCREWS, self._washer_room)

    @property
    def screw_line(self) -> float:
        """Y of the middle of each slot."""
        return POST_HALF_WIDTH + max(_SLOT_EDGE, self._washer_room) + (FITTING + self.outward) / 2

    @property
    def lug_face(self) -> float:
        """Y of the lugs' outsides."""
        return 2 * self.screw_line - POST_HALF_WIDTH + _LUG

    @property
    def foot_half(self) -> float:
        return self.lug_face + _LUG_INSET

    @property
    def block_width(self) -> float:
        return 2 * self.group.screw.diameter

    @property
    def screwed_at(self) -> Port:
        return replace(self.fixing, frame=Placement((0, (self.outward - FITTING) / 2, 0)), has_holes=True)

    @property
    def held(self) -> tuple[Restraint, ...]:
        """A foot with slots has no holes to hold, and is held under its washers."""
        washer = self.group.screw.washer_outer
        return tuple(clamp(Patch("washer", head, Z, (washer, washer), X)) for head in self.fixing.heads())

    @derived
    def lug(self) -> Plate:
        outline = rectangle(-_LUG_WIDTH / 2, 0, _LUG_WIDTH / 2, _JACK_RISE + _LUG_ABOVE)
        return Plate(self.group.material, outline, plate_for(self.catalog, _LUG))

    @property
    def _lug_weld(self) -> float:
        return welds.minimum_leg(self.lug.thickness, self.group.foot)

    @derived
    def shape(self) -> Weldment:
        travel = (FITTING + self.outward) / 2
        width = self.group.screw.clearance_hole
        foot = self.group.foot
        slots = tuple(Cutout("slot", slot((x, y - travel), (x, y + travel), width)) for x, y in self.fixing.points)
        lugs = tuple(Member("lug", self.lug, on_edge((x, self.lug_face, foot))) for x in self.posts)
        girth = 2 * (_LUG_WIDTH + self.lug.thickness)
        _, last = self.posts
        toe = (last, self.lug_face, foot)
        weld = Weld("lug weld", ("lug", "foot"), toe, leg=self._lug_weld, length=girth, count=2, all_round=True)
        return self.weldment(lugs, (weld,), slots)

    @property
    def _jack_height(self) -> float:
        return self.group.foot + _JACK_RISE

    @property
    def _block_fixing(self) -> Port:
        points = tuple((side * self._block_screw_offset, self.block_width / 2) for side in (-1, 1))
        return Port(points=points, thickness=plate_for(self.catalog, self._jack_height + _BLOCK_ABOVE))

    @property
    def _block_screws(self) -> Bolting:
        group = self.group
        layers = grip(self._block_fixing)
        return hex_screws(self.standards, "block screws", group.screw.diameter, layers, group.base, _BLOCK_PRELOAD)

    @property
    def jack_pull(self) -> float:
        """Belts are overhung, so the nearer screw takes more than their whole pull. It also drags the pedestal."""
        _, across, _ = self.force
        return across + _DRAG * GRAVITY * self.mass

    @property
    def _block(self) -> Subject:
        return self.subject(NAMEPLATE, id="jack-block")

    @property
    def _block_lift(self) -> float:
        """On a screw that holds a jack's block."""
        return self.jack_pull * self._jack_height / self.block_width

    def hold_down(self) -> Checks:
        yield from super().hold_down()
        yield from self._block_screws.screw_checks(self._block, self._block_lift, self.jack_pull / 2)

    def strength(self) -> Checks:
        yield from super().strength()
        yield self._block_screws.thread_check(self._block, self._block_lift)
        pull = self.jack_pull
        steel = self.group.material
        foot = self.group.foot
        thickness = self.lug.thickness
        proof = bolts.proof_load(self.standards.thread(_JACK).stress_area, self.standards.usual_grade.proof_strength)
        block = self.subject(NAMEPLATE, id="jack-block")
        yield block.static("screw", "tensioning screw", pull, proof, unit="N")

        lug = self.subject(NAMEPLATE).feature("lug")
        yield bar_check(lug, "yield", "bending", steel, _LUG_WIDTH, thickness, flatwise=pull * _JACK_RISE)
        moment = pull * (_JACK_RISE + foot / 2)
        yield bar_check(lug, "root", "foot under it", steel, _LUG_WIDTH, foot, flatwise=moment, axial=pull)
        ring = welds.rectangle(_LUG_WIDTH, thickness)
        line = welds.peak_line_force(ring, (0, pull, 0), at=(*ring.centroid, _JACK_RISE))
        yield welding.static_check(lug.feature("weld"), line, self._lug_weld, steel, thickness)

    def place_jacks(self, layout: Layout, pedestal: Placed, base: Placed) -> None:
        layout = layout.on(pedestal)
        _, last = self.posts
        lug = Face("lug", reverse(Y), (last, self.lug_face, 0))
        load = Load(lug, (0, self.jack_pull, 0), at=(last, self.lug_face, self._jack_height))
        hand = (HandCheck("lug.yield", "lug"), HandCheck("lug.root", "foot"))
        layout.load(pedestal, LoadCase(NAMEPLATE, self.held, (load,), hand))

        steel = self.group.material
        width = self.block_width
        half = self._block_screw_offset + self.group.screw.diameter
        shape = Plate(steel, rectangle(-half, 0, half, width), self._block_fixing.thickness)
        gap = self.outward + _LUG_INSET
        tapped = Tapped(steel, self.lug.thickness)
        jack = hex_screws(self.standards, "tensioning screws", _JACK, (width, gap), tapped, SNUG / 3)
        face = self.lug_face + gap
        for x in self.posts:
            part = made("jack-block", "Tensioning block", "structure", shape, PAINTED)
            block = layout.place(part, Placement((x, face, 0)))
            layout.join(self._block_screws, block.port(self._block_fixing), into=base)
            layout.bolt(jack, [(x, face + width, self._jack_height)], reverse(Y), [block, None], into=pedestal)
