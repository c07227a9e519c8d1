"""Shell and disc formulas against a second theory, limits and scaling laws."""

import math
from dataclasses import asdict

import numpy as np
import pytest
from pytest import approx

from rigforge.checks.record import OutOfRange
from rigforge.checks.structures import shells

E, NU = 205000.0, 0.3
TUBE = {
    "load": 2000,
    "outer": 320,
    "wall": 8,
    "length": 2000,
    "position": 300,
    "patch_length": 160,
    "patch_arc": 40,
    "modulus": E,
}


def sanders(load, outer, wall, length, position, patch_length, patch_arc, modulus):
    """The plain double Fourier series of Sanders' shell, by minimum energy, with u, v and w for each term."""
    r = (outer - wall) / 2
    m = np.arange(1, 12 * length / patch_length + 60)[:, None]
    n = np.arange(5 * outer / patch_arc + 40)[None, :]
    a, k = np.broadcast_arrays(m * math.pi / length, n / r)
    o = np.zeros_like(a)
    stretch = np.array([[-a, o, o], [o, k, o + 1 / r], [-k, a, o]]).transpose(2, 3, 0, 1)
    bend = np.array([[o, o, a**2], [o, k / r, k**2], [k / (2 * r), 1.5 * a / r, 2 * a * k]]).transpose(2, 3, 0, 1)
    hooke = modulus / (1 - NU**2) * np.array([[1, NU, 0], [NU, 1, 0], [0, 0, (1 - NU) / 2]])
    matrix = wall * stretch.swapaxes(2, 3) @ hooke @ stretch + wall**3 / 12 * bend.swapaxes(2, 3) @ hooke @ bend
    pressure = 2 * load / (math.pi * r * length) * np.sin(a * position) * np.sinc(a * patch_length / math.tau)
    pressure *= np.sinc(n * patch_arc / outer / math.pi) * np.where(n == 0, 0.5, 1)
    moves = np.linalg.solve(matrix, np.stack([o, o, -pressure], axis=-1)[..., None])
    shape = np.sin(np.outer(position + patch_length * np.linspace(-0.5, 0.5, 25), a[:, 0]))
    bend[:, :, 1] -= stretch[:, :, 1] / r  # The same stretch strains the shorter, inner fibres more.
    direct, bending = (shape @ (hooke @ rows @ moves).sum(axis=1)[:, :2, 0] for rows in (stretch, wall / 2 * bend))
    fields = {
        "hoop_outer": direct[:, 1] + bending[:, 1],
        "hoop_inner": direct[:, 1] - bending[:, 1] * (1 + wall / (3 * r)),
        "axial_outer": direct[:, 0] + bending[:, 0],
        "axial_inner": direct[:, 0] - bending[:, 0],
        "sag": -shape @ moves[:, :, 2, 0].sum(axis=1),
    }
    return {name: max(values, key=abs) for name, values in fields.items()}


@pytest.mark.parametrize(
    "change",
    [
        {},
        {"wall": 2.5},
        {"wall": 16, "length": 480, "position": 240},
        {"wall": 16, "length": 4480, "position": 2000},
        {"wall": 2.5, "length": 4480, "position": 2240, "patch_length": 300},
        {"length": 480, "position": 40, "patch_length": 80, "patch_arc": 8},
        {"outer": 120, "wall": 4, "length": 700, "patch_length": 250, "patch_arc": 60},
    ],
)
def test_patch_load_agrees_with_sanders_double_series(change):
    tube = TUBE | change
    found, expected = shells.patch_load(**tube), sanders(**tube)
    assert found.sag == approx(expected.pop("sag"), rel=0.02)
    scale = max(map(abs, expected.values()))
    for name, stress in expected.items():
        assert getattr(found, name) == approx(stress, abs=0.02 * scale), name


@pytest.mark.parametrize("length", [480, 4480])
def test_thick_tube_is_within_the_documented_six_percent_of_sanders(length):
    tube = TUBE | {"wall": 32, "length": length, "position": length / 2}
    assert asdict(shells.patch_load(**tube)) == approx(sanders(**tube), rel=0.06)


def test_beam_term_is_the_elementary_beam():
    tube = TUBE | {"position": 1000}
    whole, local = shells.patch_load(**tube), shells.patch_load(**tube, beam_term=False)
    beam_stress = 2000 * (2 * 2000 - 160) / 8 / (math.pi * (320**4 - 304**4) / (32 * 320))
    assert local.axial_outer - whole.axial_outer == approx(beam_stress, rel=0.005)
    assert local.hoop == whole.hoop


def test_patch_load_is_the_same_from_either_end():
    near, far = shells.patch_load(**TUBE), shells.patch_load(**TUBE | {"position": 1700})
    assert (near.hoop, near.axial, near.sag) == approx((far.hoop, far.axial, far.sag))


@pytest.mark.parametrize("change", [{"wall": 50}, {"wall": 1}, {"position": 50}, {"patch_arc": 0}, {"load": math.nan}])
def test_patch_load_refuses_what_it_cannot_model(change):
    with pytest.raises(OutOfRange):
        shells.patch_load(**TUBE | change)


def test_ring_formula_bounds_a_disc_with_any_bore():
    ring = shells.ring_hoop_stress(300, 400, 7.85e-6)
    assert all(shells.rotating_disc(300, bore, 400, 7.85e-6).hoop < ring for bore in (0, 1, 100, 290))
    assert shells.rotating_disc(300, 299.99, 400, 7.85e-6).hoop == approx(ring, rel=1e-4)


def test_a_pinhole_doubles_the_stress_in_a_disc():
    solid, pierced = (shells.rotating_disc(300, bore, 400, 7.85e-6).hoop for bore in (0, 0.01))
    assert pierced == approx(2 * solid)


def test_density_in_the_wrong_unit_is_refused():
    with pytest.raises(OutOfRange, match="kg/mm³"):
        shells.ring_hoop_stress(300, 400, 7850)


def test_narrow_clamped_disc_shears_like_a_row_of_guided_strips():
    disc = {"moment": 1, "outer": 200, "hub": 180, "thickness": 8, "modulus": E, "clamped": True}
    extra = 1 / shells.end_disc(**disc).stiffness - 1 / shells.end_disc(**disc, shear=False).stiffness
    assert extra == approx(10 / (5 / 6 * E / 2.6 * 8 * math.pi * 95**3), rel=0.02)
