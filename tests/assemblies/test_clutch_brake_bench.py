"""The clutch-and-brake bench: the laws of every kind, its main checks by hand, its refusals and its travel."""

import math
from functools import cache

import cadquery as cq
import kind_laws
import pytest
from duties_clutch_brake_bench import duty
from folders import EXAMPLES
from kind_laws import checks_of, sized
from moving_parts import solids
from OCP.BRepGProp import BRepGProp
from OCP.GProp import GProp_GProps

import rigforge
from rigforge.assemblies.clutch_brake_bench.machine import ClutchBrakeBench
from rigforge.catalog import builtin
from rigforge.components import hanger, motor
from rigforge.components.shoe_gear.linkage import WEAR
from rigforge.sizing.search import search

KIND = "clutch-brake-bench"
BENCH = ClutchBrakeBench(KIND)
FORK = BENCH.clutch.fork
SMALL = EXAMPLES / "small-clutch-bench.toml"


@cache
def example():
    return sized(KIND), kind_laws.reading(BENCH, KIND)


def on_bench(x, y=0.0, z=0.0):
    """In the machine, from a height above the shafts' axes."""
    _, read = example()
    return read(lambda: BENCH.base.axes.point((x, y, BENCH.pedestals.axis_height + z)))


def test_its_pins_hold():
    kind_laws.assert_pins_hold(KIND)


def test_it_is_sound():
    kind_laws.assert_sound(sized(SMALL))


def test_loads_and_units():
    kind_laws.assert_loads_never_help(KIND, {"duty.run_up_time": "3 s", "duty.stop_time": "3 s"})
    kind_laws.assert_same_in_other_units(KIND, {"duty.disc_mass": "11.33981 kg", "duty.drive_speed": "20 Hz"})


def test_random_duties_get_a_design():
    assert all(sized(duty(seed)).ok for seed in range(5))


@pytest.mark.parametrize(
    "source", [KIND, duty(4), duty(7), duty(8)], ids=["example", "seed 4", "many small discs", "stud near a bracket"]
)
def test_it_goes_together(source):
    kind_laws.assert_goes_together(sized(source))


def test_the_room_for_a_disc_to_come_off_is_that_between_the_solids():
    design = sized(duty(7))
    tip = solids(design, "driven-shaft")[0].BoundingBox().xmin
    spacer = solids(design, "disc-spacer")[0].BoundingBox().xmax
    peg = checks_of(design)["base.peg"]
    assert peg.capacity == pytest.approx(tip - spacer, abs=0.01)
    assert peg.demand >= solids(design, "inertia-disc")[0].BoundingBox().xlen + 40


def test_the_room_for_a_spanner_at_the_stud_is_that_between_the_solids():
    design = sized(duty(8))
    nut = min(kind_laws.item(design, "lock-nut-m10").placements, key=lambda each: each.origin[2])
    axis = cq.Vertex.makeVertex(*nut.origin)
    room = min(bracket.distance(axis) for bracket in solids(design, "fork-bracket"))
    assert checks_of(design)["fork-bracket.spanner"].capacity == pytest.approx(room, abs=0.01)


def test_all_that_moves_is_in_a_declared_travel():
    design = example()[0]
    moved = {key.part for travel in design.assembly_plan.travels for motion in travel.motions for key in motion.pieces}
    turning = {item.part.id for item in design.items if item.part.role == "rotating"}
    levers = {"fork", "collar", "clutch-lever", "clutch-hanger", "shoe", "brake-lever", "brake-hanger", "brake-weight"}
    assert turning | levers | {"driven-pedestal", "clutch-guard", "belt-guard"} <= moved


def test_the_motor_can_be_shimmed_to_the_drive_shaft_at_any_tolerance():
    """Two pads at ±0.1, a block at ±0.2, the base at ±0.25 and a motor up to 0.5 low, about 1 mm of shims."""
    design = example()[0]
    (stack,) = (each for each in design.assembly_plan.stacks if "shims" in each.name)
    assert (stack.tightest, stack.loosest + 3) == pytest.approx((1 - 0.65, 1 + 0.65 + 0.5))
    assert kind_laws.item(design, "motor-shim-set").quantity == 4


