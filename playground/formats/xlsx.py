"""The cells of an Excel workbook. openpyxl is imported only when one is opened."""

from __future__ import annotations

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from playground.formats.read.decoding import MAX_BYTES
from playground.formats.read.questions import Ambiguous, Answers
from solvers import ProblemError, limits
from solvers.errors import quoted

Rows = list[list[str]]

_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_WAY_OUT = "Save it as .xlsx or CSV, or copy the cells and paste them."
_PARTS = 2_000
_SHEETS = 50
_LAST_ROW = 1_048_576
_CELLS = limits.SIDE**2
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_THREE_PLACES = re.compile(r"-?\d+\.\d{3}")


@dataclass
class _Sheet:
    name: str
    rows: Rows = field(default_factory=list)
    fault: str = ""


def is_workbook(data: str | bytes) -> bool:
    """Whether a file is packed as workbooks are, be it one that we can open or not."""
    return isinstance(data, bytes) and data.startswith((b"PK\x03\x04", b"PK\x05\x06", _OLD_EXCEL))


def rows(data: bytes, answers: Answers) -> Rows:
    """Return the cells of the sheet that holds the problem, from its first row and column."""
    sheets = _load(data, _check_archive(data))
    if not sheets:
        raise ProblemError("The workbook has no cells that hold anything. Save it and try again.")
    sheet = _choose(sheets, answers)
    if sheet.fault:
        raise ProblemError(sheet.fault)
    return sheet.rows


def text(data: bytes, answers: Answers) -> str:
    """Return those cells as tab-separated text."""
    return _tabbed(rows(data, answers))


def _tabbed(cells: Rows) -> str:
    buffer = io.StringIO()
    csv.writer(buffer, delimiter="\t", lineterminator="\n").writerows(cells)
    return buffer.getvalue()


def _damaged() -> ProblemError:
    return ProblemError(f"The workbook is damaged. Open it in a spreadsheet program. {_WAY_OUT}")


def _check_archive(data: bytes) -> bool:
    """Refuse what is too large or no workbook, and return whether any cell has a formula."""
    if data.startswith(_OLD_EXCEL):
        raise ProblemError(f"This is an old .xls workbook, or one with a password. {_WAY_OUT}")
    too_large = ProblemError(
        "The workbook is larger than the limit of 20 MB, packed or unpacked. "
        "Save the one sheet as CSV, which is much smaller."
    )
    if len(data) > MAX_BYTES or data.count(b"PK\x01\x02") > _PARTS:
        raise too_large
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            parts = archive.infolist()
            if sum(part.file_size for part in parts) > MAX_BYTES:
                raise too_large
            _check_kind(archive.namelist())
            return any([_check_part(archive, part) for part in parts])  # noqa: C419 (check all)
    except ProblemError:
        raise
    except Exception:  # zipfile and zlib have many errors for damage
        raise _damaged() from None


def _check_kind(names: list[str]) -> None:
    if "content.xml" in names:
        raise ProblemError(f"This is an OpenDocument file (.ods). {_WAY_OUT}")
    if "xl/workbook.bin" in names:
        raise ProblemError(f"This is a binary workbook (.xlsb). {_WAY_OUT}")
    if not any(name.startswith("xl/") for name in names):
        raise ProblemError(
            "This is a zip archive or a document, not an .xlsx workbook. "
            "Unpack it, or copy its table and paste it."
        )


def _check_part(archive: zipfile.ZipFile, part: zipfile.ZipInfo) -> bool:
    """Refuse a part that is longer than it says, or has XML entities, which also unpack."""
    if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise _damaged()
    with archive.open(part) as stream:
        content = stream.read(part.file_size + 1)
    if b"<!ENTITY" in content.replace(b"\0", b""):
        raise _damaged()
    return _FORMULA.search(content) is not None


