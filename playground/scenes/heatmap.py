"""A large tableau: costs as shades, the plan as dots, and the numbers in tooltips."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from playground.scenes.board import PLAIN_CELL, PLAIN_LINE, Board, badge, soft
from playground.scenes.frames import View
from playground.scenes.marks import Dot, Drawn, Line, Point, Rect, Text
from playground.scenes.text import short_names, widest
from playground.scenes.words import Cell, Words

_TOP = 22
_TYPE = 12


class HeatMap:
    def __init__(self, words: Words) -> None:
        self.words = words
        self.w = min(26, max(10, 560 / words.n))
        self.h = min(26, max(9, 440 / words.m))
        self.rows = short_names(words.rows, 80, _TYPE)
        self.columns = short_names(words.columns, 56, _TYPE)
        self.row_gap = math.ceil((_TYPE + 2) / self.h)
        self.column_gap = math.ceil((widest(self.columns, _TYPE) + 6) / self.w)
        self.left = max(widest(self.rows, _TYPE) + 10, 30)
        self.right, self.bottom = self.left + words.n * self.w, _TOP + words.m * self.h
        self.width = max(self.right + 30, 340)
        # Shades go by rank, so that one huge cost does not wash out the rest.
        costs = sorted({words.cost(cell) for cell in words.cells()})
        shades = {cost: 0.04 + 0.46 * k / len(costs) for k, cost in enumerate(costs)}
        self.shades = {cell: shades[words.cost(cell)] for cell in words.cells()}

    def view(self, board: Board, title: str, table: Sequence[Sequence[str]]) -> View:
        words = self.words
        key = f"Darker: higher {words.cost_word}. Dots: the plan. Point for numbers."
        size = (self.right - self.left, self.bottom - _TOP)
        marks: list[Drawn] = [
            Rect("frame", self.left, _TOP, *size, stroke="muted"),
            Text("key", self.width / 2, self.bottom + 17, key, 13, "muted"),
        ]
        for cell in self.shades:
            marks += self._cell(board, cell)
        for node in range(words.m + words.n):
            marks += self._line(board, node)
        if board.loop:
            turns = [self._centre(cell) for cell in board.loop]
            marks.append(Line("loop", (*turns, turns[0]), "focus", 2))
        return View("tableau", title, self.width, self.bottom + 28, marks, table)

    def _centre(self, cell: Cell) -> Point:
        return self.left + (cell[1] + 0.5) * self.w, _TOP + (cell[0] + 0.5) * self.h

    def _cell(self, board: Board, cell: Cell) -> Iterator[Drawn]:
        words, w, h = self.words, self.w, self.h
        look, key = board.cells.get(cell, PLAIN_CELL), words.cell_ref(cell)
        x, y = self._centre(cell)
        shade = self.shades[cell]
        if any(board.lines.get(node, PLAIN_LINE).struck for node in words.ends(cell)):
            shade /= 5
        box, tip = (x - w / 2, y - h / 2, w, h), board.cell_tip(words, cell)
        yield Rect(f"cell {key}", *box, fill="muted", alpha=shade, layer=0, ref=key, tip=tip)
        radius = min(w, h) / 2
        if words.closed(cell):
            yield Line(f"closed {key}", ((x - w / 3, y + h / 3), (x + w / 3, y - h / 3)), "ink")
        if look.sign:
            yield from badge(key, (x, y), look.sign, radius)
        elif look.amount is not None:
            fill = "paper" if look.amount == 0 else look.colour
            yield Dot(f"amount {key}", x, y, 0.7 * radius, fill=fill, stroke=look.colour, width=1.5)
        elif look.tone:
            yield Rect(f"note {key}", x - 2.5, y - 1, 5, 2, fill=look.tone)
        if look.loud:
            yield Dot(f"ring {key}", x, y, radius + 4, stroke=look.colour, width=2.5, layer=2)

    def _line(self, board: Board, node: int) -> Iterator[Drawn]:
        words, look = self.words, board.lines.get(node, PLAIN_LINE)
        key, j = words.ref(node), node - words.m
        x, y = self._centre((node, j))
        fill = look.tone or ("dual" if look.loud else soft("dual") if look.edge is not None else "")
        if j < 0:
            tab = Rect(f"head {key}", self.right + 3, y - self.h / 2, 9, self.h - 1)
            if node % self.row_gap == 0:
                yield Text(f"name {key}", self.left - 6, y, self.rows[node], _TYPE, align="right")
        else:
            tab = Rect(f"head {key}", x - self.w / 2, self.bottom + 2, self.w - 1, 7)
            if j % self.column_gap == 0:
                yield Text(f"name {key}", x, _TOP / 2, self.columns[j], _TYPE)
        tab.fill, tab.ref, tab.tip = fill or "wash", key, board.line_tip(words, node)
        yield tab
