"""Splits text into the records of its lists, each under the header that names its columns."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass

from playground.formats.layouts import vocabulary
from playground.formats.read.numbers import is_closed, is_number
from solvers import ProblemError

_HEAD = 500_000
_MARKS = "\t;,| "
_AMOUNTS = frozenset({"supply", "demand", "amount"})
_COLUMNS = {
    "from": vocabulary.SOURCE,
    "to": vocabulary.DESTINATION,
    "profit": vocabulary.PROFIT,
    "cost": vocabulary.COST,
    "upper": vocabulary.UPPER,
    "lower": vocabulary.LOWER,
    "supply": vocabulary.SUPPLY,
    "demand": vocabulary.DEMAND,
    "place": {"place", "places", "name", "node", "id", "location", "city", "town", "site"},
    "kind": {"type", "kind", "role"},
    "amount": {"amount", "quantity", "qty", "balance", "net"},
}
_ROLE = {word: role for role, words in reversed(_COLUMNS.items()) for word in words}
_TELLING = re.compile(
    "|".join(sorted(vocabulary.COST | vocabulary.SUPPLY | vocabulary.DEMAND | _COLUMNS["amount"]))
)
_RULE = re.compile(r"[\s|:+=,;\"-]*+")


@dataclass(frozen=True)
class Header:
    """The separator of a list, and the column of each role."""

    mark: str
    columns: dict[str, int]
    width: int
    unused: tuple[str, ...] = ()

    @property
    def routes(self) -> bool:
        """Whether the list has routes."""
        return {"from", "to"} <= self.columns.keys() and bool({"cost", "profit"} & {*self.columns})


Record = tuple[int, Header, dict[str, str]]
"""A line's number, its header, and its cells by role."""


def split(line: str, mark: str) -> list[str]:
    """Return the cells of one line."""
    if mark == " ":
        line = line.strip()
    if '"' not in line:
        aligned = mark == " " and "  " in line
        cells = re.split(r" {2,}", line) if aligned else line.split(mark)
    else:
        try:
            cells = next(csv.reader([line], delimiter=mark, skipinitialspace=True))
        except csv.Error:
            raise ProblemError("A cell cannot be read. Check its quotation marks.") from None
    return [cell.strip() for cell in cells]


def header_of(line: str) -> Header | None:
    """Return the header of a list of routes or places, if the line is one."""
    if len(line) > 1000 or not _TELLING.search(line.lower()):
        return None
    for mark in (mark for mark in _MARKS if mark in line):
        cells = split(line, mark)
        if mark == " " and len(cells) < 2:
            cells = line.split()
        roles = [_ROLE.get(vocabulary.plain(cell)) for cell in cells]
        columns = {role: k for k, role in reversed(list(enumerate(roles))) if role}
        costs = [k for k, cell in enumerate(cells) if vocabulary.plain(cell) in ("cost", "costs")]
        if costs:  # rather than a distance or a time beside it
            columns["cost"] = costs[0]
        if "cost" in columns:
            columns.pop("profit", None)
        unused = [cell for k, cell in enumerate(cells) if cell and k not in columns.values()]
        if any(map(is_number, unused)) or (mark == " " and len(unused) > 1):
            continue
        header = Header(mark, columns, len(cells), tuple(unused))
        if header.routes:
            return header
        if "upper" in columns:
            columns.setdefault("supply", columns.pop("upper"))
        if _AMOUNTS & {*columns} and {"place", "from", "to"} & {*columns}:
            return header
    return None


def has_routes(text: str) -> bool:
    """Whether a line near the start, after any list of places, heads a list of routes."""
    text = text[:_HEAD]
    lowered, at = text.lower(), 0
    while word := _TELLING.search(lowered, at):
        start = lowered.rfind("\n", 0, word.start()) + 1
        at = lowered.find("\n", word.end()) + 1 or len(lowered)
        header = header_of((text if len(text) == len(lowered) else lowered)[start:at].rstrip("\n"))
        if header and header.routes:
            return True
    return False


def records(text: str, skipped: list[int]) -> Iterator[Record]:
    """Yield each record. The numbers of lines that are titles or notes go to `skipped`."""
    header: Header | None = None
    gap = True
    for number, line in enumerate(io.StringIO(text), 1):
        line = line.rstrip("\n")
        if _RULE.fullmatch(line) or line.startswith("# "):
            gap = True
            continue
        cells = _row(line, header) if header else []
        valued = any(is_number(cell) or is_closed(cell) for cell in reversed(cells))
        if not valued and (new := header_of(line)):
            header = new
        elif header is None or (not valued and sum(map(bool, cells)) < 2 and _is_note(line, gap)):
            skipped.append(number)
            continue
        elif any(cells[header.width :]) or (header.mark == " " and len(cells) < header.width):
            if not valued and gap:
                skipped.append(number)
                continue
            raise ProblemError(
                f"Line {number} has {len(cells)} cells, but its header has {header.width}. Put "
                "quotation marks round a cell that holds the separator, and - in an empty one."
            )
        else:
            cells += [""] * (header.width - len(cells))
            yield number, header, {role: cells[k] for role, k in header.columns.items()}
        gap = False


def _is_note(line: str, gap: bool) -> bool:
    """A lone cell is a note, unless it looks like a record with another separator."""
    return gap or not re.search(r"[\t;,|] *\d", line)


def _row(line: str, header: Header) -> list[str]:
    cells = split(line, header.mark)
    if header.mark == " " and len(cells) < header.width and '"' not in line:
        return line.split()
    return cells
