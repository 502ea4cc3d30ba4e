from dataclasses import replace

import pytest

from solvers import Problem, Unmatched, check, solve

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
