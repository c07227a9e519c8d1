"""Sorts things into groups of their like."""

from collections.abc import Callable, Iterable
from typing import TypeVar

Key = TypeVar("Key")
T = TypeVar("T")


def group_by(things: Iterable[T], key: Callable[[T], Key]) -> dict[Key, list[T]]:
    """Groups and their members keep the order in which they first come."""
    groups: dict[Key, list[T]] = {}
    for thing in things:
        groups.setdefault(key(thing), []).append(thing)
    return groups
