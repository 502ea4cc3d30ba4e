"""Telling the rows of a tableau from the titles above it and the notes below it."""

from __future__ import annotations

from dataclasses import dataclass

from playground.formats.grid import Row
from playground.formats.read.numbers import is_closed, is_number
from playground.formats.tableau_words import are_names, is_slip, is_word, label
from solvers import ProblemError
from solvers.errors import quoted


@dataclass
class _Line:
    """A row, with the values (slips included) and the words among the cells at its two ends."""

    row: Row
    first: str
    size: int
    values: int
    words: int
    slips: int
    remark: bool

    @property
    def is_text(self) -> bool:
        return not self.values or self.remark


def _line(row: Row) -> _Line:
    filled = row.filled()
    cells = filled[:8] + filled[8:][-8:]
    slips = sum(map(is_slip, cells))
    words = sum(map(is_word, cells)) - slips
    shut = any(map(is_closed, cells[1:])) and not are_names(cells[1:])
    if not shut and not any(map(is_number, cells)):
        words = len(cells)
    remark = row.cells[0].startswith(("# ", "//", "% "))
    return _Line(row, cells[0], len(filled), len(cells) - words, words, slips, remark)


def find_body(rows: list[Row]) -> tuple[list[Row], list[Row], list[Row]]:
    """Return the rows above the values, the rows of values, and the other rows of text."""
    lines = [_line(row) for row in rows]
    most = max((line.values for line in lines if not line.is_text), default=0)
    if not most:
        return rows, [], []
    first, last = 0, len(lines) - 1
    while first < last and (lines[first].is_text or _is_title(lines, first, most)):
        first += 1
    demands = [k for k in range(first + 1, last + 1) if label(lines[k].first) == "demand"]
    end = demands[0] if demands else last
    while last > first and _is_note(lines[last], lines[last - 1], most, last > end):
        last -= 1
    body = lines[first : last + 1]
    for line in body:
        if line.is_text and line.size > 1 and not line.remark:
            raise ProblemError(
                f"Row {line.row.number} ({quoted(line.first)}) has text where numbers should be. "
                "Correct it, or give one table at a time."
            )
    skipped = [line.row for line in body if line.is_text] + rows[last + 1 :]
    return rows[:first], [line.row for line in body if not line.is_text], skipped


def _is_prose(line: _Line) -> bool:
    return line.first.endswith(":") or line.first.startswith("# ") or label(line.first) == "total"


def _is_sparse(line: _Line, most: int) -> bool:
    if label(line.first) in ("supply", "demand") and line.values > 1:
        return False
    return line.values < min(most - 1, 3 if line.words else 2)


def _is_title(lines: list[_Line], k: int, most: int) -> bool:
    """A line such as "Year, 2024" is a title only where something parts it from the table."""
    line, below = lines[k], lines[k + 1]
    if k and lines[k - 1].is_text and lines[k - 1].size >= max(most, 2):
        return False  # it is under the heading
    if below.is_text and below.size > 1:
        return line.values < most and label(line.first) != "demand"
    parted = below.is_text or below.row.number > line.row.number + 1
    return _is_sparse(line, most) and (parted or _is_prose(line))


def _is_note(line: _Line, above: _Line, most: int, after_demands: bool) -> bool:
    """A line that could be a last source, badly typed, is never a note."""
    if line.remark or (line.is_text and line.size == 1):
        return True
    if line.is_text:
        like_a_row = line.size == above.size > 2 and not above.is_text
        return after_demands or not (like_a_row or line.slips >= most - 1)
    if not _is_sparse(line, most):
        return False
    unlike = line.words > 0 and (not above.words or above.is_text)
    parted = line.row.number > above.row.number + 1 or line.words > 1
    return after_demands or _is_prose(line) or (unlike and parted)
