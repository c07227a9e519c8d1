"""Each family's arithmetic against closed forms and against the CAD kernel."""

import math
from dataclasses import replace

import pytest

from rigforge.assemblies.core.inputs import Safety
from rigforge.catalog import bolt_grade, builtin, key_for, thread
from rigforge.checks.record import OutOfRange
from rigforge.checks.subject import Subject
from rigforge.parts.cost import cost_of
from rigforge.parts.families.bar import Bar
from rigforge.parts.families.bent import BentPlate
from rigforge.parts.families.plate import Plate, Teeth
from rigforge.parts.families.turned import Step, Turned
from rigforge.parts.geometry import kernel
from rigforge.parts.geometry.features import Cutout, Groove, Hole, Keyseat, Keyway
from rigforge.parts.geometry.outline import centred, circle, slot
from rigforge.parts.joints.bolting import Bolting, Tapped
from rigforge.parts.layout import Layout
from rigforge.parts.part import Part, made
from rigforge.parts.space import Placement, X, Y, at_z
from rigforge.parts.strength import shafting

CATALOG = builtin()
STEEL = CATALOG.material("S235")
DOWN = (0.0, 0.0, -1.0)
PART = Subject("part", Safety(static=2.0, fatigue=1.5), "load", "")

SHAFT = Turned(
    material=STEEL,
    steps=(
        Step("left", 60, 25, fillet=1.5, chamfer=1),
        Step("middle", 80, 32, chamfer=1),
        Step("right", 60, 25, fillet=1),
    ),
    stock_diameter=35,
    keyseats=(Keyseat("keyseat", 8, 40, key_for(25)),),
    grooves=(Groove("groove", 190, 1.3, 23.9),),
    holes=(Hole("cross hole", (100, 0, 16), DOWN, 6, 32),),
)
HUB = Turned(
    material=STEEL,
    steps=(Step("hub", 40, 50, chamfer=1),),
    bores=(Step("bore", 40, 25, chamfer=2),),
    stock_diameter=55,
    keyway=Keyway("keyway", key_for(25)),
)
HAT = BentPlate(
    material=STEEL,
    path=((-80, 0), (-50, 0), (-50, 70), (50, 70), (70, 0), (100, 0)),
    width=90,
    thickness=3,
    inner_radius=4,
    cutouts=(Cutout("vent", slot((20, 45), (80, 45), 10), 2),),
    holes=(Hole("screw", (-68, 1.5, 20), (0, -1, 0), 7, 3),),
)
TEETH = Teeth(12, 80, 70)
SHAPES = {
    "shaft": SHAFT,
    "hub": HUB,
    "hat": HAT,
    "wheel": Plate(material=STEEL, outline=TEETH.outline(), thickness=5, teeth=TEETH),
    "plate": Plate(
        material=STEEL,
        outline=centred(120, 80, 10),
        thickness=12,
        cutouts=(Cutout("window", circle(30, (30, 0))),),
        holes=(
            Hole("seat", (-25, 0, 12), DOWN, 20, 12, counterbore=(32, 7)),
            Hole("edge", (-60, 25, 6), X, 5, 15, False),
        ),
    ),
    **{
        name: Bar(material=STEEL, section=CATALOG.section(name), length=400, cuts=(((200, 0), (0.3, -0.954)),))
        for name in ("RHS 100x50x4", "UPN 140", "L 40x40x4")
    },
}


@pytest.mark.parametrize("name", SHAPES)
def test_volume_and_bounds_agree_with_the_solid(name):
    shape = SHAPES[name]
    solid = shape.solid()
    box = solid.BoundingBox()
    assert solid.isValid()
    assert shape.volume == pytest.approx(solid.Volume(), rel=5e-4)
    assert (*shape.bounds.low, *shape.bounds.high) == pytest.approx(
        (box.xmin, box.ymin, box.zmin, box.xmax, box.ymax, box.zmax), abs=0.05
    )


@pytest.mark.parametrize(
    "other",
    [
        Cutout("second vent", slot((20, 70), (80, 70), 10), 2),
        Cutout("on a sloping flange", circle(20, (35, 45)), 3),
        Cutout("across the vent", slot((50, 20), (50, 70), 8), 2),
        Cutout("notch", circle(20, (35, 90)), 1),
        Cutout("into a bend", circle(16, (8, 20)), 1),
        Cutout("into the screw's hole", circle(8, (12, 25)), 0),
    ],
    ids=lambda cutout: cutout.name,
)
def test_openings_in_a_bent_plate_are_those_that_a_boolean_cuts(other):
    shape = replace(HAT, cutouts=(*HAT.cutouts, other))
    expected = replace(HAT, cutouts=()).solid()
    for cutout in shape.cutouts:
        plane = shape.flange_plane(cutout.flange).carrying(at_z(-0.51 * shape.thickness))
        expected = expected.cut(kernel.prism(cutout.outline, 1.02 * shape.thickness, plane))
    solid = shape.solid()
    assert solid.isValid()
    assert solid.Volume() == pytest.approx(expected.Volume(), rel=1e-9)
    assert solid.Center().toTuple() == pytest.approx(expected.Center().toTuple(), abs=1e-6)


