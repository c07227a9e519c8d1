"""A roller's load cases, in its own coordinates."""

import math

from ...checks.constants import GRAVITY
from ...parts import loading
from ...parts.loading import HandCheck, Load, LoadCase, Seat, Spin
from ...parts.space import ORIGIN, X, Z, along, reverse, scaled
from .geometry import Roller
from .model import Patch, RollerDuty


def _pressing(roller: Roller, duty: RollerDuty, patch: Patch) -> Load:
    """The checks take the whole force as radial, on the least contact."""
    force, radius = math.hypot(patch.vertical, patch.horizontal), roller.diameter / 2
    outward = (0.0, patch.horizontal / force, patch.vertical / force)
    size = min(duty.contact[0], patch.width), min(duty.contact[1], radius)
    on = loading.Patch(
        "contact", along((patch.centre, 0, 0), outward, radius), outward, size, X, size[1] ** 2 / 7 / radius + 0.5
    )
    return Load(on, scaled(outward, -force))


def roller_cases(roller: Roller, duty: RollerDuty) -> list[LoadCase]:
    middle = roller.block.ring_width / 2 - roller.block.ring_offset
    # A block's ring reaches farther outwards, but its balls run at `bearing_x`.
    near, far = (
        Seat("journal", (side * roller.bearing_x, 0, 0), roller.block.ring_width - 2 * middle) for side in (1, -1)
    )
    held, hub = (loading.ball(near), loading.bearing(far, X)), []
    if roller.seat:
        seat = Seat("seat", (roller.hub_start + duty.hub_length / 2, 0, 0), duty.hub_length)
        held += (loading.drive(seat, X),)
        hub = [Load(seat, scaled(Z, -duty.hub_load - duty.hub_mass * GRAVITY))]
    central, *aside = (
        [_pressing(roller, duty, patch) for patch in patches if patch.vertical or patch.horizontal] + hub
        for patches in duty.positions
    )
    turning = Load(Seat("face"), scaled(X, duty.axial), scaled(X, duty.peak_torque))
    stubs = HandCheck("yield.[!w]*", "drive-stub"), HandCheck("yield.idle-*", "idle-stub")
    return [
        LoadCase(
            "running at peak torque",
            held,
            (*central, turning),
            (HandCheck("yield.wall", "tube"), *stubs),
            reverse(Z),
            Spin(duty.speed, X, ORIGIN),
        ),
        # Each turn reverses this, so the stress range at the disc's welds is twice what it finds.
        LoadCase(
            "bending alone",
            held,
            tuple(aside[0] if aside else central),
            (HandCheck("disc.fatigue", "disc", as_limit=True, scale=0.5), HandCheck("yield.wall", "tube")),
            reverse(Z),
        ),
    ]
