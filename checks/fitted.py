"""Every factor that was fitted to rigforge's own finite-element models, with the shapes that it may be used on.

Each was set so that a hand stress comes close to that of the solid model, in the kinds' examples. `docs/methods.md`
lists the shapes that have been solved, and what they gave.

Most ranges are wider than those shapes, since they hold all that the search tries for 200 seeded duties of each kind.
So a range does not prove its factor: only `build --verify` on the design in hand does. Before moving an end of a
range, solve a design there with `benchmarks/fitted.py`.
"""

from dataclasses import dataclass
from typing import NamedTuple

from .record import Method, OutOfRange
from .result import Result, joined


class Range(NamedTuple):
    low: float
    high: float


@dataclass(frozen=True, eq=False)
class Fitted:
    """Its `value` is for printing and for undoing it. To use it, give the shape's ratios to `at` or `times`."""

    value: float
    purpose: str
    set_by: str  # what the user can change to bring a shape within range
    ranges: dict[str, Range]

    def at(self, **ratios: float) -> float:
        """The value, for a shape within its ranges."""
        if ratios.keys() != self.ranges.keys():
            raise TypeError(f"the factor for {self.purpose} takes {', '.join(self.ranges)}")
        for name, (low, high) in self.ranges.items():
            if not low <= ratios[name] <= high:
                way = "raise" if ratios[name] < low else "lower"
                raise OutOfRange(
                    f"{name.replace('_', ' ')} is {ratios[name]:.3g}; "
                    f"the factor for {self.purpose} needs it from {low:g} to {high:g}, "
                    f"so {way} it by changing {self.set_by}"
                )
        return self.value

    def credited(self, thickness: float, size: float) -> float:
        """As much of a plate as keeps size over thickness in range. More metal than that does no harm."""
        ((low, _),) = self.ranges.values()
        return thickness if size >= low * thickness else size / low * (1 - 1e-9)

    def times(self, stress: Result, **ratios: float) -> Result:
        """A stress raised by it, which prints the factor and the shape's ratios."""
        raised = Result.of(self.at(**ratios) * stress, self.after(stress.method)).based_on(stress)
        return raised.noting(*((name.replace("_", " "), ratio, "") for name, ratio in ratios.items()))

    def after(self, method: Method) -> Method:
        """The method of a stress that it has raised."""
        return joined(method, Method(f"times {self.value:g} for {self.purpose}", "finite-element models"))


_THICKNESS = "the part's thickness"

# On a flat bar's stress, where it gathers at a fillet, a hub or a bolt.
CROWDING = Fitted(1.6, "its local peak", _THICKNESS, {"width_over_thickness": Range(0.15, 80)})
# On the stress in a plate round a stem or a washer that bends it.
BOSS_CROWDING = Fitted(1.6, "its local peak", "the plate or what bears on it", {"boss_over_thickness": Range(1, 5)})
# So many washers' width of plate carries the bending that one bolt holds.
CLAMPED_WIDTH = Fitted(
    2.5, "the width that a bolt clamps", "the plate or its bolts", {"washer_over_thickness": Range(0.15, 12)}
)
# On the corner stress and the deflection of an L-plate. A narrow plate bends more evenly, so the range runs down to a
# square bar.
UNEVEN_BENDING = Fitted(1.15, "uneven bending across the width", _THICKNESS, {"width_over_thickness": Range(0.66, 100)})
# On the stress at the foot of a box-section post. It settles only on a third mesh.
POST_WELD = Fitted(
    1.7,
    "the peak at the post's weld",
    "pedestal.section or the shop's box sections",
    {"height_over_depth": Range(1.5, 6.8), "depth_over_wall": Range(8, 35)},
)
# A foot that bends takes the post's wall with it, to this share of its own stress.
POST_WALL = Fitted(
    1.3, "the bending of the post's wall", "pedestal.foot or pedestal.section", {"foot_over_wall": Range(1.5, 10)}
)
# On the stress at the ends of a weight hanger's stem.
STEM_WELD = Fitted(1.3, "the peak at the stem's welds", "the weights", {"stem_over_pan_thickness": Range(2, 2.5)})
# On the stress at the foot of an upright plate that is bent edgewise.
BRACKET_WELD = Fitted(
    1.3,
    "the peak at the bracket's weld",
    "fork.plate or fork.journal",
    {"width_over_thickness": Range(2.2, 10), "height_over_width": Range(1.5, 5)},
)
# Past this width over thickness, a foot of the same plate bends, and crowds the load to the upright's edges.
BRACKET_FOOT = Fitted(
    4.0, "the bending of the bracket's foot", "fork.plate or fork.journal", {"width_over_thickness": Range(2.2, 10)}
)
# On the hoop stress in a spinning disc, at its bolt circle. Far from the bore, Kirsch's factor is at most 3.
DISC_HOLE = Fitted(
    3.5,
    "a bolt hole close to the bore",
    "disc.diameter, disc.bolt, disc.bolt_gap or shaft.bearing",
    {"circle_over_bore": Range(1.2, 2.5), "bore_over_diameter": Range(0.15, 0.55)},
)
# On the net section of a plate that spans two pillars, beside its central bore.
BRIDGE_HOLES = Fitted(
    1.6, "the holes in a bridge plate", "thrust-bearing.model", {"bore_over_width": Range(0.25, 0.55)}
)
# The radius over which a shoulder screw bends the plate that it is screwed into, in its diameters.
PIVOT_RADIUS = Fitted(
    0.35, "the seat of a pivot", "shoe.pivot or the back plate", {"pivot_over_thickness": Range(0.8, 3.5)}
)
# The share of a carriage cheek's net depth that carries a cross rod's end moment.
CHEEK_WIDTH = Fitted(0.9, "the working width of a cheek", "carriage.plate", {"depth_over_thickness": Range(3, 30)})
# Likewise in a side plate: the share of the bay, which is half of the rods' pitch.
BAY_WIDTH = Fitted(0.35, "the working width of a side plate", "carriage.plate", {"bay_over_thickness": Range(1.5, 20)})


def clamped_width(washer: float, thickness: float) -> float:
    """Of the plate that carries the bending which one bolt holds, from the diameter of its washer or head."""
    return CLAMPED_WIDTH.at(washer_over_thickness=washer / thickness) * washer
