"""Which cells a macro-iteration tries, and in what order."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from solvers.scaling import Integers
from solvers.table import Cell


@dataclass(frozen=True)
class Candidates:
    """Cells of negative reduced cost, in the order in which they are tried."""

    rows: NDArray[np.intp]
    columns: NDArray[np.intp]

    def __len__(self) -> int:
        return len(self.rows)

    def cells(self, part: slice | NDArray[np.intp] = slice(None)) -> list[Cell]:
        """Return the cells, or some of them."""
        return list(zip(self.rows[part].tolist(), self.columns[part].tolist(), strict=True))

    def first(self) -> Cell:
        """Return the first in reading order."""
        return min(self.cells())

    def best_of_rows(self) -> list[Cell]:
        """Return the earliest of each row, keeping their order."""
        return self.cells(np.sort(np.unique(self.rows, return_index=True)[1]))


def price(cost: Integers, prices: list[int]) -> Candidates:
    """Price every cell. The most negative comes first, and equals keep their reading order."""
    m, n = cost.shape
    potentials = np.array(prices, dtype=cost.dtype)
    reduced = cost - potentials[:m, None]
    reduced -= potentials[m:]
    negative = np.flatnonzero(reduced < 0)
    ranked = negative[np.argsort(reduced.ravel()[negative], kind="stable")]
    return Candidates(*np.divmod(ranked, n))
