"""The two decks that carry the tyres from the ramps to the roller, and close in its sides.

Each is a plate on ribs, screwed to a long rail so that it comes off to let the roller out. This is the +Y deck.
"""

import math
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from ...catalog import Material
from ...checks import Check, Checks, Result
from ...checks.elements import bolts, welds
from ...checks.structures import plates, spans
from ...components.ramp.kerb import KERB_LOAD
from ...components.ramp.ramp import BRAKING, BUMP, DRIVING_ON
from ...parts import DOWN, PAINTED, Layout, Placed, Placement, Port, Vec3, X, Y, Z, at_z, made, reverse
from ...parts.families import Member, Plate, Weldment, plate_for
from ...parts.geometry import Outline, Weld, rectangle
from ...parts.joints import Bolting, Tapped, welding
from ...parts.loading import Bolts, HandCheck, Load, LoadCase, Patch, clamp, prop
from ...sizing import Component, Input, Walks, checks, derived, stock, walk
from .duty import Duty
from .stations import CLEARANCE, EndView

END_GAP = 5.0  # by which the deck is longer than the roller, at each end
_WIDEST_PITCH = 300.0
_SCREW_INSET = 25.0  # from the end of the roller
_SEAM_REACH = 50.0
_NIP = 6.0  # between the roller and the edge of the deck
_NOSE = 8.0  # the depth of a rib's blunt tip
_LEAST_OFFSET = 20.0  # from the rail to a screw
_WELD_ROOM = 6.0  # beside its washer
_SKIN = 3.0
_OVER_AXIS = 20.0  # to the top plate
_UNDER_AXIS = 10.0  # to the base strip
_KERB_INSET = 6.0  # from the edges of the top plate, for the weld
_CUTS = 8  # at which a rib is checked


class DeckPlan(NamedTuple):
    ribs: tuple[float, ...]  # X of each
    screws: tuple[float, ...]
    pitch: float  # of the ribs
    lug_width: float  # of the frame's tapped lugs, which the base strip covers
    screw_y: float
    edge: float  # Y of the edge beside the roller
    wheel_y: float  # nearer than this, the roller takes the wheel
    skin_y: float  # the inner face of the sheet that closes the back
    rib_radius: float  # of its edge round the roller


