"""Removable inertia discs on a shaft's end, the hub and pins that turn them, and the nut that holds them on.

The origin is on the hub's face. The discs are stacked along -X.
"""

import math

from ..catalog import Material, Thread, fastener_price
from ..checks import GRAVITY, SHEAR_YIELD_RATIO, Case, Checks
from ..checks.elements import bolts, pins
from ..checks.structures import shells
from ..parts import DOWN, ORIGIN, Layout, Part, Placed, Placement, X, Y, Z, at_x, made, on_end, reverse
from ..parts.bought import fasteners
from ..parts.families import Plate, Step, Turned, disc_inertia, faced_disc, from_bar, rod, sleeve, turned_inertia
from ..parts.families.envelope import across_x
from ..parts.geometry import Hole
from ..parts.joints.pinning import PIN_YIELD
from ..parts.loading import Bore, Load, Seat, Spin, clamped
from ..parts.strength.plate_checks import socket_pressure
from ..sizing import Component, Input, Walks, checks, derived, stock, walk
from .cases import RUNNING
from .shaft import burst_check, keyed_hub

NUT_LOOSE = Case("nut loose")
ECCENTRICITY = 0.05  # of the discs' centre of mass: their balance, and their clearance on the seat
CLAMP = 6.0  # the washer under their nut
RECESS = 2.0  # of the seat's end in the last disc, so that the nut clamps the stack
_NUT_PLAY = 2.0  # from the nut to its clip
_PAST_CLIP = 5.0
_CLIPS = {12: 3.2, 16: 4.0, 20: 5.0, 24: 6.0, 30: 7.0}  # by the thread of the nut
_CLIP_ENDS = 8.0  # beyond the thread, on each side
_PLAY = 0.5  # on diameter, of a pin in a disc and of the thread in the clamp
_BOSS_WALLS = 24.0  # on diameter, of the hub, the spacers and the clamp, which lie inside the pins
_PIN_FROM_SEAT = 14  # which clears the boss
_FLANGE_RIMS = 16  # on diameter, outside the pins
_SHORTEST_BOSS = 15
_FACING = 1.5
_JOLT = 5.0  # times their weight, with which loose discs may strike the nut (assumed)

_PIN_HOLES = "Hold both pin holes within 0.1 of their true positions from the bore, so that any disc goes on."
_STACKED = "Hold the thickness within 0.1, and the faces parallel within 0.03."


