"""From the text of a link to a `Link`, with notices about whatever was passed over."""

from __future__ import annotations

import re

from playground.examples import DEFAULT
from playground.link.fields import FIELDS, MODES, one_of
from playground.link.lists import read_matrix, read_names, read_numbers
from playground.link.model import LAST, VERSION, Link
from playground.link.options import option_names, read_option
from playground.link.splitting import decoded, split_fields
from playground.wording import counted, suggestion
from solvers import METHODS, Problem, ProblemError
from solvers.errors import quoted

_NUMBERS = ("supply", "demand", "costs")
_NAMES = ("sources", "destinations")
_COMMON = (*_NUMBERS, *_NAMES, "goal", "algorithm", "mode", "step", "v")
_MAX_NOTICES = 5
_CUT_SHORT = f"This link does not end in v={VERSION}, so it may have been cut short."


def read_link(text: str, *, needs_problem: bool = False) -> tuple[Link, list[str]]:
    """Read a whole URL or its fragment. Return the link, and notices to show beside it.

    A link that gives no problem stands for the default example, unless `needs_problem`.
    A broken link raises `ProblemError`.
    """
    fields = split_fields(text)
    if "v" in fields:
        _check_version(decoded("v", fields["v"]))
    doubts = [_CUT_SHORT] if fields and "v" not in fields else []
    try:
        link = _link(fields, needs_problem)
    except ProblemError as error:
        raise ProblemError(" ".join([str(error), *doubts])) from None
    return link, doubts + _passed_over(fields, link.algorithm)


def _check_version(text: str) -> None:
    if text == str(VERSION):
        return
    if re.fullmatch("[1-9][0-9]{0,5}", text) and int(text) > VERSION:
        raise ProblemError(
            f"This link has v={text}, so a newer version of Transport Playground made it. "
            f"This one reads v={VERSION}. Update it, or open the link on the site it came from."
        )
    raise ProblemError(f"In the link, “v” cannot be {quoted(text)}. Write v={VERSION}.")


def _link(fields: dict[str, str], needs_problem: bool) -> Link:
    def word(name: str, default: str) -> str:
        return decoded(name, fields.get(name, default))

    maximize = one_of("goal", word("goal", "min"), ("min", "max")) == "max"
    if needs_problem or any(name in fields for name in (*_NUMBERS, *_NAMES)):
        problem = _problem(fields, maximize)
    else:
        problem = DEFAULT.problem.replace(maximize=maximize)
    algorithm = one_of("algorithm", word("algorithm", "simplex"), METHODS)
    options = {
        name: read_option(algorithm, name, fields[name])
        for name in option_names(algorithm)
        if name in fields
    }
    settings = {
        name: value
        for name, field in FIELDS.items()
        if name in fields and (value := field.read(name, word(name, ""))) != field.default
    }
    mode = one_of("mode", word("mode", "watch"), MODES)
    return Link(problem, algorithm, options, _step(word("step", "0")), mode, settings)


def _problem(fields: dict[str, str], maximize: bool) -> Problem:
    for name in _NUMBERS:
        if name not in fields:
            unknown = [other for other in fields if other not in _COMMON][:_MAX_NOTICES]
            slips = [other for other in unknown if suggestion(other, [name])]
            raise ProblemError(
                f"The link has no “{name}”. A problem needs supply, demand and costs."
                + (f" Is {quoted(slips[0])} a slip for “{name}”?" if slips else "")
            )
    supply = read_numbers("supply", fields["supply"])
    demand = read_numbers("demand", fields["demand"])
    costs = read_matrix("costs", fields["costs"])
    _check_shape([len(row) for row in costs], len(supply), len(demand))
    sources, destinations = (
        read_names(name, fields[name], count, amounts) if fields.get(name) else None
        for name, count, amounts in (
            ("sources", len(supply), "supply"),
            ("destinations", len(demand), "demand"),
        )
    )
    try:
        return Problem(supply, demand, costs, maximize, sources=sources, destinations=destinations)
    except ProblemError as error:
        raise ProblemError(f"The problem in the link cannot be used. {error}") from None


def _check_shape(lengths: list[int], rows: int, columns: int) -> None:
    if len(lengths) != rows:
        raise ProblemError(
            f"In the link, “costs” has {counted(len(lengths), 'row')}, but “supply” has "
            f"{counted(rows, 'amount')}. Give one row for each source, with ; between rows."
        )
    for i, length in enumerate(lengths, 1):
        if length != columns:
            raise ProblemError(
                f"In the link, row {i} of “costs” has {counted(length, 'cost')}, but “demand” "
                f"has {counted(columns, 'amount')}. Give one cost for each destination, "
                "or x for a closed route."
            )


def _step(text: str) -> int:
    if text.lower() == "last":
        return LAST
    if not re.fullmatch("[0-9]+", text):
        raise ProblemError(
            f"In the link, “step” cannot be {quoted(text)}. Write a whole number from 0, or last."
        )
    # Eleven digits are enough to pass LAST, and Python refuses to convert thousands of them.
    return min(int(text.lstrip("0")[:11] or "0"), LAST)


def _passed_over(fields: dict[str, str], algorithm: str) -> list[str]:
    known = [*_COMMON, *option_names(algorithm), *FIELDS]
    elsewhere = {name for other in METHODS for name in option_names(other)}
    unused = [name for name in fields if name not in known]
    notices = [
        f"The link’s “{name}” is not an option of {METHODS[algorithm].title}, so it was ignored."
        if name in elsewhere
        else f"The link has an unknown field, {quoted(name)}, which was ignored."
        + suggestion(name, known)
        for name in unused[:_MAX_NOTICES]
    ]
    if len(unused) > _MAX_NOTICES:
        notices.append(f"It has {counted(len(unused) - _MAX_NOTICES, 'more unknown field')}.")
    return notices