class Deck(Component[Duty]):
    material: Input[Material]
    across: Input[EndView]
    kerb_height: Input[float]

    plate = stock.plate("top plate and ribs", 4, 25)
    screw = stock.thread("holding-down screws", 8, 24)
    base = stock.plate("base strip", 5, 40)
    weld = stock.weld("welds", lambda self: self.plate)

    def walks(self) -> Walks:
        return (
            walk(self.plate, self.plate_checks, helps=[self.weld_checks]),
            walk(self.screw, self.screw_checks),
            walk(self.base, self.base_checks),
            walk(self.weld, self.weld_checks),
        )

    @derived
    def skin(self) -> float:
        return plate_for(self.catalog, _SKIN)

    @derived
    def plan(self) -> DeckPlan:
        y = self.across
        last = self.duty.face / 2 + END_GAP - self.plate / 2
        bays = math.ceil(2 * last / _WIDEST_PITCH)
        inner = [float(round(last * (2 * index / bays - 1))) for index in range(1, bays)]
        end_screw = self.duty.face / 2 - _SCREW_INSET
        offset = max(_LEAST_OFFSET, math.ceil(self.screw.washer_outer / 2 + _WELD_ROOM))
        height = y.deck - y.axis
        tyre = self.duty.tyre_diameter / 2
        edge = math.ceil(math.sqrt((y.radius + _NIP) ** 2 - (height - self.plate) ** 2))
        ribs = (-last, *inner, last)
        return DeckPlan(
            ribs=ribs,
            screws=tuple(min(max(x, -end_screw), end_screw) for x in ribs),
            pitch=min(inner) + last,
            lug_width=2 * offset,
            screw_y=y.rail_outside + offset,
            edge=edge,
            wheel_y=max(edge, math.sqrt((tyre + y.radius) ** 2 - (tyre + height) ** 2)),
            skin_y=y.rail_outside - self.skin,
            rib_radius=float(math.ceil(y.radius + CLEARANCE)),
        )

    def _rib(self, bottom: float, top: float) -> Outline:
        """In (Y, Z) from the axis. Its inner edge follows the roller, and ends in a blunt nose under the top plate."""
        radius = self.plan.rib_radius
        back = self.plan.skin_y
        nose = top - _NOSE
        tip = math.sqrt(radius**2 - nose**2)
        bulge = -math.tan(math.atan2(nose, tip) / 4)
        straight = ((self.across.rail_inside, bottom, 0), (back, bottom, 0), (back, top, 0), (tip, top, 0))
        return Outline((*straight, (tip, nose, bulge), (radius, 0, 0)))

    @property
    def _kerb_length(self) -> float:
        return self.across.rail_outside - self.plan.edge - 2 * _KERB_INSET

    @derived
    def shape(self) -> Weldment:
        y = self.across
        plan = self.plan
        length = self.duty.face + 2 * END_GAP
        floor = y.frame_top + self.base
        roof = y.deck - self.plate
        top_width = y.rail_outside - plan.edge
        base_width = y.rail_outside + plan.lug_width - y.rail_inside

        def strip(name: str, width: float, thickness: float, edge: float, level: float, z: Vec3 = Z) -> Member:
            plate = Plate(self.material, rectangle(0, 0, length, width), thickness)
            return Member(name, plate, Placement((-length / 2, edge, level), X, z))

        rib = Plate(self.material, self._rib(floor - y.axis, roof - y.axis), self.plate)
        kerb = Plate(self.material, rectangle(0, 0, self._kerb_length, self.kerb_height), self.plate)
        kerb_x = length / 2 - _KERB_INSET
        kerb_y = plan.edge + _KERB_INSET
        members = (
            strip("top-plate", top_width, self.plate, plan.edge, roof),
            strip("base-strip", base_width, self.base, y.rail_inside, y.frame_top),
            strip("skin", roof - floor, self.skin, y.rail_outside, floor, z=reverse(Y)),
            *(Member("rib", rib, Placement((x - self.plate / 2, 0, y.axis), Y, X)) for x in plan.ribs),
            *(Member("kerb", kerb, Placement((x, kerb_y, y.deck), Y, X)) for x in (-kerb_x, kerb_x - self.plate)),
        )
        x = plan.ribs[1]  # the welds are marked on the first inner rib
        rib_weld = partial(Weld, leg=self.weld, count=len(plan.ribs), both_sides=True)
        seam = partial(Weld, leg=self.skin, length=length)
        joints = (
            rib_weld("base weld", ("rib", "base-strip"), (x, y.rail, floor), length=2 * (plan.skin_y - y.rail_inside)),
            rib_weld("top weld", ("rib", "top-plate"), (x, y.rail, roof), length=2 * top_width),
            rib_weld("kerb weld", ("kerb", "top-plate"), (kerb_x, y.rail, y.deck), length=2 * kerb.width, count=2),
            seam("skin weld", ("skin", "rib"), (x, plan.skin_y, y.axis), length=roof - floor, count=len(plan.ribs)),
            seam("seam", ("skin", "base-strip"), (0, y.rail_outside, floor)),
            seam("top seam", ("skin", "top-plate"), (0, plan.skin_y, roof), stitch=(50, 150)),
        )
        after = (
            "At the end ribs, which lie flush, make the outer weld in a groove of the same size.",
            "Straighten the base strip to lie flat on the rail.",
        )
        return Weldment(self.material, members, joints, after_welding=after)

    @derived
    def screws(self) -> Bolting:
        return Bolting("deck screws", self.screw, self.standards.usual_grade, (self.base,), Tapped(self.material))

    @property
    def _wheel(self) -> float:
        return self.duty.driven_on(self.safety).wheel

    @property
    def braking(self) -> float:
        return BRAKING * self._wheel / BUMP

    @property
    def wheel_force(self) -> Vec3:
        """Of a wheel that is braked as it rolls towards the roller."""
        return 0, -self.braking, -self._wheel

    @derived
    def screw_pull(self) -> float:
        """With a whole wheel on the nose of one rib, which tips about the rail's corner. Two ribs share its push."""
        y = self.across
        overhang = max(y.rail_corner - self.plan.wheel_y, 0)
        tipping = self._wheel * overhang + self.braking / 2 * (y.deck - y.frame_top)
        return tipping / (self.plan.screw_y - y.rail_corner)

    @property
    def _prying(self) -> bolts.Prying:
        offset = self.plan.lug_width / 2
        return bolts.prying(self.screw_pull, offset, offset)

    def _rib_stresses(self) -> Iterator[Result]:
        y = self.across
        plan = self.plan
        load = self._wheel
        for cut in range(_CUTS + 1):
            lever = (y.rail_inside - plan.wheel_y) * cut / _CUTS
            underside = math.sqrt(max(plan.rib_radius**2 - (plan.wheel_y + lever) ** 2, 0))
            depth = max(y.deck - y.axis - underside, self.plate + _NOSE)
            yield plates.bar_stress(depth, self.plate, edgewise=load * lever, shear=load).von_mises

    @checks
    def plate_checks(self) -> Checks:
        subject = self.subject(DRIVING_ON)
        y = self.across
        plan = self.plan
        strength = self.material.yield_at(self.plate)
        depth = self.plate + _OVER_AXIS
        yield subject.fit("depth", "top plate leaves the ribs a nose above the axis", depth, y.deck - y.axis)
        span = plan.pitch + 1  # the ribs' stations are rounded
        # Beside a free edge, about half a span of plate takes part.
        width = min(y.rail_outside, span / 2 + plan.wheel_y) - plan.edge
        stiffness = self.material.elastic_modulus * width * self.plate**3 / 12
        bending = spans.simple_span(self._wheel, span, stiffness, min(self.duty.contact.width, span))
        bar = plates.bar_stress(width, self.plate, flatwise=bending.moment)
        stress = bending.moment.then(bar.normal, "σ = 6M/(b·t²)", ("b", width, "mm"), ("t", self.plate, "mm"))
        top = subject.feature("top plate")
        yield top.static("yield", "bending between the ribs", stress, strength)
        yield top.check("deflection", "deflection, at most 1/150 of the span", bending.sag, span / 150, "mm")
        yield subject.feature("rib").static("yield", "bending and shear", max(self._rib_stresses()), strength)
        moment = KERB_LOAD * self._wheel * self.kerb_height
        stress = plates.bar_stress(self._kerb_length, self.plate, flatwise=moment).normal
        yield subject.feature("kerb").static("yield", "bending", stress, strength)

    @checks
    def screw_checks(self) -> list[Check]:
        return self.screws.checks(self.subject(DRIVING_ON), self._prying.bolt_force, self.braking / 2)

    @checks
    def base_checks(self) -> Checks:
        subject = self.subject(DRIVING_ON)
        room = self.across.axis - self.across.frame_top
        yield subject.fit("base-depth", "base strip lies below the axis", self.base + _UNDER_AXIS, room)
        stress = plates.bar_stress(2 * self.plan.lug_width, self.base, flatwise=self._prying.flange_moment).von_mises
        strength = self.material.yield_at(self.base)
        yield subject.feature("base strip").static("yield", "bending at a screw", stress, strength)

    @checks
    def weld_checks(self) -> Checks:
        y = self.across
        back = self.plan.skin_y
        # The skin's seam works with the rib for a short way each side; it counts by the size of its throat.
        seam = _SEAM_REACH * min(self.skin / self.weld, 1)
        beside_rib = [((x, y.rail_inside), (x, back)) for x in (-self.plate / 2, self.plate / 2)]
        lines = welds.group([*beside_rib, ((-seam, back), (seam, back))])
        wheel = (0, self.plan.wheel_y, y.deck - y.frame_top)
        force = welds.peak_line_force(lines, (0, -self.braking / 2, -self._wheel), at=wheel)
        weld = self.subject(DRIVING_ON).feature("rib weld")
        yield from welding.fillet_checks(weld, force, self.weld, self.material, (self.plate, self.base), repeated=False)
        lines = welds.group([((x, 0), (x, self._kerb_length)) for x in (-self.plate / 2, self.plate / 2)])
        push = (KERB_LOAD * self._wheel, 0, 0)
        force = welds.peak_line_force(lines, push, at=(0, self._kerb_length / 2, self.kerb_height))
        weld = self.subject(DRIVING_ON).feature("kerb weld")
        yield welding.static_check(weld, force, self.weld, self.material, self.plate)

    def _load_cases(self) -> Iterator[LoadCase]:
        """It tips about the inner corner of its rail, and its screws hold it."""
        y = self.across
        plan = self.plan
        _, *inner, _ = plan.ribs
        corners = (Patch("rail", (x, y.rail_corner, y.frame_top), DOWN, (6 * self.plate, 10), X) for x in inner)
        held = (clamp(Bolts(self.screws.name)), *(prop(corner, Z) for corner in corners))
        width, arc = self.duty.contact
        middle = len(plan.ribs) // 2
        for name, x, members in (
            ("wheel between two ribs", (plan.ribs[middle - 1] + plan.ribs[middle]) / 2, ["top-plate"]),
            ("wheel over a rib", plan.ribs[middle], ["rib", "base-strip"]),
        ):
            centre = (x, max(plan.wheel_y, plan.edge + arc / 2), y.deck)
            load = Load(Patch("tyre", centre, Z, (min(width, plan.pitch), arc), X), self.wheel_force)
            yield LoadCase(name, held, (load,), tuple(HandCheck(f"{each}.yield", each) for each in members))

    def place(self, layout: Layout, frame: Placed) -> None:
        note = "A guard: the roller must not run without it."
        part = made(self.id, "Deck", "guard", self.shape, PAINTED.also("; non-slip on top"), note)
        holes = tuple((x, self.plan.screw_y) for x in self.plan.screws)
        fixing = Port(at_z(self.across.frame_top), holes, self.base)
        for facing in (X, reverse(X)):
            deck = layout.place(part, Placement(x=facing), *self._load_cases())
            layout.join(self.screws, deck.port(fixing), into=frame)
