"""The transportation simplex method, known in textbooks as MODI.

A basis is a spanning tree of m + n - 1 cells. Its potentials satisfy u + v = c on every one, so an
empty cell changes the cost by its reduced cost c - u - v per unit. A negative cell enters and
closes one loop. Amounts move round the loop, with alternating signs, until a cell is empty and
leaves. When no reduced cost is negative the plan is optimal.

    u, v         prices[:m], prices[m:]
    c - u - v    reduced
    θ            theta

The stepping-stone method makes the same pivots, but adds up the costs round each empty cell's loop
to find its reduced cost.

It cannot cycle: if a basis comes round again while the cost stands still, Bland's rule takes over
until the cost falls, and under Bland's rule no basis is ever met twice.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np

from solvers.cells import cells_where
from solvers.choices import CHOICES, Choices, Pick
from solvers.exact import Number, Value
from solvers.forest import Forest
from solvers.method import Method, Option
from solvers.starts import DUMMY, START, starting_basis
from solvers.starts.given import Matrix
from solvers.steps import Decision, Solution, Step, Steps
from solvers.table import Cell, Flows, Table


@dataclass(frozen=True, kw_only=True)
class Potentials(Step):
    """Potentials spread from 0 at the node `root`; those not yet known are None.

    `found` lists the new ones in order, each as the basic cell that gave it and "u" or "v". The
    first iteration takes one at a time, beginning with none; later ones take all in one step.
    """

    u: tuple[Value | None, ...]
    v: tuple[Value | None, ...]
    found: tuple[tuple[Cell, str], ...]
    root: int = 0


@dataclass(frozen=True, kw_only=True)
class Priced(Step):
    """A step that knows all the potentials of its iteration. That of the node `root` is 0."""

    u: tuple[Value, ...]
    v: tuple[Value, ...]
    root: int = 0


@dataclass(frozen=True, kw_only=True)
class Stone(Priced):
    """Stepping-stone pricing of the empty cell `loop[0]`: `reduced` is its loop's signed sum."""

    loop: tuple[Cell, ...]
    reduced: Value


@dataclass(frozen=True, kw_only=True)
class Enter(Priced, Decision):
    """`cell` was picked to enter by `rule`; every improving cell is legal.

    `rule` is "bland" in place of the chosen one after a basis has come round again.
    """

    reduced: Value
    rule: str


@dataclass(frozen=True, kw_only=True)
class Loop(Priced):
    """The entering cell's loop. It begins there and goes along its row: +, -, +, - and so on."""

    loop: tuple[Cell, ...]
    reduced: Value


@dataclass(frozen=True, kw_only=True)
class Leave(Loop, Decision):
    """`theta` is the least amount on a minus cell; `cell`, one that holds it, will leave."""

    theta: Number
    rule: str


@dataclass(frozen=True, kw_only=True)
class Pivot(Loop):
    """`theta` moved round the loop and `leaving` left. The potentials are still the old ones."""

    theta: Number
    leaving: Cell
    cost_before: Value


@dataclass(frozen=True, kw_only=True)
class NoImprovement(Priced):
    """No reduced cost improves the plan."""


def run(
    table: Table,
    watch: bool,
    start: str | Matrix,
    rule: str,
    dummy: str,
    zero: str,
    pricing: str,
    choices: Sequence[Cell],
) -> Steps[Solution]:
    """Pivot from a starting plan to the optimum."""
    chooser = Choices(choices, watch)
    flows = yield from starting_basis(table, watch, start, chooser, dummy)
    basis = _Basis(table, flows, chooser, zero)
    while True:
        if watch:
            yield from basis.stones() if pricing == "stepping-stone" else basis.spread()
        in_force = "bland" if basis.cycling else rule
        enter = basis.entering(in_force)
        if enter is None:
            break
        loop = basis.loop(enter["cell"])
        theta, leave = basis.leaving(loop, in_force)
        if watch:
            state = basis.state()
            state["reduced"] = table.penalised(basis.reduced(enter["cell"]))
            yield Enter(**state, **enter, rule=in_force)
            yield Loop(**state, loop=loop)
            yield Leave(**state, **leave, loop=loop, theta=table.amount(theta), rule=in_force)
        basis.pivot(loop, theta, leave["cell"])
        if watch:
            state |= {"cost_before": state["cost"], **table.state(basis.flows)}
            yield Pivot(**state, loop=loop, theta=table.amount(theta), leaving=leave["cell"])
        yield None
    chooser.close()
    if watch:
        yield NoImprovement(**basis.state())
    u, v = basis.prices[: table.m].tolist(), basis.prices[table.m :].tolist()
    return Solution(basis.flows, u, v, {"pivots": basis.pivots}, zero=basis.root())


