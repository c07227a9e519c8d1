"""A load cell between two rod ends, so that it feels only a pull or a push along its line."""

import math
from dataclasses import dataclass

from ..catalog import THREADS, Catalog, LoadCell, RodEnd, Thread, bolt_grade, thread
from ..checks.elements import pins
from ..checks.record import Check, OutOfRange
from ..checks.subject import Given, Subject
from ..parts.joints.bolting import SNUG, Bolting
from ..parts.strength.shafting import RATING

CELL_DEFLECTION = 0.3  # mm at its capacity; typical of S-type cells
HEADROOM = 1.1  # on the cell's range, for the tare
STOP_LOAD = 1.2  # of the capacity, at which an overload stop should close

_PIN = pins.DOUBLE_SHEAR._replace(formula=f"{pins.DOUBLE_SHEAR.formula}, on the root of the thread")


@dataclass(frozen=True)
class CellLink:
    """Its pins are screws that clamp each ball, so that it has no backlash when the load reverses."""

    cell: LoadCell
    rod_end: RodEnd
    pin: Thread
    length: float  # between the pins
    free: float  # from a pin to the lock nut
    eye: float  # radius of the metal round a pin

    @property
    def stiffness(self) -> float:
        return self.cell.capacity / CELL_DEFLECTION

    @property
    def mass(self) -> float:
        return self.cell.mass + 2 * self.rod_end.mass

    def stop_gap(self, compliance: float = 0.0) -> float:
        """For an overload stop that bridges the link and a further `compliance`, mm/N."""
        return min(STOP_LOAD, self.cell.safe_overload) * self.cell.capacity * (1 / self.stiffness + compliance)

    def pin_screws(self, cheek: float, name: str = "link pins") -> Bolting:
        """Through a ball between two cheeks."""
        return Bolting(name, self.pin, bolt_grade("10.9"), (cheek, self.rod_end.ball_width, cheek), preload_share=SNUG)

    def rating_checks(self, cell: Subject, rod_end: Subject, force: float, *given: Given) -> list[Check]:
        rating, static = self.rod_end.static_rating, rod_end.safety.static
        return [
            cell.check("range", "measuring range", force, self.cell.capacity, "kN", RATING, *given, required=HEADROOM),
            rod_end.check("static", "static rating", force, rating, "kN", RATING, *given, required=static),
        ]

    def pin_check(self, pin: Subject, force: float, cheek: float) -> Check:
        """Of one of `pin_screws`."""
        root, strength = self.pin.minor_diameter, self.pin_screws(cheek).grade.yield_strength
        stress = pins.double_shear(force, root, self.rod_end.ball_width, cheek).von_mises
        return pin.static("yield", "bending and shear", stress, strength, _PIN, ("F", force, "N"), ("d", root, "mm"))


def cell_link(catalog: Catalog, cell: LoadCell) -> CellLink:
    rod_end = next((each for each in catalog.rod_ends if each.thread == cell.thread), None)
    if rod_end is None:
        raise OutOfRange(f"no rod end in the catalogue fits the M{cell.thread:g} thread of the {cell.name}")
    pin = [size for size in THREADS if size.diameter <= rod_end.bore][-1]
    shank = rod_end.centre_length - (cell.thread_depth - 1)
    free = shank - thread(cell.thread).thin_nut_height
    return CellLink(cell, rod_end, pin, cell.height + 2 * shank, free, float(math.ceil(1.5 * pin.diameter)))
