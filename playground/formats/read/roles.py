"""Giving the blocks their roles: each way in which some could be costs, supplies and demands."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product

from playground.formats.read import shaping
from playground.formats.read.blocks import Block, Document, Line
from playground.formats.read.framing import Frame, frames, is_named, lists_in, narrowed
from playground.formats.read.numbers import Numbers
from playground.formats.read.proposal import Proposal
from playground.formats.read.sheet import is_value
from playground.formats.read.words import AMOUNTS, folded, label
from playground.wording import counted
from solvers.errors import quoted

_NEAREST = 6
"""How many lists are tried for each role, the nearest first."""


@dataclass(frozen=True)
class Edge:
    """A row or a column of the costs' own block: one with a label, or the first or last."""

    across: bool
    line: int | None = None
    end: int = 0


Source = Edge | Line | None
_FIRST, _LAST = 0, -1
_EDGES = [Edge(across, end=end) for across in (False, True) for end in (_LAST, _FIRST)]


def proposals(document: Document, numbers: Numbers) -> Iterator[Proposal]:
    """Yield every reading that no label forbids, be it sound or not."""
    lists = [_named(line, document) for block in document.blocks for line in lists_in(block)]
    for host in [*document.spreads, *document.blocks]:
        others = [line for line in lists if not _lies_in(line, host)]
        others.sort(key=lambda line: (-line.firmness, _distance(line, host)))
        found = list(frames(host, numbers))
        for frame in found:
            yield from _in_frame(frame, others, document)
        lines = others + [line for line in lists if line.firmness == 2 and line not in others]
        for costs, origin in shaping.rearranged(found[0].core, lines) if found else ():
            for proposal in _in_frame(Frame(costs, costs, {}, {}), lines, document):
                proposal.use(origin)
                if proposal.amounts or (costs.unlisted and not _doubt_routes(proposal)):
                    yield proposal


def _doubt_routes(proposal: Proposal) -> None:
    proposal.doubts.append("The routes are listed, but no place has a supply or a demand.")


def _named(line: Line, document: Document) -> Line:
    """Give a script's list of amounts the script's list of names, or put it in their order."""
    names = document.script.names.get(line.role, []) if document.script else []
    if len(names) != len(line.cells):
        return line
    if not any(line.names):
        return replace(line, names=tuple(names))
    same = sorted(names) == sorted(line.names) and len(set(names)) == len(names)
    order = {name: k for k, name in enumerate(line.names)}
    return line.only([order[name] for name in names]) if same else line


def _lies_in(line: Line, host: Block) -> bool:
    row, column = line.cells[0]
    return line.block.sheet is host.sheet and row in host.rows and column in host.columns


def _distance(line: Line, host: Block) -> int:
    row = line.cells[0][0]
    apart = line.block.sheet is not host.sheet
    return 10**9 if apart else min(abs(row - host.rows[0]), abs(row - host.rows[-1]))


def _in_frame(frame: Frame, lists: list[Line], document: Document) -> Iterator[Proposal]:
    core = frame.core
    if core.role[0] in AMOUNTS and min(core.shape) == 1:
        return
    even = len({core.sheet.values[row] & core.mask for row in core.rows}) == 1
    whole = core.unlisted is not None or (document.script and core.role[0] == "cost" and even)
    supplies, demands = (_sources(frame, role, lists, not whole) for role in AMOUNTS)
    for supply, demand in product(supplies, demands):
        if _is_sensible(supply, demand):
            shared = isinstance(supply, Edge) and supply == demand
            for supply_first in (True, False)[: 1 + shared]:
                yield from _proposed(frame, supply, demand, supply_first)


def _sources(frame: Frame, role: str, lists: list[Line], edges: bool) -> Sequence[Source]:
    """Return where one kind of amount could be. A label in the block itself settles it."""
    own = [Edge(False, k) for k in frame.columns.get(role, ())]
    own += [Edge(True, k) for k in frame.rows.get(role, ())]
    if own:
        return own[:_NEAREST]
    core = frame.core
    fitting = [line for line in lists if line.role in (role, "") and _could_fit(line, core)]
    firm = [line for line in lists if (line.role, line.firmness) == (role, 2)]
    totals = [Edge(False, k) for k in frame.columns.get("total", ())[:1]]
    totals += [Edge(True, k) for k in frame.rows.get("total", ())[:1]]
    misfits = [line for line in firm if len(line.cells) > 1 and line not in fitting]
    return [None, *totals, *fitting[:_NEAREST], *misfits[:1], *_EDGES * edges]


