"""What may be taken off a block before its costs: sizes, numbers that are names, labelled lines."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import reduce
from itertools import product
from operator import or_

from playground.formats.read.blocks import Block, Cell, Line
from playground.formats.read.finding import heading
from playground.formats.read.numbers import Numbers
from playground.formats.read.sheet import NUMBER, WORD, bits, kind
from playground.formats.read.words import AMOUNTS, label
from solvers import ProblemError

_SHORT = 3
"""A row of up to so many numbers may hold sizes or a remark."""


@dataclass(frozen=True)
class Frame:
    """A block whose `core` is the costs, with perhaps some unlabelled amounts at its edges.

    `rows` and `columns` give the labelled lines that were taken off, by their role.
    """

    block: Block
    core: Block
    rows: dict[str, list[int]]
    columns: dict[str, list[int]]
    traits: dict[str, str] = field(default_factory=dict)
    names: tuple[Cell, ...] = ()
    doubt: str = ""
    numbered: bool = False


def counts_up(cells: Sequence[str], starts: Sequence[int] = (0, 1)) -> bool:
    """Whether cells number their lines: 1, 2, 3 or 0, 1, 2."""
    return len(cells) > 1 and any(
        all(cell == str(k) for k, cell in enumerate(cells, start)) for start in starts
    )


def narrowed(block: Block, rows: Sequence[int], columns: Sequence[int] | None = None) -> Block:
    """Return some rows of a block, without the columns at its sides that they leave empty."""
    used = reduce(or_, (block.sheet.values[row] for row in rows), 0)
    columns = block.columns if columns is None else columns
    held = [c for c in columns if used >> c & 1]
    return block.part(rows, (c for c in columns if held and held[0] <= c <= held[-1]))


def is_named(names: Sequence[str]) -> bool:
    """Whether lines have names of their own, as opposed to none or labels."""
    return sum(bool(name) and not label(name) for name in names) > (len(names) > 2)


def frames(block: Block, numbers: Numbers) -> Iterator[Frame]:
    """Yield each way to take the trimmings off a block."""
    for trimmed in _trimmed(block):
        for headed, header, above, by_number in _headings(trimmed):
            for named, column, beside, doubt in _row_names(headed):
                core, rows, columns = _labelled(named, numbers)
                traits = {k: v for k, v in (("header", header), ("column", column)) if v}
                numbered = by_number or counts_up([block.sheet.at(*cell) for cell in beside])
                if core.rows and core.columns:
                    yield Frame(named, core, rows, columns, traits, above + beside, doubt, numbered)


def _trimmed(block: Block) -> Iterator[Block]:
    """Yield the block, and the block without short rows at its top or bottom."""
    counts = [(block.sheet.values[row] & block.mask).bit_count() for row in block.rows]
    plain = [not label(name) in AMOUNTS for name in block.row_names]  # noqa: E713

    def short(k: int) -> bool:
        return counts[k] <= _SHORT and plain[k] and (counts[k] < max(counts) or len(counts) < 9)

    tops = [top for top in range(3) if top < len(counts) and all(map(short, range(top)))]
    bottoms = [0, 1] if counts[-1] < min(max(counts), _SHORT) and plain[-1] else [0]
    for top, bottom in product(tops, bottoms):
        if top == bottom == 0:
            yield block
        elif rows := block.rows[top : len(counts) - bottom]:
            yield narrowed(block, rows)


def _headings(block: Block) -> Iterator[tuple[Block, str, tuple[Cell, ...], bool]]:
    """Yield the block, and the block with its first row as names if it could be that."""
    sheet, (top, *rows) = block.sheet, block.rows
    cells = [cell for c in block.columns if (cell := sheet.at(top, c))]
    figures = [cell for cell in cells if kind(cell) == NUMBER]
    name = block.beside.get(top, "")
    if not rows or label(name) == "demand" or is_named(block.column_names) or not cells:
        yield block, "", (), False
        return
    below = narrowed(block, rows)
    named = is_named(below.row_names) or not sheet.at(top, block.columns[0]) or label(name)
    whole = all(map(str.isdigit, figures)) and len(set(figures)) == len(figures) and len(cells) > 1
    runs = whole and bool(figures) and counts_up(figures, [int(figures[0][:9])])
    worded = not figures and WORD in map(kind, cells)
    worded |= (
        label(cells[-1]) in (*AMOUNTS, "total") or sum(kind(c) == WORD for c in cells[1:9]) > 1
    )
    cornered = label(name) == "corner" or (not name and is_named(below.row_names))
    short = len(figures) < len(below.columns) and "demand" in map(label, below.row_names)
    if not (worded or (named and runs) or (whole and (cornered or short or _stands_out(block)))):
        yield block, "", (), False
        return
    yield block, "numbers", (), False
    if below.columns and (above := heading(sheet, top, rows, below.columns)):
        labels = {c: name for c, name in block.above.items() if label(name) in AMOUNTS}
        title = above.pop(-1, "") or block.title
        headed = replace(
            below, above=labels | above, title=title, hint=f"{block.title} {block.hint}"
        )
        yield headed, "names", tuple((top, c) for c in block.columns), runs and named != ""


def _stands_out(block: Block) -> bool:
    """Whether a named first row rises, and stays far above all other rows, as codes or years do."""
    first, *others = (
        [int(text) for text in block.part([row]).texts() if text.isdigit() and len(text) < 12]
        for row in block.rows[:9]
    )
    rest = [value for row in others for value in row]
    rises = len(first) > 1 and first == sorted(first)
    return is_named(block.row_names) and rises and min(first) > 2 * max(rest, default=10**12)


def _row_names(block: Block) -> Iterator[tuple[Block, str, tuple[Cell, ...], str]]:
    """Yield the block, and the block with its first column as names if it could be that."""
    sheet, (first, *columns) = block.sheet, block.columns
    cells = {row: sheet.at(row, first) for row in block.rows}
    own = [cell for row, cell in cells.items() if cell and not label(block.beside.get(row, ""))]
    own += [cells[row] for row in block.rows if label(block.beside.get(row, "")) == "corner"]
    if counts_up(sorted(own, key=lambda cell: (len(cell), cell))):
        own = [cell for cell in cells.values() if cell in own]
    title, headed = block.above.get(first, ""), any(c in block.above for c in columns)
    worded = sum(kind(cell) == WORD for cell in own) * 2 >= len(own) > 0
    outside = is_named([name for row, name in block.beside.items() if name != cells.get(row)])
    distinct = len(set(own)) == len(own) and all(cell.isdigit() for cell in own) and bool(own)
    cornered = headed and (label(title) == "corner" or (not title and columns[-1] in block.above))
    labelled = any(label(cell) in ("demand", "total") for cell in cells.values())
    runs = counts_up(own) and (headed or not all(cells.values()))
    if outside or not columns or not (worded or (distinct and (cornered or labelled or runs))):
        yield block, "", (), ""
        return
    sure = worded or (cornered and (bool(title) or runs))
    doubt = f"Column {first + 1} seems to hold names." if sure else ""
    yield block, "numbers", (), doubt
    beside = {**block.beside, **{row: cell for row, cell in cells.items() if cell}}
    named = replace(block, columns=tuple(columns), beside=beside, title=block.title or title)
    taken = [(row, first) for row in block.rows if not (worded and kind(cells[row]) == NUMBER)]
    yield named, "names", tuple(taken), ""


def _labelled(
    block: Block, numbers: Numbers
) -> tuple[Block, dict[str, list[int]], dict[str, list[int]]]:
    """Take off the lines that bear a label, and what lies beyond the amounts."""
    rows = _by_label(block.rows, block.row_names)
    columns = _by_label(block.columns, block.column_names, named_only=True)
    core = narrowed(block, rows.pop(""), columns.pop(""))
    for lines, across in ((rows, True), (columns, False)):
        totals = [k for k in lines.pop("total", []) if not _adds_up(core, k, across, numbers)]
        if totals and not any(role in lines for role in AMOUNTS):
            lines["total"] = totals
    return core, rows, columns


def _by_label(
    lines: Sequence[int], names: list[str], named_only: bool = False
) -> dict[str, list[int]]:
    found: dict[str, list[int]] = {"": []}
    ended = False
    for k, (line, name) in enumerate(zip(lines, names, strict=True)):
        role = label(name)
        if role == "corner" or (role and names.count(name) > 2):
            role = ""
        parted = k > 0 and line > lines[k - 1] + 1
        if not role and ended and (name or parted or "beyond" in found or not named_only):
            role = "beyond"
        found.setdefault(role, []).append(line)
        ended |= role in AMOUNTS and bool(found[""])
    return found


def _adds_up(core: Block, line: int, across: bool, numbers: Numbers) -> bool:
    """Whether a line headed Total holds the sums of the core."""
    along, others = (core.columns, core.rows) if across else (core.rows, core.columns)

    def value(a: int, b: int) -> object:
        text = core.sheet.at(*((a, b) if across else (b, a)))
        return numbers.number(text) if kind(text) == NUMBER else 0

    try:
        return (
            len(others) > 1
            and all(
                value(line, k) == sum(value(other, k) for other in others)  # type: ignore[misc]
                for k in along[:20]
            )
        )
    except ProblemError:
        return False


def lists_in(block: Block) -> Iterator[Line]:
    """Yield the lists of a block that could be the amounts for costs in another."""
    sheet = block.sheet
    rows = _by_label(block.rows, block.row_names)
    columns = _by_label(block.columns, block.column_names)
    plain_rows = sorted(rows[""] + rows.get("beyond", []))
    plain_columns = sorted(columns[""] + columns.get("beyond", []))
    found = False
    for role in AMOUNTS:
        for row in rows.get(role, ()):
            cells = block.part([row], plain_columns).cells()
            if line := tuple(cells):
                found = True
                yield block.line(line, block.beside[row])
        for column in columns.get(role, ()):
            if line := tuple(block.part(plain_rows, [column]).cells()):
                found = True
                yield block.line(line, block.above[column])
    core = narrowed(block, plain_rows, plain_columns)
    if found or not core.columns or core.role == ("cost", 2):
        return
    for way in (False, True):  # numbers that count the entries are their names
        core = _without_count(core, way)
    if min(core.shape) == 1 or (core.role[0] in AMOUNTS and not is_named(core.row_names)):
        yield core.line(core.cells())
    if len(core.rows) == 2 and len(core.columns) > 1:
        for row in core.rows:
            yield core.line(((row, c) for c in bits(sheet.values[row] & core.mask)), "")


def _without_count(block: Block, down: bool) -> Block:
    if block.shape[down] != 2:
        return block
    at = block.sheet.at
    if down:
        beside = {row: at(row, block.columns[0]) for row in block.rows}
        named = replace(block, columns=block.columns[1:], beside=beside)
        return named if counts_up(list(beside.values())) else block
    above = {column: at(block.rows[0], column) for column in block.columns}
    named = replace(block, rows=block.rows[1:], above=above)
    return named if counts_up(list(above.values())) else block
