"""The cells of a table that has only spaces between them."""

from __future__ import annotations

import re
from collections import Counter
from itertools import takewhile

from playground.formats.grid import MOST_FILLED, MOST_ROWS, Row, gather, too_large
from playground.formats.read.numbers import is_closed, is_number

_RULE = re.compile(r"[-=+_ ─-╿]*")
_CURRENCY = re.compile(r"(?<!\S)([$£€¥]) (?=\d)|(?<=\d) ([€£])(?!\S)")
_WIDEST = 100
"""Names and numbers with spaces in them are looked for in rows of up to so many words."""


def aligned_rows(lines: list[str]) -> list[Row]:
    """Split at gaps of two spaces where that gives even rows, and else at every space."""
    if sum(1 for line in lines if line.strip()) > MOST_ROWS:
        raise too_large("rows")
    lines = ["" if _is_rule(line) else line.expandtabs() for line in lines]
    rows = gather(_words(line) for line in lines)
    if any(len(row.cells) > _WIDEST for row in rows):
        rows = [Row(row.number, _with_name(row.cells)) for row in rows]
    else:
        rows = _best_split(rows, gather(re.split("  +", line.strip()) for line in lines))
    _indent(rows, lines)
    return rows


def _is_rule(line: str) -> bool:
    return bool(_RULE.fullmatch(line) and re.search(r"\S{4}", line))


def _words(line: str) -> list[str]:
    if any(sign in line for sign in "$£€¥"):
        line = _CURRENCY.sub(lambda match: match[1] or match[2], line)
    if line.isascii():
        return line.split(None, MOST_FILLED)
    return re.split(" +", line.strip(), maxsplit=MOST_FILLED)


def _is_value(cell: str) -> bool:
    return is_number(cell) or is_closed(cell)


def _count(row: Row) -> int:
    """Return how many values end a row that has a number among them."""
    values = list(takewhile(_is_value, reversed(row.cells)))
    values = values[:-1] if len(values) == len(row.cells) and values[-1].isalpha() else values
    return len(values) if any(map(is_number, values)) else 0


def _are_even(rows: list[Row]) -> bool:
    counts = [count for row in rows if (count := _count(row)) > 1]
    return len(counts) > 1 and max(counts) - min(counts) < 2 and len(set(counts[1:-1])) < 2


def _best_split(words: list[Row], wide: list[Row]) -> list[Row]:
    narrow = [Row(row.number, _with_name(row.cells)) for row in words]
    _join_numbered_names(narrow)
    pairs = list(zip(narrow, wide, strict=True))
    spaced = [c for n, w in pairs if _count(n) > 1 for c in w.cells if " " in c and c[0].isdigit()]
    use_wide = (
        _are_even(wide)
        and all(_count(w) > 1 for n, w in pairs if _count(n) > 2)
        and all(map(is_number, spaced))
        and not (spaced and _are_even(narrow) and all(c[:3].isdigit() for c in spaced))
    )
    rows = wide if use_wide else narrow
    width = max(map(_count, rows), default=0)
    for k, row in enumerate(rows):
        if _count(row) > 1:
            break
        splits = (wide[k].cells, _paired(words[k].cells), words[k].cells)
        fitting = (cells for cells in splits if len(cells) > 1 and abs(len(cells) - width) < 2)
        heading = k + 1 < len(rows) and _count(rows[k + 1]) > 1
        row.cells = next(fitting, wide[k].cells) if heading else [" ".join(words[k].cells)]
    return rows


def _with_name(words: list[str]) -> list[str]:
    """Join the words that begin a row into one name."""
    name = list(takewhile(lambda word: not word[0].isdigit() and not _is_value(word), words))
    if len(name) < 2 or len(name) == len(words) > _WIDEST:
        return words
    return [" ".join(name), *words[len(name) :]]


def _join_numbered_names(rows: list[Row]) -> None:
    """Rows that begin "Plant 1", "Plant 2" have the number in their names."""
    named = [row for row in rows if _count(row) > 2 and not _is_value(row.cells[0])]
    uses = Counter(row.cells[0] for row in named)
    starts = Counter(tuple(row.cells[:2]) for row in named)
    for row in named:
        if uses[row.cells[0]] > 1 and starts[tuple(row.cells[:2])] == 1:
            row.cells[:2] = [" ".join(row.cells[:2])]


def _paired(words: list[str]) -> list[str]:
    """Join each number or lone letter to the word before it: "Store 1", "Mill A"."""
    names: list[str] = []
    for word in words:
        if names and (word.isdigit() or len(word) == 1) and len(names[-1]) > 1:
            names[-1] += f" {word}"
        else:
            names.append(word)
    return names


def _indent(rows: list[Row], lines: list[str]) -> None:
    """Give an empty first cell to each short row that begins beyond the first column."""
    width = max((len(row.cells) for row in rows if is_number(row.cells[-1])), default=0)

    def margin(row: Row) -> int:
        return len(lines[row.number - 1]) - len(lines[row.number - 1].lstrip())

    ends = [margin(row) + len(row.cells[0]) for row in rows if len(row.cells) == width]
    edge = min(ends, default=0)
    for row in rows:
        if len(row.cells) < width and margin(row) > edge:
            row.cells.insert(0, "")
