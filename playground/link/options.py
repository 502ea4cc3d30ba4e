"""A method's options as text, for links and for the command line."""

from __future__ import annotations

from typing import Any

from playground.link.fields import one_of
from playground.link.lists import read_matrix, write_matrix
from playground.link.model import Link
from playground.link.splitting import decoded
from playground.problems import AnyProblem
from playground.scenes.style import Style
from solvers import METHODS, Option, ProblemError
from solvers.registry import method_named

_SYNONYMS = {"true": "yes", "on": "yes", "1": "yes", "false": "no", "off": "no", "0": "no"}


def option_names(algorithm: str) -> list[str]:
    """Return the names of the options that a method takes."""
    return [option.name for option in METHODS[algorithm].options]


def read_option(algorithm: str, name: str, text: str) -> Any:
    """Return the value of one of the method's options from its percent-encoded text."""
    word = decoded(name, text)
    if name == "choices":
        return _read_choices(text) if word else ()
    if name == "start" and (word[:1].isdigit() or "," in word or ";" in word):
        return read_matrix(name, text)
    option = next(option for option in METHODS[algorithm].options if option.name == name)
    values = {write_option(name, value): value for value in option.values}
    if isinstance(option.default, bool):
        word = _SYNONYMS.get(word.lower(), word)
    if name == "rule" and (same := word.lower().replace("positive", "negative")) in values:
        word = same
    return values[one_of(name, word, values)]


def write_option(name: str, value: Any) -> str:
    """Return the text of an option's value."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return value
    if name == "choices":
        return write_matrix((i + 1, j + 1) for i, j in value)
    return write_matrix(value)


def signed(text: str, maximize: bool, style: Style) -> str:
    """Reword an entering rule for a run in which the cells that improve are the positive ones."""
    return text.replace("negative", "positive") if maximize != style.flipped else text


def option_titles(option: Option, link: Link) -> dict[str, str]:
    """Return the labels of an option's values, with the signs that this link shows."""
    style = Style.of(link.fields)
    return {
        str(value): signed(title, link.problem.maximize, style)
        for value, title in option.values.items()
    }


def kept_options(old: Link, problem: AnyProblem, algorithm: str) -> dict[str, Any]:
    """Return those options of a link that mean the same for this problem and method.

    A starting plan belongs to its problem, and a list of moves to its problem and method.
    """
    same_problem = problem == old.problem
    if same_problem and algorithm == old.algorithm:
        return dict(old.options)
    kept = {}
    for option in method_named(algorithm).options:
        value = old.options.get(option.name)
        if value in option.values or (value and option.name == "start" and same_problem):
            kept[option.name] = value
    return kept


def _read_choices(text: str) -> list[tuple[int, int]]:
    cells = []
    for k, entry in enumerate(read_matrix("choices", text), 1):
        match entry:
            case [int(row), int(column)] if row > 0 and column > 0:
                cells.append((row - 1, column - 1))
            case _:
                raise ProblemError(
                    f"In the link, entry {k} of “choices” is not a cell. "
                    "Write a row and a column, counted from 1, as in choices=2,1;3,3."
                )
    return cells
