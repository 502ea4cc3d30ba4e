"""What a reader hands back: how it understood the input, or a question about it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from solvers import AxialProblem, Problem, ProblemError
from solvers.errors import Where

Answers = Mapping[str, str]

QUESTIONS: dict[str, tuple[str, ...]] = {
    "comma": ("thousands", "decimal"),
    "point": ("thousands", "decimal"),
    "empty": ("closed", "zero"),
    "layout": ("tableau", "amounts-first", "assignment", "sizes-first"),
    "supply": ("left", "right"),
    "header": ("names", "numbers"),
    "column": ("names", "numbers"),
    "sheet": (),
}
"""Each question that a reader may ask, with its answers; none where the file supplies them."""


@dataclass(frozen=True)
class Reading:
    """A problem, the layout it was found in, and in words how it was understood."""

    problem: Problem | AxialProblem
    layout: str
    notes: tuple[str, ...] = ()


class Ambiguous(ProblemError):
    """Input with two readings. Read it again with `key=answer`, for one of the `options`."""

    def __init__(
        self, message: str, key: str, options: Mapping[str, str], where: Where = ()
    ) -> None:
        super().__init__(message, where)
        self.key = key
        self.options = dict(options)
