"""The Hungarian method: a reduced matrix, a plan on its zeros, and the lines that cover them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property

from playground.scenes.board import MINUS, PLUS, Board
from playground.scenes.chart import Chart
from playground.scenes.frames import About, Frame, View
from playground.scenes.methods.hungarian import about, sentences
from playground.scenes.scene import Scene
from solvers import Step
from solvers.exact import Value, show
from solvers.hungarian.steps import (
    Adjusted,
    Augmented,
    ColumnsReduced,
    Complete,
    Covered,
    CoverStep,
    Matched,
    MatrixStep,
    PathFound,
    PathStep,
    RowsReduced,
)

_ROWS, _COLUMNS, _MATCH, _AUGMENT, _COVER, _ADJUST, _DONE = 0, 1, 2, 3, 4, 5, 7
_MOST_ZEROS_DRAWN = 64


class Hungarian(Scene, methods=["hungarian"]):
    @cached_property
    def about(self) -> About:
        return about.describe(self.words)

    @cached_property
    def chart(self) -> Chart:
        moves = RowsReduced | ColumnsReduced | Adjusted
        points = [(k, step.bound) for k, step in enumerate(self.steps) if isinstance(step, moves)]
        side = "Upper" if self.words.maximize else "Lower"
        return Chart(f"{side} bound on {self.words.cost_word}", points)

    def phase(self, step: Step) -> str:
        return "Reduce" if isinstance(step, RowsReduced | ColumnsReduced) else "Match and cover"

    def numbers(self, step: Step) -> Iterable[Value]:
        matrix = step.matrix if isinstance(step, MatrixStep) else ()
        return [*step.plan.values(), *(max(x or 0 for x in row) for row in matrix)]

    def views(self, index: int, board: Board, roots: Sequence[int] = ()) -> list[View]:
        return [self.tableau.view(board), self.graph.two_sided(board), self.chart.view(index)]

    def draw(self, index: int, step: Step) -> Frame:
        assert isinstance(step, MatrixStep)
        words, board, before = self.words, self._board(step), self.steps[index - 1]
        if isinstance(step, PathStep):
            _mark_path(board, step)
        if isinstance(step, CoverStep):
            self._mark_cover(board, step)
        match step:
            case RowsReduced():
                line, sentence = _ROWS, sentences.rows_reduced(words, step)
            case ColumnsReduced():
                line, sentence = _COLUMNS, sentences.columns_reduced(words, step)
            case Matched():
                line, sentence = _MATCH, sentences.matched(words, step)
            case PathFound():
                line, sentence = _AUGMENT, sentences.path_found(words, step)
            case Augmented():
                line, sentence = _AUGMENT, sentences.augmented(words, step)
            case Covered():
                line, sentence = _COVER, sentences.covered(words, step)
            case Adjusted():
                line, sentence = _ADJUST, sentences.adjusted(words, step, before)
            case _:
                assert isinstance(step, Complete)
                line, sentence = _DONE, sentences.complete(words, step)
        return Frame(sentence, self.views(index, board), line)

    def _board(self, step: MatrixStep) -> Board:
        board = Board.of(step.plan)
        board.potentials(step.u + step.v)
        few = sum(row.count(0) for row in step.matrix) <= _MOST_ZEROS_DRAWN
        for i, j in self.words.cells():
            entry = step.matrix[i][j]
            if entry is not None:
                board.cell((i, j), note=entry, tip=f"reduced entry {show(entry)}")
            if entry == 0 and (i, j) not in step.plan:
                board.cell((i, j), tone="dual", extra=few)
        if step.iteration:
            for node, left in enumerate(step.left):
                board.line(node, left=left)
        return board

    def _mark_cover(self, board: Board, step: CoverStep) -> None:
        for node in (*step.rows, *(self.words.m + j for j in step.columns)):
            board.line(node, struck=True, tone="leave", tip="covered by a line")
        if step.cell:
            board.cell(step.cell, tone="enter", loud=True)


def _mark_path(board: Board, step: PathStep) -> None:
    for position, cell in enumerate(step.path):
        sign, tone = (MINUS, "leave") if position % 2 else (PLUS, "enter")
        board.cell(cell, sign=sign, tone=tone, loud=True, extra=cell not in step.plan)
