"""Whether a file means its total to be as small or as large as it can be."""

from __future__ import annotations

import re
from functools import lru_cache

from playground.formats.read.blocks import Block, Document
from playground.formats.read.questions import Ambiguous
from playground.formats.read.words import folded, meanings, mentions
from solvers.errors import quoted


def _verb(latin: str, cyrillic: str) -> re.Pattern[str]:
    """Match "maximise" in several languages, and "max" where it stands for a goal."""
    return re.compile(
        rf"\b(?:lp|set_?)?{latin}imi(?:s|z|er)\w*+(?![\"']? *[=:] *(?:false|0)\b)"
        rf"|{cyrillic}имиз\w*|\b{latin} *= *@\w|\busing +\w+ +{latin}\b"
        rf"|^[^\w\n]*+{latin}[^\w\n]*+$|->? *{latin}\b|→ *{latin}\b"
        r"|\b(?:goal|objective|sense|direction|type|objetivo|objectif|ziel)\b"
        rf"[^\n\d]{{0,12}}\b{latin}(?:imum)?\b(?!\()"
        rf"|\b(?:lp\.\w+|set_objective)\([^\n]*[\"']{latin}[\"']",
        re.M,
    )


_MAXIMISE, _MINIMISE = _verb("max", "макс"), _verb("min", "мин")
_DENIED = re.compile(r"maximi[sz]e[\"']? *[=:] *(?:false|0)\b")
_MERITS = re.compile(
    r"\b(?:scores?|ratings?|efficiency|productivity|sales|margins?|yields?|returns|utility)\b"
    r"|\b(?:max(?:imum|imal|imo|ima)?|highest|largest|greatest|максимальн\w+) "
    r"(?:total|value|sum|output)"
    r"|(?:assignment|emd|transport|solve)\( *(?:-|\w+, *true\)|[\w.()]*max\b)"
    r"|(?:sense *= *|lpproblem\([^()\n]*, *)-1\b"
)


def _lines(text: str) -> str:
    return "\n".join(map(folded, text.split("\n")))


@lru_cache(maxsize=1)
def goal_of(label: str, title: str, prose: str) -> tuple[bool | None, str]:
    """Return whether to maximise, or None if that must be asked, and the word that says so.

    `label` names the costs themselves, `title` is what heads them or the code that uses them, and
    `prose` is every word of the file. Only the first two can settle the goal.
    """
    title, prose = _lines(f"{label}\n{title}"), _lines(f"{label}\n{title}\n{prose}")
    most, least = _MAXIMISE.search(title), _MINIMISE.search(title) or _DENIED.search(title)
    if most:
        return None if least else True, most[0].strip()
    if {"profit", "cost"} & meanings(label) == {"profit"}:
        return None if least else True, label
    if least:
        return False, ""
    found = _MAXIMISE.search(prose) or _MERITS.search(prose)
    words = dict.fromkeys(re.findall(r"\w+", re.sub(r"(?:non|not.for)-?profit", "", prose)))
    word = found[0].strip() if found else next((w for w in words if "profit" in mentions(w)), "")
    return None if word else False, word


def goal_in(document: Document, costs: Block) -> tuple[bool | None, str]:
    """Return the goal that a document gives these costs, as `goal_of` does."""
    title = document.text if document.script else costs.hint
    return goal_of(costs.title, title, document.prose)


def question(word: str) -> Ambiguous:
    """Return the question about the goal."""
    return Ambiguous(
        f"The file says {quoted(word)}. Is the total to be as small as it can be, or as large?",
        "goal",
        {"min": "Minimise the cost", "max": "Maximise the profit"},
    )
