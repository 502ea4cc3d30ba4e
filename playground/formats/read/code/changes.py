"""Code that changes data after it is written out, or works out costs from it."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass

from playground.formats.read.code.variable import Variable
from playground.formats.read.words import AMOUNTS, mentions, role
from solvers.errors import quoted

NAME = r"[^\W\d][\w.$]*+"
_DEF = re.compile(
    r"^([ \t]*)def +(?P<name>\w+) *\((?P<parameters>[^)]*)\)[^\n]*+(?P<body>(?:\n(?:\1[ \t][^\n]*+|[ \t]*+$))*+)",
    re.M,
)
_KEYED = r"""(?:\w++\[["'])?"""
_MUTATION = re.compile(
    rf"(?<![\w.]){_KEYED}([^\W\d]\w*+)(?:[\"']\])?(?:\[[^\]\n]*+\])*+\."
    r"(?:append|extend|insert|pop|remove|reverse|sort|update|fill|clear|push|push_back|splice|resize)\("
    rf"|(?:\b(?:fill_diagonal|put|putmask|place|copyto|shuffle|push!|append!)\(|\bout *= *|\bdel +)({NAME})"
    rf"|^[ \t]*({NAME})\[[^=\n]*\] *,[^=(\n]*=(?!=)"
    rf"|\b(?:diag|is\.na)\(({NAME})\) *(?:<-|=)",
    re.M,
)
_ROW_OF = re.compile(rf"\bfor +(?:\w+ *, *)?(\w+) +in +(?:enumerate\()?({NAME})")
_CONSUMES = re.compile(r"(\w+)[\[(][^=\n]{1,20} *(?:-= *|(?:=|<-) *\1[\[(][^=\n]{1,20}- *)[^\W\d]")
_TOTALLING = re.compile(r"(?i)sum|dot|@|\+ *$|\bx\b|len\(|float\(")


@dataclass(frozen=True)
class Statement:
    """Code that gives `name` a value which is not written out. If `whole`, it replaces it."""

    name: str
    at: int
    line: int
    formula: str = ""
    whole: bool = False


class Scopes:
    """The functions of a Python script, so that their own variables are not taken for its data."""

    def __init__(self, code: str) -> None:
        self._code = code
        self._found = list(_DEF.finditer(code)) if "def " in code else []
        self._starts = [found.start() for found in self._found]

    def at(self, position: int) -> int:
        """Return the number of the function round a position, or -1 outside all."""
        k = bisect_right(self._starts, position) - 1
        return k if k >= 0 and position < self._found[k].end() else -1

    def owns(self, scope: int, name: str) -> bool:
        """Whether a name is a function's parameter or is given a value in it."""
        found, word = self._found[scope], re.escape(name)
        own = re.search(rf"\b{word}\b", found["parameters"]) or re.search(
            rf"\b{word}\b[\w, ]* (?:=|in) |\b{word}=", found["body"]
        )
        return bool(own) and not re.search(rf"\bglobal\b.*\b{word}\b", found["body"])

    def argument(self, scope: int, name: str) -> tuple[str, int] | None:
        """Return what is passed for a parameter, and where, to a function that only changes it."""
        found = self._found[scope]
        parameters = re.findall(r"(?:^|,)\s*(\w+)", found["parameters"])
        if name not in parameters or re.search(r"\b(?:return \w|print\b|yield\b)", found["body"]):
            return None
        call = re.search(rf"^{found['name']}\((.*)\)", self._code, re.M)
        given = call[1].split(",")[parameters.index(name) :] if call else []
        return (given[0].strip(), call.start()) if call and given else None


def _mutations(code: str) -> Iterator[Statement]:
    for found in _MUTATION.finditer(code):
        name = next(filter(None, found.groups()))
        yield Statement(name, found.start(), code.count("\n", 0, found.start()) + 1)


def mark(
    code: str, scopes: Scopes, places: dict[Variable, int], statements: list[Statement]
) -> None:
    """Tell each variable, given with its position, what code does to it."""
    small = (
        code if len(code) < 500_000 else re.sub(r"[\d,. -]{40,}", lambda m: "0" * len(m[0]), code)
    )
    rows = {found[1]: found[2] for found in _ROW_OF.finditer(small)}
    # A script that works through a method uses up its amounts, and strikes out its costs.
    solves = any(role(found[1])[0] in AMOUNTS for found in _CONSUMES.finditer(small))

    def meant(name: str, at: int) -> Variable | None:
        scope = scopes.at(at)
        named = [variable for variable in places if name in variable.names]
        local = [v for v in named if scopes.at(places[v]) == scope and places[v] < at]
        if local or not named or scope < 0 or scopes.owns(scope, name):
            return local[-1] if local else None
        return next((v for v in named if scopes.at(places[v]) < 0), None)

    for statement in [*statements, *_mutations(small)]:
        name, line = statement.name, statement.line
        variable = meant(name, statement.at)
        if variable is None and not statement.whole and name in rows:
            variable = meant(name := rows[name], statement.at)
        scope = scopes.at(statement.at)
        if variable is None and not statement.whole and scope >= 0:
            passed = scopes.argument(scope, name)
            variable = meant(*passed) if passed else None
        if variable and not (statement.whole and name != variable.names[0] and not role(name)[0]):
            nested = re.match(r"[ \t]", code[code.rfind("\n", 0, statement.at) + 1 :][:1])
            if solves and nested:
                variable.handled = variable.handled or (
                    f"Line {line} changes {quoted(name)}, perhaps only to solve the problem; "
                    "code is never run."
                )
            else:
                variable.changed = variable.changed or (
                    f"Line {line}: {quoted(name)} is changed by code, which is never run. "
                    "Write out its values."
                )
        elif _works_out_costs(statement):
            for word in set(re.findall(NAME, statement.formula)):
                if source := meant(word.removesuffix(".T").removesuffix(".max"), statement.at):
                    _feeds(source, statement)


def _works_out_costs(statement: Statement) -> bool:
    formula = re.sub(r"\[[\w, +-]*\]", "", statement.formula)
    if role(statement.name)[0] != "cost" or mentions(statement.name) & {"total", "plan", "lower"}:
        return False
    return bool(re.search(r"[-+*/]|\.T\b|transpose|\bt\(", formula)) and not _TOTALLING.search(
        formula
    )


def _feeds(source: Variable, statement: Statement) -> None:
    if (role(source.title)[0] in AMOUNTS and role(source.title)[1] == 2) or isinstance(
        source.value, str
    ):
        return
    said = f"Line {statement.line} works out {quoted(statement.name)} from {quoted(source.title)} by a formula"
    if "cost" in mentions(source.title):
        source.handled = source.handled or f"{said}, which is never run."
    elif role(source.title)[0] != "demand":
        source.changed = source.changed or f"{said}, which is never run. Write out the costs."
