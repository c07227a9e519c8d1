"""A kind of machine or part, and a request for one."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from ...catalog import Catalog, Material
from ...sizing.trial import Size
from .inputs import MaterialRole, Safety, Shop


@dataclass(frozen=True)
class Kind:
    name: str
    summary: str
    example_name: str
    duty: type  # a dataclass of declared inputs; it raises SpecError where they contradict each other
    materials: tuple[MaterialRole, ...]
    sizes: tuple[Size[Any], ...]  # the keys of [pin]
    design: Callable[["Spec"], Any]  # gives a `Design`, which holds its spec and so is defined after it
    safety: type[Safety] = Safety
    duty_sizes: Callable[[Any], tuple[Size[Any], ...]] | None = None  # more keys of [pin], which depend on the duty

    def sizes_for(self, duty: Any) -> tuple[Size[Any], ...]:
        return (*self.sizes, *(self.duty_sizes(duty) if self.duty_sizes else ()))


@dataclass(frozen=True)
class Spec:
    """A spec that has been read and found valid, with its defaults filled in."""

    kind: Kind
    name: str
    duty: Any  # an instance of kind.duty
    safety: Any  # an instance of kind.safety
    materials: Mapping[str, Material]
    pins: Mapping[str, Any]
    shop: Shop
    catalog: Catalog
    typed: Mapping[str, Any]  # the tables as text, with overrides and defaults; as TOML they give this spec again
    lists: Mapping[str, bytes] = field(default_factory=dict)  # the shop's files, by the paths that `typed` gives them

    def is_assumed(self, key: str) -> bool:
        """Whether that key of [duty] was left to its estimate, or to a default that is a guess."""
        return key not in self.typed["duty"] or key in self.typed.get("assumed", ())
