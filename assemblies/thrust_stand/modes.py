"""The stand's natural frequencies, each as one mass on one spring, against what shakes it at the rated speed."""

from dataclasses import replace

from ...checks.dynamics import resonance
from ...checks.record import Check
from ...checks.structures import frames
from ...sizing.trial import Trial, stage
from . import guard, thrust_link
from .base import TABLE, pad_stations
from .carriage import carriage_mass
from .duty import Duty
from .loads import head_mass, nodding_frequency, subject, torque_frequency
from .sizes import BED, THRUST_LINK
from .stations import PAD, carriage, pad_track


def orders(duty: Duty) -> dict[str, float]:
    """What shakes the stand, and how many times in each turn."""
    return {"turning": 1.0} if duty.firing_order == 1 else {"turning": 1.0, "firing": duty.firing_order}


@stage
def thrust_frequency(trial: Trial) -> float:
    """Of the carriage, the head and the engine, sliding against the thrust cell."""
    (front, rear), height = pad_stations(trial), -carriage(trial).bed + BED(trial) / 2
    stiffness = trial.spec.materials["table"].elastic_modulus * (2 * pad_track(trial) + PAD) * BED(trial) ** 3 / 12
    # The anchor's couple turns the bed between its pads.
    span, near = front - rear, thrust_link.anchor_face(trial) - rear
    bed = height**2 * (near**3 + (span - near) ** 3) / (3 * stiffness * span**2)
    compliance = 1 / THRUST_LINK.stiffness + thrust_link.end_compliance(trial) + bed
    return resonance.natural_frequency(1 / compliance, head_mass(trial) + carriage_mass(trial))


@stage
def guard_frequency(trial: Trial) -> float:
    """Of the ring, bouncing on its two arms."""
    return resonance.natural_frequency(2 * guard.arm_loads(trial)[0] / guard.arm_sag(trial), guard.guard(trial).mass)


def frequencies(trial: Trial) -> dict[str, float]:
    return {
        "Head turning on the torque cell": torque_frequency(trial),
        "Carriage sliding on the thrust cell": thrust_frequency(trial),
        "Engine nodding on the pivot": nodding_frequency(trial),
        "Guard bouncing on its arms": guard_frequency(trial),
        "Table swaying": TABLE.first_frequency,
    }


def _separation(trial: Trial, id: str, motion: str, natural: float) -> list[Check]:
    duty, part = trial.spec.duty, replace(subject(trial, id), relax="change duty.speed, or pin a stiffer part")
    method = frames.MODES if id == "table" else resonance.SEPARATION
    return [
        part.check(
            f"resonance.{name}",
            f"{motion} stays clear of the {name} frequency",
            min(natural, order * duty.speed),
            max(natural, order * duty.speed),
            "Hz",
            method,
            ("ωn", natural, "Hz"),
            ("ω", order * duty.speed, "Hz"),
            required=trial.spec.safety.resonance,
        )
        for name, order in orders(duty).items()
    ]


@stage
def torque_mode_checks(trial: Trial) -> list[Check]:
    return _separation(trial, "torque-cell", "the head's turning", torque_frequency(trial))


@stage
def thrust_mode_checks(trial: Trial) -> list[Check]:
    return _separation(trial, "thrust-cell", "the carriage's sliding", thrust_frequency(trial))


@stage
def nodding_checks(trial: Trial) -> list[Check]:
    return _separation(trial, "pivot", "the engine's nodding", nodding_frequency(trial))


@stage
def guard_mode_checks(trial: Trial) -> list[Check]:
    return _separation(trial, "guard", "its bouncing", guard_frequency(trial))


@stage
def table_mode_checks(trial: Trial) -> list[Check]:
    return _separation(trial, "table", "its sway", TABLE.first_frequency)
