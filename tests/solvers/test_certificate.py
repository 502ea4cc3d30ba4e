from dataclasses import replace

import numpy as np
import pytest

from solvers import AxialProblem, Problem, ProblemError, Unmatched, check, register, solve
from solvers.generate import uniform_problem
from solvers.henon.problems import table_4_problem, worst_case
from solvers.paparrizos import iteration_bound

SPARE = Problem([25, 40], [20, 30, 10], [[3, 5, None], [3, 2, 5]])


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"cost": 169}, "stated total"),
        ({"flows": [[20, 1, 0], [0, 29, 10]], "cost": 173}, "potentials come to 170"),
        ({"flows": [[15, 0, 10], [5, 30, 0]]}, "cannot carry"),
        ({"flows": [[19, 0, 0], [0, 30, 10]]}, "D1 has 19"),
        ({"u": [0, 0], "v": [4, 2, 3]}, "would improve"),
        ({"u": [1, 1], "v": [2, 1, 4]}, "wrong sign"),
        ({"u": [0]}, "shape"),
        ({"status": "infeasible"}, "does not say"),
        (
            {"status": "infeasible", "unmatched": Unmatched((), (2,), "destinations", 0, 10)},
            "open route leaves",
        ),
        (
            {"status": "infeasible", "unmatched": Unmatched((1,), (2,), "destinations", 40, 10)},
            "no conflict",
        ),
    ],
)
def test_each_false_claim_is_caught(change, fault):
    result = solve(SPARE)
    assert check(SPARE, result).holds
    assert fault in " ".join(check(SPARE, replace(result, **change)).faults)


RESULT = solve(SPARE)
STUCK = solve(Problem([1] * 3, [1] * 3, [[1] * 3, [1] * 3, [None] * 3]))
CUBE = solve(AxialProblem([[1, 1]] * 3, np.arange(8).reshape(2, 2, 2)))


@pytest.mark.parametrize(
    ("function", "arguments"),
    [
        (check, (RESULT, SPARE)),
        (check, (None, RESULT)),
        (check, (SPARE, RESULT.flows)),
        (check, (CUBE.problem, None)),
        (check, ("tableau.csv", CUBE)),
        (check, (SPARE, replace(RESULT, flows=[1, 2]))),
        (check, (SPARE, replace(RESULT, u=["0", None]))),
        (check, (SPARE, replace(RESULT, status="infeasible", unmatched=[0]))),
        (check, (CUBE.problem, replace(CUBE, duals=[1, 2, 3]))),
        (STUCK.unmatched.explain, (STUCK,)),
        (STUCK.unmatched.explain, (SPARE,)),
        (register, ("quick",)),
        (uniform_problem, ("3", 1)),
        (uniform_problem, (3, None)),
        (worst_case, (2.5,)),
        (table_4_problem, (3, [1])),
        (iteration_bound, (None,)),
    ],
)
def test_wrong_arguments_are_bad_input(function, arguments):
    with pytest.raises(ProblemError):
        function(*arguments)


def test_a_result_made_by_hand_may_hold_floats_and_arrays():
    arrays = {name: np.array(getattr(RESULT, name), dtype=float) for name in ("flows", "u", "v")}
    assert check(SPARE, replace(RESULT, cost=170.0, **arrays)).holds
    assert not check(SPARE, replace(RESULT, u=[1e-9, 0.0])).holds


def test_another_problems_conflict_proves_nothing():
    assert "another shape" in check(SPARE, STUCK).faults[0]
