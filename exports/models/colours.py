"""One colour for each role, in models and pictures alike."""

from typing import NamedTuple

from ...parts.part import Role


class Look(NamedTuple):
    label: str
    rgb: tuple[int, int, int]  # sRGB

    @property
    def linear(self) -> tuple[float, ...]:
        shares = (level / 255 for level in self.rgb)
        return tuple(share / 12.92 if share <= 0.04045 else ((share + 0.055) / 1.055) ** 2.4 for share in shares)


LOOKS: dict[Role, Look] = {
    "rotating": Look("Rotating parts", (200, 205, 212)),
    "structure": Look("Structure", (74, 118, 168)),
    "guard": Look("Guards", (242, 192, 54)),
    "component": Look("Bought components", (92, 152, 116)),
    "instrument": Look("Instruments", (216, 76, 60)),
    "fastener": Look("Fasteners", (120, 122, 128)),
}
