"""Solves a beam model on PyNiteFEA."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from ...checks.elements import springs
from ...parts.strength.members import member_stresses
from ..errors import ModelError
from ..loaded import Array, ModelCase, Solution, imbalance
from .beam_model import BeamModel
from .skeleton import BeamElement

_MOVES = ("DX", "DY", "DZ", "RX", "RY", "RZ")
_LOADS = ("FX", "FY", "FZ", "MX", "MY", "MZ")
_COMBINATION = "Combo 1"  # PyNite's own, of the one load case


def solve(model: BeamModel) -> Iterator[tuple[ModelCase, Solution, Array]]:
    """With each solution comes the von Mises stress at both ends of each beam."""
    for case in model.cases:
        frame = _frame(model)
        loads = model.loads(case)
        freedoms = [model.freedom(hold) for hold in case.holds]
        for node in dict(freedoms):
            frame.def_support(str(node), *((node, freedom) in freedoms for freedom in range(6)))
        for node, freedom in np.argwhere(loads).tolist():
            frame.add_node_load(str(node), _LOADS[freedom], float(loads[node, freedom]))
        try:
            frame.analyze_linear(check_stability=False)
        except Exception as error:  # PyNite raises nothing narrower
            raise ModelError(f"under {case.name!r} PyNite says: {error}") from None
        nodes = list(frame.nodes.values())
        moves = np.array([[getattr(node, name)[_COMBINATION] for name in _MOVES] for node in nodes])
        reactions = np.array([[getattr(node, f"Rxn{name}")[_COMBINATION] for name in _LOADS] for node in nodes])
        stresses = [
            _stresses(beam, np.abs(member.f(_COMBINATION)))
            for beam, member in zip(model.beams, frame.members.values(), strict=True)
        ]
        held = np.array([reactions[freedom] for freedom in freedoms])
        yield case, Solution(moves, held, imbalance(model.nodes, loads, reactions)), np.array(stresses)


def _stresses(beam: BeamElement, forces: Array) -> Array:
    """A coil's are on the inside of its curve, which straight beams know nothing of."""
    if not beam.coil:
        return member_stresses(beam.section, forces)
    section = beam.section
    index = springs.index(beam.section.depth, beam.coil)
    axial, _, _, torque, strong, weak = forces.reshape(-1, 6).T
    curved = (4 * index**2 - index - 1) / (4 * index * (index - 1))  # Wahl's factor for bending, as in a torsion spring
    normal = axial / section.area + curved * np.hypot(strong, weak) / section.modulus_strong
    # Bergsträsser's factor, which the hand check uses, has the direct shear in it.
    return np.hypot(normal, 3**0.5 * springs.bergstrasser(index) * torque / section.torsion_modulus)


def _frame(model: BeamModel) -> Any:
    from Pynite import FEModel3D

    frame = FEModel3D()
    # PyNite tells an upright member by exact equality.
    for index, point in enumerate(model.nodes.round(6).tolist()):
        frame.add_node(str(index), *point)
    for steel in {beam.material for beam in model.beams}:
        frame.add_material(steel.name, steel.elastic_modulus, steel.shear_modulus, steel.poisson, 0.0)
    for each in {beam.section for beam in model.beams}:
        frame.add_section(each.name, each.area, each.inertia_strong, each.inertia_weak, each.torsion_constant)
    for index, beam in enumerate(model.beams):
        name = frame.add_member(str(index), str(beam.start), str(beam.end), beam.material.name, beam.section.name)
        _, y, z = frame.members[name].T()[:3, :3] @ model.axes(beam)[2]
        frame.members[name].rotation = math.degrees(math.atan2(-y, z))
    return frame
