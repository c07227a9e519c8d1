"""The Prony brake's disc under heat, its guard, and its going together."""

import math

import numpy as np
import pytest
from folders import EXAMPLES
from kind_laws import check, item, pins_of, sized, term

KIND = "prony-brake"
THIN_DISC = {
    "pin.caliper.model": "caliper 45",
    "pin.disc.diameter": "180 mm",
    "pin.disc.thickness": "6 mm",
    "pin.disc.bolt": "M6",
    "pin.shaft.bearing": "6006",
}
SLOW = {"duty.torque": "20 N*m", "duty.power": "2 kW", "duty.max_speed": "4500 rpm"}


@pytest.fixture(scope="module")
def design():
    return sized(KIND)


def ids(design):
    return {each.part.id for each in design.items}


def facts(design):
    return {name: value for topic in design.topics for name, value in topic.facts}


def thermal_hoop(bore, circle, rim, thickness, watts, seconds, flange=(0.0, 0.0)):
    """At the bolt circle, under pads of Ø45, by explicit finite differences. `flange` is its Ø and depth."""
    r = np.linspace(bore / 2e3, rim / 2e3, 121)
    faces = np.concatenate(([r[0]], (r[1:] + r[:-1]) / 2, [r[-1]]))
    area = math.pi * np.diff(faces**2)
    depth = (thickness + flange[1] * (r < flange[0] / 2e3)) / 1e3
    rubbed = math.pi * np.diff(np.clip(faces, rim / 2e3 - 0.046, rim / 2e3 - 0.001) ** 2)
    conductance = 45 * math.tau * faces[1:-1] * np.minimum(depth[1:], depth[:-1]) / (r[1] - r[0])
    rise = np.zeros_like(r)
    steps = 400 * seconds
    for _ in range(steps):
        flow = np.concatenate(([0], conductance * np.diff(rise), [0]))
        rise += seconds / steps * (np.diff(flow) + watts * rubbed / rubbed.sum()) / (7850 * 460 * area * depth)
    moment = np.concatenate(([0], np.cumsum((rise[1:] * r[1:] + rise[:-1] * r[:-1]) / 2 * np.diff(r))))
    at = circle / 2e3
    whole = (1 + (r[0] / at) ** 2) * moment[-1] / (r[-1] ** 2 - r[0] ** 2)
    return 205e3 * 12e-6 * (whole + np.interp(at, r, moment) / at**2 - np.interp(at, r, rise))


def test_a_thin_disc_fails_at_its_bolt_holes_from_heat():
    """Even with no hub to cool its middle, it has about 290 MPa there after 15 s, before the notch."""
    assert thermal_hoop(50, 64, 180, 6, 7457, 15) == pytest.approx(290, rel=0.05)
    assert 3.5 * thermal_hoop(50, 64, 180, 6, 7457, 24) > 2 * 650
    longer = {**THIN_DISC, "duty.run_time": "24 s", "duty.torque": "50 N*m"}
    assert not sized(KIND, longer).ok
    assert "disc.holes" in {each.id for each in sized(KIND, {**longer, "pin.disc.bolt_gap": "1 mm"}).failures}


def test_the_stress_at_the_holes_agrees_with_finite_differences(design):
    assert "disc.holes" in {each.id for each in design.checks}
    hub = item(design, "hub").part.shape
    disc = item(design, "disc").part.shape
    flange = hub.step("flange")
    circle = 2 * max(math.hypot(*hole.at[:2]) for hole in disc.holes)
    sizes = (hub.step("spigot").diameter, circle, disc.bounds.size[0], disc.thickness)
    hoop = thermal_hoop(*sizes, 7457, 15, (flange.diameter, flange.length))
    assert term(design, "disc.holes", "σt") == pytest.approx(hoop, rel=0.02)
    holes = check(design, "disc.holes")
    assert holes.demand == pytest.approx(3.5 * (hoop + term(design, "disc.holes", "σθ")), rel=0.02)
    assert 1.7 * 650 < holes.capacity < 2 * 650


def test_the_allowed_run_time_ends_where_the_holes_stop_shaking_down(design):
    allowed = int(facts(design)["Allowed run time at full power, from cold"].split()[0])
    at_it, over = (sized(KIND, {**pins_of(design), "duty.run_time": f"{allowed + more} s"}) for more in (0, 1))
    assert at_it.ok
    assert [each.id for each in over.failures] == ["disc.holes"]


def test_the_test_for_cracks_comes_at_a_twentieth_of_the_life_or_sooner(design):
    (runs,) = (int(text.split()[1]) for name, text in facts(design).items() if "cracks" in name)
    life = 20 * runs
    bearable = 205e3 * (3.5 * 795 / 205e3 * life**-0.12 + (0.5 / life) ** 0.6)
    assert 0.97 < bearable / check(design, "disc.holes").capacity < 1.1


def test_the_bolts_move_out_of_a_disc_that_stores_much_heat():
    large = EXAMPLES / "large-prony-brake.toml"
    fast = {"duty.max_speed": "6000 rpm"}
    design = sized(large, fast)
    assert design.ok and "disc.holes" in {each.id for each in design.checks}
    close = sized(large, {**fast, **pins_of(design), "pin.disc.bolt_gap": "1 mm"})
    assert "disc.holes" in {each.id for each in close.failures}


def test_overspeed_and_a_lifted_guard_stop_the_motor(design):
    assert {"overspeed-trip", "guard-switch"} <= ids(design)


