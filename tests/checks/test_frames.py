"""The frame solver against PyNiteFEA and closed forms."""

import math

import numpy as np
import pytest
from pytest import approx

from rigforge.checks.record import OutOfRange
from rigforge.checks.structures import frames
from rigforge.checks.structures.frames import Element, LoadSet, MemberLoad, NodalLoad, NodeSupport

E, G = 205000, 80000
AREA, IY, IZ, J = 300, 1e5, 3e4, 7e4
LINE = [(0, 0, 0), (1000, 0, 0)]


def member(start, end, **options):
    return Element(start, end, AREA, IY, IZ, J, E, G, **options)


def y_up(vector):
    x, y, z = vector
    return x, z, -y


def test_ladder_on_springs_agrees_with_pynite():
    pynite = pytest.importorskip("Pynite")
    nodes = [(400 * i, y, 300 + 35 * i) for i in range(5) for y in (0, 520)]
    feet = {10: 0, 11: 1, 12: 8, 13: 9}
    nodes += [(nodes[top][0] + 30, nodes[top][1] * 1.2 - 50, 0) for top in feet.values()]
    pairs = [*((i, i + 2) for i in range(8)), *((i + 1, i) for i in range(0, 10, 2)), *feet.items(), (2, 5)]
    springs = (800, 500, 4000, 0, 0, 2e6)
    force, moment, spread = (700, -400, -3000), (2e4, -5e4, 9e4), (0.3, 4.0, -9.0)
    frame = frames.solve(
        nodes,
        [member(*pair) for pair in pairs],
        [NodeSupport(10, frames.PINNED), *(NodeSupport(foot, springs) for foot in (11, 12, 13))],
        [LoadSet([NodalLoad(5, force, moment)]), LoadSet(uniform=[MemberLoad(i, spread) for i in (2, 10, 17)])],
    )

    model = pynite.FEModel3D()
    model.add_material("steel", E, G, 0.3, 0)
    model.add_section("tube", AREA, IZ, IY, J)
    for index, node in enumerate(nodes):
        model.add_node(f"n{index}", *y_up(node))
    for index, (start, end) in enumerate(pairs):
        model.add_member(f"m{index}", f"n{start}", f"n{end}", "steel", "tube")
    model.def_support("n10", True, True, True)
    for foot in (11, 12, 13):
        for freedom, stiffness in {"DX": 800, "DZ": 500, "DY": 4000, "RY": 2e6}.items():
            model.def_support_spring(f"n{foot}", freedom, stiffness)
    for axis, f, m, w in zip("XYZ", y_up(force), y_up(moment), y_up(spread), strict=True):
        model.add_node_load("n5", f"F{axis}", f, "0")
        model.add_node_load("n5", f"M{axis}", m, "0")
        for index in (2, 10, 17):
            model.add_member_dist_load(f"m{index}", f"F{axis}", w, w, case="1")
    for case in "01":
        model.add_load_combo(case, {case: 1})
    model.analyze_linear()

    for case in (0, 1):
        combo = str(case)
        for index in range(len(nodes)):
            node, moves = model.nodes[f"n{index}"], frame.displacements[case, index]
            theirs = [getattr(node, name)[combo] for name in ("DX", "DY", "DZ", "RX", "RY", "RZ")]
            assert (*y_up(moves[:3]), *y_up(moves[3:])) == approx(theirs, rel=1e-6, abs=1e-9)
            theirs = [getattr(node, f"RxnF{axis}")[combo] for axis in "XYZ"]
            assert y_up(frame.reactions[case, index, :3]) == approx(theirs, rel=1e-6, abs=1e-6)
        for index in range(len(pairs)):
            bar = model.members[f"m{index}"]
            theirs = [max(bar.max_moment(axis, combo), -bar.min_moment(axis, combo)) for axis in ("Mz", "My")]
            peak = frame.peak(case=case, members=[index])
            assert [peak.moment_y, peak.moment_z] == approx(theirs, rel=1e-6, abs=1e-3)


def test_self_weight_peaks_at_mid_span():
    ends = [NodeSupport(0, (math.inf,) * 4 + (0, 0)), NodeSupport(1, frames.PINNED)]
    frame = frames.solve(LINE, [member(0, 1, mass_per_length=0.01)], ends, [LoadSet(self_weight=2), LoadSet()])
    weight = 2 * 0.01 * 1000 * 9.80665
    assert frame.peak_forces[0, 0] == approx([0, 0, weight / 2, 0, weight * 1000 / 8, 0], abs=1e-6)
    assert frame.reactions[0, :, 2] == approx([weight / 2] * 2)
    assert not np.any(frame.displacements[1])


@pytest.mark.parametrize(
    ("tip", "up", "axis", "second_moment"),
    [((1000, 0, 0), None, 2, IY), ((1000, 0, 0), (0, 1, 0), 2, IZ), ((0, 0, 1000), None, 0, IY)],
)
def test_up_vector_turns_the_section(tip, up, axis, second_moment):
    push = LoadSet([NodalLoad(1, tuple(np.eye(3)[axis]))])
    frame = frames.solve([(0, 0, 0), tip], [member(0, 1, up=up)], [NodeSupport(0)], [push])
    assert frame.displacements[0, 1, axis] == approx(1000**3 / (3 * E * second_moment))


@pytest.mark.parametrize("seed", range(20))
def test_a_frame_that_can_swing_about_two_pins_is_refused_even_unloaded(seed):
    nodes = np.random.default_rng(seed).uniform(0, 2000, (6, 3)).tolist()
    pins = [NodeSupport(node, frames.PINNED) for node in (0, 3)]
    with pytest.raises(OutOfRange, match="mechanism"):
        frames.solve(nodes, [member(i, (i + 1) % 6) for i in range(6)], pins, [LoadSet()])


@pytest.mark.parametrize(
    ("nodes", "bar", "case"),
    [
        ([*LINE, (5, 5, 5)], member(0, 1), LoadSet()),
        ([(0, 0, 0), (0, 0, 0)], member(0, 1), LoadSet()),
        (LINE, member(0, 2), LoadSet()),
        (LINE, member(0, 1, up=(1, 0, 0)), LoadSet()),
        (LINE, member(0, 1), LoadSet([NodalLoad(-1)])),
        (LINE, member(0, 1), LoadSet([NodalLoad(1, (0, 0, math.nan))])),
    ],
)
def test_a_faulty_model_is_refused(nodes, bar, case):
    with pytest.raises(OutOfRange):
        frames.solve(nodes, [bar], [NodeSupport(0)], [case])
