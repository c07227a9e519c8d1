"""A preloaded screw through a stack of parts, into a tapped hole or a nut."""

import math
from dataclasses import dataclass
from functools import cached_property

from ...catalog import BoltGrade, Material, Standards, Thread, mm
from ...checks import Check, OutOfRange, Result, Subject
from ...checks.constants import STEEL_MODULUS
from ...checks.elements import bolts
from ..geometry import Hole
from ..space import Vec3
from .tightening import SCATTER, allowed_preload, settled_preload, wrench_torque

FRICTION = 0.15  # between clean, dry, machined steel faces
SLIP_FACTOR = 1.25  # on top of the lowest preload
SNUG = 0.15  # share of the proof load for a screw that only holds something in place
TIP_INSET = 0.5  # by which a screw stops short of the end of a hole that it must not pass
TAP_LEAD = 2.0  # pitches at the floor of a hole in which even a bottoming tap leaves no full thread
_LEAST_THREADS = 3  # pitches that a screw must engage


@dataclass(frozen=True)
class Tapped:
    """What a screw goes into. A bought part gives its maker's `depth` and `max_torque`, which bind the joint."""

    material: Material
    thickness: float | None = None  # if it is tapped right through
    room: float = math.inf  # how far below the face the screw's tip may go
    depth: float = math.inf  # of usable thread in a blind hole that comes with the part
    max_torque: float = math.inf  # its maker's, for a dry screw; an oiled one is given less
    backed: bool = False  # the hole is right through a pad, but ends on other metal, so the tap cannot run out

    def deepest(self, size: Thread) -> float:
        """The farthest that a screw may reach. Half a pitch is left for the tolerances on its length and its grip."""
        tapped = self.thickness - TAP_LEAD * size.pitch if self.backed and self.thickness else math.inf
        return min(self.room, tapped, self.depth - max(size.pitch / 2, TIP_INSET))

    def hole(self, name: str, at: Vec3, axis: Vec3, size: Thread, reach: float) -> Hole:
        """For a screw that goes `reach` into it."""
        if self.thickness:
            return Hole(name, at, axis, size.tap_drill, self.thickness, thread=size)
        if self.depth < math.inf:
            return Hole(name, at, axis, size.tap_drill, self.depth, False, size, self.depth)
        return blind_thread(name, at, axis, size, reach)


