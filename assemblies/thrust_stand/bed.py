"""The bed that carries the slides, the anchor and the guard, and what it asks of the table under it."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import product

import numpy as np

from ...checks import FIT, GRAVITY, Check, Checks
from ...checks.dynamics.lumped import SupportModes
from ...checks.structures.frames import Modes
from ...components.cases import RUNNING
from ...components.frame.frame import Frame
from ...components.frame.geometry import Pad
from ...components.frame.model import FloorSwing, FrameDuty, LoadMass, Sideways
from ...components.guard.ring import FOOT_LENGTH, LEANT_ON, SHEET, RingGuard
from ...parts import DOWN, Layout, Placed, at_z, made, minus
from ...parts.families import Plate
from ...parts.geometry import Vec2, symmetric
from ...parts.joints import Bolting, Tapped
from ...parts.loading import Bolts, Load, clamped
from ...parts.strength import PRYING, bar_check
from ...parts.strength.pulsing import Pulsing, bar_checks, screw_checks
from ...sizing import Walks, checks, derived, round_up, stock, walk
from .carriage import Carriage
from .duty import BARE_JOINTS, LEAST_PUSH
from .head import HEAD_CLEARANCE, TorqueHead
from .loads import StandPart
from .stations import TABLE_FRONT
from .thrust_path import ThrustPath
from .vibration import DAMPING, Oscillator

_PAD = 60.0
_FRONT_PADS = TABLE_FRONT - _PAD / 2  # they sit on the table's end rail
_TIP_ROOM = 0.24  # from a screw's tip to the rail under its pad, in diameters
_ANCHOR_MASS = 6.0  # kg, an allowance for the anchor and its link
_BEHIND_ANCHOR = 70.0  # from its last bolts to the rear pads, so that their nuts miss the bearer
_FLOOR_CLEARANCE = 180.0  # from a blade's tip, as for an aircraft on its wheels
_HIGHEST_MODE = 3.0  # of the table that is counted, over the highest frequency that shakes it
_OVER_FEET = 60.0  # from the table's feet to the guard


class StandBed(StandPart):
    head: TorqueHead
    carriage: Carriage
    thrust: ThrustPath
    guard: RingGuard
    table: Frame

    thickness = stock.plate("plate", 8, 50)
    screw = stock.thread("screws of the bed and the guard", 8, 16)

    def walks(self) -> Walks:
        return (
            walk(self.screw, self.pad_screw_checks, self.guard.screw_checks),
            walk(self.thickness, self.plate_checks),
        )

    @derived
    def pad_track(self) -> float:
        """Y of the table's pads, whose screws can be reached beside the carriage."""
        carriage = self.carriage
        past_rods = carriage.stations.side + carriage.plate / 2 + carriage.rod.diameter
        return round_up(past_rods + self.screw.washer_outer / 2, 5)

    @derived
    def rear_pads(self) -> float:
        last_bolts = self.thrust.anchor_face - self.thrust.last_row
        return TABLE_FRONT + 10 * math.floor((last_bolts - _BEHIND_ANCHOR - TABLE_FRONT) / 10)

    @property
    def _pads(self) -> Iterator[Vec2]:
        return product((_FRONT_PADS, self.rear_pads), (-self.pad_track, self.pad_track))

    @property
    def axis_height(self) -> float:
        return self.duty.table_height + self.thickness - self.carriage.stations.bed

    @property
    def floor_gap(self) -> float:
        return self.axis_height - self.duty.propeller_diameter / 2

    @property
    def head_x(self) -> float:
        """From the middle of the table to the head's origin."""
        return self.duty.table_length / 2 - TABLE_FRONT

    @derived
    def shape(self) -> Plate:
        """It has a wing on each side for the guard."""
        ring = self.guard.stations
        narrow = self.pad_track + _PAD / 2
        wide = ring.arm + ring.screws + ring.edge
        wing = TABLE_FRONT - FOOT_LENGTH
        half = [
            (TABLE_FRONT, wide),
            (wing, wide),
            (wing - (wide - narrow), narrow),
            (self.rear_pads - _PAD / 2, narrow),
        ]
        return Plate(self.materials["table"], symmetric(half), self.thickness)

    @property
    def _middle(self) -> float:
        """X of the middle of the pads."""
        return (_FRONT_PADS + self.rear_pads) / 2

    @derived
    def _masses(self) -> tuple[tuple[float, float], ...]:
        """All that stands on the table, each with its X."""
        face = self.head.stations.face
        engine = self.head.vibration
        return (
            (engine.mass, face + engine.centre),
            (self.head.mass, face / 2),
            (self.carriage.mass, self.carriage.stations.middle),
            (self.guard.mass, self.guard.centre),
            (_ANCHOR_MASS, self.thrust.anchor_face),
            (self.shape.mass, self._middle),
        )

    @derived
    def _lumps(self) -> tuple[LoadMass, ...]:
        """The same masses, with their heights and breadths. The engine and the guard overhang the pads."""
        engine, head, carriage, guard, anchor, bed = (
            LoadMass(mass, (x - self._middle, 0, 0)) for mass, x in self._masses
        )
        drop = -self.carriage.stations.bed
        ring = (self.guard.stations.half + self.guard.section.width) * math.sqrt(2 / 3)
        length, width, _ = self.shape.bounds.size
        return (
            engine,
            head._replace(spread=(0, self.head.stations.arm / math.sqrt(3), 0)),
            carriage._replace(at=minus(carriage.at, (0, 0, drop / 2))),
            guard._replace(spread=(0, ring, ring)),
            anchor._replace(at=minus(anchor.at, (0, 0, drop / 2))),
            bed._replace(at=minus(bed.at, (0, 0, drop)), spread=(length / math.sqrt(12), width / math.sqrt(12), 0)),
        )

    @derived
    def table_duty(self) -> FrameDuty:
        duty = self.duty
        masses = self._masses
        screw = self.screw.diameter
        return FrameDuty(
            material=self.materials["table"],
            length=duty.table_length,
            width=duty.table_width,
            height=duty.table_height,
            load=GRAVITY * sum(mass for mass, _ in masses),
            pads=tuple(Pad(x=self.head_x + x, y=y, length=_PAD, width=_PAD, screw=screw) for x, y in self._pads),
            horizontal_force=LEAST_PUSH,
            load_height=self.axis_height - duty.table_height,
            lumps=self._lumps,
            anchored=duty.fixing == "anchored",
            floor_friction=duty.floor_friction,
            stability_factor=self.safety.stability,
        )

    @derived
    def _table_modes(self) -> Modes:
        return self.table.model.modes((self.head.stations.face + self.head.vibration.centre - self._middle, 0, 0))

    def _support(self, motions: np.ndarray, reactions: np.ndarray) -> SupportModes:
        frequencies = self._table_modes.frequencies
        highest = max(_HIGHEST_MODE * max(2, self.duty.firing_order) * self.duty.speed, frequencies[2])
        kept = frequencies <= highest
        return SupportModes(frequencies[kept], motions[kept], reactions[kept], DAMPING)

    @derived
    def floor_swing(self) -> FloorSwing:
        """The overhung engine pitches the table as it shakes, which adds to the thrust and lightens the feet."""
        engine = self.head.vibration
        along, across, upright, rolling = self._table_modes.motions
        swings = (
            engine.support_load(self._support(np.hypot(across, upright), axis))
            + engine.rocking_load(self._support(rolling, axis))
            + engine.surging_load(self._support(along, axis))
            for axis in self._table_modes.participations.T
        )
        return FloorSwing(*swings)

    @derived
    def table_loads(self) -> tuple[Sideways, Sideways]:
        """The thrust along it, and across it the swing that its own modes make of the engine's shaking and pulses.

        Each mode counts as a level force at the engine's height: the one that gives the same force on the floor, or
        the one that strains the table as much, whichever is more. Upright motion is counted as level.
        """
        duty = self.duty
        engine = self.head.vibration
        modes = self._table_modes
        along, across, upright, rolling = modes.motions
        softness = np.linalg.norm(across / modes.frequencies)
        reactions = np.maximum(np.linalg.norm(modes.participations, axis=1), 1 / (modes.frequencies * softness))
        shaken = engine.support_load(self._support(np.hypot(across, upright), reactions))
        rocked = engine.rocking_load(self._support(rolling, reactions))
        surged = engine.surging_load(self._support(along, reactions))
        overhung = abs(GRAVITY * sum(mass * (x - self._middle) for mass, x in self._masses))
        return Sideways(duty.rated_thrust, surged, overhung), Sideways(0.0, shaken + rocked, duty.torque)

    @derived
    def guard_shaking(self) -> float:
        """The guard rocks or bounces against the rest of what is on the table, which is taken as free to move."""
        whole = sum(mass for mass, _ in self._masses)
        ring = self.guard.mass
        rest = whole - ring
        motion = math.sqrt(ring / (rest * whole))
        modes = (
            SupportModes(np.array([natural]), np.array([motion]), np.array([ring / whole / motion]), DAMPING)
            for natural in (self.guard.rocking, self.guard.bouncing)
        )
        return max(map(self.head.vibration.support_load, modes))

    @property
    def screws(self) -> Bolting:
        pad = max(self.table.pad, 1.5 * self.screw.diameter)  # a thinner pad fails its own check
        tapped = Tapped(self.materials["table"], pad, room=pad - _TIP_ROOM * self.screw.diameter)
        return Bolting("bed screws", self.screw, self.standards.usual_grade, (self.thickness,), tapped)

    @property
    def sliding_mass(self) -> float:
        return self.head.vibration.mass + self.head.mass + self.carriage.mass

    @derived
    def along(self) -> Oscillator:
        """The head and the carriage on the thrust cell. The anchor's couple turns the bed between its pads."""
        height = self.thickness / 2 - self.carriage.stations.bed
        stiffness = self.materials["table"].elastic_modulus * (2 * self.pad_track + _PAD) * self.thickness**3 / 12
        ahead = _FRONT_PADS - self.thrust.anchor_face
        behind = self.thrust.anchor_face - self.rear_pads
        compliance = height**2 * (ahead**3 + behind**3) / (3 * stiffness * (ahead + behind) ** 2)
        return Oscillator(self.head.mass + self.carriage.mass, 1 / (self.thrust.compliance + compliance))

    @property
    def _pitching(self) -> Pulsing:
        """At the front pads: the anchor's couple, and the overhang of the head."""
        return self.duty.axial * self.carriage.stations.bed + self.head.carried.bending(_FRONT_PADS)

    @checks
    def plate_checks(self) -> Checks:
        loads = self.head.carried
        steel = self.shape.material
        t = self.thickness
        # The anchor's couple is greatest under the anchor, and the head's overhang at the front pads.
        moment = loads.thrust * self.carriage.stations.bed + loads.bending(self.carriage.stations.middle) / 2
        # Each pair of pads takes half of the torque.
        width = self.thrust.anchor_duty.width
        if self._pitching.peak / (2 * self.pad_track) > moment.peak / width:
            moment = self._pitching
            width = 2 * self.pad_track
        yield from bar_checks(self.running(), steel, width, t, flatwise=moment, torque=loads.torque / 2)
        leant = self.guard.arm_load
        across = leant.force * (self.guard.stations.arm - self.pad_track) + leant.torque
        wing = self.subject(LEANT_ON).feature("wing")
        yield bar_check(
            wing, "yield", "bending with torsion", steel, FOOT_LENGTH, t, flatwise=across, torque=leant.moment
        )
        yield self.running().fit("threads", "a diameter thick for its screws", self.screw.diameter, t)

    @checks
    def pad_screw_checks(self) -> list[Check]:
        loads = self.head.carried
        span = _FRONT_PADS - self.rear_pads
        track = 2 * self.pad_track
        pitching = self._pitching + Pulsing(2 * self.guard.arm_load.moment)
        rolling = loads.torque + loads.across * self.carriage.stations.bed
        pull = pitching / (2 * span) + rolling / track + loads.across / 2
        yawing = loads.bending(_FRONT_PADS - span / 2) / (2 * math.hypot(span, track))
        shear = (loads.thrust + loads.across) / 4 + yawing
        return screw_checks(self.running(), self.screws, pull * PRYING, shear)

    @checks
    def table_fit_checks(self) -> Checks:
        table = self.table.subject(FIT, advice="raise duty.table_length or duty.table_width")
        length = TABLE_FRONT - self.rear_pads + _PAD / 2
        yield table.fit("length", "long enough for the bed", length, self.duty.table_length)
        yield table.fit("width", "wide enough for the bed's pads", 2 * self.pad_track + _PAD, self.duty.table_width)

    @checks
    def clearance_checks(self) -> Checks:
        guard = self.guard
        side = guard.section.width
        low = guard.subject(FIT, advice="raise duty.table_height")
        underside = guard.stations.half + side + SHEET
        yield low.fit("floor", "it clears the table's feet", underside + _OVER_FEET, self.axis_height)
        yield replace(low, id="engine").fit("floor", "propeller tips clear the floor", _FLOOR_CLEARANCE, self.floor_gap)
        short = self.subject(FIT, id="engine", advice="raise duty.engine_length, with spacers under the engine")
        behind = guard.behind
        from_table = max(guard.clearance, 0.1 * guard.diameter)
        fork, _, _ = self.head.fork.shape.bounds.high
        yield short.fit("table", "propeller clears the table", from_table, behind - TABLE_FRONT)
        from_arms = behind - guard.stations.rear - side
        yield short.fit("guard", "propeller clears the guard's arms", guard.clearance, from_arms)
        yield short.fit("head", "propeller clears the torque head", HEAD_CLEARANCE, behind - fork)

    def place(self, layout: Layout, table: Placed) -> Placed:
        top = self.carriage.stations.bed
        note = "Its top must be flat within 0.05 under the slide rails: use ground plate, or skim it there."
        part = made(self.id, "Bed", "structure", self.shape, BARE_JOINTS, note)
        bed = layout.place(part, at_z(top - self.thickness))
        layout.bolt(self.screws, [(x, y, top) for x, y in self._pads], DOWN, [bed], table)
        loads = self.head.carried
        anchor = Load(Bolts("fixed bolts"), (loads.thrust.peak, 0, 0), at=(self.thrust.anchor_face, 0, 0))
        rails = loads.on_rails("rail screws")
        layout.load(bed, clamped(RUNNING, Bolts("bed screws"), anchor, rails, hand=["yield"]))
        return bed
