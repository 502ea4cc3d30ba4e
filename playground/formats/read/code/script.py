"""Finding the data that a script, a model or JSON writes out, whatever its language."""

from __future__ import annotations

import re
from dataclasses import replace

from playground.formats.read.blocks import Document, Script
from playground.formats.read.code import ampl, changes, keyed
from playground.formats.read.code.changes import NAME, Statement
from playground.formats.read.code.comments import without_comments
from playground.formats.read.code.literals import STRING, Literals, NotLiteral, Value
from playground.formats.read.code.variable import Variable, depth, lay_out, parts
from playground.formats.read.cutting.finding import MOST_BLOCKS
from playground.formats.read.cutting.markup import is_html, is_latex
from playground.formats.read.declared.network import located
from playground.formats.read.decoding import ends_of
from playground.formats.read.numbers import unmistakable
from playground.formats.read.sheet import too_large
from playground.formats.read.words import role
from playground.jobs import Job
from solvers import ProblemError

_CODE = re.compile(
    r"(?:=|<-|:)\s*+(?:new \w+)?[\w.!]*+ ?[\[({]|^\s*+[\[{]|\( *\[|=[\d\s.,-]*+; *(?:!|$)", re.M
)
_PROGRAM = re.compile(r"\b(?:import|def|print\w*|function|library|class|while|disp|clc|main)\b")
_TYPED = (
    r"(?: *: *(?:list|dict|np|NDArray|tuple|sequence|number|final|int|float|array)[^=\n]{0,80})?"
)
_HEAD = re.compile(
    rf"(?<![\w.$])(?P<names>{NAME}(?: *, *{NAME}){{0,20}}+(?= *= )|{NAME})"
    r"(?P<index>(?:\[(?:[^\[\]\n]|\[[^\]\n]{0,80}+\]){0,99}+\]|\([^()\n]{0,80}+\)){0,4}+)"
    rf"(?i:{_TYPED}) *+(?P<sign>[-+*/.]{{1,2}}=|=(?![=>]|[elgELG]=)|<-|:=|::?)\s*+"
    rf"|(?P<key>{STRING})(?: *: *(?=[\[{{]))?|(?P<open>(?<![\w\])])[\[{{]|\b(?:c|matrix)\()"
)
_FIGURE = r"-?(?:\d+\.?\d*+|\.\d+)(?:[eE][-+]?\d+)?(?![\w.])"
_BARE = re.compile(rf"{_FIGURE}(?:[\s,]++{_FIGURE})++(?=[\s,]*?(?:;|\n|\Z))")
_END = re.compile(r"'?[ \t]*+(?:[;,)}\n]|\Z)")
_DECLARES = re.compile(r"\b(?:int|long|float|double|short|auto) +\Z")
_ACCESSOR = re.compile(r"\.(?:i?loc|i?at|flat|values|T)$")
_COMMA = re.compile(r" *, *")
_BRACKET = re.compile(rf"{STRING}|[\[\](){{}};\n]")
_PLAIN_CALL = re.compile(
    r"(?:new )?(?!t\()(?![\w.]*(?:transpose|negative|multiply))[\w.$]+\(.*\)(?:\$\w+)?\s*", re.S
)
_TABLE_ROW = re.compile(r"^[^\n=(){}\[\]]*?\d[ \t,;|]+\d[^\n=(){}\[\]]*$", re.M)


def read_script(text: str) -> Job[Document | None]:
    """Return the blocks that code writes out, or None if the text is not code."""
    head = ends_of(text)
    is_ampl, is_keyed = ampl.is_ampl(text), keyed.is_keyed(text)
    if not (is_ampl or is_keyed or _CODE.search(head)) or is_html(head) or is_latex(head):
        return None
    code, comments = without_comments(text)
    script = Script()
    document = Document([], prose=head, script=script, text=ends_of(code))
    if is_ampl:
        yield from lay_out((yield from ampl.variables(code)), document, "AMPL data")
        return document
    declared, rest = keyed.variables(code) if is_keyed else ([], code)
    scanner = _Scanner(rest, comments, declared)
    variables = yield from scanner.scan()
    script.runs = not is_keyed and bool(_PROGRAM.search(head) or not re.search(r"; *$", head, re.M))
    yield from lay_out(variables, document, "code")
    given = {block.role[0] for block in document.blocks if block.count() > 1 and not block.changed}
    script.computed = {side: why for side, why in scanner.computed.items() if side not in given}
    tabled = any(min(block.shape) > 1 for block in document.blocks) and scanner.bracketed
    tabled = tabled and (bool(given - {""}) or scanner.table_rows() < 5)
    listed = scanner.bracketed and (script.computed or any(b.count() > 1 for b in document.blocks))
    return document if tabled or is_keyed or (listed and scanner.table_rows() < 2) else None


