from fractions import Fraction
from itertools import combinations
from random import Random
from xml.etree import ElementTree

import pytest

from playground.formats.svg import view_svg
from playground.scenes.chart import Chart
from playground.scenes.forest import hang
from playground.scenes.frames import View
from playground.scenes.marks import Text
from playground.scenes.text import short_names, text_width
from playground.scenes.words import figure
from solvers.exact import BigM
from tests.support.geometry import check_view


@pytest.mark.parametrize("pattern", ["Warehouse North {}", "Warehouse {} North", "倉庫倉庫倉庫{}"])
def test_shortened_names_fit_and_stay_distinct(pattern):
    short = short_names([pattern.format(k) for k in range(15)], 60, 14)
    assert len(set(short)) == 15
    assert max(text_width(name, 14) for name in short) <= 60


def test_only_very_long_numbers_are_rounded_and_they_say_so():
    assert figure(Fraction(-1234567, 3)) == "−1,234,567/3"
    assert figure(10**32 - 3) == "≈1.0000e32"


def test_nodes_on_a_level_keep_a_slot_apart():
    rng = Random(1)
    links = [(rng.randrange(k), k) for k in range(1, 60) if k % 13]
    forest = hang(60, links, [7])
    assert forest.parent[7] is None
    for a, b in combinations(range(60), 2):
        assert forest.level[a] != forest.level[b] or abs(forest.across[a] - forest.across[b]) >= 1


@pytest.mark.parametrize("log", [False, True])
@pytest.mark.parametrize(
    "values",
    [[BigM(9, 1), BigM(2), 7, 5], [10**400, 1, Fraction(1, 10**400), 0], range(20_000, 0, -1)],
)
def test_a_falling_chart_falls(values, log):
    chart = Chart("Cost", list(enumerate(values)), log)
    heights = [y for _, y in chart.at]
    assert heights == sorted(heights) and heights[0] < heights[-1]
    check_view(chart.view(len(values)))


def test_names_stay_text_in_svg():
    name = '<script>"&\x01'
    view = View("v", name, 200, 40, [Text("t", 100, 20, name, tip=name)], [[name]])
    root = ElementTree.fromstring(view_svg(view, "dark"))
    assert {element.tag.split("}")[1] for element in root.iter()} == {
        "svg",
        "title",
        "rect",
        "text",
    }
    assert '<script>"&' in "".join(root.itertext())


def test_the_geometry_check_notices_overlap():
    marks = [Text("a", 50, 20, "100"), Text("b", 60, 24, "200")]
    with pytest.raises(AssertionError, match="overlaps"):
        check_view(View("v", "V", 200, 40, marks, [["x"]]))
