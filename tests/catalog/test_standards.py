"""Materials, sections, threads and keys against published values and closed forms."""

import math
from itertools import pairwise

import pytest

from rigforge.catalog import (
    THREADS,
    UnknownItem,
    bolt_grade,
    box_section,
    builtin,
    fastener_price,
    key_for,
    thread,
    weld_electrode,
)

CATALOG = builtin()
KSI = 6.894757


def name_of(item):
    return item.name


@pytest.mark.parametrize("typed", ["AISI 1045", "aisi 1045", "SAE1045", "C45", " aisi-1045 "])
def test_one_steel_has_many_names(typed):
    assert CATALOG.material(typed).name == "AISI 1045"


def test_no_alias_leads_to_another_material():
    for material in CATALOG.materials:
        assert all(CATALOG.material(name) is material for name in (material.name, *material.aliases))


def test_an_unknown_material_is_refused_with_near_names():
    with pytest.raises(UnknownItem, match=r"'S335'.*S355"):
        CATALOG.material("S335")


@pytest.mark.parametrize(
    ("name", "thickness", "strengths"),
    [
        ("S355", 16, (355, 470)),
        ("S355", 16.1, (345, 470)),
        ("S355", 100, (315, 470)),
        ("S355", 250, (275, 450)),
        ("S275", 63, (255, 410)),
        ("S235", 160, (185, 340)),
        ("C45", 250, (275, 560)),
        ("ASTM A500 C", 11, (315, 425)),
    ],
)
def test_published_strength_at_a_thickness(name, thickness, strengths):
    material = CATALOG.material(name)
    assert (material.yield_at(thickness), material.ultimate_at(thickness)) == strengths


@pytest.mark.parametrize("thickness", [0, math.nan, 401])
def test_strength_is_not_extrapolated(thickness):
    with pytest.raises(ValueError, match="S355"):
        CATALOG.material("S355").yield_at(thickness)


def test_steel_is_in_internal_units():
    steel = CATALOG.material("S235")
    assert steel.density * 1000**3 == pytest.approx(7850)
    assert steel.shear_modulus == pytest.approx(80_000, rel=0.02)


@pytest.mark.parametrize("material", CATALOG.materials, ids=name_of)
def test_strength_only_falls_with_thickness(material):
    assert material.family in {"steel", "stainless", "aluminium", "cast iron", "bronze"}
    assert (material.yield_at(1), material.ultimate_at(1)) == (material.yield_strength, material.ultimate_strength)
    assert all(step.yield_strength < step.ultimate_strength for step in (material, *material.strength_steps))
    for thin, thick in pairwise(material.strength_steps):
        assert thin.up_to < thick.up_to
        assert thin.yield_strength >= thick.yield_strength and thin.ultimate_strength >= thick.ultimate_strength


# EN 10219-2 tables, in cm: A, I strong, I weak, W strong, W weak, It, Ct.
@pytest.mark.parametrize(
    ("name", "published"),
    [
        ("SHS 40x40x3", (4.21, 9.32, 9.32, 4.66, 4.66, 15.8, 7.07)),
        ("SHS 100x100x5", (18.4, 271, 271, 54.2, 54.2, 441, 81.7)),
        ("SHS 200x200x10", (72.6, 4250, 4250, 425, 425, 7070, 651)),
        ("RHS 50x30x2", (2.94, 9.54, 4.29, 3.81, 2.86, 9.77, 4.84)),
        ("RHS 120x80x5", (18.4, 353, 188, 58.9, 46.9, 402, 77.8)),
        ("RHS 200x100x8", (43.2, 2090, 705, 209, 141, 1810, 250)),
    ],
)
def test_box_properties_match_the_published_table(name, published):
    box = CATALOG.section(name)
    assert (
        box.area / 1e2,
        box.inertia_strong / 1e4,
        box.inertia_weak / 1e4,
        box.modulus_strong / 1e3,
        box.modulus_weak / 1e3,
        box.torsion_constant / 1e4,
        box.torsion_modulus / 1e3,
    ) == pytest.approx(published, rel=0.004)


@pytest.mark.parametrize("section", [s for s in CATALOG.sections if s.shape != "box"], ids=name_of)
def test_rolled_sections_agree_with_their_outline(section):
    flanges = 2 if section.shape == "channel" else 1
    outline = section.depth * section.wall + flanges * (section.width - section.wall) * section.flange
    assert section.area == pytest.approx(outline, rel=0.02)
    if section.shape == "channel":
        assert section.modulus_strong == pytest.approx(2 * section.inertia_strong / section.depth, rel=0.005)
    assert section.inertia_weak < section.inertia_strong and section.modulus_weak < section.modulus_strong