def test_the_forks_sheet_limits_the_gap_for_its_collar():
    notes = kind_laws.item(example()[0], "fork").part.notes
    assert any(note.startswith("Hold the gap between the legs to") and note.endswith("0/-1.") for note in notes)


def test_a_fast_shaft_gets_a_high_speed_insert():
    """A standard UCP216 is rated for 1600 rpm, and one with a fast insert for 2400."""
    fast = {"duty.drive_speed": "1800 rpm", "duty.lining": "woven", "pin.drive-shaft.journal": "80 mm"}
    read = kind_laws.reading(BENCH, KIND, fast)
    assert read(lambda: BENCH.drive_shaft.bearings.block.max_speed) == pytest.approx(2400 * math.pi / 30)


def test_inertia_is_that_of_the_solids():
    design, read = example()

    def about_axis(y, *ids):
        axis, total = on_bench(0, y), 0.0
        for id in ids:
            for solid in solids(design, id):
                properties, centre = GProp_GProps(), solid.Center()
                BRepGProp.VolumeProperties_s(solid.wrapped, properties)
                offset = math.hypot(centre.y - axis[1], centre.z - axis[2])
                own = properties.MatrixOfInertia().Value(1, 1) + properties.Mass() * offset**2
                total += own * (7.2e-6 if "pulley" in id else 7.85e-6) * (offset < 100)  # not the pin that is a peg
        return total

    first = about_axis(0, "drive-shaft", "pressure-plate", "drum", "drive-pulley")
    carried = ("driven-shaft", "inertia-disc", "disc-hub", "disc-clamp", "drive-pin", "driven-pulley")
    second = about_axis(read(lambda: BENCH.belts.centres), *carried)
    assert read(lambda: (BENCH.drive_shaft.whole_inertia, BENCH.driven_shaft.whole_inertia(3))) == pytest.approx(
        (first, second), rel=0.003
    )
    checks, spin = checks_of(design), 1200 * math.pi / 30 / 5 / 1e6
    assert checks["pressure-plate.torque"].demand == pytest.approx((first + second * 4 / 9 / 0.9) * spin, rel=0.003)
    assert checks["shoe.torque.clockwise"].demand == pytest.approx((first + second * 4 / 9) * spin, rel=0.003)


def test_the_clutch_by_hand():
    design, read = example()
    checks, (lever,), spring = checks_of(design), solids(design, "clutch-lever"), read(lambda: FORK.spring.shape)
    pivot, arm = on_bench(read(lambda: BENCH.stations.x.fork))[0], read(lambda: FORK.arm)
    parts = {item.part.id: item for item in design.items}
    hung = parts["clutch-weight"].part.mass * parts["clutch-weight"].quantity + parts["clutch-hanger"].part.mass
    moment = 9.80665 * (400 * hung + lever.Volume() * 7.85e-6 * (pivot - lever.Center().x))
    force = (moment - 50 * spring.rate * (spring.free_length - spring.length + 50 / arm)) / arm
    assert checks["motor.thrust"].demand == pytest.approx(force, rel=0.01)
    outer = read(lambda: BENCH.clutch.plates.lined_disc.diameter) / 2
    pressure = force / (2 * math.pi * 0.6 * outer * 0.4 * outer)
    assert checks["clutch-lining.pressure"].demand == pytest.approx(pressure, rel=0.015)


def test_heavier_weights_load_the_shafts_and_belts_but_not_the_duty():
    design = example()[0]
    before = checks_of(design)
    after = checks_of(sized(KIND, {**kind_laws.pins_of(design), "pin.brake-hanger.weights": "6 x 1 kg"}))
    assert not after["shoe-lining.pressure"].ok
    for id in ("driven-shaft.heaviest.hub-key.crushing", "belt.tension", "drive-pin.yield", "tie-rod.yield"):
        assert after[id].demand > 1.5 * before[id].demand
    assert after["driven-shaft.duty.hub-key.crushing"].demand == before["driven-shaft.duty.hub-key.crushing"].demand


