"""Parts of every family, and a small machine made of them, for the tests of the drawings."""

import math
from dataclasses import replace
from types import SimpleNamespace

from rigforge.assemblies.core.design import Design, Span
from rigforge.catalog import box_section, builtin, key_for, thread
from rigforge.parts.families.bar import Bar
from rigforge.parts.families.bent import BentPlate
from rigforge.parts.families.envelope import Envelope, Prism, rod
from rigforge.parts.families.plate import Plate, Teeth
from rigforge.parts.families.turned import Step, Turned
from rigforge.parts.families.weldment import Member, Weldment
from rigforge.parts.geometry.features import Cutout, Groove, Hole, Keyseat, Keyway, Weld
from rigforge.parts.geometry.outline import bolt_circle, centred, circle, hexagon, polygon, rectangle, slot
from rigforge.parts.item import Anchorage, Item, Tightening
from rigforge.parts.part import Part, made
from rigforge.parts.space import IN_PLACE, ORIGIN, Placement, X, Y, Z, reverse

STEEL = builtin().material("S275")
DOWN = reverse(Z)


def tapped(name, at, axis, size, depth, through=False):
    screw = thread(size)
    return Hole(name, at, axis, screw.tap_drill, depth, through, screw, 0.0 if through else depth - 4)


def shaft(k=1.0):
    """Keyed at one end, threaded at the other, with a ring groove and a cross hole. `k` scales it."""
    steps = (
        Step("coupling", 60 * k, 24 * k, fit="k6", fillet=1.0 * k, chamfer=1.0 * k, roughness=1.6, runout=0.02),
        Step("left journal", 45 * k, 30 * k, fit="h6", fillet=1.0 * k, chamfer=0.5 * k, roughness=0.8, datum="A"),
        Step("body", 110 * k, 38 * k, chamfer=1.0 * k),
        Step("right journal", 40 * k, 30 * k, fit="h6", fillet=1.5 * k, chamfer=0.5 * k, roughness=0.8, datum="B"),
    )
    return Turned(
        material=STEEL,
        steps=(*steps, Step("nut", 25 * k, thread(12).tap_drill, thread=thread(12))) if k == 1 else steps,
        stock_diameter=40 * k,
        keyseats=(Keyseat("coupling key", 6 * k, 45 * k, key_for(24 * k)),),
        grooves=(Groove("ring groove", 240 * k, 1.6 * k, 28.6 * k),),
        holes=(Hole("pin", (180 * k, 0, 19 * k), DOWN, 6 * k, 38 * k), Hole("centre", ORIGIN, X, 4 * k, 5 * k, False)),
    )


def hub():
    holes = tuple(Hole("flange bolt", (0, y, z), X, 9, 12) for y, z in bolt_circle(80, 6))
    return Turned(
        material=STEEL,
        steps=(Step("flange", 12, 100, chamfer=1), Step("boss", 38, 50, fillet=3, chamfer=1)),
        bores=(Step("bore", 50, 24, fit="H7", chamfer=0.5, roughness=1.6),),
        stock_diameter=105,
        keyway=Keyway("keyway", key_for(24)),
        holes=(*holes, tapped("set screw", (32, 0, -25), Z, 6, 13, through=True)),
    )


def washer():
    return Turned(material=STEEL, steps=(Step("rim", 2, 20),), bores=(Step("bore", 2, 8.4),), stock_diameter=22)


def bearing_plate(k=1.0):
    t = 20 * k
    holes = (
        Hole("bearing seat", (70 * k, 80 * k, t), DOWN, 44 * k, t, fit="H7", counterbore=(52 * k, 15 * k)),
        *(Hole("tie", (x * k, 25 * k, t), DOWN, 22 * k, t) for x in (20, 120)),
        *(tapped("foot", (x * k, 0, t / 2), Y, 8 if k >= 1 else 3, 12 * k + 1) for x in (45, 95)),
    )
    corners = [(x * k, y * k) for x, y in ((0, 0), (140, 0), (140, 60), (105, 125), (35, 125), (0, 60))]
    return Plate(material=STEEL, outline=polygon(corners, [0, 0, 0, 10 * k, 10 * k, 0]), thickness=t, holes=holes)


def lever():
    corners = [(-7, -7), (157, -7), (157, 7), (7, 7), (7, 37), (-7, 37)]
    holes = tuple(Hole("pin", (x, y, 4), DOWN, 6, 4) for x, y in ((0, 0), (0, 30), (150, 0)))
    cutouts = (Cutout("adjuster", slot((60, 0), (90, 0), 5)),)
    return Plate(
        material=STEEL, outline=polygon(corners, [7, 7, 7, 3, 7, 7]), thickness=4, holes=holes, cutouts=cutouts
    )


