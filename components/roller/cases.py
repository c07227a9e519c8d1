"""A roller's FEA load cases, in its own coordinates."""

from ...checks import GRAVITY
from ...parts import DOWN, ORIGIN, X, Z, along, scaled
from ...parts.loading import HandCheck, Load, LoadCase, Patch, Seat, Spin, ball, bearing, drive
from .model import FaceLoad, RollerModel


def _pressing(roller: RollerModel, load: FaceLoad) -> Load:
    """The checks take the whole force as radial, on the least contact."""
    force = load.force
    radius = roller.diameter / 2
    outward = (0.0, load.horizontal / force, load.vertical / force)
    length, least_arc = roller.contact
    arc = min(least_arc, radius)
    middle = along((load.centre, 0, 0), outward, radius)
    contact = Patch("contact", middle, outward, (min(length, load.width), arc), X, depth=arc**2 / 7 / radius + 0.5)
    return Load(contact, scaled(outward, -force))


def roller_cases(roller: RollerModel) -> list[LoadCase]:
    # A block's ring reaches farther outwards, but its balls run at `bearing_x`.
    near, far = (
        Seat("journal", (side * roller.shape.bearing_x, 0, 0), 2 * roller.block.ring_offset) for side in (1, -1)
    )
    held = (ball(near), bearing(far, X))
    hub = []
    if roller.driven:
        seat = Seat("seat", (roller.hub_x, 0, 0), roller.hub_length)
        held += (drive(seat, X),)
        hub = [Load(seat, scaled(Z, -roller.hub_load - roller.hub_mass * GRAVITY))]
    central, *aside = ([_pressing(roller, load) for load in loads if load.force] + hub for loads in roller.positions)
    turning = Load(Seat("face"), scaled(X, roller.axial), scaled(X, roller.peak_torque))
    wall = HandCheck("yield.wall", "tube")
    stubs = HandCheck("yield.[!w]*", "drive-stub"), HandCheck("yield.idle-*", "idle-stub")
    # Each turn reverses the bending, so the stress range at the disc's welds is twice what FEA finds.
    disc = HandCheck("disc.fatigue", "disc", as_limit=True, scale=0.5)
    spin = Spin(roller.speed, X, ORIGIN)
    return [
        LoadCase("running at peak torque", held, (*central, turning), (wall, *stubs), DOWN, spin),
        LoadCase("bending alone", held, tuple(aside[0] if aside else central), (disc, wall), DOWN),
    ]
