"""Beams and whirl against closed forms, reciprocity and each other."""

import math

import pytest
import textbook
from pytest import approx

from rigforge.checks.dynamics import whirl
from rigforge.checks.dynamics.whirl import PointMass, Support, SupportSpring
from rigforge.checks.record import OutOfRange
from rigforge.checks.strength.sections import RoundSection
from rigforge.checks.structures import beams, spans
from rigforge.checks.structures.beams import Couple, Force, Hinge, LineLoad, Segment, Torque

EI = 1e10
UNIFORM = [Segment(0, 1000, EI)]
STEPPED = [Segment(0, 230, 3e9, 2e7), Segment(230, 700, 4e10, 9e7), Segment(700, 1000, 1e9, 1e7)]
RIGID = [Segment(0, 1000, 1e22)]


@pytest.mark.parametrize("patch", [1, 300, 1000])
def test_centred_patch_matches_the_closed_form(patch):
    beam = beams.solve(UNIFORM, (0, 1000), [LineLoad(500 - patch / 2, 500 + patch / 2, 900 / patch)])
    assert (beam.peak_moment().value, beam.peak_deflection().value) == approx(spans.simple_span(900, 1000, EI, patch))


def test_off_centre_load_matches_the_closed_form():
    beam = beams.solve(UNIFORM, (0, 1000), [Force(170, horizontal=900)])
    expected = textbook.off_centre(900, 1000, EI, 170)
    assert (beam.peak_moment().value, beam.peak_deflection().value) == approx(expected, rel=1e-4)


@pytest.mark.parametrize("patch", [1, 300, 1000])
def test_overhang_from_a_rigid_span_is_a_cantilever(patch):
    beam = beams.solve([Segment(-50, 0, 1e22), *UNIFORM], (-50, 0), [LineLoad(1000 - patch, 1000, 900 / patch)])
    assert (-beam.moment(0).vertical, beam.deflection(1000).vertical) == approx(spans.cantilever(900, 1000, EI, patch))


def test_peak_moment_between_stations_is_exact():
    beam = beams.solve(UNIFORM, (0, 1000), [LineLoad(0, 430, 2)])
    reaction = 2 * 430 * 785 / 1000
    assert beam.peak_moment() == approx((reaction / 2, reaction**2 / 4))
    assert beam.peak_moment(600, 900) == approx((600, (860 - reaction) * 400))


def test_shear_and_a_hinge_add_their_own_sag():
    beam = beams.solve([Segment(0, 1000, EI, 1e6)], (0, 1000), [Force(500, 100)], [Hinge(500, 1e8)])
    assert beam.deflection(500).vertical == approx(100 * (1000**3 / (48 * EI) + 250 / 1e6 + 250**2 / 1e8))


def test_reciprocity_between_a_force_and_a_couple():
    def under(load):
        return beams.solve(STEPPED, (820, 100), [load], [Hinge(400, 1e8)])

    assert under(Force(950, 1)).slope(300).vertical == approx(under(Couple(300, 1)).deflection(950).vertical)
    assert under(Force(0, 1)).deflection(555).vertical == approx(under(Force(555, 1)).deflection(0).vertical)


def test_a_jump_reads_as_its_worse_side():
    beam = beams.solve(UNIFORM, (0, 1000), [Couple(200, 1000), Torque(200, 50), Torque(900, -50)])
    assert beam.moment(200).vertical == approx(800)
    assert [beam.torque(x) for x in (100, 200, 900, 950)] == [0, 50, 50, 0]
    assert [row.moment.vertical for row in beam.diagram() if row.x == 200] == approx([-200, 800])
    assert beam.shear(500).vertical == approx(-1)


def test_stations_that_differ_by_rounding_are_one():
    beam = beams.solve(UNIFORM, (0, 1000 + 1e-10), [Force(500, 1), Force(500 + 1e-10, 1)])
    assert beam.moment(500).vertical == approx(500)


