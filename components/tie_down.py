"""A floor plate with a lug for a strap's shackle, held by four anchors. The strap pulls towards +X."""

import math
from dataclasses import replace
from typing import NamedTuple

from ..catalog import Material, shown
from ..checks import Check, Checks, fitted
from ..checks.elements import bolts, welds
from ..checks.structures import plates
from ..parts import PAINTED, Layout, Placed, Placement, Vec3, made, on_edge
from ..parts.bought.listing import bought
from ..parts.families import Member, Plate, Weldment
from ..parts.geometry import Weld, centred, four_corners, polygon
from ..parts.joints import anchor_check, welding
from ..parts.loading import Bolts, Bore, HandCheck, Load, LoadCase, ball
from ..parts.strength import RATING, bar_check
from ..sizing import Component, Input, Walks, checks, derived, stock, walk

_SKEW = math.radians(15)  # how far a strap may pull out of the lug's plane
_SHACKLE_PLAY = 1.5  # in its jaw, and on its pin
_UNDER_EYE = 12.0  # from the plate to the metal round the hole
_LUG_TOE = 10.0  # the height of its ends, for the weld
_STRAP_TAIL = 500.0  # for the turns on the ratchet, and a hand's hold
_WASHER_LAND = 10.0  # of plate, on the diameter of an anchor's washer


class TieLug(NamedTuple):
    thickness: float
    hole: float
    radius: float  # of the metal round the hole
    height: float  # of the hole
    length: float  # on the plate


