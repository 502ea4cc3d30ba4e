"""Links to problems with three indices."""

from fractions import Fraction
from urllib.parse import quote

import pytest

from playground.link import Link, read_link, write_link
from solvers import AxialProblem, ProblemError

MARGINS = "#supply=3,4&demand=1,2,4&layers=5,2"
COSTS = "1,2,3;4,5,6|7,8,9;10,x,12"
PROBLEM = AxialProblem(
    [[3, 4], [1, 2, 4], [5, 2]], [[[1, 7], [2, 8], [3, 9]], [[4, 10], [5, None], [6, 12]]]
)


@pytest.mark.parametrize(
    "costs",
    [
        COSTS,
        COSTS + "|",
        *(COSTS.replace("|", between) for between in ("%7C", "%7c", ";;", ";|", " | ", "%20|%20")),
        quote(COSTS),
        quote(COSTS.replace("|", ";;")),
    ],
)
def test_a_link_by_hand_or_through_a_program(costs):
    assert read_link(f"{MARGINS}&costs={costs}&v=1") == (Link(PROBLEM, "verkhovskii"), [])


@pytest.mark.parametrize(
    "problem",
    [
        PROBLEM,
        PROBLEM.replace(maximize=True, names=[["A", "B"], ["C", "D", "E"], ["a|b;;c", "d, é&."]]),
        AxialProblem([[Fraction(1, 3)]] * 3, [[[-0.5]]]),
        AxialProblem([[1] * 10] * 3, [[list(range(10, 20))] * 10] * 10),
    ],
)
def test_round_trip(problem):
    link = Link(problem, "verkhovskii", step=2)
    assert "|" not in write_link(link)
    assert read_link(write_link(link)) == (link, [])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (f"{MARGINS}&costs={COSTS}&algorithm=iio", "“iio” takes only two.*verkhovskii"),
        (f"{MARGINS}&costs=1,2,3;4,5,6", "“costs” has 1 layer, but “layers” has 2"),
        (f"{MARGINS}&costs=1,2,3;4,5,6|7,8,9", "layer 2 of “costs” has 1 row"),
        (f"{MARGINS}&costs=1,2,3;4,5,6|7,8,9;1,2", "layer 2, row 2 of “costs” has 2 costs"),
        (f"{MARGINS}&costs=1,2,3;4,5,6|7,oops,9;1,2,3", "layer 2, row 1, column 2"),
        (f"{MARGINS}&costs={COSTS}&layer-names=Van", "“layer-names” has 1 name"),
        (f"{MARGINS}1&costs={COSTS}", "cannot be used.*26"),
        (f"#supply=3,4&demand=1,2,4&layer=5,2&costs={COSTS}", "“layer” a slip for “layers”"),
        (f"#supply=3,4&demand=1,2,4&layers=&costs={COSTS}", "entry 1 of “layers” is empty"),
        ("#supply=1&demand=1&costs=1&layer-names=Van", "no “layers”"),
    ],
)
def test_a_damaged_link_names_the_place(text, words):
    with pytest.raises(ProblemError, match=words):
        read_link(f"{text}&v=1")


def test_a_link_cut_anywhere_is_refused_or_doubted():
    text = write_link(Link(PROBLEM, "verkhovskii"))
    for end in range(2, len(text)):
        try:
            _, notices = read_link(text[:end])
        except ProblemError:
            continue
        assert "cut short" in notices[0]


def test_four_indices_have_no_link():
    with pytest.raises(ProblemError, match="three indices"):
        Link(AxialProblem([[1]] * 4, [[[[1]]]]), "verkhovskii")
