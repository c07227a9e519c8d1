"""The standard threads, screw classes, keys and retaining rings that a catalogue's designs are made with."""

from dataclasses import dataclass
from functools import cache, cached_property

from .fasteners import THREADS, BoltGrade, Thread
from .keys import KeyRange, KeySize, key_ranges
from .lookup import OutOfRange, UnknownItem, find
from .rings import RetainingRing
from .tables import read_records

_MOST_STRETCH = 1.02  # of a ring's nominal size, to pass over an inch shaft (assumed)


@dataclass(frozen=True, eq=False)
class Standards:
    threads: tuple[Thread, ...]  # smallest first, as are the keys and rings
    grades: tuple[BoltGrade, ...]
    keys: tuple[KeyRange, ...]
    rings: tuple[RetainingRing, ...]
    usual_grade: BoltGrade  # of every screw whose class is not sized

    @cached_property
    def _threads(self) -> dict[float, Thread]:
        return {size.diameter: size for size in self.threads}

    def thread(self, diameter: float) -> Thread:
        """The coarse thread of that nominal diameter."""
        if diameter not in self._threads:
            sizes = ", ".join(size.name for size in self.threads)
            raise UnknownItem(f"M{diameter:g} is not a listed thread; choose from {sizes}")
        return self._threads[diameter]

    def threads_from(self, diameter: float) -> list[Thread]:
        """Those of at least that diameter."""
        return [size for size in self.threads if size.diameter >= diameter]

    def grade(self, name: str) -> BoltGrade:
        """A property class, such as "8.8"."""
        return next((grade for grade in self.grades if grade.name == name), None) or find(self.grades, name)

    def key(self, shaft_diameter: float) -> KeySize:
        """A diameter on the edge of two ranges takes the smaller key."""
        for smallest, largest, key in self.keys:
            if smallest <= shaft_diameter <= largest:
                return key
        listed = f"{self.keys[0].smallest:g} to {self.keys[-1].largest:g} mm"
        raise OutOfRange(f"DIN 6885-1 keys are listed for shafts of {listed}, not {shaft_diameter:g} mm")

    def ring(self, shaft_diameter: float) -> RetainingRing | None:
        """The ring nearest in size, if it passes over the shaft and its groove keeps two thirds of its depth."""
        ring = min(self.rings, key=lambda each: abs(each.shaft - shaft_diameter))
        deep_enough = shaft_diameter - ring.groove_diameter >= 2 / 3 * (ring.shaft - ring.groove_diameter)
        return ring if deep_enough and shaft_diameter <= _MOST_STRETCH * ring.shaft else None


@cache
def metric() -> Standards:
    """ISO coarse threads, ISO 898-1 classes, DIN 6885-1 keys and DIN 471 rings."""
    grades = read_records(BoltGrade, "bolt_grades")
    return Standards(THREADS, grades, key_ranges(), read_records(RetainingRing, "retaining_rings"), find(grades, "8.8"))


# For scripts. A design takes its own from the catalogue in use.


def thread(diameter: float) -> Thread:
    return metric().thread(diameter)


def bolt_grade(name: str) -> BoltGrade:
    return metric().grade(name)


def key_for(shaft_diameter: float) -> KeySize:
    return metric().key(shaft_diameter)
