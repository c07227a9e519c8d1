"""Random rollers that could be real: conveyor pulleys, web idlers and rollers under wheels."""

import math
import random


def duty(seed):
    draw = random.Random(seed)
    face = round(math.exp(draw.uniform(math.log(250), math.log(3000))), -1)
    diameter = min(max(face / draw.uniform(2, 12), 76), 500)
    surface_speed = math.exp(draw.uniform(math.log(200), math.log(25000)))
    force = diameter * face * draw.uniform(0.003, 0.03)
    entries = {
        "face": f"{face} mm",
        "least_diameter": f"{diameter:.0f} mm",
        "speed": f"{min(surface_speed / diameter * 60 / math.pi, 3000):.0f} rpm",
        "bearing_life": f"{draw.choice([2000, 10000, 20000])} h",
        "balance_grade": draw.choice([2.5, 6.3, 16]),
    }
    form = draw.choice(["line", "belt", "wheels"])
    if form == "line":
        entries["line_load"] = f"{force / face:.2f} N/mm"
    elif form == "belt":
        entries["patches"] = [{"at": f"{face / 2} mm", "width": f"{0.85 * face} mm", "horizontal": f"{force:.0f} N"}]
        entries["contact_arc"] = f"{diameter / 2:.0f} mm"
    else:
        wheel = {"width": f"{0.12 * face:.0f} mm", "vertical": f"{force / 2:.0f} N"}
        entries["patches"] = [wheel | {"at": f"{share * face:.0f} mm"} for share in (0.15, draw.uniform(0.6, 0.9))]
    if draw.random() < 0.6:
        torque = min(force * draw.uniform(0.1, 0.4) * diameter / 2000, 3000)
        entries["torque"] = f"{torque:.1f} N*m"
        entries["hub_length"] = f"{max(40, 14 * torque ** (1 / 3)):.0f} mm"
        entries["hub_load"] = f"{draw.choice([0, 2000 * torque / diameter]):.0f} N"
    return {"kind": "roller", "name": f"Roller {seed}", "duty": entries}
