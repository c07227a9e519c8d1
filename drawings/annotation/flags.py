"""The diameters of a round part, each with its fit, roughness, runout and datum, in a row of flags above the view."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from string import digits

from ...catalog import mm
from ...parts import Vec3, along, scaled
from ...parts.families import Step
from ..paper import DimensionMark, Mark, Path, Statement, TextMark, View, extent, line, moved, spread, width_of
from . import symbols
from .callouts import Label
from .dimensions import TEXT_RISE, Distance, arrows, measured
from .wording import fit, stating, stating_diameter, thread_name

_BAND = 13.0  # between the part and the flags, for the notes on fillets and chamfers
_FLAG_GAP = 4.0
_SYMBOL_RISE = 5.2  # above the shelf, to clear the size


@dataclass(frozen=True)
class FlaggedCylinder:
    """A cylinder to be flagged, between two points of its axis."""

    key: str
    step: Step
    start: Vec3
    end: Vec3
    datums: str | None  # that its runout refers to, such as "A-B"; None if they are given on another sheet
    is_bore: bool = False

    def size(self, view: View) -> Distance:
        """Across the cylinder. An outside thread is sized over its crest, though it is modelled at its tap drill."""
        step = self.step
        diameter = step.diameter
        template = "Ø<>" + fit(step.diameter, step.fit)
        tells = "diameter"
        if step.thread and self.is_bore:
            template = f"{thread_name(step.thread)} (drill Ø<>)"
        elif step.thread:
            diameter = step.thread.diameter
            tells = "thread"
            template = f"{step.thread.name.rstrip(digits)}<>×{step.thread.pitch:g} (Ø{mm(step.diameter)} in the model)"
        bottom, top = (along(self.start, view.camera.up, sign * diameter / 2) for sign in (-1, 1))
        return Distance(bottom, top, ((self.key, tells),), template, on_solid=tells == "diameter")

    def shown(self, view: View) -> str:
        _, text, _ = measured(view, self.size(view), view.camera.up)
        return text

    @property
    def implied(self) -> tuple[Statement, ...]:
        """What the text of `size` tells besides its number."""
        step = self.step
        keys = [self.key]
        if step.thread:
            return stating(keys, "thread", step.thread.diameter) + stating_diameter(keys, step.diameter)
        return stating(keys, "fit") if step.fit else ()

    def extras(self, view: View) -> tuple[list[Mark], float]:
        """The symbols over and beside its size, which starts at the origin, and the length of their shelf."""
        step = self.step
        marks = []
        x = 1.0
        if step.runout is not None and self.datums is not None:
            marks += moved(symbols.runout(self.key, step.runout, self.datums), (x, _SYMBOL_RISE))
            x = extent(marks).right + 1.5
        if step.roughness is not None:
            marks += moved(symbols.roughness(self.key, step.roughness), (x, _SYMBOL_RISE))
            x = extent(marks).right
        width = max(x, width_of(self.shown(view)) + 1) + 1
        if step.datum and self.datums is not None:
            marks += moved(symbols.datum(self.key, step.datum), (width + 0.5, 0))
            width = extent(marks).right
        return marks, width

    def label(self, view: View) -> Label:
        """The same flag on a leader, for a view that has no row of them."""
        marks, width = self.extras(view)
        marks += [TextMark(self.shown(view), (1, TEXT_RISE)), line((0, 0), (width, 0))]
        return Label(lambda side: moved(marks, (0 if side > 0 else -width, 0)))


def datums_of(steps: Sequence[Step]) -> str:
    return "-".join(sorted({step.datum for step in steps if step.datum}))


def flag_diameters(view: View, surfaces: Sequence[FlaggedCylinder], avoid: Sequence[tuple[float, float]] = ()) -> None:
    """Each dimension line crosses its cylinder and runs on up to its flag. `avoid` has stretches of the paper's X."""
    gaps = ([view.at(scaled(view.camera.right, x))[0] for x in each] for each in view.breaks)
    taken = [*avoid, *((start - 2, end + 2) for start, end in gaps)]
    crossings: list[tuple[float, FlaggedCylinder]] = []
    for surface in sorted(surfaces, key=lambda each: math.dist(each.start, each.end)):
        low, high = sorted(view.at(end)[0] for end in (surface.start, surface.end))
        options = [low + (high - low) * share for share in (0.5, 0.35, 0.65, 0.25, 0.75, 0.15, 0.85, 0.08, 0.92)]
        x = max(
            options, key=lambda x: min([4.0, *(max(a - x, x - b, 0.0) for a, b in taken), x - low + 2, high - x + 2])
        )
        crossings.append((x, surface))
        taken.append((x, x))
    crossings.sort(key=lambda each: each[0])
    shelves = [surface.extras(view)[1] for _, surface in crossings]
    widths = [width + _FLAG_GAP for width in shelves]
    middles = spread([x + width / 2 for (x, _), width in zip(crossings, widths, strict=True)], widths)
    lefts = [middle - width / 2 for middle, width in zip(middles, widths, strict=True)]
    # A leader joins its shelf at the nearest point, so that it leans no more than it must.
    joins = [min(max(x, left), left + width) for (x, _), left, width in zip(crossings, lefts, shelves, strict=True)]
    knee = view.body.top + _BAND
    shelf = knee + 2 + max((abs(join - x) for join, (x, _) in zip(joins, crossings, strict=True)), default=0) / 3
    for (x, surface), left, join in zip(crossings, lefts, joins, strict=True):
        size = surface.size(view)
        value, shown, says = measured(view, size, view.camera.up)
        extras, width = surface.extras(view)
        middle = view.at(surface.start)[1]
        radius = value / 2 * view.scale
        bottom = (x, middle - radius)
        top = (x, middle + radius)
        strokes = tuple(arrows(bottom, top))
        view.add(Path((top, (x, knee), (join, shelf))), line((left, shelf), (left + width, shelf)))
        text = TextMark(shown, (left + 1, shelf + TEXT_RISE), says=says + surface.implied)
        view.add(
            DimensionMark("linear", (bottom, top), top, math.pi / 2, value, view.decimals, size.template, text, strokes)
        )
        if extras:
            view.add(*moved(extras, (left, shelf)))
            view.taken.add([extent(extras).moved((left, shelf))])