@pytest.mark.parametrize(
    "attempt",
    [
        lambda: beams.solve(UNIFORM, (0, 1000), [Force(1001, 1)]),
        lambda: beams.solve(UNIFORM, (0, 1000), [Force(500, math.nan)]),
        lambda: beams.solve(UNIFORM, (500, 500), []),
        lambda: beams.solve(UNIFORM, (0, 1000), [Torque(500, 1)]),
        lambda: beams.solve([*UNIFORM, Segment(1001, 1100, EI)], (0, 1000), []),
        lambda: beams.solve(UNIFORM, (0, 1000), []).moment(-1),
        lambda: Segment(5, 5, EI),
        lambda: RoundSection(10, 10),
        lambda: spans.simple_span(1, 100, EI, patch=101),
        lambda: whirl.critical_speed(UNIFORM, [], [Support(0), Support(1000)]),
        lambda: whirl.critical_speed(UNIFORM, [PointMass(1, 1)], [Support(0)]),
        lambda: textbook.rayleigh([1, 1], [0.1, -0.1]),
        lambda: whirl.ball_bearing_stiffness(50, 100, 0),
    ],
)
def test_out_of_range(attempt):
    with pytest.raises(OutOfRange):
        attempt()


def test_shear_coefficients():
    assert [RoundSection(100, bore).shear_coefficient() for bore in (0, 99.9)] == approx([0.886, 0.531], abs=0.001)


@pytest.mark.parametrize("shear", [math.inf, 1e6, 1e5])
def test_uniform_shaft_whirls_at_the_exact_speed(shear):
    wave = math.pi / 1000
    exact = math.sqrt(1000 / 0.01 / (1 / (EI * wave**4) + 1 / (shear * wave**2)))
    shaft = [Segment(0, 1000, EI, shear, 0.01)]
    assert whirl.critical_speed(shaft, [], [Support(0), Support(1000)]) == approx(exact, rel=0.001)


@pytest.mark.parametrize("x", [0, 450, 1000])
def test_one_mass_whirls_on_the_static_stiffness(x):
    hinges = [Hinge(400, 1e8), Hinge(900, 2e8)]
    sag = beams.solve(STEPPED, (100, 820), [Force(x, 1)], hinges).deflection(x).vertical
    speed = whirl.critical_speed(STEPPED, [PointMass(x, 7)], [Support(100), Support(820)], hinges)
    assert speed == approx(math.sqrt(1000 / sag / 7))


def test_rigid_rotor_on_two_stages_is_a_two_mass_chain():
    upper, lower, top, middle = 3e4, 1e4, 50, 20
    supports = [Support(x, [SupportSpring(upper, middle), SupportSpring(lower, 999)]) for x in (0, 1000)]
    total = upper / top + (upper + lower) / middle
    square = (total - math.sqrt(total**2 - 4 * upper * lower / (top * middle))) / 2
    assert whirl.critical_speed(RIGID, [PointMass(500, 2 * top)], supports) == approx(math.sqrt(1000 * square))


def test_a_spring_under_one_support_acts_through_the_lever():
    speed = whirl.critical_speed(RIGID, [PointMass(250, 10)], [Support(0), Support(1000, [SupportSpring(100)])])
    assert speed == approx(math.sqrt(100e3 * 4**2 / 10))


@pytest.mark.parametrize(("end_mass", "shear"), [(0, math.inf), (3, math.inf), (100, math.inf), (3, 1e5)])
def test_cantilever_formula_is_just_below_the_solver(end_mass, shear):
    shaft = [Segment(-10, 0, 1e22), Segment(0, 1000, EI, shear, 0.01)]
    solved = whirl.critical_speed(shaft, [PointMass(1000, end_mass)], [Support(-10), Support(0)])
    assert 0.97 < whirl.cantilever_speed(1000, EI, end_mass, 10, shear) / solved < 1.001


def test_bearing_stiffness_agrees_with_palmgren():
    """δ = 4.36e-4·Q^(2/3)/Dw^(1/3) mm with Q = 5F/Z, for a 6211, which typically has ten 14.3 mm balls."""
    sag = 4.36e-4 * (5 * 3000 / 10) ** (2 / 3) / 14.3 ** (1 / 3)
    assert whirl.ball_bearing_stiffness(55, 100, 3000) == approx((1.5 * 3000 / sag, 3000 / sag), rel=0.02)


@pytest.mark.parametrize("x", [0, 100, 180, 250, 400, 730, 900, 1000])
def test_statics_alone_agree_with_the_integrated_beam(x):
    loads = [beams.Force(250, 300, -80), beams.LineLoad(150, 800, 0.4, 0.7), beams.Force(1000, -50, 20)]
    solved, statics = (
        beams.solve([beams.Segment(0, 1000, 1e10)], (100, 900), loads),
        beams.Statics.of((100, 900), loads),
    )
    assert statics.reactions == solved.reactions
    assert statics.cut(x) == pytest.approx((solved.shear(x).resultant, solved.moment(x).resultant), abs=1e-6)