def test_the_bounds_of_a_slanted_slot_are_exact():
    outline = slot((0, 0), (100, 37), 118)
    for each, (low, high) in ((outline, (-59, 159)), (outline.mapped((0, 0), -1), (-159, 59))):
        assert [*each.bounds[0], *each.bounds[1]] == pytest.approx([low, -59, high, 96], abs=1e-6)


def test_flat_length_of_an_angle():
    angle = BentPlate(material=STEEL, path=((47.5, 0), (0, 0), (0, 77.5)), width=40, thickness=5, inner_radius=5)
    allowance = math.pi / 2 * (5 + 0.4 * 5)
    assert angle.flat.outline.bounds[1][0] == pytest.approx(40 + allowance + 70)
    assert angle.flat.bends[0].at == pytest.approx(40 + allowance / 2)


def test_a_hole_keeps_its_distance_from_the_edge_in_the_flat():
    assert HAT.flat.holes[0][1] == pytest.approx((12, 20))


def test_every_stress_raiser_is_found():
    assert [raiser.name for raiser in shafting.raisers(SHAFT)] == ["left", "right", "keyseat", "groove", "cross hole"]


def test_a_cross_hole_is_checked_on_its_net_section():
    hole = list(shafting.raisers(SHAFT))[-1]
    _, yielding = shafting.section_checks(PART, SHAFT, hole, lambda _: shafting.Loading(1e5, 0, 0))
    kf = next(term.value for term in yielding.terms if term.symbol == "Kf")
    assert yielding.demand == pytest.approx(kf * 1e5 / (math.pi * 32**3 / 32 - 6 * 32**2 / 6))


@pytest.mark.parametrize(
    ("layers", "tapped", "length"),
    [
        ((10, 10), None, 40),  # 20 + two 2 mm washers + an 8.4 nut + two threads is 35.4
        ((10,), Tapped(STEEL), 25),  # 12 + 1.25 d is 24.5
        ((10,), Tapped(CATALOG.material("6061-T6")), 35),  # 12 + 2 d
        ((10,), Tapped(STEEL, 12, 11), 20),  # 25 would stand proud of the far face
    ],
)
def test_stock_screw_length(layers, tapped, length):
    assert Bolting("screws", thread(10), bolt_grade("8.8"), layers, tapped).length == length


def test_a_grip_that_no_screw_spans_is_refused():
    with pytest.raises(OutOfRange, match="no stock M6 screw"):
        _ = Bolting("screws", thread(6), bolt_grade("8.8"), (100,)).length


def test_preload_torque_and_slip_by_hand():
    joint = Bolting("screws", thread(10), bolt_grade("8.8"), (10, 10))
    preload = 0.75 * 58 * 580
    # 0.16·P + μ·(0.58·d2 + Dk/2) is 1.4065 mm at a friction of 0.10, and 2.1064 mm at 0.16.
    assert joint.torque == pytest.approx(1.2 * preload * 1.4065, rel=1e-4)
    least = 1.2 * preload * 1.4065 / 2.1064 - 0.015 / (1 / 334.9e3 + 1 / 2098e3)  # 15 µm, on the screw and the plates
    slip = next(check for check in joint.checks(PART, 2000, 1000) if check.id.endswith("slip"))
    assert slip.capacity == pytest.approx(0.15 * (least - 2000), rel=1e-3)


def test_a_joint_drills_both_parts_and_brings_its_fasteners():
    plate = Plate(material=STEEL, outline=centred(100, 60), thickness=20)
    layout = Layout()
    base = layout.place(made("base", "Base", "structure", plate, ""))
    cover = layout.place(made("cover", "Cover", "structure", plate, ""), Placement((0, 0, 20), Y))
    joint = Bolting("screws", thread(8), bolt_grade("8.8"), (20,), Tapped(STEEL))
    layout.bolt(joint, [(20, 0, 40), (-20, 0, 40)], DOWN, [cover], base)
    items = {item.part.id: item for item in layout.items(CATALOG)}
    assert [(hole.at, hole.diameter) for hole in items["base"].part.shape.holes] == [
        ((20, 0, 20), 6.8),
        ((-20, 0, 20), 6.8),
    ]
    assert [(hole.at, hole.diameter) for hole in items["cover"].part.shape.holes] == [
        ((0, -20, 20), 9),
        ((0, 20, 20), 9),
    ]
    assert (items["hex-screw-m8x35-88"].quantity, items["washer-m8"].quantity) == (2, 2)


def test_cost_is_stock_plus_time_and_unknown_is_not_free():
    cost = cost_of(made("shaft", "Shaft", "rotating", SHAFT, ""), CATALOG)
    assert cost.stock == pytest.approx(math.pi / 4 * 35**2 * 204 * 7.85e-6 * STEEL.price_per_kg, abs=0.005)
    assert cost.labour["machining"] == pytest.approx(cost.hours["machining"] * CATALOG.rates.machining, abs=0.005)
    assert cost_of(Part("gadget", "Gadget", "bought", "component", None), CATALOG) is None
