"""The thrust stand under a real engine's shaking, at every speed that it may dwell at, and round its propeller."""

import math
import re
from pathlib import Path

import pytest
from kind_laws import assert_passes, check, checks_of, item, pins_of, sized, term

import rigforge

STAND = "thrust-stand"
BUILT = Path(__file__).parents[1] / "samples" / "thrust-stand-format-1.toml"  # pinned by release 0.1.0
SPEED = 5600 * math.pi / 30
TORQUE = 44.506  # N·m
THRUST = 938.57


@pytest.fixture(scope="module")
def design():
    return sized(STAND)


@pytest.fixture(scope="module")
def ballasted():
    return sized(STAND, {"duty.fixing": "ballasted"})


def fact(design, name):
    return next(value for topic in design.topics for each, value in topic.facts if each == name)


def forces(text):
    return [float(each.replace(",", "")) for each in re.findall(r"([\d,.]+) N", text)]


def ids(design):
    return {each.part.id for each in design.items}


def failing(design, overrides):
    return {each.id for each in sized(STAND, {**pins_of(design), **overrides}).failures}


def test_a_big_single_shakes_at_least_as_much_as_a_light_piston_would(design):
    """Half a kilogram, half balanced, on a crank of 35 mm."""
    first, *_ = forces(fact(design, "Shaking force"))
    assert first >= 0.25 * 0.035 * SPEED**2


def test_a_given_stroke_and_piston_set_both_orders_and_lift_the_caution(design):
    assert "assumed.reciprocating_mass" in {each.id for each in getattr(design, "cautions", ())}
    known = sized(STAND, {"duty.stroke": "70 mm", "duty.reciprocating_mass": "0.5 kg"})
    inertia = 0.5 * 0.035 * SPEED**2
    expected = [inertia / 2 + 2 * 10 * 9.81, 0.28 * inertia]  # with the propeller's own unbalance
    assert forces(fact(known, "Shaking force")) == pytest.approx(expected, rel=0.005)
    assert "assumed.reciprocating_mass" not in {each.id for each in known.cautions}


def test_a_rigid_stand_that_was_sized_on_the_engines_weight_fails_and_gains_no_mounts():
    built = sized(BUILT)
    assert "bed.fatigue" in {each.id for each in built.failures}
    assert not any(each.part == "isolator" for each in built.checks)


def test_a_cell_is_sized_for_the_pulses_where_they_cross_the_heads_mode():
    twin = sized(BUILT, {"duty.cylinders": 2, "pin.torque-cell.model": "load cell 2 kN"})
    crossing = 60 * term(twin, "torque-cell.resonance.firing", "ωn") / 2 / 5600
    assert 0.5 < crossing < 1
    # A twin's pulse is twice its mean torque, falls as the speed squared, and is amplified 1/(2 × 5 %) times.
    peak = TORQUE * (1 + 2 * crossing**2 * 10)
    assert check(twin, "torque-cell.range").demand * term(twin, "torque-cell.range", "arm") == pytest.approx(
        peak, rel=0.02
    )


def test_no_pass_rests_on_going_quickly_through_a_resonance(design):
    assert "quickly" not in str([(topic.text, topic.facts) for topic in design.topics])
    assert not any("resonance band" in each for each in design.not_checked)


def test_the_table_is_sized_at_its_own_resonance():
    """A small rigid motor, whose unbalance crosses the table's sway at a third of its speed or more."""
    motor = {
        "duty.engine": "electric",
        "duty.power": "0.1 kW",
        "duty.speed": "2000 rpm",
        "pin.table.section": "SHS 40x40x4",
        "pin.table.brace": "none",
        "pin.table.weld": "6 mm",
        "duty.thrust": "5 N",
        "duty.propeller_diameter": "12 in",
        "duty.engine_mass": "1 kg",
        "duty.shaking_force": "20 N",
    }
    small = sized(STAND, motor)
    assert_passes(small)
    crossing = 60 * term(small, "table.resonance.turning", "ωn") / 2000
    assert 1 / 3 < crossing < 1
    assert "table.rail-weld.fatigue" in checks_of(small)
    (swing,) = forces(fact(small, "Of that, swinging across it"))
    assert swing >= 10 * 20 * crossing**2


def test_a_rough_engine_goes_on_rubber_at_a_sane_mass(design):
    assert_passes(design)
    assert "isolator" in ids(design)
    assert (item(design, "isolator").quantity, item(design, "catch-sleeve").quantity) == (4, 2)
    mesh = (item(design, id) for id in ("guard-mesh", "mesh-clip-bar"))  # a hand sizes these, and not the engine
    assert design.mass - sum(each.part.mass * each.quantity for each in mesh) < 400