def _load(data: bytes, formulas: bool) -> list[_Sheet]:
    """Return the sheets that hold anything; hidden ones only if no other does."""
    import openpyxl

    try:
        with warnings.catch_warnings(action="ignore"):
            books = [
                openpyxl.load_workbook(
                    io.BytesIO(data), read_only=True, data_only=values, keep_links=False
                ).worksheets
                for values in ((True, False) if formulas else (True,))
            ]
            if len(books[0]) > _SHEETS:
                raise ProblemError(
                    f"The workbook has more than {_SHEETS} sheets. Save the one you need as CSV."
                )
            budget = iter(range(_CELLS, 0, -100))
            read = [
                (views[0].sheet_state == "visible", _read_sheet(views, budget))
                for views in zip(*books, strict=True)
            ]
    except ProblemError:
        raise
    except Exception:  # openpyxl passes on whatever damage causes
        raise _damaged() from None
    filled = [(shown, sheet) for shown, sheet in read if sheet.rows or sheet.fault]
    return [sheet for shown, sheet in filled if shown] or [sheet for _, sheet in filled]


def _read_sheet(views: tuple[Any, ...], budget: Iterator[int]) -> _Sheet:
    """Read a sheet's values beside its formulas. A hundred cells use one item of the budget."""
    sheet = _Sheet(views[0].title)
    for view in views:
        view.reset_dimensions()  # the declared size may be anything
    owed = 0
    for number, lines in enumerate(zip(*(view.iter_rows() for view in views), strict=True), 1):
        hundreds, owed = divmod(owed + len(lines[0]) + 1, 100)
        if number > _LAST_ROW or not all(next(budget, 0) for _ in range(hundreds)):
            raise ProblemError(
                f"The sheet {quoted(sheet.name)} spreads over too many cells. "
                "Copy the table to a new workbook, or paste it."
            )
        if not lines[0]:
            continue
        cells = [_cell_text(cell.value) for cell in lines[0]]
        for cell, written in zip(lines[0], lines[-1], strict=True):
            if written.data_type == "f" and cell.value is None and cell.data_type == "n":
                sheet.fault = sheet.fault or (
                    f"Cell {written.coordinate} of the sheet {quoted(sheet.name)} has a formula "
                    "with no saved value. Open the workbook in a spreadsheet program and save it."
                )
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            sheet.rows += [[] for _ in range(number - 1 - len(sheet.rows))] + [cells]
    return sheet


def _cell_text(value: object) -> str:
    if isinstance(value, float):
        shown = f"{value:.15g}"  # the digits that a spreadsheet shows
        # A fourth place keeps 1.125 from being taken for thousands.
        return shown + "0" if _THREE_PLACES.fullmatch(shown) else shown
    return "" if value is None else str(value).strip()


def _choose(sheets: list[_Sheet], answers: Answers) -> _Sheet:
    chosen = [sheet for sheet in sheets if sheet.name == answers.get("sheet")]
    if chosen or (len(sheets) == 1 and "sheet" not in answers):
        return (chosen or sheets)[0]
    cause = f"The workbook has no sheet {quoted(answers.get('sheet'))} with cells in it."
    if "sheet" not in answers:
        holding = [sheet for sheet in sheets if sheet.fault or _holds_problem(sheet.rows)]
        if not any(sheet.fault for sheet in sheets) and (joined := _joined_lists(sheets)):
            return joined
        if len(holding) == 1:
            return holding[0]
        sheets, cause = holding or sheets, "The workbook has several sheets."
    names = ", ".join(quoted(sheet.name) for sheet in sheets)
    raise Ambiguous(
        f"{cause} Which holds the problem: {names}?",
        "sheet",
        {sheet.name: f"The sheet {quoted(sheet.name)}" for sheet in sheets},
    )


def _holds_problem(cells: Rows) -> bool:
    from playground.formats.read.reader import read  # which imports this module

    try:
        read(_tabbed(cells))
    except ProblemError as error:
        return isinstance(error, Ambiguous) or _has_a_table(cells)
    return True


def _has_a_table(cells: Rows) -> bool:
    """A table with a mistake in it must not be passed over in silence for another sheet."""
    from playground.formats.read.numbers import is_number

    return sum(sum(map(is_number, row)) > 1 for row in cells) > 1


def _joined_lists(sheets: list[_Sheet]) -> _Sheet | None:
    """Join a sheet of routes to the sheets of places, if every sheet is such a list."""
    from playground.formats.layouts.records import header_of

    routes = 0
    for sheet in sheets:
        headers = filter(None, (header_of("\t".join(row)) for row in sheet.rows[:10]))
        if (header := next(headers, None)) is None:
            return None
        routes += header.routes
    joined = [row for sheet in sheets for row in [*sheet.rows, []]]
    return _Sheet("", joined) if routes == 1 else None
