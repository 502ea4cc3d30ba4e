"""What is typed in the editor, and what it amounts to: a problem, or the faults of its cells.

A cell is known by its path into the draft, such as ("supply", 2) or ("costs", 0, 1), so costs
that are nested deeper need only longer paths.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from solvers import Problem, ProblemError
from solvers.exact import Number, number_text, parse_number, show

LARGEST = 50
"""The most sources, and the most destinations, that the editor shows as inputs."""

# A dash or a dot closes a route in a file, but here it is a number half typed.
_CLOSED = ("x", "×", "m", "inf", "∞")

Path = tuple[str | int, ...]
Texts = tuple[str, ...]


@dataclass(frozen=True)
class Draft:
    """The text of every cell. A name left empty stands for the usual one: S1, D1 and so on."""

    sources: Texts
    destinations: Texts
    supply: Texts
    demand: Texts
    costs: tuple[Texts, ...]
    maximize: bool = False

    @classmethod
    def of(cls, problem: Problem) -> Draft:
        """The texts that read back as exactly this problem."""
        return cls(
            _unless_usual(problem.sources, "S"),
            _unless_usual(problem.destinations, "D"),
            tuple(map(number_text, problem.supply)),
            tuple(map(number_text, problem.demand)),
            tuple(
                tuple("x" if cost is None else number_text(cost) for cost in row)
                for row in problem.costs
            ),
            problem.maximize,
        )

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> Draft:
        """A draft as the editor's script sends it."""
        return cls(
            tuple(data["sources"]),
            tuple(data["destinations"]),
            tuple(data["supply"]),
            tuple(data["demand"]),
            tuple(map(tuple, data["costs"])),
            bool(data["maximize"]),
        )


@dataclass(frozen=True)
class Fault:
    """Why a cell cannot be used. `missing` tells a cell not yet filled from a wrong one."""

    path: Path
    text: str
    missing: bool = False


@dataclass(frozen=True)
class Verdict:
    """A problem or else faults, and either way the totals so far in words."""

    problem: Problem | None
    faults: tuple[Fault, ...]
    totals: str


def judge(draft: Draft) -> Verdict:
    """Read every cell of a draft, and report every fault rather than the first."""
    cells = _Cells()
    sources = _or_usual(draft.sources, "S")
    destinations = _or_usual(draft.destinations, "D")
    what = "Profit" if draft.maximize else "Cost"
    costs = [
        [
            cells.cost(("costs", i, j), f"{what} from {source} to {destinations[j]}", text)
            for j, text in enumerate(draft.costs[i])
        ]
        for i, source in enumerate(sources)
    ]
    supply = cells.amounts("supply", sources, draft.supply)
    demand = cells.amounts("demand", destinations, draft.demand)
    complete = (len(supply), len(demand)) == (len(sources), len(destinations))
    totals = totals_in_words(supply, demand, complete=complete)
    if cells.faults:
        return Verdict(None, tuple(cells.faults), totals)
    try:
        problem = Problem(
            supply, demand, costs, draft.maximize, sources=sources, destinations=destinations
        )
    except ProblemError as error:
        return Verdict(None, (Fault(error.where or (), str(error)),), totals)
    return Verdict(problem, (), totals)


def totals_in_words(
    supply: Sequence[Number], demand: Sequence[Number], *, complete: bool = True
) -> str:
    """Both totals and, once every amount is known, what their difference means."""
    have, want = sum(supply), sum(demand)
    totals = f"supply {show(have)}, demand {show(want)}"
    if not complete:
        return f"So far: {totals}."
    if have == want:
        return f"Total {totals}: balanced."
    if have > want:
        return f"Total {totals}: {show(have - want)} of the supply will stay behind."
    return f"Total {totals}: {show(want - have)} of the demand will not be met."


def fits(problem: Problem) -> bool:
    """Whether the editor can show a problem as inputs."""
    return max(problem.shape) <= LARGEST


def summary(problem: Problem) -> str:
    """What the editor says in place of a grid that would be too large."""
    rows, columns = problem.shape
    return (
        f"This problem is {rows:,} × {columns:,}, and the grid holds {LARGEST} × {LARGEST}. "
        "Edit it in a spreadsheet, then start blank and paste it back."
    )


def _unless_usual(names: Sequence[str], letter: str) -> Texts:
    return tuple("" if name == f"{letter}{k}" else name for k, name in enumerate(names, 1))


def _or_usual(texts: Texts, letter: str) -> list[str]:
    return [text.strip() or f"{letter}{k}" for k, text in enumerate(texts, 1)]


class _Cells:
    """Reads cells one at a time and collects their faults."""

    def __init__(self) -> None:
        self.faults: list[Fault] = []

    def amounts(self, part: str, names: Sequence[str], texts: Texts) -> list[Number]:
        """The amounts that can be read."""
        found = (
            self._read((part, k), f"{part.capitalize()} of {name}", text, _amount, "an amount")
            for k, (name, text) in enumerate(zip(names, texts, strict=True))
        )
        return [amount for amount in found if amount is not None]

    def cost(self, path: Path, place: str, text: str) -> Number | None:
        return self._read(path, place, text, _cost, "a number, or x for a closed route")

    def _read(
        self, path: Path, place: str, text: str, read: Callable[[str], Number | None], wanted: str
    ) -> Number | None:
        if not text.strip():
            self.faults.append(Fault(path, f"{place} is empty. Type {wanted}.", missing=True))
            return None
        try:
            return read(text.strip())
        except ProblemError as error:
            self.faults.append(Fault(path, f"{place}: {error}"))
            return None


def _cost(text: str) -> Number | None:
    return None if text.lower() in _CLOSED else parse_number(text)


def _amount(text: str) -> Number:
    amount = parse_number(text)
    if amount < 0:
        raise ProblemError(f"{show(amount)} is negative. Type 0 or more.")
    return amount
