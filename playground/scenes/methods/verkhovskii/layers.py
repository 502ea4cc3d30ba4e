"""A block of cells drawn as layers of tableaux, with every index's totals underneath."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from itertools import product

from playground.scenes.board import PLAIN_CELL, PLAIN_LINE, badge, soft
from playground.scenes.frames import View
from playground.scenes.marks import Drawn, Point, Rect, Text
from playground.scenes.methods.verkhovskii.terms import Sheet, Terms
from playground.scenes.text import fitting_size, short_names, widest
from playground.scenes.words import exact, figure
from solvers.axial import Place
from solvers.exact import BigM

_H = 48.0
_HEAD = 50
_ROW = 24.0
_GAP = 16
_LABEL = 48
_PAD = 3
_SHAPE = 1.5
"""The width over height that the layers are arranged to come near."""


class Layers:
    """The first index runs down each layer and the second across; the others name the layers."""

    def __init__(self, terms: Terms, numbers: Iterable[str], prices: Iterable[str]) -> None:
        self.terms = terms
        m, n, *further = terms.shape
        self.layers = list(product(*map(range, further)))
        self.costs = {cell: figure(cost) for cell, cost in terms.costs.items()}
        self.w = max(
            58,
            widest(self.costs.values(), 14, True) + 26,
            min(widest(numbers, 17, True) + 12, 124),
            min(widest(terms.names[1], 14, True) + 8, 90),
        )
        self.columns = short_names(terms.full_names[1], self.w - 4, 14, True)
        self.left = widest(terms.names[0], 14, True) + 10
        titles = widest(map(self._title, self.layers), 15, True) + 12
        self.pitch = (self.left + max(n * self.w, titles) + _GAP, _HEAD + m * _H + _GAP)
        self.across = min(range(1, len(self.layers) + 1), key=self._misfit)
        totals = [figure(total) for line in terms.margins for total in line]
        names = [name for lines in terms.names for name in lines]
        self.entry = max(44, widest([*totals, *prices, *names], 15, True) + 12)
        self.width: float = max(self.across * self.pitch[0], _LABEL + 2 * self.entry + _GAP, 320)
        self.strips, self.height = self._place_totals()

    def _misfit(self, across: int) -> float:
        down = math.ceil(len(self.layers) / across)
        ragged = 1.2 if len(self.layers) % across else 1
        return ragged * max(across * self.pitch[0], _SHAPE * (down * self.pitch[1] + 4 * _ROW))

    def _place_totals(self) -> tuple[dict[tuple[int, int], Point], float]:
        """Set the indices side by side, beginning a new row where one does not fit."""
        at: dict[tuple[int, int], Point] = {}
        x, y = float(_LABEL), math.ceil(len(self.layers) / self.across) * self.pitch[1]
        for index, size in enumerate(self.terms.shape):
            for k in range(size):
                needed = self.entry * (1 if k else size)
                if x > _LABEL and x + needed > self.width - _PAD:
                    x, y = _LABEL, y + 3 * _ROW + _GAP / 2
                at[index, k] = (x, y)
                x += self.entry
            x += _GAP
        return at, y + 3 * _ROW + _PAD

    def _title(self, layer: Place) -> str:
        title = ", ".join(self.terms.names[index][k] for index, k in enumerate(layer, 2))
        return title and f"Layer {title}"

    def view(self, sheet: Sheet, title: str) -> View:
        marks: list[Drawn] = []
        for number, layer in enumerate(self.layers):
            down, across = divmod(number, self.across)
            corner = (across * self.pitch[0] + self.left, down * self.pitch[1] + _HEAD)
            marks += self._layer(sheet, layer, corner)
        for (index, k), at in self.strips.items():
            marks += self._line(sheet, index, k, at)
        return View("layers", title, self.width, self.height, marks, self._table(sheet))

    def _layer(self, sheet: Sheet, layer: Place, corner: Point) -> Iterator[Drawn]:
        (x, y), (m, n) = corner, self.terms.shape[:2]
        key = _ref(enumerate(layer, 2))
        yield Rect(f"frame {key}", x, y, n * self.w, m * _H, stroke="muted", width=1.5)
        yield Text(f"title {key}", x, y - 37, self._title(layer), 15, "ink", "left", True, ref=key)
        for i, name in enumerate(self.terms.names[0]):
            at = (x - 6, y + (i + 0.5) * _H)
            yield Text(f"row {i} {key}", *at, name, 14, "muted", "right", True, ref=f"r{i}")
        for j, name in enumerate(self.columns):
            at = (x + (j + 0.5) * self.w, y - 12)
            yield Text(f"column {j} {key}", *at, name, 14, "muted", bold=True, ref=f"d{j}")
        for i, j in product(range(m), range(n)):
            yield from self._cell(sheet, (i, j, *layer), x + j * self.w, y + i * _H)

    def _cell(self, sheet: Sheet, cell: Place, x: float, y: float) -> Iterator[Drawn]:
        look, key, w = sheet.cells.get(cell, PLAIN_CELL), _ref(enumerate(cell)), self.w
        fill = "wash" if isinstance(self.terms.costs[cell], BigM) else "paper"
        if look.amount is not None or look.loud:
            fill = soft(look.colour)
        tip = f"{self._label(cell)}: {self._spoken(sheet, cell)}"
        yield Rect(f"cell {key}", x, y, w, _H, fill=fill, stroke="rule", layer=0, ref=key, tip=tip)
        if look.loud:
            yield Rect(f"ring {key}", x + 1, y + 1, w - 2, _H - 2, 2, stroke=look.colour, width=2.5)
        ink = "ink" if look.amount is None else "muted"
        yield Text(f"cost {key}", x + w - 5, y + 12, self.costs[cell], 14, ink, "right")
        if look.amount is not None or look.note is not None:
            text = look.amount_text or f"({figure(look.note or 0)})"
            size = fitting_size(text, w - 8, 17 if look.amount_text else 15, True)
            yield Text(f"amount {key}", x + w / 2, y + 32, text, size, look.colour, bold=True)
        if look.sign:
            yield from badge(key, (x + 11, y + 11), look.sign, 7)

    def _line(self, sheet: Sheet, index: int, k: int, at: Point) -> Iterator[Drawn]:
        look, key = sheet.lines.get((index, k), PLAIN_LINE), _ref([(index, k)])
        (x, y), w = at, self.entry
        tip = f"{self.terms.full_names[index][k]}: {self._spoken_line(sheet, index, k)}"
        fill = soft(look.tone or "dual") if look.tone or look.loud else "wash"
        yield Rect(f"line {key}", x, y, w, 3 * _ROW, fill=fill, stroke="rule", ref=key, tip=tip)
        total = self.terms.margins[index][k] if look.left is None else look.left
        rows = (
            ("name", self.terms.names[index][k], look.tone or "ink"),
            ("total", figure(total), look.tone or "ink"),
            ("price", "" if look.edge is None else figure(look.edge), "dual"),
        )
        for row, (part, text, ink) in enumerate(rows):
            size, middle = fitting_size(text, w - 6, 15, True), y + (row + 0.5) * _ROW
            yield Text(f"{part} {key}", x + w / 2, middle, text, size, ink, bold=row != 1)
        if x == _LABEL:
            word = "Total" if look.left is None else "Left"
            yield Text(f"totals {key}", x - 6, y + 1.5 * _ROW, word, 13, "muted", "right")
            yield Text(f"prices {key}", x - 6, y + 2.5 * _ROW, "Price", 13, "dual", "right")

    def _label(self, cell: Place) -> str:
        return ", ".join(self.terms.full_names[index][k] for index, k in enumerate(cell))

    def _spoken(self, sheet: Sheet, cell: Place) -> str:
        look, cost = sheet.cells.get(cell, PLAIN_CELL), self.terms.costs[cell]
        said = [f"{self.terms.cost_word} {exact(cost)}" + " (closed)" * isinstance(cost, BigM)]
        said += [look.amount_text and f"amount {look.amount_text}", look.tip]
        return ", ".join(filter(None, [*said, look.sign and f"sign {look.sign}"]))

    def _spoken_line(self, sheet: Sheet, index: int, k: int) -> str:
        look = sheet.lines.get((index, k), PLAIN_LINE)
        left = "" if look.left is None else f"{exact(look.left)} left"
        price = "" if look.edge is None else f"price {exact(look.edge)}"
        total = f"total {exact(self.terms.margins[index][k])}"
        return ", ".join(filter(None, (total, left, price, look.tip)))

    def _table(self, sheet: Sheet) -> list[list[str]]:
        names = self.terms.full_names
        cells = [[self._label(cell), self._spoken(sheet, cell)] for cell in self.terms.cells()]
        lines = [[names[index][k], self._spoken_line(sheet, index, k)] for index, k in self.strips]
        return [["Cell or line", "Numbers"], *cells, *lines]


def _ref(lines: Iterable[tuple[int, int]]) -> str:
    return " ".join(f"{'rdklp'[index]}{k}" for index, k in lines)
