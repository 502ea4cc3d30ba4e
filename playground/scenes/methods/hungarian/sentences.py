"""What the teacher says at each step: of assignments if every amount is 1, else of goods."""

from __future__ import annotations

from collections.abc import Sequence

from playground.scenes.words import Words, count, least, listed
from solvers import Step
from solvers.exact import Number, show, size_of
from solvers.hungarian.steps import CoverStep, MatrixStep, PathStep

_MOST_TERMS = 6
_LONGEST_LIST = 40


def is_assignment(words: Words) -> bool:
    return all(total == 1 for total in words.totals)


def _shipped(step: MatrixStep) -> Number:
    return sum(step.plan.values())


def _progress(words: Words, step: MatrixStep) -> str:
    """Write "3 of 4 rows" or "50 of 60 units"."""
    noun = "row" if is_assignment(words) else "unit"
    return f"{show(_shipped(step))} of {count(sum(words.supply), noun)}"


def _bound(words: Words, step: MatrixStep) -> str:
    return f"No plan can {'earn more' if words.maximize else 'cost less'} than {show(step.bound)}."


def _each(words: Words, values: Sequence[Number], first: int) -> str:
    """Write "3 for A, 5 for B and 2 others", for the lines with an open route."""
    items = [
        f"{show(value)} for {words.name(node)}"
        for node, value in enumerate(values, first)
        if (value or not first) and not all(map(words.closed, words.cells_of(node)))
    ]
    return listed(items, 4) if len(items) <= 4 else f"{items[0]}, {items[1]}, and so on"


def rows_reduced(words: Words, step: MatrixStep) -> str:
    each = _each(words, step.u, 0)
    if not each:
        return "Every route is closed, so no row can be reduced."
    if words.maximize:
        return (
            f"To maximise, subtract each profit from its row's greatest: {each}. The entries in "
            "brackets are the profit given up, and the best plan gives up least."
        )
    return (
        f"Subtract each row's least cost from the whole row: {each}. That changes every plan "
        "alike, so the best stays the best. What is left is in brackets."
    )


def columns_reduced(words: Words, step: MatrixStep) -> str:
    each = _each(words, [size_of(v) for v in step.v], words.m)
    if not each:
        which = "column with an open route" if words.table.has_closed else "column"
        return f"Every {which} has a zero already, so nothing changes. {_bound(words, step)}"
    return f"Subtract its least entry from each column with no zero: {each}. {_bound(words, step)}"


def matched(words: Words, step: MatrixStep) -> str:
    if is_assignment(words):
        return (
            "An assignment made only of zeros would be optimal. Give each row in turn its first "
            f"zero in a free column, marked 1: that assigns {_progress(words, step)}."
        )
    return (
        "A plan that uses only zeros would be optimal. Fill the zeros in reading order, each with "
        f"as much as its row and column allow: that ships {_progress(words, step)}."
    )


def _ends(words: Words, step: PathStep) -> tuple[int, int]:
    return step.path[0][0], words.m + step.path[-1][1]


def path_found(words: Words, step: PathStep) -> str:
    row, column = _ends(words, step)
    if is_assignment(words):
        return (
            f"{words.name(row)} is unassigned and {words.name(column)} is free. An augmenting path "
            "joins them: its zeros are unused (+) and used (−) by turns, with one more + than −."
        )
    limits = [step.left[row], *(step.plan[cell] for cell in step.path[1::2]), step.left[column]]
    amount = show(step.amount)
    if len(limits) <= _MOST_TERMS:
        amount = f"{least([show(limit) for limit in limits])} = {amount}"
    return (
        f"{words.name(row)} has {show(limits[0])} to send and {words.name(column)} needs "
        f"{show(limits[-1])}. An augmenting path of zeros joins them. No minus cell may go below "
        f"0, so it can carry {amount}."
    )


def augmented(words: Words, step: PathStep) -> str:
    route, progress = words.route(step.path[0]), _progress(words, step)
    if is_assignment(words):
        lead = f"The zero at {route} has a free row and a free column, so assign it."
        if len(step.path) > 1:
            dropped = listed([words.route(cell) for cell in step.path[1::2]], 2)
            taken = listed([words.route(cell) for cell in step.path[::2]], 2)
            lead = f"Swap along the path: give up {dropped}, and assign {taken}."
        return f"{lead} That makes {progress} assigned."
    amount = show(step.amount)
    lead = f"The zero at {route} joins spare supply to unmet demand, so ship {amount} there."
    if len(step.path) > 1:
        lead = f"Add {amount} on the plus cells and take {amount} off the minus cells."
    return f"{lead} That makes {progress} shipped, all on zeros."


def covered(words: Words, step: CoverStep) -> str:
    nodes = [*step.rows, *(words.m + j for j in step.columns)]
    every = [words.name(node) for node in nodes]
    names = listed(every, 5 if len(listed(every, 5)) <= _LONGEST_LIST else 2)
    if not nodes:
        lead = "There is no zero to cover."
    elif is_assignment(words):
        lines = "1 line covers" if len(nodes) == 1 else f"{len(nodes)} lines cover"
        lead = (
            f"{lines} every zero: {names}. A line holds at most one assignment, so the zeros can "
            f"assign only {_progress(words, step)}."
        )
    else:
        total = show(_shipped(step))
        terms = " + ".join(show(words.totals[node]) for node in nodes)
        if len(nodes) > 1 and len(terms) <= _LONGEST_LIST:
            total = f"{terms} = {total}"
        lines = "A line through {} covers" if len(nodes) == 1 else "Lines through {} cover"
        lead = (
            f"{lines.format(names)} every zero, so the zeros can carry at most {total} of the "
            f"{count(sum(words.supply), 'unit')}, as they do."
        )
    if step.cell is None or step.least is None:
        return f"{lead} Every uncovered route is closed, so there is no plan."
    return f"{lead} The least uncovered entry is {show(step.least)}, at {words.route(step.cell)}."


def adjusted(words: Words, step: CoverStep, before: Step) -> str:
    assert step.cell is not None and step.least is not None and isinstance(before, MatrixStep)
    size, short = show(step.least), sum(step.left[: words.m])
    crossings = " and add it where two lines cross" * bool(step.rows and step.columns)
    noun = "unassigned row" if is_assignment(words) else "unshipped unit"
    return (
        f"Subtract {size} from every uncovered entry{crossings}. {words.route(step.cell)} becomes "
        f"a zero. With {count(short, noun)}, the bound {'falls' if words.maximize else 'rises'} by "
        f"{show(short)} × {size} = {show(size_of(step.bound - before.bound))}, "
        f"to {show(step.bound)}."
    )


def complete(words: Words, step: MatrixStep) -> str:
    lead = "Every unit is shipped on a zero, and no entry is negative."
    if is_assignment(words):
        lead = (
            "Every row has a zero in a column of its own, so covering the zeros now takes "
            f"{count(words.m, 'line')}."
        )
    return f"{lead} The plan's {words.cost_word} meets the bound of {show(step.bound)}."
