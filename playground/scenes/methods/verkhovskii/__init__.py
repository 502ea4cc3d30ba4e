"""Verkhovskii's decomposition: on a tableau for two indices, and on layers for more."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cached_property

from playground.scenes.board import MINUS, PLUS, Board
from playground.scenes.chart import Chart
from playground.scenes.frames import About, Frame, View
from playground.scenes.methods.verkhovskii import ends, sentences
from playground.scenes.methods.verkhovskii.about import about
from playground.scenes.methods.verkhovskii.layers import Layers
from playground.scenes.methods.verkhovskii.terms import Sheet, Terms, brief, writable
from playground.scenes.methods.verkhovskii.weights import Weights
from playground.scenes.scene import Scene
from playground.scenes.tableau import Tableau
from playground.scenes.words import Cell
from solvers import AxialProblem, Opening, Step
from solvers.exact import BigM
from solvers.steps import AxialFinished
from solvers.verkhovskii import steps as kinds

_TITLES = {
    kinds.Corner: "Northwest corner plan",
    kinds.Collapsed: "What is kept, less its price",
    kinds.Proposed: "The new plan",
    kinds.Tidied: "Towards a vertex",
}


class Decomposition(Scene, methods=["verkhovskii"]):
    """The run of an ordinary problem."""

    @cached_property
    def terms(self) -> Terms:
        return Terms.of_words(self.words)

    @cached_property
    def about(self) -> About:
        return about(self.method.title, self.problem.maximize)

    def phase(self, step: Step) -> str:
        if isinstance(step, kinds.Corner):
            return "Corner"
        return "Vertex" if isinstance(step, kinds.Tidied) else "Mix"

    def basis(self, step: Step) -> Iterable[Cell]:
        return self.steps[-1].plan

    @cached_property
    def tableau(self) -> Tableau:
        return Tableau(self.words, self._numbers(), [*self._prices(), *self._edges])

    @cached_property
    def chart(self) -> Chart:
        points = [
            (k, step.cost)
            for k, step in enumerate(self.steps)
            if isinstance(step, kinds.Spread | kinds.Exchanged) and writable(step.cost)
        ]
        return Chart(f"Total {self.terms.cost_word} of the mix", points, write=brief)

    @cached_property
    def weights(self) -> Weights:
        count = next((len(s.parts) for s in self.steps if isinstance(s, kinds.Mixed)), 1)
        return Weights(count, self.terms.cost_word)

    def _numbers(self) -> Iterator[str]:
        for step in (*self._sample[::8], self.steps[-1]):
            yield from map(brief, step.plan.values())
        for step in self._sample:
            if isinstance(step, kinds.Collapsed):
                yield from map(brief, step.table.values())

    def _prices(self) -> Iterator[str]:
        return (brief(price) for step in self._sample for price in getattr(step, "prices", ()))

    def picture(self, sheet: Sheet, title: str) -> View:
        lines = {index * self.words.m + k: look for (index, k), look in sheet.lines.items()}
        return self.tableau.view(Board(sheet.cells, lines, edge_names=("Price", "Price")), title)

    def draw(self, index: int, step: Step) -> Frame:
        sheet, sentence, line = self._explain(step, self.steps[index - 1])
        picture = self.picture(sheet, _TITLES.get(type(step), "The mix"))
        return Frame(sentence, [picture, self.weights.view(step), self.chart.view(index)], line)

    def _explain(self, step: Step, before: Step) -> tuple[Sheet, str, int]:
        terms = self.terms
        if isinstance(step, kinds.Corner):
            return _corner(terms, step), sentences.corner(terms, step), 0
        if isinstance(step, kinds.Spread):
            return Sheet.of(step.plan), sentences.spread(terms, step), 1
        if isinstance(step, kinds.Proposed):
            return _kept(terms, step, step.part), sentences.proposed(terms, step), 5
        if isinstance(step, kinds.Collapsed):
            return _kept(terms, step), sentences.collapsed(terms, step), 4
        if isinstance(step, kinds.Priced):
            sheet = Sheet.of(step.plan)
            sheet.prices(step.index, step.prices, loud=True)
            return sheet, sentences.priced(terms, step), 3
        if isinstance(step, kinds.Exchanged) and isinstance(before, kinds.Proposed):
            return Sheet.of(step.plan), sentences.exchanged(terms, step, before.reduced), 6
        assert isinstance(step, kinds.Tidied)
        return _tidied(step), sentences.tidied(terms, step), 7


class AxialDecomposition(Decomposition, axial=["verkhovskii"]):
    """The run of an `AxialProblem`, which has its own opening and proof."""

    @cached_property
    def terms(self) -> Terms:
        assert isinstance(self.problem, AxialProblem)
        return Terms.of_axial(self.problem)

    @cached_property
    def layers(self) -> Layers:
        last = self._result().lines.values()
        return Layers(self.terms, self._numbers(), [*self._prices(), *(str(x.edge) for x in last)])

    def picture(self, sheet: Sheet, title: str) -> View:
        return self.layers.view(sheet, title)

    def frame(self, index: int) -> Frame:
        step, terms = self.steps[index], self.terms
        if isinstance(step, Opening):
            views = [self.picture(Sheet(), "The problem"), self.weights.view(step)]
            return Frame(ends.opening(terms), [*views, self.chart.view(index)])
        if not isinstance(step, AxialFinished):
            return self.draw(index, step)
        return Frame(
            ends.ending(terms, step),
            [self.picture(self._result(), "The result"), self.chart.view(index)],
            len(self.about.pseudocode) - 1,
            ends.headline(terms, step.result),
            ends.proof(terms, step),
        )

    def _result(self) -> Sheet:
        last = self.steps[-1]
        assert isinstance(last, AxialFinished)
        sheet = Sheet.of(last.plan)
        for index, prices in enumerate(last.result.duals or last.result.conflict or ()):
            sheet.prices(index, prices)
        for cell in last.plan:
            if isinstance(self.terms.costs[cell], BigM):
                sheet.cell(cell, tone="leave", loud=True)
        return sheet


def _corner(terms: Terms, step: kinds.Corner) -> Sheet:
    sheet = Sheet.of(step.plan)
    sheet.cell(step.cell, tone="enter", loud=True)
    for index, totals in enumerate(terms.margins):
        left = list(totals)
        for cell, amount in step.plan.items():
            left[cell[index]] -= amount
        for k, amount in enumerate(left):
            sheet.line(index, k, left=amount, tone="focus" if k == step.cell[index] else "")
    return sheet


def _kept(terms: Terms, step: kinds.Collapsed, part: kinds.Part | None = None) -> Sheet:
    """Ring the cells of the pricing problem, and fill in its plan if there is one."""
    sheet = Sheet.of(part.plan if part else {}, "enter")
    sheet.prices(step.index, step.prices)
    for cell, value in step.table.items():
        if cell in sheet.cells:
            sheet.cell(cell, loud=True)
        else:
            tip = f"{terms.cost_word} less price {brief(value)}"
            sheet.cell(cell, note=brief(value), tone="focus", loud=True, tip=tip)
    return sheet


def _tidied(step: kinds.Tidied) -> Sheet:
    sheet = Sheet.of(step.plan)
    for cell, change in step.changes.items():
        sheet.cell(cell, sign=PLUS if change > 0 else MINUS)
    for cell in step.emptied:
        sheet.cell(cell, tone="leave", loud=True)
    return sheet
