"""What holds the thrust stand's engine on and a hand out: its screws, rubber, catch screws and mesh."""

import math
import re
from pathlib import Path

import numpy as np
import pytest
from kind_laws import assert_passes, check, checks_of, item, pins_of, sized, term

import rigforge

STAND = "thrust-stand"
BUILT = Path(__file__).parents[1] / "samples" / "thrust-stand-format-1.toml"  # pinned by release 0.1.0
PUSH = 300
MODULUS = 205e3


@pytest.fixture(scope="module")
def design():
    return sized(STAND)


def repinned(design, overrides):
    return sized(STAND, {**pins_of(design), **overrides})


def failing(design, overrides):
    return {each.id for each in repinned(design, overrides).failures}


def millimetres(design, key):
    return float(pins_of(design)[f"pin.{key}"].split()[0])


def cautions(design):
    return {each.id: each.message for each in getattr(design, "cautions", ())}


def engine_screws(design):
    return next(each for each in design.tightenings if each.joint == "engine screws")


def string_tension(area, span=1000.0):
    """Of a string that is pushed in at its middle until it balances the hand, with no small-angle formula."""
    low, high = 0.0, span
    for _ in range(60):
        sag = (low + high) / 2
        half = math.hypot(span / 2, sag)
        tension = MODULUS * area * (2 * half / span - 1)
        low, high = (sag, high) if 2 * tension * sag / half < PUSH else (low, sag)
    return tension


def test_the_mesh_s_wire_holds_a_hand(design):
    assert "guard.wire.yield" in checks_of(design)
    area = 10 * math.pi / 4 * millimetres(design, "guard.wire") ** 2  # ten wires lie under it
    assert check(design, "guard.wire.yield").demand == pytest.approx(string_tension(area) / area, rel=0.005)
    assert "guard.wire.yield" in failing(design, {"pin.guard.wire": "1 mm"})


def test_the_mesh_s_clips_hold_its_pull(design):
    assert "guard.clip-screw.shear" in checks_of(design)
    tension = string_tension(10 * math.pi / 4 * millimetres(design, "guard.wire") ** 2)
    close = repinned(design, {"pin.guard.clip_pitch": "25 mm"})
    assert check(close, "guard.clip-screw.shear").demand == pytest.approx(tension / 4, rel=0.005)
    assert "guard.clip-bar.yield" in failing(design, {"pin.guard.clip_pitch": "200 mm"})
    perimeter = 4 * millimetres(design, "guard.opening")
    assert item(design, "mesh-clip-screw").quantity >= 2 * perimeter / millimetres(design, "guard.clip_pitch")


def test_a_higher_factor_of_safety_gets_a_stouter_wire():
    small = Path(__file__).parents[2] / "examples" / "glow-engine-stand.toml"
    usual, safer = (sized(small, {"safety.static": factor}) for factor in (2, 2.5))
    assert "pin.guard.wire" in pins_of(usual)
    assert_passes(safer)
    assert millimetres(safer, "guard.wire") > millimetres(usual, "guard.wire")


def test_a_slender_hoop_lets_the_mesh_in_farther(design):
    assert "guard.front-reach" in checks_of(design)
    slender = repinned(design, {"pin.guard.rim": "SHS 20x20x2"})
    assert check(slender, "guard.front-reach").demand > check(design, "guard.front-reach").demand + 5
    assert not check(slender, "guard.front-hoop.yield").ok


@pytest.mark.parametrize(("buffer", "share"), [("tube", 1), ("ring", 0.5)])
def test_a_buffer_stores_the_work_done_over_the_play(design, buffer, share):
    name = f"isolator.catch-{buffer}.squash"
    assert name in checks_of(design)
    squash = check(design, name).demand
    work = term(design, name, "F") * (share * millimetres(design, "isolator.play") + squash)
    assert term(design, name, "k") * squash**2 / 2 == pytest.approx(work)


def test_the_catch_screws_take_the_blow_and_not_twice_the_steady_load(design):
    assert "isolator.catch-tube.squash" in checks_of(design)
    blow = check(design, "isolator.catch-tube.squash").demand * term(design, "isolator.catch-tube.squash", "k")
    assert check(design, "isolator.catch-screws.slip").demand >= blow > 5 * 9.81 * item(design, "mount-plate").part.mass
    assert "isolator.catch-screws.separation" in failing(design, {"duty.power": "100 hp"})
    assert (item(design, "catch-tube").quantity, item(design, "catch-ring").quantity) == (2, 2)


def test_the_blow_across_a_catch_sleeve_lands_with_the_plate_against_the_ring(design):
    """The sleeve tips about a line 0.4 diameters from its axis."""
    assert "isolator.catch-screws.slip" in checks_of(design)
    length, diameter, _ = item(design, "catch-sleeve").part.shape.bounds.size
    ring = float(re.findall(r"× ([\d.]+)", item(design, "catch-ring").part.description)[-1])
    lever = length - ring - millimetres(design, "isolator.plate") / 2
    tipping = check(design, "isolator.catch-screws.slip").demand * lever / (0.4 * diameter)
    pull = term(design, "isolator.catch-screws.slip", "P")
    assert term(design, "isolator.catch-screws.separation", "P") == pytest.approx(pull + tipping)


