"""Round tubes and structural sections."""

import math
import re
from dataclasses import dataclass
from typing import Any

from .lookup import plain
from .tables import read_records, read_rows

_BOX_NAME = re.compile(r"[rs]hs(\d+(?:\.\d+)?)x(\d+(?:\.\d+)?)x(\d+(?:\.\d+)?)")


@dataclass(frozen=True)
class Tube:
    diameter: float
    wall: float


@dataclass(frozen=True)
class Section:
    """A box, channel or angle. An angle's strong axis is parallel to a leg; its weak axis is the minor principal one.

    Shear stress from a torque is torque / `torsion_modulus`.
    """

    name: str
    shape: str
    depth: float
    width: float
    wall: float
    flange: float
    area: float
    inertia_strong: float
    inertia_weak: float
    modulus_strong: float
    modulus_weak: float
    torsion_constant: float
    torsion_modulus: float
    source: str
    typical: bool

    @property
    def corner_radius(self) -> float:
        """Outside corner radius: that of EN 10219-2 for a box, and sharp for rolled shapes."""
        return _box_corner_radius(self.wall) if self.shape == "box" else 0.0


def box_section(depth: float, width: float, wall: float) -> Section:
    """A cold-formed hollow section by the formulas of EN 10219-2. The longer side becomes the depth.

    >>> round(box_section(100, 100, 5).area)
    1836
    """
    if not all(0 < size < math.inf for size in (depth, width, wall)):
        raise ValueError(f"a box section needs sizes above 0 mm, not {depth:g}x{width:g}x{wall:g}")
    width, depth = sorted(map(float, (width, depth)))
    wall = float(wall)
    radius = _box_corner_radius(wall)
    if 2 * radius > width:
        raise ValueError(
            f"a {wall:g} mm wall bends to R{radius:g} corners, which do not fit a {width:g} mm side; "
            "choose a thinner wall or a larger section"
        )

    def hollow_inertia(height: float, breadth: float) -> float:
        bore = _rounded_inertia(height - 2 * wall, breadth - 2 * wall, radius - wall)
        return _rounded_inertia(height, breadth, radius) - bore

    strong = hollow_inertia(depth, width)
    weak = hollow_inertia(width, depth)
    mid_radius = radius - wall / 2
    perimeter = 2 * (depth + width - 2 * wall) - 2 * (4 - math.pi) * mid_radius
    enclosed = (depth - wall) * (width - wall) - (4 - math.pi) * mid_radius**2
    torsion_constant = wall**3 * perimeter / 3 + 4 * enclosed**2 * wall / perimeter
    return Section(
        name=f"{'SHS' if depth == width else 'RHS'} {depth:g}x{width:g}x{wall:g}",
        shape="box",
        depth=depth,
        width=width,
        wall=wall,
        flange=wall,
        area=perimeter * wall,
        inertia_strong=strong,
        inertia_weak=weak,
        modulus_strong=2 * strong / depth,
        modulus_weak=2 * weak / width,
        torsion_constant=torsion_constant,
        torsion_modulus=torsion_constant / (wall + 2 * enclosed / perimeter),
        source="EN 10219-2",
        typical=False,
    )


def box_named(name: str) -> Section | None:
    """The box that a name such as "RHS 50.8x25.4x2" spells out, or None if it is not such a name."""
    match = _BOX_NAME.fullmatch(plain(name))
    return box_section(*map(float, match.groups())) if match else None


def read_tubes() -> tuple[Tube, ...]:
    return tuple(
        Tube(float(row["diameter"]), float(wall)) for row in read_rows("tubes") for wall in row["walls"].split()
    )


def read_sections() -> tuple[Section, ...]:
    boxes = [
        box_section(float(row["depth"]), float(row["width"]), float(wall))
        for row in read_rows("boxes")
        for wall in row["walls"].split()
    ]
    rolled = read_records(Section, "rolled_sections", _open_torsion_modulus)
    return tuple(sorted([*boxes, *rolled], key=lambda section: section.area))


def _open_torsion_modulus(row: dict[str, Any]) -> dict[str, Any]:
    # Saint-Venant shear in a thin open section peaks in its thickest part.
    return {"torsion_modulus": row["torsion_constant"] / float(row["flange"])}


def _box_corner_radius(wall: float) -> float:
    return wall * (2 if wall <= 6 else 2.5 if wall <= 10 else 3)


def _rounded_inertia(height: float, breadth: float, radius: float) -> float:
    """Second moment of a solid rectangle with rounded corners, about the axis along its breadth."""
    corner_area = (1 - math.pi / 4) * radius**2
    corner_arm = height / 2 - (10 - 3 * math.pi) / (12 - 3 * math.pi) * radius
    corner_inertia = (1 / 3 - math.pi / 16 - 1 / (36 - 9 * math.pi)) * radius**4
    return breadth * height**3 / 12 - 4 * (corner_inertia + corner_area * corner_arm**2)
