"""A small bench rig with one of each sort of item, for the tests of the output folder."""

from dataclasses import dataclass, replace

from rigforge.assemblies.core.design import Chart, Design, Series, Topic
from rigforge.assemblies.core.inputs import MaterialRole, Quantity, Safety, Shop, declare
from rigforge.assemblies.core.kind import Kind, Spec
from rigforge.catalog import box_section, builtin, thread
from rigforge.checks.record import Check, Method, Term
from rigforge.parts.bought import fasteners
from rigforge.parts.cost import cost_of
from rigforge.parts.families.bar import Bar
from rigforge.parts.families.envelope import Envelope, rod
from rigforge.parts.families.plate import Plate
from rigforge.parts.families.turned import Step, Turned
from rigforge.parts.families.weldment import Member, Weldment
from rigforge.parts.geometry.features import Hole, Weld
from rigforge.parts.geometry.outline import rectangle
from rigforge.parts.item import Item, Tightening
from rigforge.parts.part import PAINTED, Part, made
from rigforge.parts.space import ORIGIN, Placement, X, Y, Z
from rigforge.sizing.search import Sized

BENDING = Method("σ = M / W", "Euler-Bernoulli beam theory")


@dataclass(frozen=True, kw_only=True)
class Duty:
    load: float = declare(Quantity("force", "1 N", "9 kN", "load on the drum", example="2 kN"))
    span: float = declare(Quantity("length", "1 mm", "1 m", "between the posts", default="300 mm"))
    peak: float | None = declare(Quantity("force", "1 N", "9 kN", "greatest load", derived="twice the load"))


def check(id="drum.bending", demand=100.0, capacity=250.0, required=2.0):
    terms = (Term("M", 150.0, "N·m"), Term("W", 1500.0, "mm³"))
    return Check(id, "Bending at mid-span", demand, capacity, "MPa", required, BENDING, "running", terms, "lower load")


def _placed_parts(steel):
    post = Bar(material=steel, section=box_section(40, 40, 3), length=100)
    floor = Plate(material=steel, outline=rectangle(0, 0, 400, 200), thickness=10)
    members = (
        Member("floor", floor.drilled(Hole("fixing", (200, 30, 10), (0, 0, -1), 11, 10)), Placement()),
        *(Member("post", post, Placement((x, 100, 10), Z, X)) for x in (50, 350)),
    )
    weld = Weld("post", ("post", "floor"), (30, 100, 10), leg=3, length=160, count=2, all_round=True)
    base = Weldment(material=steel, members=members, welds=(weld,))
    tube = {"steps": (Step("skin", 340, 120),), "bores": (Step("bore", 340, 119),), "stock_wall": 2}
    drum = Turned(material=steel, stock_diameter=121, **tube)
    shim = Turned(material=steel, stock_diameter=8, steps=(Step("rim", 0.5, 5),), bores=(Step("bore", 0.5, 4.4),))
    cover = Plate(material=steel, outline=rectangle(0, 0, 400, 120), thickness=2)
    motor, gauge = Envelope((rod(60, 80, ORIGIN, Z),)), Envelope((rod(20, 40, ORIGIN, Z),))
    return (
        (made("base", "Base", "structure", base, PAINTED), [Placement()]),
        (made("drum", "Drum", "rotating", drum, ""), [Placement((30, 100, 170))]),
        (made("shim", "Shim", "structure", shim, ""), [Placement((x, 190, 10), Z, Y) for x in (100, 200, 300)]),
        (made("cover", "Cover", "guard", cover, ""), [Placement((0, 0, 10), X, (0, -1, 0))]),
        (Part("motor", "Motor", "existing", "component", motor, "yours", 7.0), [Placement((200, 100, 10))]),
        (Part("gauge", "Gauge", "bought", "instrument", gauge, "0 to 5 kN", 0.2, None), [Placement((300, 40, 10))]),
        (Part("strap", "Strap", "bought", "component", None, "25 mm webbing", 0.5, 12.35, typical=True), []),
        (fasteners.washer(thread(10)), [Placement((x, 30, 10)) for x in (100, 200)]),
    )


def rig(name="Bench rig"):
    catalog = builtin()
    steel = catalog.material("S275")
    typed = {
        "kind": KIND.name,
        "name": name,
        "duty": {"load": "2 kN", "span": "300 mm"},
        "safety": {"static": 2.0, "fatigue": 1.5},
        "materials": {"base": "S275"},
        "shop": {"projection": "first"},
    }
    duty, safety = Duty(load=2000.0, span=300.0), Safety(static=2.0, fatigue=1.5)
    moment = Series("Running", (0.0, 150.0, 300.0), (0.0, 150.0, 0.0))
    chart = Chart("Bending moment", "Position (mm)", "Moment (N·m)", (moment,), ((150.0, "load"),))
    return Design(
        spec=Spec(KIND, name, duty, safety, {"base": steel}, {}, Shop(projection="first"), catalog, typed),
        checks=(check(), check("base.bending", 50.0, 105.0)),
        sizing=(Sized("drum.wall", "Drum wall", "0.5 mm", "0.4 mm", "drum.bending", False),),
        items=tuple(
            Item(number, part, len(placements) or 4, tuple(placements), cost_of(part, catalog))
            for number, (part, placements) in enumerate(_placed_parts(steel), start=1)
        ),
        tightenings=(Tightening("Base to bench", "washer-m10", "M10 × 30, 8.8", 2, 47_000.0),),
        assembly_steps=("Bolt the base down.", "Lay the drum on the posts."),
        load_cases=(("running", "The full load, at mid-span"),),
        topics=(Topic("Drum", ("The drum is a beam.",), (("Span", "300 mm"),), ("Spin it by hand.",), (chart,)),),
        not_checked=("The bench",),
    )


_MATERIALS = (MaterialRole("base", "S275", "the base"),)
KIND = Kind(
    "bench-rig", "a drum on two posts", "Bench rig", Duty, _MATERIALS, (), lambda spec: replace(rig(), spec=spec)
)


def contents(folder):
    """Every file's bytes and every folder's name, hidden ones too."""
    return {path.relative_to(folder).as_posix(): path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def with_part(design, id, **changes):
    items = (replace(item, part=replace(item.part, **changes)) if item.part.id == id else item for item in design.items)
    return replace(design, items=tuple(items))


def failed(design):
    return Design(design.spec, (check(capacity=150.0),), design.sizing)
