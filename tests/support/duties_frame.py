"""Duties for the frame, from a light bench to a heavy machine stand."""

import random


def duty(seed):
    draw = random.Random(seed)
    length = draw.uniform(500, 3000)
    width, height = draw.uniform(400, min(length, 1400)), draw.uniform(450, 1800)
    load, anchored = 20 * 100 ** draw.random(), draw.random() < 0.6
    inputs = {
        "length": f"{length:.0f} mm",
        "width": f"{width:.0f} mm",
        "height": f"{height:.0f} mm",
        "levels": draw.randint(1, min(int(height // 350), 4)),
        "load": f"{load:.0f} kg",
        "load_length": f"{length * draw.uniform(0.3, 1):.0f} mm",
        "load_height": f"{draw.uniform(0, 0.5) * width:.0f} mm",
        "horizontal_force": f"{load * 9.8 * draw.uniform(0, 0.4 if anchored else 0.08):.0f} N",
        "running_speed": f"{draw.choice((0, draw.uniform(200, 1500))):.0f} rpm",
        "fixing": "anchored" if anchored else "free-standing",
    }
    return {"kind": "frame", "duty": inputs}