@dataclass(frozen=True)
class Bolting:
    name: str
    thread: Thread
    grade: BoltGrade
    layers: tuple[float, ...]  # the thickness of each clamped part, from the head
    tapped: Tapped | None = None  # or else it takes a washer and a nut
    socket: bool = False
    washer: bool = True
    preload_share: float = 0.75  # of the proof load, unless a limit on the torque makes it less
    max_torque: float = math.inf  # that a clamped bought part allows, such as a cast foot

    @property
    def head_washer(self) -> float:
        return self.thread.washer_thickness if self.washer else 0.0

    @property
    def head_height(self) -> float:
        """How far it stands above the first face."""
        return self.head_washer + (self.thread.socket_head_height if self.socket else self.thread.head_height)

    @property
    def grip(self) -> float:
        return self.head_washer + sum(self.layers)

    @cached_property
    def length(self) -> float:
        """The shortest stock length that fills a nut, or engages 1.25 d (2 d in a soft metal) if there is room."""
        size = self.thread
        tapped = self.tapped
        if tapped is None:
            wanted = size.washer_thickness + size.nut_height + 2 * size.pitch
            room = math.inf
        else:
            wanted = size.diameter * (1.25 if tapped.material.family in ("steel", "stainless") else 2.0)
            wanted = min(wanted, (tapped.thickness or math.inf) + size.pitch)
            room = tapped.deepest(size)
        lengths = size.lengths
        if tapped and tapped.depth < math.inf and size.shortest - self.grip > room:
            lengths = size.cut_lengths
        fitting = [length for length in lengths if _LEAST_THREADS * size.pitch <= length - self.grip <= room]
        enough = [length for length in fitting if length - self.grip >= wanted - 1e-9]
        if enough or (fitting and tapped):
            return enough[0] if enough else fitting[-1]
        raise OutOfRange(f"no stock {size.name} screw suits the {mm(self.grip)} mm grip of the {self.name}")

    @property
    def reach(self) -> float:
        return self.length - self.grip

    @cached_property
    def preload(self) -> float:
        """The nominal one. Friction makes it up to `SCATTER` more, or as little as `least_preload`."""
        return allowed_preload(self.thread, self.grade, self.preload_share, self.torque_limit)

    @cached_property
    def least_preload(self) -> Result:
        washers = self.washer + (not self.tapped)
        parts = len(self.layers) + washers + bool(self.tapped)
        settling = bolts.settling(bearing_faces=1 if self.tapped else 2, inner_faces=parts - 1)
        least = settled_preload(self.thread, self.preload, settling, self._clamped, self._modulus, self._head)
        return least.noting(("d", self.thread.diameter, "mm"))

    @property
    def _head(self) -> float:
        return self.thread.socket_head_diameter if self.socket else self.thread.head_width

    @property
    def _clamped(self) -> float:
        return self.grip + (0.0 if self.tapped else self.thread.washer_thickness)

    @property
    def _modulus(self) -> float:
        return min(STEEL_MODULUS, self.tapped.material.elastic_modulus if self.tapped else math.inf)

    @property
    def torque_limit(self) -> float:
        return min(self.max_torque, self.tapped.max_torque if self.tapped else math.inf)

    @property
    def torque(self) -> float:
        return wrench_torque(self.thread, self.preload, self._head)

    def tapped_hole(self, at: Vec3, axis: Vec3) -> Hole:
        if self.tapped:
            return self.tapped.hole(self.name, at, axis, self.thread, self.reach)
        return blind_thread(self.name, at, axis, self.thread, self.reach)

    @cached_property
    def joint_constant(self) -> float:
        """The share of an outside tension that the screw feels."""
        size = self.thread
        grip = self._clamped + (size.diameter / 2 if self.tapped else 0.0)
        return bolts.joint_constant(
            bolts.bolt_stiffness(size.diameter, size.stress_area, 0, grip, STEEL_MODULUS),
            bolts.member_stiffness(size.diameter, grip, self._modulus),
        )

    def checks(
        self, part: Subject, tension: float, shear: float, *, reversing: float = 0.0, fatigue: bool = True
    ) -> list[Check]:
        """For the worst screw. Its tension comes and goes, and `reversing` is a part of it that changes sign."""
        checks = self.screw_checks(part, tension, shear, reversing=reversing, fatigue=fatigue)
        return [*checks, self.thread_check(part, tension)] if self.tapped else checks

    def grips(self, tension: float, shear: float) -> bool:
        """Whether its slip check passes."""
        return bolts.slip_resistance(self.least_preload, FRICTION, tension) >= SLIP_FACTOR * shear

    def _greatest_force(self, tension: float) -> Result:
        return bolts.bolt_force(self.preload, SCATTER, tension, self.joint_constant).noting(
            ("d", self.thread.diameter, "mm")
        )

    def screw_checks(
        self, part: Subject, tension: float, shear: float, *, reversing: float = 0.0, fatigue: bool = True
    ) -> list[Check]:
        joint = part.feature(self.name)
        size = self.thread
        area = size.stress_area
        share = self.joint_constant
        preload = self.preload
        least = self.least_preload
        checks = []
        if tension:
            relief = bolts.relief(tension, share)
            proof = bolts.proof_load(area, self.grade.proof_strength)
            checks += [
                joint.static("separation", "joint stays closed", relief, least, unit="N"),
                joint.check("proof", "screw stays below its proof load", self._greatest_force(tension), proof, "N"),
            ]
        if tension and fatigue:
            amplitude = bolts.stress_amplitude(tension + reversing, share, area).noting(("P", tension, "N"))
            tightest = preload * (1 + SCATTER) / area
            allowed = bolts.fatigue_strength(tightest, self.grade.endurance_strength, self.grade.ultimate_strength)
            checks.append(joint.fatigue("fatigue", "screw fatigue", amplitude, allowed))
        if shear:
            checks.append(self.slip_check(part, tension, shear))
        return checks

    def slip_check(self, part: Subject, tension: float, shear: float) -> Check:
        least = self.least_preload
        held = bolts.slip_resistance(least, FRICTION, tension).based_on(least)
        joint = part.feature(self.name)
        return joint.check("slip", "friction holds the shear", float(shear), held, "N", required=SLIP_FACTOR)

    def thread_check(self, part: Subject, tension: float) -> Check:
        """Of the tapped hole."""
        if not self.tapped:
            raise ValueError(f"the {self.name} have no tapped hole")
        diameter = self.thread.diameter
        engaged = min(self.reach, self.tapped.thickness or math.inf)
        strength = self.tapped.material.ultimate_at(max(engaged, 2 * diameter))
        holds = bolts.stripping_load(diameter, engaged, strength)
        greatest = self._greatest_force(tension)
        return part.feature(self.name).check("stripping", "tapped thread holds", greatest, holds, "N")