def worst_sector(design, rpm):
    """The greatest energy of flight, in J, by trying every angle."""
    disc = item(design, "disc").part.shape
    outer = disc.bounds.size[0] / 2e3
    inner = item(design, "hub").part.shape.step("spigot").diameter / 2e3
    half = np.radians(np.arange(1, 180))
    mass = 7850 * disc.thickness / 1e3 * half * (outer**2 - inner**2)
    centre = 2 / 3 * (outer**3 - inner**3) / (outer**2 - inner**2) * np.sin(half) / half
    return max(mass * (centre * rpm * math.pi / 30) ** 2 / 2)


def test_a_burst_that_the_guard_cannot_stop_is_a_caution(design):
    assert "disc.burst" in {each.id for each in getattr(design, "cautions", ())}
    (message,) = (each.message for each in design.cautions if each.id == "disc.burst")
    assert f"{worst_sector(design, 14400) / 1e3:.1f} kJ" in message


def test_a_slow_discs_guard_stops_a_burst():
    """The Ballistic Research Laboratory's formula, in its own inches and foot-pounds."""
    design = sized(KIND, SLOW)
    assert "guard.burst" in {each.id for each in design.checks}
    energy = worst_sector(design, 5400)
    assert check(design, "guard.burst").demand == pytest.approx(energy / 1e3, rel=0.01)
    nose = math.sqrt(4 / math.pi) * item(design, "disc").part.shape.thickness / 25.4
    perforated = 25.4 * (energy / 1.3558) ** (2 / 3) / (672 * nose)
    sheet = item(design, "guard").part.shape.member("end").shape.thickness
    assert check(design, "guard.burst").factor == pytest.approx((sheet / (1.25 * perforated)) ** 1.5, rel=0.01)
    assert design.ok and not design.cautions
    assert "guard.burst" in {each.id for each in sized(KIND, {**SLOW, "pin.guard.sheet": "2 mm"}).failures}


def test_no_finger_passes_the_guards_rear_end(design):
    ends = [member.shape for member in item(design, "guard").part.shape.members if "end" in member.name]
    feet = sorted(y for y, z, _ in ends[-1].outline.vertices if z == 0)
    assert feet[2] - feet[1] <= 8


def test_the_bearing_plates_are_dowelled_at_the_washers_working_height(design):
    for plate in ("front-plate", "rear-plate"):
        assert sum("dowel" in hole.name for hole in item(design, plate).part.shape.holes) == 2
    (stack,) = (each for each in design.assembly_plan.stacks if "wave washer" in each.name)
    nominal = sum(link.nominal for link in stack.space) - sum(link.nominal for link in stack.filled_by)
    assert nominal == pytest.approx(item(design, "wave-washer").part.shape.bounds.size[0])


def test_a_caliper_supports_nuts_must_clear_the_calipers_body():
    design = sized("caliper-support")
    assert "caliper.nuts" in {each.id for each in design.checks}
    wide = sized("caliper-support", {**pins_of(design), "duty.frame_width": "80 mm"})
    assert [each.id for each in wide.failures] == ["caliper.nuts"]


def test_a_soft_guard_can_be_pushed_in_until_a_finger_reaches_the_coupling(design):
    """ISO 13857 asks for 2 mm behind a slit of up to 4 mm."""
    assert "guard.shaft-slot.reach" in {each.id for each in design.checks}
    assert check(design, "guard.shaft-slot.reach").demand == pytest.approx(2 + check(design, "guard.give").demand)
    soft = sized(KIND, pins_of(design) | {"pin.guard.sheet": "2 mm"})
    assert "guard.shaft-slot.reach" in {each.id for each in soft.failures}


def test_the_solids_leave_the_slit_and_the_distance_that_the_reach_check_takes(design):
    from moving_parts import solids

    hood, cover, shaft, coupling = (solids(design, id)[0] for id in ("guard", "slot-cover", "motor", "coupling"))
    slit = term(design, "guard.shaft-slot.reach", "e")
    assert [hood.distance(shaft), cover.distance(shaft)] == pytest.approx([slit, slit], abs=1e-3)
    assert hood.distance(coupling) >= check(design, "guard.shaft-slot.reach").capacity


def test_the_motors_key_bears_only_on_the_shaft_that_passes_the_guard(design):
    """An IEC shaft of Ø24 is 50 long. Its key is straight from 9 mm short of the tip, with 3 mm in the hub."""
    from moving_parts import solids

    cover, coupling = (solids(design, id)[0].BoundingBox() for id in ("slot-cover", "coupling"))
    inside = 50 - (coupling.xmin - cover.xmin)
    force = 2000 * term(design, "coupling.key", "T") / 24
    assert check(design, "coupling.key").demand == pytest.approx(force / (3 * (inside - 9)), rel=1e-3)


@pytest.mark.parametrize("part", ["base", "front-plate", "rear-plate"])
def test_a_sheet_says_to_leave_its_dowel_holes_until_assembly(design, part):
    assert any("until assembly" in note for note in item(design, part).part.notes)


@pytest.mark.parametrize(
    ("pin", "size", "id"),
    [("base.thickness", "12 mm", "base.floor"), ("lead-screw.thread", "Tr12", "lead-screw.locking")],
)
def test_a_pin_moves_a_check_that_the_smallest_stock_always_passes(design, pin, size, id):
    assert check(sized(KIND, {f"pin.{pin}": size}), id).factor != check(design, id).factor
