"""How a kind declares its inputs. Values arrive in the internal units: mm, N, N·mm, MPa, kg, s, rad."""

from collections.abc import Mapping
from dataclasses import MISSING, dataclass, field, fields
from typing import Any, Literal, TypeVar, dataclass_transform

# "load" is a force that may be typed as the mass that weighs so much; "velocity" is linear and "speed" is of a shaft.
# A "number" has no unit, and a "count" is a whole number.
Dimension = Literal[
    "length",
    "force",
    "load",
    "mass",
    "torque",
    "power",
    "velocity",
    "speed",
    "time",
    "stress",
    "angle",
    "stiffness",
    "line load",
    "number",
    "count",
]
T = TypeVar("T")


class SpecError(ValueError):
    """Bad input. The message names the key or line, the cause and a fix."""


@dataclass(frozen=True)
class Quantity:
    """A number with a unit. Limits and defaults are written as a user would type them."""

    dimension: Dimension
    low: str
    high: str
    help: str
    example: str | None = None  # its value in the kind's built-in example
    default: str | None = None
    derived: str = ""  # where a missing value is worked out from other inputs: the rule, in words
    instead_of: str = ""  # a key of the same table, whose example value is dropped if an override brings this one in
    guess: bool = False  # its default stands for a fact that the user should find out, so a spec lists it in `assumed`


@dataclass(frozen=True)
class Choice:
    """One of a few words."""

    options: tuple[str, ...]
    help: str
    default: str


@dataclass(frozen=True)
class Text:
    """Any words, such as a name. They arrive on one line and without control characters."""

    help: str
    default: str = ""
    is_path: bool = False  # so that it arrives just as it was typed


@dataclass(frozen=True)
class Quantities:
    """A list of like quantities, which arrives as a tuple."""

    each: Quantity
    fewest: int
    most: int
    example: tuple[str, ...]

    @property
    def help(self) -> str:
        return self.each.help


@dataclass(frozen=True)
class Tables:
    """An array of tables, such as [[duty.loads]], which arrives as a tuple of `record`."""

    record: type  # a dataclass of declared inputs, with no Tables of its own
    fewest: int
    most: int
    help: str
    example: tuple[Mapping[str, Any], ...]


Input = Quantity | Choice | Text | Quantities | Tables


@dataclass_transform(kw_only_default=True)
def spec_table(table: type[T]) -> type[T]:
    """Makes a frozen, keyword-only dataclass of a class whose fields are declared inputs."""
    return dataclass(frozen=True, kw_only=True)(table)


def declare(reads: Input) -> Any:
    """A field of a frozen, keyword-only dataclass that is read from a spec. A derived one is None if not given."""
    derived = isinstance(reads, Quantity) and reads.derived
    default = reads.default if isinstance(reads, Choice | Text) else None if derived else MISSING
    return field(default=default, metadata={"input": reads})


def quantity(
    dimension: Dimension,
    low: str,
    high: str,
    help: str,
    example: str | None = None,
    default: str | None = None,
    derived: str = "",
    *,
    guess: bool = False,
) -> Any:
    """Declares a `Quantity`, as most fields do."""
    return declare(Quantity(dimension, low, high, help, example, default, derived, guess=guess))


def inputs_of(table: type) -> dict[str, Input]:
    return {each.name: each.metadata["input"] for each in fields(table) if "input" in each.metadata}


def guesses_of(table: type) -> dict[str, str | None]:
    """The default of each key whose default is a guess."""
    inputs = inputs_of(table).items()
    return {key: reads.default for key, reads in inputs if isinstance(reads, Quantity) and reads.guess}


@spec_table
class Safety:
    static: float = quantity("number", "1", "10", "least factor against yield and buckling", default="2.0")
    fatigue: float = quantity("number", "1", "10", "least factor against fatigue", default="1.5")


def _rate(help: str, fallback: str) -> Any:
    return quantity("number", "0.01", "1000000000", f"an hour of {help}, in your currency", derived=fallback)


@spec_table
class Shop:
    """The paths of the lists are relative to the spec."""

    projection: str = declare(Choice(("first", "third"), "angle of projection on the drawings", "first"))
    currency: str = declare(Text("three-letter code of the currency that you pay in", "USD"))
    exchange_rate: float | None = quantity(
        "number",
        "0.000001",
        "1000000000",
        "of your currency for one USD, to convert the built-in prices",
        derived="none, so that what your lists do not price is unpriced",
    )
    labour_rate: float | None = _rate("sawing, welding, bending or painting", "the built-in rates")
    machine_rate: float | None = _rate("profile cutting or machining", "the built-in rates")
    sawing_rate: float | None = _rate("sawing", "labour_rate")
    welding_rate: float | None = _rate("welding", "labour_rate")
    bending_rate: float | None = _rate("bending", "labour_rate")
    finishing_rate: float | None = _rate("painting", "labour_rate")
    cutting_rate: float | None = _rate("laser or plasma cutting", "machine_rate")
    machining_rate: float | None = _rate("machining", "machine_rate")
    prices: str = declare(Text("CSV or xlsx list of your prices; `rigforge lists` writes starters", is_path=True))
    stock: str = declare(Text("list of the stock sizes and bought parts that you can get", is_path=True))
    materials: str = declare(Text("list of your own materials", is_path=True))
    parts: str = declare(Text("list of your own bought parts", is_path=True))


@dataclass(frozen=True)
class MaterialRole:
    """A key of the [materials] table."""

    key: str
    default: str
    help: str
    welded: bool = False  # so only weldable steels will do
    steel: bool = False  # its fatigue checks hold for steel alone
