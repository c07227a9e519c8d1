"""The dynamometer is sized from what the car weighs, and says so when it is told less."""

import math
import re

import numpy as np
import pytest
from kind_laws import assert_passes, check, item, pins_of, sized, term

import rigforge

DYNO = "chassis-dyno"
G = 9.80665
CAR = {
    "track_min": "1600 mm",
    "track_max": "1900 mm",
    "wheelbase": "1600 mm",
    "ground_clearance": "50.8 mm",
    "tyre_diameter": "520 mm",
    "tyre_width": "165 mm",
    "power": "128 hp",
    "top_speed": "213 km/h",
}


def spec(**duty):
    return {"kind": DYNO, "duty": CAR | duty}


def reactions(behind, height, strap, pitch, weight=145.0, friction=1.0, pretension=0.0, share=0.55):
    """The loads on the roller and on the front wheels in kg, from ΣY, ΣZ and ΣM about the front hub.

    The car's nose is down by `pitch`, its front wheels roll on that slope, and its centre of mass is at hub height.
    The front straps take the level part of the pretension.
    """
    slope, pitch = math.radians(strap), math.radians(pitch)
    forward = np.array([math.cos(pitch), -math.sin(pitch)])
    up = np.array([math.sin(pitch), math.cos(pitch)])
    hub = -1600 * forward

    def wrench(point, force):
        return [*force, point[0] * force[1] - point[1] * force[0]]

    tread = np.add(wrench(hub - (0, 260), (friction, 1)), wrench(hub, (0, -2 * pretension * math.sin(slope))))
    pull = (-math.cos(slope) * math.cos(math.radians(15)), -math.sin(slope))
    straps = wrench(hub - behind * forward + (height - 260) * up, pull)
    front = wrench((0, 0), up)
    gravity = wrench(share * hub, (0, -weight / share))
    on_roller, _, on_front = np.linalg.solve(np.transpose([tread, straps, front]), np.negative(gravity))
    return on_roller, on_front


def free_body(*car, **more):
    on_roller, _ = reactions(*car, **more)
    return on_roller


def settled_load(weight, friction=1.0):
    return free_body(0, 260, 20, 14, weight, friction, pretension=0.1)


def cautions(design):
    return {each.id: each.message for each in getattr(design, "cautions", ())}


@pytest.fixture(scope="module")
def by_load():
    return sized(spec(axle_load="400 kg"))


def test_a_car_is_checked_at_the_limit_of_grip():
    design = sized(spec(axle_load="400 kg", axle_weight="200 kg"))
    assert [each.id for each in design.failures] == ["roller.axle-load"]
    assert check(design, "roller.axle-load").demand == pytest.approx(settled_load(200))


def test_the_example_is_sized_from_its_standing_weight():
    design = sized(DYNO, {"duty.axle_weight": "229 kg", "duty.tyre_friction": 0.9})
    assert_passes(design)
    assert check(design, "frame.sliding").demand == pytest.approx(0.9 * settled_load(229, 0.9) * G / 1e3)
    assert term(design, "ramp.rung.yield", "P") == pytest.approx(1.25 * 229 * G / 2)
    assert "axle-weight" not in cautions(design)


def test_a_running_load_alone_cautions_with_the_weight_that_it_allows(by_load):
    assert "axle-weight" in cautions(by_load)
    allowed = float(re.findall(r"([\d.]+) kgf", cautions(by_load)["axle-weight"])[0])
    assert settled_load(allowed) == pytest.approx(400, rel=0.005)


def test_ramps_carry_the_standing_wheel_and_not_the_running_one():
    design = sized(spec(axle_load="400 kg", axle_weight="145 kg"))
    assert term(design, "ramp.rung.yield", "P") == pytest.approx(1.25 * 145 * G / 2)


@pytest.mark.parametrize("static", [1.5, 2.0])
def test_a_running_load_taken_for_a_standing_weight_does_not_break_the_way_on(static):
    design = sized(spec(axle_load="400 kg") | {"safety": {"static": static}})
    assert_passes(design)
    assert term(design, "ramp.rung.yield", "P") == pytest.approx(1.25 * 400 * G / 2 * 1.5 / static)
    meant = sized(spec(axle_weight="400 kg") | {"safety": {"static": static}}, pins_of(design))
    members = [each for each in meant.checks if re.match(r"(ramp|deck|wheel-stop)\..*(yield|buckling)", each.id)]
    assert len(members) > 8
    assert min(each.factor for each in members) >= 1.5