def _could_fit(line: Line, core: Block) -> bool:
    sizes = [size - less for size in core.shape for less in (0, 1)]
    named = all(line.names) and is_named(core.row_names)
    return len(line.cells) in sizes or named or core.unlisted is not None


def _is_bare(source: Source) -> bool:
    return source.line is None if isinstance(source, Edge) else not (source and source.firmness)


def _is_sensible(supply: Source, demand: Source) -> bool:
    """Without a label the sources are the rows, and one kind of amount never comes alone."""
    if supply is None or demand is None:
        return supply is demand or not _is_bare(supply or demand)
    upright = isinstance(demand, Edge) and not demand.across
    if upright and _is_bare(demand):
        return isinstance(supply, Edge) and supply.across and supply.line is not None
    if supply != demand:
        return True
    return all(supply.names) if isinstance(supply, Line) else _is_bare(supply)


def _proposed(
    frame: Frame, supply: Source, demand: Source, supply_first: bool
) -> Iterator[Proposal]:
    """Take the amounts off the core, and see which way round they fit what is left."""
    core, places = frame.core, {}
    sources = {"supply": supply, "demand": demand}
    for role in sorted(AMOUNTS[:: 1 if supply_first else -1], key=lambda r: _order(sources[r])):
        source = sources[role]
        if isinstance(source, Edge) and source.line is not None:
            places[role] = source.line
        elif isinstance(source, Edge):
            lines = list(core.rows if source.across else core.columns)
            if len(lines) < 2:
                return
            places[role] = lines.pop(source.end)
            core = narrowed(core, lines) if source.across else core.part(columns=lines)
    if not core.columns:
        return
    edges = {role: source for role, source in sources.items() if isinstance(source, Edge)}
    crossed = len({edge.across for edge in edges.values()}) == 2
    found = {
        role: _edge_line(frame.block, core, edges[role], places[role], crossed)
        if role in edges
        else source
        for role, source in sources.items()
        if source is not None
    }
    lines_: dict[str, Line] = found  # type: ignore[assignment]
    if not all(line.cells for line in lines_.values()):
        return
    proposal = _fitted(core, lines_, {role: e.across for role, e in edges.items()}, crossed)
    if proposal is None:
        return
    proposal.traits |= frame.traits
    proposal.numbered = frame.numbered
    proposal.doubts += filter(None, [frame.doubt])
    proposal.use_cells(core.sheet, frame.names)
    _describe(proposal, frame, edges, crossed)
    yield proposal


def _order(source: Source) -> bool:
    """Rows come off before columns, as a short row does not show where the columns end."""
    return not (isinstance(source, Edge) and source.across)


def _edge_line(block: Block, core: Block, edge: Edge, place: int, crossed: bool) -> Line:
    if not edge.across:
        return block.line(((row, place) for row in core.rows), block.above.get(place, ""))
    title = block.beside.get(place, "")
    under = block.line(((place, column) for column in core.columns), title)
    if all(map(is_value, under.texts())) and (crossed or under.firmness):
        return under
    typed = block.line(block.part([place]).cells(), title)
    if not crossed:
        return replace(typed, names=("",) * len(typed.cells))
    # A row that was typed without its corner begins too far left.
    columns = [column for _, column in typed.cells]
    shifted = columns == [column - 1 for column in core.columns]
    return replace(typed, names=under.names) if shifted else under


def _fitted(
    core: Block, lines: dict[str, Line], across: dict[str, bool], crossed: bool
) -> Proposal | None:
    """Return the reading, turned if labels, names or lengths say so."""
    supply, demand = lines.get("supply"), lines.get("demand")
    firm = any(line.firmness for line in lines.values())
    if crossed or False in across.values():
        ways = [across.get("supply") is not False and across.get("demand") is False]
        ways = [not ways[0]] * (across == dict.fromkeys(AMOUNTS, False)) + ways
    else:
        ways = [False, True][: 1 + firm]
    tried = []
    for turned in ways:
        down, along = (demand, supply) if turned else (supply, demand)
        proposal = Proposal(core, down, along, turned)
        proposal.down = down and _matched(proposal, down, core.row_names, "row")
        proposal.across = along and _matched(proposal, along, core.column_names, "column")
        tried.append(proposal)
    best = min(tried, key=lambda p: (p.fault is not None, -p.matches, len(p.doubts), p.turned))
    if best.fault and not crossed and not all(line.firmness == 2 for line in lines.values()):
        return None
    if best.down and best.across and best.down.block.sheet is best.across.block.sheet:
        if set(best.down.cells) & set(best.across.cells):
            return None
    best.labels = sum(line.firmness for line in lines.values())
    best.use(core)
    for line in best.amounts:
        best.use_cells(line.block.sheet, line.cells)
    if len(lines) == 1:
        (role, line), other = *lines.items(), "row of demands" if supply else "column of supplies"
        best.fault = None
        best.refuse(
            f"No {other} was found to go with the {role} in {line.where()}. Add one and label it, "
            "or give costs alone for an assignment problem."
        )
    return best


