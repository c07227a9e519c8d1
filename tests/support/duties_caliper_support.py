"""Duties for the caliper support, from a bench brake to a lorry's. Torque grows with the cube of the disc."""

import random


def duty(seed):
    draw = random.Random(seed)
    radius = 80 * 3.5 ** draw.random()
    inputs = {
        "torque": f"{radius**3 * draw.uniform(2e-5, 2e-4):.0f} N*m",
        "cycle": draw.choice(("repeated", "reversed")),
        "disc_radius": f"{radius:.0f} mm",
        "pad_radius": f"{radius * draw.uniform(0.78, 0.9):.0f} mm",
        "bolt_radius": f"{radius * draw.uniform(0.7, 1.15):.0f} mm",
        "bolt_spacing": f"{radius * draw.uniform(0.6, 1.1):.0f} mm",
        "row_pitch": f"{draw.choice((0, 0, 0.4 * radius)):.0f} mm",
        "offset": f"{26 + radius * draw.uniform(0.06, 0.15):.0f} mm",
        "mount": draw.choice(("fixed", "bearing")),
        "axle": f"{radius * draw.uniform(0.15, 0.3):.0f} mm",
        "mount_bolts": draw.choice((4, 5, 6, 8)),
        "speed": f"{draw.uniform(200, 3000):.0f} rpm",
    }
    return {"kind": "caliper-support", "duty": inputs}
