"""AMPL and MathProg data: which parameters are the supplies, the demands and the costs."""

from __future__ import annotations

import re
from functools import lru_cache

from playground.formats.layouts import vocabulary
from playground.formats.layouts.ampl_syntax import Data, Key, Param
from playground.formats.layouts.network import keyed_problem, located
from playground.formats.read.questions import Reading
from solvers import ProblemError
from solvers.errors import quoted
from solvers.exact import Number, parse_number

_START = re.compile(r"(?:^|;)[ \t]*+param(?:\s*+:|\s++\w++\s*+(?:[:{\[(]|default\b))", re.M | re.I)
_number = lru_cache(maxsize=4096)(parse_number)


def read_ampl(text: str) -> Reading | None:
    """Read the data, or return None if the text states no parameter."""
    if ":=" not in text or not _START.search(text):
        return None
    data = Data(text)
    _check_plain(data)
    supply = _find(data, 1, vocabulary.SUPPLY | {"a", "s", "cap"}, "supply")
    demand = _find(data, 1, vocabulary.DEMAND | {"b", "d", "dem"}, "demand")
    cost = _find(data, 2, vocabulary.COST | {"c", "d"}, "cost")
    costs = {(key[0], key[1]): _value(cost, key) for key, v in cost.values.items() if v != "."}
    sources, ends = ({key[0] for key, v in p.values.items() if v != "."} for p in (supply, demand))
    if costs and all(a in ends - sources and b in sources - ends for a, b in list(costs)[:1]):
        costs = {(b, a): value for (a, b), value in costs.items()}
    profit = vocabulary.plain(cost.name) in vocabulary.PROFIT
    maximize = data.sense == "maximize" if data.sense else profit
    problem, missing = keyed_problem(
        _amounts(supply, data, [a for a, _ in costs]),
        _amounts(demand, data, [b for _, b in costs]),
        costs,
        default=_value(cost, ()),
        maximize=maximize,
    )
    names = [quoted(param.name) for param in (supply, demand, cost)]
    notes = ["Supplies are {}, demands {} and costs {}.".format(*names), *missing]
    unused = [n for n in data.params if n not in (supply.name, demand.name, cost.name)]
    if unused:
        notes.append(f"Not used: {', '.join(map(quoted, unused[:8]))}.")
    if data.sense:
        notes.append(f"Only the word “{data.sense}” is read of the model, not its constraints.")
    elif maximize:
        notes.append(f"{names[2]} is taken as a profit, to be maximised.")
    return Reading(problem, "AMPL data", tuple(notes))


def _check_plain(data: Data) -> None:
    for param in data.params.values():
        name = quoted(param.name)
        if param.computed:
            raise ProblemError(
                f"The model works out {name} by a formula, which is never run. "
                "Write out its values as data, or remove it."
            )
        if param.indices == 2 and vocabulary.plain(param.name) in (
            vocabulary.UPPER | vocabulary.LOWER
        ):
            raise ProblemError(
                f"{name} puts bounds on the routes, but routes here have none. "
                "Remove it to solve the problem without them."
            )


def _find(data: Data, indices: int, words: frozenset[str], what: str) -> Param:
    fitting = [
        param
        for param in data.params.values()
        if param.indices == indices or (param.indices is None and param.default)
    ]
    found = [param for param in fitting if vocabulary.plain(param.name) in words]
    if not found and indices == 2:
        found = [param for param in fitting if param.indices == 2]
    if len(found) == 1:
        return found[0]
    if found:
        raise ProblemError(
            f"Both {quoted(found[0].name)} and {quoted(found[1].name)} could be the {what}. "
            "Remove one of them."
        )
    raise ProblemError(f"No parameter of the AMPL data gives the {what}. Name one “{what}”.")


def _value(param: Param, key: Key) -> Number | None:
    text = param.values.get(key, param.default)
    if text is None or text.lower() in ("infinity", "+infinity", "inf"):
        return None
    try:
        return _number(text)
    except ProblemError as error:
        raise located(
            f"{quoted(param.name)} at {quoted(', '.join(key) or 'default')}", error
        ) from None


def _amounts(param: Param, data: Data, on_routes: list[str]) -> dict[str, object]:
    """The members of the parameter's set, or else the places that it or a route names."""
    given = {key[0]: _value(param, key) for key, text in param.values.items() if text != "."}
    if param.default is None:
        return dict(given)
    names = dict.fromkeys([*given, *on_routes])
    sets = [members for members in data.sets.values() if names and names.keys() <= set(members)]
    default = _value(param, ())
    return {name: given.get(name, default) for name in min(sets, key=len, default=list(names))}
