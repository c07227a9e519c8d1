"""What holds a clutch fork to a base: two brackets, and the stud of its return spring. The axes are the fork's."""

import math

from ...checks import FIT, Checks, fitted
from ...checks.elements import bolts, welds
from ...checks.structures import plates
from ...parts import DOWN, Layout, Placed, Placement, Port, X, at_z, grip, made, on_end
from ...parts.bought import fasteners
from ...parts.families import Member, Plate, Weldment
from ...parts.geometry import Hole, Weld, centred, four_corners, polygon
from ...parts.joints import Bolting, Tapped, hex_screws, lug_checks, welding
from ...parts.loading import Bolts, Bore, Load, clamped
from ...parts.strength import bar_check
from ...sizing import Component, Input, Walks, also, checks, round_up
from ..hanger import DROPPED
from .fork import BARE_FITS, SPRING_ROOM, STUD, TAIL, ClutchFork, upright

_FOOT_LENGTH = 76.0
_FOOT_WIDTH = 64.0
_SCREWS_ALONG = 54.0
_SCREWS_ACROSS = 42.0
_FOOT_CORNER = 11.0  # round each screw, to leave room at the stud
_SPANNER_JAWS = 17.5  # to each side of the stud's lock nut (typical)
_SCREW = 8
_FOOT_STRIP = 34.0  # the width that bends under one screw
_EYE_WALL = 10.0
_PAST_TAIL = 20.0  # of the stud, for its nuts


class ForkBrackets(Component):
    fork: ClutchFork
    axis_height: Input[float]  # of the clutch above the base
    base: Input[Tapped]

    def walks(self) -> Walks:
        return [also(size, helps=[self.strength_checks]) for size in (self.fork.journal, self.fork.plate)]

    @property
    def height(self) -> float:
        """Of the cross shaft."""
        return self.axis_height - self.fork.arm

    @property
    def _eye(self) -> float:
        """Its radius, which is half of the upright's width."""
        return math.ceil(self.fork.journal / 2 + _EYE_WALL)

    @property
    def _fixing(self) -> Port:
        return Port(points=four_corners(_SCREWS_ALONG, _SCREWS_ACROSS), thickness=self.fork.plate)

    @property
    def _screws(self) -> Bolting:
        return hex_screws(self.standards, "bracket screws", _SCREW, grip(self._fixing), self.base, preload_share=0.7)

    @property
    def _load(self) -> Load:
        """On the worse one."""
        fork = self.fork
        span = fork.far_bracket - fork.near_bracket
        along = fork.loads.thrust * max(fork.far_bracket, -fork.near_bracket) / span
        return Load(Bore("bearing"), (along, 0, fork.loads.hung + fork.loads.bending / span))

    @checks
    def strength_checks(self) -> Checks:
        bracket = self.subject(DROPPED)
        steel = self.fork.steel
        plate = self.fork.plate
        half = self._eye
        load = self._load
        along, _, up = load.force
        rise = self.height - plate
        plain = plates.bar_stress(2 * half, plate, edgewise=along * rise, axial=up).normal
        slenderness = 2 * half / plate
        stiff = fitted.BRACKET_FOOT.at(width_over_thickness=slenderness)
        crowding = math.sqrt(max(slenderness / stiff, 1.0))
        crowded = plain.then(crowding * plain, f"times √(b/({stiff:g}·t)) if that is over 1, as the foot bends")
        peak = fitted.BRACKET_WELD.times(crowded, width_over_thickness=slenderness, height_over_width=rise / (2 * half))
        yield bracket.static("upright", "upright", peak, steel.yield_at(plate))
        lift = bolts.tipping_tension([_FOOT_LENGTH / 2 + x for x, _ in self._fixing.points], along * self.height, up)
        moment = lift * (_SCREWS_ACROSS - plate) / 2
        yield bar_check(bracket, "foot", "foot in bending", steel, _FOOT_STRIP, plate, flatwise=moment)
        yield from lug_checks(bracket.feature("eye"), load.magnitude, self.fork.journal, plate, half, steel)
        seams = welds.group([((-half, side), (half, side)) for side in (-plate / 2, plate / 2)])
        line = welds.peak_line_force(seams, load.force, at=(0, 0, rise))
        yield welding.static_check(bracket.feature("weld"), line, welds.minimum_leg(plate), steel, plate)
        yield from self._screws.checks(bracket, lift, along / 4)

    @checks
    def spanner_checks(self) -> Checks:
        """The tail keeps a socket off the nut that locks the stud in the base, so an open spanner must turn it."""
        across = max(self.fork.tail - self.fork.near_bracket - _FOOT_WIDTH / 2 + _FOOT_CORNER, 0.0)
        room = math.hypot(TAIL - _FOOT_LENGTH / 2 + _FOOT_CORNER, across) - _FOOT_CORNER
        bracket = self.subject(FIT, advice="pin a larger clutch.diameter, or a smaller release-bearing.model")
        yield bracket.fit("spanner", "its foot leaves room for a spanner at the spring's stud", _SPANNER_JAWS, room)

    def place(self, layout: Layout, base: Placed) -> None:
        fork = self.fork
        plate = fork.plate
        half = self._eye
        top = self.height + half
        outline = polygon([(-half, plate), (half, plate), (half, top), (-half, top)], [0, 0, half, half])
        foot = Plate(fork.steel, centred(_FOOT_LENGTH, _FOOT_WIDTH, _FOOT_CORNER), plate)
        post = Plate(fork.steel, outline, plate).bored("bearing", fork.journal, (0, self.height), fit="E9")
        leg = welds.minimum_leg(plate)
        weld = Weld("foot weld", ("upright", "foot"), (0, plate / 2, plate), leg=leg, length=4 * half, both_sides=True)
        after = (
            "Leave the bore 2 undersize. After welding, finish the pair together, standing on their feet, with the "
            f"bore's centre {self.height:g} above the underside.",
        )
        members = (Member("foot", foot), upright("upright", post, 0))
        shape = Weldment(fork.steel, members, (weld,), after_welding=after)
        part = made(self.id, "Fork bracket", "structure", shape, BARE_FITS)
        case = clamped(DROPPED, Bolts(self._screws.name), self._load, hand=["upright", "foot"])
        for y in (fork.near_bracket, fork.far_bracket):
            bracket = layout.place(part, Placement((0, y, -self.height)), case)
            layout.join(self._screws, bracket.port(self._fixing), into=base)

    def place_spring(self, layout: Layout, base: Placed) -> None:
        """Its stud carries the nuts that it sits on, and those above the tail that set the clutch's gap."""
        layout = layout.within(Placement((-TAIL, self.fork.tail, -self.height)))
        size = self.standards.thread(STUD)
        top = self.height + self.fork.boss
        seat = self.height - self.fork.boss - SPRING_ROOM
        self.fork.spring.place(layout, on_end((0, 0, seat)))
        lock_nut = fasteners.nut(size, thin=True)
        stack = (
            (fasteners.washer(size), 0.0),
            (fasteners.nut(size), size.washer_thickness),
            (lock_nut, size.washer_thickness + size.nut_height),
        )
        for face, way in ((seat, -1), (top, 1)):
            for part, offset in stack:
                layout.place(part, Placement((0, 0, face + way * offset), X, (0, 0, way)))
        layout.place(lock_nut)
        depth = self.base.room
        length = round_up(top + depth + _PAST_TAIL, 5.0)
        layout.place(fasteners.stud(size, length, self.standards.usual_grade), at_z(-depth))
        layout.drill(base, Hole("spring stud", (0, 0, 0), DOWN, size.tap_drill, depth, thread=size))
