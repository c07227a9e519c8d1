"""The bed that carries the slides, the anchor and the guard, and the table under it."""

import math
from dataclasses import replace
from typing import NamedTuple

from ...catalog import bolt_grade
from ...checks.constants import GRAVITY
from ...checks.record import Check
from ...checks.structures import plates
from ...components.frame.frame import Frame
from ...components.frame.geometry import Pad
from ...components.frame.model import FrameDuty
from ...parts.families.plate import Plate
from ...parts.geometry.outline import polygon
from ...parts.joints.bolting import Bolting, Tapped
from ...parts.strength.plate_checks import HOLE_NOTCH, PRYING
from ...parts.strength.pulsing import Pulsing, screw_checks, stress_checks
from ...sizing.bridge import from_trial
from ...sizing.trial import Trial, stage
from . import guard
from .carriage import carriage_mass
from .duty import Duty
from .loads import LEAST_PUSH, carried, head_mass, subject
from .sizes import BED, BED_SCREW
from .stations import PAD, TABLE_FRONT, carriage, origin, pad_track
from .thrust_link import anchor_end, anchor_face, anchor_width

_ANCHOR_MASS = 6.0  # kg, an allowance for the anchor and its link
_BEHIND_ANCHOR = 70.0  # from its last bolts to the rear pads, so that their nuts miss the bearer


def pad_stations(trial: Trial) -> tuple[float, float]:
    """X of the front pads, which sit on the table's end rail, and of the rear ones."""
    return TABLE_FRONT - PAD / 2, 10.0 * math.floor(
        (anchor_end(trial) - _BEHIND_ANCHOR - TABLE_FRONT) / 10
    ) + TABLE_FRONT


@stage
def bed(trial: Trial) -> Plate:
    """It has a wing on each side for the guard."""
    ring, narrow, rear = guard.ring(trial), pad_track(trial) + PAD / 2, pad_stations(trial)[1] - PAD / 2
    wing, wide = TABLE_FRONT - guard.FOOT_LENGTH, ring.arm + ring.foot
    half = [(TABLE_FRONT, wide), (wing, wide), (wing - (wide - narrow), narrow), (rear, narrow)]
    outline = polygon([(x, -y) for x, y in half] + half[::-1])
    return Plate(material=trial.spec.materials["table"], outline=outline, thickness=BED(trial))


class Burden(NamedTuple):
    """All that stands on the table."""

    weight: float
    overhang: float  # its moment about the middle of the pads


@stage
def burden(trial: Trial) -> Burden:
    duty: Duty = trial.spec.duty
    ring, middle, face = guard.ring(trial), sum(pad_stations(trial)) / 2, carried(trial).face
    masses = (
        (duty.engine_mass, face + duty.engine_overhang),
        (head_mass(trial) - duty.engine_mass, face / 2),
        (carriage_mass(trial), carriage(trial).middle),
        (guard.guard(trial).mass, (ring.rear + ring.front) / 2),
        (_ANCHOR_MASS, anchor_face(trial)),
        (bed(trial).mass, middle),
    )
    return Burden(GRAVITY * sum(mass for mass, _ in masses), GRAVITY * sum(mass * (x - middle) for mass, x in masses))


@stage
def _table_duty(trial: Trial) -> FrameDuty:
    """The pulses of thrust and torque are too quick to move the table, so it is given their means."""
    duty: Duty = trial.spec.duty
    at, screw = origin(trial).origin, BED_SCREW(trial).diameter
    return FrameDuty(
        material=trial.spec.materials["table"],
        length=duty.table_length,
        width=duty.table_width,
        height=duty.table_height,
        load=burden(trial).weight,
        pads=tuple(
            Pad(x=at[0] + x, y=side * pad_track(trial), length=PAD, width=PAD, screw=screw)
            for x in pad_stations(trial)
            for side in (-1, 1)
        ),
        horizontal_force=max(math.hypot(duty.rated_thrust, duty.shaking), LEAST_PUSH),
        couple=math.hypot(burden(trial).overhang, duty.torque),
        load_height=at[2] - duty.table_height,
        anchored=duty.fixing == "anchored",
        floor_friction=duty.floor_friction,
        stability_factor=trial.spec.safety.stability,
    )


TABLE = Frame(
    "table",
    service=from_trial(_table_duty),
    advice="lower duty.thrust or duty.shaking_force, or enlarge the table",
    ballasted=True,
)


def bed_screws(trial: Trial) -> Bolting:
    size = BED_SCREW(trial)
    pad = max(TABLE.pad, 1.5 * size.diameter)  # a thinner pad fails its own check
    return Bolting(
        "bed screws", size, bolt_grade("8.8"), (BED(trial),), Tapped(trial.spec.materials["table"], pad, pad - 1)
    )


def bed_moment(trial: Trial) -> Pulsing:
    """Along the bed: the anchor's couple, and the overhang of the head beyond the front pads."""
    on = carried(trial)
    return on.thrust * carriage(trial).bed + on.bending(pad_stations(trial)[0])


@stage
def bed_checks(trial: Trial) -> list[Check]:
    on, at, plate, part = carried(trial), carriage(trial), bed(trial), subject(trial, "bed")
    # The anchor's couple is greatest under the anchor, and the head's overhang at the front pads.
    moment, width = max(
        (on.thrust * at.bed + on.bending(at.middle) / 2, anchor_width(trial)),
        (bed_moment(trial), 2 * pad_track(trial)),
        key=lambda each: each[0].peak / each[1],
    )
    thickness, (force, pitching, torque) = plate.thickness, guard.arm_loads(trial)
    across = force * (guard.ring(trial).arm - pad_track(trial)) + torque
    wing = plates.bar_stress(guard.FOOT_LENGTH, thickness, flatwise=across, torque=pitching).von_mises
    return [
        *stress_checks(
            part,
            moment * plates.bar_stress(width, thickness, flatwise=1).normal,
            plates.BAR,
            ("M2", moment.peak, "N·m"),
            material=plate.material,
            section=(width, thickness),
            notch=HOLE_NOTCH,
        ),
        part.under("leant on")
        .feature("wing")
        .static(
            "yield", "bending with torsion", wing, plate.material.yield_at(thickness), plates.BAR, ("M2", across, "N·m")
        ),
        part.fit("threads", "a diameter thick for its screws", BED_SCREW(trial).diameter, thickness),
    ]


@stage
def table_fit_checks(trial: Trial) -> list[Check]:
    duty, part = trial.spec.duty, subject(trial, "table")
    part = replace(part, relax="raise duty.table_length or duty.table_width")
    return [
        part.fit(
            "length", "long enough for the bed", TABLE_FRONT - pad_stations(trial)[1] + PAD / 2, duty.table_length
        ),
        part.fit("width", "wide enough for the bed's pads", 2 * pad_track(trial) + PAD, duty.table_width),
    ]


@stage
def bed_screw_checks(trial: Trial) -> list[Check]:
    on, (front, rear), track = carried(trial), pad_stations(trial), 2 * pad_track(trial)
    pitching = bed_moment(trial) + Pulsing(2 * guard.arm_loads(trial)[1])
    pull = pitching / (2 * (front - rear)) + (on.torque + on.across * carriage(trial).bed) / track + on.across / 2
    shear = (on.thrust + on.across) / 4 + on.bending((front + rear) / 2) / (2 * math.hypot(front - rear, track))
    return screw_checks(subject(trial, "bed"), bed_screws(trial), pull * PRYING, shear)
