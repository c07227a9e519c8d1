"""The dynamometer as a whole: its sizes, its pins, its solids, and hand calculations of its main checks."""

import math

import pytest
from duties_chassis_dyno import KART, SALOON, duty
from kind_laws import (
    assert_goes_together,
    assert_loads_never_help,
    assert_passes,
    assert_pins_hold,
    assert_same_in_other_units,
    assert_sound,
    check,
    item,
    pins_of,
    reading,
    sized,
    term,
)

from rigforge.assemblies.chassis_dyno.machine import ChassisDyno
from rigforge.checks.structures import frames
from rigforge.parts.strength import members

DYNO = "chassis-dyno"
MACHINE = ChassisDyno(DYNO)
G = 9.80665
DOWN = math.tan(math.radians(20)) / math.cos(math.radians(15))  # from the straps, for each newton that they hold
PITCH = math.radians(14)
ROLLING = math.sin(2 * PITCH) / 2 * (DOWN + math.tan(PITCH))  # for each newton left on the front axle
TRANSFER = 260 / 1600 / math.cos(PITCH)
LOAD = 145 * G * (1 + 0.45 / 0.55 * ROLLING) / (1 - 0.2 * math.sin(math.radians(20)) - DOWN - TRANSFER * (1 - ROLLING))


@pytest.fixture(scope="module")
def design():
    return sized(DYNO)


@pytest.fixture(scope="module")
def read(design):
    return reading(MACHINE, DYNO, pins_of(design))


def length(design, key):
    return float(pins_of(design)[f"pin.{key}"].removesuffix(" mm"))


@pytest.mark.parametrize("overrides", [{}, KART, SALOON], ids=["example", "kart", "saloon"])
def test_pins_hold(overrides):
    assert_pins_hold(DYNO, overrides)


@pytest.mark.parametrize("overrides", [{}, KART, SALOON], ids=["example", "kart", "saloon"])
def test_solids_are_sound(overrides):
    design = sized(DYNO, overrides)
    assert_sound(design)
    assert_goes_together(design)


@pytest.mark.parametrize("seed", range(12))
def test_a_random_duty_gets_a_design_or_a_reason(seed):
    design = sized(duty(seed))
    if design.ok:
        assert_passes(design)
    else:
        assert not design.items
        assert all("duty." in each.relax and each.factor > 0 for each in design.failures)


def test_other_units_give_the_same_design():
    assert_same_in_other_units(
        DYNO, {"duty.axle_weight": "1421.96425 N", "duty.ground_clearance": '2"', "duty.wheelbase": "1,6 m"}
    )


def test_heavier_loads_raise_no_strength_factor():
    assert_loads_never_help(DYNO, {"duty.axle_weight": "165 kg", "duty.power": "140 hp"})


def test_one_pin_is_sized_around():
    design = sized(DYNO, {"pin.roller.wall": "11 mm", "pin.roller.diameter": "457 mm"})
    assert_passes(design)
    assert item(design, "roller").part.shape.member("tube").shape.bores[0].diameter == 457 - 22


@pytest.mark.parametrize(
    "pins",
    [
        {"roller.seat": "70 mm", "roller.journal": "50 mm"},
        {"roller.collar": "400 mm", "roller.diameter": "323.9 mm"},
        {"roller.wall": "60 mm", "roller.diameter": "100 mm"},
        {"roller.journal": "140 mm"},
        {"roller.key": "400 mm"},
        {"roller.key": "6 mm"},
        {"roller.disc": "150 mm"},
        {"cradle.trunnion": "30 mm"},
        {"drive-shaft.diameter": "150 mm"},
        {"frame.section": "SHS 20x20x2"},
        {"ramp.length": "400 mm"},
        {"ramp.rail": "RHS 300x150x10"},
        {"torque-arm.plate": "1 mm"},
        {"deck.screw": "M3"},
        {"foot.model": "foot M12"},
    ],
    ids=str,
)
def test_pins_that_do_not_fit_fail_a_check(design, pins):
    assert sized(DYNO, {**pins_of(design), **{f"pin.{key}": value for key, value in pins.items()}}).failures


def test_a_duty_beyond_the_stock_names_the_check_and_the_input():
    failures = sized(DYNO, {"duty.run_time": "30 min"}).failures
    assert "duty.run_time" in next(each for each in failures if each.id == "retarder.heat").relax


def test_a_car_that_the_straps_would_overload_is_refused(design):
    pins = {**pins_of(design), "duty.axle_load": "390 kg"}
    assert_passes(sized(DYNO, {**pins, "duty.axle_weight": "140 kg"}))
    assert [each.id for each in sized(DYNO, {**pins, "duty.axle_weight": "145 kg"}).failures] == ["roller.axle-load"]


def test_the_cradle_can_slide_back_far_enough_to_part_the_jaws(design, read):
    coupling = read(lambda: MACHINE.coupling.model)
    cradle = item(design, "cradle")
    frame = item(design, "frame").part.shape

    def faces(shape, name):
        return [x for member in shape.members if member.name == name for x, _, _ in member.extremes()]

    end = cradle.placements[0].origin[0] + max(faces(cradle.part.shape, "end-plate"))
    pad = min(x for x in faces(frame, "pad") if x > end)
    assert pad - end > coupling.length - 2 * coupling.hub_length


