"""The numbers that a reading leaves over: harmless, a reason to ask, or more than we can model."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import islice

from playground.formats.read.blocks import Block, Document
from playground.formats.read.framing import counts_up
from playground.formats.read.numbers import Numbers
from playground.formats.read.proposal import Proposal
from playground.formats.read.sheet import NUMBER, bits, kind, mask_of
from playground.formats.read.words import AMOUNTS, COSTS, label, mentions, role
from playground.wording import counted
from solvers import ProblemError
from solvers.errors import quoted
from solvers.exact import Number

UNMODELLED = {
    "fixed": "fixed charges",
    "tier": "tiered rates",
    "goods": "several goods",
    "charge": "costs of shortage, storage or handling",
    "depot": "depots that pass goods on",
    "upper": "capacities on routes",
    "lower": "minimum amounts",
    "production": "costs of production",
    "factor": "a rate that a formula multiplies by",
}
_SHOWN = 6


def cannot_model(place: str, meaning: str) -> str:
    """Return the refusal of something that a transportation problem does not have."""
    way_out = (
        "Write out the cost of a unit on each route"
        if meaning == "factor"
        else ("Remove it to solve the problem without")
    )
    return (
        f"{place[0].upper()}{place[1:]} gives {UNMODELLED[meaning]}, which we cannot model: here "
        f"a route has one cost for each unit, and no limit. {way_out}."
    )


def unmodelled(words: str, *, table: bool = False, lone: bool = False) -> str:
    """Return what these words name that we cannot model, if anything."""
    found = mentions(words)
    if "plan" in found or ("total" in found and "fixed" not in found):
        return ""
    if meaning := next((m for m in ("fixed", "tier", "charge", "depot") if m in found), ""):
        return meaning
    if lone:
        per = re.search(r"(?i)rate|per|por|par|pro|/", words) and found & COSTS
        bound = {"upper", "source", "destination"} & found == {"upper"} and "supply" not in found
        return (
            "factor"
            if "factor" in found or per
            else "upper" * bool(bound and re.search(r"(?i)lim|ship|route", words))
        )
    if "supply" in found and "cost" in found and not table:
        return "production"
    if "goods" in found or "lower" in found:
        return "goods" if "goods" in found else "lower" * ("cost" not in found)
    return "upper" * ("upper" in found and table)


def account(proposal: Proposal, document: Document, numbers: Numbers, chosen: bool = False) -> None:
    """Say what goes unused, and judge it. If the sheet was `chosen`, the others do not matter."""
    pieces = [piece for block in document.blocks for piece in _pieces(block, proposal)]
    pieces = _without_sizes(pieces, proposal)
    sheets = {sheet for sheet, _ in proposal.used}
    proposal.whole = not proposal.doubts and not any(piece.sheet in sheets for piece, _ in pieces)
    for piece, name in pieces:
        texts = list(islice((text for text in piece.texts() if kind(text) == NUMBER), 400))
        if counts_up(texts) and min(piece.shape) == 1 and len(texts) in proposal.costs.shape:
            continue
        script = document.script is not None and document.script.runs
        inside = any((piece.sheet, row) in proposal.used for row in piece.rows) and (
            script or not name
        )
        if script and not inside and len(texts) == 1 and texts[0] in ("0", "1", "-1", "0.0"):
            continue
        place = piece.where()
        place += f" ({quoted(name)})" if name and not piece.sheet.lines else ""
        shown = ", ".join(texts[:_SHOWN]) + " and more" * (len(texts) > _SHOWN)
        said = f"{counted(piece.count(), 'number')} in {place}"
        proposal.unused.append(f"Not used: {said}: {shown}.")
        if chosen and piece.sheet not in sheets:
            continue
        if not (inside and len(texts) == 1) and _is_derived(piece, name, texts, proposal, numbers):
            continue
        words = name if mentions(name) else f"{name} {piece.hint}"
        table, lone = min(piece.shape) > 1, len(texts) == 1
        if meaning := unmodelled(words, table=table, lone=lone) or _passes_on(piece, proposal):
            proposal.refuse(cannot_model(place, meaning))
        elif not inside and _is_aside(piece, name, proposal, document):
            continue
        side, firmness = role(name)
        mine = {"supply": proposal.supply, "demand": proposal.demand}.get(side)
        if side in AMOUNTS and not lone and (mine.firmness < firmness == 2 if mine else True):
            proposal.refuse(
                f"The {side} in {place} has {counted(piece.count(), 'number')}, which do not fit the "
                f"{' x '.join(map(str, proposal.costs.shape))} costs in {proposal.costs.where()}. "
                "Give a supply for each row and a demand for each column."
            )
        proposal.over += piece.count()
        proposal.doubts.append(f"It leaves over {said}.")


def _pieces(block: Block, proposal: Proposal) -> Iterator[tuple[Block, str]]:
    """Yield what is left of a block, each with its name. A line with a label is a piece apart."""
    sheet = block.sheet
    left = {
        row: mask
        for row in block.rows
        if (mask := sheet.numbers[row] & block.mask & ~proposal.used.get((sheet, row), 0))
    }
    if not left:
        return

    def telling(name: str) -> bool:
        return bool(mentions(name) - {"filler", "source", "destination", "place", "goods"})

    titled = mask_of(c for c in block.columns if telling(block.above.get(c, "")))
    groups: dict[tuple[str, int], list[int]] = {}
    for row, mask in left.items():
        name = block.beside.get(row, "")
        if name and (telling(name) or len(left) == 1) and not sheet.lines:
            groups[name, mask] = [row]
            continue
        for column in bits(mask & titled):
            groups.setdefault((block.above[column], 1 << column), []).append(row)
        if rest := mask & ~titled:
            lone = block.above.get(rest.bit_length() - 1, "") if rest.bit_count() == 1 else ""
            whole = rest == sheet.numbers[row] & block.mask & ~titled
            name = block.title if whole or sheet.lines else lone
            groups.setdefault((name or lone, block.mask & ~titled if whole else rest), []).append(
                row
            )
    for (name, mask), rows in groups.items():
        yield block.part(rows, bits(mask)), name


def _without_sizes(pieces: list[tuple[Block, str]], proposal: Proposal) -> list[tuple[Block, str]]:
    """Account for numbers that only state the sizes."""
    m, n = proposal.costs.shape
    small = [
        (piece, [text.removesuffix(".0") for text in piece.texts()])
        for piece, name in pieces
        if piece.count() <= 2
        and (len(name) < 2 or not (role(name)[1] == 2 or unmodelled(name, lone=True)))
        if not any((piece.sheet, row) in proposal.used for row in piece.rows)
    ]
    stated = [(piece, texts) for piece, texts in small if {*texts} <= {str(m), str(n)}]
    if not stated:
        stated = [(piece, texts) for piece, texts in small if texts == [str(m + 1), str(n + 1)]]
    given = sorted(text for _, texts in stated for text in texts)
    if len(given) == 1 and m != n and not stated[0][0].title and not stated[0][0].beside:
        return pieces
    proposal.sized |= len(given) > 1 or (bool(given) and m == n)
    for piece, _ in stated:
        proposal.use(piece)
    return [(piece, name) for piece, name in pieces if all(piece is not p for p, _ in stated)]


def _is_derived(
    piece: Block, name: str, texts: list[str], proposal: Proposal, numbers: Numbers
) -> bool:
    """Whether numbers only follow from the problem: a plan, its totals, a copy, or zeros."""
    if texts in [line.texts() for line in proposal.amounts] or not re.search(
        "[1-9]", "".join(texts)
    ):
        return True
    if not proposal.amounts:
        return label(name) == "total" or (set(texts) <= {"0", "1"} and len(texts) > 1)
    if mentions(name) & {"total", "plan", "note"} and not unmodelled(name):
        return True
    try:
        total = sum(map(numbers.number, texts))
    except ProblemError:
        return False
    shipped: Number = min(proposal.totals or (0,))
    known = bool(unmodelled(name, table=True)) or role(name)[1] == 2
    times = (1, 2, 3)[: 1 + 2 * (min(piece.shape) > 1)]  # a plan may have its totals beside it
    return (
        any(total == k * shipped for k in times)
        and not known
        and (bool(name) or proposal.labels > 2)
    )


def _passes_on(piece: Block, proposal: Proposal) -> str:
    """A second table that starts where the costs end, or ends where they start, has depots."""
    costs = proposal.costs
    for mine, theirs, others in (
        (costs.column_names, piece.row_names, piece.column_names),
        (costs.row_names, piece.column_names, piece.row_names),
    ):
        ends = {*costs.row_names, *costs.column_names}
        named = all(mine) and not any(map(str.isdigit, mine)) and all(others)
        if named and min(piece.shape) > 1 and set(mine) <= set(theirs) and not ends & set(others):
            return "depot"
    return ""


def _is_aside(piece: Block, name: str, proposal: Proposal, document: Document) -> bool:
    """Whether numbers plainly belong to something else: a year in a title, a script's setting."""
    script, core = document.script, proposal.costs
    if not proposal.amounts:
        return False
    if script:
        fits = piece.count() in (*core.shape, core.shape[0] * core.shape[1]) or min(piece.shape) > 1
        named = min(line.firmness for line in proposal.amounts) > 0 and bool(core.role[0])
        return script.runs and (piece.count() == 1 or (named and not fits and not piece.role[0]))
    row, parts = piece.rows[0], [core.rows[0], core.rows[-1]]
    beside = piece.sheet is core.sheet and parts[0] - 1 <= row <= parts[1] + 1
    sealed = proposal.labels > 2 and (row > parts[1] or name.endswith(":"))
    return (
        bool(piece.beside.get(row) or (piece.count() == 1 and name))
        and piece.count() <= 2
        and len(piece.rows) == 1
        and (not beside or sealed)
    )