def test_sections_are_found_however_they_are_typed():
    assert CATALOG.section("rhs 120×80×5") is CATALOG.section("RHS120X80X5")
    assert CATALOG.section("upn-140").inertia_strong == pytest.approx(605e4)
    assert CATALOG.section("RHS 50.8x25.4x2") == box_section(25.4, 50.8, 2)
    with pytest.raises(UnknownItem, match="UPN 140"):
        CATALOG.section("UPN 145")


@pytest.mark.parametrize("sizes", [(20, 20, 6), (40, 40, 0), (-40, 40, 2), (math.nan, 40, 2)])
def test_a_box_that_cannot_be_formed_is_refused(sizes):
    with pytest.raises(ValueError, match="section"):
        box_section(*sizes)


@pytest.mark.parametrize("size", THREADS, ids=name_of)
def test_threads_follow_the_iso_profile_and_their_parts_fit(size):
    pitch_diameter = size.diameter - 0.649519 * size.pitch
    assert size.minor_diameter == pytest.approx(size.diameter - 1.226869 * size.pitch, abs=0.001)
    assert size.stress_area == pytest.approx(math.pi / 16 * (pitch_diameter + size.minor_diameter) ** 2, rel=0.005)
    assert size.tap_drill == pytest.approx(size.diameter - size.pitch, abs=0.051)
    assert size.diameter < size.washer_inner <= size.clearance_hole < size.socket_head_diameter
    assert size.clearance_hole < size.head_width < size.washer_outer
    assert size.thin_nut_height < size.nut_height < size.diameter
    assert (size.lengths[0], size.lengths[-1]) == (size.shortest, size.longest)


def test_published_fastener_sizes():
    m12 = thread(12)
    assert (m12.name, m12.pitch, m12.clearance_hole, m12.head_width, m12.nut_height) == ("M12", 1.75, 13.5, 18, 10.8)
    with pytest.raises(UnknownItem, match=r"M11 .* M10, M12"):
        thread(11)


@pytest.mark.parametrize("name", ["4.6", "8.8", "10.9", "12.9"])
def test_bolt_grades_meet_what_their_marking_means(name):
    grade = bolt_grade(name)
    hundreds, tenths = map(int, name.split("."))
    assert 1 <= grade.ultimate_strength / (100 * hundreds) <= 1.05
    assert 1 <= grade.yield_strength / (10 * hundreds * tenths) <= 1.05
    assert grade.endurance_strength < grade.proof_strength < grade.yield_strength


@pytest.mark.parametrize("ksi", [60, 70])
def test_electrodes_have_the_strength_in_their_name(ksi):
    assert weld_electrode(f"e{ksi}").ultimate_strength == pytest.approx(ksi * KSI, abs=1)


def test_fastener_prices_rise_with_size():
    assert 0 < fastener_price("washer", 3) < fastener_price("nut", 10) < fastener_price("screw", 10, 20)
    assert fastener_price("key", 14, 50) < fastener_price("key", 14, 100)
    with pytest.raises(UnknownItem, match="rivet"):
        fastener_price("rivet", 5)
    with pytest.raises(ValueError, match="positive"):
        fastener_price("screw", 10, -1)


@pytest.mark.parametrize(
    ("diameter", "published"),
    [
        (6, (2, 2, 1.2, 1)),
        (22, (6, 6, 3.5, 2.8)),
        (22.1, (8, 7, 4, 3.3)),
        (44, (12, 8, 5, 3.3)),
        (48, (14, 9, 5.5, 3.8)),
        (50, (14, 9, 5.5, 3.8)),
        (65, (18, 11, 7, 4.4)),
        (100, (28, 16, 10, 6.4)),
        (230, (50, 28, 17, 11.4)),
    ],
)
def test_published_keys(diameter, published):
    key = key_for(diameter)
    assert (key.width, key.height, key.shaft_depth, key.hub_depth) == published


def test_every_key_has_top_clearance_and_is_longer_than_wide():
    for diameter in range(6, 231):
        key = key_for(diameter)
        assert 0.19 < key.shaft_depth + key.hub_depth - key.height < 0.41
        assert key.lengths[0] >= 2 * key.width


@pytest.mark.parametrize("diameter", [5.9, 230.1, math.nan])
def test_no_key_outside_the_table(diameter):
    with pytest.raises(ValueError, match="6 to 230 mm"):
        key_for(diameter)
