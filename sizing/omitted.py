"""Sizes of things that a design may do without, such as braces or anchors."""

from typing import NamedTuple


class _Omitted(NamedTuple):
    name: str = "none"


OMITTED = _Omitted()