def test_rubber_is_loaded_as_its_hardest_batch_and_travels_as_its_softest(design):
    """At a resonance an unbalance moves a mass as far on any spring, so the force follows the stiffness.

    The throttle's pulses keep a share at any speed, so a smooth motor is used.
    """
    assert "isolator.shear" in checks_of(design)
    motor = {"duty.engine": "electric", "duty.power": "0.1 kW", "duty.shaking_force": "6 kN"}
    smooth = repinned(design, motor)
    hardest = term(smooth, "isolator.shear", "Fa")
    softest = term(smooth, "isolator.travel.shear", "Fa")
    assert hardest / softest == pytest.approx(1.2 * 1.6 / (0.8 * 1.2), rel=0.05)
    mean, stiffness = (term(smooth, "isolator.travel.shear", symbol) for symbol in ("F0", "k"))
    assert check(smooth, "isolator.travel.shear").demand == pytest.approx((mean + softest / 1.2) / (0.8 * stiffness))
    assert "1.2 to 1.6 times" in item(design, "isolator").part.description


def test_the_engine_plate_is_checked_where_its_bending_gathers_on_the_flange(design):
    assert "engine-plate.hub.yield" in checks_of(design)
    plate = item(design, "engine-plate").part.shape
    first, *others = (hole.at for hole in plate.holes if hole.name == "flange screws")
    radius = max(math.dist(first, each) for each in others) / 2
    couple = 1.5 * 938.57 * 0.02 * 39 * 25.4 + 9.81 * item(design, "mount-plate").part.mass * 55
    least = 3 * couple / (math.pi * radius * plate.thickness**2)  # round a rigid boss in a wide plate
    assert check(design, "engine-plate.hub.yield").demand > least


def moment_at_a_boss(boss, rim, poisson=0.3):
    """On each millimetre of a rigid boss's edge, for each newton that pulls it out of a simply supported disc.

    The slope is (−r·ln r + A·r + B/r)/(4π·D). It is nil at the boss, and the radial moment is nil at the rim.
    """
    edges = [[boss, 1 / boss], [1 + poisson, (poisson - 1) / rim**2]]
    a, b = np.linalg.solve(edges, [boss * math.log(boss), (1 + poisson) * math.log(rim) + 1])
    return (a - math.log(boss) - 1 - b / boss**2) / (4 * math.pi)


def test_the_thrust_bends_the_engine_plate_as_round_a_rigid_boss(design):
    assert "engine-plate.hub.yield" in checks_of(design)
    plate = item(design, "engine-plate").part.shape
    first, *others = (hole.at for hole in plate.holes if hole.name == "flange screws")
    boss = max(math.dist(first, each) for each in others) / 2
    first, *others = (each.origin for each in item(design, "isolator").placements)
    rim = max(math.dist(first, each) for each in others) / 2
    light, heavy = (check(repinned(design, {"duty.thrust": f"{n} N"}), "engine-plate.hub.yield") for n in (800, 900))
    off_axis = 0.02 * 39 * 25.4
    moment = 1.5 * 100 * (moment_at_a_boss(boss, rim) + off_axis / (math.tau * boss))
    assert heavy.demand - light.demand == pytest.approx(6 * moment / plate.thickness**2, rel=0.01)


def test_an_engine_with_a_usual_pattern_takes_screws_that_a_real_one_has():
    design = sized(STAND, {"duty.mount_square": "110 mm"})
    assert int(re.search(r"M(\d+)", engine_screws(design).size)[1]) <= 10
    assert not {"engine.screws", "engine.pattern"} & cautions(design).keys()
    assert_passes(repinned(design, {"duty.mount_square": "110 mm", "duty.mount_bolt": "10 mm"}))


def test_screws_too_large_for_the_engine_are_a_caution_with_their_size(design):
    assert_passes(design)
    assert f"needs {pins_of(design)['pin.engine-plate.screw']} screws" in cautions(design).get("engine.screws", "")
    assert "engine.screws" not in cautions(repinned(design, {"duty.mount_bolt": "12 mm"}))


def test_a_built_stand_keeps_its_plain_engine_screws():
    assert term(sized(BUILT), "engine-plate.engine-screws.proof", "Sp") == 580


def test_a_pattern_that_is_left_out_is_guessed_and_cautioned():
    duty = {
        "power": "5.2 hp",
        "speed": "7500 rpm",
        "propeller_diameter": "22 in",
        "engine_mass": "1.42 kg",
        "engine_overhang": "70 mm",
    }
    guessed = rigforge.size(rigforge.load({"kind": STAND, "duty": duty}))
    assert_passes(guessed)
    assert "70 × 70 mm" in cautions(guessed)["engine.pattern"]
