"""The plans that the master problem mixes, with their weights as bars."""

from __future__ import annotations

import math
from collections.abc import Iterator

from playground.scenes.board import soft
from playground.scenes.frames import View
from playground.scenes.marks import Drawn, Rect, Text
from playground.scenes.methods.verkhovskii.terms import brief
from playground.scenes.text import fitting_size
from solvers import Step
from solvers.exact import Number
from solvers.verkhovskii.steps import Exchanged, Mixed, Part, Proposed

_WIDTH, _ROW, _MOST_ROWS = 260, 24, 21
_BAR_LEFT, _BAR = 72, 84


class Weights:
    """Has a row for each of `count` plans, and one for a plan on its way in or out."""

    def __init__(self, count: int, cost_word: str) -> None:
        self.count, self.heading = count, cost_word.capitalize()
        self.columns = math.ceil((count + 1) / _MOST_ROWS)
        self.rows = math.ceil((count + 1) / self.columns)

    def view(self, step: Step) -> View:
        rows = _rows(step)
        size = (self.columns * _WIDTH, (self.rows + 1) * _ROW + 4)
        marks: list[Drawn] = []
        for column in range(self.columns if rows else 0):
            x, y = column * _WIDTH, _ROW / 2
            marks += [
                Text(f"weights {column}", x + _BAR_LEFT + _BAR / 2, y, "Weight", 13, "muted"),
                Text(f"costs {column}", x + _WIDTH - 8, y, self.heading, 13, "muted", "right"),
            ]
        table = [["Plan", "Weight", self.heading]]
        for position, (part, weight, tone) in enumerate(rows):
            marks += self._row(position, part, weight, tone)
            table.append([str(part.number), _text(weight), brief(part.cost)])
        if not rows:
            marks.append(Text("empty", size[0] / 2, size[1] / 2, "No mix", 14, "muted"))
        return View("mix", "Plans in the mix", *size, marks, table, minor=self.count <= 8)

    def _row(self, position: int, part: Part, weight: Number | str, tone: str) -> Iterator[Drawn]:
        column, row = divmod(position, self.rows)
        x, y, key = column * _WIDTH, (row + 1.5) * _ROW, part.number
        name, share, cost = f"Plan {key}", _text(weight), brief(part.cost)
        yield Text(f"name {key}", x + 2, y, name, fitting_size(name, 66, 14, True), tone, "left")
        if not isinstance(weight, str):
            box = (x + _BAR_LEFT, y - 10)
            yield Rect(f"bar {key}", *box, _BAR * float(weight), 20, fill=soft(tone), layer=0)
            yield Rect(f"box {key}", *box, _BAR, 20, stroke="rule")
        size = fitting_size(share, _BAR - 4, 14, True)
        yield Text(f"weight {key}", x + _BAR_LEFT + _BAR / 2, y, share, size, tone, bold=True)
        size = fitting_size(cost, _WIDTH - _BAR_LEFT - _BAR - 14, 14)
        yield Text(f"cost {key}", x + _WIDTH - 8, y, cost, size, "ink", "right")


def _text(weight: Number | str) -> str:
    return weight if isinstance(weight, str) else brief(weight)


def _rows(step: Step) -> list[tuple[Part, Number | str, str]]:
    if not isinstance(step, Mixed):
        return []
    rows: list[tuple[Part, Number | str, str]] = [
        (part, weight, "basic") for part, weight in zip(step.parts, step.weights, strict=True)
    ]
    if isinstance(step, Proposed):
        rows.append(
            (step.part, "new", "enter") if step.reduced else (step.part, "no gain", "muted")
        )
    if isinstance(step, Exchanged):
        rows[step.slot] = (step.parts[step.slot], step.weights[step.slot], "enter")
        rows.append((step.leaving, "leaves", "leave"))
    return rows
