"""Output for a terminal that lacks some of our signs."""

from __future__ import annotations

import codecs
import io
import sys
import unicodedata

# fmt: off
_SPELLINGS = {
    "−": "-", "–": "-", "—": "-", "×": "x", "÷": "/", "·": "*", "→": "->", "←": "<-", "≤": "<=",
    "≥": ">=", "≠": "!=", "≈": "~", "±": "+/-", "∞": "inf", "√": "sqrt", "“": '"', "”": '"',
    "‘": "'", "’": "'", "⁄": "/", "²": "^2", "³": "^3", "…": "...", "λ": "lambda",
}
# fmt: on


def prepare() -> None:
    """Have standard output and error spell out what they cannot encode: −4 must not become ?4."""
    codecs.register_error("transport-spell", _spell)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="transport-spell")


def _spell(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return "".join(map(_in_ascii, error.object[error.start : error.end])), error.end


def _in_ascii(character: str) -> str:
    if character in _SPELLINGS:
        return _SPELLINGS[character]
    if unicodedata.name(character, "").startswith("GREEK SMALL LETTER "):
        return unicodedata.name(character).split()[3].lower()
    # Letters lose their accents.
    return unicodedata.normalize("NFD", character).encode("ascii", "ignore").decode() or "?"
