"""Problems made from a seed."""

from __future__ import annotations

from itertools import pairwise
from random import Random

from solvers.problem import Problem, check_size


def whole(rng: Random, low: int, high: int) -> int:
    """Draw from low to high inclusive, by the one method that every Python version repeats."""
    return low + int(rng.random() * (high - low + 1))


def split(rng: Random, total: int, count: int) -> list[int]:
    """Split a total into `count` positive whole parts."""
    cuts: set[int] = set()
    while len(cuts) < count - 1:
        cuts.add(whole(rng, 1, total - 1))
    return [high - low for low, high in pairwise([0, *sorted(cuts), total])]


def random_problem(m: int, n: int, seed: int) -> Problem:
    """Return a balanced problem with amounts in fives and costs from 1 to 20."""
    check_size(m, n)
    rng = Random(seed)
    total = whole(rng, 4, 8) * max(m, n)
    supply, demand = ([5 * part for part in split(rng, total, count)] for count in (m, n))
    return Problem(supply, demand, [[whole(rng, 1, 20) for _ in range(n)] for _ in range(m)])
