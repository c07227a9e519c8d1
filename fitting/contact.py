"""Pieces that overlap, and pieces that nothing holds."""

from collections import Counter
from collections.abc import Iterator

from ..catalog.quantities import figure
from .assembled import CONTACT, OVERLAP, Assembled, Instance
from .finding import AssemblyFinding

_MOST_NAMED = 6


def overlaps(assembled: Assembled, *, exact: bool) -> Iterator[AssemblyFinding]:
    for one, other in assembled.touching():
        if (volume := assembled.shared_volume(one, other, exact=exact)) > OVERLAP:
            message = f"{one.id} and {other.id} overlap by {figure(volume, 2)} mm³"
            yield AssemblyFinding((one.id, other.id), "overlap", message)


def _grounded(assembled: Assembled) -> list[Instance]:
    """What stands on the floor, and whatever is lowest, since a single part is drawn about its own axis."""
    bottoms = {piece: piece.points[2].min() for piece in assembled.pieces}
    lowest = min(bottoms.values(), default=0.0)
    return [piece for piece, bottom in bottoms.items() if min(abs(bottom), bottom - lowest) <= CONTACT]


def floating(assembled: Assembled, *, exact: bool) -> Iterator[AssemblyFinding]:
    """Each group of touching pieces that does not reach the floor."""
    floor = -1
    groups = {piece: number for number, piece in enumerate(assembled.pieces)}
    groups |= dict.fromkeys(_grounded(assembled), floor)
    joined: dict[int, int] = {}

    def group(piece: Instance) -> int:
        number = groups[piece]
        while number in joined:
            number = joined[number]
        return number

    def join(one: Instance, other: Instance) -> None:
        joined[max(group(one), group(other))] = min(group(one), group(other))

    def effort(pair: tuple[Instance, Instance]) -> tuple[bool, int]:
        one, other = pair
        is_apart = other not in assembled.contacts[one]
        return is_apart, len(one.facets.drawn.triangles) * len(other.facets.drawn.triangles)

    for one, other in () if exact else assembled.touching():
        if group(one) != group(other):
            join(one, other)
    # The kernel has the last word. Simple pairs join most groups, and spare the slow distances to large weldments.
    for one, other in sorted(assembled.neighbours, key=effort):
        if group(one) != group(other) and assembled.distance(one, other) <= CONTACT:
            join(one, other)
    sizes = Counter(map(group, assembled.pieces))
    for loose in sorted(sizes.keys() - {floor}):
        ids = tuple(dict.fromkeys(piece.id for piece in assembled.pieces if group(piece) == loose))
        named = ", ".join(ids[:_MOST_NAMED]) + (" and more" if len(ids) > _MOST_NAMED else "")
        yield AssemblyFinding(ids, "floating", f"nothing holds {named}: no chain of touching parts leads to the floor")
