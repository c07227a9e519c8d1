"""Where everything lies. X runs from the motor to the encoder, with the front bearing plate's inner face at 0.

The caliper is level with the axis towards +Y, so that its pivots stand upright and no weight can close a pad. The load
cell stands under the support's arm, towards -Y.
"""

import math
from typing import NamedTuple

from ...catalog import key_for
from ...checks.ranges import positive
from ...sizing.stock_sizes import SEATS, between
from ...sizing.trial import Trial, stage
from .sizes import BEARING, CALIPER, COUPLING, DISC_BOLT, DISC_DIAMETER, DISC_THICKNESS

SPACER = 4.0  # between each frame bearing and what it holds
ARM_SWING = 4.0  # beside each of the caliper's arms
SHAFT_STEP = 2.0  # on diameter
_PAD_INSET = 1.0  # from the rim
_ARM, _CELL_FORCE = 55.0, 900.0  # the arm grows with the torque, which keeps the cell small and its pin slim
_HUB_TO_CELL = 65.0  # room for the lower stop
_HUB_WALL = 5.0  # over the keyway


def up(value: float, step: float = 1.0) -> float:
    return math.ceil(value / step - 1e-9) * step


class Hub(NamedTuple):
    """Diameters of the disc's hub."""

    bore: float
    body: float  # also the disc's bore
    circle: float
    flange: float
    flange_thickness: float


@stage
def hub(trial: Trial) -> Hub:
    bore, bolt = BEARING(trial).bore + SHAFT_STEP, DISC_BOLT(trial)
    body = up(max(bore + 2 * (key_for(bore).hub_depth + _HUB_WALL), 1.45 * bore), 2)
    circle = up(body + bolt.washer_outer + 2, 2)
    return Hub(bore, body, circle, up(circle + bolt.washer_outer + 2, 2), bolt.diameter + 2)


@stage
def pad_radius(trial: Trial) -> float:
    radius = (DISC_DIAMETER(trial) - CALIPER(trial).pad_diameter) / 2 - _PAD_INSET
    positive(radius_of_the_pads=radius)
    return radius


def pivot_radius(trial: Trial) -> float:
    return pad_radius(trial) + CALIPER(trial).pad_arm


def tail_radius(trial: Trial) -> float:
    """Of the actuator's axis."""
    return pivot_radius(trial) + CALIPER(trial).tail_arm


@stage
def arm(trial: Trial) -> float:
    """From the axis to the load cell."""
    return up(max(0.65 * BEARING(trial).outer_diameter + _HUB_TO_CELL, _ARM + trial.spec.duty.torque / _CELL_FORCE), 10)


@stage
def coupling_seat(trial: Trial) -> float:
    return between(SEATS, 0, min(BEARING(trial).bore - SHAFT_STEP, COUPLING(trial).max_bore))[-1]


class Along(NamedTuple):
    disc: float  # its middle
    half_gap: float  # from there to the inside of an arm
    half_width: float  # and to its outside
    support: float  # the face of its plate towards the disc

    @property
    def offset(self) -> float:
        return self.support - self.disc


@stage
def along(trial: Trial) -> Along:
    caliper, thickness = CALIPER(trial), DISC_THICKNESS(trial)
    half_gap = thickness / 2 + caliper.pad_thickness
    half_width = half_gap + caliper.arm_thickness
    middle = max(half_width + ARM_SWING, SPACER + up(1.3 * hub(trial).bore) - thickness / 2)
    return Along(middle, half_gap, half_width, middle + half_width + ARM_SWING)
