"""Duties for the L-plate, from a sensor bracket to a gearbox mount. Loads grow with the square of the size."""

import random

FLAT = {
    "duty.form": "flat",
    **{
        f"duty.{leg}_{key}": value
        for leg in ("fixed", "load")
        for key, value in (("length", "260 mm"), ("centre", "200 mm"))
    },
}


def duty(seed):
    draw = random.Random(seed)
    form, width = draw.choice(("bent", "bent", "welded", "flat")), round(60 * 5 ** draw.random())
    inputs = {"form": form, "width": f"{width} mm", "cycle": draw.choice(("steady", "repeated", "reversed"))}
    for leg in ("fixed", "load"):
        rows, pitch = draw.choice((1, 2, 2)), round(width * draw.uniform(0.4, 0.7))
        first = round(width * (draw.uniform(1.25, 1.6) if form == "flat" else draw.uniform(0.5, 0.9)))
        inputs |= {
            f"{leg}_rows": rows,
            f"{leg}_row_pitch": f"{pitch} mm",
            f"{leg}_column_pitch": f"{width * draw.uniform(0.5, 0.6):.0f} mm",
            f"{leg}_centre": f"{first + (rows - 1) * pitch / 2} mm",
            f"{leg}_length": f"{first + (rows - 1) * pitch + round(0.25 * width)} mm",
        }
    force = width**2 * 0.01 * 10 ** draw.random()
    sideways = draw.choice((0, 0.05, 0.3))
    for axis, share, turning in (("x", 1, sideways), ("y", sideways, 1), ("z", 1, sideways)):
        inputs[f"force_{axis}"] = f"{force * share * draw.uniform(-1, 1):.1f} N"
        inputs[f"moment_{axis}"] = f"{force * turning * width * draw.uniform(-0.2, 0.2) / 1000:.2f} N*m"
    return {"kind": "l-plate", "duty": inputs}