class DiscStack(Component):
    case: str  # of the torque
    torque: Input[float]
    speed: Input[float]
    seat: Input[float]  # the shaft's diameter
    count: Input[int]  # the most that are fitted at once
    mass: Input[float]  # of each
    diameter: Input[float]
    material: Input[Material]
    hub_steel: Input[Material]  # of the pins and the clamp too
    spacer_steel: Input[Material]

    pin = stock.length(
        "pins that turn the discs", (8, 10, 12, 16, 20, 25, 30, 35, 40), (4, 60), key="drive-pin.diameter"
    )

    def walks(self) -> Walks:
        return (walk(self.pin, self.strength_checks),)

    @derived
    def thickness(self) -> float:
        """Of one disc."""
        area = math.pi / 4 * (self.diameter**2 - self.seat**2 - 2 * (self.pin + _PLAY) ** 2)
        return round(self.mass / self.material.density / area, 1)

    @derived
    def length(self) -> float:
        return round(self.count * self.thickness, 1)

    @derived
    def nut(self) -> Thread:
        return self.standards.thread(max((each for each in _CLIPS if each <= self.seat - 3), default=min(_CLIPS)))

    @property
    def clip(self) -> float:
        return _CLIPS[int(self.nut.diameter)]

    @derived
    def screwed(self) -> float:
        """The length of the thread."""
        return math.ceil(RECESS + CLAMP + self.nut.nut_height + _NUT_PLAY + self.clip + _PAST_CLIP)

    @property
    def boss(self) -> float:
        """The diameter of the hub's, and of the spacers and the clamp."""
        return self.seat + _BOSS_WALLS

    @property
    def pin_radius(self) -> float:
        """The pins are long cantilevers, so stouter ones also stand farther out, where the force is less."""
        return math.ceil(max((self.seat + self.pin) / 2 + _PIN_FROM_SEAT, min(4 * self.pin, self.diameter / 3)))

    @property
    def flange(self) -> float:
        """The thickness of the hub's, which holds the pins."""
        return max(15, math.ceil(1.4 * self.pin))

    @derived
    def hub_length(self) -> float:
        return max(self.flange + _SHORTEST_BOSS, math.ceil(1.3 * self.seat))

    @property
    def _pin_sides(self) -> tuple[float, float]:
        return self.pin_radius, -self.pin_radius

    @derived
    def hub(self) -> Turned:
        flange = Step("flange", self.flange, 2 * self.pin_radius + self.pin + _FLANGE_RIMS, runout=0.05)
        boss = Step("boss", self.hub_length - self.flange, self.boss, fillet=1.0)
        holes = tuple(Hole("drive pin", (0, y, 0), X, self.pin, self.flange, fit="H7") for y in self._pin_sides)
        return keyed_hub(self.catalog, self.hub_steel, self.seat, flange, boss, holes=holes)

    @derived
    def drive_pin(self) -> Turned:
        step = Step("pin", self.flange + self.length - 1, self.pin, "p6", chamfer=1.0)
        return from_bar(self.catalog, self.hub_steel, step)

    @derived
    def disc(self) -> Plate:
        disc = faced_disc(self.catalog, self.material, self.diameter, self.thickness, _FACING)
        holes = ((x, 0) for x in self._pin_sides)
        return disc.bored("bore", self.seat, fit="F7").bored("pin hole", self.pin + _PLAY, *holes, fit="H11")

    @property
    def _spacer(self) -> Turned:
        return sleeve(self.catalog, self.spacer_steel, self.boss, self.seat + 0.2, self.thickness)

    @property
    def _clamp(self) -> Turned:
        return sleeve(self.catalog, self.hub_steel, self.boss, self.nut.diameter + _PLAY, CLAMP)

    @derived
    def _full_inertia(self) -> float:
        fixed = turned_inertia(self.hub) + turned_inertia(self._clamp) + 2 * self.drive_pin.mass * self.pin_radius**2
        return fixed + self.count * disc_inertia(self.disc)

    def inertia(self, discs: int) -> float:
        """With spacers in place of the discs that are left off."""
        if spacers := self.count - discs:
            return self._full_inertia - spacers * (disc_inertia(self.disc) - turned_inertia(self._spacer))
        return self._full_inertia

    @property
    def _pin_force(self) -> float:
        return self.torque / self.pin_radius

    @property
    def _bearing_width(self) -> float:
        """Of a pin in a hole. It stands out through every disc, and each takes its share at the near end."""
        return min(self.thickness, 1.5 * self.pin)

    @property
    def _mean_gap(self) -> float:
        """From the flange to where the discs bear."""
        return (self.length - self.thickness) / 2

    @checks
    def strength_checks(self) -> Checks:
        """One pin takes all the torque, with no credit for the nut's clamp. The clip holds a nut that is loose."""
        shape = self.disc
        disc = self.subject(RUNNING, advice="use smaller or slower discs")
        strength = self.material.yield_at(shape.blank_thickness)
        spinning = shells.rotating_disc(self.diameter, self.seat, self.speed, self.material.density)
        yield burst_check(disc, spinning.hoop, strength, "pin holes")
        force = self._pin_force
        width = self._bearing_width
        gap = self._mean_gap
        pressure = bolts.plate_bearing(force, self.pin, width)
        yield disc.under(self.case).static("pin-hole", "bearing on a pin", pressure, strength)

        pin = self.subject(self.case, id="drive-pin")
        stress = pins.single_shear(force, self.pin, width, gap).von_mises
        yield pin.static("yield", "bending and shear", stress, self.hub_steel.yield_at(self.pin))
        pressure = socket_pressure(force, self.pin, self.flange, gap + width / 2)
        yield pin.static("socket", "bearing in the hub's flange", pressure, self.hub.yield_strength)
        yield pin.fit("peg", "a spare one passes through the spacers", self.pin, self.seat)

        stress = bolts.shank_shear(_JOLT * GRAVITY * self.count * shape.mass / 2, self.clip)
        yield disc.under(NUT_LOOSE).check(
            "clip", "the clip keeps the nut on", stress, SHEAR_YIELD_RATIO * PIN_YIELD, "MPa"
        )
        yield disc.fit("seat", "the last disc stays on its seat", RECESS + _NUT_PLAY + 1, self.thickness)
        yield disc.fit("hub", "larger than its hub", self.hub.diameter, self.diameter)

    @property
    def _pin_part(self) -> Part:
        note = "Press two into the disc hub, flush with the back of its flange."
        if self.count > 1:
            note += " The third goes in the base, as a peg for the spacers."
        return made("drive-pin", "Drive pin", "rotating", self.drive_pin, "Oil", note)

    def place(self, layout: Layout, shaft: Placed, seat: float) -> None:
        """On the layout's X axis. `seat` is the X of the hub's face, which the discs lie on."""
        note = "The discs lie on the large face. Turn it with the bore, to an axial runout to A within 0.03 at its rim."
        layout.place(made("disc-hub", "Disc hub", "rotating", self.hub, "Oil", note, _PIN_HOLES), at_x(seat))

        width = self._bearing_width
        proud = self.drive_pin.length - self.flange
        held = Seat("pin", (proud + self.flange / 2, 0, 0), self.flange)
        pushed = Load(Seat("pin", (proud - self._mean_gap - width / 2, 0, 0), width - 2), (0, 0, self._pin_force))
        case = clamped(self.case, held, pushed, hand=["yield"])
        for y in sorted(self._pin_sides):
            layout.place(self._pin_part, Placement((seat + self.flange - self.drive_pin.length, y, 0)), case)

        balance = f"Balance it, to put its centre of mass within {ECCENTRICITY / 2:g} of the bore's axis."
        notes = (_PIN_HOLES, _STACKED, balance, "Weigh it, and stamp its mass on it.")
        disc = made(self.id, "Inertia disc", "rotating", self.disc, "Oil", *notes)
        case = clamped(RUNNING, Bore("bore"), hand=["burst"], spin=Spin(self.speed, Z, ORIGIN))
        for index in range(self.count):
            layout.place(disc, across_x(seat - self.thickness * (index + 1)), case)

        face = seat - self.length - CLAMP
        layout.place(made("disc-clamp", "Disc clamp", "rotating", self._clamp, "Oil"), at_x(face))
        layout.place(fasteners.nut(self.nut), Placement((face, 0, 0), Y, reverse(X)))
        clip = self.clip
        core = self.nut.tap_drill
        x = face - self.nut.nut_height - _NUT_PLAY - clip / 2
        layout.drill(shaft, Hole("clip hole", (x, 0, core / 2), DOWN, clip, core))
        order = f"DIN 11024 double-coil spring cotter for a Ø{clip:g} hole in Ø{self.nut.diameter:g}"
        body = rod(clip, core + 2 * _CLIP_ENDS, ORIGIN, Z)
        cotter = fasteners.standard(
            "spring-cotter", "Spring cotter", order, fastener_price("screw", clip, core), (body,)
        )
        layout.place(cotter, Placement((x, 0, -core / 2 - _CLIP_ENDS)))

    def place_spacers(self, layout: Layout, base: Placed, depth: float) -> None:
        """They wait on a spare pin, which stands at the origin in a base that deep."""
        if spacers := self.count - 1:
            layout.drill(base, Hole("spacer peg", ORIGIN, DOWN, self.pin, depth, fit="H7"))
            layout.place(self._pin_part, on_end((0, 0, -depth)))
            spacer = made("disc-spacer", "Disc spacer", "structure", self._spacer, "Oil", _STACKED)
            for index in range(spacers):
                layout.place(spacer, on_end((0, 0, index * self.thickness)))
