"""The two phases of a macro-iteration."""

from __future__ import annotations

from dataclasses import dataclass

from solvers.iio.colours import Colours
from solvers.iio.narrator import Narrator
from solvers.iio.pricing import Candidates
from solvers.iio.tree import Tree
from solvers.steps import Steps
from solvers.table import Flows

_BETWEEN_PAUSES = 256


@dataclass
class Work:
    """What has been done. A path's length is its number of edges; `moves` lowered the cost."""

    macro_iterations: int = 0
    inside_pivots: int = 0
    inside_path_length: int = 0
    out_pivots: int = 0
    out_path_length: int = 0
    wasted_walks: int = 0
    moves: int = 0

    def counts(self) -> dict[str, int]:
        """Return the counts of a result."""
        counts = {"pivots": self.inside_pivots + self.out_pivots, **vars(self)}
        del counts["moves"]
        return counts


def inside(
    tree: Tree,
    colours: Colours | None,
    candidates: Candidates,
    work: Work,
    narrator: Narrator | None,
) -> Steps[Flows]:
    """Raise each candidate as far as it goes, and return those that rose.

    Given colours, it walks only the loops that they admit.
    """
    flow = tree.flow
    extra: Flows = {}
    rows, columns = candidates.rows.data, candidates.columns.data
    if narrator:
        yield from narrator.going_inside(colours, extra)
    for turn, k in enumerate(colours.admitted(candidates) if colours else range(len(candidates))):
        if turn % _BETWEEN_PAUSES == 0:
            yield None
        cell = rows[k], columns[k]
        up, down = path = tree.path(cell)
        falling = up[::2] + down[::2]
        theta = flow[falling[0]]
        for node in falling:
            if flow[node] < theta:
                theta = flow[node]
        if not theta:
            work.wasted_walks += 1
            continue
        if narrator:
            yield from narrator.skipped(k)
            yield narrator.admitted(cell, path, theta)
        filled, emptied = [], []
        for node in up[1::2] + down[1::2]:
            if not flow[node]:
                filled.append(node)
            flow[node] += theta
        for node in falling:
            flow[node] -= theta
            if not flow[node]:
                emptied.append(node)
        if colours:
            for node in filled:
                colours.merge(node)
            for node in emptied:
                colours.split(node)
        extra[cell] = theta
        work.moves += 1
        work.inside_pivots += 1
        work.inside_path_length += len(up) + len(down)
        if narrator:
            yield narrator.raised(filled, emptied)
    if narrator:
        yield from narrator.skipped(len(candidates))
    return extra


def out(
    tree: Tree, extra: Flows, bland: bool, work: Work, narrator: Narrator | None
) -> Steps[None]:
    """Put each extra cell in the tree, or empty it. Each is taken from `extra` in its turn."""
    flow, rise, cost = tree.flow, tree.rise, tree.table.cost.item
    for cell, amount in list(extra.items()):
        up, down = path = tree.path(cell)
        # The tree may have changed since the pricing, so the reduced cost is out of date.
        change = cost(cell)
        for node in up:
            change -= rise[node]
        for node in down:
            change += rise[node]
        raising = change < 0
        # Of the edges that empty, the last that the goods pass from the loop's highest node leaves.
        # This is Cunningham's rule, which keeps runs of degenerate pivots short.
        falling = down[::2][::-1] + up[::2] if raising else up[1::2][::-1] + down[1::2]
        theta, leaving = (flow[falling[0]], falling[0]) if raising else (amount, None)
        for node in falling:
            if flow[node] < theta:
                theta, leaving = flow[node], node
        if bland and leaving is not None:
            leaving = min((node for node in falling if flow[node] == theta), key=tree.cell)
        if narrator:
            yield narrator.weighed(cell, path, change, theta, leaving, bland)
        del extra[cell]
        if leaving is None and not theta:
            work.wasted_walks += 1
            continue
        if theta:
            for node in falling:
                flow[node] -= theta
            for node in up[1::2] + down[1::2] if raising else up[::2] + down[::2]:
                flow[node] += theta
            work.moves += change != 0
        if leaving is not None:
            tree.swap(cell, amount + theta if raising else amount - theta, path, leaving)
        work.out_pivots += 1
        work.out_path_length += len(up) + len(down)
        if narrator:
            yield narrator.settled()
