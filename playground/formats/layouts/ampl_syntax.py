"""The statements of AMPL and MathProg data: sets, and parameters as lists or tables."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from playground.formats.layouts import vocabulary
from playground.formats.layouts.network import located
from solvers import ProblemError
from solvers.errors import quoted

Key = tuple[str, ...]
_TOKEN = re.compile(
    r"""\#[^\n]*|/\*.*?(?:\*/|\Z)|"""
    r"""("(?:[^"\n]|"")*+"|'(?:[^'\n]|'')*+'|:=|\([ \t]*tr[ \t]*\)|[\w.+\-−]+|[^\s,])""",
    re.S,
)
_MARKS = frozenset([":", ":=", "(tr)", "["])


@dataclass
class Param:
    """A parameter: its values as text, by their subscripts, and what the model says of it."""

    name: str
    indices: int | None = None
    default: str | None = None
    computed: bool = False
    values: dict[Key, str] = field(default_factory=dict)

    def put(self, key: Key, value: str) -> None:
        """Record one value."""
        if self.indices is None:
            self.indices = len(key)
        if len(key) != self.indices:
            raise ProblemError(f"{quoted(self.name)} takes {self.indices} subscripts.")
        key = tuple(map(_unquoted, key))
        if self.values.setdefault(key, value) != value and value != ".":
            if self.values[key] != ".":
                raise ProblemError(f"{quoted(', '.join(key))} has two values. Keep one.")
            self.values[key] = value


class Data:
    """Everything that a file states. The objective's sense is all that is read of a model."""

    def __init__(self, text: str) -> None:
        self.sets: dict[str, list[str]] = {}
        self.params: dict[str, Param] = {}
        self.sense: str | None = None
        for position, tokens in _statements(text):
            try:
                self._statement(tokens[0].lower(), tokens[1:])
            except ProblemError as error:
                line = text.count("\n", 0, position) + 1
                raise located(f"The statement on line {line}", error) from None

    def _param(self, name: str) -> Param:
        return self.params.setdefault(name, Param(name))

    def _statement(self, keyword: str, tokens: list[str]) -> None:
        if keyword in ("minimize", "maximize"):
            self.sense = keyword
        elif keyword in ("let", "read", "table"):
            raise ProblemError(f"“{keyword}” is never run. Write out the values that it gives.")
        elif keyword == "set" and tokens[1:2] == [":="]:
            if not {"(", "{", ":", ".."} & set(tokens):
                self.sets[tokens[0]] = [_unquoted(token) for token in tokens[2:]]
        elif keyword == "param" and tokens:
            if "param" in tokens:
                raise ProblemError("It does not end. Put a semicolon before the next “param”.")
            self._values(tokens)

    def _values(self, tokens: list[str]) -> None:
        default = None
        if "default" in tokens[:-1]:
            at = tokens.index("default")
            default, tokens = tokens[at + 1], tokens[:at] + tokens[at + 2 :]
        if tokens[:1] in ([], [":"]):
            self._columns(tokens[1:], default)
            return
        param, body = self._param(tokens[0]), tokens[1:]
        param.default = default or param.default
        if body[:1] == ["{"]:
            param.computed = ":=" in body or (
                "=" in body and body[body.index("=") - 1] not in "<>!"
            )
        elif len(body) > 2 and _MARKS & set(body[:2]):
            _records(param, body)

    def _columns(self, tokens: list[str], default: str | None) -> None:
        """Read "param: SET: first second := key value value ..."."""
        names, body = _until(tokens, 0, ":=")
        params = [self._param(name) for name in (names[2:] if names[1:2] == [":"] else names)]
        if not params:
            raise ProblemError("It names no parameter before “:=”.")
        size = _indices(params[0], tokens[body:])
        for param in params:
            param.default = default or param.default
        for row in _rows(tokens[body:], size + len(params)):
            for param, value in zip(params, row[size:], strict=True):
                param.put(tuple(row[:size]), value)


def _statements(text: str) -> Iterator[tuple[int, list[str]]]:
    tokens: list[str] = []
    start = 0
    for match in _TOKEN.finditer(text):
        if (token := match[1]) == ";":
            if tokens:
                yield start, tokens
            tokens = []
        elif token:
            start = start if tokens else match.start()
            tokens.append("(tr)" if token[0] == "(" and len(token) > 1 else token)
    if "param" in tokens:
        raise ProblemError("The last statement has no semicolon. Check that the file is whole.")


def _records(param: Param, tokens: list[str]) -> None:
    """Read any run of slices, tables and plain lists."""
    at, turned = 0, False
    template: list[str] | None = None
    while at < len(tokens):
        token = tokens[at]
        if token == "[":
            template, at = _until(tokens, at + 1, "]")
            turned = False
            if len(template) > 2:
                raise ProblemError("It has more than two subscripts, but a route has two ends.")
        elif token == ":=" or (token == "(tr)" and tokens[at + 1 : at + 2] == [":"]):
            at, turned = at + 1, turned or token == "(tr)"
        elif token in _MARKS:
            turned = turned or token == "(tr)"
            columns, at = _until(tokens, at + 1, ":=")
            body, at = _run(tokens, at)
            for name, *values in _rows(body, len(columns) + 1):
                for column, value in zip(columns, values, strict=True):
                    param.put((column, name) if turned else (name, column), value)
        else:
            body, at = _run(tokens, at)
            shape = template or ["*"] * _indices(param, body)
            for row in _rows(body, shape.count("*") + 1):
                free = iter(row)
                param.put(tuple(next(free) if part == "*" else part for part in shape), row[-1])


def _indices(param: Param, body: list[str]) -> int:
    word = vocabulary.plain(param.name)
    if word in vocabulary.COST or word == "c":
        return 2
    if word in vocabulary.SUPPLY | vocabulary.DEMAND:
        return 1
    return param.indices or (2 if len(body) > 2 and re.match(r"[^\d.+-]", body[1]) else 1)


def _until(tokens: list[str], at: int, mark: str) -> tuple[list[str], int]:
    try:
        end = tokens.index(mark, at)
    except ValueError:
        raise ProblemError(f"“{mark}” is missing.") from None
    return tokens[at:end], end + 1


def _run(tokens: list[str], at: int) -> tuple[list[str], int]:
    end = next((k for k in range(at, len(tokens)) if tokens[k] in _MARKS), len(tokens))
    return tokens[at:end], end


def _rows(tokens: list[str], width: int) -> Iterator[list[str]]:
    if len(tokens) % width:
        raise ProblemError(
            f"Its {len(tokens):,} entries do not make whole rows of {width}. Look for a missing "
            "value (write . for none), or a name with a space that needs quotation marks."
        )
    return (tokens[k : k + width] for k in range(0, len(tokens), width))


def _unquoted(token: str) -> str:
    mark = token[0]
    return token[1:-1].replace(2 * mark, mark) if mark in "'\"" and len(token) > 1 else token