def test_the_parts_list_has_the_whole_machine(design):
    quantities = {each.part.id: each.quantity for each in design.items}
    once = ("roller", "frame", "cradle", "torque-arm", "retarder", "coupling", "load-cell", "speed-pickup")
    loose = {"retarder-controller": 1, "emergency-stop": 1, "strap": 4}
    expected = dict.fromkeys(once, 1) | loose | {"ramp": 2, "deck": 2, "foot": 8, "eye-bolt": 4, "tie-down": 4}
    assert expected.items() <= quantities.items()
    assert all(each.cost and each.cost.total > 0 for each in design.items)


def test_speed_and_burst_by_hand(design):
    tread = 213 / 3.6
    assert check(design, "roller-bearing.speed").demand == pytest.approx(
        tread * 60e3 / (math.pi * length(design, "roller.diameter"))
    )
    assert check(design, "roller.burst").demand == pytest.approx(7850 * tread**2 / 1e6)


def test_full_power_starts_at_sixty_percent_of_top_speed(design):
    force = 128 * 745.7 / (0.6 * 213 / 3.6)
    assert check(design, "retarder.torque").demand == pytest.approx(
        force * length(design, "roller.diameter") / 2e3, rel=1e-4
    )


def test_full_power_waits_for_grip():
    design = sized(DYNO, {**KART, "duty.power": "30 kW"})
    assert term(design, "retarder.torque", "v") == pytest.approx(30e3 / (110 * G) * 3.6)


def test_bearing_load_by_statics(design):
    """The car stands 20 mm from one end of the face; the coupling adds a little, in either direction."""
    span = 2 * item(design, "roller-bearing").placements[0].origin[0]
    share = 0.5 + (1000 - 800 - 20) / span
    expected = math.hypot(LOAD * share + item(design, "roller").part.mass * G / 2, LOAD * share)
    assert expected < term(design, "roller-bearing.static", "Fr") < expected + 1400


def test_keyseat_fatigue_by_hand(design):
    """Goodman with Shigley's factors, from the modelled stub and the moment and torque that the check names."""
    id = "roller.fatigue.keyseat"
    diameter = item(design, "roller").part.shape.member("drive-stub").shape.step("seat").diameter
    moment, torque = 1e3 * term(design, id, "Ma"), 1e3 * term(design, id, "Ta")
    assert 2 * torque == pytest.approx(
        min(LOAD * length(design, "roller.diameter") / 2, 1e3 * check(design, "coupling.torque").demand)
    )
    ultimate = term(design, id, "Sut")
    size = (diameter / 7.62) ** -0.107 if diameter <= 51 else 1.51 * diameter**-0.157
    endurance = 4.51 * ultimate**-0.265 * size * 0.814 * ultimate / 2
    bending, twisting = term(design, id, "Kf") * 32 * moment, 3**0.5 * term(design, id, "Kfs") * 16 * torque
    factor = math.pi * diameter**3 / (math.hypot(bending, twisting) / endurance + twisting / ultimate)
    assert 450 <= ultimate <= 470 and 2.3 < term(design, id, "Kfs") < 3
    assert check(design, id).factor == pytest.approx(factor, rel=0.002)


def test_the_cell_is_sized_for_the_arm_in_the_model(design):
    arm = item(design, "load-cell").placements[0].origin[1]
    assert check(design, "load-cell.range").demand == pytest.approx(check(design, "coupling.torque").demand / arm)


def test_the_lifted_mass_covers_the_parts(design):
    left_behind = ("ramp", "kerb", "wheel-stop", "tie-down", "anchor")
    on_feet = [each for each in design.items if each.placements and not each.part.id.startswith(left_behind)]
    mass = sum(each.part.mass * each.quantity for each in on_feet)
    assert mass <= term(design, "eye-bolt.load", "mass") < 1.1 * mass


def test_support_stiffness_agrees_with_a_frame_solve(read):
    """The closed form for one cross beam on its feet, against the same beam in the frame solver.

    The solver has no shear deformation, so it is the stiffer, but not by much more than shear explains.
    """
    y = read(lambda: MACHINE.frame.across)
    section = read(lambda: MACHINE.frame.section)
    steel = read(lambda: MACHINE.frame.material)
    z = y.frame_top - section.depth / 2
    nodes = [(0, -y.foot, 0), (0, -y.foot, z), (0, 0, z), (0, y.foot, z), (0, y.foot, 0), (0, 0, y.axis)]
    rigid = {"area": 1e6, "iy": 1e10, "iz": 1e10, "torsion_constant": 1e10, "modulus": 2e5, "shear_modulus": 8e4}
    bars = [members.beam(1, 2, section, steel), members.beam(2, 3, section, steel)]
    bars += [frames.Element(start, end, **rigid) for start, end in ((0, 1), (3, 4), (2, 5))]
    upright, sideways = read(lambda: MACHINE.feet.stiffness)
    # A foot that slides freely is the softer case for a vertical load, and is the one that the closed form takes.
    for stages, force, spring in zip(
        read(lambda: MACHINE.frame.roller_supports), ((0, 0, 1), (0, 1, 0)), (1.0, sideways), strict=True
    ):
        feet = [frames.NodeSupport(node, (math.inf, spring, upright, 0, math.inf, 0)) for node in (0, 4)]
        solved = frames.solve(nodes, bars, feet, [frames.LoadSet([frames.NodalLoad(5, force)])])
        ratio = sum(1 / stage.stiffness for stage in stages) / (solved.displacements[0, 5, :3] @ force)
        assert 1.0 <= ratio < 1.5
