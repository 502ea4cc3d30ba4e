"""Every frame of every method, on ordinary and awkward problems."""

from fractions import Fraction
from itertools import product
from random import Random

import pytest

from playground.scenes import scene_for
from solvers import METHODS, Problem, ProblemError, trace
from solvers.generate import random_problem
from tests.support.geometry import check_frame


def awkward(seed):
    """A small problem rich in ties, zeros, closed routes and unequal totals."""
    rng = Random(seed)
    m, n = rng.randint(1, 5), rng.randint(1, 5)
    supply, demand = ([rng.choice([0, 5, 5, 10, 10, 15]) for _ in range(k)] for k in (m, n))
    costs = [[rng.choice([None, -2, 1, 1, 2, 3, 8]) for _ in range(n)] for _ in range(m)]
    return Problem(supply, demand, costs, maximize=seed % 3 == 0)


def wide(m, n):
    """Long names, seven-digit amounts and fractions."""
    base = random_problem(m, n, 3)
    return Problem(
        [amount * 123_457 for amount in base.supply],
        [amount * 123_457 for amount in base.demand],
        [[Fraction(cost * 1_001, 3) for cost in row] for row in base.costs],
        sources=[f"Wolverhampton Works Number {i}" for i in range(m)],
        destinations=[f"東京 <b>{j}</b> distribution centre" for j in range(n)],
    )


PROBLEMS = {
    "1x1": Problem([5], [5], [[3]]),
    "nothing": Problem([0], [0], [[3]]),
    "no demand": Problem([4, 1], [0], [[3], [1]]),
    "huge": Problem([1, 2], [2, 1], [[1.7e308, 1e-30], [3, 1e32]]),
    "row": random_problem(1, 15, 1),
    "column": random_problem(15, 1, 1),
    "wide": wide(4, 5),
    "wide 15x15": wide(15, 15),
    "9x9": random_problem(9, 9, 2),
    "heat": random_problem(17, 22, 1),
} | {f"awkward {seed}": awkward(seed) for seed in range(24)}
TOO_EXTREME = {("mizuno-b", "huge"), ("mizuno-b", "wide 15x15")}


def settings(method):
    listed = {option.name: option.values for option in method.options if option.values}
    return [dict(zip(listed, values, strict=True)) for values in product(*listed.values())]


@pytest.mark.parametrize("name", PROBLEMS)
@pytest.mark.parametrize("algorithm", METHODS)
def test_frames_are_sound(algorithm, name):
    problem, rng = PROBLEMS[name], Random(name)
    options = rng.choice(settings(METHODS[algorithm]))
    if (algorithm, name) in TOO_EXTREME:
        with pytest.raises(ProblemError, match=r"too large.*Use mizuno-a"):
            trace(problem, algorithm, **options)
        return
    steps = list(trace(problem, algorithm, **options))
    scene = scene_for(problem, algorithm, options, steps)
    last = len(steps) - 1
    chosen = range(last) if max(problem.shape) < 6 else rng.sample(range(last), min(last, 8))
    sizes = set()
    for index in (0, *chosen, last):
        frame = scene.frame(index)
        check_frame(frame)
        assert -1 <= frame.line < len(scene.about.pseudocode)
        assert bool(frame.result) == bool(frame.proof) == (index == last)
        sizes |= {(view.id, view.width, view.height) for view in frame.views}
    assert len(sizes) == len({size[0] for size in sizes}), "a view changed its size"
    assert not any("failed" in line for line in frame.proof)
    outline = scene.outline()
    assert (outline.count, outline.stops[0], outline.stops[-1]) == (last + 1, 0, last)
    assert outline.phases[0][0] == 0
