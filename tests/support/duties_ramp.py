"""Random ramps that could be real, for vehicles from karts to light trucks."""

import random


def duty(seed):
    draw = random.Random(seed)
    size = draw.random()

    def scaled(small, large, unit="mm"):
        return f"{small * (large / small) ** size * draw.uniform(0.85, 1.15):.0f} {unit}"

    entries = {
        "wheel_load": scaled(50, 1800, "kg"),
        "rise": f"{draw.uniform(120, 350 + 600 * size):.0f} mm",
        "track": draw.choice(["0 mm", scaled(1000, 1900), scaled(1000, 1900)]),
        "tyre_width": scaled(120, 280),
        "tyre_diameter": scaled(280, 900),
        "wheelbase": scaled(1050, 4000),
        "ground_clearance": scaled(55, 280),
    }
    return {"kind": "ramp", "name": f"Ramp {seed}", "duty": entries}
