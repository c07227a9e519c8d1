"""Duties for the Prony brake, drawn as motors come: torque, power, speed and shaft agree."""

import math
import random

# The shafts of IEC motors, and about the most torque in N·m that is usual on each.
SHAFTS = ((9, 1), (11, 2), (14, 4), (19, 9), (24, 18), (28, 40), (38, 80), (42, 140), (48, math.inf))


def top_speed(power):
    """12,000 rpm up to 7.5 kW, falling to 6000 rpm at 30 kW."""
    return 12000 * min(1, math.sqrt(7.5 / power))


def duty(seed):
    """The brake must hold more than the motor's rated torque, to find its peak, and let it run faster too."""
    draw = random.Random(seed)

    def spread(low, high):
        return low * (high / low) ** draw.random()

    while True:
        power = spread(0.25, 30)
        speed = draw.choice((720, 960, 1450, 2900, 2900, spread(3000, top_speed(power))))
        rated = power * 30e3 / math.pi / speed
        torque = rated * draw.uniform(1, 2.5)
        if 2 <= torque <= 300:
            break
    fastest = draw.choice((1.2 * speed, 2 * speed, spread(speed, top_speed(power)), top_speed(power)))
    inputs = {
        "torque": f"{torque:.1f} N*m",
        "power": f"{power:.2f} kW",
        "max_speed": f"{min(fastest, top_speed(power)):.0f} rpm",
        "motor_shaft": f"{next(shaft for shaft, most in SHAFTS if rated <= most)} mm",
        "run_time": f"{spread(5, 120):.0f} s",
    }
    return {"kind": "prony-brake", "duty": inputs}
