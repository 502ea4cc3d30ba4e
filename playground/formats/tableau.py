"""Rows of cells laid out as a tableau: costs, with supplies and demands along two edges."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from itertools import chain
from typing import Any

import numpy as np

from playground.formats.grid import Grid, Row
from playground.formats.read.numbers import CLOSED, Numbers
from playground.formats.read.questions import Answers, Reading
from playground.formats.tableau_frame import Frame, find_frame
from playground.formats.tableau_margins import Margins, inner, place
from playground.formats.tableau_words import name
from playground.wording import counted
from solvers import Problem, ProblemError
from solvers.errors import quoted
from solvers.exact import Number
from solvers.problem import check_size

_MAXIMISE = re.compile(r"\bmaximi[sz]e\b", re.I)  # in the corner, as in the tables that we write
_MANY_CELLS = 10_000
_SHORT_DECIMAL = re.compile(r"-?[0-9]{1,9}(?:[.,][0-9]{1,6})?")


def read_tableau(grid: Grid, answers: Answers) -> Reading:
    """Read a tableau, or a table of costs alone as an assignment problem."""
    frame = find_frame(grid.rows, answers)
    texts = (row.at(column) for row in frame.rows for column in frame.columns)
    numbers = Numbers(texts, answers, grid.continental)
    _check_lengths(frame, frame.rows[1:-1])
    margins = Margins(frame, numbers, answers)
    corner = margins.find()
    rows, columns = frame.rows, frame.columns
    if corner:
        rows, columns = rows[inner(len(rows), corner[0])], columns[inner(len(columns), corner[1])]
    check_size(len(rows), len(columns))
    _check_lengths(frame, rows)
    beside = [name(frame.row_name(row)) for row in rows]
    above = [name(frame.column_name(column)) for column in columns]
    down: list[Number] = [1] * len(rows)
    across: list[Number] = [1] * len(columns)
    summary = "There are costs but no amounts, so every supply and demand is 1."
    if corner:
        edge, side = frame.rows[corner[0]], frame.columns[corner[1]]
        kinds = ("demand", "supply") if margins.turned else ("supply", "demand")
        _check_demands(edge, columns, kinds[1])
        down = [numbers.number(r.at(side), place(r, side), f"a {kinds[0]}") for r in rows]
        across = [numbers.number(edge.at(c), place(edge, c), f"a {kinds[1]}") for c in columns]
        margins.check_corner(corner)
        summary = f"Row {edge.number} is the {kinds[1]}, and column {side + 1} the {kinds[0]}."
    costs = _costs(rows, columns, numbers)
    if margins.turned:
        down, across, beside, above = across, down, above, beside
        costs = costs.T if isinstance(costs, np.ndarray) else list(zip(*costs, strict=True))
    maximize = frame.heading is not None and any(map(_MAXIMISE.search, frame.heading.cells[:1]))
    problem = Problem(down, across, costs, maximize, sources=beside, destinations=above)
    names = [f"Row {frame.heading.number} names the columns."] if frame.heading else []
    if frame.names is not None:
        names.append(f"Column {frame.names + 1} names the rows.")
    layout = f"{'Tableau' if corner else 'Assignment table'} in {grid.kind}"
    return Reading(problem, layout, (summary, *names, *numbers.notes, *_few(frame.notes)))


def _few(notes: list[str]) -> list[str]:
    return notes if len(notes) < 8 else [*notes[:6], f"{len(notes) - 6:,} more lines are skipped."]


def _check_lengths(frame: Frame, rows: list[Row]) -> None:
    """Name the row that is shorter or longer than the others."""
    start, end = frame.columns[0], frame.columns[-1] + 1
    if all(len(row.cells) >= end for row in rows):
        return
    lengths = {row.number: max(min(len(row.cells), end) - start, 0) for row in frame.rows}
    counts = Counter(lengths[row.number] for row in rows)
    usual = max(sorted(counts, reverse=True), key=counts.__getitem__)
    odd = next((row for row in rows if lengths[row.number] != usual), None)
    if odd is None:
        odd, usual = rows[0], end - start
    title = f" ({quoted(frame.row_name(odd))})" if frame.row_name(odd) else ""
    raise ProblemError(
        f"Row {odd.number}{title} has {counted(lengths[odd.number], 'number')}, but another has "
        f"{usual:,}. Give each source a cost for every destination, or x for a closed route, "
        "and its supply."
    )


def _check_demands(row: Row, columns: list[int], kind: str) -> None:
    if len(row.cells) <= columns[-1]:
        given = sum(1 for column in columns if row.at(column))
        raise ProblemError(
            f"Row {row.number} has {counted(given, kind)}, but the other rows have "
            f"{counted(len(columns), 'cost')}. Give one for each column."
        )


def _costs(rows: list[Row], columns: list[int], numbers: Numbers) -> Any:
    """Read each different text once, or a large table of plain decimals in bulk."""
    table = [[row.cells[column] for column in columns] for row in rows]
    if len(rows) * len(columns) > _MANY_CELLS and _are_plain(table, numbers):
        return np.array([_floats(cells) for cells in table])
    known: dict[str, Number | None] = {}
    for row, cells in zip(rows, table, strict=True):
        for column, text in zip(columns, cells, strict=True):
            if text not in known:
                known[text] = numbers.cost(text, place(row, column))
    return [[known[text] for text in cells] for cells in table]


def _are_plain(table: list[list[str]], numbers: Numbers) -> bool:
    """Whether every cost is a closed mark or a decimal so short that a float holds it exactly."""
    texts = set(chain.from_iterable(table))
    others = (text for text in texts if not _SHORT_DECIMAL.fullmatch(text))
    if not all(text.lower() in CLOSED for text in others):
        return False
    for mark in ",.":
        doubtful = (t for t in texts if t[-4:-3] == mark and 0 < abs(int(t[:-4])) < 1000)
        text = min(doubtful, default=None)
        try:
            if text and not -1000 < numbers.number(text) < 1000:
                return False
        except ProblemError:
            return False
    return True


def _floats(cells: Sequence[str]) -> Any:
    return np.array([float(t.replace(",", ".")) if t[-1].isdigit() else np.inf for t in cells])
