"""Weighing the readings: labels first, then faults and doubts, then lines, sizes and totals."""

from __future__ import annotations

import math
import re
from statistics import fmean

from playground.formats.read import flaws, leftovers
from playground.formats.read.blocks import Document
from playground.formats.read.building import amounts_of
from playground.formats.read.finding import is_relation
from playground.formats.read.numbers import Numbers
from playground.formats.read.proposal import Proposal
from playground.formats.read.questions import Ambiguous
from playground.formats.read.sheet import NUMBER, kind
from playground.formats.read.words import AMOUNTS, mentions, words
from solvers import ProblemError
from solvers.exact import Number
from solvers.problem import check_size

_NEAR, _FAR = 1.25, 2
"""Totals are near if one is at most so many times the other, and far apart beyond the second."""

_ALIKE = 0.75
"""A reading whose numbers spread this much less than another's has sorted them better."""

_BOUND = re.compile(r"(?:[<>=]=|=[lgeLGE]=) *(?![01]\b)\d")


def weigh(proposal: Proposal, document: Document, numbers: Numbers, chosen: bool = False) -> bool:
    """Work out what speaks for and against a reading. Return False if it is not worth a thought."""
    core, corner = proposal.costs, flaws.corner_of(proposal)
    try:
        if core.sheet.filled:
            flaws.check_rows(proposal)
            flaws.check_gaps(proposal)
        if proposal.amounts and not proposal.fault:
            supply, demand = amounts_of(proposal, numbers)
            proposal.totals = _total(supply), _total(demand)
            proposal.spread = _spread([*supply[:9], *demand[:9]], proposal, numbers)
            if corner and not flaws.check_corner(proposal, corner, numbers):
                return False
        if not proposal.fault:
            check_size(*core.shape)
            flaws.check_cells(proposal, numbers) if core.sheet.filled else None
    except Ambiguous:
        raise
    except ProblemError as error:
        proposal.fault = error
    if corner and proposal.fault:
        proposal.use_cells(core.sheet, [corner] * bool(proposal.labels))
    own = proposal.fault
    if proposal.totals and not proposal.fault and _is_plan(proposal, numbers):
        proposal.labels = min(proposal.labels, 1) * (len(document.blocks) == 1)
        proposal.doubts.append(f"The numbers in {core.where()} add up as those of a plan do.")
    leftovers.account(proposal, document, numbers, chosen)
    proposal.foreign = proposal.fault is not own
    _check_context(proposal, document)
    return True


def _is_plan(proposal: Proposal, numbers: Numbers) -> bool:
    """Whether the costs are rather the amounts shipped, as on a sheet made for a solver."""
    core = proposal.costs
    if not (core.sheet.filled and proposal.down and 1 < min(core.shape) <= max(core.shape) < 60):
        return False
    rows = [
        [numbers.number(t) for t in core.part([row]).texts() if kind(t) == NUMBER]
        for row in core.rows
    ]
    bounds = amounts_of(proposal, numbers)[proposal.turned]
    shipped = sum(map(sum, rows))
    sparse = sum(bool(value) for row in rows for value in row) < sum(core.shape)
    within = all(sum(row) <= bound for row, bound in zip(rows, bounds, strict=False))
    blank = not shipped and (len(rows[0]) < len(core.columns) or "plan" in mentions(core.title))
    return blank or (within and sparse and shipped == min(proposal.totals or (0,)))


def _total(amounts: list[Number]) -> Number:
    # Adding many unlike fractions would take long, and their problem is refused anyway.
    return sum(amounts) if len({amount.denominator for amount in amounts}) < 200 else 0


def _spread(amounts: list[Number], proposal: Proposal, numbers: Numbers) -> float:
    """How much the amounts differ in size among themselves, and the costs at the table's rim."""
    core = proposal.costs
    rows, columns = ({*lines[:4], *lines[-4:]} for lines in (core.rows, core.columns))
    texts = [core.sheet.at(row, column) for row in rows for column in columns]
    costs = [numbers.number(text) for text in texts if text.isdigit()]
    gaps: list[float] = []
    for group in filter(None, (amounts, costs)):
        sizes = [math.log(1 + abs(round(value))) for value in group]
        mean = fmean(sizes)
        gaps += [(size - mean) ** 2 for size in sizes]
    return fmean(gaps)


def _check_context(proposal: Proposal, document: Document) -> None:
    """Hear what the rest of the file has against a reading."""
    script, core = document.script, proposal.costs
    for block in (core, *(line.block for line in proposal.amounts)):
        if block.changed:
            proposal.fault = ProblemError(block.changed)
        proposal.doubts += filter(None, [block.handled])
    if proposal.over > 3 and (meaning := leftovers.unmodelled(core.title, table=True)):
        proposal.refuse(leftovers.cannot_model(core.where(), meaning))
    if core.sheet.filled and not core.sheet.source and proposal.labels < 3:
        beside = (core.sheet.at(core.rows[-1], core.columns[-1] + k) for k in (1, 2))
        if any(map(is_relation, beside)):
            proposal.doubts.append("Signs such as <= suggest a linear programme.")
    if proposal.amounts:
        return
    for side in AMOUNTS if script else ():
        if script and side in script.computed:
            proposal.fault = ProblemError(script.computed[side])
    if core.sheet.filled:
        flaws.check_surround(proposal)
    said = {
        meaning for word in set(re.findall(r"\w+", document.prose)) for meaning in mentions(word)
    }
    figures = any(
        len(words(line)) > 5 and len(re.findall(r"\b\d+\b", line)) > 2
        for line in document.prose.split("\n")
    )
    if said & {*AMOUNTS} or (_BOUND.search(script.code) if script else figures):
        proposal.doubts.append("The file speaks of amounts, which this reading does not use.")
    if min(core.shape) < 2 and not (proposal.sized or (script and core.role[0] == "cost")):
        proposal.refuse(
            "There are too few rows or columns of numbers. A tableau has a row of costs for each "
            "source, with its supply last, and then a row of demands."
        )


