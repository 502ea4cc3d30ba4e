"""The choice of algorithm and of its options, all taken from the registry."""

from functools import partial

import param
from panel.custom import Child, JSComponent
from panel.layout import Column, Row

from playground.app.assets import asset
from playground.app.picker import Picker
from playground.app.style import IMPORT_MAP, sheets, styled
from playground.link import Link
from playground.page.state import State
from playground.page.titles import method_titles
from solvers import METHODS, Option

GIVEN = "given-plan"


class Popover(JSComponent):
    """A button that opens a sheet of widgets."""

    label = param.String()
    empty = param.Boolean()
    content = Child()

    _esm = asset("popover.js")
    _importmap = IMPORT_MAP


class MethodBar:
    """The algorithm's picker, and one more for each option of the chosen algorithm."""

    def __init__(self, state: State) -> None:
        self._state = state
        self._algorithm = Picker("Algorithm", self._pick_algorithm, "bar")
        self._options: dict[str, Picker] = {}
        self._sheet = Column(**styled("options"))
        self._popover = Popover(
            label="Options", content=self._sheet, stylesheets=sheets("popover.css"), margin=0
        )
        self.view = Row(self._algorithm.widget, self._popover, **styled("method"))
        self._shown = ""
        self._follow(state.link)
        state.watch(self._follow)

    def _follow(self, link: Link) -> None:
        self._algorithm.show(method_titles(link.problem), link.algorithm)
        options = [option for option in METHODS[link.algorithm].options if option.values]
        if link.algorithm != self._shown:
            self._options = {
                option.name: Picker(option.label, partial(self._pick_option, option), "stacked")
                for option in options
            }
        for option in options:
            value = link.options.get(option.name, option.default)
            titles = {str(key): title for key, title in option.values.items()}
            if isinstance(value, str | bool):
                self._options[option.name].show(titles, str(value))
            else:
                self._options[option.name].show({GIVEN: "Given plan"} | titles, GIVEN)
        if link.algorithm != self._shown:
            self._shown = link.algorithm
            self._sheet.objects = [picker.widget for picker in self._options.values()]
            self._popover.empty = not options

    def _pick_algorithm(self, name: str) -> None:
        self._state.change(algorithm=name)

    def _pick_option(self, option: Option, key: str) -> None:
        value = next(value for value in option.values if str(value) == key)
        # Moves replayed from a link belong to the old options, so only listed ones carry over.
        listed = {name: self._state.link.options[name] for name in self._options}
        self._state.change(options=listed | {option.name: value})
