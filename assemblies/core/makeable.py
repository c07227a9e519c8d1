"""Checks on the finished parts of any kind: that their stock is sold, and that their fillets can be laid."""

from collections.abc import Iterable, Iterator, Sequence

from ...checks import FIT, Check, Method, Subject
from ...parts.families import Shape, Weldment
from ...parts.item import Item
from ...parts.joints.welding import oversize_fillets
from .kind import Spec

_SOLD = Method("the grade must be sold in that form", "The material's own standard")


def unmakeable(spec: Spec, items: Sequence[Item]) -> tuple[Check, ...]:
    """Only those that fail."""
    return (*_oversize_fillets(spec, items), *_unsold_stock(spec, items))


def _oversize_fillets(spec: Spec, items: Iterable[Item]) -> Iterator[Check]:
    advice = "pin a smaller weld or a thicker wall, or remove the pins of this part"
    for item in items:
        if isinstance(item.part.shape, Weldment):
            yield from oversize_fillets(Subject(item.part.id, spec.safety, FIT, advice), item.part.shape)


def _unsold_stock(spec: Spec, items: Iterable[Item]) -> Iterator[Check]:
    for item in items:
        shape = item.part.shape
        pieces = shape.stock() if isinstance(shape, Shape) else ()
        if piece := next((each for each in pieces if not each.material.is_sold_as(each.sold_form)), None):
            grade = piece.material.name
            keys = " or ".join(f"materials.{key}" for key, each in spec.materials.items() if each.name == grade)
            title = f"{grade} is sold only as {' and '.join(piece.material.forms)}, and this needs {piece.size}"
            relax = f"choose a grade that is sold as {piece.sold_form} for {keys or 'this part'}"
            yield Check(f"{item.part.id}.stock", title, 1.0, 0.0, "", 1.0, _SOLD, FIT, relax=relax)
