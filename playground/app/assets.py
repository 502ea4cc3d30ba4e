"""The scripts and styles of the Panel components."""

from playground.paths import STATIC


def asset(name: str) -> str:
    """Return the text of a file in `static/app`, or else of one of the page's in `static/css`."""
    own = STATIC / "app" / name
    return (own if own.is_file() else STATIC / "css" / name).read_text(encoding="utf-8")
