import math

import pytest

from rigforge.catalog.quantities import counted, mm, number, shown


@pytest.mark.parametrize(
    ("value", "unit", "text"),
    [
        (250_000, "N·m", "250 N·m"),
        (100 * math.pi, "rpm", "3000 rpm"),
        (math.pi / 8, "°", "22.5°"),
        (0.000123456, "mm", "0.000123 mm"),
        (0, "N", "0 N"),
    ],
)
def test_a_value_is_shown_in_its_printed_unit(value, unit, text):
    assert shown(value, unit) == text


@pytest.mark.parametrize("unit", ["m/s", "min", "h"])
def test_a_unit_that_only_specs_and_tables_convert_is_shown_as_given(unit):
    assert shown(12, unit) == f"12 {unit}"


def test_a_length_loses_only_the_zeros_of_its_decimals():
    assert [mm(each) for each in (100, 12.5, 0.004)] == ["100", "12.5", "0"]


def test_a_dimension_rounds_halves_away_from_zero():
    assert [number(each, 0) for each in (0.5, 2.5, -2.5)] == ["1", "3", "-3"]


def test_a_count_agrees_with_its_noun():
    assert [counted(each, "variant") for each in (1, 1200)] == ["1 variant", "1,200 variants"]
