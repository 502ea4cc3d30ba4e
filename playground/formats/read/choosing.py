"""From a document to its problem: propose, weigh, and take the clear winner or ask."""

from __future__ import annotations

import re
from collections.abc import Iterator

from playground.formats.read import asking, evidence, goal, leftovers, marking, roles, runs
from playground.formats.read.blocks import Document
from playground.formats.read.building import build
from playground.formats.read.finding import is_comment
from playground.formats.read.numbers import Numbers, is_missing
from playground.formats.read.proposal import Proposal
from playground.formats.read.questions import MARKS, Ambiguous, Answers, Reading
from playground.formats.read.sheet import NUMBER, kind
from playground.jobs import Job
from solvers import Problem, ProblemError
from solvers.errors import quoted

_MOST_PROPOSALS = 4_000
_MOST_NOTES = 8
_TERM = r"\d+(?:\.\d+)? *\*? *[A-Za-z]\w{0,20}(?:[\[(][\w, ]{1,20}[\])])?"
_PROGRAMME = re.compile(
    rf"\b{_TERM}\s*\+\s*{_TERM}(?=[\s\S]*(?:[<>]=|=[<>lgLG]|[≤≥]))|\blinprog\b|^ROWS$[\s\S]*^COLUMNS$"
    r"|\b(?:A_?eq|A_ub|const\.mat|f\.con)\b",
    re.M,
)


def choose(document: Document, answers: Answers, maximize: bool | None) -> Job[Reading]:
    """Return the reading that the evidence or the user's answers single out."""
    continental = any(sheet.continental for sheet in document.sheets)
    numbers = Numbers(_numerals(document), answers, continental)
    if answers.keys() & MARKS:
        proposal = marking.marked(document.sheets, answers)
        leftovers.account(proposal, document, numbers)
    else:
        offered, sure = yield from _contenders(document, numbers, answers)
        proposal = offered[0]
        if not sure or "reading" in answers:
            proposal, most = yield from _ask(offered, document, numbers, answers)
            maximize = most if maximize is None else maximize
    most, word = _goal(proposal, document)
    problem = yield from build(proposal, numbers, bool(most if maximize is None else maximize))
    if most is None and maximize is None:
        raise goal.question(word)
    notes = proposal.notes or [f"{asking.summary(proposal)}."]
    notes += [f"The total is maximised, as the file says {quoted(word)}."] * bool(
        most and problem.maximize
    )
    if proposal.costs.unlisted == "x" and (shut := int(problem.scaled.closed.sum())):
        notes.append(f"Routes that are not listed are closed: {shut:,} in all.")
    unused = [*proposal.unused, *_in_prose(proposal, document)]
    if len(unused) > _MOST_NOTES:
        unused[_MOST_NOTES - 1 :] = [
            f"Not used: {len(unused) - _MOST_NOTES + 1:,} more groups of numbers."
        ]
    layout = f"{proposal.layout} in {proposal.costs.sheet.form}"
    return Reading(problem, layout, (*notes, *numbers.notes), tuple(unused))


def _numerals(document: Document) -> Iterator[str]:
    for sheet in document.sheets:
        for row in sheet.rows:
            if "," in (joined := "".join(row)) or "." in joined:
                yield from row


def _contenders(
    document: Document, numbers: Numbers, answers: Answers
) -> Job[tuple[list[Proposal], bool]]:
    proposals: list[Proposal] = []
    if not document.script and len(filled := [s for s in document.sheets if s.rows]) == 1:
        proposals += yield from runs.proposals(filled[0])
    for proposal in roles.proposals(document, numbers):
        proposals.append(proposal)
        yield "Weighing the readings"
    proposals, chosen = asking.answered(proposals, document.sheets, answers)
    proposals.sort(key=lambda p: (-p.labels, -sum(mask.bit_count() for mask in p.used.values())))
    weighed = []
    for proposal in proposals[:_MOST_PROPOSALS]:
        if evidence.weigh(proposal, document, numbers, "sheet" in answers):
            weighed.append(proposal)
        yield "Weighing the readings"
    _refuse_programme(document, weighed)
    if not weighed:
        computed = document.script.computed.values() if document.script else ()
        raise ProblemError(next(iter(computed), _nothing(document)))
    offered, sure = evidence.contenders(weighed)
    return offered, sure or (chosen and len(offered) == 1)


