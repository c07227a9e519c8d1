"""Values as people type them. Expected figures are from the definitions of the units."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rigforge.assemblies.core.inputs import Quantity, SpecError
from rigforge.specs.numbers import read_number
from rigforge.specs.quantities import read_quantity
from rigforge.specs.units import USUAL, scale_by_pint

G = 9.80665
LBF = 4.4482216152605
RPM = math.pi / 30
KW = 1e6

LENGTH = Quantity("length", "1 mm", "3000 mm", "")
TORQUE = Quantity("torque", "0.01 N·m", "5000 N·m", "")
POWER = Quantity("power", "1 kW", "250 kW", "", example="90 kW")
SPEED = Quantity("speed", "10 rpm", "20000 rpm", "")
VELOCITY = Quantity("velocity", "10 km/h", "250 km/h", "")
FORCE = Quantity("force", "-50 kN", "50 kN", "")
LOAD = Quantity("load", "100 kg", "1500 kg", "")
MASS = Quantity("mass", "0.1 kg", "2000 kg", "")
STRESS = Quantity("stress", "1 MPa", "2000 MPa", "")
TIME = Quantity("time", "1 s", "20000 h", "")
ANGLE = Quantity("angle", "0 deg", "90 deg", "")
NUMBER = Quantity("number", "0.5", "10", "")
COUNT = Quantity("count", "1", "12", "")
ALL = (LENGTH, TORQUE, POWER, SPEED, VELOCITY, FORCE, LOAD, MASS, STRESS, TIME, ANGLE, NUMBER, COUNT)

READINGS = [
    (TORQUE, 65e3, "65 Nm|65 N.m|65 N·m|65 N-m|65 N m|65Nm|65 N*m|65 NM|65 nm|65 N⋅m|65 newton metres|65 m·N"),
    (TORQUE, 65e3, "0.065 kNm|0,065 KN.m|65000 Nmm|6.5 daNm|6500 Ncm|65000 mNm"),
    (TORQUE, 144 * LBF * 25.4, "12 lb-ft|12 ft·lbf|144 in-lb|12 ft. lbs.|12 ftlb|12 foot-pounds|2304 oz-in"),
    (TORQUE, 20e3 * G, "20 kgf·m|20 kg·m|20 kgm|20 mkg|20 kpm|2000 kgf-cm"),
    (POWER, 1.5 * KW, "1,5 kW|1.5kW|1,50 KW|1500 W|1.5e3 watts|1,500 kW|1,500 W|+1.5 kw|.0015 MW|1500000 mW"),
    (POWER, 5 * 745.69987158227e3, "5 HP|5 hp|5 bhp|5 h.p.|5 horsepower"),
    (POWER, 5 * 735.49875e3, "5 CV|5 PS|5 cv|5 ch"),
    (SPEED, 1500 * RPM, "1,500 rpm|1'500 rpm|1_500 rpm|1.500,0 rpm|1500. rpm"),
    (SPEED, 12000 * RPM, "12 000 rpm|12\u00a0000\u00a0rpm|12\u202f000 rpm|12\u2009000 1/min"),
    (SPEED, 3000 * RPM, "50 Hz|3000 1/min|3000 RPM|3000 r/min|3000 rev/min|3000/min|3000 min-1|3000 min⁻¹"),
    (SPEED, 3000 * RPM, "3000 U/min|3000 tr/min|3000 r.p.m.|50 rev/s|50 1/s|3000 revs per minute|18000 deg/s"),
    (SPEED, 100, "100 rad/s|100 rad/sec"),
    (FORCE, 1234.5, "1.234,5 N|1,234.5 N|1 234,5 N|1234,500 N|1.2345 kN"),
    (FORCE, -2400, "-2400 N|−2400 N|–2,4 kN|- 2400 N"),
    (FORCE, 0, "0 N|-0 kN"),
    (FORCE, 211 * LBF, "211 lbf|211 lb|211 lbs|211 pounds-force"),
    (LENGTH, 34.925, "1.375 in|1 3/8 in|1⅜ in"),
    (LENGTH, 38.1, '1 1/2 in|1-1/2"|1½ in|1 ½″|1-½ inches|1 1⁄2 in.|1.5”|3,81 cm|  38.1 MM '),
    (LENGTH, 50.8, "2\"|2''|2 inch"),
    (LENGTH, 19.05, '3/4 in|¾"|0,750 in|.75 in'),
    (LENGTH, 1828.8, "6'|6 ft|6 feet"),
    (LENGTH, 25, "Ø25 mm|⌀ 25mm|25 millimetres"),
    (STRESS, 345, "345 Mpa|345 N/mm2|345 N/mm²|345 N/mm^2|345 N/mm**2|345 mpa|3450 bar|345,000,000 Pa"),
    (STRESS, 50e3 * LBF / 25.4**2, "50 ksi|50,000 psi|50000 lb/in²"),
    (LOAD, 400 * G, "400 kg|400 kgf|0.4 t|400 Kgs|3922.66 N"),
    (LOAD, 882 * LBF, "882 lb|882 lbf"),
    (MASS, 25 * 0.45359237, "25 lb|400 oz"),
    (VELOCITY, 25e3, "90 km/h|90 kph|90 KM/H|90 kmh|90 km/hr|25 m/s|90 km per hour"),
    (VELOCITY, 44704, "100 mph|100 mi/h|100 miles per hour"),
    (TIME, 5400, "1.5 h|1,5 hrs|90 min|90 mins|5400 s|5400 seconds"),
    (ANGLE, math.pi / 6, "30°|30 deg|30 degrees"),
    (NUMBER, 0.8, "0.8|0,8|80 %|4/5"),
]


@pytest.mark.parametrize(
    ("reads", "expected", "typed"),
    [(reads, expected, typed) for reads, expected, forms in READINGS for typed in forms.split("|")],
)
def test_reads(reads, expected, typed):
    assert read_quantity(typed, reads) == pytest.approx(expected, rel=1e-8)


REFUSALS = [
    (LENGTH, ["25", 25, "Ø25"], ["no unit", '"25 mm"']),
    (POWER, ["65 kg"], ["is a mass", "a power", '"90 kW"']),
    (POWER, ["90 kWh", "90 mw", "90 kW 5", "90 kW/", "90 kilowhats"], ["a power", "kW, W, hp"]),
    (FORCE, ["10 kg"], ["is a mass", "kgf"]),
    (MASS, ["100 N"], ["is a force", "a mass"]),
    (LOAD, ["1 ton"], ['"ton"']),
    (SPEED, ["90 km/h"], ["is a linear speed", "a shaft speed"]),
    (TORQUE, ["12 ft/lb", "65 N"], ["a torque"]),
    (LENGTH, ["1,500 mm"], ['"1.5 mm"', '"1500 mm"', "the one that you mean"]),
    (POWER, ["300,500 kW"], ['"300.5 kW"', '"300500 kW"', "1 kW to 250 kW"]),
    (SPEED, ["1.500 rpm"], ['"1.5 rpm"', 'if you mean "1500 rpm"']),
    (LENGTH, ["0 mm", "-5 mm", "1e30 mm", "1e999 mm", "1e-999 mm"], ["out of range", "1 mm to 3000 mm"]),
    (LENGTH, ["nan", "inf mm", math.nan, math.inf, "", "mm", 10**5000, "9" * 5000 + " mm"], ["1 mm to 3000 mm"]),
    (LENGTH, ["9**9**9 mm", "2*3 mm", "2+3 mm", "10³ mm", "10-20 mm", "0x10 mm", "abs(5) mm"], ["1 mm to 3000 mm"]),
    (LENGTH, ["1/0 in", "1 3/2 in", "5 ft 3 in", "1.2.3 mm", "1,23,4 mm", "12 34 mm", "--5 mm"], ["a length"]),
    (LENGTH, [True, ["5 mm"], {"value": 5}, None], ["will not do", "a length"]),
    (NUMBER, ["2 mm"], ['"mm"', "a plain number"]),
    (NUMBER, [0.4999, 10.001], ["out of range"]),
    (COUNT, [2.5, "2,5", "300 %", 0], ["a whole number"]),
    (LOAD, ["1502 kg", "99.8 kg"], ["out of range", "100 kg to 1500 kg"]),
]


@pytest.mark.parametrize(
    ("reads", "typed", "said"),
    [(reads, typed, said) for reads, forms, said in REFUSALS for typed in forms],
    ids=lambda value: "huge" if isinstance(value, int) else str(value)[:20],
)
def test_refuses_and_says_why(reads, typed, said):
    with pytest.raises(SpecError) as refusal:
        read_quantity(typed, reads)
    for words in said:
        assert words in str(refusal.value)


@pytest.mark.parametrize("typed", ["1500 kg", "14715 N", "3307 lb", "100 kg", "220.4 lb", "980 N"])
def test_a_limit_passes_in_any_unit(typed):
    assert min(abs(read_quantity(typed, LOAD) / (kg * G) - 1) for kg in (100, 1500)) < 1e-3


def test_the_same_value_in_other_units_is_the_same_float():
    assert {read_quantity(typed, LENGTH) for typed in ("1219.2 mm", "48 in", "4 ft", "1.2192 m")} == {1219.2}
    assert len({read_quantity(typed, SPEED) for typed in ("3000 rpm", "50 Hz", "18000 deg/s")}) == 1


@pytest.mark.parametrize("typed", [3, 3.0, "3"])
def test_a_count_is_an_int(typed):
    assert repr(read_quantity(typed, COUNT)) == "3"


def test_a_limit_in_the_wrong_unit_is_the_fault_of_the_kind():
    with pytest.raises(TypeError, match="limit"):
        read_quantity("5 mm", Quantity("length", "1 kg", "9 mm", ""))


@settings(derandomize=True, deadline=None)
@given(st.integers(0, 10**9), st.integers(0, 99), st.sampled_from([",.", ".,", " ,", " .", "'."]))
def test_grouped_numbers_in_every_convention(whole, cents, marks):
    typed = f"{whole:,}".replace(",", marks[0]) + f"{marks[1]}{cents:02d}"
    assert read_number(typed).readings == (float(f"{whole}.{cents:02d}"),)


@settings(derandomize=True, deadline=None, max_examples=400)
@given(st.text("0123456789 .,/-+e'\"½²°%*^NmkgWhinrs", max_size=12) | st.text(max_size=8), st.sampled_from(ALL))
def test_any_text_is_read_or_refused(typed, reads):
    try:
        assert math.isfinite(read_quantity(typed, reads))
    except SpecError as refusal:
        assert reads.high in str(refusal) or "could mean" in str(refusal)


@pytest.mark.parametrize("dimension", USUAL)
def test_the_usual_units_are_as_pint_has_them(dimension):
    assert USUAL[dimension] == pytest.approx(
        {unit: scale_by_pint(unit, dimension) for unit in USUAL[dimension]}, rel=1e-14
    )
