"""The scripts and styles of the Panel components."""

from playground.paths import STATIC


def asset(name: str) -> str:
    """Return the text of `static/app/<name>`, or of another static file: "../css/controls.css"."""
    return (STATIC / "app" / name).read_text(encoding="utf-8")