def _nothing(document: Document) -> str:
    found = "no table of costs" if document.blocks else "no row of numbers"
    return (
        f"There is nothing to read: {found} was found. A tableau has a row of costs for each "
        "source, with its supply last, and then a row of demands."
    )


def _refuse_programme(document: Document, proposals: list[Proposal]) -> None:
    text = document.script.code[:200_000] if document.script else document.prose
    # In matrix form, a table of ones and zeros has a bound for each row and a cost for each column.
    lengths = {(block.role[0], block.count()) for block in document.blocks if min(block.shape) == 1}
    matrix = any(
        {("demand", len(b.rows)), ("cost", len(b.columns))} <= lengths for b in document.blocks
    )
    labelled = any(
        p.labels > 1 and all(a.firmness for a in p.amounts) and p.totals for p in proposals
    )
    if not labelled and (matrix or _PROGRAMME.search(text)):
        raise ProblemError(
            "This is a linear programme, with its numbers written into an objective and "
            "constraints, which we cannot read. Give its costs, supplies and demands as a table."
        )


def _goal(proposal: Proposal, document: Document) -> tuple[bool | None, str]:
    costs = proposal.costs
    title = document.script.code[-200_000:] if document.script else costs.hint
    return goal.goal_of(costs.title, title, document.prose)


def _ask(
    offered: list[Proposal], document: Document, numbers: Numbers, answers: Answers
) -> Job[tuple[Proposal, bool | None]]:
    """Return the reading that was chosen by its number, or ask with a preview of each."""
    offered = offered[: asking.MOST_OPTIONS]
    options: list[tuple[Proposal, bool | None]] = [(proposal, None) for proposal in offered]
    # With the style of numbers, empty cells and the goal, this would be one of four questions.
    crowded = bool(answers.keys() & {"comma", "point"}) and any(
        _goal(p, document)[0] is None and _has_holes(p) for p in offered
    )
    if crowded:
        options = [(proposal, most) for proposal in offered for most in (False, True)]
    numbered = {str(k): option for k, option in enumerate(options, 1)}
    if (answer := answers.get("reading")) in numbered:
        return numbered[answer or ""]
    if answer is not None:
        raise ProblemError(
            f"There is no reading {quoted(answer)}. Give a number from 1 to {len(options)}."
        )
    offers: dict[str, tuple[Proposal, Problem]] = {}
    faults = []
    for name, (proposal, most) in numbered.items():
        try:
            most = bool(_goal(proposal, document)[0]) if most is None else most
            offers[name] = (
                proposal,
                (yield from build(proposal, numbers.given(empty="closed"), most)),
            )
        except Ambiguous:
            raise
        except ProblemError as error:
            faults.append(error)
    raise asking.question(offers, document.sheets, answers, not crowded) if offers else faults[0]


def _has_holes(proposal: Proposal) -> bool:
    core = proposal.costs
    texts = (core.sheet.at(row, column) for row in core.rows for column in core.columns)
    return any(not text or is_missing(text) for text in texts)


def _in_prose(proposal: Proposal, document: Document) -> Iterator[str]:
    """Tell of numbers in titles and notes. Comments are not data."""
    for sheet in document.sheets if not document.script else ():
        for row, cells in enumerate(sheet.rows[: len(sheet.filled)]):
            filled = [cell for cell in cells[:50] if cell] if not sheet.values[row] else []
            if (
                0 < len(filled) < 3
                and not is_comment(filled[0])
                and row + 1 not in proposal.costs.rows[: len(filled) - 1]
            ):
                if re.search(r"(?<![\w.])\d", text := " ".join(filled)) and kind(text) != NUMBER:
                    yield f"Not used: the numbers in the text of row {row + 1}{sheet.suffix}, {quoted(text)}."
