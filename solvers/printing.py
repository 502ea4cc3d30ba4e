"""What a printed problem or result holds. Only the user's names go beyond ASCII."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial, reduce
from itertools import product
from operator import getitem
from typing import TYPE_CHECKING

from solvers.exact import Number, show
from solvers.grid import Block, Grid

if TYPE_CHECKING:
    from solvers.axial import AxialProblem, AxialResult
    from solvers.problem import Problem
    from solvers.result import Result

MOST_LINES = 15
"""A longer side is cut down to its two ends."""

PRICES = "uvwyz"
"""The letter for the potentials of each index."""

_GAP = "..."
_NO_PLAN = "No feasible plan"

_Margins = dict[str, Sequence[Number]]


def problem_blocks(problem: Problem) -> Iterator[Block]:
    """Yield the costs, with supplies on the right and demands below."""
    yield _goal(problem)
    yield _grid(
        (problem.sources, problem.destinations),
        lambda i, j: _cost(problem.cost(i, j)),
        {"Supply": problem.supply},
        {"Demand": problem.demand},
    )
    yield from _notes(problem)


def result_blocks(result: Result) -> Iterator[Block]:
    """Yield the amounts, with what stays behind and the potentials, or why there is no plan."""
    problem, flows = result.problem, result.flows
    yield _headline(result)
    if flows is None:
        if result.unmatched:
            yield result.unmatched.explain(problem)
        yield from problem_blocks(problem)
        return
    right: _Margins = {"Supply": problem.supply}
    below: _Margins = {"Demand": problem.demand}
    spare = sum(problem.supply) - sum(problem.demand)
    if spare > 0:
        right["Left"] = [a - sum(row) for a, row in zip(problem.supply, flows, strict=True)]
    elif spare < 0:
        columns = zip(*flows, strict=True)
        below["Unmet"] = [b - sum(line) for b, line in zip(problem.demand, columns, strict=True)]
    if result.u is not None and result.v is not None:
        right["u"], below["v"] = result.u, result.v
    yield _grid(
        (problem.sources, problem.destinations),
        lambda i, j: _amount(flows[i][j], problem.cost(i, j)),
        right,
        below,
    )
    yield from _notes(problem)


def axial_problem_blocks(problem: AxialProblem) -> Iterator[Block]:
    """Yield the costs layer by layer, and then the totals of each index."""
    yield _goal(problem)
    yield from _layers(problem, lambda place: _cost(problem.cost(*place)), _depths(problem))
    yield from _totals(problem, None)
    yield from _notes(problem)


def axial_result_blocks(result: AxialResult) -> Iterator[Block]:
    """Yield the amounts layer by layer, and then the totals and prices of each index."""
    problem, flows = result.problem, result.flows
    yield _headline(result)
    if flows is None:
        yield (
            f"The prices {', '.join(PRICES[: len(problem.shape)])} add up to at most 0 in every "
            "open cell, yet totals times prices is above 0."
        )
        yield from _totals(problem, result.conflict)
        return

    def flow(place: Sequence[int]) -> Number:
        amount: Number = reduce(getitem, place, flows)  # type: ignore[assignment]
        return amount

    used = sorted({place[2:] for place in problem.cells() if flow(place)})
    yield from _layers(problem, lambda place: _amount(flow(place), problem.cost(*place)), used)
    if len(used) < len(_depths(problem)):
        yield "Layers that carry nothing are left out."
    yield from _totals(problem, result.duals)
    yield from _notes(problem)


def is_abridged(problem: Problem | AxialProblem) -> bool:
    """Return whether a printed plan of this problem may leave out some of its amounts."""
    return max(*problem.shape, math.prod(problem.shape[2:])) > MOST_LINES


def _depths(problem: AxialProblem) -> list[tuple[int, ...]]:
    """Return each layer's position in the indices after the second."""
    return list(product(*map(range, problem.shape[2:])))


def _layers(
    problem: AxialProblem,
    cell: Callable[[tuple[int, ...]], str],
    depths: Sequence[tuple[int, ...]],
) -> Iterator[Block]:
    def in_layer(depth: tuple[int, ...], i: int, j: int) -> str:
        return cell((i, j, *depth))

    shown = _shown(len(depths))
    for k in shown:
        if k is None:
            yield f"{_GAP} {len(depths) - len(shown) + 1:,} more layers {_GAP}"
            continue
        name = ", ".join(names[at] for names, at in zip(problem.names[2:], depths[k], strict=True))
        corner = f"Layer {name}" if name else ""
        yield _grid(problem.names[:2], partial(in_layer, depths[k]), {}, {}, corner)


def _totals(problem: AxialProblem, prices: Sequence[Sequence[Number]] | None) -> Iterator[Grid]:
    for index, names in enumerate(problem.names):
        lines: _Margins = {"Total": problem.margins[index]}
        if prices is not None:
            lines[PRICES[index]] = prices[index]
        shown = _shown(len(names))
        head = ["", *(_GAP if k is None else names[k] for k in shown)]
        yield Grid([head, *([label, *_along(line, shown)] for label, line in lines.items())])


def _grid(
    names: Sequence[Sequence[str]],
    cell: Callable[[int, int], str],
    right: _Margins,
    below: _Margins,
    corner: str = "",
) -> Grid:
    sources, destinations = names
    columns = _shown(len(destinations))
    rows = [[corner, *(_GAP if j is None else destinations[j] for j in columns), *right]]
    for i in _shown(len(sources)):
        if i is None:
            rows.append([_GAP] * len(rows[0]))
        else:
            cells = (_GAP if j is None else cell(i, j) for j in columns)
            rows.append([sources[i], *cells, *(_number(line[i]) for line in right.values())])
    rows += [[label, *_along(line, columns), *[""] * len(right)] for label, line in below.items()]
    return Grid(rows, len(right), len(below))


def _shown(count: int) -> Sequence[int | None]:
    """Return the positions to print, with None for those left out."""
    return range(count) if count <= MOST_LINES else [*range(5), None, count - 2, count - 1]


def _along(line: Sequence[Number], shown: Sequence[int | None]) -> list[str]:
    return [_GAP if k is None else _number(line[k]) for k in shown]


def _goal(problem: Problem | AxialProblem) -> str:
    return "Profits to maximise" if problem.maximize else "Costs to minimise"


def _headline(result: Result | AxialResult) -> str:
    if result.cost is None:
        return _NO_PLAN
    optimum = "Maximum profit" if result.problem.maximize else "Minimum cost"
    return f"{optimum} {_number(result.cost)}"


def _notes(problem: Problem | AxialProblem) -> Iterator[str]:
    if problem.scaled.closed.any():
        yield "x marks a closed route."
    if max(problem.shape) > MOST_LINES:
        yield f"Only a part of the {' x '.join(f'{n:,}' for n in problem.shape)} table is shown."


def _cost(cost: Number | None) -> str:
    return "x" if cost is None else _number(cost)


def _amount(amount: Number, cost: Number | None) -> str:
    return _number(amount) if amount else "x" if cost is None else "."


def _number(value: Number) -> str:
    return show(value).replace("−", "-")
