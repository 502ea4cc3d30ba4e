"""Opening a file or a pasted text: how it was understood, before it replaces the problem."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from playground import problems
from playground.formats.read.reader import Ambiguous, Reading, read
from playground.page import form
from playground.page.draft import totals_in_words
from playground.problems import AnyProblem
from playground.wording import counted
from solvers import AxialProblem, ProblemError
from solvers.exact import Number, show

PASTED = "Pasted text"
GOALS = {"min": "Minimise cost", "max": "Maximise profit"}
PREVIEW_SIDE = 5
_NAME_LETTERS = 16
_KINDS = (
    "A tableau from a spreadsheet, a web page, Markdown or LaTeX; costs alone, for an assignment; "
    "lists of routes and places; AMPL, DIMACS, Python or JSON data; two DOTmark images."
)


@dataclass(frozen=True)
class Offer:
    """What the user has handed over and answered, and once it is read, what came of it.

    `typed` is what the box held, if the input came from there.
    """

    name: str
    contents: tuple[str | bytes, ...] = ()
    typed: str | None = None
    maximize: bool | None = None
    answered: tuple[tuple[Ambiguous, str], ...] = ()
    outcome: Reading | ProblemError | None = None

    @property
    def problem(self) -> AnyProblem | None:
        """The problem that was found, if one was."""
        return self.outcome.problem if isinstance(self.outcome, Reading) else None

    def read(self) -> Offer:
        """Read the input with the answers so far."""
        answers = {question.key: answer for question, answer in self.answered}
        try:
            outcome = read(*self.contents, maximize=self.maximize, **answers)
        except ProblemError as error:
            return replace(self, outcome=error.with_traceback(None))
        return replace(self, outcome=outcome)

    def questions(self) -> list[tuple[Ambiguous, str]]:
        """Each question with its answer; one still open comes last, with none."""
        waiting = [(self.outcome, "")] if isinstance(self.outcome, Ambiguous) else []
        return [*self.answered, *waiting]

    def answer(self, values: Mapping[str, Any]) -> Offer:
        """Take the form's answers. A changed one drops those after it, which depended on it."""
        answered = []
        for question, before in self.questions():
            answer = values.get(_field(question), before)
            if answer not in question.options:
                break
            answered.append((question, answer))
            if answer != before:
                break
        return replace(self, answered=tuple(answered), outcome=None)


def _field(question: Ambiguous) -> str:
    return f"answer-{question.key}"


def pane(offer: Offer | None, text: str = "") -> list[form.Node]:
    """The box to paste into, holding `text`, and under it what has come of the offer."""
    box = form.TextArea("text", "Or paste a table", text, lines=4 if offer else 6, submit="read")
    nodes: list[form.Node] = [box]
    if offer is None:
        nodes.append(form.Paragraph(_KINDS, "muted"))
    else:
        nodes.append(form.Heading(offer.name))
        nodes += [
            form.Choices(_field(question), str(question), question.options, answer, change="answer")
            for question, answer in offer.questions()
        ]
    nodes.append(form.Paragraph(_status(offer), live=True, testid="understood"))
    outcome = offer.outcome if offer else None
    if isinstance(outcome, Reading):
        return [*nodes, *_understood(outcome)]
    if isinstance(outcome, ProblemError) and not isinstance(outcome, Ambiguous):
        words = f"{outcome}\nYour problem is unchanged."
        nodes.append(form.Paragraph(words, "error", testid="refusal"))
    if offer is None or offer.typed is not None or isinstance(outcome, ProblemError):
        nodes.append(form.Button("Read the text", "read"))
    return nodes


def _status(offer: Offer | None) -> str:
    if offer is not None and offer.outcome is None:
        return "Reading…"
    if offer is None or not isinstance(offer.outcome, Reading):
        return ""
    problem = offer.outcome.problem
    sides = map(counted, problem.shape, ("source", "destination", "layer"))
    totals = totals_in_words(*problems.margins(problem))
    return f"{offer.outcome.layout.rstrip('.')}: {', '.join(sides)}.\n{totals}"


def _understood(reading: Reading) -> list[form.Node]:
    goal = "max" if reading.problem.maximize else "min"
    choice = [
        form.Select("goal", "Goal", GOALS, goal, change="goal"),
        form.Button("Open this problem", "accept", look="primary"),
    ]
    return [form.Items(reading.notes), preview(reading.problem), form.Row(choice, key="accept-row")]


def preview(problem: AnyProblem) -> form.Table:
    """The top left corner of the tableau, with its amounts. Layers share a cell."""
    sources, destinations = problems.names(problem)[:2]
    supply, demand = problems.margins(problem)[:2]

    def cost(i: int, j: int) -> str:
        route: Any = problem.costs[i][j]
        if not isinstance(problem, AxialProblem):
            return _cost(route)
        return " | ".join("…" if k is None else _cost(route[k]) for k in _first(route))

    columns = _first(demand)
    rows = [
        ["⋮"] * (len(columns) + 2)
        if i is None
        else [
            _short(sources[i]),
            *("…" if j is None else cost(i, j) for j in columns),
            show(supply[i]),
        ]
        for i in _first(supply)
    ]
    head = ["", *("…" if j is None else _short(destinations[j]) for j in columns), "Supply"]
    foot = ["Demand", *("…" if j is None else show(demand[j]) for j in columns), ""]
    return form.Table("The problem as it was read", head, [*rows, foot], testid="preview")


def _first(line: Sequence[object]) -> list[int | None]:
    """The indices to show; None stands for two or more that are left out."""
    if len(line) <= PREVIEW_SIDE + 1:
        return list(range(len(line)))
    return [*range(PREVIEW_SIDE), None]


def _cost(cost: Number | None) -> str:
    return "closed" if cost is None else show(cost)


def _short(name: str) -> str:
    return name if len(name) <= _NAME_LETTERS else f"{name[: _NAME_LETTERS - 1]}…"