class TieDown(Component):
    material: Input[Material]
    tension: Input[float]
    slope: Input[float]
    reach: Input[float]  # from the lug to the farthest hook
    anchor_factor: Input[float]
    case: str

    strap = stock.item("straps", "straps", key="strap.size")
    shackle = stock.item("shackles", "shackles", key="shackle.size")
    anchor = stock.item("floor anchors", "anchors")
    plate = stock.plate("floor plate", 6, 40)
    weld = stock.weld("lug weld", lambda tie_down: tie_down.plate)

    def walks(self) -> Walks:
        return (
            walk(self.strap, self.strap_checks),
            walk(self.shackle, self.shackle_checks, self.lug_checks),
            walk(self.anchor, self.anchor_checks),
            walk(self.plate, self.plate_checks, helps=[self.weld_checks]),
            walk(self.weld, self.weld_checks),
        )

    @property
    def pitch(self) -> float:
        """Between anchors: far enough for each to have its full rating."""
        return 10.0 * math.ceil(self.anchor.min_spacing / 10)

    @property
    def _side(self) -> float:
        washer = self.standards.thread(self.anchor.thread).washer_outer
        return self.pitch + 10.0 * math.ceil((washer + _WASHER_LAND) / 10)

    @derived
    def _lug(self) -> TieLug:
        stocked = self.catalog.plates
        fitting = (plate for plate in stocked if plate <= self.shackle.jaw_width - _SHACKLE_PLAY)
        hole = float(math.ceil(self.shackle.pin_diameter + _SHACKLE_PLAY))
        radius = float(math.ceil(1.3 * hole))
        return TieLug(max(fitting, default=min(stocked)), hole, radius, height=radius + _UNDER_EYE, length=4 * radius)

    @derived
    def _pull(self) -> Vec3:
        """Along the floor, across the lug, and up."""
        level = self.tension * math.cos(self.slope)
        return level, level * math.sin(_SKEW), self.tension * math.sin(self.slope)

    @property
    def _anchor_tension(self) -> float:
        level, across, up = self._pull
        return up / 4 + (level + across) * (self._lug.height + self.plate) / (2 * self.pitch)

    @checks
    def strap_checks(self) -> Checks:
        subject = self.subject(self.case, id="strap")
        yield subject.static(
            "tension", "lashing capacity", self.tension, self.strap.lashing_capacity, RATING, unit="kN"
        )

    @checks
    def shackle_checks(self) -> Checks:
        yield self.subject(self.case, id="shackle").check(
            "load", "working load limit", self.tension, self.shackle.rating, "kN", RATING, required=self.anchor_factor
        )

    @checks
    def lug_checks(self) -> Checks:
        subject = self.subject(self.case).feature("lug")
        thickness, hole, radius, height, length = self._lug
        level, across, up = self._pull
        strength = self.material.yield_at(thickness)
        eye = plates.lug(self.tension, 2 * radius, thickness, hole, radius, self.shackle.pin_diameter)
        yield subject.static("eye", "worst of net section, tear-out and bearing", eye.worst, strength)
        root = plates.bar_stress(
            length, thickness, edgewise=level * height, flatwise=across * height, axial=up, shear=level
        )
        peak = fitted.CROWDING.times(root.von_mises, width_over_thickness=length / thickness)
        yield subject.static("root", "root, pulled 15° out of plane", peak, strength)

    @checks
    def anchor_checks(self) -> Checks:
        tension = bolts.prying(self._anchor_tension, self.pitch / 2, (self._side - self.pitch) / 2, tee=True).bolt_force
        level, _, _ = self._pull
        shear = level / 2  # in clearance holes, only two of the four are sure to bear
        yield anchor_check(self.subject(self.case), "floor anchors", self.anchor, tension, shear, self.anchor_factor)

    @checks
    def plate_checks(self) -> Checks:
        """Half of its width carries two anchors' pull to the middle."""
        plate = self.subject(self.case)
        moment = self._anchor_tension * self.pitch
        yield bar_check(
            plate, "bending", "plate in bending", self.material, self._side / 2, self.plate, flatwise=moment
        )

    @checks
    def weld_checks(self) -> list[Check]:
        lug = self._lug
        force = welds.peak_line_force(welds.rectangle(lug.length, lug.thickness), self._pull, at=(0, 0, lug.height))
        weld = self.subject(self.case).feature("weld")
        return welding.fillet_checks(weld, force, self.weld, self.material, (lug.thickness, self.plate), repeated=True)

    @derived
    def shape(self) -> Weldment:
        thickness, hole, radius, height, length = self._lug
        right = [(length / 2, 0), (length / 2, _LUG_TOE), (radius, height), (radius, height + radius)]
        *left, start = [(-x, y) for x, y in reversed(right)]
        corners = [start, *right, *left]
        outline = polygon(corners, [radius if y > height else 0 for _, y in corners])
        lug = Plate(self.material, outline, thickness).bored("shackle hole", hole, (0, height))
        floor = Plate(self.material, centred(self._side, self._side, radius=10), self.plate)
        upright = on_edge((0, thickness / 2, self.plate))
        members = (Member("plate", floor), Member("lug", lug, upright))
        run = 2 * (length + thickness)
        weld = Weld(
            "lug weld", ("lug", "plate"), (length / 2, 0, self.plate), leg=self.weld, length=run, all_round=True
        )
        return Weldment(self.material, members, (weld,))

    def place(self, layout: Layout, placement: Placement) -> Placed:
        """On the floor, with its anchors. Its strap and shackle are listed loose."""
        anchors = f"{self.id} anchors"
        hand = HandCheck("lug.*", "lug"), HandCheck("bending", "plate")
        case = LoadCase("strap pulled aside", (ball(Bolts(anchors)),), (Load(Bore("shackle hole"), self._pull),), hand)
        note = f"For {shown(self.tension, 'kN')}, pulled within 15° of the plane of the lug."
        piece = layout.place(made(self.id, "Tie-down plate", "structure", self.shape, PAINTED, note), placement, case)
        for x, y in four_corners(self.pitch, self.pitch):
            layout.on(piece).anchor(self.standards, anchors, self.anchor, x, y, self.plate, piece)
        metres = math.ceil((self.reach + _STRAP_TAIL) / 1000)
        strap = replace(self.strap, description=f"{self.strap.description}; {metres} m long or more")
        layout.list_loose(bought("strap", "Ratchet strap", strap))
        layout.list_loose(bought("shackle", "Bow shackle", self.shackle))
        return piece
