"""Natural frequencies of frames against closed forms and PyNiteFEA."""

import math

import pytest
from pytest import approx

from rigforge.checks.record import OutOfRange
from rigforge.checks.structures import frames
from rigforge.checks.structures.frames import Element, Mass, NodalLoad, NodeSupport

E, G = 205000, 80000
AREA, IY, IZ, J = 300, 1e5, 3e4, 7e4
POST = [(0, 0, 0), (0, 0, 1000)]


def member(start, end, mass_per_length=0.0):
    return Element(start, end, AREA, IY, IZ, J, E, G, mass_per_length=mass_per_length)


def test_cantilever_converges_on_the_closed_form_from_below():
    def first(pieces):
        nodes = [(1000 * i / pieces, 0, 0) for i in range(pieces + 1)]
        return frames.natural_frequencies(nodes, [member(i, i + 1, 2e-3) for i in range(pieces)], [NodeSupport(0)])[0]

    exact = 1.875104**2 * math.sqrt(1000 * E * IZ / (2e-3 * 1000**4))
    assert first(2) < first(20) < exact
    assert first(20) == approx(exact, rel=0.002)


def test_mass_on_a_rigid_arm_above_a_post():
    paths = [[NodalLoad(1, (1, 0, 0), (0, 400, 0))], [NodalLoad(1, (0, 1, 0), (-400, 0, 0))], [NodalLoad(1, (0, 0, 1))]]
    found = frames.natural_frequencies(POST, [member(0, 1)], [NodeSupport(0)], [Mass(50, paths)])
    lever = 1000**3 / 3 + 400 * 1000**2 + 400**2 * 1000
    stiffnesses = (E * IZ / lever, E * IY / lever, E * AREA / 1000)
    assert found == approx([math.sqrt(1000 * k / 50) for k in stiffnesses])


def test_a_frame_with_no_mass_is_refused():
    with pytest.raises(OutOfRange, match="mass"):
        frames.natural_frequencies(POST, [member(0, 1)], [NodeSupport(0)])


def test_loaded_table_agrees_with_pynite():
    pynite = pytest.importorskip("Pynite")
    plan = [(0, 0), (900, 0), (900, 500), (0, 500)]
    nodes = [(x, y, z) for z in (0, 700) for x, y in plan]
    pairs = [*((i, i + 4) for i in range(4)), *((4 + i, 4 + (i + 1) % 4) for i in range(4)), (0, 5)]
    masses = {4: 40, 5: 90, 6: 20, 7: 60}
    found = frames.natural_frequencies(
        nodes,
        [Element(*pair, AREA, IY, IY, J, E, G) for pair in pairs],
        [NodeSupport(foot, frames.PINNED) for foot in range(4)],
        [Mass.at(*each) for each in masses.items()],
    )

    model = pynite.FEModel3D()
    model.add_material("steel", E, G, 0.3, 0)
    model.add_section("tube", AREA, IY, IY, J)
    for index, (x, y, z) in enumerate(nodes):
        model.add_node(f"n{index}", x, z, -y)
    for index, (start, end) in enumerate(pairs):
        model.add_member(f"m{index}", f"n{start}", f"n{end}", "steel", "tube")
    for foot in range(4):
        model.def_support(f"n{foot}", True, True, True)
    for node, mass in masses.items():
        model.add_node_load(f"n{node}", "FY", -mass * 9.81, "weight")
    model.add_load_combo("mass", {"weight": 1})
    model.analyze_modal(num_modes=3, mass_combo_name="mass", mass_direction="Y", gravity=9810)
    assert found[:3] / math.tau == approx(sorted(model.frequencies), rel=0.002)
