"""The layouts that are not a tableau."""

from __future__ import annotations

from playground.formats.layouts.ampl import read_ampl
from playground.formats.layouts.dimacs import read_dimacs
from playground.formats.layouts.images import read_images
from playground.formats.layouts.lists import read_lists
from playground.formats.layouts.routes import read_routes
from playground.formats.layouts.sizes import read_sizes
from playground.formats.read.questions import Answers, Reading

__all__ = ["read_layout"]


def read_layout(text: str, second: str | None, answers: Answers) -> Reading | None:
    """Read one text or two, or return None if one text is in none of these layouts."""
    text = _tidy(text)
    if second is not None:
        second = _tidy(second)
        return read_routes([text, second], answers) or read_images(text, second, answers)
    return (
        read_dimacs(text)
        or read_ampl(text)
        or read_lists(text)
        or read_routes([text], answers)
        or read_sizes(text, answers)
    )


def _tidy(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n").replace("\u00a0", " ").rstrip("\x1a")
