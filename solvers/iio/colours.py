"""The coloured subtrees of section 3.3, which tell without a walk that a cell can be raised.

Cutting the tree at its zero edges leaves pieces. A loop may cross a zero edge only where that edge
rises: out of the source's piece if the piece's top is a destination, and into the destination's
piece if its top is a source.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from enum import IntEnum

import numpy as np

from solvers.iio.pricing import Candidates
from solvers.iio.tree import Tree
from solvers.table import Cell

_SINGLY = 48  # refusals in a row after which NumPy searches faster than Python


class Case(IntEnum):
    """How the pieces of a cell's two ends are related, numbered as for Proposition 1."""

    SAME = 1
    PARENT_AND_CHILD = 2
    SIBLINGS = 3
    DISTANT = 4


class Colours:
    """The piece of each node, while the tree keeps its shape.

    Tops are stored in preorder, where a subtree is one slice, so a split or a merge is one array
    operation.
    """

    def __init__(self, tree: Tree, order: list[int]) -> None:
        self.tree = tree
        parent, flow = tree.parent, tree.flow
        tops, self._size = list(range(len(order))), [1] * len(order)
        for node in order[1:]:
            if flow[node]:
                tops[node] = tops[parent[node]]
        for node in order[:0:-1]:
            self._size[parent[node]] += self._size[node]
        nodes = np.array(order)
        self._tops = np.array(tops)[nodes]
        self._places = np.argsort(nodes)
        # The root counts as its own parent, so the top piece needs no special case.
        self._places_above = self._places[[0, *parent[1:]]]
        self._top: Sequence[int] = self._tops.data
        self._place: list[int] = self._places.tolist()
        self._place_above: list[int] = self._places_above.tolist()

    def top(self, node: int) -> int:
        """Return the top of a node's piece."""
        return self._top[self._place[node]]

    def above(self, top: int) -> int:
        """Return the top of a piece's parent; the root's piece gives its own."""
        return self._top[self._place_above[top]]

    def case(self, cell: Cell) -> Case:
        """Return the case that a cell falls under."""
        a, b = self.top(cell[0]), self.top(self.tree.m + cell[1])
        if a == b:
            return Case.SAME
        if self.above(a) == b or self.above(b) == a:
            return Case.PARENT_AND_CHILD
        return Case.SIBLINGS if self.above(a) == self.above(b) else Case.DISTANT

    def admitted(self, candidates: Candidates) -> Iterator[int]:
        """Yield the position of each candidate that is sure to rise when its turn comes."""
        m, top, place, place_above = self.tree.m, self._top, self._place, self._place_above
        rows, columns = candidates.rows.data, candidates.columns.data
        start, count = 0, len(candidates)
        while start < count:
            for k in range(start, min(start + _SINGLY, count)):
                a, b = top[place[rows[k]]], top[place[m + columns[k]]]
                over_a = top[place_above[a]] if a >= m else a
                over_b = top[place_above[b]] if b < m else b
                if a in (b, over_b) or over_a in (b, over_b):
                    yield k
                    start = k + 1
                    break
            else:
                start = self._search(candidates, start + _SINGLY)

    def _search(self, candidates: Candidates, start: int) -> int:
        """Make the same test on growing batches; return the first that passes, or the end."""
        m, tops, batch = self.tree.m, self._tops, 512
        while start < len(candidates):
            a = tops[self._places[candidates.rows[start : start + batch]]]
            b = tops[self._places[m + candidates.columns[start : start + batch]]]
            over_a = np.where(a >= m, tops[self._places_above[a]], a)
            over_b = np.where(b < m, tops[self._places_above[b]], b)
            passed = (a == b) | (over_a == b) | (a == over_b) | (over_a == over_b)
            if passed.any():
                return start + int(passed.argmax())
            start, batch = start + batch, 2 * batch
        return start

    def merge(self, node: int) -> None:
        """Give a piece its parent's colour, as the edge above its top has filled."""
        self._paint(node, self.above(node))

    def split(self, node: int) -> None:
        """Start a new piece at a node, as the edge above it has emptied."""
        self._paint(node, node)

    def _paint(self, node: int, top: int) -> None:
        first = self._place[node]
        below = self._tops[first : first + self._size[node]]
        below[below == self._top[first]] = top
