"""The one way in: any file or pasted text, to a problem."""

from __future__ import annotations

from dataclasses import replace

from playground.formats.decoding import decode
from playground.formats.questions import QUESTIONS, Ambiguous, Answers, Reading
from playground.formats.tableau import read_tableau
from playground.wording import either
from solvers import Problem, ProblemError
from solvers.errors import quoted

__all__ = ["QUESTIONS", "Ambiguous", "Answers", "Reading", "read"]


def read(
    data: str | bytes,
    second: str | bytes | None = None,
    *,
    maximize: bool | None = None,
    **answers: str,
) -> Reading:
    """Read a problem and say how it was understood, or raise a `ProblemError`."""
    from playground.formats.decoding import rows_of_cells

    return Reading(read_tableau(rows_of_cells(decode(data)), bool(maximize)), "Tableau")
