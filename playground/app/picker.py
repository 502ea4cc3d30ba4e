"""A drop-down list that follows the state without echoing it back."""

from collections.abc import Callable, Mapping
from typing import Any

from panel.widgets import Select

from playground.app.style import styled


class Picker:
    """Calls `on_pick` with the key that the user chose, and never for what `show` sets."""

    def __init__(self, label: str, on_pick: Callable[[str], None], *classes: str) -> None:
        self.widget = Select(label=label, **styled(*classes))
        self.widget.param.watch(self._picked, "value")
        self._on_pick = on_pick
        self._showing = False

    def show(self, titles: Mapping[str, str], chosen: str) -> None:
        """Offer these keys under their titles, with one of them chosen."""
        self._showing = True
        try:
            options = {title: key for key, title in titles.items()}
            self.widget.param.update(options=options, value=chosen)
        finally:
            self._showing = False

    def _picked(self, event: Any) -> None:
        if not self._showing:
            self._on_pick(event.new)
