"""Which row of a tableau holds the demands, and which column the supplies."""

from __future__ import annotations

from playground.formats.grid import Row
from playground.formats.read.numbers import Numbers, is_closed, is_number
from playground.formats.read.questions import Answers
from playground.formats.tableau_frame import LAYOUT, Frame, choose
from playground.formats.tableau_words import label
from solvers import ProblemError
from solvers.exact import Number, show

FIRST, LAST = 0, -1
Corner = tuple[int, int]
"""The row of demands and the column of supplies, each FIRST or LAST."""

_LAYOUTS = {"tableau": (LAST, LAST), "amounts-first": (FIRST, FIRST), "assignment": None}
_OPTIONS = {
    "tableau": "Demands in the last row, supplies in the last column",
    "amounts-first": "Demands in the first row, supplies in the first column",
    "assignment": "Costs only: an assignment problem",
}


def inner(count: int, edge: int) -> slice:
    """Return the lines that are left when one edge is taken away."""
    return slice(1, count) if edge == FIRST else slice(0, count - 1)


def place(row: Row, column: int) -> str:
    """Name a cell as the file counts it."""
    return f"Row {row.number}, column {column + 1}"


class Margins:
    """Finds the amounts by their labels, or else by the corner where they meet."""

    def __init__(self, frame: Frame, numbers: Numbers, answers: Answers) -> None:
        self.frame, self.numbers, self.answers = frame, numbers, answers
        rows = {e: label(frame.row_name(frame.rows[e])) for e in (LAST, FIRST)}
        columns = {e: label(frame.column_name(frame.columns[e])) for e in (LAST, FIRST)}
        self.turned = (
            "demand" not in rows.values()
            and "supply" not in columns.values()
            and ("supply" in rows.values() or "demand" in columns.values())
        )
        """Whether the sources are the columns, so that the two kinds of amount change places."""
        self.row = _edge(rows, "supply" if self.turned else "demand")
        self.column = _edge(columns, "demand" if self.turned else "supply")

    def find(self) -> Corner | None:
        """Return where the amounts are, or None if the table holds costs alone."""
        frame, labelled = self.frame, (self.row, self.column) != (None, None)
        self._refuse_inner_labels()
        if self.answers.get("layout") in _LAYOUTS and not labelled:
            return _LAYOUTS[self.answers["layout"]]
        if min(len(frame.rows), len(frame.columns)) < 2:
            raise ProblemError(f"There are too few rows or columns of numbers. {LAYOUT}")
        corners = [
            (row, column)
            for row in ((LAST, FIRST) if self.row is None else (self.row,))
            for column in ((LAST, FIRST) if self.column is None else (self.column,))
        ]
        if self.row is not None and self.column is not None:
            return self._under_its_costs(corners[0])
        empty = [corner for corner in corners if not self._text(corner)]
        if labelled:
            return self._beside_a_label(corners, empty)
        if len(empty) == 1:
            return self._by_its_empty_corner(empty[0])
        return self._ask() if empty else self._by_its_totals()

    def _refuse_inner_labels(self) -> None:
        frame = self.frame
        for row in frame.rows[1:-1] if self.row is None else ():
            if label(frame.row_name(row)) == "demand":
                raise ProblemError(
                    f"Row {row.number} holds the demands, but numbers follow it. "
                    "Make it the first or the last row of the table."
                )
        for column in frame.columns[1:-1] if self.column is None else ():
            if label(frame.column_name(column)) == "supply":
                raise ProblemError(
                    f"Column {column + 1} holds the supplies, but numbers follow it. "
                    "Make it the first or the last column of the table."
                )

    def _under_its_costs(self, corner: Corner) -> Corner:
        """Move over a row of demands that was typed without the corner cell that begins it."""
        row, columns = self.frame.rows[corner[0]], self.frame.columns
        if corner[1] == FIRST and row.at(columns[0]) and len(row.cells) <= columns[-1]:
            row.cells.insert(columns[0], "")
        return corner

    def _beside_a_label(self, corners: list[Corner], empty: list[Corner]) -> Corner:
        found = empty or [c for c in corners if not is_number(self._text(c)) or self._matches(c)]
        if not found:
            missing = "column of supplies" if self.column is None else "row of demands"
            raise ProblemError(
                f"No {missing} was found. Add one and label it, or give costs alone for an "
                f"assignment problem. {LAYOUT}"
            )
        return self._under_its_costs(found[0])

    def _by_its_empty_corner(self, corner: Corner) -> Corner | None:
        frame = self.frame
        row, column = frame.rows[corner[0]], frame.columns[corner[1]]
        if self._balances(corner) or len(row.cells) <= frame.columns[-2]:
            return corner
        if frame.row_name(row) and frame.column_name(column):
            return corner if self._ask() else None
        if corner[1] == LAST and len(row.cells) <= column:
            # A short row does not show at which end its gap is.
            other = (corner[0], FIRST)
            left = self._sum([(r, frame.columns[0]) for r in frame.rows if r is not row])
            fits = left is not None and left == self._totals(corner)[1]
            if (corner[0] == FIRST) != fits:
                options = {"left": "In the first column", "right": "In the last column"}
                message = (
                    f"Row {row.number} is short, like a row of demands. Where are the supplies?"
                )
                fits = choose(self.answers, "supply", message, options) == "left"
            if fits:
                return self._under_its_costs(other)
        return corner

    def _by_its_totals(self) -> Corner | None:
        doubtful = False
        for corner in ((LAST, LAST), (FIRST, FIRST), (LAST, FIRST), (FIRST, LAST)):
            matches, balances = self._matches(corner), self._balances(corner)
            if matches and balances and len(self.frame.rows) + len(self.frame.columns) > 4:
                return corner
            if corner[0] == corner[1]:
                text = self._text(corner)
                dash = is_closed(text) and corner[0] == LAST and None not in self._totals(corner)
                dash = dash and not is_closed(self._text((FIRST, FIRST)))  # a closed diagonal
                doubtful |= matches or (balances and text != "0") or dash
        return self._ask() if doubtful else None

    def _ask(self) -> Corner | None:
        last = self.frame.rows[-1]
        message = (
            f"Rows {self.frame.rows[0].number} to {last.number} can be costs alone, or costs with "
            "supplies and demands. Which are they? Labels such as Supply and Demand would tell."
        )
        return _LAYOUTS[choose(self.answers, "layout", message, _OPTIONS)]

    def _text(self, corner: Corner) -> str:
        return self.frame.rows[corner[0]].at(self.frame.columns[corner[1]])

    def _sum(self, cells: list[tuple[Row, int]]) -> Number | None:
        if not all(is_number(row.at(c)) for row, c in cells):
            return None
        values = [self.numbers.number(row.at(c), place(row, c)) for row, c in cells]
        # Adding many unlike fractions would take long, and their problem is refused anyway.
        return sum(values) if len({value.denominator for value in values}) < 200 else None

    def _totals(self, corner: Corner) -> tuple[Number | None, Number | None]:
        rows, columns = self.frame.rows, self.frame.columns
        return (
            self._sum([(row, columns[corner[1]]) for row in rows[inner(len(rows), corner[0])]]),
            self._sum([(rows[corner[0]], c) for c in columns[inner(len(columns), corner[1])]]),
        )

    def _balances(self, corner: Corner) -> bool:
        supply, demand = self._totals(corner)
        return bool(supply) and supply == demand

    def _matches(self, corner: Corner) -> bool:
        total = self._sum([(self.frame.rows[corner[0]], self.frame.columns[corner[1]])])
        return bool(total) and total in self._totals(corner)

    def check_corner(self, corner: Corner) -> None:
        """A number in the corner that is no total means that something is mistyped or missing."""
        text, (down, across) = self._text(corner), self._totals(corner)
        if down is None or across is None or not is_number(text) or text == "0" or "/" in text:
            return
        if not self._matches(corner) and "layout" not in self.answers:
            supply, demand = (across, down) if self.turned else (down, across)
            raise ProblemError(
                f"{place(self.frame.rows[corner[0]], self.frame.columns[corner[1]])} holds {text}, "
                f"which is neither the total supply ({show(supply)}) nor the total demand "
                f"({show(demand)}). Check the amounts, or leave this corner empty."
            )


def _edge(labels: dict[int, str], wanted: str) -> int | None:
    for kind in (wanted, "total"):
        for edge, found in labels.items():
            if found == kind:
                return edge
    return None
