"""The tableau as the textbook draws it, or a heat map when it is too large for numbers."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from playground.scenes.board import (
    MINUS,
    PLAIN_CELL,
    PLAIN_LINE,
    Board,
    CellLook,
    badge,
    goods,
    soft,
)
from playground.scenes.frames import View
from playground.scenes.heatmap import HeatMap
from playground.scenes.marks import Drawn, Line, Point, Rect, Text
from playground.scenes.text import fitting_size, short_names, widest
from playground.scenes.words import Cell, Figure, Words, exact, figure

MOST_WITH_NUMBERS = 15
_PAD = 3
_HEAD = 26
_FOOT = 28


class Tableau:
    """Draws boards at one size for a whole run.

    `numbers` are the widest that cells will hold besides costs and totals, and `edges` the
    widest potentials or penalties. A number that turns out wider is set in smaller type.
    """

    def __init__(
        self, words: Words, numbers: Iterable[Figure] = (), edges: Iterable[Figure] = ()
    ) -> None:
        self.words = words
        self.heat = HeatMap(words) if max(words.user_shape) > MOST_WITH_NUMBERS else None
        if self.heat:
            return
        self.dense = max(words.m, words.n) > 8
        self.cost_size, self.size = (14, 17) if self.dense else (15, 20)
        self.costs = {cell: words.cost_text(cell) for cell in words.cells()}
        totals = [figure(total) for total in words.totals]
        margin = [figure(edge) for edge in edges]
        amounts = [*map(figure, numbers), figure(min(max(words.supply), max(words.demand)))]
        self.inset = 12 if self.dense else 14
        self.h = 40 if self.dense else 58
        self.w = max(
            46 if self.dense else 66,
            widest(self.costs.values(), self.cost_size, True) + 20,
            widest(amounts, self.size, True) + 2 * self.inset,
            widest(totals[words.m :] + margin, 16, True) + 10,
            min(widest(words.columns, 15, True) + 8, 0 if self.dense else 520 / words.n, 110),
        )
        self.rows = short_names(words.rows, 104, 15, True)
        self.columns = short_names(words.columns, self.w - 6, self._head_size(), True)
        self.left = max(widest(self.rows, 15, True), 54) + 14
        self.right = self.left + words.n * self.w
        self.bottom = _HEAD + words.m * self.h
        self.total_w = max(54, widest(totals[: words.m], 16, True) + 14)
        self.edge_w = max(52, widest(margin, 16, True) + 14)

    def _head_size(self) -> float:
        """Return the type size of the column names: a little smaller, if that saves cutting."""
        return 15 if widest(self.words.columns, 15, True) <= self.w - 6 else 13

    def view(self, board: Board, title: str = "Tableau") -> View:
        table = self._table(board)
        if self.heat:
            return self.heat.view(board, title, table)
        marks = [*self._headings(board), *self._loop(board)]
        for cell in self.costs:
            marks += self._cell(board, cell)
        for node in range(self.words.m + self.words.n):
            marks += self._line(board, node)
        width = self.right + self.total_w + self.edge_w + _PAD
        return View("tableau", title, width, self.bottom + 2 * _FOOT + 2 * _PAD, marks, table)

    def corner(self, cell: Cell) -> Point:
        """Return the top left corner of a cell."""
        return self.left + cell[1] * self.w, _HEAD + cell[0] * self.h

    def _peg(self, cell: Cell) -> Point:
        """Return where a loop turns in a cell; lines between pegs cross no number."""
        x, y = self.corner(cell)
        return (x + 7, y + self.h - 7) if self.dense else (x + 8, y + self.h - 9)

    def _headings(self, board: Board) -> Iterator[Drawn]:
        words = self.words
        size = (self.right - self.left, self.bottom - _HEAD)
        yield Rect("frame", self.left, _HEAD, *size, stroke="muted", width=1.5)
        x, y = self.right + self.total_w / 2, self.bottom + _PAD + _FOOT / 2
        left = any(look.left is not None for look in board.lines.values())
        supply, demand = ("To send", "To get") if left else ("Supply", "Demand")
        yield Text("supply", x, _HEAD / 2, supply, 13, "muted")
        yield Text("demand", self.left - 9, y, demand, 13, "muted", "right")
        sides = {node >= words.m for node, look in board.lines.items() if look.edge is not None}
        across, down = board.edge_names
        size_of = 17 if len(across) == 1 else fitting_size(across, self.edge_w - 4, 13, True)
        if False in sides:
            x += (self.total_w + self.edge_w) / 2
            yield Text("row edges", x, _HEAD / 2, across, size_of, "dual", bold=True)
        if True in sides:
            at = (self.left - 9, y + _FOOT)
            yield Text("column edges", *at, down, size_of, "dual", "right", True)

    def _cell(self, board: Board, cell: Cell) -> Iterator[Drawn]:
        words, w, h = self.words, self.w, self.h
        look = board.cells.get(cell, PLAIN_CELL)
        x, y = self.corner(cell)
        key = words.cell_ref(cell)
        filled = look.amount is not None
        struck = any(board.lines.get(node, PLAIN_LINE).struck for node in words.ends(cell))
        fill = "wash" if struck or words.closed(cell) else "paper"
        if filled or look.loud:
            fill = soft(look.colour)
        tip = board.cell_tip(words, cell)
        yield Rect(f"cell {key}", x, y, w, h, fill=fill, stroke="rule", layer=0, ref=key, tip=tip)
        if look.loud:
            ring = Rect(f"ring {key}", x + 1, y + 1, w - 2, h - 2, 2, stroke=look.colour, width=2.5)
            ring.dash = "dashed" if look.extra else "solid"
            yield ring
        cost = self.costs[cell]
        ink = "focus" if look.lit_cost else "muted" if struck or filled else "ink"
        at = (x + w - 5, y + (9.5 if self.dense else 12))
        yield Text(f"cost {key}", *at, cost, self.cost_size, ink, "right", look.lit_cost)
        if not self.dense:
            edge = x + w - max(24, widest([cost], self.cost_size, True) + 10)
            box = ((edge, y), (edge, y + 22), (x + w, y + 22))
            yield Line(f"box {key}", box, "rule", layer=0)
        yield from self._middle(key, look, (x + w / 2, y + (25.5 if self.dense else 35)))
        if look.sign:
            yield from badge(key, self._peg(cell), look.sign, 6.5 if self.dense else 7.5)

    def _middle(self, key: str, look: CellLook, at: Point) -> Iterator[Drawn]:
        room = self.w - 2 * self.inset
        if look.amount is not None:
            size = fitting_size(look.amount_text, room, self.size, True)
            yield Text(f"amount {key}", *at, look.amount_text, size, look.colour, bold=True)
        elif look.note is not None:
            text, bold = f"({figure(look.note)})", bool(look.tone)
            size = fitting_size(text, room if look.sign else self.w - 8, self.cost_size + 1, bold)
            yield Text(f"note {key}", *at, text, size, look.tone or "muted", bold=bold)

    def _line(self, board: Board, node: int) -> Iterator[Drawn]:
        """Draw the name, total and edge number of a row or column, and strike it out."""
        words, look = self.words, board.lines.get(node, PLAIN_LINE)
        key, tip = words.ref(node), board.line_tip(words, node)
        ink = look.tone or ("muted" if look.struck or words.is_dummy(node) else "ink")
        if node < words.m:
            y = _HEAD + (node + 0.5) * self.h
            head = Rect(f"head {key}", _PAD, y - 13, self.left - 2 * _PAD, 26, 5)
            name = Text(f"name {key}", self.left - 9, y, self.rows[node], 15, ink, "right", True)
            total_at, total_w = (self.right + self.total_w / 2, y), self.total_w
            edge_at, edge_w = (self.right + self.total_w + self.edge_w / 2, y), self.edge_w
        else:
            j = node - words.m
            x, y = self.left + (j + 0.5) * self.w, self.bottom + _PAD + _FOOT / 2
            head = Rect(f"head {key}", x - self.w / 2 + 1, 1, self.w - 2, _HEAD - 4, 5)
            name = Text(f"name {key}", x, 12.5, self.columns[j], self._head_size(), ink, bold=True)
            total_at, edge_at, total_w, edge_w = (x, y), (x, y + _FOOT), self.w, self.w
        head.fill, head.ref, head.tip = soft(look.tone) if look.tone else "paper", key, tip
        yield from (head, name)
        total = figure(words.totals[node] if look.left is None else look.left)
        loud = look.loud and look.edge is None
        size = fitting_size(total, total_w - 8, 16, loud)
        ink = (look.tone or "ink") if loud else "muted" if look.struck else "ink"
        yield Text(f"total {key}", *total_at, total, size, ink, bold=loud, ref=key, tip=tip)
        if look.edge is not None:
            text, (x, y) = figure(look.edge), edge_at
            if look.loud:
                box = (x - edge_w / 2 + 2, y - 12, edge_w - 4, 24)
                yield Rect(f"lit {key}", *box, 6, fill="dual-soft", stroke="dual", width=2)
            size = fitting_size(text, edge_w - 9, 16, True)
            yield Text(f"edge {key}", x, y, text, size, "dual", bold=True, ref=key, tip=tip)
        if look.struck:
            yield from self._strike(board, node)

    def _strike(self, board: Board, node: int) -> Iterator[Drawn]:
        """Rule a line through a row or column, lifting the pen over its amounts."""
        words, look = self.words, board.lines[node]
        ink, width = ("leave", 2.5) if look.tone == "leave" else ("muted", 1)
        for cell in words.cells_of(node):
            if board.cells.get(cell, PLAIN_CELL).amount is None:
                x, y = self.corner(cell)
                across, down = x + 0.3 * self.w, y + 0.6 * self.h
                points = ((x, down), (x + self.w, down))
                if node >= words.m:
                    points = ((across, y), (across, y + self.h))
                yield Line(f"strike {node} {words.cell_ref(cell)}", points, ink, width)

    def _loop(self, board: Board) -> Iterator[Drawn]:
        if not board.loop:
            return
        pegs = [self._peg(cell) for cell in board.loop]
        yield Line("loop", (*pegs, pegs[0]), "focus", 2.5)
        for k, cell in enumerate(board.loop):
            if board.moving and board.cells[cell].sign == MINUS:
                yield goods(str(k), (pegs[k], pegs[k - 1]))

    def _table(self, board: Board) -> list[list[str]]:
        words = self.words
        rows = [["", *words.columns, "Supply", board.edge_names[0]]]
        for i, name in enumerate(words.rows):
            cells = [self._spoken(board, cell) for cell in words.cells_of(i)]
            rows.append([name, *cells, self._spoken_total(board, i), board.edge_text(i)])
        columns = range(words.m, words.m + words.n)
        rows.append(["Demand", *(self._spoken_total(board, node) for node in columns), "", ""])
        if all(look.edge is None for look in board.lines.values()):
            return [row[:-1] for row in rows]
        return [*rows, [board.edge_names[1], *map(board.edge_text, columns), "", ""]]

    def _spoken(self, board: Board, cell: Cell) -> str:
        look = board.cells.get(cell, PLAIN_CELL)
        parts = [self.words.cost_phrase(cell)]
        if look.amount is not None:
            parts.append(f"amount {exact(look.amount)}")
        elif look.note is not None and not look.tip:
            parts.append(f"({exact(look.note)})")
        return ", ".join(filter(None, (*parts, look.tip, look.sign and f"sign {look.sign}")))

    def _spoken_total(self, board: Board, node: int) -> str:
        look = board.lines.get(node, PLAIN_LINE)
        left = "" if look.left is None else f", {exact(look.left)} left"
        return exact(self.words.totals[node]) + left + (", struck out" if look.struck else "")
