"""The two phases of a macro-iteration."""

from __future__ import annotations

from dataclasses import dataclass

from solvers.iio.colours import Colours
from solvers.iio.narrator import Narrator
from solvers.iio.pricing import Candidates
from solvers.iio.tree import Path, Tree, signed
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
    order: list[int] | None,
    candidates: Candidates,
    work: Work,
    narrator: Narrator | None,
) -> Steps[Flows]:
    """Raise each candidate as far as it goes, and return those that rose.

    Given the tree's preorder, it colours the tree and walks only the loops that colours admit.
    """
    flow = tree.flow
    extra: Flows = {}
    colours = Colours(tree, order) if order else None
    rows, columns = candidates.rows.data, candidates.columns.data
    if narrator:
        yield from narrator.going_inside(colours, extra)
    for turn, k in enumerate(colours.admitted(candidates) if colours else range(len(candidates))):
        if turn % _BETWEEN_PAUSES == 0:
            yield None
        cell = rows[k], columns[k]
        path = tree.path(cell)
        falling, rising = signed(path)
        theta = min([flow[node] for node in falling])
        if not theta:
            work.wasted_walks += 1
            continue
        if narrator:
            yield from narrator.skipped(k)
            yield narrator.admitted(cell, path, theta)
        filled = [node for node in rising if not flow[node]]
        tree.shift(falling, rising, theta)
        emptied = [node for node in falling if not flow[node]]
        if colours:
            for node in filled:
                colours.merge(node)
            for node in emptied:
                colours.split(node)
        extra[cell] = theta
        work.moves += 1
        work.inside_pivots += 1
        work.inside_path_length += len(falling) + len(rising)
        if narrator:
            yield narrator.raised(filled, emptied)
    if narrator:
        yield from narrator.skipped(len(candidates))
    return extra


def out(
    tree: Tree, extra: Flows, bland: bool, work: Work, narrator: Narrator | None
) -> Steps[None]:
    """Put each extra cell in the tree, or empty it. Each is taken from `extra` in its turn."""
    flow, cost = tree.flow, tree.cost
    for cell, amount in list(extra.items()):
        path = tree.path(cell)
        falling, rising = signed(path)
        # The tree may have changed since the pricing, so the reduced cost is out of date.
        change = tree.table.cost.item(cell)
        change += sum([cost[node] for node in rising]) - sum([cost[node] for node in falling])
        raising = change < 0
        if not raising:
            falling, rising = rising, falling
        theta = min([flow[node] for node in falling])
        if raising or theta < amount:
            leaving = _leaving(tree, path, raising, theta, bland)
        else:
            theta, leaving = amount, None
        if narrator:
            yield narrator.weighed(cell, path, change, theta, leaving, bland)
        del extra[cell]
        if leaving is None and not theta:
            work.wasted_walks += 1
            continue
        if theta:
            tree.shift(falling, rising, theta)
            work.moves += change != 0
        if leaving is not None:
            tree.swap(cell, amount + theta if raising else amount - theta, path, leaving)
        work.out_pivots += 1
        work.out_path_length += len(falling) + len(rising)
        if narrator:
            yield narrator.settled()


def _leaving(tree: Tree, path: Path, raising: bool, theta: int, bland: bool) -> int:
    """Of the edges that empty, return the last that the goods pass from the loop's highest node.

    This is Cunningham's rule, which keeps runs of degenerate pivots short.
    """
    up, down = path
    backwards = down[::2][::-1] + up[::2] if raising else up[1::2][::-1] + down[1::2]
    tied = [node for node in backwards if tree.flow[node] == theta]
    return min(tied, key=tree.cell) if bland else tied[0]
