"""The seeded problems of the experiments on Iterated Inside Out."""

import pytest

from solvers.generate import uniform_arrays, uniform_problem


@pytest.mark.parametrize("side", [1, 2, 7, 100])
def test_amounts_are_balanced_and_in_range(side):
    for seed in (-1, *range(10), 10**30):
        supply, demand, costs = uniform_arrays(side, seed)
        assert supply.sum() == demand.sum()
        assert 1 <= min(*supply, *demand) <= max(*supply, *demand) <= 1000
        assert 1 <= costs.min() <= costs.max() <= side


def test_the_numbers_are_those_of_splitmix64():
    words = [0xE220A8397B1DCDAF, 0x6E789E6AA1B965F4]  # its first two for seed 0
    assert uniform_problem(1, 0).supply == (max(word % 1000 + 1 for word in words),)


def test_the_seed_decides_and_every_cost_is_drawn():
    assert uniform_problem(30, 1) == uniform_problem(30, 1) != uniform_problem(30, 2)
    assert set(uniform_arrays(30, 1)[2].ravel()) == set(range(1, 31))
