"""What the running engine does to each part. Signs are dropped, so either thrust and either rotation are covered."""

from dataclasses import dataclass

from ...checks.constants import GRAVITY
from ...checks.dynamics import resonance
from ...checks.strength.sections import RoundSection
from ...checks.subject import Subject
from ...components.bearing_mount import inner_ring
from ...parts.strength.pulsing import Pulsing
from ...sizing.trial import Trial, stage
from . import head
from .duty import EASE, Duty
from .sizes import BACK_PLATE, BEARING, ENGINE_PLATE, ROD, TORQUE_LINK
from .stations import back_plate, carriage

THRUST_SWING = 0.5  # of the thrust, for the pulses and for gusts (assumed)
OFF_AXIS = 0.02  # of the propeller's diameter, by which its thrust may miss the axis (assumed)
LEAST_PUSH = 150.0  # N: a hand or a starter, along the shaft
JOLT = 1.5  # times the peak torque, as in a backfire, with the stops alone holding it (assumed)
DAMPING = 0.05  # of critical, in bolted steel (assumed)
_BEARING_STIFFNESS = 2500.0  # N/mm across the shaft, for each millimetre of bore (assumed)


def subject(trial: Trial, id: str, case: str = "running") -> Subject:
    return Subject(id, trial.spec.safety, case, EASE)


@stage
def torque_compliance(trial: Trial) -> float:
    """Of both L-plates at the link, mm/N."""
    at, front, back = head.head(trial), ENGINE_PLATE(trial), BACK_PLATE(trial)
    engine_side = head.arm_compliance(trial, front, 2 * at.half_height, at.face - front / 2 - at.link)
    return engine_side + head.arm_compliance(trial, back, back_plate(trial).width, at.link - back / 2)


@stage
def torque_frequency(trial: Trial) -> float:
    """Of the engine and its plate, turning against the torque cell."""
    at, plate = head.head(trial), head.engine_plate(trial)
    inertia = trial.spec.duty.engine_inertia + plate.mass * (at.calibration_arm**2 + at.half_height**2) / 3
    stiffness = at.arm**2 / (1 / TORQUE_LINK.stiffness + torque_compliance(trial))
    return resonance.natural_frequency(stiffness, inertia)


def _rod_compliance(trial: Trial) -> float:
    """Of one rod under both cheeks, mm/N, with its ends held square."""
    at, modulus = carriage(trial), trial.spec.materials["head"].elastic_modulus
    return (at.side - at.cheek) ** 3 / (24 * modulus * RoundSection(ROD(trial).minor_diameter).second_moment)


@stage
def nodding_frequency(trial: Trial) -> float:
    """Of the engine on its plate, the pivot, the bearings and the rods."""
    duty: Duty = trial.spec.duty
    at, under, bearing, modulus = (
        head.head(trial),
        carriage(trial),
        BEARING(trial),
        head.pivot(trial).material.elastic_modulus,
    )
    centre = at.face + duty.engine_overhang
    overhang, ahead = centre - at.nose + bearing.width / 2, (centre - under.rods[0]) / under.rod_pitch
    journal, neck = (RoundSection(each).second_moment for each in (bearing.bore, inner_ring(bearing)))
    strip = 2 * at.half_height * ENGINE_PLATE(trial) ** 3 / 12
    free = max(max(duty.pattern) / 2 - head.radii(trial).flange_screws, ENGINE_PLATE(trial))
    bending = overhang**2 * ((at.span / 3 + bearing.width / 2) / journal + (at.gap_end - at.nose) / neck)
    compliance = (
        (bending + duty.engine_overhang**2 * free / (2 * strip)) / modulus
        + ((1 + overhang / at.span) ** 2 + (overhang / at.span) ** 2) / (_BEARING_STIFFNESS * bearing.bore)
        + ((1 + ahead) ** 2 + ahead**2) * _rod_compliance(trial)
    )
    mass = duty.engine_mass + head.engine_plate(trial).mass * (1 - duty.engine_overhang / overhang) ** 2
    return resonance.natural_frequency(1 / compliance, mass)


def axial(duty: Duty) -> Pulsing:
    thrust = duty.rated_thrust
    return Pulsing(max(thrust, LEAST_PUSH - THRUST_SWING * thrust), THRUST_SWING * thrust)


@dataclass(frozen=True)
class Loads:
    """On the head. Forces across the shaft may point any way, and moments are at the engine's mounting face."""

    thrust: Pulsing
    torque: Pulsing
    link: Pulsing
    across: Pulsing
    moment: Pulsing
    face: float

    def bending(self, x: float) -> Pulsing:
        """At a station behind the mounting face."""
        return self.moment + self.across * (self.face - x)


@stage
def amplification(trial: Trial) -> float:
    """Of the firing pulses, by the head's own resonance. No credit is taken where it isolates them."""
    duty: Duty = trial.spec.duty
    return max(resonance.transmissibility(duty.firing_order * duty.speed, torque_frequency(trial), DAMPING), 1.0)


@stage
def shaking_amplification(trial: Trial) -> float:
    """Of the engine's unbalance, by its nodding, likewise.

    Nearer to resonance than the safety factor allows, the stand fails for that, and is given the gain at that margin.
    """
    speed, margin = trial.spec.duty.speed, trial.spec.safety.resonance
    gain = resonance.transmissibility(speed, nodding_frequency(trial), DAMPING)
    return max(min(gain, resonance.transmissibility(speed, margin * speed, DAMPING)), 1.0)


@stage
def loads(trial: Trial) -> Loads:
    duty: Duty = trial.spec.duty
    at, engine = head.head(trial), Pulsing(duty.engine_mass * GRAVITY, duty.shaking * shaking_amplification(trial))
    torque = Pulsing(duty.torque, (duty.pulse_factor - 1) * duty.torque * amplification(trial))
    return Loads(
        thrust=axial(duty),
        torque=torque,
        link=torque / at.arm,
        across=engine + Pulsing(head.engine_plate(trial).mass * GRAVITY),
        moment=engine * duty.engine_overhang + axial(duty) * (OFF_AXIS * duty.propeller_diameter),
        face=at.face,
    )


@stage
def fixed_head_mass(trial: Trial) -> float:
    """Of the head, less the engine and its plate."""
    shapes = (back_plate(trial), head.housing(trial), head.pivot(trial), head.fork(trial))
    return sum(shape.mass for shape in shapes) + TORQUE_LINK.mass


def head_mass(trial: Trial) -> float:
    """With the engine."""
    return trial.spec.duty.engine_mass + head.engine_plate(trial).mass + fixed_head_mass(trial)


@stage
def carried(trial: Trial) -> Loads:
    """On the carriage: the rest of the head weighs on it too, and is counted at the mounting face."""
    on_head = loads(trial)
    across = on_head.across + Pulsing(fixed_head_mass(trial) * GRAVITY)
    return Loads(on_head.thrust, on_head.torque, on_head.link, across, on_head.moment, on_head.face)


def torque_stop_gap(trial: Trial) -> float:
    """The stops are as far from the axis as the link, so they see its travel and that of both L-plates."""
    return round(TORQUE_LINK.stop_gap(torque_compliance(trial)), 2)
