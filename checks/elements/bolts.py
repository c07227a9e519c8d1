"""Bolted joints. Forces are in N, moments in N·mm, lengths in mm and stresses in MPa."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ..constants import SHEAR_YIELD_RATIO
from ..ranges import not_negative, positive, within
from ..record import Method, OutOfRange
from ..sources import SHIGLEY, STATICS

JOINT_CONSTANT = Method("C = kb/(kb + km), with km from 30° cones under faces of 1.5·d", SHIGLEY)
PRELOAD = Method("Fi = 0.75·At·Sp", SHIGLEY)
TIGHTENING = Method("T = K·Fi·d", SHIGLEY)
PROOF = Method("Fi + C·P ≤ Sp·At/n", SHIGLEY)
OVERLOAD = Method("C·P ≤ (Sp·At − Fi)/n", SHIGLEY)
SEPARATION = Method("(1 − C)·P ≤ Fi/n", SHIGLEY)
BOLT_FATIGUE = Method("n = Se·(Sut − σi)/(Sut·σa + Se·(σm − σi))", SHIGLEY)
SLIP = Method("V ≤ μ·faces·(Fi − P)/n", "Coulomb friction on the remaining clamp force")
GROUP_SHEAR = Method("Fj = V/N + M·rj/Σr², added as vectors", SHIGLEY)
TIPPING = Method("F = P/N + M·dmax/Σd²", STATICS)
PRYING = Method(
    "F = P·(1 + b/a) for an L, P·(1 + b/2a) for a T; a ≤ 1.25·b",
    "Kulak, Fisher and Struik, Guide to Design Criteria for Bolted and Riveted Joints",
)
STRIPPING = Method("F ≤ 0.577·S·0.7·π·d·Le/n", "Shear area of an internal thread, after FED-STD-H28")
SHANK_SHEAR = Method("τ = 4F/(π·d²)", SHIGLEY)
PLATE_BEARING = Method("σ = F/(d·t)", SHIGLEY)
TEAR_OUT = Method("τ = F/(2t·(e − dh/2))", SHIGLEY)
ANCHOR = Method("(N/Nr)^(5/3) + (V/Vr)^(5/3) ≤ 1", "ACI 318, commentary on anchoring to concrete")


class JointFactors(NamedTuple):
    """Factors of a preloaded joint in tension. See `PROOF`, `OVERLOAD` and `SEPARATION`."""

    proof: float
    overload: float
    separation: float


class Prying(NamedTuple):
    """Upper bounds on the force in the bolt and the moment in the flange."""

    bolt_force: float
    flange_moment: float


def bolt_stiffness(diameter: float, stress_area: float, shank: float, threaded: float, modulus: float) -> float:
    """kb = E/(ld/Ad + lt/At), N/mm, from the plain and threaded lengths inside the grip."""
    positive(diameter=diameter, stress_area=stress_area, grip=shank + threaded, modulus=modulus)
    not_negative(shank_length=shank, threaded_length=threaded)
    return modulus / (shank / (math.pi * diameter**2 / 4) + threaded / stress_area)


def member_stiffness(diameter: float, grip: float, modulus: float) -> float:
    """km, N/mm, of plates of one material, with no gasket and wide enough to hold both 30° cones."""
    positive(diameter=diameter, grip=grip, modulus=modulus)
    cone = math.tan(math.pi / 6)
    spread = 5 * (cone * grip + 0.5 * diameter) / (cone * grip + 2.5 * diameter)
    return cone * math.pi * modulus * diameter / (2 * math.log(spread))


def joint_constant(bolt: float, members: float) -> float:
    """C, the share of an outside load that the bolt feels, from the two stiffnesses."""
    positive(bolt_stiffness=bolt, member_stiffness=members)
    return bolt / (bolt + members)


def preload(stress_area: float, proof_strength: float, share: float = 0.75) -> float:
    """Fi as a share of the proof load: 0.75 for a joint that is taken apart, and 0.9 at most."""
    positive(stress_area=stress_area, proof_strength=proof_strength)
    within("preload over proof load", share, 0, 0.9)
    return share * stress_area * proof_strength


def tightening_torque(preload: float, diameter: float, nut_factor: float = 0.2) -> float:
    """N·mm, for K from 0.08 to 0.35: 0.2 plated, 0.18 oiled, 0.3 black and dry. See `TIGHTENING`."""
    positive(preload=preload, diameter=diameter)
    within("nut factor", nut_factor, 0.08, 0.35)
    return nut_factor * preload * diameter


def joint_factors(load: float, preload: float, proof_load: float, constant: float) -> JointFactors:
    """Factors under an outside tension per bolt. The first two hold only while separation is above 1.

    >>> [round(factor, 2) for factor in joint_factors(6000, 14400, 19210, 0.368)]
    [1.16, 2.18, 3.8]
    """
    positive(load=load, joint_constant=constant, share_of_the_members=1 - constant)
    within("preload", preload, 0, proof_load)
    extra = constant * load
    return JointFactors(proof_load / (preload + extra), (proof_load - preload) / extra, preload / (load - extra))


def fatigue_factor(
    *, low: float, high: float, preload: float, constant: float, stress_area: float, endurance: float, ultimate: float
) -> float:
    """The Goodman factor on an outside tension that cycles from `low` to `high`. See `BOLT_FATIGUE`.

    `endurance` includes the thread's notch: 129 MPa for class 8.8, 162 for 10.9 and 190 for 12.9, rolled.
    If the joint opens, the bolt takes the whole load and this raises.
    """
    positive(load=high, joint_constant=constant, stress_area=stress_area, endurance=endurance)
    within("lower load", low, 0, high)
    within("preload that keeps the joint closed", preload, (1 - constant) * high, ultimate * stress_area)
    alternating, added_mean = (constant * (high + sign * low) / (2 * stress_area) for sign in (-1, 1))
    return endurance * (ultimate - preload / stress_area) / (ultimate * alternating + endurance * added_mean)


def slip_resistance(preload: float, friction: float, tension: float = 0.0, faces: int = 1) -> float:
    """The shear that one bolt's friction holds. All of an outside tension is taken off the clamp. See `SLIP`."""
    positive(preload=preload, faces=faces)
    not_negative(tension=tension)
    within("friction coefficient", friction, 0, 0.6)
    return friction * faces * max(preload - tension, 0.0)