class _Scanner:
    """Walks through code once, from each name that is given a value to the next."""

    def __init__(self, code: str, comments: dict[int, str], declared: list[Variable]) -> None:
        self.code, self.comments = code, comments
        self.reader, self.scopes = Literals(code), changes.Scopes(code)
        self.places: dict[Variable, int] = dict.fromkeys(declared, -1)
        self.statements: list[Statement] = []
        self.computed: dict[str, str] = {}
        self.bracketed = bool(declared)
        self.spans: list[tuple[int, int]] = []
        self._line, self._counted = 1, 0
        self._formula: tuple[int, Variable] | None = None
        """The end of the formula that we are in, and what is known of data inside it."""

    def scan(self) -> Job[list[Variable]]:
        """Return the variables, each with what code does to it."""
        reader = self.reader
        while head := _HEAD.search(self.code, reader.at):
            self._line += self.code.count("\n", self._counted, head.start())
            self._counted, reader.at = head.start(), head.end()
            if self._formula and head.start() >= self._formula[0]:
                self._formula = None
            try:
                yield from self._head(head)
            except ProblemError as error:
                raise located(f"Line {self._line}", error) from None
            if len(self.places) > 4 * MOST_BLOCKS:
                raise too_large("lists")
        changes.mark(self.code, self.scopes, self.places, self.statements)
        holding = {self.scopes.at(at) for v, at in self.places.items() if depth(v.value)} | {-1}
        return [variable for variable, at in self.places.items() if self.scopes.at(at) in holding]

    def table_rows(self) -> int:
        """Count the lines outside its data that look like rows of a table."""
        ends = [0, *(end for span in self.spans for end in span), len(self.code)]
        rest = "\n".join(
            self.code[a:b][:50_000] for a, b in zip(ends[::2], ends[1::2], strict=True)
        )
        return sum(bool(_TABLE_ROW.match(line[:300])) for line in rest.split("\n"))

    def _head(self, head: re.Match[str]) -> Job[None]:
        name, index, sign = head["names"] or "", head["index"] or "", head["sign"] or ":"
        if head["key"] and head.end("key") == head.end():
            return
        if head["open"]:
            self.reader.at = head.start()
        name = name or (head["key"] or "").strip("\"'")
        if (key := re.match(r"""\[["'](\w+)["']\]""", index)) and not self._holds(name):
            name, index = key[1], index[key.end() :]
        before = self.code[max(head.start() - 200, 0) : head.start()].rstrip()[-1:]
        inner = (sign[0] == ":" and sign != ":=") or before in ("(", ",")
        name = _ACCESSOR.sub("", name) if index else name
        inner = inner and not (index and sign[0] != ":" and self._holds(name))
        declared = _DECLARES.search(self.code, max(head.start() - 20, 0), head.start())
        start, self.reader.cited = self.reader.at, []
        try:
            if (len(sign) > 1 and sign[0] in "-+*/.") or (
                index and self._holds(name) and not declared
            ):
                raise self.reader.fault()
            values = yield from self._values(name.count(",") + 1 if not inner else 1)
            if index and not depth(values[0]):
                raise self.reader.fault()
        except NotLiteral as error:
            self.reader.at = max(start, head.start() + 1)
            if not inner:
                self._worked_out(name, head, start, error, whole=not index and sign in ("=", "<-"))
            elif head["open"] and not self.code[: head.start()].strip():
                self.computed["cost"] = f"Line {self._line}: {error}"
                self.bracketed = True
                self._formula = len(self.code), Variable([], None, 0, changed=self.computed["cost"])
            return
        if not inner or depth(values[0]):
            self.spans.append((start, self.reader.at))
            self._assigned(name.rpartition(",")[2].strip() if inner else name, values, head.start())

    def _values(self, count: int) -> Job[list[Value]]:
        """Read what is assigned: a value for each name, or one for all."""
        reader = self.reader
        if bare := _BARE.match(self.code, reader.at):
            reader.at = bare.end()
            self.bracketed |= bool(
                re.match(r"\s*; *(?:\n|\Z)", self.code[reader.at : reader.at + 99])
            )
            rows = [re.findall(_FIGURE, line) for line in bare[0].split("\n") if line.strip(" ,")]
            rows = [list(map(unmistakable, row)) for row in rows]
            even = len(rows) > 1 and len(set(map(len, rows))) == 1
            flat = [cell for row in rows for cell in row]
            return flat if len(flat) == count else [rows if even else flat]
        values = [(yield from reader.value())]
        while len(values) < count and (comma := _COMMA.match(self.code, reader.at)):
            reader.at = comma.end()
            values.append((yield from reader.value()))
        end = _END.match(self.code, reader.at)
        if not end or (end[0][:1] == "'" and depth(values[-1]) > 1):
            raise reader.fault()
        self.bracketed |= depth(values[0]) > 0
        return values

    def _holds(self, name: str) -> bool:
        return any(name in variable.names and depth(variable.value) for variable in self.places)

    def _assigned(self, name: str, values: list[Value], at: int) -> None:
        names = [part.strip() for part in name.split(",")]
        if len(names) > len(values):
            (value,) = values
            columns = list(value.values()) if isinstance(value, dict) else []
            if columns and all(isinstance(c, list) and len(c) == len(names) - 1 for c in columns):
                values = [
                    {key: line[k] for key, line in value.items()} for k in range(len(names) - 1)
                ]
            names = names[-len(values) :] if columns else [" ".join(names)]
        statement = self.code[at : self.reader.at][-300:]
        remark = self.comments.get(self._line) or self._remark_above(at)
        hint = " ".join([remark, *re.findall(r"doc *= *[\"']([^\"']*)", statement)])
        for each, value in zip(names, values, strict=False):
            variable = Variable([each] * bool(each), value, self._line, hint)
            if self._formula:
                outer = self._formula[1]
                variable = replace(
                    outer,
                    names=variable.names if role(each)[0] else outer.names or variable.names,
                    value=value,
                    line=self._line,
                )
            self.reader.known[each] = value
            for part in parts(variable):
                self._keep(part, at)

    def _remark_above(self, at: int) -> str:
        above = self.code[max(at - 300, 0) : at].split("\n")[-2:-1]
        return self.comments.get(self._line - 1, "") if above and not above[0].strip() else ""

    def _keep(self, variable: Variable, at: int) -> None:
        """Record a variable, unless it only renames or gathers others."""
        last = next(reversed(self.places), None)
        same = next((v for v in self.places if v.value is variable.value and depth(v.value)), None)
        if same:
            same.names += variable.names
            return
        cited = [v for v in self.places if {*v.names} & {*self.reader.cited}]
        side = role(variable.title)[0]
        if any(role(v.title)[0] not in ("", side) and depth(v.value) for v in cited):
            return
        if not depth(variable.value) and any(v.names == variable.names for v in self.places):
            return
        for used in cited:
            variable.changed = variable.changed or used.changed
            variable.names += used.names * (depth(used.value) > 0)
            del self.places[used]
        rows = last and not last.names and not variable.names and depth(variable.value) == 1
        if last and rows and self.code[max(at - 9, 0) : at].rstrip(" ,").endswith(("]\n", "],\n")):
            last.value = [*(last.value if depth(last.value) > 1 else [last.value]), variable.value]
        elif variable.names or not cited:
            self.places[variable] = at

    def _worked_out(
        self, name: str, head: re.Match[str], start: int, error: NotLiteral, whole: bool
    ) -> None:
        """Note a statement whose value is not written out."""
        end, level = min(start + 20_000, len(self.code)), 0
        for mark in _BRACKET.finditer(self.code, start, end):
            level += (mark[0] in "([{") - (mark[0] in ")]}")
            if level < 0 or (not level and mark[0] in ";\n"):
                end = mark.start()
                break
        formula, message = self.code[start:end], f"Line {self._line}: {error}"
        for each in map(str.strip, name.split(",")):
            self.statements.append(Statement(each, head.start(), self._line, formula, whole))
            if whole:
                self.reader.known.pop(each, None)
        side, firmness = role(name.rpartition(".")[2])
        if (
            side
            and self.scopes.at(start) < 0
            and (firmness == 2 or "[" in formula or "ones" in formula)
        ):
            self.computed.setdefault(side, message)
            self.bracketed |= firmness == 2 and ("[" in formula or "(" in formula)
        inside = Variable([name] * bool(side), None, self._line, changed=message)
        if _PLAIN_CALL.fullmatch(formula) and not re.match(r"[\w.]*(?:array|matrix)\(", formula):
            inside.changed, inside.handled = "", f"{message.split('. ')[0]}." * bool(side)
        self._formula = self._formula or (end, inside)
