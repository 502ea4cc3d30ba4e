import pytest

from playground import read_problem
from playground.formats.read.reader import read
from solvers import Problem, ProblemError
from tests.support.dress import workbook

NAMES = {"sources": ["A", "B"], "destinations": ["X", "Y", "Z"]}
PROBLEM = Problem([25, 35], [20, 30, 10], [[3, 5, 7], [3, 2, None]], **NAMES)
TABLE = ",X,Y,Z,Supply,Fixed cost\nA,3,5,7,25,100\nB,3,2,x,35,200\nDemand,20,30,10"
MARKS = {"costs_at": "B2:D3", "supply_at": "E2:E3", "demand_at": "B4:D4"}


def test_marks_overrule_a_refusal_and_the_rest_is_named():
    found = read(TABLE, **MARKS)
    assert found.problem == PROBLEM
    assert found.unused == ("Not used: 2 numbers in F2:F3 (“Fixed cost”): 100, 200.",)
    assert read_problem(TABLE, **MARKS | {"costs_at": " $d$3 : b2"}) == PROBLEM


def test_costs_alone_are_an_assignment():
    assert read_problem(TABLE, costs_at="B2:D3") == PROBLEM.replace(supply=[1] * 2, demand=[1] * 3)


def test_the_sources_may_be_the_columns():
    text = ",A,B,\nX,3,4,20\nY,5,2,40\n,25,35"
    problem = read_problem(text, costs_at="B2:C3", supply_at="B4:C4", demand_at="D2:D3")
    assert (problem.sources, problem.costs) == (("A", "B"), ((3, 5), (4, 2)))


def test_one_long_list_of_costs_is_cut_into_rows():
    text = "c 3\nc 5\nc 7\nc 3\nc 2\nc x\no 25\no 35\nd 20\nd 30\nd 10"
    problem = read_problem(text, costs_at="B1:B6", supply_at="B7:B8", demand_at="B9:B11")
    assert (problem.supply, problem.costs) == (PROBLEM.supply, PROBLEM.costs)


def test_a_range_may_be_on_another_sheet():
    costs = [["", "X", "Y", "Z"], ["A", 3, 5, 7], ["B", 3, 2, "x"]]
    data = workbook({"Costs": costs, "The rest": [[25, 35], [20, 30, 10]]})
    marks = {"supply_at": "2!A1:B1", "demand_at": "'The rest'!A2:C2"}
    assert read_problem(data, **MARKS | marks) == PROBLEM


def test_code_that_cannot_be_followed_can_still_be_marked():
    text = "param c{i in I} := 2 * km[i];\nparam km : X Y :=\nA 3 5\nB 4 2\n;"
    assert read_problem(text, costs_at="B3:C4").costs == ((3, 5), (4, 2))


@pytest.mark.parametrize(
    ("marks", "cause"),
    [
        ({"costs_at": "2B"}, "such as B2:E4"),
        ({"costs_at": "B2:C3"}, "2 rows and 2 columns"),
        ({"costs_at": "B2:E3"}, "E2 is marked twice"),
        ({"costs_at": "ZZZZ9999999:A77"}, "holds no numbers"),
        ({"supply_at": "7!E2:E3"}, "no sheet “7”"),
        ({"supply_at": "A2:A3"}, "holds no numbers"),
    ],
)
def test_a_wrong_mark_is_named(marks, cause):
    with pytest.raises(ProblemError, match=cause):
        read_problem(TABLE, **MARKS | marks)


def test_one_kind_of_amount_is_not_enough():
    with pytest.raises(ProblemError, match="Mark the costs, the supplies and the demands"):
        read_problem(TABLE, costs_at="B2:D3", supply_at="E2:E3")
