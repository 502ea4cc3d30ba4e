"""From text to a sheet: which kind of table it is, and what separates its cells."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Iterator

from playground.formats.read.cutting import markup
from playground.formats.read.cutting.aligned import aligned_rows
from playground.formats.read.numbers import is_closed, is_number
from playground.formats.read.sheet import (
    MOST_COLUMNS,
    MOST_LINES,
    Sheet,
    gather,
    is_value,
    too_large,
)
from playground.formats.read.words import role
from playground.jobs import Job
from solvers import ProblemError
from solvers.problem import check_size

_KINDS = {"\t": "tabs", ";": "semicolons", "|": "bars", ",": "commas", " ": "spaces"}
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*', re.I)
_BARS = re.compile("[|│┃║]")
_COMMENT = re.compile(r" *(?:#(?![\dA-Z])|//|% |/\*)")
_BLOCK_COMMENT = re.compile(r"^ */\*.{0,5000}?\*/", re.S | re.M)
_REMARK = re.compile(r"(?<=[\d,;])[ \t]*(?:#(?![\dA-Z]+\W)|//)")
_LABELLED = re.compile(
    r"[-* ]*([^\W\d][^:=,;|\t\"]{0,80}?)\** *[:=][=*]* *[\[({]?([^:=]+?)[\])}.;]* *"
)
_SIZES = re.compile(r'(?:[^\d\n]*\n){0,9}[\s"]*(\d{1,9})\b(?:[\s,;"]+(\d{1,9})\b)?')


def cut(text: str) -> Job[Sheet]:
    """Return the cells of delimited or aligned text, Markdown, LaTeX or HTML."""
    if markup.is_html(text):
        return Sheet("HTML", (yield from gather(map(_as_row, markup.html_rows(text)))))
    if markup.is_latex(text):
        return Sheet("LaTeX", (yield from gather(map(_as_row, markup.latex_rows(text)))))
    # A spreadsheet may add a million empty rows.
    end = text.find("\n", len(text.rstrip(",;\t \n")))
    text = text[:end] if end >= 0 else text
    wrapped = _suits_its_sizes(text)
    if text.count("\n") > MOST_LINES and not wrapped:
        raise too_large("rows")
    if "/*" in text:
        text = _BLOCK_COMMENT.sub(lambda found: found[0].replace("\n", "\n# "), text, 99)
    lines = text.split("\n")
    if declared := _DECLARED.fullmatch(lines[0]):
        lines[0] = ""
    apart: dict[int, list[str]] = {}
    remarks: dict[int, str] = {}
    for k, line in enumerate(lines if any(sign in text for sign in "#%/:=") else ()):
        if _COMMENT.match(line) and not re.match(r" *#[,;\t]", line):
            lines[k], apart[k] = "", [line]
            continue
        if ("#" in line or "//" in line) and (remark := _REMARK.search(line)):
            lines[k], remarks[k] = line[: remark.start()], line[remark.start() :]
        if cells := _labelled(lines[k]):
            lines[k], apart[k] = "", cells
    mark = declared[1] if declared else _separator(lines)
    if mark == "|" and _is_ruled_by_hand(lines):
        mark, lines = " ", [_BARS.sub(" ", line) for line in lines]
    if not wrapped and any(
        line.count(mark) > MOST_COLUMNS * (1 + 9 * (mark == " ")) for line in lines
    ):
        raise too_large("columns")
    rows = yield from gather(_joined(_rows(lines, mark), apart, remarks), wrapped)
    _hang(rows, apart)
    form = {" ": "aligned text", "|": "Markdown"}.get(mark)
    return Sheet(form or f"text with {_KINDS.get(mark, 'separators')}", rows, "", mark == ";")


def _suits_its_sizes(text: str) -> bool:
    """Whether the text begins with sizes that call for about as many numbers as it has."""
    if not (sizes := _SIZES.match(text)):
        return False
    m, n = int(sizes[1]), int(sizes[2] or 0)
    if len(text) < MOST_COLUMNS // 4:
        return False
    count = sum(1 for _ in re.finditer(r"[^\s,;]+", text[:50_000])) * max(len(text) / 50_000, 1)
    if not (
        shape := next((s for s in ((m, n), (m, m)) if count / 4 < s[0] * s[1] < count * 2), ())
    ):
        return False
    if 0.9 < shape[0] * shape[1] / count < 1.1 and len(text.split("\n", 1)[0]) < 30:
        check_size(*shape)
    return True


def _rows(lines: list[str], mark: str) -> Iterable[list[str]]:
    if mark == " ":
        return aligned_rows(lines)
    rows = markup.markdown_rows(lines) if mark == "|" else _delimited(lines, mark)
    return (_as_row(row[0]) if len(row) == 1 else row for row in rows)


def _joined(
    rows: Iterable[list[str]], apart: dict[int, list[str]], remarks: dict[int, str]
) -> Iterator[list[str]]:
    """Put back the lines that were cut apart from the rest, and the remarks."""
    for k, row in enumerate(rows):
        row = apart.get(k, row)
        yield [*row, remarks[k]] if k in remarks else row


def _hang(rows: list[list[str]], apart: dict[int, list[str]]) -> None:
    """Put the rows that follow "Costs: 3 5 7" under its numbers."""
    for start, cells in apart.items():
        for row in rows[start + 1 :] if len(cells) > 2 and role(cells[0])[0] == "cost" else ():
            if not row or not is_value(next(filter(None, row))):
                break
            row[:] = ["", *filter(None, row)]


def _values(text: str) -> list[str]:
    """Return the values of a line that holds nothing else, whatever parts them."""
    for between in (r"[;\s]+|,\s+", r"[,;\s]+"):
        parts = re.split(between, text.strip(" ,;\t"))
        if all(map(is_value, parts)) and not (len(parts) == 1 and parts[0].count(",") > 1):
            return parts
    return []


def _labelled(line: str) -> list[str]:
    """Return the cells of a line such as "Supply: 25, 35" or "Mill A = 25"."""
    if not (found := (":" in line or "=" in line) and _LABELLED.fullmatch(line)):
        return []
    name, rest = found.groups()
    if rest[0] in ",;\t" or "\t" in line:
        return []  # a table's own cells
    if re.fullmatch(r"\d+,\d+", rest) and role(name)[0]:
        return [name, *rest.split(",")]
    values = _values(re.sub(r"(?<=\d) [^\W\d_]{1,12}$", "", rest))
    return [name, *values] if any(map(is_number, values)) else []


def _as_row(line: list[str] | str) -> list[str]:
    """Cut a line that stands among the rows of a table, but is written in its own way."""
    if isinstance(line, list):
        return line
    return [line] if is_number(line) else _labelled(line) or _values(line) or [line]


def _is_ruled_by_hand(lines: list[str]) -> bool:
    """Whether bars only fence off the costs, which have spaces between them."""

    def is_run(cell: str) -> bool:
        return sum(map(is_value, cell.split())) > 1 and not is_number(cell)

    rows = [_BARS.split(line.strip("|│┃║ ")) for line in lines[:60] if re.search(r"\d", line)]
    runs = [sum(map(is_run, row)) for row in rows]
    return max(map(len, rows), default=4) <= 3 and max(runs) == 1 and 2 * sum(runs) >= len(rows)


def _delimited(lines: list[str], mark: str) -> Iterator[list[str]]:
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
            yield row
            yield from [[]] * (reader.line_num - start)  # so that rows are counted as lines are
            start = reader.line_num + 1
    except csv.Error as error:
        raise ProblemError(
            f"Line {reader.line_num} cannot be read as CSV ({error}). Check its quotation marks."
        ) from None


def _separator(lines: list[str]) -> str:
    """Return the separator that lays bare the numbers. Commas and spaces also occur in cells."""
    ends = lines[:200] + lines[200:][-200:]
    sample = [line.strip(" ")[:400] for line in ends if re.search(r"\d", line[:400])]
    sample = sample[:25] + sample[25:][-25:]
    shares = {mark: [_share(line, mark) for line in sample] for mark in _KINDS}
    served = {mark: sum(map(bool, shares[mark])) for mark in _KINDS}
    for mark in "\t;|":
        if served[mark] and 2 * served[mark] >= max(served.values()):
            return mark
    lone = all(map(is_number, sample)) and 2 * served[","] <= len(sample) and not served[" "]
    return " " if lone or sum(shares[" "]) > sum(shares[","]) else ","


def _share(line: str, mark: str) -> float:
    """Return the share of a line's cells that are values, if a separator splits it at all."""
    line = re.sub(r'"[^"]*"', lambda m: "0" if is_number(m[0][1:-1]) else "name", line)
    parts = _BARS.split(line) if mark == "|" else line.split(mark)
    cells = [cell for part in parts if (cell := part.strip(" \t*_`"))]
    values = sum(is_closed(c) or (is_number(c) and not c.endswith(",")) for c in cells)
    return values / len(cells) if len(cells) > 1 else 0