def group_shear(
    bolts: Sequence[tuple[float, float]],
    force: tuple[float, float] = (0, 0),
    at: tuple[float, float] | None = None,
    moment: float = 0.0,
) -> list[float]:
    """The shear on each of a group of equal bolts. See `GROUP_SHEAR`.

    The force acts at `at`, or else at the centroid; the moment is anticlockwise.

    >>> round(max(group_shear([(75, 60), (75, -60), (-75, 60), (-75, -60)], (0, -16000), at=(425, 0))), -2)
    21000.0
    """
    positive(number_of_bolts=len(bolts))
    points, pull = [complex(*bolt) for bolt in bolts], complex(*force)
    centroid = sum(points) / len(points)
    if at is not None:
        moment += ((complex(*at) - centroid).conjugate() * pull).imag
    polar = sum(abs(point - centroid) ** 2 for point in points)
    if moment and polar < 1e-12:
        raise OutOfRange("one bolt cannot take a moment in shear; use two or more")
    turn = 1j * moment / polar if moment else 0
    return [abs(pull / len(points) + turn * (point - centroid)) for point in points]


def tipping_tension(distances: Sequence[float], moment: float, pull: float = 0.0) -> float:
    """The tension in the farthest bolt of a rigid bracket that tips about an edge. See `TIPPING`.

    `distances` has one entry a bolt, from that edge. `pull` acts through the group's centroid and is shared equally.
    """
    positive(farthest_bolt=max(distances, default=0.0))
    not_negative(nearest_bolt=min(distances), moment=moment, pull=pull)
    return pull / len(distances) + moment * max(distances) / sum(distance**2 for distance in distances)


def prying(tension: float, to_web: float, to_edge: float, *, tee: bool = False) -> Prying:
    """One bolt's share of a pull on a flange, with the bolt b from the web's face and a from the edge. See `PRYING`.

    An L is free to turn at its web, so it levers fully; the two sides of a T hold each other level. The moment P·b
    is the greatest that the flange can see, with or without prying.
    """
    not_negative(tension=tension)
    positive(distance_to_web=to_web, distance_to_edge=to_edge)
    lever = to_web / min(to_edge, 1.25 * to_web)
    return Prying(tension * (1 + (lever / 2 if tee else lever)), tension * to_web)


def stripping_load(diameter: float, engagement: float, strength: float) -> float:
    """The pull that shears the thread of a tapped hole, given the tensile strength of its metal. See `STRIPPING`.

    A perfect 60° thread shears over 0.875 of the cylinder at its major diameter; 0.7 allows for tolerances.
    Threads deeper than 2·d carry little, and are not counted.
    """
    positive(diameter=diameter, engagement=engagement, strength=strength)
    return SHEAR_YIELD_RATIO * strength * 0.7 * math.pi * diameter * min(engagement, 2 * diameter)


def shank_shear(force: float, diameter: float) -> float:
    """Mean shear on one plane. Give the root diameter if the thread crosses it. See `SHANK_SHEAR`."""
    positive(diameter=diameter)
    return abs(force) / (math.pi * diameter**2 / 4)


def plate_bearing(force: float, diameter: float, thickness: float) -> float:
    """Mean pressure of a bolt or pin on its hole. See `PLATE_BEARING`."""
    positive(diameter=diameter, thickness=thickness)
    return abs(force) / (diameter * thickness)


def tear_out(force: float, hole: float, edge_distance: float, thickness: float) -> float:
    """Shear on the two planes from a hole to the edge; `edge_distance` is from its centre. See `TEAR_OUT`."""
    positive(hole=hole, thickness=thickness, metal_beyond_the_hole=edge_distance - hole / 2)
    return abs(force) / (2 * thickness * (edge_distance - hole / 2))


def anchor_utilisation(tension: float, shear: float, rated_tension: float, rated_shear: float) -> float:
    """The share of an anchor's capacity in use: `ANCHOR` to the power 3/5, so that it is proportional to load."""
    not_negative(tension=tension, shear=shear)
    positive(rated_tension=rated_tension, rated_shear=rated_shear)
    return ((tension / rated_tension) ** (5 / 3) + (shear / rated_shear) ** (5 / 3)) ** 0.6