def _matched(proposal: Proposal, line: Line, names: list[str], way: str) -> Line:
    """Return the entries of a list that belong to these rows or columns, by name if it can."""
    core = proposal.costs
    own = line.block.sheet is core.sheet and line.cells[0][way == "column"] in (
        core.rows if way == "row" else core.columns
    )
    if own and len(line.cells) == len(names) and list(line.names) == names:
        return line
    mine, theirs = [folded(name) for name in line.names], {folded(name) for name in names}
    shared = theirs & {*mine} - {""}
    others = {*map(folded, core.column_names if way == "row" else core.row_names)} - theirs
    others = {name for name in others if name and not name.isdigit()}
    by_name = all(mine) and len(set(mine)) == len(mine) and len(theirs) == len(names)
    if by_name and (shared == theirs or (shared and line.block.unlisted is not None)):
        # Digits match on both sides, so they tell nothing.
        proposal.matches += not all(map(str.isdigit, names))
        # A place to which no route is listed still has its amount.
        keep = core.unlisted is not None and line.firmness > 0
        return line.only(
            [k for k, name in enumerate(mine) if name in theirs or (keep and name not in others)]
        )
    lacking = next((name for name in names if folded(name) not in shared), "")
    if len(line.cells) != len(names) or (
        by_name and core.unlisted and (shared or {*mine} & others)
    ):
        what = "supply" if (way == "row") != proposal.turned else "demand"
        if by_name and lacking and (shared or core.unlisted):
            proposal.refuse(
                f"{quoted(lacking)} has costs, but no {what} in {line.where()}. "
                "Check its spelling, or give it one."
            )
        proposal.refuse(
            f"There {'is' if len(line.cells) == 1 else 'are'} {counted(len(line.cells), 'amount')} "
            f"of {what} in {line.where()}, but the costs in {core.where()} have "
            f"{counted(len(names), way)}. Give one for each."
        )
    elif (shared or {*mine} & others) and lacking:
        proposal.doubts.append(f"{quoted(lacking)} is not among the names in {line.where()}.")
    return line


def _describe(proposal: Proposal, frame: Frame, edges: dict[str, Edge], crossed: bool) -> None:
    """Name the layout, and say whether it is one that people expect."""
    core, supply, demand = proposal.costs, proposal.supply, proposal.demand
    if supply is None or demand is None:
        proposal.layout, proposal.customary = "Assignment table", True
        proposal.traits["layout"] = "assignment"
        if "total" in frame.rows or "total" in frame.columns:
            proposal.doubts.append("A line headed Total does not hold the sums of the costs.")
    elif crossed:
        row, column = proposal.across.cells[0], proposal.down.cells[0]  # type: ignore[union-attr]
        top, left = row[0] < core.rows[0], column[1] < core.columns[0]
        if top == left:
            proposal.traits["layout"] = "amounts-first" if top else "tableau"
        proposal.traits["supply"] = "left" if left else "right"
        short = top and not left and len(core.sheet.rows[row[0]]) <= column[1]
        proposal.customary = row[1] == core.columns[0] and not short
    else:
        proposal.layout = "Lists and a table of costs"
        starts = [line.cells[0][0] for line in (supply, demand)]
        square = len(core.rows) == len(core.columns)
        proposal.customary = starts[0] < starts[1] < core.rows[0] and not square
        for line in (supply, demand) if is_named(core.row_names) else ():
            if line.block.rows == frame.block.rows and line.title and not label(line.title):
                if len(line.cells) == len(core.columns):
                    proposal.doubts.append(f"{quoted(line.title)} is named like a source.")
