"""The one way in: any file or pasted text, to a problem."""

from __future__ import annotations

import csv
import io
from dataclasses import replace

from playground.formats import xlsx
from playground.formats.grid import Grid, gather
from playground.formats.layouts import read_layout
from playground.formats.read.decoding import decode, refuse_large
from playground.formats.read.questions import QUESTIONS, Ambiguous, Answers, Reading
from playground.formats.saved import read_saved
from playground.formats.table_text import split_table
from playground.formats.tableau import read_tableau
from playground.wording import either
from solvers import ProblemError
from solvers.errors import quoted
from solvers.inputs import read_goal

__all__ = ["QUESTIONS", "Ambiguous", "Answers", "Reading", "read"]


def read(
    data: str | bytes,
    second: str | bytes | None = None,
    *,
    maximize: bool | None = None,
    **answers: str,
) -> Reading:
    """Read a problem and say how it was understood, or raise a `ProblemError`."""
    for key, answer in answers.items():
        if key not in QUESTIONS:
            raise ProblemError(f"{quoted(key)} is not an option. Use {either(QUESTIONS)}.")
        if QUESTIONS[key] and answer not in QUESTIONS[key]:
            raise ProblemError(f"{key} must be {either(QUESTIONS[key])}, not {quoted(answer)}.")
    refuse_large(data)
    reading = _read(data, second, answers)
    if maximize is None or read_goal(maximize) == reading.problem.maximize:
        return reading
    return replace(reading, problem=reading.problem.replace(maximize=maximize))


def _read(data: str | bytes, second: str | bytes | None, answers: Answers) -> Reading:
    other = None if second is None else _text(second, answers)
    if isinstance(data, bytes) and xlsx.is_workbook(data):
        return _read_workbook(xlsx.rows(data, answers), other, answers)
    text = decode(data)
    if (problem := read_saved(text)) is not None:
        _refuse_second(other)
        return Reading(problem, "Saved problem")
    if reading := read_layout(text, other, answers):
        return reading
    _refuse_second(other)
    return read_tableau(split_table(text), answers)


def _text(data: str | bytes, answers: Answers) -> str:
    if isinstance(data, bytes) and xlsx.is_workbook(data):
        return xlsx.text(data, answers)
    return decode(data)


def _read_workbook(cells: list[list[str]], second: str | None, answers: Answers) -> Reading:
    text = io.StringIO()
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(cells)
    if reading := read_layout(text.getvalue(), second, answers):
        return reading
    _refuse_second(second)
    # A sheet has no short rows, only empty cells.
    width = max(map(len, cells), default=0)
    rows = gather([*row, *[""] * (width - len(row))] if row else [] for row in cells)
    return read_tableau(Grid(rows, "a workbook"), answers)


def _refuse_second(second: str | None) -> None:
    if second is not None:
        raise ProblemError(
            "Two files go together only as a list of routes and a list of places, or as two "
            "images. Open one file at a time."
        )
