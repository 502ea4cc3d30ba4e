"""Putting several readings to the user, and finding the one that an answer means."""

from __future__ import annotations

import re

from playground.formats.read.marking import sheet_named
from playground.formats.read.proposal import Proposal
from playground.formats.read.questions import Ambiguous, Answers
from playground.formats.read.sheet import Sheet
from solvers import Problem
from solvers.exact import show

MOST_OPTIONS = 9
_KEYS = {
    "header": "The first row holds numbers that could be names. Do they name the columns?",
    "column": "The first column holds numbers that could be names. Do they name the rows?",
    "supply": "The row of demands is short, and the supplies could be at either side. Where are they?",
    "layout": "These numbers can be read in more than one way. Which is meant?",
}


def answered(
    proposals: list[Proposal], sheets: list[Sheet], answers: Answers
) -> tuple[list[Proposal], bool]:
    """Keep the readings that the answers allow, and say whether a layout was chosen.

    An answer that fits no reading is about some other file, as in a script that reads many.
    """
    if "sheet" in answers and len(sheets) > 1:
        sheet = sheet_named(sheets, answers["sheet"])
        proposals = [p for p in proposals if _sheet_of(p) is sheet]
    chosen = False
    for key in _KEYS:
        most = max((p.labels for p in proposals), default=0)
        fitting = [p for p in proposals if key in answers and p.traits.get(key) == answers[key]]
        if fitting and max(p.labels for p in fitting) == most:
            proposals, chosen = fitting, chosen or key == "layout"
    return proposals, chosen


def _sheet_of(proposal: Proposal) -> Sheet:
    if not proposal.costs.sheet.source:
        return proposal.costs.sheet
    return list(proposal.used)[-1][0] if proposal.used else proposal.costs.sheet


def question(
    offers: dict[str, tuple[Proposal, Problem]], sheets: list[Sheet], answers: Answers, plain: bool
) -> Ambiguous:
    """Ask by the one trait in which the readings differ, or else by their numbers."""
    proposals = [proposal for proposal, _ in offers.values()]
    key, names = "reading", list(offers)
    homes = [_sheet_of(proposal) for proposal in proposals]
    if plain and len(proposals) > 1:
        choices = {key: [p.traits.get(key, "") for p in proposals] for key in _KEYS}
        choices = {"sheet": [_sheet_answer(sheet, sheets) for sheet in homes]} | choices
        telling = (
            k for k, v in choices.items() if k not in answers and all(v) and len({*v}) == len(v)
        )
        key = next(telling, key)
        names = choices.get(key, names)
    if len(proposals) == 1:
        message = f"There is one reading, but it is not sure. {' '.join(proposals[0].doubts[:3])} Is it right?"
    elif key == "sheet":
        message = "Several sheets hold a problem. Which is meant?"
    else:
        message = _KEYS.get(key, _KEYS["layout"])
    shown = dict(zip(names, offers.values(), strict=True))
    options = {
        name: _described(p, problem, not plain, len(shown) > 1)
        for name, (p, problem) in shown.items()
    }
    return Ambiguous(message, key, options, previews={k: v[1] for k, v in shown.items()})


def _sheet_answer(sheet: Sheet, sheets: list[Sheet]) -> str:
    """Return a sheet's name if it is one plain word, and else its number."""
    if len(sheets) < 2 or sheet not in sheets:
        return ""
    if re.fullmatch(r"[A-Za-z]\w*", sheet.name, re.A):
        return sheet.name
    number = str(sheets.index(sheet) + 1)
    return number if sheet_named(sheets, number) is sheet else ""


def summary(proposal: Proposal) -> str:
    """Say where a reading finds each part."""
    if proposal.summary:
        return proposal.summary
    if not (proposal.supply and proposal.demand):
        return f"Costs alone in {proposal.costs.where()}, so every supply and demand is 1"
    return (
        f"Costs in {proposal.costs.where()}, supplies in {proposal.supply.where()}, "
        f"demands in {proposal.demand.where()}"
    )


def _described(proposal: Proposal, problem: Problem, goal: bool, doubts: bool) -> str:
    parts = [summary(proposal)]
    if proposal.totals:
        supply, demand = map(show, proposal.totals)
        parts.append(
            f"both total {supply}" if proposal.balanced else f"totals {supply} and {demand}"
        )
    if goal:
        parts.append("maximise" if problem.maximize else "minimise")
    return " ".join(["; ".join(parts) + ".", *proposal.doubts[:doubts]])
