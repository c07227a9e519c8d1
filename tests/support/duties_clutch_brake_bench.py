"""Random benches that a teaching laboratory could run: sound discs, and a motor of at most 4 kW."""

import math
import random

# The most power of a run-up, in W, that each lining is drawn for: the soft ones would need a clutch too large to spin.
LININGS = {"felt": 900, "cork": 1500, "leather": 1800, "wood": 2500, "woven": 4000, "moulded": 4000, "sintered": 4000}


def duty(seed):
    draw = random.Random(seed)
    lining = draw.choice(list(LININGS))
    while True:
        count, mass, diameter = draw.randint(1, 5), round(draw.uniform(2, 25), 1), 10 * draw.randint(15, 45)
        speed, ratio = 10 * draw.randint(70, 180), draw.choice([1, 1.25, 1.5, 2, 2.5, 3])
        start, stop = (round(draw.uniform(2, 15), 1) for _ in range(2))
        thickness = mass / 7.85e-6 / (math.pi / 4 * diameter**2)
        power = count * mass * (diameter / 1000) ** 2 / 8 * (speed / ratio * math.pi / 30) ** 2 / min(start, stop)
        if 6 <= thickness <= diameter / 4 and count * thickness <= 200 and power <= LININGS[lining]:
            break
    entries = {
        "drive_speed": f"{speed} rpm",
        "driven_speed": f"{math.ceil(speed / ratio)} rpm",
        "disc_count": count,
        "disc_mass": f"{mass} kg",
        "disc_diameter": f"{diameter} mm",
        "run_up_time": f"{start} s",
        "stop_time": f"{stop} s",
        "lining": lining,
    }
    return {"kind": "clutch-brake-bench", "name": f"Bench {seed}", "duty": entries}
