"""Finding the tableau among titles, notes and totals, and taking off its names."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from itertools import islice

from playground.formats.grid import Row
from playground.formats.read.numbers import Numbers, is_number
from playground.formats.read.questions import Ambiguous, Answers
from playground.formats.tableau_body import find_body
from playground.formats.tableau_words import are_names, count_up, is_slip, is_word, label
from playground.wording import counted
from solvers import ProblemError
from solvers.errors import quoted

LAYOUT = (
    "A tableau has a row of costs for each source, with its supply last, and then a row of demands."
)


@dataclass
class Frame:
    """The rows and columns that hold values, with the names beside them and what was left out."""

    rows: list[Row]
    columns: list[int] = field(default_factory=list)
    heading: Row | None = None
    names: int | None = None
    notes: list[str] = field(default_factory=list)

    def row_name(self, row: Row) -> str:
        """Return the name beside a row, if it has one."""
        return "" if self.names is None else row.at(self.names)

    def column_name(self, column: int) -> str:
        """Return the name above a column, if it has one."""
        return self.heading.at(column) if self.heading else ""

    def skip(self, row: Row, what: str = "text") -> None:
        """Tell that a row was left out."""
        self.notes.append(f"Row {row.number} ({quoted(row.filled()[0])}) is skipped as {what}.")


def find_frame(rows: list[Row], answers: Answers) -> Frame:
    """Return the block of values in a grid."""
    above, body, skipped = find_body(rows)
    if not body:
        raise ProblemError(f"There is nothing to read: no row of numbers was found. {LAYOUT}")
    frame = Frame(body)
    for row in skipped:
        frame.skip(row)
    _drop_totals(frame, answers)
    _find_columns(frame, above)
    _find_heading(frame, above, answers)
    _find_names(frame, answers)
    if not frame.columns:
        raise ProblemError(f"No columns of numbers were found. {LAYOUT}")
    _align(frame)
    _drop_units(frame)
    return frame


def _drop_totals(frame: Frame, answers: Answers) -> None:
    """Leave out a last row of totals, unless it is the row of demands under another name."""
    *others, last = frame.rows
    if len(others) < 2 or label(last.filled()[0]) != "total":
        return
    if any(label(row.filled()[0]) == "demand" for row in others) or _adds_up(others, last, answers):
        frame.skip(frame.rows.pop(), "totals")


def _adds_up(rows: list[Row], totals: Row, answers: Answers) -> bool:
    numbers = Numbers((cell for row in rows for cell in row.cells), answers)
    columns = list(islice((c for c, cell in enumerate(totals.cells) if is_number(cell)), 20))
    return bool(columns) and all(
        numbers.number(totals.at(c), f"Row {totals.number}, column {c + 1}")
        == sum(
            numbers.number(row.at(c), f"Row {row.number}, column {c + 1}")
            for row in rows
            if is_number(row.at(c))
        )
        for c in columns
    )


def _find_columns(frame: Frame, above: list[Row]) -> None:
    """Keep the columns that hold anything or have a name, except notes on the right."""
    rows = frame.rows
    top = above[-1] if above and len(above[-1].filled()) > 1 else Row(0, [])
    width = max(len(row.cells) for row in rows)
    used = [c for c in range(width) if any(c < len(row.cells) and row.cells[c] for row in rows)]
    while len(used) > 2:
        cells = [row.at(used[-1]) for row in rows if row.at(used[-1])]
        title = top.at(used[-1])
        remarks = all(is_word(cell) and not is_slip(cell) for cell in cells)
        names = len(cells) == len(rows) and not are_names([row.at(used[0]) for row in rows])
        if not (label(title) == "note" or (remarks and not title and not names)):
            break
        frame.notes.append(f"Column {used.pop() + 1} is skipped as notes.")
    frame.columns = [c for c in range(used[0], used[-1] + 1) if top.at(c) or c in used]


def _find_heading(frame: Frame, above: list[Row], answers: Answers) -> None:
    wanted = max(len(frame.columns) - 2, min(2, len(frame.columns) - 1), 1)
    titles = list(above)
    if above and len(above[-1].filled()) >= wanted and not _is_banner(above[-1], frame):
        frame.heading = titles.pop()
    elif len(frame.rows) > 1 and _first_row_names(frame, answers):
        frame.heading = frame.rows.pop(0)
    if frame.heading and titles and len(titles[-1].filled()) > 1:
        # A label may stand in the upper of two rows of headings.
        for c in frame.columns:
            if not frame.heading.at(c) and label(titles[-1].at(c)) in ("supply", "demand"):
                frame.heading.cells += [""] * (c + 1 - len(frame.heading.cells))
                frame.heading.cells[c] = titles[-1].at(c)
    for row in titles:
        frame.skip(row)


def _is_banner(row: Row, frame: Frame) -> bool:
    """Whether a row of text spans the columns rather than names them."""
    inner = [row.at(c) for c in frame.columns[1:-1]]
    gaps = not all(inner) and any(row.cells[frame.columns[-1] :])
    return (gaps and count_up(frame.rows[0].filled()[-len(inner) :])) or (
        len(row.filled()) == 1 and not label(row.filled()[0]) and bool(row.cells[0])
    )


def _first_row_names(frame: Frame, answers: Answers) -> bool:
    """Whether a first row with numbers in it names the columns."""
    first, *others = frame.rows
    cells, last = [first.at(c) for c in frame.columns], [others[-1].at(c) for c in frame.columns]
    if label(cells[0]) == "demand" or len(cells) < 2:
        return False
    if any(label(cell) in ("supply", "total") for cell in (*cells[:2], *cells[-2:])):
        return label(cells[0]) != "supply" or not is_word(others[0].at(frame.columns[0]))
    if sum(map(is_word, cells[1:20])) > 1 and is_word(cells[-1]) and not is_slip(cells[-1]):
        return True
    named = are_names([row.at(frame.columns[0]) for row in others])
    counts = count_up(first.filled()[bool(cells[0]) and not is_number(cells[0]) :])
    demands = any(label(row.filled()[0]) == "demand" for row in (others[0], others[-1]))
    demands = demands or (len(others) > 1 and not last[-1])
    if demands and (not cells[-1] and (counts or not cells[0] or label(cells[0]) == "corner")):
        return True
    if not ((counts and (named or not cells[0])) or (named and not cells[0] and cells[-1])):
        return False
    options = {"names": "They name the columns", "numbers": "They are costs or demands"}
    message = f"Row {first.number} holds numbers that could be names. Do they name the columns?"
    return choose(answers, "header", message, options) == "names"


def _find_names(frame: Frame, answers: Answers) -> None:
    def column(k: int) -> list[str]:
        return [row.at(frame.columns[k]) for row in frame.rows]

    # Before the names may come a running number, or a word that spans the rows.
    while len(frame.columns) > 2 and _are_titles(column(1)):
        filled = list(filter(None, column(0)))
        if not (are_names(filled) or count_up(filled)):
            break
        for row in frame.rows:
            if not row.at(frame.columns[1]) and label(row.at(frame.columns[0])):
                row.cells += [""] * (frame.columns[1] + 1 - len(row.cells))
                row.cells[frame.columns[1]] = row.at(frame.columns[0])
        frame.notes.append(f"Column {frame.columns.pop(0) + 1} is skipped: the names follow it.")
    if len(frame.columns) > 2 and _are_titles(column(-1)) and all(map(is_number, column(1)[1:-1])):
        frame.names = None if are_names(column(0)) else frame.columns.pop()
    if frame.names is None and _first_column_names(frame, column(0), column(-1), answers):
        frame.names = frame.columns.pop(0)


def _are_titles(cells: list[str]) -> bool:
    distinct = len(set(cells)) == len(cells) > 1
    return distinct and are_names(cells) and not any(map(is_slip, cells))


def _first_column_names(frame: Frame, cells: list[str], last: list[str], answers: Answers) -> bool:
    if are_names(cells) or label(cells[-1]) in ("demand", "total"):
        return True
    words = sum(is_word(cell) and not is_slip(cell) for cell in cells)
    if words > 1 and 2 * words >= len(cells):
        return True
    title, end = (frame.column_name(frame.columns[k]) for k in (0, -1))
    if label(title) in ("supply", "total") or len(frame.columns) < 2:
        return False
    elsewhere = any(label(frame.column_name(c)) == "supply" for c in frame.columns[1:])
    for edge in (0, -1):
        if (not cells[edge] or label(cells[edge]) == "demand") and (elsewhere or not last[edge]):
            return len(set(cells)) == len(cells) and cells.count("") + last.count("") < 3
    if frame.heading and label(title) == "corner":
        return True
    counts = count_up(list(filter(None, cells)))
    if frame.heading and not title and end and counts:
        return True
    untitled = bool(frame.heading and not title and end and all(cells))
    if not (
        untitled or label(cells[0]) == "demand" or (counts and frame.heading and len(cells) > 2)
    ):
        return False
    options = {"names": "They name the rows", "numbers": "They are costs or supplies"}
    message = (
        f"Column {frame.columns[0] + 1} holds numbers that could be names. Do they name the rows?"
    )
    return choose(answers, "column", message, options) == "names"


def _drop_units(frame: Frame) -> None:
    """Among named rows, dashes with no name under the heading are a rule or stand for units."""
    first, *others = frame.rows
    dashes = all(not cell.strip("-–—") for cell in first.cells)
    if dashes and frame.heading and others and frame.row_name(others[0]):
        frame.skip(frame.rows.pop(0))


def _align(frame: Frame) -> None:
    """Move a heading that lacks its corner cell over its columns, and check its length."""
    heading, columns = frame.heading, frame.columns
    if heading is None:
        return
    left = frame.names is not None and frame.names < columns[0]
    if left and heading.at(frame.names or 0) and not heading.at(columns[-1]):
        ends = label(heading.filled()[-1]) in ("supply", "total")
        whole = all(row.at(columns[-1]) for row in frame.rows)
        amounts = any(label(frame.row_name(row)) == "demand" for row in frame.rows) or not whole
        if ends or not amounts or len(heading.filled()) == len(columns) - 1:
            heading.cells.insert(0, "")
    if label(heading.at(columns[-1] + 1)) == "supply" and not heading.at(columns[0]):
        del heading.cells[0]
    end = None if left else frame.names
    names = [cell for cell in heading.cells[columns[0] : end] if cell and label(cell) != "note"]
    if not len(columns) - 1 <= len(names) <= len(columns):
        length = Counter(len(row.filled()) for row in frame.rows).most_common(1)[0][0]
        if length - (frame.names is not None) == len(columns) or len(names) > len(columns):
            raise ProblemError(
                f"Row {heading.number} has {counted(len(names), 'name')}, but the rows below it "
                f"have {counted(len(columns), 'number')}. Give one name for each column; in "
                "aligned text, put two spaces between names."
            )


def choose(answers: Answers, key: str, message: str, options: dict[str, str]) -> str:
    """Return the user's answer to a question, or ask it."""
    if answers.get(key) not in options:
        raise Ambiguous(message, key, options)
    return answers[key]
