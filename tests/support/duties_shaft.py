"""Random shafts that could be real: forces follow from torques and pitch radii, and hubs are as wide as usual."""

import math
import random


def duty(seed):
    draw = random.Random(seed)
    torque = math.exp(draw.uniform(0, math.log(5000)))
    rough = max(10, 8 * torque ** (1 / 3))  # about the diameter that it will need
    count = draw.choice([2, 2, 2, 3, 3, 4, 6])
    items = ["hub"] * count
    for place in sorted((draw.choice([0, 0, 1]), draw.choice([count, count, count - 1])), reverse=True):
        items.insert(place, "bearing")
    shares = [draw.uniform(0.2, 1) if index == 0 or draw.random() < 0.8 else 0 for index in range(count - 1)]
    torques = [-round(torque * share / sum(shares), 3) for share in shares]
    torques.insert(draw.randrange(count), round(-sum(torques), 3))

    x, bearings, loads = 0, [], []
    for item in items:
        x += draw.choice([0, 0, 3, round(draw.uniform(0.3, 1) * rough), round(draw.uniform(1, 3) * rough)])
        width = 2 * math.ceil(rough * (0.25 if item == "bearing" else draw.uniform(0.55, 0.9)) + 4)
        if item == "bearing":
            bearings.append(f"{x + width / 2} mm")
        else:
            own, radius, angle = torques[len(loads)], draw.uniform(2, 5) * rough, draw.uniform(0, math.tau)
            force = abs(own) * 1000 / radius * draw.choice([0, 1.06, 1.06, 2])
            load = {
                "name": draw.choice(["gear", "pulley", "sprocket", "Zahnrad ü", ""]),
                "at": f"{x + width / 2} mm",
                "width": f"{width} mm",
                "force_y": f"{force * math.cos(angle):.1f} N",
                "force_z": f"{force * math.sin(angle):.1f} N",
                "torque": f"{own:.4f} N*m",
                "mass": f"{2e-6 * math.pi * radius**2 * width:.2f} kg",
            }
            if draw.random() < 0.2:
                load |= {"force_x": f"{0.25 * force:.1f} N", "offset_y": f"{radius:.0f} mm"}
            loads.append(load)
        x += width
    length = max(x + draw.choice([0, 2, 10, 80]), 100)
    if length > 2000:
        return duty(seed + 10**6)
    speed = math.exp(draw.uniform(math.log(10), math.log(min(10000, 150000 / rough))))
    return {
        "kind": "shaft",
        "name": f"Shaft {seed}",
        "duty": {
            "length": f"{length} mm",
            "speed": f"{speed:.0f} rpm",
            "bearings": bearings,
            "bearing_life": f"{draw.choice([2000, 10000, 20000])} h",
            "loads": loads,
        },
        "materials": {"shaft": draw.choice(["AISI 1045", "AISI 1045", "AISI 4140", "S355"])},
    }