def jig_plate():
    """With so many scattered holes that they need a table, and an odd window."""
    spots = [(20 + 21 * i + 1.5 * (i % 3), 15 + (53 * i) % 110) for i in range(12)]
    holes = tuple(tapped("clamp", (x, y, 10), DOWN, 6, 10, through=True) for x, y in spots)
    window = Cutout("window", polygon([(120, 140), (200, 140), (160, 180)], 4))
    return Plate(
        material=STEEL,
        outline=rectangle(0, 0, 280, 200, 8),
        thickness=10,
        stock_thickness=12,
        holes=holes,
        cutouts=(window,),
    )


def wheel():
    teeth = Teeth(30, 120, 108)
    holes = (
        Hole("bore", (0, 0, 4), DOWN, 10, 4, fit="H8"),
        *(Hole("screw", (*at, 4), DOWN, 5.5, 4) for at in bolt_circle(30, 3, 0.5)),
    )
    return Plate(material=STEEL, outline=teeth.outline(), thickness=4, teeth=teeth, holes=holes)


def bracket():
    holes = (
        *(Hole("foot", (45, 4, z), reverse(Y), 9, 4) for z in (12, 38)),
        tapped("sensor", (4, 60, 25), reverse(X), 12, 4, through=True),
    )
    return BentPlate(
        material=STEEL, path=((2, 80), (2, 2), (60, 2)), width=50, thickness=4, inner_radius=4, holes=holes
    )


def hood():
    vents = tuple(Cutout("vent", slot((40, z), (140, z), 8), flange) for flange in (1, 3) for z in range(30, 180, 20))
    path = ((-131, 1), (-101, 1), (-101, 181), (101, 181), (101, 1), (131, 1))
    holes = tuple(Hole("screw", (x, 2, z), reverse(Y), 6.6, 2) for x in (-120, 120) for z in (25, 175))
    return BentPlate(material=STEEL, path=path, width=200, thickness=2, inner_radius=2, cutouts=vents, holes=holes)


def chute():
    return BentPlate(
        material=STEEL, path=((0, 0), (60, 0), (110, 40), (160, 40)), width=70, thickness=3, inner_radius=3
    )


def strut():
    """Long, with one mitred end and holes in two faces."""
    holes = (Hole("pin", (40, -20, 0), Y, 10, 3), Hole("drain", (1400, 0, 30), DOWN, 8, 3))
    cut = ((1500.0, -30.0), (math.cos(math.radians(30)), math.sin(math.radians(30))))
    return Bar(material=STEEL, section=box_section(60, 40, 3), length=1500, cuts=(cut,), holes=holes)


def drum():
    tube = Turned(
        material=STEEL,
        steps=(Step("face", 1200, 168.3, runout=0.3),),
        bores=(Step("bore", 1200, 152.3),),
        stock_diameter=168.3,
        stock_wall=8,
    )
    disc = Plate(
        material=STEEL, outline=circle(152.3), thickness=12, holes=(Hole("bore", (0, 0, 12), DOWN, 50, 12, fit="H8"),)
    )

    def stub(datum):
        steps = (
            Step("collar", 40, 50, fit="h9"),
            Step("journal", 70, 35, fit="h6", fillet=2, chamfer=1, roughness=0.8, datum=datum),
        )
        return Turned(material=STEEL, steps=steps, stock_diameter=55)

    members = (
        Member("tube", tube, Placement((-600, 0, 0))),
        *(Member("disc", disc, Placement((x, 0, 0), Y, X)) for x in (-592, 580)),
        Member("stub", stub("A"), Placement((570, 0, 0))),
        Member("stub", stub("B"), Placement((-570, 0, 0), reverse(X))),
    )
    welds = (
        Weld("rim", ("disc", "tube"), (592, 0, 76.15), leg=5, length=478, count=2, all_round=True),
        Weld("hub", ("stub", "disc"), (-592, 0, -25), leg=6, length=314, count=2, all_round=True, both_sides=True),
    )
    return Weldment(material=STEEL, members=members, welds=welds, after_welding=("Turn the journals.",))