def contenders(proposals: list[Proposal]) -> tuple[list[Proposal], bool]:
    """Return the readings that could be meant, the likeliest first, and whether that one is sure.

    Raises the fault of the likeliest reading, if no sound one is worth offering instead.
    """
    proposals = sorted(proposals, key=_order)
    most = (
        max(
            proposal.labels
            for proposal in proposals
            if not proposal.fault or not proposal.over or proposal.labels > 1
        )
        if any(not p.fault or not p.over or p.labels > 1 for p in proposals)
        else 0
    )
    best = [proposal for proposal in proposals if proposal.labels >= most]
    sound = _distinct([proposal for proposal in best if not proposal.fault])
    clean = [proposal for proposal in sound if not proposal.doubts]
    faulty = [proposal for proposal in best if proposal.fault]
    if not clean:
        if faulty and (not sound or _explains_more(faulty[0], sound[0])):
            raise faulty[0].fault  # type: ignore[misc]
        offered = [p for p in sound if not any(_explains_more(q, p) for q in sound[:20])]
        return offered + _elsewhere(offered, proposals), False
    close = [
        p
        for p in sound
        if p.doubts and p.balanced and p.over < 2 and not any(q.balanced for q in clean)
    ]
    kept = [
        p
        for p in clean
        if not any(q.balanced and _beats(q, p) and p.imbalance > _FAR for q in clean)
    ]
    winner = next((p for p in kept if all(p is q or _beats(p, q) for q in clean)), None)
    if (
        winner
        and not close
        and not any(
            p.sized and not p.over and not winner.sized and not winner.balanced and not p.doubts
            for p in faulty
        )
    ):
        return [winner], True
    return kept + close, False


def _order(proposal: Proposal) -> tuple[object, ...]:
    p = proposal
    return (
        *(-p.labels, p.over, len(p.doubts), not p.foreign, not p.balanced, not p.sized),
        *(p.costs.role[0] != "cost", -p.lines, not p.customary, p.imbalance),
    )


def _distinct(proposals: list[Proposal]) -> list[Proposal]:
    """Merge the readings that give the same problem, keeping all that speaks for it."""
    found: dict[object, Proposal] = {}
    for p in proposals:
        core = p.costs
        rim = [
            [core.sheet.at(row, c) for c in core.columns]
            for row in (core.rows if len(core.rows) < 60 else core.rows[::20])
        ]
        kept = found.setdefault(repr((rim, [line.texts() for line in p.amounts], p.turned)), p)
        if not p.doubts:
            kept.traits = p.traits | kept.traits
            kept.customary |= p.customary
            kept.sized |= p.sized
    return list(found.values())


def _explains_more(a: Proposal, b: Proposal) -> bool:
    """Whether `a` is so much the fuller account of the file that `b` is not worth offering."""
    if a.fault and a.over and not a.foreign:
        return False
    if a.fault:
        proven = b.balanced and b.over < 3 and not b.labels
        return not proven and (b.over > a.over or (a.foreign and a.labels > 0))
    covers = all(not mask & ~a.used.get(key, 0) for key, mask in b.used.items())
    return covers and a.over < b.over and (a.balanced or not b.balanced)


def _elsewhere(offered: list[Proposal], proposals: list[Proposal]) -> list[Proposal]:
    """Return the other problems of a file that holds several: those with cells of their own."""
    taken = {key for proposal in offered for key in proposal.used}
    sheets = {sheet for sheet, _ in taken}
    others = []
    for p in proposals:
        apart = p.amounts or not sheets & {sheet for sheet, _ in p.used}
        if (
            not p.fault
            and apart
            and (p.labels > 1 or p.balanced or p.whole)
            and not taken & p.used.keys()
        ):
            others.append(p)
            taken |= p.used.keys()
    return others


def _beats(a: Proposal, b: Proposal) -> bool:
    """Whether, of two readings that account for every number, `a` is clearly the one meant."""
    if (b.numbered and not a.numbered) or (b.sized and not a.sized):
        return False
    if not b.amounts:
        return (a.cornered and not b.sized) or (a.sized > b.sized and a.lines > b.lines)
    if not a.amounts:
        return a.lines > b.lines and not b.balanced
    form, other = ((p.lines, p.sized, p.customary) for p in (a, b))
    if form > other:
        return not _is_likelier(b, a)
    return a.balanced and not b.balanced and (form == other or b.imbalance > _FAR)


def _is_likelier(a: Proposal, b: Proposal) -> bool:
    """Whether the numbers themselves speak for `a` rather than `b`."""
    if a.balanced or b.balanced:
        return a.balanced and (not b.balanced or a.lines >= b.lines)
    return _NEAR < b.imbalance > a.imbalance or a.spread < _ALIKE * b.spread
