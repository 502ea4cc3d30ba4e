"""Rows of cells, whatever they came from, gathered within the limits."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from solvers import ProblemError, limits

MOST_LINES = 100_000
MOST_COLUMNS = 20_000
"""Lines and columns in a table's file, the empty ones included."""

MOST_FILLED = limits.SIDE + 10
"""Filled cells in a row: costs, names, amounts and notes."""

MOST_ROWS = limits.SIDE + 100
MOST_CELLS = MOST_ROWS * MOST_FILLED


@dataclass
class Row:
    """The cells of a row, and its number in the file, counted from 1."""

    number: int
    cells: list[str]

    def at(self, column: int) -> str:
        """Return a cell, which is empty beyond the row's end."""
        return self.cells[column] if column < len(self.cells) else ""

    def filled(self) -> list[str]:
        """Return the cells that hold something."""
        return list(filter(None, self.cells))


@dataclass
class Grid:
    """The rows that hold anything. `continental` tells of a country that writes 1.234,5."""

    rows: list[Row]
    kind: str
    continental: bool = False


def too_large(what: str) -> ProblemError:
    """Return the refusal of a table with too many rows, columns or cells."""
    return ProblemError(
        f"The table has too many {what}. "
        f"Problems up to {limits.SIDE:,} x {limits.SIDE:,} can be solved."
    )


def gather(lines: Iterable[Sequence[str]]) -> list[Row]:
    """Number the rows and keep those that hold anything, stopping as soon as a limit is past."""
    rows: list[Row] = []
    total = 0
    for number, line in enumerate(lines, 1):
        if len(line) > MOST_COLUMNS:
            raise too_large("columns")
        if number > MOST_LINES or len(rows) > MOST_ROWS:
            raise too_large("rows")
        cells = list(map(sys.intern, map(str.strip, line)))
        filled = len(cells) - cells.count("")
        total += len(cells)
        if filled > MOST_FILLED:
            raise too_large("columns")
        if total > MOST_CELLS:
            raise too_large("cells")
        if filled:
            rows.append(Row(number, cells))
    return rows
