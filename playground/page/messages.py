"""The messages that carry a film to the page."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any, Literal

from playground.examples import examples_of
from playground.link import FIELDS, Link, LinkTooLong, address
from playground.page.films import Film
from playground.problems import size
from playground.scenes.frames import plain
from solvers import METHODS

Message = dict[str, Any]
Post = Callable[[Message], object]
History = Literal["push", "replace", "keep"]


def film_message(
    number: int,
    link: Link,
    film: Film,
    history: History,
    notices: list[str],
    indices: Iterable[int],
) -> Message:
    """Return the message that starts a film at the link's step, with the frames at `indices`."""
    parts, warnings = page_address(link)
    return {
        "type": "film",
        "film": number,
        "address": parts,
        "history": history,
        "step": link.step,
        "outline": plain(film.outline()),
        "about": plain(film.about),
        "frames": {str(index): plain(film.frame(index)) for index in indices},
        "notices": notices + warnings,
        "mode": link.mode,
        "fields": {name: link.fields.get(name, field.default) for name, field in FIELDS.items()},
        "title": _title(link),
    }


def page_address(link: Link) -> tuple[list[str], list[str]]:
    """Return the address round its step, and a warning if it cannot hold the problem."""
    try:
        return list(address(link)), []
    except LinkTooLong as error:
        return list(address(link, with_problem=False)), [str(error)]


def _title(link: Link) -> str:
    examples = examples_of(link.problem, link.algorithm)
    title = examples[0].title if examples else f"A {size(link.problem)} problem"
    return f"{title} · {METHODS[link.algorithm].title}"
