"""A drive of 100 mm on 200 mm at 1200 rpm, on an A42 belt of 1099.8 mm."""

import math

import pytest
from one_component import items_by_id, sized_alone

from rigforge.components.belt_drive import BeltDrive
from rigforge.parts.layout import Layout

RPM = math.pi / 30
CENTRES = 310.3  # 2·310.3 + π·150 + 100²/(4·310.3) = 1099.9
WRAP = math.pi - 2 * math.asin(50 / CENTRES)


def drive_for(**changes):
    duty = {"speed": 1200 * RPM, "driven_speed": 600 * RPM, "power": 0.55e6, "service_factor": 1.1}
    torques = {"rough_torque": 5e3, "peak_torque": 6e3}
    sizes = {"least_pulley": 100.0, "drive_bore": 20.0, "driven_bore": 25.0, "least_centres": 285.0, "pulley_gap": 15.0}
    return BeltDrive("belt", case="loaded", **(duty | torques | sizes | changes))


def test_the_shortest_belt_that_leaves_room_to_fit_it_is_chosen():
    drive = drive_for()
    trial, checks = sized_alone(drive)
    assert trial.run(lambda: (drive.belt.name, drive.count.name, drive.ratio)) == ("A42", "1 belt", 0.5)
    assert (checks["belt.length"].demand, checks["belt.length"].capacity) == pytest.approx((305, CENTRES), abs=0.1)
    assert checks["belt.wrap"].capacity == pytest.approx(math.degrees(WRAP), rel=1e-3)


@pytest.mark.parametrize(("peak", "torque"), [(6e3, 6e3), (1e3, 1.1 * 0.55e6 / (1200 * RPM))])
def test_the_pull_on_the_shafts_is_for_the_greater_of_the_peak_and_the_nameplate(peak, torque):
    drive = drive_for(peak_torque=peak)
    trial, _ = sized_alone(drive)
    grip = math.exp(0.5123 * WRAP)
    centrifugal = 0.1064 / 1.0998 * (0.05 * 1200 * RPM) ** 2
    both_sides = 2 * centrifugal + torque / 50 * (grip + 1) / (grip - 1)
    assert trial.run(lambda: drive.shaft_pull) == pytest.approx(1.3 * both_sides, rel=1e-3)


def test_more_power_takes_more_belts_and_each_is_placed_in_its_groove():
    """One carries 1.118 hp × 0.956 × 0.9 = 0.717 kW at 1237 ft/min, from Shigley's tables."""
    drive = drive_for(power=1.5e6)
    trial, checks = sized_alone(drive)
    assert checks["belt.rating"].capacity == pytest.approx(3 * 0.717, rel=0.002)
    layout = Layout()
    trial.run(drive.place, layout)
    starts = [each.origin[0] for each in items_by_id(layout)["belt"].placements]
    assert starts == pytest.approx([3.65, 18.65, 33.65])


def test_a_heavy_duty_starts_at_section_b():
    drive = drive_for(rough_torque=13e3)
    assert sized_alone(drive)[0].run(lambda: drive.section.name) == "B"
