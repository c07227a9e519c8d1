"""Checks of box-section members from the forces that a frame solve finds in them."""

import numpy as np
from numpy.typing import NDArray

from ...catalog import Material, Section
from ...checks.elements import welds
from ...checks.record import Check, Method
from ...checks.structures import columns, frames
from ...checks.subject import Subject

Forces = NDArray[np.float64]  # rows of N, Vy, Vz, T, My, Mz, as magnitudes

_MEMBER = Method(
    f"σ′ = √(σ² + 3τ²); σ = N/A + My/Zy + Mz/Zz; τ = T/Zt + V/Aw; forces from {frames.FRAME.formula}",
    frames.FRAME.source,
)


def beam(start: int, end: int, section: Section, material: Material, extra_mass: float = 0.0) -> frames.Element:
    """A member with its depth upright, carrying `extra_mass` on each millimetre."""
    return frames.Element(
        start,
        end,
        section.area,
        section.inertia_strong,
        section.inertia_weak,
        section.torsion_constant,
        material.elastic_modulus,
        material.shear_modulus,
        mass_per_length=section.area * material.density + extra_mass,
    )


def member_stresses(section: Section, forces: Forces) -> Forces:
    """The von Mises stress for each row of forces."""
    axial, across, up, torque, strong, weak = forces.reshape(-1, 6).T
    normal = axial / section.area + strong / section.modulus_strong + weak / section.modulus_weak
    shear = torque / section.torsion_modulus + np.maximum(up / section.depth, across / section.width) / (
        2 * section.wall
    )
    return np.hypot(normal, 3**0.5 * shear)


def stress_check(part: Subject, name: str, section: Section, material: Material, forces: Forces) -> Check:
    (axial, _, _, torque, strong, weak), stresses = forces.reshape(-1, 6).T, member_stresses(section, forces)
    worst = int(stresses.argmax())
    given = [
        (symbol, float(values[worst]), unit)
        for symbol, values, unit in (
            ("N", axial, "N"),
            ("My", strong, "N·m"),
            ("Mz", weak, "N·m"),
            ("T", torque, "N·m"),
        )
    ]
    return part.static(
        f"yield.{name}",
        f"stress in the worst member, {part.case}",
        stresses[worst],
        material.yield_at(section.wall),
        _MEMBER,
        *given,
    )


def buckling_check(part: Subject, section: Section, material: Material, thrust: float, length: float) -> Check:
    critical = columns.critical_load(
        section.area, section.inertia_weak, length, material.elastic_modulus, material.yield_at(section.wall)
    )
    return part.check(
        "buckling",
        "buckling of the worst member",
        thrust,
        critical,
        "N",
        columns.COLUMN,
        ("L", length, "mm"),
        required=part.safety.static,
    )


def end_weld_force(section: Section, forces: Forces) -> float:
    """The peak force per length in a weld all round the end of any of these members."""
    group = welds.rectangle(section.width, section.depth)
    return max(
        welds.peak_line_force(group, (across, up, axial), (strong, weak, torque))
        for axial, across, up, torque, strong, weak in forces.reshape(-1, 6).tolist()
    )
