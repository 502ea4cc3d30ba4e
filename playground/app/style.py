"""What makes Panel's parts look like the rest of the page."""

from typing import Any

from playground.app.assets import asset

IMPORT_MAP = {"imports": {"app/": "./app/"}}
"""Panel runs a component's script from memory, so its imports need the site's own folder."""


def sheets(*names: str) -> list[str]:
    """The page's styles for controls, then these from static/app."""
    return [asset("../css/controls.css"), *map(asset, names)]


def styled(*classes: str) -> dict[str, Any]:
    """Arguments that leave a widget's or layout's size and look to widgets.css."""
    return {
        "stylesheets": sheets("widgets.css"),
        "css_classes": list(classes),
        "margin": 0,
        "width": None,
    }
