"""From the cells of a reading to its problem."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

import numpy as np

from playground.formats.escapes import unguarded
from playground.formats.read.blocks import Line
from playground.formats.read.numbers import Numbers
from playground.formats.read.weighing.proposal import Proposal
from playground.formats.read.words import folded
from playground.jobs import Job
from solvers import Problem, ProblemError
from solvers.exact import Number, ratio, show, size_of
from solvers.problem import check_size
from solvers.scaling import Scaled, common_scale, integer_type

_WHOLE = re.compile(r"-?[0-9]{1,18}(?:\t-?[0-9]{1,18})*+")
_DECIMAL = r"-?[0-9]{1,18}+(?:[.,][0-9]{1,22}+)?+(?:[eE][-+]?[0-9]{1,2}+)?+"
_DECIMALS = re.compile(rf"{_DECIMAL}(?:\t{_DECIMAL})*+")
_TWO_WAYS = {
    mark: re.compile(rf"(?<![^\t-])[1-9]\d{{0,2}}[{mark}]\d{{3}}(?![^\t])") for mark in ",."
}

Row = tuple[list[int], int, list[int]]
"""A row of costs as integers, what to divide them by, and which of them are closed."""


def amounts_of(proposal: Proposal, numbers: Numbers) -> tuple[list[Number], list[Number]]:
    """Return the supplies and the demands. In a list of net amounts, one side is negative."""
    m, n = proposal.costs.shape
    if not (proposal.supply and proposal.demand):
        return [1] * m, [1] * n
    supply = _amounts(proposal.supply, "a supply", numbers)
    demand = _amounts(proposal.demand, "a demand", numbers)
    if min(supply) * min(demand) < 0 and all(proposal.supply.names + proposal.demand.names):
        supply, demand = ([*map(size_of, x)] if max(x) <= 0 else x for x in (supply, demand))
    for line, amounts in ((proposal.supply, supply), (proposal.demand, demand)):
        for cell, amount in zip(line.cells, amounts, strict=True):
            if amount < 0:
                place = line.block.sheet.place(*cell)
                raise ProblemError(f"{place} holds {show(amount)}. An amount must be 0 or more.")
    return supply, demand


def _amounts(line: Line, wanted: str, numbers: Numbers) -> list[Number]:
    sheet = line.block.sheet
    return [numbers.number(sheet.at(*cell), sheet.place(*cell), wanted) for cell in line.cells]


def build(proposal: Proposal, numbers: Numbers, maximize: bool = False) -> Job[Problem]:
    """Return the problem that a reading gives."""
    core = proposal.costs
    amounts = list(amounts_of(proposal, numbers)[:: -1 if proposal.turned else 1])
    rows, beside = _arranged(core.rows, core.row_names, proposal.down, amounts[0], numbers)
    columns, above = _arranged(
        core.columns, core.column_names, proposal.across, amounts[1], numbers
    )
    check_size(len(rows), len(columns))
    table: list[Row] = []
    known: dict[str, Number | None] = {}
    for count, row in enumerate(rows, 1):
        cells = core.sheet.rows[row] if row is not None else []
        texts = [
            (core.unlisted or "x")
            if row is None or c is None
            else cells[c]
            if c < len(cells)
            else ""
            for c in columns
        ]
        if (found := _plain(texts, numbers)) is None:
            for text, column in zip(texts, columns, strict=True):
                if text not in known:
                    known[text] = numbers.cost(text, core.sheet.place(row or 0, column or 0))
            found = _exact([known[text] for text in texts], len(rows) * len(columns))
        table.append(found)
        yield f"Reading the costs: row {count:,} of {len(rows):,}"
    costs = yield from _scaled(table)
    if proposal.turned:
        costs = Scaled(costs.integers.T.copy(), costs.closed.T.copy(), costs.scale)
        amounts.reverse()
        beside, above = above, beside
    return Problem(amounts[0], amounts[1], costs, maximize, sources=beside, destinations=above)


def _arranged(
    lines: Sequence[int],
    names: list[str],
    listed: Line | None,
    amounts: list[Number],
    numbers: Numbers,
) -> tuple[list[int | None], list[str]]:
    """Return the rows or columns in the order of their amounts, and their names.

    None stands for a place that has an amount but no listed route. A place that only the list's
    default covers is added to `amounts`.
    """
    theirs = list(listed.names) if listed else names
    by_name = {folded(name): line for name, line in zip(names, lines, strict=True)}
    keys = list(map(folded, theirs))
    distinct = len(set(keys)) == len(keys) and len(by_name) == len(names) and all(keys)
    default = listed.block.unlisted if listed else None
    if not (
        listed and distinct and (by_name.keys() <= {*keys} or (default and by_name.keys() & keys))
    ):
        return list(lines), [unguarded(a or b) for a, b in zip(names, theirs, strict=True)]
    theirs += [name for name in names if folded(name) not in keys] if default else []
    amounts += [numbers.number(default or "") for _ in range(len(theirs) - len(keys))]
    return [by_name.get(folded(name)) for name in theirs], list(map(unguarded, theirs))


def _plain(texts: list[str], numbers: Numbers) -> Row | None:
    """Read a row of plain numbers in bulk, with no object for each. None if it is not so plain."""
    joined = "\t".join(texts)
    if joined.count("\t") >= len(texts):
        return None
    if _WHOLE.fullmatch(joined):
        return list(map(int, texts)), 1, []
    if not _DECIMALS.fullmatch(joined):
        return None
    for form in _TWO_WAYS.values():
        try:
            if (found := form.search(joined)) and numbers.number(found[0]) >= 1000:
                return None
        except ProblemError:
            return None
    integers, places = [], []
    for text in joined.replace(",", ".").lower().split("\t"):
        digits, _, power = text.partition("e")
        whole, _, part = digits.partition(".")
        integers.append(int(whole + part))
        places.append(len(part) - int(power) if power else len(part))
    most = max(*places, 0)
    powers = {count: 10 ** (most - count) for count in set(places)}
    return (
        [value * powers[count] for value, count in zip(integers, places, strict=True)],
        10**most,
        [],
    )


def _exact(costs: list[Number | None], cells: int) -> Row:
    scale = common_scale((cost for cost in set(costs) if cost), cells, "costs")
    integers = [cost.numerator * (scale // cost.denominator) if cost else 0 for cost in costs]
    return integers, scale, [k for k, cost in enumerate(costs) if cost is None]


def _scaled(table: list[Row]) -> Job[Scaled]:
    """Bring the rows to their least common denominator."""
    shape, sizes = (len(table), len(table[0][0])), []
    for integers, scale, _ in table:
        common = math.gcd(scale, *integers) if scale > 1 else 1
        sizes += [ratio(common, scale), max(map(abs, integers)) // scale + 1]
        yield None
    scale = common_scale(sizes, shape[0] * shape[1], "costs")
    largest = max(max(map(abs, integers)) * scale // own for integers, own, _ in table)
    integers_, closed = np.zeros(shape, integer_type(largest)), np.zeros(shape, bool)
    for k, (values, own, shut) in enumerate(table):
        integers_[k] = values if own == scale else [value * scale // own for value in values]
        closed[k, shut] = True
        yield None
    return Scaled(integers_, closed, scale)
