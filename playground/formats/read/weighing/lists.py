"""The lists of a document that could be the amounts for costs in another block."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from playground.formats.read.blocks import Block, Document, Line
from playground.formats.read.weighing.framing import by_label, counts_up, is_named, narrowed
from playground.formats.read.words import AMOUNTS, mentions


def lists_of(document: Document) -> list[Line]:
    """Return the labelled rows and columns, and the blocks that are one list or two."""
    names = document.script.names if document.script else {}
    lines = (line for block in document.blocks for line in _lists_in(block))
    return [_named(line, names.get(line.role, [])) for line in lines if _is_list(line)]


def _is_list(line: Line) -> bool:
    return len(line.cells) > ("total" in mentions(line.title))


def _named(line: Line, names: list[str]) -> Line:
    """Give a script's list of amounts the script's list of names, or put it in their order."""
    if len(names) != len(line.cells):
        return line
    if not any(line.names):
        return replace(line, names=tuple(names))
    order = {name: k for k, name in enumerate(line.names)}
    return line.only([order[name] for name in names]) if sorted(names) == sorted(order) else line


def _lists_in(block: Block) -> Iterator[Line]:
    rows, columns = (
        by_label(block.rows, block.row_names),
        by_label(block.columns, block.column_names),
    )
    core = block.part(*(sorted(lines[""] + lines.get("beyond", [])) for lines in (rows, columns)))
    for role in AMOUNTS:
        for row in rows.get(role, ()):
            yield block.line(core.part(rows=[row]).cells(), block.beside[row])
        for column in columns.get(role, ()):
            yield block.line(core.part(columns=[column]).cells(), block.above[column])
    core = narrowed(core, core.rows)
    if (rows.keys() | columns.keys()) & {*AMOUNTS} or not core.columns or core.role == ("cost", 2):
        return
    core = _without_count(core)
    if min(core.shape) == 1 or (core.role[0] in AMOUNTS and not is_named(core.row_names)):
        yield core.line(core.cells())
    if len(core.rows) == 2 and len(core.columns) > 1:
        yield from (core.line(core.part([row]).cells(), "") for row in core.rows)


def _without_count(block: Block) -> Block:
    """Take a row or column that counts the entries of the other for their names."""
    beside = {row: block.sheet.at(row, block.columns[0]) for row in block.rows}
    above = {column: block.sheet.at(block.rows[0], column) for column in block.columns}
    if len(block.columns) == 2 and counts_up(list(beside.values())):
        return replace(block, columns=block.columns[1:], beside=beside)
    if len(block.rows) == 2 and counts_up(list(above.values())):
        return replace(block, rows=block.rows[1:], above=above)
    return block
