"""Sizes, and then numbers in lines that may wrap anywhere: each order that they could be in."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import permutations

from playground.formats.read.blocks import Block, Line
from playground.formats.read.finding import is_comment
from playground.formats.read.proposal import ACROSS, ROWS, WRAPPED, Proposal
from playground.formats.read.sheet import NUMBER, SLIP, WORD, Sheet, kind
from playground.jobs import Job
from solvers import ProblemError, limits
from solvers.problem import check_size

_TITLES = 6
_USUAL = ("supplies", "demands", "costs")


@dataclass
class _Run:
    """The cells from the sizes on, and the position at which each line starts."""

    sheet: Sheet
    first: int
    cells: list[str]
    starts: list[int]


@dataclass
class _Order:
    """Where the supplies, the demands and each row of costs are. `name` tells it in words."""

    name: str
    supply: Sequence[int]
    demand: Sequence[int]
    rows: list[range]
    parts: list[int]


def proposals(sheet: Sheet) -> Job[list[Proposal]]:
    """Return the readings in which the first numbers are sizes."""
    run = yield from _gather(sheet)
    if run is None:
        return []
    sizes = [_whole(cell) for cell in run.cells[:2]]
    first_line = (run.starts[1:] or [len(run.cells)])[0]
    heads = [(sizes[0], sizes[1], 2), (sizes[0], sizes[1], 3), (sizes[0], sizes[0], 1)]
    starts, found = set(run.starts), []
    for k, (m, n, head) in enumerate(heads):
        if not m * n or (head != 2 and head != first_line):
            continue
        for order in _orders(m, n, head, len(run.cells)):
            usual = k < 2 and order.name == ", ".join(_USUAL)
            found.append(_proposal(run, order, head, _keeps_lines(order, starts), usual))
            yield None
    return found or _miscounted(run, sizes[0], sizes[1], first_line)


def _gather(sheet: Sheet) -> Job[_Run | None]:
    run: _Run | None = None
    titles = 0
    for number, row in enumerate(sheet.rows):
        cells = [cell for cell in row if cell]
        if cells and is_comment(cells[-1]):
            cells.pop()
        if not cells:
            continue
        if run is None and kind(cells[0]) != NUMBER:
            if (titles := titles + 1) > _TITLES:
                return None
            continue
        if (
            kind(cells[0]) == WORD
            and len(cells) > 1
            and run
            and run.starts[-1] != len(run.cells) - 1
        ):
            return None
        run = run or _Run(sheet, number, [], [])
        run.starts.append(len(run.cells))
        run.cells += cells
        if not number % 500:
            yield None
    return run if run and len(run.cells) > 2 else None


def _whole(cell: str) -> int:
    digits = cell.replace(",", ".").removesuffix(".0").removesuffix(".00")
    return int(digits) if digits.isascii() and digits.isdigit() and len(digits) < 13 else 0


def _orders(m: int, n: int, head: int, count: int) -> Iterator[_Order]:
    def rows(start: int, step: int) -> list[range]:
        return [range(k, k + n) for k in range(start, start + m * step, step)]

    if count == head + m * n and head < 3 and max(m, n) <= limits.SIDE:
        yield _Order("costs", range(0), range(0), rows(head, n), [head])
    if count != head + m + n + m * n:
        return
    check_size(m, n)
    lengths = dict(zip(_USUAL, (m, n, m * n), strict=True))
    for names in permutations(_USUAL):
        at = {name: head + sum(map(lengths.__getitem__, names[:k])) for k, name in enumerate(names)}
        supply, demand = (range(at[name], at[name] + lengths[name]) for name in _USUAL[:2])
        if not (head == 3 and m == n and demand.start < supply.start):
            yield _Order(", ".join(names), supply, demand, rows(at["costs"], n), list(at.values()))
    end = count - n
    supply = range(head + n, end, n + 1)
    yield _Order("costs with supplies, demands", supply, range(end, count), rows(head, n + 1), [-1])
    pairs, end = head + 2 * min(m, n), head + m + n
    turns = [
        [*range(head + k, pairs, 2), *range(pairs, end)][:size] for k, size in enumerate((m, n))
    ]
    starts = [*range(head, pairs, 2), *range(pairs, end + 1)]
    yield _Order(
        "supplies and demands in pairs, costs", *turns, rows(end, n), starts + [-1] * (m + n < 4)
    )


def _keeps_lines(order: _Order, starts: set[int]) -> int:
    if (
        not all(start in starts for start in order.parts)
        or (order.parts[0] + 1 in starts > {*order.parts}
        and len(order.parts) > 3)
    ):
        return ACROSS
    inner = {k for k in starts if order.rows[0].start <= k < order.rows[-1].stop}
    return ROWS if inner == {row.start for row in order.rows} else WRAPPED


def _proposal(run: _Run, order: _Order, head: int, lines: int, usual: bool) -> Proposal:
    def block(rows: list[list[str]], source: str) -> Block:
        return Block(
            Sheet(run.sheet.form, rows, source=source), range(len(rows)), range(len(rows[0]))
        )

    def line(span: Sequence[int], source: str) -> Line | None:
        cells = tuple((0, k) for k in range(len(span)))
        return (
            Line(block([[run.cells[k] for k in span]], source), cells, ("",) * len(span))
            if span
            else None
        )

    costs = block([run.cells[row.start : row.stop] for row in order.rows], "the costs")
    proposal = Proposal(
        costs, line(order.supply, "the supplies"), line(order.demand, "the demands")
    )
    square = len(order.supply) == len(order.demand) and head < 3 and lines > ACROSS
    proposal.layout, proposal.summary = "Sizes first", f"Sizes, {order.name}"
    proposal.lines, proposal.sized, proposal.customary = lines, True, usual and not square
    proposal.traits = {"layout": "sizes-first"} if usual else {}
    proposal.notes.append(f"After the sizes come the {order.name.replace(', ', ', then the ')}.")
    for row in range(run.first, len(run.sheet.values)):
        proposal.used[run.sheet, row] = -1
    if head == 3:
        proposal.unused.append(
            f"The third number, {run.cells[2]}, is taken for a seed and not used."
        )
    if lines == ACROSS and not usual:
        proposal.doubts.append("It runs against the line breaks.")
    return proposal


def _miscounted(run: _Run, m: int, n: int, first_line: int) -> list[Proposal]:
    """Return a reading with its fault, where the first line is surely meant as sizes."""
    lengths = [b - a for a, b in zip(run.starts, [*run.starts[1:5], len(run.cells)], strict=False)]
    needed, given = m + n + m * n, len(run.cells) - first_line
    if first_line not in (2, 3) or len(lengths) < 2 or not m * n:
        return []
    if lengths[1:3] != [m, n] and not (lengths[1] > first_line + 1 or abs(needed - given) < 3):
        return []
    if any(kind(cell) in (WORD, SLIP) for cell in run.cells[:50]):
        return []
    proposal = _proposal(run, _Order("", range(0), range(0), [range(1)], []), 2, WRAPPED, True)
    proposal.sized = lengths[1:3] == [m, n] or abs(needed - given) <= max(m, n) + 1
    try:
        check_size(m, n)
    except ProblemError as error:
        proposal.fault, proposal.sized = error, True
    proposal.refuse(
        f"The sizes {m:,} and {n:,} call for {m:,} supplies, {n:,} demands and {m * n:,} costs: "
        f"{needed:,} numbers, but {given:,} follow.{_odd_line(run, n)} Add or remove some, or "
        "correct the sizes."
    )
    return [proposal]


def _odd_line(run: _Run, n: int) -> str:
    """Blame the one row of costs that is unlike the others, if there is one."""
    m = _whole(run.cells[0])
    rows = [k for k in range(run.first, len(run.sheet.rows)) if any(run.sheet.rows[k])][1:]
    counts = {k: sum(map(bool, run.sheet.rows[k])) for k in rows[: limits.SIDE + 2]}
    for expected in ([m, n, *[n] * m], [*[n + 1] * m, n], [*[n] * m, m, n]):
        odd = [(k, want) for k, want in zip(counts, expected, strict=False) if counts[k] != want]
        if len(odd) == 1 and len(counts) == len(expected):
            return f" Row {odd[0][0] + 1} has {counts[odd[0][0]]} where {odd[0][1]} belong."
    return ""
