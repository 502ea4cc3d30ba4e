"""What the interior point scenes say, and that they mark what is rounded."""

from fractions import Fraction

import pytest

from playground.scenes import scene_for
from playground.scenes.methods.mizuno.figures import about
from solvers import Problem, trace

HEXAGON = Problem([7, 8], [4, 5, 6], [[1, 2, 9], [2, 2, 1]])


def frames(problem, algorithm):
    steps = list(trace(problem, algorithm))
    scene = scene_for(problem, algorithm, {}, steps)
    return [scene.frame(k) for k in range(len(steps))]


def amounts(frame):
    return [mark.text for mark in frame.views[0].marks if mark.id.startswith("amount ")]


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (Fraction(28, 15), "≈1.87"),
        (Fraction(-3615, 2), "≈−1,808"),
        (Fraction(1, 4 * 10**6), "≈2.5e−7"),
        (10**400, "≈1e400"),
        (0, "≈0"),
    ],
    ids=range(5),
)
def test_interior_values_are_short(value, text):
    assert about(value) == text


def test_a_shows_rounded_amounts_until_the_maximum_flow():
    _, start, *inside, flow, _ = frames(HEXAGON, "mizuno-a")
    assert "7 × 4 / 15 ≈ 1.87" in start.sentence
    assert all(text.startswith("≈") for frame in inside for text in amounts(frame))
    assert "x below 0.33 or z below 0.198" in inside[-1].sentence
    assert amounts(flow) == ["4", "3", "2", "6"]


def test_the_shift_shows_as_v_and_the_charge_is_stated():
    problem = Problem([2, 2], [1, 3], [[5, None], [1, 3]], maximize=True)
    _, posed, start, *_, flow, _ = frames(problem, "mizuno-a")
    assert "−M counts as −5" in posed.sentence
    assert "v = 6, every slack z = u + v − c is positive" in start.sentence
    assert "ships on S1 → D2, so no plan avoids" in flow.sentence


def test_b_shows_its_whole_table():
    _, posed, start, *_ = frames(HEXAGON, "mizuno-b")
    assert "K = 1,800" in posed.sentence
    assert len(amounts(start)) == 6
    assert sum(mark.id.startswith("note ") for mark in start.views[0].marks) == 25 - 6
    assert amounts(start)[0] == "≈362"
