"""Reading a user's file: its size, its encoding, and JSON."""

import codecs
import json
import re
from collections.abc import Callable
from itertools import pairwise
from pathlib import Path
from typing import Any

from grader.errors import GraderError, quoted

Warn = Callable[[str], None]

MEGABYTE = 1_000_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = [f"cp{page}" for page in (*range(1250, 1259), 874, 932, 949, 950)] + ["gb18030"]
_SAVE_AGAIN = "Save it as CSV UTF-8 or as XLSX."


def ignore(_: str) -> None:
    """The `Warn` of a caller that wants no warnings."""


def read_bytes(path: Path, most_megabytes: int) -> bytes:
    most = most_megabytes * MEGABYTE
    try:
        if path.is_dir():
            raise GraderError(f"{path}: this is a folder. Name a file.")
        size = path.stat().st_size
        with path.open("rb") as file:
            # A pipe has no size, so it is read up to the limit.
            data = b"" if size > most else file.read(size or most + 1)
    except FileNotFoundError:
        raise GraderError(f"{path}: there is no such file. Check the name.") from None
    except OSError as error:
        raise GraderError(f"{path}: cannot be read ({error.strerror}).") from None
    if max(size, len(data)) > most:
        raise GraderError(
            f"{path}: larger than the limit of {most_megabytes} MB. Check that it is the right"
            " file, or split it."
        )
    return data


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:2000]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 8:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _code_page(data: bytes) -> str:
    # Western text has its accents one or two at a time; other scripts come in runs.
    if not re.search(rb"[\x80-\xff]{4}|[\x81\x8d\x8f\x90\x9d]", data):
        return "cp1252"
    from charset_normalizer import from_bytes

    lines = [line for line in data[:MEGABYTE].splitlines() if not line.isascii()]
    best = from_bytes(b"\n".join(lines), cp_isolation=_CODE_PAGES).best()
    return best.encoding if best else "cp1252"


def decode(data: bytes, path: Path, warn: Warn) -> str:
    encoding = _marked_encoding(data)
    guessed = None
    try:
        try:
            text = data.decode(encoding or "utf-8")
        except UnicodeDecodeError:
            if encoding:
                raise
            guessed = _code_page(data)
            text = data.decode(guessed)
    except UnicodeDecodeError:
        raise GraderError(f"{path}: this is not text in a known encoding. {_SAVE_AGAIN}") from None
    text = text.rstrip("\0\x1a").lstrip("\ufeff")
    if "\0" in text or text.startswith("%PDF-"):
        raise GraderError(f"{path}: this is not a table or a text file. {_SAVE_AGAIN}")
    if guessed:
        warn(f"{path}: not UTF-8, so read as {guessed}. If names look wrong, save it as UTF-8.")
    return text


def _no_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields = dict(pairs)
    if len(fields) < len(pairs):
        names = sorted(name for name, _ in pairs)
        repeated = next(a for a, b in pairwise(names) if a == b)
        raise ValueError(f"{quoted(repeated)} appears twice")
    return fields


def load_json(
    text: str, path: Path, format: str, newest: int, *, refuse_repeats: bool = False
) -> dict[str, Any]:
    """One of quizgen's own JSON files, of the given format and no newer than this release."""
    try:
        data = json.loads(text, object_pairs_hook=_no_repeats if refuse_repeats else None)
    except (ValueError, RecursionError) as error:
        raise GraderError(f"{path}: damaged JSON ({error}). Get a fresh copy.") from None
    found = data.get("format") if isinstance(data, dict) else None
    if found != format:
        actual = f", but {quoted(found)}" if found else ""
        raise GraderError(
            f"{path}: its format is not '{format}'{actual}. Give the key first, then the responses."
        )
    check_version(data.get("version"), path, newest)
    return dict(data)


def check_version(version: object, path: Path, newest: int) -> None:
    if type(version) is not int or version < 1:
        raise GraderError(f"{path}: 'version' must be a whole number, such as {newest}.")
    if version > newest:
        raise GraderError(
            f"{path}: written by a newer quizgen (format version {version}; this one reads up to"
            f" {newest}). Upgrade quizgen."
        )
