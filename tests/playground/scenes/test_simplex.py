"""What the scenes of the starts and MODI say, against numbers worked out on paper."""

from playground.scenes import scene_for
from solvers import Problem, trace


def frames(problem, **options):
    steps = list(trace(problem, "simplex", **options))
    scene = scene_for(problem, "simplex", options, steps)
    return [scene.frame(k) for k in range(len(steps))]


def story(problem, **options):
    return "\n".join(frame.sentence for frame in frames(problem, **options))


def test_a_pivot_is_told_with_its_arithmetic():
    problem = Problem([20, 30], [25, 25], [[5, 1], [2, 4]], sources=["Mill", "Yard"])
    text = story(problem)
    for words in (
        "Mill → D1: ship min(20, 25) = 20",
        "Yard gets u = 2 − 5 = −3",
        "D2 gets v = 4 − (−3) = 7",
        "1 − (0 + 7) = −6",
        "1 − 5 + 2 − 4 = −6",
        "θ = min(20, 25) = 20",
        "saves 20 × 6 = 120, so the cost falls from 210 to 90",
    ):
        assert words in text
    last = frames(problem)[-1]
    assert last.result == "Minimum cost 90"
    assert "20 × 1 + 25 × 2 + 5 × 4 = 90" in last.proof[0]


def test_maximising_speaks_of_profit():
    problem = Problem([20, 30], [25, 25], [[1, 5], [4, 2]], maximize=True)
    text = story(problem)
    assert "only positive one, 5 − (0 + (−1)) = 6" in text
    assert "the profit rises from 90 to 210" in text
    assert frames(problem)[-1].result == "Maximum profit 210"


def test_thousands_are_not_mistaken_for_a_list():
    assert "min(1,400; 900) = 900" in story(Problem([1400], [900, 500], [[1, 2]]))


def test_penalties_zeros_and_closed_routes_are_explained():
    problem = Problem([10, 10], [10, 10], [[3, None], [1, 4]])
    text = story(problem, start="vogel")
    assert "S1 has the largest, M − 3 = M − 3" not in text
    assert "S1 has the largest, M − 3" in text
    assert "a basis needs 2 + 2 − 1 = 3 cells and it has 2" in text


def test_an_infeasible_problem_shows_who_is_stuck():
    last = frames(Problem([20, 10], [5, 25], [[1, None], [2, 3]]))[-1]
    assert last.result == "No feasible plan"
    assert "S1 must ship 20" in last.sentence
    assert last.proof[-1].endswith("20 − 5 = 15.")
