"""The decomposition's layers and sentences."""

from fractions import Fraction

import numpy as np
import pytest

from playground.scenes import scene_for
from playground.scenes.methods.verkhovskii.terms import brief, equation
from solvers import AxialProblem, trace
from solvers.exact import BigM
from tests.support.axial import HALVES, awkward_axial
from tests.support.geometry import check_frame

WIDE = AxialProblem(
    [[1_234_567, 7_654_321], [8_888_887, 1], [3, 8_888_885]],
    np.arange(8).reshape(2, 2, 2) ** 3 * 1_001.5,
    names=[[f"Wolverhampton <b>Works</b> {index} {k}" for k in range(2)] for index in range(3)],
)
LONG = AxialProblem([[20], [10, 10], [1] * 20], np.arange(40).reshape(1, 2, 20) ** 2 % 11)


def frames_of(problem):
    steps = list(trace(problem))
    scene = scene_for(problem, "verkhovskii", {}, steps)
    return [scene.frame(index) for index in range(scene.outline().count)]


@pytest.mark.parametrize(
    "problem", [WIDE, LONG, *(awkward_axial(seed, s) for s in (2, 3, 4, 5) for seed in range(6))]
)
def test_frames_are_sound(problem):
    *frames, last = frames_of(problem)
    for frame in (*frames, last):
        check_frame(frame)
    assert len({(frame.views[0].width, frame.views[0].height) for frame in (*frames, last)}) == 1
    assert last.result and len(last.proof) == 3
    assert not any("failed" in line for line in last.proof)


def test_a_fractional_optimum_is_shown_in_layers_and_proven():
    last = frames_of(HALVES)[-1]
    texts = {mark.id: getattr(mark, "text", None) for mark in last.views[0].marks}
    assert (texts["title k1"], texts["total k1"]) == ("Layer K2", "1")
    assert [text for key, text in texts.items() if key.startswith("amount")] == ["0.5"] * 4
    assert last.result == "Minimum cost 0"
    assert "The totals are whole but the plan is not" in last.sentence


def test_closed_cells_that_cannot_be_avoided():
    last = frames_of(AxialProblem([[1, 1], [2], [1, 1]], [[[1, None]], [[1, None]]]))[-1]
    assert last.result == "No feasible plan"
    assert "puts 1 in closed cells" in last.sentence


def test_rounding_is_always_marked():
    assert brief(Fraction(-22, 7)) == "−22/7"
    assert brief(Fraction(100_000, 30_001)) == "≈3.333"
    assert brief(Fraction(10**5000 + 1, 3 * 10**4994)) == "≈333,333"
    assert brief(BigM(Fraction(1, 3), -2)) == "(1/3)M − 2"
    assert brief(BigM(Fraction(-1_000, 3_001), Fraction(1, 3_001))) == "≈−0.3332M + 0.0003332"
    assert equation("3 × ≈3.333", 10) == "3 × 3.333 ≈ 10"
