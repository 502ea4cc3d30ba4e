"""MODI: potentials spread along the tree, a cell enters, and goods move round its loop."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

from playground.scenes import ends, starts
from playground.scenes.board import UNKNOWN, Board
from playground.scenes.frames import About, Frame
from playground.scenes.methods.stones import stone
from playground.scenes.pivoting import Pivoting
from playground.scenes.pricing import note_reduced, reduced_costs
from playground.scenes.words import Cell, count, least, listed, magnitude, term
from solvers import Finished, Step
from solvers.exact import BigM, Value, show
from solvers.simplex import Enter, Leave, Loop, NoImprovement, Pivot, Potentials, Priced, Stone

_POTENTIALS, _PRICE, _ENTER, _LOOP, _THETA, _MOVE = range(1, 7)
_MOST_TERMS = 6
_ZERO = {
    "first-row": "The first row has u = 0.",
    "last-row": "The last row has u = 0.",
    "first-column": "The first column has v = 0.",
    "last-column": "The last column has v = 0.",
    "most-basic": "The line with most basic cells has potential 0: the first, if several tie.",
}


class Modi(Pivoting, methods=["simplex"]):
    @property
    def stepping(self) -> bool:
        """Whether cells are priced by their loops, so that no potentials are shown."""
        return self.options["pricing"] == "stepping-stone"

    def _pricing(self) -> tuple[str, list[str]]:
        """Return the paragraph and the two lines of pseudocode on finding reduced costs."""
        words = self.words
        if self.stepping:
            reverse = ", with its sign reversed," * words.style.flipped
            return (
                "The cells in use form a tree, so each empty cell closes one loop with them. Add "
                f"and subtract the {words.cost_word}s round it by turns, to find the change in the "
                f"total for each unit sent that way. This{reverse} is the cell's reduced cost.",
                [
                    "trace each empty cell's loop",
                    "price it: − cells less + cells"
                    if words.style.flipped
                    else "price it: + cells less − cells",
                ],
            )
        return (
            "The cells in use form a tree. Give each source a potential u and each destination a "
            f"potential v, so that u + v equals the {words.cost_word} c of every basic cell. For "
            f"an empty cell, the reduced cost {words.formula} is then the "
            f"{'fall' if words.style.flipped else 'change'} in the total for "
            "each unit sent that way.",
            ["find u, v: u + v = c on the basis", f"price empty cells: {words.formula}"],
        )

    @cached_property
    def about(self) -> About:
        words, rule = self.words, self.options["rule"]
        sign = words.improving
        entering = f"Of equally {sign} reduced costs, the first in reading order enters."
        if rule != "most-negative":
            entering = f"The first {sign} reduced cost in reading order enters."
        leaving = "Of minus cells that tie, the first in reading order leaves."
        if rule != "bland":
            leaving = (
                "Of minus cells that tie, the first round the loop leaves, setting out along the "
                "entering cell's row. If a basis comes round again, Bland's rule takes over until "
                f"the {words.cost_word} {words.falls}."
            )
        pricing, pricing_lines = self._pricing()
        how = [
            starts.how(words, self.start),
            pricing,
            f"A cell with a {sign} reduced cost enters, and closes one loop. Goods move round the "
            f"loop until a cell is empty and leaves. When no reduced cost is {sign}, the plan is "
            "optimal.",
        ]
        pseudocode = [
            starts.pseudocode(self.start),
            *pricing_lines,
            f"{'most' if rule == 'most-negative' else 'first'} {sign} cell enters",
            "mark its loop +, −, +, −",
            "θ = least amount on a − cell",
            "move θ; a − cell leaves; repeat",
            f"none is {sign}: optimal",
        ]
        citation = (
            "G. B. Dantzig, Application of the simplex method to a transportation problem, "
            "in Activity Analysis of Production and Allocation, 1951."
        )
        zero = [] if self.stepping else [_ZERO[str(self.options["zero"])]]
        first = starts.ties(words, self.start, self.options["dummy"])
        ties = " ".join([first, *zero, entering, leaving])
        name = "Stepping stone" if self.stepping else "MODI"
        return About(f"{name}: the transportation simplex method", how, ties, citation, pseudocode)

    def numbers(self, step: Step) -> Iterable[Value]:
        priced = [step.reduced] if isinstance(step, Enter | Loop | Stone) else []
        return [*step.plan.values(), *map(self.words.signed, priced)]

    def root(self, step: Step) -> int:
        if isinstance(step, Finished):
            step = self.steps[-2]
        return step.root if isinstance(step, Potentials | Priced) else 0

    def proven(self, index: int, step: Finished) -> tuple[Board, str]:
        if not self.stepping:
            return super().proven(index, step)
        board, sentence = ends.optimal(self.words, step, step)
        return board, f"{sentence} The potentials u and v are shown only for the proof."

    def draw(self, index: int, step: Step) -> Frame:
        assert isinstance(step, Potentials | Priced)
        board = Board.of(step.plan)
        if not self.stepping:
            board.potentials(step.u + step.v)
        match step:
            case Stone():
                line, sentence = _PRICE, stone(self.words, board, step)
            case Potentials():
                line, sentence = _POTENTIALS, self._potentials(board, step, self.steps[index - 1])
            case Enter():
                line, sentence = _ENTER, self._enter(board, step)
            case Leave():
                line, sentence = _THETA, self._leave(board, step)
            case Pivot():
                return self._pivot(index, board, step)
            case Loop():
                line, sentence = _LOOP, self._loop(board, step)
            case _:
                assert isinstance(step, NoImprovement)
                line, sentence = _PRICE, self._no_improvement(board, step)
        return Frame(sentence, self.views(index, board), line)

    def _potentials(self, board: Board, step: Potentials, before: Step) -> str:
        words = self.words
        if isinstance(before, Pivot) and before.root != step.root:
            return self._rerooted(board, step)
        if isinstance(before, Pivot):
            return self._new_potentials(board, step, before)
        self._mark_known(board, step)
        if not step.found:
            board.line(step.root, loud=True)
            return (
                "The basic cells form a tree. To test the plan, find potentials with "
                f"u + v = {words.cost_word} on every basic cell. One of them is free to choose, "
                f"so set {self._zero(step)}."
            )
        cell, side = step.found[0]
        known, new = words.ends(cell)[:: 1 if side == "v" else -1]
        board.cell(cell, tone="dual", loud=True, lit_cost=True)
        board.line(new, loud=True)
        board.spread = [(cell, new)]
        other = (step.u + step.v)[known]
        assert other is not None
        return (
            f"{words.route(cell)} is basic, so its u + v must be {show(words.cost(cell))}. "
            f"{words.name(known)} has {'u' if side == 'v' else 'v'} = {show(other)}, "
            f"so {words.name(new)} gets {self._solved(step, cell, side)}."
        )

    def _zero(self, step: Potentials) -> str:
        """Write "u = 0 for Mill A"."""
        words = self.words
        text = f"{'u' if step.root < words.m else 'v'} = 0 for {words.name(step.root)}"
        if self.options["zero"] != "most-basic":
            return text
        most = sum(step.root in words.ends(cell) for cell in step.plan)
        return f"{text}, as no line has more than its {count(most, 'basic cell')}"

    def _rerooted(self, board: Board, step: Potentials) -> str:
        board.line(step.root, loud=True)
        board.spread = [(edge, self.words.ends(edge)[side == "v"]) for edge, side in step.found]
        for edge in step.plan:
            board.cell(edge, tone="dual")
        return (
            f"The basis has changed, so now set {self._zero(step)}. The tree hangs from there, and "
            f"u + v = {self.words.cost_word} on every basic cell gives the other potentials afresh."
        )

    def _mark_known(self, board: Board, step: Potentials) -> None:
        """Colour the part of the tree that the potentials have reached."""
        values = step.u + step.v
        for node, value in enumerate(values):
            board.line(node, **({"edge": UNKNOWN} if value is None else {"tone": "dual"}))
        for cell in step.plan:
            if all(values[node] is not None for node in self.words.ends(cell)):
                board.cell(cell, tone="dual")

    def _solved(self, step: Potentials, cell: Cell, side: str) -> str:
        """Write "v = 5 − 2 = 3"."""
        u, v = step.u[cell[0]], step.v[cell[1]]
        assert u is not None and v is not None
        known, new = (u, v) if side == "v" else (v, u)
        return f"{side} = {show(self.words.cost(cell))} − {term(known)} = {show(new)}"

    def _new_potentials(self, board: Board, step: Potentials, pivot: Pivot) -> str:
        words, cell = self.words, pivot.loop[0]
        pairs = zip(step.u + step.v, pivot.u + pivot.v, strict=True)
        changed = [node for node, (new, old) in enumerate(pairs) if new != old]
        for node in changed:
            board.line(node, loud=True)
        reached = ((edge, words.ends(edge)[side == "v"]) for edge, side in step.found)
        board.spread = [(edge, node) for edge, node in reached if node in changed]
        for edge, _ in board.spread:
            board.cell(edge, tone="dual")
        board.cell(cell, tone="dual", loud=True, lit_cost=True)
        side = dict(step.found)[cell]
        name = words.name(words.ends(cell)[side == "v"])
        rest = "No other potential changes."
        if len(changed) > 1:
            below = "the potential below it shifts"
            if len(changed) > 2:
                below = f"the {len(changed) - 1} potentials below it shift"
            ways = ", u one way and v the other" * (len(changed) > 2)
            rest = f"To keep in step, {below} by {show(magnitude(pivot.reduced))}{ways}."
        return (
            f"The tree now hangs {name} from the new basic cell {words.route(cell)}, "
            f"so it gets {self._solved(step, cell, side)}. {rest}"
        )

    def _enter(self, board: Board, step: Enter) -> str:
        words, cell = self.words, step.cell
        reduced = reduced_costs(words, step.plan, step.u, step.v)
        note_reduced(words, board, reduced)
        board.cell(cell, loud=True, extra=True, lit_cost=True)
        for node in words.ends(cell):
            board.line(node, loud=True)
        lead, which = f"Each empty cell shows its reduced cost, {words.formula}.", "the first"
        if self.stepping:
            lead = "Each empty cell now shows its reduced cost, from its loop."
        if len(step.legal) == 1:
            which = "the only"
        elif cell != step.default:
            which = "the chosen"
        elif step.rule == "most-negative":
            which = "the most"
        if step.rule != self.options["rule"]:
            lead = "A basis has come round again, so Bland's rule takes over to end the cycle."
        equals = sum(value == reduced[cell] for value in reduced.values())
        tie = f" (first of {equals} that tie)" * (which == "the most" and equals > 1)
        return (
            f"{lead} {words.route(cell)} has {which} {words.improving} one{tie}, "
            f"{self._priced(step, cell)}, so it enters: "
            f"each unit sent there {words.saves} {show(magnitude(step.reduced))}."
        )

    def _priced(self, step: Priced, cell: Cell) -> str:
        if self.stepping:
            return show(self.words.reduced(cell, step.u, step.v))
        return self.words.reduced_sum(cell, step.u, step.v)

    def _mark_loop(self, board: Board, step: Loop) -> None:
        board.trace(step.loop)
        board.cell(step.loop[0], tone="enter", loud=True, extra=True)

    def _loop(self, board: Board, step: Loop) -> str:
        words = self.words
        self._mark_loop(board, step)
        for cell in step.loop:
            board.cell(cell, lit_cost=True)
        change = show(step.reduced)
        if len(step.loop) <= _MOST_TERMS:
            signed = (f"{board.cells[c].sign} {term(words.cost(c))}" for c in step.loop[1:])
            change = f"{show(words.cost(step.loop[0]))} {' '.join(signed)} = {change}"
        return (
            f"{words.route(step.loop[0])} closes one loop with the tree. Adding on its plus "
            "cells and taking from its minus cells keeps every total, and each unit moved "
            f"changes the {words.cost_word} by {change}."
        )

    def _leave(self, board: Board, step: Leave) -> str:
        route = self.words.route(step.cell)
        self._mark_loop(board, step)
        for cell in step.legal:
            board.cell(cell, tone="leave", loud=cell == step.cell)
        amounts = [self.words.basic(step.plan[cell]) for cell in step.loop[1::2]]
        theta = self.words.basic(step.theta)
        if len(amounts) <= _MOST_TERMS:
            theta = f"{least(amounts)} = {theta}"
        lead = f"No minus cell may go below 0, so the most that can move is θ = {theta}."
        if len(step.legal) > 1:
            why = "the first in reading order" if step.rule == "bland" else "the first on the loop"
            why = why if step.cell == step.default else "the one chosen"
            rest = "the other stays" if len(step.legal) == 2 else "the others stay"
            return (
                f"{lead} Of the {len(step.legal)} cells that tie, only {route} leaves, as {why}; "
                f"{rest} as a basic {self.words.zero}."
            )
        if step.theta == 0:
            holds = "holds only ε" if self.words.style.epsilon else "is empty already"
            return f"{lead} {route} {holds}, so it will leave and no goods will move."
        return f"{lead} That empties {route}, so it will leave the basis."

    def _pivot(self, index: int, board: Board, step: Pivot) -> Frame:
        """Move the goods on the old tree; the next step hangs it afresh."""
        words = self.words
        self._mark_loop(board, step)
        board.moving = step.theta != 0
        board.cell(step.leaving, note="out", tone="leave", loud=True, tip="leaves the basis")
        tableau = self.tableau.view(board)
        board.cell(step.leaving, amount=0, empty=True)
        views = [tableau, self.graph.tree(board, (step.root,)), self.chart.view(index)]
        swap = f"{words.route(step.loop[0])} replaces {words.route(step.leaving)} in the basis"
        change = words.cost_change(step.cost_before, step.cost)
        if step.theta == 0:
            sentence = (
                f"This pivot is degenerate: nothing moves and {change}. "
                f"Still, {swap}, which gives new {'loops' if self.stepping else 'potentials'}."
            )
        else:
            gain = magnitude(step.reduced)
            sentence = (
                f"Move {count(step.theta, 'unit')} round the loop: {swap}. That {words.saves} "
                f"{show(step.theta)} × {term(gain)} = {show(gain * step.theta)}, so {change}."
            )
        return Frame(sentence, views, _MOVE)

    def _no_improvement(self, board: Board, step: NoImprovement) -> str:
        words = self.words
        reduced = reduced_costs(words, step.plan, step.u, step.v)
        note_reduced(words, board, reduced)
        lead = f"No reduced cost is {words.improving}, so no empty cell can improve the plan."
        if not reduced:
            lead = "Every cell is basic, so there is no other plan to try."
        if isinstance(step.cost, BigM):
            used = [cell for cell, amount in step.plan.items() if amount and words.closed(cell)]
            for cell in used:
                board.cell(cell, tone="leave", loud=True, lit_cost=True)
            routes = listed([words.route(cell) for cell in used], 2)
            return f"{lead} Yet it still ships on {routes}, so no plan avoids the closed routes."
        if not reduced:
            return lead
        closest = min(reduced, key=lambda cell: magnitude(reduced[cell]))
        board.cell(closest, tone="focus", loud=True, lit_cost=True)
        sums = self._priced(step, closest)
        even = ": bringing it in would change nothing in the total" * (reduced[closest] == 0)
        return f"{lead} The closest is {words.route(closest)}, with {sums}{even}."
