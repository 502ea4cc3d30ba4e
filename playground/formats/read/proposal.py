"""One way to read a document: the role that it gives each block, and what speaks for it."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from playground.formats.read.blocks import Block, Cell, Line
from playground.formats.read.sheet import Sheet
from solvers import ProblemError
from solvers.exact import Number

ACROSS, WRAPPED, ROWS = range(3)
"""How well a reading keeps to the lines: not at all, each part starts one, or each row is one."""


@dataclass(eq=False)
class Proposal:
    """The costs, with the amounts of their rows and of their columns; none for an assignment.

    If it is `turned`, the rows are the destinations. `traits` are the answers that choose it.
    A reading with a `fault` cannot be taken, and one with `doubts` only if the user agrees.
    """

    costs: Block
    down: Line | None = None
    across: Line | None = None
    turned: bool = False
    layout: str = "Tableau"
    summary: str = ""
    traits: dict[str, str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    used: dict[tuple[Sheet, int], int] = field(default_factory=dict)

    # Evidence.
    labels: int = 0
    matches: int = 0
    lines: int = ROWS
    customary: bool = False
    sized: bool = False
    cornered: bool = False
    numbered: bool = False
    totals: tuple[Number, Number] | None = None
    spread: float = 0
    over: int = 0
    foreign: bool = False
    whole: bool = False
    doubts: list[str] = field(default_factory=list)
    unused: list[str] = field(default_factory=list)
    fault: ProblemError | None = None

    @property
    def supply(self) -> Line | None:
        """The list of supplies."""
        return self.across if self.turned else self.down

    @property
    def demand(self) -> Line | None:
        """The list of demands."""
        return self.down if self.turned else self.across

    @property
    def amounts(self) -> list[Line]:
        """The supplies and the demands, as far as it has them."""
        return [line for line in (self.supply, self.demand) if line]

    @property
    def imbalance(self) -> float:
        """How many times the larger total holds the smaller."""
        if not self.totals or not min(self.totals):
            return float("inf")
        return float(min(max(self.totals) / min(self.totals), 10**9))

    @property
    def balanced(self) -> bool:
        """Whether the totals are equal."""
        return self.totals is not None and self.totals[0] == self.totals[1] != 0

    def use(self, block: Block) -> None:
        """Account for the numbers of a block."""
        for row in block.rows:
            self.used[block.sheet, row] = self.used.get((block.sheet, row), 0) | block.mask

    def use_cells(self, sheet: Sheet, cells: Iterable[Cell]) -> None:
        """Account for the numbers in some cells."""
        for row, column in cells:
            self.used[sheet, row] = self.used.get((sheet, row), 0) | 1 << column

    def refuse(self, message: str) -> None:
        """Record why it cannot be taken. The first cause is the one to tell."""
        self.fault = self.fault or ProblemError(message)