def through_bolt(
    standards: Standards, name: str, layers: tuple[float, ...], least: float, preload_share: float = 0.5
) -> Bolting:
    """The smallest screw and nut, from a diameter of `least` up, that is stocked long enough."""
    for size in standards.threads_from(least):
        if size.longest >= sum(layers) + 2 * size.washer_thickness + size.nut_height + 2 * size.pitch:
            return Bolting(name, size, standards.usual_grade, layers, preload_share=preload_share)
    raise OutOfRange(f"no stock screw is long enough for the {mm(sum(layers))} mm grip of the {name}")


def hex_screws(
    standards: Standards,
    name: str,
    diameter: float,
    layers: tuple[float, ...],
    tapped: Tapped | None = None,
    preload_share: float = Bolting.preload_share,
    max_torque: float = math.inf,
) -> Bolting:
    """Of the usual grade, with washers."""
    size = standards.thread(diameter)
    grade = standards.usual_grade
    return Bolting(name, size, grade, layers, tapped, preload_share=preload_share, max_torque=max_torque)


def socket_screws(
    name: str,
    size: Thread,
    grade: BoltGrade,
    layers: tuple[float, ...],
    tapped: Tapped,
    preload_share: float = 0.5,
    max_torque: float = math.inf,
) -> Bolting:
    """With no washer, so they are usually tightened to only half of their proof load."""
    return Bolting(
        name, size, grade, layers, tapped, socket=True, washer=False, preload_share=preload_share, max_torque=max_torque
    )


def flush_screws(
    standards: Standards, name: str, size: Thread, least: float, steel: Material, thickness: float, *, socket: bool
) -> Bolting:
    """Through a flange that is made to suit them, at `least` so thick, and all but through a plate.

    A plate that is thinner than the screw must fail its own check: the screw is judged in one that is thick enough.
    """
    thickness = max(thickness, size.diameter)
    reach = thickness - TIP_INSET
    washer = 0.0 if socket else size.washer_thickness
    flange = next((length for length in size.lengths if length >= least + washer + reach), 0.0) - washer - reach
    if flange < least:
        raise OutOfRange(f"no stock {size.name} screw is long enough for the {name}")
    tapped = Tapped(steel, thickness, room=reach + 0.01)
    return Bolting(name, size, standards.usual_grade, (flange,), tapped, socket, washer=not socket)


def blind_thread(name: str, at: Vec3, axis: Vec3, size: Thread, reach: float) -> Hole:
    """A blind tapped hole for a screw that goes `reach` into it, with run-out for the tap."""
    threaded = math.ceil(reach + size.pitch)
    return Hole(name, at, axis, size.tap_drill, threaded + math.ceil(3 * size.pitch), False, size, threaded)
