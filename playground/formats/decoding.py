"""From the bytes of a file to its text, and from text to rows of cells."""

from __future__ import annotations

import codecs
import csv
import io

from solvers import ProblemError

MAX_BYTES = 20_000_000
_DELIMITERS = "\t;,"


def decode(data: str | bytes) -> str:
    """Return the text of UTF-8, UTF-16 with its mark, or Windows-1252."""
    if len(data) > MAX_BYTES:
        raise ProblemError("The file is larger than the limit of 20 MB. Try a smaller problem.")
    text = data if isinstance(data, str) else _text(data)
    if "\0" in text:
        raise ProblemError("This is not a text file. Save the table as CSV, and try again.")
    return text.removeprefix("\ufeff")


def _text(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", errors="replace")
    try:
        return data.decode()
    except UnicodeDecodeError:
        return data.decode("cp1252", errors="replace")


def rows_of_cells(text: str) -> list[tuple[int, list[str]]]:
    """Return each row that holds anything, with its number, and no empty cells at its end."""
    reader = csv.reader(
        io.StringIO(text, newline=None), delimiter=_delimiter(text), skipinitialspace=True
    )
    rows = []
    try:
        for number, row in enumerate(reader, 1):
            cells = [cell.strip() for cell in row]
            while cells and not cells[-1]:
                cells.pop()
            if cells:
                rows.append((number, cells))
    except csv.Error as error:
        raise ProblemError(
            f"Line {reader.line_num} cannot be read as CSV ({error}). Check its quotation marks."
        ) from None
    return rows


def _delimiter(text: str) -> str:
    """Return the separator found in most lines. A comma comes last: names and numbers hold them."""
    lines = text[:1_000_000].splitlines()
    return max(_DELIMITERS, key=lambda mark: sum(mark in line for line in lines))
