"""A plate on four rubber mounts, which keep what it carries from shaking the base plate behind it.

Its origin is on the base plate's face, and X points out of that. Two catch screws pass loosely through the plate, so
that it stays on if the rubber tears. Each has a steel sleeve and washer, which are faced with buffers.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from ...catalog import Material, Thread
from ...checks import STATICS, Case, Check, Checks, Method, Result, fitted
from ...checks.dynamics.lumped import DWELLING
from ...checks.elements import pins
from ...checks.structures import plates
from ...parts import PAINTED, Layout, Part, Placed, Placement, X, Y, at_x, made, reverse
from ...parts.bought.listing import accessory, bought
from ...parts.families import Envelope, Plate, hollow_rod, rod, sleeve
from ...parts.geometry import Hole, centred, circle, four_corners
from ...parts.joints import Bolting, Tapped
from ...parts.loading import Bolts, Load, Patch, clamped
from ...parts.space import ORIGIN
from ...parts.strength.pulsing import Pulsing, bar_checks, screw_checks
from ...sizing import OMITTED, Component, Input, Walks, checks, derived, round_up, stock, walk
from .catch import MOST_SQUASH, Buffer, Catches
from .rubber import MountLoads, Rubber, RubberRates, Wander, travel, warming

TORN = Case("rubber torn")
CATCH_PARTS = ("catch-sleeve", "catch-tube", "catch-ring", "catch-washer")
_MOST_PASSED = 0.5  # of the shaking at the rated speed
_MOST_WARMING = 60.0  # K (assumed)
_PLAYS = (2, 3, 4, 5, 6, 8, 10, 12, 13, 15, 20, 25, 30, 40)
_AXIAL_PLAY = 0.5  # of that across
_BUFFERS = (3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40)
_BUFFER_BY_PLAY = 0.65
_BUFFER_BY_MOUNT = 0.13  # of its diameter
_CATCH_BY_MOUNT = 0.3  # the most, likewise
_USUAL_CATCH = 20.0  # which any mount may have
_BUFFER_DENSITY = 1.2e-6
_LARGEST_HARD_CATCH = 16  # of class 12.9; a larger one, so tight, would strip its base
_SLEEVE = 2.5  # its diameter, over that of its screw
_TIP_ROOM = 20.0  # behind the base plate, for a catch screw: the step between long stock lengths
_LEAST_PITCH = 2.8  # of the mounts, in their diameters, so that a moment does not overload them
_DEEPEST_TAP = 2.5  # diameters, that a plain tap reaches
_UNHOLED = 0.88  # the share of a plate that its catch holes usually leave
_ROOM = 2.0  # beside a washer or a mount
_USUAL_PLATE = 50.0  # a thicker one loads the catch screws more, so it is taken only for the least mass
_MOST_STANDOFF = 125.0  # that the longest stock catch screws reach across
_PLATES = stock.plate("mount plate", 5, 70)
_CATCHES = stock.thread("catch screws", 5, 30)
_SCREWS = "isolator screws"
_SQUARE_ENDS = "Face both ends square to the bore: its screw holds it upright on them."

_ON_ONE = Method("F0 + Fa, the mean and the swing on the worst of four mounts at a radius r", STATICS)


class IsolatedPlate(Component):
    case: str
    wanted: Input[bool]  # unless a pin says otherwise
    least_mass: Input[float] = Input(0.0)  # lighter plates are not tried
    steel: Input[Material]  # of both plates
    base: Input[float]  # its thickness
    base_hub: Input[float]  # the radius of what stands behind the base plate
    footprint: Input[float]  # half the side of the square that what it carries takes up
    tapping: Input[float]  # the diameter of the screws which hold that
    loads: Input[MountLoads]  # through the rubber, at their worst
    batches: Input[Mapping[Rubber, MountLoads]]  # and for each stiffness that it may have
    carried: Input[MountLoads]  # and through those screws
    passed: Input[float]  # the share of the shaking that gets through at the rated speed
    heat: Input[float]  # the most power that all the rubber absorbs

    model = stock.omissible(stock.item("rubber mounts", "isolators"), lambda self: self.wanted)
    plate = stock.needed_if(_PLATES.among(lambda self: self.heavy_plates), lambda self: self.fitted)
    play = stock.needed_if(stock.length("play at the catch screws", _PLAYS, (1, 60)), lambda self: self.fitted)
    catch = stock.needed_if(_CATCHES.among(lambda self: self.likely_catches), lambda self: self.fitted)
    washer = stock.needed_if(stock.plate("catch washers", 3, 30), lambda self: self.fitted)

    def walks(self) -> Walks:
        eased = [self.rubber_checks, self.warming_checks, self.isolation_checks, self.buffer_checks]
        return (
            walk(self.model, self.rubber_checks, helps=[self.warming_checks]),
            walk(self.plate, self.plate_checks, helps=eased),
            walk(self.play, self.travel_checks),
            walk(self.catch, self.catch_checks, helps=[self.buffer_checks]),
            walk(self.washer, self.washer_checks),
        )

    @property
    def fitted(self) -> bool:
        """If not, it has no parts and no checks."""
        return self.model is not OMITTED

    @property
    def heavy_plates(self) -> Sequence[float]:
        """Judged at its likely outline, which would otherwise change with the plate."""
        plates = [each for each in _PLATES.options(self) if self.model.height + each <= _MOST_STANDOFF]
        area = _UNHOLED * (2 * (self.footprint + self.model.diameter)) ** 2
        heavy = [each for each in plates if each * area * self.steel.density >= self.least_mass] or plates[-1:]
        return [each for each in heavy if each <= _USUAL_PLATE] or heavy[:1]

    @property
    def likely_catches(self) -> Sequence[Thread]:
        """A larger one would thicken the base plate for a blow that only the search's first, light trials have."""
        most = max(_USUAL_CATCH, _CATCH_BY_MOUNT * self.model.diameter)
        return [each for each in _CATCHES.options(self) if each.diameter <= most]

    @property
    def buffer(self) -> float:
        """The thickness of those on the catch screws. The blow grows with the play and the load, so they do too."""
        least = max(_BUFFER_BY_PLAY * self.play, _BUFFER_BY_MOUNT * self.model.diameter)
        return next((each for each in _BUFFERS if each >= least), _BUFFERS[-1])

    @property
    def standoff(self) -> float:
        """From the base plate to the plate's front face."""
        return self.model.height + self.plate if self.fitted else 0.0

    @property
    def room(self) -> Wander:
        """Of the plate on its catch screws."""
        return Wander(self.play, _AXIAL_PLAY * self.play)

    @property
    def _sleeve(self) -> float:
        """Its diameter."""
        return math.ceil(_SLEEVE * self.catch.diameter)

    @property
    def _catch_hole(self) -> float:
        return self._sleeve + 2 * (self.buffer + self.play)

    @property
    def _catch_washer(self) -> float:
        """Its diameter. It overlaps the plate by a buffer's thickness, all round the hole."""
        return self._catch_hole + 2 * self.buffer

    @derived
    def pitch(self) -> float:
        """The side of the square of mounts. A catch screw stands between the upper two, and one between the lower."""
        head = self.standards.thread(self.model.thread).washer_outer / 2
        halves = (
            _LEAST_PITCH * self.model.diameter / 2,
            self.footprint + head + _ROOM,
            self.model.diameter / 2 + max(self._catch_hole / 2, head) + _ROOM,
            self._catch_washer / 2 + self.play + head + _ROOM,
            self.base_hub + head + _ROOM,
        )
        return round_up(2 * max(halves), 10)

    @derived
    def catch_pitch(self) -> float:
        """From one catch screw to the other. Their washers clear what the plate carries, wherever that moves."""
        halves = self.footprint + self._catch_washer / 2 + self.play, self.base_hub + self.catch.diameter + _ROOM
        return max(round_up(2 * max(halves), 10), self.pitch)

    @property
    def seat(self) -> tuple[float, float]:
        """Half the width and half the height that it takes up on the base plate."""
        mounts = (self.pitch + self.model.diameter) / 2
        return mounts, max(mounts, (self.catch_pitch + self._sleeve) / 2)

    @derived
    def shape(self) -> Plate:
        """Drawn in Y and Z."""
        half_width, _ = self.seat
        width = 2 * math.ceil(half_width)
        height = self.catch_pitch + self._catch_washer + self.catch.diameter
        return Plate(self.steel, centred(width, max(width, height), self.model.diameter // 4), self.plate)

    @property
    def mass(self) -> float:
        """That moves with what it carries."""
        return self.shape.mass - self._holed + 2 * self.model.mass if self.fitted else 0.0

    @property
    def _holed(self) -> float:
        """The mass that the two catch holes take out. A lighter plate is shaken harder."""
        return 2 * math.pi / 4 * self._catch_hole**2 * self.plate * self.steel.density

    @derived
    def catches(self) -> Catches:
        if not self.fitted:
            return Catches()
        length = self.standoff + self.room.axial + self.buffer
        per_volume = 2 * math.pi / 4 * self.steel.density
        sleeves = per_volume * self._sleeve**2 * length
        washers = per_volume * self._catch_washer**2 * self.washer
        moment = sleeves * length / 2 + washers * (length + self.washer / 2)
        return Catches(sleeves + washers, moment / (sleeves + washers), self.catch_pitch / 2)

    @property
    def inertia(self) -> float:
        """About X. That about Y is taken as half of it."""
        width, height, _ = self.shape.bounds.size
        holes = self._holed * (self.catch_pitch**2 / 4 + self._catch_hole**2 / 8)
        return self.shape.mass * (width**2 + height**2) / 12 - holes + self.model.mass * self.pitch**2

    def rates(self, rubber: Rubber) -> RubberRates:
        times = 4 * rubber.hardness * rubber.stiffening
        axial = times * self.model.axial_stiffness
        shear = times * self.model.shear_stiffness
        return RubberRates(axial, shear, shear * self.pitch**2 / 2, axial * self.pitch**2 / 4)

    def wander(self, reach: float, radius: float) -> Wander:
        """Of the rim of a disc so far in front of the plate, with all the play taken up."""
        if not self.fitted:
            return Wander()
        radial, axial = self.room
        tilt = axial / (self.pitch / 2)
        return Wander(radial + tilt * (reach + self.standoff), max(axial, tilt * radius))

    def _shear_of(self, loads: MountLoads) -> Pulsing:
        """On the worst mount."""
        return loads.across / 4 + loads.torque / (4 * self.pitch / math.sqrt(2))

    def _pull_of(self, loads: MountLoads) -> Pulsing:
        return loads.thrust / 4 + loads.moment / (math.sqrt(2) * self.pitch)

    @property
    def _shear(self) -> Pulsing:
        return self._shear_of(self.loads)

    @property
    def pull(self) -> Pulsing:
        return self._pull_of(self.loads)

    def _screws(self, name: str, through: float) -> Bolting:
        model = self.model
        insert = Tapped(self.catalog.material("S235"), depth=model.thread_depth, max_torque=model.max_torque)
        return Bolting(name, self.standards.thread(model.thread), self.standards.usual_grade, (through,), insert)

    @property
    def base_screws(self) -> Bolting:
        return self._screws("isolator base screws", self.base)

    @property
    def catch_screws(self) -> Bolting:
        base = max(self.base, self.catch.diameter)  # a thinner base fails its own check
        layers = (self.washer, self.standoff + self.room.axial + self.buffer)
        tapped = Tapped(self.steel, base, room=base + _TIP_ROOM)
        hard = self.catch.diameter <= _LARGEST_HARD_CATCH
        grade = self.standards.grade("12.9" if hard else "10.9")
        return Bolting("catch screws", self.catch, grade, layers, tapped, socket=hard)

    @checks
    def rubber_checks(self) -> Checks:
        if not self.fitted:
            return
        model = self.model
        rubber = self.subject(self.case)
        radius = ("r", self.pitch / math.sqrt(2), "mm")
        for way, load, rating in (("shear", self._shear, model.shear_rating), ("axial", self.pull, model.axial_rating)):
            parts = ("F0", load.mean, "N"), ("Fa", load.swing, "N")
            yield rubber.check(way, f"{way} load, at the worst speed", load.peak, rating, "N", _ON_ONE, *parts, radius)

    @checks
    def warming_checks(self) -> Checks:
        """A heavier plate moves less, and so works the rubber less."""
        if self.fitted:
            rise = warming(self.heat / 4, self.model.diameter, self.model.height)
            title = "warming of the rubber, at the worst speed"
            yield self.subject(self.case).check("warming", title, rise, _MOST_WARMING, "K")

    @checks
    def travel_checks(self) -> Checks:
        if not self.fitted:
            return
        for way, on_one, stiffness, room in (
            ("shear", self._shear_of, self.model.shear_stiffness, self.room.radial),
            ("axial", self._pull_of, self.model.axial_stiffness, self.room.axial),
        ):
            loads = {rubber: on_one(each) for rubber, each in self.batches.items()}
            farthest = max(travel(load.mean, load.swing, stiffness, rubber) for rubber, load in loads.items())
            title = f"{way} travel stops short of the catch screws"
            yield self.subject(self.case).check(f"travel.{way}", title, farthest, room, "mm")

    @checks
    def isolation_checks(self) -> Checks:
        if self.fitted:
            advice = f'pin {self.id}.model to a smaller mount, or to "none"'
            passed = Result.of(self.passed, DWELLING)
            title = "share of the shaking that gets through at the rated speed"
            yield self.subject(self.case, advice=advice).check("transmitted", title, passed, _MOST_PASSED, "")

    @checks
    def plate_checks(self) -> Checks:
        if not self.fitted:
            return
        plate = self.subject(self.case, id="mount-plate")
        yield plate.fit("threads", "a diameter thick for its screws", self.tapping, self.plate)
        # Two mounts bend it as far as the screws of what it carries, which its own inertia loads as well.
        lever = self.pitch / 2 - self.footprint / 2
        pull = self.carried.thrust / 2 + self.carried.moment / self.pitch
        width = self.pitch - self._catch_hole
        yield from bar_checks(plate, self.steel, width, self.plate, flatwise=pull * lever, crowded=True)
        yield from screw_checks(self.subject(self.case), self._screws(_SCREWS, self.plate), self.pull, self._shear)

    @checks
    def base_checks(self) -> list[Check]:
        """For whichever size is the base plate's thickness."""
        if not self.fitted:
            return []
        mount = self.subject(self.case)
        threads = mount.fit("base", "its base is a diameter thick for the catch screws", self.catch.diameter, self.base)
        return [threads, *screw_checks(mount, self.base_screws, self.pull, self._shear)]

    @property
    def _ring(self) -> Buffer:
        """Under one washer, with no rubber left."""
        pull = self.loads.thrust.peak / 2 + self.loads.moment.mean / self.catch_pitch
        return Buffer(pull, self.room.axial, math.pi * (self._catch_hole + self.buffer) * self.buffer, self.buffer)

    @property
    def _tube(self) -> Buffer:
        """On one sleeve, likewise."""
        shear = self.loads.across.mean / 2 + self.loads.torque.mean / self.catch_pitch
        return Buffer(shear, self.room.radial, self._sleeve * self.plate, self.buffer)

    @checks
    def buffer_checks(self) -> Checks:
        if not self.fitted:
            return
        for name, buffer in (("catch ring", self._ring), ("catch tube", self._tube)):
            torn = self.subject(TORN).feature(name)
            yield torn.check("squash", "squash, as it stops the plate", buffer.squash, MOST_SQUASH * self.buffer, "mm")

    @checks
    def catch_checks(self) -> Checks:
        """Both blows are taken to land at once."""
        if not self.fitted:
            return
        pull = self._ring.peak
        shear = self._tube.peak
        lever = self.standoff + self.room.axial - self.plate / 2  # with the plate against the ring
        tipping = pins.seat_tension(shear * lever, self._sleeve)
        joint = self.catch_screws
        torn = self.subject(TORN)
        yield from joint.checks(torn, pull + tipping, 0, fatigue=False)
        # Tipping moves the sleeve's pressure to one side of its seat, and takes none away.
        yield joint.slip_check(torn, pull, shear)

    @checks
    def washer_checks(self) -> Checks:
        """The plate has moved across, so the whole blow lands at one side of the rim."""
        if not self.fitted:
            return
        pull = self._ring.peak
        held = self.catch.washer_outer
        lever = (self._catch_hole + self.buffer - held) / 2
        width = min(2 * held, self._catch_washer)
        stress = plates.bar_stress(width, self.washer, flatwise=pull * lever, shear=pull).von_mises
        crowded = fitted.CROWDING.times(stress, width_over_thickness=width / self.washer)
        title = "bending, with the plate against one side"
        yield self.subject(TORN, id="catch-washer").static("yield", title, crowded, self.steel.yield_at(self.washer))

    def _buffer_part(self, key: str, outer: float, length: float) -> Part:
        order = f"Ø{outer:g} × Ø{self._sleeve:g} × {length:g}"
        part = accessory(self.catalog, key, hollow_rod(outer, self._sleeve, length), order)
        return replace(part, bought_mass=_BUFFER_DENSITY * math.pi / 4 * (outer**2 - self._sleeve**2) * length)

    def place(self, layout: Layout, base: Placed, screws: str) -> Placed:
        """Gives the plate, which takes its load through the `screws` of that name."""
        model = self.model
        back = reverse(X)
        corners = four_corners(self.pitch, self.pitch)
        notes = []
        if self.plate > (deepest := math.ceil(_DEEPEST_TAP * self.tapping)):
            notes.append(f"The tapped holes need full thread only {deepest:g} deep. Mark that face: it is the front.")
        finish = PAINTED.also(", but not the joint faces")
        part = made("mount-plate", "Mount plate", "structure", self.shape, finish, *notes)
        plate = layout.place(part, Placement((model.height, 0, 0), Y, X))
        load = self.carried.on(screws)
        layout.load(plate, clamped(self.case, Bolts(_SCREWS), load, hand=["yield"]))

        body = Envelope((rod(model.diameter, model.height, ORIGIN, X),))
        isolator = bought(self.id, "Rubber mount", model, shape=body)
        for y, z in corners:
            mount = layout.place(isolator, Placement((0, y, z)))
            layout.bolt(self.base_screws, [(-self.base, y, z)], X, [base], mount)
            layout.bolt(self._screws(_SCREWS, self.plate), [(self.standoff, y, z)], back, [plate], mount)

        joint = self.catch_screws
        thickness, length = joint.layers
        size = self.catch
        steel_tube = sleeve(self.catalog, self.steel, self._sleeve, size.clearance_hole, length)
        spacer = made("catch-sleeve", "Catch sleeve", "structure", steel_tube, "Oil, but not the ends", _SQUARE_ENDS)
        blank = Plate(self.steel, circle(self._catch_washer), thickness)
        disc = made("catch-washer", "Catch washer", "structure", blank, "Oil")
        tube = self._buffer_part("catch tube", self._sleeve + 2 * self.buffer, length - self.buffer)
        ring = self._buffer_part("catch ring", self._catch_washer, self.buffer)
        for z in (-self.catch_pitch / 2, self.catch_pitch / 2):
            layout.drill(plate, Hole("catch holes", (self.standoff, 0, z), back, self._catch_hole, self.plate))
            on_screw = layout.within(Placement((0, 0, z)))
            on_screw.place(spacer, at_x(0))
            on_screw.place(tube, at_x(0))
            on_screw.place(ring, at_x(length - self.buffer))
            washer = layout.place(disc, Placement((length, 0, z), Y, X))
            layout.bolt(joint, [(length + thickness, 0, z)], back, [washer, None], base)
            rim = (length, (self._catch_hole + self.buffer) / 2, z)
            caught = Load(Patch("rim", rim, back, (self.buffer, size.washer_outer), Y), (self._ring.peak, 0, 0))
            layout.load(washer, clamped(TORN, Bolts(joint.name), caught, hand=["yield"]))
        return plate
