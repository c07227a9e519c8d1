"""Puts the clutch together, open: its plates, its release bearing, and the linkage up to the hanger."""

import math
from dataclasses import replace

from ...catalog import bolt_grade
from ...catalog.quantities import mm
from ...components import hanger, linings
from ...parts.bought import bearings, fasteners
from ...parts.geometry.features import Hole
from ...parts.layout import Placed
from ...parts.part import PAINTED, made
from ...parts.space import Placement, X, Y, Z, reverse
from ..core.lining_input import lining_of
from . import cases, clutch, fork, rotors
from .placing import Bench
from .sizes import BASE, CLUTCH_HANGER, CLUTCH_LEVER, FORK_PLATE, RELEASE
from .stations import CLUTCH_GAP, CLUTCH_LINING, along, collar_size

BARE = "Oil, but keep the rubbing face dry"
LONG_TAP = "The set screw's hole needs a long-series drill and an extension tap, to reach past the rim."


def _plates(bench: Bench) -> None:
    trial, x, axis = bench.trial, along(bench.trial), bench.axis
    lining, (outer, inner), shape = lining_of(trial.spec), clutch.radii(trial), rotors.lined_disc(trial)
    notes = (
        f"{linings.bonding_note(lining)} It is a ring Ø{mm(2 * outer)} / Ø{mm(2 * inner)} on the flat face.",
        f"Then face the lining to {CLUTCH_LINING:g} thick, with an axial runout to A within 0.1 at its rim.",
        LONG_TAP,
    )
    disc = bench.put(made("lined-disc", "Lined clutch disc", "rotating", shape, BARE, *notes), (x.motor, 0, axis))
    bench.set_screw(shape, disc.placement)
    bench.load(disc, cases.clutch_plate_case(trial, shape.length, 1))
    ring = linings.ring_lining("clutch-lining", "Clutch lining", lining, 2 * outer, 2 * inner, CLUTCH_LINING)
    bench.put(ring, (x.clutch - CLUTCH_GAP - CLUTCH_LINING, 0, axis))
    notes = (
        "The flat face rubs. Finish it to Ra 1.6, with an axial runout to A within 0.05 at its rim.",
        "It must slide freely on its shaft and key. Ease the keyway until it does.",
    )
    part = made("pressure-plate", "Pressure plate", "rotating", rotors.pressure_plate(trial), BARE, *notes)
    bench.load(bench.put(part, (x.clutch, 0, axis)), cases.clutch_plate_case(trial, 0.0, -1))


def _collar(bench: Bench) -> None:
    trial, x, axis = bench.trial, along(bench.trial), bench.axis
    bearing, (thickness, half_width, _), pins = RELEASE(trial), collar_size(trial), fork.collar_pins(trial)
    face = x.fork - thickness / 2
    bench.put(bearings.ball_bearing("release-bearing", f"Release bearing, {bearing.name}", bearing), (face, 0, axis))
    bench.put(bearings.retaining_ring(rotors.release_ring(trial)), (face + bearing.width, 0, axis))
    part = made(
        "collar", "Release collar", "structure", fork.collar(trial), "Oil", "Fit the bearing with retaining compound."
    )
    collar = bench.put(part, (face, 0, axis), Y, X)
    bench.load(collar, cases.collar_case(trial))
    for side in (-1, 1):
        head = bench.at.point((x.fork, side * (half_width + pins.grip), axis))
        bench.layout.pin(pins, head, (0, -side, 0), [None], collar)


def _return_spring(bench: Bench, base: Placed, height: float) -> None:
    """A stud in the base carries the spring's seat, and the nuts above the tail that set the clutch's gap."""
    trial, size, y = bench.trial, fork.STUD, fork.across(bench.trial)
    x, seat, top = along(trial).fork - fork.TAIL, height - y.boss - fork.SPRING_ROOM, height + y.boss
    fork.SPRING.place(bench.layout, bench.at.carrying(Placement((x, y.tail, seat), Z, reverse(X))))
    for face, way in ((seat, -1), (top, 1)):
        for part, thickness in (
            (fasteners.washer(size), size.washer_thickness),
            (fasteners.nut(size), size.nut_height),
            (fasteners.nut(size, thin=True), size.thin_nut_height),
        ):
            bench.put(part, (x, y.tail, face), X, (0, 0, way))
            face += way * thickness
    length = 5.0 * math.ceil((top + BASE(trial) + 20) / 5)
    bench.put(fasteners.nut(size, thin=True), (x, y.tail, 0))
    bench.put(fasteners.stud(size, length, bolt_grade("8.8")), (x, y.tail, -BASE(trial)))
    at = bench.at.point((x, y.tail, 0))
    bench.layout.drill(base, Hole("spring stud", at, reverse(Z), size.tap_drill, BASE(trial), thread=size))


def _linkage(bench: Bench, base: Placed) -> None:
    trial, x, y = bench.trial, along(bench.trial).fork, fork.across(bench.trial)
    height, plate, bare = bench.axis - y.arm, FORK_PLATE(trial), PAINTED.also(", but not where it fits another part")
    piece = bench.put(made("fork", "Clutch fork", "structure", fork.fork(trial), bare), (x, 0, height))
    shaft = piece.placement.carrying(Placement((0, fork.shaft_start(trial), 0), Y))
    bench.layout.keys(fork.cross_shaft(trial), shaft)
    bench.load(piece, cases.fork_case(trial))
    part = made("fork-bracket", "Fork bracket", "structure", fork.bracket(trial, height), bare)
    for at in (y.near_bracket, y.far_bracket):
        bracket = bench.put(part, (x, at, 0))
        points = [(x + across, at + beside) for across, beside in fork.BRACKET_SCREWS]
        bench.screw_down(fork.bracket_screws(trial), points, plate, [bracket], base)
        if at == y.far_bracket:
            bench.load(bracket, cases.bracket_case(trial))
    lever = bench.put(made("clutch-lever", "Clutch lever", "structure", fork.lever(trial), bare), (x, 0, height))
    bench.set_screw(fork.lever_hub(trial), shaft)
    bench.load(lever, cases.lever_case(trial))
    pin = fork.hanger_pin(trial)
    holder = CLUTCH_HANGER
    tip, face = x - CLUTCH_LEVER(trial), y.lever - plate / 2 - pin.grip
    bench.layout.pin(pin, bench.at.point((tip, face, height)), Y, [None], lever)
    holder.place(bench.layout.within(bench.at), Placement((tip, face + hanger.EYE / 2, height), Y))
    weight = replace(holder.weight_part("clutch-weight"), name=f"Clutch weight, {holder.weights.unit.name}", shape=None)
    bench.layout.list_loose(weight, holder.weights.count)
    _return_spring(bench, base, height)


def place_clutch(bench: Bench, base: Placed) -> None:
    _plates(bench)
    _collar(bench)
    _linkage(bench, base)
