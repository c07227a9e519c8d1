"""Load cases for finite-element analysis, from the loads that the checks use. Each is in its part's own axes."""

import math

from ...checks.constants import GRAVITY
from ...components import hanger
from ...components.pedestal.pedestal import POST_HALF_LENGTH, POST_HALF_WIDTH
from ...parts.loading import (
    Bolts,
    Bore,
    Face,
    HandCheck,
    Load,
    LoadCase,
    Patch,
    Seat,
    Spin,
    ball,
    bearing,
    clamp,
    drive,
    prop,
)
from ...parts.space import ORIGIN, X, Y, Z, reverse
from ...sizing.trial import Trial
from . import brake, clutch, fork, rotors, shafts, support_checks, supports
from .sizes import BASE, BELTS, CLUTCH_LEVER, FORK_PLATE, GEAR, WIDTH
from .stations import collar_size, stack


def disc_case(trial: Trial) -> LoadCase:
    spin = Spin(shafts.DRIVEN_SHAFT.speed, Z, ORIGIN)
    return LoadCase("running", (clamp(Bore("bore")),), (), (HandCheck("burst"),), spin=spin)


def drive_pin_case(trial: Trial) -> LoadCase:
    (force, width, gap), length, flange = shafts.pin_load(trial), rotors.drive_pin(trial).length, stack(trial).flange
    held, pushed = Seat("pin", (length - flange / 2, 0, 0), flange), length - flange - gap - width / 2
    load = Load(Seat("pin", (pushed, 0, 0), width - 2), (0, 0, force))
    return LoadCase(fork.DROPPED, (clamp(held),), (load,), (HandCheck("yield"),))


def collar_case(trial: Trial) -> LoadCase:
    thickness, force = collar_size(trial)[0], (0.0, 0.0, -fork.loads(trial).thrust / 2)
    loads = tuple(
        Load(Face("side", (side, 0, 0)), force, at=(side * fork.across(trial).legs, 0, thickness / 2))
        for side in (1, -1)
    )
    return LoadCase(fork.DROPPED, (clamp(Bore("bearing seat")),), loads, (HandCheck("ring"),))


def clutch_plate_case(trial: Trial, face: float, outwards: int) -> LoadCase:
    """The lining's force is shared among four patches round its mean radius, on the face at X = `face`."""
    (outer, inner), force = clutch.radii(trial), (-outwards * fork.loads(trial).thrust / 4, 0.0, 0.0)
    mean, side = (outer + inner) / 2, 0.9 * (outer - inner)
    spots = ((mean * math.cos(turn), mean * math.sin(turn)) for turn in (step * math.pi / 2 for step in range(4)))
    loads = tuple(Load(Patch("lining", (face, y, z), (outwards, 0, 0), (side, side), Y), force) for y, z in spots)
    return LoadCase(fork.DROPPED, (clamp(Face("hub", (-outwards, 0, 0))),), loads, (HandCheck("bending"),))


def drum_case(trial: Trial) -> LoadCase:
    shape, force = rotors.drum(trial), brake.shoe_force(brake.dropped(trial))
    middle, radius = shape.length - shape.steps[-1].length / 2, shape.diameter / 2
    patches = (
        (side, Patch("lining", (middle, side * radius, 0), (0, side, 0), (WIDTH(trial), radius), X, 0.15 * radius))
        for side in (1, -1)
    )
    loads = tuple(Load(patch, (0, -side * force, 0)) for side, patch in patches)
    return LoadCase(fork.DROPPED, (clamp(Bore("bore")),), loads, (HandCheck("rim"),))


def fork_case(trial: Trial) -> LoadCase:
    y, load, plate, start = fork.across(trial), fork.loads(trial), FORK_PLATE(trial), fork.shaft_start(trial)
    near, far = (
        Seat(f"{name} journal", (0, at, 0), plate) for name, at in (("near", y.near_bracket), ("far", y.far_bracket))
    )
    hub = Seat("near journal", (0, start + y.hub[1] / 2, 0), y.hub[1])
    tips = (Patch("screw", (-y.boss, side * y.legs, y.arm - 6), reverse(X), (10, plate), Z) for side in (1, -1))
    hung = Load(hub, (0, 0, -load.hung), at=(0, y.near_bracket - load.bending / load.hung, 0))
    loads = (*(Load(tip, (load.thrust / 2, 0, 0)) for tip in tips), hung)
    hand = (HandCheck("yield.*"), HandCheck("body"), HandCheck("leg"))
    return LoadCase(fork.DROPPED, (ball(near), bearing(far, Y), drive(hub, Y)), loads, hand)


def lever_case(trial: Trial) -> LoadCase:
    hung = (-CLUTCH_LEVER(trial), fork.across(trial).lever - FORK_PLATE(trial) / 2 - hanger.EYE, 0.0)
    load = Load(Bore("hanger screw"), (0, 0, -fork.loads(trial).weight), at=hung)
    return LoadCase(fork.DROPPED, (clamp(Bore("bore")),), (load,), (HandCheck("arm"),), down=reverse(Z))


def bracket_case(trial: Trial) -> LoadCase:
    along, upright = fork.bracket_force(trial)
    load, hand = Load(Bore("bearing"), (along, 0, upright)), (HandCheck("upright"), HandCheck("foot"))
    return LoadCase(fork.DROPPED, (clamp(Bolts("bracket screws")),), (load,), hand)


def base_case(trial: Trial) -> LoadCase:
    """It rests on the stand's ends and bearers. The pedestals press with their weight, and add no stiffness."""
    (x0, x1), (y0, y1) = supports.plan(trial).x, supports.plan(trial).y
    strip, middle = support_checks.STAND.section.width, (x0 + x1) / 2
    half = support_checks.bearer_offset(trial)
    lines = (x0 + strip / 2, middle - half, middle + half, x1 - strip / 2)
    width, post = (y1 - y0) / 2, (2 * POST_HALF_LENGTH, 2 * POST_HALF_WIDTH)
    halves = (y0 + width / 2, y1 - width / 2)
    under = (Patch("stand", (x, y, 0), reverse(Z), (strip, width), X) for x in lines for y in halves)
    each = zip(supports.PEDESTALS.members, (0, 0, BELTS.centres), strict=True)
    loads = tuple(
        Load(Patch("post", (x, y, BASE(trial)), Z, post, X), (0, 0, -GRAVITY * pedestal.mass / 2))
        for pedestal, y in each
        for x in pedestal.posts
    )
    return LoadCase(
        "running", tuple(prop(patch, Z) for patch in under), loads, (HandCheck("bending"),), down=reverse(Z)
    )


def back_plate_case(trial: Trial) -> LoadCase:
    """In the shoe gear's axes, unlike the rest."""
    held = supports.DRIVE_PEDESTAL.held
    return LoadCase(GEAR.case, held, GEAR.pivot_loads["anticlockwise"], (HandCheck("pivot-seat.yield"),))
