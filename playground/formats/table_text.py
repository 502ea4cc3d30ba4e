"""From text to rows of cells: which kind of table it is, and what separates its cells."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator

from playground.formats import table_markup as markup
from playground.formats.grid import MOST_COLUMNS, MOST_LINES, Grid, gather, too_large
from playground.formats.read.decoding import unix_lines
from playground.formats.read.numbers import is_closed, is_number
from playground.formats.table_aligned import aligned_rows
from solvers import ProblemError

_KINDS = {"\t": "tabs", ";": "semicolons", "|": "bars", ",": "commas", " ": "spaces"}
_COLOURS = re.compile(r"\x1b\[[\d;]{0,20}m")
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*', re.I)


def split_table(text: str) -> Grid:
    """Return the cells of delimited or aligned text, Markdown, LaTeX or HTML."""
    text = _COLOURS.sub("", unix_lines(text))
    if markup.is_html(text):
        return Grid(gather(markup.html_rows(text)), "HTML")
    if markup.is_latex(text):
        return Grid(gather(markup.latex_rows(text)), "LaTeX")
    # A spreadsheet may add a million empty rows.
    end = text.find("\n", len(text.rstrip(",;\t \n")))
    if text.count("\n", 0, end if end >= 0 else None) > MOST_LINES:
        raise too_large("rows")
    lines = (text[:end] if end >= 0 else text).split("\n")
    declared = _DECLARED.fullmatch(lines[0])
    if declared:
        lines[0] = ""
    mark = declared[1] if declared else _separator(lines)
    if mark == " ":
        return Grid(aligned_rows(lines), "aligned text")
    if mark == "|":
        return Grid(gather(markup.markdown_rows(lines)), "Markdown")
    kind = f"text with {_KINDS.get(mark, 'separators')}"
    return Grid(gather(_delimited(lines, mark)), kind, continental=mark == ";")


def _delimited(lines: list[str], mark: str) -> Iterator[list[str]]:
    if any(line.count(mark) > MOST_COLUMNS for line in lines):
        raise too_large("columns")
    if mark == '"':
        raise ProblemError("Line 1 makes the quotation mark a separator. Use commas.")
    reader = csv.reader((line + "\n" for line in lines), delimiter=mark, skipinitialspace=True)
    try:
        start = 1
        for row in reader:
            # An unclosed quotation mark would swallow the rows below it.
            if (
                reader.line_num > start
                and "".join(lines[start - 1 : reader.line_num]).count('"') % 2
            ):
                raise ProblemError(f"Line {start} opens a quotation mark that is never closed.")
            start = reader.line_num + 1
            yield row
    except csv.Error as error:
        raise ProblemError(
            f"Line {reader.line_num} cannot be read as CSV ({error}). Check its quotation marks."
        ) from None


def _separator(lines: list[str]) -> str:
    """Return the separator that lays bare the numbers. Commas and spaces also occur in cells."""
    sample = [line.strip(" ")[:400] for line in lines if re.search(r"\d", line[:400])]
    sample = sample[:25] + sample[25:][-25:]
    shares = {mark: [_share(line, mark) for line in sample] for mark in _KINDS}
    served = {mark: sum(map(bool, shares[mark])) for mark in _KINDS}
    for mark in "\t;|":
        if served[mark] and 2 * served[mark] >= max(served.values()):
            return mark
    return " " if sum(shares[" "]) > sum(shares[","]) else ","


def _share(line: str, mark: str) -> float:
    """Return the share of a line's cells that are values, if a separator splits it at all."""
    line = re.sub(r'"[^"]*"', lambda m: "0" if is_number(m[0][1:-1]) else "name", line)
    parts = re.split("[|│┃║]", line) if mark == "|" else line.split(mark)
    cells = [cell for part in parts if (cell := part.strip(" \t*_`"))]
    values = sum(is_closed(c) or (is_number(c) and not c.endswith(",")) for c in cells)
    return values / len(cells) if len(cells) > 1 else 0
