"""The basis as a tree that is quick to walk and to change."""

from __future__ import annotations

from solvers.forest import ROOT, Forest
from solvers.table import Cell, Flows, Table

Path = tuple[list[int], list[int]]
"""The edges that climb from a cell's source, and from its destination, until they meet.

Raising the cell lowers the first, third, ... edge of each list and raises the others.
"""


class Tree:
    """Nodes and edges are named as in `Forest`, and the root is the first source.

    It keeps no children and no potentials, so a pivot costs only a climb through plain lists.
    """

    def __init__(self, table: Table, basis: Flows) -> None:
        forest = Forest.spanning(table.m, table.n, basis)
        self.m, self.table = table.m, table
        self.parent, self.flow = forest.parent, forest.flow
        self.cost = [0, *(table.cost.item(self.cell(k)) for k in range(1, len(self.parent)))]
        self._seen_by = [0] * len(self.parent)
        self._walks = 0

    def cell(self, node: int) -> Cell:
        """Return the cell of the edge above a node."""
        above = self.parent[node]
        return (node, above - self.m) if node < self.m else (above, node - self.m)

    def flows(self) -> Flows:
        """Return the amount on every edge, zeros included."""
        return {self.cell(node): self.flow[node] for node in range(1, len(self.parent))}

    def preorder(self) -> list[int]:
        """Return the nodes so that each is followed at once by all that are below it."""
        children: list[list[int]] = [[] for _ in self.parent]
        for node in range(len(self.parent) - 1, 0, -1):
            children[self.parent[node]].append(node)
        order, stack = [], [0]
        while stack:
            node = stack.pop()
            order.append(node)
            stack += children[node]
        return order

    def potentials(self, order: list[int]) -> list[int]:
        """Return u, then v, with 0 at the root."""
        prices, parent, cost = [0] * len(order), self.parent, self.cost
        for node in order[1:]:
            prices[node] = cost[node] - prices[parent[node]]
        return prices

    def path(self, cell: Cell) -> Path:
        """Return the edges that close a loop with a cell."""
        parent, seen_by = self.parent, self._seen_by
        walk = self._walks = self._walks + 1
        up, down = [], []
        node = cell[0]
        while node != ROOT:
            seen_by[node] = walk
            up.append(node)
            node = parent[node]
        node = self.m + cell[1]
        while seen_by[node] != walk:
            down.append(node)
            node = parent[node]
        return up[: up.index(node)], down

    def shift(self, falling: list[int], rising: list[int], theta: int) -> None:
        """Move an amount from some edges to others."""
        flow = self.flow
        for node in falling:
            flow[node] -= theta
        for node in rising:
            flow[node] += theta

    def swap(self, cell: Cell, amount: int, path: Path, leaving: int) -> None:
        """Put a cell in the tree in place of an edge of its path."""
        parent, flow, cost = self.parent, self.flow, self.cost
        side, above = (path[0], self.m + cell[1]) if leaving in path[0] else (path[1], cell[0])
        unit = self.table.cost.item(cell)
        for node in side[: side.index(leaving) + 1]:
            parent[node], above = above, node
            flow[node], amount = amount, flow[node]
            cost[node], unit = unit, cost[node]


def signed(path: Path) -> tuple[list[int], list[int]]:
    """Return the edges that fall when the path's cell is raised, and those that rise."""
    up, down = path
    return up[::2] + down[::2], up[1::2] + down[1::2]
