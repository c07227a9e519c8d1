"""Reads a text file as editors and spreadsheets save it."""

import codecs
import re
from pathlib import Path

from ..assemblies.core import SpecError
from .messages import printable

MEGABYTE = 2**20
# UTF-32 comes first because its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_END_OF_FILE = "\x1a"  # DOS tools append it
# Almost any bytes decode as Windows-1252. These show that the result is garbled: a UTF-8 accent or quote beside a
# stray byte, or a run of accents or rare signs, which is how Cyrillic and East Asian code pages come out.
_NOT_WESTERN = re.compile(rb"[\xc2\xc3][\x80-\xbf]|\xe2\x80[\x80-\xbf]|[\xa1-\xff]{4}|(?:[\x82\x83].){2}")


def read_bytes(path: Path, megabytes: int) -> bytes:
    """The content of a file of at most that size. A refusal names the file."""
    name = printable(str(path))
    try:
        with path.open("rb") as file:
            data = file.read(megabytes * MEGABYTE + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise SpecError(f"{name}: cannot be read ({reason}); check the path and its permissions") from None
    if len(data) > megabytes * MEGABYTE:
        raise SpecError(f"{name}: is larger than the limit of {megabytes} MB; check that it is the right file")
    return data


def read_text(path: Path, megabytes: int) -> str:
    data = read_bytes(path, megabytes)
    try:
        return decode(data)
    except SpecError as refusal:
        raise SpecError(f"{printable(str(path))}: {refusal}") from None


def decode(data: bytes) -> str:
    """UTF-8, UTF-16, UTF-32 or Windows-1252 as text, with no byte-order mark and every line end a newline."""
    for encoding in _encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" in text:
            continue
        if encoding == "cp1252" and (garbled := _NOT_WESTERN.search(data)):
            line = data.count(b"\n", 0, garbled.start()) + 1
            raise SpecError(f"line {line} is in an unknown or mixed encoding; save the file as UTF-8")
        return text.replace("\ufeff", "").replace("\r\n", "\n").replace("\r", "\n").removesuffix(_END_OF_FILE)
    raise SpecError("is not text in UTF-8, UTF-16 or Windows-1252; save it as plain text in UTF-8")


def _encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    if 4 * data.count(0) > len(data):  # in UTF-16, every other byte of Latin text is zero
        return ("utf-16-be" if data[::2].count(0) > data[1::2].count(0) else "utf-16-le",)
    return "utf-8", "cp1252"