class _Basis:
    """The tree, its amounts and its potentials, kept up to date from pivot to pivot."""

    def __init__(
        self, table: Table, flows: Flows, chooser: Choices, zero: str = "first-row"
    ) -> None:
        self.table, self.flows, self.chooser, self.zero = table, flows, chooser, zero
        self.tree = Forest.spanning(table.m, table.n, flows)
        self.prices = np.array(self.tree.potentials(table.cost), dtype=table.cost.dtype)
        self.pivots = 0
        self.cycling = False
        self._stalled: set[int] = set()  # hashes of the bases met since the cost last fell

    def reduced(self, cell: Cell) -> int:
        i, j = cell
        return int(self.table.cost[cell] - self.prices[i] - self.prices[self.table.m + j])

    def entering(self, rule: str) -> Pick | None:
        m = self.table.m
        reduced = self.table.cost - self.prices[:m, None]
        reduced -= self.prices[m:]
        position = reduced.argmin() if rule == "most-negative" else (reduced < 0).argmax()
        if reduced.flat[position] >= 0:
            return None
        default = divmod(int(position), self.table.n)
        return self.chooser.decide(default, lambda: cells_where(reduced < 0))

    def loop(self, cell: Cell) -> tuple[Cell, ...]:
        up, down = self.tree.path(cell[0], self.table.m + cell[1])
        return (cell, *map(self.tree.cell, up + down))

    def leaving(self, loop: Sequence[Cell], rule: str) -> tuple[int, Pick]:
        theta = min(self.flows[cell] for cell in loop[1::2])
        tied = tuple(cell for cell in loop[1::2] if self.flows[cell] == theta)
        return theta, self.chooser.decide(min(tied) if rule == "bland" else tied[0], lambda: tied)

    def pivot(self, loop: Sequence[Cell], theta: int, leaving: Cell) -> None:
        self._watch_for_cycle(theta)
        self.flows[loop[0]] = 0
        for position, cell in enumerate(loop):
            self.flows[cell] += -theta if position % 2 else theta
        del self.flows[leaving]
        self._rehang(loop[0], leaving)
        self.pivots += 1
        self.cycling = theta == 0 and (self.cycling or self._key() in self._stalled)

    def _key(self) -> int:
        # Two bases with one hash would only bring in Bland's rule early.
        return hash(tuple(self.tree.parent))

    def _watch_for_cycle(self, theta: int) -> None:
        if theta:
            self._stalled.clear()
        else:
            self._stalled.add(self._key())

    def _rehang(self, entering: Cell, leaving: Cell) -> None:
        """Move the subtree that the leaving cell cuts off; only its potentials change."""
        tree, m = self.tree, self.table.m
        top = leaving[0] if tree.parent[leaving[0]] == m + leaving[1] else m + leaving[1]
        node, above = entering[0], m + entering[1]
        if top not in tree.to_root(node):
            node, above = above, node
        change = self.reduced(entering)
        tree.graft(top, node, above, 0)
        moved = np.array(tree.subtree(node))
        same_side = (moved < m) == (node < m)
        self.prices[moved[same_side]] += change
        self.prices[moved[~same_side]] -= change

    def root(self) -> int:
        """Return the node whose potential is shown as 0. No pivot depends on it."""
        m, n = self.table.m, self.table.n
        if self.zero == "most-basic":
            return int(np.bincount([k for i, j in self.flows for k in (i, m + j)]).argmax())
        ends = {"first-row": 0, "last-row": m - 1, "first-column": m, "last-column": m + n - 1}
        return ends[self.zero]

    def state(self) -> dict[str, Any]:
        table, root = self.table, self.root()
        same_side = (np.arange(len(self.prices)) < table.m) == (root < table.m)
        shift = self.prices[root]
        shifted = np.where(same_side, self.prices - shift, self.prices + shift)
        prices = tuple(map(table.penalised, shifted))
        return {
            **table.state(self.flows),
            "iteration": self.pivots + 1,
            "u": prices[: table.m],
            "v": prices[table.m :],
            "root": root,
        }

    def stones(self) -> Iterator[Stone]:
        table, state = self.table, self.state()
        for cell in product(range(table.m), range(table.n)):
            if cell not in self.flows:
                loop = self.loop(cell)
                costs = [int(table.cost[corner]) for corner in loop]
                change = sum(costs[::2]) - sum(costs[1::2])
                yield Stone(**state, loop=loop, reduced=table.penalised(change))

    def spread(self) -> Iterator[Potentials]:
        m, state = self.table.m, self.state()
        root = state["root"]
        tree = Forest.spanning(m, self.table.n, self.flows, root) if root else self.tree
        order = tree.subtree(root)
        found = [(tree.cell(node), "u" if node < m else "v") for node in order[1:]]
        if self.pivots:
            yield Potentials(**state, found=tuple(found))
            return
        prices = state.pop("u") + state.pop("v")
        known: list[Value | None] = [None] * len(order)
        for count, node in enumerate(order):
            known[node] = prices[node]
            newest = tuple(found[count - 1 : count])
            yield Potentials(**state, u=tuple(known[:m]), v=tuple(known[m:]), found=newest)


RULE = Option(
    "rule",
    "Entering rule",
    {"most-negative": "Most negative", "first-negative": "First negative", "bland": "Bland"},
    "most-negative",
)

ZERO = Option(
    "zero",
    "Potential set to 0",
    {
        "first-row": "u of the first row",
        "last-row": "u of the last row",
        "first-column": "v of the first column",
        "last-column": "v of the last column",
        "most-basic": "Line with most basic cells",
    },
    "first-row",
)

PRICING = Option(
    "pricing",
    "Pricing empty cells",
    {"potentials": "Potentials u and v", "stepping-stone": "Stepping stone: a loop each"},
    "potentials",
)

METHOD = Method(
    "simplex",
    "MODI",
    "The textbook transportation simplex method: potentials, a loop, one pivot at a time.",
    run,
    (START, RULE, DUMMY, ZERO, PRICING, CHOICES),
    limit=1_000,
)
