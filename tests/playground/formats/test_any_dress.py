"""However a problem is written, we read that problem or ask a question that offers it."""

import random

import pytest

from playground import Ambiguous, read_problem
from tests.support import dress
from tests.support.answers import numbers_of, outcomes

SEEDS = range(120)


@pytest.mark.parametrize("way", [dress.bare_parts, dress.wrapped, dress.tableau])
def test_bare_numbers_give_the_same_problem_or_a_question_that_offers_it(way):
    for seed in SEEDS:
        problem, data = dress.dressed(way, seed)
        assert numbers_of(problem) in map(numbers_of, outcomes(data)), (seed, data)


@pytest.mark.parametrize("way", [dress.sections, dress.code])
def test_labelled_parts_need_no_question(way):
    for seed in SEEDS:
        problem, data = dress.dressed(way, seed)
        assert numbers_of(read_problem(data)) == numbers_of(problem), (seed, data)


def test_the_usual_forms_with_equal_totals_need_no_question_unless_they_are_square():
    draw = random.Random(4)
    drawn = [dress.random_problem(draw) for _ in SEEDS]
    for problem in (problem for problem in drawn if sum(problem.supply) == sum(problem.demand)):
        supply, demand, costs = problem.supply, problem.demand, problem.costs
        tableau = [*([*row, amount] for row, amount in zip(costs, supply, strict=True)), demand]
        assert read_problem(dress.written(tableau, draw)) == problem
        seeded = dress.written([[*problem.shape, 4711], supply, demand, *costs], draw)
        assert read_problem(seeded) == problem
        sized = dress.written([problem.shape, supply, demand, *costs], draw)
        if len(supply) != len(demand):
            assert read_problem(sized) == problem
        elif supply != demand:
            with pytest.raises(Ambiguous):
                read_problem(sized)
