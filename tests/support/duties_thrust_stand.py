"""Seeded, physically consistent duties of the thrust stand, from a glow engine to a large drone's."""

import math
import random


def duty(seed):
    rng = random.Random(seed)
    size = rng.random()
    power = 60**size  # hp
    diameter = min(max(10 * 5.2**size * rng.uniform(0.88, 1.12), 10), 52)  # in
    speed = rng.uniform(150, 270) / (diameter * 0.0127) * 30 / math.pi  # from the tip speed
    engine = rng.choice(("two-stroke", "two-stroke", "four-stroke", "electric"))
    mass = min(max(power * rng.uniform(0.25, 0.5), 0.3), 25)
    scale = mass ** (1 / 3)
    ideal = (2 * 1.225 * math.pi * (diameter * 0.0127) ** 2 * (power * 745.7) ** 2) ** (1 / 3)
    side = rng.uniform(32, 50) * scale
    table = {
        "power": f"{power:.3g} hp",
        "speed": f"{speed:.0f} rpm",
        "propeller_diameter": f"{diameter:.1f} in",
        "engine": engine,
        "cylinders": rng.choice((1, 1, 2) if power < 10 else (1, 2, 2, 4) if power < 25 else (2, 2, 3, 4)),
        "engine_mass": f"{mass:.3g} kg",
        "engine_overhang": f"{rng.uniform(22, 65) * scale:.0f} mm",
        "mount_square": f"{side:.0f} mm",
        "fixing": rng.choice(("anchored", "anchored", "ballasted")),
    }
    if rng.random() < 0.7:
        table["thrust"] = f"{min(max(ideal * rng.uniform(0.45, 1), 20), 2000):.0f} N"
    if rng.random() < 0.3:
        table["mount_height"] = f"{side * rng.uniform(0.85, 1.3):.0f} mm"
    return {"kind": "thrust-stand", "duty": table}
