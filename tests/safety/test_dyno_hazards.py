"""What keeps the car on the dynamometer, hands out of it, and stops it when the current fails."""

import math
from itertools import pairwise

import pytest
from kind_laws import check, checks_of, item, pins_of, sized, term

DYNO = "chassis-dyno"
G = 9.80665
RADIUS = 260.0  # of the example's tyres


@pytest.fixture(scope="module")
def design():
    return sized(DYNO)


def ids(design):
    return {each.part.id for each in design.items}


def corners(design, id, member=""):
    """Of its first piece, or of that piece's members of one name, in the machine."""
    found = item(design, id)
    shape = found.part.shape
    named = [point for each in shape.members if each.name == member for point in each.extremes()] if member else None
    return [found.placements[0].point(point) for point in (shape.bounds.corners() if named is None else named)]


def crown(design):
    return max(z for _, _, z in corners(design, "roller"))


def test_wheel_stops_stand_behind_every_track_and_clear_of_the_running_tyre(design):
    assert "wheel-stop" in ids(design)
    bar = corners(design, "wheel-stop", "bar")
    across = [abs(x) for x, _, _ in bar]
    assert min(across) <= 1600 / 2 - 165 and max(across) >= 1900 / 2
    face = max(y for _, y, _ in bar)
    height = max(z for _, _, z in bar) - crown(design)
    assert face < 0
    assert math.hypot(face, RADIUS - height) > RADIUS + 25
    assert 145 * G * height / 1e3 > 1.5 * (145 / 0.55) * 0.5**2 / 2


def test_the_blow_on_a_wheel_stop_stores_the_cars_energy_in_its_tyres(design):
    assert "wheel-stop" in ids(design)
    force = term(design, "wheel-stop.bar.yield", "P")
    dropped = 145 * G * (crown(design) - math.floor(crown(design) - 20)) / 1e3  # onto a deck at a whole millimetre
    assert 2 * force**2 / (2 * 200e3) == pytest.approx(145 / 0.55 * 0.5**2 / 2 + dropped)


def test_a_tail_too_low_for_any_stop_is_refused(design):
    low = {"duty.ground_clearance": "12 mm", "duty.overhang_clearance": "12 mm", "pin.ramp.length": "12 m"}
    assert "wheel-stop.height" in {each.id for each in sized(DYNO, pins_of(design) | low).failures}


def test_ramps_and_decks_have_kerbs_outside_the_widest_track(design):
    assert "kerb" in ids(design)
    assert item(design, "kerb").quantity == 2
    assert min(abs(x) for x, _, _ in corners(design, "kerb")) > 1900 / 2
    on_deck = corners(design, "deck", "kerb")
    assert min(abs(x) for x, _, _ in on_deck) > 1900 / 2
    assert 25 <= max(z for _, _, z in on_deck) - min(z for _, _, z in on_deck) < 50.8


@pytest.mark.parametrize("tip", [70, 127, 300])
def test_the_nose_passes_over_the_kerb_all_the_way_up(tip):
    """A rigid car with a wheelbase of 2600 and a nose of 910 is stepped up the ramp."""
    design = sized("ramp", {"duty.overhang_clearance": f"{tip} mm"})
    assert "kerb" in ids(design)
    length = float(pins_of(design)["pin.ramp.length"].removesuffix(" mm"))
    kerb = item(design, "kerb")
    top = sorted(kerb.placements[0].point((x, y, 0))[1:] for x, y in kerb.part.shape.outline.points if y > 0)

    def ground(y):
        return 0.0 if y > length else 6 + (300 - 6) * min(1 - y / length, 1)

    for (start, high), (end, low) in pairwise(top):
        for step in range(21):
            nose = start + (end - start) * step / 20
            leading, trailing = ground(nose + 910), ground(nose + 910 + 2600)
            assert leading + (leading - trailing) * 910 / 2600 + tip > high + (low - high) * step / 20


def test_the_skirt_leaves_no_slot_that_reaches_the_roller(design):
    """ISO 13857: a slot of up to 20 mm needs 120 mm. The feet can raise the frame by 8."""
    strips = corners(design, "frame", "skirt")
    assert strips
    slot = min(z for _, _, z in strips) + 8
    assert slot <= 20
    tube = corners(design, "roller", "tube")
    radius = max(y for _, y, _ in tube)
    rise = crown(design) - radius - slot
    assert math.hypot(max(y for _, y, _ in strips), rise) - radius >= 120
    ends = corners(design, "frame", "end-skirt") + corners(design, "frame", "skirt-toe")
    assert math.hypot(min(x for x, _, _ in tube) - min(x for x, _, _ in ends), max(rise - radius, 0)) >= 120
    assert max(x for x, _, _ in ends) > max(x for x, _, _ in corners(design, "retarder"))


def test_a_brake_that_needs_no_current_stops_the_roller_in_the_stated_time(design):
    assert {"brake", "brake-disc", "overspeed-trip", "lock-switch"} <= ids(design)
    stop = check(design, "brake.stop")
    radius = float(pins_of(design)["pin.roller.diameter"].removesuffix(" mm")) / 2e3
    speed = 213 / 3.6 / radius
    wheels = 2 * 250 * math.pi * 0.26**2 * 0.165 * radius**2  # 17.5 kg at the tread
    turning = term(design, "coupling.vibratory", "J1") + wheels
    assert (turning + 0.59) * speed / 15 < stop.demand < (turning + 1.0) * speed / 15
    assert term(design, "brake.heat", "E") == pytest.approx(stop.demand * 15 * speed / 2e3)
    assert check(design, "brake.heat").demand > 1e3 * term(design, "brake.heat", "E") / (
        460 * item(design, "brake-disc").part.mass
    )


def test_a_quicker_stop_needs_a_stronger_brake(design):
    assert "brake" in ids(design)
    assert "brake.stop" in {each.id for each in sized(DYNO, pins_of(design) | {"duty.stop_time": "4 s"}).failures}


def test_the_lock_holds_a_tyre_that_climbs_onto_the_roller(design):
    assert "brake" in ids(design)
    radius = float(pins_of(design)["pin.roller.diameter"].removesuffix(" mm")) / 2
    offset = math.sqrt((radius + RADIUS) ** 2 - (radius + RADIUS - 20) ** 2)
    force = 145 * G * (offset / (radius + RADIUS) + 0.45 / 0.55 * math.tan(math.radians(14)))
    assert check(design, "brake.lock").demand == pytest.approx(force * radius / 1e3)


def test_the_manual_gives_the_stored_energy_and_the_zone_to_keep_clear(design):
    told = str(design.topics)
    assert "Keep clear" in told and "Energy stored" in told


@pytest.mark.parametrize("hood", ["end-guard", "coupling-guard", "retarder-guard"])
def test_a_hood_is_checked_for_a_push_and_for_reach(hood):
    checks = checks_of(sized(DYNO, {f"pin.{hood}.sheet": "1 mm"}))
    assert not checks[f"{hood}.dent"].ok
    assert any(id.startswith(f"{hood}.") and id.endswith(".reach") for id in checks)
