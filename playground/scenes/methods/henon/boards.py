"""The machine on the tableau: forces at the contacts, gaps elsewhere, heights at the edges."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from playground.scenes.board import MINUS, PLUS, Board
from playground.scenes.methods.henon.numbers import rough
from playground.scenes.words import Cell, Figure, Words
from solvers.exact import Number
from solvers.henon import steps

Writer = Callable[[Number], Figure]


def writer(viscous: bool) -> Writer:
    """Return how a run writes its numbers: only the free fall needs rounding."""
    return rough if viscous else lambda value: value


def gaps(words: Words, step: steps.Machine) -> Iterator[tuple[Cell, Number]]:
    """Yield the gap of every stud that is not a contact."""
    for cell in words.cells():
        if cell not in step.plan and (gap := step.gap(words.table, cell)) is not None:
            yield cell, gap


def board_of(words: Words, step: steps.Machine, write: Writer) -> Board:
    board = Board(edge_names=("α", "β"))
    board.potentials([write(height) for height in step.heights])
    for cell, force in step.plan.items():
        board.cell(cell, amount=write(force) if force else 0, tip="a contact")
    for cell, gap in gaps(words, step):
        board.cell(cell, note=write(gap), tip=f"gap {rough(gap)}")
    if isinstance(step, steps.Lowering):
        _mark_trees(board, step)
    if isinstance(step, steps.Descend):
        board.cell(step.cell, tone="enter", loud=True, extra=True, lit_cost=True)
    elif isinstance(step, steps.Break):
        _mark_break(board, step)
    elif isinstance(step, steps.OnPath):
        _mark_path(board, step)
    elif isinstance(step, steps.Fall):
        _mark_event(board, step)
    elif isinstance(step, steps.Endless):
        for rod in step.falling:
            board.line(rod, tone="leave", loud=True, tip="falls for ever")
    return board


def _mark_trees(board: Board, step: steps.Lowering) -> None:
    for rod, force in enumerate(step.on_stop):
        where = "waiting" if rod in step.waiting else "in the fixed tree"
        board.line(rod, left=force, tip=where)
    for rod in step.moving:
        board.line(rod, tone="surplus", tip="in the moving tree")
    if isinstance(step, steps.Release):
        board.line(step.row, loud=True)


def _mark_path(board: Board, step: steps.OnPath) -> None:
    for k, cell in enumerate(step.cells):
        board.cell(cell, sign=MINUS if k % 2 else PLUS)
    board.cell(step.cell, tone="enter", loud=True)
    board.moving = isinstance(step, steps.Readjust) and step.shift != 0


def _mark_break(board: Board, step: steps.Break) -> None:
    for rod in step.captured:
        board.line(rod, loud=True)
    if 0 < step.weakest < len(step.path):
        board.cell(step.cells[step.weakest - 1], tone="leave", loud=True, extra=True)


def _mark_event(board: Board, step: steps.Fall) -> None:
    for rod, velocity in enumerate(step.velocities):
        tone = "surplus" if velocity < 0 else "deficit" if velocity else ""
        board.line(rod, tone=tone, tip=f"velocity {rough(velocity)}")
    for cell in step.touched:
        board.cell(cell, tone="enter", loud=True)
    for cell in step.parted:
        board.cell(cell, tone="leave", loud=True, extra=True)
