"""Which lists a shop may give, and how they are fetched."""

from collections.abc import Callable
from pathlib import Path

from ..messages import printable
from ..text import read_bytes

LISTS = ("prices", "stock", "materials", "parts")
_LARGEST_FILE_MB = 20

Fetch = Callable[[str], tuple[str, bytes]]  # from a list's path as it was typed, to its name in messages and its bytes


def read_list(folder: Path, typed: str) -> tuple[str, bytes]:
    path = folder / typed.replace("\\", "/")  # a spec that was written on Windows should open anywhere
    return printable(str(path)), read_bytes(path, _LARGEST_FILE_MB)