def test_the_clutchs_weights_do_not_go_on_the_brakes_hanger():
    design, read = example()
    light, heavy = (read(each.weight_part, "weight") for each in (BENCH.brake.hanger, BENCH.clutch.hanger))
    assert light.mass < heavy.mass
    stem = cq.Solid.makeCylinder(read(lambda: BENCH.brake.hanger.weldment).member("stem").shape.diameter / 2, 50)
    own, other = (each.shape.solid().intersect(stem).Volume() for each in (light, heavy))
    assert own == pytest.approx(0) and other > 1
    (weight,) = (item.part for item in design.items if item.part.id == "brake-weight")
    assert "slot to 11" in weight.description and hanger.EYE > 11


def test_dropped_weights_reach_the_shafts_keys_and_drum():
    checks = checks_of(example()[0])
    for id in ("drive-shaft.{}.clutch-key.shear", "driven-shaft.{}.hub-key.shear"):
        assert checks[id.format("dropped")].demand > 2 * checks[id.format("heaviest")].demand
    assert checks["drum.rim"].demand > 2 * checks["drum.fatigue"].demand


def test_a_drive_pin_is_a_cantilever_through_every_disc():
    design, read = example()
    (flange,), discs = solids(design, "disc-hub"), solids(design, "inertia-disc")
    pins = sorted(solids(design, "drive-pin"), key=lambda each: each.Center().x)[1:]  # the other is the peg
    radius, diameter = abs(pins[0].Center().y - pins[1].Center().y) / 2, pins[0].BoundingBox().zlen
    share = 1.5 * read(lambda: BENCH.train.dropped_torque) / radius / 3
    least = sum(share * (flange.BoundingBox().xmin - each.BoundingBox().xmax) for each in discs)
    assert 1 < checks_of(design)["drive-pin.yield"].demand / (32 * least / (math.pi * diameter**3)) < 1.7


def test_rubbing_is_taken_at_full_speed_and_with_the_weights_that_are_fitted():
    design, read = example()
    checks, outer = checks_of(design), read(lambda: BENCH.clutch.plates.lined_disc.diameter) / 2
    pressure = checks["motor.thrust"].demand / (math.pi * 0.64 * outer**2)
    speed = 40 * math.pi * 2 / 3 * outer * (1 - 0.6**3) / 0.64 / 1e3
    assert checks["clutch-lining.heaviest.pv"].demand == pytest.approx(pressure * speed, rel=0.01)


def test_the_motor_pulls_out_sooner_above_its_rated_speed():
    rated = 1000 * (1 - 0.06 / 1.1**0.25)  # rpm, of 1.1 kW and six poles
    expected = 1.6 * 9549.3 * 1.1 / rated * (rated / 1200) ** 2
    assert checks_of(example()[0])["motor.stall"].capacity == pytest.approx(expected, rel=1e-3)


def test_the_nearer_tensioning_screw_takes_more_than_the_belts_pull():
    design, read = example()
    (pulley,), near, far = solids(design, "driven-pulley"), 0.0, read(lambda: BENCH.stations.x.driven_bearing)
    overhang = pulley.BoundingBox().xmin - on_bench(near)[0]
    assert checks_of(design)["jack-block.screw"].demand > read(lambda: BENCH.belts.shaft_pull) * (
        1 + overhang / (near - far)
    )


def test_a_belt_must_be_of_its_pulleys_section():
    assert {each.key: each.value for each in sized(KIND, {"pin.belt.model": "B51"}).sizing}["belt.section"] == "B"
    failures = sized(KIND, {**kind_laws.pins_of(example()[0]), "pin.belt.model": "B46"}).failures
    assert [check.id for check in failures] == ["belt.groove"]


def test_the_lab_sheet_covers_every_weight_and_meets_the_duty():
    design = example()[0]
    counts = {item.part.id: item.quantity for item in design.items}
    for title, weights in (("Lab sheet: run-up times", "clutch-weight"), ("Lab sheet: stop times", "brake-weight")):
        topic = next(topic for topic in design.topics if topic.title == title)
        one, _, three = topic.charts[0].series
        assert len(topic.facts) == counts[weights] and list(three.y) == sorted(three.y, reverse=True)
        assert one.y[-1] < three.y[-1] < 5 < three.y[0]