def test_screws_keep_to_a_mounts_thread_and_torque(design):
    assert "isolator" in ids(design)
    model = next(each for each in design.spec.catalog.isolators if each.name == pins_of(design)["pin.isolator.model"])
    joints = [each for each in design.tightenings if each.joint.startswith("isolator")]
    assert len(joints) == 2
    assert all(each.torque <= model.max_torque * (1 + 1e-9) for each in joints)
    for joint, plate in zip(joints, ("engine-plate", "mount-plate"), strict=True):
        length = float(re.search(r"× (\d+)", joint.size)[1])
        washer = design.spec.catalog.standards.thread(model.thread).washer_thickness
        assert 0 < length - washer - item(design, plate).part.shape.thickness < model.thread_depth


@pytest.mark.parametrize(
    ("pin", "value", "failure"),
    [
        ("model", "isolator 30x30", "isolator.shear"),
        ("model", "isolator 30x30", "isolator.axial"),
        ("play", "2 mm", "isolator.travel.shear"),
        ("plate", "5 mm", "isolator.warming"),
    ],
)
def test_a_mount_that_is_too_small_fails(design, pin, value, failure):
    assert "isolator" in ids(design)
    assert failure in failing(design, {f"pin.isolator.{pin}": value})


def test_the_catch_screws_must_hold_the_thrust_alone(design):
    assert "isolator" in ids(design)
    # Two screws, snatched at twice the peak thrust, before any tipping is added.
    assert term(design, "isolator.catch-screws.separation", "P") > 2 * 1.5 * THRUST / 2
    assert check(design, "isolator.catch-screws.separation").case == "rubber torn"


def test_rubber_that_does_not_isolate_fails(design):
    assert "isolator" in ids(design)
    slow = {"duty.speed": "900 rpm", "duty.power": "5 hp"}
    assert "isolator.transmitted" in failing(design, slow)


def test_the_guard_clears_a_propeller_that_moves_on_its_mounts(design):
    assert "isolator" in ids(design)
    opening, play = (float(pins_of(design)[f"pin.{key}"].split()[0]) for key in ("guard.opening", "isolator.play"))
    assert (opening - 39 * 25.4) / 2 >= 50 + play


def test_ballast_holds_the_thrust_and_the_swing_without_holding_the_bare_shaking(ballasted):
    ballast = item(ballasted, "ballast")
    assert ballast.quantity * ballast.part.mass < 0.7 * 882  # well under what release 0.1.0 asked for
    (swing,) = forces(fact(ballasted, "Of that, swinging across it"))
    assert 0.3 * 9.81 * (ballasted.mass + 10) >= 1.5 * math.hypot(THRUST, swing)


def test_an_anchor_has_twice_the_margin_on_what_comes_and_goes(design):
    assert "ratings are static" in str([topic.text for topic in design.topics])
    (lift,) = forces(fact(design, "Greatest uplift of one foot, before prying"))
    assert term(design, "table.anchors", "N") > 1.5 * 2 * lift  # prying alone doubles it


@pytest.mark.parametrize("length", [60, 90, 150])
def test_a_finger_through_the_mesh_stops_short_of_the_blades(length):
    small = {
        "duty.engine": "electric",
        "duty.power": "1 kW",
        "duty.speed": "9000 rpm",
        "duty.thrust": "40 N",
        "duty.propeller_diameter": "12 in",
        "duty.engine_mass": "0.4 kg",
        "duty.engine_overhang": "25 mm",
        "duty.engine_length": f"{length} mm",
    }
    stand = sized(STAND, small)
    guard = item(stand, "guard")
    panel = next(each for each in guard.part.shape.members if each.name == "panel")
    ends = [guard.placements[0].point(each)[0] for each in panel.extremes()]
    plane = item(stand, "engine").placements[0].origin[0] + length
    room = min(plane - min(ends), max(ends) - plane) - 0.02 * 12 * 25.4
    # ISO 13857: 80 mm behind square holes of 11 mm, and 25 mm behind those of up to 10 mm. The mesh gives as well.
    assert room > (25 if "at 10 mm pitch" in item(stand, "guard-mesh").part.description else 80) + 10


def test_a_deep_panel_must_not_dent_into_the_blades(design):
    assert "guard.panel" in failing(design, {"duty.engine_length": "1000 mm"})


