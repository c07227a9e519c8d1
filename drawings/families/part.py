"""The sheets of one made part, by its family."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial
from typing import NamedTuple

from ...assemblies.core.design import Design
from ...catalog.quantities import counted, number
from ...parts.families import Bar, BentPlate, CutItem, Plate, Shape, Spring, Turned, Weldment
from ...parts.item import Item
from ..annotation import holes_after_welding, is_plain, mass, numbered, plain
from ..pages.layout import Block, Drawing, Page, PlacedFigure, alone, fill, larger, lay_out, smaller
from ..pages.sheet import A2, Title
from ..paper import CAPTION_PITCH, MEDIUM, Box, Figure, TextMark, wrapped
from ..projection.bodies import Bodies, Sights
from . import bar, bent, drilling, plate, rotor, spring, turned, weldment
from .members import bounds_of

MACHINED = "ISO 2768-mK"
WELDED = "ISO 13920-BF"
_LEAST_HEADING = 110.0  # its width on paper
_UNFINISHED = "with the weldment"
Drawer = Callable[[float], Drawing]


def pages_of(design: Design, item: Item, bodies: Bodies) -> list[Page]:
    part = item.part
    shape = part.shape
    assert isinstance(shape, Shape)
    is_welded = isinstance(shape, Weldment)
    title = Title(
        project=design.name,
        name=part.name,
        number=item.part_number,
        material=", ".join(dict.fromkeys(piece.material.name for piece in shape.stock())),
        stock="see the cut list" if is_welded else _stock(shape),
        quantity=str(item.quantity),
        mass=mass(part.mass),
        tolerance=WELDED if is_welded else MACHINED,
        finish=part.finish or "as made",
        projection=design.spec.shop.projection,
    )
    size = " × ".join(number(side, 1) for side in bounds_of(shape).size)
    notes = [*_condition(shape), *part.notes, f"Overall size {size}. Remove burrs and sharp edges."]
    if isinstance(shape, Weldment):
        return _weldment_pages(shape, item.quantity, bodies, title, notes)
    draw, wanted = _drawer(shape, bodies, title.projection)
    return _with_notes(draw, wanted, title, notes)


def _condition(shape: Shape) -> list[str]:
    """A grade that is also sold soft must not be bought by its name alone."""
    material = shape.material
    if not material.condition or not isinstance(shape, Turned | Plate):
        return []
    size = shape.stock_wall or shape.stock_diameter if isinstance(shape, Turned) else shape.blank_thickness
    return [
        f"Use {material.condition} stock: at least {material.yield_at(size):g} MPa yield and "
        f"{material.ultimate_at(size):g} MPa tensile."
    ]


def _stock(shape: Shape) -> str:
    stock = shape.stock()[0]
    return f"{stock.size}, {stock.cut}" + ("" if stock.form == "plate" else " long")


def _with_notes(draw: Drawer, wanted: float, title: Title, notes: list[str], *tables: Figure) -> list[Page]:
    """Lays out a drawing, with these notes and tables before its own."""

    def annotated(scale: float) -> Drawing:
        drawing = draw(scale)
        return Drawing(drawing.blocks, [*tables, *drawing.tables], [*notes, *drawing.notes])

    return lay_out(annotated, wanted, title)


def _drawer(shape: Shape, bodies: Bodies, angle: str, *, is_member: bool = False) -> tuple[Drawer, float]:
    """How to draw a shape at any scale, and the least scale at which it reads well."""
    match shape:
        case Turned():
            return partial(turned.draw, shape, angle=angle, is_member=is_member), turned.wanted_scale(shape)
        case Plate():
            return partial(plate.draw, shape, angle=angle, edge_view=not is_member), plate.wanted_scale(shape)
        case BentPlate():
            return partial(bent.draw, shape, Sights(bodies.mesh(shape)), angle=angle), bent.wanted_scale(shape)
        case Bar():
            return partial(bar.draw, shape, angle=angle), bar.wanted_scale(shape)
        case Spring():
            return partial(spring.draw, shape), spring.wanted_scale(shape)
    raise TypeError(
        f"there is no drawing for a {type(shape).__name__} here: add its family to drawings/families/part.py"
    )


def _weldment_pages(shape: Weldment, quantity: int, bodies: Bodies, title: Title, notes: list[str]) -> list[Page]:
    bounds = bounds_of(shape)
    holes = holes_after_welding(shape)
    axis = rotor.common_axis(shape)
    sights = Sights(bodies.mesh(shape))
    if axis:
        draw = partial(rotor.draw, shape, axis)
        wanted = rotor.wanted_scale(shape, axis)
    else:
        draw = partial(weldment.draw, shape, sights, bounds, angle=title.projection)
        wanted = weldment.wanted_scale(shape)
    draw = cache(draw)
    later: list[Page] = []
    if holes:
        drilled = replace(title, name=f"{title.name}: holes", tolerance=MACHINED)
        later += lay_out(partial(drilling.draw, shape, sights, bounds), weldment.wanted_scale(shape), drilled)
    later += _detail_pages(shape, quantity, bodies, title)
    notes = [
        f"Fillet welds to ISO 2553, z is the leg. Electrode {shape.electrode}. "
        "A weld's tail gives how many, and the items joined.",
        *(["The holes on the sheet of holes are made after welding, and are in no cut file."] if holes else []),
        *notes,
    ]
    first: list[Page] = []
    count = 0
    while count < max(len(first), 1):  # the cut list names the sheets that follow, so it depends on its own length
        count = max(len(first), 1)
        sheets = {
            each.subject: count + index for index, page in reversed(list(enumerate(later, 1))) for each in page.placed
        }
        tables = weldment.cut_list(shape, sheets) + numbered("WELDING AND MACHINING", shape.after_welding)
        first = _with_notes(draw, wanted, title, notes, *tables)
    return first + later


class _DetailedItem(NamedTuple):
    """A cut item that needs a drawing."""

    item: CutItem
    quantity: int  # in the whole machine
    draw: Drawer
    note: str


def _is_cut_rough(blank: object) -> bool:
    """Its rim or a bore is machined after cutting, which may have to wait until it is welded."""
    return isinstance(blank, Plate) and bool(blank.rim_allowance or any(map(blank.rough_bore, blank.holes)))


def _detail_pages(shape: Weldment, quantity: int, bodies: Bodies, title: Title) -> list[Page]:
    """A sheet for each turned or bent item. Plates and bars of one scale share sheets."""
    pages: list[Page] = []
    shared: dict[float, list[_DetailedItem]] = {}
    for item in shape.cut_list:
        blank = item.shape
        if is_plain(blank):
            continue
        draw, wanted = _drawer(blank, bodies, title.projection, is_member=True)
        later = " More holes follow after welding." if any(map(shape.later_holes, item.members)) else ""
        if shape.after_welding and _is_cut_rough(blank):
            later += " Read sheet 1 before machining it."
        piece = _DetailedItem(
            item, len(item.placements) * quantity, draw, f"Each weldment takes {len(item.placements)}.{later}"
        )
        if isinstance(blank, Plate | Bar):
            shared.setdefault(wanted, []).append(piece)
        else:
            pages += _own_pages(piece, wanted, title)
    see = "see each item"
    heading = replace(
        title,
        name=f"{title.name}: cut items",
        tolerance=MACHINED,
        material=see,
        stock=see,
        finish=_UNFINISHED,
        quantity=counted(quantity, "set"),
        mass="-",
    )
    for scale in sorted(shared):  # a lone piece joins those of a neighbouring scale
        _, width, length = sorted(shared[scale][0].item.shape.bounds.size)
        up = larger(scale)
        down = smaller(scale)
        fits = {up: length * up < 260 and width * up < 110, down: length * down >= 50}
        joined = next((each for each in fits if fits[each] and each in shared), scale)
        if len(shared[scale]) == 1 and joined != scale:
            shared[joined] += shared.pop(scale)
    for scale, pieces in shared.items():
        pieces.sort(key=lambda piece: piece.item.number)
        if len(pieces) == 1:
            pages += _own_pages(pieces[0], scale, title)
        else:
            pages += fill(
                [block for piece in pieces for block in _captioned(piece, scale)], [], scale, heading, largest=A2
            )
    return pages


def _own_pages(piece: _DetailedItem, wanted: float, title: Title) -> list[Page]:
    item = piece.item
    own = replace(
        title,
        name=f"{title.name}: item {item.number}, {plain(item.name)}",
        material=item.shape.material.name,
        stock=_stock(item.shape),
        quantity=str(piece.quantity),
        mass=mass(item.shape.mass),
        tolerance=MACHINED,
        finish=_UNFINISHED,
    )
    pages = _with_notes(piece.draw, wanted, own, [piece.note])
    return [page._replace(placed=[each._replace(subject=item.name) for each in page.placed]) for page in pages]


def _captioned(piece: _DetailedItem, scale: float) -> list[Block]:
    """An item's views under a heading that takes the place of its title block and notes."""
    item = piece.item
    drawing = piece.draw(scale)
    main, *others = drawing.blocks
    box = Box.joining(each.box for each in main)
    facts = f"{item.shape.stock()[0].size}, {item.shape.material.name}. {piece.note}"
    lines = [words for note in (facts, *drawing.notes) for words in wrapped(note, max(box.width, _LEAST_HEADING))]
    heading = Figure(
        TextMark(text, (0, CAPTION_PITCH * row), says=says) for row, (text, says) in enumerate(reversed(lines))
    )
    heading.add(
        TextMark(f"ITEM {item.number}: {plain(item.name).upper()}", (0, CAPTION_PITCH * len(lines) + 0.5), MEDIUM)
    )
    blocks = [[*main, PlacedFigure(heading, (box.left, box.top + 4))], *others, *alone(*drawing.tables)]
    return [[each._replace(subject=item.name) for each in block] for block in blocks]
