"""The Panel app: its parts, each joined to the one piece of state."""

from panel.layout import Column
from panel.viewable import Viewable

from playground.app.editor import GridEditor
from playground.app.methods import MethodBar
from playground.app.problems import ExamplePicker, RandomProblem
from playground.app.style import styled
from playground.page.state import State


def build(state: State) -> dict[str, Viewable]:
    """The roots of the app, by the id of the element that each is mounted in."""
    return {
        "problem-bar": ExamplePicker(state).view,
        "method-bar": MethodBar(state).view,
        "editor": Column(GridEditor(state), RandomProblem(state).view, **styled("pane")),
        "mode": Column(margin=0),
    }
