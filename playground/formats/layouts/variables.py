"""Finds the variables of a script, or the keys of a JSON object, that state a problem."""

from __future__ import annotations

import re
from functools import lru_cache

from playground.formats.layouts import vocabulary
from playground.formats.layouts.literals import STRING, Literals, NotLiteral
from playground.formats.layouts.network import located
from solvers import ProblemError
from solvers.errors import quoted

Found = dict[str, tuple[str, object]]
"""For each part of the problem, the name that the text gives it, and its value."""

_ROLES = {
    "supply": vocabulary.SUPPLY | {"a", "s"},
    "demand": vocabulary.DEMAND | {"b", "d"},
    "costs": vocabulary.COST | {"c", "grid"},
    "sources": vocabulary.SOURCE,
    "destinations": vocabulary.DESTINATION,
    "maximize": {"maximize", "maximise"},
}
_STATEMENT = re.compile(
    r'''\#[^\n]*|""".*?(?:"""|\Z)|'{3}.*?(?:'{3}|\Z)|'''
    r"(?:^|(?<=;))[ \t]*+(?:(?:const|let|var) )?(?:\w++\.)?(?P<name>\w++)"
    r"""(?:\[["'](?P<key>\w++)["']\])?"""
    r"(?:(?P<change>(?:\[[^\]\n]{0,80}\]){1,3} *[-+*/]?=(?!=)| *[-+*/]=|"
    r"\.(?:append|extend|insert|pop|remove|reverse|sort|update)\()|"
    r"(?: *:[^=\n]{1,80})? *=(?!=)| *:(?= *[\[{]))|" + STRING,
    re.M | re.S,
)
_END = re.compile(r"[ \t]*+(?:[;,#\n]|//|\Z)")
_SAME_COSTS = re.compile(r" *(?:pulp\.)?makeDict\(")


@lru_cache(maxsize=256)
def role(name: str) -> str | None:
    """Return the part of a problem that a name stands for."""
    word = vocabulary.plain(name)
    return next((part for part, words in _ROLES.items() if word in words), None)


def find_parts(text: str) -> Found:
    """Return the parts that the text states."""
    reader = Literals(text)
    found: Found = {}
    try:
        if reader.peek() in ("[", "{"):
            value = reader.value()
            if reader.peek():
                raise reader.fault()
            _record(found, "costs" if isinstance(value, list) else "", value)
        while statement := _STATEMENT.search(text, reader.at):
            reader.at = statement.end()
            if statement["name"]:
                _assignment(reader, statement, found)
    except ProblemError as error:
        line = text.count("\n", 0, reader.at) + 1
        raise located(f"Line {line}", error) from None
    return found


def _assignment(reader: Literals, statement: re.Match[str], found: Found) -> None:
    name = statement["key"] or statement["name"]
    part = role(name)
    held = part in found and found[part or ""][0] == name
    if statement["change"]:
        if held:
            raise ProblemError(
                f"{quoted(name)} is changed by code, which is never run. Write out its values."
            )
        reader.known.pop(name, None)
        return
    if _SAME_COSTS.match(reader.text, reader.at):
        return
    previous = reader.known.get(name)
    try:
        value = reader.value()
        if not _END.match(reader.text, reader.at):
            raise reader.fault()
    except NotLiteral:
        if held or _is_needed(name, found):
            raise
        reader.known.pop(name, None)
        return
    reader.known[name] = value
    if value is not previous:
        _record(found, name, value)


def _is_needed(name: str, found: Found) -> bool:
    """Whether a computed variable is a part itself, as `costs = 2 * distance` is."""
    exact = ("supply", "supplies", "demand", "demands", "cost", "costs")
    other = vocabulary.plain(found.get(role(name) or "", ("", None))[0])
    return vocabulary.plain(name) in exact and other not in exact and len(other) != 1


def _record(found: Found, name: str, value: object, nested: bool = False) -> None:
    part = role(name)
    if part is None and isinstance(value, dict) and not nested:
        for key, inner in value.items():
            _record(found, str(key), inner, nested=bool(name))
    elif part and isinstance(value, bool if part == "maximize" else list | dict):
        other, known = found.get(part, ("", None))
        if other and known is not value and part in ("supply", "demand", "costs"):
            if len(name) == 1 < len(other):
                return
            if not len(other) == 1 < len(name):
                raise ProblemError(
                    f"{quoted(name)} gives the {part} a second time, after {quoted(other)}. "
                    "Keep one of them."
                )
        found[part] = name, value
