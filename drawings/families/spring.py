"""Compression springs: a schematic section at the free length (ISO 2162-1), and the table that it is coiled from."""

from itertools import pairwise

from ...catalog import mm, shown
from ...parts import ORIGIN, on_edge
from ...parts.families import Spring
from ...parts.geometry import Vec2
from ...parts.geometry.outline import Edge
from ..annotation import PART, Distance, Side, dimension, saying, table
from ..pages.layout import Drawing, alone, scale_for
from ..paper import FRONT, View, Words


def wanted_scale(spring: Spring) -> float:
    return scale_for(max(spring.free_length, 1.5 * spring.outer_diameter), 70)


def draw(spring: Spring, scale: float) -> Drawing:
    view = View(FRONT, scale)
    length = spring.free_length
    half = spring.wire / 2
    outer = spring.outer_diameter / 2
    cuts = _cuts(spring)
    for x, z in cuts:
        if half - 1e-6 < x < length - half + 1e-6:
            view.circle((x, 0, z), spring.wire)
        else:  # ground to half its thickness
            view.edge(Edge((x, z - half), (x, z + half), 1.0 if x < half else -1.0), on_edge(ORIGIN))
    for (x0, z0), (x1, z1) in pairwise(cuts):
        if z0 < 0:  # the half coils of a right-hand helix behind the plane of the section
            for side in (-half, half):
                view.draw([(min(max(x + side, 0), length), 0, z) for x, z in ((x0, z0), (x1, z1))])
    for x in (0, length):
        view.draw([(x, 0, -outer), (x, 0, outer)])
    view.centre_line(ORIGIN, (length, 0, 0))
    view.finish_body()
    free = Distance((0, 0, -outer), (length, 0, -outer), ((PART, "free length"),), "<> FREE", on_solid=False)
    dimension(view, Side.BELOW, free)
    for side, x, radius, aspect, template in (
        (Side.LEFT, 0, outer, "outer diameter", "Ø<>"),
        (Side.RIGHT, length, spring.inner_diameter / 2, "inner diameter", "(Ø<>)"),
    ):
        dimension(view, side, Distance((x, 0, -radius), (x, 0, radius), ((PART, aspect),), template, on_solid=False))
    notes = [
        "Drawn free. The model and the overall size are at the fitted length, and show the coils as rings.",
        "Adjust the number of coils, not the diameters, to meet the rate.",
    ]
    return Drawing(alone(view), table("SPRING DATA", ("", "value"), _data(spring)), notes)


def _cuts(spring: Spring) -> list[Vec2]:
    """Where the wire passes through the plane of the section, every half turn."""
    active = spring.active_coils
    points = []
    for step in range(round(2 * spring.total_coils) + 1):
        turns = step / 2
        opened = min(max(turns - 1, 0), active)
        x = spring.wire * (turns - opened) + spring.pitch * opened
        points.append((x, spring.mean_diameter / 2 * (-1) ** step))
    return points


def _data(spring: Spring) -> list[tuple[str, str | Words]]:
    def told(aspect: str, value: float, unit: str = "") -> tuple[str, Words]:
        return aspect.capitalize(), saying(f"{mm(value)} {unit}".strip(), PART, aspect, value)

    treatment = "stress relieve, then shot peen" if spring.peened else "stress relieve"
    return [
        told("wire diameter", spring.wire, "mm"),
        told("mean diameter", spring.mean_diameter, "mm"),
        told("active coils", spring.active_coils),
        told("total coils", spring.total_coils),
        told("solid length", spring.solid_length, "mm"),
        told("fitted length", spring.length, "mm"),
        told("rate", spring.rate, "N/mm"),
        ("Force when fitted", shown(spring.force_at(spring.length), "N")),
        ("Force when solid", shown(spring.solid_force, "N")),
        ("Ends", "squared and ground"),
        ("Hand", "right"),
        ("Tensile strength", f"{spring.material.ultimate_strength:g} MPa or more"),
        ("Treatment", treatment),
    ]
