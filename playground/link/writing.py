"""From a `Link` to its text."""

from __future__ import annotations

from urllib.parse import quote

from playground.link.fields import FIELDS
from playground.link.model import LAST, VERSION, Link
from playground.link.options import write_option
from playground.link.packing import LEFT_OUT, MAX_BYTES, LinkTooLong, pack
from playground.link.problem import fields_of

PACK_BEYOND = 2000
"""A problem with more characters than this is packed: chat programs cut longer messages."""


def write_link(link: Link) -> str:
    """Return the fragment, with its "#". Raise `LinkTooLong` if no link can hold the problem."""
    before, after = address(link)
    return f"{before}{'last' if link.step >= LAST else link.step}{after}"


def address(link: Link, *, with_problem: bool = True) -> tuple[str, str]:
    """Return the text before and after the number of the step.

    Without its problem, the address says that the problem was too large to hold.
    """
    if not with_problem:
        return f"#packed={LEFT_OUT}&algorithm={link.algorithm}&step=", f"&v={VERSION}"
    problem, settings = _joined(fields_of(link.problem)), _settings_text(link)
    if len(problem) + len(settings) > MAX_BYTES:
        raise LinkTooLong
    if len(problem) > PACK_BEYOND:
        problem = f"packed={pack(problem)}"
    return f"#{problem}&{settings}&step=", f"&v={VERSION}"


def _settings_text(link: Link) -> str:
    fields = {"algorithm": link.algorithm}
    for name, value in link.options.items():
        if value not in (None, ()):
            fields[name] = write_option(name, value)
    if link.mode != "watch":
        fields["mode"] = link.mode
    for name, text in link.fields.items():
        if text != FIELDS[name].default:
            fields[name] = quote(text, safe=",;/", errors="replace")
    return _joined(fields)


def _joined(fields: dict[str, str]) -> str:
    return "&".join(f"{name}={text}" for name, text in fields.items())