def test_supersonic_tips_are_refused_and_transonic_ones_cautioned():
    assert "engine.tip-speed" in {each.id for each in sized(STAND, {"duty.speed": "40000 rpm"}).failures}
    assert "propeller.transonic" in {each.id for each in sized(STAND, {"duty.speed": "6200 rpm"}).cautions}


def test_a_lost_blade_is_a_caution_and_overspeed_is_tripped(design):
    assert "overspeed-trip" in ids(design)
    (caution,) = (each for each in design.cautions if each.id == "propeller.lost-blade")
    # A quarter of a kilogram, at about half of the tips' 290 m/s.
    assert float(re.search(r"([\d.]+) kJ", caution.message)[1]) == pytest.approx(0.25 * 145**2 / 2e3, rel=0.15)


def test_the_shims_are_in_the_parts_list(design):
    assert any("shim" in each for each in ids(design))


@pytest.mark.parametrize(
    ("key", "overrides"),
    [("idle_speed", {"duty.idle_speed": "6000 rpm"}), ("stroke", {"duty.engine": "electric", "duty.stroke": "40 mm"})],
)
def test_bad_input_names_its_key(key, overrides):
    with pytest.raises(rigforge.SpecError, match=f"duty.{key}: .*; (make|remove) it"):
        rigforge.load(STAND, overrides)


def test_a_fast_idle_does_not_hide_the_resonance_that_each_start_goes_through(design):
    """The rubber's modes lie near 800 rpm. Their loads are no less if it passes them than if it idles below them."""
    fast = sized(STAND, {**pins_of(design), "duty.idle_speed": "1800 rpm"})
    slow = sized(STAND, {**pins_of(design), "duty.idle_speed": "200 rpm"})
    for name in ("isolator.travel.shear", "stop-fork.prong.yield", "table.anchors"):
        assert check(fast, name).demand >= 0.99 * check(slow, name).demand
    assert check(fast, "isolator.warming").demand <= check(slow, "isolator.warming").demand


def test_a_given_first_order_keeps_the_second_order_of_given_pistons(design):
    """An engine of four in line is smooth once a turn, and its four second orders add."""
    four = {"duty.engine": "four-stroke", "duty.cylinders": 4, "duty.shaking_force": "40 N"}
    pistons = {"duty.stroke": "60 mm", "duty.reciprocating_mass": "0.25 kg"}
    known = sized(STAND, {**four, **pistons})
    assert_passes(known)
    assert forces(fact(known, "Shaking force")) == pytest.approx([40, 4 * 0.28 * 0.25 * 0.03 * SPEED**2], rel=0.005)
    assert "shaking.second-order" not in {each.id for each in known.cautions}
    assert "shaking.second-order" in {each.id for each in sized(STAND, {**pins_of(known), **four}).cautions}


def test_a_stroke_that_is_still_estimated_is_a_caution():
    assert "assumed.stroke" in {each.id for each in sized(STAND, {"duty.reciprocating_mass": "0.5 kg"}).cautions}


def test_a_pinned_screw_must_go_through_the_engines_holes(design):
    assert "engine-plate.lugs" in failing(design, {"pin.engine-plate.screw": "M16", "duty.mount_bolt": "8 mm"})


def test_a_loose_table_holds_the_pitching_that_adds_to_the_thrust_while_its_feet_are_lightened(ballasted):
    level, lift = (term(ballasted, "table.shaken.sliding", symbol) for symbol in "HV")
    assert level > THRUST
    # At a resonance the floor feels more than the rubber passes at the rated speed, 0.4 % of 8.8 kN.
    assert lift > 35
    assert 0.3 * (9.81 * (ballasted.mass + 10) - 1.5 * lift) >= 1.5 * level
    assert check(ballasted, "table.shaken.tipping").demand > THRUST * 1.0 + lift * 0.26  # at 1 m; half of the track


def test_every_weld_of_a_shaken_table_is_checked_in_fatigue(design):
    (swing,) = forces(fact(design, "Of that, swinging across it"))
    side = float(re.search(r"\d+", pins_of(design)["pin.table.section"])[0])
    throat = 0.707 * float(pins_of(design)["pin.table.weld"].split()[0])
    # No less than a quarter of the swing, each way, in plain shear round the weld.
    assert check(design, "table.foot-weld.fatigue").demand > 2 * swing / 4 / (4 * side * throat)
    assert check(design, "table.pad-weld.fatigue").demand > 2 * swing / 4 / (4 * 60 * throat)