def test_the_ramps_are_marked_with_the_standing_weight_allowed(by_load):
    allowed = re.findall(r"[\d.]+ kgf", cautions(by_load)["axle-weight"])[0]
    assert f"driven axle {allowed} at most" in " ".join(item(by_load, "ramp").part.notes)
    assert f"driven axle {allowed} at most" in " ".join(by_load.assembly_steps)


def test_a_weight_and_a_load_that_conflict_are_given_figures_that_pass():
    advice = check(sized(spec(axle_load="400 kg", axle_weight="200 kg")), "roller.axle-load").relax
    load, weight = re.findall(r"\d+ kg", advice)
    assert_passes(sized(spec(axle_load=load, axle_weight="200 kg")))
    assert_passes(sized(spec(axle_load="400 kg", axle_weight=weight)))


def test_a_running_load_set_on_the_example_replaces_its_weight():
    duty = rigforge.load(DYNO, {"duty.axle_load": "110 kg"}).duty
    assert (duty.axle_weight, duty.axle_load) == (None, pytest.approx(110 * G))


def test_a_weight_of_the_users_own_is_kept_beside_a_running_load():
    assert rigforge.load(spec(axle_weight="300 kg"), {"duty.axle_load": "400 kg"}).duty.axle_weight


@pytest.mark.parametrize(
    ("duty", "words"),
    [
        ({}, "duty.axle_weight: is missing"),
        ({"axle_weight": "200 kg", "strap_angle": "40 deg"}, "lower duty.strap_angle or duty.tyre_friction"),
        ({"axle_weight": "1500 kg"}, "duty.axle_weight: it puts"),
    ],
)
def test_a_load_with_no_solution_is_refused_with_advice(duty, words):
    with pytest.raises(rigforge.SpecError, match=words):
        rigforge.load(spec(**duty))


def test_straps_that_leave_nothing_for_the_car_fail():
    assert "roller.axle-load" in {each.id for each in sized(spec(axle_load="400 kg", strap_angle="40 deg")).failures}


def test_power_beyond_grip_is_a_caution(by_load):
    assert "232 kW" in cautions(sized(spec(axle_load="400 kg", power="500 kW"))).get("power.capped", "")
    assert "power.capped" not in cautions(by_load)


def test_very_long_ramps_are_a_caution(by_load):
    assert "ramp.long" in cautions(sized(spec(axle_load="400 kg", overhang_clearance="45 mm")))
    assert "ramp.long" not in cautions(by_load)


def test_the_bare_roller_is_a_caution_with_its_lane(by_load):
    lane = (item(by_load, "roller").part.shape.member("tube").shape.length + 2000) / 1000  # a metre on each side
    assert f"a lane {lane:.1f} m wide" in cautions(by_load).get("roller.bare", "")


def hooked(behind, height, strap, **more):
    hooks = {"hook_overhang": f"{behind} mm", "hook_height": f"{height} mm", "strap_angle": f"{strap} deg"}
    return spec(axle_weight="145 kg", **hooks, **more)


@pytest.mark.parametrize("behind", [0, 200, 400])
@pytest.mark.parametrize("height", [150, 260, 400])
@pytest.mark.parametrize("strap", [10, 20])
@pytest.mark.parametrize("share", [0.3, 0.55])
def test_the_running_load_bounds_the_free_body_at_any_pitch(behind, height, strap, share):
    load = rigforge.load(hooked(behind, height, strap, tyre_friction=0.8, driven_share=share)).duty.running_load / G
    exact = max(free_body(behind, height, strap, pitch, friction=0.8, share=share) for pitch in (0, 7, 14))
    assert exact < load


def test_low_hooks_leave_the_running_load_above_the_free_body():
    """They put load on the front wheels, which then pull harder down the ramps."""
    load = rigforge.load(hooked(0, 20, 10, tyre_friction=2, driven_share=0.3)).duty.running_load / G
    assert free_body(0, 20, 10, 14, friction=2, share=0.3) < load


