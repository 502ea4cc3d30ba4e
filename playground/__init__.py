"""File formats, scenes, the page and the command line of Transport Playground."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from solvers import Problem

__all__ = ["read_problem"]


def read_problem(text_or_bytes: str | bytes, *, maximize: bool = False) -> Problem:
    """Read a tableau in CSV, or raise a `ProblemError` that names the place and the cause."""
    # Imported late, so that the site builder can start before NumPy is installed.
    from playground.formats.decoding import decode, rows_of_cells
    from playground.formats.tableau import read_tableau

    return read_tableau(rows_of_cells(decode(text_or_bytes)), maximize)
