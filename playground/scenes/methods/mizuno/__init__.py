"""Interior points: every cell carries something, and the gap shrinks until a plan stands out."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cached_property

from playground.scenes.board import Board
from playground.scenes.chart import Chart
from playground.scenes.frames import About, Frame, View
from playground.scenes.graph import Graph
from playground.scenes.methods.mizuno import sentences
from playground.scenes.methods.mizuno.about import POSE, ROUND, START, STEP, TEST, describe
from playground.scenes.methods.mizuno.enlarged import EnlargedWords
from playground.scenes.methods.mizuno.figures import about, rounded
from playground.scenes.scene import Scene
from playground.scenes.tableau import Tableau
from playground.scenes.words import Figure
from solvers import Finished, Step
from solvers.exact import Number, Value, parts
from solvers.mizuno import Iterate, Moved, Posed, Rounded, Started, Stopped


class Interior(Scene, methods=["mizuno-a", "mizuno-b"]):
    @cached_property
    def about(self) -> About:
        return describe(self.words, self.method.title, self._enlarges)

    def phase(self, step: Step) -> str:
        if isinstance(step, Posed | Started):
            return "Start"
        return "Newton steps" if isinstance(step, Moved) else "Rounding"

    def numbers(self, step: Step) -> Iterable[Value]:
        return () if isinstance(step, Iterate) else step.plan.values()

    def draw(self, index: int, step: Step) -> Frame:
        words, before = self.words, self.steps[index - 1]
        match step:
            case Rounded():
                board = Board.of(step.plan)
                for cell in step.forbidden:
                    board.cell(cell, note="out", tone="leave", tip="ruled out")
                return Frame(sentences.rounded(words, step), self.views(index, board), ROUND)
            case Posed():
                board, line, sentence = Board(), POSE, sentences.posed(words, step)
                self._light_changes(board)
            case Started():
                board, line, sentence = self._board(step), START, sentences.started(words, step)
            case Stopped():
                board, line, sentence = self._board(step), TEST, sentences.stopped(words, step)
                for cell in step.vanishing:
                    board.cell(cell, tone="leave", loud=True)
            case _:
                assert isinstance(step, Moved) and isinstance(before, Iterate)
                board, line = self._board(step), STEP
                sentence = sentences.moved(words, step, before)
        charts = [chart.view(index) for chart in (self.chart, *self._second_chart)]
        return Frame(sentence, [self._table(board), *charts], line)

    @cached_property
    def tableau(self) -> Tableau:
        numbers: set[Figure] = {number for step in self._sample for number in self.numbers(step)}
        edges: set[Figure] = set(self._edges)
        if not self._enlarges:
            numbers, edges = numbers | self._amounts, edges | self._potentials
        return Tableau(self.words, numbers, edges)

    @cached_property
    def graph(self) -> Graph:
        plans = [step.plan for step in self.steps if isinstance(step, Rounded | Finished)]
        return Graph(self.words, plans, {x for plan in plans for x in plan.values()}, self._edges)

    @cached_property
    def chart(self) -> Chart:
        points = self._series(lambda step: rounded(step.at.gap))
        points += [(k, 0) for k, step in enumerate(self.steps) if isinstance(step, Rounded)]
        return Chart("≈ Gap, log scale", points, log=True)

    def views(self, index: int, board: Board, roots: Iterable[int] = ()) -> list[View]:
        """Draw an exact plan with two sides: a maximum flow need not be a tree."""
        return [self.tableau.view(board), self.graph.two_sided(board), self.chart.view(index)]

    @property
    def _enlarges(self) -> bool:
        return self.method.name == "mizuno-b"

    @cached_property
    def _iterates(self) -> list[Iterate]:
        return [step for step in self._sample if isinstance(step, Iterate)]

    @cached_property
    def _amounts(self) -> set[Figure]:
        return {about(x) for step in self._iterates for row in step.at.x for x in row}

    @cached_property
    def _potentials(self) -> set[Figure]:
        return {about(y) for step in self._iterates for y in step.at.u + step.at.v}

    @cached_property
    def _enlarged(self) -> Tableau:
        words = EnlargedWords(self.words.table.problem, self._iterates[0].setup)
        return Tableau(words, self._amounts, self._potentials)

    @cached_property
    def _second_chart(self) -> list[Chart]:
        """B's excess, or A's total unless that holds M."""
        if self._enlarges:
            points = self._series(lambda step: rounded(step.excess))
            return [Chart("≈ Excess, log scale", points, log=True, id="excess")]
        if self.words.table.has_closed:
            return []
        points = self._series(lambda step: rounded(parts(step.cost)[1], 4))
        return [Chart(f"≈ Total {self.words.cost_word}", points, id="total")]

    def _series(self, value: Callable[[Iterate], Number]) -> list[tuple[int, Value]]:
        return [(k, value(s)) for k, s in enumerate(self.steps) if isinstance(s, Started | Moved)]

    def _table(self, board: Board) -> View:
        if self._enlarges:
            return replace(self._enlarged.view(board, "Enlarged table"), id="enlarged")
        return self.tableau.view(board)

    def _light_changes(self, board: Board) -> None:
        """Ring the closed cells, or in B the cells where partners meet."""
        m, n = self.words.m, self.words.n
        cells = [cell for cell in self.words.cells() if self.words.closed(cell)]
        if self._enlarges:
            cells = [(i, n + i) for i in range(m)] + [(m + j, j) for j in range(n)]
        for cell in cells:
            board.cell(cell, tone="focus", loud=True, lit_cost=True)

    def _board(self, step: Iterate) -> Board:
        """Write x on every cell; on B's added cells, as a quieter note."""
        at, board = step.at, Board()
        for i, (amounts, slacks) in enumerate(zip(at.x, at.z, strict=True)):
            for j, (x, z) in enumerate(zip(amounts, slacks, strict=True)):
                tip = f"z {about(z)}, x × z {about(x * z)}"
                if i < self.words.m and j < self.words.n:
                    board.cell((i, j), amount=about(x), tip=tip)
                else:
                    board.cell((i, j), note=about(x), tip=f"amount {about(x)}, {tip}")
        board.potentials([0, *map(about, at.u[1:] + at.v)])
        return board
