"""Small loaded parts of each family, for the tests of finite-element models."""

from functools import cache

from outside_tools import need_solver

from rigforge.catalog import builtin
from rigforge.catalog.sections import box_section
from rigforge.catalog.springs import spring_wire
from rigforge.fea.job import job_of
from rigforge.parts.families.bar import Bar
from rigforge.parts.families.bent import BentPlate
from rigforge.parts.families.plate import Plate
from rigforge.parts.families.spring import Spring
from rigforge.parts.families.turned import Step, Turned
from rigforge.parts.families.weldment import Member, Weldment
from rigforge.parts.geometry.features import Hole
from rigforge.parts.geometry.outline import circle, rectangle
from rigforge.parts.loading import (
    Bolts,
    Bore,
    Face,
    Load,
    LoadCase,
    Patch,
    Seat,
    Spin,
    ball,
    bearing,
    clamp,
    drive,
    pin,
    prop,
)
from rigforge.parts.space import ORIGIN, Placement, X, Y, Z, reverse

STEEL = builtin().material("S355")
BOX = box_section(40, 40, 3)
DOWN = reverse(Z)


def case(restraints, loads, name="loaded", **more):
    return LoadCase(name, tuple(restraints), tuple(loads), (), **more)


def plate(length, width, thickness, *holes):
    drilled = tuple(Hole(name, (x, y, thickness), DOWN, diameter, thickness) for name, x, y, diameter in holes)
    return Plate(
        material=STEEL, outline=rectangle(0, -width / 2, length, width / 2), thickness=thickness, holes=drilled
    )


def box(length):
    return Bar(material=STEEL, section=BOX, length=length)


def cantilever():
    tip = Face("tip", X)
    return plate(200, 20, 10), (case([clamp(Face("root", reverse(X)))], [Load(tip, (0, 0, -100))]),)


def axle():
    """Ø20 between bearings 300 apart. Its first case has 1 kN in the middle; its second only its weight and a twist."""
    shaft = Turned(material=STEEL, steps=(Step("body", 340, 20),), stock_diameter=22)
    left, middle, right = (Seat("body", (x, 0, 0), 20) for x in (20, 170, 320))
    held = [ball(left), bearing(right, X)]
    return shaft, (
        case(held, [Load(middle, (0, 0, -1000))], "pushed"),
        case([*held, drive(middle, X)], [Load(right, moment=(2e3, 0, 0))], "twisted", down=DOWN),
    )


def lever():
    shape = plate(160, 30, 8, ("link", 15, 0, 10), ("pivot", 55, 0, 10))
    grip = Patch("grip", (145, 15, 4), Y, (20, 8), X)
    return shape, (case([pin(Bore("pivot"), Z), prop(Bore("link"), Y)], [Load(grip, (0, -300, 0))]),)


def bracket():
    holes = tuple(Hole("bolts", (45, 2.5, z), reverse(Y), 6.6, 5) for z in (10, 40))
    shape = BentPlate(
        material=STEEL, path=((60, 0), (0, 0), (0, 50)), width=50, thickness=5, inner_radius=8, holes=holes
    )
    return shape, (case([clamp(Bolts("bolts"))], [Load(Face("tip", Y), (200, 0, 50))]),)


def stub():
    return box(200), (case([clamp(Face("root", reverse(X)))], [Load(Face("tip", X), (0, 300, -1000))]),)


def wheel():
    hub = Turned(material=STEEL, steps=(Step("hub", 30, 40),), bores=(Step("bore", 30, 20),), stock_diameter=42)
    disc = Plate(material=STEEL, outline=circle(140), thickness=10, holes=(Hole("hub", (0, 0, 10), DOWN, 40, 10),))
    members = Member("hub", hub, Placement()), Member("disc", disc, Placement((10, 0, 0), Y, X))
    spun = case([clamp(Bore("bore"))], [Load(Face("disc", X), (300, 0, 0))], spin=Spin(1500, X, ORIGIN))
    return Weldment(material=STEEL, members=members, welds=()), (spun,)


def portal():
    """Posts 600 high to the middle of a beam, and 800 apart."""
    posts = [Member("post", box(620), Placement((x, 0, 0), Z, Y)) for x in (0, 800)]
    shape = Weldment(material=STEEL, members=(*posts, Member("beam", box(760), Placement((20, 0, 600)))), welds=())
    top = Patch("load", (400, 0, 620), Z, (10, 10))
    held = [pin(Face("post", DOWN), Y)]
    return shape, (
        case(held, [Load(top, (0, 0, -2000))], "weight"),
        case(held, [Load(top, (500, 0, 0), at=(400, 0, 600))], "sway"),
    )


def spring():
    wire = spring_wire("music wire").material(3, 1.0)
    shape = Spring(material=wire, wire=3, mean_diameter=24, active_coils=6, free_length=50, length=45)
    return shape, (case([clamp(Face("seat", reverse(X)))], [Load(Face("top", X), (-100, 0, 0))]),)


FAMILIES = (axle, lever, bracket, stub, wheel, portal, spring)


@cache
def solved(make):
    need_solver()
    outcome = job_of("Test part", *make(), solve=True).run()
    assert not outcome.error
    return outcome
