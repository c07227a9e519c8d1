"""How sizes, fits and holes are put into words."""

from collections.abc import Iterable, Sequence
from fractions import Fraction

from ...catalog import Thread, limits, mm
from ...catalog.quantities import number
from ...parts import PARALLEL, Vec3
from ...parts.geometry import Hole
from ...parts.grouping import group_by
from ..paper import Between, Round, Statement, Words
from .naming import Holes, keys_of


def ratio(scale: float) -> str:
    fraction = Fraction(scale).limit_denominator(1000)
    return f"{fraction.numerator}:{fraction.denominator}"


def mass(kilograms: float) -> str:
    return (
        f"{number(kilograms, 0 if kilograms >= 100 else 1)} kg"
        if kilograms >= 1
        else f"{number(1000 * kilograms, 1)} g"
    )


def times(count: int) -> str:
    return f"{count}× " if count > 1 else ""


def plain(name: str) -> str:
    return name.replace("-", " ")


def letter(index: int) -> str:
    """A, B, C and on to AA, without I, O and Q, which look like digits, or the axes X, Y and Z."""
    letters = "ABCDEFGHJKLMNPRSTUVW"
    return (letter(index // len(letters) - 1) if index >= len(letters) else "") + letters[index % len(letters)]


def fit(size: float, tolerance_class: str) -> str:
    """An ISO 286 class with its upper and lower deviation, to follow a size: " h6 (0/-0.016)"."""
    if not tolerance_class:
        return ""
    try:
        lower, upper = limits(size, tolerance_class)
    except ValueError:  # beyond the tables; the class alone still defines the limits
        return f" {tolerance_class}"
    upper_text, lower_text = (f"{each:+.4f}".removesuffix("0") if each else "0" for each in (upper, lower))
    return (
        f" {tolerance_class} (±{upper_text[1:]})"
        if upper == -lower
        else f" {tolerance_class} ({upper_text}/{lower_text})"
    )


def side_name(outward: Vec3) -> str:
    """Such as "+Z", or the components of a direction that is not along an axis."""
    for name, share in zip("XYZ", outward, strict=True):
        if abs(share) > PARALLEL:
            return f"+{name}" if share > 0 else f"-{name}"
    return f"({', '.join(f'{share:.3f}' for share in outward)})"


def thread_name(thread: Thread) -> str:
    return f"{thread.name}×{thread.pitch:g}"


def stating(features: Iterable[str], aspect: str, value: float | None = None) -> tuple[Statement, ...]:
    return tuple(Statement(feature, aspect, value) for feature in features)


def stating_diameter(features: Sequence[str], diameter: float, aspect: str = "diameter") -> tuple[Statement, ...]:
    return tuple(Statement(feature, aspect, diameter, Round(diameter / 2)) for feature in features)


def saying(
    text: str, feature: str, aspect: str, value: float | None = None, probe: Between | Round | None = None
) -> Words:
    """Words that make one statement."""
    return Words(text, (Statement(feature, aspect, value, probe),))


def radius_words(feature: str, aspect: str, radius: float) -> Words:
    return saying(f"R{mm(radius)}", feature, aspect, radius, Round(radius))


def like_holes(holes: Holes) -> list[Holes]:
    """In groups that can share one callout."""

    def likeness(hole: Hole) -> tuple[object, ...]:
        depth = None if hole.through else round(hole.depth, 2)
        axis = (round(share, 3) for share in hole.axis)
        return (hole.name, hole.diameter, depth, hole.thread, hole.thread_depth, hole.fit, hole.counterbore, *axis)

    return list(group_by(holes, likeness).values())


def hole_callout(group: Holes, *, one_wall: bool = False) -> list[Words]:
    """The lines that size a group of like holes."""
    hole = group[0]
    features = keys_of(group)
    says = stating_diameter(features, hole.diameter)
    through = "THRU ONE WALL" if one_wall else "THRU"
    depth = through if hole.through else f"{mm(hole.depth)} DEEP"
    if not hole.through:
        says += stating(features, "depth", hole.depth)
    if hole.thread:
        says += stating(features, "thread", hole.thread.diameter)
        drill = f"drill Ø{mm(hole.diameter)}"
        threaded = f"{mm(hole.thread_depth or hole.depth)} DEEP"
        size = f"{thread_name(hole.thread)} {depth} ({drill})"
        if not hole.through:
            size = f"{thread_name(hole.thread)}, {threaded} ({drill}, {depth})"
    else:
        size = f"Ø{mm(hole.diameter)}" + ("" if hole.counterbore else fit(hole.diameter, hole.fit))
        size += f" {depth}" if hole.through else f", {depth}"
    lines = [Words(times(len(features)) + size, says)]
    if hole.counterbore:
        wide, deep = hole.counterbore
        says = stating_diameter(features, wide, "counterbore") + stating(features, "counterbore depth", deep)
        lines.append(Words(f"C'BORE Ø{mm(wide)}{fit(wide, hole.fit)}, {mm(deep)} DEEP", says))
    return lines
