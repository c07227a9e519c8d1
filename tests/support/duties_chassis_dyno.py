"""Duties for the chassis dynamometer, from a kart to a saloon car."""

import random

KART = {
    "duty.axle_load": "110 kg",
    "duty.track_min": "1100 mm",
    "duty.track_max": "1400 mm",
    "duty.wheelbase": "1040 mm",
    "duty.ground_clearance": "30 mm",
    "duty.tyre_diameter": "280 mm",
    "duty.tyre_width": "180 mm",
    "duty.power": "22 kW",
    "duty.top_speed": "130 km/h",
}
SALOON = {
    "duty.axle_load": "1100 kg",
    "duty.track_min": "1700 mm",
    "duty.track_max": "1900 mm",
    "duty.wheelbase": "2800 mm",
    "duty.ground_clearance": "130 mm",
    "duty.tyre_diameter": "660 mm",
    "duty.tyre_width": "225 mm",
    "duty.power": "200 kW",
    "duty.top_speed": "240 km/h",
}


def duty(seed):
    """One draw sets the vehicle's size, and each input scatters about it. The tyres can pass the power."""
    draw = random.Random(seed)
    size = draw.random()

    def about(low, high, scatter=0.3):
        return low + (high - low) * min(max(size + draw.uniform(-scatter, scatter), 0), 1)

    load, track, speed, friction = about(100, 1500), about(1000, 1900), about(80, 250, 0.6), draw.uniform(0.8, 1.3)
    power = max(min(about(15, 250, 0.4), friction * load * 9.8 * speed / 3600), 15)
    inputs = {
        "axle_load": f"{load:.0f} kg",
        "track_min": f"{track:.0f} mm",
        "track_max": f"{min(track + draw.uniform(0, 400), 2100):.0f} mm",
        "wheelbase": f"{about(1000, 3000):.0f} mm",
        "ground_clearance": f"{about(30, 160):.0f} mm",
        "tyre_diameter": f"{about(250, 750):.0f} mm",
        "tyre_width": f"{about(120, 280):.0f} mm",
        "tyre_friction": round(friction, 2),
        "power": f"{power:.1f} kW",
        "top_speed": f"{speed:.0f} km/h",
    }
    return {"kind": "chassis-dyno", "duty": inputs}
