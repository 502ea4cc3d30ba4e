"""Python or JSON lists and dictionaries of supplies, demands and costs."""

from __future__ import annotations

import re
from typing import Any

from playground.formats.layouts import vocabulary
from playground.formats.layouts.network import Route, keyed_problem
from playground.formats.layouts.variables import Found, find_parts, role
from playground.formats.read.questions import Reading
from solvers import Problem, ProblemError
from solvers.errors import quoted
from solvers.inputs import numbered
from solvers.problem import check_size

_BARE = re.compile(r"""\s*+(?:\[\s*+[\[{]|\{\s*+["'])""")
_NAMED = re.compile(r"""\b(\w++)["'\]]{0,2} *+(?:=\s*+(?:[\w.]++\(\s*+)?[\[({]|: *+[\w.]*+[\[{])""")


def read_lists(text: str) -> Reading | None:
    """Read the lists, or return None if the text has none with a name that we know."""
    if not any(mark in text for mark in "[{=") or not (_BARE.match(text) or _has_names(text)):
        return None
    found = find_parts(text)
    if "costs" not in found or ("supply" in found) != ("demand" in found):
        missing = next(part for part in ("costs", "supply", "demand") if part not in found)
        raise ProblemError(
            f"No list gives the {missing}. Name the three lists supply, demand and costs."
        )
    name, costs = found["costs"]
    profit = vocabulary.plain(name) in vocabulary.PROFIT
    maximize = bool(found.get("maximize", ("", profit))[1])
    if isinstance(costs, dict):
        problem, notes = _by_name(found, costs, maximize)
    else:
        problem, notes = _by_position(found, costs, maximize), []
    if "supply" in found:
        names = [quoted(found[part][0]) for part in ("supply", "demand", "costs")]
        notes.insert(0, "Supplies are {}, demands {} and costs {}.".format(*names))
    else:
        notes.insert(0, "There are only costs, so every supply and demand is 1.")
    if profit and maximize:
        notes.append(f"{quoted(name)} is taken as a profit, to be maximised.")
    return Reading(problem, "Python or JSON lists", tuple(notes))


def _has_names(text: str) -> bool:
    parts = ("supply", "demand", "costs")
    return any(role(match[1]) in parts for match in _NAMED.finditer(text))


def _side(found: Found, part: str, names: str, default: list[str]) -> tuple[list[str], list[Any]]:
    """Return the names and the amounts of one side; `default` names it if nothing else does."""
    amounts: Any = found.get(part, ("", [1] * len(default)))[1]
    given: Any = found.get(names, ("", []))[1]
    if not (isinstance(given, list) and all(isinstance(name, str) for name in given)):
        given = []
    if isinstance(amounts, dict):
        order = given if sorted(given) == sorted(map(str, amounts)) else list(amounts)
        return list(map(str, order)), [amounts.get(name) for name in order]
    fitting = (option for option in (given, default) if len(option) == len(amounts))
    return next(fitting, list(numbered(names[0].upper(), len(amounts)))), amounts


def _by_position(found: Found, costs: Any, maximize: bool) -> Problem:
    width = len(costs[0]) if costs and isinstance(costs[0], list) else 0
    if costs and not width and "supply" not in found:
        raise ProblemError("The costs must be a list of rows, like [[3, 5], [4, 2]].")
    sources, supply = _side(found, "supply", "sources", list(numbered("S", len(costs))))
    ends, demand = _side(found, "demand", "destinations", list(numbered("D", width)))
    if not width and demand and len(costs) == len(supply) * len(demand):
        costs = [costs[k : k + len(demand)] for k in range(0, len(costs), len(demand))]
    _check_flat(supply, demand, *(row for row in costs if isinstance(row, list)))
    if any(isinstance(row, dict) for row in costs):
        raise ProblemError("Each row of the costs must be a list of numbers.")
    return Problem(supply, demand, costs, maximize, sources=sources, destinations=ends)


def _by_name(found: Found, table: dict[Any, Any], maximize: bool) -> tuple[Problem, list[str]]:
    if all(isinstance(row, list) for row in table.values()):
        sources, _ = _side(found, "supply", "sources", list(map(str, table)))
        if sorted(sources) != sorted(map(str, table)) or not all(s in table for s in sources):
            raise ProblemError("The rows of the costs and the supplies must have the same names.")
        named = found | {"sources": ("", sources)}
        return _by_position(named, [table[source] for source in sources], maximize), []
    costs: dict[Route, object] = {}
    for key, row in table.items():
        if isinstance(key, tuple):
            costs[key] = row
        elif isinstance(row, dict):
            check_size(len(table), max(len(row), 1))
            costs.update({(key, str(end)): cost for end, cost in row.items()})
        else:
            raise ProblemError(f"The costs of {quoted(key)} must name their destinations.")
    sides = []
    for k, (part, names) in enumerate([("supply", "sources"), ("demand", "destinations")]):
        seen = list(dict.fromkeys(route[k] for route in costs))
        if all(name.isascii() and name.isdigit() for name in seen):
            seen.sort(key=lambda name: (len(name), name))
        sides.append(dict(zip(*_side(found, part, names, seen), strict=True)))
    _check_flat(list(costs.values()), *(list(side.values()) for side in sides))
    return keyed_problem(sides[0], sides[1], costs, maximize=maximize)


def _check_flat(*rows: list[object]) -> None:
    """Lists that name one another can stand for far more than a message could quote."""
    if any({list, dict} & set(map(type, row)) for row in rows):
        raise ProblemError(
            "A list stands where one number should. Supplies and demands are lists of numbers, "
            "and the costs a list of rows."
        )
