"""What is wrong with a reading's own cells: uneven rows, slips, gaps, and the corner."""

from __future__ import annotations

import re
from collections import Counter
from itertools import pairwise

from playground.formats.read.blocks import Block, Cell
from playground.formats.read.framing import is_named
from playground.formats.read.numbers import Numbers, is_closed, is_missing
from playground.formats.read.proposal import ACROSS, Proposal
from playground.formats.read.sheet import MARK, NUMBER, bits, kind
from playground.formats.read.words import label
from playground.wording import counted
from solvers.errors import quoted
from solvers.exact import show


def check_rows(proposal: Proposal) -> None:
    """Blame the row that is longer or shorter than the others, or than its heading."""
    core, down = proposal.costs, proposal.down
    sheet, span, heads = core.sheet, core.mask, [c for c in core.columns if c in core.above]
    if down and down.block.sheet is sheet and [row for row, _ in down.cells] == list(core.rows):
        column = down.cells[0][1]
        span, heads = span | 1 << column, heads + [column] * (column in core.above)
    ends = {row: (sheet.filled[row] & span).bit_length() for row in core.rows}
    counts, most = Counter(ends.values()), span.bit_length()
    headed = max(heads) + 1 if heads and max(heads) + 1 in counts else 0
    beyond = 0 < headed < most and label(core.above[headed - 1]) in ("supply", "demand", "total")
    if len(counts) == 1 or not (beyond or any(len(sheet.rows[row]) < most for row in core.rows)):
        if beyond:
            proposal.refuse(
                f"Column {headed} holds the amounts, but numbers with no heading follow."
            )
        if len(counts) > 1 and not heads:
            proposal.lines = ACROSS
        return
    usual = headed if beyond or counts[headed] > 1 or headed == most else 0
    usual = usual or max(sorted(counts, reverse=True), key=counts.__getitem__)
    odd = next(row for row in core.rows if ends[row] != usual)
    name = f" ({quoted(core.beside[odd])})" if odd in core.beside else ""
    given, wanted = ((span & (1 << end) - 1).bit_count() for end in (ends[odd], usual))
    proposal.refuse(
        f"{sheet.row_name(odd)}{name}{sheet.suffix} has {counted(given, 'number')}, but "
        f"{'the heading calls for' if usual == headed else 'another has'} {wanted:,}. Give each "
        "source a cost for every destination, or x for a closed route, and its supply."
    )


def check_cells(proposal: Proposal, numbers: Numbers) -> None:
    """Raise the error of the first cost that is neither a number, a mark nor empty."""
    core = proposal.costs
    sheet = core.sheet
    for row in core.rows:
        for column in bits(sheet.filled[row] & ~sheet.numbers[row] & core.mask):
            if not (is_closed(text := sheet.at(row, column)) or is_missing(text)):
                numbers.cost(text, sheet.place(row, column))


def check_gaps(proposal: Proposal) -> None:
    """Doubt costs that run on across an empty line, unless every row has one or has a name."""
    core = proposal.costs
    steps = {b - a for a, b in pairwise(core.rows)}
    if len(steps) > 1 and not proposal.labels and not is_named(core.row_names):
        proposal.lines = ACROSS
        if not proposal.amounts:
            proposal.doubts.append("An empty line parts the costs.")


def check_surround(proposal: Proposal) -> None:
    """Doubt costs alone that have a last row or column of words, which could be slips."""
    core = proposal.costs
    below, after = core.rows[-1] + 1, core.above.get(core.columns[-1] + 1, "")
    filled = core.sheet.filled[below] if below < len(core.sheet.filled) else 0
    if (
        len(core.columns) > 1
        and filled & core.mask == core.mask & ~core.sheet.values[below * bool(filled)]
    ):
        if filled & core.mask == core.mask:
            proposal.doubts.append(f"{core.sheet.row_name(below)} has text where numbers could be.")
    if (
        after
        and label(after) != "note"
        and not core.sheet.values[core.rows[0]] >> core.columns[-1] + 1
    ):
        proposal.doubts.append(f"The column {quoted(after)} holds no numbers.")


def corner_of(proposal: Proposal) -> Cell | None:
    """Return where a tableau's row and column of amounts meet."""
    down, across = proposal.down, proposal.across
    if not (down and across and "supply" in proposal.traits):
        return None
    return across.cells[0][0], down.cells[0][1]


def check_corner(proposal: Proposal, corner: Cell, numbers: Numbers) -> bool:
    """Account for the corner: empty, 0 or a total. Return False if it rules the reading out."""
    core, (row, column) = proposal.costs, corner
    sheet, amounts, totals = core.sheet, proposal.amounts, proposal.totals or ()
    shifted = proposal.across is not None and corner in proposal.across.cells
    text = "" if shifted else sheet.at(row, column)
    names = [core.beside.get(row, ""), core.above.get(column, "")]
    strange = [bool(name) and not label(name) for name in names]
    if not text or label(text):
        far = (core.rows[row < core.rows[0] and -1], core.columns[column < core.columns[0] and -1])
        alone = all(sheet.at(*cell) for cell in (far, (row, far[1]), (far[0], column)))
        proposal.cornered = alone and (proposal.balanced or not all(strange))
        return True
    parts = [part for part in re.split(r" *[/\\|=≠] *", text) if kind(part) == NUMBER]
    values = [numbers.number(part, sheet.place(*corner)) for part in parts[:2]]
    both = len(values) == 2 and sorted(values) == sorted(totals)
    if proposal.labels and strange[0] and len(values) == 1 and values[0] and not proposal.balanced:
        proposal.refuse(
            f"No row of demands was found: row {row + 1} ({quoted(names[0])}) is named like a "
            "source. Add one and label it, or give costs alone for an assignment problem."
        )
    if both or (len(values) == 1 and values[0] in (0, *totals)):
        proposal.use_cells(sheet, [corner])
        proposal.cornered = both or (values != [0] and proposal.balanced and sum(core.shape) > 2)
        return values != [0] or bool(proposal.labels) or not _is_diagonal(proposal, text)
    if (
        proposal.labels
        and len(values) == 1
        and all(line.role for line in amounts[:1] + amounts[1:])
    ):
        proposal.refuse(
            f"{sheet.place(*corner)} holds {text}, which is neither the total supply "
            f"({show(totals[0])}) nor the total demand ({show(totals[1])}). Check the amounts, or "
            "leave this corner empty."
        )
    if proposal.labels:
        return True
    if not values and not (kind(text) == MARK and proposal.traits.get("layout") == "tableau"):
        proposal.doubts.append(f"{sheet.place(*corner)} holds {quoted(text)}.")
    return "layout" in proposal.traits and (bool(values) or not _is_diagonal(proposal, text))


def _is_diagonal(proposal: Proposal, text: str) -> bool:
    """Whether the corner only ends the diagonal of a table of distances."""
    core: Block = proposal.costs
    at = core.sheet.at
    if len(core.rows) != len(core.columns) or "layout" not in proposal.traits:
        return False
    if any(at(row, column) != text for row, column in zip(core.rows, core.columns, strict=True)):
        return False
    down, across = (line.texts() for line in proposal.amounts)
    return text != "0" or down == across or not proposal.balanced
