"""Two grey images as grids of numbers, as in the DOTmark benchmark."""

from __future__ import annotations

import re

from playground.formats.read.numbers import Numbers, is_number
from playground.formats.read.questions import Answers, Reading
from solvers import ProblemError, limits
from solvers.images import image_problem, mass_note

_LINE = re.compile(r"[^\n]+")


def read_images(first: str, second: str, answers: Answers) -> Reading:
    """Read the problem of moving the first image onto the second."""
    grids = {"first": _grid(first, "first"), "second": _grid(second, "second")}
    texts = [cell for grid in grids.values() for row in grid for cell in row]
    numbers = Numbers(texts, answers, continental=";" in first)
    a, b = (
        [
            [
                numbers.number(cell, f"Row {i}, column {j} of the {which} image")
                for j, cell in enumerate(row, 1)
            ]
            for i, row in enumerate(grid, 1)
        ]
        for which, grid in grids.items()
    )
    problem = image_problem(a, b)
    notes = (
        f"The pixels of the first image ({len(a)} x {len(a[0])}) send, and those of the second "
        f"({len(b)} x {len(b[0])}) receive. A cost is the squared distance.",
        mass_note(a, b),
        *numbers.notes,
    )
    return Reading(problem, "Two images", tuple(filter(None, notes)))


def _grid(text: str, which: str) -> list[list[str]]:
    mark = next((mark for mark in "\t;," if mark in text), None)
    grid: list[list[str]] = []
    pixels = 0
    for line in _LINE.finditer(text):
        if not (content := line[0].rstrip(" \t;,")):
            continue
        cells = [cell.strip(' "') for cell in content.split(mark, limits.SIDE)]
        if not grid and not is_number(cells[0]):
            raise ProblemError(
                f"The {which} file does not begin with a number. Two files must be two images "
                "(grids of numbers), or a list of routes headed from, to, cost and a list of "
                "places. Open any other problem as one file."
            )
        pixels += len(cells)
        if pixels > limits.SIDE:
            raise ProblemError(
                f"The {which} image has more than {limits.SIDE:,} pixels, and each pixel is a "
                "place. Use a smaller one, such as 32 x 32."
            )
        grid.append(cells)
    return grid