def frame():
    """A ladder on the floor, 60 high, with a pad, a lug, a pin and a sloping stay."""
    rail, rung = (Bar(material=STEEL, section=box_section(60, 40, 3), length=length) for length in (900, 320))
    pad = Plate(material=STEEL, outline=rectangle(0, 0, 200, 400), thickness=12)
    lug = Plate(material=STEEL, outline=polygon([(0, 0), (80, 0), (60, 70), (20, 70)], [0, 0, 8, 8]), thickness=10)
    pin = Turned(material=STEEL, steps=(Step("pin", 50, 20, fit="h7", chamfer=1, datum="A"),), stock_diameter=22)
    cos, sin = math.cos(math.radians(30)), math.sin(math.radians(30))
    stay = Bar(material=STEEL, section=box_section(30, 30, 2), length=200, cuts=(((0.0, 15.0), (-sin, -cos)),))
    members = (
        *(Member("rail", rail, Placement((0, y, 30))) for y in (20, 380)),
        *(Member("rung", rung, Placement((20 + 215 * index, 40, 30), Y)) for index in range(5)),
        Member("pad", pad, Placement((100, 0, 60))),
        Member("lug", lug, Placement((780, 25, 60), X, reverse(Y))),
        Member("pin", pin, Placement((820, 25, 100), Y)),
        Member("stay", stay, Placement((500 + 15 * sin, 380, 60 - 15 * cos), (cos, 0, sin), (-sin, 0, cos))),
    )
    welds = (
        Weld("rung weld", ("rung", "rail"), (450, 40, 60), leg=3, length=200, count=10, all_round=True),
        Weld("pad weld", ("pad", "rail"), (200, 0, 60), leg=4, length=200, count=2, stitch=(30, 80)),
        Weld("lug weld", ("lug", "rail"), (820, 15, 60), leg=5, length=160, both_sides=True),
    )
    holes = [tapped("foot", (245, y, 72), DOWN, 8, 12, through=True) for y in (112, 138)]
    holes.append(tapped("earth", (150, 0, 66), Y, 5, 14))
    return Weldment(material=STEEL, members=members, welds=welds).drilled(*holes)


SHAPES = {
    each.__name__.replace("_", "-"): each
    for each in (shaft, hub, washer, bearing_plate, lever, jig_plate, wheel, bracket, hood, chute, strut, drum, frame)
}


def design_of(*placed, name="Test rig", projection="first", **more):
    """A design from (part, placements) pairs."""
    spec = SimpleNamespace(name=name, shop=SimpleNamespace(projection=projection))
    items = tuple(
        Item(number, part, len(places) or 1, tuple(places), None) for number, (part, places) in enumerate(placed, 1)
    )
    return Design(spec, (), (), items, **more)


def single(shape, id="part", title="Test part", **more):
    part = made(id, title, "structure", shape, "Oil lightly", "Shot peen the fillets.")
    return design_of((part, [IN_PLACE]), **more)


def machine(**more):
    """A frame with a bracket screwed to it, under a hood; a key lies out of sight in a hub."""

    def bought(id, *bodies, voids=()):
        return Part(id, id.capitalize(), "bought", "fastener", Envelope(bodies, voids), "to a standard", 0.01)

    screw = bought("screw", Prism(hexagon(13), 5.3), rod(6.8, 16, ORIGIN, DOWN))
    ring = bought("ring", rod(16, 1.6, ORIGIN, Z), voids=(rod(8.4, 1.6, ORIGIN, Z),))
    key = bought("key", Prism(centred(30, 8), 7))
    axis = Placement((350, 200, 110))
    return design_of(
        (made("frame", "Frame", "structure", frame(), "Paint"), [IN_PLACE]),
        (made("bracket", "Bracket", "structure", bracket(), "Paint"), [Placement((200, 150, 72), X, reverse(Y))]),
        (made("hood", "Hood", "guard", replace(hood(), cutouts=()), "Paint"), [Placement((320, 200, 60), Y, X)]),
        (made("shaft", "Shaft", "rotating", shaft(), "Oil"), [axis]),
        (made("hub", "Hub", "rotating", hub(), "Oil"), [axis]),
        (screw, [Placement((245, y, 77.6)) for y in (112, 138)]),
        (ring, [Placement((245, y, 76)) for y in (112, 138)]),
        (key, [Placement((378, 200, 118))]),
        (Part("strap", "Strap", "bought", "component", None, "50 mm ratchet strap"), []),
        tightenings=(Tightening("bracket foot", "screw", "M8 × 16, 8.8", 2, 24_600.0),),
        spans=(
            Span("shaft height", (350, 200, 0), (350, 200, 110)),
            Span("to the hub", (0, 200, 110), (350, 200, 110)),
        ),
        anchorages=(Anchorage("frame", -40, 20, 12, 90), Anchorage("frame", 940, 380, 12, 90)),
        assembly_steps=("Level the frame.", "Fit the bracket, then the hood."),
        **more,
    )


def solids_of(design):
    return {item.part.id: item.part.shape.solid() for item in design.items if item.part.shape}