def test_a_baffle_closes_the_notch_under_the_motors_shaft():
    design, read = example()
    (baffle,), (guard,), (disc,) = (solids(design, id) for id in ("hub-baffle", "clutch-guard", "lined-disc"))
    assert 5 < baffle.distance(disc) < 8 and 0 < baffle.distance(guard) < 2
    assert baffle.BoundingBox().ylen > read(lambda: BENCH.guards.hub_notch.width)
    assert baffle.Center().y == pytest.approx(disc.Center().y, abs=0.1)


def test_the_release_spring_has_a_guide_that_worn_shoes_do_not_close_on():
    design, read = example()
    (guide,), (spring,), gear = (
        solids(design, "spring-guide"),
        solids(design, "release-spring"),
        read(lambda: BENCH.brake.gear.linkage),
    )
    assert 0.4 < guide.distance(spring) < 1
    assert 0.75 < guide.BoundingBox().ylen / (spring.BoundingBox().ylen - gear.spread(WEAR)) < 0.98


def test_the_forks_welds_have_room_on_their_plates():
    _, read = example()
    lands = read(lambda: (FORK.boss - FORK.body / 2, FORK.lever_arm.bounds.high[1] - FORK.hub_diameter / 2))
    assert read(lambda: FORK.weld_leg) < min(lands)


@pytest.mark.parametrize(
    ("overrides", "message"),
    [
        ({"duty.lining": "woven asbestos"}, r"duty\.lining: .*cancer"),
        ({"duty.driven_speed": "1500 rpm"}, r"duty\.driven_speed: .*400 rpm to 1200 rpm"),
        ({"duty.disc_mass": "2 kg", "duty.disc_diameter": "450 mm"}, r"duty\.disc_mass: .*1\.6 mm thick"),
        ({"duty.disc_count": 5, "duty.disc_diameter": "160 mm"}, r"duty\.disc_count: .*fewer"),
        ({"duty.stop_time": "30 s", "duty.cycle_time": "30 s"}, r"duty\.cycle_time"),
        ({"pin.brake-hanger.weights": "heavy"}, r"brake-hanger\.weights.*6 x 0\.5 kg"),
    ],
)
def test_bad_input(overrides, message):
    with pytest.raises(rigforge.SpecError, match=message):
        rigforge.load(KIND, overrides)


def test_too_much_for_felt_is_refused_with_the_input_to_change():
    failures = sized(KIND, {"duty.disc_diameter": "450 mm", "duty.disc_mass": "25 kg"}).failures
    assert any("duty.lining" in check.relax for check in failures)


def test_every_motor_has_an_inverter_that_is_large_enough():
    catalog = builtin()
    ratings = {each.power: float(motor.inverter(catalog, each).name.split()[1]) for each in catalog.motors}
    assert all(power <= 1e6 * rating + 1 for power, rating in ratings.items())
    assert (ratings[1.1e6], ratings[11e6]) == (1.5, 15)


def test_a_pin_that_leaves_another_part_no_stock_fails_a_check():
    design = rigforge.size(rigforge.load(KIND, {"pin.release-bearing.model": "6204"}))
    assert not design.ok
    assert all(check.relax for check in design.failures)


def test_a_thread_that_strips_in_the_base_is_not_mended_by_a_larger_screw():
    """The pedestals' screws answer for their own checks alone, those of the jacks' blocks included."""
    bench = ClutchBrakeBench(KIND)
    spec = rigforge.load(KIND)
    outcome = search(bench.plan, spec, {})
    (screw,) = (walk for walk in bench.plan.walks if walk.size.key == "pedestal.screw")
    own = {check.id for stage in screw.own for check in stage(outcome.trial)}
    threads = {check.id for check in outcome.checks if check.id.endswith(".stripping")}
    assert any(id.startswith("jack-block.") for id in own) and any(id.startswith("jack-block.") for id in threads)
    assert own & threads == set()
