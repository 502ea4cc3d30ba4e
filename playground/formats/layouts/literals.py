"""Python and JSON values, read from text and never run. Numbers stay exact."""

from __future__ import annotations

import json
import math
import re
from functools import lru_cache

from solvers import ProblemError, limits
from solvers.errors import quoted
from solvers.exact import Number, parse_number, ratio

DEPTH = 12
STRING = r""""(?:[^"\\\n]++|\\.)*+"|'(?:[^'\\\n]++|\\.)*+'"""
_SPACE = re.compile(r"(?:\s++|\#[^\n]*+|//[^\n]*+|\\\n)*+")
_DIGITS = r"(?:\d[\d_]*+\.?[\d_]*+|\.\d++)(?:[eE][+-]?\d++)?"
_ATOM = re.compile(rf"({STRING})|([+\-−]?{_DIGITS}(?: */ *{_DIGITS})?)|([+-]?[^\W\d][\w.]*+)")
_PLAIN_ROW = re.compile(r"\[([\d\s,.\-]*+)\]")
_OPTION = re.compile(r"dtype *= *[\w.'\"]+")
_CLOSERS = {"[": "]", "(": ")", "{": "}"}
_WRAPPERS = ("array", "asarray", "matrix", "list", "tuple", "tensor")
_NUMBERS = ("float", "Decimal", "Fraction")
_CONSTANTS: dict[str, object] = {"none": None, "null": None, "true": True, "false": False}
_CONSTANTS |= {"inf": math.inf, "infinity": math.inf}
_number = lru_cache(maxsize=4096)(parse_number)


class NotLiteral(ProblemError):
    """The text at the reader's position is not a value that is written out."""


class Literals:
    """Reads values at `at`. A name stands for what `known` holds."""

    def __init__(self, text: str) -> None:
        self.text, self.at = text, 0
        self.known: dict[str, object] = {}

    def peek(self) -> str:
        """Pass over spaces and comments, and return the next character."""
        space = _SPACE.match(self.text, self.at)
        self.at = space.end() if space else self.at
        return self.text[self.at : self.at + 1]

    def fault(self) -> NotLiteral:
        """Return the error for what stands at the position."""
        found = self.text[self.at : self.at + 40].partition("\n")[0]
        if not found:
            return NotLiteral("The text ends inside a list. Check that its brackets are closed.")
        return NotLiteral(
            f"{quoted(found)} cannot be read, as code is never run. "
            "Write out the numbers, with commas between them."
        )

    def value(self, depth: int = 0) -> object:
        """Read one value."""
        if depth > DEPTH:
            raise ProblemError(f"Lists are nested more than {DEPTH} deep. Costs need only two.")
        mark = self.peek()
        if mark == "{":
            return self._mapping(depth)
        if mark in ("[", "("):
            return self._plain_row() or self._items(depth)
        atom = _ATOM.match(self.text, self.at)
        if atom is None:
            raise self.fault()
        if atom[3]:
            return self._named(atom, depth)
        self.at = atom.end()
        return _string(atom[1]) if atom[1] else _number(atom[2].replace("_", ""))

    def _plain_row(self) -> list[Number] | None:
        """Read a row of simple numbers in one go; NumPy prints them without commas."""
        row = _PLAIN_ROW.match(self.text, self.at)
        if row is None:
            return None
        cells = row[1].strip().removesuffix(",").split("," if "," in row[1] else None, limits.SIDE)
        if len(cells) > limits.SIDE:
            raise _too_long(limits.SIDE)
        try:
            numbers = list(map(_number, cells))
        except ProblemError:
            return None
        self.at = row.end() if numbers else self.at
        return numbers

    def _more(self, closer: str, started: bool) -> bool:
        mark = self.peek()
        printed_row = mark == "[" and self.text[self.at - 1].isspace()  # NumPy's have no comma
        if started and mark == ",":
            self.at += 1
        elif started and mark != closer and not printed_row:
            raise self.fault()
        if self.peek() == closer:
            self.at += 1
            return False
        return True

    def _items(self, depth: int) -> list[object]:
        closer = _CLOSERS[self.text[self.at]]
        self.at += 1
        items: list[object] = []
        while self._more(closer, bool(items)):
            if option := _OPTION.match(self.text, self.at):
                self.at = option.end()
                continue
            items.append(self.value(depth + 1))
            if len(items) > limits.SIDE:
                raise _too_long(limits.SIDE)
        return items

    def _mapping(self, depth: int) -> dict[object, object]:
        self.at += 1
        mapping: dict[object, object] = {}
        while self._more("}", bool(mapping)):
            key = self.value(depth + 1)
            pair = isinstance(key, list) and len(key) == 2
            parts = key if isinstance(key, list) and pair else [key]
            if self.peek() != ":" or not all(isinstance(part, str | int) for part in parts):
                raise self.fault()
            key = tuple(map(str, parts)) if pair else str(key)
            if key in mapping:
                raise ProblemError(f"The key {quoted(key)} is given twice. Keep one.")
            self.at += 1
            mapping[key] = self.value(depth + 1)
        return mapping

    def _named(self, atom: re.Match[str], depth: int) -> object:
        name = atom[3]
        last = name.lstrip("+-").rpartition(".")[2]
        called = self.text.startswith("(", atom.end())
        if called and last in _WRAPPERS + _NUMBERS and name[0] != "-":
            self.at = atom.end()
            arguments = self._items(depth)
            if last in _NUMBERS:
                return self._converted(arguments)
            if len(arguments) == 1:
                return arguments[0]
        elif not called and name in self.known:
            self.at = atom.end()
            return self.known[name]
        elif not called and last.lower() in _CONSTANTS:
            self.at = atom.end()
            constant = _CONSTANTS[last.lower()]
            return -math.inf if name[0] == "-" and constant == math.inf else constant
        raise self.fault()

    def _converted(self, arguments: list[object]) -> object:
        match arguments:
            case [str(text)] if text.lower().lstrip("+-") in ("inf", "infinity"):
                return float(text.lstrip("+-")) * (-1 if text[0] == "-" else 1)
            case [str(text)]:
                return _number(text)
            case [int(top), int(bottom)] if bottom:
                return ratio(top, bottom)
            case [number]:
                return number
        raise self.fault()


def _too_long(most: int) -> ProblemError:
    return ProblemError(
        f"A list has more than {most:,} entries. Problems up to {most:,} x {most:,} can be solved."
    )


def _string(token: str) -> str:
    body = token[1:-1]
    if "\\" not in body:
        return body
    try:
        text = str(json.loads('"' + re.sub(r'(?<!\\)"', r'\\"', body.replace("\\'", "'")) + '"'))
    except ValueError:
        return body
    return text.encode(errors="replace").decode()
