"""The fields that choose a mode and set up its views. A new setting is one line in `FIELDS`."""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from playground.wording import either, suggestion
from solvers import ProblemError
from solvers.errors import quoted

if TYPE_CHECKING:
    from playground.link.model import Link

MODES = ("watch", "practice", "check", "compare", "what-if", "exercises", "lab")

# Some programs turn the + of a link into a space.
_SPELLINGS = {("reduced", "u+v-c"): "uv-c", ("reduced", "u v-c"): "uv-c", ("zeros", "ε"): "epsilon"}


@dataclass(frozen=True, slots=True)
class Field:
    """A setting kept as text.

    `allowed` lists its values, or is a parser that returns the usual spelling of a value and
    raises `ValueError`, with the reason, for a bad one. It belongs to one `activity`, or to all.
    It `lasts` while the problem does, or the run, or always.
    """

    allowed: Collection[str] | Callable[[str], str]
    default: str = ""
    activity: str = ""
    lasts: Literal["run", "problem", "always"] = "always"

    def read(self, name: str, text: str) -> str:
        """Return the usual spelling of `text`, or raise an error that names the field."""
        if not callable(self.allowed):
            return one_of(name, _SPELLINGS.get((name, text.lower()), text), self.allowed)
        try:
            return self.allowed(text)
        except ValueError as error:
            raise ProblemError(f"In the link, “{name}” cannot be {quoted(text)}. {error}") from None


def _whole(text: str) -> str:
    if not (text.isascii() and text.isdigit() and len(text) <= 15):
        raise ValueError("Write a whole number of up to 15 digits.")
    return str(int(text))


_EITHER = ("any", "yes", "no")

# A field whose parser is `str` is read by its activity.
FIELDS: dict[str, Field] = {
    "display": Field(("page", "present", "embed"), "page"),
    "reduced": Field(("c-u-v", "uv-c"), "c-u-v"),
    "zeros": Field(("0", "epsilon"), "0"),
    "lesson": Field(str, "", "lesson", "run"),
    "model": Field(("primal", "dual", "both"), "", "model"),
    "done": Field(_whole, "0", "practice", "run"),
    "partial": Field(str, "", "practice", "run"),
    "plan": Field(str, "", "check", "problem"),
    "versus": Field(str, "", "compare"),
    "ask": Field(str, "", "what-if", "problem"),
    "size": Field(str, "3x4", "exercises"),
    "seed": Field(_whole, "1"),
    "pivots": Field(str, "any", "exercises"),
    "degenerate": Field(_EITHER, "any", "exercises"),
    "optima": Field(("any", "one", "several"), "any", "exercises"),
    "balanced": Field(_EITHER, "yes", "exercises"),
    "variants": Field(_whole, "4", "exercises"),
    "experiment": Field(str, "", "lab"),
    "sizes": Field(str, "", "lab"),
    "runs": Field(str, "", "lab"),
    "images": Field(str, "", "lab"),
}


def kept_fields(old: Link, new: Link) -> dict[str, str]:
    """Return those fields of the old link that still mean the same in the new one."""
    holds = {"run": new.same_run(old), "problem": new.problem == old.problem, "always": True}
    return {
        name: text
        for name, text in old.fields.items()
        if holds[FIELDS[name].lasts] and (new.mode == old.mode or not FIELDS[name].activity)
    }


def one_of(name: str, text: str, allowed: Collection[str]) -> str:
    """Return the allowed value that `text` spells, in any letter case."""
    for value in allowed:
        if value.lower() == text.lower():
            return value
    raise ProblemError(
        f"In the link, “{name}” cannot be {quoted(text)}."
        f"{suggestion(text.lower(), allowed)} It can be {either(allowed)}."
    )
