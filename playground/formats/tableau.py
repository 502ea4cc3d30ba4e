"""Rows of cells laid out as the textbook's tableau: supplies on the right, demands below."""

from __future__ import annotations

import re

from playground.wording import counted
from solvers import Problem, ProblemError
from solvers.errors import quoted
from solvers.exact import Number, parse_number, show

Row = tuple[int, list[str]]

_CLOSED = ("x", "m", "-", ".", "inf")
_SUPPLY = ("supply", "supplies", "capacity", "available")
_DEMAND = ("demand", "demands", "requirement", "required")
_NUMERIC = re.compile(r"[-+−]?\.?\d[\d.,/eE+-]*")
_LAYOUT = (
    "A tableau has a row of costs for each source, with its supply last, and then a row of demands."
)


def read_tableau(rows: list[Row], maximize: bool) -> Problem:
    """Read a tableau with or without names, and with or without a grand total in its corner."""
    if not rows:
        raise ProblemError(f"There is nothing to read. {_LAYOUT}")
    heading = rows[0][1] if _are_labels(rows[0][1], _SUPPLY) else None
    body = rows[1:] if heading else rows
    if len(body) < 2:
        raise ProblemError(f"There are too few rows of numbers. {_LAYOUT}")
    first_column = [cells[0] for _, cells in body]
    skip = 1 if _are_labels(first_column, _DEMAND) else 0
    *source_rows, demand_row = body
    count = _count_destinations(source_rows, demand_row, skip)

    costs = [[_cost(row, skip + j) for j in range(count)] for row in source_rows]
    supply = [_number(row, skip + count, "a supply") for row in source_rows]
    demand = [_number(demand_row, skip + j, "a demand") for j in range(count)]
    if len(demand_row[1]) > skip + count:
        _check_corner(demand_row, sum(supply), sum(demand))
    return Problem(
        supply,
        demand,
        costs,
        maximize,
        sources=first_column[:-1] if skip else None,
        destinations=_destinations(heading, skip, count) if heading else None,
    )


def _are_labels(cells: list[str], last_words: tuple[str, ...]) -> bool:
    # One mistyped number must not turn its whole line into names.
    return cells[-1].lower() in last_words or not any(map(_NUMERIC.fullmatch, cells))


def _count_destinations(source_rows: list[Row], demand_row: Row, skip: int) -> int:
    lengths = [len(cells) - skip for _, cells in source_rows]
    demands = len(demand_row[1]) - skip
    width = max(sorted(set(lengths), reverse=True), key=lengths.count)
    if width < 2:
        raise ProblemError(f"No columns were found. {_LAYOUT} Put commas between the cells.")
    for (number, cells), length in zip(source_rows, lengths, strict=True):
        if length != width:
            name = f" ({quoted(cells[0])})" if skip else ""
            raise ProblemError(
                f"Row {number}{name} has {counted(length, 'number')}, but another has {width}. "
                "Give each source a cost for every destination, or x for a closed route, "
                "and then its supply."
            )
    if demands not in (width - 1, width):
        raise ProblemError(
            f"Row {demand_row[0]} has {counted(demands, 'demand')}, but the rows above it have "
            f"{counted(width - 1, 'cost')} and a supply. Give one demand for each destination."
        )
    return width - 1


def _destinations(heading: list[str], skip: int, count: int) -> list[str]:
    names = heading[:-1] if heading[-1].lower() in _SUPPLY else heading
    if len(names) > count:
        names = names[skip:]
    if len(names) not in (count, count + 1):
        raise ProblemError(
            f"The first row names {counted(len(names), 'destination')}, but the rows below it "
            f"have {counted(count, 'cost')}. Give one name for each column."
        )
    return names[:count]


def _check_corner(row: Row, supply: Number, demand: Number) -> None:
    """A number in the corner that is no total means that the last row is not the demands."""
    number, cells = row
    corner = _number(row, len(cells) - 1, "the grand total")
    if corner not in (supply, demand):
        raise ProblemError(
            f"Row {number} ends in {show(corner)}, which is neither the total supply "
            f"({show(supply)}) nor the total demand ({show(demand)}). {_LAYOUT} "
            "If this is the row of demands, correct its last cell or leave it empty."
        )


def _cost(row: Row, column: int) -> Number | None:
    if row[1][column].lower() in _CLOSED:
        return None
    return _number(row, column, "a cost, or x for a closed route")


def _number(row: Row, column: int, wanted: str) -> Number:
    number, cells = row
    if not cells[column]:
        raise ProblemError(f"Row {number}, column {column + 1} is empty. It needs {wanted}.")
    try:
        return parse_number(cells[column])
    except ProblemError as error:
        raise ProblemError(f"Row {number}, column {column + 1} needs {wanted}. {error}") from None
