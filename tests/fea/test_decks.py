"""Decks and result files, read back by CalculiX and meshio."""

import re

import calculix
import meshio
import numpy as np
import pytest
from fea_parts import FAMILIES, axle, lever, portal, solved, spring, wheel
from outside_tools import need_calculix, need_solver

from rigforge.fea.formats.sheet import load_sheet
from rigforge.fea.job import job_of
from rigforge.fea.loaded.cases import case_of
from rigforge.fea.solid.solid_model import von_mises


def written(folder, name, text):
    (folder / name).write_text(text, encoding="utf-8")
    return folder / name


@pytest.mark.parametrize("make", FAMILIES)
def test_calculix_runs_a_deck_of_each_family_and_agrees(make, tmp_path):
    need_calculix()
    outcome = solved(make)
    ours = [case.displacement for case in outcome.solves[-1].cases]
    theirs = calculix.largest_displacements(written(tmp_path, "part.inp", outcome.deck))
    assert theirs == pytest.approx(ours, rel=0.03 if outcome.mesh.quality else 0.1)


def test_calculix_finds_the_same_stress(tmp_path):
    need_calculix()
    outcome = solved(axle)
    stress = calculix.run(written(tmp_path, "part.inp", outcome.deck))[0]["STRESS"]
    assert von_mises(stress).max() == pytest.approx(outcome.solves[-1].cases[0].everywhere, rel=0.03)


def test_meshio_reads_a_solid_deck_with_its_sets(tmp_path):
    outcome, (shape, _) = solved(wheel), wheel()
    mesh = meshio.read(written(tmp_path, "part.inp", outcome.deck))
    tets = mesh.points[mesh.cells_dict["tetra10"]]
    assert len(tets) == outcome.mesh.elements
    volumes = np.linalg.det(tets[:, 1:4] - tets[:, :1]) / 6
    assert volumes.min() > 0
    assert volumes.sum() == pytest.approx(shape.volume, rel=0.02)
    # Abaqus puts nodes 5 to 10 on the edges 12, 23, 31, 14, 24 and 34.
    ends = tets[:, [(0, 1), (1, 2), (2, 0), (0, 3), (1, 3), (2, 3)]]
    lengths = np.linalg.norm(ends[:, :, 0] - ends[:, :, 1], axis=2)
    assert (np.linalg.norm(tets[:, 4:] - ends.mean(axis=2), axis=2) < 0.2 * lengths).all()
    assert np.hypot(*mesh.points[mesh.point_sets["BORE"], 1:].T) == pytest.approx(10, abs=0.1)
    assert volumes[mesh.cell_sets["DISC"][0]].sum() == pytest.approx(shape.member("disc").shape.volume, rel=0.03)


@pytest.mark.parametrize(("make", "cell"), [(axle, "tetra10"), (portal, "line")])
def test_meshio_reads_the_results(make, cell, tmp_path):
    outcome = solved(make)
    mesh = meshio.read(written(tmp_path, "part.vtu", outcome.vtu))
    assert len(mesh.cells_dict[cell]) == outcome.solves[-1].mesh.elements
    for given, summary in zip(make()[1], outcome.solves[-1].cases, strict=True):
        moves, stress, judged = (
            mesh.point_data[f"{given.name}: {each}"] for each in ("displacement, mm", "von Mises, MPa", "judged")
        )
        assert np.linalg.norm(moves, axis=1).max() == pytest.approx(summary.displacement, rel=0.05)
        assert stress[judged > 0].max() == pytest.approx(max(summary.peaks).stress, rel=1e-5)


def test_a_deck_states_its_units_and_has_a_step_for_each_case():
    deck = solved(axle).deck
    assert "Units: mm, N, MPa, tonne, s" in deck
    assert re.findall(r"\*\* Load case: (.*)\n\*STEP", deck) == ["pushed", "twisted"]
    assert "*DENSITY\n7.85e-09" in deck
    assert max(len(field.strip()) for line in deck.splitlines() if line[0] != "*" for field in line.split(",")) <= 20


def test_a_name_cannot_become_a_keyword():
    need_solver()
    deck = job_of("Größe\n*STEP\r\n*INCLUDE, INPUT=x 試験" + "y" * 300, *lever(), solve=False).run().deck
    assert deck.isascii()
    assert deck.startswith("** Gro?e *STEP *INCLUDE, INPUT=x ??y")
    assert (deck.count("\n*STEP"), deck.count("\n*INCLUDE")) == (1, 0)
    assert max(map(len, deck.splitlines())) <= 132


def sheet(make):
    shape, cases = make()
    return load_sheet("Test part", "part", shape, tuple(case_of(shape, each) for each in cases), 2)


def test_a_sheet_has_all_that_another_tool_needs_in_one_system_of_units():
    assert "moment (2000, 0, 0) N·mm, at (320, 0, 0)" in sheet(axle)
    assert "20 × 8 patch facing (0, 1, 0), with its 20 side along X, centred at (145, 15, 4)" in sheet(lever)
    # EN 10025-2 gives S355 355 MPa up to 16 mm, and 335 MPa from 40 to 63 mm.
    assert "yield strength 335 MPa: hub\n  yield strength 355 MPa: disc" in sheet(wheel)
    assert "(1500 rad/s) about X" in sheet(wheel)


def test_a_spring_s_sheet_warns_that_its_step_file_is_no_helix():
    assert "Do not mesh part.step" in sheet(spring)
    assert "Ø3 wire along X, with a mean diameter of 24 and 6 active coils" in sheet(spring)
