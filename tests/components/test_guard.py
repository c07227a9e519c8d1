"""Guards, and their forms."""

from types import SimpleNamespace

import pytest
from kind_laws import assert_sound
from one_component import items_by_id, sized_alone, trial_with

from rigforge.catalog import builtin
from rigforge.components.guard.baffles import Baffle, SlotCover
from rigforge.components.guard.cover import Cover, Notch
from rigforge.components.guard.guard import Guard
from rigforge.components.guard.hood import Hood, ShaftSlot
from rigforge.components.guard.ring import RingGuard
from rigforge.parts.families.plate import Plate
from rigforge.parts.geometry.outline import centred
from rigforge.parts.joints.bolting import Tapped
from rigforge.parts.layout import Layout
from rigforge.parts.part import made
from rigforge.parts.space import Placement

STEEL = builtin().material("S235")
HOOD = {"length": 200.0, "half_width": 100.0, "height": 150.0, "screws": (40.0, 160.0)}
HOOD_SCREWS = {(40, -120), (40, 120), (160, -120), (160, 120)}
COVER = Cover(closed=0, open=200, sides=(-50, 100), height=150, side_notch=Notch(100, 30, 80))


def on_a_base(form):
    layout = Layout()
    plate = Plate(material=STEEL, outline=centred(600, 600), thickness=15)
    base = layout.place(made("base", "Base", "structure", plate, ""), Placement((0, 0, -15)))
    guard = Guard("guard", name="Guard", form=form, material=STEEL, into=Tapped(STEEL, 15))
    trial_with().run(guard.place, layout, Placement(), base)
    return layout


@pytest.mark.parametrize(
    ("form", "points"),
    [
        (Hood(**HOOD), HOOD_SCREWS),
        (Hood(**HOOD, closed="both ends", shaft=ShaftSlot(15, 80), vented=True), HOOD_SCREWS),
        (COVER, {(13, -67), (13, 117), (187, -67), (187, 117)}),
        (Baffle(opening=52, height=80), {(21, -20), (21, 20)}),
        (SlotCover(radius=16, height=100, screw_height=10), {(-19, 10), (19, 10)}),
    ],
)
def test_every_form_stands_on_its_port_and_is_screwed_down_there(form, points):
    items = items_by_id(on_a_base(form))
    assert {hole.at[:2] for hole in items["base"].part.shape.holes} == points
    assert_sound(SimpleNamespace(ok=True, checks=(), items=tuple(items.values())))


def test_a_covers_mass_by_hand():
    sides = 2 * 200 * 150 - 30 * 80
    area = sides + 154 * 150 + 202 * 154 + 4 * 24 * 30
    plates = sum(member.shape.mass for member in COVER.shape(STEEL, 2.0).members)
    assert plates == pytest.approx(7.85e-6 * 2 * area, rel=0.002)


@pytest.mark.parametrize(("diameter", "opening"), [(600, 700), (610, 720)])
def test_a_ring_guard_takes_the_least_opening_that_clears_the_tips(diameter, opening):
    propeller = {"diameter": diameter, "plane": 200, "sweep": 24, "clearance": 50}
    bed = {"bed_front": 0, "bed_top": -120, "bed_thickness": 15, "bed_screws": 80}
    guard = RingGuard("guard", steel=STEEL, straddles=120, screw=builtin().standards.thread(12), **propeller, **bed)
    trial, checks = sized_alone(guard)
    assert trial.run(lambda: guard.opening) == opening
    assert all(check.ok for check in checks.values())
    _, checks = sized_alone(guard, {"guard.opening": opening - 20})
    assert not checks["guard.tip"].ok
