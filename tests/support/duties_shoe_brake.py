"""Random shoe brakes for motors as they are made: power, speed and shaft come from one row of the catalogue."""

import math
import random

from rigforge.catalog import builtin

MOTORS = [each for each in builtin().motors if each.power <= 7.5e6 and each.frame.shaft_diameter <= 38]


def duty(seed):
    draw = random.Random(seed)
    motor = draw.choice(MOTORS)
    shaft, mains = motor.frame.shaft_diameter, draw.choice([1.0, 1.0, 1.2])
    # Soft linings take a twentieth of the pressure, so they are for the smallest motors.
    linings = ["moulded"] * 4 + ["woven", "sintered"] + ["cork", "leather", "wood", "felt"] * (motor.power <= 0.18e6)
    entries = {
        "power": f"{motor.power / 1e6:g} kW",
        "speed": f"{max(motor.rated_speed * mains * 30 / math.pi, 700):.0f} rpm",
        "shaft_diameter": f"{shaft:g} mm",
        "axial_space": f"{max(shaft * draw.uniform(1.2, 2.0), draw.uniform(20, 26)):.0f} mm",
        "hand_force": f"{draw.choice([80, 100, 100, 150, 200])} N",
        "lining": draw.choice(linings),
        "drag_time": f"{draw.choice([5, 10, 10, 20])} s",
        "load_inertia": round(draw.choice([0, 1, 3]) * motor.frame.rotor_inertia / 1e6, 5),
        "shaft_surface": draw.choice(["keyseat"] * 4 + ["plain"]),
    }
    return {"kind": "shoe-brake", "name": f"Shoe brake {seed}", "duty": entries}
