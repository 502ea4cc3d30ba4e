"""The fields that choose a mode and set up its views. A new setting is one line in `FIELDS`."""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import dataclass

from playground.wording import either, suggestion
from solvers import ProblemError
from solvers.errors import quoted

MODES = ("watch", "practice", "check", "compare", "what-if", "exercises", "lab")


@dataclass(frozen=True, slots=True)
class Field:
    """A setting kept as text.

    `allowed` lists its values, or is a parser that returns the usual spelling of a value and
    raises `ValueError`, with the reason, for a bad one.
    """

    allowed: Collection[str] | Callable[[str], str]
    default: str = ""

    def read(self, name: str, text: str) -> str:
        """Return the usual spelling of `text`, or raise an error that names the field."""
        if not callable(self.allowed):
            return one_of(name, text, self.allowed)
        try:
            return self.allowed(text)
        except ValueError as error:
            raise ProblemError(f"In the link, “{name}” cannot be {quoted(text)}. {error}") from None


FIELDS: dict[str, Field] = {}


def one_of(name: str, text: str, allowed: Collection[str]) -> str:
    """Return the allowed value that `text` spells, in any letter case."""
    for value in allowed:
        if value.lower() == text.lower():
            return value
    raise ProblemError(
        f"In the link, “{name}” cannot be {quoted(text)}."
        f"{suggestion(text.lower(), allowed)} It can be {either(allowed)}."
    )
