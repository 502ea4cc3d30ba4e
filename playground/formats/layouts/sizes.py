"""Sizes, supplies, demands, costs: "m n" or "m n seed", then numbers wrapped in any way."""

from __future__ import annotations

import re
from itertools import islice

from playground.formats.read.numbers import Numbers, is_closed, is_number
from playground.formats.read.questions import Ambiguous, Answers, Reading
from solvers import Problem, ProblemError
from solvers.exact import Number
from solvers.problem import check_size

_COMMENT = re.compile(r"(?:#|//)[^\n]*")
_SIZES = re.compile(
    r'[\s,;]*+"?(\d{1,12})(?:[.,]0+)?"?[\s,;]++"?(\d{1,12})(?:\.0+)?"?(?:[\s,;]|\Z)'
)
_LINE = re.compile(r"[^\n]+")
_TITLES = 5
_LONG = 1_000_000
_WIDEST_NUMBER = 60


def read_sizes(text: str, answers: Answers) -> Reading | None:
    """Read the numbers, or return None unless they begin with sizes."""
    if answers.get("layout", "sizes-first") != "sizes-first":
        return None
    text, titled = _without_titles(_COMMENT.sub("", text))
    sizes = _SIZES.match(text)
    if sizes is None:
        return None
    m, n = int(sizes[1]), int(sizes[2])
    needed = m + n + m * n
    first = [_cells(line[0], True) for line in islice(_LINE.finditer(text), 3)]
    if len(first[0]) in (2, 3) and [len(row) for row in first[1:]] == [m, n] and m > 4:
        check_size(m, n)
    chosen = "layout" in answers
    if len(text) > _LONG and not chosen:
        # Splitting a long text is slow, so first see whether its length suits the sizes.
        if not 2 * needed <= len(text) <= _WIDEST_NUMBER * needed:
            return None
        check_size(m, n)
    only_commas = "," in text and ";" not in text and "\t" not in text
    for commas in (False, True) if only_commas else (False,):
        lines = [cells for line in _LINE.finditer(text) if (cells := _cells(line[0], commas))]
        extra = sum(map(len, lines)) - needed
        # A seed stands at the end of the sizes' line: any other extra number is a mistake.
        if m and n and (extra == 2 or (extra == 3 and len(lines[0]) == 3)):
            cells = [cell for line in lines for cell in line]
            if not (is_number(cells[0]) and is_number(cells[1])):
                continue
            if not chosen and _like_a_tableau(lines):
                if not _all_numbers(cells):
                    return None
                raise _question(m, n)
            numbers = Numbers(cells, answers, continental=";" in text)
            problem = _problem(m, n, cells[extra:], numbers)
            notes = [f"After the sizes, {m:,} and {n:,}, come the supplies, demands and costs."]
            notes += [f"The third number, {cells[2]}, is a seed and is not used."] * (extra == 3)
            notes += ["The text above the sizes is skipped."] * titled
            return Reading(problem, "Sizes first", (*notes, *numbers.notes))
    if chosen or (_meant_as_sizes(lines, m, n) and _all_numbers([c for r in lines[:9] for c in r])):
        check_size(m, n)
        given = sum(map(len, lines)) - (3 if len(lines[0]) == 3 else 2)
        raise ProblemError(
            f"The sizes {m:,} and {n:,} call for {m:,} supplies, {n:,} demands and {m * n:,} "
            f"costs: {needed:,} numbers, but {given:,} follow. Add or remove some, or correct "
            "the sizes."
        )
    return None


def _without_titles(text: str) -> tuple[str, bool]:
    titles = 0
    for line in _LINE.finditer(text):
        content = line[0].strip(' \t,;"')
        if content[:1].isdigit() or titles > _TITLES:
            return text[line.start() :], titles > 0
        titles += bool(content)
    return "", False


def _cells(line: str, commas: bool) -> list[str]:
    """Split at spaces and semicolons, and at every comma or only at those before a space."""
    if '"' in line:
        pattern = r'"[^"]*"|[^\s,;"]+' if commas else r'"[^"]*"|[^\s;"]+'
        return [bare for cell in re.findall(pattern, line) if (bare := cell.strip('", '))]
    return f"{line} ".replace(";", " ").replace("," if commas else ", ", " ").split()


def _all_numbers(cells: list[str]) -> bool:
    return all(is_number(cell) or is_closed(cell) for cell in set(cells))


def _like_a_tableau(lines: list[list[str]]) -> bool:
    """Whether the rows are equally long, but for a corner missing from the first or the last."""
    width = max(map(len, lines))
    short = [k for k, line in enumerate(lines) if len(line) != width]
    whole = not short or (short in ([0], [len(lines) - 1]) and len(lines[short[0]]) == width - 1)
    return whole and len(lines) > 1 and width > 1


def _meant_as_sizes(lines: list[list[str]], m: int, n: int) -> bool:
    if len(lines) < 2 or len(lines[0]) not in (2, 3) or _like_a_tableau(lines):
        return False
    return [len(line) for line in lines[1:3]] == [m, n] or len(lines[1]) > len(lines[0]) + 1


def _question(m: int, n: int) -> Ambiguous:
    return Ambiguous(
        f"The first two numbers, {m} and {n}, can be the sizes of the problem, or cells of a "
        "tableau. Which are they?",
        "layout",
        {
            "sizes-first": f"Sizes: {m} x {n}, then supplies, demands and costs",
            "tableau": "Cells of a tableau",
        },
    )


def _problem(m: int, n: int, cells: list[str], numbers: Numbers) -> Problem:
    check_size(m, n)
    supply = [numbers.number(cell, f"Supply {k}") for k, cell in enumerate(cells[:m], 1)]
    demand = [numbers.number(cell, f"Demand {k}") for k, cell in enumerate(cells[m : m + n], 1)]
    known: dict[str, Number | None] = {}
    costs = []
    for i in range(m):
        row = cells[m + n + i * n : m + n + (i + 1) * n]
        for j, cell in enumerate(row):
            if cell not in known:
                known[cell] = numbers.cost(cell, f"Row {i + 1}, column {j + 1} of the costs")
        costs.append([known[cell] for cell in row])
    return Problem(supply, demand, costs)