def test_hooks_behind_and_above_the_hubs_lever_the_axle_down():
    """By hand, nose down by 14°: the straps' downward pull has a lever of 1800 − 40·tan 14° = 1790.0 mm, and their
    level pull one of 40 + 200·tan 14° = 89.9 mm, against the wheelbase of 1600. So each newton of strap presses by
    (0.3420·1790.0 + 0.9077·89.9)/1600 = 0.4336. The torque moves back 0.1675·N, so the front axle rolls with
    R = 0.2347·(118.6 − 0.1675·N), and the straps pull (N + R)/0.9077 + 0.2·N. Then
    N = 145 + 0.4336·(1.3017·N + 1.1017·R) + 0.2493·R + 0.1675·N = 557.0 kg.
    """
    design = sized(hooked(200, 300, 20))
    assert check(design, "frame.sliding").demand == pytest.approx(557.0 * G / 1e3, rel=0.002)


def test_hooks_that_are_not_given_are_a_caution():
    assert "640 mm would fail" in cautions(sized(DYNO)).get("assumed.hook_overhang", "")
    told = cautions(sized(DYNO, {"duty.hook_overhang": "0 mm"}))
    assert "assumed.hook_overhang" not in told
    assert "assumed.hook_height" in told


def test_hooks_that_would_lift_the_nose_fail_with_advice():
    (failure,) = sized(hooked(640, 260, 15)).failures
    assert failure.id == "roller.nose-lift"
    assert "duty.hook_overhang" in failure.relax


@pytest.mark.parametrize(("share", "lifts"), [(0.72, False), (0.75, True)])
def test_the_nose_lifts_when_the_free_body_s_does_with_the_front_straps_slack(share, lifts):
    _, on_front = reactions(0, 260, 20, 14, share=share)
    assert (on_front < 0) == lifts
    design = sized(hooked(0, 260, 20, driven_share=share), pins_of(sized(DYNO)))
    assert check(design, "roller.nose-lift").ok != lifts


@pytest.mark.parametrize(("behind", "height", "strap"), [(0, 260, 20), (400, 350, 10), (0, 20, 20)])
def test_the_tie_downs_are_dimensioned_where_the_straps_are_flat_enough(behind, height, strap):
    design = sized(hooked(behind, height, strap))
    assert_passes(design)
    spans = {each.name: math.dist(each.start, each.end) for each in design.spans}
    x, y, _ = min((each.origin for each in item(design, "tie-down").placements), key=lambda at: at[1])
    assert (spans["rear tie-downs"], spans["axis to rear tie-downs"]) == (2 * abs(x), -y)
    assert spans["axis to stops"] == -item(design, "wheel-stop").placements[0].origin[1]
    hook = spans["deck height"] + 20 + height + behind * math.sin(math.radians(check(design, "ramp.slope").demand))
    assert math.degrees(math.atan2(hook, math.hypot(-y - behind, abs(x) - 400))) < strap
    ordered = re.search(r"(\d+) m long", item(design, "strap").part.description)
    assert ordered and 1000 * int(ordered[1]) > math.hypot(hook, -y - behind, abs(x) - 400)


def test_the_feet_take_the_torque_of_the_spring_brake():
    """The torque that a stronger caliper adds goes down two or three feet on one side, 0.5 to 1 m from the others."""
    strong = sized(DYNO, {"pin.brake.model": "spring brake 355/60"})
    assert "frame.yield.stopping" in {each.id for each in strong.checks}
    weak = sized(DYNO, pins_of(strong) | {"pin.brake.model": "spring brake 355/15"})
    torque = 2 * 0.45 * (6000 * 0.138 - 1500 * 0.1585)
    added = 1e3 * (check(strong, "foot.load").demand - check(weak, "foot.load").demand)
    assert torque / 3 < added < torque / 0.5


def test_the_torque_arm_is_checked_for_the_corner_where_its_taper_ends():
    """A solid model of this arm has 63 MPa there, and is still rising; plain bending and shear give 54."""
    pins = {"pin.retarder.model": "Telma AC 50-80", "pin.torque-arm.plate": "6 mm"}
    assert check(sized(DYNO, pins), "torque-arm.cheek.yield").demand > 1.2 * 63
