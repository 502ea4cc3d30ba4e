"""What is asked of the student, and how an answer is judged.

An answer is a key: "r0d2" for a cell, "r0" or "d2" for a line, or a word. A question may take
several in turn, as a loop does; `given` holds those accepted so far.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from playground.scenes.frames import Frame
from playground.scenes.words import Cell

Given = tuple[str, ...]


def key_of(cell: Cell) -> str:
    return f"r{cell[0]}d{cell[1]}"


def keys_of(cells: Iterable[Cell]) -> tuple[str, ...]:
    return tuple(map(key_of, cells))


def cell_of(key: str) -> Cell | None:
    found = re.fullmatch(r"r([0-9]{1,3})d([0-9]{1,3})", key)
    return (int(found[1]), int(found[2])) if found else None


@dataclass(kw_only=True)
class Question:
    """A question with one answer, which is any of `legal`; the method's own comes first.

    The first `seen` steps of the run are on show, and then `picture`, if there is one. Once it is
    answered, the sentence of step `told` explains it. It is answered by any cell if `cells` is
    true, or by one of `options`. `why` gives the reason against a wrong answer, and `clues` the
    hints, mildest first. If it is a `decision`, the run goes on from the student's answer.
    """

    title: str
    prompt: str
    seen: int
    told: int | None
    legal: Sequence[str]
    why: Callable[[str], str] = str
    clues: Callable[[], Sequence[str]] = tuple
    picture: Callable[[], Frame] | None = None
    cells: bool = True
    options: Mapping[str, str] = field(default_factory=dict)
    decision: Cell | None = None

    def allowed(self, given: Given) -> Sequence[str]:
        """Return the answers that are right now, the one to show first."""
        return self.legal

    def complete(self, given: Given) -> bool:
        return bool(given)

    def ask(self, given: Given) -> str:
        return self.prompt

    def fault(self, given: Given, key: str) -> str:
        """Say what is wrong with an answer that is not allowed."""
        return self.why(key)

    def hints(self, given: Given) -> Sequence[str]:
        return self.clues()

    def frame(self, given: Given) -> Frame | None:
        return self.picture() if self.picture else None


def own_first(own: Cell, legal: Iterable[Cell]) -> tuple[str, ...]:
    """Return the keys of the legal cells, beginning with the method's own."""
    return keys_of([own, *(cell for cell in legal if cell != own)])


def by_cell(why: Callable[[Cell], str]) -> Callable[[str], str]:
    """Adapt a reason that takes a cell to one that takes its key."""

    def by_key(key: str) -> str:
        cell = cell_of(key)
        assert cell is not None
        return why(cell)

    return by_key
