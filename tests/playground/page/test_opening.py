"""The File box's panes and the editor's cells, without a browser."""

import json
from fractions import Fraction

import pytest

from playground import read_problem
from playground.examples import EXAMPLES
from playground.formats.exports import EXPORTS
from playground.formats.svg import view_svg
from playground.page import exporting, form, opening
from playground.page.documents import Document, file_name
from playground.page.draft import Draft, judge
from playground.page.opening import Offer
from playground.page.runs import Runs
from playground.page.state import default_link
from solvers import Problem, ProblemError
from solvers.generate import random_problem
from solvers.run import drain

TABLEAU = "\tP\tQ\tSupply\nMill\t1\t{}\t9\nPit\t4\t{}\t6\nDemand\t5\t10\t\n"


def offered(*costs):
    return Offer("table.tsv", (TABLEAU.format(*costs),)).read()


def actions(nodes):
    return {(n.action, n.argument) for n in form.walk(nodes) if isinstance(n, form.Button)}


def test_a_reading_is_previewed_and_can_be_accepted():
    nodes = opening.pane(offered("x", 7))
    assert "2 sources, 2 destinations" in form.find(nodes, "understood").text
    assert form.find(nodes, "preview").rows == [
        ["Mill", "1", "closed", "9"],
        ["Pit", "4", "7", "6"],
        ["Demand", "5", "10", ""],
    ]
    assert ("accept", "") in actions(nodes)


def test_an_error_cannot_be_accepted():
    nodes = opening.pane(offered("oops", 7))
    assert "oops" in form.find(nodes, "refusal").text
    assert ("accept", "") not in actions(nodes)


def test_questions_come_one_by_one_and_a_changed_answer_drops_later_ones():
    offer = offered("", "1,200")
    assert ("accept", "") not in actions(opening.pane(offer))
    values = {"answer-empty": "zero", "answer-comma": "decimal"}
    offer = offer.answer(values).read().answer(values).read()
    assert offer.problem.costs == ((1, 0), (4, Fraction(6, 5)))
    changed = offer.answer({"answer-empty": "closed", "answer-comma": "thousands"})
    assert len(changed.answered) == 1


@pytest.mark.parametrize(
    "problem", [random_problem(40, 7, 1), *(e.problem for e in EXAMPLES.values())]
)
def test_a_preview_is_small_and_rectangular(problem):
    table = opening.preview(problem)
    assert {len(row) for row in table.rows} == {len(table.head)}
    assert max(len(table.head), len(table.rows)) <= opening.PREVIEW_SIDE + 3


def test_every_export_is_offered_and_a_picture_is_the_one_on_show():
    link = default_link()
    views = drain(Runs().film(link)).frame(3).views
    assert actions(exporting.pane(views, 3)) >= {("download", name) for name in EXPORTS}
    png = drain(exporting.document("png", "download", link, views[1]))
    assert (png.way, png.content) == ("png", view_svg(views[1]))
    saved = drain(exporting.document("json", "download", link, None))
    assert (saved.name, read_problem(saved.content)) == ("first-problem.json", link.problem)
    with pytest.raises(ProblemError, match="no such picture"):
        drain(exporting.document("svg", "download", link, None))


def test_nodes_and_documents_cross_as_json():
    nodes = [form.Fold("More", [form.Select("n", "Size", {"10": "Ten", "2": "Two"})])]
    (fold,) = json.loads(json.dumps(form.to_json(nodes)))
    assert fold["children"][0]["options"] == [["10", "Ten"], ["2", "Two"]]
    assert Document("a.bin", "application/octet-stream", b"\xff").to_json()["base64"] == "/w=="
    assert file_name("../<b>Zürich", "step 2", suffix=".svg") == "b-zürich-step-2.svg"


def typed(text):
    return judge(Draft(("A",), ("B",), ("1",), ("1",), ((text,),)))


@pytest.mark.parametrize(
    ("text", "cost"), [("$5", 5), ("1/2", 0.5), ("1,5", 1.5), ("1.125", 1.125), ("1 200", 1200)]
)
def test_a_cell_is_read_as_in_a_file(text, cost):
    assert typed(text).problem == Problem([1], [1], [[cost]], sources=["A"], destinations=["B"])


@pytest.mark.parametrize("text", ["1,200", "1.200"])
def test_a_cell_with_two_readings_is_told_both_ways_to_write_it(text):
    assert typed(text).faults[0].text.endswith("Type 1200 or 1.2.")


@pytest.mark.parametrize("text", ["-", "."])
def test_a_number_half_typed_does_not_close_its_route(text):
    assert typed(text).problem is None
