"""Seeded awkward problems, and HiGHS as the independent judge."""

from fractions import Fraction
from itertools import combinations, product
from random import Random

import numpy as np
import pytest
from scipy.optimize import linprog

from solvers import METHODS, Problem, check


def awkward_problem(seed, side=6):
    """A small problem rich in ties, often unbalanced, with zeros, fractions or closed routes."""
    rng = Random(seed)
    m, n = rng.randint(1, side), rng.randint(1, side)
    most, least = rng.choice([1, 2, 3, 9]), rng.choice([0, 1, 1, 1])
    supply, demand = ([rng.randint(least, most) for _ in range(k)] for k in (m, n))
    if rng.random() < 0.6:
        lighter = min(supply, demand, key=sum)
        for _ in range(abs(sum(supply) - sum(demand))):
            lighter[rng.randrange(len(lighter))] += 1
    low, high = rng.choice([(0, 1), (1, 3), (-3, 3), (1, 20)])
    shut = rng.choice([0, 0, 0.2, 0.5])
    unit, price = (rng.choice([1, 1, 1, Fraction(1, 10), Fraction(1, 3)]) for _ in range(2))
    costs = [
        [None if rng.random() < shut else rng.randint(low, high) * price for _ in range(n)]
        for _ in range(m)
    ]
    return Problem(
        [a * unit for a in supply], [b * unit for b in demand], costs, rng.random() < 0.3
    )


def highs_optimum(problem):
    """Return the optimum as a float, or None if there is no plan."""
    m, n = problem.shape
    sign = -1 if problem.maximize else 1
    costs = [cost for row in problem.costs for cost in row]
    lines = np.vstack([np.kron(np.eye(m), np.ones(n)), np.kron(np.ones(m), np.eye(n))])
    answer = linprog(
        [sign * float(cost or 0) for cost in costs],
        A_ub=lines,
        b_ub=[float(amount) for amount in problem.supply + problem.demand],
        A_eq=np.ones((1, m * n)),
        b_eq=[float(min(sum(problem.supply), sum(problem.demand)))],
        bounds=[(0, 0 if cost is None else None) for cost in costs],
        method="highs",
    )
    assert answer.status in (0, 2), answer.message
    return sign * answer.fun if answer.status == 0 else None


def assert_proven(problem, result):
    """Hold a result to its certificate and to HiGHS."""
    assert check(problem, result).faults == (), problem
    expected = highs_optimum(problem)
    if expected is None:
        assert result.status == "infeasible", problem
        assert (result.cost, result.flows, result.u, result.v) == (None,) * 4
    else:
        assert float(result.cost) == pytest.approx(expected, rel=1e-9, abs=1e-9), problem


def covering_pairs(choices):
    """Return a few rows of the product in which any two values of two columns meet."""
    rows = {row: set(combinations(enumerate(row), 2)) or {row} for row in product(*choices)}
    unmet, chosen = set().union(*rows.values()), []
    while unmet:
        chosen.append(max(rows, key=lambda row: len(rows[row] & unmet)))
        unmet -= rows[chosen[-1]]
    return chosen


def every_setting():
    """Yield every method with settings that hold each pair of its listed values, as parameters."""
    for name, method in METHODS.items():
        listed = [option for option in method.options if option.values]
        for values in covering_pairs([option.values for option in listed]):
            options = {option.name: value for option, value in zip(listed, values, strict=True)}
            yield pytest.param(name, options, id="-".join(map(str, (name, *values))))
